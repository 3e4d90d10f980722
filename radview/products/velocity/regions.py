"""Unfolding one sweep by continuity, into regions whose own fold is still open.

After Haase and Landelius (2004), velocity is smoothed as a phase, which folding leaves unchanged.
Patches of like phase are then merged by the votes along their borders, the surest first.
"""

from typing import NamedTuple

import numpy as np
from scipy import ndimage, sparse
from scipy.sparse.csgraph import connected_components

from radview.frozen import frozen

_WINDOW = (3, 5)  # rays and gates
_BINS = 4  # of phase: within one there is no fold
_COHERENT = 0.6  # the length of the window's mean phasor, above which a gate is not noise
_WIDEST_GAP = 12  # gates or rays over which neighbours still vote
# Rounds of merging, each asking for this many net votes, so that noise is the last to have a say.
_MARGINS = (16.0, 4.0, 1.0, 0.2, 0.0)
# A border must be this strong for each gate of the smaller region's width, or the two stay apart.
_LEAST_CONTACT = 0.15


@frozen
class Regions:
    """The gates that have a value. Each is right but for a whole fold of its region."""

    gates: np.ndarray  # flat positions in the sweep
    region: np.ndarray
    smooth: np.ndarray  # the local mean, unfolded, in Nyquist intervals

    @property
    def nbytes(self) -> int:
        return self.gates.nbytes + self.region.nbytes + self.smooth.nbytes


class _Votes(NamedTuple):
    """That region `b` lies `folds` above region `a`."""

    a: np.ndarray
    b: np.ndarray
    folds: np.ndarray
    weight: np.ndarray


def find_regions(cycles: np.ndarray, steps: np.ndarray) -> Regions:
    """`cycles` is velocity in Nyquist intervals, with rays in order of azimuth.

    `steps` is the distance from each ray to the next, round the circle, in usual steps.
    """
    valid = np.isfinite(cycles)
    gates = np.flatnonzero(valid)
    phase, coherence = _smoothed(cycles, gates, steps)
    bins = (np.floor((phase + 0.5) * _BINS * 0.9999)).astype(np.int8)
    bins[coherence < _COHERENT] = -1
    beside, gaps = _neighbours(valid.shape[1], gates, steps)
    count, patch = _patches(beside, (bins[beside] == bins) & (gaps < 1.5) & (bins >= 0))
    border = np.flatnonzero((patch[beside] != patch) & (gaps <= _WIDEST_GAP))
    a, b, gap = border % gates.size, beside.take(border), gaps.take(border)
    jump = phase[a] - phase[b]
    folds = np.rint(jump)
    weight = ((1 - 2 * abs(jump - folds)) * coherence[a] * coherence[b]) ** 2 / gap
    votes = _Votes(patch[a], patch[b], folds.astype(np.int64), weight)
    region, fold = _merged(votes, np.bincount(patch, coherence**2, count))
    return Regions(gates, region[patch].astype(np.int32), (phase + fold[patch]).astype(np.float32))


