"""The files of one product, ordered by the time in their headers."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime, timedelta
from functools import cached_property
from itertools import pairwise
from statistics import median_low

from radview.formats.joining import join_volumes
from radview.model.dataset import Dataset, Setting
from radview.model.field import Field, GridField, VolumeField
from radview.model.quantity import Kind

_RADAR_CADENCE = timedelta(minutes=10)
_MODEL_CADENCE = timedelta(hours=6)
# Files further apart than this many nominal steps are separate cases, not a sparse series.
_SPARSEST = 12
# One missing frame is bridged; after two the layer goes blank.
_STALE_STEPS = 2.5


@dataclass(frozen=True)
class Frame:
    dataset: Dataset
    field: Field

    @property
    def time(self) -> datetime:
        return self.field.time

    @property
    def is_forecast(self) -> bool:
        return self.field.issued is not None and self.field.time > self.field.issued


class Track:
    """One field of a series, through time. Never empty, and never changed."""

    def __init__(self, frames: Sequence[Frame]) -> None:
        self.frames = tuple(frames)
        self.times = tuple(frame.time for frame in frames)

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
        nominal = self.frames[-1].dataset.cadence
        nominal = nominal or (_MODEL_CADENCE if self.is_model else _RADAR_CADENCE)
        steps = [later - earlier for earlier, later in pairwise(self.times)]
        steps = [step for step in steps if step <= _SPARSEST * nominal]
        return median_low(steps) if steps else nominal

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
        if position and time - self.times[position - 1] < self.cadence * _STALE_STEPS:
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
    def gaps(self) -> list[tuple[datetime, datetime]]:
        """Neighbouring frames with at least one missing between them."""
        return [(a, b) for a, b in pairwise(self.times) if b - a > self.cadence * 1.5]


class Series:
    """Built from datasets in order of arrival, so that a resend replaces. Never changed."""

    def __init__(self, files: Sequence[Dataset]) -> None:
        self.files = tuple(files)
        self.datasets = join_volumes(files)
        self.key = files[0].series
        self.product = max(self.datasets, key=lambda dataset: dataset.time).product
        self.tracks = _tracks(self.datasets)

    @cached_property
    def settings(self) -> tuple[Setting, ...]:
        return tuple({each.key: each for file in self.files for each in file.settings}.values())

    @cached_property
    def is_volume(self) -> bool:
        return any(isinstance(track.field, VolumeField) for track in self.tracks.values())

    def default_key(self) -> str:
        return default_field([track.field for track in self.tracks.values()]).key


def default_field(fields: Sequence[Field]) -> Field:
    """Reflectivity, or else the first; one that can be drawn, if any can."""

    def preference(field: Field) -> tuple[bool, bool, bool]:
        return bool(field.problem), field.name != "DBZH", field.quantity.kind != Kind.REFLECTIVITY

    return min(fields, key=preference)


def _tracks(datasets: Iterable[Dataset]) -> dict[str, Track]:
    frames: dict[str, dict[datetime, Frame]] = defaultdict(dict)
    for dataset in datasets:
        for field in dataset.fields:
            held = frames[field.key].get(field.time)
            if held is None or not _is_newer_run(held.field, field):
                frames[field.key][field.time] = Frame(dataset, field)
    return {key: Track([each[time] for time in sorted(each)]) for key, each in frames.items()}


def _is_newer_run(held: Field, other: Field) -> bool:
    return bool(held.issued and other.issued and held.issued > other.issued)
