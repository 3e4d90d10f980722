"""Giving freed memory back to the system."""

import ctypes
import sys
from collections.abc import Callable
from functools import cache


def release_freed_memory() -> None:
    """glibc keeps a heap for each thread, and the holes in them stay resident.

    Frames pass through many threads, so over days the process would grow by several times the
    cache's budget. Other allocators have no such call. It may take milliseconds: for a worker.
    """
    if trim := _malloc_trim():
        trim(ctypes.c_size_t(0))


@cache
def _malloc_trim() -> Callable[..., int] | None:
    return getattr(ctypes.CDLL(None), "malloc_trim", None) if sys.platform == "linux" else None
