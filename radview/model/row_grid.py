"""Grids whose rows lie on parallels but differ in spacing: Gaussian, reduced and thinned."""

from dataclasses import field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from radview.frozen import frozen
from radview.geo.projection import Points, Projection, lat_lon
from radview.model.grid import Grid, RegularGrid


class Row(NamedTuple):
    y: float
    x0: float  # the centre of its first cell
    dx: float  # signed
    size: int  # may be 0


@frozen
class RowGrid(Grid):
    """Two or more rows, in order of y, on a geographic or rotated projection.

    Cells are flat: one row after another.
    """

    projection: Projection
    rows: tuple[Row, ...] = field(repr=False, hash=False)  # thousands; grids are keys of caches

    @property
    def size(self) -> int:
        return int(self._table[3].sum())

    @cached_property
    def frame(self) -> RegularGrid:
        """The regular grid with as many rows and the finest spacing, whose columns `u` counts."""
        _, x0, dx, size = self._table[:, self._table[3] > 0]
        step = float(np.abs(dx).min())
        ends = np.concatenate([x0, x0 + dx * (size - 1)])
        wraps = np.any(size * np.abs(dx) > self._period - step / 2)
        nx = round(self._period / step) if wraps else round(np.ptp(ends) / step) + 1
        first, last, ny = self.rows[0].y, self.rows[-1].y, len(self.rows)
        dy = (last - first) / (ny - 1)
        return RegularGrid(self.projection, float(ends.min()), first, step, dy, nx, ny)

    def coordinates(self, lon: np.ndarray, lat: np.ndarray) -> Points:
        u, even = self.frame.coordinates(lon, lat)
        return u, np.interp(even, *self._knots)

    def index(self, u: np.ndarray, v: np.ndarray) -> np.ndarray:
        frame = self.frame
        inside = (u >= 0) & (u < frame.nx) & (v >= 0) & (v < frame.ny)
        row = np.where(inside, v, 0).astype(np.intp)
        slope, shift, circle, size, first = (each.take(row) for each in self._lookup)
        column = np.floor(np.where(inside, u, 0) * slope + shift)
        column -= np.floor(column / circle) * circle
        return np.where(inside & (column < size), first + column.astype(np.int64), -1)

    def lonlat(self, column: np.ndarray, row: np.ndarray) -> Points:
        """The place at a column and row of the frame, where whole numbers are cell centres."""
        even, true = self._knots
        return self.frame.lonlat(column, np.interp(row + 0.5, true, even) - 0.5)

    def outline(self) -> Points:
        return self.frame.outline()

    def own_projection(self) -> Projection:
        if self.projection.is_geographic:
            return lat_lon((self.rows[0].y + self.rows[-1].y) / 2)
        return self.projection

    def spread(self, values: np.ndarray) -> np.ndarray:
        """Cell values on the frame, interpolated along each row."""
        frame = self.frame
        x = frame.x0 + frame.dx * np.arange(frame.nx)
        spread = np.full((frame.ny, frame.nx), np.nan, values.dtype)
        for target, row, (_, _, circle, _, first) in zip(
            spread, self.rows, zip(*self._lookup, strict=True), strict=True
        ):
            if row.size:
                cells = values[first : first + row.size]
                at = ((x - row.x0) / row.dx + 0.5) % circle - 0.5
                period = circle if circle <= row.size else None
                target[:] = np.interp(at, np.arange(row.size), cells, period=period)
                if period is None:
                    target[at > row.size - 0.5] = np.nan
        return spread

    @property
    def _period(self) -> float:
        assert self.projection.period is not None
        return self.projection.period

    @cached_property
    def _table(self) -> np.ndarray:
        return np.array(self.rows, np.float64).T

    @cached_property
    def _lookup(self) -> tuple[np.ndarray, ...]:
        """For each row: its column as a line in `u`, cells in a full circle, size, first cell."""
        _, x0, dx, size = self._table
        frame = self.frame
        shift = (frame.x0 - frame.dx / 2 - x0) / dx + 0.5
        circle = np.maximum(np.rint(self._period / np.abs(dx)), 1)
        return frame.dx / dx, shift, circle, size, (np.cumsum(size) - size).astype(np.int64)

    @cached_property
    def _knots(self) -> Points:
        """Row coordinates on the evenly spaced frame, and the true ones that they stand for."""
        frame, y = self.frame, self._table[0]
        edges = [self._edge(y[0], y[1]), *y, self._edge(y[-1], y[-2])]
        even = (np.array(edges) - frame.y0) / frame.dy + 0.5
        true = np.array([0, *np.arange(frame.ny) + 0.5, frame.ny - 1e-3])
        far = 1e6  # places outside stay outside, at one unit a row
        return np.r_[even[0] - far, even, even[-1] + far], np.r_[-far, true, true[-1] + far]

    def _edge(self, outer: float, inner: float) -> float:
        """Half a row beyond the outer one; just past the pole, if no other row would fit."""
        pole = np.copysign(self._period / 4, outer - inner)
        if 0.5 < (pole - outer) / (outer - inner) < 0.99:
            return float(pole * (1 + 1e-7))
        return outer + (outer - inner) / 2
