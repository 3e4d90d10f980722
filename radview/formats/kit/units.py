"""From the units that a file states to the ones that radview shows."""

import math
import re
from collections import Counter
from dataclasses import replace
from functools import lru_cache

import numpy as np

from radview.frozen import frozen
from radview.model.cells import Cells, Coding, State, tidy
from radview.model.memo import MEMO

# The size of each unit, what it measures, and its spellings without a plural's s.
_UNITS: tuple[tuple[float, dict[str, int], str], ...] = (
    (1, {"m": 1}, "m meter metre gpm"),
    (1e3, {"m": 1}, "km kilometer kilometre"),
    (1e-2, {"m": 1}, "cm centimeter centimetre"),
    (1e-3, {"m": 1}, "mm millimeter millimetre"),
    (0.0254, {"m": 1}, "in inch inche"),
    (0.3048, {"m": 1}, "ft foot feet"),
    (304.8, {"m": 1}, "kft"),
    (1609.344, {"m": 1}, "mi mile"),
    (1852, {"m": 1}, "nmi nmile"),
    (1, {"s": 1}, "s sec second"),
    (1e-3, {"s": 1}, "ms msec millisecond"),
    (1e-6, {"s": 1}, "us microsecond"),
    (1e-9, {"s": 1}, "ns nanosecond"),
    (60, {"s": 1}, "min minute"),
    (3600, {"s": 1}, "h hr hour"),
    (86400, {"s": 1}, "d day"),
    (1, {"m": 1, "s": -1}, "mps"),
    (1852 / 3600, {"m": 1, "s": -1}, "kt kn knot"),
    (1 / 3.6, {"m": 1, "s": -1}, "kph kmh"),
    (0.44704, {"m": 1, "s": -1}, "mph"),
    (1, {"°": 1}, "° deg degree"),
    (180 / math.pi, {"°": 1}, "rad radian"),
    # A mass is one of water, so that a kilogram on a square metre is a millimetre.
    (1e-3, {"m": 3}, "kg kilogram"),
    (1e-6, {"m": 3}, "g gram"),
    (1, {"Pa": 1}, "pa pascal"),
    (100, {"Pa": 1}, "hpa mb mbar millibar hectopascal"),
    (1, {"W": 1}, "w watt"),
    (1e-3, {"W": 1}, "mw milliwatt"),
    (1, {}, "1 unitless dimensionless none ratio fraction linear"),
    (0.01, {}, "% percent"),
)
_BY_WORD = {word: (size, powers) for size, powers, words in _UNITS for word in words.split()}
_FACTOR = re.compile(r"(/?) *([a-z°%]+|1(?!\d))\^?(-?\d)?[ .*·]*")
_SUPERSCRIPTS = str.maketrans("⁻−¹²³⁶_", "--1236 ", "(){}[]")
# What each kind of decibel is relative to.
_DECIBELS = {"dbz": "mm6 m-3", "dbm": "mw", "db": "1"}
# The size of a degree in kelvins, and where zero lies.
_TEMPERATURES = {
    **dict.fromkeys(("k", "kelvin", "degk"), (1.0, 0.0)),
    **dict.fromkeys(("°c", "degc", "deg c", "celsius", "degree celsius"), (1.0, 273.15)),
    **dict.fromkeys(("°f", "degf", "deg f", "fahrenheit"), (5 / 9, 459.67 * 5 / 9)),
}


@frozen
class Conversion:
    """`value × scale + offset`, and then perhaps ten times its logarithm."""

    scale: float = 1.0
    offset: float = 0.0
    to_decibels: bool = False

    def values(self, stated: np.ndarray) -> np.ndarray:
        if self == SAME:
            return stated
        with np.errstate(all="ignore"):
            scaled = stated * self.scale + self.offset
            return tidy(10 * np.log10(scaled) if self.to_decibels else scaled)

    def cells(self, stated: Cells) -> Cells:
        """The same codes. Files that shared a coding share the converted one."""
        if self == SAME:
            return stated
        coding = stated.coding
        return Cells(stated.codes, MEMO.get(coding, self, lambda: self._coding(coding)))

    def _coding(self, stated: Coding) -> Coding:
        is_silent = self.to_decibels & (stated.values == 0)
        states = np.where(is_silent, State.NO_ECHO, stated.states)
        return Coding.of(self.values(stated.values), states)


SAME = Conversion()


@lru_cache(maxsize=256)
def conversion(stated: str, wanted: str) -> Conversion | None:
    """None if the stated units are unknown, or measure something else."""
    stated, wanted = _normal(stated), _normal(wanted)
    # Writers put dB for dBZ and the reverse, and mean the same numbers.
    if stated == wanted or (stated in _DECIBELS and wanted in _DECIBELS):
        return SAME
    if wanted in _DECIBELS:
        linear = conversion(stated, _DECIBELS[wanted])
        return linear and replace(linear, to_decibels=True)
    if stated in _TEMPERATURES and wanted in _TEMPERATURES:
        (size, zero), (new_size, new_zero) = _TEMPERATURES[stated], _TEMPERATURES[wanted]
        return Conversion(size / new_size, (zero - new_zero) / new_size)
    old, new = _parsed(stated), _parsed(wanted)
    if old is None or new is None or old[1] != new[1]:
        return None
    return SAME if math.isclose(old[0], new[0]) else Conversion(old[0] / new[0])


def _normal(units: str) -> str:
    text = " ".join(units[:80].lower().translate(_SUPERSCRIPTS).replace("**", "^").split())
    text = re.sub(r"^decibels?$", "db", re.sub(r"^dbze$", "dbz", text))
    text = re.sub(r"^(degree|deg)s? ?(n|e|north|east|true)$", "°", text)
    text = re.sub(r"^degrees? (c|celsius)$", "°c", text)
    # In weather files, ms-1 is never "per millisecond".
    text = re.sub(r"\b([ckm]?m)(s|h|hr)(?=\^?-1)", r"\1 \2", text)
    text = text.replace("nautical mile", "nmile")
    return text.replace(" per ", "/").replace(" /", "/") or "1"


def _parsed(units: str) -> tuple[float, Counter[str]] | None:
    """The size and the dimensions of a product of powers, as UDUNITS writes one."""
    if _FACTOR.sub("", units):
        return None
    size, dimensions = 1.0, Counter[str]()
    for divides, word, exponent in _FACTOR.findall(units):
        if (unit := _BY_WORD.get(word) or _BY_WORD.get(word.removesuffix("s"))) is None:
            return None
        power = int(exponent or 1) * (-1 if divides else 1)
        size *= unit[0] ** power
        dimensions.update({name: each * power for name, each in unit[1].items()})
    return size, dimensions
