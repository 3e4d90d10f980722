"""Painting an array of codes through a table of colours."""

import numpy as np
from PySide6.QtGui import QImage, QPainter

from radview.render.colour.colouring import look_up
from radview.ui.paint.sprites import is_vector, pixels_of

_STRIP_PIXELS = 200_000  # so that a strip is still in the CPU's cache when it is blended
_CLEAR_GREY = 0x00A0A0A0


def draw_codes(
    painter: QPainter, codes: np.ndarray, colours: np.ndarray, left: int = 0, top: int = 0
) -> None:
    """`colours` holds a premultiplied 0xAARRGGBB for each code."""
    if is_vector(painter):
        _embed(painter, look_up(colours, codes), left, top)
        return
    height, width = codes.shape
    rows = max(1, _STRIP_PIXELS // width)
    for row in range(0, height, rows):
        pixels = look_up(colours, codes[row : row + rows])
        painter.drawImage(left, top + row, _image_of(pixels))


def _embed(painter: QPainter, argb: np.ndarray, x: int, y: int) -> None:
    """As one image, since a viewer would show the joins between strips."""
    image = _image_of(argb).convertToFormat(QImage.Format.Format_ARGB32)
    # Viewers that smooth an image blend in the colour of its clear pixels, which would be black.
    pixels = pixels_of(image, writable=True)
    pixels[pixels == 0] = _CLEAR_GREY
    painter.drawImage(x, y, image)


def _image_of(argb: np.ndarray) -> QImage:
    """It shares the array's memory."""
    height, width = argb.shape
    return QImage(argb.data, width, height, 4 * width, QImage.Format.Format_ARGB32_Premultiplied)
