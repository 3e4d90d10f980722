"""The alert list: episodes, notices of what went unjudged, and which of them were acknowledged.

It is stored, so that a restart loses none. docs/formats/stored.md has the format.
"""

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import replace
from datetime import datetime, timedelta
from pathlib import Path
from typing import TypeVar

from radview.config_folder import config_folder
from radview.frozen import frozen
from radview.workspace.alerts.rules import rule_of
from radview.workspace.alerts.verdicts import LAPSE, AlertEpisode, Finding
from radview.workspace.alerts.watch import Cause, Miss, Report
from radview.workspace.files.catalogue import WATCHED_SPAN
from radview.workspace.pins.pin import Pin
from radview.workspace.state.timeline import Timeline
from radview.workspace.storage.documents import load_record, to_json, write_document

_KIND, _VERSION = "radview alerts", 1
_MOST_KEPT = 200  # of alerts, and of notices
# Trouble shows at once. It is announced, and remembered, only if it lasts this long.
GRACE = timedelta(seconds=30)
_FAILURE = "failure"
# The kinds of trouble that come and go with the data. The user ends the others by their own hand.
_OUTAGES = (Cause.BLIND, Cause.LITTLE_COVER, Cause.PART_COVER)


@frozen
class Alert:
    pin: Pin
    start: datetime
    latest: Finding
    worst: Finding
    end: datetime | None = None  # None while it lasts
    acknowledged: bool = False
    live: bool = True  # False for a file that was opened by hand, which needs no acknowledgement

    def closed(self) -> "Alert":
        """Where it is no longer judged, it ends with its last finding."""
        end = self.end or self.latest.time + timedelta(microseconds=1)
        return replace(self, end=end, acknowledged=self.acknowledged or not self.live)

    @property
    def name(self) -> str:
        return self.pin.name

    @property
    def finding(self) -> Finding:
        return self.worst if self.end else self.latest

    @property
    def words(self) -> str:
        return self.finding.words

    def is_on_at(self, time: datetime, lead: timedelta) -> bool:
        if self.end:
            return self.start <= time < self.end
        return self.start - lead <= time <= self.latest.time + LAPSE


@frozen
class Notice:
    name: str  # of the pin or pins
    words: str
    start: datetime
    end: datetime | None = None  # None while it stands
    key: str = ""  # the same for as long as the trouble is
    announced: bool = False
    acknowledged: bool = False
    subjects: tuple[str, ...] = ()  # as in a `Miss`


Entry = Alert | Notice
_E = TypeVar("_E", Alert, Notice)


@frozen
class Bookmark:
    rule: Pin
    judged_until: datetime


@frozen
class Journal:
    alerts: tuple[Alert, ...] = ()  # the oldest first
    notices: tuple[Notice, ...] = ()
    bookmarks: tuple[Bookmark, ...] = ()

    @property
    def entries(self) -> tuple[Entry, ...]:
        return (*self.alerts, *self.notices)

    @property
    def judged_until(self) -> dict[Pin, datetime]:
        return {each.rule: each.judged_until for each in self.bookmarks}

    @property
    def told_of(self) -> set[str]:
        """The bad files and frames that are no news, though a restart finds them again."""
        return {subject for each in self.notices for subject in each.subjects}

    def acknowledge(self, which: Collection[Entry] | None = None) -> "Journal":
        """Those entries, or all."""

        def marked(entries: tuple[_E, ...]) -> tuple[_E, ...]:
            return tuple(
                replace(x, acknowledged=True) if which is None or x in which else x for x in entries
            )

        return replace(self, alerts=marked(self.alerts), notices=marked(self.notices))

    def alarmed(self, pins: Iterable[Pin], timeline: Timeline) -> frozenset[int]:
        """The ids of the pins whose alert was on at the cursor."""
        if (time := timeline.cursor) is None:
            return frozenset(alert.pin.id for alert in self.alerts if alert.end is None)
        # The product that raised it may be a step ahead of those that are shown.
        observed = [each for each in timeline.loop if each not in timeline.forecasts]
        if timeline.is_forecast:  # nothing is known of alerts then, so they stand as they do now
            time = max(
                (each for each in timeline.times if each < timeline.forecasts[0]), default=time
            )
        lead = LAPSE if time in observed[-1:] else timedelta(0)
        rules = {rule_of(each.pin) for each in self.alerts if each.is_on_at(time, lead)}
        return frozenset(pin.id for pin in pins if rule_of(pin) in rules)

    def after(self, report: Report, now: datetime) -> tuple["Journal", list[Entry]]:
        """Brought up to date, and the entries that the user should be told of."""
        alerts, raised = _merge_alerts(self.alerts, report)
        troubles = {
            f"{each.pin.id} {each.cause}": (each.pin.name, each.trouble)
            for each in report.standings
            if each.trouble
        }
        marks, earlier = [], self.judged_until
        for each in report.standings:
            if time := each.judged_until or earlier.get(rule_of(each.pin)):
                marks.append(Bookmark(rule_of(each.pin), time))
        journal = Journal(_trimmed(alerts), self.notices, tuple(marks))
        ruled = {str(each.pin.id) for each in report.standings}
        journal, lasting = journal._standing(troubles, now, ruled if report.is_live else ())
        journal, missed = journal.with_misses(report.misses)
        return journal, [*raised, *(lasting if report.is_live else ()), *missed]

    def with_misses(self, misses: Iterable[Miss]) -> tuple["Journal", list[Entry]]:
        new = [
            Notice(x.pins, x.words, x.start, x.end, announced=True, subjects=x.subjects)
            for x in misses
            if not (x.subjects and self.told_of.issuperset(x.subjects))
        ]
        return replace(self, notices=_trimmed([*self.notices, *new])), [*new]

    def with_damage(self, miss: Miss) -> tuple["Journal", list[Entry]]:
        """Files that keep coming damaged add to their notice, until that is acknowledged."""
        same = next((x for x in self.notices if x.words == miss.words and not x.acknowledged), None)
        if same is None:
            return self.with_misses([miss])
        subjects = (same.subjects + miss.subjects)[-max(_MOST_KEPT, len(miss.subjects)) :]
        notices = (replace(x, subjects=subjects) if x is same else x for x in self.notices)
        return replace(self, notices=tuple(notices)), []

    def with_failure(self, words: str, now: datetime) -> tuple["Journal", list[Entry]]:
        """Judging itself has stopped. All else stands as it did, until the next report."""
        troubles = {x.key: (x.name, x.words) for x in self.notices if x.end is None}
        return self._standing(troubles | {_FAILURE: ("", words)}, now, ())

    def _standing(
        self, troubles: dict[str, tuple[str, str]], now: datetime, ruled: Collection[str]
    ) -> tuple["Journal", list[Entry]]:
        """Trouble that came and went at one of the `ruled` pins waits to be acknowledged."""
        notices = [each for each in self.notices if each.end]
        earlier = {each.key: each for each in self.notices if each.end is None}
        news: list[Entry] = []
        for key, (name, words) in troubles.items():
            is_quiet = key.endswith(Cause.UNWATCHED)
            before = earlier.pop(key, Notice(name, words, now, key=key, acknowledged=is_quiet))
            is_news = not before.announced and now - before.start >= GRACE
            notice = replace(before, name=name, words=words, announced=before.announced or is_news)
            notices.append(notice)
            news += [notice] * is_news
        for key, over in earlier.items():
            owner, _, cause = key.partition(" ")
            if now - over.start >= GRACE and cause != Cause.UNWATCHED:
                waits = key == _FAILURE or (owner in ruled and cause in _OUTAGES)
                notices.append(replace(over, end=now, acknowledged=over.acknowledged or not waits))
        return replace(self, notices=_trimmed(notices)), news


