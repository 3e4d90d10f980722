"""The centres of highs and lows."""

import math

import numpy as np

from radview.frozen import frozen
from radview.geo.projection import geod
from radview.model.field import GridField
from radview.model.memo import MEMO
from radview.render.isolines.interpolator import Interpolator, interpolator_of, spline_of

# However close the view, a centre must stand out over this distance, so that noise makes none.
_SYNOPTIC_REACH = 400e3
_MAX_CANDIDATES = 1500
_LEAST_FALL = 0.08  # in any direction, as a share of the mean fall
_BEARINGS = np.arange(0, 360, 22.5)


@frozen
class Extremum:
    lon: float
    lat: float
    value: float  # at its grid point, in display units
    is_high: bool
    depth: float  # how far it stands out from its surroundings


def find(field: GridField, apart: float, depth: float) -> tuple[Extremum, ...]:
    """Centres that stand out by `depth`, about `apart` metres or more from others of their sort.

    The most marked come first. The result does not depend on the view, so it holds during a pan.
    """
    interpolator = interpolator_of(field)
    least = min(_SYNOPTIC_REACH, interpolator.cell * min(interpolator.values.shape) / 6)
    least = max(least, 2 * interpolator.cell)
    reach = least * 2.0 ** min(4, max(0, round(math.log2(apart / least))))
    return MEMO.get(field, ("extrema", reach, depth), lambda: _find(field, reach, depth))


def _find(field: GridField, reach: float, depth: float) -> tuple[Extremum, ...]:
    interpolator = interpolator_of(field)
    found = []
    for sign in (1, -1):
        column, row = _peaks(interpolator, sign, round(0.7 * reach / interpolator.cell))
        values = interpolator.values[row, column]
        lon, lat = interpolator.grid.lonlat(*_summits(field, sign, column, row))
        depths = _depths(interpolator, lon, lat, sign, values, reach)
        found += [
            Extremum(float(lon[n]), float(lat[n]), float(values[n]), sign > 0, float(depths[n]))
            for n in _thinned(lon, lat, np.where(depths >= depth, sign * values, np.nan), reach)
        ]
    return tuple(sorted(found, key=lambda each: -each.depth))


def _peaks(interpolator: Interpolator, sign: int, radius: int) -> tuple[np.ndarray, np.ndarray]:
    """Columns and rows of the points that nothing near exceeds: one for each plateau."""
    from scipy import ndimage

    heights = np.nan_to_num(sign * interpolator.values, nan=-np.inf)
    modes = "nearest", "wrap" if interpolator.frame.wraps else "nearest"
    tops = (heights == ndimage.maximum_filter(heights, 2 * radius + 1, mode=modes)) & (
        heights > -np.inf
    )
    rows, columns = np.nonzero(tops)
    plateau = ndimage.label(tops, np.ones((3, 3)))[0][rows, columns]
    sizes = np.bincount(plateau)[1:]
    middles = np.argsort(plateau, kind="stable")[np.cumsum(sizes) - 1 - sizes // 2]
    best = middles[np.argsort(-heights[rows[middles], columns[middles]])[:_MAX_CANDIDATES]]
    return columns[best], rows[best]


def _summits(
    field: GridField, sign: int, column: np.ndarray, row: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Where the smooth surface peaks within each cell, which is the middle of its contours."""
    spline = spline_of(field, 0)
    across, down = (each.ravel() for each in np.meshgrid(*[np.linspace(-0.49, 0.49, 11)] * 2))
    columns = column[:, None] + across
    rows = (row[:, None] + down).clip(0, len(spline.interpolator.values) - 1)
    best = np.arange(len(column)), (sign * spline.at(columns, rows)).argmax(axis=1)
    return columns[best], rows[best]


def _depths(
    interpolator: Interpolator,
    lon: np.ndarray,
    lat: np.ndarray,
    sign: int,
    values: np.ndarray,
    reach: float,
) -> np.ndarray:
    """How far each peak rises above rings around it; 0 on a ridge or at the edge of the data."""
    near, far = (
        sign * (values[:, None] - _ring(interpolator, lon, lat, radius))
        for radius in (max(reach / 4, 1.5 * interpolator.cell), reach)
    )
    known = np.isfinite(far).sum(axis=1)
    depths = np.nansum(far, axis=1) / np.maximum(known, 1)
    on_ridge = np.any(far <= _LEAST_FALL * depths[:, None], axis=1)
    closed = np.all(near >= 0, axis=1) & ~on_ridge & (known >= len(_BEARINGS) / 2)
    return np.where(closed, depths, 0)


def _ring(
    interpolator: Interpolator, lon: np.ndarray, lat: np.ndarray, radius: float
) -> np.ndarray:
    lons, bearings = np.meshgrid(lon, _BEARINGS, indexing="ij")
    lats = lat[:, None] + np.zeros(lons.shape)
    return interpolator.linear(*geod().fwd(lons, lats, bearings, np.full(lons.shape, radius))[:2])


def _thinned(lon: np.ndarray, lat: np.ndarray, heights: np.ndarray, reach: float) -> list[int]:
    """The highest first, leaving out those that are NaN or near a higher one."""
    lam, phi = np.radians(lon), np.radians(lat)
    points = np.stack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)], axis=1)
    kept: list[int] = []
    for n in np.argsort(-heights)[: np.isfinite(heights).sum()]:
        if np.all(points[kept] @ points[n] < math.cos(reach / geod().a)):
            kept.append(int(n))
    return kept
