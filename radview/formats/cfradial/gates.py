"""Where each gate of a sweep is stored, and how far out it lies."""

from dataclasses import replace

import numpy as np

from radview.errors import FileError
from radview.formats.cfradial.coordinates import Coordinates, median
from radview.formats.kit import volumes
from radview.formats.kit.scaling import Scaled, shortest
from radview.frozen import frozen
from radview.model.cells import Cells


@frozen
class SweepGates:
    """The gates of one sweep. The arrays have an element for each of its rays."""

    first: float  # metres to the centre of gate 0
    length: float
    count: int
    rays: np.ndarray  # their rows in a field, rising
    counts: np.ndarray
    points: np.ndarray  # where each starts along `n_points`
    # Each ray's own first gate and gate length, as columns, if the rays differ in them.
    spacings: tuple[np.ndarray, np.ndarray] | None = None

    def rows(self, is_ragged: bool) -> slice:
        """The stretch of a field's first axis that holds the sweep."""
        if is_ragged:
            held = self.points[self.counts > 0]
            return slice(int(held.min()), int((self.points + self.counts).max()))
        return slice(int(self.rays[0]), int(self.rays[-1]) + 1)

    def cells(self, scaled: Scaled) -> Cells:
        """From what the file holds of `rows`. Whatever it lacks is no data."""
        stored = scaled.stored
        if stored.shape == (self.rays.size, self.count) and self._is_regular:
            return scaled.cells()
        if stored.ndim == 1:
            starts, counts = self.points - self.rows(is_ragged=True).start, self.counts
        else:
            width = stored.shape[1]
            starts, counts = (self.rays - self.rays[0]) * width, np.minimum(self.counts, width)
        gate = np.arange(self.count)
        if self.spacings:
            firsts, lengths = self.spacings
            gate = np.rint((self.first + self.length * gate - firsts) / lengths).astype(int)
        index = starts[:, None] + gate
        index[(gate < 0) | (gate >= counts[:, None]) | (index >= stored.size)] = -1
        return (scaled if stored.size else replace(scaled, stored=np.zeros(1))).cells().pick(index)

    @property
    def _is_regular(self) -> bool:
        is_unbroken = self.rays[-1] - self.rays[0] < self.rays.size
        return bool(is_unbroken and self.spacings is None and self.counts.min() == self.count)


class GateTable:
    """What a file, or a sweep's group, says of the gates of all its rays."""

    def __init__(self, group: Coordinates, rays: int) -> None:
        self._label = group.label
        # A row for each listed sweep, or one for all.
        self._ranges = np.atleast_2d(group.numbers("range", "m"))
        self.width = self._ranges.shape[-1]
        self._firsts = group.each("ray_start_range", rays, "m")
        self._lengths = group.each("ray_gate_spacing", rays, "m")
        counts, points = group.each("ray_n_gates", rays), group.each("ray_start_index", rays)
        if np.isnan(counts).all():
            counts = np.full(rays, self.width)
        counts = np.nan_to_num(counts).clip(0, 2**31)
        if np.isnan(points).all():
            points = np.cumsum(counts) - counts
        is_stored = (points >= 0) & (points < 2**53)
        self._points = np.where(is_stored, points, 0).astype(int)
        self._counts = np.where(is_stored, counts, 0).clip(max=self.width).astype(int)

    def of_sweep(self, rays: np.ndarray, listed: int) -> SweepGates | None:
        """`listed` is the sweep's place in the file's list. None if its rays have no gates."""
        counts = self._counts[rays]
        if not (count := int(counts.max())):
            return None
        first, length = self._spacing(self._ranges[min(listed, len(self._ranges) - 1)])
        gates = SweepGates(first, length, count, rays, counts, self._points[rays])
        gates = _with_own_spacing(gates, self._firsts[rays], self._lengths[rays])
        volumes.check_size(self._label, rays.size, gates.count)
        return replace(gates, first=shortest(gates.first), length=shortest(gates.length))

    def _spacing(self, ranges: np.ndarray) -> tuple[float, float]:
        gate = np.flatnonzero(np.isfinite(ranges))
        if not gate.size:
            raise FileError(self._label, "does not give the range of its gates")
        known = ranges[gate]
        length = np.ptp(known) / np.ptp(gate) if gate.size > 1 else 2 * known[0]
        first = known[0] - length * gate[0]
        if not np.abs(known - first - length * gate).max() <= length / 4:
            raise FileError(self._label, "has unevenly spaced gates, which radview cannot place")
        return float(first), float(length)


def _with_own_spacing(gates: SweepGates, firsts: np.ndarray, lengths: np.ndarray) -> SweepGates:
    """One range coordinate serves a whole CfRadial 1 file; rays that differ from it say so."""
    is_stated = np.isfinite(firsts) & (lengths > 1)
    first, length = median(firsts[is_stated]), median(lengths[is_stated])
    if first is None or length is None:
        return gates
    firsts, lengths = np.where(is_stated, firsts, first), np.where(is_stated, lengths, length)
    if np.ptp(firsts) + np.ptp(lengths) * gates.count > length / 2:
        finest = float(lengths.min())
        nearest = float((firsts - lengths / 2).min()) + finest / 2
        farthest = float((firsts + lengths * (gates.counts - 0.5)).max())
        count = max(1, round((farthest - nearest) / finest + 0.5))
        spacings = firsts[:, None], lengths[:, None]
        return replace(gates, first=nearest, length=finest, count=count, spacings=spacings)
    # Half a gate is no difference: some writers give the near edge there, not the centre.
    is_shifted = abs(first - gates.first) > 0.75 * gates.length
    if is_shifted or abs(length - gates.length) > 0.01 * gates.length:
        return replace(gates, first=first, length=length)
    return gates
