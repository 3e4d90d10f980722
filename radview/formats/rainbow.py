"""Leonardo's Rainbow 5: an XML header, then compressed blobs."""

import re
import zlib
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime
from functools import partial
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import numpy as np

from radview.errors import FileError, one_line
from radview.formats.kit import volumes
from radview.formats.kit.blob import Blob
from radview.formats.kit.format import Format, Settings, Summary
from radview.formats.kit.limits import check_count
from radview.formats.kit.scaling import Scaled
from radview.formats.kit.volumes import Moment, Radar
from radview.frozen import frozen
from radview.model.cells import Cells, State
from radview.model.dataset import Dataset
from radview.model.field import Mode, Sweep
from radview.model.header import DamagedFileError, Node

NAME = "Rainbow 5"
_END_OF_XML = b"<!-- END XML -->"
_MAX_XML = 2**22
_BLOB = re.compile(rb'<BLOB blobid="(\d+)"[^>]*? size="(\d{1,12})"[^>]*>\n')
_ANGLES = ("startangle", "stopangle")
_NAMES = {"V": "VRADH", "W": "WRADH", "Vu": "UVRADH", "Wu": "UWRADH", "dBuZv": "TV"}


@frozen
class _Place:
    """Of a blob in the file."""

    tag: int
    start: int
    end: int
    is_packed: bool


@frozen
class _Array:
    """A blob, with the shape that the header declares for it."""

    place: _Place
    rays: int
    gates: int
    depth: int

    @classmethod
    def of(cls, blob: Blob, element: Element, places: dict[str, _Place]) -> "_Array":
        rays, depth = (int(_required(blob, element, name)) for name in ("rays", "depth"))
        gates = int(_required(blob, element, "bins")) if element.tag == "rawdata" else 1
        volumes.check_size(blob.label, rays, gates)
        if depth not in (8, 16, 32) or min(rays, gates) < 1:
            cause = f"declares a blob of {rays} × {gates} values of {depth} bits"
            raise DamagedFileError(blob.label, cause, [_node(element)])
        return cls(places[element.get("blobid", "")], rays, gates, depth)

    def read(self, blob: Blob) -> np.ndarray:
        """A row for each ray; in a blob that the file ends inside, for each that came."""
        place, row = self.place, self.gates * self.depth // 8
        data, size = blob.read(place.start, place.end - place.start), self.rays * row
        if place.is_packed:
            try:
                data = zlib.decompressobj().decompress(data[4:], size + 1)
            except zlib.error:
                raise DamagedFileError(blob.label, "a blob is corrupt", offset=place.tag) from None
        if len(data) > size:
            raise DamagedFileError(blob.label, "a blob is larger than declared", offset=place.tag)
        if len(data) < size and place.end <= blob.size:
            cause = f"a blob does not hold the {self.rays} × {self.gates} values that are declared"
            raise DamagedFileError(blob.label, cause, offset=place.tag)
        values = len(data) // row * self.gates
        return np.frombuffer(data, f">u{self.depth // 8}", values).reshape(-1, self.gates)

    def rays_held(self, blob: Blob) -> int:
        """Without unpacking a blob that starts with the size that it should have."""
        stated = int.from_bytes(blob.read(self.place.start, 4), "big")
        is_sound = self.place.is_packed and stated == self.rays * self.gates * self.depth // 8
        return self.rays if is_sound and self.place.end <= blob.size else len(self.read(blob))


class _Slice:
    """A sweep's settings, which default to the first sweep's and then to the scan's."""

    def __init__(self, volume: Element, own: Element) -> None:
        others = (volume.find(path) for path in ("scan/slice", "scan/pargroup"))
        self._sources = [own, *(each for each in others if each is not None)]

    def number(self, *tags: str, attribute: str = "") -> float | None:
        found = (each for source in self._sources for tag in tags for each in source.findall(tag))
        return next((_number(each.get(attribute) or each.text) for each in found), None)


def _recognise(head: bytes, blob: Blob) -> bool:
    return re.match(rb"\s*(<\?xml[^>]*>\s*)?<volume\s[^>]*version=", head) is not None


