"""From the sweeps of a volume to the number of folds at each gate of one of them."""

from collections.abc import Sequence

import numpy as np

from radview.frozen import frozen
from radview.geo import beam
from radview.model.cells import State
from radview.model.field import Sweep
from radview.model.memo import MEMO
from radview.products.velocity.folds import Blocks, choose_folds
from radview.products.velocity.regions import find_regions, window_sum

_BLOCKS = 700  # in the large regions of all sweeps together; the cost goes with its cube
# In degrees. The usual step is no less, however many rays repeat an azimuth.
_FINEST_STEP = 0.5
# Rays further apart are no neighbours, even if all are so: a whole fold may lie between them.
_WIDEST_STEP = 12.0


@frozen
class Unfolded:
    """Of each gate, as stored."""

    folds: np.ndarray  # Nyquist intervals to add
    in_doubt: np.ndarray

    @property
    def nbytes(self) -> int:
        return self.folds.nbytes + self.in_doubt.nbytes


class _Sector:
    """The regions among a sweep's rays that share a Nyquist velocity, in order of azimuth."""

    def __init__(self, sweep: Sweep, rays: np.ndarray, interval: float) -> None:
        self.interval = interval
        self.rays = rays[np.argsort(sweep.azimuths[rays] % 360, kind="stable")]
        azimuths = sweep.azimuths[self.rays] % 360
        steps = np.diff(azimuths, append=azimuths[0] + 360)
        usual = max(float(np.median(steps)), _FINEST_STEP)
        self.steps = steps / np.where(steps > _WIDEST_STEP, min(usual, 1.0), usual)
        cells = sweep.cells()
        cycles = (cells.coding.values / interval).astype(np.float32).take(cells.codes[self.rays])
        self.shape, self.regions = cycles.shape, find_regions(cycles, self.steps)
        self.cycles = cycles.take(self.regions.gates)
        self.nbytes = self.regions.nbytes + self.cycles.nbytes


def unfold(sweeps: Sequence[tuple[Sweep, np.ndarray]]) -> list[Unfolded]:
    """PPIs of one volume, which help to settle each other, with each ray's Nyquist velocity.

    Rays for which that is NaN are left out.
    """
    shapes = [(sweep.azimuths.size, sweep.gates) for sweep, _ in sweeps]
    results = [Unfolded(np.zeros(shape, np.int8), np.zeros(shape, bool)) for shape in shapes]
    sectors = [
        (sweep, sector, result)
        for (sweep, nyquists), result in zip(sweeps, results, strict=True)
        for sector in _sectors(sweep, nyquists)
    ]
    if not sectors:
        return results
    starts = np.cumsum([0, *(sector.regions.region.max() + 1 for _, sector, _ in sectors)])
    parts = [
        _blocks(sweep, sector, start, _BLOCKS // len(sweeps))
        for (sweep, sector, _), start in zip(sectors, starts, strict=False)
    ]
    chosen = choose_folds(Blocks(*map(np.concatenate, zip(*parts, strict=True))))
    for (_, sector, result), start in zip(sectors, starts, strict=False):
        _fill(result, sector, chosen.fold[start:], chosen.in_doubt[start:])
    return results


def _sectors(sweep: Sweep, nyquists: np.ndarray) -> list[_Sector]:
    """Those that hold a value. Nyquist velocities within 2 % pass for one."""

    def find() -> list[_Sector]:
        cells = sweep.cells()
        has_value = (cells.states() == State.VALUE).any(axis=1) & is_known
        kinds = np.rint(np.log(nyquists / np.nanmedian(nyquists)) * 25)
        groups = (np.flatnonzero(kinds == kind) for kind in np.unique(kinds[has_value]))
        return [_Sector(sweep, rays, 2 * float(np.median(nyquists[rays]))) for rays in groups]

    is_known = np.isfinite(nyquists)
    return MEMO.get(sweep, ("regions", nyquists.tobytes()), find, keep=1) if is_known.any() else []


def _blocks(sweep: Sweep, of: _Sector, first_region: int, budget: int) -> Blocks:
    """Wedges by rings that widen outwards, as fine as the budget allows."""
    ray, gate = np.divmod(of.regions.gates, of.shape[1])
    azimuths = np.radians(sweep.azimuths[of.rays] % 360)
    slants = np.maximum(sweep.first_gate + np.arange(of.shape[1]) * sweep.gate_length, 0)
    for wedges in (72, 48, 36, 24, 16, 12, 8):
        rings = (np.sqrt(slants / 150_000) * wedges / 2).astype(int) % 256
        boxes = (azimuths / (2 * np.pi) * wedges).astype(int)[ray] * 256 + rings[gate]
        if (np.bincount(boxes) > 8).sum() <= budget:
            break
    keys = of.regions.region * np.int64(2**15) + boxes
    runs = np.flatnonzero(np.diff(keys, prepend=-1))  # far fewer to sort than gates
    keys, block = np.unique(keys[runs], return_inverse=True)
    block = np.repeat(block, np.diff(runs, append=boxes.size))
    count = np.bincount(block)
    azimuth, slant, cycles = (
        np.bincount(block, each) / count
        for each in (azimuths[ray], slants[gate], of.regions.smooth)
    )
    ground, height = beam.along_beam(slant, sweep.fixed_angle, 0)
    tilt = np.radians(sweep.fixed_angle) + ground / beam.EFFECTIVE_RADIUS
    east, north = np.sin(azimuth), np.cos(azimuth)
    return Blocks(
        first_region + keys // 2**15,
        count,
        cycles * of.interval,
        np.full(count.size, of.interval),
        np.stack([ground * east, ground * north, height], axis=1, dtype=np.float32),
        np.stack(
            [np.cos(tilt) * east, np.cos(tilt) * north, np.sin(tilt)], axis=1, dtype=np.float32
        ),
    )


def _fill(result: Unfolded, of: _Sector, fold: np.ndarray, in_doubt: np.ndarray) -> None:
    """Each gate goes to the fold nearest the mean of its window, which keeps sharp shear."""
    gates, region = of.regions.gates, of.regions.region
    near = of.cycles + np.rint(of.regions.smooth + fold[region] - of.cycles)
    total, count = (window_sum(each, gates, of.shape, of.steps) for each in (near, 1))
    ray, gate = np.divmod(gates, of.shape[1])
    folds = total / count - of.cycles
    result.folds[of.rays[ray], gate] = np.rint(folds).clip(-127, 127)
    between_folds = abs(folds - np.rint(folds)) > 0.35
    result.in_doubt[of.rays[ray], gate] = in_doubt[region] | between_folds
