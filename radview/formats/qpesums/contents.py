"""What QPESUMS's binaries and open data share: what the numbers mean, and where they lie."""

from dataclasses import replace
from datetime import timedelta

import numpy as np

from radview.errors import one_line
from radview.frozen import frozen
from radview.geo.projection import GEOGRAPHIC
from radview.i18n import N_
from radview.model.cells import State
from radview.model.grid import RegularGrid
from radview.model.header import Node
from radview.model.moments import MOMENTS
from radview.model.quantity import Kind, Quantity

CADENCE = timedelta(minutes=10)
COMPOSITE = "COMPREF"
IN_MOSAIC = N_("in the mosaic")

# From TWD67 to WGS 84, in degrees. PROJ's own transformation between the two does nothing.
TWD67_EAST, TWD67_NORTH = 0.0081, -0.0018
_NO_ECHO_DBZ = -99

_RAIN_RATE = "RATE", replace(MOMENTS["RATE"], palette="cwa_rain")
_BY_UNIT = {
    "dbz": ("DBZH", replace(MOMENTS["DBZH"], palette="cwa_reflectivity")),
    "mm": ("ACRR", replace(MOMENTS["ACRR"], palette="cwa_rain")),
    "mm/h": _RAIN_RATE,
    "mm/hr": _RAIN_RATE,
}


@frozen
class Measure:
    """What a grid holds, which only its unit tells."""

    name: str
    quantity: Quantity
    period: timedelta | None

    @classmethod
    def of(cls, unit: str, period: timedelta | None) -> "Measure":
        unknown = "RAW", Quantity(Kind.OTHER, N_("stored value"), one_line(unit))
        name, quantity = _BY_UNIT.get(unit.lower(), unknown)
        return cls(name, quantity, period if quantity.kind == Kind.RAINFALL else None)

    @property
    def warnings(self) -> tuple[str, ...]:
        if self.quantity.kind == Kind.OTHER:
            return (f"the unit “{self.quantity.units}” is not known; values are shown as stored",)
        if self.quantity.kind == Kind.RAINFALL and not self.period:
            return ("the file does not say over how long the rain fell",)
        return ()

    def states(self, values: np.ndarray, missing: float) -> np.ndarray:
        states = np.full(values.shape, State.VALUE, np.uint8)
        if self.quantity.kind == Kind.REFLECTIVITY:
            states[values < _NO_ECHO_DBZ] = State.NO_DATA
            states[values == _NO_ECHO_DBZ] = State.NO_ECHO
        elif self.quantity.kind != Kind.OTHER:
            states[values < 0] = State.NO_DATA
        states[values == missing] = State.NO_DATA
        return states


def stated_grid(
    west: float, south: float, dx: float, dy: float, nx: int, ny: int
) -> RegularGrid | None:
    """From the centre of the south-west cell. None if that is no grid on the earth."""
    fits = abs(west) <= 360 and dx * nx <= 361 and -90 <= south <= south + dy * (ny - 1) <= 90
    if not (fits and min(dx, dy) > 1e-6 and min(nx, ny) > 0):
        return None
    return RegularGrid(GEOGRAPHIC, west, round(south, 9), dx, dy, nx, ny)


def is_around_taiwan(grid: RegularGrid) -> bool:
    """The binary layout is NSSL's, and other countries' grids in it are not on Taiwan's datum."""
    lon, lat = grid.lonlat(np.array(grid.nx / 2), np.array(grid.ny / 2))
    return bool(115 <= lon <= 127 and 18 <= lat <= 29)


def from_twd67(grid: RegularGrid) -> RegularGrid:
    return replace(grid, x0=grid.x0 + TWD67_EAST, y0=grid.y0 + TWD67_NORTH)


def datum_node(is_shifted: bool, assumed: bool) -> Node:
    if not is_shifted:
        return Node("datum", "WGS 84", "coordinates are not moved (大地基準)", assumed=assumed)
    shift = f"moved {TWD67_EAST}° east and {-TWD67_NORTH}° south to WGS 84 (大地基準)"
    return Node("datum", "TWD67", shift, assumed=assumed)


def series_key(product: str, measure: Measure, grid: RegularGrid, simulated: bool = False) -> str:
    place = f"{grid.nx}×{grid.ny} {grid.y0:.1f},{grid.x0:.1f}"
    return f"QPESUMS {product} {measure.name} {place}{' simulated' * simulated}"
