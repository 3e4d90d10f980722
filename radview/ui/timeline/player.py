"""Playing, stepping and scrubbing."""

from datetime import datetime

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from radview.ui.app.session import Session
from radview.ui.map.renderer import Renderer
from radview.workspace.state import edits, loop
from radview.workspace.state.timeline import Timeline


class Player(QObject):
    """It waits for each picture, so a slow frame delays the loop and is never skipped."""

    toggled = Signal(bool)
    sought = Signal()  # the user moved the cursor

    def __init__(self, session: Session, renderer: Renderer, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._renderer = session, renderer
        self.playing = False
        self._is_due = False
        self._left: Timeline | None = None  # as the last frame left it
        self._timer = QTimer(self, singleShot=True, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._tick)
        renderer.seen.connect(self._after_picture)

    @property
    def is_live(self) -> bool:
        """On the newest frame, or playing a loop that comes round to it."""
        session = self._session
        return session.timeline.is_current if self.playing else session.workspace.cursor is None

    def set_playing(self, playing: bool) -> None:
        if playing != self.playing:
            self.playing, self._is_due, self._left = playing, False, None
            self.toggled.emit(playing)
            self._timer.start(0) if playing else self._timer.stop()

    def step(self, count: int) -> None:
        self.seek(self._session.timeline.stepped(count))

    def seek(self, time: datetime | None) -> None:
        self.set_playing(False)
        self._session.apply(edits.go_to(self._session.workspace, time))
        self.sought.emit()

    def to_first(self) -> None:
        if times := self._session.timeline.loop:
            self.seek(times[0])

    def to_newest(self) -> None:
        self._session.apply(loop.go_live(self._session.workspace))
        self.seek(None)

    def _tick(self) -> None:
        self._is_due = self._renderer.busy
        if not self._is_due:
            self._advance()

    def _after_picture(self) -> None:
        if self._is_due:
            self._advance()
        elif self.playing:
            self._renderer.prepare(self._session.timeline.next_in_loop())

    def _advance(self) -> None:
        session, self._is_due = self._session, False
        time = None if self._is_overtaken() else session.timeline.next_in_loop()
        if time != session.timeline.cursor:
            session.apply(edits.go_to(session.workspace, time))
        self._left = session.timeline
        pause = session.preferences.last_frame_pause if session.timeline.at_loop_end else 0
        self._timer.start(round(1000 * (1 / session.preferences.frames_per_second + pause)))

    def _is_overtaken(self) -> bool:
        """Data that comes back after hours starts a new episode, which a live loop must join."""
        left, now = self._left, self._session.timeline
        was_live = left is not None and left.is_current and left.cursor == now.cursor
        is_behind = not (now.is_current or now.has_own_ends)
        return was_live and is_behind and bool(self._session.workspace.watched)
