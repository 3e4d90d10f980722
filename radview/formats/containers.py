"""gz, bz2, zip and tar, nested in any order.

Nothing is ever extracted to disk, so a member's name is only a label and cannot do harm.
"""

import struct
import tarfile
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import PurePosixPath

from radview.errors import FileError, LimitError, one_line
from radview.formats import limits
from radview.formats.blob import HEAD_SIZE, Blob, Buffer
from radview.formats.inflate import MAGIC, Codec, Inflated, inflate, inflate_head
from radview.model.memo import MEMO

_ZIP_MAGIC = b"PK\x03\x04"
_ZIP_ENTRY = struct.Struct("<4s2xHH4xIIIHH")
_ZIP_CODECS: dict[int, Codec] = {zipfile.ZIP_DEFLATED: "deflate", zipfile.ZIP_BZIP2: "bzip2"}
# bzip2 gives nothing until it has a whole block.
_PACKED_HEAD: dict[Codec, int] = {"gzip": 2**16, "deflate": 2**16, "bzip2": 2**20}


class _Slice(Blob):
    """An archive member's stored bytes."""

    def __init__(self, parent: Blob, name: str, offset: int, size: int) -> None:
        self.path, self.name = parent.path, PurePosixPath(name.replace("\\", "/")).name
        self.label = f"{parent.label} › {one_line(name)}"
        self._parent, self._offset, self._declared = parent, offset, size
        self._size = max(0, min(size, parent.size - offset))

    @property
    def size(self) -> int:
        return self._size

    @property
    def cut_short(self) -> bool:
        return self._size < self._declared

    def data(self) -> Buffer:
        limits.check_count(self.label, self._size, limits.MAX_UNPACKED_BYTES, "bytes")
        return MEMO.get(self, "data", lambda: self.read(0, self._size))

    def read(self, offset: int, size: int) -> bytes:
        return self._parent.read(self._offset + offset, max(0, min(size, self._size - offset)))


class _Unpacked(Blob):
    """The content of a compressed stream, or of a zip member with its checksum."""

    def __init__(self, packed: Blob, codec: Codec | None, crc: int | None = None) -> None:
        self.path, self.label, self.name = packed.path, packed.label, packed.name
        if packed.name.lower().endswith((".gz", ".bz2")) and crc is None:
            self.name = packed.name.rpartition(".")[0]
        self._packed, self._codec, self._crc = packed, codec, crc
        self._measured: tuple[int, bool] | None = None

    @property
    def size(self) -> int:
        return self._measure()[0]

    @property
    def cut_short(self) -> bool:
        return self._measure()[1]

    def data(self) -> Buffer:
        return MEMO.get(self, "data", self._inflate).data

    def head(self) -> bytes:
        if self._codec is None:
            return self._packed.head()
        packed = self._packed.read(0, _PACKED_HEAD[self._codec])
        return inflate_head(self.label, self._codec, packed, HEAD_SIZE)

    def _measure(self) -> tuple[int, bool]:
        if self._measured is None:
            self.data()
        assert self._measured is not None
        return self._measured

    def _inflate(self) -> Inflated:
        packed = self._packed.data()
        if self._codec is None:
            content = Inflated(packed, self._packed.cut_short)
        else:
            content = inflate(self.label, self._codec, packed)
        if self._crc and not content.cut_short and zlib.crc32(content.data) != self._crc:
            raise FileError(self.label, "its zip data is corrupt (the checksum is wrong)")
        self._measured = len(content.data), content.cut_short
        return content


def leaves(blob: Blob) -> Iterator[tuple[Blob, bytes] | FileError]:
    """Each file inside the blob with its first bytes, or the fault that hides it.

    A blob that is no container is its own only leaf. Passing a limit raises.
    """
    pending, members, unpacked = [(blob, 0)], 0, 0
    while pending:
        current, depth = pending.pop()
        if depth > limits.MAX_NESTING:
            raise LimitError(blob.label, f"archives nest more than {limits.MAX_NESTING} deep")
        try:
            head = current.head()
            inner = _contents(current, head)
        except LimitError:
            raise
        except FileError as fault:
            yield fault
            continue
        if inner is None:
            yield current, head
        else:
            members += len(inner)
            limits.check_count(blob.label, members, limits.MAX_MEMBERS, "members")
            pending += [(each, depth + 1) for each in reversed(inner)]
        if isinstance(current, _Unpacked) and current._measured:
            unpacked += current.size
            limits.check_count(blob.label, unpacked, limits.MAX_ARCHIVE_BYTES, "unpacked bytes")


