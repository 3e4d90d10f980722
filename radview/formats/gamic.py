"""GAMIC's HDF5 volumes, with a group for each sweep and an array for each moment."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from datetime import datetime
from functools import partial
from typing import Any, TypeVar

import numpy as np

from radview.errors import one_line
from radview.formats.kit import native, units, volumes
from radview.formats.kit.blob import Blob
from radview.formats.kit.format import Format, Settings, Summary, reporting
from radview.formats.kit.hdf import hdf5, torn_hdf5
from radview.formats.kit.limits import check_count
from radview.formats.kit.moment_names import quantity_of
from radview.formats.kit.scaling import Scaled, shortest
from radview.formats.kit.volumes import Moment, Radar
from radview.frozen import frozen
from radview.model.cells import Cells, State
from radview.model.dataset import Dataset
from radview.model.field import Mode, Sweep
from radview.model.header import DamagedFileError, Node

T = TypeVar("T")

NAME = "GAMIC"
_NAMES = {"Z": "DBZH", "UV": "TV", "V": "VRADH", "VH": "VRADH", "VV": "VRADV"}
_NAMES |= {"W": "WRADH", "WH": "WRADH", "WV": "WRADV"}
_LIKELY_SWEEPS = [f"scan{n}" for n in range(100)]


@frozen
class _StoredMoment:
    """One moment of one sweep."""

    name: str
    path: str
    units: str
    span: tuple[float, float] | None  # the values of the lowest and highest code
    geometry: dict[str, Any]  # arguments for its `Sweep`


@frozen
class _Scans:
    radar: Radar
    time: datetime
    arrays: list[_StoredMoment]
    is_torn: bool


def _call(function: Callable[..., T], blob: Blob, *arguments: Any) -> T:
    with reporting(blob, NAME):
        return native.run(blob.label, function, hdf5.portable(blob), *arguments)


def _read(blob: Blob, settings: Settings) -> Dataset:
    listing, moments, warnings = _call(_list, blob), [], []
    if listing.is_torn:
        whole = len({each.geometry["number"] for each in listing.arrays})
        warnings.append(volumes.cut_short_warning(whole))
    for each in listing.arrays:
        quantity, change = quantity_of(each.name, each.units[:20]), None
        has_units = each.units and quantity.units
        if has_units and (change := units.conversion(each.units, quantity.units)) is None:
            stated = f"{each.name} is in “{each.units[:20]}”"
            warnings.append(f"{stated}, which is taken to mean {quantity.units}")
        load = partial(_load, blob, each, listing.is_torn, change or units.SAME)
        moments.append(Moment(each.name, Sweep(load=load, **each.geometry), quantity))
    return volumes.volume(
        blob,
        listing.radar,
        volumes.with_numbered_classes(moments),
        settings,
        format=NAME,
        time=listing.time,
        header=partial(_call, _tree, blob),
        incomplete=listing.is_torn,
        warnings=tuple(dict.fromkeys(warnings)),
    )


def _load(blob: Blob, stored: _StoredMoment, is_torn: bool, change: units.Conversion) -> Cells:
    """Codes run from 1 at the minimum; 0 is whatever fell below a threshold."""
    array = _call(_array, blob, stored.path, is_torn)
    if stored.span is None:
        return change.cells(Scaled(array).cells())
    low, high = stored.span
    gain = (high - low) / (np.iinfo(array.dtype).max - 1)
    return change.cells(
        Scaled(array, gain or 1, low - gain if gain else 0, {0: State.NO_ECHO}).cells()
    )


def _array(blob: Blob, path: str, is_torn: bool) -> np.ndarray:
    with hdf5.opened(blob, is_torn) as file:
        return hdf5.read(file[path], blob.label)


def _summary(blob: Blob) -> Summary:
    with _opened(blob) as (file, _):
        return Summary(_radar(file).name, _start(blob, file))


@contextmanager
def _opened(blob: Blob) -> Iterator[tuple[Any, list[str] | None]]:
    """The checked file; and if it is cut short, the paths that are whole."""
    with ExitStack() as stack:
        try:
            file, whole = stack.enter_context(hdf5.opened(blob)), None
            hdf5.check_whole(file, blob.label)
        except hdf5.CutShortError as fault:
            whole = []
            with suppress(*torn_hdf5.LOSSES):
                file = stack.enter_context(hdf5.opened(blob, torn=True))
                top = torn_hdf5.all_whole(file, ("how", "where"), blob.label)
                whole = top + torn_hdf5.those_whole(file, _LIKELY_SWEEPS, blob.label)
            if "scan0" not in whole:
                raise fault from None
        yield file, whole


def _attributes(item: Any, *paths: str) -> dict[str, Any]:
    """Those of the item itself, or of the groups below it; the last to have a name wins."""
    groups = [item[path] for path in paths if path in item] if paths else [item]
    return {name: hdf5.plain(value) for group in groups for name, value in group.attrs.items()}


def _radar(file: Any) -> Radar:
    top = _attributes(file, "how", "where")
    place = (top.get(part) for part in ("lon", "lat", "height"))
    return Radar.named(one_line(str(top.get("site_name", ""))), NAME, *place)


def _sweeps(names: Iterable[str]) -> list[str]:
    return sorted((n for n in names if n.removeprefix("scan").isdigit()), key=hdf5.natural_order)


def _start(blob: Blob, file: Any) -> datetime:
    """Of the first sweep: the file's own date is when it was written."""
    return volumes.required_time(
        blob, volumes.iso_time(_attributes(file, "scan0/how").get("timestamp"))
    )


