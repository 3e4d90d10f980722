"""OPERA's ODIM_H5: polar volumes, single scans, RHIs and Cartesian products."""

from collections.abc import Sequence
from functools import partial
from typing import Any

from radview.formats import hdf5, native
from radview.formats.blob import Blob
from radview.formats.format import Format, Settings, Summary, reporting
from radview.formats.odim import cartesian, polar, storage
from radview.formats.odim.meanings import MEANINGS
from radview.formats.volumes import Moment, volume
from radview.model.cells import Cells
from radview.model.dataset import Dataset
from radview.model.field import Sweep
from radview.model.header import Node

NAME = "ODIM_H5"


def _recognise(head: bytes, blob: Blob) -> bool:
    """Any HDF5 file: other formats built on it come earlier in the list."""
    return hdf5.is_hdf5(head)


def _peek(head: bytes, blob: Blob, settings: Settings) -> Summary:
    label = native.run(blob.label, storage.read_label, hdf5.portable(blob))
    return Summary(label.radar.name, label.time)


def _read(blob: Blob, settings: Settings) -> Dataset:
    label, layers, warnings = native.run(blob.label, _index, hdf5.portable(blob))
    common: dict[str, Any] = {
        "format": NAME,
        "time": label.time,
        "header": partial(_header, blob),
        "simulated": label.simulated,
        "warnings": warnings,
    }
    if label.is_polar:
        moments = [
            Moment(
                each.name, Sweep(load=partial(_load, blob, each.path), **each.shape), each.quantity
            )
            for each in layers
        ]
        return volume(blob, label.radar, moments, settings, **common)
    fields = cartesian.fields(layers, label, partial(_load, blob))
    series = f"{NAME}|{label.radar.key}|{cartesian.kind_of(layers)}"
    series += "|simulated" if label.simulated else ""
    return Dataset(product=label.radar.name, series=series, fields=fields, source=blob, **common)


def _index(blob: Blob) -> tuple[storage.Label, list[storage.Layer], tuple[str, ...]]:
    with storage.opened(blob) as file:
        label = file.label()
        layers = polar.layers(file, label) if label.is_polar else cartesian.layers(file)
        return label, layers, tuple(dict.fromkeys(file.warnings))


def _load(blob: Blob, path: str) -> Cells:
    with reporting(blob, NAME):
        return native.run(blob.label, storage.read_array, hdf5.portable(blob), path).cells()


def _header(blob: Blob) -> Sequence[Node]:
    with reporting(blob, NAME):
        return native.run(blob.label, hdf5.tree, hdf5.portable(blob), MEANINGS)


FORMAT = Format(NAME, _recognise, _read, _peek)
