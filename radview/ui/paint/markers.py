"""Radars' rings and spokes, composites' stations, and pins."""

from collections.abc import Iterable

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from radview.errors import one_line
from radview.geo import beam
from radview.geo.view import View
from radview.i18n import tr
from radview.model.dataset import Health, Station
from radview.render.drawing import Radar
from radview.render.scene import Look, Mark
from radview.ui.paint.labels import LabelSpace, draw_haloed_text, map_font, text_rect
from radview.ui.paint.paths import polyline_path

_RING_STEPS_KM = (1, 2, 5, 10, 25, 50, 100, 200)
_RING_SPACING = 70  # the least, in logical pixels
_AROUND = np.linspace(0, 360, 361)


def paint_radar(
    painter: QPainter, view: View, radar: Radar, look: Look, labels: LabelSpace, alone: bool
) -> None:
    """Spokes and inner rings would tangle among several radars, so only one alone has them."""
    site, theme, per_pixel = radar.site, look.theme, view.ground_scale() * look.unit
    if radar.max_range > 12 * per_pixel:
        step = (
            next((s for s in _RING_STEPS_KM if s * 1000 >= _RING_SPACING * per_pixel), 500) * 1000
        )
        rings = np.arange(step, radar.max_range - step / 4, step)[:60] if alone else np.array([])
        _stroke(
            painter, view, radar, _AROUND, np.append(rings, radar.max_range)[:, None], theme.rings
        )
        if rings.size:
            reach = np.linspace(step, radar.max_range, 40)
            _stroke(painter, view, radar, np.arange(0, 360, 30)[:, None], reach, theme.graticule)
        _label_rings(painter, view, radar, rings, look, labels)
    if radar.rhi_azimuth is not None:
        ray = np.linspace(0, radar.max_range, 60)
        _stroke(painter, view, radar, np.array([[radar.rhi_azimuth]]), ray, theme.accent)
    if point := _on_screen(view, site.lon, site.lat):
        _triangle(painter, point, theme.text, look, labels)
        _name(painter, point, "" if alone else site.name, theme.text, look, labels)


def paint_stations(
    painter: QPainter, view: View, stations: Iterable[Station], look: Look, labels: LabelSpace
) -> None:
    """Troubled stations are named first and always; the others once there is room."""
    theme = look.theme
    colours = {Health.WORKING: theme.good, Health.LATE: theme.warning, Health.SILENT: theme.alarm}
    is_close = view.ground_scale() * look.unit < 450
    for station in sorted(stations, key=lambda each: each.health == Health.WORKING):
        if station.lon is None or station.lat is None:
            continue
        if point := _on_screen(view, station.lon, station.lat):
            _triangle(painter, point, colours[station.health], look, labels)
            if is_close or station.health != Health.WORKING:
                words = f"{station.name} {tr(station.status)}"
                ink = theme.text if station.health == Health.WORKING else colours[station.health]
                _name(painter, point, words, ink, look, labels)


def paint_mark(painter: QPainter, view: View, mark: Mark, look: Look, labels: LabelSpace) -> None:
    theme, unit = look.theme, look.unit
    colour = theme.alarm if mark.alarmed else theme.accent
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if mark.radius and mark.radius < 3 * view.ground_scale() * max(view.size):
        x, y = _pixels(view, *beam.from_polar(mark.lon, mark.lat, _AROUND[::3], mark.radius))
        style = Qt.PenStyle.SolidLine if mark.alarmed else Qt.PenStyle.DashLine
        painter.strokePath(polyline_path(x, y), QPen(QColor(theme.halo), 3.5 * unit))
        painter.strokePath(polyline_path(x, y), QPen(QColor(colour), 1.6 * unit, style))
    if point := _on_screen(view, mark.lon, mark.lat):
        painter.setPen(QPen(QColor("white"), 1.5 * unit))
        painter.setBrush(QColor(colour))
        painter.drawEllipse(point, 4.5 * unit, 4.5 * unit)
        labels.reserve(_around(point, 5 * unit))
        _name(painter, point, mark.name, theme.text, look, labels, bold=True)


def _pixels(view: View, lon: np.ndarray, lat: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each row as one line, broken where it leaps across a cut in the map."""
    gap = np.full((len(np.atleast_2d(lon)), 1), np.nan)
    x, y = (np.hstack([np.atleast_2d(part), gap]).ravel() for part in view.to_pixel(lon, lat))
    x[1:][np.hypot(np.diff(x), np.diff(y)) * view.scale > 2e6] = np.nan
    return x, y


def _stroke(
    painter: QPainter,
    view: View,
    radar: Radar,
    azimuths: np.ndarray,
    ranges: np.ndarray,
    colour: str,
) -> None:
    places = beam.from_polar(radar.site.lon, radar.site.lat, *np.broadcast_arrays(azimuths, ranges))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.strokePath(polyline_path(*_pixels(view, *places)), QPen(QColor(colour), 0))


def _label_rings(
    painter: QPainter, view: View, radar: Radar, rings: np.ndarray, look: Look, labels: LabelSpace
) -> None:
    font, theme, site = map_font(look.unit, 10), look.theme, radar.site
    bearings = np.array([15.0, 105.0, 195.0, 285.0, 60.0, 150.0, 240.0, 330.0])
    for ring in rings:
        words = f"{ring / 1000:g} km"
        for x, y in zip(
            *view.to_pixel(*beam.from_polar(site.lon, site.lat, bearings, ring)), strict=True
        ):
            if np.isfinite(x) and labels.claim(text_rect(QPointF(x, y), words, font)):
                draw_haloed_text(painter, QPointF(x, y), words, font, theme.faint_text, theme.halo)
                break


def _on_screen(view: View, lon: float, lat: float) -> QPointF | None:
    x, y = map(float, view.to_pixel(lon, lat))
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
    painter: QPainter,
    point: QPointF,
    words: str,
    colour: str,
    look: Look,
    labels: LabelSpace,
    bold: bool = False,
) -> None:
    """On whichever side is free."""
    if not (words := one_line(words)[:60]):
        return
    font = map_font(look.unit, 12 if bold else 10, bold)
    size = text_rect(point, words, font).size()
    across, down = size.width() / 2 + 6 * look.unit, size.height() / 2 + 6 * look.unit
    for offset in (QPointF(across, 0), QPointF(0, down), QPointF(-across, 0), QPointF(0, -down)):
        if labels.claim(text_rect(point + offset, words, font)):
            draw_haloed_text(painter, point + offset, words, font, colour, look.theme.halo)
            return
