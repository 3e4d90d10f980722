"""The azimuth and ground range of every pixel, in bins far finer than a pixel.

They depend only on view and site. A product then needs just two short tables, from bin to wedge and
from bin to ring, which is why a change of tilt, moment or height costs less than a pan.
"""

from functools import lru_cache
from typing import cast

import numpy as np

from radview.frozen import frozen
from radview.geo import beam
from radview.geo.projection import Points, Projection
from radview.geo.view import View
from radview.model.field import Site
from radview.model.memo import MEMO
from radview.products.polar import PolarLattice
from radview.render.surfaces.mesh import Mesh

_BINS = 2**16
_TOLERANCE = 0.02  # pixels


@frozen
class EvenBins:
    """Even bins. The last one also takes everything beyond `high`, and NaN."""

    low: float
    high: float

    @property
    def step(self) -> float:
        return max(self.high - self.low, 1e-9) / (_BINS - 1)

    def bins(self, numbers: np.ndarray) -> np.ndarray:
        """Overwrites `numbers`."""
        numbers -= self.low
        numbers *= 1 / self.step
        np.fmin(numbers, _BINS - 1, out=numbers)
        return cast(np.ndarray, np.abs(numbers, out=numbers).astype(np.uint16))

    def middle(self, bins: np.ndarray) -> np.ndarray:
        return cast(
            np.ndarray, np.float32(self.low) + (bins + np.float32(0.5)) * np.float32(self.step)
        )

    def table(self, cuts: np.ndarray, entries: np.ndarray) -> np.ndarray:
        """For each bin, the entry before the first of some rising cuts, between two, or after."""
        firsts = np.clip(np.rint((cuts - self.low) / self.step), 0, _BINS - 1).astype(np.intp)
        return np.repeat(entries.astype(np.int32), np.diff(firsts, prepend=0, append=_BINS))


@frozen(eq=False)
class Strip:
    rows: slice
    left: int
    turns: np.ndarray  # bins of `_turn`
    ranges: np.ndarray  # bins of ground range
    nearest: np.ndarray  # the lowest range bin in each column


@frozen(eq=False)
class PolarPixels:
    shape: tuple[int, int]
    reach: float  # pixels farther from the site may be left out
    facing: float = 0.0  # the azimuth from which turns are counted
    turn_scale: EvenBins = EvenBins(-2, 2)
    range_scale: EvenBins = EvenBins(0, 0)
    strips: tuple[Strip, ...] = ()

    @property
    def nbytes(self) -> int:
        return sum(2 * strip.ranges.nbytes for strip in self.strips)

    def sector(self) -> tuple[float, float, float, float]:
        """The first azimuth, the span, and the least and greatest range that hold the pixels."""
        first, last = _angle_of(self.turn_scale.low), _angle_of(self.turn_scale.high)
        return self.facing + first, last - first, self.range_scale.low, self.range_scale.high

    def look_up(self, lattice: PolarLattice, codes: np.ndarray, blank: np.ndarray) -> np.ndarray:
        """A code for each pixel, from a table with a row for each ring and a last, blank one."""
        picture = np.full(self.shape, blank, codes.dtype)
        wedges, rings = self._wedge_table(lattice), self._ring_table(lattice) * codes.shape[1]
        last = (lattice.edges[-1] - self.range_scale.low) / self.range_scale.step + 1
        for strip in self.strips:
            if (inside := np.flatnonzero(strip.nearest <= last)).size:
                start, stop = inside[0], inside[-1] + 1
                index = rings.take(strip.ranges[:, start:stop], mode="wrap")
                index += wedges.take(strip.turns[:, start:stop], mode="wrap")
                columns = slice(strip.left + start, strip.left + stop)
                picture[strip.rows, columns] = codes.take(index, mode="wrap")
        return picture

    def ground_ranges(self) -> np.ndarray:
        """Of each pixel; infinite where it was left out."""
        ranges = np.full(self.shape, np.inf, np.float32)
        for strip in self.strips:
            columns = slice(strip.left, strip.left + strip.nearest.size)
            ranges[strip.rows, columns] = self.range_scale.middle(strip.ranges)
        return ranges

    def _wedge_table(self, lattice: PolarLattice) -> np.ndarray:
        angles = np.radians(lattice.starts - self.facing)
        cuts = _turn(np.sin(angles), np.cos(angles))
        order = np.argsort(cuts, kind="stable")
        return self.turn_scale.table(cuts[order], np.append(order[-1], order))

    def _ring_table(self, lattice: PolarLattice) -> np.ndarray:
        rings = lattice.edges.size - 1
        return self.range_scale.table(lattice.edges, np.append(rings, np.arange(rings + 1)))


