"""How long jobs report, and how they are stopped."""

from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

T = TypeVar("T")

# Told the steps done and the steps in all. It stops the job by raising `Cancelled`.
Progress = Callable[[int, int], None]


def unwatched(done: int, total: int) -> None:
    """For callers that show no progress."""


def counted(items: Sequence[T], progress: Progress) -> Iterator[T]:
    for done, item in enumerate(items):
        progress(done, len(items))
        yield item
    progress(len(items), len(items))


def share(progress: Progress, number: int, count: int) -> Progress:
    """For one of several equal parts of a job."""
    return lambda done, total: progress(number * total + done, count * total)