def _merge_alerts(known: tuple[Alert, ...], report: Report) -> tuple[list[Alert], list[Entry]]:
    """Late frames may lengthen, join or split episodes. One that overlaps no known alert is new."""
    alerts: list[Alert] = []
    raised: list[Entry] = []
    claimed: set[int] = set()
    by_rule: dict[Pin, dict[int, Alert]] = defaultdict(dict)
    for number, alert in enumerate(known):
        by_rule[rule_of(alert.pin)][number] = alert
    for standing in report.standings:
        own = by_rule[rule_of(standing.pin)]
        for episode in standing.episodes:
            kin = {n: alert for n, alert in own.items() if _overlap(alert, episode)}
            parts: list[Alert | AlertEpisode] = [episode, *(kin[n] for n in kin.keys() - claimed)]
            claimed |= kin.keys()
            alert = Alert(
                standing.pin,
                min(each.start for each in parts),
                episode.latest,
                max((each.worst for each in parts), key=lambda finding: finding.strength),
                episode.end,
                bool(kin) and all(each.acknowledged for each in kin.values()),
                report.is_live,
            )
            alerts.append(alert.closed() if alert.end else alert)
            raised += [alert] * (not kin)
    rules = {rule_of(each.pin) for each in report.standings}
    for alert in (each for n, each in enumerate(known) if n not in claimed):
        # Whoever changes a rule while its alert is up has seen the alert.
        is_seen = alert.acknowledged or not (alert.end or rule_of(alert.pin) in rules)
        alerts.append(replace(alert, acknowledged=is_seen).closed())
    return alerts, raised


def _overlap(alert: Alert, episode: AlertEpisode) -> bool:
    return alert.start <= episode.latest.time and episode.start <= alert.latest.time


def _trimmed(entries: list[_E]) -> tuple[_E, ...]:
    """Only what is over and acknowledged is forgotten, and not while a folder may still hold it."""
    ordered = sorted(entries, key=lambda each: (each.start, each.name))
    recent = len(ordered) - _MOST_KEPT
    return tuple(x for n, x in enumerate(ordered) if n >= recent or _must_stay(x, ordered[-1]))


def _must_stay(entry: Entry, newest: Entry) -> bool:
    if isinstance(entry, Notice):
        return entry.end is None
    return not (entry.end and entry.acknowledged) or newest.start - entry.end <= WATCHED_SPAN


def load_journal() -> tuple[Journal, list[str]]:
    """Never fails. Nothing is taken to be still going on until it has been judged again."""
    journal, problems = load_record(Journal, _path(), _KIND, _VERSION)
    alerts = tuple(each.closed() for each in journal.alerts)
    notices = tuple(each for each in journal.notices if each.end)
    return Journal(alerts, notices, journal.bookmarks), problems


def save_journal(journal: Journal) -> None:
    write_document(_path(), _KIND, _VERSION, to_json(journal))


def _path() -> Path:
    return config_folder() / "alerts.json"
