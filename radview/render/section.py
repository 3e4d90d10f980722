"""Vertical planes: an RHI, or a cut through volumes along a line."""

import math
from abc import ABC, abstractmethod
from dataclasses import replace

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.geo import beam
from radview.geo.projection import Points
from radview.i18n import tr
from radview.model.cells import Cells, State
from radview.model.field import GridField, Sweep, VolumeField
from radview.model.quantity import Quantity
from radview.products.cappi import curtain, pooled_curtain
from radview.products.levels import cut_through, nearest_level
from radview.products.rays import gate_at_slant, gate_ranges, ray_angles, wedges_of
from radview.products.rhi import RhiColumn, require_rhi, rhi_cells, rhi_extent
from radview.products.stack import stacked_sweeps
from radview.products.sweeps import site_of
from radview.render import radar_details as say
from radview.render.surfaces.mosaic import Rule, check_combinable, combine
from radview.render.surfaces.polar import PolarSurface
from radview.render.surfaces.pooling import Ranking, in_rank_order, pool
from radview.render.surfaces.surface import Detail

# Above all but the tallest storms, in metres.
_USUAL_TOP = 18_000.0
_GRID_STEP = 250.0  # metres: half the cell of the finest grids that have heights
_KNOTS = 65
_MOST_PARTS = 33  # that a pixel is divided into, each way

Place = tuple[float, float]  # longitude and latitude


@frozen
class SectionWindow:
    """Distance along the ground by height above sea level. Pixels need not be square."""

    left_m: float
    right_m: float
    bottom_m: float
    top_m: float
    width: int
    height: int

    def distances(self) -> np.ndarray:
        """Of the centres of the columns."""
        return self.left_m + (np.arange(self.width) + 0.5) / self.width * (
            self.right_m - self.left_m
        )

    def heights(self) -> np.ndarray:
        """Of the centres of the rows, from the top."""
        return self.top_m - (np.arange(self.height) + 0.5) / self.height * (
            self.top_m - self.bottom_m
        )

    @property
    def pixel_size(self) -> tuple[float, float]:
        return (self.right_m - self.left_m) / self.width, (self.top_m - self.bottom_m) / self.height

    def pixel(self, column: int, row: int) -> "SectionWindow":
        wide, tall = self.pixel_size
        left, top = self.left_m + column * wide, self.top_m - row * tall
        return SectionWindow(left, left + wide, top - tall, top, 1, 1)

    def divided(self, wide: float, tall: float = math.inf) -> "SectionWindow":
        """With each pixel cut into parts no larger than that, one of them at its centre."""
        shares = np.divide(self.pixel_size, (wide, tall))
        across, down = (min(math.ceil(share) | 1, _MOST_PARTS) for share in shares)
        return replace(self, width=self.width * across, height=self.height * down)


class Section(ABC):
    """Cheap to make. `sample`, `at` and `details` may decode data: not for the GUI thread."""

    @property
    @abstractmethod
    def quantity(self) -> Quantity: ...

    @abstractmethod
    def extent(self) -> tuple[float, float, float]:
        """Left, right and top of a window that shows the weather, in metres."""

    @abstractmethod
    def details(self, distance_m: float, height_m: float) -> list[Detail]:
        """What the readout adds at a point."""

    @abstractmethod
    def _cells(self, distances: np.ndarray, heights: np.ndarray) -> Cells:
        """A row for each height and a column for each distance."""

    @abstractmethod
    def _course(self) -> tuple[float, float, float]:
        """Longitude, latitude and azimuth at distance 0."""

    @abstractmethod
    def _pooled(self, window: SectionWindow, ranking: Ranking) -> Cells:
        """The strongest cell that each pixel covers."""

    def sample(self, window: SectionWindow, ranking: Ranking | None = None) -> Cells:
        """As on the map, a ranking keeps cores that are smaller than a pixel."""
        if ranking:
            return self._pooled(window, ranking)
        return self._cells(window.distances(), window.heights())

    def strongest_in(self, pixel: SectionWindow, ranking: Ranking) -> tuple[float, float]:
        """The distance and height of a pixel's strongest gate; its centre if none is stronger."""
        parts = replace(pixel, width=_MOST_PARTS, height=_MOST_PARTS)
        cells, middle = self.sample(parts), _MOST_PARTS // 2
        strength = ranking.strength(cells.coding)[cells.codes]
        row, column = divmod(int(strength.argmax()), _MOST_PARTS)
        if strength[row, column] == strength[middle, middle]:
            row = column = middle
        return float(parts.distances()[column]), float(parts.heights()[row])

    def at(self, distance_m: float, height_m: float) -> Cells:
        """The one cell at exactly this point."""
        cells = self._cells(np.array([distance_m], float), np.array([height_m], float))
        return Cells(cells.codes.reshape(()), cells.coding)

    def lonlat(self, distance_m: float) -> Place:
        lon, lat = beam.from_polar(*self._course(), distance_m)
        return float(lon), float(lat)

    def distance_of(self, lon: float, lat: float) -> tuple[float, float]:
        """How far along the line a place is, and how far from it on either side."""
        start_lon, start_lat, heading = self._course()
        azimuth, ground = map(float, beam.to_polar(start_lon, start_lat, lon, lat))
        turn, arc = math.radians(azimuth - heading), ground / beam.EARTH_RADIUS
        along = math.atan2(math.sin(arc) * math.cos(turn), math.cos(arc))
        off = math.asin(math.sin(arc) * math.sin(turn))
        return along * beam.EARTH_RADIUS, abs(off) * beam.EARTH_RADIUS


