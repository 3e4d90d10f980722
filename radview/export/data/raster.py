"""A layer on a regular grid with north at the top, as GeoTIFF and NetCDF hold it."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from radview.errors import ChoiceError, LimitError
from radview.export.progress import Progress, counted, unwatched
from radview.frozen import frozen
from radview.geo.projection import GEOGRAPHIC, Points, Projection
from radview.geo.view import View
from radview.i18n import tr
from radview.model.cells import Cells
from radview.model.grid import RegularGrid
from radview.model.polar_grid import PolarGrid
from radview.model.row_grid import RowGrid
from radview.render.drawing import Drawing
from radview.render.surfaces.grid import GridSurface
from radview.render.surfaces.mosaic import GridMosaicSurface, MosaicSurface
from radview.render.surfaces.polar import PolarSurface
from radview.render.surfaces.surface import Surface

MOST_CELLS = 200_000_000
# The most cells across, unless the user chooses the resolution. A mosaic's cells cost far more.
_RADAR_SIDE, _MOSAIC_SIDE = 4000, 2000
_STRIP = 2**17  # cells at a time
_METRES_PER_DEGREE = 111_195.0


@frozen
class Raster:
    values: np.ndarray  # float32 in display units; NaN wherever the state is not VALUE
    states: np.ndarray


def grid_for(drawings: Sequence[Drawing], resolution: float | None = None) -> RegularGrid:
    """One grid for these frames of a layer. `resolution` is in metres. Decodes nothing."""
    surfaces = [surface_of(drawing) for drawing in drawings]
    first = surfaces[0]
    # A mosaic may have only one radar in its first frame.
    if not isinstance(first, GridSurface) or any(
        type(each) is not type(first) for each in surfaces
    ):
        grid = _round_radars(surfaces, resolution)
    elif len({each.grid for each in surfaces if isinstance(each, GridSurface)}) > 1:
        raise ChoiceError(tr("The frames are on different grids, so they cannot share a file."))
    else:
        grid = _of_grid(first, resolution)
    if grid.nx * grid.ny > MOST_CELLS:
        cause = f"{grid.nx:,} × {grid.ny:,} cells are too many; choose a coarser resolution"
        raise LimitError(drawings[0].datasets[0].source.label, cause)
    return grid


def raster_of(drawing: Drawing, grid: RegularGrid, progress: Progress = unwatched) -> Raster:
    """Each cell holds what `probe` gives at its centre."""
    surface, shape = surface_of(drawing), (grid.ny, grid.nx)
    raster = Raster(np.empty(shape, np.float32), np.empty(shape, np.uint8))
    (x, y), height = centres(grid), max(1, _STRIP // grid.nx)
    for top in counted(range(0, grid.ny, height), progress):
        rows = slice(top, top + height)
        cells = _cells_at(surface, grid.projection, x, y[rows, None])
        raster.values[rows] = surface.quantity.to_display(cells.values())
        raster.states[rows] = cells.states()
    return raster


def centres(grid: RegularGrid) -> tuple[np.ndarray, np.ndarray]:
    return grid.x0 + grid.dx * np.arange(grid.nx), grid.y0 + grid.dy * np.arange(grid.ny)


def surface_of(drawing: Drawing) -> Surface:
    if drawing.surface is None:
        raise ChoiceError(f"{drawing.title}: {'; '.join(drawing.notes)}")
    return drawing.surface


def _cells_at(surface: Surface, projection: Projection, x: np.ndarray, y: np.ndarray) -> Cells:
    """On the data's own map there is no need to go through longitude and latitude."""
    if isinstance(surface, PolarSurface) and projection == surface.own_projection():
        return surface.product.at(np.degrees(np.arctan2(x, y)) % 360, np.hypot(x, y))
    if isinstance(surface, GridSurface):
        own = surface.grid
        if isinstance(own, RegularGrid) and own.projection == projection:
            u, v = (x - own.x0) / own.dx + 0.5, (y - own.y0) / own.dy + 0.5
            u = u % (360 / abs(own.dx)) if projection.is_geographic else u
            return surface.field.cells().pick(own.index(u, v))
    return surface.at(*projection.inverse(*np.broadcast_arrays(x, y)))


