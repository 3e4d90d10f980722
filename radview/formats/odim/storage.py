"""An open ODIM file: its attributes, which lower groups inherit, and its arrays."""

import math
import re
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any, TypeVar, cast

import numpy as np

from radview.errors import FileError, UnknownFormatError, one_line
from radview.formats.kit.blob import Blob
from radview.formats.kit.hdf import hdf5, torn_hdf5
from radview.formats.kit.limits import MAX_CELLS, check_count
from radview.formats.kit.moment_names import MAX_CLASSES, legend, numbered, quantity_of
from radview.formats.kit.own_quantity import QUANTITY_ATTRIBUTE, recorded_quantity
from radview.formats.kit.scaling import Scaled
from radview.formats.kit.states import STATE_TASK, with_states
from radview.formats.kit.volumes import Radar
from radview.formats.odim import attributes
from radview.formats.odim.attributes import NUMBER, TEXT
from radview.formats.odim.listing import listed, whole_paths
from radview.formats.odim.meanings import MEANINGS
from radview.frozen import frozen
from radview.i18n import N_
from radview.model.cells import State
from radview.model.dataset import SIMULATED_MARK
from radview.model.header import DamagedFileError, Node
from radview.model.quantity import Grouping, Kind, Quantity

T = TypeVar("T")

_POLAR = ("PVOL", "SCAN", "ELEV", "AZIM", "RAY")
_CARTESIAN = ("COMP", "IMAGE", "CVOL")
_MAX_HEIGHT_KM = 100
_ARRAY = re.compile(r"(dataset\d+)/((?:data|quality)\d+)/data")


@frozen
class OdimHead:
    """What the top of the file says."""

    is_polar: bool
    version: tuple[int, ...]
    radar: Radar
    time: datetime
    simulated: bool


@frozen
class OdimArray:
    """One array, with the arguments for its `Sweep` or `GridField`."""

    path: str
    size: tuple[int, ...]
    name: str
    quantity: Quantity
    shape: dict[str, Any]


