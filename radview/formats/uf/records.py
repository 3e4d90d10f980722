"""Finding the records of a Universal Format file, and reading all their headers as arrays."""

import struct
from typing import Any

import numpy as np

from radview.formats.kit.blob import Blob, Buffer
from radview.formats.kit.layout import Item, Layout, Order
from radview.formats.kit.limits import check_count
from radview.formats.uf import tables
from radview.frozen import frozen
from radview.model.header import DamagedFileError, Node

MANDATORY_WORDS, FIELD_WORDS = 45, 19
_MAX_RECORDS, _MAX_FIELD_HEADERS = 500_000, 4_000_000


@frozen
class RecordFraming:
    marker: int  # the bytes that Fortran puts before and after each record
    order: Order

    @classmethod
    def of(cls, head: Buffer) -> "RecordFraming | None":
        orders: tuple[Order, ...] = ("big", "little")
        for marker in (4, 2, 0):
            if head[marker : marker + 2] == b"UF" and len(head) >= marker + 6:
                for framing in (cls(marker, order) for order in orders):
                    words, second = struct.unpack_from(framing.sign + "HH", head, marker + 2)
                    if MANDATORY_WORDS <= second < min(words, 256):
                        return framing
        return None

    @property
    def sign(self) -> str:
        return ">" if self.order == "big" else "<"

    def layout(self, items: tuple[Item, ...]) -> Layout:
        return Layout(self.order, *items, encoding="latin-1")

    def table(self, data: Buffer, items: tuple[Item, ...], starts: np.ndarray) -> np.ndarray:
        """A row for each header that starts at one of these words, with a column for each item."""
        columns = [
            (each.name, self.sign + each.type.replace("t", "S"))
            for each in items
            if isinstance(each.type, str)
        ]
        dtype, words = np.dtype(columns), np.frombuffer(data, np.uint16, len(data) // 2)
        rows: np.ndarray = words.take(starts[:, None] + np.arange(dtype.itemsize // 2), mode="clip")
        return rows.view(dtype)[:, 0]


class Records:
    """Positions are in words from the start of the file."""

    def __init__(self, blob: Blob, framing: RecordFraming) -> None:
        self._blob, self.framing, data = blob, framing, blob.data()
        self.starts, self.is_torn = self._find(data)
        self.mandatory = framing.table(data, tables.MANDATORY, self.starts)
        ends = self.starts + self.mandatory["RecordSize"]
        index = self.starts + self.mandatory["DataHeaderPosition"] - 1
        self.data = framing.table(data, tables.DATA, index)
        counts = self.data["FieldsThisRecord"].astype(np.intp)
        self._check(np.arange(len(ends)), index, index + 3 + 2 * counts, ends, "list of fields")
        check_count(blob.label, int(counts.sum()), _MAX_FIELD_HEADERS, "field headers")

        # From here on there is a row for each field of each record.
        self.owners = owners = np.repeat(np.arange(len(ends)), counts)
        places = np.arange(len(owners)) - (counts.cumsum() - counts)[owners]
        entries = framing.table(data, tables.ENTRY, index[owners] + 3 + 2 * places)
        self.names = entries["DataType"]
        headers = self.starts[owners] + entries["FieldHeaderPosition"] - 1
        self._check(owners, headers, headers + FIELD_WORDS, ends, "field header")
        self.fields = framing.table(data, tables.FIELD + tables.VELOCITY, headers)
        self.gates = self.starts[owners] + self.fields["DataPosition"] - 1
        self._check(owners, self.gates, self.gates + self.fields["BinCount"], ends, "field")
        self.velocity_words = np.where(
            self.names.astype("S1") == b"V", self.gates - headers - FIELD_WORDS, 0
        )

    def _find(self, data: Buffer) -> tuple[np.ndarray, bool]:
        """The whole records, and whether anything but padding follows them."""
        marker, starts = self.framing.marker, list[int]()
        position, read = marker, struct.Struct(self.framing.sign + "2sH").unpack_from
        while position + 4 <= len(data) and len(starts) <= _MAX_RECORDS:
            signature, words = read(data, position)
            if signature != b"UF" or words < MANDATORY_WORDS or position + 2 * words > len(data):
                break
            starts.append(position // 2)
            position += 2 * words + 2 * marker
        check_count(self._blob.label, len(starts), _MAX_RECORDS, "records")
        if not starts:
            cause = "is cut short in its first ray"
            raise DamagedFileError(self._blob.label, cause, offset=self._blob.size)
        return np.array(starts), bool(np.frombuffer(data, np.uint8)[position - marker :].any())

    def _check(
        self, owners: np.ndarray, first: np.ndarray, last: np.ndarray, ends: np.ndarray, what: str
    ) -> None:
        is_outside = (first < self.starts[owners] + MANDATORY_WORDS) | (last > ends[owners])
        if (wrong := owners[is_outside & (last > first)]).size:
            start = int(self.starts[wrong[0]])
            cause = f"a {what} lies outside record {wrong[0] + 1}"
            parsed = record_nodes(self._blob, self.framing, start)
            raise DamagedFileError(self._blob.label, cause, parsed, 2 * start)

    def rays(self) -> np.ndarray:
        """The ray that each record belongs to."""
        before, after = self.mandatory[:-1], self.mandatory[1:]
        is_next_part = after["RecordInRay"] > before["RecordInRay"]
        same = [after[n] == before[n] for n in ("RecordInRay", "RayNumber", "Azimuth", "Elevation")]
        continues = (self.data["RecordsThisRay"][1:] > 1) & (is_next_part | np.all(same, axis=0))
        return np.concatenate(([0], np.cumsum(~continues)))


def record_nodes(blob: Blob, framing: RecordFraming, start: int) -> list[Node]:
    """The headers of the record that starts at this word."""
    base, mandatory = 2 * start, framing.layout(tables.MANDATORY)
    header = mandatory.parse(blob.read(base, mandatory.size))
    record = blob.read(base, 2 * header["RecordSize"])

    def group(name: str, items: tuple[Item, ...], word: int) -> Node:
        return framing.layout(items).group(name, record, 2 * word - 2, base)

    def parse(items: tuple[Item, ...], word: int) -> dict[str, Any]:
        return framing.layout(items).parse(record, 2 * word - 2)

    nodes, index = [group("mandatory header", tables.MANDATORY, 1)], header["DataHeaderPosition"]
    if MANDATORY_WORDS < header["OptionalHeaderPosition"] < header["LocalUseHeaderPosition"]:
        nodes.append(group("optional header", tables.OPTIONAL, header["OptionalHeaderPosition"]))
    nodes.append(group("data header", tables.DATA, index))
    for n in range(min(parse(tables.DATA, index).get("FieldsThisRecord", 0), 256)):
        if len(entry := parse(tables.ENTRY, index + 3 + 2 * n)) == len(tables.ENTRY):
            name, word = entry["DataType"], entry["FieldHeaderPosition"]
            room = max(parse(tables.FIELD, word).get("DataPosition", 0) - word - FIELD_WORDS, 0)
            extra = tables.VELOCITY if name[:1] == "V" else tables.POWER if name == "DM" else ()
            nodes.append(group(f"field {name}", tables.FIELD + extra[:room], word))
    return nodes
