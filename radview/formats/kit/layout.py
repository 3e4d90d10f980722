"""Binary headers, declared once as a table that drives both parsing and the inspector."""

import struct
from collections.abc import Callable, Iterator, Mapping
from typing import Any, Literal, cast

from radview.formats.kit.blob import Buffer
from radview.frozen import frozen
from radview.model.header import Node

Order = Literal["little", "big"]
Decoder = Callable[[bytes], Any]


@frozen
class Item:
    """One field.

    The type is a letter and a size in bytes: `u` unsigned, `i` two's complement, `m` sign and
    magnitude, `f` IEEE float, `b` IBM float, `t` text, `x` bare bytes. It may also be a `Layout`.
    """

    name: str
    type: "str | Layout"
    meaning: str = ""
    scale: float = 1
    units: str = ""
    explain: Mapping[Any, str] | Callable[[Any], str] | None = None  # a code table, or a function
    count: int = 1  # more than one makes a list
    assumed: bool = False

    @property
    def width(self) -> int:
        return self.type.size if isinstance(self.type, Layout) else int(self.type[1:])

    def interpret(self, value: Any) -> str:
        """The meaning, followed by what this value says."""
        if callable(self.explain):
            said = self.explain(value)
        elif self.explain is not None:
            said = self.explain.get(value, "not in the specification's table")
        elif self.scale != 1 or self.units:
            gap = "" if self.units.startswith("°") else " "
            said = f"{value * self.scale:.10g}{gap}{self.units}".strip()
        else:
            said = ""
        return ": ".join(part for part in (self.meaning, said) if part)


class Layout:
    """Items packed one after another."""

    def __init__(self, order: Order, *items: Item, encoding: str = "ascii") -> None:
        self.order, self.items, self.encoding = order, items, encoding
        self.offsets: dict[str, int] = {}
        self._placed: list[tuple[Item, int]] = []
        self._readers: list[tuple[str, int, int, Decoder]] = []
        self.size = 0
        for item in items:
            self.offsets[item.name] = self.size
            self._placed.append((item, self.size))
            start, self.size = self.size, self.size + item.width * item.count
            self._readers.append((item.name, start, self.size, self._list_decoder(item)))

    def parse(self, data: Buffer, offset: int = 0) -> dict[str, Any]:
        """Raw values by name. Items that the data does not hold whole are left out."""
        raw = bytes(data[offset : offset + self.size]) if offset >= 0 else b""
        held = len(raw)
        return {name: read(raw[at:end]) for name, at, end, read in self._readers if end <= held}

    def nodes(self, data: Buffer, offset: int = 0, base: int = 0) -> list[Node]:
        """The same items, explained. `base` is where `data` starts in the file."""
        return [self._node(item, data, at, base) for item, at in self._whole(data, offset)]

    def group(
        self, name: str, data: Buffer, offset: int = 0, base: int = 0, meaning: str = ""
    ) -> Node:
        return Node(name, "", meaning, base + offset, self.size, self.nodes(data, offset, base))

    def _whole(self, data: Buffer, offset: int) -> Iterator[tuple[Item, int]]:
        for item, start in self._placed:
            if offset >= 0 and offset + start + item.width * item.count <= len(data):
                yield item, offset + start

    def _list_decoder(self, item: Item) -> Decoder:
        decode, width = self._decoder(item), item.width
        if item.count == 1:
            return decode
        return lambda raw: [decode(raw[at : at + width]) for at in range(0, len(raw), width)]

    def _decoder(self, item: Item) -> Decoder:
        """Chosen once for each item, since some files have thousands of headers."""
        if isinstance(item.type, Layout):
            return item.type.parse
        letter, order, encoding = item.type[0], self.order, self.encoding
        if letter == "t":
            return lambda raw: raw.partition(b"\0")[0].decode(encoding, "replace").strip()
        if letter == "u":
            return lambda raw: int.from_bytes(raw, order)
        return bytes if letter == "x" else lambda raw: decode_number(letter, raw, order)

    def _node(self, item: Item, data: Buffer, at: int, base: int) -> Node:
        if item.count == 1:
            return self._entry(item, item.name, data, at, base)
        entries = [
            self._entry(item, f"{item.name}[{n}]", data, at + n * item.width, base)
            for n in range(item.count)
        ]
        raw = " ".join(entry.raw for entry in entries)
        size = item.width * item.count
        return Node(item.name, raw, item.meaning, base + at, size, entries, item.assumed)

    def _entry(self, item: Item, name: str, data: Buffer, at: int, base: int) -> Node:
        value = self._decoder(item)(bytes(data[at : at + item.width]))
        inner = item.type.nodes(data, at, base) if isinstance(item.type, Layout) else []
        meaning = item.interpret(value)
        return Node(name, _spell(value), meaning, base + at, item.width, inner, item.assumed)


def decode_number(letter: str, raw: bytes, order: Order) -> int | float:
    if letter == "f":
        code = ("<" if order == "little" else ">") + ("f" if len(raw) == 4 else "d")
        return cast(int | float, struct.unpack(code, raw)[0])
    number = int.from_bytes(raw, order, signed=letter == "i")
    if letter in "ui":
        return number
    negative, magnitude = divmod(number, 1 << (8 * len(raw) - 1))
    if letter == "b":
        exponent, fraction = divmod(magnitude, 1 << 24)
        return cast(int | float, (-1) ** negative * fraction / 2**24 * 16.0 ** (exponent - 64))
    return -magnitude if negative else magnitude


def _spell(value: Any) -> str:
    if isinstance(value, dict):
        return " ".join(map(_spell, value.values())).strip()
    return value.hex(" ").upper() if isinstance(value, bytes) else str(value)
