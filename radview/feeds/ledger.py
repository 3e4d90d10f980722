"""The record of what radview has downloaded, and so of all that it may ever replace or delete.

It is a database among the user's settings, so that windows and commands can share it, and so that
nothing in a download folder can ask for a deletion.
"""

import math
import os
import sqlite3
from collections.abc import Iterable, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, NamedTuple

from radview.config_folder import config_folder
from radview.diagnostics import plain_cause
from radview.i18n import tr

_VERSION = 1


class Download(NamedTuple):
    """Times are in seconds since 1970."""

    path: str
    feed: str
    time: float | None  # of its frame
    fetched: float
    rank: float  # the lowest is the first to go when the folder is full
    size: int
    modified_ns: int
    version: str  # from the server's list
    validator: str  # the header that asks whether it has changed
    is_deleted: bool = False  # by the limits, and so not to be fetched again

    @property
    def is_untouched(self) -> bool:
        """A file that someone has changed or replaced is theirs."""
        with suppress(OSError):
            status = os.lstat(self.path)
            return (status.st_size, status.st_mtime_ns) == (self.size, self.modified_ns)
        return False


class Ledger:
    """Never raises. If it cannot be kept, downloads go on, and `trouble` says so."""

    def __init__(self) -> None:
        self._path = config_folder() / "downloads.sqlite"
        self.trouble = ""

    def under(self, folder: Path, deleted_until: float = math.inf) -> list[Download]:
        """Of the deleted ones, only those that were fetched before `deleted_until`."""
        prefix = os.fsencode(os.path.join(folder, ""))  # noqa: PTH118  (for the closing separator)
        rows = self._run(
            "SELECT * FROM downloads WHERE path BETWEEN ? AND ?"
            " AND (NOT is_deleted OR fetched < ?)",
            [(prefix, prefix + b"\xff", deleted_until)],
        )
        return [Download(os.fsdecode(path), *rest) for path, *rest in rows]

    def put(self, download: Download) -> None:
        row = os.fsencode(download.path), *download[1:]
        self._run(f"REPLACE INTO downloads VALUES ({','.join('?' * len(row))})", [row])

    def forget(self, downloads: Iterable[Download]) -> None:
        self._run(
            "DELETE FROM downloads WHERE path = ?", [[os.fsencode(x.path)] for x in downloads]
        )

    def _run(self, statement: str, arguments: Iterable[Sequence[Any]]) -> list[Any]:
        try:
            self._path.parent.mkdir(parents=True, exist_ok=True)
            with closing(sqlite3.connect(self._path, timeout=20)) as database, database:
                _prepare(database)
                rows = [row for each in arguments for row in database.execute(statement, each)]
        except (sqlite3.Error, OSError) as error:
            words = tr("{path} cannot be used, so old downloads are not deleted")
            self.trouble = plain_cause(error, words.format(path=self._path))
            return []
        self.trouble = ""
        return rows


def _prepare(database: sqlite3.Connection) -> None:
    (version,) = database.execute("PRAGMA user_version").fetchone()
    if version > _VERSION:
        raise sqlite3.DatabaseError("it is from a later radview")
    if not version:
        columns = ", ".join(Download._fields)
        database.execute(f"CREATE TABLE IF NOT EXISTS downloads ({columns}, PRIMARY KEY (path))")
        database.execute(f"PRAGMA user_version = {_VERSION}")
