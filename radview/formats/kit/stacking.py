"""One sweep from groups of rays that differ in their gates or their coding."""

from collections.abc import Sequence

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from radview.formats.kit.blob import Buffer
from radview.frozen import frozen
from radview.model.cells import Cells, State

# A measured elevation this near the planned one, in degrees, is the antenna settling on it.
_SETTLING = 0.3


@frozen
class GateAxis:
    first: float  # slant range to the centre of gate 0, in metres
    length: float
    count: int

    def count_on(self, other: "GateAxis") -> int:
        """How many of the other's gates it takes to reach as far."""
        edge = self.first + (self.count - 0.5) * self.length
        return max(1, round((edge - other.first) / other.length + 0.5))


def stack(groups: Sequence[tuple[np.ndarray, GateAxis, Cells]], rays: int, axis: GateAxis) -> Cells:
    """Each group is its rows in the sweep, its own gates and its cells. The rest is no data."""
    placed = [(rows, _on_axis(cells, own, axis)) for rows, own, cells in groups]
    coding = placed[0][1].coding
    is_uniform = all(c.coding is coding and c.codes.shape[1] == axis.count for _, c in placed)
    if not is_uniform or sum(len(rows) for rows, _ in placed) < rays:
        return _recoded(placed, (rays, axis.count))
    codes = np.empty((rays, axis.count), placed[0][1].codes.dtype)
    for rows, cells in placed:
        codes[rows] = cells.codes
    return Cells(codes, coding)


def codes_at(data: Buffer, starts: np.ndarray, gates: int, width: int = 1) -> np.ndarray:
    """A row of unsigned little-endian codes, `width` bytes each, from each offset."""
    rows = sliding_window_view(np.frombuffer(data, np.uint8), gates * width)[starts]
    return np.asarray(rows.view(f"<u{width}"), f"u{width}")


def fixed_angle(elevations: np.ndarray, planned: float | None) -> float:
    """The planned angle if the rays bear it out, else their own."""
    measured = float(np.median(elevations))
    if planned is not None and abs(planned - measured) < _SETTLING:
        return round(planned, 2)
    return round(measured, 2)


def _on_axis(cells: Cells, own: GateAxis, axis: GateAxis) -> Cells:
    """Gates of another spacing give way to the one that lies at each centre."""
    if (own.first, own.length) == (axis.first, axis.length):
        return cells
    ranges = axis.first + axis.length * np.arange(axis.count)
    gates = np.floor((ranges - own.first) / own.length + 0.5).astype(np.intp)
    index = np.arange(len(cells.codes))[:, None] * own.count + gates
    return cells.pick(np.where((gates >= 0) & (gates < own.count), index, -1))


def _recoded(placed: list[tuple[np.ndarray, Cells]], shape: tuple[int, int]) -> Cells:
    """Under one table of the codings' values, with a code for no data."""
    codings = list({id(cells.coding): cells.coding for _, cells in placed}.values())
    values = np.concatenate([*(each.values for each in codings), [np.nan]])
    states = np.concatenate([*(each.states for each in codings), [np.uint8(State.NO_DATA)]])
    table = Cells.from_floats(values, states)
    sizes = np.cumsum([each.values.size for each in codings])
    recodings = dict(zip(map(id, codings), np.split(table.codes, sizes), strict=False))
    codes = np.full(shape, table.codes[-1])
    for rows, cells in placed:
        codes[rows, : cells.codes.shape[1]] = recodings[id(cells.coding)].take(cells.codes)
    return Cells(codes, table.coding)
