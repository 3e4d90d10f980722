"""The part of a map that a picture shows."""

from dataclasses import replace
from functools import cached_property, lru_cache
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from radview.frozen import frozen
from radview.geo.projection import Points, Projection, geod


@frozen
class View:
    """A window of square pixels on a projection in metres.

    Pixel coordinates run right and down from the top left corner, so the centre of the pixel in
    row r and column c is at (c + 0.5, r + 0.5).
    """

    projection: Projection
    x: float  # of the centre, in map metres
    y: float
    scale: float  # map metres per pixel
    width: int
    height: int

    @classmethod
    def around(
        cls, projection: Projection, lon: float, lat: float, width_m: float, size: tuple[int, int]
    ) -> "View":
        """Centred on a place, and `width_m` wide at the scale that holds there."""
        x, y = projection.forward(lon, lat)
        trial = cls(projection, float(x), float(y), 100.0, *size)
        return replace(trial, scale=trial.scale * width_m / size[0] / trial.ground_scale())

    @classmethod
    def fitting(
        cls, projection: Projection, lons: np.ndarray, lats: np.ndarray, size: tuple[int, int]
    ) -> "View":
        """The closest view that holds an outline, with a slim margin."""
        limit = 80 if projection.kind == "merc" else 90
        x, y = projection.forward(lons, np.clip(lats, -limit, limit))
        x, y = x[np.isfinite(x)], y[np.isfinite(x)]
        if not x.size:
            return cls(projection, 0.0, 0.0, 2e7 / size[0], *size)
        if projection.period:
            x = _gathered(x, projection.period)
        return cls.holding(projection, x, y, size)

    @classmethod
    def holding(
        cls, projection: Projection, x: np.ndarray, y: np.ndarray, size: tuple[int, int]
    ) -> "View":
        """Likewise, for points on the map."""
        scale = 1.02 * max(np.ptp(x) / size[0], np.ptp(y) / size[1], 1.0)
        return cls(projection, _middle(x), _middle(y), float(scale), *size)

    @property
    def size(self) -> tuple[int, int]:
        return self.width, self.height

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top in map metres."""
        half_x, half_y = self.width * self.scale / 2, self.height * self.scale / 2
        return self.x - half_x, self.y - half_y, self.x + half_x, self.y + half_y

    def part(self, rows: slice, columns: slice) -> "View":
        """Just those pixels, which may reach beyond its own."""
        left, _, _, top = self.bounds
        x = left + (columns.start + columns.stop) / 2 * self.scale
        y = top - (rows.start + rows.stop) / 2 * self.scale
        size = columns.stop - columns.start, rows.stop - rows.start
        return View(self.projection, x, y, self.scale, *size)

    def map_to_pixel(self, x: ArrayLike, y: ArrayLike) -> Points:
        left, _, _, top = self.bounds
        return (np.asarray(x) - left) / self.scale, (top - np.asarray(y)) / self.scale

    def to_pixel(self, lon: ArrayLike, lat: ArrayLike) -> Points:
        """Where places fall. On a repeating map, the copy nearest the centre."""
        x, y = self.projection.forward(lon, lat)
        if period := self.projection.period:
            x = x - np.round((x - self.x) / period) * period
        return self.map_to_pixel(x, y)

    def to_lonlat(self, column: ArrayLike, row: ArrayLike) -> Points:
        left, _, _, top = self.bounds
        return self.projection.inverse(
            left + np.asarray(column) * self.scale, top - np.asarray(row) * self.scale
        )

    def centre(self) -> tuple[float, float]:
        """Longitude and latitude, NaN if the centre is off the earth."""
        lon, lat = self.projection.inverse(self.x, self.y)
        return float(lon), float(lat)

    def ground_scale(self) -> float:
        """Metres on the ground per pixel, left to right at the centre."""
        return self.scale * _ground_per_metre(self.projection, self.x, self.y)


@lru_cache(maxsize=4)
def _ground_per_metre(projection: Projection, x: float, y: float) -> float:
    lon, lat = projection.inverse([x - 50, x + 50], [y, y])
    metres = geod().inv(lon[0], lat[0], lon[1], lat[1])[2]
    return float(metres) / 100 if metres > 1e-3 else 1.0


def _middle(values: np.ndarray) -> float:
    return float(values.min() + values.max()) / 2


def _gathered(x: np.ndarray, period: float) -> np.ndarray:
    """Move points by whole periods so that the widest gap between them falls outside."""
    ordered = np.sort(x % period)
    gaps = np.diff(ordered, append=ordered[0] + period)
    if gaps.max() < period / 18:
        # All round the earth: the Pacific goes in the middle, as on East Asian charts.
        return np.array([-period / 12, period * 11 / 12])
    start = ordered[(gaps.argmax() + 1) % ordered.size]
    return cast(np.ndarray, (ordered - start) % period + start)
