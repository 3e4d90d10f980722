"""Parts of a picture that are painted once and then stamped, or slid while the map is dragged."""

import math
from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

from PySide6.QtCore import QPoint, QPointF, QRect, Qt
from PySide6.QtGui import QImage, QPaintEngine, QPainter

from radview.frozen import frozen
from radview.geo.view import View
from radview.model.memo import MEMO

T = TypeVar("T")

_MARGIN_SHARE = 0.12  # of the view's longer side, all round
_LEAD = 0.75  # of the margin behind a drag, which goes ahead of it instead
_MOST_PIXELS = 9_000_000  # a 4K screen; anything larger is an export, and is never dragged
_WHOLE = 0.02  # pixels
_RASTER = QPaintEngine.Type.Raster


def is_vector(painter: QPainter) -> bool:
    """Whether it writes a PDF or an SVG, where lines and text must not become pixels."""
    return painter.paintEngine().type() != _RASTER


def blank_image(width: float, height: float) -> QImage:
    size = max(1, math.ceil(width)), max(1, math.ceil(height))
    image = QImage(*size, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    return image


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
        image = QImage(*size, QImage.Format.Format_RGB32) if self._is_opaque else blank_image(*size)
        with QPainter(image) as painter:
            self._draw(painter)
        return image


@frozen
class _Slide(Generic[T]):
    view: View
    content: T
    nbytes: int

    def window_on(self, view: View) -> QRect | None:
        """The view in these pixels, if its own pixels line up with them."""
        if (view.projection, view.scale) != (self.view.projection, self.view.scale):
            return None
        left, _, _, top = view.bounds
        column, row = map(float, self.view.map_to_pixel(left, top))
        if not all(abs(at) < 1e6 and abs(at - round(at)) < _WHOLE for at in (column, row)):
            return None
        return QRect(round(column), round(row), *view.size)

    @property
    def rect(self) -> QRect:
        return QRect(0, 0, *self.view.size)

    def reaches(self, window: QRect, slack: int = 0) -> bool:
        return self.rect.adjusted(-slack, -slack, slack, slack).contains(window)


def sliding(
    view: View, owner: object, key: Hashable, make: Callable[[View], T], images: int = 1
) -> tuple[T, QRect]:
    """What `make` gives for this view or a wider one, and where this view lies in it.

    It lasts no longer than `owner`. `key` is all else that it depends on, and `images` says how
    many pictures of the view's size it holds.
    """
    slot = ("slide", key, view.size)
    slide = MEMO.peek(owner, slot)
    window = moved = slide and slide.window_on(view)
    if not (moved and slide.reaches(moved)):
        # Only a short move by whole pixels shows that a margin will be of use.
        covered, window = view, QRect(0, 0, *view.size)
        if moved and slide.reaches(moved, _margin(view)):
            covered, window = _widened(view, moved.center() - slide.rect.center())
        slide = _Slide(covered, make(covered), 4 * images * covered.width * covered.height)
        MEMO.put(owner, slot, slide, keep=3)
    return slide.content, window


def _margin(view: View) -> int:
    return round(_MARGIN_SHARE * max(view.size)) * (view.width * view.height <= _MOST_PIXELS)


def _widened(view: View, heading: QPoint) -> tuple[View, QRect]:
    """With most of the margin ahead of the move, and where the view lies in it."""
    margin = _margin(view)
    lead = _LEAD * margin / max(abs(heading.x()), abs(heading.y()), 1)
    left, top = (margin - round(lead * along) for along in (heading.x(), heading.y()))
    rows = slice(-top, view.height + 2 * margin - top)
    columns = slice(-left, view.width + 2 * margin - left)
    return view.part(rows, columns), QRect(left, top, *view.size)
