"""The folder that a feed fills: which names may enter it, and what leaves it when."""

import os
import re
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, timedelta
from pathlib import Path

from radview.errors import describe_os_error, one_line
from radview.feeds.failures import NoRoom, Refused
from radview.feeds.ledger import Download, Ledger
from radview.frozen import frozen
from radview.i18n import tr

# Hidden, so that a watcher passes it over.
_SCRATCH = ".radview-download-"
_ABANDONED_SECONDS = 24 * 3600
_REMEMBERED = timedelta(days=60)
# What would leave the folder, hide in it, or name a device or a stream on Windows.
_UNSAFE_PART = re.compile(r'(?i)^$|^\.|[. ]$|[\\<>"|?*]|^.:|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)')


@frozen
class Limits:
    """For all the downloads under `root` together. Age counts from the download."""

    root: Path
    age: timedelta
    size: float  # bytes


class DownloadFolder:
    def __init__(self, path: Path, feed: str) -> None:
        self.path, self._feed = Path(os.path.realpath(path)), feed
        self.ledger = Ledger()
        self.downloads: dict[str, Download] = {}  # this feed's, by path

    def refresh(self) -> None:
        """Another process may share the folder, and the user may have deleted from it."""
        found = self.ledger.under(self.path)
        if not self.ledger.trouble:
            self.downloads = {each.path: each for each in found if each.feed == self._feed}
        with self.writing():
            self.path.mkdir(parents=True, exist_ok=True)
        with suppress(OSError):
            for scratch in self.path.glob(f"{_SCRATCH}*"):
                if time.time() - scratch.stat().st_mtime > _ABANDONED_SECONDS:
                    shutil.rmtree(scratch)

    def place_for(self, name: str) -> Path:
        """Raises `Refused` for a name that is not plainly inside the folder."""
        parts = name.split("/")
        if name.isprintable() and not any(_UNSAFE_PART.search(part) for part in parts):
            path = self.path.joinpath(*(part.replace(":", "-") for part in parts))
            is_inside = len(parts) == 1 or Path(os.path.realpath(path)).is_relative_to(self.path)
            if is_inside and max(len(part.encode()) for part in parts) <= 200:
                return path
        raise Refused(tr("its name is not safe to use"))

    @contextmanager
    def scratch(self, name: str) -> Iterator[Path]:
        """Under the file's own name, since some readers take a time or a site from it."""
        with (
            self.writing(),
            tempfile.TemporaryDirectory("", _SCRATCH, self.path, True) as folder,
        ):
            yield Path(folder, name)

    @contextmanager
    def writing(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            words = tr("cannot write to {folder} ({cause})")
            cause = one_line(describe_os_error(error))
            raise NoRoom(words.format(folder=self.path, cause=cause)) from error

    def record(self, download: Download) -> None:
        self.downloads[download.path] = download
        self.ledger.put(download)

    def tidy(self, limits: Limits, now: datetime) -> None:
        """Delete what is too old, then the lowest in rank until the rest fits."""
        forgotten = (now - limits.age - _REMEMBERED).timestamp()
        # This runs after every download, and on a desk most records are of deleted files.
        found = self.ledger.under(Path(os.path.realpath(limits.root)), deleted_until=forgotten)
        held = sorted((x for x in found if x.is_untouched), key=lambda x: (x.rank, x.time or 0))
        oldest, surplus = (now - limits.age).timestamp(), sum(x.size for x in held) - limits.size
        for download in sorted(held, key=lambda each: each.fetched >= oldest):
            if download.fetched >= oldest and surplus <= 0:
                break
            with suppress(OSError):  # on Windows, while it is being read
                Path(download.path).unlink()
                surplus -= download.size
                self.ledger.put(gone := download._replace(is_deleted=True))
                if gone.path in self.downloads:
                    self.downloads[gone.path] = gone
        if stale := [x for x in found if x.fetched < forgotten and not x.is_untouched]:
            self.ledger.forget(stale)
