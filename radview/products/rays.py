"""Which ray, and which gate, lies over a place."""

from typing import cast

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from radview.frozen import frozen
from radview.geo import beam
from radview.model.field import Mode, Sweep
from radview.model.memo import MEMO

# One missing ray doubles the step, and jitter stays well short of that.
_GAP_STEPS = 1.75
# Rays this close, in beamwidths, have seen all the air between them however uneven their steps.
_OVERLAPPING_BEAMS = 0.6


@frozen(eq=False)
class Wedges:
    """The circle, shared out among rays. Each angle goes to the nearest ray, unless in a gap."""

    starts: np.ndarray  # rising, in [0, 360); each wedge ends where the next starts
    rays: np.ndarray  # of each wedge; -1 for a gap
    step: float  # the usual angle between rays

    @classmethod
    def of(cls, angles: np.ndarray, beamwidth: float) -> "Wedges":
        known = np.flatnonzero(np.isfinite(angles))
        centres, first = np.unique(turned(angles[known]), return_index=True)
        if not centres.size:
            return cls(np.zeros(1), np.full(1, -1), beamwidth)
        steps = spans(centres)
        step = _usual_step(steps, beamwidth)
        usual = np.maximum(step, _running_median(steps)) if steps.size > 7 else step
        gap = steps > np.maximum(_GAP_STEPS * usual, _OVERLAPPING_BEAMS * beamwidth)
        reach = np.where(gap, usual, steps) / 2
        starts = turned(np.concatenate([centres - np.roll(reach, 1), (centres + reach)[gap]]))
        rays = np.concatenate([known[first], np.full(gap.sum(), -1)])
        order = np.argsort(starts, kind="stable")
        return cls(starts[order], rays[order], step)

    def ray_at(self, angles: np.ndarray) -> np.ndarray:
        """-1 in a gap, or for NaN."""
        angles = np.asarray(angles) % 360
        found = self.rays[np.searchsorted(self.starts, angles, "right") - 1]
        return np.where(np.isnan(angles), -1, found)

    @property
    def covered(self) -> float:
        """How many degrees the rays fill."""
        return float(spans(self.starts)[self.rays >= 0].sum())

    @property
    def nbytes(self) -> int:
        return self.starts.nbytes + self.rays.nbytes


def wedges_of(sweep: Sweep) -> Wedges:
    return MEMO.get(sweep, "wedges", lambda: Wedges.of(ray_angles(sweep), sweep.beamwidth))


def ray_angles(sweep: Sweep) -> np.ndarray:
    """Azimuths for a PPI. For an RHI, elevations that run on past 90° beyond the zenith."""
    if sweep.mode == Mode.PPI:
        return sweep.azimuths
    # Some radars turn the azimuth round instead, and count the elevation down again.
    behind = (np.cos(np.radians(sweep.azimuths - sweep.fixed_angle)) < 0) & (sweep.elevations < 90)
    return np.where(behind, 180 - sweep.elevations, sweep.elevations)


def turned(angles: np.ndarray) -> np.ndarray:
    """In [0, 360), and rounded so that angles which differ only by binary dust are equal."""
    return (np.asarray(angles, np.float64) % 360).round(7) % 360


def spans(angles: np.ndarray) -> np.ndarray:
    """From each of some rising angles to the next, round the circle."""
    return np.diff(angles, append=angles[0] + 360)


def _usual_step(steps: np.ndarray, beamwidth: float) -> float:
    inner = np.sort(steps)[:-1]  # the widest may be all that lies outside a sector
    if inner.size < 2:
        return float(inner.min(initial=beamwidth))
    # Rays that were scanned twice lie in close pairs, which say nothing about the step.
    inner = inner[inner > inner[inner.size * 3 // 4] / 4]
    return float(inner[inner.size // 2])


def _running_median(steps: np.ndarray) -> np.ndarray:
    """Some scans take longer steps in one part, as RHIs do at high elevations."""
    return np.sort(sliding_window_view(np.pad(steps, 3, "wrap"), 7))[:, 3]


def gate_ranges(sweep: Sweep, gates: np.ndarray | int) -> np.ndarray:
    """Slant ranges, where whole numbers are the centres of gates."""
    return cast(np.ndarray, sweep.first_gate + np.asarray(gates) * float(sweep.gate_length))


def gate_at_slant(sweep: Sweep, slant: np.ndarray) -> np.ndarray:
    """-1 outside the gates, or for NaN."""
    gates = (slant - sweep.first_gate) / sweep.gate_length + 0.5
    return np.where((gates >= 0) & (gates < sweep.gates), gates, -1).astype(np.intp)


def ground_edges(sweep: Sweep, antenna: float) -> np.ndarray:
    """The ground ranges that bound the gates of a PPI. They never fall."""

    def make() -> np.ndarray:
        slant = np.maximum(gate_ranges(sweep, np.arange(sweep.gates + 1) - 0.5), 0)
        return np.maximum(beam.along_beam(slant, sweep.fixed_angle, antenna)[0], 0)

    return MEMO.get(sweep, ("ground edges", antenna), make)


def ground_reach(sweep: Sweep, antenna: float, listed: bool = False) -> float:
    """The ground range of the far end of a PPI."""
    slant = sweep.listed_range if listed else sweep.max_range
    return max(0.0, float(beam.along_beam(slant, sweep.fixed_angle, antenna)[0]))


def gate_over(sweep: Sweep, antenna: float, ground: np.ndarray) -> np.ndarray:
    """The gate of a PPI over each ground range; -1 where it has none, or for NaN."""
    gates = np.searchsorted(ground_edges(sweep, antenna), ground, "right") - 1
    return np.where(gates < sweep.gates, gates, -1)


def gather(
    codes: np.ndarray, rays: np.ndarray, gates: np.ndarray, blank: np.ndarray | int
) -> np.ndarray:
    """From codes by gate and ray, a row for each of `gates`. A gate or ray of -1 gives `blank`.

    `rays` is one row for all the gates, or a column with one for each.
    """
    if len(rays) == 1:
        picked = codes[gates].take(rays[0], axis=1)
        picked[:, rays[0] < 0] = blank
    else:
        picked = codes[gates[:, None], rays]
        picked[rays < 0] = blank
    picked[gates < 0] = blank
    return cast(np.ndarray, picked)
