"""A volume as ODIM_H5 2.2."""

import io
import re
from datetime import datetime
from pathlib import Path
from typing import Any

import numpy as np

from radview import __version__
from radview.export.data import metadata
from radview.export.data.metadata import Attributes
from radview.export.data.packing import pack
from radview.export.data.scans import ExportedScan, ScanMoment, left_out, scans_of, site_of
from radview.export.progress import Progress, counted, unwatched
from radview.formats.kit.own_quantity import QUANTITY_ATTRIBUTE, quantity_record
from radview.formats.kit.states import STATE_TASK, STATE_WORDS
from radview.model.cells import State
from radview.model.dataset import Dataset
from radview.model.field import Mode, Sweep, common_nyquist

_RAYS_PER_CHUNK = 64  # h5py holds the interpreter lock while it compresses


def write_odim(path: Path, dataset: Dataset, progress: Progress = unwatched) -> None:
    import h5py

    scans, memory = scans_of(dataset), io.BytesIO()
    # Made in memory, because HDF5 does not recover from a full disk.
    with h5py.File(memory, "w") as file:
        _set(file, {"Conventions": "ODIM_H5/V2_2"})
        _describe(file, **_top(dataset, scans))
        for number, scan in enumerate(counted(scans, progress), 1):
            _write_scan(file.create_group(f"dataset{number}"), scan)
    path.write_bytes(memory.getbuffer())


def _top(dataset: Dataset, scans: list[ExportedScan]) -> dict[str, Attributes]:
    site, about = (
        site_of(dataset),
        metadata.about_file(dataset.product, [dataset], left_out(dataset)),
    )
    kind = "PVOL" if any(scan.sweep.mode == Mode.PPI for scan in scans) else "ELEV"
    source = "PLC:" + re.sub("[,;:]", " ", about["title"])
    return {
        "what": {"object": kind, "version": "H5rad 2.2", "source": source} | _stamp(dataset.time),
        "where": {"lon": float(site.lon), "lat": float(site.lat), "height": float(site.height)},
        "how": {
            "software": "radview",
            "sw_version": __version__,
            "simulated": str(dataset.simulated),
            "comment": "; ".join(filter(None, (about["comment"], about["history"]))),
        },
    }


def _write_scan(group: Any, scan: ExportedScan) -> None:
    sweep = scan.sweep
    is_ppi, rays = sweep.mode == Mode.PPI, sweep.azimuths.size
    # ODIM's rows run clockwise from north, and `a1gate` is the one that was radiated first.
    order = np.argsort(sweep.azimuths % 360, kind="stable") if is_ppi else np.arange(rays)
    what = {"product": "SCAN" if is_ppi else "RHI"}
    what |= _stamp(sweep.time, "start") | _stamp(sweep.time, "end")
    where: Attributes = {
        "elangle" if is_ppi else "az_angle": float(sweep.fixed_angle),
        "nrays": rays,
        "nbins": int(sweep.gates),
        "rscale": float(sweep.gate_length),
        "rstart": (sweep.first_gate - sweep.gate_length / 2) / 1000,
        "a1gate": int(order.argmin()),
    }
    if not is_ppi:
        where["angles"] = sweep.elevations.astype(float)
    nyquist = common_nyquist(scan.nyquists)  # ODIM has no place for each ray's
    how = _rays(sweep, order) | ({"NI": nyquist} if nyquist else {})
    _describe(group, what=what, where=where, how=how)
    for number, moment in enumerate(scan.moments, 1):
        _write_moment(group.create_group(f"data{number}"), moment, order)


def _rays(sweep: Sweep, order: np.ndarray) -> Attributes:
    azimuths = sweep.azimuths[order].astype(float) % 360
    is_turning = sweep.mode == Mode.PPI and azimuths.size > 1
    half = np.median(np.diff(azimuths)) / 2 if is_turning else 0
    times = np.full(order.size, sweep.time.timestamp())
    return {
        "beamwidth": float(sweep.beamwidth),
        "startazA": (azimuths - half) % 360,
        "stopazA": (azimuths + half) % 360,
        "elangles": sweep.elevations[order].astype(float),
        "startazT": times,
        "stopazT": times,
    }


def _write_moment(group: Any, moment: ScanMoment, order: np.ndarray) -> None:
    cells = moment.cells()
    packed, states = pack(cells, moment.quantity), cells.states()
    _write_array(group, packed.stored[order])
    what = {"quantity": moment.name, "gain": packed.gain, "offset": packed.offset}
    what["nodata"] = float(packed.special[State.NO_DATA])
    what["undetect"] = float(packed.special[State.NO_ECHO])
    how: Attributes = {QUANTITY_ATTRIBUTE: quantity_record(moment.quantity)}
    # As the Bureau of Meteorology lists classes: xradar takes a `legend` table for the data.
    if classes := metadata.class_names(moment.quantity):
        labels = ",".join(name.replace(",", ";") for name in classes.values())
        how |= {"key_values": np.array(list(classes)), "key_labels": labels}
    _describe(group, what=what, how=how)
    # ODIM has no code for these, so they are `nodata`, and a quality array says why.
    if ((states == State.RANGE_FOLDED) | (states == State.CLUTTER)).any():
        quality = group.create_group("quality1")
        _write_array(quality, states[order])
        how = {"task": STATE_TASK, "task_args": f"from 0: {STATE_WORDS}"}
        _describe(quality, what={"gain": 1.0, "offset": 0.0}, how=how)


def _write_array(group: Any, stored: np.ndarray) -> None:
    rays, gates = stored.shape
    chunk = min(_RAYS_PER_CHUNK, rays)
    array = group.create_dataset(
        "data", stored.shape, stored.dtype, chunks=(chunk, gates), compression="gzip"
    )
    for first in range(0, rays, chunk):
        array[first : first + chunk] = stored[first : first + chunk]
    if stored.itemsize == 1:
        _set(array, {"CLASS": "IMAGE", "IMAGE_VERSION": "1.2"})


def _stamp(time: datetime, prefix: str = "") -> dict[str, str]:
    return {f"{prefix}date": f"{time:%Y%m%d}", f"{prefix}time": f"{time:%H%M%S}"}


def _describe(group: Any, **sections: Attributes) -> None:
    for name, attributes in sections.items():
        _set(group.create_group(name), attributes)


def _set(item: Any, attributes: Attributes) -> None:
    """ODIM's strings have a fixed length and end in a null."""
    import h5py

    for name, value in attributes.items():
        if isinstance(value, str):
            text, kind = value.encode()[:60_000], h5py.h5t.C_S1.copy()
            kind.set_size(len(text) + 1)
            item.attrs.create(name, np.bytes_(text), dtype=h5py.Datatype(kind))
        else:
            item.attrs[name] = value
