"""One field of one sweep. Each ray has its own count of gates, range, scale and missing value."""

import numpy as np

from radview.formats.kit.blob import Blob
from radview.formats.uf.records import Records
from radview.frozen import frozen
from radview.model.cells import Cells, Coding, State

_SHIFTED_BELOW = -16384


@frozen(eq=False)
class FieldRays:
    """The arrays have an element for each ray that has the field."""

    name: str
    dtype: str
    rays: int  # in the sweep
    rows: np.ndarray  # the ray's place in the sweep
    starts: np.ndarray  # of its gates, in words
    counts: np.ndarray
    scales: np.ndarray
    missing: np.ndarray
    is_flagged: np.ndarray
    first_gates: np.ndarray
    steps: np.ndarray

    @classmethod
    def of(
        cls, name: str, records: Records, chosen: np.ndarray, rows: np.ndarray, rays: int
    ) -> "FieldRays":
        """`chosen` are rows of the records' table of fields."""
        fields = records.fields.take(chosen)
        steps = fields["BinSpacing"].astype(float)
        first = 1000.0 * fields["StartRangeKm"] + fields["StartRangeMeters"]
        return cls(
            name,
            records.framing.sign + "i2",
            rays,
            rows,
            records.gates[chosen],
            fields["BinCount"].astype(np.intp),
            fields["ScaleFactor"].astype(np.int16),
            records.mandatory["NoDataValue"][records.owners[chosen]].astype(np.int16),
            (records.velocity_words[chosen] >= 2) & (fields["Flagged"] == b"FL"),
            np.where(first == 0, steps / 2, first),
            steps,
        )

    def grid(self) -> tuple[float, float, int]:
        """First gate, gate length and gates: as fine and as long as any ray's own."""
        step, near = self.steps.min(), (self.first_gates - self.steps / 2)
        far = near + self.counts * self.steps
        return float(near.min() + step / 2), float(step), round((far.max() - near.min()) / step)

    def codes(self, blob: Blob) -> np.ndarray:
        """Each ray's own gates, and the first ray's missing value beyond them."""
        words = np.frombuffer(blob.data(), self.dtype, blob.size // 2)
        codes = np.full((len(self.rows), self.counts.max()), self.missing[0], np.int16)
        for row, start, count in zip(
            codes, self.starts.tolist(), self.counts.tolist(), strict=True
        ):
            row[:count] = words[start : start + count]
        return codes

    def held(self, blob: Blob) -> np.ndarray:
        """The codes that are values."""
        codes = self.codes(blob)
        return np.extract(~self._lacking(codes), codes)

    def is_shifted(self, blob: Blob) -> bool:
        """Some converters take a width's unsigned code for a centred one."""
        return (
            self.name == "SW"
            and (held := self.held(blob)).size > 0
            and bool(held.max() < _SHIFTED_BELOW)
        )

    def cells(self, blob: Blob) -> Cells:
        codes, shift = self.codes(blob), 32768 * self.is_shifted(blob)
        if _is_constant(self.scales) and _is_constant(self.missing) and not self.is_flagged.any():
            gain, special = 1 / int(self.scales[0]), {int(self.missing[0]): State.NO_DATA}
            cells = Cells(codes, Coding.linear(np.int16, gain, shift * gain, special))
        else:
            values = (codes + float(shift)) / self.scales[:, None]
            cells = Cells.from_floats(np.where(self._lacking(codes), np.nan, values))
        is_aligned = _is_constant(self.steps) and _is_constant(self.first_gates)
        return cells if is_aligned and len(self.rows) == self.rays else cells.pick(self._index())

    def _lacking(self, codes: np.ndarray) -> np.ndarray:
        lacking: np.ndarray = (codes == self.missing[:, None]) | (
            np.arange(codes.shape[1]) >= self.counts[:, None]
        )
        lacking[self.is_flagged] |= codes[self.is_flagged] % 2 == 0
        return lacking

    def _index(self) -> np.ndarray:
        """For each gate of the sweep, the stored gate that covers its centre, or -1."""
        first, step, gates = self.grid()
        ranges = first + step * np.arange(gates)
        own = np.floor((ranges - self.first_gates[:, None]) / self.steps[:, None] + 0.5)
        stored = own + self.counts.max() * np.arange(len(self.rows))[:, None]
        index = np.full((self.rays, gates), -1)
        index[self.rows] = np.where((own >= 0) & (own < self.counts[:, None]), stored, -1)
        return index


def _is_constant(values: np.ndarray) -> bool:
    return bool((values == values[0]).all())
