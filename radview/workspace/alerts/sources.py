"""Which products judge a rule, and what each has made of its frames."""

import os
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from datetime import datetime, timedelta

from radview.frozen import frozen
from radview.i18n import say_duration, tr
from radview.model.dataset import Dataset
from radview.model.field import Field, VolumeField
from radview.model.field_series import CLOCK_SLACK, FieldSeries, Frame
from radview.products.nowcast.frames import OLDEST
from radview.products.table import PLAIN
from radview.workspace.alerts.rules import RULES, RuleKind
from radview.workspace.alerts.verdicts import FORECAST_SPAN, Verdict, judge, share_of
from radview.workspace.files.catalogue import WATCHED_SPAN
from radview.workspace.files.series import Series
from radview.workspace.live.ages import LATE_STEPS
from radview.workspace.pins.pin import Pin
from radview.workspace.state.layer import Choice, Layer
from radview.workspace.state.workspace import Workspace

# A share may fail for a moment, so a frame is given up only at the second attempt.
_ATTEMPTS = 2


@frozen
class Sight:
    """How one product stands with one rule."""

    product: str
    time: datetime | None = None  # of the newest frame that it judged
    problem: str = ""  # why it does not judge now
    seen: int = 0  # as in a `Verdict`
    notes: tuple[str, ...] = ()


def candidates(workspace: Workspace) -> Iterator[Series]:
    """The watched products, whatever the layers do. With no folder watched, the open ones."""
    shown = {key for layer in workspace.layers for key in layer.sources}
    folders = _prefixes(workspace)
    for series in workspace.series.values():
        if any(_is_in(x, folders) for x in series.files) if folders else series.key in shown:
            yield series


def _prefixes(workspace: Workspace) -> tuple[str, ...]:
    return tuple(f"{str(folder).rstrip(os.sep)}{os.sep}" for folder in workspace.watched)


def _is_in(dataset: Dataset, folders: tuple[str, ...]) -> bool:
    """On strings, since it is asked of thousands of files at every arrival."""
    return any(str(file.source.path).startswith(folders) for file in dataset.files)


def layer_for(series: Series, kind: RuleKind, own: Sequence[Choice]) -> Layer | None:
    """Of the user's `own` choices only the Z–R and the clutter map count, so the numbers agree."""
    if (field := _field_for(series, kind)) is None:
        return None
    levels = [each.field for each in series.levels_of(field)]
    choice = Choice(field.key, kind.product.name if kind.product.suits(field, levels) else PLAIN)
    if own:
        scan = next((each.clutter_scan for each in own if each.clutter_scan), "")
        choice = replace(choice, arguments=own[0].arguments, clutter_scan=scan)
    return Layer(0, (series.key,), choice)


def _field_for(series: Series, kind: RuleKind) -> Field | None:
    observed = (
        each.field
        for each in series.by_field.values()
        if not each.is_model and not all(frame.is_forecast for frame in each.frames)
    )
    ranked = [
        ((bool(field.problem), rank, field.name not in ("RATE", "DBZH")), field)
        for field in observed
        for rank, accepts in enumerate(kind.fields)
        if accepts(field)
    ]
    return min(ranked, key=lambda each: each[0])[1] if ranked else None


