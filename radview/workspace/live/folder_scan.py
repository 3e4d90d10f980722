"""Listing a watched folder again and again, cheaply.

Network shares send no change events, so folders are polled. An archive of years stays cheap: a
subfolder whose files are all old is listed again only when its own time changes, or now and then.
"""

import os
import re
import time
from pathlib import Path
from typing import NamedTuple

from radview.frozen import frozen
from radview.workspace.files.opening import is_finished_name

_RECENT_NS = 36 * 3600 * 10**9
_FULL_SCAN_EVERY = 300
_MAX_DEPTH = 12
# Were our own log in the folder, each line would be an arrival that earns another line.
_OWN_LOG = re.compile(r"radview-[\d-]{10}\.log")


class Stamp(NamedTuple):
    modified_ns: int
    size: int


@frozen
class _Listing:
    modified_ns: int
    files: dict[str, Stamp]
    folders: list[str]
    newest_ns: int


@frozen
class Changes:
    changed: dict[str, Stamp]  # new files too
    removed: list[str]


class FolderScan:
    def __init__(self, root: Path) -> None:
        self._root = str(root)
        self._listings: dict[str, _Listing] = {}
        self._scans = 0

    def scan(self) -> Changes:
        """What has changed. Raises `OSError`, and forgets nothing, if the root is gone."""
        self._scans += 1
        newest = max((listing.newest_ns for listing in self._listings.values()), default=0)
        newest = min(newest, time.time_ns())  # a file from the future makes no other one old
        listings: dict[str, _Listing] = {}
        pending = [(self._root, 0)]
        while pending:
            folder, depth = pending.pop()
            if listing := self._listing(folder, newest):
                listings[folder] = listing
                pending += [(each, depth + 1) for each in listing.folders if depth < _MAX_DEPTH]
        before, self._listings = self._listings, listings
        return _differences(before, listings)

    def _listing(self, folder: str, newest_ns: int) -> _Listing | None:
        known = self._listings.get(folder)
        try:
            modified = os.stat(folder).st_mtime_ns  # noqa: PTH116  (hot path, on strings)
            if known and self._is_settled(known, modified, newest_ns):
                return known
            return _list(folder, modified)
        except OSError:
            if folder == self._root:
                raise
            return known  # its parent still lists it, so this is a passing fault

    def _is_settled(self, known: _Listing, modified_ns: int, newest_ns: int) -> bool:
        is_old = max(known.newest_ns, modified_ns) < newest_ns - _RECENT_NS
        return is_old and known.modified_ns == modified_ns and self._scans % _FULL_SCAN_EVERY > 0


def _list(folder: str, modified_ns: int) -> _Listing:
    files, folders = {}, []
    with os.scandir(folder) as entries:
        for entry in (each for each in entries if is_finished_name(each.name)):
            try:
                if entry.is_dir():
                    if not _leads_back(entry, folder):
                        folders.append(entry.path)
                elif entry.is_file() and not _OWN_LOG.fullmatch(entry.name):
                    status = entry.stat()
                    files[entry.path] = Stamp(status.st_mtime_ns, status.st_size)
            except OSError:
                continue  # deleted while we looked
    newest = max((stamp.modified_ns for stamp in files.values()), default=0)
    return _Listing(modified_ns, files, folders, newest)


def _leads_back(entry: os.DirEntry[str], folder: str) -> bool:
    return entry.is_symlink() and Path(folder).resolve().is_relative_to(Path(entry.path).resolve())


def _differences(before: dict[str, _Listing], after: dict[str, _Listing]) -> Changes:
    changed: dict[str, Stamp] = {}
    removed: list[str] = []
    for folder in before.keys() | after.keys():
        if before.get(folder) is not after.get(folder):
            old = before[folder].files if folder in before else {}
            new = after[folder].files if folder in after else {}
            changed |= {path: stamp for path, stamp in new.items() if old.get(path) != stamp}
            removed += old.keys() - new.keys()
    return Changes(changed, removed)
