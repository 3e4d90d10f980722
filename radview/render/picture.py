"""A drawing worked out for one view: its cells, colours, contours and barbs."""

from dataclasses import replace
from typing import TYPE_CHECKING, cast

import numpy as np

from radview.errors import RadviewError
from radview.frozen import frozen
from radview.geo.view import View
from radview.model.cells import Cells, State
from radview.model.memo import MEMO
from radview.products.table import basis_of
from radview.render.colour.colouring import Colouring, look_up, ranking_of
from radview.render.drawing import Drawing
from radview.render.surfaces.surface import Sampled
from radview.render.theme import Theme

if TYPE_CHECKING:
    from radview.render.isolines.barbs import Barbs
    from radview.render.isolines.contours import Contours


@frozen
class Picture:
    """`sampled` and `colouring` are None for a blank layer."""

    drawing: Drawing
    sampled: Sampled | None = None
    colouring: Colouring | None = None
    contours: "Contours | None" = None
    interval: float | None = None
    barbs: "Barbs | None" = None
    basis: str = ""  # of a derived moment, such as the storm motion

    @property
    def is_shaded(self) -> bool:
        return self.sampled is not None and self.drawing.style.shading

    @property
    def has_coverage(self) -> bool:
        """Whether its no data means "no radar sees here"."""
        return self.is_shaded and self.drawing.model_field is None


def picture_of(
    drawing: Drawing,
    view: View,
    theme: Theme | None,
    unit: float = 1.0,
    sampled: Sampled | None = None,
) -> Picture:
    """Slow unless `sampled` already. Raises `RadviewError` if the data is bad or gone."""
    if (surface := drawing.surface) is None:
        return Picture(drawing)
    basis = basis_of(drawing.fields)
    sampled = sampled or surface.sample(view, ranking_of(surface.quantity, drawing.style))
    picture = Picture(drawing, sampled, colouring_of(drawing, sampled.cells, theme), basis=basis)
    return _with_lines(picture, view, unit) if theme and drawing.model_field else picture


def picture_or_blank(
    drawing: Drawing, view: View, theme: Theme, unit: float, sampled: Sampled | None = None
) -> Picture:
    """One bad layer must not cost the others their picture."""
    try:
        return picture_of(drawing, view, theme, unit, sampled)
    except RadviewError as error:
        return Picture(replace(drawing, surface=None, notes=(str(error),)))


def colouring_of(drawing: Drawing, cells: Cells, theme: Theme | None) -> Colouring:
    assert drawing.surface is not None
    quantity = drawing.surface.quantity

    def span() -> tuple[float, float]:
        low, high = _stored_span(drawing, cells)
        return quantity.to_display(low), quantity.to_display(high)

    return Colouring.of(quantity, drawing.style, theme, span)


def uncovered(pictures: list[Picture]) -> np.ndarray:
    """The pixels that none of these layers has data for."""
    cells = [picture.sampled.cells for picture in pictures if picture.sampled]
    masks = [look_up(each.coding.states == State.NO_DATA, each.codes) for each in cells]
    return cast(np.ndarray, np.logical_and.reduce(masks))


def _stored_span(drawing: Drawing, fallback: Cells) -> tuple[float, float]:
    """The range of the whole field rather than of the view, so that a pan keeps its colours."""
    stored = drawing.sweep or getattr(drawing.surface, "field", None)
    if stored is None or not hasattr(stored, "cells"):
        return _span(fallback)
    return MEMO.get(stored, "span", lambda: _span(stored.cells()))


def _span(cells: Cells) -> tuple[float, float]:
    values = cells.values()
    values = values[np.isfinite(values)]
    return (float(values.min()), float(values.max())) if values.size else (0.0, 1.0)


def _with_lines(picture: Picture, view: View, unit: float) -> Picture:
    from radview.render.isolines import barbs, contours

    drawing, field = picture.drawing, picture.drawing.model_field
    assert field is not None
    if drawing.style.contours:
        interval = drawing.style.interval or contours.default_interval(field)
        traced = contours.trace(field, view, interval, unit)
        picture = replace(picture, contours=traced, interval=interval)
    if drawing.style.barbs and drawing.wind:
        picture = replace(picture, barbs=barbs.place(*drawing.wind, view, unit))
    return picture
