"""The parts of a map that no data changes: kept through a loop or a drag, and shared by panes."""

from functools import lru_cache, partial
from typing import NamedTuple

import numpy as np
from PySide6.QtCore import QPointF, QRect, QRectF
from PySide6.QtGui import QColor, QPainter

from radview.frozen import frozen
from radview.geo.basemap.extent import extent_of
from radview.geo.basemap.shapes import earth_pieces, tile_shapes, visible_tiles
from radview.geo.basemap.tiles import LEVELS, METRES_PER_DEGREE, MapTile
from radview.geo.basemap.tracing import alongside, joined
from radview.geo.graticule import Graticule, Spacing, edge_ticks, visible_graticule
from radview.geo.projection import Projection
from radview.geo.view import View
from radview.model.memo import MEMO
from radview.render.scene import Look
from radview.render.sliding import sliding
from radview.render.theme import Theme
from radview.ui.paint.labels import LabelSpace, draw_haloed_text, map_font, text_rect
from radview.ui.paint.paths import (
    MapPath,
    fill_paths,
    halo_paths,
    line_paths,
    shadow_paths,
    stroke_paths,
)
from radview.ui.paint.places import CityLabel, city_labels
from radview.ui.paint.sprites import Sprite, is_vector, paint_all

_ISLET, _RIM = 14, 1.6  # in a level's tolerances, each of which is somewhat under a pixel
# Map metres to a logical pixel. Further out, provinces are faint, or they would bury the echoes.
_WIDEST_FOR_PROVINCES = 3300


@frozen
class Backdrop:
    view: View
    ground: Sprite  # goes under the data
    lines: Sprite  # goes over it
    spacing: Spacing | None  # of the graticule, if there is one
    cities: list[CityLabel]


def backdrop_for(view: View, look: Look) -> tuple[Backdrop, QRect]:
    """With the part of it that the view shows."""
    key = look.theme, look.unit, look.language, look.graticule, look.cities
    backdrop, corner = sliding(view, Backdrop, key, partial(_painted, look=look), images=2)
    return backdrop, QRect(*corner, *view.size)


def _painted(view: View, look: Look) -> Backdrop:
    theme, unit = look.theme, look.unit
    graticule = visible_graticule(view, unit) if look.graticule else None

    def draw_ground(painter: QPainter) -> None:
        paint_ground(painter, view, theme, unit)

    def draw_lines(painter: QPainter) -> None:
        paint_lines(painter, view, theme, unit)
        if graticule:
            stroke_paths(painter, view, _graticule_paths(graticule), theme.graticule, unit)

    return Backdrop(
        view,
        Sprite(*view.size, draw_ground, opaque=True, lazy=True),
        Sprite(*view.size, draw_lines, lazy=True),
        graticule.spacing if graticule else None,
        city_labels(view, theme, unit, look.language) if look.cities else [],
    )


def label_graticule(
    painter: QPainter, view: View, spacing: Spacing, theme: Theme, unit: float, labels: LabelSpace
) -> None:
    """Latitudes along the left edge and longitudes along the bottom."""
    inset, (left, bottom) = round(3 * unit), edge_ticks(view, spacing)
    placed = []
    for ticks, on_left in ((bottom, False), (left, True)):
        for text, position in ticks:
            label = _tick_label(text, theme, unit)
            x, y = round(position - label.width / 2), view.height - inset - label.height
            if on_left:
                x, y = inset, round(position - label.height / 2)
            if labels.claim(QRectF(x, y, label.width, label.height)):
                placed.append((label, QPointF(x, y)))
    paint_all(painter, placed)


@lru_cache(maxsize=256)
def _tick_label(text: str, theme: Theme, unit: float) -> Sprite:
    font = map_font(unit, 10)
    size = text_rect(QPointF(), text, font).size()
    centre = QPointF(size.width() / 2, size.height() / 2)
    draw = partial(draw_haloed_text, centre=centre, text=text, font=font)
    return Sprite(size.width(), size.height(), partial(draw, colour=theme.city, halo=theme.halo))


@lru_cache(maxsize=16)  # for a zoom in and out again
def _graticule_paths(graticule: Graticule) -> list[MapPath]:
    return line_paths(graticule.lines)


