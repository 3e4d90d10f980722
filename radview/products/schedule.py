"""Which frame stands for which part of a period, and which frames are missing."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from itertools import pairwise

from radview.errors import ChoiceError
from radview.i18n import tr

# Scans start a little early or late. A step this many cadences long is not yet a missing frame.
_LATE = 1.5


@dataclass(frozen=True)
class Share:
    frame: int  # its position among those given
    start: datetime
    end: datetime


@dataclass(frozen=True)
class Schedule:
    shares: tuple[Share, ...]  # in order of time, never overlapping
    missing: tuple[datetime, ...]

    @property
    def start(self) -> datetime:
        return self.shares[0].start

    @property
    def end(self) -> datetime:
        return self.shares[-1].end

    @property
    def covered(self) -> timedelta:
        return sum((share.end - share.start for share in self.shares), timedelta())


def of_rates(
    times: Sequence[datetime], start: datetime, end: datetime, cadence: timedelta
) -> Schedule:
    """Each rate holds since the frame before it, or for one cadence if that one is missing."""
    _check(start, end, cadence)
    shares, previous = [], None
    for time, frame in sorted({time: frame for frame, time in enumerate(times)}.items()):
        since = previous if previous and time - previous <= _LATE * cadence else time - cadence
        if max(since, start) < min(time, end):
            shares.append(Share(frame, max(since, start), min(time, end)))
        previous = time
    return _completed(shares, start, end, cadence)


def of_accumulations(
    periods: Sequence[tuple[datetime, timedelta]], start: datetime, end: datetime
) -> Schedule:
    """Whole accumulations (end and length), from the latest back. None is split or overlaps."""
    _check(start, end, min((length for _, length in periods), default=timedelta.max))
    shares, limit = [], end
    for frame in sorted(range(len(periods)), key=lambda n: (periods[n], n), reverse=True):
        time, length = periods[frame]
        if start <= time - length and time <= limit:
            shares.append(Share(frame, time - length, time))
            limit = time - length
    step = min((share.end - share.start for share in shares), default=end - start)
    return _completed(shares[::-1], start, end, step)


def _check(start: datetime, end: datetime, step: timedelta) -> None:
    if end <= start:
        raise ChoiceError(tr("A rain total needs a period that ends after it starts."))
    if step <= timedelta():
        raise ChoiceError(tr("A rain total needs the time that each frame stands for."))


def _completed(shares: list[Share], start: datetime, end: datetime, step: timedelta) -> Schedule:
    if not shares:
        raise ChoiceError(tr("No frame falls in the period of the rain total."))
    return Schedule(tuple(shares), tuple(_missing(shares, start, end, step)))


def _missing(
    shares: list[Share], start: datetime, end: datetime, step: timedelta
) -> Iterator[datetime]:
    """When the frames that would fill the gaps were due."""
    first, last = shares[0].start, shares[-1].end
    yield from (first - n * step for n in reversed(range(round((first - start) / step))))
    for before, after in pairwise(shares):
        if gap := after.start - before.end:
            yield from (before.end + (n + 1) * step for n in range(max(1, round(gap / step))))
    yield from (last + (n + 1) * step for n in range((end - last) // step))
