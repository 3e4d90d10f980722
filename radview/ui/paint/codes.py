"""Painting an array of codes through a table of colours."""

import numpy as np
from PySide6.QtGui import QImage, QPainter

from radview.render.colouring import look_up

_STRIP_PIXELS = 100_000  # so that a strip is still in the CPU's cache when it is blended


def draw_codes(
    painter: QPainter, codes: np.ndarray, colours: np.ndarray, left: int = 0, top: int = 0
) -> None:
    """`colours` holds a premultiplied 0xAARRGGBB for each code."""
    height, width = codes.shape
    rows, kind = max(1, _STRIP_PIXELS // width), QImage.Format.Format_ARGB32_Premultiplied
    for row in range(0, height, rows):
        pixels = look_up(colours, codes[row : row + rows])
        painter.drawImage(left, top + row, QImage(pixels.data, width, len(pixels), 4 * width, kind))
