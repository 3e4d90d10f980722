"""Laying out the title, legends, scale bar and credits round the edge of a picture."""

from collections.abc import Sequence
from functools import lru_cache

from PySide6.QtCore import QPoint, QPointF, QRect
from PySide6.QtGui import QColor, QPainter

from radview.frozen import frozen
from radview.geo.view import View
from radview.render.captions import Captions, Heading, scale_bar
from radview.render.colour.legend import Legend
from radview.render.scene import Look
from radview.render.theme import Theme
from radview.ui.paint.cards import elided, text_width
from radview.ui.paint.labels import draw_haloed_text, map_font
from radview.ui.paint.legend import legend_card
from radview.ui.paint.sprites import Sprite
from radview.ui.paint.title import title_card

_MARGIN = 10  # logical pixels
# Clear of the graticule's labels along the edges.
_BOTTOM, _SCALE_LEFT = 24, 52


@frozen
class Card:
    """Stays put on screen while the map slides beneath it."""

    corner: QPoint
    sprite: Sprite

    @property
    def rect(self) -> QRect:
        return QRect(self.corner, self.sprite.image.size())

    def paint(self, painter: QPainter) -> None:
        self.sprite.paint(painter, self.corner)


def lay_out(captions: Captions, view: View, look: Look) -> tuple[Card, ...]:
    """All that lies on the map but the scale bar."""
    legends = [] if look.strip else _legends(captions.legends, view, look)
    cards = list(legends)
    if captions.headings and not look.strip:
        cards.append(_title(captions.headings, view, look, legends))
    if captions.credits:
        cards.append(_credits(captions.credits, view, look))
    return tuple(cards)


def _legends(legends: Sequence[Legend], view: View, look: Look) -> list[Card]:
    """Down the right edge in the order of the title, then in further columns."""
    margin, floor = round(_MARGIN * look.unit), view.height - round(_BOTTOM * look.unit)
    room = floor - margin
    if len(legends) > 1 and room > 480 * look.unit:
        room = (room - margin) // 2
    columns: list[list[Sprite]] = []
    for sprite in (legend_card(each, look.theme, look.caption_unit, room) for each in legends):
        if not columns or sum(x.height + margin // 2 for x in (*columns[-1], sprite)) > floor:
            columns.append([])
        columns[-1].append(sprite)
    cards, right = [], view.width - margin
    for column in columns:
        bottom = floor
        for sprite in reversed(column):
            cards.append(Card(QPoint(right - sprite.width, bottom - sprite.height), sprite))
            bottom -= sprite.height + margin // 2
        right -= max(sprite.width for sprite in column) + margin // 2
    return cards


def _title(headings: tuple[Heading, ...], view: View, look: Look, legends: list[Card]) -> Card:
    margin = round(_MARGIN * look.unit)
    room = min(view.width - 2 * margin, round(900 * look.unit))
    card = Card(QPoint(margin, margin), title_card(headings, look.theme, look.caption_unit, room))
    in_the_way = [each.corner.x() for each in legends if each.rect.intersects(card.rect)]
    if not in_the_way:
        return card
    room = max(min(in_the_way) - 2 * margin, round(180 * look.unit))
    return Card(card.corner, title_card(headings, look.theme, look.caption_unit, room))


@lru_cache(maxsize=4)
def scale_card(view: View, look: Look) -> Card:
    """Quick enough for the GUI thread, which needs a new one while it stretches a picture."""
    pixels, words = scale_bar(view, look)
    sprite = _scale_bar(round(pixels), words, look.theme, look.caption_unit)
    top = view.height - round((_BOTTOM + 6) * look.unit) - sprite.height
    return Card(QPoint(round(_SCALE_LEFT * look.unit), top), sprite)


@lru_cache(maxsize=8)
def _scale_bar(length: int, words: str, theme: Theme, unit: float) -> Sprite:
    font, line = map_font(unit, 11), max(1, round(unit))
    tick = round(5 * unit)
    width, height = max(length, text_width(words, font)) + 6 * line, round(26 * unit)
    left, base = 2 * line, height - 3 * line
    strokes = [QRect(left, base, length, line)]
    strokes += [QRect(x, base - tick, line, tick + line) for x in (left, left + length)]

    def draw(painter: QPainter) -> None:
        for stroke in strokes:
            painter.fillRect(stroke.adjusted(-line, -line, line, line), QColor(theme.halo))
        for stroke in strokes:
            painter.fillRect(stroke, QColor(theme.text))
        centre = QPointF(width / 2, base - 10 * unit)
        draw_haloed_text(painter, centre, words, font, theme.text, theme.halo)

    return Sprite(width, height, draw)


def _credits(credits: str, view: View, look: Look) -> Card:
    font, theme = map_font(look.unit, 10), look.theme
    words = elided(credits, font, view.width - 12 * look.unit)
    width, height = text_width(words, font) + round(12 * look.unit), round(18 * look.unit)

    def draw(painter: QPainter) -> None:
        centre = QPointF(width / 2, height / 2)
        draw_haloed_text(painter, centre, words, font, theme.faint_text, theme.halo)

    return Card(QPoint(view.width - width, view.height - height), Sprite(width, height, draw))
