"""From a grid section's numbers to a grid, and from the stored order of values to its cells."""

import math
from typing import cast

import numpy as np
from pyproj.exceptions import ProjError

from radview.formats.grib import codes
from radview.formats.grib.geometry import MAX_POINTS, MAX_ROWS, Geometry, Unmappable
from radview.frozen import frozen
from radview.geo.projection import GEOGRAPHIC, Projection
from radview.model.grid import RegularGrid
from radview.model.row_grid import Row, RowGrid

# Edition 1 stores thousandths of a degree, and many edition 2 grids inherit that rounding.
_ROUNDING = 1.1e-3
# Rotated grids are in degrees, so any radius serves to turn them into a map in metres.
_RADIUS = 6371229


@frozen
class Placement:
    grid: RegularGrid | RowGrid
    scanning: int
    grid_relative: bool
    # The grid on the earth that the message declares, where its centre really uses another.
    as_declared: RegularGrid | RowGrid | None = None

    @property
    def points(self) -> int:
        return self.grid.size if isinstance(self.grid, RowGrid) else self.grid.nx * self.grid.ny

    def arrange(self, values: np.ndarray) -> np.ndarray:
        """Values in the order and shape of the grid's cells. May change its argument."""
        grid = self.grid
        if isinstance(grid, RegularGrid):
            return self._by_row(values, grid.ny, grid.nx)
        if self.scanning & codes.BY_COLUMN:
            return self._by_row(values, len(grid.rows), grid.rows[0].size).ravel()
        if self.scanning & codes.ALTERNATING:
            for row in np.split(values, np.cumsum([row.size for row in grid.rows]))[1::2]:
                row[:] = row[::-1]
        return values

    def _by_row(self, values: np.ndarray, ny: int, nx: int) -> np.ndarray:
        by_column = self.scanning & codes.BY_COLUMN
        lines = values.reshape((nx, ny) if by_column else (ny, nx))
        if self.scanning & codes.ALTERNATING:
            lines[1::2] = lines[1::2, ::-1]
        return np.ascontiguousarray(lines.T) if by_column else lines


def place(geometry: Geometry) -> Placement:
    """Raises `Unmappable`."""
    _check(geometry)
    try:
        grid = _on_plane(geometry) if geometry.is_projected else _on_parallels(geometry)
    except ProjError as error:
        raise Unmappable(f"its {geometry.kind} projection is impossible") from error
    relative = bool(geometry["resolution flags"] & codes.GRID_RELATIVE)
    placement = Placement(grid, geometry["scanning mode"], relative)
    if geometry.points not in (None, placement.points):
        raise Unmappable(
            f"it declares {geometry.points:,} points on a grid of {placement.points:,}"
        )
    return placement


def _check(geometry: Geometry) -> None:
    lengths = geometry.row_lengths
    points = (max(lengths) if lengths else geometry["Ni"]) * geometry["Nj"]
    if not 0 < points <= MAX_POINTS:
        raise Unmappable(f"it declares {points:,} points; the limits are 1 and {MAX_POINTS:,}")
    if any(abs(geometry.items.get(name, 0)) > 90 + _ROUNDING for name in ("La1", "La2")):
        raise Unmappable("its grid lies beyond a pole")
    if geometry.items.get("rotation"):
        raise Unmappable("its grid is turned by an angle of rotation, which radview cannot map")
    if lengths and (geometry.is_projected or geometry["scanning mode"] & codes.BY_COLUMN):
        raise Unmappable("its rows differ in length, which its kind of grid does not allow")


def _on_plane(geometry: Geometry) -> RegularGrid:
    if not geometry.earth:
        raise Unmappable("it declares no possible shape for the earth")
    projection = Projection(f"{_method(geometry)} {geometry.earth}")
    x, y = map(float, projection.forward(geometry["Lo1"], geometry["La1"]))
    dx, dy = abs(geometry["Dx"]), abs(geometry["Dy"])
    reach = abs(x) + abs(y) + dx * geometry["Ni"] + dy * geometry["Nj"]
    if not (dx and dy and reach < 1e9):  # metres, which is far beyond the earth on any map
        raise Unmappable("its first point or its spacing is impossible")
    dy = dy if geometry["scanning mode"] & codes.NORTHWARD else -dy
    return RegularGrid(projection, x, y, dx * _sense(geometry), dy, geometry["Ni"], geometry["Nj"])


def _method(geometry: Geometry) -> str:
    if geometry.kind == "Mercator":
        return f"+proj=merc +lat_ts={geometry['LaD']}" + " +lon_0=180" * _crosses_180(geometry)
    if "central latitude" in geometry.items:
        centre = _central_meridian(geometry["central longitude"])
        return f"+proj=laea +lat_0={geometry['central latitude']} {centre}"
    upright = _central_meridian(geometry["LoV"])
    if geometry["projection centre"] & codes.BIPOLAR:
        raise Unmappable("its projection is bipolar, which radview cannot map")
    if geometry.kind == "Lambert conformal":
        first, second = geometry["Latin1"], geometry["Latin2"]
        return f"+proj=lcc +lat_1={first} +lat_2={second} +lat_0={first} {upright}"
    sign = -1 if geometry["projection centre"] & codes.SOUTH_POLE or geometry["LaD"] < 0 else 1
    return f"+proj=stere +lat_0={90 * sign} +lat_ts={abs(geometry['LaD']) * sign} {upright}"


