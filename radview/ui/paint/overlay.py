"""Painting the user's own shapes."""

from functools import partial

import numpy as np
from PySide6.QtCore import QPoint
from PySide6.QtGui import QPainter

from radview.geo.overlay import Overlay
from radview.geo.view import View
from radview.model.memo import MEMO
from radview.render.sliding import sliding
from radview.render.theme import Theme
from radview.ui.paint.labels import LabelSpace, draw_haloed_text, map_font, name_rects
from radview.ui.paint.paths import halo_paths, line_paths, stroke_paths
from radview.ui.paint.places import dot, spot_at
from radview.ui.paint.sprites import Sprite

_MOST_NAMED = 400  # with more points than this in view, names would hide the map


def paint_overlay(
    painter: QPainter, view: View, overlay: Overlay, theme: Theme, unit: float, labels: LabelSpace
) -> None:
    """Lines, outlines and points, with the names of the points that have room."""
    if len(overlay.lines):
        paint = partial(_lines_sprite, overlay=overlay, theme=theme, unit=unit)
        lines, corner = sliding(view, overlay, (theme, unit), paint)
        lines.paint(painter, -QPoint(*corner))
    _paint_points(painter, view, overlay, theme, unit, labels)


def _lines_sprite(view: View, overlay: Overlay, theme: Theme, unit: float) -> Sprite:
    paths = MEMO.get(
        overlay,
        ("lines", view.projection),
        lambda: line_paths(overlay.lines_on(view.projection)),
        keep=3,
    )

    def draw(painter: QPainter) -> None:
        halo_paths(painter, view, paths, theme.halo, 1.4 * unit)
        stroke_paths(painter, view, paths, theme.overlay, 1.4 * unit)

    return Sprite(*view.size, draw)


def _paint_points(
    painter: QPainter, view: View, overlay: Overlay, theme: Theme, unit: float, labels: LabelSpace
) -> None:
    sprite, font = dot(2.8 * unit, unit, theme.overlay, theme.halo), map_font(unit, 11)
    spots = {n: spot_at(x, y, sprite) for n, x, y in _distinct_points(view, overlay, 3 * unit)}
    for spot in spots.values():
        sprite.paint(painter, spot.topLeft())
    if len(spots) > _MOST_NAMED:
        return
    for spot in spots.values():
        labels.reserve(spot)
    for number, spot in spots.items():
        name = overlay.point_names[number]
        if name and (rect := next(filter(labels.claim, name_rects(spot, name, font)), None)):
            draw_haloed_text(painter, rect.center(), name, font, theme.overlay, theme.halo)


def _distinct_points(view: View, overlay: Overlay, cell: float) -> list[tuple[int, float, float]]:
    """The number and pixel of the points in view, but only one in each `cell` pixels square."""
    column, row = view.to_pixel(*overlay.points.T)
    seen = np.flatnonzero((column >= 0) & (column < view.width) & (row >= 0) & (row < view.height))
    _, firsts = np.unique(row[seen] // cell * view.width + column[seen] // cell, return_index=True)
    return [(n, column[n], row[n]) for n in seen[np.sort(firsts)].tolist()]
