"""Arrays compressed in memory. Radar pictures are mostly empty, and LZ4 unpacks them in no time."""

from collections.abc import Iterable, Iterator
from weakref import WeakSet

import lz4.block
import numpy as np

from radview.frozen import frozen
from radview.model.cells import Cells, Coding

_BAND = 2**19  # bytes, so that a band is still in the CPU's cache when it is copied to its place
_COUNTED: WeakSet[Coding] = WeakSet()


@frozen
class PackedArray:
    """With a reference, an array of the same size, only how it differs from that is stored."""

    bands: tuple[bytes, ...]
    dtype: np.dtype
    shape: tuple[int, ...]

    @classmethod
    def of(cls, array: np.ndarray, reference: np.ndarray | None = None) -> "PackedArray":
        bands: Iterable[np.ndarray] = _bands(array)
        if reference is not None:
            bands = map(np.bitwise_xor, bands, _bands(reference))
        return cls(tuple(map(lz4.block.compress, bands)), array.dtype, array.shape)

    def unpacked(self) -> np.ndarray:
        array = np.empty(self.shape, self.dtype)
        for band, target in zip(self._contents(), _bands(array), strict=True):
            target[:] = band
        return array

    def unpack_into(self, array: np.ndarray, reference: np.ndarray) -> None:
        for each in zip(self._contents(), _bands(reference), _bands(array), strict=True):
            np.bitwise_xor(*each)

    def _contents(self) -> Iterator[np.ndarray]:
        return (np.frombuffer(lz4.block.decompress(band), np.uint8) for band in self.bands)

    @property
    def nbytes(self) -> int:
        return sum(map(len, self.bands))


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
