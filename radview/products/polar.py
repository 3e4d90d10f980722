"""What every product of one radar has in common, and the rings and wedges that it is cut into."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable
from dataclasses import fields
from typing import TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike

from radview.frozen import frozen
from radview.model.cells import Cells
from radview.model.field import Site, Sweep, VolumeField
from radview.model.memo import MEMO
from radview.model.quantity import Quantity
from radview.products.rays import ground_edges, ground_reach, spans, turned, wedges_of
from radview.products.recoding import concatenate
from radview.products.sweeps import site_of

T = TypeVar("T")
# A key for `probe --json`, its value there, and the translated words for the window.
ReadoutLine = tuple[str, float | str | None, str]

# The even lattice stays within these whatever a file claims.
_MOST_WEDGES, _MOST_RINGS = 2880, 6000
# Places at a time, since some products need several numbers per place and sweep.
_BATCH = 2**16


@frozen(eq=False)
class PolarLattice:
    """Within each ring and wedge a product has one value."""

    starts: np.ndarray  # the azimuth at which each wedge starts, rising, in [0, 360)
    edges: np.ndarray  # the ground ranges that bound the rings, rising

    @property
    def azimuths(self) -> np.ndarray:
        return cast(np.ndarray, (self.starts + spans(self.starts) / 2) % 360)

    @property
    def ranges(self) -> np.ndarray:
        return cast(np.ndarray, (self.edges[1:] + self.edges[:-1]) / 2)

    @property
    def size(self) -> int:
        return self.starts.size * (self.edges.size - 1)

    @property
    def nbytes(self) -> int:
        return self.starts.nbytes + self.edges.nbytes

    def within(self, first: float, span: float, near: float, far: float) -> "PolarLattice":
        """The part in a sector. One wedge stands for all the azimuths outside it."""
        low = max(0, int(np.searchsorted(self.edges, near, "right")) - 1)
        high = int(np.searchsorted(self.edges, far, "right"))
        edges = self.edges[min(low, self.edges.size - 2) : max(high + 1, 2)]
        if span >= 360:
            return PolarLattice(self.starts, edges)
        inside = self.starts[(self.starts - first) % 360 < span]
        return PolarLattice(np.union1d(inside, turned(np.array([first, first + span]))), edges)

    def thinned(self, degrees: float, metres: float) -> "PolarLattice":
        """Without slivers: no edge moves by more than these."""
        return PolarLattice(thinned(self.starts, degrees), thinned(self.edges, metres))


def thinned(cuts: np.ndarray, step: float) -> np.ndarray:
    """The first of some rising cuts within each step, and the last of all."""
    _, kept = np.unique(np.floor(cuts / step), return_index=True)
    return np.union1d(cuts[kept], cuts[-1:])


def with_gaps_divided(starts: np.ndarray, step: float) -> np.ndarray:
    """Cut wide gaps into wedges the size of rays, so that pooling cannot fill one at a stroke."""
    widths, step = spans(starts), max(step, 0.1)
    wide = widths > 2 * step
    cuts = [
        np.linspace(start, start + width, int(width / step), endpoint=False)
        for start, width in zip(starts[wide], widths[wide], strict=True)
    ]
    return np.unique(turned(np.concatenate([starts, *cuts])))


@frozen
class PolarProduct(ABC):
    """A value for each azimuth and ground range. Cheap to make, and equal if its settings are."""

    field: VolumeField

    def __post_init__(self) -> None:
        site_of(self.field)

    @property
    @abstractmethod
    def sweeps(self) -> tuple[Sweep, ...]:
        """Those that it draws on."""

    @abstractmethod
    def _evaluate(self, azimuths: np.ndarray, ranges: np.ndarray) -> Cells:
        """A row for each range. Azimuths are one row for all, or a column with one for each."""

    @property
    def quantity(self) -> Quantity:
        return self.field.quantity

    @property
    def basis(self) -> str:
        """What it rests on beside the volume, translated, for the title. Decodes nothing."""
        return ""

    def readout(self) -> list[ReadoutLine]:
        """What a column's readout adds, wherever the pointer is."""
        return []

    @property
    def site(self) -> Site:
        return site_of(self.field)

    @property
    def max_range(self) -> float:
        """The ground range, in metres, beyond which there is no data."""
        return max(ground_reach(sweep, self.site.height) for sweep in self.sweeps)

    @property
    def listed_range(self) -> float:
        """`max_range`, as far as it is known without unpacking, which the GUI thread must not."""
        return max(ground_reach(sweep, self.site.height, listed=True) for sweep in self.sweeps)

    @property
    def gate_depth(self) -> float:
        """The ground range that the shortest gates span."""
        return min(
            sweep.gate_length * max(0.25, 0.97 * np.cos(np.radians(sweep.fixed_angle)))
            for sweep in self.sweeps
        )

    @property
    def ray_width(self) -> float:
        """The angle that the narrowest rays span, leaving freaks aside."""
        every = [wedges_of(sweep) for sweep in self.sweeps]
        return min(max(float(spans(each.starts).min()), each.step / 2) for each in every)

    def at(self, azimuths: ArrayLike, ranges: ArrayLike) -> Cells:
        """The cells at pairs of azimuth and ground range, in their shape."""
        azimuths, ranges = np.broadcast_arrays(
            np.asarray(azimuths, float), np.asarray(ranges, float)
        )
        count = ranges.size // _BATCH + 1
        batches = (
            np.array_split(each, count) for each in (azimuths.reshape(-1, 1), ranges.ravel())
        )
        cells = concatenate(list(map(self._evaluate, *batches)))
        return Cells(cells.codes.reshape(ranges.shape), cells.coding)

    def outer(self, azimuths: ArrayLike, ranges: ArrayLike) -> Cells:
        """The cells at every azimuth (rows) and every ground range (columns)."""
        cells = self._evaluate(np.asarray(azimuths, float)[None], np.asarray(ranges, float))
        return Cells(cells.codes.T, cells.coding)

    def exact_lattice(self) -> PolarLattice:
        """Cut wherever the product can change: at the edges of every ray and gate."""
        return self.remember(
            "exact lattice", (), lambda: PolarLattice(self._starts(), self._edges())
        )

    def compact_lattice(self) -> PolarLattice:
        """Fine enough to have a cell in every gate, without the slivers where sweeps disagree."""
        exact = self.exact_lattice()
        if len(self.sweeps) == 1:
            return exact
        starts, edges = exact.starts, exact.edges
        wedges = min(int(np.ceil(360 / self.ray_width)), _MOST_WEDGES)
        rings = min(int(np.ceil(np.ptp(edges) / self.gate_depth)), _MOST_RINGS)
        return PolarLattice(
            starts if starts.size <= 2 * wedges else np.arange(wedges) * (360 / wedges),
            edges if edges.size <= rings else np.linspace(edges[0], edges[-1], rings + 1),
        )

    def remember(
        self, what: str, detail: Hashable, make: Callable[[], T], passing: bool = False
    ) -> T:
        """Cache something for this product and its equals, for as long as the field lives.

        Few `passing` entries are kept: those that serve one view only.
        """
        # The settings leave the field out, because a key must not keep its owner alive.
        settings = tuple(getattr(self, each.name) for each in fields(self)[1:])
        key = (what, type(self), passing), settings, detail
        return MEMO.get(self.field, key, make, keep=4 if passing else 24)

    def _starts(self) -> np.ndarray:
        every = [wedges_of(sweep) for sweep in self.sweeps]
        starts = np.unique(np.concatenate([each.starts for each in every]))
        return with_gaps_divided(starts, max(each.step for each in every))

    def _edges(self) -> np.ndarray:
        every = [ground_edges(sweep, self.site.height) for sweep in self.sweeps]
        edges = np.unique(np.concatenate(every))
        return edges if edges.size > 1 else np.append(edges, edges + 1e-3)
