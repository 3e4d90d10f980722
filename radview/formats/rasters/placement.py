"""Where a raster's cells lie. One that is not regular is drawn through a finer grid that is."""

import math
import re
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache, partial

import numpy as np
import pyproj

from radview.formats.kit.limits import MAX_CELLS
from radview.frozen import frozen
from radview.geo.projection import GEOGRAPHIC, Projection, radar_centred
from radview.model.grid import RegularGrid

_RADIUS = 6371229
_FILE_WORDS = re.compile(r"\+?\b(init|file|\w*grids)\s*=\s*[^\s\"]*", re.IGNORECASE)
_DROPPED = ("units", "to_meter", "towgs84", "nadgrids", "geoidgrids", "vunits", "no_defs", "type")
_EVEN = 0.05  # of a cell: what rounded coordinates may stray by
_FINE_CELLS = 4_000_000


class UnplacedError(Exception):
    """Says why a raster cannot be put on the map."""


@frozen
class RasterPlacement:
    grid: RegularGrid
    # For each cell of the grid, the flat position of the stored cell there; None if they are one.
    lookup: Callable[[], np.ndarray] | None = None
    warning: str = ""


@frozen
class Georeference:
    projection: Projection
    unit: float = 1.0  # the file's unit of x and y, in the projection's
    to_wgs84: pyproj.Transformer | None = None
    meridian: float = 0.0  # from which a geographic system counts its longitudes

    def on_wgs84(self, placed: RasterPlacement) -> RasterPlacement:
        """The whole grid moves by the shift between the datums at its middle."""
        grid = replace(placed.grid, x0=placed.grid.x0 + self.meridian)
        lon, lat = grid.lonlat(np.array(grid.nx / 2), np.array(grid.ny / 2))
        if self.to_wgs84 and np.isfinite(lon):
            there = self.projection.forward(*self.to_wgs84.transform(float(lon), float(lat)))
            dx, dy = np.nan_to_num(np.subtract(there, self.projection.forward(lon, lat)), posinf=0)
            grid = replace(grid, x0=grid.x0 + float(dx), y0=grid.y0 + float(dy))
        if not np.isfinite([*grid.outline()[0], lon]).any():
            raise UnplacedError("its coordinates lie off the earth")
        return replace(placed, grid=grid)


@lru_cache(maxsize=32)
def georeference(text: str) -> Georeference:
    """From WKT, a PROJ definition or an EPSG code. Whatever would name a file is taken out."""
    code = re.fullmatch(r"(?:\+init=)?epsg:(\d+)( .*)?", text.strip(), re.IGNORECASE)
    try:
        crs = pyproj.CRS(f"EPSG:{code[1]}" if code else _FILE_WORDS.sub("", text))
        if not (crs.is_geographic or crs.is_projected):
            raise UnplacedError("its coordinate system is not a map of the earth")
        stated = Projection(pyproj.Proj(crs).srs)
        return _georeference(crs, stated)
    except pyproj.exceptions.ProjError as error:
        raise UnplacedError("its map projection is unknown or impossible") from error


def _georeference(crs: pyproj.CRS, stated: Projection) -> Georeference:
    given, unit = stated.parameters, crs.axis_info[0].unit_conversion_factor
    if stated.kind == "ob_tran" and crs.is_geographic:
        pole = " ".join(f"+{k}={given.get(k, 0)}" for k in ("o_lat_p", "o_lon_p", "lon_0"))
        rotated = Projection(f"+proj=ob_tran +o_proj=eqc {pole} +R={_RADIUS}")
        return Georeference(rotated, math.radians(_RADIUS))
    shift = _datum_shift(crs, given.get("towgs84", ""))
    if stated.is_geographic:
        prime = crs.prime_meridian
        meridian = (
            math.degrees(prime.longitude * float(prime.unit_conversion_factor)) if prime else 0
        )
        return Georeference(GEOGRAPHIC, round(math.degrees(unit), 12), shift, meridian)
    kept = (f"+{k}={v}".rstrip("=") for k, v in given.items() if k not in _DROPPED)
    return Georeference(Projection(" ".join(kept)), unit, shift)


