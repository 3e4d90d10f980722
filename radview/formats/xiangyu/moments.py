"""XiangYu's eight moments: where each lies in a radial, and what its codes mean."""

from dataclasses import replace
from functools import cache

import numpy as np

from radview.formats.kit.blob import Buffer
from radview.formats.xiangyu.tables import RADIAL
from radview.frozen import frozen
from radview.i18n import N_
from radview.model.cells import Cells, Coding, State, all_codes, tidy
from radview.model.moments import MOMENTS
from radview.model.quantity import Category, Grouping

DOPPLER = ("VRADH", "WRADH")

# Gain, offset, and the lowest and highest valid code: table 5-3, in the order of a radial.
SCALES = {
    "DBZH": (0.5, -33, 2, 255),
    "VRADH": (0.5, -64.5, 2, 255),
    "WRADH": (0.5, -64.5, 129, 255),
    "CLASS": (1, 0, 0, 9),
    "ZDR": (0.1, -5, 20, 110),
    "KDP": (0.05, -3, 20, 160),
    "RHOHV": (0.01, -0.05, 5, 105),
    "PHIDP": (360 / 65534, -720 / 65534, 2, 65535),
}
# Classes use 0 and 1 themselves, so their no echo and range folding move to these two codes.
_CLASS_STATES = 254

_CLASSES = (
    Category((0,), N_("non-meteorological"), "非气象", "#9a9a9a", 0),
    Category((1,), N_("light rain"), "小雨", "#9be08a", 2),
    Category((2,), N_("moderate rain"), "中雨", "#2fae4a", 4),
    Category((3,), N_("heavy rain"), "大雨", "#f2d53c", 6),
    Category((4,), N_("dry snow"), "干雪", "#7cc4f5", 3),
    Category((5,), N_("wet snow"), "湿雪", "#3a6fd8", 5),
    Category((6,), N_("ice crystals"), "冰晶", "#f3c6e4", 1),
    Category((7,), N_("small hail"), "小冰雹", "#f58a2e", 8),
    Category((8,), N_("large hail"), "大冰雹", "#c21fd1", 9),
    Category((9,), N_("rain and hail"), "雨夹雹", "#e03131", 7),
)
QUANTITIES = {"CLASS": replace(MOMENTS["CLASS"], groupings=(Grouping(N_("classes"), _CLASSES),))}


@frozen
class Cut:
    """The radials of one elevation."""

    number: int
    offset: int
    radials: int
    reflectivity_gates: int
    doppler_gates: int
    dual: bool = False
    rhohv_first: bool = False

    @property
    def radial_size(self) -> int:
        return (
            RADIAL.size + self.reflectivity_gates * (7 if self.dual else 1) + 2 * self.doppler_gates
        )

    @property
    def size(self) -> int:
        return self.radials * self.radial_size

    def gates(self, name: str) -> int:
        return self.doppler_gates if name in DOPPLER else self.reflectivity_gates

    def spans(self) -> dict[str, slice]:
        """The bytes of each moment within a radial."""
        pair = ("RHOHV", "KDP") if self.rhohv_first else ("KDP", "RHOHV")
        spans, start = {}, RADIAL.size
        for name in ("DBZH", *DOPPLER, *(("CLASS", "ZDR", *pair, "PHIDP") if self.dual else ())):
            if size := self.gates(name) * (2 if name == "PHIDP" else 1):
                spans[name] = slice(start, start + size)
                start += size
        return spans

    def rows(self, data: Buffer) -> np.ndarray:
        """A view of the bytes, with a row for each radial."""
        return np.frombuffer(data, np.uint8, self.size, self.offset).reshape(self.radials, -1)

    def cells(self, data: Buffer, name: str) -> Cells:
        rows, spans = self.rows(data), self.spans()
        codes = rows[:, spans[name]].copy()
        if name == "PHIDP":
            codes = codes.view("<u2").astype(np.uint16, copy=False)
        elif name == "CLASS":
            reflectivity = rows[:, spans["DBZH"]]
            codes = np.minimum(codes, _CLASS_STATES - 1)
            codes[reflectivity < 2] = reflectivity[reflectivity < 2] + _CLASS_STATES
        return Cells(codes, _coding(name))


@cache
def _coding(name: str) -> Coding:
    gain, offset, lowest, highest = SCALES[name]
    codes = all_codes(np.uint16 if highest > 255 else np.uint8)
    states = np.where((codes >= lowest) & (codes <= highest), State.VALUE, State.NO_DATA)
    first = _CLASS_STATES if name == "CLASS" else 0
    states[first : first + 2] = State.NO_ECHO, State.RANGE_FOLDED
    return Coding.of(tidy(codes * float(gain) + offset), states)


def rhohv_comes_first(data: Buffer, cuts: list[Cut]) -> bool:
    """The specification's text and table disagree. Only clear evidence overrules KDP first."""
    counts = np.zeros((2, 256))
    for cut in cuts:
        if "KDP" in (spans := cut.spans()):
            some = cut.rows(data)[::4]
            for row, name in enumerate(("KDP", "RHOHV")):
                counts[row] += np.bincount(some[:, spans[name]].ravel(), minlength=256)
    if abs(lead := _likeness_to_rhohv(counts[0]) - _likeness_to_rhohv(counts[1])) > 0.1:
        return lead > 0
    return _likeness_to_kdp(counts[1]) > _likeness_to_kdp(counts[0]) + 0.3


def _likeness_to_rhohv(counts: np.ndarray) -> float:
    """RHV codes gather at 95 to 105 and never pass 105."""
    return float((counts[95:106].sum() - 5 * counts[106:161].sum()) / max(counts[5:161].sum(), 20))


def _likeness_to_kdp(counts: np.ndarray) -> float:
    """KDP codes gather near 60, even in a dry scan whose RHV is scattered."""
    return float(counts[55:66].sum() / max(counts[5:161].sum(), 20))