class _TilePaths(NamedTuple):
    land: list[MapPath]
    coasts: list[MapPath]
    islets: list[MapPath]
    borders: list[MapPath]
    provinces: list[MapPath]
    rims: list[MapPath]  # beside the coasts and borders
    rim_distance: float


def paint_ground(painter: QPainter, view: View, theme: Theme, unit: float = 1.0) -> None:
    """Fill the whole view. With the lines' `unit`, the land has exactly their outline."""
    shows_space = extent_of(view).shows_space
    painter.fillRect(0, 0, *view.size, QColor(theme.space if shows_space else theme.sea))
    if shows_space:
        fill_paths(painter, view, _earth(view.projection), theme.sea)
    land = [path for tile in _tiles(view, unit) for path in tile.land]
    fill_paths(painter, view, land, theme.land)


def paint_lines(painter: QPainter, view: View, theme: Theme, unit: float) -> None:
    """Provinces, borders and coasts."""
    tiles = _tiles(view, unit)
    coasts = [path for tile in tiles for path in tile.coasts]
    borders = [path for tile in tiles for path in tile.borders]
    islets = [path for tile in tiles for path in tile.islets]
    provinces = [path for tile in tiles for path in tile.provinces]
    is_close = view.scale * unit < _WIDEST_FOR_PROVINCES
    if is_close:
        shadow_paths(painter, view, provinces + islets, theme.halo, unit)
    stroke_paths(
        painter, view, provinces + islets, theme.province if is_close else theme.rings, unit
    )
    # Where it lies about a pixel off, one line does for a halo, which would take three.
    rim_pixels = tiles[0].rim_distance / view.scale if tiles else 0
    if unit == 1 and 0.6 < rim_pixels < 1.8 and not is_vector(painter):
        rims = [path for tile in tiles for path in tile.rims]
        stroke_paths(painter, view, rims, QColor(theme.halo).name(), 1)  # opaque
    else:
        halo_paths(painter, view, coasts + borders, theme.halo, unit)
    stroke_paths(painter, view, borders, theme.border, unit)
    stroke_paths(painter, view, coasts, theme.coast, unit)


@lru_cache(maxsize=1)  # for the ground, and then the lines
def _tiles(view: View, unit: float) -> list[_TilePaths]:
    # The level owns the entries: equal projections are made afresh, and it lasts.
    return [
        MEMO.get(tile.level, (view.projection, tile), partial(_tile_paths, view.projection, tile))
        for tile in visible_tiles(view, unit)
    ]


def _tile_paths(projection: Projection, tile: MapTile) -> _TilePaths:
    land, shores, borders, provinces = tile_shapes(projection, tile)
    tolerance = tile.level.tolerance * METRES_PER_DEGREE
    coasts, islets = _islets_apart(shores, _ISLET * tolerance)
    return _TilePaths(
        [MapPath.of(rings) for rings in land],
        line_paths(coasts),
        line_paths(islets),
        line_paths(borders),
        line_paths(provinces),
        line_paths(alongside(joined([coasts, borders]), _RIM * tolerance)) if tolerance else [],
        _RIM * tolerance,
    )


def _islets_apart(coasts: np.ndarray, size: float) -> tuple[np.ndarray, np.ndarray]:
    """The rest, and the rings under that size, whose haloes would bury an archipelago's echoes."""
    ends = np.flatnonzero(np.isnan(coasts[:, 0]))
    if not ends.size:
        return coasts, coasts[:0]
    starts = np.append(0, ends[:-1] + 1)
    spans = (np.fmax.reduceat(coasts, starts) - np.fmin.reduceat(coasts, starts)).max(axis=1)
    is_islet = (spans < size) & (coasts[starts] == coasts[ends - 1]).all(axis=1)
    chosen = np.repeat(is_islet, np.diff(starts, append=len(coasts)))
    return coasts[~chosen], coasts[chosen]


def _earth(projection: Projection) -> list[MapPath]:
    return MEMO.get(
        LEVELS[0], ("earth", projection), lambda: list(map(MapPath.of, earth_pieces(projection)))
    )
