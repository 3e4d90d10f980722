"""Reading GSHHG from the files that GMT keeps it in, where every line is cut into square bins."""

from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

import h5py
import numpy as np
import shapely

_BIN_STEPS = 65535
_BIN_DEGREES = 2
_COLUMNS = 360 // _BIN_DEGREES
_TURN = _COLUMNS * _BIN_STEPS
_GROUNDING_LINE = 6
_STATE_BORDER = 2


class Shore(NamedTuple):
    polygon: shapely.Polygon
    inland: bool  # a lake, or something within one


def read_shores(folder: Path) -> list[Shore]:
    """Every shoreline as a whole polygon. Antarctica ends at its ice front."""
    with h5py.File(folder / "binned_GSHHS_h.nc") as file:
        packed = file["Embedded_npts_levels_exit_entry_for_a_segment"][:]
        segments = _segments(file, packed >> 9)
        owners = file["Id_of_GSHHS_ID"][:]
    levels, by_owner = packed >> 6 & 7, defaultdict(list)
    for segment, owner, level in zip(segments, owners, levels, strict=True):
        if level != _GROUNDING_LINE:
            by_owner[owner, level in (2, 3, 4)].append(segment)
    return [
        Shore(shapely.Polygon(_closed(_degrees(ring))), inland)
        for (_, inland), parts in by_owner.items()
        for ring in _chained(parts)
        if len(ring) > 3
    ]


def read_state_borders(folder: Path) -> np.ndarray:
    """The borders between the states of the Americas and of Australia."""
    with h5py.File(folder / "binned_border_h.nc") as file:
        segments = _segments(file, file["N_points_for_a_segment"][:])
        levels = file["Hierarchial_level_of_a_segment"][:]
    lines = [_degrees(s) for s, n in zip(segments, levels, strict=True) if n == _STATE_BORDER]
    return np.array([shapely.LineString(line) for line in lines if len(line) > 1])


def _segments(file: h5py.File, lengths: np.ndarray) -> list[np.ndarray]:
    """In whole steps east from Greenwich and north from the south pole."""
    per_bin = file["N_segments_in_a_bin"][:]
    row, column = np.divmod(np.repeat(np.arange(per_bin.size), per_bin), _COLUMNS)
    corners = np.column_stack([column, _COLUMNS // 2 - 1 - row]) * _BIN_STEPS
    names = (f"Relative_{axis}_from_SW_corner_of_bin" for axis in ("longitude", "latitude"))
    offsets = np.column_stack([file[name][:].astype(np.uint16) for name in names])
    starts = file["Id_of_first_point_in_a_segment"][:]
    return [
        offsets[start : start + length] + corner
        for start, length, corner in zip(starts, lengths, corners, strict=True)
    ]


def _chained(parts: list[np.ndarray]) -> list[np.ndarray]:
    """Join each segment to the one that starts nearest its end."""
    if len(parts) == 1:
        return parts
    starts = np.array([part[0] for part in parts], float)
    rings, free = [], np.ones(len(parts), bool)
    while free.any():
        first = following = int(free.argmax())
        chain: list[np.ndarray] = []
        while free[following]:
            free[following] = False
            chain.append(parts[following])
            gaps = np.abs((starts - chain[-1][-1] + _TURN / 2) % _TURN - _TURN / 2).sum(axis=1)
            gaps[first] += 0.5  # on a tie, go on rather than close early
            following = int(np.where(free | (np.arange(free.size) == first), gaps, np.inf).argmin())
        rings.append(np.concatenate(chain))
    return rings


def _degrees(steps: np.ndarray) -> np.ndarray:
    lon, lat = (steps * _BIN_DEGREES / _BIN_STEPS).T
    lon = np.unwrap(lon, period=360)
    return np.column_stack([lon - 360 * np.round(lon.mean() / 360), lat - 90])


def _closed(ring: np.ndarray) -> np.ndarray:
    """A shore that circles the earth is Antarctica's. It gets extra turns, to hide its two ends."""
    turn = 360 * np.round((ring[-1, 0] - ring[0, 0]) / 360)
    if not turn:
        return ring
    shore = np.concatenate([ring + np.array([lap * turn, 0]) for lap in (-1, 0, 1)])
    return np.vstack([shore, (shore[-1, 0], -91), (shore[0, 0], -91)])
