"""A moment's cells as numbers with a gain and an offset, and a special code for each state."""

from collections.abc import Sequence

import numpy as np

from radview.frozen import frozen
from radview.model.cells import Cells, State, without_dust
from radview.model.quantity import Quantity

# A shorter table lists only the values that occur, so the code below it would pass for weather.
_FULL_SCALE = 200
_FLOAT_CODES = {
    State.NO_DATA: -9999.0,
    State.NO_ECHO: -8888.0,
    State.RANGE_FOLDED: -7777.0,
    State.CLUTTER: -6666.0,
}


@frozen
class Packed:
    stored: np.ndarray
    gain: float
    offset: float
    special: dict[State, float]


def pack(cells: Cells, quantity: Quantity, extras: Sequence[State] = ()) -> Packed:
    """In display units. Range folding and clutter become no data unless they are in `extras`."""
    values, states = quantity.to_display(cells.coding.values), cells.coding.states
    present = cells.states() if extras else states
    kept = [State.NO_DATA, *(state for state in extras if (present == state).any())]
    # A class that is named must fit, and keep its number, even where no cell has it.
    named = [v for grouping in quantity.groupings for c in grouping.categories for v in c.values]
    levels = np.union1d(values[states == State.VALUE], named)
    scale = _class_scale(levels, kept) if quantity.groupings else _even_scale(levels, kept)
    if scale is None:
        special = {state: _FLOAT_CODES[state] for state in (*kept, State.NO_ECHO)}
        table, dtype, gain, offset = values.copy(), np.dtype(np.float32), 1.0, 0.0
    else:
        dtype, gain, offset, special = scale
        table = np.rint((values - offset) / gain)
    for state in _FLOAT_CODES:
        table[states == state] = special.get(state, special[State.NO_DATA])
    return Packed(table.astype(dtype).take(cells.codes), gain, offset, special)


_Scale = tuple[np.dtype, float, float, dict[State, float]]


def _even_scale(levels: np.ndarray, kept: list[State]) -> _Scale | None:
    """No echo is 0, the values follow it, and the other states count down from the top."""
    if levels.size < _FULL_SCALE:
        return None
    span = float(levels[-1] - levels[0])
    steps = round(span / np.diff(levels).min())
    gain = without_dust(span / steps)
    places = (levels - levels[0]) / gain
    if steps + len(kept) >= 2**16 - 1 or np.abs(places - places.round()).max() > 1e-5:
        return None
    dtype = np.min_scalar_type(steps + 1 + len(kept))
    offset = without_dust(levels[0] - gain)
    return dtype, gain, offset, _from_the_top(kept, dtype) | {State.NO_ECHO: 0}


def _class_scale(levels: np.ndarray, kept: list[State]) -> _Scale | None:
    """Classes keep their own numbers."""
    if not np.isin(levels, np.arange(2**16 - len(State))).all():
        return None
    dtype = np.min_scalar_type(int(levels.max(initial=0)) + len(State))
    return dtype, 1.0, 0.0, _from_the_top([*kept, State.NO_ECHO], dtype)


def _from_the_top(states: list[State], dtype: np.dtype) -> dict[State, float]:
    return {state: np.iinfo(dtype).max - number for number, state in enumerate(states)}
