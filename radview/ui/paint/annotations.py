"""Painting a scene's annotations, whichever marks they came from."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import chain, islice

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from radview.frozen import frozen
from radview.geo.outlines import project_area, project_lines, project_outline
from radview.geo.projection import Projection
from radview.geo.view import View
from radview.render.annotations import (
    Annotation,
    Label,
    Pen,
    Place,
    Polygon,
    Polyline,
    Shape,
    Symbol,
    Vertices,
)
from radview.render.scene import Look
from radview.ui.paint.labels import LabelSpace, draw_haloed_text, map_font, name_rects, text_rect
from radview.ui.paint.paths import (
    MapPath,
    fill_paths,
    line_paths,
    round_pen,
    stroke_paths,
    stroke_with_pen,
)

_TRIANGLE = ((0, -1.1), (1, 0.67), (-1, 0.67))  # in radii
_CLEARANCE = 6  # logical pixels from a place to the label beside it


@frozen
class PlacedPoints:
    """The symbols that are in view, and the labels that found room."""

    symbols: list[tuple[Symbol, QPointF]]
    labels: list[tuple[Label, QRectF]]

    def paint(self, painter: QPainter, look: Look) -> None:
        painter.save()
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for symbol, point in reversed(self.symbols):
            _paint_symbol(painter, symbol, point, look)
        painter.restore()
        for label, rect in self.labels:
            font = map_font(look.unit, label.size, label.bold)
            draw_haloed_text(
                painter, rect.center(), label.text, font, label.colour, look.theme.halo
            )


def paint_shapes(
    painter: QPainter, view: View, annotations: Sequence[Annotation], look: Look
) -> None:
    """The polylines and polygons."""
    for each in reversed(annotations):
        if isinstance(each, Polygon) and each.fill:
            fill_paths(painter, view, [_area(view.projection, each.vertices)], each.fill)
        if isinstance(each, Polygon | Polyline):
            paths = _lines(view.projection, each.vertices, isinstance(each, Polygon))
            _stroke(painter, view, paths, each.pen, look)


def place_points(
    view: View, annotations: Sequence[Annotation], unit: float, room: LabelSpace, important: bool
) -> PlacedPoints:
    """Those of that importance. Every symbol takes its room before any label does."""
    symbols = [a for a in annotations if isinstance(a, Symbol) and a.important == important]
    labels = [a for a in annotations if isinstance(a, Label) and a.important == important]
    placed = PlacedPoints([], [])
    if not (symbols or labels):
        return placed
    points = _on_screen(view, chain((s.place for s in symbols), *(each.places for each in labels)))
    for symbol in symbols:
        if (point := next(points)) is not None:
            room.reserve(_around(point, (symbol.radius + 0.5) * unit))
            placed.symbols.append((symbol, point))
    for label in labels:
        seen = [point for point in islice(points, len(label.places)) if point is not None]
        if label.text and (rect := next(filter(room.claim, _rects(label, seen, unit)), None)):
            placed.labels.append((label, rect))
    return placed


@lru_cache(maxsize=512)
def _lines(projection: Projection, vertices: Vertices, is_ring: bool) -> list[MapPath]:
    if is_ring:
        return line_paths(project_outline(projection, vertices.places[:-1]))
    return line_paths(project_lines(projection, vertices.places))


@lru_cache(maxsize=512)
def _area(projection: Projection, vertices: Vertices) -> MapPath:
    return MapPath.of(project_area(projection, vertices.places[:-1]))


def _stroke(painter: QPainter, view: View, paths: list[MapPath], pen: Pen, look: Look) -> None:
    width = pen.width * look.unit
    if not (pen.haloed or pen.dashed):
        stroke_paths(painter, view, paths, pen.colour, width)
        return
    if pen.haloed:
        stroke_with_pen(painter, view, paths, round_pen(look.theme.halo, width + 2 * look.unit))
    style = Qt.PenStyle.DashLine if pen.dashed else Qt.PenStyle.SolidLine
    stroke_with_pen(painter, view, paths, QPen(QColor(pen.colour), width, style))


def _paint_symbol(painter: QPainter, symbol: Symbol, point: QPointF, look: Look) -> None:
    radius = symbol.radius * look.unit
    painter.setBrush(QColor(symbol.colour))
    match symbol.shape:
        case Shape.DISC:
            painter.setPen(QPen(QColor("white"), 1.5 * look.unit))
            painter.drawEllipse(point, radius, radius)
        case Shape.TRIANGLE:
            painter.setPen(QPen(QColor(look.theme.halo), look.unit))
            painter.drawPolygon(QPolygonF([point + QPointF(x, y) * radius for x, y in _TRIANGLE]))


def _on_screen(view: View, places: Iterable[Place]) -> Iterator[QPointF | None]:
    """All are projected in one call, which costs little more than one alone."""
    columns, rows = view.to_pixel(*np.array(list(places), float).reshape(-1, 2).T)
    for x, y in zip(columns.tolist(), rows.tolist(), strict=True):
        yield QPointF(x, y) if 0 < x < view.width and 0 < y < view.height else None


def _rects(label: Label, points: list[QPointF], unit: float) -> Iterator[QRectF]:
    for point in points:
        font = map_font(unit, label.size, label.bold)
        if label.beside:
            yield from name_rects(_around(point, _CLEARANCE * unit), label.text, font)
        else:
            yield text_rect(point, label.text, font)


def _around(point: QPointF, reach: float) -> QRectF:
    return QRectF(point.x() - reach, point.y() - reach, 2 * reach, 2 * reach)