def _central_meridian(lon: float) -> str:
    return f"+lon_0={round((lon + 180) % 360 - 180, 6)}"


def _crosses_180(geometry: Geometry) -> bool:
    """On a map centred on Greenwich, a GIS would lose what lies beyond that meridian."""
    west = geometry["Lo1" if _sense(geometry) > 0 else "Lo2"]
    return bool((west + 180) % 360 + _width(geometry) > 360)


def _on_parallels(geometry: Geometry) -> RegularGrid | RowGrid:
    projection, unit = _graticule(geometry)
    x0, ny = geometry["Lo1"], geometry["Nj"]
    if not geometry.row_lengths and ("N" not in geometry.items or ny == 1):
        dx, dy = _column_step(geometry) * unit, _row_step(geometry) * unit
        y0 = geometry["La1"] * unit
        return RegularGrid(projection, x0 * unit, y0, dx, dy, geometry["Ni"], ny)
    if geometry.row_lengths:
        runs = [_reduced_row(geometry, size) for size in geometry.row_lengths]
    else:
        runs = [(x0, _column_step(geometry), geometry["Ni"])] * ny
    if not any(size for _, _, size in runs):
        raise Unmappable("its rows hold no points")
    rows = zip(_latitudes(geometry).tolist(), runs, strict=True)
    return RowGrid(projection, tuple(Row(y * unit, x * unit, d * unit, n) for y, (x, d, n) in rows))


def _graticule(geometry: Geometry) -> tuple[Projection, float]:
    """The projection, and its units in one degree."""
    if "pole latitude" not in geometry.items:
        return GEOGRAPHIC, 1.0
    if abs(geometry["pole latitude"]) > 90:
        raise Unmappable("its rotated pole is impossible")
    pole = f"+o_lat_p={-geometry['pole latitude']} +o_lon_p=0 +lon_0={geometry['pole longitude']}"
    return Projection(f"+proj=ob_tran +o_proj=eqc {pole} +R={_RADIUS}"), math.radians(_RADIUS)


def _sense(geometry: Geometry) -> int:
    return -1 if geometry["scanning mode"] & codes.WESTWARD else 1


def _width(geometry: Geometry) -> float:
    """Degrees from the first column to the last, the way that rows run."""
    width = (geometry["Lo2"] - geometry["Lo1"]) * _sense(geometry)
    return width if 0 < width < 720 else width % 360 or 360


def _column_step(geometry: Geometry) -> float:
    """From the end points, because a rounded increment drifts."""
    size, width, given = geometry["Ni"], _width(geometry), geometry["Di"]
    if size == 1:
        return given or _ROUNDING
    step = width / (size - 1)
    if given and abs(step - given) > _ROUNDING + given / (size - 1) / 2:
        raise Unmappable(f"its longitudes are {step:g}° apart, but its increment is {given:g}°")
    closes = abs(width + 360 / size - 360) < 2 * _ROUNDING
    return float((360 / size if closes else step) * _sense(geometry))


def _row_step(geometry: Geometry) -> float:
    if geometry["Nj"] == 1:
        return geometry.items.get("Dj") or _ROUNDING
    if geometry["La1"] == geometry["La2"]:
        raise Unmappable("its first and last rows are at the same latitude")
    return float((geometry["La2"] - geometry["La1"]) / (geometry["Nj"] - 1))


def _reduced_row(geometry: Geometry, size: int) -> tuple[float, float, int]:
    """The first longitude, the step and the number of points."""
    first, width, sense = geometry["Lo1"], _width(geometry), _sense(geometry)
    step = 360 / max(size, 1)
    if width + 360 / max(geometry.row_lengths) > 360 - 2 * _ROUNDING or not size:
        return first, step * sense, size
    if "N" not in geometry.items:
        return first, width / max(size - 1, 1) * sense, size
    # A window on a reduced Gaussian grid lists whole circles, and holds the points inside it.
    start = math.ceil((first * sense - _ROUNDING) / step)
    end = math.floor((first * sense + width + _ROUNDING) / step)
    return start * step * sense, step * sense, end - start + 1


def _latitudes(geometry: Geometry) -> np.ndarray:
    ny, step = geometry["Nj"], _row_step(geometry)
    if "N" not in geometry.items:
        return cast(np.ndarray, geometry["La1"] + step * np.arange(ny))
    if not ny <= 2 * (geometry["N"] or 0) <= MAX_ROWS:
        raise Unmappable("its number of Gaussian latitudes is impossible")
    every = _gaussian_latitudes(2 * geometry["N"])[:: 1 if step > 0 else -1]
    first, last = (np.abs(every - geometry[name]).argmin() for name in ("La1", "La2"))
    if last - first + 1 != ny:
        raise Unmappable("its rows do not fit between its first and last Gaussian latitudes")
    return every[first : last + 1]


def _gaussian_latitudes(count: int) -> np.ndarray:
    """The roots of a Legendre polynomial, from south to north.

    Tricomi's estimate errs by under 0.002 of a row, and takes no time where solving takes seconds.
    """
    angle = (np.arange(count) + 0.75) * np.pi / (count + 0.5)
    return np.degrees(angle + 1 / np.tan(angle) / (8 * (count + 0.5) ** 2)) - 90
