"""The storm cells of one frame: patches of strong echo, parted where they have several cores."""

import math
from collections.abc import Iterator
from functools import partial
from typing import cast

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.geo import beam
from radview.geo.projection import Points, radar_centred
from radview.i18n import tr
from radview.model.field import Field, GridField, VolumeField
from radview.model.grid import RegularGrid
from radview.model.memo import MEMO
from radview.products.column import ColumnMaximum, EchoTop, Vil
from radview.products.nowcast import frames
from radview.products.nowcast.rasters import blurred, pooled, rate_of
from radview.products.rain import ZR
from radview.products.sweeps import site_of

_LEAST_KM2 = 10.0
_CORE_DB = 6.0  # by which a core must stand above its saddle, to be a cell of its own
_STEP_DB = 2.0
_SMOOTHING_KM = 1.5
_MESH_KM = 4.0
_RADAR_KM = 460  # the same for every volume, so that a change of scan breaks no track
_EIGHT_WAYS = np.ones((3, 3), bool)


@frozen
class Strength:
    peak: float  # in the field's display units
    top_km: float | None = None  # these need a volume
    vil: float | None = None
    is_topped: bool = False  # the echo reaches the highest beam, so top and VIL may be more


@frozen(eq=False)
class Footprint:
    """One cell at one time. Rows and columns are those of the working cells."""

    pixels: np.ndarray  # a row of rows, and one of columns
    centre: np.ndarray  # row and column, weighted by the rain above the threshold
    water: float  # the sum of those weights
    area_km2: float
    peak_dbz: float
    strength: Strength


@frozen(eq=False)
class Survey:
    """All that tracking needs of a frame, which is far less than the frame."""

    grid: RegularGrid
    factor: int  # cells of the grid to a working cell, along a side
    km: float  # the width of a working cell
    footprints: tuple[Footprint, ...]  # the strongest first
    coarse: np.ndarray  # the rain, for the motion field
    coarser: int  # working cells to one of those

    @property
    def nbytes(self) -> int:
        return self.coarse.nbytes + sum(each.pixels.nbytes + 500 for each in self.footprints)

    def lonlat(self, rows: np.ndarray, columns: np.ndarray) -> Points:
        return _lonlat(self.grid, self.factor, rows, columns)


def survey_of(field: Field, threshold_dbz: float) -> Survey:
    """Decodes, the first time. Raises `RadviewError`."""
    make = partial(_survey, field, threshold_dbz)
    return MEMO.get(field, ("storm survey", threshold_dbz), make, keep=2, lasting=True)