def _peek(head: bytes, blob: Blob, settings: Settings) -> Summary:
    volume = _xml(blob)
    return Summary(_radar(volume).name, _start(blob, volume))


def _read(blob: Blob, settings: Settings) -> Dataset:
    volume, places = _xml(blob), _places(blob)
    if (kind := volume.get("type")) not in ("vol", "azi", "ele"):
        raise FileError(blob.label, f"is a Rainbow scan of type “{kind}”, not vol, azi or ele")
    time, slices = _start(blob, volume), volume.findall("scan/slice")
    check_count(blob.label, len(slices), volumes.MAX_SWEEPS, "sweeps")
    moments, warnings, whole = list[Moment](), list[str](), 0
    for number, own in enumerate(slices):
        data = own.find("slicedata")
        if data is None or not _has_angles(blob, data, places):
            continue
        shared = _geometry(blob, volume, _Slice(volume, own), data, places)
        shared |= {"number": number, "time": _time(data) or time}
        found = list(_moments(blob, data, places, shared))
        moments += found
        fewest = min((len(each.sweep.azimuths) for each in found), default=0)
        if 0 < fewest < len(shared["azimuths"]):
            warnings.append(volumes.ends_inside_warning(number + 1, fewest))
        elif len(found) == len(data.findall("rawdata")):
            whole += 1
    is_torn = any(place.end > blob.size for place in places.values())
    if (is_torn or whole < len(slices)) and not warnings:
        warnings.append(volumes.cut_short_warning(whole, len(slices)))
    return volumes.volume(
        blob,
        _radar(volume),
        volumes.with_numbered_classes(moments),
        settings,
        format=NAME,
        time=time,
        header=partial(_tree, blob),
        incomplete=bool(warnings),
        warnings=tuple(warnings),
    )


def _xml(blob: Blob) -> Element:
    text, found, _ = blob.read(0, _MAX_XML).partition(_END_OF_XML)
    if not found:
        raise DamagedFileError(blob.label, "is cut short in its XML header", offset=len(text))
    for source in (text.strip(), text.strip().decode("latin-1")):
        with suppress(ElementTree.ParseError, LookupError, ValueError):
            return ElementTree.fromstring(source)
    raise DamagedFileError(blob.label, "its XML header is not well formed")


def _places(blob: Blob) -> dict[str, _Place]:
    """By their identifiers. The last may run past the end of the file."""
    data, places = bytes(blob.data()), {}
    position = data.find(_END_OF_XML)
    while (tag := _BLOB.search(data, position)) is not None:
        end = tag.end() + int(tag[2])
        places[tag[1].decode()] = _Place(tag.start(), tag.end(), end, b'"qt"' in tag[0])
        position = min(end, len(data))
    return places


def _required(blob: Blob, element: Element, name: str) -> float:
    if (number := _number(element.get(name))) is None or not np.isfinite(number):
        cause = f"a {element.tag} element has no number for “{name}”"
        raise DamagedFileError(blob.label, cause, [_node(element)])
    return number


def _number(text: str | None) -> float | None:
    try:
        return float(text or "")
    except ValueError:
        return None


def _sensor(volume: Element, name: str) -> str:
    """Versions differ in what they call the element, and in using attributes or children."""
    sensors = volume.findall("sensorinfo") + volume.findall("radarinfo")
    return next((one_line(each.get(name) or each.findtext(name, "")) for each in sensors), "")


def _radar(volume: Element) -> Radar:
    place = (_number(_sensor(volume, part)) for part in ("lon", "lat", "alt"))
    return Radar.named(_sensor(volume, "name") or _sensor(volume, "id"), "Rainbow", *place)


def _time(element: Element | None) -> datetime | None:
    stamp = "" if element is None else f"{element.get('date')} {element.get('time')}"
    parts = re.fullmatch(r"(\d+)-(\d+)-(\d+) (\d+):(\d+):(\d+)", stamp)
    return volumes.valid_time(*map(int, parts.groups())) if parts else None


def _start(blob: Blob, volume: Element) -> datetime:
    return volumes.required_time(blob, _time(volume.find("scan")), [_node(volume)])


