"""A model field as a continuous function of place, for contours, centres and barbs."""

import math
from dataclasses import replace
from typing import cast

import numpy as np

from radview.frozen import frozen
from radview.geo.projection import Points
from radview.model.field import GridField
from radview.model.grid import RegularGrid
from radview.model.memo import MEMO
from radview.model.polar_grid import PolarGrid
from radview.model.quantity import Kind
from radview.model.row_grid import RowGrid

DEGREE = 111_195.0  # metres
# A spline feels an edge a quarter as much with each cell, so this many hide it.
_MARGIN = 8


@frozen(eq=False)
class Interpolator:
    """Display values in rows and columns, NaN where there are none."""

    grid: RegularGrid | RowGrid
    values: np.ndarray

    @property
    def frame(self) -> RegularGrid:
        return self.grid.frame if isinstance(self.grid, RowGrid) else self.grid

    @property
    def cell(self) -> float:
        """The nominal spacing in metres."""
        frame = self.frame
        return math.sqrt(abs(frame.dx * frame.dy)) * (
            DEGREE if frame.projection.is_geographic else 1
        )

    @property
    def nbytes(self) -> int:
        return self.values.nbytes

    def position(self, lon: np.ndarray, lat: np.ndarray) -> Points:
        """Column and row, where whole numbers are grid points; NaN outside the grid."""
        u, v = self.grid.coordinates(lon, lat)
        inside = self.frame.index(u, v) >= 0
        return np.where(inside, u - 0.5, np.nan), np.where(inside, v - 0.5, np.nan)

    def linear(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """Interpolated between the four points around; the nearest, if any of them is missing."""
        column, row = self.position(lon, lat)
        inside = np.isfinite(column)
        column, row = column[inside], row[inside]
        left, top = np.floor(column), np.floor(row)
        upper, lower = (
            self.at(left, y) * (left + 1 - column) + self.at(left + 1, y) * (column - left)
            for y in (top, top + 1)
        )
        mixed = upper + (lower - upper) * (row - top)
        found = np.full(inside.shape, np.nan)
        found[inside] = np.where(np.isnan(mixed), self.at(column + 0.5, row + 0.5), mixed)
        return found

    def at(self, column: np.ndarray, row: np.ndarray) -> np.ndarray:
        """The values at columns and rows, rounded down. Beyond an edge, those on it."""
        ny, nx = self.values.shape
        i, j = np.floor(column).astype(np.intp), np.floor(row).astype(np.intp)
        return cast(
            np.ndarray,
            self.values[j.clip(0, ny - 1), i % nx if self.frame.wraps else i.clip(0, nx - 1)],
        )


@frozen(eq=False)
class Spline:
    """A cubic surface through an interpolator's values, with a continuous slope and curvature."""

    interpolator: Interpolator
    coefficients: np.ndarray  # with `_MARGIN` more rows and columns on every side
    bounded: bool  # kept between the neighbouring values, because the field is too spiky

    @property
    def nbytes(self) -> int:
        return self.coefficients.nbytes + self.interpolator.nbytes

    def at(self, column: np.ndarray, row: np.ndarray) -> np.ndarray:
        """NaN where the position is NaN or its nearest grid point has no value."""
        from scipy.ndimage import map_coordinates

        valued = np.isfinite(column)
        valued[valued] = np.isfinite(self.interpolator.at(column[valued] + 0.5, row[valued] + 0.5))
        column, row = column[valued], row[valued]
        where = [row + _MARGIN, column + _MARGIN]
        smooth = map_coordinates(
            self.coefficients, where, np.float64, prefilter=False, mode="mirror"
        )
        if self.bounded:
            corners = [self.interpolator.at(column + i, row + j) for i in (0, 1) for j in (0, 1)]
            smooth = smooth.clip(np.fmin.reduce(corners), np.fmax.reduce(corners))
        found = np.full(valued.shape, np.nan)
        found[valued] = smooth
        return found


def interpolator_of(field: GridField) -> Interpolator:
    """Decodes the field. Raises `FileError`."""
    return MEMO.get(field, "interpolator", lambda: _interpolator(field))


def spline_of(field: GridField, metres: float) -> Spline:
    """Detail finer than `metres` is smoothed away, because sampling it would give noise."""
    interpolator = interpolator_of(field)
    coarseness = min(metres / interpolator.cell, min(interpolator.values.shape) / 8, 64)
    blur = 2.0 ** round(math.log2(coarseness)) * 0.7 if coarseness > 0.7 else 0
    return MEMO.get(field, ("spline", blur), lambda: _spline(field, interpolator, blur), keep=3)


def _interpolator(field: GridField) -> Interpolator:
    cells, grid = field.cells(), field.grid
    if isinstance(grid, PolarGrid):
        cells, grid = cells.pick(grid.frame_index()), grid.frame
    assert isinstance(grid, RegularGrid | RowGrid)
    with np.errstate(over="ignore"):
        table = field.quantity.to_display(cells.coding.values).astype(np.float32)
    values = np.where(np.abs(table) < 1e30, table, np.nan).take(cells.codes)
    if isinstance(grid, RowGrid):
        return Interpolator(grid, grid.spread(values))
    if grid.wraps and grid.projection.period:
        # Some global grids repeat their first column at the end.
        values = values[:, : max(1, round(grid.projection.period / abs(grid.dx)))]
    return Interpolator(grid, values)


def _spline(field: GridField, interpolator: Interpolator, blur: float) -> Spline:
    from scipy import ndimage

    kind, extra = field.quantity.kind, math.ceil(3 * blur)
    # A wind component changes its sign across a pole.
    padded = _padded(interpolator, _MARGIN + extra, over_poles=kind != Kind.WIND_COMPONENT)
    if blur:
        padded = ndimage.gaussian_filter(padded, blur, truncate=3)[extra:-extra, extra:-extra]
        inner = padded[_MARGIN:-_MARGIN, _MARGIN:-_MARGIN]
        interpolator = replace(
            interpolator, values=np.where(np.isnan(interpolator.values), np.nan, inner)
        )
    bounded = kind not in (Kind.PRESSURE, Kind.GEOPOTENTIAL, Kind.TEMPERATURE, Kind.WIND_COMPONENT)
    return Spline(interpolator, ndimage.spline_filter(padded, output=np.float32), bounded)


def _padded(interpolator: Interpolator, width: int, over_poles: bool) -> np.ndarray:
    """Continued round the earth and over its poles, or else along the slope at the edge."""
    values, frame = _filled(interpolator.values), interpolator.frame
    padded = np.pad(values, ((width, width), (0, 0)), "reflect", reflect_type="odd")
    if not frame.wraps:
        return np.pad(padded, ((0, 0), (width, width)), "reflect", reflect_type="odd")
    if over_poles and frame.projection.kind != "merc" and len(values) > width:
        pole = (frame.projection.period or 0) / 4
        for y, way in ((frame.y0, 1), (frame.y0 + frame.dy * (frame.ny - 1), -1)):
            if (gap := (pole - abs(y)) / abs(frame.dy)) < 0.99:
                opposite = values[::way][int(gap < 0.25) :][:width]
                padded[::way][:width] = np.roll(opposite[::-1], values.shape[1] // 2, axis=1)
    return np.pad(padded, ((0, 0), (width, width)), "wrap")


def _filled(values: np.ndarray) -> np.ndarray:
    """Holes take the nearest value, so that they do not drag down the surface around them."""
    from scipy.ndimage import distance_transform_edt

    missing = np.isnan(values)
    if missing.all() or not missing.any():
        return cast(np.ndarray, np.nan_to_num(values))
    return cast(np.ndarray, values[tuple(distance_transform_edt(missing, None, False, True))])
