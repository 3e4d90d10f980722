"""A volume as CfRadial 2: a group for each sweep."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from radview.export.data import metadata
from radview.export.data.metadata import TIME_ENCODING, Attributes
from radview.export.data.netcdf_path import netcdf_path
from radview.export.data.packing import pack
from radview.export.data.scans import ExportedScan, ScanMoment, left_out, scans_of, site_of
from radview.export.progress import Progress, counted, unwatched
from radview.formats.kit.states import STATE_WORDS
from radview.model.cells import State
from radview.model.dataset import Dataset
from radview.model.field import Mode, Sweep
from radview.render.wording import iso_time

if TYPE_CHECKING:
    import xarray

# The arrays that stand for one moment, by name, with their attributes.
Spelling = Callable[[ScanMoment], dict[str, tuple[np.ndarray, Attributes]]]

_MASKED = (State.RANGE_FOLDED, State.CLUTTER)
_MODES = {Mode.PPI: "azimuth_surveillance", Mode.RHI: "rhi"}
_UNFILLED = {"_FillValue": None}


def write_cfradial(path: Path, dataset: Dataset, progress: Progress = unwatched) -> None:
    tree = tree_of(dataset, _packed, progress)
    with netcdf_path(path) as writable:
        tree.to_netcdf(writable, engine="netcdf4")


def tree_of(dataset: Dataset, spell: Spelling, progress: Progress = unwatched) -> "xarray.DataTree":
    import xarray

    scans = scans_of(dataset)
    groups = {
        f"sweep_{number}": _sweep(number, scan, spell)
        for number, scan in enumerate(counted(scans, progress))
    }
    return xarray.DataTree.from_dict({"/": _root(dataset, scans), **groups})


def _root(dataset: Dataset, scans: list[ExportedScan]) -> "xarray.Dataset":
    import xarray

    site, degrees = site_of(dataset), {"units": "degrees"}
    variables: dict[str, Any] = {
        "volume_number": np.int32(dataset.scan[:9] if dataset.scan.isdecimal() else 0),
        "platform_type": "fixed",
        "instrument_type": "radar",
        "time_coverage_start": iso_time(dataset.time),
        "time_coverage_end": iso_time(max(dataset.time, *(scan.sweep.time for scan in scans))),
        "sweep_group_name": ("sweep", [f"sweep_{number}" for number in range(len(scans))]),
        "sweep_fixed_angle": ("sweep", [scan.sweep.fixed_angle for scan in scans], degrees),
        "radar_beam_width_v": ((), scans[0].sweep.beamwidth, degrees),
    }
    place = {
        "latitude": ((), site.lat, {"units": "degrees_north", "standard_name": "latitude"}),
        "longitude": ((), site.lon, {"units": "degrees_east", "standard_name": "longitude"}),
        "altitude": ((), float(site.height), {"units": "meters", "standard_name": "altitude"}),
    }
    about = {"Conventions": "Cf/Radial", "version": "2.0", "institution": "", "references": ""}
    about |= metadata.about_file(dataset.product, [dataset], left_out(dataset))
    about |= {"instrument_name": about["title"], "platform_is_mobile": "false"}
    about["simulated"] = str(dataset.simulated).lower()
    return xarray.Dataset(variables, place, about)


def _sweep(number: int, scan: ExportedScan, spell: Spelling) -> "xarray.Dataset":
    import xarray

    sweep = scan.sweep
    variables: dict[str, Any] = {
        name: (("time", "range"), array, about, {"zlib": True, "complevel": 3})
        for moment in scan.moments
        for name, (array, about) in spell(moment).items()
    }
    variables |= {
        "sweep_number": np.int32(number),
        "sweep_mode": _MODES[sweep.mode],
        "follow_mode": "none",
        "prt_mode": "not_set",
        "sweep_fixed_angle": ((), float(sweep.fixed_angle), {"units": "degrees"}),
    }
    if np.isfinite(speeds := scan.nyquists).any():
        variables["nyquist_velocity"] = "time", speeds, {"units": "m/s"}
    return xarray.Dataset(variables, _coordinates(sweep))


def _coordinates(sweep: Sweep) -> dict[str, tuple[Any, ...]]:
    times = np.full(sweep.azimuths.size, metadata.instant(sweep.time))
    clock = {"standard_name": "time", "comment": "the start of the sweep, for every ray"}
    gates = {
        "standard_name": "projection_range_coordinate",
        "units": "meters",
        "spacing_is_constant": "true",
        "meters_to_center_of_first_gate": float(sweep.first_gate),
        "meters_between_gates": float(sweep.gate_length),
    }
    ranges = sweep.first_gate + sweep.gate_length * np.arange(sweep.gates, dtype=float)
    angles = {"azimuth": sweep.azimuths, "elevation": sweep.elevations}
    return {
        "time": ("time", times, clock, TIME_ENCODING),
        "range": ("range", ranges, gates, _UNFILLED),
    } | {
        name: ("time", each, {"standard_name": f"ray_{name}_angle", "units": "degrees"}, _UNFILLED)
        for name, each in angles.items()
    }


def _packed(moment: ScanMoment) -> dict[str, tuple[np.ndarray, Attributes]]:
    packed = pack(moment.cells(), moment.quantity, _MASKED)
    dtype, name = packed.stored.dtype, metadata.variable_name(moment.name)
    codes = {state: dtype.type(code) for state, code in packed.special.items()}
    about = metadata.about_quantity(name, moment.quantity)
    about |= {"_FillValue": codes.pop(State.NO_DATA), "_Undetect": codes[State.NO_ECHO]}
    if (packed.gain, packed.offset) != (1, 0):
        about |= {"scale_factor": packed.gain, "add_offset": packed.offset}
    if masked := [codes[state] for state in _MASKED if state in codes]:
        about["missing_value"] = np.array(masked)
    # A class that is called clutter is still a value, and must not pass for the state.
    taken, classes = STATE_WORDS.split(), metadata.class_names(moment.quantity).items()
    meanings: dict[Any, str] = {
        c: w + " class" * (w.replace(" ", "_") in taken) for c, w in classes
    }
    meanings |= {code: state.key for state, code in codes.items()}
    return {name: (packed.stored, about | metadata.flags(meanings, dtype))}