@frozen
class RhiSection(Section):
    """Distances run from the radar along the RHI's azimuth, and are negative beyond the zenith."""

    field: VolumeField
    sweep: Sweep
    others: tuple[VolumeField, ...] = ()

    def __post_init__(self) -> None:
        site_of(self.field)
        require_rhi(self.sweep)

    @property
    def quantity(self) -> Quantity:
        return self.field.quantity

    def extent(self) -> tuple[float, float, float]:
        left, right, top = rhi_extent(self.sweep, site_of(self.field).height)
        return left, max(right, left + 1000), min(max(top, 1000), _USUAL_TOP)

    def details(self, distance_m: float, height_m: float) -> list[Detail]:
        site = site_of(self.field)
        slant, elevation = beam.aim_at(distance_m, height_m, site.height)
        moments = say.other_moments(
            self.field, self.sweep, self.others, lambda _, twin: rhi_cells(twin, slant, elevation)
        )
        azimuth = self.sweep.fixed_angle + (180 if distance_m < 0 else 0)
        aim = say.aim_details(site, azimuth, float(slant), float(elevation))
        return [*aim, *say.sweep_details(self.sweep), *moments]

    def _cells(self, distances: np.ndarray, heights: np.ndarray) -> Cells:
        antenna = site_of(self.field).height
        return rhi_cells(self.sweep, *beam.aim_at(distances, heights[:, None], antenna))

    def _pooled(self, window: SectionWindow, ranking: Ranking) -> Cells:
        sweep, antenna, (wide, tall) = self.sweep, site_of(self.field).height, window.pixel_size
        ranked = in_rank_order(sweep.cells().with_no_data_code(), ranking)
        slant, elevation = beam.aim_at(window.distances(), window.heights()[:, None], antenna)
        rays, gates = wedges_of(sweep).ray_at(elevation), gate_at_slant(sweep, slant)
        # Along each ray, every gate takes the strongest of those whose centres share its pixel.
        angles = np.nan_to_num(np.radians(ray_angles(sweep)))[:, None]
        across, up = np.abs(np.cos(angles)), np.abs(np.sin(angles))
        depth = (across * wide + up * tall) / sweep.gate_length
        spread = ranked.codes.copy()
        for step in range(1, min(math.ceil(depth.max() / 2) + 1, sweep.gates)):
            far = depth > 2 * step - 1
            np.maximum(spread[:, step:], ranked.codes[:, :-step], out=spread[:, step:], where=far)
            np.maximum(spread[:, :-step], ranked.codes[:, step:], out=spread[:, :-step], where=far)
        index = np.where((rays < 0) | (gates < 0), -1, rays * sweep.gates + gates)
        cells = Cells(spread, ranked.coding).pick(index)
        # Near the radar, whole rays pass between the pixels' centres.
        thin = (up * wide + across * tall) / math.radians(wedges_of(sweep).step)
        ranges = gate_ranges(sweep, np.arange(sweep.gates))
        near = ranked.codes[:, : np.searchsorted(ranges, thin.max())]
        valued = ranked.coding.states[near] == State.VALUE
        ray, gate = np.nonzero(valued & (ranges[: near.shape[1]] < thin))
        ground, height = beam.along_beam(ranges[gate], ray_angles(sweep)[ray], antenna)
        _stamp(
            cells.codes,
            (window.top_m - height) / tall,
            (ground - window.left_m) / wide,
            near[ray, gate],
        )
        return cells

    def _course(self) -> tuple[float, float, float]:
        site = site_of(self.field)
        return site.lon, site.lat, self.sweep.fixed_angle


def _stamp(onto: np.ndarray, rows: np.ndarray, columns: np.ndarray, codes: np.ndarray) -> None:
    """Raise the pixels that hold some points to those points' codes."""
    inside = (rows >= 0) & (rows < onto.shape[0]) & (columns >= 0) & (columns < onto.shape[1])
    np.maximum.at(onto, (rows[inside].astype(int), columns[inside].astype(int)), codes[inside])


class SectionAlongLine(Section):
    """Along the geodesic from `start` to `end`, and on beyond them in a wider window."""

    start: Place
    end: Place

    def extent(self) -> tuple[float, float, float]:
        return 0.0, max(float(beam.to_polar(*self.start, *self.end)[1]), 1.0), _USUAL_TOP

    def _course(self) -> tuple[float, float, float]:
        return *self.start, float(beam.to_polar(*self.start, *self.end)[0])