def _list(blob: Blob) -> _Scans:
    with _opened(blob) as (file, whole):
        time, names = _start(blob, file), _sweeps(whole or file)
        check_count(blob.label, len(names), volumes.MAX_SWEEPS, "sweeps")
        arrays = []
        try:
            for number, name in enumerate(names):
                geometry = _geometry(file, name, time) | {"number": number}
                moments = sorted((n for n in file[name] if "moment" in n), key=hdf5.natural_order)
                arrays += [_stored(blob, file[name][each], geometry) for each in moments]
        except KeyError:
            cause = f"{name} lacks its angles, its gate length, or a moment's name or range"
            raise DamagedFileError(blob.label, cause) from None
        return _Scans(_radar(file), time, arrays, bool(whole))


def _stored(blob: Blob, array: Any, geometry: dict[str, Any]) -> _StoredMoment:
    items, span = _attributes(array), None
    name = one_line(str(items["moment"]))
    if array.ndim != 2 or len(array) != len(geometry["azimuths"]):
        cause = f"{name} does not have a row of gates for each ray's angles"
        raise DamagedFileError(blob.label, cause)
    volumes.check_size(blob.label, *array.shape)
    if array.dtype.kind == "u":
        span = shortest(float(items["dyn_range_min"])), shortest(float(items["dyn_range_max"]))
    stated, shaped = one_line(str(items.get("unit", ""))), geometry | {"gates": array.shape[1]}
    return _StoredMoment(_NAMES.get(name.upper(), name), array.name, stated, span, shaped)


def _geometry(file: Any, name: str, start: datetime) -> dict[str, Any]:
    how = _attributes(file, "how", f"{name}/how/extended", f"{name}/how")
    kind = str(_attributes(file, f"{name}/what").get("scan_type", "")).upper()
    rays, is_rhi = (
        file[name]["ray_header"][()],
        kind == "RHI" or ("azimuth" in how and "elevation" not in how),
    )
    azimuths, elevations = (
        volumes.midway(rays[f"{axis}_start"], rays[f"{axis}_stop"])
        for axis in ("azimuth", "elevation")
    )
    step = float(how["range_step"]) * float(how["range_samples"])
    elevations = volumes.signed_elevation(elevations)
    if is_rhi:
        angle = how.get("azimuth", azimuths[len(rays) // 2]) % 360
    else:
        angle = volumes.signed_elevation(how.get("elevation", np.median(elevations)))
    return {
        "mode": Mode.RHI if is_rhi else Mode.PPI,
        "fixed_angle": round(float(angle), 2),
        "time": volumes.iso_time(how.get("timestamp")) or start,
        "azimuths": azimuths % 360,
        "elevations": elevations,
        "first_gate": float(how.get("range_start", 0)) + step / 2,
        "gate_length": step,
        "beamwidth": volumes.plausible_beamwidth(float(how.get("elevation_beam", 0))),
        "nyquist": volumes.plausible_nyquist(_nyquist(file[name], how)),
    }


def _nyquist(sweep: Any, how: dict[str, Any]) -> float | None:
    """Older files give it only as the end of the velocity's range."""
    moments = (_attributes(sweep, name) for name in sweep if "moment" in name)
    ends = (
        each.get("dyn_range_max")
        for each in moments
        if str(each.get("moment")).upper() in ("V", "VH")
    )
    speed = how.get("nyquist_velocity") or next(ends, None)
    return shortest(float(speed)) if speed else None


def _tree(blob: Blob) -> list[Node]:
    with _opened(blob) as (file, whole):
        return torn_hdf5.tree(file, whole, {}) if whole else hdf5.tree(blob, {})


FORMAT = Format(
    NAME,
    lambda head, blob: "scan0" in hdf5.top_level(head, blob),
    _read,
    lambda head, blob, settings: _call(_summary, blob),
)
