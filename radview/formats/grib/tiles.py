"""Joining the tiles of one field into one grid."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from radview.formats.grib.geometry import MAX_POINTS
from radview.frozen import frozen
from radview.model.grid import RegularGrid
from radview.model.row_grid import Row, RowGrid

Tile = RegularGrid | RowGrid

_MAX_TILES = 256
_MAX_ROWS = 50_000  # of all the tiles
_SLACK = 0.2  # of a cell: how far rounding may move a tile off the common lattice


class _Run(NamedTuple):
    """A row of one tile, and where its cells start among those of all the tiles."""

    row: Row
    source: int


@frozen
class Mosaic:
    grid: Tile
    # For each tile's row: its first cell, its size, the joined row, its first column and step.
    moves: np.ndarray

    def assemble(self, tiles: Sequence[np.ndarray]) -> np.ndarray:
        """One array of values from those of the tiles, NaN where none has any."""
        source = np.concatenate([tile.ravel() for tile in tiles])
        rows = [np.full(row.size, np.nan) for row in _rows(self.grid)]
        for start, size, row, column, step in self.moves.tolist():
            values = source[start : start + size]
            columns = (column + step * np.arange(size)) % rows[row].size
            rows[row][columns] = np.where(np.isnan(values), rows[row][columns], values)
        return np.stack(rows) if isinstance(self.grid, RegularGrid) else np.concatenate(rows)


def join(tiles: Sequence[Tile]) -> Mosaic | None:
    """None unless the grids lie side by side on one lattice, sharing little more than edges."""
    if not 1 < len(set(tiles)) == len(tiles) <= _MAX_TILES or not _alike(tiles):
        return None
    rows: list[Row] = []
    moves: list[tuple[int, ...]] = []
    for runs in _by_latitude(tiles):
        if (merged := _merge(runs, tiles[0].projection.period)) is None:
            return None
        for run, column in zip(runs, merged[1], strict=True):
            moves.append((run.source, run.row.size, len(rows), column, 1 if run.row.dx > 0 else -1))
        rows.append(merged[0])
    if not _side_by_side(tiles, rows):
        return None
    grid = _simplest(tiles[0], rows)
    return Mosaic(grid, np.array(moves)) if grid else None


def _frame(tile: Tile) -> RegularGrid:
    return tile.frame if isinstance(tile, RowGrid) else tile


def _rows(tile: Tile) -> Sequence[Row]:
    if isinstance(tile, RowGrid):
        return tile.rows
    return [Row(tile.y0 + tile.dy * n, tile.x0, tile.dx, tile.nx) for n in range(tile.ny)]


def _alike(tiles: Sequence[Tile]) -> bool:
    frames = [_frame(tile) for tile in tiles]
    steps = [abs(frame.dy) for frame in frames]
    same_map = len({tile.projection for tile in tiles}) == 1
    return same_map and max(steps) < 1.02 * min(steps) and sum(f.ny for f in frames) <= _MAX_ROWS


def _by_latitude(tiles: Sequence[Tile]) -> list[list[_Run]]:
    runs, source = [], 0
    for tile in tiles:
        for row in _rows(tile):
            runs.append(_Run(row, source))
            source += row.size
    runs = sorted((run for run in runs if run.row.size), key=lambda run: run.row.y)
    apart = np.diff([run.row.y for run in runs], prepend=-np.inf) > _SLACK * abs(
        _frame(tiles[0]).dy
    )
    groups = defaultdict(list)
    for group, run in zip(np.cumsum(apart).tolist(), runs, strict=True):
        groups[group].append(run)
    return list(groups.values())


def _merge(runs: list[_Run], period: float | None) -> tuple[Row, list[int]] | None:
    """The row that holds all these, and the column in it of each one's first cell."""
    y, x0, dx, size = np.array([run.row for run in runs]).T
    step = abs(float(dx[0]))
    west = np.minimum(x0, x0 + dx * (size - 1))
    if period:
        # Start from the tile that makes the row shortest.
        beyond = (west - west[:, None] + step / 2) % period - step / 2
        start = (beyond + (size - 1) * step).max(axis=1).round(6).argmin()
        origin, first = west[start], (beyond[start] + x0 - west) / step
    else:
        origin, first = west.min(), (x0 - west.min()) / step
    last = first + dx * (size - 1) / step
    if np.abs(np.r_[first - first.round(), last - first - np.sign(dx) * (size - 1)]).max() > _SLACK:
        return None
    length = round(max(first.max(), last.max())) + 1
    if period and length > period / step - _SLACK:
        length = round(period / step)
    return Row(float(y[0]), float(origin), step, length), first.round().astype(int).tolist()


def _side_by_side(tiles: Sequence[Tile], rows: Sequence[Row]) -> bool:
    """Neither one inside another, as nested domains are, nor far apart."""
    sizes = [sum(row.size for row in _rows(tile)) for tile in tiles]
    edges = sum(_frame(tile).nx + _frame(tile).ny for tile in tiles)
    joined = sum(row.size for row in rows)
    gaps = np.diff([row.y for row in rows]) / abs(_frame(tiles[0]).dy)
    fits = max(sum(sizes) - 2 * edges, max(sizes) + 1) <= joined <= min(4 * sum(sizes), MAX_POINTS)
    return fits and len(rows) > 1 and bool(np.all(np.abs(gaps - 1) < _SLACK))


def _simplest(tile: Tile, rows: Sequence[Row]) -> Tile | None:
    _, x0, dx, size = np.array(rows).T
    first = rows[0]
    if isinstance(tile, RegularGrid) and np.ptp(size) == 0 and np.ptp(x0) < _SLACK * dx[0]:
        dy = (rows[-1].y - first.y) / (len(rows) - 1)
        return RegularGrid(tile.projection, first.x0, first.y, first.dx, dy, first.size, len(rows))
    if period := tile.projection.period:
        # Keep the rows' starts within one turn of each other.
        turns = np.round((x0 - x0[size.argmax()]) / period) * period
        moved = (
            row._replace(x0=row.x0 - turn) for row, turn in zip(rows, turns.tolist(), strict=True)
        )
        return RowGrid(tile.projection, tuple(moved))
    return None
