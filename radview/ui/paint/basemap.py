"""Painting the basemap: the ground under the data, and the lines over it."""

from functools import partial
from typing import NamedTuple

from PySide6.QtGui import QColor, QPainter

from radview.geo.basemap.extent import extent_of
from radview.geo.basemap.shapes import earth_pieces, tile_shapes, visible_tiles
from radview.geo.basemap.tiles import LEVELS, Tile
from radview.geo.projection import Projection
from radview.geo.view import View
from radview.model.memo import MEMO
from radview.render.theme import Theme
from radview.ui.paint.paths import MapPath, fill_paths, halo_paths, line_paths, stroke_paths


class _TilePaths(NamedTuple):
    land: list[MapPath]
    coasts: list[MapPath]
    borders: list[MapPath]
    provinces: list[MapPath]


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
    provinces = [path for tile in tiles for path in tile.provinces]
    stroke_paths(painter, view, provinces, theme.province, unit)
    halo_paths(painter, view, coasts + borders, theme.halo, unit)
    stroke_paths(painter, view, borders, theme.border, unit)
    stroke_paths(painter, view, coasts, theme.coast, unit)


def _tiles(view: View, unit: float) -> list[_TilePaths]:
    # The level owns the entries: equal projections are made afresh, and it lasts.
    return [
        MEMO.get(tile.level, (view.projection, tile), partial(_tile_paths, view.projection, tile))
        for tile in visible_tiles(view, unit)
    ]


def _tile_paths(projection: Projection, tile: Tile) -> _TilePaths:
    land, *lines = tile_shapes(projection, tile)
    return _TilePaths([MapPath.of(rings) for rings in land], *map(line_paths, lines))


def _earth(projection: Projection) -> list[MapPath]:
    return MEMO.get(
        LEVELS[0], ("earth", projection), lambda: list(map(MapPath.of, earth_pieces(projection)))
    )
