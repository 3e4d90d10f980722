"""Judging every rule on every new frame, and saying of each rule how well it is watched."""

import math
import operator
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum, auto
from functools import reduce
from pathlib import Path
from time import monotonic

from radview.frozen import frozen
from radview.i18n import tr
from radview.workspace.alerts.rules import RULES, rule_of
from radview.workspace.alerts.sources import (
    Sight,
    SourceWatch,
    candidates,
    lacking,
    layer_for,
    say_cover,
)
from radview.workspace.alerts.verdicts import LAPSE, AlertEpisode, episodes_of, share_of
from radview.workspace.files.series import Series
from radview.workspace.pins.pin import Pin
from radview.workspace.state.layer import Choice, Layer
from radview.workspace.state.workspace import Workspace

# Below this share of the circle, a storm may well stand in the rest.
_ENOUGH_COVER = 0.9
_MOST_REASONS = 3


class Cause(StrEnum):
    """The kind of trouble. An acknowledgement holds while it stays the same."""

    UNWATCHED = auto()  # files are only being looked at
    STOPPED = auto()  # folders were watched, and are no longer
    EMPTY = auto()
    UNFIT = auto()  # no product has the quantity
    BLIND = auto()  # those that have are late, unreadable or without data there
    LITTLE_COVER = auto()
    PART_COVER = auto()
    BEHIND = auto()


@frozen
class Standing:
    """How one pin's rule stands."""

    pin: Pin
    episodes: tuple[AlertEpisode, ...] = ()
    sights: tuple[Sight, ...] = ()  # those that judge come first
    trouble: str = ""  # why its silence cannot be trusted
    cause: Cause | None = None
    judged_until: datetime | None = None  # where a restart should take up


@frozen
class Miss:
    """Frames that went by unjudged."""

    pins: str  # their names
    start: datetime
    end: datetime
    words: str
    subjects: tuple[str, ...] = ()  # the files or frames, named alike in every run and language


@frozen
class Report:
    standings: tuple[Standing, ...] = ()
    misses: tuple[Miss, ...] = ()  # since the last report
    is_live: bool = False
    more: bool = False  # frames are waiting: check again at once


@dataclass
class _Rule:
    since: datetime
    sources: dict[str, SourceWatch] = field(default_factory=dict)  # by series
    layers: dict[str, Layer] = field(default_factory=dict)  # of those that have files now
    unfit: list[Sight] = field(default_factory=list)


