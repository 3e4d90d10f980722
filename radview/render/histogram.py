"""How many of a drawing's cells are in each state, and how their values are spread."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.i18n import tr
from radview.model.cells import Cells, State, without_dust
from radview.model.field import GridField, Sweep, VolumeField
from radview.model.quantity import Grouping, Kind, Quantity
from radview.render.colour.colouring import grouping_of
from radview.render.drawing import Drawing
from radview.render.wording import say_field, say_value, with_units

MOST_BINS = 40
_STRIP = 2**18  # cells counted at once, since numpy widens each to 64 bits
# Rain spans decades: in even bins, nearly all of it would share the first.
_SKEWED = (Kind.RAIN_RATE, Kind.RAINFALL)
_DECADE = (1, 1.5, 2, 3, 5, 7)


@frozen
class Bin:
    """Values from `low` up to, but without, `high`; or one class or band, which `low` is in."""

    label: str
    low: float
    high: float | None
    count: int


@frozen
class Histogram:
    """In display units. Cells count alike, whatever their area."""

    title: str
    quantity: Quantity
    states: dict[State, int]
    bins: tuple[Bin, ...]
    minimum: float | None  # None for classes, and where no cell has a value
    mean: float | None
    maximum: float | None

    @property
    def cells(self) -> int:
        return sum(self.states.values())


def histogram_of(drawing: Drawing) -> Histogram:
    """Of the grid or sweep that is shown. Decodes it, so not for the GUI thread.

    What is computed for each pixel, such as a CAPPI or a mosaic, has no cells of its own: the
    fields that it is made from are counted, and the title says so.
    """
    title, quantity, parts = _stored(drawing)
    counted = [_tally(part.cells()) for part in parts]
    natives, states, counts = map(np.concatenate, zip(*counted, strict=True))
    by_state = {state: int(counts[states == state].sum()) for state in reversed(State)}
    natives, counts = natives[states == State.VALUE], counts[states == State.VALUE]
    grouping = grouping_of(quantity, drawing.style)
    if grouping or quantity.bands or not counts.size:
        bins = _named_bins(quantity, grouping, natives, counts)
        return Histogram(title, quantity, by_state, bins, None, None, None)
    values = quantity.to_display(natives)
    figures = values.min(), np.average(values, weights=counts), values.max()
    low, mean, high = (without_dust(float(each)) for each in figures)
    return Histogram(title, quantity, by_state, _bins(quantity, values, counts), low, mean, high)


def _stored(drawing: Drawing) -> tuple[str, Quantity, Sequence[GridField | Sweep]]:
    if surface := drawing.surface:
        if isinstance(field := getattr(surface, "field", None), GridField):
            return drawing.title, surface.quantity, [field]
        if drawing.sweep and len(drawing.datasets) == 1:
            return drawing.title, surface.quantity, [drawing.sweep]
    parts: list[GridField | Sweep] = []
    for field in drawing.fields:
        if isinstance(field, VolumeField):
            parts += field.sweeps
        elif isinstance(field, GridField) and not field.problem:
            parts.append(field)
    if not parts:
        raise ChoiceError("; ".join(drawing.notes))
    title = f"{drawing.product} {say_field(drawing.fields[0])}"
    if isinstance(parts[0], Sweep):
        title = tr("{field}, all sweeps").format(field=title)
    return title, drawing.fields[0].quantity, parts


def _tally(cells: Cells) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The value, state and count of each code that is used."""
    coding = cells.coding
    codes = cells.codes.reshape(-1).view(f"u{cells.codes.dtype.itemsize}")
    counts = np.zeros(coding.states.size, np.int64)
    for start in range(0, codes.size, _STRIP):
        found = np.bincount(codes[start : start + _STRIP].astype(np.intp))
        counts[: found.size] += found
    used = counts > 0
    return coding.values[used], coding.states[used], counts[used]


def _named_bins(
    quantity: Quantity, grouping: Grouping | None, natives: np.ndarray, counts: np.ndarray
) -> tuple[Bin, ...]:
    named: dict[str, Bin] = {}
    for native, count in sorted(zip(natives.tolist(), counts.tolist(), strict=True)):
        label = say_value(quantity, State.VALUE, native, grouping)
        earlier = named.get(label) or Bin(label, quantity.to_display(native), None, 0)
        named[label] = Bin(label, earlier.low, None, earlier.count + count)
    return tuple(named.values())


def _bins(quantity: Quantity, values: np.ndarray, counts: np.ndarray) -> tuple[Bin, ...]:
    is_skewed = quantity.kind in _SKEWED and values.min() >= 0 and values.max() > 0
    edges = _rising_edges(values) if is_skewed else _even_edges(values)
    # A value that conversion left a hair under an edge belongs above it.
    places = np.searchsorted(edges, values + np.abs(values) * 1e-12, "right") - 1
    totals = np.bincount(places.clip(0), counts, len(edges))
    used = np.flatnonzero(totals)
    bins = [
        Bin(_say_range(low, high, quantity.units), low, high, int(total))
        for (low, high), total in zip(pairwise(edges), totals, strict=False)
    ]
    return tuple(bins[used[0] : used[-1] + 1])


def _even_edges(values: np.ndarray) -> list[float]:
    """Round, and a multiple of the values' own step, or the bars would rise and fall in turn."""
    low, high, gaps = float(values.min()), float(values.max()), np.diff(np.unique(values))
    own = float(gaps.min()) if gaps.size else 1.0
    least = max((high - low) / (MOST_BINS - 1), own * 0.999, max(-low, high) * 1e-9)
    power = 10.0 ** math.floor(math.log10(least))
    steps = [share * power for share in (1, 2, 2.5, 5, 10) if share * power >= least]
    step = next((s for s in steps[:2] if abs(s / own - round(s / own)) < 1e-6), steps[0])
    numbers = range(math.floor(low / step) - 1, math.floor(high / step) + 3)
    return [without_dust(number * step) for number in numbers]


def _rising_edges(values: np.ndarray) -> list[float]:
    top = math.floor(math.log10(values.max())) + 2
    bottom = max(math.floor(math.log10(values[values > 0].min())), top - 6)
    return [0.0, *(without_dust(s * 10.0**power) for power in range(bottom, top) for s in _DECADE)]


def _say_range(low: float, high: float, units: str) -> str:
    return with_units(f"{low:.10g} … {high:.10g}".replace("-", "−"), units)