@frozen
class GridSection(SectionAlongLine):
    """Through a grid's heights, which are given from the ground up."""

    levels: tuple[GridField, ...]
    start: Place
    end: Place

    def __post_init__(self) -> None:
        if any(level.grid != self.levels[0].grid for level in self.levels):
            raise ChoiceError(tr("the levels are not all on one grid"))

    @property
    def quantity(self) -> Quantity:
        return self.levels[0].quantity

    def details(self, distance_m: float, height_m: float) -> list[Detail]:
        if (number := nearest_level(self.levels, np.array(height_m)).item()) < 0:
            return []
        level = self.levels[number].level
        return [Detail("level", level, f"{tr('Level')} {level}")]

    def _cells(self, distances: np.ndarray, heights: np.ndarray) -> Cells:
        return cut_through(self.levels, *beam.from_polar(*self._course(), distances), heights)

    def _pooled(self, window: SectionWindow, ranking: Ranking) -> Cells:
        thinnest = np.diff([level.altitude or 0 for level in self.levels]).min()
        fine = window.divided(_GRID_STEP, max(thinnest, 1))
        parts = fine.height // window.height, fine.width // window.width
        return pool(self.sample(fine), *parts, ranking)


@frozen
class LineSection(SectionAlongLine):
    """Through one radar's volume, or a mosaic's."""

    fields: tuple[VolumeField, ...]
    start: Place
    end: Place
    others: tuple[VolumeField, ...] = ()
    rule: Rule = "max"

    def __post_init__(self) -> None:
        check_combinable([field.quantity for field in self.fields], self.rule)
        if not self._volumes():
            raise ChoiceError(tr("A cross-section needs PPI sweeps from a known position."))

    @property
    def quantity(self) -> Quantity:
        return self.fields[0].quantity

    def details(self, distance_m: float, height_m: float) -> list[Detail]:
        heights, distances = np.array([height_m], float), np.array([distance_m], float)
        cell, source = self._combined(distances, heights)
        if len(self.fields) > 1 and cell.states().item() == State.NO_DATA:
            return []
        field = self._volumes()[source.item()]
        site = site_of(field)
        azimuth, ground = self._polar(field, distances)
        slant, elevation = beam.aim_at(ground.item(), height_m, site.height)
        moments = [
            say.moment_detail(other, curtain(other, azimuth, ground, heights))
            for other in self.others
            if other is not field and other.site == site and _is_volume(other)
        ]
        radar = [say.radar_detail(site)] if len(self.fields) > 1 else []
        aim = say.aim_details(site, azimuth.item(), float(slant), float(elevation))
        return [*radar, *aim, *moments]

    def _cells(self, distances: np.ndarray, heights: np.ndarray) -> Cells:
        return self._combined(distances, heights)[0]

    def _pooled(self, window: SectionWindow, ranking: Ranking) -> Cells:
        volumes = self._volumes()
        gate = min(sweep.gate_length for field in volumes for sweep in stacked_sweeps(field))
        distances = window.divided(gate / 2).distances().reshape(window.width, -1)
        edges = np.linspace(window.top_m, window.bottom_m, window.height + 1)
        places = [(field, *self._polar_between_knots(field, distances)) for field in volumes]
        parts = [pooled_curtain(*place, edges, ranking.strength) for place in places]
        grounds = [ground.mean(axis=1) for *_, ground in places]
        return combine(parts, lambda: grounds, self.quantity, self.rule)[0]

    def _combined(self, distances: np.ndarray, heights: np.ndarray) -> tuple[Cells, np.ndarray]:
        places = [(field, *self._polar(field, distances)) for field in self._volumes()]
        parts = [curtain(*place, heights) for place in places]
        return combine(parts, lambda: [ground for *_, ground in places], self.quantity, self.rule)

    def _volumes(self) -> list[VolumeField]:
        return [field for field in self.fields if _is_volume(field)]

    def _polar(self, field: VolumeField, distances: np.ndarray) -> Points:
        site = site_of(field)
        return beam.to_polar(site.lon, site.lat, *beam.from_polar(*self._course(), distances))

    def _polar_between_knots(self, field: VolumeField, distances: np.ndarray) -> Points:
        """Geodesics are slow, and on a map centred on the radar the line is all but straight."""
        knots = np.linspace(distances.min(), distances.max(), _KNOTS)
        azimuths, ranges = self._polar(field, knots)
        places = np.interp(distances, knots, ranges * np.exp(1j * np.radians(azimuths)))
        return np.angle(places, deg=True) % 360, np.abs(places)


def _is_volume(field: VolumeField) -> bool:
    return not field.problem and bool(stacked_sweeps(field))


class RhiStrip(PolarSurface):
    """An RHI on the map: its column maximum, along its azimuth and as wide as its beam."""

    product: RhiColumn

    def __init__(self, field: VolumeField, sweep: Sweep) -> None:
        super().__init__(RhiColumn(field, sweep))

    def details(self, lon: float, lat: float) -> list[Detail]:
        """Where in the column the gate that is shown lies."""
        azimuth, ground = map(float, self.polar(lon, lat))
        gate = self.product.gate_at(azimuth, ground)
        return say.aim_details(self.product.site, azimuth, *gate) if gate else []