def _datum_shift(crs: pyproj.CRS, towgs84: str) -> pyproj.Transformer | None:
    """For a datum that the file names or ties to WGS 84. A bare ellipsoid is not shifted."""
    base, shape = crs.geodetic_crs, crs.ellipsoid
    if not (base and base.datum and shape):
        return None
    if towgs84.strip("0,."):
        axes = f"+a={shape.semi_major_metre} +b={shape.semi_minor_metre}"
        source = f"+proj=longlat {axes} +towgs84={towgs84}"
    else:
        is_bare = re.search("unknown|undefined|1984", base.datum.name, re.IGNORECASE)
        is_odd = base.prime_meridian and base.prime_meridian.longitude
        if is_bare or is_odd or not (code := base.to_epsg()):
            return None
        source = f"EPSG:{code}"
    return pyproj.Transformer.from_crs(source, 4326, always_xy=True)


def on_axes(projection: Projection, x: np.ndarray, y: np.ndarray) -> RasterPlacement:
    """From the centres of the columns and of the rows, in the projection's units."""
    if not (np.isfinite(x).all() and np.isfinite(y).all()):
        raise UnplacedError("some of its coordinates are missing")
    if projection.period:
        x = np.unwrap(x, period=projection.period)
    if projection.is_geographic and np.abs(y).max() > 90.001:
        raise UnplacedError("its latitudes run beyond a pole")
    if any(not ((np.diff(each) > 0).all() or (np.diff(each) < 0).all()) for each in (x, y)):
        raise UnplacedError("its coordinates neither rise nor fall throughout")
    dx, dy = _step(x) or abs(_step(y)), _step(y) or abs(_step(x))
    if not dx:
        raise UnplacedError("it is a single point")
    if _is_even(x) and _is_even(y):
        return RasterPlacement(
            RegularGrid(projection, float(x[0]), float(y[0]), dx, dy, x.size, y.size)
        )
    columns, rows = _edges(x, dx), _edges(y, dy)
    dx, dy = (float(np.abs(np.diff(each)).min()) for each in (columns, rows))
    grid = _finer(projection, columns, rows, dx, dy, x.size * y.size)
    return _resampled(grid, partial(_between_edges, grid, columns, rows), "unevenly spaced")


def on_affine(projection: Projection, matrix: np.ndarray, nx: int, ny: int) -> RasterPlacement:
    """`matrix` takes (column, row, 1), counted from the outer corner, to x and y."""
    if not np.isfinite(matrix).all() or np.abs(matrix).max() > 1e9:
        raise UnplacedError("its position or cell size is impossible")
    (a, b, left), (d, e, top) = matrix.tolist()
    if abs(a * e - b * d) < 1e-18:
        raise UnplacedError("its cells have no size")
    if abs(b) * ny < _EVEN * abs(a) and abs(d) * nx < _EVEN * abs(e):
        return RasterPlacement(RegularGrid(projection, left + a / 2, top + e / 2, a, e, nx, ny))
    x, y = matrix @ [[0, nx, 0, nx], [0, 0, ny, ny], [1, 1, 1, 1]]
    step = min(math.hypot(a, d), math.hypot(b, e))
    grid = _finer(projection, x, y, step, step, nx * ny)
    return _resampled(grid, partial(_through_affine, grid, matrix, nx, ny), "rotated")


def on_places(lon: np.ndarray, lat: np.ndarray) -> RasterPlacement:
    """From the longitude and latitude of every cell."""
    if not (np.isfinite(lon).all() and (np.abs(lat) <= 90).all()):
        raise UnplacedError("some of its longitudes or latitudes are missing")
    if min(lon.shape) < 2:
        raise UnplacedError("it is a line of points")
    if np.ptp(lon, axis=0).max() < 1e-4 and np.ptp(lat, axis=1).max() < 1e-4:
        return on_axes(GEOGRAPHIC, lon[0], lat[:, 0])
    middle = lon.shape[0] // 2, lon.shape[1] // 2
    projection = radar_centred(float(lon[middle]), float(lat[middle]))
    x, y = projection.forward(lon, lat)
    if not np.hypot(x, y).max() < 1e7:
        raise UnplacedError("it is curvilinear, and covers more than a hemisphere")
    down, across = (
        float(np.median(np.hypot(np.diff(x, axis=n), np.diff(y, axis=n)))) for n in (0, 1)
    )
    if (step := min(down, across)) < 0.01:
        raise UnplacedError("its cells have no size")
    margin = np.array([-1, 1]) * max(down, across)
    box = (margin + np.array([each.min(), each.max()]) for each in (x, y))
    grid = _finer(projection, next(box), next(box), step, step, lon.size)
    return _resampled(grid, partial(_nearest, grid, x, y), "curvilinear")


