"""Which part of the earth a view shows."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from radview.geo.basemap.tiles import Box
from radview.geo.view import View

WORLD = Box(-180, -90, 180, 90)

Bounds = tuple[float, float, float, float]  # left, bottom, right and top in map metres

_SAMPLES = 17
_MOST_COPIES = 16


class Extent(NamedTuple):
    box: Box | None  # holds all that is visible; None if the view misses the earth
    shows_space: bool


@lru_cache(maxsize=8)
def extent_of(view: View) -> Extent:
    across = np.linspace(0, 1, _SAMPLES)
    lon, lat = view.to_lonlat(*np.meshgrid(across * view.width, across * view.height))
    seen = np.isfinite(lat)
    if seen.all():
        return Extent(_box_round(view, lon, lat, padding=0.25), False)
    # Maps squeeze or stretch so much at their edge that samples say little about a wide view.
    if view.scale * max(view.size) > 4e6:
        return Extent(WORLD, True)
    return Extent(_box_round(view, lon, lat, padding=2) if seen.any() else None, True)


def copies_in_view(view: View, bounds: Bounds, margin: float = 4) -> list[float]:
    """The shifts in x that bring a shape within `margin` pixels of the view, as the map repeats."""
    left, bottom, right, top = view.bounds
    reach = margin * view.scale
    least, most = left - reach - bounds[2], right + reach - bounds[0]
    if not (bounds[1] <= top + reach and bounds[3] >= bottom - reach):
        return []
    if not (period := view.projection.period):
        return [0.0] if least <= 0 <= most else []
    turns = range(math.ceil(least / period), math.floor(most / period) + 1)
    return [turn * period for turn in turns[:_MOST_COPIES]]


def bounds_of(points: np.ndarray) -> Bounds:
    """NaN, which no view contains, if there are no points."""
    x, y = points.T
    left, bottom = (float(np.fmin.reduce(axis, initial=np.nan)) for axis in (x, y))
    right, top = (float(np.fmax.reduce(axis, initial=np.nan)) for axis in (x, y))
    return left, bottom, right, top


def _box_round(view: View, lon: np.ndarray, lat: np.ndarray, padding: float) -> Box:
    """`padding` is in steps between samples, and covers what bulges out between them."""
    lat_pad, lon_pad = padding * _longest_step(lat), padding * _longest_step(lon)
    south, north = max(-90, np.nanmin(lat) - lat_pad), min(90, np.nanmax(lat) + lat_pad)
    ordered = np.sort(lon[np.isfinite(lon)])
    gaps = np.diff(ordered, append=ordered[0] + 360)
    west, span = ordered[(gaps.argmax() + 1) % gaps.size], 360 - gaps.max()
    south_pole, north_pole = _poles_in(view)
    if south_pole or north_pole or gaps.max() <= 2 * lon_pad + _longest_step(lon):
        return Box(-180, -90 if south_pole else south, 180, 90 if north_pole else north)
    return Box(west - lon_pad, south, west + span + lon_pad, north)


def _longest_step(degrees: np.ndarray) -> float:
    steps = np.concatenate([np.diff(degrees, axis=axis).ravel() for axis in (0, 1)])
    return float(np.fmax.reduce(np.abs((steps + 180) % 360 - 180), initial=0))


def _poles_in(view: View) -> np.ndarray:
    column, row = view.to_pixel([0, 0], [-90, 90])
    return (column >= 0) & (column <= view.width) & (row >= 0) & (row <= view.height)
