"""Dots with names beside them: the cities, and what the user's points share with them."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QPoint, QPointF, QRect, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QRegion

from radview.geo.cities import visible_cities
from radview.geo.view import View
from radview.render.theme import Theme
from radview.ui.paint.labels import LabelSpace, draw_haloed_text, map_font, name_rects
from radview.ui.paint.sprites import Sprite

_LARGE_CITY = 1_000_000
_SIDES = 4  # of a dot, as `name_rects` gives them


class _CityTag(NamedTuple):
    """A dot with its name on one side. The rectangles are about the place."""

    rect: QRectF
    room: QRect  # with a gap on either side
    sprite: Sprite


class CityLabel(NamedTuple):
    rect: QRectF
    sprite: Sprite


def city_labels(view: View, theme: Theme, unit: float, language: str = "en") -> list[CityLabel]:
    """Sides are settled among the cities alone, so that no name hops as the frame passes by."""
    taken, found, (left, _, _, top) = QRegion(), [], view.bounds
    for city in visible_cities(view, unit, language):
        column, row = round((city.x - left) / view.scale), round((top - city.y) / view.scale)
        for side in range(_SIDES):
            tag = _tag(city.name, city.population >= _LARGE_CITY, side, theme, unit)
            if not taken.intersects(room := tag.room.translated(column, row)):
                taken = taken.united(room)
                found.append(CityLabel(tag.rect.translated(column, row), tag.sprite))
                break
    return found


def place_cities(
    cities: Sequence[CityLabel], origin: QPoint, labels: LabelSpace
) -> list[tuple[Sprite, QPointF]]:
    """Those that still have room. `origin` is the picture's corner among their rectangles."""
    shift = QPointF(-origin)
    in_view = labels.bounds.translated(-shift).contains
    cities = [city for city in cities if in_view(city.rect)]
    rects = [city.rect.translated(shift) for city in cities]
    claims = zip(cities, rects, labels.claim_each(rects), strict=True)
    return [(city.sprite, rect.topLeft()) for city, rect, granted in claims if granted]


@lru_cache(maxsize=1536)
def _tag(name: str, is_large: bool, side: int, theme: Theme, unit: float) -> _CityTag:
    """It is painted only if it gets used."""
    mark = dot((2.4 if is_large else 1.7) * unit, unit, theme.city, theme.halo)
    spot, font, gap = spot_at(0, 0, mark), map_font(unit, 11 + is_large), round(3 * unit)
    rect = list(name_rects(spot, name, font))[side]
    whole = rect.united(spot).toAlignedRect()

    def draw(painter: QPainter) -> None:
        painter.translate(-whole.topLeft())
        mark.paint(painter, spot.topLeft())
        draw_haloed_text(painter, rect.center(), name, font, theme.city, theme.halo)

    sprite = Sprite(whole.width(), whole.height(), draw, lazy=True)
    return _CityTag(QRectF(whole), whole.adjusted(-gap, 0, gap, 0), sprite)


@lru_cache(maxsize=32)
def dot(radius: float, edge: float, colour: str, halo: str) -> Sprite:
    """A disc with a halo `edge` pixels wide."""
    half = int(radius + edge) + 1

    def draw(painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        for size, fill in ((radius + edge, halo), (radius, colour)):
            painter.setBrush(QColor(fill))
            painter.drawEllipse(QPointF(half, half), size, size)

    return Sprite(2 * half, 2 * half, draw)


def spot_at(column: float, row: float, sprite: Sprite) -> QRectF:
    """Where a dot goes, on whole pixels."""
    size = sprite.width
    return QRectF(round(column) - size / 2, round(row) - size / 2, size, size)