def _step(centres: np.ndarray) -> float:
    return float(centres[-1] - centres[0]) / max(centres.size - 1, 1)


def _is_even(centres: np.ndarray) -> bool:
    stray = np.abs(centres - np.linspace(centres[0], centres[-1], centres.size)).max()
    return bool(stray <= _EVEN * abs(_step(centres)))


def _edges(centres: np.ndarray, step: float) -> np.ndarray:
    if centres.size == 1:
        return np.array([centres[0] - step / 2, centres[0] + step / 2])
    padded = np.pad(centres, 1, "reflect", reflect_type="odd")
    return np.asarray((padded[1:] + padded[:-1]) / 2)


def _finer(
    projection: Projection, x: np.ndarray, y: np.ndarray, dx: float, dy: float, stored: int
) -> RegularGrid:
    """Over the points, with two to eight cells to each side of the smallest stored one."""
    width, height = float(np.ptp(x)), float(np.ptp(y))
    plain = width / dx * height / dy
    factor = min(8, max(2, int(math.sqrt(_FINE_CELLS / plain))))
    if plain * factor**2 > min(MAX_CELLS / 8, max(4 * _FINE_CELLS, 16 * stored)):
        raise UnplacedError("it is not a regular grid, and is too large or uneven to resample")
    nx, ny = (max(1, round(cells * factor)) for cells in (width / dx, height / dy))
    dx, dy = width / nx, height / ny
    left, top = float(x.min()), float(y.max())
    return RegularGrid(projection, left + dx / 2, top - dy / 2, dx, -dy, nx, ny)


def _resampled(grid: RegularGrid, lookup: Callable[[], np.ndarray], kind: str) -> RasterPlacement:
    step = f"{grid.dx:.2g}°" if grid.projection.is_geographic else f"{grid.dx:.0f} m"
    return RasterPlacement(
        grid, lookup, f"the grid is {kind}; its cells' edges are drawn to {step}"
    )


def _centres(grid: RegularGrid) -> tuple[np.ndarray, np.ndarray]:
    return grid.x0 + grid.dx * np.arange(grid.nx), grid.y0 + grid.dy * np.arange(grid.ny)[:, None]


def _between_edges(grid: RegularGrid, columns: np.ndarray, rows: np.ndarray) -> np.ndarray:
    x, y = _centres(grid)
    return np.asarray((np.digitize(y, rows) - 1) * (columns.size - 1) + np.digitize(x, columns) - 1)


def _through_affine(grid: RegularGrid, matrix: np.ndarray, nx: int, ny: int) -> np.ndarray:
    x, y = _centres(grid)
    u, v = (a * x + b * y + c for a, b, c in np.linalg.inv([*matrix, [0, 0, 1]])[:2])
    return replace(grid, nx=nx, ny=ny).index(u, v)


def _nearest(grid: RegularGrid, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """A ring of made-up cells round the stored ones claims all that lies outside them."""
    from scipy.spatial import KDTree

    points = np.stack([np.pad(each, 1, "reflect", reflect_type="odd") for each in (x, y)], -1)
    owners = np.pad(np.arange(x.size).reshape(x.shape), 1, constant_values=-1)
    reach = max(np.linalg.norm(np.diff(points, axis=n), axis=-1).max() for n in (0, 1))
    wanted = np.stack(np.broadcast_arrays(*_centres(grid)), -1)
    tree = KDTree(points.reshape(-1, 2), balanced_tree=False)
    nearest = tree.query(wanted, distance_upper_bound=reach)[1]
    return np.asarray(np.append(owners, -1).take(nearest))
