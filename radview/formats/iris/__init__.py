"""Vaisala's IRIS (Sigmet) RAW product files."""

from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from functools import partial
from typing import Any

import numpy as np

from radview.errors import FileError, one_line
from radview.formats.iris import rays, tables
from radview.formats.iris.data_types import EXTENDED_HEADER, DataType, Factors
from radview.formats.iris.rays import GATES, RAY_HEADER, RunOverflowError, Span
from radview.formats.iris.tables import DATA_HEADER, RECORD_HEADER, RECORD_SIZE
from radview.formats.kit import volumes
from radview.formats.kit.blob import Blob
from radview.formats.kit.format import Format, Settings, Summary
from radview.formats.kit.limits import MAX_UNPACKED_BYTES, check_count
from radview.formats.kit.volumes import Moment, Radar
from radview.frozen import frozen
from radview.i18n import N_
from radview.model.cells import Cells
from radview.model.dataset import Dataset
from radview.model.field import Mode, Sweep
from radview.model.header import DamagedFileError, Node

NAME = "IRIS RAW"
_NO_FACTOR = N_("The file does not give the wavelength and PRF that this field is scaled by.")

Header = dict[str, Any]


class _TaskHeaders:
    """The two records of headers."""

    def __init__(self, blob: Blob, head: bytes) -> None:
        if len(head) > 26 and (kind := int.from_bytes(head[24:26], "little")) != tables.RAW:
            cause = f"is an IRIS product of type {kind}; only RAW files are read"
            raise FileError(blob.label, cause)
        if len(head) < 2 * RECORD_SIZE:
            raise DamagedFileError(blob.label, "is cut short in its headers", offset=len(head))
        product, ingest = (
            tables.PRODUCT_HEADER.parse(head),
            tables.INGEST_HEADER.parse(head, RECORD_SIZE),
        )
        self.file_size: int = product["structure_header"]["bytes_in_structure"]
        self.site: Header = ingest["ingest_configuration"]
        self.parts: Header = ingest["task_configuration"]
        self.gates: int = max(product["product_end"]["number_bins"], 0)
        self.factors = self._factors(product["product_end"])
        start = self.utc(self.site["volume_scan_start_time"])
        self.start = start or volumes.required_time(blob, None, _tree(blob, []))

    def _factors(self, end: Header) -> Factors:
        dsp, misc = self.parts["task_dsp_info"], self.parts["task_misc_info"]
        centimetres = max(end["wavelength"] or misc["wavelength"], 0) / 100
        pulses = max(end["prf"] or dsp["prf"], 0)
        # Only every other pulse has the same polarisation, if they alternate.
        single = (
            centimetres * pulses / (800 if misc["polarization_type"] == tables.ALTERNATING else 400)
        )
        return Factors(
            single * (dsp["multi_prf_mode_flag"] + 1), single, centimetres and 1 / centimetres
        )

    def utc(self, time: Header) -> datetime | None:
        date = volumes.valid_time(time["year"], time["month"], time["day"], 0, 0, 0)
        if date is None or not 0 <= time["seconds"] <= 86400:
            return None
        flags, west = time["milliseconds"], self.site["gmt_offset_minutes_standard"]
        west -= 60 if flags & tables.IS_SUMMER_TIME else 0
        return date + timedelta(
            seconds=time["seconds"], minutes=0 if flags & tables.IS_UTC else west
        )

    @property
    def radar(self) -> Radar:
        lon, lat = (tables.signed_angle(self.site[f"{n}_radar"]) for n in ("longitude", "latitude"))
        name = one_line(self.site["site_name"])
        return Radar.named(name, "IRIS", lon, lat, self.site["altitude_radar"] / 100)


@dataclass
class _Contents:
    moments: list[Moment] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    incomplete: bool = False
    unpacked: int = 0  # bytes


def _recognise(head: bytes, blob: Blob) -> bool:
    """By the identifiers of the first two structures."""
    return head[:2] == b"\x1b\0" and head[12:14] == b"\x1a\0"


