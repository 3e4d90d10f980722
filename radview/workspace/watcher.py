"""Following one folder: which files to read, when, and what became of them."""

import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from radview.errors import FileError, describe_os_error
from radview.formats.format import Settings
from radview.formats.registry import Contents, read_path
from radview.workspace.catalogue import FEED_SPAN, Arrival
from radview.workspace.folder_scan import Changes, FolderScan, Stamp

# A file that has not changed for this long is as whole as it will ever be.
PATIENCE = 20.0
_MAX_BACKLOG = 6000
_BATCH_SECONDS = 0.5


@dataclass(frozen=True)
class Outcome:
    arrival: Arrival  # with no datasets if the file is bad or was deleted
    faults: tuple[FileError, ...] = ()
    backlog: bool = False  # it was there before the watch began


@dataclass
class _Waiting:
    stamp: Stamp
    since: float
    tried: bool = False


@dataclass
class Poll:
    outcomes: list[Outcome] = field(default_factory=list)
    trouble: str = ""  # why the folder cannot be listed
    more: bool = False  # files are ready: poll again at once


class Watcher:
    """Never raises. Slow, so for one background thread."""

    def __init__(
        self, root: Path, patience: float = PATIENCE, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self.root, self._patience, self._clock = root, patience, clock
        self._scan = FolderScan(root)
        self._backlog: deque[tuple[str, Stamp]] | None = None
        self._waiting: dict[str, _Waiting] = {}
        self._has_delivered = False

    def poll(self, settings: Settings) -> Poll:
        try:
            changes = self._scan.scan()
        except OSError as error:
            return Poll(trouble=describe_os_error(error))
        if self._backlog is None:
            self._backlog, changes = _recent_first(changes.changed), Changes({}, [])
        poll = Poll([self._removal(path) for path in changes.removed])
        # A file is read once it has stood still between two polls. Some writers set its full size
        # first, and zeros that are yet to be filled in would pass for data.
        still = [path for path in self._waiting if path not in changes.changed]
        self._waiting |= {p: _Waiting(s, self._clock()) for p, s in changes.changed.items()}
        self._read_waiting(still, settings, poll)
        self._read_backlog(settings, poll)
        return poll

    def _removal(self, path: str) -> Outcome:
        self._waiting.pop(path, None)
        return Outcome(Arrival(Path(path), (), 0, watched=True))

    def _read_waiting(self, paths: list[str], settings: Settings, poll: Poll) -> None:
        deadline = time.monotonic() + _BATCH_SECONDS
        for path in sorted(paths, key=lambda path: (self._waiting[path].stamp, path)):
            if time.monotonic() > deadline:
                poll.more = True
                return
            waiting = self._waiting[path]
            is_final = self._clock() - waiting.since >= self._patience
            if waiting.tried and not is_final:
                continue
            contents, waiting.tried = _attempt(path, settings), True
            if _is_whole(contents) or is_final:
                del self._waiting[path]
                poll.outcomes.append(_outcome(path, contents, time.time_ns()))

    def _read_backlog(self, settings: Settings, poll: Poll) -> None:
        """The newest file is delivered alone, so that it shows before the rest are read."""
        deadline = time.monotonic() + _BATCH_SECONDS
        while self._backlog and time.monotonic() < deadline:
            path, stamp = self._backlog.popleft()
            if path in self._waiting:
                continue
            contents = _attempt(path, settings)
            if not _is_whole(contents):
                self._waiting[path] = _Waiting(stamp, self._clock(), tried=True)
                continue
            order = min(stamp.modified_ns, time.time_ns())
            poll.outcomes.append(_outcome(path, contents, order, backlog=True))
            if not self._has_delivered:
                self._has_delivered = True
                break
        poll.more = poll.more or bool(self._backlog)


def _recent_first(files: dict[str, Stamp]) -> deque[tuple[str, Stamp]]:
    """The last day's files, or the last two dozen if that is more."""
    ordered = sorted(files.items(), key=lambda item: (item[1].modified_ns, item[0]), reverse=True)
    newest = min(ordered[0][1].modified_ns, time.time_ns()) if ordered else 0
    oldest = newest - FEED_SPAN.total_seconds() * 1e9
    recent = [item for item in ordered if item[1].modified_ns >= oldest]
    return deque(recent[:_MAX_BACKLOG] if len(recent) > 24 else ordered[:24])


def _attempt(path: str, settings: Settings) -> Contents:
    try:
        return read_path(Path(path), settings)
    except FileError as fault:
        return Contents(faults=[fault])


def _is_whole(contents: Contents) -> bool:
    return not contents.faults and not any(dataset.incomplete for dataset in contents.datasets)


def _outcome(path: str, contents: Contents, order: int, backlog: bool = False) -> Outcome:
    """A file gone bad takes its old frames with it, since they cannot be read again."""
    arrival = Arrival(Path(path), tuple(contents.datasets), order, watched=True)
    return Outcome(arrival, tuple(contents.faults), backlog)
