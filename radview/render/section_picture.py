"""A vertical plane worked out for one plot: its cells, colours, legend and ticks."""

import math
from dataclasses import replace

from radview.errors import RadviewError
from radview.frozen import frozen
from radview.model.cells import Cells
from radview.products.table import basis_of
from radview.render.colour.colouring import Colouring, ranking_of
from radview.render.colour.legend import Legend, legend_of
from radview.render.drawing import Drawing
from radview.render.picture import colouring_of
from radview.render.section import Section, SectionWindow
from radview.render.theme import Theme

Span = tuple[float, float]  # distances along the ground, in metres


@frozen
class SectionPicture:
    """A blank one has only its drawing, with a note that says why."""

    drawing: Drawing
    window: SectionWindow | None = None
    cells: Cells | None = None
    colouring: Colouring | None = None
    basis: str = ""  # as in a `Picture`

    @property
    def legend(self) -> Legend | None:
        if not (self.colouring and self.cells):
            return None
        return legend_of("", self.colouring, self.cells, coverage=True)


def section_picture(
    drawing: Drawing,
    section: Section | None,
    theme: Theme,
    size: tuple[int, int],
    span: Span | None = None,
) -> SectionPicture:
    """Slow: it decodes. Without a span, it shows the whole plane."""
    if section is None:
        return SectionPicture(drawing)
    left, right, top = section.extent()
    window = SectionWindow(*(span or (left, right)), 0, top, *size)
    try:
        basis = basis_of(drawing.fields)
        cells = section.sample(window, ranking_of(section.quantity, drawing.style))
        colouring = section_colouring(drawing, cells, theme)
        return SectionPicture(drawing, window, cells, colouring, basis)
    except RadviewError as error:
        return SectionPicture(replace(drawing, surface=None, notes=(str(error),)))


def section_colouring(drawing: Drawing, cells: Cells, theme: Theme) -> Colouring:
    """Opaque, since nothing lies beneath a section."""
    return colouring_of(replace(drawing, style=replace(drawing.style, opacity=1)), cells, theme)


def kilometre_ticks(low: float, high: float, most: float) -> list[tuple[str, float]]:
    """Round distances between two in metres: the words, and how far along the axis each lies."""
    least = (high - low) / max(most, 1)
    decade = 10 ** math.floor(math.log10(least))
    step = next(each * decade for each in (1, 2, 5, 10) if each * decade >= least)
    values = (count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1))
    return [(f"{at / 1000:g} km".replace("-", "−"), (at - low) / (high - low)) for at in values]
