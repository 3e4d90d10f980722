"""Keeping a folder up with a feed, one round at a time. The caller waits between rounds."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from functools import partial
from pathlib import Path

from radview.feeds.connection import Connection
from radview.feeds.failures import BadReply, FeedError, NoRoom, NotThere, OverLimit, Refused
from radview.feeds.feed import Feed, Period, RemoteFile
from radview.feeds.folder import DownloadFolder, Limits
from radview.feeds.ledger import Download
from radview.feeds.schedule import Schedule, Setback
from radview.feeds.transfer import Received, digest_of, receive
from radview.feeds.web import is_pattern, reuses_names
from radview.frozen import frozen
from radview.i18n import tr

_FIRST_LOOP, _LONGEST_GAP = timedelta(hours=2), timedelta(hours=24)
_FEW = 24  # files of a web folder are wanted, however old they are
_BAD_RUN = 3  # so many bad replies in a row are the server's fault, and no file's
_WIDEST_ZONE = 14.1  # hours from UTC


@frozen
class Progress:
    done: float  # files, with the share of the one on its way
    total: int
    saved: Path | None = None


@dataclass
class Round:
    saved: list[Path] = field(default_factory=list)
    failure: FeedError | None = None  # what ended it early
    next_try: datetime | None = None  # None when there is no more to do, or no use in trying


class Downloader:
    """Slow, so for one background thread. A round raises nothing that a server can cause."""

    def __init__(
        self,
        feed: Feed,
        folder: Path,
        key: str = "",
        *,
        period: Period | None = None,
        is_live: bool = False,
        limits: Limits | None = None,
        clock: Callable[[], datetime] = lambda: datetime.now(UTC),
    ) -> None:
        """With no period, and not live: a feed's last hour, or all of a web folder."""
        self.feed, self.limits = feed, limits
        self.connection = Connection(feed.origin, key)
        self.folder = DownloadFolder(folder, feed.name)
        self.schedule = Schedule(feed, is_live, clock)
        self.hint = ""  # about names that are not on the clock that was assumed
        self._period, self._is_live, self._clock = period, is_live, clock
        self._started = clock()
        self._files: list[RemoteFile] | None = None
        self._old: set[tuple[str, str]] | None = None
        self._frames: dict[float, Download] = {}
        self._paths: dict[str, Path | None] = {}  # of the files that have been dealt with
        self._partial: dict[str, bytes] = {}  # digests
        self._passed_over: dict[str, str] = {}  # validators of overwritten files that were not kept

    @property
    def held(self) -> list[Path]:
        """Those of the listed files that are in the folder, the newest first."""
        paths = (self._paths.get(each.name) for each in self._files or ())
        return [path for path in dict.fromkeys(paths) if path and os.path.lexists(path)]

    @property
    def faults(self) -> list[Setback]:
        """Files that the server has, or says it has, and that could not be had."""
        return [x for x in self._unmet() if x.file.listed or not x.is_absent]

    @property
    def gaps(self) -> list[datetime]:
        """The times for which the server had no file, though it has a later one."""
        times = {x.file.time for x in self._unmet() if x.is_absent and not x.file.listed}
        return sorted(time for time in times if time and time < (self.newest or time))

    @property
    def newest(self) -> datetime | None:
        return datetime.fromtimestamp(max(self._frames), UTC) if self._frames else None

    def run_round(self, report: Callable[[Progress], None] = lambda _: None) -> Round:
        """The newest file first. Raises `Cancelled` once the connection is."""
        outcome = Round()
        try:
            self.folder.refresh()
            self._tidy()
            if self._is_live or self._files is None:
                self._files = self._list()
            has_more = self._download_all(self._files, outcome, report)
        except FeedError as error:
            outcome.failure = error
            outcome.next_try = self.schedule.after_failure(error, bool(outcome.saved))
        else:
            next_try = self.schedule.after_success(self._files, self.newest)
            outcome.next_try = self._clock() if has_more else next_try
        return outcome

    def _unmet(self) -> list[Setback]:
        return [each for each in self.schedule.setbacks.values() if not self._frame_of(each.file)]

    def _list(self) -> list[RemoteFile]:
        now = self._clock()
        period = self._live_period(now) if self._is_live else self._period
        if period is None and (not self.feed.is_web_folder or is_pattern(self.feed)):
            period = Period(now - timedelta(hours=1), now)
        asked = period and Period(min(period.start, now), min(period.end, now))
        found = {x.name: x for x in self.feed.files(self.feed, self.connection, asked)}.values()
        files = sorted(found, key=_recency, reverse=True)
        if self._is_live and self.feed.is_web_folder and period:
            files = self._without_backlog(files, period)
        elif period and (self._period or not self.feed.is_web_folder):
            files = [each for each in files if each.time is None or each.time in period]
        for name in self.schedule.setbacks.keys() - {each.name for each in files}:
            del self.schedule.setbacks[name]
        self._paths = {}
        return files

    def _live_period(self, now: datetime) -> Period:
        """Back to the first frame that this folder ever had, so that any gap since is filled."""
        known = [each.time or each.fetched for each in self.folder.downloads.values()]
        first = datetime.fromtimestamp(min(known, default=now.timestamp()), UTC)
        start = max(min(first, self._started - _FIRST_LOOP), now - _LONGEST_GAP)
        return Period(start, now + _LONGEST_GAP)  # this computer's clock may be slow

    def _without_backlog(self, files: list[RemoteFile], period: Period) -> list[RemoteFile]:
        """What was old at the first look is left. Whatever is written later is wanted."""
        if self._old is None and files:
            dated, undated = [x for x in files if x.time], [x for x in files if not x.time]
            old = [each for each in dated[_FEW:] if each.time and each.time < period.start]
            known = {Path(path).name for path in self.folder.downloads}
            reach = max((n for n, x in enumerate(undated) if Path(x.name).name in known), default=0)
            self._old = set(map(_edition, old + undated[max(reach, _FEW) :]))
        return [each for each in files if _edition(each) not in (self._old or ())]

    def _download_all(
        self, files: list[RemoteFile], outcome: Round, report: Callable[[Progress], None]
    ) -> bool:
        """Whether it broke off to look for a newer frame, which must not wait for old ones."""
        self._frames = {}
        for download in self.folder.downloads.values():
            self._note_frame(download)
        wanted = [each for each in self.schedule.due(files) if self._is_wanted(each)]
        deadline, bad = self._clock() + self.schedule.poll_interval(files) * 2, 0
        for done, file in enumerate(wanted):
            if self._is_live and done and self._clock() > deadline:
                return True
            report(Progress(done, len(wanted)))
            try:
                path = self._download(file, partial(_report_share, report, done, len(wanted)))
            except (BadReply, NotThere) as error:
                self.schedule.set_back(file, error)
                bad += not isinstance(error, NotThere | Refused)
                if bad >= _BAD_RUN:
                    raise
                continue
            except NoRoom:
                raise  # the file keeps its tries, and the warning stands at every round
            except FeedError as error:
                self.schedule.set_back(file, error)
                raise
            self.schedule.setbacks.pop(file.name, None)
            if path:
                outcome.saved.append(path)
                bad = 0
                report(Progress(done + 1, len(wanted), path))
        return False

    def _frame_of(self, file: RemoteFile) -> Download | None:
        return self._frames.get(file.time.timestamp()) if file.time else None

    def _note_frame(self, download: Download) -> None:
        """A frame that came under one name is not fetched under another."""
        is_had = (download.is_deleted and self._is_live) or os.path.lexists(download.path)
        if download.time and is_had and not self.feed.is_web_folder:
            self._frames[download.time] = download

    def _is_wanted(self, file: RemoteFile) -> bool:
        if file.name in self._paths:
            return False
        try:
            path = self.folder.place_for(file.name)
        except Refused as error:
            self.schedule.set_back(file, error)
            return False
        if file.overwritten:
            return True
        known = self.folder.downloads.get(str(path)) or self._frame_of(file)
        if known and known.path == str(path) and known.is_untouched and self._is_stale(known, file):
            return True
        path = Path(known.path) if known else path
        if os.path.lexists(path) or (known and known.is_deleted and self._is_live):
            self._paths[file.name] = path
            self.schedule.setbacks.pop(file.name, None)
        return file.name not in self._paths

    def _is_stale(self, known: Download, file: RemoteFile) -> bool:
        """A frame that was fetched young is looked at once more, when it has settled."""
        if known.version != file.version or not (self.feed.settles and file.time):
            return known.version != file.version
        settled = (file.time + self.feed.settles).timestamp()
        due = max(settled, known.fetched + self.feed.settles.total_seconds() / 2)
        return known.fetched < settled and due <= self._clock().timestamp()

    def _download(self, file: RemoteFile, progress: Callable[[float], None]) -> Path | None:
        """Its place in the folder, if that now holds something new."""
        if not self._is_wanted(file):
            return None
        path = self.folder.place_for(file.name)
        last = self._last_of(file) if file.overwritten else None
        validator = self._passed_over.get(file.name) or (last.validator if last else "")
        with self.folder.scratch(path.name) as scratch:
            got = receive(self.connection, file.url, scratch, validator, progress)
            if got is None:
                is_held = last and not self._is_outside(last.time)
                self._paths[file.name] = Path(last.path) if last and is_held else None
                return None
            self._doubt(file, got)
            time = file.time or got.time
            path = _dated(path, time) if file.overwritten else path
            self._passed_over.pop(file.name, None)
            if time and not file.time and self._is_needless(path, time.timestamp()):
                self._paths[file.name] = None
                self._passed_over[file.name] = got.validator if file.overwritten else ""
                return None
            is_new = self._put(scratch, path, got)
            self._paths[file.name] = path
            if is_new is not None:
                self._record(file, path, time, got)
        self._tidy(path if is_new else None)
        return path if is_new else None

    def _is_needless(self, path: Path, time: float) -> bool:
        """Which only the content could tell: it is of another period, or came by another name."""
        twin = self._frames.get(time)
        return self._is_outside(time) or bool(twin and twin.path != str(path))

    def _last_of(self, file: RemoteFile) -> Download | None:
        """The last download from an address that is overwritten, unless the user deleted it."""
        earlier = (each for each in self.folder.downloads.values() if each.version == file.name)
        last = max(earlier, key=lambda each: (each.fetched, each.time or 0), default=None)
        return last if last and (last.is_untouched or (last.is_deleted and self._is_live)) else None

    def _is_outside(self, time: float | None) -> bool:
        period = self._period
        return bool(period and time and datetime.fromtimestamp(time, UTC) not in period)

    def _doubt(self, file: RemoteFile, got: Received) -> None:
        """A partial file is taken only when it comes twice alike, and so is all that there is."""
        if got.is_partial and self._partial.pop(file.name, None) != got.digest:
            self._partial[file.name] = got.digest
            raise BadReply(tr("the file is damaged or cut short"))
        hours = (file.time - got.time) / timedelta(hours=1) if file.time and got.time else 0.0
        if abs(hours) >= _WIDEST_ZONE and reuses_names(self.feed) and not file.listed:
            raise NotThere(tr("the server does not have it"))  # this is another day's
        names_matter = self._period or is_pattern(self.feed)
        if names_matter and self.feed.zone is None and 0.9 < abs(hours) < _WIDEST_ZONE:
            words = tr("its names are {hours} h off UTC: end the address with #zone=NAME")
            self.hint = words.format(hours=f"{round(hours * 2) / 2:+g}")

    def _put(self, scratch: Path, path: Path, got: Received) -> bool | None:
        """Whether the file is new. None if the name is taken by a file that is not radview's."""
        if os.path.lexists(path):
            known = self.folder.downloads.get(str(path))
            if not (known and known.is_untouched):
                return None
            if digest_of(path) == got.digest:
                return False
        path.parent.mkdir(parents=True, exist_ok=True)
        scratch.replace(path)
        return True

    def _record(self, file: RemoteFile, path: Path, time: datetime | None, got: Received) -> None:
        now, status = self._clock(), path.stat()
        download = Download(
            path=str(path),
            feed=self.feed.name,
            time=time.timestamp() if time else None,
            fetched=now.timestamp(),
            rank=(min(time or now, now) if self._is_live else self._started).timestamp(),
            size=status.st_size,
            modified_ns=status.st_mtime_ns,
            version=file.name if file.overwritten else file.version,
            validator=got.validator,
        )
        self.folder.record(download)
        self._note_frame(download)

    def _tidy(self, newcomer: Path | None = None) -> None:
        if self.limits:
            self.folder.tidy(self.limits, self._clock())
            if newcomer and not newcomer.exists():
                words = tr("the download folder has reached its limit of {size:g} GB")
                raise OverLimit(words.format(size=self.limits.size / 1e9))


def _dated(path: Path, time: datetime | None) -> Path:
    if time is None:
        return path
    stem, dot, suffixes = path.name.partition(".")
    return path.with_name(f"{stem}_{time.astimezone(UTC):%Y%m%dT%H%M%SZ}{dot}{suffixes}")


def _edition(file: RemoteFile) -> tuple[str, str]:
    """A name without a date may be used again for a new frame."""
    return file.name, "" if file.time else file.version


def _recency(file: RemoteFile) -> tuple[bool, float, str, str]:
    """Undated names go by an index's dates, where those sort, and then by name."""
    modified = file.version if file.version[:4].isdecimal() else ""
    return file.overwritten, file.time.timestamp() if file.time else 0.0, modified, file.name


def _report_share(report: Callable[[Progress], None], done: int, total: int, share: float) -> None:
    report(Progress(done + share, total))
