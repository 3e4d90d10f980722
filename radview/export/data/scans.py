"""A volume sweep by sweep, as CfRadial and ODIM hold it, rather than moment by moment."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from radview.errors import FileError
from radview.frozen import frozen
from radview.model.cells import Cells
from radview.model.dataset import Dataset
from radview.model.field import Site, Sweep, VolumeField
from radview.model.quantity import Quantity


@frozen
class ScanMoment:
    name: str
    quantity: Quantity
    sweep: Sweep
    gates: int  # of its scan

    def cells(self) -> Cells:
        """No data beyond its own last gate."""
        cells = self.sweep.cells()
        if self.gates == self.sweep.gates:
            return cells
        cells, beyond = cells.with_no_data_code(), self.gates - self.sweep.gates
        padded = np.pad(cells.codes, ((0, 0), (0, beyond)), constant_values=cells.no_data_code())
        return Cells(padded, cells.coding)


@frozen
class ExportedScan:
    """Moments with the same rays and gate length. Others of their sweep get a scan of their own."""

    moments: tuple[ScanMoment, ...]

    @property
    def sweep(self) -> Sweep:
        """The one with the most gates, whose geometry holds for all."""
        return max((moment.sweep for moment in self.moments), key=lambda sweep: sweep.gates)

    @property
    def nyquists(self) -> np.ndarray:
        """Of each ray, or NaN."""
        stating = (each.sweep for each in self.moments if each.sweep.nyquist)
        return next(stating, self.sweep).nyquists()


def is_volume(dataset: Dataset) -> bool:
    return any(isinstance(field, VolumeField) for field in dataset.fields)


def site_of(dataset: Dataset) -> Site:
    site = _usable_fields(dataset)[0].site
    assert site is not None
    return site


def scans_of(dataset: Dataset) -> list[ExportedScan]:
    groups: dict[tuple[Any, ...], list[ScanMoment]] = {}
    for field in _usable_fields(dataset):
        for sweep in (each for each in field.sweeps if each.gates and each.azimuths.size):
            key = _geometry(sweep)
            while any(moment.name == field.name for moment in groups.get(key, ())):
                key += ("again",)
            groups.setdefault(key, []).append(ScanMoment(field.name, field.quantity, sweep, 0))
    if not groups:
        raise FileError(dataset.source.label, "holds no sweep")
    return [_scan(groups[key]) for key in sorted(groups, key=lambda key: key[0])]


def left_out(dataset: Dataset) -> list[str]:
    """A note for each field that cannot be written."""
    return [f"{each.name} is left out: {each.problem}" for each in dataset.fields if each.problem]


def only(dataset: Dataset, keep: Callable[[VolumeField], tuple[Sweep, ...]]) -> Dataset:
    """With just the sweeps that are kept of each moment."""
    fields = [replace(f, sweeps=keep(f)) for f in dataset.fields if isinstance(f, VolumeField)]
    return replace(dataset, fields=tuple(field for field in fields if field.sweeps))


def _usable_fields(dataset: Dataset) -> list[VolumeField]:
    fields = [field for field in dataset.fields if isinstance(field, VolumeField)]
    if not fields:
        raise FileError(dataset.source.label, "is not a radar volume; choose GeoTIFF or NetCDF")
    if not (usable := [field for field in fields if not field.problem]):
        raise FileError(dataset.source.label, fields[0].problem)
    if len({field.key for field in usable}) < len(usable):
        raise FileError(dataset.source.label, "holds several volumes; choose a field or a product")
    return usable


def _geometry(sweep: Sweep) -> tuple[Any, ...]:
    angles = sweep.fixed_angle, sweep.azimuths.tobytes(), sweep.elevations.tobytes()
    return sweep.number, sweep.mode, sweep.first_gate, sweep.gate_length, *angles


def _scan(moments: list[ScanMoment]) -> ExportedScan:
    gates = max(moment.sweep.gates for moment in moments)
    return ExportedScan(tuple(replace(moment, gates=gates) for moment in moments))
