"""Run-length coding, GRIB2 templates 5.200 and 7.200.

A number up to V is a level. The numbers above V that follow it are the digits of its run, less
one, in base 2^bits − 1 − V, least significant first.
"""

import numpy as np

# numpy repeats under the interpreter lock, so a large field is made in parts.
_CELLS_AT_ONCE = 2**20
# Any digit further along than this makes a run longer than any grid, and is finite as a float.
_HIGHEST_PLACE = 40


class RunError(ValueError):
    """The runs do not describe the grid."""


def decode(packed: np.ndarray, bits: int, highest: int, count: int) -> np.ndarray:
    """The level of each of `count` cells. Checks the runs before it allocates them."""
    numbers = packed if bits == 8 else _unpack(packed, bits)
    levels, lengths = _runs(numbers, highest, 2**bits - 1 - highest)
    ends = np.cumsum(lengths)
    # Narrow numbers leave spare bits in the last byte, which read as single cells of level 0.
    spare = ends[-1] - count
    if 0 < spare <= 7 // bits and not numbers[-int(spare) :].any():
        levels, ends = levels[: -int(spare)], ends[: -int(spare)]
    if ends[-1] != count:
        total = f"{ends[-1]:,.0f}" if ends[-1] < 1e15 else "far too many"
        raise RunError(f"its runs add up to {total} cells, but the grid has {count:,}")
    if count <= _CELLS_AT_ONCE:
        return levels.repeat(lengths[: levels.size].astype(np.intp))
    return _expand_in_parts(levels, ends.astype(np.intp))


def _unpack(packed: np.ndarray, bits: int) -> np.ndarray:
    stream = np.unpackbits(packed)
    rows = stream[: stream.size // bits * bits].reshape(-1, bits)
    return np.packbits(rows, axis=1)[:, 0] >> (8 - bits)


def _runs(numbers: np.ndarray, highest: int, base: int) -> tuple[np.ndarray, np.ndarray]:
    """Lengths are floats, which cannot wrap round to a total that looks right."""
    is_level = numbers <= highest
    if not is_level[:1].any():
        raise RunError("its packed cells do not start with a level")
    starts, digits = np.flatnonzero(is_level), np.flatnonzero(~is_level)
    owners = digits - np.arange(1, digits.size + 1)
    places = np.minimum(digits - starts[owners] - 1, _HIGHEST_PLACE)
    weights = (numbers[digits] - (highest + 1.0)) * float(base) ** places
    return numbers[starts], 1 + np.bincount(owners, weights, starts.size)


def _expand_in_parts(levels: np.ndarray, ends: np.ndarray) -> np.ndarray:
    cells = np.empty(ends[-1], np.uint8)
    for start in range(0, cells.size, _CELLS_AT_ONCE):
        stop = min(start + _CELLS_AT_ONCE, cells.size)
        first, last = np.searchsorted(ends, [start + 1, stop])
        lengths = np.diff(np.minimum(ends[first : last + 1], stop), prepend=start)
        cells[start:stop] = levels[first : last + 1].repeat(lengths)
    return cells
