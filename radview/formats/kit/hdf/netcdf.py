"""NetCDF files that nobody vouches for. What takes or opens a file is for `native.run`.

NetCDF 4 is read with h5py, because the netCDF4 library parses every variable and attribute before
it gives any, which takes longer than reading a sweep. NetCDF 3, and headers, are left to netCDF4.
"""

import bisect
import math
import warnings
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache, cached_property, lru_cache
from typing import Any, BinaryIO, cast

import numpy as np

from radview.formats.kit import native
from radview.formats.kit.blob import Blob, FileBlob
from radview.formats.kit.hdf import hdf5
from radview.formats.kit.limits import MAX_UNPACKED_BYTES, check_count
from radview.frozen import frozen
from radview.model.header import DamagedFileError, Node
from radview.model.memo import MEMO

CLASSIC_SIGNATURES = (b"CDF\x01", b"CDF\x02", b"CDF\x05")

_BARE_DIMENSION = "This is a netCDF dimension but not a netCDF variable"


class Variable(ABC):
    path: str
    is_cut_short = False  # whether the file ends before its declared rows do

    @property
    @abstractmethod
    def shape(self) -> tuple[int, ...]:
        """Of what the file holds: fewer rows than its dimension, where writing stopped early."""

    @property
    @abstractmethod
    def dtype(self) -> np.dtype: ...

    @property
    @abstractmethod
    def attributes(self) -> Mapping[str, Any]: ...

    @property
    @abstractmethod
    def dimensions(self) -> tuple[str, ...]: ...

    @abstractmethod
    def rows_per_read(self) -> int:
        """How many rows it takes no longer to read than one. Raises if none are safe to read."""

    @abstractmethod
    def read(self, rows: slice | None = None) -> np.ndarray:
        """As stored, neither masked nor scaled."""

    @property
    def offset(self) -> int | None:
        """Where its numbers lie in the file, if they do so plainly and in one piece."""
        return None

    @property
    def is_numeric(self) -> bool:
        return self.dtype.kind in "iuf"

    def texts(self) -> list[str]:
        """One for each row of characters, or for each string."""
        stored = np.atleast_1d(self.read())
        if stored.dtype == "S1" and stored.size:
            return [_text(row.tobytes()) for row in stored.reshape(-1, stored.shape[-1])]
        return [_text(each) for each in stored.flat]


@frozen
class Group:
    """Members are in the order in which they were defined."""

    attributes: Mapping[str, Any]
    variables: dict[str, Variable]
    groups: dict[str, "Group"]


@contextmanager
def opened(blob: Blob) -> Iterator[Group]:
    if blob.head().startswith(CLASSIC_SIGNATURES):
        with _library_file(blob) as file:
            variables = {n: _ClassicVariable(v) for n, v in file.variables.items()}
            yield Group(file.__dict__, dict(variables), {})
    else:
        with hdf5.opened(blob) as file, blob.open() as stream:
            parents = {path.rpartition("/")[0] for path in hdf5.links(file, blob.label)}
            yield _Hdf5File(file.id, blob, stream).group("", parents)


@frozen
class StoredArray:
    """A variable of a file that `opened` has checked, to be read later. Safe in any process.

    The check still holds then, because a blob refuses to open once its file has changed.
    """

    path: str
    shape: tuple[int, ...]
    dtype: np.dtype
    offset: int | None
    rows_per_read: int

    @classmethod
    def of(cls, variable: Variable) -> "StoredArray":
        place = variable.offset, variable.rows_per_read()
        return cls(variable.path, variable.shape, variable.dtype, *place)

    def read(self, blob: Blob, rows: slice) -> np.ndarray:
        """As stored. Fewer rows than asked for, where the file holds fewer."""
        start, stop, _ = rows.indices(self.shape[0])
        if self.offset:
            size = math.prod(self.shape[1:]) * self.dtype.itemsize
            held = blob.read(self.offset + start * size, (stop - start) * size)
            return np.frombuffer(held, self.dtype).reshape(-1, *self.shape[1:])

        def through_library(rows: slice | None) -> np.ndarray:
            return native.run(blob.label, _read, hdf5.portable(blob), self.path, rows)

        if isinstance(blob, FileBlob) and self.rows_per_read <= stop - start:
            return through_library(slice(start, stop))
        # Every part would cost as much as the whole, so the parts share one reading.
        return MEMO.get(blob, ("variable", self.path), lambda: through_library(None))[rows]


def _read(blob: Blob, path: str, rows: slice | None) -> np.ndarray:
    if blob.head().startswith(CLASSIC_SIGNATURES):
        with _library_file(blob) as file:
            return _ClassicVariable(file.variables[path]).read(rows)
    with hdf5.opened(blob) as file, blob.open() as stream:
        return _Hdf5Variable(_Hdf5File(file.id, blob, stream), path).read(rows)


