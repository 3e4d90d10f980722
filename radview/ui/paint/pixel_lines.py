"""Quick strokes of lines that are in pixels already."""

import numpy as np
from PySide6.QtGui import QPainter

from radview.geo.projection import radar_centred
from radview.geo.view import View
from radview.ui.paint.paths import halo_paths, line_paths, stroke_paths

# A map that does not repeat, whose metres are the pixels of any picture, with y running up.
_SIDE = 2**16
_PIXELS = View(radar_centred(0, 0), _SIDE / 2, -_SIDE / 2, 1.0, _SIDE, _SIDE)


def stroke_pixels(
    painter: QPainter, points: np.ndarray, colour: str, width: float, halo: str | None = None
) -> None:
    """Lines through points of shape (n, 2), broken at each row of NaN."""
    paths = line_paths(points * (1, -1)) if np.isfinite(points).any() else []
    if halo:
        halo_paths(painter, _PIXELS, paths, halo, width)
    stroke_paths(painter, _PIXELS, paths, colour, width)
