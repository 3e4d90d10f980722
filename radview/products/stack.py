"""The sweeps of a volume, one above another, for the products that look through all of them."""

from collections.abc import Iterator

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.geo import beam
from radview.i18n import tr
from radview.model.cells import Coding
from radview.model.field import Sweep, VolumeField
from radview.model.memo import MEMO, weigh
from radview.products.polar import PolarProduct
from radview.products.rays import gate_over, gate_ranges, gather, wedges_of
from radview.products.recoding import recode_alike
from radview.products.sweeps import distinct_sweeps, site_of

# A steeper sweep points at the zenith, for calibration, and has no azimuth to speak of.
_STEEPEST = 85.0


def stacked_sweeps(field: VolumeField) -> tuple[Sweep, ...]:
    return tuple(sweep for sweep in distinct_sweeps(field) if abs(sweep.fixed_angle) < _STEEPEST)


@frozen
class VolumeProduct(PolarProduct):
    def __post_init__(self) -> None:
        super().__post_init__()
        if not self.sweeps:
            raise ChoiceError(tr("This product needs PPI sweeps, and the file has none."))

    @property
    def sweeps(self) -> tuple[Sweep, ...]:
        return stacked_sweeps(self.field)


@frozen(eq=False)
class Stack:
    """Levels count sweeps from the lowest. Azimuths and ranges are as in `PolarProduct`."""

    sweeps: tuple[Sweep, ...]
    antenna: float
    codes: list[np.ndarray]  # of each level, with a row for each gate
    coding: Coding  # shared: see `recoding`

    @classmethod
    def of(cls, field: VolumeField) -> "Stack":
        def make() -> Stack:
            sweeps = stacked_sweeps(field)
            codes, coding = recode_alike([sweep.cells() for sweep in sweeps])
            return cls(sweeps, site_of(field).height, [each.T.copy() for each in codes], coding)

        return MEMO.get(field, "stack", make)

    @property
    def nbytes(self) -> int:
        return weigh(self.codes) + self.coding.nbytes

    def blank(self, azimuths: np.ndarray, ranges: np.ndarray) -> np.ndarray:
        return np.zeros((ranges.size, azimuths.shape[1]), self.codes[0].dtype)

    def gates(self, level: int, ranges: np.ndarray) -> np.ndarray:
        return gate_over(self.sweeps[level], self.antenna, ranges)

    def heights(self, level: int, gates: np.ndarray) -> np.ndarray:
        """Of the centres of gates."""
        sweep = self.sweeps[level]
        return beam.along_beam(gate_ranges(sweep, gates), sweep.fixed_angle, self.antenna)[1]

    def read(
        self, level: int, azimuths: np.ndarray, gates: np.ndarray, rows: slice | np.ndarray
    ) -> np.ndarray:
        """The codes for some of the rows."""
        rays = wedges_of(self.sweeps[level]).ray_at(
            azimuths[rows] if len(azimuths) > 1 else azimuths
        )
        return gather(self.codes[level], rays, gates[rows], 0)

    def upwards(
        self, azimuths: np.ndarray, ranges: np.ndarray
    ) -> Iterator[tuple[slice, np.ndarray, np.ndarray]]:
        """For each level, the rows that it reaches, their codes and a column of their heights."""
        for level in range(len(self.sweeps)):
            gates = self.gates(level, ranges)
            if (reached := np.flatnonzero(gates >= 0)).size:
                rows = slice(reached[0], reached[-1] + 1)
                heights = self.heights(level, gates[rows]).astype(np.float32)
                yield rows, self.read(level, azimuths, gates, rows), heights[:, None]
