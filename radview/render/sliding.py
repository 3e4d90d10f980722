"""Keeping what was worked out for a view's pixels while the map is dragged."""

from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

from radview.frozen import frozen
from radview.geo.view import View
from radview.model.memo import MEMO, weigh

T = TypeVar("T")
Corner = tuple[int, int]  # the column and row of a view's first pixel among those of another

_MARGIN_SHARE = 0.12  # of the view's longer side, all round
_LEAD = 0.75  # of the margin behind a drag, which goes ahead of it instead
_MOST_PIXELS = 9_000_000  # a 4K screen; anything larger is an export, and is never dragged
_WHOLE = 0.02  # pixels


@frozen
class _Slide(Generic[T]):
    view: View
    content: T
    nbytes: int

    def corner_of(self, view: View) -> Corner | None:
        """None unless its pixels line up with these."""
        if (view.projection, view.scale) != (self.view.projection, self.view.scale):
            return None
        left, _, _, top = view.bounds
        column, row = map(float, self.view.map_to_pixel(left, top))
        if not all(abs(at) < 1e6 and abs(at - round(at)) < _WHOLE for at in (column, row)):
            return None
        return round(column), round(row)

    def overhang(self, view: View, corner: Corner) -> int:
        """By how many pixels the view reaches beyond these."""
        right, bottom = corner[0] + view.width, corner[1] + view.height
        return max(0, -min(corner), right - self.view.width, bottom - self.view.height)


def sliding(
    view: View,
    owner: object,
    key: Hashable,
    make: Callable[[View], T],
    images: int = 1,
    keep: int = 3,
) -> tuple[T, Corner]:
    """What `make` gives for this view or a wider one, and where this view lies in it.

    It lasts no longer than `owner`, which has room to `keep` so many. `key` is all else that it
    depends on. Unless it has `nbytes`, `images` says how many pictures of the view's size it holds.
    """
    slot = ("slide", key, view.size)
    slide = MEMO.peek(owner, slot)
    covered, corner = view, (0, 0)
    if slide and (moved := slide.corner_of(view)):
        if not (overhang := slide.overhang(view, moved)):
            return slide.content, moved
        if overhang <= _margin(view):  # only a short move shows that a margin will be of use
            covered, corner = _widened(view, slide.view)
    content = make(covered)
    slide = _Slide(covered, content, weigh(content) or 4 * images * covered.width * covered.height)
    MEMO.put(owner, slot, slide, keep=keep)
    return slide.content, corner


def _margin(view: View) -> int:
    return round(_MARGIN_SHARE * max(view.size)) * (view.width * view.height <= _MOST_PIXELS)


def _widened(view: View, last: View) -> tuple[View, Corner]:
    """With most of the margin ahead of the move."""
    margin, heading = _margin(view), (view.x - last.x, last.y - view.y)
    lead = _LEAD * margin / max(*map(abs, heading), view.scale)
    left, top = (margin - round(lead * along) for along in heading)
    rows = slice(-top, view.height + 2 * margin - top)
    columns = slice(-left, view.width + 2 * margin - left)
    return view.part(rows, columns), (left, top)
