"""Painting cities."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QFont, QImage, QPainter

from radview.geo.cities import visible_cities
from radview.geo.view import View
from radview.render.theme import Theme
from radview.ui.paint.labels import LabelSpace, draw_haloed_text, map_font
from radview.ui.paint.places import dot, name_rects, spot_at

_LARGE_CITY = 1_000_000


class Place(NamedTuple):
    name: str
    x: float  # map metres
    y: float
    font: QFont
    dot: QImage


def paint_cities(
    painter: QPainter,
    view: View,
    theme: Theme,
    unit: float,
    labels: LabelSpace,
    language: str = "en",
) -> None:
    small = map_font(unit, 11), dot(1.7 * unit, unit, theme.city, theme.halo)
    large = map_font(unit, 12), dot(2.4 * unit, unit, theme.city, theme.halo)
    places = (
        Place(city.name, city.x, city.y, *(large if city.population >= _LARGE_CITY else small))
        for city in visible_cities(view, unit, language)
    )
    # Sides are settled among the cities alone, so that no name hops as the frame passes by.
    for place, spot, name, both in _laid_out(view, places, 3 * unit):
        if labels.claim(both):
            painter.drawImage(spot.topLeft(), place.dot)
            draw_haloed_text(painter, name.center(), place.name, place.font, theme.city, theme.halo)


def _laid_out(
    view: View, places: Iterable[Place], gap: float
) -> Iterator[tuple[Place, QRectF, QRectF, QRectF]]:
    """Each place that has room, with the rectangles of its dot, of its name and of both."""
    room = LabelSpace(QRectF(-1e9, -1e9, 2e9, 2e9))
    left, _, _, top = view.bounds
    for place in places:
        spot = spot_at((place.x - left) / view.scale, (top - place.y) / view.scale, place.dot)
        for name in name_rects(spot, place.name, place.font):
            both = name.united(spot)
            if room.claim(both.adjusted(-gap, 0, gap, 0)):
                yield place, spot, name, both
                break
