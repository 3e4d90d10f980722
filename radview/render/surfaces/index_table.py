"""The index table: which cell, or block of cells, each pixel of a view shows."""

from functools import lru_cache, partial
from typing import cast

import numpy as np

from radview.frozen import frozen
from radview.geo.projection import Points
from radview.geo.view import View
from radview.model.cells import Cells
from radview.model.grid import Grid, RegularGrid
from radview.model.memo import weigh
from radview.render.sliding import sliding
from radview.render.surfaces.mesh import STEP, Mesh

# Few sizes, so that zooming reuses pooled copies; close together, so that blocks stay small.
_BLOCK_SIZES = np.sort(np.outer(2 ** np.arange(16), [1, 3]), axis=None)
_PIXEL_TOLERANCE = 0.1
_ALL = 2**31


@frozen
class IndexTable:
    """Either a flat index for each pixel or, on the grid's own map, one per row and per column."""

    block: tuple[int, int]  # the rows and columns of cells that are pooled into one
    index: np.ndarray | None = None
    rows: np.ndarray | None = None
    columns: np.ndarray | None = None
    box: tuple[slice, slice] = (slice(0, _ALL), slice(0, _ALL))  # beyond it, `index` is all -1

    @property
    def nbytes(self) -> int:
        return weigh([self.index, self.rows, self.columns])

    def take(self, cells: Cells) -> Cells:
        """The pixels' cells, from cells already pooled by `block`."""
        cells = cells.with_no_data_code()
        if self.index is not None:
            return Cells(_take_flat(cells, self.index, self.box), cells.coding)
        assert self.rows is not None and self.columns is not None
        return Cells(_take_separable(cells, self.rows, self.columns), cells.coding)

    def block_at(self, column: int, row: int, grid: RegularGrid) -> tuple[int, int] | None:
        """The first row and column of the cells that a pixel stands for."""
        if self.index is not None:
            found = divmod(int(self.index[row, column]), _blocks(grid.nx, self.block[1]))
        else:
            assert self.rows is not None and self.columns is not None
            found = int(self.rows[row]), int(self.columns[column])
        return None if min(found) < 0 else (found[0] * self.block[0], found[1] * self.block[1])

    def part(self, left: int, top: int, view: View) -> "IndexTable":
        """For a smaller view, whose first pixel is in that column and row."""
        down, across = slice(top, top + view.height), slice(left, left + view.width)
        if self.index is None:
            assert self.rows is not None and self.columns is not None
            return IndexTable(self.block, rows=self.rows[down], columns=self.columns[across])
        box = _shifted(self.box[0], top), _shifted(self.box[1], left)
        return IndexTable(self.block, self.index[down, across], box=box)


def index_table_for(grid: Grid, view: View, pooled: bool) -> IndexTable:
    """It depends on geometry alone, so every frame of a loop shares one, even during a drag."""
    shown = view.projection
    if isinstance(grid, RegularGrid) and grid.projection == shown and not shown.period:
        return _on_own_map(grid, view, pooled)
    build = partial(_build, grid, pooled=pooled)
    table, corner = sliding(view, IndexTable, (grid, pooled), build, keep=6)
    return table.part(*corner, view)


def _shifted(span: slice, origin: int) -> slice:
    return slice(max(0, span.start - origin), max(0, span.stop - origin))


