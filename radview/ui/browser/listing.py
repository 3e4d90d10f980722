"""What folders hold, and which of it is shown. All of it runs on workers."""

import heapq
import os
import re
import threading
import time
from collections import OrderedDict
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import tzinfo
from operator import attrgetter
from pathlib import Path

from radview.errors import FileError, describe_os_error
from radview.formats.kit.format import Settings, Summary
from radview.formats.registry import summarise
from radview.frozen import frozen
from radview.ui.browser.entry import DIGITS, FileEntry, Stamp
from radview.ui.browser.folding import folded, hints
from radview.ui.browser.pace import paced

REMEMBERED = 50_000
_BATCH_SECONDS = 0.05
_SORTED_AT_ONCE = 4000  # one sort holds the interpreter lock from start to end
_DATES = re.compile(r"\d{6,}")


class Summaries:
    """Products and times, remembered for as long as a file keeps its size and date."""

    def __init__(self, settings: Settings) -> None:
        self.settings = dict(settings)
        self._known: OrderedDict[str, tuple[Stamp, Summary | None]] = OrderedDict()
        self._lock = threading.Lock()

    def recall(self, entry: FileEntry) -> None:
        with self._lock:
            known = self._known.get(entry.path)
        if known and known[0] == entry.stamp:
            entry.summary, entry.examined = known[1], True

    def examine(self, entries: Iterable[FileEntry]) -> None:
        """Read as many as fit in a moment, so that the caller can change its mind."""
        deadline = time.monotonic() + _BATCH_SECONDS
        for entry in paced(entries):
            try:
                entry.summary = summarise(Path(entry.path), self.settings)
            finally:
                entry.examined = True
            self._remember(entry)
            if time.monotonic() > deadline:
                break

    def _remember(self, entry: FileEntry) -> None:
        with self._lock:
            self._known[entry.path] = entry.stamp, entry.summary
            if len(self._known) > REMEMBERED:
                self._known.popitem(last=False)


@frozen
class Criteria:
    terms: tuple[str, ...]  # case-folded; all must occur
    radar_only: bool
    zone: tzinfo | None
    expanded: frozenset[str]

    def admit(self, entry: FileEntry) -> bool:
        if self.radar_only and entry.examined and entry.summary is None:
            return False
        if not self.terms or entry.path in self.expanded:
            return True
        return all(map(entry.words(self.zone).__contains__, self.terms))


@dataclass
class Arrangement:
    """The tree, flattened into rows."""

    rows: list[FileEntry] = field(default_factory=list)
    row_of: dict[str, int] = field(default_factory=dict)
    expanded: frozenset[str] = frozenset()
    folders: set[str] = field(default_factory=set)  # those that were listed
    series_of: dict[str, str] = field(default_factory=dict)  # the row that a file is folded under
    hints: dict[str, str] = field(default_factory=dict)  # words that tell equal titles apart
    unexamined: list[FileEntry] = field(default_factory=list)  # shown or not
    files: int = 0
    files_shown: int = 0
    faults: dict[str, str] = field(default_factory=dict)  # why a folder cannot be listed

    def row_for(self, path: str) -> int | None:
        """Its own row, or else that of the series which it is folded into."""
        return self.row_of.get(path, self.row_of.get(self.series_of.get(path, "")))


class Tree:
    """One folder and those opened beneath it. For one thread at a time."""

    def __init__(self, root: Path, summaries: Summaries) -> None:
        self.root, self.summaries = root, summaries
        self.abandoned = False  # set from any thread, to cut a long listing short
        self._listings: dict[str, list[FileEntry]] = {}
        self._faults: dict[str, str] = {}

    def arrange(self, criteria: Criteria, afresh: bool) -> Arrangement:
        result = Arrangement(expanded=criteria.expanded)
        self._add_folder(str(self.root), 0, criteria, afresh, result)
        for closed in self._listings.keys() - result.folders:
            del self._listings[closed]
        result.faults = dict(self._faults)
        return result

    def _add_folder(
        self, folder: str, depth: int, criteria: Criteria, afresh: bool, result: Arrangement
    ) -> None:
        """A search shows the files that it finds, so nothing is folded then."""
        if afresh or folder not in self._listings:
            self._relist(folder, depth)
        result.folders.add(folder)
        entries = self._listings[folder]
        admitted = list(filter(criteria.admit, paced(entries)))
        result.files += sum(not entry.is_folder for entry in paced(entries))
        result.files_shown += sum(not entry.is_folder for entry in paced(admitted))
        result.unexamined += (entry for entry in paced(entries) if entry.awaits_summary)
        rows = admitted if criteria.terms else folded(admitted)
        result.hints.update(hints(rows))
        for row in paced(rows):
            is_open = row.path in criteria.expanded
            for shown in paced((row, *row.members)) if is_open else (row,):
                result.row_of[shown.path] = len(result.rows)
                result.rows.append(shown)
            if row.members:
                result.series_of.update((each.path, row.path) for each in paced(row.members))
            elif row.is_folder and is_open:
                self._add_folder(row.path, depth + 1, criteria, afresh, result)

    def _relist(self, folder: str, depth: int) -> None:
        earlier = {entry.name: entry for entry in self._listings.get(folder, ())}
        try:
            self._listings[folder] = _in_order(list(self._scan(folder, depth, earlier)))
            self._faults.pop(folder, None)
        except OSError as error:
            self._listings[folder] = []
            self._faults[folder] = str(FileError(folder, describe_os_error(error)))

    def _scan(
        self, folder: str, depth: int, earlier: Mapping[str, FileEntry]
    ) -> Iterator[FileEntry]:
        with os.scandir(folder) as items:
            for item in paced(items):
                if self.abandoned:
                    return
                if not item.name.startswith("."):
                    with suppress(OSError):  # gone since it was listed, or a dangling link
                        yield self._entry(item, depth, earlier.get(item.name))

    def _entry(self, item: os.DirEntry[str], depth: int, earlier: FileEntry | None) -> FileEntry:
        is_folder = item.is_dir()
        stamp = (-1, 0) if is_folder else (item.stat().st_size, item.stat().st_mtime_ns)
        if earlier and earlier.stamp == stamp:
            return earlier
        # Folders first, and 9 before 10.
        padded = DIGITS.sub(lambda digits: digits[0].zfill(14), item.name.casefold())
        entry = FileEntry(
            item.path, item.name, depth, is_folder, stamp, f"{not is_folder:d}{padded}"
        )
        entry.pattern, (undated, dates) = DIGITS.sub("0", item.name), _DATES.subn("0", item.name)
        entry.undated = undated if dates else entry.pattern
        self.summaries.recall(entry)
        return entry


def _in_order(entries: list[FileEntry]) -> list[FileEntry]:
    key, starts = attrgetter("order"), range(0, len(entries), _SORTED_AT_ONCE)
    runs = [sorted(entries[start : start + _SORTED_AT_ONCE], key=key) for start in paced(starts)]
    return list(paced(heapq.merge(*runs, key=key)))
