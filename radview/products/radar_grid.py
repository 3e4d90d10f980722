"""Sweeps resampled on a square grid round their radar, so that different scans can be summed."""

import math
from collections.abc import Sequence

import numpy as np

from radview.geo.projection import radar_centred
from radview.model.cells import Cells
from radview.model.field import Site, Sweep
from radview.model.grid import RegularGrid
from radview.model.memo import MEMO
from radview.products.rays import gate_over, ground_reach, wedges_of

_MOST_CELLS_OUT = 1000
_BINS = 2**16


def grid_round(site: Site, sweeps: Sequence[Sweep]) -> RegularGrid:
    """Cells as long as the shortest gates, out to the longest range, with north at the top."""
    reach = max(ground_reach(sweep, site.height) for sweep in sweeps)
    size = max(min(sweep.gate_length for sweep in sweeps), reach / _MOST_CELLS_OUT)
    out = math.ceil(reach / size)
    projection = radar_centred(site.lon, site.lat)
    return RegularGrid(projection, -out * size, out * size, size, -size, 2 * out + 1, 2 * out + 1)


def resample(sweep: Sweep, antenna: float, grid: RegularGrid) -> Cells:
    """The gate under the centre of each cell of a grid from `grid_round`."""
    azimuths, ranges = MEMO.get(grid, "polar bins", lambda: _polar_bins(grid.nx))
    middles = (np.arange(_BINS) + 0.5) / _BINS
    cells = sweep.cells()
    rays = wedges_of(sweep).ray_at(middles * 360)
    gates = gate_over(sweep, antenna, middles * grid.nx * grid.dx)
    # So far below zero that the sum is negative if either is missing.
    absent = -cells.codes.size
    index = np.where(rays < 0, absent, rays * sweep.gates).take(azimuths)
    index += np.where(gates < 0, absent, gates).take(ranges)
    return cells.pick(np.maximum(index, -1, out=index))


def _polar_bins(count: int) -> tuple[np.ndarray, np.ndarray]:
    """Each cell's azimuth as a part of the circle, and its range as a part of the grid's width."""
    east = np.arange(count) - count // 2
    north = -east[:, None]
    turns, ranges = np.arctan2(east, north) / (2 * np.pi) % 1, np.hypot(east, north) / count
    return (turns * _BINS).astype(np.uint16), (ranges * _BINS).astype(np.uint16)
