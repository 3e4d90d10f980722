"""Painting meridians and parallels."""

from PySide6.QtCore import QPointF
from PySide6.QtGui import QPainter

from radview.geo.graticule import Spacing, edge_ticks, visible_graticule
from radview.geo.view import View
from radview.render.theme import Theme
from radview.ui.paint.labels import LabelSpace, draw_haloed_text, map_font, text_rect
from radview.ui.paint.paths import line_paths, stroke_paths


def paint_graticule(painter: QPainter, view: View, theme: Theme, unit: float) -> Spacing:
    graticule = visible_graticule(view, unit)
    stroke_paths(painter, view, line_paths(graticule.one_copy), theme.graticule, unit)
    return graticule.spacing


def label_graticule(
    painter: QPainter, view: View, spacing: Spacing, theme: Theme, unit: float, labels: LabelSpace
) -> None:
    """Latitudes along the left edge and longitudes along the bottom."""
    font, inset = map_font(unit, 10), 3 * unit
    left, bottom = edge_ticks(view, spacing)
    for ticks, on_left in ((bottom, False), (left, True)):
        for text, position in ticks:
            rect = text_rect(QPointF(position, position), text, font)
            if on_left:
                rect.moveLeft(inset)
            else:
                rect.moveBottom(view.height - inset)
            if labels.claim(rect):
                draw_haloed_text(painter, rect.center(), text, font, theme.city, theme.halo)
