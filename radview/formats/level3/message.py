"""Finding a product's message behind headings and compression, and explaining its headers."""

import re
from datetime import datetime, timedelta
from functools import cached_property
from typing import Any

from radview.formats.kit.blob import Blob, Buffer
from radview.formats.kit.limits import check_count
from radview.formats.kit.packing.inflate import MAGIC, Codec, inflate, inflate_head
from radview.formats.kit.volumes import Radar
from radview.formats.level3 import layouts
from radview.formats.level3.layouts import MESSAGE_HEADER, time_of
from radview.formats.level3.products import PRODUCT_TYPES
from radview.frozen import frozen
from radview.model.header import Node
from radview.model.memo import MEMO

HEADERS_SIZE = 120
THRESHOLDS = slice(60, 92)
_MAX_BYTES = 2**26  # the largest real product unpacks to under 2 MiB
_FOOT = 0.3048
_LONGEST_VOLUME = timedelta(minutes=15)
_ZLIB = b"\x78"
# WMO's line, then AWIPS's, which ends with the radar's three letters.
_HEADING = re.compile(
    rb"(?:SD|NX)[A-Z]{2}\d\d \w{4} \d{6}[ A-Z]{0,5}\r{0,2}\n\w{3}(\w{3}) {0,3}\r{0,2}\n"
)
_HEADING_ROOM = 160


def _heading(data: Buffer, start: int = 0) -> re.Match[bytes] | None:
    return _HEADING.search(bytes(data[: start + _HEADING_ROOM]), start)


def is_product(head: bytes) -> bool:
    """Without a heading there is no signature: only a divider, a repeated number and a place."""
    if _heading(head):
        return True
    code, block = int.from_bytes(head[:2], "big"), layouts.description(0).parse(head, 18)
    if block.get("product") != code or block["divider"] != -1 or not 16 <= code < 300:
        return False
    return bool(abs(block["latitude"]) <= 90_000 and abs(block["longitude"]) <= 360_000)


class ProductMessage(Blob):
    """The file with its frames and its picture unpacked, which the inspector's offsets refer to."""

    def __init__(self, packed: Blob, head: bytes) -> None:
        self.path, self.name, self.label = packed.path, packed.name, packed.label
        self._packed = packed
        heading = _heading(head)
        self.letters = heading[1].decode() if heading else ""
        self.start = self._frames = heading.end() if heading else 0
        # NOAAPort's frames hold a control block and the heading again, then the message.
        self._is_framed = bool(heading) and head.startswith(_ZLIB, self.start)
        if self._is_framed:
            head = head[: self.start] + inflate_head(self.label, "zlib", head[self.start :], 512)
            self.start = inner.end() if (inner := _heading(head, self.start)) else self.start
        self._head = head[: self.start + HEADERS_SIZE]
        self.headers = self._head[self.start :]

    @cached_property
    def size(self) -> int:
        return len(self.data())

    def data(self) -> Buffer:
        return MEMO.get(self, "data", self._unpack)

    def _unpack(self) -> bytes:
        check_count(self.label, self._packed.size, _MAX_BYTES, "bytes")
        data, picture = bytes(self._packed.data()), self.start + HEADERS_SIZE
        if self._is_framed:
            data = self._inflated(data, "zlib", self._frames)
        if data.startswith(MAGIC["bzip2"], picture):
            data = self._inflated(data, "bzip2", picture)
        return data

    def _inflated(self, data: bytes, codec: Codec, start: int) -> bytes:
        content = inflate(self.label, codec, data[start:]).data
        check_count(self.label, len(content), _MAX_BYTES, "unpacked bytes")
        return data[:start] + content

    @property
    def code(self) -> int:
        return int.from_bytes(self.headers[:2], "big")

    def description(self) -> "Description":
        block = layouts.description(self.code).parse(self.headers, MESSAGE_HEADER.size)
        return Description(MESSAGE_HEADER.parse(self.headers) | block, self.letters)

    def nodes(self) -> list[Node]:
        text = " ".join(re.findall(r"\w{3,}", self._head[: self._frames].decode("ascii", "ignore")))
        heading = Node("heading", text, "WMO and AWIPS lines (报头)", 0, self.start)
        blocks = (
            (MESSAGE_HEADER, "message header", 0, "消息头块"),
            (layouts.description(self.code), "description", MESSAGE_HEADER.size, "产品描述块"),
        )
        groups = [
            layout.group(name, self.headers, at, self.start, term)
            for layout, name, at, term in blocks
        ]
        return [heading, *groups] if self.start else groups


@frozen
class Description:
    """What the two headers say."""

    words: dict[str, Any]
    letters: str  # of the radar, from the heading

    @property
    def is_pup(self) -> bool:
        """Only the place tells. Taiwan, Korea and Okinawa have American radars."""
        lon, lat = self.words.get("longitude", 0) / 1000, self.words.get("latitude", 0) / 1000
        is_offshore = (lon > 124 and lat < 39) or (lon > 120 and lat < 25.5)
        return bool(not self.letters and 73 < lon < 136 and 3 < lat < 54 and not is_offshore)

    @property
    def radar(self) -> Radar:
        words, number = self.words, self.words["source"]
        lon, lat = words["longitude"] / 1000, words["latitude"] / 1000
        if self.is_pup:
            key = name = f"Z{number + 9000 * (number < 1000)}"
        else:
            key, name = f"{lat:.2f},{lon:.2f}", self.letters or f"NEXRAD {number}"
        return Radar(key, name, lon, lat, round(words["height"] * _FOOT, 1))

    @property
    def product(self) -> str:
        """Such as "Z9200 CR 37"."""
        kind = PRODUCT_TYPES.get(code := self.words["code"])
        return f"{self.radar.name} {kind.mnemonic} {code}" if kind else f"{self.radar.name} {code}"

    @property
    def time(self) -> datetime:
        """The volume's, or the end of a rainfall. A PUP's other times may be Beijing's."""
        volume, end = (
            time_of(self.words["volume_day"], self.words["volume_second"]),
            self._at("end"),
        )
        return end if end and not self.is_pup and abs(end - volume) < timedelta(days=2) else volume

    @property
    def delay(self) -> timedelta:
        """From the volume's start to the sweep's, where a newer American build tells."""
        delay = timedelta(seconds=self.words.get("delay", 0) >> 5)
        return delay if not self.is_pup and delay <= _LONGEST_VOLUME else timedelta()

    @property
    def period(self) -> timedelta | None:
        start, end = self._at("start"), self._at("end")
        if start and end and start < end:
            return end - start
        stated = timedelta(minutes=self.words.get("minutes", 0))
        return stated or PRODUCT_TYPES[self.words["code"]].period

    def _at(self, which: str) -> datetime | None:
        day = self.words.get(f"{which}_day")
        return time_of(day, 60 * self.words[f"{which}_minute"]) if day else None
