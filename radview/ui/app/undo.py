"""Undo and redo, of every edit that goes through `Session.apply`."""

from collections import deque
from collections.abc import Callable

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QAbstractSlider, QAbstractSpinBox, QApplication

from radview.i18n import tr
from radview.ui.app.loader import Loader
from radview.ui.app.session import Session
from radview.ui.timeline.player import Player
from radview.workspace.state import edits
from radview.workspace.state.history import EditStep, edited_fields, what_stops
from radview.workspace.state.workspace import Workspace

_MOST_STEPS = 200
_GESTURE_MS = 400

# With whether the loop was playing before it.
_Steps = deque[tuple[EditStep, bool]]


class Undo(QObject):
    """Moving the map, the cursor or the selection is no edit, and nor is what arrives by itself."""

    changed = Signal()
    stopped = Signal(str, object)  # a watch or an alert, in words; the call that takes that back
    reversed = Signal(str)  # a step was undone or redone; what `stopped` said of it is void
    leaving_demo = Signal()

    def __init__(self, session: Session, loader: Loader, player: Player, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._loader, self._player = session, loader, player
        self._done: _Steps = deque(maxlen=_MOST_STEPS)
        self._undone: _Steps = deque()
        self._passing: Callable[[], object] | None = None
        self._gesture: object = None  # what made the last edit, while it may make more
        self._gesture_end = QTimer(self, singleShot=True, interval=_GESTURE_MS)
        self._gesture_end.timeout.connect(self._end_gesture)
        session.editing.connect(self._record)

    @property
    def can_undo(self) -> bool:
        return bool(self._done or self._passing or self._loader.is_opening)

    @property
    def can_redo(self) -> bool:
        return bool(self._undone)

    def undo(self) -> None:
        if self._loader.is_opening and not self._loader.stop_opening():
            return  # nothing of it had reached the workspace
        if passing := self._passing:
            self.first(None)
            passing()
        elif self._done:
            self._take_back(self._done, self._undone, tr("Undid a change to {subject}"))

    def redo(self) -> None:
        if self._undone:
            self._loader.stop_opening()
            self._take_back(self._undone, self._done, tr("Redid a change to {subject}"))

    def first(self, take_back: Callable[[], object] | None) -> None:
        """Until the next edit, undoing calls this: for a step that left the workspace alone."""
        self._passing = take_back
        self.changed.emit()

    def drop_first(self, take_back: Callable[[], object]) -> None:
        if self._passing == take_back:
            self.first(None)

    def began_from(self, before: Workspace) -> bool:
        """Whether the last edit did."""
        return bool(self._done) and not edited_fields(self._done[-1][0].before, before)

    def taking_back(self, *, an_undo: bool = False) -> Callable[[], None]:
        """For a button that outlives the moment: it takes back the latest step, and no other."""
        steps = self._undone if an_undo else self._done
        latest = steps[-1] if steps else None

        def take_back() -> None:
            if steps and steps[-1] is latest:
                self.first(None)
                self.redo() if an_undo else self.undo()
            else:
                self._session.inform(tr("Other changes have been made since"))

        return take_back

    def retract(self, before: Workspace) -> None:
        """Take back, without a word or a redo, the last edit if it began from this workspace."""
        if self.began_from(before):
            self._restore(*self._done.pop())
            self.changed.emit()

    def clear(self) -> None:
        self._done.clear()
        self._undone.clear()
        self.first(None)

    def _record(self, after: Workspace) -> None:
        before = self._session.workspace
        if not (edited := edited_fields(before, after)):
            return
        if before.is_demo and not after.is_demo:
            self.clear()  # the demo's files are gone
            return
        gesture = _gesture_under_way()
        if gesture and gesture == self._gesture and self._done and "files" not in edited:
            step, was_playing = self._done.pop()
            self._done.append((step.continued(after), was_playing))
        else:
            self._done.append(self._step_to(after))
        self._gesture = gesture
        self._gesture_end.start()
        self._undone.clear()
        self.first(None)
        if edited >= {"watched", "layers"}:
            self._warn(before, after, False)  # another workspace took this one's place

    def _step_to(self, after: Workspace) -> tuple[EditStep, bool]:
        """A desk that was live comes back live, not at the frame that was then on screen."""
        before = self._session.workspace
        if before.watched and self._player.is_live:
            after = after.but(cursor=None) if after.cursor == before.cursor else after
            before = before.but(cursor=None)
        return EditStep.of(before, after), self._player.playing

    def _end_gesture(self) -> None:
        if QApplication.mouseButtons():
            self._gesture_end.start()
        else:
            self._gesture = None

    def _take_back(self, source: _Steps, opposite: _Steps, words: str) -> None:
        (step, was_playing), session, self._gesture = source.pop(), self._session, None
        if "is_demo" in step.edited:
            self.leaving_demo.emit()
            step = EditStep(step.before, session.workspace, step.strays)
        else:
            opposite.append(self._step_to(step.undone(session.workspace)))
        before = session.workspace
        self._restore(step, was_playing)
        self.reversed.emit("; ".join(what_stops(session.workspace, before)))
        session.inform(words.format(subject=step.subject))
        self._warn(before, session.workspace, source is self._done)
        self.changed.emit()

    def _restore(self, step: EditStep, was_playing: bool) -> None:
        session = self._session
        workspace = step.undone(session.workspace)
        if step.edited & {"files", "watched", "overlays"} or step.strays:
            session.receive(workspace.but(series=session.catalogue.series))
            self._loader.match_files(step.strays)
            self._player.set_playing(was_playing)
        else:
            session.receive(edits.keep_in_time(workspace.but(series=session.catalogue.series)))

    def _warn(self, before: Workspace, after: Workspace, by_undo: bool) -> None:
        if not before.is_demo and (said := what_stops(before, after)):
            self.stopped.emit("; ".join(said), self.taking_back(an_undo=by_undo))


def _gesture_under_way() -> object:
    """A drag, or a run of keys on a slider or a number, is one edit."""
    focus = QApplication.focusWidget()
    if isinstance(focus, QAbstractSlider | QAbstractSpinBox):
        return id(focus)
    return bool(QApplication.mouseButtons())
