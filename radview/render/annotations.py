"""What a mark puts on the map, in longitude and latitude.

These are plain values, equal when they look the same, because finished pictures are kept under
their scenes. Sizes are in logical pixels, and colours are a `Theme`'s.
"""

from enum import Enum, auto

import numpy as np
from numpy.typing import ArrayLike

from radview.frozen import frozen

Place = tuple[float, float]  # longitude and latitude


@frozen
class Vertices:
    """The places along one line or several. They are held as bytes, which hash quickly."""

    packed: bytes

    @classmethod
    def of(cls, lons: ArrayLike, lats: ArrayLike) -> "Vertices":
        """Each row is a line of its own."""
        lines = np.stack([np.atleast_2d(lons), np.atleast_2d(lats)], axis=-1)
        gaps = np.full((len(lines), 1, 2), np.nan)
        return cls(np.hstack([lines, gaps]).tobytes())

    @property
    def places(self) -> np.ndarray:
        """Rows of longitude and latitude, with a row of NaN after each line."""
        return np.frombuffer(self.packed).reshape(-1, 2)


@frozen
class Pen:
    colour: str
    width: float = 1.0
    dashed: bool = False
    haloed: bool = False


@frozen
class Polyline:
    """Straight on the map between its vertices."""

    vertices: Vertices
    pen: Pen


@frozen
class Polygon:
    """One ring, in either direction. Its edges are geodesics."""

    vertices: Vertices
    pen: Pen
    fill: str | None = None


class Shape(Enum):
    DISC = auto()
    TRIANGLE = auto()


@frozen
class Symbol:
    """An important one lies over everything else, and no label comes near it."""

    place: Place
    shape: Shape
    colour: str
    radius: float = 4.5
    important: bool = False


@frozen
class Label:
    """Goes to the first of its places that has room, or is left out.

    Important labels have the first right to the room, and the others come after the cities.
    """

    places: tuple[Place, ...]
    text: str
    colour: str
    size: float = 10
    bold: bool = False
    beside: bool = False  # on a free side of the symbol there, instead of centred on the place
    important: bool = False


Annotation = Polyline | Polygon | Symbol | Label
