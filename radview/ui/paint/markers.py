"""Radars' rings and spokes, composites' stations, and pins."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QPolygonF

from radview.errors import one_line
from radview.geo.view import View
from radview.i18n import tr
from radview.model.dataset import Health, Station
from radview.render.drawing import Radar
from radview.render.rings import Rings, circle_in, rings_for
from radview.render.scene import Look, Mark
from radview.ui.paint.labels import LabelSpace, draw_haloed_text, map_font, text_rect
from radview.ui.paint.paths import MapPath, line_paths, polyline_path, stroke_paths
from radview.ui.paint.places import name_rects

_Name = tuple[QPointF, str, QFont]  # with its centre
PlacedPin = tuple[Mark, QPointF, _Name | None]


def paint_radar(
    painter: QPainter, view: View, radar: Radar, look: Look, labels: LabelSpace, alone: bool
) -> None:
    site, theme = radar.site, look.theme
    if rings := rings_for(view, radar, look.unit, alone):
        colours = theme.rings, theme.graticule, theme.accent
        for paths, colour in zip(_paths_of(rings), colours, strict=True):
            stroke_paths(painter, view, paths, colour, look.unit)
        _label_rings(painter, view, rings, look, labels)
    if point := _on_screen(view, *map(float, view.to_pixel(site.lon, site.lat))):
        _triangle(painter, point, theme.text, look, labels)
        _name(painter, point, "" if alone else site.name, theme.text, look, labels)


def paint_stations(
    painter: QPainter, view: View, stations: Iterable[Station], look: Look, labels: LabelSpace
) -> None:
    """Troubled stations are named first and always; the others once there is room."""
    theme = look.theme
    colours = {Health.WORKING: theme.good, Health.LATE: theme.warning, Health.SILENT: theme.alarm}
    is_close = view.ground_scale() * look.unit < 450
    ordered = sorted(stations, key=lambda each: each.health == Health.WORKING)
    places = np.array([(each.lon, each.lat) for each in ordered], float).reshape(-1, 2)
    for station, x, y in zip(ordered, *view.to_pixel(*places.T), strict=True):
        if point := _on_screen(view, x, y):
            _triangle(painter, point, colours[station.health], look, labels)
            if is_close or station.health != Health.WORKING:
                words = f"{station.name} {tr(station.status)}"
                ink = theme.text if station.health == Health.WORKING else colours[station.health]
                _name(painter, point, words, ink, look, labels)


def paint_alert_circle(painter: QPainter, view: View, mark: Mark, look: Look) -> None:
    if mark.radius and mark.radius < 3 * view.ground_scale() * max(view.size):
        x, y = circle_in(view, (mark.lon, mark.lat), mark.radius).T
        path, colour = polyline_path(x, y), _pin_colour(mark, look)
        style = Qt.PenStyle.SolidLine if mark.alarmed else Qt.PenStyle.DashLine
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.strokePath(path, QPen(QColor(look.theme.halo), 3.5 * look.unit))
        painter.strokePath(path, QPen(colour, 1.6 * look.unit, style))


def place_pins(
    view: View, marks: Iterable[Mark], look: Look, labels: LabelSpace
) -> list[PlacedPin]:
    """Every dot takes its room before any name does, and alarmed pins are named first."""
    dots = []
    for mark in sorted(marks, key=lambda each: not each.alarmed):
        if point := _on_screen(view, *map(float, view.to_pixel(mark.lon, mark.lat))):
            labels.reserve(_around(point, 5 * look.unit))
            dots.append((mark, point))
    return [
        (mark, point, _place_name(point, mark.name, map_font(look.unit, 12, True), look, labels))
        for mark, point in dots
    ]


def paint_pins(painter: QPainter, pins: Sequence[PlacedPin], look: Look) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for mark, point, name in reversed(pins):
        painter.setPen(QPen(QColor("white"), 1.5 * look.unit))
        painter.setBrush(_pin_colour(mark, look))
        painter.drawEllipse(point, 4.5 * look.unit, 4.5 * look.unit)
        if name:
            draw_haloed_text(painter, *name, look.theme.text, look.theme.halo)


def _pin_colour(mark: Mark, look: Look) -> QColor:
    return QColor(look.theme.alarm if mark.alarmed else look.theme.accent)


@lru_cache(maxsize=64)
def _paths_of(rings: Rings) -> list[list[MapPath]]:
    return [line_paths(lines) for lines in (rings.circles, rings.spokes, rings.ray)]


def _label_rings(
    painter: QPainter, view: View, rings: Rings, look: Look, labels: LabelSpace
) -> None:
    font, theme = map_font(look.unit, 10), look.theme
    columns, rows = view.to_pixel(rings.label_lons, rings.label_lats)
    for words, xs, ys in zip(rings.words, columns, rows, strict=True):
        for x, y in zip(xs, ys, strict=True):
            if (point := _on_screen(view, x, y)) and labels.claim(text_rect(point, words, font)):
                draw_haloed_text(painter, point, words, font, theme.city, theme.halo)
                break


def _on_screen(view: View, x: float, y: float) -> QPointF | None:
    return QPointF(x, y) if 0 < x < view.width and 0 < y < view.height else None


def _around(point: QPointF, reach: float) -> QRectF:
    return QRectF(point.x() - reach, point.y() - reach, 2 * reach, 2 * reach)


def _triangle(
    painter: QPainter, point: QPointF, colour: str, look: Look, labels: LabelSpace
) -> None:
    corners = [point + QPointF(x, y) * look.unit for x, y in ((0, -5), (4.5, 3), (-4.5, 3))]
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(QColor(look.theme.halo), look.unit))
    painter.setBrush(QColor(colour))
    painter.drawPolygon(QPolygonF(corners))
    labels.reserve(_around(point, 5 * look.unit))


def _name(
    painter: QPainter, point: QPointF, words: str, colour: str, look: Look, labels: LabelSpace
) -> None:
    if words and (name := _place_name(point, words, map_font(look.unit, 10), look, labels)):
        draw_haloed_text(painter, *name, colour, look.theme.halo)


def _place_name(
    point: QPointF, words: str, font: QFont, look: Look, labels: LabelSpace
) -> _Name | None:
    """On whichever side is free."""
    if words := one_line(words)[:60]:
        for rect in name_rects(_around(point, 6 * look.unit), words, font):
            if labels.claim(rect):
                return rect.center(), words, font
    return None
