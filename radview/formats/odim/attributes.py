"""Attributes through h5py's low-level calls, which are several times as fast as its mappings.

Opening a volume reads hundreds of them, and that is most of its cost.
"""

from contextlib import suppress
from functools import cache
from typing import Any

import numpy as np

from radview.formats import hdf5

_SHORT = 128
# What the caller expects an attribute to hold. A wrong guess only costs time.
TEXT, NUMBER = f"S{_SHORT}", "f8"


def read(file: Any, group: bytes, name: bytes, expected: str | None) -> Any:
    """Text, a number or an array from an `h5py.h5f.FileID`; None if there is no such attribute."""
    h5a = _h5py().h5a
    if not h5a.exists(file, name, obj_name=group):
        return None
    attribute = h5a.open(file, name, obj_name=group)
    # h5py does not check that the buffer has room: a longer attribute would overrun it.
    if expected and attribute.get_space().get_simple_extent_npoints() == 1:
        with suppress(OSError, TypeError):
            attribute.read(value := np.zeros((), expected), mtype=_memory_type(expected))
            if expected == NUMBER or len(value.item()) < _SHORT - 1:
                return hdf5.plain(value.item())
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
