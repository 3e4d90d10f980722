"""The time controls beneath the map."""

import re
import string
from collections.abc import Sequence
from datetime import timedelta

from PySide6.QtGui import QAction, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QToolButton, QWidget

from radview.i18n import say_duration, tr
from radview.render.wording import say_time
from radview.ui.app.pacer import Pacer
from radview.ui.app.session import Session
from radview.ui.timeline.age_label import AgeLabel
from radview.ui.timeline.player import Player
from radview.ui.timeline.scrubber import Scrubber
from radview.ui.widgets.controls import Picker, guard_wheel, plain_label, tool_button
from radview.workspace.state import loop

LOOP_MINUTES = (30, 60, 120, 180, 360, 720, 1440, 0)
SPEEDS = (1.0, 2.0, 4.0, 8.0, 12.0, 20.0)
_AGES_SHARE = 0.42  # of the width, at most
_ROOM_FOR_PICKERS = 44  # the least width, in heights of a line
_OWN_ENDS, _ALL_EPISODES = -1, -2  # in the picker, beside the lengths


def say_loop(minutes: int) -> str:
    if not minutes:
        return tr("All frames")
    return tr("Last {span}").format(span=say_duration(timedelta(minutes=minutes)))


class TimelineBar(QWidget):
    def __init__(
        self, session: Session, player: Player, transport: Sequence[QAction], age: AgeLabel
    ) -> None:
        super().__init__()
        self._session = session
        self.scrubber, self._time = Scrubber(session), plain_label()
        self.live = QToolButton(autoRaise=True)
        self._loop = Picker(self._choose_loop)
        self._speed = Picker(lambda speed: session.prefer(frames_per_second=speed))
        for picker, name in ((self._loop, tr("Loop length")), (self._speed, tr("Speed"))):
            picker.setToolTip(name)
            picker.setAccessibleName(name)
            picker.setSizeAdjustPolicy(Picker.SizeAdjustPolicy.AdjustToContents)
            picker.setMinimumContentsLength(0)  # or a narrow window would cut its words
        row = QHBoxLayout(self)
        row.setContentsMargins(6, 2, 8, 0)
        row.setSpacing(4)
        for widget in (*map(tool_button, transport), self.scrubber, self._time, self.live):
            row.addWidget(widget)
        for widget in (self._loop, self._speed, age):
            row.addWidget(widget)
        self._time.setContentsMargins(4, 0, 8, 0)
        guard_wheel(self)
        self._player, self._age = player, age
        age.changed.connect(self._show_live)
        self.scrubber.sought.connect(player.seek)
        self.live.clicked.connect(player.to_newest)
        pacer = Pacer(session, self, every_frame=True)
        for signal in (pacer.outdated, player.toggled):
            signal.connect(self._refresh)
        self._refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """Several late products must leave a timeline that can be used, and the time whole."""
        self._age.setMaximumWidth(round(_AGES_SHARE * self.width()))
        for picker in (self._loop, self._speed):  # the Time menu has both
            picker.setVisible(self.width() >= _ROOM_FOR_PICKERS * self.fontMetrics().height())

    def _refresh(self) -> None:
        session = self._session
        cursor = session.timeline.cursor
        self._show_time(say_time(cursor, session.zone) if cursor else "")
        self._offer_loops()
        speed = session.preferences.frames_per_second
        words = tr("{speed} frames/s")
        self._speed.offer(
            [(words.format(speed=f"{s:g}"), s) for s in sorted({*SPEEDS, speed})], speed
        )
        self._show_live()

    def _show_time(self, words: str) -> None:
        """At a fixed size, or each frame would lay out and repaint the whole foot of the window."""
        metrics = self._time.fontMetrics()
        widest = re.sub(r"\d", max(string.digits, key=metrics.horizontalAdvance), words)
        self._time.setFixedSize(metrics.horizontalAdvance(widest) + 14, metrics.height())
        self._time.setText(words)

    def _offer_loops(self) -> None:
        timeline, chosen = self._session.timeline, self._session.workspace.loop_minutes
        words = {minutes: say_loop(minutes) for minutes in (*LOOP_MINUTES, chosen)}
        if len(episodes := timeline.episodes) > 1:
            words |= {0: tr("This episode"), _ALL_EPISODES: tr("All episodes")}
        if timeline.has_own_ends and timeline.loop:
            ends = timeline.loop[0], timeline.loop[-1]
            is_all = len(episodes) > 1 and ends == (episodes[0].start, episodes[-1].end)
            chosen = _ALL_EPISODES if is_all else _OWN_ENDS
            words.setdefault(chosen, tr("Chosen frames"))
        self._loop.offer([(text, value) for value, text in words.items()], chosen)

    def _choose_loop(self, choice: int) -> None:
        workspace = self._session.workspace
        if choice == _ALL_EPISODES:
            self._session.apply(loop.over_all_episodes(workspace))
        elif choice != _OWN_ENDS:
            self._session.apply(loop.set_length(workspace, choice))

    def _show_live(self) -> None:
        """A paused picture of the past says so, or it would pass for the newest."""
        workspace, theme = self._session.workspace, self._session.theme
        is_live, is_playing = self._player.is_live, self._player.playing
        past = tr("Playing the past: go live") if is_playing else tr("Paused in the past: go live")
        if self._session.timeline.is_forecast and not is_playing:
            past = tr("Paused in the forecast: go live")
        text = f"● {tr('LIVE')}" if is_live else past
        sheet = f"color: {theme.good if is_live else theme.warning}; font-weight: bold"
        # A product that is late or silent is not live, and its age says why.
        self.live.setVisible(bool(workspace.watched) and (self._age.is_current or not is_live))
        if (text, sheet) != (self.live.text(), self.live.styleSheet()):
            self.live.setText(text)
            self.live.setStyleSheet(sheet)