class AlertWatch:
    """Decodes frames, so it belongs to one background thread."""

    def __init__(self) -> None:
        self._rules: dict[Pin, _Rule] = {}
        self._watched: tuple[Path, ...] = ()
        self._has_watched = False
        self._choices: dict[str, list[Choice]] = {}  # by series, the top layer's first

    def check(
        self,
        workspace: Workspace,
        now: datetime,
        judged_until: Mapping[Pin, datetime] | None = None,
        stint: float = math.inf,
    ) -> Report:
        """Judges each product's newest frame, and then older ones for a stint's seconds.

        A rule starts with the newest frame or, if it is in `judged_until`, where it left off.
        """
        pins = {rule_of(pin): pin for pin in workspace.pins if pin.trigger in RULES}
        misses = self._arm(workspace, pins, now, judged_until or {})
        products = list(candidates(workspace)) if pins else []
        self._note_choices(workspace, products)
        for rule in pins:
            self._follow(workspace, products, rule, now)
        self._watched = workspace.watched
        self._has_watched |= bool(self._watched)
        waiting = self._judge(workspace, stint)
        standings = tuple(self._standing(pin, waiting[rule], now) for rule, pin in pins.items())
        misses += self._misses(pins)
        return Report(standings, tuple(misses), bool(self._watched), any(waiting.values()))

    def _arm(
        self,
        workspace: Workspace,
        pins: dict[Pin, Pin],
        now: datetime,
        judged_until: Mapping[Pin, datetime],
    ) -> list[Miss]:
        kept = self._rules if bool(workspace.watched) == bool(self._watched) else {}
        self._rules = {rule: kept.get(rule) or _Rule(judged_until.get(rule, now)) for rule in pins}
        away = [r for r, x in self._rules.items() if r not in kept and now - x.since > LAPSE]
        if not (away and workspace.watched):
            return []
        words = tr("not watched in this time; frames still in the folders are judged now")
        start = min(self._rules[rule].since for rule in away)
        return [Miss(", ".join(pins[rule].name for rule in away), start, now, words)]

    def _note_choices(self, workspace: Workspace, products: list[Series]) -> None:
        """They outlast a layer, whose removal must not change what is found."""
        self._choices = {
            each.key: [x.choice for x in reversed(workspace.layers) if each.key in x.sources]
            or self._choices.get(each.key, [])
            for each in products
        }

    def _follow(
        self, workspace: Workspace, products: list[Series], rule: Pin, now: datetime
    ) -> None:
        state, is_same_watch = self._rules[rule], workspace.watched == self._watched
        if state.sources and not is_same_watch:
            state.since = now  # what another folder held before it was watched is no news
        state.layers, state.unfit = {}, []
        for series in products:
            if layer := layer_for(series, RULES[rule.trigger], self._choices[series.key]):
                state.layers[series.key] = layer
                source = state.sources.setdefault(series.key, SourceWatch(rule, state.since))
                source.follow(workspace, layer, now)
            else:
                state.unfit.append(lacking(series, rule))
        for key in state.sources.keys() - state.layers.keys():
            if is_same_watch and workspace.watched:
                state.sources[key].lose()
            else:
                del state.sources[key]

    def _judge(self, workspace: Workspace, stint: float) -> dict[Pin, list[datetime]]:
        """The newest first, and all pins on a frame while it is decoded. Gives those left over."""
        due = [
            (time == source.newest, time, key, rule)
            for rule, state in self._rules.items()
            for key, source in state.sources.items()
            for time in source.due()
        ]
        due.sort(key=lambda each: each[:3], reverse=True)
        waiting: dict[Pin, list[datetime]] = defaultdict(list)
        deadline = None
        for is_newest, time, key, rule in due:
            if deadline and monotonic() >= deadline:
                waiting[rule].append(time)
                continue
            if not is_newest and deadline is None:
                deadline = monotonic() + stint
            state = self._rules[rule]
            state.sources[key].judge(workspace, state.layers[key], time)
        return waiting

    def _standing(self, pin: Pin, waiting: list[datetime], now: datetime) -> Standing:
        state = self._rules[rule_of(pin)]
        sources = state.sources.values()
        sights = [source.sight(now if self._watched else None) for source in sources]
        sights.sort(key=lambda sight: (bool(sight.problem), sight.time is None))
        cause, trouble = self._trouble(sights, state.unfit, len(waiting))
        times = [sight.time for sight in sights if sight.time and not sight.problem]
        newest = max((each.newest for each in sources if each.newest), default=state.since)
        return Standing(
            pin,
            tuple(episodes_of((source.verdicts(), source.cadence) for source in sources)),
            (*sights, *state.unfit),
            trouble,
            cause,
            min(times + waiting, default=min(newest, now)) if self._watched else None,
        )

    def _trouble(
        self, sights: list[Sight], unfit: list[Sight], waiting: int
    ) -> tuple[Cause | None, str]:
        not_judged, in_part = tr("not judged: {reason}"), tr("judged only in part: {reason}")
        if not self._watched:
            cause = Cause.STOPPED if self._has_watched else Cause.UNWATCHED
            return cause, tr("no folder is watched, so no new frame will be judged")
        if not (sights or unfit):
            return Cause.EMPTY, not_judged.format(reason=tr("waiting for data"))
        reasons = [f"{x.product}: {x.problem}" for x in sights or unfit if x.problem]
        reasons = reasons[:_MOST_REASONS] + ["…"] * (len(reasons) > _MOST_REASONS)
        if all(sight.problem for sight in sights):
            cause = Cause.BLIND if sights else Cause.UNFIT
            return cause, not_judged.format(reason="; ".join(reasons))
        share = share_of(reduce(operator.or_, (sight.seen for sight in sights)))
        if share < _ENOUGH_COVER:
            cause = Cause.PART_COVER if share >= 0.5 else Cause.LITTLE_COVER
            return cause, in_part.format(reason="; ".join([say_cover(share), *reasons]))
        if waiting:
            return Cause.BEHIND, tr("earlier frames still to be judged: {count}").format(
                count=waiting
            )
        return None, ""

    def _misses(self, pins: dict[Pin, Pin]) -> list[Miss]:
        missed: dict[tuple[datetime, str], list[tuple[str, str]]] = defaultdict(list)
        for rule, state in self._rules.items():
            for key, source in state.sources.items():
                for time, words in source.newly_missed():
                    subject = f"{key} {time.isoformat()} at {pins[rule].name}"
                    missed[time, words].append((pins[rule].name, subject))
        return [
            Miss(", ".join(name for name, _ in each), time, time, words, tuple(x for _, x in each))
            for (time, words), each in missed.items()
        ]
