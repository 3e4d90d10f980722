"""Stored codes, and the table that says what each one means."""

from collections.abc import Mapping
from enum import IntEnum
from functools import lru_cache

import numpy as np
from numpy.typing import DTypeLike

from radview.frozen import frozen


class State(IntEnum):
    """What a cell holds. When cells compete for one pixel, the later member wins."""

    NO_DATA = 0
    NO_ECHO = 1
    RANGE_FOLDED = 2
    CLUTTER = 3
    VALUE = 4

    @property
    def key(self) -> str:
        """The spelling in JSON, such as `no_echo`."""
        return self.name.lower()


@frozen(eq=False)
class Coding:
    """The value, in the file's own units, and the state of each code.

    Signed codes index from the end, as numpy does, so their table spans the whole integer type.
    Share one coding among the files of a product: colour tables are remembered per coding.
    """

    values: np.ndarray  # float64; NaN wherever the state is not VALUE
    states: np.ndarray  # uint8

    @classmethod
    def of(cls, values: np.ndarray, states: np.ndarray) -> "Coding":
        """From tables whose values may be anything where the state is not VALUE."""
        states = np.where((states == State.VALUE) & ~np.isfinite(values), State.NO_DATA, states)
        values = np.where(states == State.VALUE, values, np.nan).astype(np.float64)
        return cls(values, states.astype(np.uint8))

    @classmethod
    def linear(
        cls, dtype: DTypeLike, gain: float, offset: float, special: Mapping[int, State]
    ) -> "Coding":
        """`code × gain + offset` for 8- or 16-bit codes, apart from the special ones."""
        return _linear(np.dtype(dtype).newbyteorder("="), gain, offset, tuple(special.items()))

    @property
    def nbytes(self) -> int:
        return self.values.nbytes + self.states.nbytes


def all_codes(dtype: DTypeLike) -> np.ndarray:
    """Every code of an 8- or 16-bit type, in the order of a coding's tables."""
    size = np.dtype(dtype).itemsize
    return np.arange(256**size, dtype=f"u{size}").view(dtype).astype(np.int32)


@lru_cache(maxsize=64)
def _linear(
    dtype: np.dtype, gain: float, offset: float, special: tuple[tuple[int, State], ...]
) -> Coding:
    codes = all_codes(dtype)
    states = np.full(codes.size, State.VALUE, np.uint8)
    for code, state in special:
        states[codes == code] = state
    with np.errstate(over="ignore", invalid="ignore"):  # what overflows is no data
        return Coding.of(tidy(codes * float(gain) + float(offset)), states)


def tidy(values: np.ndarray) -> np.ndarray:
    """Remove binary dust, so that 3 × 0.1 lies on a palette's bound of 0.3 and prints as it."""
    with np.errstate(over="ignore", invalid="ignore"):
        return np.where((np.abs(values) > 1e-3) & (np.abs(values) < 1e5), values.round(10), values)


def without_dust(value: float) -> float:
    """Twelve figures keep all that any file holds, and drop what unit conversion adds."""
    return float(f"{value:.12g}")


@frozen(eq=False)
class Cells:
    """An array of integer codes, in the machine's byte order, with their coding."""

    codes: np.ndarray
    coding: Coding

    @classmethod
    def from_floats(cls, values: np.ndarray, states: np.ndarray | None = None) -> "Cells":
        """Code floats without loss. Those that are not finite are no data."""
        states = _states_of(values, states)
        valued = states == State.VALUE
        levels, positions = np.unique(values[valued], return_inverse=True)
        return cls._from_levels(levels, positions, states)

    @classmethod
    def quantised(cls, values: np.ndarray, states: np.ndarray | None, step: float) -> "Cells":
        """Code floats to the nearest multiple of `step`: much faster than `from_floats`."""
        states = _states_of(values, states)
        steps = np.rint(values[states == State.VALUE] / step).astype(np.int64)
        low, high = (int(steps.min()), int(steps.max())) if steps.size else (0, 0)
        if high - low > 2**22:
            return cls.from_floats(values, states)
        return cls._from_levels(tidy(np.arange(low, high + 1) * step), steps - low, states)

    @classmethod
    def _from_levels(cls, levels: np.ndarray, positions: np.ndarray, states: np.ndarray) -> "Cells":
        """Each valueless state is its own code; the rising levels follow them."""
        first = int(State.VALUE)
        codes = states.astype(np.min_scalar_type(first + levels.size))
        codes[states == State.VALUE] = positions + first
        table = np.concatenate([np.full(first, np.nan), levels])
        return cls(codes, Coding(table, np.minimum(np.arange(table.size), first).astype(np.uint8)))

    def values(self) -> np.ndarray:
        """Values in the file's units, NaN wherever there is none."""
        return self.coding.values.take(self.codes)

    def states(self) -> np.ndarray:
        return self.coding.states.take(self.codes)

    def pick(self, index: np.ndarray) -> "Cells":
        """The cells at flat positions. A position of -1 gives no data."""
        whole = self.with_no_data_code()
        picked = np.asarray(whole.codes.reshape(-1).take(index))
        np.copyto(picked, whole.no_data_code(), where=index < 0)
        return Cells(picked, whole.coding)

    def no_data_code(self) -> np.ndarray:
        """A code that means no data. `with_no_data_code` makes sure that there is one."""
        return np.asarray(self.coding.states.argmin()).astype(self.codes.dtype)

    def with_no_data_code(self) -> "Cells":
        """These cells, recoded if their format has no way to say no data."""
        if self.coding.states.min() == State.NO_DATA:
            return self
        values = np.append(self.coding.values, np.nan)
        states = np.append(self.coding.states, np.uint8(State.NO_DATA))
        unsigned = self.codes.view(f"u{self.codes.dtype.itemsize}")
        return Cells(unsigned.astype(np.min_scalar_type(values.size)), Coding(values, states))

    @property
    def nbytes(self) -> int:
        return self.codes.nbytes + self.coding.nbytes


def _states_of(values: np.ndarray, states: np.ndarray | None) -> np.ndarray:
    given = np.full(values.shape, State.VALUE, np.uint8) if states is None else states
    lacking = (given == State.VALUE) & ~np.isfinite(values)
    return np.where(lacking, np.uint8(State.NO_DATA), given).astype(np.uint8, copy=False)