def read_plane(blob: Blob, path: str, at: tuple[int | slice, ...]) -> np.ndarray:
    """As stored, from a file that `opened` has checked. Each slice takes a whole dimension."""
    if blob.head().startswith(CLASSIC_SIGNATURES):
        with _library_file(blob) as file:
            return np.asarray(file.variables[path][at])
    with hdf5.opened(blob) as file:
        array = file[path]
        sides = (n for n, each in zip(array.shape, at, strict=True) if isinstance(each, slice))
        hdf5.checked_shape(array.id, path, blob.label, math.prod(sides))
        return hdf5.read(array, blob.label, at)


def _text(stored: Any) -> str:
    return str(hdf5.plain(stored.partition(b"\0")[0] if isinstance(stored, bytes) else stored))


@cache
def _h5py() -> Any:
    import h5py

    return h5py


def _memory_type(buffer: np.ndarray, stored_type: Any) -> Any:
    """The stored type where the buffer has its layout, which spares h5py from making another."""
    is_same = buffer.dtype.kind in "iufS" and buffer.itemsize == stored_type.get_size()
    return stored_type if is_same else None


def _dtype(kind: Any) -> np.dtype:
    """h5py is slow to work this out, above all for floats, and a file has only a few types."""
    if isinstance(kind, _h5py().h5t.TypeStringID) and not kind.is_variable_str():
        return np.dtype(f"S{kind.get_size()}")
    return _decoded_dtype(kind.encode())


@lru_cache(maxsize=64)
def _decoded_dtype(description: bytes) -> np.dtype:
    return cast(np.dtype, _h5py().h5t.decode(description).dtype)


def _attribute_value(attribute: Any) -> Any:
    kind, space = attribute.get_type(), attribute.get_space()
    if not (count := space.get_simple_extent_npoints()):
        return ""
    value = np.zeros(count, _dtype(kind))
    attribute.read(value, mtype=_memory_type(value, kind))
    return value


class _Hdf5Attributes(Mapping[str, Any]):
    """Only those that are asked for are read."""

    def __init__(self, owner: Any) -> None:
        self._owner, names = owner, list[bytes]()
        _h5py().h5a.iterate(owner, names.append)
        self._names = {name.decode("utf-8", "replace"): name for name in names}
        self._values: dict[str, Any] = {}

    def __getitem__(self, name: str) -> Any:
        stored = self._names[name]
        if name not in self._values:
            attribute = _h5py().h5a.open(self._owner, stored)
            self._values[name] = _attribute_value(attribute)
        return self._values[name]

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def get(self, name: str, default: Any = None) -> Any:
        return self[name] if name in self._names else default

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


class _Hdf5Variable(Variable):
    """An empty group passes for a variable that holds nothing."""

    def __init__(self, file: "_Hdf5File", path: str) -> None:
        self._file, self.path = file, path

    @cached_property
    def _id(self) -> Any:
        return _h5py().h5o.open(self._file.id, self.path.encode())

    @cached_property
    def shape(self) -> tuple[int, ...]:
        return getattr(self._id, "shape", None) or ()

    @cached_property
    def _type(self) -> Any:
        return self._id.get_type()

    @cached_property
    def dtype(self) -> np.dtype:
        return _dtype(self._type) if hasattr(self._id, "get_type") else np.dtype("V1")

    @cached_property
    def attributes(self) -> Mapping[str, Any]:
        return _Hdf5Attributes(self._id)

    @cached_property
    def dimensions(self) -> tuple[str, ...]:
        if "DIMENSION_LIST" not in self.attributes:  # it is its own dimension, or has none
            return (self.path.rpartition("/")[2],) * len(self.shape)
        axes = _h5py().Dataset(self._id).dims
        return tuple(axis[0].name.rpartition("/")[2] if len(axis) else "" for axis in axes)

    @property
    def is_numeric(self) -> bool:
        """A dimension without a variable is stored as an array too, which holds nothing."""
        is_bare = self.dtype == ">f4" and _BARE_DIMENSION in _text(self.attributes.get("NAME"))
        return super().is_numeric and not is_bare

    @cached_property
    def offset(self) -> int | None:
        start, size = self._id.get_offset(), math.prod(self.shape) * self.dtype.itemsize
        is_plain = self.dtype.kind in "iufS" and self.dtype.itemsize == self._type.get_size()
        is_whole = start and 0 < size == self._id.get_storage_size() <= self._file.blob.size - start
        return int(start) if is_plain and is_whole else None

    def rows_per_read(self) -> int:
        if self.offset:
            return 1
        hdf5.checked_shape(self._id, self.path, self._file.blob.label)
        storage = self._id.get_create_plist()
        return storage.get_chunk()[0] if storage.get_layout() == _h5py().h5d.CHUNKED else 1

    def read(self, rows: slice | None = None) -> np.ndarray:
        if self.offset and rows is None:  # far quicker than asking HDF5 for so few
            self._file.stream.seek(self.offset)
            held = self._file.stream.read(math.prod(self.shape) * self.dtype.itemsize)
            return np.frombuffer(held, self.dtype).reshape(self.shape)
        h5py = _h5py()
        hdf5.checked_shape(self._id, self.path, self._file.blob.label)
        if rows is not None and (rows.start > 0 or rows.stop < self.shape[0]):
            return hdf5.read(h5py.Dataset(self._id), self._file.blob.label, (rows,))
        hdf5.check_chunks(h5py.Dataset(self._id), self._file.blob.label)
        stored = np.zeros(self.shape, self.dtype)
        if stored.size:
            self._id.read(h5py.h5s.ALL, h5py.h5s.ALL, stored, _memory_type(stored, self._type))
        return stored


