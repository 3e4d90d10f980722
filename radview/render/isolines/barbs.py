"""Wind barbs in a view's pixels.

A barb's staff points to where the wind comes from. A pennant is 50 knots, a feather 10 and half a
feather 5; they stand on the side of lower pressure, which differs between the hemispheres.
"""

import math
from functools import cache
from typing import cast

import numpy as np

from radview.frozen import frozen
from radview.geo.projection import Points
from radview.geo.view import View
from radview.model.field import GridField
from radview.render.isolines.interpolator import interpolator_of
from radview.render.isolines.winds import SPHERE, earth_relative, partner, speed_field, wind_at

__all__ = ["KNOT", "Barbs", "barb_shapes", "partner", "place", "speed_field", "wind_at"]

KNOT = 1852 / 3600  # m/s

_CLOSEST = 44  # logical pixels between barbs, which is at most √2 times this
_STAFF = 26  # logical pixels; the lengths below are in staffs
_FEATHER = 0.14 + 0.38j
_FEATHER_GAP = 0.14
_PENNANT_BASE = 0.2
_CALM_RADIUS = 0.11
_FASTEST = 400  # knots; anything more is not a wind


@frozen
class Barbs:
    x: np.ndarray  # of each barb's place
    y: np.ndarray
    knots: np.ndarray
    angles: np.ndarray  # of each staff, in degrees clockwise from the top of the picture
    strokes: np.ndarray  # (n, 2, 2): both ends of each staff, feather and side of a calm's ring
    pennants: np.ndarray  # (n, 3, 2): triangles to fill


def place(u: GridField, v: GridField, view: View, unit: float = 1.0) -> Barbs:
    """`unit` is device pixels per logical pixel. Not for the GUI thread; raises `FileError`."""
    x, y = _stations(view, _CLOSEST * unit)
    lon, lat = view.projection.inverse(x, y)
    along = (interpolator_of(field).linear(lon, lat) for field in (u, v))
    east, north = earth_relative(u, next(along), next(along), lon, lat)
    knots, upwind = np.hypot(east, north) / KNOT, _upwind(view, lon, lat, east, north)
    shown = (knots <= _FASTEST) & np.isfinite(upwind)
    column, row = view.map_to_pixel(x[shown], y[shown])
    staffs = upwind[shown] * _STAFF * unit
    shapes = barb_shapes(column + 1j * row, staffs, knots[shown], lat[shown] < 0)
    return Barbs(column, row, knots[shown], np.degrees(np.angle(staffs * 1j)) % 360, *shapes)


def _stations(view: View, closest: float) -> Points:
    """Points fixed to the map. Each step of zooming out drops every other one and moves none."""
    octave, staggered = divmod(math.ceil(2 * math.log2(closest * view.scale)), 2)
    step, margin = 2.0**octave, closest * view.scale
    left, bottom, right, top = view.bounds
    i, j = np.meshgrid(
        *(
            np.arange(math.ceil((low - margin) / step), math.floor((high + margin) / step) + 1)
            for low, high in ((left, right), (bottom, top))
        )
    )
    kept = (i + j) % (1 + staggered) == 0
    return i[kept] * step, j[kept] * step


def _upwind(
    view: View, lon: np.ndarray, lat: np.ndarray, east: np.ndarray, north: np.ndarray
) -> np.ndarray:
    """Unit vectors in pixel coordinates, as complex numbers: a short step upwind, projected."""
    bearing = np.degrees(np.arctan2(-east, -north))
    x, y = view.projection.forward(lon, lat)
    to_x, to_y = view.projection.forward(
        *SPHERE.fwd(lon, lat, bearing, np.full(lon.shape, 100.0))[:2]
    )
    dx = to_x - x
    if period := view.projection.period:
        dx -= np.round(dx / period) * period
    return cast(np.ndarray, np.exp(1j * np.arctan2(y - to_y, dx)))


def barb_shapes(
    places: np.ndarray, staffs: np.ndarray, knots: np.ndarray, southern: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """As in `Barbs`. Places and staffs are complex pixels, x + iy."""
    fives = np.floor(knots / 5 + 0.5).astype(int)
    strokes, pennants = [np.empty((0, 2), complex)], [np.empty((0, 3), complex)]
    for count in np.unique(fives).tolist():
        chosen = np.flatnonzero(fives == count)[:, None, None]
        for drawn, glyph in zip((strokes, pennants), _glyph(count), strict=True):
            turned = np.where(southern[chosen], glyph.conj(), glyph) * staffs[chosen]
            drawn.append((places[chosen] + turned).reshape(-1, glyph.shape[1]))
    return _as_points(np.concatenate(strokes)), _as_points(np.concatenate(pennants))


def _as_points(numbers: np.ndarray) -> np.ndarray:
    return np.stack([numbers.real, numbers.imag], axis=-1)


@cache
def _glyph(fives: int) -> tuple[np.ndarray, np.ndarray]:
    """Strokes and pennants of a northern barb whose staff runs from 0 to 1."""
    if fives == 0:
        ring = _CALM_RADIUS * np.exp(2j * np.pi * np.arange(13) / 12)
        return np.column_stack([ring[:-1], ring[1:]]), np.empty((0, 3), complex)
    fifties, rest = divmod(fives, 10)
    sizes = [1.0] * (rest // 2) + [0.5] * (rest % 2)
    # The staff grows to hold many marks, and a lone half feather stands back from the tip.
    tip = max(1, 0.3 + fifties * _PENNANT_BASE + len(sizes) * _FEATHER_GAP)
    bases = tip - _PENNANT_BASE * np.arange(fifties)
    pennants = bases[:, None] + np.array([0, 1j * _FEATHER.imag, -_PENNANT_BASE])
    first = tip - fifties * _PENNANT_BASE - (_FEATHER_GAP if fifties or fives == 1 else 0)
    roots = first - _FEATHER_GAP * np.arange(len(sizes))
    feathers = [(root, root + size * _FEATHER) for root, size in zip(roots, sizes, strict=True)]
    return np.array([(0, tip), *feathers], complex), pennants
