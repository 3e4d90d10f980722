"""From codes to colours, through one table."""

from collections.abc import Callable
from typing import cast

import numpy as np

from radview.frozen import frozen
from radview.model.cells import Cells, Coding, State
from radview.model.memo import MEMO
from radview.model.quantity import Category, Grouping, Quantity
from radview.render.colour.palette import Palette
from radview.render.colour.palettes import class_colours, on_dark_map, palette_for
from radview.render.style import SAFE_CLASSES, Style
from radview.render.surfaces.pooling import Ranking
from radview.render.theme import DARK, Theme, rgba

# A class that the legend does not know is still an echo, and must not pass for clear air.
_UNKNOWN_CLASS = "#8c8c8c"
_SHORTEST_RUN = 12  # pixels, on average; with shorter ones, runs save nothing
_PIECE = 50_000  # numpy widens indices to 64 bits, and so many stay in the CPU's cache


@frozen
class Colouring:
    """Without a theme only values have a colour, as in a bare picture."""

    quantity: Quantity
    style: Style
    palette: Palette | None  # None for classes
    theme: Theme | None

    @classmethod
    def of(
        cls,
        quantity: Quantity,
        style: Style,
        theme: Theme | None,
        span: Callable[[], tuple[float, float]],
    ) -> "Colouring":
        if quantity.groupings:
            return cls(quantity, style, None, theme)
        palette = palette_for(quantity, style.palette, span)
        return cls(quantity, style, on_dark_map(palette) if theme == DARK else palette, theme)

    def classes(self) -> list[tuple[Category, str]]:
        """The categories that are switched on, with their colours."""
        if (grouping := grouping_of(self.quantity, self.style)) is None:
            return []
        colours = class_colours(self.style.palette == SAFE_CLASSES, grouping)
        pairs = zip(grouping.categories, colours, strict=True)
        return [pair for pair in pairs if not set(pair[0].values) <= set(self.style.hidden_classes)]

    @property
    def range_folded(self) -> str:
        """A user's palette may bring its own colour for it."""
        if self.palette and (own := self.palette.range_folded):
            return "#" + bytes((own[3], *own[:3])).hex()
        return self.theme.range_folded if self.theme else "#00000000"

    def table(self, coding: Coding) -> np.ndarray:
        """Red, green, blue and alpha for each code, before the layer's opacity."""
        return MEMO.get(coding, ("colours", self), lambda: self._make_table(coding), keep=8)

    def rgba(self, cells: Cells) -> np.ndarray:
        """Pixels with straight alpha: shape (height, width, 4)."""
        table = self._with_opacity(self.table(cells.coding)).view(np.uint32)[:, 0]
        return look_up(table, cells.codes)[..., None].view(np.uint8)

    def argb_table(self, coding: Coding, veil: str | None = None) -> np.ndarray:
        """Premultiplied 0xAARRGGBB by code, which Qt blends fastest. `veil` colours no data."""

        def make() -> np.ndarray:
            table = self._with_opacity(self.table(coding))
            if veil:
                table[coding.states == State.NO_DATA] = rgba(veil)
            return premultiplied(table)

        return MEMO.get(coding, ("argb", self, veil), make, keep=8)

    def _with_opacity(self, table: np.ndarray) -> np.ndarray:
        faded = table.copy()
        if self.style.opacity < 1:
            faded[:, 3] = np.rint(table[:, 3] * self.style.opacity)
        return faded

    def _make_table(self, coding: Coding) -> np.ndarray:
        values = self.quantity.to_display(coding.values)
        table = self._class_table(values) if self.palette is None else self.palette.rgba(values)
        if self.palette is not None and self.style.floor is not None:
            table[values < self.style.floor] = 0
        if self.theme:
            table[coding.states == State.RANGE_FOLDED] = rgba(self.range_folded)
        if self.theme and self.style.clutter:
            table[coding.states == State.CLUTTER] = rgba(self.theme.clutter)
        return table

    def _class_table(self, values: np.ndarray) -> np.ndarray:
        table = np.zeros((values.size, 4), np.uint8)
        table[np.isfinite(values)] = rgba(_UNKNOWN_CLASS)
        for category, colour in self.classes():
            table[np.isin(values, category.values)] = rgba(colour)
        table[np.isin(values, self.style.hidden_classes)] = 0
        return table


def grouping_of(quantity: Quantity, style: Style) -> Grouping | None:
    return (
        quantity.groupings[style.grouping % len(quantity.groupings)] if quantity.groupings else None
    )


def ranking_of(quantity: Quantity, style: Style) -> Ranking | None:
    """How cells compete for a pixel; None where the nearest is shown."""
    if not quantity.strongest_wins:
        return None
    if (grouping := grouping_of(quantity, style)) is None:
        return Ranking()
    by_hazard = sorted(grouping.categories, key=lambda category: category.hazard)
    values = (value for category in by_hazard for value in category.values)
    return Ranking(tuple(value for value in values if value not in style.hidden_classes))


def premultiplied(table: np.ndarray) -> np.ndarray:
    red, green, blue, alpha = table.astype(np.uint32).T
    red, green, blue = ((channel * alpha + 127) // 255 for channel in (red, green, blue))
    return cast(np.ndarray, alpha << 24 | red << 16 | green << 8 | blue)


def look_up(table: np.ndarray, codes: np.ndarray) -> np.ndarray:
    """`table[codes]`. Most of a radar picture is long runs of one code, each looked up once."""
    flat = codes.ravel().view(f"u{codes.dtype.itemsize}")
    is_edge = np.empty(flat.size + 1, bool)
    np.not_equal(flat[1:], flat[:-1], out=is_edge[1:-1])
    is_edge[0] = is_edge[-1] = True
    if np.count_nonzero(is_edge) * _SHORTEST_RUN < flat.size:
        (edges,) = is_edge.nonzero()
        entries = table.take(flat[edges[:-1]], mode="clip")
        return entries.repeat(edges[1:] - edges[:-1]).reshape(codes.shape)
    result = np.empty(flat.size, table.dtype)
    for at in range(0, flat.size, _PIECE):
        table.take(flat[at : at + _PIECE], out=result[at : at + _PIECE], mode="clip")
    return result.reshape(codes.shape)