def _peek(head: bytes, blob: Blob, settings: Settings) -> Summary:
    task = _TaskHeaders(blob, head)
    return Summary(task.radar.name, task.start)


def _read(blob: Blob, settings: Settings) -> Dataset:
    data = memoryview(blob.data())
    task, spans, contents = _TaskHeaders(blob, blob.head()), rays.sweep_spans(data), _Contents()
    check_count(blob.label, len(spans), volumes.MAX_SWEEPS, "sweeps")
    for number, span in enumerate(spans):
        try:
            _add_sweep(contents, blob, task, number, span, span.words(data[span.start : span.end]))
        except RunOverflowError:
            raise _overflow(blob, number, span) from None
    if blob.size < task.file_size and not contents.incomplete:
        contents.incomplete = True
        contents.warnings.append(
            volumes.cut_short_warning(len({m.sweep.number for m in contents.moments}))
        )
    if task.parts["task_range_info"]["variable_range_bin_spacing_flag"]:
        contents.warnings.append("its gates are marked as unevenly spaced, but are drawn evenly")
    if contents.incomplete and not contents.moments:
        cause = "is cut short before its first ray ends"
        raise DamagedFileError(blob.label, cause, _tree(blob, spans), blob.size)
    return volumes.volume(
        blob,
        task.radar,
        volumes.with_numbered_classes(contents.moments),
        settings,
        format=NAME,
        time=task.start,
        header=partial(_tree, blob, spans),
        incomplete=contents.incomplete,
        warnings=tuple(dict.fromkeys(contents.warnings)),
    )


def _overflow(blob: Blob, number: int, span: Span) -> DamagedFileError:
    cause = f"a run in sweep {number + 1} overflows its ray"
    return DamagedFileError(blob.label, cause, _tree(blob, []), span.start)


def _add_sweep(
    contents: _Contents, blob: Blob, task: _TaskHeaders, number: int, span: Span, words: np.ndarray
) -> None:
    if not (headers := rays.data_headers(words)):
        return
    expected = max(headers[0]["number_rays_file_expected"], 0)
    volumes.check_size(blob.label, expected, task.gates)
    starts = rays.ray_starts(words, len(headers), expected, task.gates)
    types = _readable(headers, contents.warnings)
    starts = starts[:, list(types)]
    heads = rays.ray_headers(words, starts)
    lengths = heads[..., GATES].astype(np.int16).clip(0)
    present = np.flatnonzero(lengths.any(axis=1))
    if len(starts) < expected and len(present) != headers[0]["number_rays_file_written"]:
        contents.incomplete = True
        inside = volumes.ends_inside_warning(number + 1, len(present))
        contents.warnings.append(inside if len(present) else volumes.cut_short_warning(number))
    if not len(present):
        return
    starts, lengths = starts[present], lengths[present]
    geometry = _geometry(task, headers[0], heads[present, lengths.argmax(axis=1)])
    classifiers = task.parts["task_end_info"]["echo_class_identifiers"]
    for column, kind in enumerate(types.values()):
        if gates := int(lengths[:, column].max()):
            volumes.check_size(blob.label, len(present), gates)
            contents.unpacked += len(present) * gates * kind.bits // 8
            check_count(blob.label, contents.unpacked, MAX_UNPACKED_BYTES, "unpacked bytes")
            packed = _Packed(number, span, starts[:, column], lengths[:, column], kind, task.gates)
            load = partial(packed.cells, blob, task.factors)
            sweep = Sweep(load=load, gates=gates, number=number, **geometry)
            problem = "" if kind.factor(task.factors) else _NO_FACTOR
            contents.moments.append(
                Moment(kind.stored_name, sweep, kind.quantity(classifiers), problem)
            )


