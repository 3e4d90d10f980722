"""A product of one radar, on the map."""

import math

import numpy as np

from radview.frozen import frozen
from radview.geo import beam
from radview.geo.projection import Points, Projection, radar_centred
from radview.geo.view import View
from radview.model.cells import Cells, State
from radview.model.field import VolumeField
from radview.model.quantity import Quantity
from radview.products.column import ColumnProduct
from radview.products.polar import PolarLattice, PolarProduct
from radview.products.ppi import Ppi
from radview.products.table import readout_lines
from radview.render import radar_details
from radview.render.surfaces.polar_pixels import PolarPixels, pixel_radius, polar_pixels
from radview.render.surfaces.polar_table import PolarTable
from radview.render.surfaces.pooling import Ranking
from radview.render.surfaces.surface import Detail, Sampled, Surface

# Once gates are this many pixel radii long (some eight pixels), each pixel shows the one under it.
_PLAIN_GATE = 11
# Sweeps whose rays and gates do not line up cut a view into a great many cells. Beyond this many,
# those narrower than `_SLIVER` pixel radii (some two pixels) join their neighbours.
_EXACT_BUDGET = 1_000_000
_SLIVER = 3


@frozen
class _Part:
    """The sector of a product that is in view."""

    sector: tuple[float, float, float, float]
    sliver: float  # metres; 0 keeps every edge

    def of(self, product: PolarProduct) -> PolarLattice:
        lattice = product.exact_lattice().within(*self.sector)
        if not self.sliver:
            return lattice
        degrees = min(math.degrees(self.sliver / lattice.edges[-1]), product.ray_width / 3)
        return lattice.thinned(degrees, self.sliver)


@frozen
class PolarSurface(Surface):
    product: PolarProduct
    others: tuple[VolumeField, ...] = ()  # the moments that a PPI's readout adds

    @property
    def quantity(self) -> Quantity:  # type: ignore[override]
        return self.product.quantity

    def at(self, lon: np.ndarray, lat: np.ndarray) -> Cells:
        return self.product.at(*self.polar(lon, lat))

    def sample(self, view: View, ranking: Ranking | None) -> Sampled:
        pixels, radius = self.pixels(view), self._radius(view)
        if self.product.gate_depth > _PLAIN_GATE * radius:
            ranking = None
        part = self._part(pixels, radius)
        table = self._pooled(part, ranking, radius) if ranking else self._table(part)
        codes = pixels.look_up(table.lattice, table.cells.codes, table.cells.no_data_code())
        cells = Cells(codes, table.cells.coding)

        def origin(column: int, row: int) -> tuple[float, float]:
            lon, lat = map(float, view.to_lonlat(column + 0.5, row + 0.5))
            shown = Cells(codes[row, column], cells.coding)
            return self._source(shown, lon, lat, part, radius)

        return Sampled(cells, origin, pooled=ranking is not None)

    def outline(self) -> Points:
        return self.circle(self.product.listed_range)

    def circle(self, ground: float) -> Points:
        site = self.product.site
        return beam.from_polar(site.lon, site.lat, np.linspace(0, 360, 181), ground)

    def own_projection(self) -> Projection:
        return radar_centred(self.product.site.lon, self.product.site.lat)

    def details(self, lon: float, lat: float) -> list[Detail]:
        azimuth, ground = map(float, self.polar(lon, lat))
        if not ground <= self.product.max_range:
            return []
        bearing = radar_details.azimuth_detail(azimuth)
        if isinstance(self.product, Ppi):
            return [bearing, *self._gate_details(self.product, azimuth, ground)]
        details = [bearing, radar_details.ground_detail(ground)]
        if isinstance(self.product, ColumnProduct):
            return radar_details.column_details(self.product, azimuth, ground) + details
        return details

    def polar(self, lon: np.ndarray | float, lat: np.ndarray | float) -> Points:
        """Azimuth and ground range of places."""
        return beam.to_polar(self.product.site.lon, self.product.site.lat, lon, lat)

    def pixels(self, view: View) -> PolarPixels:
        return polar_pixels(view, self.product.site, self._reach() + 3 * self._radius(view))

    def _reach(self) -> float:
        """The same for every tilt and product, so that they share their pixels."""
        listed = [sweep.listed_range for sweep in self.product.field.sweeps]
        return max(*listed, *(sweep.max_range for sweep in self.product.sweeps))

    def _radius(self, view: View) -> float:
        """Of a pixel, rounded up so that slight zooms share a pooled table."""
        radius = pixel_radius(view, self.product.site, self._reach())
        return 2 ** (math.ceil(8 * math.log2(radius)) / 8)

    def _part(self, pixels: PolarPixels, radius: float) -> _Part | None:
        """What to work out for this view alone, where the compact lattice would be too coarse."""
        if len(self.product.sweeps) == 1 or self.product.gate_depth < radius:
            return None
        sector, sliver = pixels.sector(), _SLIVER * radius
        if self.product.exact_lattice().within(*sector).size <= _EXACT_BUDGET:
            return _Part(sector, 0)
        return _Part(sector, sliver) if self.product.gate_depth >= 3 * sliver else None

    def _table(self, part: _Part | None) -> PolarTable:
        product = self.product

        def make() -> PolarTable:
            return PolarTable.of(product, part.of(product) if part else product.compact_lattice())

        return product.remember("table", part, make, passing=part is not None)

    def _pooled(self, part: _Part | None, ranking: Ranking, radius: float) -> PolarTable:
        def make() -> PolarTable:
            return self._table(part).pooled(ranking, radius, self.product)

        detail = part, ranking, radius
        return self.product.remember("pooled", detail, make, passing=part is not None)

    def _source(
        self, shown: Cells, lon: float, lat: float, part: _Part | None, radius: float
    ) -> tuple[float, float]:
        """The place itself if that is what its pixel shows, or else the nearest that is."""
        azimuth, ground = map(float, self.polar(lon, lat))
        if shown.states() == State.NO_DATA or _same(shown, self.product.at(azimuth, ground)):
            return lon, lat
        within = 2 * radius + self.product.gate_depth
        if (found := self._table(part).nearest_like(shown, azimuth, ground, within)) is None:
            return lon, lat
        place = beam.from_polar(self.product.site.lon, self.product.site.lat, *found)
        return float(place[0]), float(place[1])

    def _gate_details(self, ppi: Ppi, azimuth: float, ground: float) -> list[Detail]:
        slant = float(beam.over_ground(ground, ppi.sweep.fixed_angle, ppi.site.height)[0])
        moments = radar_details.other_moments(
            ppi.field, ppi.sweep, self.others, lambda *which: Ppi(*which).at(azimuth, ground)
        )
        own = (Detail(*line) for line in readout_lines(ppi, azimuth, ground))
        place = radar_details.beam_details(ppi.site, slant, ppi.sweep.fixed_angle)
        return [*own, *place, *radar_details.sweep_details(ppi.sweep), *moments]


def _same(first: Cells, second: Cells) -> bool:
    return bool(first.states() == second.states()) and np.array_equal(
        first.values(), second.values(), equal_nan=True
    )
