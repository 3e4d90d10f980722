"""Following one folder: which files to read, when, and what became of them."""

import time
from collections.abc import Callable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from dataclasses import dataclass, field
from pathlib import Path
from threading import Thread

from radview.diagnostics import plain_cause
from radview.errors import FileError, describe_os_error
from radview.formats.kit.format import Settings
from radview.formats.registry import Contents, read_path
from radview.frozen import frozen
from radview.workspace.files.catalogue import WATCHED_SPAN, Arrival
from radview.workspace.live.folder_scan import Changes, FolderScan, Stamp

# A file that has not changed for this long is as whole as it will ever be.
PATIENCE = 20.0
# The share of that for which a file must stand still before it is first read.
_REST = 1 / 40
_MAX_BACKLOG = 6000
_FEW = 24
_BATCH_SECONDS = 0.5
_SLOW_SECONDS, _MOST_SLOW = 1.5, 4
_HUNG_SECONDS = 60.0


@frozen
class FileChange:
    arrival: Arrival  # with no datasets if the file is bad or was deleted
    faults: tuple[FileError, ...] = ()
    backlog: bool = False  # it was there before the watch began
    stamp: Stamp | None = None  # None if it was deleted

    @property
    def edition(self) -> str:
        """The same after a restart, and another once the file is written again."""
        return " ".join(map(str, (self.arrival.path, *(self.stamp or ()))))


@dataclass
class _Waiting:
    order: int
    stamp: Stamp
    since: float
    tried: bool = False
    told: bool = False  # that its reading hangs
    backlog: bool = False


@dataclass
class Poll:
    outcomes: list[FileChange] = field(default_factory=list)
    trouble: str = ""  # why the folder cannot be listed
    more: bool = False  # files are ready: poll again at once
    listing_seconds: float = 0.0  # what it cost to find that nothing was new


class _Reader:
    """Reads on other threads, so that a file which is slow holds up no other."""

    def __init__(self) -> None:
        self.slow: dict[str, tuple[Future[Contents], float]] = {}  # and when each began

    def read(self, path: str, settings: Settings) -> Contents | None:
        """None while the file is still being read: ask again later."""
        if path not in self.slow:
            running = [f for p, (f, _) in self.slow.items() if not (f.done() or self.hangs(p))]
            if len(running) >= _MOST_SLOW:
                wait(running, _HUNG_SECONDS, FIRST_COMPLETED)
            future: Future[Contents] = Future()
            # Not an executor's thread, with which a hung share would keep radview from ending.
            Thread(target=lambda: future.set_result(_attempt(path, settings)), daemon=True).start()
            self.slow[path] = future, time.monotonic()
            wait([future], _SLOW_SECONDS)
        return self.slow.pop(path)[0].result() if self.slow[path][0].done() else None

    def hangs(self, path: str) -> bool:
        """It may never end, so it keeps no other waiting."""
        return time.monotonic() - self.slow[path][1] >= _HUNG_SECONDS


