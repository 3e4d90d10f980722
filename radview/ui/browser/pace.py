"""Keeps long loops on workers out of the GUI thread's way.

Painting a page of rows enters Python hundreds of times, and each time waits for the interpreter
lock. A worker that lets go of it only for a quick system call mostly takes it straight back.
"""

import threading
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import TypeVar

T = TypeVar("T")

_SPELL, _BREATH, _LONGEST_WAIT = 0.002, 0.0002, 0.05  # seconds
_road_clear = threading.Event()
_road_clear.set()


@contextmanager
def right_of_way() -> Iterator[None]:
    """For the GUI thread: paced loops wait until the block ends."""
    _road_clear.clear()
    try:
        yield
    finally:
        _road_clear.set()


def paced(items: Iterable[T]) -> Iterator[T]:
    due = time.perf_counter() + _SPELL
    for item in items:
        yield item
        if time.perf_counter() > due:
            time.sleep(_BREATH)
            _road_clear.wait(_LONGEST_WAIT)
            due = time.perf_counter() + _SPELL
