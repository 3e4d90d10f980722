"""How two headers differ."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from radview.frozen import frozen
from radview.model.dataset import Dataset
from radview.model.header import Node

MAX_DIFFERENCES = 500
_MAX_LOADS = 2000  # of deferred groups, each of which reads both files
_LONGEST_DEFERRED_LIST = 100
_MOST_PARTS = 8  # of an entry that is read as one value, such as a time


@frozen
class Difference:
    path: tuple[str, ...]  # the names down to the entry, and its own
    first: Node | None  # None where that file has no such entry
    second: Node | None


@dataclass
class Comparison:
    differences: list[Difference] = field(default_factory=list)
    same: int = 0  # entries that agree
    skipped: int = 0  # entries and whole groups that were not looked at
    _loads: int = 0

    @classmethod
    def of(cls, first: Sequence[Node], second: Sequence[Node]) -> "Comparison":
        """Entries are paired by name, wherever they lie. May read the files."""
        comparison = cls()
        comparison._lists((), first, second)
        return comparison

    @classmethod
    def between(cls, first: Dataset, second: Dataset) -> "Comparison":
        """The files of an archive, or of a volume that comes in pieces, are paired in order."""
        if len(first.files) == len(second.files) == 1:
            return cls.of(first.files[0].header(), second.files[0].header())
        ours, theirs = (
            [Node(f"file {n}", content=part.header) for n, part in enumerate(each.files, 1)]
            for each in (first, second)
        )
        return cls.of(ours, theirs)

    def _lists(self, above: tuple[str, ...], first: Sequence[Node], second: Sequence[Node]) -> None:
        ours, theirs = _by_name(first), _by_name(second)
        for key in ours | theirs:
            if len(self.differences) >= MAX_DIFFERENCES:
                self.skipped += 1
            else:
                self._pair((*above, key[0]), ours.get(key), theirs.get(key))

    def _pair(self, path: tuple[str, ...], first: Node | None, second: Node | None) -> None:
        found = len(self.differences)
        differs = _said(first) != _said(second)
        is_group = first and second and (first.is_group or second.is_group)
        if first and second and is_group and not (differs and _is_one_value(first)):
            self._groups(path, first, second)
        elif not differs:
            self.same += 1
        # A group's own words sum up its entries, so they are news only if none of those is.
        if differs and len(self.differences) == found:
            self.differences.append(Difference(path, first, second))

    def _groups(self, path: tuple[str, ...], first: Node, second: Node) -> None:
        self._loads += first.is_deferred
        if first.is_deferred and self._loads > _MAX_LOADS:
            self.skipped += 1
            return
        ours, theirs = first.children(), second.children()
        longest = max(ours, theirs, key=len)
        # Every radial differs in time and angle, which would bury all else.
        if first.is_deferred and len(longest) > _LONGEST_DEFERRED_LIST and longest[0].is_group:
            self.skipped += len(longest) - 1
            ours, theirs = ours[:1], theirs[:1]
        self._lists(path, ours, theirs)


def _said(node: Node | None) -> tuple[str, str] | None:
    return (node.raw, node.meaning) if node else None


def _is_one_value(node: Node) -> bool:
    if node.is_deferred or not node.raw:
        return False
    parts = node.children()
    return len(parts) <= _MOST_PARTS and not any(part.is_group for part in parts)


def _by_name(nodes: Sequence[Node]) -> dict[tuple[str, int], Node]:
    """With each one's number among its namesakes."""
    seen: Counter[str] = Counter()
    named = {}
    for node in nodes:
        named[node.name, seen[node.name]] = node
        seen[node.name] += 1
    return named
