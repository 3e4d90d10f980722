"""Sparing controls the frames of a fast loop, and letting a new file's picture go first."""

from PySide6.QtCore import QObject, QTimer, Signal

from radview.ui.app.session import Session

_REST_MS, _HEAD_START_MS = 200, 100


class Pacer(QObject):
    """Passes on changes of content and preferences, but only now and then those of time alone.

    Few controls depend on the frame, and filling them all in costs more than showing it.
    """

    outdated = Signal()

    def __init__(self, session: Session, parent: QObject, *, every_frame: bool = False) -> None:
        """`every_frame` is for the controls that show the time."""
        super().__init__(parent)
        self._session, self._passed, self._every_frame = session, session.workspace, every_frame
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(self._catch_up)
        self._head_start = QTimer(self, singleShot=True)
        self._head_start.timeout.connect(self._pass_on)
        session.content_changed.connect(self._follow_session)
        session.preferences_changed.connect(self._follow_preferences)
        session.pictured.connect(self._end_head_start)

    @property
    def busy(self) -> bool:
        return self._head_start.isActive()

    def soon(self) -> None:
        """After the next picture, unless that is slow to come."""
        if not self.busy:
            self._head_start.start(_HEAD_START_MS)

    def _follow_session(self) -> None:
        workspace, passed = self._session.workspace, vars(self._passed)
        changes = {name for name, value in vars(workspace).items() if value is not passed[name]}
        if workspace.series.keys() - self._passed.series.keys():
            self.soon()
        elif self._every_frame or not changes <= {"cursor", "camera"}:
            self._pass_on()
        elif not self._rest.isActive():
            self._pass_on()
            self._rest.start()

    def _follow_preferences(self) -> None:
        """A new file changes them too, by entering the recent ones."""
        if not self.busy:
            self._pass_on()

    def _end_head_start(self) -> None:
        if self.busy:
            self._head_start.start(0)  # input gets a turn first

    def _pass_on(self) -> None:
        self._rest.stop()
        self._passed = self._session.workspace
        self.outdated.emit()

    def _catch_up(self) -> None:
        if self._session.workspace.cursor != self._passed.cursor:
            self._follow_session()
