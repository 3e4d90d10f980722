"""Keeps the pins' rules judged in the background, and the session's journal up to date."""

from collections.abc import Sequence
from datetime import UTC, datetime, timedelta
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from radview.errors import FileError, RadviewError, UnknownFormatError
from radview.i18n import say_duration, tr
from radview.phrasebook import retell_message
from radview.ui.app.session import Session
from radview.ui.app.tasks import Worker
from radview.workspace.alerts.journal import Alert, Entry, Journal
from radview.workspace.alerts.rules import RULES, rule_of
from radview.workspace.alerts.watch import AlertWatch, Miss, Report, Standing
from radview.workspace.live.day_log import DayLog
from radview.workspace.live.watcher import FileChange
from radview.workspace.pins.pin import Pin

_TICK_MS = 5000
# Seconds of work on a burst's older frames, after which a new arrival gets its turn.
_STINT = 2.0
_LONGEST_CHECK = timedelta(minutes=1)


class AlertJudge(QObject):
    """It runs on the clock as well as on arrivals, since a product that stops does not say so."""

    announced = Signal(list)  # entries that the user has not been told of

    def __init__(self, session: Session, parent: QObject, log: DayLog | None = None) -> None:
        super().__init__(parent)
        self._session, self._log, self._catalogue = session, log, session.catalogue
        self._watch, self._worker, self._writer = AlertWatch(), Worker(self), Worker(self)
        self._subject: tuple[Any, ...] = ()
        self._on_watch: list[Pin] = []
        self._busy_since: datetime | None = None
        self._left_off: datetime | None = None  # where the last run stopped judging
        self._is_due = False
        self._clock = QTimer(self, interval=_TICK_MS)
        self._clock.timeout.connect(self.tick)
        self._clock.start()
        session.content_changed.connect(self._follow_session)

    def now(self) -> datetime:
        return datetime.now(UTC)

    def stop(self) -> None:
        """For good, as the window closes."""
        self._clock.stop()
        self._worker.cancel()

    def tick(self) -> None:
        if self._busy_since is None:
            if self._ruled_pins() or not all(each.end for each in self._session.journal.entries):
                self._check()
        elif (waited := self.now() - self._busy_since) > _LONGEST_CHECK:
            self._fail(
                tr("reading a frame has taken {age} so far").format(age=say_duration(waited))
            )

    def note_arrivals(self, changes: Sequence[FileChange]) -> None:
        """Tell of the damaged ones: whose frames they held, nobody can say."""
        pins, journal, now = self._ruled_pins(), self._session.journal, self.now()
        left_off = (self._left_off or now).timestamp() * 1e9
        fresh = (each for each in changes if not each.backlog or each.arrival.order > left_off)
        told_of = journal.told_of
        damaged = [
            (each.edition, fault)
            for each in fresh
            for fault in each.faults
            if not isinstance(fault, UnknownFormatError) and each.edition not in told_of
        ]
        if not (damaged and pins):
            return
        editions, faults = zip(*damaged, strict=True)
        text = tr("files that could not be read, and were not judged: {count} ({cause})")
        first = FileError(Path(faults[0].file).name, faults[0].cause)
        words = text.format(count=len(faults), cause=retell_message(str(first)))
        self._keep(*journal.with_damage(Miss(_names(pins), now, now, words, editions)))

    def _ruled_pins(self) -> list[Pin]:
        return [pin for pin in self._session.workspace.pins if pin.trigger in RULES]

    def _follow_session(self) -> None:
        if not self._clock.isActive():
            return
        workspace, pins = self._session.workspace, self._ruled_pins()
        self._tell_of_lost_rules(pins)
        layers = [(layer.sources, layer.choice) for layer in workspace.layers]
        subject = (pins, workspace.series, layers, workspace.watched, workspace.clear_skies)
        before, self._subject = self._subject, subject if pins else ()
        if before != self._subject:
            self._check()

    def _tell_of_lost_rules(self, pins: list[Pin]) -> None:
        """The demo, or another workspace, brings its own pins."""
        session, kept = self._session, set(map(rule_of, pins))
        lost = [pin for pin in self._on_watch if rule_of(pin) not in kept]
        if lost and session.catalogue is not self._catalogue:
            session.warn(tr("Alerts are now off at {pins}").format(pins=_names(lost)))
        self._catalogue = session.catalogue
        self._on_watch = pins if session.workspace.watched else []

    def _check(self) -> None:
        if self._busy_since:
            self._is_due = True
            return
        session, workspace = self._session, self._session.workspace
        if workspace.watched:  # the workspace drops a product with its last layer
            workspace = workspace.but(series={**workspace.series, **session.catalogue.series})
        self._busy_since, self._is_due = self.now(), False
        self._left_off = self._left_off or min(
            session.journal.judged_until.values(), default=self._busy_since
        )
        check = partial(
            self._watch.check, workspace, self._busy_since, session.journal.judged_until, _STINT
        )
        self._worker.submit(check, self._done, self._failed)

    def _done(self, report: Report) -> None:
        self._busy_since = None
        standings = {each.pin.id: each for each in report.standings}
        self._keep(*self._session.journal.after(report, self.now()), standings)
        if self._is_due or report.more:
            self._check()

    def _failed(self, error: RadviewError) -> None:
        self._busy_since = None
        self._fail(str(error))
        if self._is_due:
            self._check()

    def _fail(self, cause: str) -> None:
        words = tr("No rule is being judged: {reason}").format(reason=cause)
        self._keep(*self._session.journal.with_failure(words, self.now()), {})

    def _keep(
        self, journal: Journal, news: list[Entry], standings: dict[int, Standing] | None = None
    ) -> None:
        self._session.set_alerts(journal, standings)
        if news and self._log:
            self._writer.submit(partial(_write, self._log, news))
        if news:
            self.announced.emit(news)


def _names(pins: Sequence[Pin]) -> str:
    return ", ".join(pin.name for pin in pins)


def _write(log: DayLog, entries: Sequence[Entry]) -> None:
    for entry in entries:
        if isinstance(entry, Alert):
            log.write(entry.name, entry.finding.time, f"alert: {entry.words}")
        else:
            log.write(entry.name, entry.start, f"notice: {entry.words}")
