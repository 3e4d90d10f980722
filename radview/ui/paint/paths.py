"""Turning numpy lines into Qt paths, and drawing those quickly.

Qt draws a one-pixel cosmetic line tens of times faster than any wider one, so wide lines and halos
are made of hairlines side by side. A vector page gets true wide lines.
"""

import math
import struct
import threading
from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QByteArray, QDataStream, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPen, QTransform

from radview.frozen import frozen
from radview.geo.basemap.extent import Bounds, bounds_of, copies_in_view
from radview.geo.projection import radar_centred
from radview.geo.view import View
from radview.ui.paint.sprites import is_vector

_ELEMENT = np.dtype([("joined", ">i4"), ("x", ">f8"), ("y", ">f8")])
_BYTES_PER_ELEMENT = 48  # the path's own, and the copy that Qt makes to draw it
_PATH_METRES = 1000  # in metres, a world map's transform would be too small for Qt to invert
_RUN = 4096  # points in one path: few enough to skip what is out of view and to keep calls short

# A map that does not repeat, whose metres are the pixels of any picture, with y running up.
_SIDE = 2**16
_PIXELS = View(radar_centred(0, 0), _SIDE / 2, -_SIDE / 2, 1.0, _SIDE, _SIDE)

# A path fills in caches of its own when it is drawn, so two threads must not draw it at once.
_DRAWING = threading.Lock()


@frozen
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
    if is_vector(painter):
        stroke_with_pen(painter, view, paths, round_pen(colour, width))
        return
    count = max(1, math.ceil(width - 0.25))
    offsets = _ring((width - 1) / 2, 2 * count - 1) if count > 1 else [(0.0, 0.0)]
    _hairlines(painter, view, paths, _shared(colour, width / len(offsets)), offsets)


def halo_paths(
    painter: QPainter, view: View, paths: Iterable[MapPath], colour: str, width: float
) -> None:
    """A soft edge on both sides of lines `width` pixels wide. Draw it before them."""
    if is_vector(painter):
        stroke_with_pen(painter, view, paths, round_pen(_shared(colour, 0.68), 2 + 1.2 * width))
        return
    offsets = _ring(0.5 + 0.6 * width, 1 + math.ceil(width * 1.5))
    _hairlines(painter, view, paths, _shared(colour, 0.68), offsets)


def shadow_paths(
    painter: QPainter, view: View, paths: Iterable[MapPath], colour: str, width: float
) -> None:
    """A halo on one side only, for a third of the work: enough to keep faint lines over echoes."""
    if is_vector(painter):
        stroke_with_pen(painter, view, paths, round_pen(_shared(colour, 0.5), 1 + width))
        return
    _hairlines(painter, view, paths, QColor(colour), [(0.3 + width / 2,) * 2])


def stroke_pixels(
    painter: QPainter, points: np.ndarray, colour: str, width: float, halo: str | None = None
) -> None:
    """Lines through points of shape (n, 2), broken at each row of NaN."""
    paths = line_paths(points * (1, -1)) if np.isfinite(points).any() else []
    if halo:
        halo_paths(painter, _PIXELS, paths, halo, width)
    stroke_paths(painter, _PIXELS, paths, colour, width)


def stroke_with_pen(painter: QPainter, view: View, paths: Iterable[MapPath], pen: QPen) -> None:
    """Exact, but slow on an image: there it is for a few short lines."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for path in _in_pixels(view, paths):
        painter.strokePath(path, pen)
    painter.restore()


def round_pen(colour: str | QColor, width: float) -> QPen:
    ends = Qt.PenCapStyle.RoundCap, Qt.PenJoinStyle.RoundJoin
    return QPen(QColor(colour), width, Qt.PenStyle.SolidLine, *ends)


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


def _in_pixels(view: View, paths: Iterable[MapPath]) -> list[QPainterPath]:
    copies = _in_view(view, paths).items()
    with _DRAWING:
        return [_to_pixels(view, shift).map(path) for shift, seen in copies for path in seen]


def _to_pixels(view: View, shift: float) -> QTransform:
    (left, _, _, top), zoom = view.bounds, _PATH_METRES / view.scale
    return QTransform(zoom, 0, 0, -zoom, (shift - left) / view.scale, top / view.scale)


def _draw(
    painter: QPainter,
    view: View,
    by_shift: dict[float, list[QPainterPath]],
    offsets: list[tuple[float, float]],
) -> None:
    base = painter.transform()
    for shift, paths in by_shift.items():
        to_pixels = _to_pixels(view, shift)
        for x, y in offsets:
            painter.setTransform(to_pixels * QTransform.fromTranslate(x, y) * base)
            for path in paths:
                with _DRAWING:
                    painter.drawPath(path)
