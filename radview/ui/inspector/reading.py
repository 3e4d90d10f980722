"""Everything that the inspector needs from a file, gathered in one go on a worker."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import cast

from radview.errors import FileError
from radview.frozen import frozen
from radview.i18n import current_language
from radview.model.dataset import Dataset, Source
from radview.model.header import DamagedFileError, Node
from radview.phrasebook import COVERED_FORMATS, retell_meaning, retell_message
from radview.ui.inspector.outline import (
    Budget,
    Key,
    OutlineRow,
    Search,
    ancestors,
    first_broken,
    key_of,
    open_at_first,
    outline,
    preload,
)

Subject = Dataset | DamagedFileError


@frozen
class Header:
    subject: Subject
    root: OutlineRow
    source: Source | None
    size: int
    fault: FileError | None


@frozen
class HeaderState:
    header: Header
    search: Search | None
    opened: dict[Key, bool]  # rows to show open, of which the user has said nothing
    target: Key | None  # the row to go to

    @property
    def root(self) -> OutlineRow:
        return self.search.root if self.search else self.header.root


def read(
    subject: Subject,
    earlier: Header | None,
    query: str,
    is_open: Mapping[Key, bool],
    target: Key | str | None,
    budget: Budget,
) -> HeaderState:
    """A target may also be the name of a top-level entry."""
    if earlier and earlier.subject is subject:
        header = earlier
    else:
        header = _header(subject)
        if header.fault and not query:
            target = first_broken(header.root)
    if isinstance(target, str):
        target = key_of(header.root, target)
    opened = {key: True for key in open_at_first(header.root) if key not in is_open}
    if not query:
        opened |= dict.fromkeys(ancestors(target or ()), True)
    search = Search(header.root, query, budget) if query else None
    reading = HeaderState(header, search, opened, target)
    preload(reading.root, {**is_open, **opened})
    return reading


def _header(subject: Subject) -> Header:
    fault: FileError | None = subject if isinstance(subject, DamagedFileError) else None
    source = cast(Source | None, subject.source)
    nodes: Sequence[Node]
    try:
        nodes = subject.header()
    except FileError as error:
        fault, nodes = error, error.header() if isinstance(error, DamagedFileError) else ()
    try:
        size = source.size if source else 0
    except FileError:
        source, size = None, 0
    if current_language() != "en":
        is_covered = subject.format.startswith(COVERED_FORMATS)
        nodes = _retold(nodes, retell_meaning if is_covered else str)
    return Header(subject, outline(nodes), source, size, fault)


def _retold(nodes: Sequence[Node], retell: Callable[[str], str]) -> list[Node]:
    """In the user's language, so that searching and copying go by the words on screen."""

    def one(node: Node) -> Node:
        def inner() -> list[Node]:
            return _retold(node.children(), retell)

        meaning = (retell_message if node.broken else retell)(node.meaning)
        return replace(node, meaning=meaning, content=inner if node.is_deferred else inner())

    return list(map(one, nodes))
