"""Reusing a painted layer while the map is dragged."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace

from PySide6.QtCore import QPoint, QRect, Qt
from PySide6.QtGui import QImage, QPainter

from radview.geo.view import View
from radview.model.memo import MEMO

Paint = Callable[[QPainter, View], None]

_MARGIN_SHARE = 0.12  # of the view's longer side, all round
_MOST_PIXELS = 9_000_000  # a 4K screen; anything larger is an export, and is painted once
_WHOLE = 0.02  # pixels


@dataclass(frozen=True)
class _Sheet:
    view: View
    image: QImage | None = None  # until a second request shows that it will be of use

    @property
    def nbytes(self) -> int:
        return self.image.sizeInBytes() if self.image else 0

    def window_on(self, view: View) -> QRect | None:
        """The view in this sheet's pixels, if its own pixels line up with them."""
        if (view.projection, view.scale) != (self.view.projection, self.view.scale):
            return None
        left, _, _, top = view.bounds
        column, row = map(float, self.view.map_to_pixel(left, top))
        if not all(abs(at) < 1e6 and abs(at - round(at)) < _WHOLE for at in (column, row)):
            return None
        return QRect(round(column), round(row), *view.size)


def paint_sliding(
    painter: QPainter, view: View, owner: object, key: Hashable, paint: Paint
) -> None:
    """Do what `paint` does, from a larger kept picture if the view has moved by whole pixels.

    The picture lasts no longer than `owner`. `key` is all else that its look depends on.
    """
    if view.width * view.height > _MOST_PIXELS or painter.transform().isScaling():
        paint(painter, view)
        return
    slot = ("sheet", key, view.size)
    sheet = MEMO.peek(owner, slot)
    if not (window := sheet and sheet.window_on(view)):
        MEMO.put(owner, slot, _Sheet(view), keep=2)
        paint(painter, view)
        return
    if sheet.image is None or not sheet.image.rect().contains(window):
        sheet = _painted(view, paint)
        MEMO.put(owner, slot, sheet, keep=2)
    painter.drawImage(QPoint(), sheet.image, sheet.window_on(view))


def _painted(view: View, paint: Paint) -> _Sheet:
    extra = 2 * round(_MARGIN_SHARE * max(view.size))
    wider = replace(view, width=view.width + extra, height=view.height + extra)
    image = QImage(*wider.size, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        paint(painter, wider)
    return _Sheet(wider, image)
