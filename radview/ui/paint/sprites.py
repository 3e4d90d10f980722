"""Parts of a picture that are painted once and then stamped."""

import math
from collections.abc import Callable, Iterable

import numpy as np
from PySide6.QtCore import QPoint, QPointF, QRect
from PySide6.QtGui import QImage, QPaintEngine, QPainter

_PAGE = 1024  # pixels
_RASTER = QPaintEngine.Type.Raster


def is_vector(painter: QPainter) -> bool:
    """Whether it writes a PDF or an SVG, where lines and text must not become pixels."""
    return painter.paintEngine().type() != _RASTER


def pixels_of(image: QImage, writable: bool = False) -> np.ndarray:
    """Qt holds the interpreter lock while it works, and numpy does not: so it gets the big jobs."""
    memory = image.bits() if writable else image.constBits()
    return np.frombuffer(memory, np.uint32).reshape(image.height(), image.width())


def opaque_image(width: int, height: int) -> QImage:
    """Unpainted, but with its pages mapped, which for 4K could stall the window for 100 ms."""
    image = QImage(width, height, QImage.Format.Format_RGB32)
    pixels_of(image, writable=True).reshape(-1)[::_PAGE] = 0
    return image


def blank_image(width: float, height: float) -> QImage:
    size = max(1, math.ceil(width)), max(1, math.ceil(height))
    image = QImage(*size, QImage.Format.Format_ARGB32_Premultiplied)
    pixels_of(image, writable=True).fill(0)
    return image


def cut_from(image: QImage, window: QRect) -> QImage:
    part = QImage(window.size(), image.format())
    onwards = pixels_of(image)[window.y() :, window.x() :]
    pixels_of(part, writable=True)[:] = onwards[: window.height(), : window.width()]
    return part


class Sprite:
    """Keeps the pixels that `draw` makes, but draws afresh on a vector page."""

    def __init__(
        self,
        width: float,
        height: float,
        draw: Callable[[QPainter], object],
        opaque: bool = False,
        lazy: bool = False,
    ) -> None:
        """An opaque one is quicker to stamp. Its `draw` must cover every pixel."""
        self.width, self.height = math.ceil(width), math.ceil(height)
        self._draw, self._is_opaque = draw, opaque
        self._image = None if lazy else self._drawn()

    @property
    def image(self) -> QImage:
        if self._image is None:
            self._image = self._drawn()
        return self._image

    def paint(self, painter: QPainter, corner: QPoint | QPointF, once: bool = False) -> None:
        """A lazy one that is wanted only `once` is quicker to draw in place."""
        if not (is_vector(painter) or (once and self._image is None)):
            painter.drawImage(corner, self.image)
            return
        painter.save()
        painter.translate(corner)
        self._draw(painter)
        painter.restore()

    def _drawn(self) -> QImage:
        size = self.width, self.height
        image = opaque_image(*size) if self._is_opaque else blank_image(*size)
        with QPainter(image) as painter:
            self._draw(painter)
        return image


def paint_all(painter: QPainter, placed: Iterable[tuple[Sprite, QPointF]]) -> None:
    """Asking what kind of page it is costs more than stamping a name, so that is asked once."""
    is_page = is_vector(painter)
    for sprite, corner in placed:
        sprite.paint(painter, corner) if is_page else painter.drawImage(corner, sprite.image)
