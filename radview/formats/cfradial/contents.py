"""What a CfRadial file holds, apart from its cells. Runs in the helper process."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime
from typing import Any

import numpy as np

from radview.errors import UnknownFormatError
from radview.formats.cfradial.coordinates import Coordinates, median
from radview.formats.cfradial.fields import StoredField, stored_fields
from radview.formats.cfradial.gates import GateTable, SweepGates
from radview.formats.cfradial.sweeps import Antenna, RayGroup, SweepList, divide
from radview.formats.kit import volumes
from radview.formats.kit.blob import Blob
from radview.formats.kit.format import Summary
from radview.formats.kit.hdf import hdf5, netcdf
from radview.formats.kit.limits import check_count
from radview.formats.kit.volumes import Radar
from radview.frozen import frozen
from radview.model.dataset import SIMULATED_MARK
from radview.model.field import Mode
from radview.model.header import DamagedFileError

_RAY_COORDINATES = ("azimuth", "elevation", "range")
_SWEEP_VARIABLES = ("sweep_start_ray_index", "sweep_end_ray_index", "fixed_angle")


@frozen
class StoredSweep:
    geometry: dict[str, Any]  # arguments for its `Sweep`s
    gates: SweepGates
    fields: list[StoredField]


@frozen
class StoredVolume:
    radar: Radar
    time: datetime
    scans: list[StoredSweep]
    simulated: bool
    incomplete: bool
    warnings: tuple[str, ...]


def is_cfradial(names: Collection[str]) -> bool:
    """From the names at the top of a file."""
    has_rays = all(name in names for name in (*_RAY_COORDINATES, "latitude"))
    return has_rays or any(name.startswith("sweep_") for name in names)


def summary(blob: Blob) -> Summary:
    with _opened(blob) as root:
        return Summary(_name(root) or "CfRadial", _start(blob, root))


def index(blob: Blob) -> StoredVolume:
    with _opened(blob) as root:
        time, groups = _start(blob, root), _sweep_groups(root)
        width = root.typical("°", "radar_beam_width_v", "radar_beam_width_h")
        shared = {"beamwidth": volumes.plausible_beamwidth(width), "time": time}
        lists = _lists_of_groups(root, groups) if groups else [_list_of_file(root)]
        scans, incomplete = list[StoredSweep](), False
        for group, listed in zip(groups or [root], lists, strict=True):
            found, lacks_rays = _sweeps(blob, group, listed, shared)
            scans, incomplete = scans + found, incomplete or lacks_rays
            check_count(blob.label, len(scans), volumes.MAX_SWEEPS, "sweeps")
        if incomplete and not scans:
            cause = "is cut short before its first ray"
            raise DamagedFileError(blob.label, cause, netcdf.tree(blob))
        if incomplete:
            root.warnings.append("the file is cut short; the rays that came are shown")
        simulated = SIMULATED_MARK.decode() in root.text("comment") + root.text("source")
        radar = _radar(root, groups)
    warnings = tuple(dict.fromkeys(root.warnings))
    return StoredVolume(radar, time, scans, simulated, incomplete, warnings)


@contextmanager
def _opened(blob: Blob) -> Iterator[Coordinates]:
    with netcdf.opened(blob) as file:
        if not is_cfradial([*file.variables, *file.groups]):
            raise UnknownFormatError(blob.label, "is NetCDF, but not CfRadial")
        yield Coordinates(file, blob.label, [])


def _sweep_groups(root: Coordinates) -> list[Coordinates]:
    """CfRadial 2's, which `sweep_group_name` may call anything."""
    groups = root.group.groups
    named = root.texts("sweep_group_name") if groups else []
    names = sorted(
        (n for n in groups if n.startswith("sweep") or n in named), key=hdf5.natural_order
    )
    return [replace(root, group=groups[name]) for name in names]


def _name(root: Coordinates) -> str:
    return root.text("instrument_name") or root.text("site_name")


def _radar(root: Coordinates, groups: list[Coordinates]) -> Radar:
    def stated(name: str, units: str) -> float | None:
        found = (each.typical(units, name) for each in (root, *groups))
        return next((value for value in found if value is not None), None)

    place = stated("longitude", "°"), stated("latitude", "°"), stated("altitude", "m")
    return Radar.named(_name(root), "CfRadial", *place)


