"""A whole map picture, on an image or a vector page. Runs on any thread."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QRectF
from PySide6.QtGui import QImage, QPainter

from radview.frozen import frozen
from radview.render.captions import Captions, captions_of
from radview.render.colour.colouring import premultiplied
from radview.render.picture import Picture, colouring_of, uncovered
from radview.render.scene import Look, Scene
from radview.render.theme import Theme, rgba
from radview.ui.paint.annotations import paint_shapes, place_points
from radview.ui.paint.basemap import backdrop_for, label_graticule
from radview.ui.paint.captions import Card, lay_out, scale_card
from radview.ui.paint.codes import draw_codes
from radview.ui.paint.labels import LabelSpace
from radview.ui.paint.legend_strip import legend_strip, usual_height
from radview.ui.paint.places import place_cities
from radview.ui.paint.sprites import Sprite, opaque_image, paint_all
from radview.ui.paint.title import strip_height, title_strip


@frozen
class Painted:
    """The picture, its title, its legends and what its readout reads, which go on screen as one."""

    scene: Scene
    pictures: tuple[Picture, ...]
    map: QImage
    cards: tuple[Card, ...]  # without the scale bar, which follows the view on screen
    strips: tuple[Sprite, ...]  # the title and the legends, if they go above and beneath the map

    def still_holds(self) -> bool:
        """A file that failed may read now, and a user's palette may have been edited."""
        theme = self.scene.look.theme
        return all(
            colouring_of(drawing, picture.sampled.cells, theme) == picture.colouring
            if picture.sampled
            else drawing.surface is None
            for drawing, picture in zip(self.scene.drawings, self.pictures, strict=True)
        )


def paint_scene(scene: Scene) -> Painted:
    """For the window, which keeps the cards still while it slides the map."""
    pictures, image = scene.pictures(), opaque_image(*scene.view.size)
    with QPainter(image) as painter:
        _paint_underlay(painter, scene, pictures)
    return finish_scene(scene, pictures, image)


def finish_scene(scene: Scene, pictures: tuple[Picture, ...], image: QImage) -> Painted:
    """Paints the rest on an image that has the ground, the data and the basemap's lines."""
    captions = captions_of(scene, pictures)
    with QPainter(image) as painter:
        cards = _paint_marks(painter, scene, pictures, captions)
    return Painted(scene, pictures, image, cards, strips_of(captions, scene.look, scene.view.width))


def draw_scene(painter: QPainter, scene: Scene) -> tuple[Sprite, ...]:
    """For a file; gives the strips. Lines run on beyond the view, so clip the painter to it."""
    captions = captions_of(scene, pictures := scene.pictures())
    _paint_underlay(painter, scene, pictures)
    cards = _paint_marks(painter, scene, pictures, captions)
    for card in (scale_card(scene.view, scene.look), *cards):
        card.paint(painter)
    return strips_of(captions, scene.look, scene.view.width)


def strips_of(captions: Captions, look: Look, width: int) -> tuple[Sprite, ...]:
    if not look.strip:
        return ()
    return (
        title_strip(captions.headings, look.theme, _title_unit(look), width),
        legend_strip(captions.legends, look.theme, look.caption_unit, width),
    )


def usual_strip_heights(look: Look) -> tuple[int, int]:
    """For one line of title and one colour bar."""
    heights = strip_height(1, _title_unit(look)), usual_height(look.caption_unit)
    return heights if look.strip else (0, 0)


def _title_unit(look: Look) -> float:
    """A title's type is large enough as it is."""
    return min(look.unit, look.caption_unit)


def _paint_underlay(painter: QPainter, scene: Scene, pictures: Sequence[Picture]) -> None:
    backdrop, window = backdrop_for(scene.view, scene.look)
    backdrop.ground.paint(painter, -window.topLeft())
    paint_data(painter, pictures, scene.look.theme)
    backdrop.lines.paint(painter, -window.topLeft())


def _paint_marks(
    painter: QPainter, scene: Scene, pictures: Sequence[Picture], captions: Captions
) -> tuple[Card, ...]:
    """Gives the cards, for which it has left room."""
    view, look = scene.view, scene.look
    cards = lay_out(captions, view, look)
    backdrop, window = backdrop_for(view, look)
    paint_shapes(painter, view, scene.annotations, look)
    # In the order in which they have a right to the room for labels.
    labels = LabelSpace(QRectF(0, 0, *view.size))
    for card in (*cards, scale_card(view, look)):
        labels.reserve(QRectF(card.rect))
    on_top = place_points(view, scene.annotations, look.unit, labels, important=True)
    if backdrop.spacing:
        label_graticule(painter, view, backdrop.spacing, look.theme, look.unit, labels)
    for picture in sorted(pictures, key=lambda each: each.barbs is None):  # under contours' labels
        _paint_model_lines(painter, picture, scene, labels)
    for overlay in scene.overlays:
        from radview.ui.paint.overlay import paint_overlay

        paint_overlay(painter, view, overlay, look.theme, look.unit, labels)
    cities = place_cities(backdrop.cities, window.topLeft(), labels)
    place_points(view, scene.annotations, look.unit, labels, important=False).paint(painter, look)
    paint_all(painter, cities)  # over the radars' marks, which would blot out a letter
    on_top.paint(painter, look)
    return cards


def paint_data(painter: QPainter, pictures: Sequence[Picture], theme: Theme) -> None:
    """The veil lies where no radar layer has data, and under every layer, so that it dims none."""
    shaded = [picture for picture in pictures if picture.is_shaded]
    radar = [picture for picture in shaded if picture.has_coverage]
    in_one_pass = len(radar) == 1 and radar[0] is shaded[0]
    if radar and not in_one_pass:
        colours = premultiplied(np.array([(0, 0, 0, 0), rgba(theme.no_data)]))
        draw_codes(painter, uncovered(radar).view(np.uint8), colours)
    for picture in shaded:
        assert picture.colouring and picture.sampled
        cells = picture.sampled.cells
        veil = theme.no_data if in_one_pass and picture is radar[0] else None
        draw_codes(painter, cells.codes, picture.colouring.argb_table(cells.coding, veil))


def _paint_model_lines(
    painter: QPainter, picture: Picture, scene: Scene, labels: LabelSpace
) -> None:
    theme, unit = scene.look.theme, scene.look.unit
    painter.setOpacity(1 if picture.is_shaded else picture.drawing.style.opacity)
    if picture.barbs is not None:
        from radview.ui.paint.isolines import paint_barbs

        paint_barbs(painter, picture.barbs, theme, unit)
    if picture.contours is not None:
        from radview.ui.paint.isolines import paint_contours

        paint_contours(painter, picture.contours, theme, unit, labels)
    painter.setOpacity(1)