class SourceWatch:
    """One product's verdicts on one rule. They outlast their frames, which may be deleted."""

    def __init__(self, rule: Pin, since: datetime) -> None:
        self._rule, self._since = rule, since
        self.product, self.cadence = "", timedelta(0)
        self._frames: dict[datetime, Frame] = {}
        self._inputs: dict[datetime, object] = {}  # what each frame is made of now
        self._judged: dict[datetime, tuple[object, Verdict, int]] = {}  # and after which attempt
        self._earlier: dict[datetime, frozenset[datetime]] = {}
        self._followed: object = None
        self._observed: FieldSeries | None = None
        self._settings: object = None
        self._filling: datetime | None = None
        self._told: set[datetime] = set()

    def follow(self, workspace: Workspace, layer: Layer, now: datetime) -> None:
        """Take note of the frames that there are. Decodes nothing."""
        series, folders = workspace.series[layer.sources[0]], _prefixes(workspace)
        whole = series.by_field[layer.choice.field]
        if (whole, folders) != self._followed:
            self.lose()
            frames = [f for f in whole.frames if not f.is_forecast]
            frames = [f for f in frames if not folders or _is_in(f.dataset, folders)]
            self._followed, self.product = (whole, folders), series.product
            self._observed = FieldSeries(frames) if frames else None
        if self._observed is None:
            return
        if (newest := self._observed.latest(now).time) != self.newest:
            self._since = (
                max(min(self._since, newest), newest - WATCHED_SPAN) if folders else newest
            )
            if layer.choice.definition.forecasts:  # those of older frames have run out
                self._since = max(self._since, newest - FORECAST_SPAN)
            self._list_frames(self._observed, series.levels_of(whole.field), newest)
        settings = layer.choice, workspace.clear_skies.get(layer.choice.clutter_scan)
        if settings != self._settings:
            self._settings = settings
            self._judged.pop(newest, None)

    def _list_frames(
        self, observed: FieldSeries, levels: list[FieldSeries], newest: datetime
    ) -> None:
        frames = [frame for frame in observed.frames if frame.time <= newest]
        self.cadence = observed.cadence_during(newest, newest)
        self._frames = {frame.time: frame for frame in frames if frame.time >= self._since}
        self._inputs = {time: _files_at(levels, time) for time in self._frames}
        if RULES[self._rule.trigger].product.forecasts:
            self._add_earlier(observed)
        self._filling = newest if _is_filling(frames) else None
        self._judged = {
            t: x for t, x in self._judged.items() if newest - WATCHED_SPAN <= t <= newest
        }
        self._told &= self._judged.keys()

    def _add_earlier(self, observed: FieldSeries) -> None:
        """A forecast is also made of the frames before, which come later after a start.

        Losing one is no reason to judge again, since folders are thinned from their old end.
        """
        times, known = observed.times, self._earlier
        self._earlier = {
            time: known.get(time, frozenset()).union(
                times[bisect_left(times, time - OLDEST) : bisect_left(times, time)]
            )
            for time in self._frames
        }
        self._inputs = {time: (each, self._earlier[time]) for time, each in self._inputs.items()}

    def lose(self) -> None:
        self._frames, self._inputs, self._followed = {}, {}, None

    @property
    def newest(self) -> datetime | None:
        return next(reversed(self._frames), None)

    def due(self) -> Iterator[datetime]:
        """New frames, however late; resends; volumes that gained a sweep; and unreadable ones."""
        for time, inputs in self._inputs.items():
            was, verdict, attempts = self._judged.get(time, (None, None, 0))
            may_retry = attempts < _ATTEMPTS or time == self.newest
            if verdict is None or was != inputs or (verdict.unreadable and may_retry):
                yield time

    def judge(self, workspace: Workspace, layer: Layer, time: datetime) -> None:
        verdict = judge(workspace, layer, time, self._rule)
        was, _, attempts = self._judged.get(time, (None, None, 0))
        inputs, is_cut = self._inputs[time], self._frames[time].dataset.incomplete
        self._judged[time] = (
            inputs,
            replace(verdict, partial=is_cut),
            attempts * (was == inputs) + 1,
        )

    def verdicts(self) -> list[Verdict]:
        ordered = (self._judged[time][1] for time in sorted(self._judged))
        return [replace(x, partial=True) if x.time == self._filling else x for x in ordered]

    def newly_missed(self) -> Iterator[tuple[datetime, str]]:
        """Each frame that will never be judged in full, once, with the reason."""
        # The last chunks of a volume may be overtaken by the first of the next.
        arriving = [time for time in list(self._frames)[-2:] if self._is_chunked(time)]
        for time, (_, verdict, attempts) in self._judged.items():
            if time in self._told:
                continue
            if verdict.unreadable and (attempts >= _ATTEMPTS or time not in self._frames):
                text = tr("a frame of {product} could not be read, and was not judged ({cause})")
            elif verdict.partial and not (verdict.problem or verdict.finding or time in arriving):
                text = tr("a frame of {product} is incomplete, and was judged only in part")
            else:
                continue
            self._told.add(time)
            yield time, text.format(product=self.product, cause=verdict.problem)

    def _is_chunked(self, time: datetime) -> bool:
        return time in self._frames and bool(self._frames[time].dataset.files[0].chunk)

    def sight(self, now: datetime | None) -> Sight:
        """Without `now`, old frames are as good as new ones."""
        verdicts = self.verdicts()
        last = next((each.time for each in reversed(verdicts) if not each.problem), None)
        if self.newest is None or not verdicts:
            return Sight(self.product, last, tr("its files are gone"))
        if now and (problem := self._lateness(now - self.newest)):
            return Sight(self.product, last, problem)
        latest = verdicts[-1]
        is_arriving = latest.time == self._filling or (
            latest.partial and self._is_chunked(latest.time)
        )
        # The first rays of a volume do not reach every pin. Until they do, the one before stands.
        standing = [each for each in verdicts[-1 - is_arriving :] if not each.problem]
        if not standing:
            return Sight(self.product, last, latest.problem)
        seen = standing[0].seen | standing[-1].seen
        notes = standing[-1].notes + (tr("the volume is still arriving"),) * is_arriving
        if (share := share_of(seen)) < 0.99:
            notes += (say_cover(share),)
        return Sight(self.product, last, "", seen, notes)

    def _lateness(self, age: timedelta) -> str:
        if age < -CLOCK_SLACK:
            return tr("it is dated {age} in the future").format(age=say_duration(-age))
        if age > LATE_STEPS * self.cadence:
            return tr("its newest frame is {age} old").format(age=say_duration(age))
        return ""


def say_cover(share: float) -> str:
    return tr("data covers only {percent}% of the circle").format(percent=int(100 * share))


def lacking(series: Series, rule: Pin) -> Sight:
    return Sight(series.product, problem=tr(RULES[rule.trigger].lacking))


def _files_at(levels: list[FieldSeries], time: datetime) -> list[tuple[Dataset, ...]]:
    """By files, since series are rebuilt at each arrival. A grid's levels may come one by one."""
    frames = (each.at(time) for each in levels)
    return [frame.dataset.files for frame in frames if frame and frame.time == time]


def _is_filling(frames: list[Frame]) -> bool:
    """Whether the newest volume comes sweep by sweep, and has fewer so far than the one before."""
    sweeps = [len(f.field.sweeps) for f in frames[-2:] if isinstance(f.field, VolumeField)]
    return len(sweeps) == 2 and sweeps[1] < sweeps[0] and bool(frames[-2].dataset.parts)
