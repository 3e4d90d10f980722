"""`radview fetch`: a feed's files, downloaded into a folder."""

import shutil
import sys
from argparse import Namespace
from datetime import UTC, datetime, timedelta

from radview.errors import RadviewError, one_line
from radview.feeds.downloader import Downloader, Progress
from radview.feeds.failures import FeedError, NoRoom
from radview.feeds.feed import Feed, Period
from radview.feeds.keys import find_key
from radview.feeds.schedule import ATTEMPTS
from radview.feeds.table import FEEDS, find_feed, split_key
from radview.formats.kit import native

_LONGEST_WAIT = timedelta(minutes=10)
_LISTED_FAULTS = 5


def main(options: Namespace) -> int:
    if options.list:
        return _print_feeds()
    if not (options.feed and options.output):
        options.usage_error("give a feed or an address, and -o DIR")
    try:
        address, key = split_key(options.feed)
        feed = find_feed(address, options.base_url or "")
    except RadviewError as error:
        options.usage_error(str(error))
    period = _period(options)
    if feed.needs_key and not (key := key or find_key(feed)):
        advice = f"set {feed.key_variable}, or give it once in File ▸ Open a feed"
        raise RadviewError(f"{feed.label}: a key is needed; {advice}")
    native.isolate()
    downloader, bar = Downloader(feed, options.output, key, period=period), _Bar()
    try:
        failure = _run(downloader, bar)
    except RadviewError as error:
        raise RadviewError(f"{feed.label}: {error}") from error
    finally:
        bar.clear()
    return _conclude(downloader, failure, bar.saved)


def _print_feeds() -> int:
    for feed in FEEDS:
        notes = [f"every {feed.cadence // timedelta(minutes=1)} min"] if feed.cadence else []
        notes += [f"key in {feed.key_variable}"] * feed.needs_key
        notes += ["past only"] * (not feed.is_live) + ["newest only"] * (not feed.has_past)
        print(f"{feed.name + ':SITE' * bool(feed.sites):17} {feed.title}; {', '.join(notes)}")
    print(f"{'URL':17} a web folder, a file, or a pattern with %Y %m %d %H %M")
    return 0


def _period(options: Namespace) -> Period | None:
    if not (options.start or options.end):
        return None
    end = options.end or max(datetime.now(UTC), options.start)
    start = options.start or end - timedelta(hours=1)
    if start > end:
        options.usage_error("--from is later than --to")
    return Period(start, end)


def _run(downloader: Downloader, bar: "_Bar") -> FeedError | None:
    """Round after round, until all is there or there is no use in going on."""
    while True:
        outcome = downloader.run_round(bar.show)
        if outcome.next_try is None or downloader.schedule.failures >= ATTEMPTS:
            return outcome.failure
        if isinstance(outcome.failure, NoRoom):  # a script must not hang on a full disk
            return outcome.failure
        wait = outcome.next_try - datetime.now(UTC)
        if wait > _LONGEST_WAIT:
            when = f"{outcome.next_try:%Y-%m-%d %H:%M} UTC"
            return FeedError(f"{outcome.failure}, and asks not to be tried again before {when}")
        bar.write(f"{outcome.failure or 'a download failed'}; trying again in {wait.seconds + 1} s")
        downloader.connection.wait(wait.total_seconds())


def _conclude(downloader: Downloader, failure: FeedError | None, saved: int) -> int:
    feed, held = downloader.feed, len(downloader.held)
    faults = [each for each in downloader.faults if each.error is not failure]
    failed = [each for each in faults if not each.is_absent]
    if failure:
        raise RadviewError(f"{feed.label}: {failure}")
    notes = [each.words() for each in faults[:_LISTED_FAULTS]]
    if len(faults) > _LISTED_FAULTS:
        notes.append(f"{len(faults) - _LISTED_FAULTS} more files could not be had")
    if gaps := downloader.gaps:
        first = f"{gaps[0].astimezone(UTC):%Y-%m-%d %H:%M} UTC"
        notes.append(f"the server has no file for {len(gaps)} of the times, the first {first}")
    for note in filter(None, (*notes, downloader.hint, downloader.folder.ledger.trouble)):
        print(f"radview: warning: {feed.label}: {one_line(note)}", file=sys.stderr)
    if not (held or failed):
        raise RadviewError(f"{feed.label}: {_why_nothing(feed)}")
    counts = f"{saved} downloaded, {max(held - saved, 0)} already there"
    if failed:
        raise RadviewError(f"{feed.label}: {counts}, {len(failed)} failed")
    print(f"{feed.label}: {counts}")
    return 0


def _why_nothing(feed: Feed) -> str:
    cause = "the server has no files for this period"
    if not feed.is_live:
        return f"{cause}; it is an archive, so give earlier times with --from and --to"
    return cause if feed.has_past else f"{cause}; it keeps only its newest frame"


class _Bar:
    """Each file's path goes to stdout, and on a terminal a bar stands below them."""

    def __init__(self) -> None:
        self.saved, self._line = 0, ""

    def show(self, progress: Progress) -> None:
        if progress.saved:
            self.saved += 1
            self.clear()
            print(progress.saved, flush=True)
        filled = round(30 * progress.done / progress.total)
        self.write(f"[{'#' * filled:-<30}] {int(progress.done)} of {progress.total}")

    def write(self, line: str) -> None:
        line = one_line(line)[: shutil.get_terminal_size().columns - 1]
        if sys.stderr.isatty() and line != self._line:
            print(f"\r{line:{len(self._line)}}", end="", file=sys.stderr, flush=True)
            self._line = line

    def clear(self) -> None:
        if self._line:
            print(f"\r{'':{len(self._line)}}\r", end="", file=sys.stderr, flush=True)
            self._line = ""