class Watcher:
    """Never raises. Slow, so for one background thread."""

    def __init__(
        self, root: Path, patience: float = PATIENCE, clock: Callable[[], float] = time.monotonic
    ) -> None:
        self.root, self._patience, self._clock = root, patience, clock
        self._scan = FolderScan(root)
        self._backlog: dict[str, Stamp] | None = None  # the newest last
        self._waiting: dict[str, _Waiting] = {}
        self._reader = _Reader()
        self._has_delivered = False
        self._started_ns = self._order = time.time_ns()

    def poll(self, settings: Settings) -> Poll:
        start = self._clock()
        try:
            changes = self._scan.scan()
        except OSError as error:
            return Poll(trouble=describe_os_error(error))
        listing = self._clock() - start
        if self._backlog is None:
            self._backlog, changes = _recent(changes.changed), Changes({}, [])
        for path in (*changes.changed, *changes.removed):
            self._backlog.pop(path, None)
            self._waiting.pop(path, None)
            self._reader.slow.pop(path, None)
        # A file is read once it has stood still between two polls. Some writers set its full size
        # first, and zeros that are yet to be filled in would pass for data.
        poll = Poll([FileChange(Arrival(Path(path), (), 0, True)) for path in changes.removed])
        # A file that has just been noticed is looked at again soon, however slow the share.
        poll.listing_seconds = 0.0 if changes.changed else listing
        self._read_waiting(settings, poll)
        self._notice(changes.changed)
        self._read_backlog(settings, poll)
        poll.outcomes.sort(key=lambda outcome: outcome.arrival.order)
        return poll

    def _notice(self, changed: dict[str, Stamp]) -> None:
        """A share that is mounted again shows its whole archive at once, and most is not wanted."""
        for path in _recent(changed) if len(changed) > _MAX_BACKLOG else _oldest_first(changed):
            # Never lower than before, or a resend would lose after the clock was set back.
            self._order = max(self._order + 1, time.time_ns())
            self._waiting[path] = _Waiting(self._order, changed[path], self._clock())

    def _read_waiting(self, settings: Settings, poll: Poll) -> None:
        """The latest first, so that a flood of old files does not hold up the new ones."""
        deadline = time.monotonic() + _BATCH_SECONDS
        for path, waiting in sorted(self._waiting.items(), key=lambda item: -item[1].order):
            waited = self._clock() - waiting.since
            is_resting = waited < self._patience * (1 if waiting.tried else _REST)
            if is_resting and path not in self._reader.slow:
                continue
            if time.monotonic() > deadline:
                poll.more = True
                return
            if (contents := self._reader.read(path, settings)) is None:
                if self._reader.hangs(path) and not waiting.told:
                    waiting.told = True  # and it is still delivered, if it ever comes
                    hung = Contents(faults=[FileError(path, "reading it has taken over a minute")])
                    poll.outcomes.append(_outcome(path, hung, waiting))
                continue
            waiting.tried = True
            if _is_whole(contents) or waited >= self._patience:
                del self._waiting[path]
                poll.outcomes.append(_outcome(path, contents, waiting))

    def _read_backlog(self, settings: Settings, poll: Poll) -> None:
        """The newest file is delivered alone, so that it shows before the rest are read."""
        deadline = time.monotonic() + _BATCH_SECONDS
        while self._backlog and time.monotonic() < deadline:
            path, stamp = self._backlog.popitem()
            contents = self._reader.read(path, settings)
            order = min(stamp.modified_ns, self._started_ns)
            waiting = _Waiting(order, stamp, self._clock(), tried=True, backlog=True)
            if contents is None or not _is_whole(contents):
                self._waiting[path] = waiting
                continue
            poll.outcomes.append(_outcome(path, contents, waiting))
            if not self._has_delivered:
                self._has_delivered = True
                break
        poll.more = poll.more or bool(self._backlog)


def _oldest_first(files: dict[str, Stamp]) -> list[str]:
    return sorted(files, key=lambda path: (files[path].modified_ns, path))


def _recent(files: dict[str, Stamp]) -> dict[str, Stamp]:
    """The last day's files, or the last two dozen if that is more. The oldest comes first."""
    paths = _oldest_first(files)
    newest = min(files[paths[-1]].modified_ns, time.time_ns()) if paths else 0
    oldest = newest - WATCHED_SPAN.total_seconds() * 1e9
    count = sum(stamp.modified_ns >= oldest for stamp in files.values())
    return {path: files[path] for path in paths[-min(max(count, _FEW), _MAX_BACKLOG) :]}


def _attempt(path: str, settings: Settings) -> Contents:
    try:
        return read_path(Path(path), settings)
    except FileError as fault:
        return Contents(faults=[fault])
    except Exception as error:  # or the same file would end every poll from now on
        return Contents(faults=[FileError(path, plain_cause(error))])


def _is_whole(contents: Contents) -> bool:
    return not contents.faults and not any(dataset.incomplete for dataset in contents.datasets)


def _outcome(path: str, contents: Contents, waiting: _Waiting) -> FileChange:
    """A file gone bad takes its old frames with it, since they cannot be read again."""
    arrival = Arrival(Path(path), tuple(contents.datasets), waiting.order, watched=True)
    return FileChange(arrival, tuple(contents.faults), waiting.backlog, waiting.stamp)
