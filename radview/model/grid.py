"""Where the cells of a two-dimensional field lie on the earth."""

import math
from abc import ABC, abstractmethod

import numpy as np

from radview.frozen import frozen
from radview.geo.projection import Points, Projection, lat_lon


class Grid(ABC):
    """Finding a cell takes two steps, so that the costly one can be interpolated on a mesh.

    Grids are values: equal ones share their index tables.
    """

    @abstractmethod
    def coordinates(self, lon: np.ndarray, lat: np.ndarray) -> Points:
        """Smooth coordinates of places, in which a cell is about one unit wide."""

    @abstractmethod
    def index(self, u: np.ndarray, v: np.ndarray) -> np.ndarray:
        """The flat position of the cell at those coordinates; -1 outside the grid or for NaN."""

    @abstractmethod
    def outline(self) -> Points:
        """Longitudes and latitudes along the edge."""

    @abstractmethod
    def own_projection(self) -> Projection:
        """The map, in metres, on which the grid looks as its makers see it."""

    def locate(self, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        return self.index(*self.coordinates(lon, lat))


@frozen
class RegularGrid(Grid):
    """Evenly spaced rows and columns on a projection. Cells have the shape (ny, nx)."""

    projection: Projection
    x0: float  # the centre of cell [0, 0]
    y0: float
    dx: float  # signed: rows and columns run as the file stores them
    dy: float
    nx: int
    ny: int

    @classmethod
    def centred(cls, projection: Projection, reach: float, size: float) -> "RegularGrid":
        """Square cells out to `reach` round the map's origin, with north at the top."""
        out = math.ceil(reach / size)
        return cls(projection, -out * size, out * size, size, -size, 2 * out + 1, 2 * out + 1)

    @property
    def wraps(self) -> bool:
        """Whether the columns go all the way round the earth."""
        period = self.projection.period
        return period is not None and self.nx * abs(self.dx) > period - abs(self.dx) / 2

    def coordinates(self, lon: np.ndarray, lat: np.ndarray) -> Points:
        """Column and row, counted from the outer corner of cell [0, 0]."""
        x, y = self.projection.forward(lon, lat)
        if period := self.projection.period:
            middle = self.x0 + self.dx * (self.nx - 1) / 2
            x = x - np.floor((x - middle) / period + 0.5) * period
        u = (x - self.x0) / self.dx + 0.5
        if self.wraps:
            u = np.clip(u, 0, self.nx - 1e-3)  # a rounded increment must not open a seam
        return u, (y - self.y0) / self.dy + 0.5

    def index(self, u: np.ndarray, v: np.ndarray) -> np.ndarray:
        inside = (u >= 0) & (u < self.nx) & (v >= 0) & (v < self.ny)
        with np.errstate(invalid="ignore"):
            return np.where(inside, v.astype(np.int64) * self.nx + u.astype(np.int64), -1)

    def lonlat(self, column: np.ndarray, row: np.ndarray) -> Points:
        """The place at a column and row, where whole numbers are cell centres."""
        return self.projection.inverse(self.x0 + column * self.dx, self.y0 + row * self.dy)

    def outline(self) -> Points:
        along, ends = np.linspace(0, 1, 65), np.ones(65)
        columns = np.concatenate([along, ends, along[::-1], 0 * ends]) * (self.nx - 1)
        rows = np.concatenate([0 * ends, along, ends, along[::-1]]) * (self.ny - 1)
        return self.lonlat(columns, rows)

    def corners(self) -> Points:
        """The centres of the first cell and the last, on the map."""
        ends = np.arange(2)
        return self.x0 + ends * (self.nx - 1) * self.dx, self.y0 + ends * (self.ny - 1) * self.dy

    def own_projection(self) -> Projection:
        if self.projection.is_geographic:
            return lat_lon(self.y0 + self.dy * (self.ny - 1) / 2)
        return self.projection
