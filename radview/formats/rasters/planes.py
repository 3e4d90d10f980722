"""From the two-dimensional arrays that a reader has listed, to a dataset."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from functools import partial
from typing import Any, TypeVar

import numpy as np

from radview.errors import one_line
from radview.formats.kit import native, units
from radview.formats.kit.blob import Blob
from radview.formats.kit.format import Settings, reporting
from radview.formats.kit.hdf import cf, hdf5
from radview.formats.kit.moment_names import odim_name
from radview.formats.kit.scaling import Scaled
from radview.formats.rasters import dating
from radview.formats.rasters.quantities import SMOOTH_KINDS
from radview.frozen import frozen
from radview.model.cells import Cells
from radview.model.dataset import SIMULATED_MARK, Dataset
from radview.model.field import GridField
from radview.model.grid import RegularGrid
from radview.model.header import Node
from radview.model.memo import MEMO
from radview.model.moments import MOMENTS
from radview.model.quantity import Kind, Quantity

T = TypeVar("T")

MAX_PLANES = 50_000


@frozen(kw_only=True)
class Plane:
    """The functions take the blob, and run in the helper process."""

    name: str
    quantity: Quantity
    conversion: units.Conversion
    grid: RegularGrid
    read: Callable[[Blob], Scaled]
    lookup: Callable[[Blob], np.ndarray] | None  # a `Placement`'s, shared by a file's planes
    # `Field`'s own arguments: time, period, issued, level and member. They beat the file's.
    labels: dict[str, Any]


@dataclass
class RasterIndex:
    attributes: dict[str, str]  # of the whole file
    planes: list[Plane] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    incomplete: bool = False

    @property
    def is_our_export(self) -> bool:
        return self.attributes.get("history", "").startswith("radview ")


def texts(attributes: cf.Attributes) -> dict[str, str]:
    return {name: one_line(cf.text(attributes, name)[:4000]) for name in attributes}


def read_dataset(
    blob: Blob,
    answers: Settings,
    format: str,
    index: Callable[[Blob], RasterIndex],
    tree: Callable[[Blob], list[Node]],
) -> Dataset:
    found = _call(blob, format, index)
    about, shared = found.attributes, _file_labels(found)
    guess = None
    if "time" not in shared and any("time" not in plane.labels for plane in found.planes):
        guess = dating.guess(blob, about.get("TIFFTAG_DATETIME", ""), answers)
        shared["time"] = guess.time
    fields = _fields(blob, format, found, shared)
    remarks = " ".join(about.get(name, "") for name in ("comment", "source", "title"))
    simulated, product = SIMULATED_MARK.decode() in remarks, _product(found) or format
    warnings = [*found.warnings, *(guess.warnings if guess else ()), *_export_notes(found)]
    return Dataset(
        format=format,
        product=product,
        series=_series(format, found, fields[0]) + "|simulated" * simulated,
        time=min(each.time for each in fields),
        fields=fields,
        header=partial(_call, blob, format, tree),
        source=blob,
        warnings=tuple(dict.fromkeys(warnings)),
        incomplete=found.incomplete,
        settings=(guess.setting,) if guess else (),
        simulated=simulated,
    )


def _call(blob: Blob, format: str, function: Callable[[Blob], T]) -> T:
    with reporting(blob, format):
        return native.run(blob.label, function, hdf5.portable(blob))


def _file_labels(found: RasterIndex) -> dict[str, Any]:
    about = found.attributes
    time = dating.stated_time(about, *dating.TIME_NAMES)
    start = dating.stated_time(about, "start_time")
    labels = {"time": time or start, "issued": dating.stated_time(about, "forecast_reference_time")}
    ours: dict[str, Any] = {
        name: about.get(name) for name in ("level", "member") if found.is_our_export
    }
    ours["grid_relative"] = found.is_our_export and "wind_direction" in about
    period = {"period": time - start} if time and start and start < time else {}
    return {name: value for name, value in (labels | ours | period).items() if value}


def _fields(
    blob: Blob, format: str, found: RasterIndex, shared: dict[str, Any]
) -> tuple[GridField, ...]:
    names, fields = _names(found), []
    is_exported_model = found.is_our_export and "model_field" in found.attributes
    copies = Counter[tuple[str | datetime | timedelta | None, ...]]()
    for plane in found.planes:
        labels = shared | plane.labels
        key = plane.name, *map(labels.get, ("time", "level", "member", "issued"))
        copies[key] += 1
        fields.append(
            GridField(
                name=names[plane.name],
                quantity=plane.quantity,
                grid=plane.grid,
                load=partial(_load, blob, format, plane),
                variant=str(copies[key]) if copies[key] > 1 else "",
                is_model=plane.quantity.kind in SMOOTH_KINDS or is_exported_model,
                **labels,
            )
        )
    return tuple(fields)


def _names(found: RasterIndex) -> dict[str, str]:
    """ODIM's name, where the array is that moment and no other array has the name."""
    quantities = {plane.name: plane.quantity for plane in found.planes}
    names = {name: name.removeprefix("var_" * found.is_our_export) for name in quantities}
    for name, quantity in quantities.items():
        known = odim_name(name)
        if known and MOMENTS[known].kind is quantity.kind and known not in names.values():
            names[name] = known
    return names


def _load(blob: Blob, format: str, plane: Plane) -> Cells:
    with reporting(blob, format):
        cells = plane.conversion.cells(_call(blob, format, plane.read).cells())
        if plane.lookup is None:
            return cells
        return cells.pick(MEMO.get(blob, plane.grid, partial(_call, blob, format, plane.lookup)))


def _product(found: RasterIndex) -> str:
    names = ("station_name", "instrument_name", "site_name", "title", "TIFFTAG_DOCUMENTNAME")
    title = next(filter(None, map(found.attributes.get, names)), "")
    if found.is_our_export:  # its title ends with what the caption will say again
        title = found.attributes.get("product") or _without_subject(title, found)
    return title if len(title) <= 48 else title[:47] + "…"


def _without_subject(title: str, found: RasterIndex) -> str:
    """The first release did not record the product apart."""
    title = re.sub(r" \([\d dhmin]+\)$", "", title).removesuffix(found.attributes.get("level", ""))
    return title.strip().replace(f" {found.planes[0].quantity.title}", "", 1)


def _series(format: str, found: RasterIndex, first: GridField) -> str:
    """Others' titles may hold the time, so their digits do not count."""
    title = _product(found)
    title = title if found.is_our_export else "".join(c for c in title if not c.isdigit())
    grid, period = found.planes[0].grid, first.quantity.kind is Kind.RAINFALL and first.period
    place = f"{grid.nx}x{grid.ny}|{grid.x0:.6g},{grid.y0:.6g}|{grid.projection.definition}"
    return "|".join((format, title, first.quantity.title, first.key, str(period or ""), place))


def _export_notes(found: RasterIndex) -> list[str]:
    """What the viewer had to know then, such as the frames that a total lacks, still holds."""
    notes = found.attributes.get("comment", "").split("; ") if found.is_our_export else []
    kept = "; ".join(note for note in notes if not note.startswith(SIMULATED_MARK.decode()))
    return [f"noted at export: {kept.removeprefix('noted at export: ')}"] if kept else []