def _readable(headers: list[Header], warnings: list[str]) -> dict[int, DataType]:
    """The moments, by their place among the data types."""
    types = {}
    for place, header in enumerate(headers):
        if header["data_type"] == EXTENDED_HEADER:
            continue
        if (kind := DataType.of(header["data_type"], header["bits_per_bin"])).is_readable:
            types[place] = kind
        else:
            warnings.append(f"{kind.name} is left out: its gates have {kind.bits} bits")
    return types


def _geometry(task: _TaskHeaders, header: Header, heads: np.ndarray) -> dict[str, Any]:
    angles, gates = heads[:, :4] * tables.ANGLE_2, task.parts["task_range_info"]
    first, step = gates["range_first_bin"] / 100, gates["step_output_bins"] / 100
    is_rhi = task.parts["task_scan_info"]["antenna_scan_mode"] == tables.RHI
    angle = header["fixed_angle"] * tables.ANGLE_2
    beamwidth = task.parts["task_misc_info"]["vertical_beam_width"] * tables.ANGLE_4
    return {
        "mode": Mode.RHI if is_rhi else Mode.PPI,
        "fixed_angle": round(angle if is_rhi else volumes.signed_elevation(angle), 2),
        "time": task.utc(header["sweep_start_time"]) or task.start,
        "azimuths": volumes.midway(angles[:, 0], angles[:, 2]) % 360,
        "elevations": volumes.signed_elevation(volumes.midway(angles[:, 1], angles[:, 3]) % 360),
        "first_gate": first or step / 2,
        "gate_length": step,
        "beamwidth": volumes.plausible_beamwidth(beamwidth),
        "nyquist": volumes.plausible_nyquist(task.factors.nyquist),
    }


@frozen(eq=False)
class _Packed:
    """One moment of one sweep, as it lies in the file."""

    number: int
    span: Span
    starts: np.ndarray
    lengths: np.ndarray  # the gates of each ray
    kind: DataType
    declared_gates: int

    def cells(self, blob: Blob, factors: Factors) -> Cells:
        words = self.span.words(blob.read(self.span.start, self.span.end - self.span.start))
        gates, size = int(self.lengths.max()), self.kind.bits // 8
        width, room = -(-gates * size // 2), max(gates, self.declared_gates)
        try:
            rows = rays.unpack(words, self.starts, RAY_HEADER + width, RAY_HEADER + room)
        except RunOverflowError:
            raise _overflow(blob, self.number, self.span) from None
        stored = rows[:, RAY_HEADER:].astype("<u2", order="C").view(f"<u{size}")
        cells = Cells(
            np.ascontiguousarray(stored[:, :gates], f"u{size}"), self.kind.coding(factors)
        )
        return volumes.no_data_beyond(cells, self.lengths)


def _tree(blob: Blob, spans: list[Span]) -> list[Node]:
    head = blob.read(0, 2 * RECORD_SIZE)
    return [
        _as_folder(tables.PRODUCT_HEADER.group("product_hdr", head)),
        _as_folder(tables.INGEST_HEADER.group("ingest_header", head, RECORD_SIZE)),
        *(_sweep_node(blob, number, span) for number, span in enumerate(spans, 1)),
    ]


def _as_folder(node: Node) -> Node:
    """A large structure's values say nothing when they are strung together."""
    if not node.is_group or node.size < DATA_HEADER.size:
        return node
    return replace(node, raw="", content=[_as_folder(each) for each in node.children()])


def _sweep_node(blob: Blob, number: int, span: Span) -> Node:
    record = blob.read(span.start, RECORD_SIZE)
    content = [RECORD_HEADER.group("raw_prod_bhdr", record, 0, span.start, "its first record")]
    for n, header in enumerate(rays.data_headers(span.words(record))):
        name = DataType.of(header["data_type"], header["bits_per_bin"]).name
        at = RECORD_HEADER.size + n * DATA_HEADER.size
        content.append(DATA_HEADER.group(name, record, at, span.start))
    return Node(f"sweep {number}", "", "", span.start, span.end - span.start, content)


FORMAT = Format(NAME, _recognise, _read, _peek)
