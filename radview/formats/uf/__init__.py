"""Universal Format: one or more records of 16-bit words for each ray."""

from collections.abc import Iterator, Mapping
from datetime import datetime, timedelta
from functools import partial
from typing import Any

import numpy as np

from radview.errors import one_line
from radview.formats.kit import volumes
from radview.formats.kit.blob import Blob
from radview.formats.kit.format import Format, Settings, Summary
from radview.formats.kit.limits import MAX_UNPACKED_BYTES, check_count
from radview.formats.kit.volumes import Moment, Radar
from radview.formats.uf import sweeps, tables
from radview.formats.uf.gates import FieldRays
from radview.formats.uf.records import MANDATORY_WORDS, RecordFraming, Records, record_nodes
from radview.frozen import frozen
from radview.model.dataset import Dataset
from radview.model.field import Mode, Sweep
from radview.model.header import DamagedFileError, Node

NAME = "Universal Format"
_UTC_NAMES = ("UT", "GM", "Z", "UC", "")
_CLOCK = ("Year", "Month", "Day", "Hour", "Minute", "Second")
_MAX_FIELDS = 256
# For each ODIM name, the fields that may fill it, the most suitable first.
_CANDIDATES = {
    "DBZH": "CZ DZ DB ZE",
    "TH": "ZT UZ DZ",
    "VRADH": "VR VE VF",
    "WRADH": "SW",
    "ZDR": "DR ZD CD",
    "KDP": "KD",
    "RHOHV": "RH",
    "PHIDP": "PH DP",
    "SQIH": "SQ NC",
    "DBM": "DM",
    "LDR": "LR LH LD",
    "CLASS": "FH HC",
    "RATE": "RR",
}
_SHIFTED_WIDTH = Node(
    "SW",
    "+ 32768",
    "every width is stored as a large negative number, as when a converter takes an unsigned "
    "code for a centred one; the shift is undone",
    assumed=True,
)


@frozen
class _Found:
    """One field of one sweep."""

    rays: FieldRays
    sweep: Sweep


def _recognise(head: bytes, blob: Blob) -> bool:
    return RecordFraming.of(head) is not None


def _peek(head: bytes, blob: Blob, settings: Settings) -> Summary:
    _, header = _first_header(blob, head)
    return Summary(_radar(header).name, volumes.required_time(blob, _time(header)))


def _read(blob: Blob, settings: Settings) -> Dataset:
    data = blob.data()
    framing, header = _first_header(blob, bytes(data[:256]))
    start = volumes.required_time(blob, _time(header))
    records = Records(blob, framing)
    ray_of = records.rays()
    firsts = np.flatnonzero(np.diff(ray_of, prepend=-1))  # each ray's first record
    spans = sweeps.split(records.mandatory[firsts])
    check_count(blob.label, len(spans), volumes.MAX_SWEEPS, "sweeps")
    found = list(_fields(blob, records, ray_of, firsts, spans, start))
    names = _names(blob, [each.rays for each in found])
    moments = [Moment(names.get(f.rays.name, f.rays.name), f.sweep) for f in found]
    warnings = list(_warnings(records, header))
    lacks_record = len(ray_of) - firsts[-1] < records.data["RecordsThisRay"][firsts[-1]]
    if incomplete := bool(records.is_torn or lacks_record):
        warnings.insert(0, volumes.ends_inside_warning(len(spans), len(spans[-1])))
    shown = [int(records.starts[firsts[span.start]]) for span in spans]
    return volumes.volume(
        blob,
        _radar(header),
        volumes.with_numbered_classes(moments),
        settings,
        format=NAME,
        time=start,
        header=partial(_tree, blob, framing, shown, [each.rays for each in found]),
        incomplete=incomplete,
        warnings=tuple(warnings),
    )


def _first_header(blob: Blob, head: bytes) -> tuple[RecordFraming, dict[str, Any]]:
    framing = RecordFraming.of(head)
    if framing is None or len(head) < framing.marker + 2 * MANDATORY_WORDS:
        raise DamagedFileError(blob.label, "is cut short in its header", offset=len(head))
    return framing, framing.layout(tables.MANDATORY).parse(head, framing.marker)


def _radar(header: Mapping[str, Any]) -> Radar:
    lon, lat = (
        header[f"{n}Degrees"] + header[f"{n}Minutes"] / 60 + header[f"{n}Seconds"] / 64 / 3600
        for n in ("Lon", "Lat")
    )
    name = one_line(header["RadarName"]) or one_line(header["SiteName"])
    return Radar.named(name, "UF", lon, lat, header["Altitude"])


def _time(header: Any) -> datetime | None:
    """Some writers call midnight 24:00, and some count years from 1900 past 99."""
    year, month, day, hour, minute, second = (int(header[part]) for part in _CLOCK)
    year += 0 if year >= 1000 else 2000 if year < 70 else 1900
    time = volumes.valid_time(year, month, day, 0 if hour == 24 else hour, minute, second)
    return time and time + timedelta(days=hour == 24)


