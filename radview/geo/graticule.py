"""Meridians and parallels for a view, and where they meet its left and bottom edges."""

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from radview.geo.basemap.extent import extent_of
from radview.geo.basemap.tiles import METRES_PER_DEGREE, Box
from radview.geo.basemap.tracing import joined, projector, trace_lines
from radview.geo.projection import Projection
from radview.geo.view import View

_SPACINGS = (0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30)
_LEAST_GAP = 130  # logical pixels
_CYLINDRICAL = ("merc", "eqc")
_MOST_LINES = 40
_POINTS_PER_LINE = 33
_ROUNDING = 3  # spacings
_ALONG = np.linspace(0, 1, 65)  # where an edge is sampled
_LAST_LATITUDE = 89.99  # some maps have no place for a pole


class Tick(NamedTuple):
    text: str
    position: float  # pixels along the edge


class Spacing(NamedTuple):
    """Degrees between meridians and between parallels."""

    lon: float
    lat: float


class Graticule(NamedTuple):
    """It reaches some way beyond a view, so that the next few of a zoom have an equal one."""

    projection: Projection
    spacing: Spacing
    box: Box | None
    trusted: float  # metres; shorter segments are taken to be straight

    @property
    def lines(self) -> np.ndarray:
        """In map metres, once where the map repeats. A row of NaN ends each."""
        if (box := self.box) is None:
            return joined([])
        lon, lat = self.spacing
        polar_cap = 0 if self.projection.kind in _CYLINDRICAL else min(lat, 10)
        places = np.concatenate([_meridians(box, lon, polar_cap), _parallels(box, lat)])
        return trace_lines(projector(self.projection), places, self.trusted)


def visible_graticule(view: View, unit: float = 1.0) -> Graticule:
    if (box := extent_of(view).box) is None:
        return Graticule(view.projection, Spacing(_SPACINGS[-1], _SPACINGS[-1]), None, 0)
    spacing = _steps(view, box, _LEAST_GAP * unit)
    west, east = _rounded_out(box.west, box.east, _ROUNDING * spacing.lon)
    south, north = _rounded_out(box.south, box.north, _ROUNDING * spacing.lat)
    wider = Box(west, max(south, -90), min(east, west + 360), min(north, 90))
    return Graticule(view.projection, spacing, wider, 2 ** math.floor(math.log2(60 * view.scale)))


@lru_cache(maxsize=4)
def edge_ticks(view: View, spacing: Spacing) -> tuple[list[Tick], list[Tick]]:
    """Where parallels meet the left edge, and where meridians meet the bottom."""
    rows, columns = _ALONG * view.height, _ALONG * view.width
    lon, lat = view.to_lonlat([0 * rows, columns], [rows, np.full_like(columns, view.height)])
    return (
        [Tick(_text(value, "NS"), at) for value, at in _crossings(rows, lat[0], spacing.lat)],
        [Tick(_text(value, "EW"), at) for value, at in _crossings(columns, lon[1], spacing.lon)],
    )


def _steps(view: View, box: Box, gap: float) -> Spacing:
    """For cells at least `gap` pixels wide."""
    lon_least = lat_least = gap * view.scale / METRES_PER_DEGREE
    squeeze = math.cos(math.radians((box.south + box.north) / 2))
    if view.projection.kind == "merc" and box.north - box.south < 60:
        lat_least *= min(1, 1.4 * squeeze)
    elif view.projection.kind not in _CYLINDRICAL:
        lon_least /= min(1, 1.4 * squeeze)
    return Spacing(
        _spacing(max(lon_least, (box.east - box.west) / _MOST_LINES)),
        _spacing(max(lat_least, (box.north - box.south) / _MOST_LINES)),
    )


def _rounded_out(low: float, high: float, step: float) -> tuple[float, float]:
    return math.floor(low / step) * step, math.ceil(high / step) * step


def _spacing(least: float) -> float:
    return next((step for step in _SPACINGS if step >= least), _SPACINGS[-1])


def _multiples(low: float, high: float, step: float) -> list[float]:
    """From `low` up to, but without, `high`."""
    return [n * step for n in range(math.ceil(low / step), math.ceil(high / step))]


def _meridians(box: Box, step: float, polar_cap: float) -> np.ndarray:
    lons = np.array(_multiples(box.west, box.east, step))
    # Only four go all the way: together they would blot out the pole.
    ends = _LAST_LATITUDE - np.where(lons % 90, polar_cap, 0)
    south, north = np.maximum(box.south, -ends), np.minimum(box.north, ends)
    seen = south < north
    return _lines(lons[seen, None], np.linspace(south[seen], north[seen], _POINTS_PER_LINE).T)


def _parallels(box: Box, step: float) -> np.ndarray:
    count = max(_POINTS_PER_LINE, round((box.east - box.west) / 2))
    lats = np.array(_multiples(box.south, box.north, step))
    return _lines(np.linspace(box.west, box.east, count), lats[np.abs(lats) < 90, None])


def _lines(lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
    """From a row for each line to rows of places, with a row of NaN after each line."""
    count, length = np.broadcast_shapes(lon.shape, lat.shape)
    places = np.full((count, length + 1, 2), np.nan)
    places[:, :-1, 0], places[:, :-1, 1] = lon, lat
    return places.reshape(-1, 2)


def _crossings(pixels: np.ndarray, degrees: np.ndarray, step: float) -> list[tuple[float, float]]:
    """The multiples of the step along an edge, and the pixel at which each falls."""
    changes = (np.diff(degrees) + 180) % 360 - 180
    starts, gap = degrees[:-1], pixels[1] - pixels[0]
    crossed = np.ceil(starts / step) != np.ceil((starts + changes) / step)
    found = np.flatnonzero(crossed & (np.abs(changes) < step))
    starts, changes = starts[found], changes[found]
    values = np.ceil(np.minimum(starts, starts + changes) / step) * step
    positions = pixels[found] + gap * (values - starts) / changes
    return list(zip(values.tolist(), positions.tolist(), strict=True))


@lru_cache(maxsize=256)
def _text(degrees: float, sides: str) -> str:
    degrees = round((degrees + 180) % 360 - 180, 6)
    return f"{abs(degrees):g}°" + ("" if degrees % 180 == 0 else sides[int(degrees < 0)])
