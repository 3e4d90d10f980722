"""A subscription, run for a window: its key, its downloader, and its state in words."""

from collections.abc import Callable
from datetime import UTC, datetime, timedelta, tzinfo
from pathlib import Path
from typing import TYPE_CHECKING

from radview.errors import Cancelled
from radview.feeds.failures import WrongKey
from radview.feeds.subscription import Subscription
from radview.frozen import frozen
from radview.i18n import tr

if TYPE_CHECKING:
    from radview.feeds.downloader import Downloader, Progress
    from radview.feeds.folder import Limits

_RECENT = timedelta(hours=1)


@frozen
class FeedState:
    label: str
    cause: str = ""  # of a failure that still stands
    last_success: datetime | None = None
    next_try: datetime | None = None
    needs_key: bool = False
    held: tuple[Path, ...] = ()  # a period's files, the newest first

    def words(self, zone: tzinfo | None) -> str:
        times = (
            (tr("last success {time}"), self.last_success),
            (tr("next try {time}"), self.next_try),
        )
        said = ", ".join(w.format(time=_say(t, zone)) for w, t in times if t)
        if self.cause:
            return f"{self.label}: {self.cause}" + f" ({said})" * bool(said)
        return f"{self.label}: {said or tr('connecting')}"


def _say(time: datetime, zone: tzinfo | None) -> str:
    is_near = abs(time - datetime.now(UTC)) < timedelta(hours=12)
    return time.astimezone(zone).strftime("%H:%M" if is_near else "%Y-%m-%d %H:%M")


class Follower:
    """`run_round` is slow, so for one background thread. `cancel` may be called from any."""

    def __init__(self, subscription: Subscription, key: str, clock: Callable[[], datetime]) -> None:
        """A `key` that the user has just given is stored. Without one, it is looked up."""
        self._subscription, self._key, self._clock = subscription, key, clock
        self._downloader: Downloader | None = None
        self._is_cancelled = False
        self._last_success: datetime | None = None

    def cancel(self) -> None:
        self._is_cancelled = True
        if self._downloader:
            self._downloader.connection.cancel()

    def run_round(self, limits: "Limits", report: Callable[["Progress"], None]) -> FeedState:
        feed = self._subscription.feed
        if not (feed.is_live or self._subscription.period):
            return FeedState(feed.label, tr("it is an archive: choose a past period"))
        self._downloader = downloader = self._downloader or self._start()
        if downloader is None:
            return FeedState(feed.label, tr("a key is needed"), needs_key=True)
        if self._is_cancelled:
            raise Cancelled
        downloader.limits = limits
        outcome = downloader.run_round(report)
        cause = str(outcome.failure or self._standing_fault(downloader))
        if outcome.saved or not cause:
            self._last_success = self._clock()
        elif not self._last_success and (earlier := downloader.folder.downloads.values()):
            self._last_success = datetime.fromtimestamp(max(x.fetched for x in earlier), UTC)
        return FeedState(
            feed.label,
            cause or downloader.hint or downloader.folder.ledger.trouble,
            self._last_success,
            outcome.next_try,
            isinstance(outcome.failure, WrongKey),
            tuple(downloader.held) if self._subscription.period else (),
        )

    def _start(self) -> "Downloader | None":
        from radview.feeds.downloader import Downloader
        from radview.feeds.keys import find_key, store_key

        feed, period = self._subscription.feed, self._subscription.period
        key, is_new = self._key or find_key(feed), bool(self._key)
        if feed.needs_key and not key:
            return None
        folder, clock = self._subscription.folder, self._clock
        downloader = Downloader(feed, folder, key, period=period, is_live=not period, clock=clock)
        if is_new:
            self._downloader = downloader  # which goes on, even if the key cannot be kept
            store_key(feed, key)
        return downloader

    def _standing_fault(self, downloader: "Downloader") -> str:
        """An old frame that never comes is a gap in the loop, and no longer news."""
        faults, newest = downloader.faults, downloader.newest
        if self._subscription.period is None:
            since = self._clock() - _RECENT
            faults = [x for x in faults if (x.file.time or since) >= since]
            faults = [
                each
                for each in faults
                if not each.is_absent
                or (each.count > 2 and not (newest and each.file.time and each.file.time < newest))
            ]
        if faults:
            more = " " + tr("(and {count} more)").format(count=len(faults) - 1)
            return faults[0].words() + more * (len(faults) > 1)
        has_files = downloader.held or downloader.newest
        return "" if has_files else tr("the server has no files for this period")