def _angle_elements(data: Element) -> dict[str | None, Element]:
    infos = data.findall("rayinfo")
    return {each.get("refid"): each for each in infos if each.get("refid") in _ANGLES}


def _has_angles(blob: Blob, data: Element, places: dict[str, _Place]) -> bool:
    found = (places.get(each.get("blobid", "")) for each in _angle_elements(data).values())
    return all(place and place.end <= blob.size for place in found)


def _moments(
    blob: Blob, data: Element, places: dict[str, _Place], shared: dict[str, Any]
) -> Iterator[Moment]:
    for raw in data.findall("rawdata"):
        if raw.get("blobid") not in places:
            continue
        array, name = _Array.of(blob, raw, places), one_line(raw.get("type", "unnamed"))
        if array.rays != len(shared["azimuths"]):
            cause = f"{name} has {array.rays} rays, and angles for another number"
            raise DamagedFileError(blob.label, cause, [_node(data)])
        if rays := array.rays_held(blob):
            load = partial(_load, blob, array, *(_required(blob, raw, n) for n in ("min", "max")))
            angles = {axis: shared[axis][:rays] for axis in ("azimuths", "elevations")}
            yield Moment(
                _NAMES.get(name, name), Sweep(load=load, gates=array.gates, **shared | angles)
            )


def _load(blob: Blob, array: _Array, low: float, high: float) -> Cells:
    """Codes run from 1 at the minimum; 0 is whatever fell below a threshold."""
    gain = (high - low) / (2**array.depth - 2)
    return Scaled(array.read(blob), gain, low - gain, {0: State.NO_ECHO}).cells()


def _geometry(
    blob: Blob, volume: Element, settings: _Slice, data: Element, places: dict[str, _Place]
) -> dict[str, Any]:
    moving, angle = _ray_angles(blob, settings, data, places), settings.number("posangle")
    is_rhi, angle = volume.get("type") == "ele", np.nan if angle is None else angle
    angle = angle if is_rhi else volumes.signed_elevation(angle)
    fixed = np.full(len(moving), angle)
    step = 1000 * (settings.number("rangestep") or 0)
    return {
        "mode": Mode.RHI if is_rhi else Mode.PPI,
        "fixed_angle": angle,
        "azimuths": fixed if is_rhi else moving,
        "elevations": volumes.signed_elevation(moving) if is_rhi else fixed,
        "first_gate": 1000 * (settings.number("start_range", "startrange") or 0) + step / 2,
        "gate_length": step,
        "beamwidth": volumes.plausible_beamwidth(_number(_sensor(volume, "beamwidth"))),
        "nyquist": volumes.plausible_nyquist(settings.number("dynv", attribute="max")),
    }


def _ray_angles(
    blob: Blob, settings: _Slice, data: Element, places: dict[str, _Place]
) -> np.ndarray:
    arrays = {name: _Array.of(blob, each, places) for name, each in _angle_elements(data).items()}
    if "startangle" not in arrays or len({each.rays for each in arrays.values()}) > 1:
        raise DamagedFileError(blob.label, "a slice lacks the angles of its rays", [_node(data)])
    angles = {name: each.read(blob)[:, 0] * (360 / 2**each.depth) for name, each in arrays.items()}
    starts = angles["startangle"]
    if "stopangle" in angles:
        return np.asarray(volumes.midway(starts, angles["stopangle"]) % 360)
    turning = np.sign(np.median((np.diff(starts) + 180) % 360 - 180)) if len(starts) > 1 else 1
    return np.asarray((starts + turning * (settings.number("anglestep") or 0) / 2) % 360)


def _tree(blob: Blob) -> list[Node]:
    places = _places(blob).items()
    blobs = [Node(f"blob {n}", "", "", p.start, min(p.end, blob.size) - p.start) for n, p in places]
    return [_node(_xml(blob)), Node("blobs", str(len(blobs)), content=blobs)]


def _node(element: Element, depth: int = 0) -> Node:
    attributes = [Node(key, one_line(value)) for key, value in element.attrib.items()]
    children = [_node(child, depth + 1) for child in element] if depth < 16 else []
    return Node(element.tag, one_line(element.text or ""), content=attributes + children)


FORMAT = Format(NAME, _recognise, _read, _peek)
