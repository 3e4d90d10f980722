"""Painting the same data again while the map is panned or zoomed."""

from dataclasses import replace

from PySide6.QtCore import QPoint, QRect
from PySide6.QtGui import QImage, QPainter

from radview.frozen import frozen
from radview.model.memo import MEMO, weigh
from radview.render.picture import Picture, picture_or_blank
from radview.render.scene import Scene
from radview.ui.paint.basemap import Backdrop, backdrop_for
from radview.ui.paint.scene import Painted, finish_scene, paint_data
from radview.ui.paint.sprites import cut_from, opaque_image


@frozen
class _Underlay:
    """Ground, data and lines, over the whole of a backdrop: all that lies under the labels."""

    backdrop: Backdrop
    pictures: tuple[Picture, ...]
    image: QImage

    @property
    def nbytes(self) -> int:
        codes = [each.sampled.cells.codes for each in self.pictures if each.sampled]
        return self.image.sizeInBytes() + weigh(codes)


class MovedMap:
    """One pane's. A drag cuts its pictures out of one with a margin, and paints only the labels."""

    def __init__(self) -> None:
        self._scene: Scene | None = None
        self._painted: Painted | None = None

    def painted(self, scene: Scene, is_alone: bool) -> Painted | None:
        """None unless only the view has changed. Panes that are not alone share their backdrop."""
        last, self._scene = self._scene, scene
        painted, self._painted = self._painted, None  # in case painting fails
        if last and last.view != scene.view and last.drawings == scene.drawings:
            self._painted = self._moved(scene, is_alone)
        elif painted and last == scene and painted.still_holds():
            self._painted = painted
        else:
            MEMO.release(self)
        return self._painted

    def _moved(self, scene: Scene, is_alone: bool) -> Painted | None:
        backdrop, window = backdrop_for(scene.view, scene.look)
        if backdrop.view == scene.view:  # no margin, so nothing to keep
            MEMO.release(self)
            whole = _underlay(scene, backdrop, is_alone)
            return finish_scene(scene, whole.pictures, whole.image)
        kept = MEMO.peek(self, "underlay")
        if kept is None or kept.backdrop is not backdrop:
            MEMO.put(self, "underlay", kept := _underlay(scene, backdrop, is_alone))
        pictures = _cut_out(kept.pictures, scene, window)
        # A palette may have been edited since, or a file that failed may read now.
        if [each.colouring for each in pictures] != [each.colouring for each in kept.pictures]:
            return None
        return finish_scene(scene, pictures, cut_from(kept.image, window))


def _underlay(scene: Scene, backdrop: Backdrop, is_alone: bool) -> _Underlay:
    pictures = replace(scene, view=backdrop.view).pictures()
    image = opaque_image(*backdrop.view.size)
    with QPainter(image) as painter:
        backdrop.ground.paint(painter, QPoint(), once=is_alone)
        paint_data(painter, pictures, scene.look.theme)
        backdrop.lines.paint(painter, QPoint(), once=is_alone)
    return _Underlay(backdrop, pictures, image)


def _cut_out(wide: tuple[Picture, ...], scene: Scene, window: QRect) -> tuple[Picture, ...]:
    view, look = scene.view, scene.look
    parts = (each.sampled and each.sampled.part(window.x(), window.y(), view) for each in wide)
    return tuple(
        picture_or_blank(drawing, view, look.theme, look.unit, part)
        for drawing, part in zip(scene.drawings, parts, strict=True)
    )
