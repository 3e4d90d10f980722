"""Several radars as one layer."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Generic, Literal, TypeVar, cast

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.geo import beam
from radview.geo.projection import Points, Projection, radar_centred
from radview.geo.view import View
from radview.i18n import tr
from radview.model.cells import Cells, State
from radview.model.field import Site
from radview.model.quantity import Quantity
from radview.products import recoding
from radview.render.radar_details import radar_detail
from radview.render.surfaces.grid import GridSurface
from radview.render.surfaces.polar import PolarSurface
from radview.render.surfaces.pooling import Ranking
from radview.render.surfaces.surface import Detail, Sampled, Surface

Rule = Literal["max", "nearest"]
Part = TypeVar("Part", bound=Surface)


def check_combinable(quantities: Sequence[Quantity], rule: Rule) -> None:
    if rule not in ("max", "nearest"):
        raise ChoiceError(tr("Radars are combined by maximum or by nearest radar."))
    if not quantities:
        raise ChoiceError(tr("There is no radar volume to show."))
    if len({(q.kind, q.units, q.scale, q.offset, q.groupings) for q in quantities}) > 1:
        raise ChoiceError(tr("Radars can be combined only when they show the same quantity."))


def combine(
    parts: Sequence[Cells],
    distances: Callable[[], Sequence[np.ndarray]],
    quantity: Quantity,
    rule: Rule,
) -> tuple[Cells, np.ndarray]:
    """The cells, and which radar supplied each. A moment with no maximum takes the nearest."""
    if len(parts) == 1:
        return parts[0], np.broadcast_to(0, parts[0].codes.shape)
    if rule == "max" and recoding.is_ordered(quantity):
        return recoding.strongest(parts)
    return recoding.nearest(parts, distances())


@frozen
class _Mosaic(Surface, Generic[Part]):
    surfaces: tuple[Part, ...]
    rule: Rule = "max"

    def __post_init__(self) -> None:
        check_combinable([surface.quantity for surface in self.surfaces], self.rule)

    @cached_property
    def quantity(self) -> Quantity:  # type: ignore[override]
        """A value that is only a band for one radar is read out as that band for all."""
        bands = {v: words for each in self.surfaces for v, words in each.quantity.bands.items()}
        return replace(self.surfaces[0].quantity, bands=bands)

    def at(self, lon: np.ndarray, lat: np.ndarray) -> Cells:
        return self._at(lon, lat)[0]

    def sample(self, view: View, ranking: Ranking | None) -> Sampled:
        parts = [surface.sample(view, ranking) for surface in self.surfaces]
        cells, source = combine(
            [part.cells for part in parts], lambda: self._distances(view), self.quantity, self.rule
        )

        def origin(column: int, row: int) -> tuple[float, float]:
            return cast(tuple[float, float], parts[source[row, column]].origin(column, row))

        return Sampled(cells, origin, pooled=any(part.pooled for part in parts))

    def outline(self) -> Points:
        """The edge of each radar's cover, one after another."""
        lons, lats = zip(*(surface.outline() for surface in self.surfaces), strict=True)
        return np.concatenate(lons), np.concatenate(lats)

    def own_projection(self) -> Projection:
        """Centred among the radars."""
        lons, lats = np.array([(site.lon, site.lat) for site in self._sites()]).T
        azimuths, ranges = beam.to_polar(lons[0], lats[0], lons, lats)
        middle = np.mean(ranges * np.exp(1j * np.radians(azimuths)))
        lon, lat = beam.from_polar(lons[0], lats[0], np.angle(middle, deg=True), abs(middle))
        return radar_centred(float(lon), float(lat))

    def details(self, lon: float, lat: float) -> list[Detail]:
        cell, source = self._at(np.array([lon]), np.array([lat]))
        if cell.states()[0] == State.NO_DATA:
            return []
        return [radar_detail(self._sites()[source[0]]), *self.surfaces[source[0]].details(lon, lat)]

    @abstractmethod
    def _sites(self) -> Sequence[Site]: ...

    @abstractmethod
    def _distances(self, view: View) -> list[np.ndarray]:
        """From each radar to each pixel."""

    @abstractmethod
    def _at(self, lon: np.ndarray, lat: np.ndarray) -> tuple[Cells, np.ndarray]: ...


@frozen
class MosaicSurface(_Mosaic[PolarSurface]):
    """Of volumes."""

    def _sites(self) -> Sequence[Site]:
        return [surface.product.site for surface in self.surfaces]

    def _distances(self, view: View) -> list[np.ndarray]:
        return [surface.pixels(view).ground_ranges() for surface in self.surfaces]

    def _at(self, lon: np.ndarray, lat: np.ndarray) -> tuple[Cells, np.ndarray]:
        places = [surface.polar(lon, lat) for surface in self.surfaces]
        parts = [s.product.at(*place) for s, place in zip(self.surfaces, places, strict=True)]
        return combine(parts, lambda: [ground for _, ground in places], self.quantity, self.rule)


@frozen
class GridMosaicSurface(_Mosaic[GridSurface]):
    """Of products that each lie on a grid centred on their radar."""

    names: tuple[str, ...] = ()  # of the radars

    def _sites(self) -> Sequence[Site]:
        centres = (surface.own_projection().inverse(0, 0) for surface in self.surfaces)
        pairs = zip(self.names, centres, strict=True)
        return [Site(name, float(lon), float(lat), 0.0) for name, (lon, lat) in pairs]

    def _distances(self, view: View) -> list[np.ndarray]:
        """On the screen, which between neighbouring radars ranks as on the ground."""
        columns, rows = (np.arange(side, dtype=np.float32) + 0.5 for side in view.size)
        radars = (view.to_pixel(site.lon, site.lat) for site in self._sites())
        return [np.hypot(columns - float(x), rows[:, None] - float(y)) for x, y in radars]

    def _at(self, lon: np.ndarray, lat: np.ndarray) -> tuple[Cells, np.ndarray]:
        def distances() -> list[np.ndarray]:
            return [beam.to_polar(site.lon, site.lat, lon, lat)[1] for site in self._sites()]

        parts = [surface.at(lon, lat) for surface in self.surfaces]
        return combine(parts, distances, self.quantity, self.rule)
