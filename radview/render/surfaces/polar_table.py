"""A product worked out on a lattice, and spread so that no gate can fall between pixels."""

import numpy as np

from radview.frozen import frozen
from radview.model.cells import Cells
from radview.products.polar import PolarLattice, PolarProduct, thinned
from radview.products.rays import spans
from radview.render.surfaces.pooling import Ranking, in_rank_order


@frozen(eq=False)
class PolarTable:
    lattice: PolarLattice
    cells: Cells  # a row for each ring and then one of no data; a column for each wedge

    @classmethod
    def of(cls, product: PolarProduct, lattice: PolarLattice) -> "PolarTable":
        cells = product.outer(lattice.azimuths, np.append(lattice.ranges, np.nan))
        return cls(lattice, Cells(np.ascontiguousarray(cells.codes.T), cells.coding))

    @property
    def nbytes(self) -> int:
        return self.lattice.nbytes + self.cells.nbytes

    def pooled(self, ranking: Ranking, radius: float, product: PolarProduct) -> "PolarTable":
        """Each gate grown, where it is the stronger, until it holds a disc of this radius."""
        ranked = in_rank_order(self.cells, ranking)
        edges, codes = _spread_in_range(
            self.lattice.edges, ranked.codes, radius - product.gate_depth / 2
        )
        subtended = np.degrees(np.arcsin(radius / np.maximum(edges[:-1], radius)))
        margins = np.where(edges[:-1] > radius, subtended - product.ray_width / 2, 180)
        _spread_in_azimuth(self.lattice.starts, codes, margins)
        return PolarTable(PolarLattice(self.lattice.starts, edges), Cells(codes, ranked.coding))

    def nearest_like(
        self, shown: Cells, azimuth: float, ground: float, within: float
    ) -> tuple[float, float] | None:
        """Azimuth and range of the nearest cell that holds what one pixel shows."""
        edges = self.lattice.edges
        near = np.flatnonzero((edges[1:] >= ground - within) & (edges[:-1] <= ground + within))
        cells = Cells(self.cells.codes[near], self.cells.coding)
        value = shown.values()
        alike = cells.states() == shown.states() if np.isnan(value) else cells.values() == value
        rings, wedges = np.nonzero(alike)
        if not rings.size:
            return None
        azimuths, ranges = self.lattice.azimuths[wedges], self.lattice.ranges[near[rings]]
        turn = np.maximum(
            np.abs((azimuths - azimuth + 180) % 360 - 180) - spans(self.lattice.starts)[wedges] / 2,
            0,
        )
        best = np.argmin(ranges * (ranges - 2 * ground * np.cos(np.radians(turn))))
        return float(azimuths[best]), float(ranges[best])


def _spread_in_range(
    edges: np.ndarray, codes: np.ndarray, margin: float
) -> tuple[np.ndarray, np.ndarray]:
    """New rings, each the strongest of the old ones within a margin of it."""
    if margin <= 0:
        return edges, codes.copy()
    inner, outer = np.maximum(edges[:-1] - margin, 0), edges[1:] + margin
    # Rings much thinner than the margin would only cost time.
    new_edges = thinned(np.union1d(inner, outer), margin / 4)
    first = np.searchsorted(outer, new_edges[:-1], "right")
    stop = np.searchsorted(inner, new_edges[1:], "left")
    return new_edges, _run_maxima(
        codes, np.append(first, len(codes) - 1), np.append(stop, len(codes))
    )


def _run_maxima(codes: np.ndarray, first: np.ndarray, stop: np.ndarray) -> np.ndarray:
    """The maximum of each run of rows, from two overlapping runs whose length is a power of two."""
    result = np.empty((first.size, codes.shape[1]), codes.dtype)
    lengths, size = stop - first, 1
    while True:
        runs = np.flatnonzero((lengths >= size) & (lengths < 2 * size))
        result[runs] = np.maximum(codes[first[runs]], codes[stop[runs] - size])
        if lengths.max() < 2 * size:
            return result
        codes, size = np.maximum(codes[:-size], codes[size:]), 2 * size


def _spread_in_azimuth(starts: np.ndarray, codes: np.ndarray, margins: np.ndarray) -> None:
    """In place. The margins, in degrees for each ring, fall outwards: few rings need any work."""
    count, reached = starts.size, 0
    unrolled = np.concatenate([starts, starts + 360])
    while reached < count // 2:
        # From the end of each wedge to the start of the first that has not been merged into it.
        apart = unrolled[reached + 1 : reached + 1 + count] - unrolled[1 : 1 + count]
        if not (rings := np.count_nonzero(margins > apart.min())):
            return
        step, part = reached // 2 + 1, codes[:rings]
        close = margins[:rings, None] > apart
        later, earlier = np.roll(part, -step, axis=1), np.roll(part, step, axis=1)
        np.maximum(part, later, out=part, where=close)
        np.maximum(part, earlier, out=part, where=np.roll(close, reached + 1, axis=1))
        reached += step
