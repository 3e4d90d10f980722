"""Arrays stored with a gain, an offset and reserved values, as HDF5 and NetCDF files have them."""

from collections.abc import Iterator, Mapping
from dataclasses import field

import numpy as np

from radview.frozen import frozen
from radview.model.cells import Cells, Coding, State, all_codes, tidy
from radview.model.memo import MEMO

_ANY = -np.inf, np.inf
_FEW_CELLS = 4096
_BLOCK = 2**15
_MAX_TABLE_BITS = 24


@frozen(eq=False)
class Scaled:
    """Plain enough to come back from the helper process."""

    stored: np.ndarray
    gain: float = 1.0
    offset: float = 0.0
    special: Mapping[float, State] = field(default_factory=dict)
    # The lowest and highest stored number that is a value. Others are no data, unless special.
    valid: tuple[float, float] = _ANY

    def cells(self) -> Cells:
        """Codes of 8 and 16 bits stay as they are; anything wider is recoded without loss."""
        stored = np.ascontiguousarray(self.stored, self.stored.dtype.newbyteorder("="))
        if stored.dtype.kind in "iu" and stored.dtype.itemsize <= 2:
            return Cells(stored, self._linear(stored.dtype))
        return self._recoded_by_table(stored) or self._recoded(stored)

    def values(self) -> np.ndarray:
        """NaN where there is none. For a short array, quicker than going through a coding."""
        with np.errstate(over="ignore", invalid="ignore"):
            values = self._unpacked(self.stored.astype(float), self.stored.dtype)
        values[(self._states(self.stored) != State.VALUE) | np.isinf(values)] = np.nan
        return values

    def _unpacked(self, numbers: np.ndarray, dtype: np.dtype) -> np.ndarray:
        return tidy(decimal(numbers, dtype) * shortest(self.gain) + shortest(self.offset))

    def _states(self, stored: np.ndarray) -> np.ndarray:
        states = np.full(stored.shape, State.VALUE, np.uint8)
        with np.errstate(over="ignore", invalid="ignore"):
            if self.valid != _ANY:
                states[(stored < self.valid[0]) | (stored > self.valid[1])] = State.NO_DATA
            for code, state in self.special.items():
                states[stored == float(code)] = state
        return states

    def _linear(self, dtype: np.dtype) -> Coding:
        special = {int(k): v for k, v in self.special.items() if float(k).is_integer()}
        coding = Coding.linear(dtype, shortest(self.gain), shortest(self.offset), special)
        if self.valid == _ANY:
            return coding
        return MEMO.get(
            coding, self.valid, lambda: Coding.of(coding.values, self._states(all_codes(dtype)))
        )

    def _recoded(self, stored: np.ndarray) -> Cells:
        with np.errstate(over="ignore", invalid="ignore"):
            cells = Cells.from_floats(stored, self._states(stored))
            values = self._unpacked(cells.coding.values, stored.dtype)
        return Cells(cells.codes, Coding.of(values, cells.coding.states))

    def _recoded_by_table(self, stored: np.ndarray) -> Cells | None:
        """Most arrays of singles hold a few hundred levels, which their leading bits tell apart.

        Looking those bits up is several times as fast as ranking every cell. None if they do not.
        """
        if stored.dtype != np.float32 or stored.size < _FEW_CELLS:
            return None
        bits = stored.view(np.uint32).ravel()
        levels = _distinct(bits)
        shift = int((levels[1:] ^ levels[:-1]).min(initial=2**31)).bit_length() - 1
        if 32 - shift > _MAX_TABLE_BITS:
            return None
        few = self._recoded(levels.view(np.float32))
        table = np.empty(2 ** (32 - shift), few.codes.dtype)
        table[levels >> shift] = few.codes
        codes = np.empty(bits.size, few.codes.dtype)
        for block in _blocks(bits.size):
            codes[block] = table.take(bits[block] >> shift)
        return Cells(codes.reshape(stored.shape), few.coding)


def _blocks(size: int) -> Iterator[slice]:
    """Fresh memory for whole arrays of keys would cost more than looking them up."""
    return (slice(start, start + _BLOCK) for start in range(0, size, _BLOCK))


def _distinct(bits: np.ndarray) -> np.ndarray:
    """In rising order. A hash table sifts out the repeats, since sorting them all is slow."""
    seen, found = np.full(2**16, bits[0]), [bits[:1]]
    for some in (bits[::61], *(bits[block] for block in _blocks(bits.size))):
        keys = (some * np.uint32(0x9E3779B1)) >> 16
        is_new = seen.take(keys) != some
        found.append(some[is_new])
        seen[keys[is_new]] = found[-1]
    ordered = np.sort(np.concatenate(found))
    return np.append(ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]])


def shortest(number: float) -> float:
    """The 0.1 that was meant, where single precision has left 0.10000000149."""
    if number in (0, 1):
        return number
    with np.errstate(over="ignore"):
        single = np.float32(number)
    meant = float(str(single))
    return meant if float(single) == number and len(f"{meant:.9g}".strip("-0.")) <= 6 else number


def decimal(levels: np.ndarray, dtype: np.dtype) -> np.ndarray:
    """Likewise for a table of values: four decimals, wherever they give the same single."""
    if dtype != np.float32:
        return levels
    rounded = np.rint(levels * 1e4) / 1e4
    return np.where(rounded.astype(np.float32) == levels, rounded, levels)