def _of_grid(surface: GridSurface, resolution: float | None) -> RegularGrid:
    own = surface.grid.frame if isinstance(surface.grid, RowGrid | PolarGrid) else surface.grid
    assert isinstance(own, RegularGrid)
    if own.projection.kind == "ob_tran":
        # GeoTIFF has no rotated poles. At half the spacing no cell is lost in the turning.
        return _unrotated(own, resolution or min(abs(own.dx), abs(own.dy)) / 2)
    grid = _north_up(own)
    if resolution:
        degrees = grid.projection.is_geographic
        grid = _respaced(grid, resolution / (_METRES_PER_DEGREE if degrees else 1))
    return _within_180(grid) if grid.projection.is_geographic else grid


def _north_up(grid: RegularGrid) -> RegularGrid:
    x, y = centres(grid)
    return replace(grid, x0=float(x.min()), y0=float(y.max()), dx=abs(grid.dx), dy=-abs(grid.dy))


def _respaced(grid: RegularGrid, step: float) -> RegularGrid:
    left, top = grid.x0 - grid.dx / 2, grid.y0 - grid.dy / 2
    box = left, top + grid.dy * grid.ny, left + grid.dx * grid.nx, top
    return _covering(grid.projection, box, step)


def _within_180(grid: RegularGrid) -> RegularGrid:
    """The same cells, at the longitudes where a GIS looks for them."""
    if math.isclose(grid.nx * grid.dx, 360, rel_tol=1e-9):
        return replace(grid, x0=(grid.x0 + 180) % grid.dx - 180)
    return replace(grid, x0=grid.x0 - 360) if grid.x0 >= 180 else grid


def _unrotated(own: RegularGrid, metres: float) -> RegularGrid:
    columns, rows = (np.linspace(-0.5, count - 0.5, 400) for count in (own.nx, own.ny))
    lon, lat = (each.ravel() for each in own.lonlat(*np.meshgrid(columns, rows)))
    middle = View.fitting(GEOGRAPHIC, lon, lat, (1, 1)).centre()[0]
    lon = (lon - middle + 180) % 360 - 180 + middle
    box = np.nanmin(lon), np.nanmin(lat), np.nanmax(lon), np.nanmax(lat)
    return _covering(GEOGRAPHIC, box, metres / _METRES_PER_DEGREE)


def _round_radars(surfaces: Sequence[Surface], resolution: float | None) -> RegularGrid:
    projection = surfaces[-1].own_projection()
    radars = [radar for surface in surfaces for radar in _radars_of(surface)]
    x, y = projection.forward(*np.concatenate([_edge(radar) for radar in radars], axis=1))
    gate = min(map(_spacing, radars))
    side = _RADAR_SIDE if len(radars) == len(surfaces) else _MOSAIC_SIDE
    step = resolution or gate * math.ceil(max(np.ptp(x), np.ptp(y)) / gate / side)
    low, high = np.floor(np.min([x, y], axis=1) / step), np.ceil(np.max([x, y], axis=1) / step)
    return _covering(projection, (*(low * step), *(high * step)), step)


def _radars_of(surface: Surface) -> tuple[Surface, ...]:
    if isinstance(surface, MosaicSurface | GridMosaicSurface):
        return surface.surfaces
    return (surface,)


def _edge(radar: Surface) -> Points:
    """A sweep's longest ray may pass its outline, which is known without unpacking it."""
    if isinstance(radar, PolarSurface):
        return radar.circle(radar.product.max_range)
    return radar.outline()


def _spacing(radar: Surface) -> float:
    """Of its gates or cells, in metres."""
    if isinstance(radar, PolarSurface):
        return min(sweep.gate_length for sweep in radar.product.sweeps)
    assert isinstance(radar, GridSurface)
    own = radar.grid.frame if isinstance(radar.grid, PolarGrid) else radar.grid
    assert isinstance(own, RegularGrid)
    return abs(own.dx)


def _covering(projection: Projection, box: tuple[float, ...], step: float) -> RegularGrid:
    """Square cells over left, bottom, right and top."""
    left, bottom, right, top = map(float, box)
    nx, ny = (max(1, math.ceil(side / step - 1e-6)) for side in (right - left, top - bottom))
    return RegularGrid(projection, left + step / 2, top - step / 2, step, -step, nx, ny)
