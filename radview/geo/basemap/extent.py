"""Which part of the earth a view shows."""

import math
from functools import lru_cache
from typing import NamedTuple, cast

import numpy as np

from radview.geo.basemap.tiles import Box
from radview.geo.projection import Projection
from radview.geo.view import View

WORLD = Box(-180, -90, 180, 90)

Bounds = tuple[float, float, float, float]  # left, bottom, right and top in map metres

_DOWN, _ACROSS = np.indices((17, 17)) / 16  # where a view is sampled
_MOST_COPIES = 16


class Extent(NamedTuple):
    box: Box | None  # holds all that is visible; None if the view misses the earth
    shows_space: bool


@lru_cache(maxsize=8)
def extent_of(view: View) -> Extent:
    lon, lat = view.to_lonlat(_ACROSS * view.width, _DOWN * view.height)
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
    lon_step, lat_step = _longest_steps(np.stack([lon, lat]))
    lon_pad, lat_pad, seen = padding * lon_step, padding * lat_step, np.isfinite(lat)
    south, north = max(-90, lat[seen].min() - lat_pad), min(90, lat[seen].max() + lat_pad)
    ordered = np.sort(lon[seen])
    gaps = np.concatenate([ordered[1:], ordered[:1] + 360]) - ordered
    west, span = ordered[(gaps.argmax() + 1) % gaps.size], 360 - gaps.max()
    south_pole, north_pole = _poles_in(view)
    if south_pole or north_pole or gaps.max() <= 2 * lon_pad + lon_step:
        return Box(-180, -90 if south_pole else south, 180, 90 if north_pole else north)
    return Box(west - lon_pad, south, west + span + lon_pad, north)


def _longest_steps(places: np.ndarray) -> np.ndarray:
    """In longitude and in latitude, between neighbours in a square of places."""
    steps = np.abs(np.hstack([np.diff(places, axis=axis).reshape(2, -1) for axis in (1, 2)]))
    return cast(np.ndarray, np.fmax.reduce(np.minimum(steps, 360 - steps), axis=1, initial=0))


def _poles_in(view: View) -> list[bool]:
    return [bool(copies_in_view(view, (x, y, x, y), 0)) for x, y in _poles(view.projection)]


@lru_cache(maxsize=8)
def _poles(projection: Projection) -> list[tuple[float, float]]:
    return list(zip(*projection.forward([0, 0], [-90, 90]), strict=True))
