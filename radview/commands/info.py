"""`radview info`: what a file holds, and its header."""

import json
import math
from argparse import Namespace
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from datetime import timedelta
from typing import Any

from radview.commands.choosing import settings_of, warn_of_odd_settings
from radview.errors import FileError, one_line
from radview.formats.kit import native
from radview.i18n import say_duration
from radview.model.dataset import Dataset
from radview.model.field import Field, VolumeField
from radview.model.header import Node
from radview.products.table import derived_fields
from radview.render.wording import iso_time
from radview.workspace.files.opening import open_dataset

Record = dict[str, Any]

# A header can hold a record for every radial or message. These many are worth printing.
LONGEST_LIST = 256
LONGEST_DEFERRED_LIST = 100
DEFERRED_LOADS = 200
ENOUGH_RECORDS = 6000  # no more deferred groups are read after this many


def main(options: Namespace) -> None:
    native.isolate()
    dataset = open_dataset(options.paths[0], settings_of(options))
    report = describe(dataset)
    warn_of_odd_settings(options, dataset.files)
    print(json.dumps(report, indent=2) if options.json else "\n".join(_text(report)))


def describe(dataset: Dataset) -> Record:
    header, fields = _HeaderWriter(), [*dataset.fields, *derived_fields(dataset.fields)]
    records = header.records(_header_nodes(dataset), LONGEST_LIST)
    return {
        "file": dataset.source.label if len(dataset.files) == 1 else str(dataset.source.path),
        "format": dataset.format,
        "product": dataset.product,
        "time": iso_time(dataset.time),
        "simulated": dataset.simulated,
        "incomplete": dataset.incomplete,
        "fields": [_field(index, field) for index, field in enumerate(fields)],
        "settings": [asdict(setting) for setting in dataset.settings],
        "header": records,
        "warnings": [*dataset.warnings, *header.faults],
    }


def _header_nodes(dataset: Dataset) -> Sequence[Node]:
    if len(dataset.files) == 1:
        return dataset.files[0].header()
    return [Node(part.source.label, "", part.format, content=part.header) for part in dataset.files]


def _field(index: int, field: Field) -> Record:
    quantity = field.quantity
    record = {"index": index, "name": field.name, "units": quantity.units, "title": quantity.title}
    optional: Record = {
        "native_units": quantity.native_units,
        "time": iso_time(field.time),
        "level": field.level,
        "member": field.member,
        "variant": field.variant,
        "period_seconds": field.period and round(field.period.total_seconds()),
        "issued": field.issued and iso_time(field.issued),
        "problem": field.problem,
        "derived_from": field.derivation and field.derivation.source.name,
    }
    if isinstance(field, VolumeField):
        optional |= {"elevations": _angles(field, "ppi"), "azimuths": _angles(field, "rhi")}
    return record | {key: value for key, value in optional.items() if value}


def _angles(field: VolumeField, mode: str) -> list[float]:
    angles = (float(sweep.fixed_angle) for sweep in field.sweeps if sweep.mode == mode)
    return [round(angle, 3) for angle in angles if math.isfinite(angle)]


class _HeaderWriter:
    def __init__(self) -> None:
        self.faults: list[str] = []
        self._loads = self._written = 0

    def records(self, nodes: Sequence[Node], most: int) -> list[Record]:
        """A list that is too long is cut, with a last entry that says so."""
        if len(nodes) <= most:
            return [self._record(node) for node in nodes]
        # Of many groups, such as radials, the first shows what they are all like.
        kept = 1 if most == LONGEST_DEFERRED_LIST and nodes[0].is_group else most
        left = len(nodes) - kept
        rest = {"name": "…", "meaning": f"{left:,} more, shown in the window", "omitted": left}
        return [*map(self._record, nodes[:kept]), rest]

    def _record(self, node: Node) -> Record:
        self._written += 1
        record: Record = {"name": node.name, "raw": node.raw, "meaning": node.meaning}
        if node.offset is not None:
            record |= {"offset": int(node.offset), "size": int(node.size)}
        record |= {mark: True for mark in ("assumed", "broken") if getattr(node, mark)}
        return (record | self._children(node)) if node.is_group else record

    def _children(self, node: Node) -> Record:
        if not node.is_deferred:
            return {"children": self.records(node.children(), LONGEST_LIST)}
        self._loads += 1
        if self._loads > DEFERRED_LOADS or self._written > ENOUGH_RECORDS:
            return {"unread": True}
        try:
            return {"children": self.records(node.children(), LONGEST_DEFERRED_LIST)}
        except FileError as fault:
            self.faults.append(f"{node.name}: {fault.cause}")
            return {"unread": True, "broken": True}


def _text(report: Record) -> Iterator[str]:
    for key in ("file", "format", "product", "time"):
        yield f"{key.title():9}{one_line(report[key])}"
    if report["simulated"]:
        yield "Note     SIMULATED weather, not an observation"
    yield from (f"Warning  {one_line(warning)}" for warning in report["warnings"])
    yield "\nFields"
    yield from _aligned([_field_cells(field) for field in report["fields"]], "  ")
    if report["settings"]:
        yield "\nSettings (change one with --set KEY=NUMBER)"
        yield from _aligned([_setting_cells(setting) for setting in report["settings"]], "  ")
    yield "\nHeader (offset, field, raw value, meaning)"
    yield from _header_lines(report["header"], 0)


def _field_cells(field: Record) -> list[str]:
    notes = [field[key] for key in ("level", "member", "variant") if key in field]
    if "period_seconds" in field:
        notes.append(say_duration(timedelta(seconds=field["period_seconds"])))
    for key in ("elevations", "azimuths"):
        if key in field:
            notes.append(f"{key} {' '.join(f'{angle:g}°' for angle in field[key])}")
    if "derived_from" in field:
        notes.append(f"derived from {field['derived_from']}")
    if "problem" in field:
        notes.append(f"cannot be drawn: {field['problem']}")
    columns = [str(field[key]) for key in ("index", "name", "units", "title", "time")]
    return [*columns, "; ".join(notes)]


def _setting_cells(setting: Record) -> list[str]:
    value = "needed" if setting["value"] is None else f"{setting['value']:g}"
    return [setting["key"], value, setting["units"], setting["title"]]


def _header_lines(records: list[Record], depth: int) -> Iterator[str]:
    lines = _aligned([_header_cells(record) for record in records], "  " * depth)
    for record, line in zip(records, lines, strict=True):
        yield f"{record.get('offset', ''):>10}  {line}"
        yield from _header_lines(record.get("children", []), depth + 1)


def _header_cells(record: Record) -> list[str]:
    marks = [f"[{mark}]" for mark in ("assumed", "broken", "unread") if record.get(mark)]
    return [record["name"], record.get("raw", ""), " ".join([record["meaning"], *marks])]


def _aligned(rows: list[list[str]], indent: str) -> list[str]:
    """In columns, except that one very long cell does not push all the others aside."""
    rows = [[one_line(cell) for cell in row] for row in rows]
    widths = [min(max(map(len, column)), 32) for column in zip(*rows, strict=True)]
    return [indent + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
