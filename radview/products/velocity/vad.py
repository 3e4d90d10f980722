"""The wind above a radar, by velocity–azimuth display (Browning and Wexler 1968).

The wind is taken to be uniform round each ring, which is one sweep's path through one layer of
height. docs/velocity.md has the rules and limits.
"""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from datetime import datetime
from functools import partial

import numpy as np

from radview.frozen import frozen
from radview.geo import beam
from radview.model.field import Site, Sweep, VolumeField
from radview.model.memo import MEMO
from radview.model.quantity import Quantity
from radview.products.rays import gate_ranges
from radview.products.sweeps import distinct_sweeps, site_of

LAYER = 250.0  # metres; layers are centred on its multiples, above sea level

_NEAREST, _FARTHEST = 3e3, 100e3  # slant range
_CEILING = 20e3
_STEEPEST = 45.0  # degrees; above it the beam sees more of the rain's fall than of the wind
_SECTORS = 36
_WIDEST_GAP = 9  # sectors
_LEAST_FILL = 0.15  # of a sector's gates; fewer are speckle
_STILL = 0.5  # m/s: ground clutter reads less
_WORST_ERROR = 5.0  # m/s


@frozen
class WindFit:
    """Of one ring, or of all the rings in a layer. In metres and m/s."""

    height: float  # the mean of its gates, above sea level
    u: float  # towards the east
    v: float
    error: float  # the standard error of the vector
    rms: float  # of the gates about the fit
    coverage: float  # the share of the circle that has velocities
    radius: float

    @property
    def layer(self) -> int:
        return round(self.height / LAYER)

    @property
    def direction(self) -> float:
        """From which it blows, in degrees."""
        return math.degrees(math.atan2(-self.u, -self.v)) % 360


@frozen
class WindProfile:
    time: datetime
    radar: str
    site: Site
    fits: tuple[WindFit, ...]
    simulated: bool


def wind_profile(field: VolumeField) -> tuple[WindFit, ...]:
    """From dealiased velocity, lowest first. Slow the first time; raises `FileError`."""
    antenna, layers = site_of(field).height, defaultdict(list)
    for sweep in distinct_sweeps(field):
        if sweep.fixed_angle <= _STEEPEST:
            fit = partial(_rings, sweep, field.quantity, antenna)
            for ring in MEMO.get(sweep, ("wind rings", antenna), fit, lasting=True):
                layers[ring.layer].append(ring)
    joined = (_joined(layers[layer]) for layer in sorted(layers))
    return tuple(each for each in joined if each.error <= _WORST_ERROR)


def _joined(rings: Sequence[WindFit]) -> WindFit:
    """A wide ring counts for less, since its beam is thick. Disagreement adds to the error."""
    height, u, v, error, rms, coverage, radius = np.array([[*vars(x).values()] for x in rings]).T
    weights = 1 / (error**2 + 0.1 + (radius / 40e3) ** 2)

    def mean(values: np.ndarray) -> float:
        return float(np.average(values, weights=weights))

    spread = mean(error**2 + (u - mean(u)) ** 2 + (v - mean(v)) ** 2)
    errors = math.sqrt(spread), math.sqrt(mean(rms**2))
    return WindFit(mean(height), mean(u), mean(v), *errors, mean(coverage), mean(radius))


def _rings(sweep: Sweep, quantity: Quantity, antenna: float) -> tuple[WindFit, ...]:
    slant = gate_ranges(sweep, np.arange(sweep.gates))
    ground, height = beam.along_beam(slant, sweep.fixed_angle, antenna)
    usable = (slant >= _NEAREST) & (slant <= _FARTHEST) & (height < _CEILING)
    layers, rays = np.rint(height / LAYER), np.flatnonzero(np.isfinite(sweep.azimuths))
    # Over the curved earth, a beam steepens as it goes.
    level = np.cos(np.radians(sweep.fixed_angle) + ground / beam.EFFECTIVE_RADIUS)
    cells, speeds = sweep.cells(), quantity.to_display(sweep.cells().coding.values)

    def fit() -> Iterator[WindFit | None]:
        for layer in np.unique(layers[usable]):
            gates = np.flatnonzero(usable & (layers == layer))
            values = speeds.take(cells.codes[np.ix_(rays, gates)]) / level[gates]
            yield _Ring(values, sweep.azimuths[rays]).fit(height[gates], ground[gates])

    return tuple(filter(None, fit()))


class _Ring:
    """Fitted to the means of its sectors, so that a side with more echo has no more say."""

    def __init__(self, values: np.ndarray, azimuths: np.ndarray) -> None:
        self._values, angles = values, np.radians(azimuths, dtype=np.float64)
        self._terms = np.stack([np.sin(angles), np.cos(angles), np.ones(angles.size)], axis=1)
        sectors = (azimuths % 360 * _SECTORS // 360).astype(int) % _SECTORS
        self._members = (sectors == np.arange(_SECTORS)[:, None]).astype(float)
        self._least = np.maximum(_LEAST_FILL * self._members.sum(axis=1) * values.shape[1], 2)

    def fit(self, heights: np.ndarray, radii: np.ndarray) -> WindFit | None:
        """None where the echo does not surround the radar, or is not that of a wind."""
        values = self._values
        valued, kept = np.isfinite(values), abs(values) >= _STILL
        if 2 * kept.sum() <= valued.sum():
            return None
        for _ in range(3):
            if (solved := self._solve(kept)) is None:
                return None
            terms, error, coverage = solved
            misses, fitted = abs(values - (self._terms @ terms)[:, None]), kept
            # Four times the median miss is 2.7 standard deviations.
            kept = misses <= max(4 * float(np.median(misses[kept])), 3.0)
        rms, (u, v, _) = math.sqrt(np.mean(misses[fitted] ** 2)), terms.tolist()
        if rms > 3 + math.hypot(u, v) / 4:
            return None
        height, radius = (np.average(x, weights=fitted.sum(axis=0)) for x in (heights, radii))
        return WindFit(float(height), u, v, error, rms, coverage, float(radius))

    def _solve(self, kept: np.ndarray) -> tuple[np.ndarray, float, float] | None:
        """u, v and a constant, which takes up fall speed and divergence; error; coverage."""
        on_rays = kept.sum(axis=1)
        counts = self._members @ on_rays
        filled = np.flatnonzero(counts >= self._least)
        if 2 * filled.size < _SECTORS:
            return None
        if np.diff(filled, append=filled[0] + _SECTORS).max() - 1 > _WIDEST_GAP:
            return None
        averaging = self._members[filled] / counts[filled, None]
        terms = averaging @ (self._terms * on_rays[:, None])
        means = averaging @ np.sum(self._values, axis=1, where=kept)
        inverse = np.linalg.inv(terms.T @ terms)
        solution = inverse @ terms.T @ means
        variance = np.sum((means - terms @ solution) ** 2) / (filled.size - 3)
        error = math.sqrt(variance * (inverse[0, 0] + inverse[1, 1]))
        return solution, error, filled.size / _SECTORS
