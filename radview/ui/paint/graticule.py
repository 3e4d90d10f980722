"""Painting meridians and parallels."""

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from radview.geo.graticule import visible_graticule
from radview.geo.view import View
from radview.render.theme import Theme
from radview.ui.paint.labels import LabelSpace, draw_haloed_text, map_font, text_rect
from radview.ui.paint.paths import line_paths, stroke_paths


def paint_graticule(
    painter: QPainter, view: View, theme: Theme, unit: float, labels: LabelSpace
) -> None:
    """The lines, with latitudes along the left edge and longitudes along the bottom."""
    graticule, font, inset = visible_graticule(view, unit), map_font(unit, 10), 3 * unit
    stroke_paths(painter, view, line_paths(graticule.one_copy), theme.graticule, unit)
    for ticks, on_left in ((graticule.bottom, False), (graticule.left, True)):
        for text, position in ticks:
            rect = text_rect(QPointF(position, position), text, font)
            if on_left:
                rect.moveLeft(inset)
            else:
                rect.moveBottom(view.height - inset)
            if labels.claim(rect):
                draw_haloed_text(painter, rect.center(), text, font, theme.faint_text, theme.halo)