class OdimFile:
    """`paths` lists what the file holds; it may be None where only one array is wanted."""

    def __init__(self, file: Any, blob: Blob, paths: list[str] | None, torn: bool) -> None:
        self._file, self._id, self.blob, self.torn = file, file.id, blob, torn
        self._paths = None if paths is None else set(paths)
        self._inherited: dict[tuple[str, str], list[attributes.AttributeGroup]] = {}
        self._scanned = 0  # cells read while the file is only being listed
        self.warnings: list[str] = []

    def own(self, group: str, name: str, expected: str | None = None) -> Any:
        """An attribute of exactly this group, or None."""
        if group != "/" and not self.has(group):
            return None
        return attributes.read(self._id, group.encode(), name.encode(), expected)

    def find(self, path: str, section: str, *names: str, expected: str | None = None) -> Any:
        """The nearest of the named attributes in a what, where or how, from `path` upwards."""
        for each in self._sections(path, section):
            for name in names:
                if (value := each.get(name, expected)) is not None:
                    return value
        return None

    def _sections(self, path: str, section: str) -> list[attributes.AttributeGroup]:
        """Those of one name that apply at a path, the nearest first."""
        if (path, section) not in self._inherited:
            group = f"{path}/{section}".lstrip("/")
            own = [attributes.AttributeGroup(self._id, group.encode())] if self.has(group) else []
            above = self._sections(path.rpartition("/")[0], section) if path else []
            self._inherited[path, section] = own + above
        return self._inherited[path, section]

    def has(self, path: str) -> bool:
        return self._id.links.exists(path.encode()) if self._paths is None else path in self._paths

    def text(self, path: str, section: str, *names: str) -> str:
        value = self.find(path, section, *names, expected=TEXT)
        return "" if value is None else one_line(str(value))

    def number(self, path: str, section: str, *names: str) -> float | None:
        try:
            value = float(self.find(path, section, *names, expected=NUMBER))
        except (TypeError, ValueError):
            return None
        return value if math.isfinite(value) else None

    def required(self, path: str, section: str, name: str) -> float:
        if (value := self.number(path, section, name)) is None:
            raise self.damaged(f"{path}/{section}/{name} is missing or not a number")
        return value

    def time(self, path: str, prefix: str = "") -> datetime | None:
        """None if the date is absent or impossible."""
        date, clock = (self.text(path, "what", prefix + part) for part in ("date", "time"))
        if not re.fullmatch(r"\d{8} \d{4}(\d\d)?", f"{date} {clock}"):
            return None
        try:
            return datetime.fromisoformat(f"{date}T{clock}").replace(tzinfo=UTC)
        except ValueError:
            return None

    def damaged(self, cause: str) -> FileError:
        return DamagedFileError(self.blob.label, cause, self.tree())

    def tree(self) -> list[Node]:
        if not self.torn:
            return hdf5.tree(self.blob, MEANINGS)
        return torn_hdf5.tree(self._file, self._paths or (), MEANINGS)

    def label(self) -> OdimHead:
        kind, source = self.text("", "what", "object").upper(), self.text("", "what", "source")
        if not kind:
            raise UnknownFormatError(self.blob.label, "is HDF5, but not ODIM, CfRadial or GAMIC")
        if kind not in _POLAR + _CARTESIAN:
            cause = f"holds an ODIM {kind[:20]} object; radview draws scans and maps"
            raise FileError(self.blob.label, cause)
        if (time := self.time("")) is None or not 1900 <= time.year <= 2200:
            stamp = " ".join(self.text("", "what", part)[:20] for part in ("date", "time"))
            raise self.damaged(f"has an impossible date and time: “{stamp}”")
        model = f"{self.own('/', 'Conventions')} {self.text('', 'what', 'version')}"
        version = re.search(r"(\d)[._](\d)", model)
        remarks = f"{source} {self.text('', 'how', 'comment')} {self.own('/', 'comment')}"
        return OdimHead(
            kind in _POLAR,
            tuple(map(int, version.groups())) if version else (2, 0),
            self._radar(source, kind),
            time,
            SIMULATED_MARK.decode() in remarks or self.text("", "how", "simulated") == "True",
        )

    def _radar(self, source: str, kind: str) -> Radar:
        pairs = [word.strip().partition(":")[::2] for word in re.split("[,;]", source)]
        known = {key: value.strip() for key, value in pairs if value.strip("0 ")}
        lon, lat, height = (self.number("", "where", name) for name in ("lon", "lat", "height"))
        if kind == "COMP":
            # Which radars contribute changes from one time to the next; who makes it does not.
            maker = known.get("ORG") or known.get("CTY") or ""
            return Radar(maker, known.get("PLC") or "ODIM composite", None, None, None)
        keys = [f"{k}{known[k]}" for k in ("WMO", "NOD", "RAD", "WIGOS", "PLC") if k in known]
        names = [known[k] for k in ("PLC", "NOD", "RAD") if k in known]
        names += [f"{k} {known[k]}" for k in ("WMO", "WIGOS") if k in known]
        place = f"{lat:.3f},{lon:.3f}" if lat and lon else source or "unnamed"
        return Radar(keys[0] if keys else place, names[0] if names else "ODIM", lon, lat, height)

    def datasets(self) -> dict[str, dict[str, str]]:
        """The quantity of each array, by dataset and by path, in the order of their numbers."""
        found: dict[str, dict[str, str]] = {}
        for path in sorted(filter(_ARRAY.fullmatch, self._paths or ()), key=hdf5.natural_order):
            group = path.removesuffix("/data")
            name = self.own(f"{group}/what", "quantity", TEXT)
            if not name and "/data" in group:
                name = self.text(group, "what", "quantity") or group.partition("/")[2]
            if name:
                found.setdefault(path.partition("/")[0], {})[group] = one_line(str(name))[:60]
        if not found:
            raise self.damaged("holds no data arrays")
        return found

    def shape(self, group: str) -> tuple[int, ...]:
        from h5py import h5d

        path = f"{group}/data"
        shape = hdf5.checked_shape(h5d.open(self._id, path.encode()), path, self.blob.label)
        if len(shape) != 2 or 0 in shape:
            raise self.damaged(f"{path} has the shape {shape}, not rows and columns")
        return shape

    def array(self, group: str) -> Scaled:
        """Call `shape` first, which checks that the array is safe to read."""
        stored = hdf5.read(self._file[f"{group}/data"], self.blob.label)
        if stored.dtype.kind not in "iuf":
            raise self.damaged(f"{group}/data does not hold numbers")
        # Quality arrays have a coding of their own, and inherit none.
        numbers = {
            name: self.number(group, "what", name)
            for name in ("gain", "offset", "nodata", "undetect")
            if "/quality" not in group or self.own(f"{group}/what", name) is not None
        }
        # Where one code means both, it fills the clear sky, so no echo comes last and wins.
        states = {"nodata": State.NO_DATA, "undetect": State.NO_ECHO}
        special = {
            c: state for name, state in states.items() if (c := numbers.get(name)) is not None
        }
        return Scaled(stored, numbers.get("gain") or 1.0, numbers.get("offset") or 0.0, special)

    def states(self, group: str) -> np.ndarray | None:
        """Our exports keep range folding and clutter in a quality array."""
        quality = f"{group}/quality1"
        if not self.has(quality):
            return None
        held = hdf5.links(self._file[quality], self.blob.label)
        if "how" not in held or self.own(f"{quality}/how", "task", TEXT) != STATE_TASK:
            return None
        if self.shape(quality) != self.shape(group):
            raise self.damaged(f"{quality} is not of the size of its data")
        return np.asarray(self._file[f"{quality}/data"])

    def quantity(self, name: str, groups: list[str], version: tuple[int, ...]) -> Quantity:
        """`groups` are all that hold the quantity."""
        if recorded := recorded_quantity(self.text(groups[0], "how", QUANTITY_ATTRIBUTE)):
            return recorded
        quantity = quantity_of(name)
        if quantity.kind is Kind.HEIGHT and self._is_in_metres(name, groups, version):
            return replace(quantity, native_units="m", scale=0.001)
        if quantity.kind not in (Kind.CLASS, Kind.OTHER):
            return quantity
        if groupings := self._legends(groups[0]):
            return replace(quantity, kind=Kind.CLASS, decimals=0, groupings=groupings)
        if quantity.kind is Kind.OTHER:
            return quantity
        values = {int(v) for group in groups for v in self.levels(group)[:MAX_CLASSES]}
        return replace(quantity, groupings=(numbered(values),))

    def _is_in_metres(self, name: str, groups: list[str], version: tuple[int, ...]) -> bool:
        """Version 2.4 changed heights from km to metres, which some writers had used already."""
        highest = max(self.levels(group).max(initial=0) for group in groups)
        if version >= (2, 4):
            if 0 < highest < _MAX_HEIGHT_KM:
                self.warnings.append(f"{name} is in metres by the file's version, but may be in km")
            return True
        if highest > _MAX_HEIGHT_KM:
            self.warnings.append(f"{name} is too high to be in km, and is taken to be in metres")
        return bool(highest > _MAX_HEIGHT_KM)

    def levels(self, group: str) -> np.ndarray:
        """The distinct values in an array."""
        self._scanned += math.prod(self.shape(group))
        check_count(self.blob.label, self._scanned, MAX_CELLS, "cells of classes or heights")
        scaled = self.array(group)
        values = replace(scaled, stored=np.unique(scaled.stored)).cells().values()
        return cast(np.ndarray, values[np.isfinite(values)])

    def _legends(self, group: str) -> tuple[Grouping, ...]:
        """ODIM's own legend, or the lists of keys that the Bureau of Meteorology writes."""
        if self.has(f"{group}/legend"):
            table = self._file[f"{group}/legend"]
            if hdf5.checked_shape(table.id, group, self.blob.label) and table.dtype.names:
                entries = hdf5.read(table, self.blob.label, (slice(MAX_CLASSES),))
                labels = dict(filter(None, map(_legend_entry, entries.ravel())))
                return (legend(labels),) if labels else ()
        groupings = []
        for prefix, title in (("key", N_("classes")), ("coarse_key", N_("broad classes"))):
            words = str(self.own(f"{group}/how", f"{prefix}_labels")).split(",")
            values = self.own(f"{group}/how", f"{prefix}_values")
            if isinstance(values, np.ndarray) and values.shape == (len(words),):
                groupings.append(legend(dict(zip(map(int, values), words, strict=True)), title))
        return tuple(groupings)


