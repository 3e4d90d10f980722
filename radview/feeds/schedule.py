"""When to ask the server again: for new frames, after an outage, and for a file that failed."""

import random
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from itertools import pairwise
from statistics import median_low

from radview.errors import one_line
from radview.feeds.failures import (
    BadReply,
    Blocked,
    FeedError,
    NotThere,
    OverLimit,
    Refused,
    WrongKey,
)
from radview.feeds.feed import Feed, RemoteFile
from radview.frozen import frozen

FIRST_WAIT = timedelta(seconds=1)  # after a failure; it doubles with each further one
ATTEMPTS = 5  # at a file of a period. A live feed never gives up.
FREE_TRIES = 3  # before a file that fails is put behind the others
_LIVE_PATIENCE = 10  # a live feed waits this many times as long
_LONGEST_WAIT = timedelta(minutes=5)
_FASTEST_POLL, _SLOWEST_POLL = timedelta(minutes=1), timedelta(minutes=15)


@frozen
class Setback:
    """Why a file has not come yet."""

    file: RemoteFile
    error: FeedError
    count: int
    next_try: datetime | None  # None for never

    @property
    def is_absent(self) -> bool:
        return isinstance(self.error, NotThere)

    def words(self) -> str:
        return one_line(f"{self.file.name[:120]}: {self.error}")


class Schedule:
    def __init__(self, feed: Feed, is_live: bool, clock: Callable[[], datetime]) -> None:
        self._feed, self._is_live, self._clock = feed, is_live, clock
        self.setbacks: dict[str, Setback] = {}  # by the file's name
        self.failures = 0  # rounds in a row that ended early, with nothing saved between

    def due(self, files: Sequence[RemoteFile]) -> list[RemoteFile]:
        """In their order, except that a file which always stalls cannot hold up the rest."""
        now, setbacks = self._clock(), self.setbacks
        waiting = {n for n, x in setbacks.items() if x.next_try is None or x.next_try > now}
        last = {n for n, x in setbacks.items() if x.count >= FREE_TRIES and not x.is_absent}
        return sorted((x for x in files if x.name not in waiting), key=lambda x: x.name in last)

    def set_back(self, file: RemoteFile, error: FeedError) -> None:
        earlier = self.setbacks.get(file.name)
        count = earlier.count + 1 if earlier else 1
        wait = self._live_wait(file, error, count) if self._is_live else self._wait(error, count)
        next_try = None if wait is None else self._clock() + wait
        self.setbacks[file.name] = Setback(file, error, count, next_try)

    def after_failure(self, error: FeedError, made_progress: bool) -> datetime | None:
        self.failures = 1 if made_progress else self.failures + 1
        is_final = isinstance(error, NotThere | Refused | Blocked | OverLimit) and not self._is_live
        if is_final or isinstance(error, WrongKey):
            return None
        return self._clock() + timedelta(seconds=error.retry_after) + self._backoff(self.failures)

    def after_success(
        self, files: Sequence[RemoteFile], newest: datetime | None
    ) -> datetime | None:
        """A file that is not there yet is no reason to ask sooner."""
        self.failures = 0
        retries = [
            each.next_try
            for each in self.setbacks.values()
            if each.next_try and not isinstance(each.error, NotThere | Refused)
        ]
        if not self._is_live:
            return min(retries, default=None)
        now, wait = self._clock(), self.poll_interval(files)
        if (cadence := self._feed.cadence) and self._feed.delay and newest:
            # Sleep until the next frame is due. Once it is long overdue, there is no hurry.
            left = newest + cadence + self._feed.delay - now
            wait = cadence if abs(left) > cadence else left if left > timedelta(0) else wait
        return min([now + max(wait, _FASTEST_POLL) * random.uniform(1.0, 1.05), *retries])

    def poll_interval(self, files: Sequence[RemoteFile]) -> timedelta:
        """A frame then waits on the server for a fifth of a cadence, on average."""
        times = sorted({each.time for each in files if each.time})[-24:]
        steps = [later - earlier for earlier, later in pairwise(times)]
        cadence = self._feed.cadence or (median_low(steps) if steps else _FASTEST_POLL)
        return min(max(cadence * 0.4, _FASTEST_POLL), _SLOWEST_POLL)

    def _wait(self, error: FeedError, count: int) -> timedelta | None:
        if not isinstance(error, BadReply | NotThere):
            return timedelta(0)  # the whole round waits
        is_final = count >= ATTEMPTS or isinstance(error, NotThere | Refused)
        return None if is_final else self._backoff(count)

    def _live_wait(self, file: RemoteFile, error: FeedError, count: int) -> timedelta:
        """The older a frame, the less likely it is to turn up."""
        age = self._clock() - file.time if file.time else timedelta(0)
        if isinstance(error, NotThere | Refused):
            rest = age / 4 if file.time or file.overwritten else timedelta(hours=1)
            return rest if count >= FREE_TRIES else timedelta(0)
        if isinstance(error, BadReply) or count >= FREE_TRIES:
            return self._backoff(count, max(age / 4, _LONGEST_WAIT))
        return timedelta(0)

    def _backoff(self, count: int, longest: timedelta = _LONGEST_WAIT) -> timedelta:
        """With jitter, so that desks which lost a server together do not return together."""
        first = FIRST_WAIT * (_LIVE_PATIENCE if self._is_live else 1)
        return min(first * (1 << min(count - 1, 20)), longest) * random.uniform(0.5, 1.0)
