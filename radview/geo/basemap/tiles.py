"""The bundled land, borders and provinces: square tiles of degrees, at several levels of detail.

Shapes are arrays of two columns in which a row of NaN ends each line or ring.

A level's file starts with a table of little-endian uint32 offsets, one for each tile (rows from the
south, columns from 180°W) and one for the end. A tile is a zlib stream of uint32 words, stored one
byte plane after another: the number of parts in each layer, the length of each part, then the
zigzag-coded steps between the points, all of the longitudes before all of the latitudes.
"""

import math
import struct
import zlib
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from radview.assets import resource
from radview.frozen import frozen

METRES_PER_DEGREE = 111_195.0
MARGIN_STEPS = 2  # land overlaps its neighbours by this much, so that no seam can open


class Box(NamedTuple):
    """Degrees. `east` is the greater, and may be beyond 180."""

    west: float
    south: float
    east: float
    north: float

    def ring(self) -> np.ndarray:
        west, south, east, north = self
        corners = [(west, south), (east, south), (east, north), (west, north), (west, south)]
        return np.array([*corners, (np.nan, np.nan)])


@frozen
class Level:
    number: int
    tile_degrees: int
    steps_per_degree: int  # coordinates are whole steps
    tolerance: float  # degrees by which outlines were simplified

    @property
    def file_name(self) -> str:
        return f"level{self.number}.tiles"

    @property
    def columns(self) -> int:
        return 360 // self.tile_degrees

    @property
    def rows(self) -> int:
        return 180 // self.tile_degrees

    @property
    def longest_segment(self) -> float:
        """Degrees. A chord this long stays within a step of the curve that it stands for."""
        return 8 / math.sqrt(self.steps_per_degree)


LEVELS = (
    Level(0, 45, 24, 0.14),
    Level(1, 30, 60, 0.055),
    Level(2, 15, 160, 0.022),
    Level(3, 10, 400, 0.009),
    Level(4, 5, 1000, 0.0036),
    Level(5, 3, 2500, 0.0),
)


class MapTile(NamedTuple):
    level: Level
    row: int
    column: int

    @property
    def box(self) -> Box:
        """With the overlap, in exactly the numbers that points on its edge are decoded to."""
        steps = self.level.steps_per_degree
        size, pole = self.level.tile_degrees * steps, 90 * steps
        west, south = self.column * size - 2 * pole, self.row * size - pole
        return Box(
            (west - MARGIN_STEPS) / steps,
            max(-pole, south - MARGIN_STEPS) / steps,
            (west + size + MARGIN_STEPS) / steps,
            min(pole, south + size + MARGIN_STEPS) / steps,
        )


class Layers(NamedTuple):
    land: np.ndarray  # rings, filled by the even-odd rule
    borders: np.ndarray
    provinces: np.ndarray


def tiles_in(level: Level, box: Box) -> list[MapTile]:
    west, east = (int((lon + 180) // level.tile_degrees) for lon in (box.west, box.east))
    south, north = (int((lat + 90) // level.tile_degrees) for lat in (box.south, box.north))
    return [
        MapTile(level, row, column % level.columns)
        for row in range(max(0, south), min(north + 1, level.rows))
        for column in range(west, min(east + 1, west + level.columns))
    ]


@lru_cache(maxsize=32)
def read_tile(tile: MapTile) -> Layers:
    """Longitudes and latitudes."""
    with resource("basemap", tile.level.file_name).open("rb") as file:
        file.seek(4 * (tile.row * tile.level.columns + tile.column))
        start, end = struct.unpack("<2I", file.read(8))
        file.seek(start)
        planes = np.frombuffer(zlib.decompress(file.read(end - start)), np.uint8)
    words = planes.reshape(4, -1).T.copy().view("<u4").ravel().astype(np.int64)
    return _decoded(words, tile.level.steps_per_degree)


def _decoded(words: np.ndarray, steps_per_degree: int) -> Layers:
    counts, words = np.split(words, [len(Layers._fields)])
    lengths, zigzag = np.split(words, [counts.sum()])
    steps = ((zigzag >> 1) ^ -(zigzag & 1)).reshape(2, -1)
    points = np.insert(steps.cumsum(axis=1).T / steps_per_degree, lengths.cumsum(), np.nan, axis=0)
    part_starts = np.append(0, (lengths + 1).cumsum())
    return Layers(*np.split(points, part_starts[counts.cumsum()[:-1]]))
