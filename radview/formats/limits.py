"""Ceilings far above any real file, checked before memory is spent."""

from radview.errors import LimitError

MAX_UNPACKED_BYTES = 2**30  # of one compressed stream
MAX_ARCHIVE_BYTES = 16 * 2**30  # of all the members of one file
# Deflate cannot pack better than 1,032 to 1, and only constant bytes come near that.
MAX_ARCHIVE_RATIO = 500
MAX_MEMBERS = 10_000  # in one file, nested archives included
MAX_NESTING = 6
MAX_CELLS = 300_000_000  # in one field; JMA's 250 m picture has 138 million
MAX_GATES = 50_000_000  # in one sweep


def archive_allowance(packed: int) -> int:
    """The bytes that all the members of a file of this size may unpack to."""
    return min(MAX_UNPACKED_BYTES + MAX_ARCHIVE_RATIO * packed, MAX_ARCHIVE_BYTES)


def check_count(file: object, count: int, limit: int, what: str) -> None:
    if count > limit:
        raise LimitError(file, f"declares {count:,} {what}; the limit is {limit:,}")
