"""Model fields made from formulas."""

from datetime import UTC, datetime

import numpy as np

from radview.geo.projection import GEOGRAPHIC
from radview.model.cells import Cells
from radview.model.field import GridField
from radview.model.grid import RegularGrid
from radview.model.quantity import Kind, Quantity

GLOBE = RegularGrid(GEOGRAPHIC, 0, 90, 1.875, -1.875, 192, 97)
HPA = Quantity(Kind.PRESSURE, "pressure", "hPa", 1, "Pa", 0.01)
WIND = Quantity(Kind.WIND_COMPONENT, "wind", "m/s")
NOON = datetime(2024, 7, 1, 12, tzinfo=UTC)


def model_field(formula, grid=GLOBE, quantity=HPA, name="msl", time=NOON, **more):
    """`formula(lon, lat)` gives display units."""

    def load():
        if isinstance(grid, RegularGrid):
            lon, lat = grid.lonlat(*np.meshgrid(np.arange(grid.nx), np.arange(grid.ny)))
        else:
            lon = np.concatenate([row.x0 + row.dx * np.arange(row.size) for row in grid.rows])
            lat = np.concatenate([np.full(row.size, row.y) for row in grid.rows])
        return Cells.from_floats((formula(lon, lat) + np.zeros(lon.shape)) / quantity.scale)

    return GridField(name=name, quantity=quantity, time=time, grid=grid, load=load, **more)


def wind(east, north, grid=GLOBE, **more):
    return (
        model_field(lambda lon, lat: east, grid, WIND, "u", **more),
        model_field(lambda lon, lat: north, grid, WIND, "v", **more),
    )


def arc(lon, lat, lon0, lat0):
    """Degrees along a great circle."""
    lam, phi, phi0 = np.radians(lon - lon0), np.radians(lat), np.radians(lat0)
    cosine = np.sin(phi) * np.sin(phi0) + np.cos(phi) * np.cos(phi0) * np.cos(lam)
    return np.degrees(np.arccos(np.clip(cosine, -1, 1)))


def low(lon0, lat0, depth=30):
    return lambda lon, lat: 1015 - depth * np.exp(-((arc(lon, lat, lon0, lat0) / 9) ** 2))