def _start(blob: Blob, root: Coordinates) -> datetime:
    if (time := volumes.iso_time(root.text("time_coverage_start"))) is None:
        first = (_sweep_groups(root) or [root])[0]
        time = first.ray_times(_count_rays(first), None).earliest(slice(None))
    return volumes.required_time(blob, time)


def _count_rays(group: Coordinates) -> int:
    count = _longest(group, "time", "azimuth", "elevation")
    check_count(group.label, count, 10 * volumes.MAX_RAYS, "rays")
    return count


def _longest(group: Coordinates, *names: str) -> int:
    found = (group.group.variables.get(name) for name in names)
    return max((each.shape[0] for each in found if each and each.shape), default=0)


def _list_of_file(root: Coordinates) -> SweepList:
    count = max(1, _longest(root, *_SWEEP_VARIABLES))
    check_count(root.label, count, volumes.MAX_RAYS, "sweeps")
    starts, ends, angles = map(root.each, _SWEEP_VARIABLES, [count] * 3, ("", "", "°"))
    return SweepList(starts, ends, angles, (root.texts("sweep_mode") + [""] * count)[:count])


def _lists_of_groups(root: Coordinates, groups: list[Coordinates]) -> Iterator[SweepList]:
    at_top = root.each("sweep_fixed_angle", len(groups), "°")
    for group, fallback in zip(groups, at_top, strict=True):
        own = group.typical("°", "sweep_fixed_angle", "fixed_angle")
        angles = np.array([fallback if own is None else own])
        yield SweepList(np.zeros(1), np.full(1, np.nan), angles, [group.text("sweep_mode")])


def _sweeps(
    blob: Blob, group: Coordinates, listed: SweepList, shared: dict[str, Any]
) -> tuple[list[StoredSweep], bool]:
    """The sweeps of a file or a group, and whether some of their rays were never written."""
    if missing := [name for name in _RAY_COORDINATES if name not in group.group.variables]:
        cause = f"has rays without the variable “{missing[0]}”"
        raise DamagedFileError(blob.label, cause, netcdf.tree(blob))
    count = _count_rays(group)
    table, times = GateTable(group, count), group.ray_times(count, shared["time"])
    fields = stored_fields(group, count, table.width)
    azimuths, elevations = (group.each(name, count, "°") for name in ("azimuth", "elevation"))
    antenna = Antenna(azimuths, elevations, group.each("antenna_transition", count) == 1)
    nyquists = group.each("nyquist_velocity", count, "m/s")
    parts, scans = divide(antenna, listed, group.warnings), []
    check_count(blob.label, len(parts), volumes.MAX_SWEEPS, "sweeps")
    lacks_rays = _ends_early(group, antenna, listed, parts)
    for part in parts:
        if (gates := table.of_sweep(part.rays, max(part.listed, 0))) is None:
            continue
        geometry = shared | {
            "mode": part.mode,
            "fixed_angle": part.fixed_angle,
            "time": times.earliest(part.rays) or shared["time"],
            "azimuths": antenna.azimuths[part.rays],
            "elevations": antenna.elevations[part.rays],
            "first_gate": gates.first,
            "gate_length": gates.length,
            "gates": gates.count,
            "nyquist": volumes.plausible_nyquist(median(nyquists[part.rays])),
            "ray_nyquists": nyquists[part.rays].copy,
        }
        lacks_rays |= any(0 < each.rows < gates.rows(each.is_ragged).stop for each in fields)
        held = [each for each in fields if each.rows > gates.rows(each.is_ragged).start]
        scans += [StoredSweep(geometry, gates, held)] if held else []
    return scans, lacks_rays


def _ends_early(
    group: Coordinates, antenna: Antenna, listed: SweepList, parts: list[RayGroup]
) -> bool:
    """Whether the writing stopped early. An index that is merely too large is no sign of that."""
    count = antenna.is_written.size
    if not parts or any(each.is_cut_short for each in group.group.variables.values()):
        return True
    if not antenna.is_written[-1] or (listed.starts >= count).any():
        return True
    if np.isnan(listed.starts[-1]) and len(parts) < listed.starts.size:
        return True
    if not (listed.ends >= count).any():
        return False
    last = max(parts, key=lambda part: part.rays[-1])
    is_partial = last.mode is Mode.PPI and antenna.turns(last.rays) < 0.98
    if is_partial and (listed.ends > count).any():
        return True
    group.warnings.append("sweep_end_ray_index runs past the last ray")
    return False