def _take_separable(cells: Cells, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    distinct, repeats = np.unique(rows, return_inverse=True)  # zoomed in, rows repeat
    codes = np.full((distinct.size, columns.size), cells.no_data_code())
    if (inside := np.flatnonzero(columns >= 0)).size:
        first, span = int(distinct[0] < 0), slice(inside[0], inside[-1] + 1)
        low, high = columns[inside].min(), columns.max()
        wanted = cells.codes[distinct[first:], low : high + 1]
        codes[first:, span] = wanted.take(columns[span] - low, axis=1, mode="clip")
        codes[:, span][:, columns[span] < 0] = cells.no_data_code()  # where a map repeats
    return codes.take(repeats, axis=0)


def _take_flat(cells: Cells, index: np.ndarray, box: tuple[slice, slice]) -> np.ndarray:
    flat, no_data = cells.codes.reshape(-1), cells.no_data_code()
    codes = np.full(index.shape, no_data)
    index, inside = index[box], codes[box]
    for top in range(0, len(index), STEP):
        inside[top : top + STEP] = flat.take(index[top : top + STEP], mode="clip")
    if flat[0] != no_data:  # which -1 was clipped to; few radars see their grid's corner
        inside[index < 0] = no_data
    return codes


def _build(grid: Grid, view: View, pooled: bool) -> IndexTable:
    footprints = _footprints(grid, view)
    mesh = Mesh(view, grid.coordinates, _PIXEL_TOLERANCE * float(np.median(footprints)))
    if not isinstance(grid, RegularGrid):
        return IndexTable((1, 1), np.concatenate([grid.index(u, v) for _, u, v in mesh.strips()]))
    wide, tall = map(_block_size, footprints.max(axis=1)) if pooled else (1, 1)
    if axes := mesh.separable():
        rows, columns = _along(axes[1], grid.ny, tall), _along(axes[0], grid.nx, wide)
        return IndexTable((tall, wide), rows=rows, columns=columns)
    index = np.full((view.height, view.width), -1, np.int32)
    if not (near := _near_grid(mesh, grid)).any():
        return IndexTable((tall, wide), index)
    box = mesh.crop(near)
    for strip, u, v in mesh.strips():
        _fill_index(index[box][strip], u, v, grid, (tall, wide))
    return IndexTable((tall, wide), index, box=box)


def _on_own_map(grid: RegularGrid, view: View, pooled: bool) -> IndexTable:
    """Rows and columns run along the pixels, so nothing needs projecting."""
    left, _, _, top = view.bounds
    u = (left + (np.arange(view.width) + 0.5) * view.scale - grid.x0) / grid.dx + 0.5
    v = (top - (np.arange(view.height) + 0.5) * view.scale - grid.y0) / grid.dy + 0.5
    tall, wide = (_block_size(view.scale / abs(d)) if pooled else 1 for d in (grid.dy, grid.dx))
    return IndexTable((tall, wide), rows=_along(v, grid.ny, tall), columns=_along(u, grid.nx, wide))


def _blocks(count: int, block: int) -> int:
    """A partial one at the far edge is shown at full size, or it might hold no pixel's centre."""
    return -(-count // block)


def _along(coordinate: np.ndarray, count: int, block: int) -> np.ndarray:
    inside = (coordinate >= 0) & (coordinate < _blocks(count, block) * block)
    return np.where(inside, coordinate // block, -1).astype(np.intp)


def _fill_index(
    target: np.ndarray, u: np.ndarray, v: np.ndarray, grid: RegularGrid, block: tuple[int, int]
) -> None:
    down, across = _blocks(grid.ny, block[0]), _blocks(grid.nx, block[1])
    inside = (u >= 0) & (u < across * block[1]) & (v >= 0) & (v < down * block[0])
    with np.errstate(invalid="ignore"):
        rows, columns = v.astype(np.int32), u.astype(np.int32)
    rows //= block[0]
    columns //= block[1]
    rows *= across
    rows += columns
    np.bitwise_or(rows, inside.view(np.int8) - 1, out=target)  # far quicker than a masked copy


def _near_grid(mesh: Mesh, grid: RegularGrid) -> np.ndarray:
    """The mesh cells that may touch the grid. The rest need no work, however bent they are."""
    nodes = mesh.nodes
    corners = [nodes[:, 1:, 1:], nodes[:, 1:, :-1], nodes[:, :-1, 1:], nodes[:, :-1, :-1]]
    low, high = np.min(corners, axis=0), np.max(corners, axis=0)
    slack, size = high - low, np.array([grid.nx, grid.ny])[:, None, None]
    return cast(np.ndarray, ~((high + slack < 0) | (low - slack > size)).any(axis=0))


def _block_size(footprint: float) -> int:
    """A block at least as large as a pixel's footprint holds a pixel centre, so none is skipped."""
    position = int(np.searchsorted(_BLOCK_SIZES, footprint - 1e-6))
    return int(_BLOCK_SIZES[min(position, _BLOCK_SIZES.size - 1)])


def _footprints(grid: Grid, view: View) -> np.ndarray:
    """Columns and rows that one pixel spans, at points where the grid shows: shape (2, points)."""
    x, y = _trial_pixels(grid, view)
    places = view.to_lonlat([x, x + 1, x], [y, y, y + 1])
    here, right, below = np.stack(grid.coordinates(*places), axis=1)
    spans = np.abs(right - here) + np.abs(below - here)
    spans = spans[:, (grid.index(*here) >= 0) & np.isfinite(spans).all(axis=0)]
    if not spans.size:
        return np.ones((2, 1))
    # A point that straddles a seam or a pole seems to span the whole grid.
    return cast(np.ndarray, np.minimum(spans, 8 * np.median(spans, axis=1, keepdims=True)))


def _trial_pixels(grid: Grid, view: View) -> tuple[np.ndarray, np.ndarray]:
    """Spread over the view and over the grid, since either may be a speck within the other."""
    steps = np.linspace(0, 1, 7)
    x, y = (part.ravel() for part in np.meshgrid(steps * view.width, steps * view.height))
    edge_x, edge_y = view.to_pixel(*(axis[::4] for axis in outline_of(grid)))
    seen = (edge_x >= 0) & (edge_x <= view.width) & (edge_y >= 0) & (edge_y <= view.height)
    return np.concatenate([x, edge_x[seen]]), np.concatenate([y, edge_y[seen]])


@lru_cache(maxsize=8)
def outline_of(grid: Grid) -> Points:
    """Every frame of a series has the same, so the arrays are shared and cannot be written to."""
    lon, lat = grid.outline()
    lon.flags.writeable = lat.flags.writeable = False
    return lon, lat
