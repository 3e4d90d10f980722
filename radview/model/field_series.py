"""One field through time."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from datetime import datetime, timedelta
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from radview.frozen import frozen
from radview.model.dataset import Dataset
from radview.model.field import Field, GridField

_RADAR_CADENCE = timedelta(minutes=10)
_MODEL_CADENCE = timedelta(hours=6)
# Files further apart than this many nominal steps are separate cases, not a sparse series.
_SPARSEST = 12
# One missing frame is bridged; after two the layer goes blank.
_STALE_STEPS = 2.5
# The cadence near a time is measured over this many steps either way.
_NEARBY = 5
# An observation dated further ahead than this means that some clock is wrong.
CLOCK_SLACK = timedelta(minutes=10)
# No shorter silence parts two episodes: it is an outage, whose frames are missing.
LONG_GAP = timedelta(hours=6)
_SLOWEST_RADAR_STEP = timedelta(days=1)


class Episode(NamedTuple):
    """A run of frames with no long gap in it."""

    start: datetime
    end: datetime

    def holds(self, time: datetime) -> bool:
        return self.start <= time <= self.end

    def distance(self, start: datetime, end: datetime) -> timedelta:
        """From another span of time; zero if they overlap."""
        return max(self.start - end, start - self.end, timedelta(0))


def joined_episodes(spans: Iterable[Episode], gap: timedelta = LONG_GAP) -> tuple[Episode, ...]:
    """In order of time, with those no further apart than the gap made one."""
    episodes: list[Episode] = []
    for span in sorted(spans):
        if episodes and span.start - episodes[-1].end <= gap:
            episodes[-1] = Episode(episodes[-1].start, max(episodes[-1].end, span.end))
        else:
            episodes.append(span)
    return tuple(episodes)


@frozen
class Frame:
    dataset: Dataset
    field: Field

    @property
    def time(self) -> datetime:
        return self.field.time

    @property
    def is_forecast(self) -> bool:
        return self.field.issued is not None and self.field.time > self.field.issued


class FieldSeries:
    """One field of a series, through time. Never empty, and never changed."""

    def __init__(self, frames: Sequence[Frame]) -> None:
        self.frames = tuple(frames)
        self.times = tuple(frame.time for frame in frames)
        self._thinned: dict[tuple[datetime, ...], FieldSeries | None] = {}

    def without(self, times: tuple[datetime, ...]) -> "FieldSeries | None":
        """None if no frame is left. Equal calls share a result, since caches go by identity."""
        if not times:
            return self
        if times not in self._thinned:
            gone = set(times)
            frames = [frame for frame in self.frames if frame.time not in gone]
            self._thinned[times] = FieldSeries(frames) if frames else None
        return self._thinned[times]

    def through_episode(self, time: datetime) -> "FieldSeries":
        """Without the episodes that come after the one nearest to the time."""
        end = min(self.episodes, key=lambda episode: episode.distance(time, time)).end
        return self.without(self.times[bisect_right(self.times, end) :]) or self

    @property
    def field(self) -> Field:
        """The newest field, which stands for all of them in menus."""
        return self.frames[-1].field

    @property
    def is_model(self) -> bool:
        return isinstance(self.field, GridField) and self.field.is_model

    @cached_property
    def cadence(self) -> timedelta:
        """The usual step between frames: measured where possible, else the product's own."""
        declared, steps = self.frames[-1].dataset.cadence, self._steps(self.times)
        # Only a steady run of longer steps is a thinned series. Anything else has frames missing.
        if declared and steps and (len(steps) < 2 or min(steps) <= declared):
            return min(declared, _median(steps))
        return _median(steps) if steps else self._nominal

    def cadence_during(self, start: datetime, end: datetime) -> timedelta:
        """Radars scan faster in storms, and models give fewer steps as they look further ahead."""
        if self.frames[-1].dataset.cadence:
            return self.cadence
        first, last = bisect_left(self.times, start), bisect_right(self.times, end)
        steps = self._steps(self.times[max(0, first - _NEARBY) : last + _NEARBY])
        return _median(steps) if steps else self.cadence

    @cached_property
    def _nominal(self) -> timedelta:
        usual = _MODEL_CADENCE if self.is_model else _RADAR_CADENCE
        period = timedelta(0) if self.is_model else self.field.period or timedelta(0)
        return self.frames[-1].dataset.cadence or max(usual, period)

    def _steps(self, times: Sequence[datetime]) -> list[timedelta]:
        longest = _SPARSEST * self._nominal
        return [b - a for a, b in pairwise(times) if b - a <= longest]

    def _is_fresh(self, made: datetime, time: datetime) -> bool:
        return time == made or time - made < self.cadence_during(made, made) * _STALE_STEPS

    def latest(self, now: datetime) -> Frame:
        """The newest frame, passing over strays that are dated in the future.

        Frames that run on into the future without a break count: it is our clock that is slow.
        """
        count = bisect_right(self.times, now + CLOCK_SLACK)
        while 0 < count < len(self.times) and self._is_fresh(*self.times[count - 1 : count + 1]):
            count += 1
        return self.frames[count - 1]

    @property
    def opening_time(self) -> datetime:
        """Where a viewer starts: the newest observation or analysis, else the first forecast."""
        newest_run = self.frames[-1].field.issued
        if self.is_model or self.frames[-1].is_forecast:
            return next(frame.time for frame in self.frames if frame.field.issued == newest_run)
        return self.times[-1]

    def at(self, time: datetime) -> Frame | None:
        """The latest frame at or before the time, unless it is too old for the cadence."""
        position = bisect_right(self.times, time)
        if position and self._is_fresh(self.times[position - 1], time):
            return self.frames[position - 1]
        return None

    def frame_for(self, time: datetime | None) -> Frame:
        """The frame that is shown at the time or, if none is, the nearest."""
        time = time or self.opening_time
        return self.at(time) or self._nearest(time)

    def _nearest(self, time: datetime) -> Frame:
        position = bisect_right(self.times, time)
        around = self.frames[max(0, position - 1) : position + 1]
        return min(around, key=lambda frame: abs(frame.time - time))

    @cached_property
    def episodes(self) -> tuple[Episode, ...]:
        """Split at long gaps. A steady run of long steps, such as a frame a day, has none."""
        steps, usual = [b - a for a, b in pairwise(self.times)], self.cadence
        if len(steps) > 1 and (self.is_model or _median(steps) <= _SLOWEST_RADAR_STEP):
            usual = max(usual, _median(steps))
        longest = max(LONG_GAP, _SPARSEST * usual)
        breaks = [0, *(n for n, step in enumerate(steps, 1) if step > longest), len(self.times)]
        return tuple(Episode(self.times[a], self.times[b - 1]) for a, b in pairwise(breaks))

    @cached_property
    def gaps(self) -> list[tuple[datetime, datetime]]:
        """Neighbouring frames with at least one missing between them."""
        steps = [b - a for a, b in pairwise(self.times)]
        # The first test spares nearly every step the second, which is slow.
        least = min([self.cadence, *steps]) * 1.5
        long = (
            pair for pair, step in zip(pairwise(self.times), steps, strict=True) if step > least
        )
        return [(a, b) for a, b in long if b - a > 1.5 * self._slower_cadence(a, b)]

    def _slower_cadence(self, before: datetime, after: datetime) -> timedelta:
        return max(self.cadence_during(before, before), self.cadence_during(after, after))


def _median(steps: Sequence[timedelta]) -> timedelta:
    """The lower of two. `statistics` would add a fiftieth to every command's time."""
    return sorted(steps)[(len(steps) - 1) // 2]