def _smoothed(
    cycles: np.ndarray, gates: np.ndarray, steps: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The phase of each gate's window, in cycles, and how well the window agrees on it."""
    angle = np.float32(2 * np.pi) * cycles.take(gates).astype(np.float32)
    cosine, sine, count = (
        window_sum(each, gates, cycles.shape, steps) for each in (np.cos(angle), np.sin(angle), 1)
    )
    # One gate alone always agrees with itself.
    coherence = np.hypot(cosine, sine) / (count + np.float32(1))
    return np.arctan2(sine, cosine) / np.float32(2 * np.pi), coherence


def window_sum(
    values: np.ndarray | float, gates: np.ndarray, shape: tuple[int, ...], steps: np.ndarray
) -> np.ndarray:
    """At each of `gates`, the sum over its window, which reaches across north but no gap."""
    dense = np.zeros(shape, np.float32)
    dense.put(gates, values)
    dense = ndimage.uniform_filter1d(dense, _WINDOW[1], mode="constant") * np.float32(_WINDOW[1])
    touches = (steps < 2.5)[:, None]
    total: np.ndarray = dense + np.roll(dense, -1, 0) * touches + np.roll(dense * touches, 1, 0)
    return total.take(gates)


def _neighbours(length: int, gates: np.ndarray, steps: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each gate, the next one out and the next one clockwise, and the gaps to them."""
    ray, gate = np.divmod(gates.astype(np.int32), np.int32(length))
    beside = np.tile(np.arange(1, gates.size + 1) % gates.size, (2, 1))
    by_ring = np.argsort(gate.astype(np.uint16), kind="stable")
    ring_starts = np.flatnonzero(np.diff(gate[by_ring], prepend=-1))
    following = np.roll(by_ring, -1)
    following[np.roll(ring_starts, -1) - 1] = by_ring[ring_starts]
    beside[1, by_ring] = following
    turn = (np.cumsum(steps) - steps).astype(np.float32)[ray]
    gaps = np.stack([np.roll(gate, -1) - gate, turn[beside[1]] - turn], dtype=np.float32)
    gaps[0, (np.roll(ray, -1) != ray) | (gaps[0] <= 0)] = np.inf
    gaps[1, gaps[1] < 0] += steps.sum()
    return beside, np.maximum(gaps, 1)


def _patches(beside: np.ndarray, alike: np.ndarray) -> tuple[int, np.ndarray]:
    """Runs along a ray are joined first, which leaves a far smaller graph."""
    run = np.cumsum(~alike[0]) - ~alike[0]
    a, b = run[alike[1]], run[beside[1, alike[1]]]
    new = (np.diff(a, prepend=-1) != 0) | (np.diff(b, prepend=-1) != 0)
    graph = sparse.coo_array((np.ones(new.sum(), bool), (a[new], b[new])), shape=(run[-1] + 1,) * 2)
    count, labels = connected_components(graph, directed=False)
    return count, labels.astype(np.int64)[run]


def _merged(votes: _Votes, sizes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each patch's region, and its fold within it. In a round, many pairs merge at once."""
    region, fold = np.arange(sizes.size), np.zeros(sizes.size, np.int64)
    votes = _summed(votes, sizes.size)
    for margin in _MARGINS:
        while (step := _best_borders(votes, sizes, margin)) is not None:
            parent, shift = step
            roots, parent = np.unique(parent, return_inverse=True)
            region, fold = parent[region], fold + shift[region]
            sizes = np.bincount(parent, sizes)
            a, b, folds, weight = votes
            moved = _Votes(parent[a], parent[b], folds + shift[a] - shift[b], weight)
            votes = _summed(moved, roots.size)
    return region, fold


def _summed(votes: _Votes, count: int) -> _Votes:
    """One row for each pair of regions and number of folds, in that order."""
    a, b, folds, weight = (each[votes.a != votes.b] for each in votes)
    folds = np.where(a < b, folds, -folds).clip(-32, 31)
    keys = (np.minimum(a, b) * count + np.maximum(a, b)) * 64 + folds + 32
    keys, rows = np.unique(keys, return_inverse=True)
    return _Votes(
        keys // 64 // count, keys // 64 % count, keys % 64 - 32, np.bincount(rows, weight)
    )


def _best_borders(
    votes: _Votes, sizes: np.ndarray, margin: float
) -> tuple[np.ndarray, np.ndarray] | None:
    """Each region's new owner and the folds that it gains, or None if no border is sure enough."""
    a, b, folds, weight = votes
    pair = np.cumsum(np.diff(a * sizes.size + b, prepend=-1) != 0) - 1
    net = 2 * weight - np.bincount(pair, weight)[pair]
    least = np.maximum(margin, _LEAST_CONTACT * np.sqrt(np.minimum(sizes[a], sizes[b])))
    sure = np.flatnonzero(net > least)
    if not sure.size:
        return None
    sure = sure[np.argsort(net[sure])]
    # The smaller joins the larger, so that there is no cycle, and by its surest border only.
    a, b, folds = a[sure], b[sure], folds[sure]
    a_joins = sizes[a] < sizes[b]
    child, best = np.where(a_joins, a, b), np.full(sizes.size, -1)
    np.maximum.at(best, child, np.arange(sure.size))
    best = best[best >= 0]
    parent, shift = np.arange(sizes.size), np.zeros(sizes.size, np.int64)
    parent[child[best]] = np.where(a_joins, b, a)[best]
    shift[child[best]] = np.where(a_joins, -folds, folds)[best]
    while (parent[parent] != parent).any():
        shift, parent = shift + shift[parent], parent[parent]
    return parent, shift
