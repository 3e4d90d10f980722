"""One file, from the server to a scratch path, and the check that it is whole and is data."""

import hashlib
import os
import re
from collections.abc import Callable
from datetime import datetime
from pathlib import Path

from radview.errors import FileError, LimitError, UnknownFormatError
from radview.feeds import connection as http
from radview.feeds.failures import BadReply, Refused
from radview.formats.kit.blob import FileBlob
from radview.formats.kit.packing.containers import leaves
from radview.formats.registry import read_path
from radview.frozen import frozen
from radview.i18n import tr
from radview.model.header import DamagedFileError

_VALIDATORS = {"etag": "If-None-Match", "last-modified": "If-Modified-Since"}
_NOTES = (".txt", ".md", ".csv", ".tsv", ".log", ".md5", ".sha256", ".idx", ".geojson", ".pal")
_BINARY = re.compile(rb"[\x00-\x08\x0e-\x19]")


@frozen
class Received:
    digest: bytes
    validator: str
    time: datetime | None  # by its content
    is_partial: bool  # as the server has it: a scan that was stopped, or is still being written


def receive(
    connection: http.Connection,
    url: str,
    scratch: Path,
    validator: str,
    progress: Callable[[float], None],
) -> Received | None:
    """None if the file is as it was when `validator` was noted."""
    header, _, value = validator.partition(": ")
    digest = hashlib.sha256()
    with connection.get(url, http.MAX_FILE_BYTES, {header: value} if value else {}) as reply:
        if reply.is_unchanged:
            return None
        with scratch.open("wb") as file:
            for chunk in reply.chunks:
                file.write(chunk)
                digest.update(chunk)
                progress(min(file.tell() / reply.size, 1.0) if reply.size else 0.0)
            file.flush()
            os.fsync(file.fileno())
    time, is_partial = _examine(connection, scratch)
    if is_partial and not reply.is_delimited:
        raise BadReply(tr("the download broke off"))
    offered = (f"{ask}: {reply.headers[h]}" for h, ask in _VALIDATORS.items() if h in reply.headers)
    return Received(digest.digest(), connection.without_key(next(offered, "")), time, is_partial)


def digest_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").digest()


def _examine(connection: http.Connection, path: Path) -> tuple[datetime | None, bool]:
    """A whole file in a format that radview does not read is kept: another program may."""
    damaged = BadReply(tr("the file is damaged or cut short"))
    try:
        heads = _heads(path)
        if heads is None:
            raise damaged
        contents = read_path(path)
    except LimitError:
        raise Refused(tr("the file unpacks to more than any real one does")) from None
    except DamagedFileError:
        raise damaged from None
    except FileError as fault:
        head = heads[0] if heads else b""
        is_note = path.name.lower().endswith(_NOTES) and not head.lstrip().startswith(b"<")
        if isinstance(fault, UnknownFormatError) and not (_BINARY.search(head) or is_note):
            raise connection.not_data(head, tr("the server sent no data, but “{text}”")) from None
        return None, False
    is_partial = bool(contents.faults) or any(each.incomplete for each in contents.datasets)
    return contents.datasets[0].time, is_partial


def _heads(path: Path) -> list[bytes] | None:
    """Of the files inside. None if a container ends early or fails its checksum."""
    heads = []
    try:
        for leaf in leaves(FileBlob(path)):
            if isinstance(leaf, FileError) or leaf[0].cut_short:
                return None
            heads.append(leaf[1])
    except LimitError:
        raise
    except FileError:
        return None
    return heads
