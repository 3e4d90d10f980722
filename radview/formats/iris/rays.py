"""Finding the sweeps and rays of an IRIS RAW file, and undoing their run-length packing.

After two records of headers, each sweep has whole records to itself. It starts with a header for
each data type, and its rays follow, one of each type in turn, across the records' own headers.
"""

from typing import Any

import numpy as np

from radview.formats.iris.tables import DATA_HEADER, INGEST_DATA, RECORD_HEADER, RECORD_SIZE
from radview.formats.kit.blob import Buffer
from radview.frozen import frozen

# The words that start a ray: azimuth and elevation at its start and its end, gates, and time.
RAY_HEADER = 6
GATES = 4
# A word with this bit counts the words of data after it. Any other counts zeros, but 1 ends a ray.
_DATA_RUN, _END_OF_RAY = 0x8000, 1
_RECORD_WORDS, _SKIPPED_WORDS = RECORD_SIZE // 2, RECORD_HEADER.size // 2
_HEADER_WORDS = DATA_HEADER.size // 2
_YEAR, _MONTH = 9, 10  # words of a data header


class RunOverflowError(Exception):
    """A run is longer than its ray has room for."""


@frozen
class Span:
    """The bytes of one sweep in the file."""

    start: int
    end: int

    def words(self, stored: Buffer) -> np.ndarray:
        """From those bytes, without the records' headers."""
        words = np.frombuffer(stored, "<u2", len(stored) // 2)
        whole = len(words) - len(words) % _RECORD_WORDS
        records = words[:whole].reshape(-1, _RECORD_WORDS)[:, _SKIPPED_WORDS:]
        return np.concatenate((records, words[whole + _SKIPPED_WORDS :]), None, dtype=np.uint16)


def sweep_spans(data: Buffer) -> list[Span]:
    """A dated data header marks a sweep's start, even if the records are numbered wrongly."""
    words = np.frombuffer(data, "<u2", len(data) // 2)
    records = np.arange(2 * _RECORD_WORDS, len(words) - _SKIPPED_WORDS - _MONTH, _RECORD_WORDS)
    kind, year, month = (words[records + _SKIPPED_WORDS + n] for n in (0, _YEAR, _MONTH))
    is_dated = (year >= 1940) & (year <= 2200) & (month >= 1) & (month <= 12)
    is_renumbered = np.diff(words[records + 1], prepend=-1) != 0
    starts = (2 * records[(kind == INGEST_DATA) & (is_dated | is_renumbered)]).tolist()
    return [Span(*ends) for ends in zip(starts, [*starts[1:], len(data)], strict=False)]


def data_headers(words: np.ndarray) -> list[dict[str, Any]]:
    """One for each data type, in the order of the rays."""
    headers = []
    for at in range(0, min(len(words), _RECORD_WORDS) - _HEADER_WORDS + 1, _HEADER_WORDS):
        if words[at] != INGEST_DATA or words[at + _YEAR] != words[_YEAR]:
            break
        headers.append(DATA_HEADER.parse(words[at : at + _HEADER_WORDS].astype("<u2").tobytes()))
    return headers


def ray_starts(words: np.ndarray, types: int, rays: int, room: int) -> np.ndarray:
    """Where each type starts in each ray that is whole, with a row for each ray."""
    codes, at, wanted = words.data, types * _HEADER_WORDS, types * rays
    starts, code = [at], 0
    # This visits every run in the file, so it leaves noticing the end to the exception.
    try:
        for _ in range(wanted):
            while (code := codes[at]) != _END_OF_RAY:
                at += code - 0x7FFF if code >= 0x8000 else 1
            at += 1
            starts.append(at)
    except IndexError:
        if code - _DATA_RUN > RAY_HEADER + room:
            raise RunOverflowError from None
    whole = (len(starts) - 1) // types
    return np.array(starts[: whole * types], np.intp).reshape(whole, types)


def ray_headers(words: np.ndarray, starts: np.ndarray) -> np.ndarray:
    """The first words of each ray, along a last axis. A ray that is absent has zeros."""
    headers: np.ndarray = words.take(starts[..., None] + np.arange(1, RAY_HEADER + 1), mode="clip")
    is_packed = words[starts] <= _DATA_RUN + GATES
    headers[is_packed] = unpack(words, starts[is_packed], RAY_HEADER)
    return headers


def unpack(words: np.ndarray, starts: np.ndarray, width: int, room: int = 2**31) -> np.ndarray:
    """The first `width` words of the rays that start there, none of which may exceed `room`."""
    rows = np.zeros(len(starts) * width, np.uint16)
    codes, target = words.data, rows.data
    for ray, at in enumerate(starts.tolist()):
        first, filled = ray * width, 0
        while (code := codes[at]) != _END_OF_RAY:
            at += 1
            if code >= _DATA_RUN:
                code -= _DATA_RUN
                if (kept := min(code, width - filled)) > 0:
                    target[first + filled : first + filled + kept] = codes[at : at + kept]
                at += code
            filled += code
        if filled > room:
            raise RunOverflowError
    return rows.reshape(len(starts), width)