def _contents(blob: Blob, head: bytes) -> list[Blob] | None:
    for codec, magic in MAGIC.items():
        if head.startswith(magic):
            return [_Unpacked(blob, codec)]
    if head.startswith((_ZIP_MAGIC, b"PK\x05\x06")):
        return _zip_members(blob)
    return _tar_members(blob) if _is_tar(head) else None


def _is_tar(head: bytes) -> bool:
    """By the header's checksum: the oldest tar files have no signature."""
    try:
        tarfile.TarInfo.frombuf(head[:512], "utf-8", "replace")
    except tarfile.HeaderError:
        return False
    return True


def _tar_members(blob: Blob) -> list[Blob]:
    members: list[Blob] = []
    try:
        with blob.open() as stream, tarfile.open(fileobj=stream, mode="r:") as archive:
            for count, entry in enumerate(archive):
                limits.check_count(blob.label, count, limits.MAX_MEMBERS, "members")
                if entry.isreg() and not entry.issparse():
                    members.append(_Slice(blob, entry.name, entry.offset_data, entry.size))
    except (tarfile.TarError, ValueError, OverflowError, OSError, RecursionError) as error:
        if not members:
            raise FileError(blob.label, f"the tar archive is damaged ({error})") from error
    return members


def _zip_members(blob: Blob) -> list[Blob]:
    try:
        with blob.open() as stream, zipfile.ZipFile(stream) as archive:
            entries = [entry for entry in archive.infolist() if not entry.is_dir()]
    except (zipfile.BadZipFile, ValueError, OSError, NotImplementedError):
        return [_first_zip_member(blob)]
    limits.check_count(blob.label, len(entries), limits.MAX_MEMBERS, "members")
    for entry in entries:
        limits.check_count(blob.label, entry.file_size, limits.MAX_UNPACKED_BYTES, "unpacked bytes")
    total = sum(entry.file_size for entry in entries)
    limits.check_count(blob.label, total, limits.MAX_ARCHIVE_BYTES, "unpacked bytes")
    return [_zip_member(blob, e.header_offset, e.filename, e.compress_size, e.CRC) for e in entries]


def _first_zip_member(blob: Blob) -> Blob:
    """A zip that was cut short has lost its directory, but its first member may be partly there."""
    _, _, _, crc, size, _, name_length, _ = _zip_entry(blob, 0)
    name = blob.read(_ZIP_ENTRY.size, name_length).decode("utf-8", "replace")
    return _zip_member(blob, 0, name, size or blob.size, crc)


def _zip_member(blob: Blob, offset: int, name: str, size: int, crc: int) -> Blob:
    _, flags, method, _, _, _, name_length, extra_length = _zip_entry(blob, offset)
    stored = _Slice(blob, name, offset + _ZIP_ENTRY.size + name_length + extra_length, size)
    if flags & 1:
        raise FileError(stored.label, "is encrypted")
    if method != zipfile.ZIP_STORED and method not in _ZIP_CODECS:
        raise FileError(stored.label, f"uses zip method {method}; repack it with deflate")
    return _Unpacked(stored, _ZIP_CODECS.get(method), crc)


def _zip_entry(blob: Blob, offset: int) -> tuple:
    entry = blob.read(max(offset, 0), _ZIP_ENTRY.size)
    if len(entry) < _ZIP_ENTRY.size or not entry.startswith(_ZIP_MAGIC):
        raise FileError(blob.label, "the zip archive is damaged or cut short")
    return _ZIP_ENTRY.unpack(entry)