def _warnings(records: Records, header: Mapping[str, Any]) -> Iterator[str]:
    if (zone := one_line(header["TimeZone"])) not in _UTC_NAMES:
        yield f"times in zone “{zone}” are shown as UTC"
    is_dropped = (records.fields["BinCount"] > 0) & ~_is_usable(records)
    if dropped := sorted(map(_text, set(records.names[is_dropped].tolist()))):
        yield f"rays of {', '.join(dropped[:9])} without a scale or a gate length are left out"


def _text(name: bytes) -> str:
    return one_line(name.decode("latin-1"))


def _is_usable(records: Records) -> np.ndarray:
    fields = records.fields
    has_gates = (fields["BinCount"] > 0) & (fields["BinSpacing"] > 0)
    return np.asarray(has_gates & (fields["ScaleFactor"] != 0))


def _fields(
    blob: Blob,
    records: Records,
    ray_of: np.ndarray,
    firsts: np.ndarray,
    spans: list[range],
    start: datetime,
) -> Iterator[_Found]:
    usable, unpacked = np.flatnonzero(_is_usable(records)), 0
    rays, names = ray_of[records.owners[usable]], records.names[usable]
    for number, span in enumerate(spans):
        own = slice(*np.searchsorted(rays, (span.start, span.stop)))
        headers = records.mandatory[firsts[span.start : span.stop]]
        shared = _angles(headers)
        shared.update(time=_time(headers[0]) or start, number=number)
        shared |= _nyquists(records, usable[own], rays[own] - span.start, len(span))
        listed = dict.fromkeys(names[own].tolist())
        check_count(blob.label, len(listed), _MAX_FIELDS, "fields in a sweep")
        for name in listed:
            is_named = names[own] == name
            chosen, rows = usable[own][is_named], rays[own][is_named] - span.start
            field = FieldRays.of(_text(name), records, chosen, rows, len(span))
            first, step, gates = field.grid()
            volumes.check_size(blob.label, len(span), gates)
            unpacked += 2 * len(span) * gates
            check_count(blob.label, unpacked, MAX_UNPACKED_BYTES, "unpacked bytes")
            beamwidth = volumes.plausible_beamwidth(records.fields["BeamWidthV"][chosen[0]] / 64)
            axis: dict[str, Any] = {"first_gate": first, "gate_length": step, "gates": gates}
            load = partial(field.cells, blob)
            yield _Found(field, Sweep(load=load, beamwidth=beamwidth, **axis, **shared))


def _angles(headers: np.ndarray) -> dict[str, Any]:
    return {
        "mode": Mode.RHI if sweeps.is_rhi(headers) else Mode.PPI,
        "fixed_angle": sweeps.fixed_angle(headers),
        "azimuths": headers["Azimuth"] / 64 % 360,
        "elevations": volumes.signed_elevation(headers["Elevation"] / 64),
    }


def _nyquists(records: Records, chosen: np.ndarray, rows: np.ndarray, count: int) -> dict[str, Any]:
    """The sweep's and each ray's, from a ray's first velocity field that states one."""
    fields = records.fields[chosen]
    speeds = fields["NyquistVelocity"] / fields["ScaleFactor"]
    stated = np.flatnonzero((records.velocity_words[chosen] > 0) & (speeds > 0))
    having, firsts = np.unique(rows[stated], return_index=True)
    by_ray = np.zeros(count)
    by_ray[having] = speeds[stated[firsts]]
    first = next(iter(speeds[stated]), None)
    return {"nyquist": volumes.plausible_nyquist(first), "ray_nyquists": by_ray.copy}


def _names(blob: Blob, fields: list[FieldRays]) -> dict[str, str]:
    """Converters fill a field that they lack with zeros, so such a field is the last choice."""

    def is_measured(name: str) -> bool:
        held = (each.held(blob) for each in fields if each.name == name)
        return any(codes.any() or not codes.size for codes in held)

    names, stored = dict[str, str](), {each.name for each in fields}
    for name, candidates in _CANDIDATES.items():
        if free := [each for each in candidates.split() if each in stored and each not in names]:
            names[next(filter(is_measured, free), free[0]) if free[1:] else free[0]] = name
    return names


def _tree(
    blob: Blob, framing: RecordFraming, starts: list[int], fields: list[FieldRays]
) -> list[Node]:
    """The first record of each sweep."""
    nodes = []
    for number, start in enumerate(starts, 1):
        size = 2 * int.from_bytes(blob.read(2 * start + 2, 2), framing.order)
        content = record_nodes(blob, framing, start)
        nodes.append(Node(f"sweep {number}", "", "its first record", 2 * start, size, content))
    if any(each.is_shifted(blob) for each in fields):
        nodes.append(Node("assumptions", content=[_SHIFTED_WIDTH], assumed=True))
    return nodes


FORMAT = Format(NAME, _recognise, _read, _peek)
