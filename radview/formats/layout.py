"""Binary headers, declared once as a table that drives both parsing and the inspector."""

import struct
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal

from radview.formats.blob import Buffer
from radview.model.header import Node

Order = Literal["little", "big"]


@dataclass(frozen=True)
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
        self.size = 0
        for item in items:
            self.offsets[item.name] = self.size
            self._placed.append((item, self.size))
            self.size += item.width * item.count

    def parse(self, data: Buffer, offset: int = 0) -> dict[str, Any]:
        """Raw values by name. Items that the data does not hold whole are left out."""
        return {item.name: self._value(item, data, at) for item, at in self._whole(data, offset)}

    def nodes(self, data: Buffer, offset: int = 0, base: int = 0) -> list[Node]:
        """The same items, explained. `base` is where `data` starts in the file."""
        return [self._node(item, data, at, base) for item, at in self._whole(data, offset)]

    def group(
        self, name: str, data: Buffer, offset: int = 0, base: int = 0, meaning: str = ""
    ) -> Node:
        return Node(name, "", meaning, base + offset, self.size, self.nodes(data, offset, base))

    def _whole(self, data: Buffer, offset: int) -> Iterator[tuple[Item, int]]:
        for item, start in self._placed:
            if offset + start + item.width * item.count <= len(data):
                yield item, offset + start

    def _value(self, item: Item, data: Buffer, at: int) -> Any:
        if item.count == 1:
            return self._single(item, data, at)
        return [self._single(item, data, at + n * item.width) for n in range(item.count)]

    def _single(self, item: Item, data: Buffer, at: int) -> Any:
        if isinstance(item.type, Layout):
            return item.type.parse(data, at)
        raw = bytes(data[at : at + item.width])
        if item.type[0] == "t":
            return raw.partition(b"\0")[0].decode(self.encoding, "replace").strip()
        return raw if item.type[0] == "x" else decode_number(item.type[0], raw, self.order)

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
        value = self._single(item, data, at)
        inner = item.type.nodes(data, at, base) if isinstance(item.type, Layout) else []
        meaning = item.interpret(value)
        return Node(name, _spell(value), meaning, base + at, item.width, inner, item.assumed)


def decode_number(letter: str, raw: bytes, order: Order) -> int | float:
    if letter == "f":
        code = ("<" if order == "little" else ">") + ("f" if len(raw) == 4 else "d")
        return struct.unpack(code, raw)[0]
    number = int.from_bytes(raw, order, signed=letter == "i")
    if letter in "ui":
        return number
    negative, magnitude = divmod(number, 1 << (8 * len(raw) - 1))
    if letter == "b":
        exponent, fraction = divmod(magnitude, 1 << 24)
        return (-1) ** negative * fraction / 2**24 * 16.0 ** (exponent - 64)
    return -magnitude if negative else magnitude


def _spell(value: Any) -> str:
    if isinstance(value, dict):
        return " ".join(map(_spell, value.values())).strip()
    return value.hex(" ").upper() if isinstance(value, bytes) else str(value)
