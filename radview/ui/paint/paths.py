"""Turning numpy lines into Qt paths, and drawing those quickly.

Qt draws a one-pixel cosmetic line tens of times faster than any wider one, so wide lines and halos
are made of hairlines side by side.
"""

import math
import struct
import threading
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QByteArray, QDataStream, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QTransform

from radview.geo.basemap.extent import Bounds, bounds_of, copies_in_view
from radview.geo.view import View

_ELEMENT = np.dtype([("joined", ">i4"), ("x", ">f8"), ("y", ">f8")])
_BYTES_PER_ELEMENT = 48  # the path's own, and the copy that Qt makes to draw it
_PATH_METRES = 1000  # in metres, a world map's transform would be too small for Qt to invert
_RUN = 4096  # points in one path: few enough to skip what is out of view and to keep calls short

# A path fills in caches of its own when it is drawn, so two threads must not draw it at once.
_DRAWING = threading.Lock()


@dataclass(frozen=True)
class MapPath:
    """A path on the map, which serves every view of its projection."""

    path: QPainterPath
    bounds: Bounds

    @classmethod
    def of(cls, points: np.ndarray) -> "MapPath":
        return cls(polyline_path(*points.T / _PATH_METRES), bounds_of(points))

    @property
    def nbytes(self) -> int:
        return self.path.elementCount() * _BYTES_PER_ELEMENT


def polyline_path(x: ArrayLike, y: ArrayLike) -> QPainterPath:
    """A line through the points, broken wherever one is not finite. It fills by even-odd."""
    x, y = np.ravel(x), np.ravel(y)
    good = np.isfinite(x) & np.isfinite(y)
    joined = good & np.append(False, good[:-1])
    kept = joined | np.append(joined[1:], False)
    path, elements = QPainterPath(), np.empty(np.count_nonzero(kept), _ELEMENT)
    if elements.size:
        elements["joined"], elements["x"], elements["y"] = joined[kept], x[kept], y[kept]
        last_start = np.flatnonzero(elements["joined"] == 0)[-1]
        head, tail = struct.pack(">i", elements.size), struct.pack(">2i", last_start, 0)
        QDataStream(QByteArray(head + elements.tobytes() + tail)) >> path
    return path


def line_paths(points: np.ndarray) -> list[MapPath]:
    """Lines in map metres, in runs of a bounded length."""
    return [MapPath.of(points[at : at + _RUN + 1]) for at in range(0, len(points), _RUN)]


def fill_paths(painter: QPainter, view: View, paths: Iterable[MapPath], colour: str) -> None:
    """Without antialiasing, which would show the joins between neighbours."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(colour))
    _draw(painter, view, _in_view(view, paths), [(0, 0)])
    painter.restore()


def stroke_paths(
    painter: QPainter, view: View, paths: Iterable[MapPath], colour: str, width: float
) -> None:
    """Smooth lines `width` pixels wide."""
    count = max(1, math.ceil(width - 0.25))
    offsets = _ring((width - 1) / 2, 2 * count - 1) if count > 1 else [(0.0, 0.0)]
    _hairlines(painter, view, paths, _shared(colour, width / len(offsets)), offsets)


def halo_paths(
    painter: QPainter, view: View, paths: Iterable[MapPath], colour: str, width: float
) -> None:
    """A soft edge on both sides of lines `width` pixels wide. Draw it before them."""
    offsets = _ring(0.5 + 0.6 * width, 1 + math.ceil(width * 1.5))
    _hairlines(painter, view, paths, _shared(colour, 0.68), offsets)


def _ring(radius: float, count: int) -> list[tuple[float, float]]:
    turns = (math.tau * (step + 0.5) / count for step in range(count))
    return [(radius * math.cos(turn), radius * math.sin(turn)) for turn in turns]


def _shared(colour: str, share: float) -> QColor:
    """The colour for hairlines that overlap, so that together they are about as strong as it."""
    result = QColor(colour)
    result.setAlphaF(1 - (1 - result.alphaF()) ** min(1, share))
    return result


def _hairlines(
    painter: QPainter,
    view: View,
    paths: Iterable[MapPath],
    colour: QColor,
    offsets: list[tuple[float, float]],
) -> None:
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(colour, 0, Qt.PenStyle.SolidLine, Qt.PenCapStyle.FlatCap))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    _draw(painter, view, _in_view(view, paths), offsets)
    painter.restore()


def _in_view(view: View, paths: Iterable[MapPath]) -> dict[float, list[QPainterPath]]:
    by_shift: dict[float, list[QPainterPath]] = {}
    for path in paths:
        for shift in copies_in_view(view, path.bounds):
            by_shift.setdefault(shift, []).append(path.path)
    return by_shift


def _draw(
    painter: QPainter,
    view: View,
    by_shift: dict[float, list[QPainterPath]],
    offsets: list[tuple[float, float]],
) -> None:
    base, zoom = painter.transform(), _PATH_METRES / view.scale
    for shift, paths in by_shift.items():
        column, row = map(float, view.map_to_pixel(shift, 0))
        for x, y in offsets:
            painter.setTransform(QTransform(zoom, 0, 0, -zoom, column + x, row + y) * base)
            for path in paths:
                with _DRAWING:
                    painter.drawPath(path)
