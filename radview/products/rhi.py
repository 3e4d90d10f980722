"""An RHI: in its own plane, and seen from above."""

import math
from typing import cast

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.geo import beam
from radview.i18n import tr
from radview.model.cells import Cells, State
from radview.model.field import Mode, Sweep
from radview.products.polar import PolarProduct, with_gaps_divided
from radview.products.rays import gate_at_slant, gate_ranges, ray_angles, turned, wedges_of
from radview.products.recoding import is_ordered


def require_rhi(sweep: Sweep) -> None:
    if sweep.mode != Mode.RHI:
        raise ChoiceError(tr("This sweep is not an RHI."))


def rhi_cells(sweep: Sweep, slant: np.ndarray, elevation: np.ndarray) -> Cells:
    rays, gates = wedges_of(sweep).ray_at(elevation), gate_at_slant(sweep, slant)
    return sweep.cells().pick(np.where((rays < 0) | (gates < 0), -1, rays * sweep.gates + gates))


def rhi_extent(sweep: Sweep, antenna: float) -> tuple[float, float, float]:
    """The least and greatest distance along the ground, with the radar's own, and the top."""
    ground, heights = beam.along_beam(sweep.max_range, ray_angles(sweep), antenna)
    left, right = np.nanmin(ground, initial=0), np.nanmax(ground, initial=0)
    return float(left), float(right), float(np.nanmax(heights, initial=antenna))


@frozen
class RhiColumn(PolarProduct):
    """The column maximum of an RHI, one beam wide. A moment with no maximum gives its lowest."""

    sweep: Sweep

    def __post_init__(self) -> None:
        super().__post_init__()
        require_rhi(self.sweep)

    @property
    def sweeps(self) -> tuple[Sweep, ...]:
        return (self.sweep,)

    @property
    def max_range(self) -> float:
        left, right, _ = rhi_extent(self.sweep, self.site.height)
        return math.ceil(max(-left, right, 1) / self.gate_depth) * self.gate_depth

    @property
    def listed_range(self) -> float:
        return self.max_range

    @property
    def gate_depth(self) -> float:
        return float(self.sweep.gate_length)

    @property
    def ray_width(self) -> float:
        return self.sweep.beamwidth

    def gate_at(self, azimuth: float, ground: float) -> tuple[float, float] | None:
        """Slant range and elevation of the gate that is shown at a place."""
        index = self._index(np.array([[azimuth]]), np.array([ground])).item()
        if index < 0:
            return None
        ray, gate = divmod(index, self.sweep.gates)
        return float(gate_ranges(self.sweep, gate)), float(ray_angles(self.sweep)[ray])

    def _evaluate(self, azimuths: np.ndarray, ranges: np.ndarray) -> Cells:
        return self.sweep.cells().pick(self._index(azimuths, ranges))

    def _index(self, azimuths: np.ndarray, ranges: np.ndarray) -> np.ndarray:
        chosen = self.remember("gates", (), self._chosen)
        off = np.abs((azimuths - self.sweep.fixed_angle + 180) % 360 - 180)
        half = self.ray_width / 2
        sides = np.select([off <= half, off >= 180 - half], [0, 1], 2)
        rings = np.fmin(ranges / self.gate_depth, len(chosen) - 1).astype(np.intp)
        return cast(np.ndarray, chosen[rings[:, None], sides])

    def _chosen(self) -> np.ndarray:
        """Flat positions of gates, by ring and side: ahead, behind and neither. -1 for none."""
        cells, angles = self.sweep.cells(), ray_angles(self.sweep)
        slant = gate_ranges(self.sweep, np.arange(self.sweep.gates))
        ground, heights = beam.along_beam(slant, angles[:, None], self.site.height)
        real = np.flatnonzero(np.isfinite(ground) & (slant >= 0))
        ground, states = ground.take(real), cells.states().take(real)
        merit = (cells.values() if is_ordered(self.quantity) else -heights).take(real)
        merit = np.where(states == int(State.VALUE), merit, (states - float(State.VALUE)) * 1e300)
        slots = (np.abs(ground) / self.gate_depth).astype(np.intp) * 3 + (ground < 0)
        best = np.full(self._edges().size * 3, -np.inf)
        np.maximum.at(best, slots, merit)
        chosen, winners = np.full(best.size, -1), merit == best[slots]
        np.maximum.at(chosen, slots[winners], real[winners])
        return chosen.reshape(-1, 3)

    def _starts(self) -> np.ndarray:
        sides = np.add.outer([0, 180], [-self.ray_width / 2, self.ray_width / 2])
        starts = np.unique(turned(self.sweep.fixed_angle + sides))
        return with_gaps_divided(starts, self.ray_width)

    def _edges(self) -> np.ndarray:
        return np.arange(round(self.max_range / self.gate_depth) + 1) * self.gate_depth
