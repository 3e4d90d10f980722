"""Arrays compressed in memory. Radar pictures are mostly empty, and LZ4 unpacks them in no time."""

import math
from weakref import WeakSet

import lz4.block
import numpy as np

from radview.frozen import frozen
from radview.model.cells import Cells, Coding

_BAND = 2**19  # bytes, so that a band is still in the CPU's cache when it is copied to its place
_RUN = 256  # bytes
_COUNTED: WeakSet[Coding] = WeakSet()


@frozen
class PackedArray:
    bands: tuple[bytes, ...]
    dtype: np.dtype
    shape: tuple[int, ...]

    @classmethod
    def of(cls, array: np.ndarray) -> "PackedArray":
        return cls(tuple(map(lz4.block.compress, _bands(array))), array.dtype, array.shape)

    def unpacked(self) -> np.ndarray:
        array = np.empty(self.shape, self.dtype)
        for band, target in zip(self.bands, _bands(array), strict=True):
            target[:] = _unpacked(band)
        return array

    @property
    def nbytes(self) -> int:
        return sum(map(len, self.bands))


@frozen
class PackedDifference:
    """The runs in which an array differs from a reference of its size. The rest is only copied."""

    bands: tuple[tuple[np.ndarray, bytes], ...]  # the numbers of each one's runs, and those runs

    @classmethod
    def of(cls, array: np.ndarray, reference: np.ndarray) -> "PackedDifference":
        bands = []
        for new, old in zip(_runs(array), _runs(reference), strict=True):
            changed = np.flatnonzero((new != old).any(axis=1)).astype(np.uint32)
            bands.append((changed, lz4.block.compress(new[changed].ravel())))
        return cls(tuple(bands))

    def unpack_into(self, array: np.ndarray, reference: np.ndarray) -> None:
        for (changed, runs), new, old in zip(
            self.bands, _runs(array), _runs(reference), strict=True
        ):
            new[:] = old
            new[changed] = _unpacked(runs).reshape(-1, new.shape[1])

    @property
    def nbytes(self) -> int:
        return sum(changed.nbytes + len(runs) for changed, runs in self.bands)


@frozen
class PackedCells:
    codes: PackedArray
    coding: Coding
    nbytes: int

    @classmethod
    def of(cls, cells: Cells) -> "PackedCells":
        """A coding that a series shares is larger than a packed frame, so it counts only once."""
        codes, coding = PackedArray.of(cells.codes), cells.coding
        size = codes.nbytes + (0 if coding in _COUNTED else coding.nbytes)
        _COUNTED.add(coding)
        return cls(codes, coding, size)

    def unpacked(self) -> Cells:
        return Cells(self.codes.unpacked(), self.coding)


def _bands(array: np.ndarray) -> list[np.ndarray]:
    flat = array.ravel().view(np.uint8)
    return [flat[start : start + _BAND] for start in range(0, flat.size, _BAND)]


def _runs(array: np.ndarray) -> list[np.ndarray]:
    """Each band as rows. Only the last band's may have to be shorter."""
    return [band.reshape(-1, math.gcd(band.size, _RUN)) for band in _bands(array)]


def _unpacked(band: bytes) -> np.ndarray:
    return np.frombuffer(lz4.block.decompress(band), np.uint8)
