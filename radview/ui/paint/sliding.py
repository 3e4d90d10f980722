"""Reusing what was painted for one view while the map is dragged."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from typing import Generic, TypeVar

from PySide6.QtCore import QRect

from radview.geo.view import View
from radview.model.memo import MEMO

T = TypeVar("T")

_MARGIN_SHARE = 0.12  # of the view's longer side, all round
_MOST_PIXELS = 9_000_000  # a 4K screen; anything larger is an export, and is never dragged
_WHOLE = 0.02  # pixels


@dataclass(frozen=True)
class _Sheet(Generic[T]):
    view: View
    content: T
    nbytes: int

    def window_on(self, view: View) -> QRect | None:
        """The view in this sheet's pixels, if its own pixels line up with them."""
        if (view.projection, view.scale) != (self.view.projection, self.view.scale):
            return None
        left, _, _, top = view.bounds
        column, row = map(float, self.view.map_to_pixel(left, top))
        if not all(abs(at) < 1e6 and abs(at - round(at)) < _WHOLE for at in (column, row)):
            return None
        return QRect(round(column), round(row), *view.size)


def sliding(
    view: View, owner: object, key: Hashable, make: Callable[[View], T], images: int = 1
) -> tuple[T, QRect]:
    """What `make` gives for this view or a wider one, and where this view lies in it.

    It lasts no longer than `owner`. `key` is all else that it depends on, and `images` says how
    many pictures of the view's size it holds.
    """
    slot = ("sheet", key, view.size)
    sheet = MEMO.peek(owner, slot)
    window = sheet and sheet.window_on(view)
    if not (window and QRect(0, 0, *sheet.view.size).contains(window)):
        # Only a move by whole pixels shows that a margin will be of use.
        covered = _widened(view) if window else view
        sheet = _Sheet(covered, make(covered), 4 * images * covered.width * covered.height)
        MEMO.put(owner, slot, sheet, keep=3)
        margin = (covered.width - view.width) // 2
        window = QRect(margin, margin, *view.size)
    return sheet.content, window


def _widened(view: View) -> View:
    extra = 2 * round(_MARGIN_SHARE * max(view.size)) * (view.width * view.height <= _MOST_PIXELS)
    return replace(view, width=view.width + extra, height=view.height + extra)