@frozen
class _Hdf5File:
    id: Any
    blob: Blob
    stream: BinaryIO

    def group(self, path: str, parents: set[str]) -> Group:
        """`parents` are the groups that hold anything. No member is opened to be listed."""
        h5py, names = _h5py(), list[bytes]()
        group = h5py.h5g.open(self.id, f"/{path}".encode())
        is_ordered = group.get_create_plist().get_link_creation_order()
        order = h5py.h5.INDEX_CRT_ORDER if is_ordered else h5py.h5.INDEX_NAME
        group.links.iterate(names.append, idx_type=order)
        found = Group(_Hdf5Attributes(group), {}, {})
        for name in (each.decode("utf-8", "replace") for each in names):
            if path + name in parents:
                found.groups[name] = self.group(f"{path}{name}/", parents)
            else:
                variable = _Hdf5Variable(self, path + name)
                found.variables[name.removeprefix("_nc4_non_coord_")] = variable
        return found


class _ClassicVariable(Variable):
    def __init__(self, variable: Any) -> None:
        self._variable, self.path = variable, variable.name
        rows, *others = variable.shape or (1,)
        self.is_cut_short = rows > 0 and self._is_lost(rows - 1)
        if self.is_cut_short:
            rows = bisect.bisect(range(rows), False, key=self._is_lost)
        self._shape = (rows, *others) if variable.shape or not rows else ()

    @property
    def shape(self) -> tuple[int, ...]:
        return self._shape

    @property
    def dtype(self) -> np.dtype:
        return cast(np.dtype, self._variable.dtype)

    def _is_lost(self, row: int) -> bool:
        try:
            self._variable[row]
        except (RuntimeError, OSError):
            return True
        return False

    @cached_property
    def attributes(self) -> Mapping[str, Any]:
        return dict(self._variable.__dict__)

    @property
    def dimensions(self) -> tuple[str, ...]:
        return tuple(self._variable.dimensions)

    def rows_per_read(self) -> int:
        return self.shape[0]  # the whole file is loaded to read any

    def read(self, rows: slice | None = None) -> np.ndarray:
        if not self.shape:
            return np.asarray(self._variable[...])
        start, stop, _ = (rows or slice(None)).indices(self.shape[0])
        if start >= stop:
            return np.empty((0, *self.shape[1:]), self.dtype)
        return np.asarray(self._variable[start:stop])


@contextmanager
def _library_file(blob: Blob) -> Iterator[Any]:
    """From memory, where reading past the end fails; from a path NetCDF 3 would invent zeros."""
    import netCDF4

    try:
        file = netCDF4.Dataset("memory", memory=blob.data())
    except OSError as error:
        raise DamagedFileError(blob.label, "its NetCDF header is cut short or damaged") from error
    with file, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        sizes = (math.prod(v.shape) * np.dtype(v.dtype).itemsize for v in file.variables.values())
        check_count(blob.label, sum(sizes), 2 * MAX_UNPACKED_BYTES, "bytes of data")
        file.set_auto_maskandscale(False)
        file.set_auto_chartostring(False)
        yield file


def tree(blob: Blob) -> list[Node]:
    """Every attribute, dimension, variable and group, for the inspector."""
    if hdf5.is_hdf5(blob.head()):
        with hdf5.opened(blob) as container:
            hdf5.check_whole(container, blob.label)
    with _library_file(blob) as file:
        return _nodes(file)


def _nodes(group: Any) -> list[Node]:
    sizes = [Node(name, str(len(each))) for name, each in group.dimensions.items()]
    return [
        *_attribute_nodes(group),
        *([Node("dimensions", content=sizes)] if sizes else []),
        *(_variable_node(name, each) for name, each in group.variables.items()),
        *(Node(name, content=_nodes(each)) for name, each in group.groups.items()),
    ]


def _attribute_nodes(item: Any) -> list[Node]:
    return [Node(name, hdf5.spell(item.getncattr(name))) for name in item.ncattrs()]


def _variable_node(name: str, variable: Any) -> Node:
    try:
        values = variable[...] if math.prod(variable.shape) <= hdf5.MAX_SHOWN else ""
    except (RuntimeError, OSError):
        values = "lost"
    if isinstance(values, np.ndarray) and values.dtype.kind == "S":
        values = b" ".join(values.tobytes().replace(b"\0", b" ").split())
    meaning = f"{np.dtype(variable.dtype).name} ({', '.join(variable.dimensions)})"
    content = _attribute_nodes(variable)
    return Node(name, hdf5.spell(values), meaning.removesuffix(" ()"), content=content)
