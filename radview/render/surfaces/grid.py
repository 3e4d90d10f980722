"""A gridded field as a surface."""

from functools import partial
from typing import cast

import numpy as np

from radview.frozen import frozen
from radview.geo.projection import Points, Projection
from radview.geo.view import View
from radview.i18n import tr
from radview.model.cells import Cells, State
from radview.model.field import GridField
from radview.model.grid import Grid, RegularGrid
from radview.model.memo import MEMO
from radview.model.packed import PackedCells
from radview.model.quantity import Quantity
from radview.render.surfaces.index_table import IndexTable, index_table_for, outline_of
from radview.render.surfaces.pooling import Ranking, in_rank_order, pool
from radview.render.surfaces.surface import Detail, Sampled, Surface
from radview.render.wording import say_value


@frozen
class GridSurface(Surface):
    field: GridField

    @property
    def quantity(self) -> Quantity:  # type: ignore[override]
        return self.field.quantity

    @property
    def grid(self) -> Grid:
        assert self.field.grid is not None
        return self.field.grid

    def at(self, lon: np.ndarray, lat: np.ndarray) -> Cells:
        return self.field.cells().pick(self.grid.locate(lon, lat))

    def sample(self, view: View, ranking: Ranking | None) -> Sampled:
        ranking = None if self.field.is_model else ranking
        table = index_table_for(self.grid, view, ranking is not None)
        origin = partial(self._origin, view, table, ranking or Ranking())
        if ranking is None or table.block == (1, 1):
            return Sampled(table.take(self.field.cells()), origin)
        key = "pooled", table.block, ranking
        pooled = MEMO.get(self.field, key, partial(self._pooled, table.block, ranking), keep=3)
        return Sampled(table.take(pooled), origin, pooled=True)

    def outline(self) -> Points:
        return outline_of(self.grid)

    def own_projection(self) -> Projection:
        return self.grid.own_projection()

    def details(self, lon: float, lat: float) -> list[Detail]:
        found = (_companion_at(each, lon, lat) for each in self.field.companions)
        return [detail for detail in found if detail]

    def _pooled(self, block: tuple[int, int], ranking: Ranking) -> Cells:
        """A packed copy outlasts the file's cells, so that a long loop can be moved undecoded."""
        key = "packed", block, ranking
        if packed := MEMO.peek(self.field, key):
            return cast(PackedCells, packed).unpacked()
        pooled = pool(self.field.cells(), *block, ranking)
        MEMO.put(self.field, key, PackedCells.of(pooled), keep=3, lasting=True)
        return pooled

    def _origin(
        self, view: View, table: IndexTable, ranking: Ranking, column: int, row: int
    ) -> tuple[float, float]:
        grid = self.grid
        if isinstance(grid, RegularGrid) and (corner := table.block_at(column, row, grid)):
            down, across = self._strongest_in(corner, table.block, ranking)
            lon, lat = grid.lonlat(np.array(corner[1] + across), np.array(corner[0] + down))
        else:
            lon, lat = view.to_lonlat(column + 0.5, row + 0.5)
        return float(lon), float(lat)

    def _strongest_in(
        self, corner: tuple[int, int], block: tuple[int, int], ranking: Ranking
    ) -> tuple[int, int]:
        if block == (1, 1):
            return 0, 0
        cells, (top, left) = self.field.cells(), corner
        part = Cells(cells.codes[top : top + block[0], left : left + block[1]], cells.coding)
        return cast(
            tuple[int, int],
            divmod(int(in_rank_order(part, ranking).codes.argmax()), part.codes.shape[1]),
        )


def _companion_at(field: GridField, lon: float, lat: float) -> Detail | None:
    cell = GridSurface(field).at(np.array([lon]), np.array([lat]))
    if cell.states()[0] != State.VALUE:
        return None
    quantity, native = field.quantity, float(cell.values()[0])
    words = say_value(quantity, State.VALUE, native)
    value = words if quantity.groupings else quantity.to_display(native)
    return Detail(field.name, value, f"{tr(quantity.title)} {words}")
