"""A vertical plane with its axes, title and legend. Runs on any thread."""

from dataclasses import replace

from PySide6.QtCore import QPoint, QRect
from PySide6.QtGui import QColor, QPainter

from radview.frozen import frozen
from radview.model.cells import Cells
from radview.render.captions import heading_of
from radview.render.colour.colouring import Colouring
from radview.render.scene import Look
from radview.render.section import SectionAlongLine, SectionWindow
from radview.render.section_picture import (
    SectionPicture,
    Span,
    kilometre_ticks,
    section_colouring,
    section_picture,
)
from radview.ui.paint.cards import draw_text, text_width
from radview.ui.paint.codes import draw_codes
from radview.ui.paint.labels import map_font
from radview.ui.paint.legend import legend_card
from radview.ui.paint.sprites import Sprite
from radview.ui.paint.title import title_card
from radview.workspace.resolve.sections import SectionDrawing

# Logical pixels round the plot.
_LEFT, _TOP, _RIGHT, _BOTTOM, _GAP = 46, 38, 112, 26, 10


@frozen
class PaintedSection:
    """`window`, `cells` and `colouring` are None if it is blank."""

    cut: SectionDrawing
    sprite: Sprite
    plot: QRect
    window: SectionWindow | None
    cells: Cells | None
    colouring: Colouring | None
    request: tuple[object, ...]

    def serves(
        self, cut: SectionDrawing, look: Look, size: tuple[int, int], span: Span | None
    ) -> bool:
        """A file that failed may read now, and a user's palette may have been edited."""
        return (
            self.request == (cut, look, size, span)
            and self.cells is not None
            and self.colouring == section_colouring(cut.drawing, self.cells, look.theme)
        )


def paint_section(
    cut: SectionDrawing, look: Look, size: tuple[int, int], span: Span | None = None
) -> PaintedSection:
    left, top, bottom, gap = (round(each * look.unit) for each in (_LEFT, _TOP, _BOTTOM, _GAP))
    right, theme = _room_for_legend(cut, look, size[1]), look.theme
    plot = QRect(left, top, max(1, size[0] - left - right), max(1, size[1] - top - bottom))
    shown = section_picture(cut.drawing, cut.section, theme, (plot.width(), plot.height()), span)

    def draw(painter: QPainter) -> None:
        painter.fillRect(0, 0, *size, QColor(theme.space))
        painter.fillRect(plot, QColor(theme.sea))
        if shown.window and shown.cells and shown.colouring:
            colours = shown.colouring.argb_table(shown.cells.coding, theme.no_data)
            draw_codes(painter, shown.cells.codes, colours, left, top)
            _paint_axes(
                painter, plot, shown.window, look, isinstance(cut.section, SectionAlongLine)
            )
        if card := _legend(shown, look, size[1]):
            card.paint(painter, QPoint(min(plot.right() + gap, size[0] - card.width), gap))
        heading = heading_of(shown.drawing, look)
        # Beside the time, since a title of that length would lose its middle.
        heading = replace(heading, when=" · ".join(filter(None, (heading.when, shown.basis))))
        title = title_card((heading,), theme, look.unit, plot.width())
        title.paint(painter, QPoint(left, round(2 * look.unit)))
        if look.credits:
            font = map_font(look.unit, 10)
            x = size[0] - text_width("radview", font) - gap
            draw_text(painter, x, size[1] - gap, "radview", font, theme.faint_text)

    sprite, drawn = (
        Sprite(*size, draw, opaque=True),
        cut if shown.cells else SectionDrawing(shown.drawing, None),
    )
    return PaintedSection(
        drawn, sprite, plot, shown.window, shown.cells, shown.colouring, (cut, look, size, span)
    )


def _legend(shown: SectionPicture, look: Look, height: int) -> Sprite | None:
    legend, room = shown.legend, height - round(2 * _GAP * look.unit)
    return legend_card(legend, look.theme, look.unit, room) if legend else None


def _room_for_legend(cut: SectionDrawing, look: Look, height: int) -> int:
    """Class names are long, so their legend is tried out on a section of one pixel."""
    if cut.section and cut.section.quantity.groupings:
        trial = section_picture(cut.drawing, cut.section, look.theme, (1, 1))
        if card := _legend(trial, look, height):
            return card.width + round(2 * _GAP * look.unit)
    return round(_RIGHT * look.unit)


def _paint_axes(
    painter: QPainter, plot: QRect, window: SectionWindow, look: Look, lettered: bool
) -> None:
    theme, unit, font = look.theme, look.unit, map_font(look.unit, 11)
    line, grid = max(1, round(unit)), QColor(theme.graticule)
    for words, share in kilometre_ticks(window.bottom_m, window.top_m, plot.height() / (30 * unit)):
        y = plot.bottom() - round(share * (plot.height() - 1))
        painter.fillRect(plot.left(), y, plot.width(), line, grid)
        x = plot.left() - 5 * unit - text_width(words, font)
        draw_text(painter, x, y, words, font, theme.faint_text)
    below = plot.bottom() + 13 * unit
    for words, share in kilometre_ticks(window.left_m, window.right_m, plot.width() / (90 * unit)):
        x = plot.left() + round(share * (plot.width() - 1))
        painter.fillRect(x, plot.top(), line, plot.height(), grid)
        draw_text(painter, x - text_width(words, font) / 2, below, words, font, theme.faint_text)
    if lettered:
        bold, middle = map_font(unit, 13, bold=True), plot.bottom() - 12 * unit
        draw_text(painter, plot.left() + 5 * unit, middle, "A", bold, theme.accent)
        draw_text(painter, plot.right() - 14 * unit, middle, "B", bold, theme.accent)