def _survey(field: Field, threshold_dbz: float) -> Survey:
    grid, zr = _grid_of(field), ZR()
    factor, km = frames.working_cells(grid)
    rain, least = frames.rain_of(field, grid, whole_column=True), zr.rate(threshold_dbz)
    rate = rate_of(rain) * (rain[1] >= 0.5)
    found = list(_patches(rate, least * (1 - 1e-4), km))
    if not found:
        strengths = []
    elif isinstance(field, VolumeField):
        strengths = _of_volume(field, found, threshold_dbz)
    else:
        strengths = _of_grid(cast(GridField, field), found, factor)
    footprints = []
    for pixels, strength in zip(found, strengths, strict=True):
        weights = rate[tuple(pixels)].astype(float) - 0.9 * least
        centre = pixels @ weights / weights.sum()
        area = pixels.shape[1] * _area_at(grid, factor, centre)
        dbz = float(_dbz(np.array(frames.as_rate(strength.peak, field, zr))))
        footprints.append(Footprint(pixels, centre, float(weights.sum()), area, dbz, strength))
    footprints.sort(key=lambda each: (-each.peak_dbz, -each.water))
    coarser = max(1, min(round(_MESH_KM / km), min(rate.shape) // 16))
    return Survey(grid, factor, km, tuple(footprints), pooled(rain, coarser), coarser)


def _grid_of(field: Field) -> RegularGrid:
    if field.problem:
        raise ChoiceError(tr(field.problem))
    if not frames.alike(field, field):
        raise ChoiceError(tr("storm cells need reflectivity or rain, on a regular grid or in PPIs"))
    if not isinstance(field, VolumeField):
        return frames.grid_of(field, whole_column=True)
    site, out, side = site_of(field), _RADAR_KM * 1000, 2 * _RADAR_KM + 1
    return RegularGrid(radar_centred(site.lon, site.lat), -out, out, 1000, -1000, side, side)


def _patches(rate: np.ndarray, least: float, km: float) -> Iterator[np.ndarray]:
    from scipy import ndimage

    labels, fewest = ndimage.label(rate >= least, _EIGHT_WAYS)[0], max(2, _LEAST_KM2 / km**2)
    for number, box in enumerate(ndimage.find_objects(labels), 1):
        if (inside := labels[box] == number).sum() < fewest:
            continue
        smooth = blurred(np.stack([rate[box] * inside, inside], dtype="f4"), _SMOOTHING_KM / km)
        cores = _cores(np.where(inside, _dbz(rate_of(smooth)), -np.inf), fewest)
        owners = np.zeros(inside.shape, np.intp)
        if len(cores) > 1:
            for owner, core in enumerate(cores, 1):
                owners[tuple(core)] = owner
            nearest = ndimage.distance_transform_edt(owners == 0, None, False, True)
            owners = owners[tuple(nearest)]
        pixels, owned = np.array(inside.nonzero(), np.int32), owners[inside]
        pixels += np.array([[box[0].start], [box[1].start]], np.int32)
        yield from (pixels[:, owned == owner] for owner in np.unique(owned))


def _cores(dbz: np.ndarray, fewest: float) -> list[np.ndarray]:
    """The pixels of each, found by raising the threshold until the patch falls apart."""
    from scipy import ndimage

    inside = np.isfinite(dbz)
    levels = np.arange(dbz[inside].min(), dbz.max() - _CORE_DB, _STEP_DB)
    for level in levels[1:] if inside.sum() >= 2 * fewest else ():
        labels = ndimage.label(dbz >= level, _EIGHT_WAYS)[0]
        sizes = np.bincount(labels.ravel())
        strong = [n for n in np.unique(labels[dbz >= level + _CORE_DB]) if sizes[n] >= fewest]
        if len(strong) > 1:
            boxes = ndimage.find_objects(labels)
            return [
                core + np.array([[box[0].start], [box[1].start]])
                for n, box in ((n, boxes[n - 1]) for n in strong)
                for core in _cores(np.where(labels[box] == n, dbz[box], -np.inf), fewest)
            ]
    return [np.array(inside.nonzero())]


def _of_grid(field: GridField, patches: list[np.ndarray], factor: int) -> list[Strength]:
    """From the file's own cells, since the working ones are means."""
    cells, within, strengths = field.cells(), np.arange(factor), []
    for rows, columns in patches:
        down = np.minimum(rows[:, None] * factor + within, cells.codes.shape[0] - 1)
        along = np.minimum(columns[:, None] * factor + within, cells.codes.shape[1] - 1)
        values = cells.coding.values.take(cells.codes[down[:, :, None], along[:, None, :]])
        strengths.append(Strength(float(np.nanmax(field.quantity.to_display(values)))))
    return strengths


def _of_volume(field: VolumeField, patches: list[np.ndarray], least_dbz: float) -> list[Strength]:
    """From every strong gate, since the working cells pass over some."""
    product, owners = ColumnMaximum(field), np.full((2 * _RADAR_KM + 1,) * 2, -1)
    for number, pixels in enumerate(patches):
        owners[tuple(pixels)] = number
    lattice = product.compact_lattice()
    dbz = field.quantity.to_display(product.outer(lattice.azimuths, lattice.ranges).values())
    rays, rings = (dbz >= least_dbz).nonzero()
    north, east = (_RADAR_KM - np.hstack(patches)) * np.array([[1e3], [-1e3]])
    # The working cells' own places too, so that no patch is left without a gate.
    azimuths = np.append(lattice.azimuths[rays], np.degrees(np.arctan2(east, north)) % 360)
    ranges = np.append(lattice.ranges[rings], np.hypot(east, north))
    way = np.exp(1j * np.radians(azimuths)) * ranges / 1000
    index = np.rint([_RADAR_KM - way.real, _RADAR_KM + way.imag]).astype(np.intp)
    owned = owners[tuple(index.clip(0, 2 * _RADAR_KM))]
    places, owned = np.stack([azimuths, ranges])[:, owned >= 0], owned[owned >= 0]

    def greatest(values: np.ndarray) -> list[tuple[float | None, int]]:
        """Of each patch, with its position among the places."""
        order = np.lexsort((np.nan_to_num(values, nan=-np.inf), owned))
        last = order[np.cumsum(np.bincount(owned)) - 1]
        return [(None if math.isnan(values[n]) else float(values[n]), n) for n in last]

    peaks = greatest(field.quantity.to_display(product.at(*places).values()))
    if len(product.sweeps) < 2:
        return [Strength(peak or least_dbz) for peak, _ in peaks]
    echo_top = EchoTop(field)
    tops, vils = (greatest(each.at(*places).values()) for each in (echo_top, Vil(field)))
    return [
        Strength(peak or least_dbz, top, vil, echo_top.is_lower_bound(*places[:, highest]))
        for (peak, _), (top, highest), (vil, _) in zip(peaks, tops, vils, strict=True)
    ]


def _lonlat(grid: RegularGrid, factor: int, rows: np.ndarray, columns: np.ndarray) -> Points:
    return grid.lonlat((columns + 0.5) * factor - 0.5, (rows + 0.5) * factor - 0.5)


def _area_at(grid: RegularGrid, factor: int, centre: np.ndarray) -> float:
    """Of a working cell in km², which differs across most maps."""
    lon, lat = _lonlat(grid, factor, *(centre[:, None] + np.array([[0, 1, 0], [0, 0, 1]])))
    azimuths, sides = beam.to_polar(lon[0], lat[0], lon[1:], lat[1:])
    return float(np.prod(sides) * abs(np.sin(np.radians(azimuths[0] - azimuths[1])))) / 1e6


def _dbz(rate: np.ndarray) -> np.ndarray:
    return cast(np.ndarray, 10 * np.log10(ZR.a * np.maximum(rate, 1e-3) ** ZR.b))