def _legend_entry(row: np.void) -> tuple[int, str] | None:
    """Writers put the number and the label in either order."""
    words = [str(hdf5.plain(_joined(part))) for part in row.item()]
    numbers = [word for word in words if re.fullmatch(r"-?[0-9]{1,9}", word)]
    labels = [word for word in words if word not in numbers]
    return (int(numbers[0]), labels[0]) if numbers and labels else None


def _joined(part: Any) -> Any:
    """Some store text as an array of single characters."""
    return part.tobytes().partition(b"\0")[0] if isinstance(part, np.ndarray) else part


def examine(blob: Blob, look: Callable[[OdimFile], T]) -> T:
    """Look at a checked file, or at what is whole of one that is cut short."""
    try:
        with hdf5.opened(blob) as file:
            return look(OdimFile(file, blob, listed(file, blob.label), torn=False))
    except hdf5.CutShortError as fault:
        with suppress(*torn_hdf5.LOSSES), hdf5.opened(blob, torn=True) as file:
            paths = whole_paths(file, blob.label)
            if {"what", "where"} <= set(paths) and any(map(_ARRAY.fullmatch, paths)):
                return look(OdimFile(file, blob, paths, torn=True))
        raise fault from None


def read_array(blob: Blob, group: str, shape: tuple[int, ...], torn: bool) -> Scaled:
    """For a file that `examine` has checked: a blob refuses to open once its file has changed."""
    with hdf5.opened(blob, torn) as file:
        odim = OdimFile(file, blob, None, torn)
        if (held := odim.shape(group)) != shape:
            cause = "{} holds {} × {} values where {} × {} are declared"
            raise odim.damaged(cause.format(group, *held, *shape))
        scaled, states = odim.array(group), None if torn else odim.states(group)
        return scaled if states is None else with_states(scaled, states)


def quantities(
    file: OdimFile, datasets: dict[str, dict[str, str]], version: tuple[int, ...]
) -> dict[str, Quantity]:
    groups: dict[str, list[str]] = {}
    for arrays in datasets.values():
        for group, name in arrays.items():
            groups.setdefault(name, []).append(group)
    return {name: file.quantity(name, holders, version) for name, holders in groups.items()}