def polar_pixels(view: View, site: Site, reach: float) -> PolarPixels:
    """Shared by every field and frame of a radar, so the cache entry belongs to none of them."""
    key = (site.lon, site.lat), view
    pixels = MEMO.peek(PolarPixels, key)
    if pixels is None or pixels.reach < reach:
        pixels = _locate(view, site, reach)
        MEMO.put(PolarPixels, key, pixels, keep=4)
    return cast(PolarPixels, pixels)


def pixel_radius(view: View, site: Site, reach: float) -> float:
    """The farthest, on the ground, that a place in range can be from the nearest pixel centre."""
    return view.scale * _ground_per_map_metre(view.projection, site, reach) * 0.72


@lru_cache(maxsize=256)
def _ground_per_map_metre(projection: Projection, site: Site, reach: float) -> float:
    lon, lat = beam.from_polar(site.lon, site.lat, np.arange(0, 360, 45), reach)
    x, y = projection.forward(lon, lat)
    near = projection.forward(*beam.from_polar(lon, lat, np.array([[0], [90]]), 10))
    stretch = np.hypot(near[0] - x, near[1] - y) / 10
    stretch = stretch[stretch > 0.05]
    return 1 / float(stretch.min()) if stretch.size else 1.0


def _locate(view: View, site: Site, reach: float) -> PolarPixels:
    shape = view.height, view.width
    left, top, right, bottom = _box(view, site, reach)
    if left >= right or top >= bottom:
        return PolarPixels(shape, reach)
    part = view.part(slice(top, bottom), slice(left, right))
    facing = float(np.nan_to_num(beam.to_polar(site.lon, site.lat, *part.centre())[0]))

    def right_and_ahead(lon: np.ndarray, lat: np.ndarray) -> Points:
        azimuth, ground = beam.to_polar(site.lon, site.lat, lon, lat)
        angle = np.radians(azimuth - facing)
        return ground * np.sin(angle), ground * np.cos(angle)

    mesh = Mesh(part, right_and_ahead, _TOLERANCE * view.scale)
    turn_scale, range_scale = _scales(mesh, reach)
    strips = []
    for rows, across, ahead in mesh.strips():
        ranges = range_scale.bins(np.sqrt(across * across + ahead * ahead))
        turns = turn_scale.bins(_turn(across, ahead))
        rows = slice(top + rows.start, top + rows.stop)
        strips.append(Strip(rows, left, turns, ranges, ranges.min(axis=0)))
    return PolarPixels(shape, reach, facing, turn_scale, range_scale, tuple(strips))


def _box(view: View, site: Site, reach: float) -> tuple[int, int, int, int]:
    """Left, top, right and bottom of the pixels that may be in range."""
    x, y = view.to_pixel(*beam.from_polar(site.lon, site.lat, np.arange(0, 360, 5), reach))
    period = view.projection.period
    repeats = period is not None and view.width * view.scale > period / 2
    holds_pole = (90 - abs(site.lat)) * 110e3 < reach
    if repeats or holds_pole or not np.isfinite(x + y).all():
        return 0, 0, view.width, view.height
    margin = 2 + 0.002 * max(np.ptp(x), np.ptp(y))
    left, right = np.clip([x.min() - margin, x.max() + margin], 0, view.width)
    top, bottom = np.clip([y.min() - margin, y.max() + margin], 0, view.height)
    return int(left), int(top), int(right), int(bottom)


def _scales(mesh: Mesh, reach: float) -> tuple[EvenBins, EvenBins]:
    """Spend the bins on the turns and ranges that are in view, so that they sharpen with zoom."""
    across, ahead = mesh.nodes
    ranges = np.hypot(across, ahead)
    if not np.isfinite(ranges).all():
        return EvenBins(-2, 2), EvenBins(0, reach)
    slack = sum(float(np.hypot(*np.diff(mesh.nodes, axis=axis)).max()) for axis in (1, 2))
    near, far = max(0.0, float(ranges.min()) - slack), min(reach, float(ranges.max()) + slack)
    range_scale = EvenBins(min(near, far), far)
    if ahead.min() < 2 * slack:
        return EvenBins(-2, 2), range_scale
    turns, spare = _turn(across, ahead), slack / float(ranges.min())
    return EvenBins(float(turns.min()) - spare, float(turns.max()) + spare), range_scale


def _turn(across: np.ndarray, ahead: np.ndarray) -> np.ndarray:
    """Rises from −2 to 2 as the angle does from −180° to 180°, for much less than an arctangent."""
    total = np.abs(across)
    total += np.abs(ahead)
    total += 1e-20
    np.divide(ahead, total, out=total)
    np.subtract(1, total, out=total)
    return cast(np.ndarray, np.copysign(total, across, out=total))


def _angle_of(turn: float) -> float:
    ahead = 1 - abs(turn)
    return float(np.copysign(np.degrees(np.arctan2(1 - abs(ahead), ahead)), turn))
