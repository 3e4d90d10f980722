"""A whole map picture, painted on images. Runs on any thread."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from radview.geo.view import View
from radview.model.memo import MEMO
from radview.render.colouring import look_up, premultiplied
from radview.render.picture import Picture, develop_or_blank, uncovered
from radview.render.scene import Scene
from radview.render.theme import Theme, rgba
from radview.ui.paint import markers
from radview.ui.paint.basemap import paint_ground, paint_lines
from radview.ui.paint.chrome import plates_for
from radview.ui.paint.cities import paint_cities
from radview.ui.paint.graticule import paint_graticule
from radview.ui.paint.labels import LabelSpace
from radview.ui.paint.plates import Plate, blank_image


@dataclass(frozen=True)
class Painted:
    """The picture, its title, its legends and what its readout reads, which go on screen as one."""

    scene: Scene
    pictures: tuple[Picture, ...]
    map: QImage
    plates: tuple[Plate, ...]

    def flattened(self) -> QImage:
        image = self.map.copy()
        with QPainter(image) as painter:
            for plate in self.plates:
                painter.drawImage(plate.corner, plate.image)
        return image


@dataclass(frozen=True)
class _Sheet:
    image: QImage

    @property
    def nbytes(self) -> int:
        return self.image.sizeInBytes()


def paint_scene(scene: Scene) -> Painted:
    view, theme, unit = scene.view, scene.look.theme, scene.look.unit
    pictures = tuple(develop_or_blank(each, view, theme, unit) for each in scene.drawings)
    plates = tuple(plates_for(scene, pictures))
    image = _sheet(("ground", view, theme, unit), lambda: _ground(view, theme, unit)).copy()
    labels = LabelSpace(QRectF(image.rect()))
    for plate in plates:
        labels.reserve(QRectF(plate.rect))
    with QPainter(image) as painter:
        _paint_data(painter, pictures, theme)
        painter.drawImage(
            0, 0, _sheet(("lines", view, theme, unit), lambda: _lines(view, theme, unit))
        )
        _paint_annotations(painter, scene, pictures, labels)
    return Painted(scene, pictures, image, plates)


def draw_pixels(painter: QPainter, argb: np.ndarray, x: int = 0, y: int = 0) -> None:
    height, width = argb.shape
    kind = QImage.Format.Format_ARGB32_Premultiplied
    painter.drawImage(x, y, QImage(argb.data, width, height, 4 * width, kind))


def _sheet(key: tuple, paint: Callable[[], QImage]) -> QImage:
    """What stays the same from one frame of a loop to the next, and between panes."""
    return MEMO.get(_Sheet, key, lambda: _Sheet(paint()), keep=2).image


def _ground(view: View, theme: Theme, unit: float) -> QImage:
    image = QImage(view.width, view.height, QImage.Format.Format_RGB32)
    with QPainter(image) as painter:
        paint_ground(painter, view, theme, unit)
    return image


def _lines(view: View, theme: Theme, unit: float) -> QImage:
    image = blank_image(view.width, view.height)
    with QPainter(image) as painter:
        paint_lines(painter, view, theme, unit)
    return image


def _paint_data(painter: QPainter, pictures: Sequence[Picture], theme: Theme) -> None:
    """The veil lies where no radar layer has data, so one's edge never dims another's echoes."""
    radar = [picture for picture in pictures if picture.has_coverage]
    for picture in (each for each in pictures if each.is_shaded):
        assert picture.colouring and picture.sampled
        if len(radar) > 1 and picture is radar[0]:
            colours = premultiplied(np.array([(0, 0, 0, 0), rgba(theme.no_data)]))
            draw_pixels(painter, look_up(colours, uncovered(radar).view(np.uint8)))
        veil = theme.no_data if len(radar) == 1 and picture is radar[0] else None
        draw_pixels(painter, picture.colouring.argb(picture.sampled.cells, veil))


def _paint_annotations(
    painter: QPainter, scene: Scene, pictures: Sequence[Picture], labels: LabelSpace
) -> None:
    """In the order in which they have a right to the room for labels."""
    view, look = scene.view, scene.look
    for mark in scene.marks:
        markers.paint_mark(painter, view, mark, look, labels)
    if look.graticule:
        paint_graticule(painter, view, look.theme, look.unit, labels)
    for picture in pictures:
        _paint_model_lines(painter, picture, scene, labels)
    for overlay in scene.overlays:
        from radview.ui.paint.overlay import paint_overlay

        paint_overlay(painter, view, overlay, look.theme, look.unit, labels)
    if look.cities:
        paint_cities(painter, view, look.theme, look.unit, labels, look.language)
    _paint_radars(painter, scene, labels)


def _paint_model_lines(
    painter: QPainter, picture: Picture, scene: Scene, labels: LabelSpace
) -> None:
    theme, unit = scene.look.theme, scene.look.unit
    painter.setOpacity(1 if picture.is_shaded else picture.drawing.style.opacity)
    if picture.contours is not None:
        from radview.ui.paint.contours import paint_contours

        paint_contours(painter, picture.contours, theme, unit, labels)
    if picture.barbs is not None:
        from radview.ui.paint.barbs import paint_barbs

        paint_barbs(painter, picture.barbs, theme, unit)
    painter.setOpacity(1)


def _paint_radars(painter: QPainter, scene: Scene, labels: LabelSpace) -> None:
    marked = [each for each in scene.drawings if each.style.markers and each.surface]
    radars = {(r.site, r.rhi_azimuth): r for each in marked for r in each.radars}.values()
    alone = len({radar.site for radar in radars}) == 1
    for radar in radars:
        markers.paint_radar(painter, scene.view, radar, scene.look, labels, alone)
    stations = {s.name: s for each in marked for d in each.datasets for s in d.stations}
    markers.paint_stations(painter, scene.view, stations.values(), scene.look, labels)
