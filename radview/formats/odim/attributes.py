"""Attributes through h5py's low-level calls, which are several times as fast as its mappings.

Opening a volume reads hundreds of them, and that is most of its cost.
"""

from functools import cache
from typing import Any

import numpy as np

from radview.formats import hdf5

_SHORT = 128
# What the caller expects an attribute to hold. A wrong guess only costs time.
TEXT, NUMBER = f"S{_SHORT}", "f8"


class Section:
    """A what, where or how. Most of the names asked of it are absent, so it lists its own once."""

    def __init__(self, file: Any, group: bytes) -> None:
        self._id, self._names = _h5py().h5o.open(file, group), set[bytes]()
        self._values: dict[str, Any] = {}
        _h5py().h5a.iterate(self._id, self._names.add)

    def get(self, name: str, expected: str | None) -> Any:
        if name not in self._values and (stored := name.encode()) in self._names:
            self._values[name] = _value(_h5py().h5a.open(self._id, stored), expected)
        return self._values.get(name)


def read(file: Any, group: bytes, name: bytes, expected: str | None) -> Any:
    """Text, a number or an array from an `h5py.h5f.FileID`; None if there is no such attribute."""
    h5a = _h5py().h5a
    try:
        attribute = h5a.open(file, name, obj_name=group)
    except KeyError:
        if h5a.exists(file, name, obj_name=group):
            raise
        return None
    return _value(attribute, expected)


def _value(attribute: Any, expected: str | None) -> Any:
    # h5py does not check that the buffer has room: a longer attribute would overrun it.
    if expected and attribute.get_space().get_simple_extent_npoints() == 1:
        try:
            attribute.read(value := np.zeros((), expected), mtype=_memory_type(expected))
        except (OSError, TypeError):
            pass
        else:
            if expected == NUMBER:
                return value.item()
            if len(text := value.item()) < _SHORT - 1:
                return hdf5.plain(text)
    if (shape := attribute.shape) is None:
        return None
    attribute.read(value := np.zeros(shape, attribute.dtype))
    return hdf5.plain(value)


@cache
def _h5py() -> Any:
    import h5py

    return h5py


@cache
def _memory_type(dtype: str) -> Any:
    return _h5py().h5t.py_create(np.dtype(dtype))
