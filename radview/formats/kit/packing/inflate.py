"""Decompression that stops at a limit, and keeps what a truncated stream does hold."""

import bz2
import lzma
import re
import struct
from collections.abc import Generator, Iterator
from contextlib import suppress
from itertools import accumulate
from typing import Any, Literal, cast

import deflate
from zlib_ng import zlib_ng

from radview.diagnostics import plain_cause
from radview.errors import FileError, LimitError
from radview.formats.kit.blob import Buffer
from radview.formats.kit.limits import MAX_UNPACKED_BYTES, allowance
from radview.formats.kit.packing import bzip2_blocks
from radview.frozen import frozen

Codec = Literal["gzip", "bzip2", "xz", "deflate", "zlib"]

MAGIC: dict[Codec, bytes] = {"gzip": b"\x1f\x8b\x08", "bzip2": b"BZh", "xz": b"\xfd7zXZ\0"}
# What tells that another stream follows. zlib's one byte is too weak to know a file by.
_STREAM_STARTS: dict[Codec, bytes] = {**MAGIC, "zlib": b"\x78"}

_CHUNK = 2**20
# A stream names its own dictionary's size. That of `xz -9` is 64 MiB.
_MAX_XZ_MEMORY = 2**28
_XZ_PADDING = re.compile(rb"\0+")  # which may stand between two streams
# Parallel compressors write a stream for every 64 KiB or more of content.
_MAX_STREAMS = 50_000
# Beyond this a stream is measured before any more of it is kept, so a bomb costs little memory.
_UNMEASURED_BYTES = 96 * 2**20
# Packed this tightly, a file is mostly long runs, which zlib-ng copies twice as fast as libdeflate.
# On denser files libdeflate is the quicker, by a third.
_SPARSE_RATIO = 20
_ZlibError = cast(type[Exception], zlib_ng.error)  # its stub declares an instance


@frozen
class Inflated:
    data: Buffer
    cut_short: bool = False

    @property
    def nbytes(self) -> int:
        return len(self.data)


def inflate(file: str, codec: Codec, packed: Buffer) -> Inflated:
    if codec == "gzip" and (whole := _gzip_at_once(packed)) is not None:
        return Inflated(whole)
    if codec == "bzip2" and (whole := bzip2_blocks.unpack(packed, _UNMEASURED_BYTES)):
        return Inflated(whole)
    first = _gather(file, codec, packed, _UNMEASURED_BYTES)
    return first or _gather(file, codec, packed, MAX_UNPACKED_BYTES) or Inflated(b"")


def inflate_head(file: str, codec: Codec, packed: Buffer, size: int) -> bytes:
    """The first bytes, from as much of the stream as is given."""
    head = b""
    for chunk in _chunks(file, codec, packed, size):
        head += chunk or b""
        if len(head) >= size:
            break
    return head[:size]


def overflows(packed: Buffer, most: int) -> bool:
    """Whether a zlib stream holds more than so many bytes. Costs little memory."""
    if most <= _UNMEASURED_BYTES:
        with suppress(deflate.DeflateError, ValueError):
            deflate.zlib_decompress(packed, most)
            return False
    sizes = (len(chunk or b"") for chunk in _chunks("", "zlib", packed, _CHUNK))
    with suppress(FileError):
        return any(total > most for total in accumulate(sizes))
    return False


def _gzip_at_once(packed: Buffer) -> Buffer | None:
    """None unless it is one intact stream, whose size is thus known."""
    size = int.from_bytes(packed[-4:], "little")
    # A trailer may lie, so a larger stream is measured first.
    if not 0 < size <= allowance(len(packed), MAX_UNPACKED_BYTES // 4):
        return None
    unpack = _sparse_gzip if size > _SPARSE_RATIO * len(packed) else _dense_gzip
    with suppress(_ZlibError, deflate.DeflateError, ValueError):
        return unpack(packed, size)
    return None


def _sparse_gzip(packed: Buffer, size: int) -> Buffer | None:
    decoder = _decoder("gzip")
    data: bytes = decoder.decompress(packed, size + 1)
    return data if decoder.eof and not decoder.unused_data else None


def _dense_gzip(packed: Buffer, size: int) -> Buffer | None:
    data = deflate.gzip_decompress(packed, size)
    # It stops after the first of several streams. The trailer at the very end tells, unless it
    # also ends an earlier stream with the same content.
    trailer = struct.pack("<II", deflate.crc32(data), len(data))
    return data if bytes(packed).find(trailer) == len(packed) - len(trailer) else None


def _gather(file: str, codec: Codec, packed: Buffer, keep: int) -> Inflated | None:
    """The content, or None if it is within the limit but longer than `keep`."""
    data, total, cut_short = bytearray(), 0, False
    most = allowance(len(packed), MAX_UNPACKED_BYTES)
    for chunk in _chunks(file, codec, packed, _CHUNK):
        cut_short = chunk is None
        total += len(chunk or b"")
        if total > most:
            raise LimitError(file, f"unpacks to more than {most // 2**20:,} MiB")
        if chunk and total <= keep:
            data += chunk
    return Inflated(data, cut_short) if total <= keep else None


def _chunks(file: str, codec: Codec, packed: Buffer, size: int) -> Iterator[bytes | None]:
    """The content of each stream in turn, then None if the last one was cut short."""
    view, position, magic = memoryview(packed), 0, _STREAM_STARTS.get(codec, b"")
    try:
        for _ in range(_MAX_STREAMS):
            end = yield from _one_stream(codec, view, position, size)
            if end is None:
                yield None
                return
            following = bytes(view[end : end + len(magic)])
            if not following or following != magic:
                if following and magic.startswith(following):
                    yield None
                return
            position = end
    except (_ZlibError, lzma.LZMAError, OSError) as error:
        raise FileError(file, plain_cause(error, f"its {codec} data is corrupt")) from error
    raise LimitError(file, f"holds more than {_MAX_STREAMS:,} {codec} streams")


def _one_stream(
    codec: Codec, packed: memoryview, position: int, size: int
) -> Generator[bytes, None, int | None]:
    """Yield a stream's content; return where it ends, or None if it does not."""
    decoder, chunk = _decoder(codec), b""
    while not decoder.eof:
        pending = getattr(decoder, "unconsumed_tail", b"")
        if not pending and len(chunk) < size:
            pending = packed[position : position + 2**16]
            position += len(pending)
            if not pending:
                return None
        chunk = decoder.decompress(pending, size)
        yield chunk
    position -= len(decoder.unused_data)
    if codec == "xz" and (padding := _XZ_PADDING.match(packed, position)):
        return padding.end()
    return position


def _decoder(codec: Codec) -> Any:
    if codec == "bzip2":
        return bz2.BZ2Decompressor()
    if codec == "xz":
        return lzma.LZMADecompressor(lzma.FORMAT_XZ, _MAX_XZ_MEMORY)
    return zlib_ng.decompressobj({"gzip": 31, "zlib": 15, "deflate": -15}[codec])
