"""Settings of the whole process: the garbage collector, the heap, threads, imports and the exit.

Only the window and the commands may call these. A program that imports radview keeps its own.
"""

import atexit
import builtins
import ctypes
import gc
import importlib
import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from types import ModuleType
from typing import Any, NoReturn

_TRIM_THRESHOLD, _MMAP_THRESHOLD, _ARENA_MAX = -1, -3, -8  # from malloc.h
_HUGE_PAGES = 14  # from mman.h
_FIRST_HEAP = 60 * 2**20  # bytes


def begin_start_up() -> None:
    """Starting makes many objects and no garbage, so the collector is kept from scanning them."""
    gc.disable()


def end_start_up() -> None:
    """What exists by now lives for ever, and scanning it would slow every collection."""
    gc.freeze()
    gc.enable()


def imported(name: str) -> ModuleType:
    """A module that brings many others with it."""
    if (module := sys.modules.get(name)) is None:
        begin_start_up()
        module = importlib.import_module(name)
        end_start_up()
    return module


@contextmanager
def first_import_of_qt() -> Iterator[None]:
    """PySide hooks `import`, and reads each later module's source for a `__feature__` switch.

    radview uses none, and the reading is a tenth of a launch, so the hook is taken off again.
    """
    plain = builtins.__import__
    yield
    builtins.__import__ = plain


def exit_after(work: Callable[[], int]) -> NoReturn:
    """With its status, once threads and exit handlers are done, but without freeing every module.

    That would be an eighth of a short command's time. Handlers run from the last to the first.
    """
    statuses: list[int] = []

    @atexit.register
    def leave() -> None:
        if statuses:
            for stream in filter(None, (sys.stdout, sys.stderr)):
                with suppress(OSError):
                    stream.flush()
            os._exit(statuses[0])

    statuses.append(work())
    sys.exit(statuses[0])


def tune_for_window() -> None:
    # Workers share the interpreter lock with the GUI thread, which asks for it on every event.
    sys.setswitchinterval(0.001)
    # A tiled JMA file makes some 25,000 short-lived objects. At the usual thresholds, every few
    # files would set off a full collection, which stops all threads.
    gc.set_threshold(10_000, 1, 40)
    reuse_freed_memory()


def reuse_freed_memory() -> None:
    """Let each picture have the last one's pages: new ones can cost more than painting them."""
    if tune := _glibc("mallopt"):
        tune(_ARENA_MAX, 1)  # a thread's own heap is unmapped as soon as it empties
        tune(_TRIM_THRESHOLD, 2**27)
        tune(_MMAP_THRESHOLD, 2**25)
        tune(_MMAP_THRESHOLD, 2**26)  # for a 4K picture; an older glibc refuses it


def start_in_huge_pages() -> None:
    """Mapping the heap's first pages one by one would be a twelfth of a short command's time.

    The advice outlasts a block that is freed, once `reuse_freed_memory` keeps it in the heap.
    """
    if _glibc("mallopt") and (allocate := _glibc("valloc")):
        allocate.restype, size = ctypes.c_void_p, ctypes.c_size_t(_FIRST_HEAP)
        block = ctypes.c_void_p(allocate(size))
        _glibc("madvise")(block, size, _HUGE_PAGES)
        _glibc("free")(block)


def release_freed_memory() -> None:
    """The holes in the heap stay resident, and over days would add up to several times the cache.

    It may take milliseconds: for a worker.
    """
    if trim := _glibc("malloc_trim"):
        trim(ctypes.c_size_t(0))


@cache
def _glibc(name: str) -> Any:
    """Only glibc lets a program say when freed memory goes back to the system."""
    return getattr(ctypes.CDLL(None), name, None) if sys.platform == "linux" else None
