"""A finished picture in a few per cent of its size, from which every pixel and code comes back."""

from dataclasses import replace
from functools import cache

from PySide6.QtGui import QImage

from radview.frozen import frozen
from radview.geo.view import View
from radview.model.memo import weigh
from radview.model.packed import PackedCells, PackedDifference
from radview.render.colour.colouring import ranking_of
from radview.render.picture import Picture
from radview.render.surfaces.surface import Sampled
from radview.ui.paint.scene import Painted
from radview.ui.paint.sprites import Sprite, pixels_of


@frozen
class _PackedSample:
    cells: PackedCells
    pooled: bool

    @classmethod
    def of(cls, sampled: Sampled) -> "_PackedSample":
        return cls(PackedCells.of(sampled.cells), sampled.pooled)

    def restored(self, picture: Picture, view: View) -> Picture:
        surface, style = picture.drawing.surface, picture.drawing.style
        assert surface is not None
        # `origin` holds whole arrays, and is wanted only under the pointer, so it is made again.
        afresh = cache(lambda: surface.sample(view, ranking_of(surface.quantity, style)))
        sampled = Sampled(self.cells.unpacked(), lambda x, y: afresh().origin(x, y), self.pooled)
        return replace(picture, sampled=sampled)


@frozen
class PackedFrame:
    """Only how it differs from a reference is stored, so the basemap and names cost nothing."""

    shell: Painted  # without its cells, and with the reference for its map
    difference: PackedDifference
    samples: tuple[_PackedSample | None, ...]
    nbytes: int

    @classmethod
    def of(cls, painted: Painted, reference: Painted) -> "PackedFrame":
        """The reference is another frame of the same view."""
        difference = PackedDifference.of(pixels_of(painted.map), pixels_of(reference.map))
        samples = tuple(
            _PackedSample.of(x.sampled) if x.sampled else None for x in painted.pictures
        )
        pictures = tuple(replace(each, sampled=None) for each in painted.pictures)
        sprites = _sprites(painted) - _sprites(reference)
        size = weigh([difference, *(each.cells for each in samples if each)])
        size += weigh([_model_lines(each) for each in pictures])
        size += sum(each.image.sizeInBytes() for each in sprites)
        return cls(
            replace(painted, pictures=pictures, map=reference.map), difference, samples, size
        )

    def unpacked(self) -> Painted:
        shell, reference = self.shell, self.shell.map
        image = QImage(reference.size(), reference.format())
        self.difference.unpack_into(pixels_of(image, writable=True), pixels_of(reference))
        pictures = tuple(
            sample.restored(picture, shell.scene.view) if sample else picture
            for picture, sample in zip(shell.pictures, self.samples, strict=True)
        )
        return replace(shell, pictures=pictures, map=image)


def _model_lines(picture: Picture) -> list[object]:
    contours = [line.points for line in picture.contours.lines] if picture.contours else []
    return [*contours, *(vars(picture.barbs).values() if picture.barbs else ())]


def _sprites(painted: Painted) -> set[Sprite]:
    return {*painted.strips, *(card.sprite for card in painted.cards)}
