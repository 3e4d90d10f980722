"""Coarser copies of a field in which each block keeps its strongest cell."""

from typing import Any

import numpy as np

from radview.frozen import frozen
from radview.model.cells import Cells, Coding, State
from radview.model.memo import MEMO

_STRIP = 128  # rows of blocks, which stay in the CPU's cache between the two passes


@frozen
class Ranking:
    """What "strongest" means: by state, then by value or, for classes, by hazard."""

    # Class values from the least to the most hazardous. Others, such as hidden ones, rank lowest.
    classes: tuple[int, ...] | None = None

    def strength(self, coding: Coding) -> np.ndarray:
        """A number for each code that is larger for the stronger."""
        if self.classes is None:
            valued = coding.values
        else:
            valued = np.full(coding.values.size, -1.0)
            for place, value in enumerate(self.classes):
                valued[coding.values == value] = place
        valueless = (coding.states.astype(np.float64) - State.VALUE) * 1e300
        return np.where(coding.states == State.VALUE, valued, valueless)


def pool(cells: Cells, rows: int, columns: int, ranking: Ranking) -> Cells:
    """The strongest cell of each `rows` × `columns` block. Those at the far edges are partial."""
    ranked = in_rank_order(cells, ranking)
    height, width = ranked.codes.shape
    pooled = np.empty((-(-height // rows), -(-width // columns)), ranked.codes.dtype)
    weakest = np.iinfo(pooled.dtype).min
    strip = np.full((_STRIP, pooled.shape[1] * columns), weakest, pooled.dtype)
    for top in range(0, len(pooled), _STRIP):
        target = pooled[top : top + _STRIP]
        _row_maximum(ranked.codes[top * rows : (top + _STRIP) * rows], rows, strip[:, :width])
        target.reshape(-1)[:] = _running_maximum(strip[: len(target)].ravel(), columns)[::columns]
    return Cells(pooled, ranked.coding)


def in_rank_order(cells: Cells, ranking: Ranking) -> Cells:
    """The same cells with codes that rise with strength, as most formats' already do."""
    dtype = cells.codes.dtype
    recoding = MEMO.get(
        cells.coding, ("ranks", ranking, dtype), lambda: _recoding(cells.coding, dtype, ranking)
    )
    return Cells(recoding[0].take(cells.codes), recoding[1]) if recoding else cells


def _recoding(coding: Coding, dtype: np.dtype, ranking: Ranking) -> tuple[Any, ...]:
    """The new code of each old one and the new coding, or nothing if the order is right."""
    strength = ranking.strength(coding)
    rising = np.roll(strength, strength.size // 2) if dtype.kind == "i" else strength
    if np.all(rising[1:] >= rising[:-1]):
        return ()
    order = np.argsort(strength, kind="stable")
    ranks = np.empty(order.size, np.min_scalar_type(order.size - 1))
    ranks[order] = np.arange(order.size)
    return ranks, Coding(coding.values[order], coding.states[order])


def _row_maximum(codes: np.ndarray, size: int, target: np.ndarray) -> None:
    """Of each `size` rows, into the first rows of the target."""
    whole = len(codes) // size
    codes[: whole * size].reshape(whole, size, codes.shape[1]).max(axis=1, out=target[:whole])
    if len(codes) % size:
        target[whole] = codes[whole * size :].max(axis=0)


def _running_maximum(codes: np.ndarray, size: int) -> np.ndarray:
    """Of each cell and the next `size` - 1: numpy is far quicker without a stride."""
    covered = 1
    while covered < size:
        step = min(covered, size - covered)
        codes, covered = np.maximum(codes[:-step], codes[step:]), covered + step
    return codes
