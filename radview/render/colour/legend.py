"""What a layer's legend says, apart from how it is drawn."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from radview.frozen import frozen
from radview.i18n import tr
from radview.model.cells import Cells, State
from radview.model.memo import MEMO
from radview.render.colour.colouring import Colouring
from radview.render.colour.palette import Step
from radview.render.colour.ticks import LegendTick, ticks_of
from radview.render.picture import Picture
from radview.render.wording import STATE_WORDS, say_category

Swatch = tuple[str, str]  # words and colour

_STRIDE = 5  # between the pixels that are counted to tell whether a layer is hidden
_HIDING = 0.7 * 255  # the least alpha that hides what is beneath


@frozen
class Legend:
    heading: str  # whose it is, where a map has several layers
    units: str
    steps: tuple[Step, ...]  # rising; empty for classes
    ticks: tuple[LegendTick, ...]
    classes: tuple[Swatch, ...] = ()
    states: tuple[Swatch, ...] = ()
    opacity: float = 1.0
    caveat: str = ""

    @property
    def swatches(self) -> tuple[Swatch, ...]:
        return self.classes + self.states


def legends_of(pictures: Sequence[Picture], brief: bool = False) -> list[Legend]:
    """The top layer's first. Layers that are coloured alike share one, which names them all."""
    shaded = [picture for picture in reversed(pictures) if picture.is_shaded]
    veiled = next((picture for picture in shaded if picture.has_coverage), None)
    groups: dict[Legend, list[tuple[Picture, Legend]]] = {}
    for each in shaded:
        assert each.colouring and each.sampled
        legend = legend_of("", each.colouring, each.sampled.cells, each is veiled, brief)
        groups.setdefault(replace(legend, states=()), []).append((each, legend))
    return [_shared(group, shaded, brief) for group in groups.values()]


def legend_of(
    heading: str, colouring: Colouring, cells: Cells, coverage: bool, brief: bool = False
) -> Legend:
    """A brief one leaves out the agency's own terms for its classes."""
    classes = (
        (tr(each.name) if brief else say_category(each.name, each.term), colour)
        for each, colour in colouring.classes()
    )
    states = tuple(_state_swatches(colouring, cells, coverage))
    units, opacity = colouring.quantity.units, colouring.style.opacity
    return Legend(heading, units, *_bar(colouring), tuple(classes), states, opacity)


def _shared(group: list[tuple[Picture, Legend]], shaded: list[Picture], in_strip: bool) -> Legend:
    top, legend = group[0]
    if not (legend.units or legend.classes):
        legend = replace(legend, units=top.drawing.name)
    if len(shaded) == 1:
        return legend
    cover = _cover_of(top, shaded[: [id(each) for each in shaded].index(id(top))])
    names = ", ".join(dict.fromkeys(_name(picture, shaded) for picture, _ in group))
    return replace(
        legend,
        heading=top.drawing.title if in_strip and len(group) == 1 else names,
        states=tuple(dict.fromkeys(state for _, each in group for state in each.states)),
        caveat=tr("mostly hidden by {layer}").format(layer=_name(cover, shaded))
        if cover and len(group) == 1
        else "",
    )


def _name(picture: Picture, shaded: list[Picture]) -> str:
    """As short as tells it from the others."""
    own = picture.drawing
    kin = [each.drawing for each in shaded if each.drawing.product == own.product]
    if len(kin) == 1:
        return own.product
    is_unique = own.name and sum(each.name == own.name for each in kin) == 1
    return f"{own.product} {own.name}" if is_unique else own.title


def _cover_of(picture: Picture, above: list[Picture]) -> Picture | None:
    """The layer whose colours stand where most of this one's would be looked for."""
    if not above or not (own := _alphas(picture) > 0).any():
        return None
    hiding = (_alphas(each) * each.drawing.style.opacity >= _HIDING for each in above)
    covers = np.array([each[own] for each in hiding])
    return above[int(covers.sum(axis=1).argmax())] if covers.any(axis=0).mean() > 0.5 else None


def _alphas(picture: Picture) -> np.ndarray:
    assert picture.colouring and picture.sampled
    cells = picture.sampled.cells
    return picture.colouring.table(cells.coding)[:, 3].take(cells.codes[::_STRIDE, ::_STRIDE])


def _bar(colouring: Colouring) -> tuple[tuple[Step, ...], tuple[LegendTick, ...]]:
    """The palette's steps from the floor up."""
    if (palette := colouring.palette) is None:
        return (), ()
    return _steps_from(palette.steps, palette.open_below, colouring.style.floor)


@lru_cache(maxsize=64)
def _steps_from(
    steps: tuple[Step, ...], is_open: bool, floor: float | None
) -> tuple[tuple[Step, ...], tuple[LegendTick, ...]]:
    lows = [step.low for step in steps]
    ticks = ticks_of(lows, is_open)
    if floor is None or not (is_open or floor > lows[0]):
        return steps, ticks
    first = max(0, sum(low <= floor for low in lows) - 1)
    above = (LegendTick(tick.position - first, tick.value) for tick in ticks if tick.value > floor)
    return steps[first:], (LegendTick(0, floor), *above)


def _state_swatches(colouring: Colouring, cells: Cells, coverage: bool) -> list[Swatch]:
    """Only the states that are in the picture."""
    if (theme := colouring.theme) is None:
        return []
    colours = {State.RANGE_FOLDED: colouring.range_folded}
    if colouring.style.clutter:
        colours[State.CLUTTER] = theme.clutter
    shown = {state: colour for state, colour in colours.items() if _occurs(cells, state)}
    if coverage:
        shown[State.NO_DATA] = theme.no_data
    return [(tr(STATE_WORDS[state]), colour) for state, colour in shown.items()]


def _occurs(cells: Cells, state: State) -> bool:
    found = MEMO.get(cells.coding, state, lambda: np.flatnonzero(cells.coding.states == state)[:4])
    codes = found.astype(cells.codes.dtype)
    return any((cells.codes == code).any() for code in codes)
