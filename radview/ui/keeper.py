"""Saving and restoring workspaces and preferences."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QObject, QTimer

from radview.errors import FileError, RadviewError
from radview.i18n import tr
from radview.model.memo import MEMO
from radview.ui.loader import Loader
from radview.ui.session import Session
from radview.ui.tasks import Worker
from radview.workspace import storage
from radview.workspace.catalogue import Catalogue
from radview.workspace.documents import keep_copy
from radview.workspace.preferences import Preferences, save_preferences
from radview.workspace.state import Workspace

_AUTOSAVE_MS = 5000


class Keeper(QObject):
    """Saves every few seconds as well as at exit, since a desk is stopped by the power switch."""

    def __init__(self, session: Session, loader: Loader, parent: QObject) -> None:
        super().__init__(parent)
        self._session, self._loader = session, loader
        self._worker = Worker(self)
        self._saves_workspace = False
        self._saved: tuple[object, Preferences] = (None, session.preferences)
        self._has_complained = False
        self._before_demo = Workspace()
        self._timer = QTimer(self, interval=_AUTOSAVE_MS)
        self._timer.timeout.connect(self._autosave)
        self._timer.start()
        session.preferences_changed.connect(self._size_cache)
        self._size_cache()

    def resume(self, *, whole: bool) -> None:
        """Start from the last workspace: all of it, or just its pins and shapes."""
        self._saves_workspace, path = True, storage.last_workspace_path()
        if not path.exists():
            return
        try:
            workspace, problems = storage.load_workspace(path)
        except FileError as error:
            workspace, problems = Workspace(), [str(error)]
        if problems:
            copy = keep_copy(path)
            problems.append(tr("A copy of it is kept as {path}").format(path=copy))
        if not whole:
            self._set_aside(workspace)
            workspace = Workspace(pins=workspace.pins, overlays=workspace.overlays)
        self._install((workspace, problems))

    def open(self, path: Path, then: Callable[[], None] = lambda: None) -> None:
        def done(loaded: tuple[Workspace, list[str]]) -> None:
            self._set_aside(self._session.workspace)
            self._install(loaded)
            if path != storage.previous_workspace_path():
                self._session.remember([path])
            then()

        self._worker.submit(lambda: storage.load_workspace(path), done, self._session.warn)

    def open_previous(self) -> None:
        self.open(storage.previous_workspace_path())

    def enter_demo(self) -> None:
        if not self._session.workspace.is_demo:
            self._before_demo = self._session.workspace
        self.replace_with(Workspace(is_demo=True))

    def leave_demo(self) -> None:
        """Real data never shares a map with simulated weather unasked."""
        before = self._before_demo
        self._install((Workspace(pins=before.pins, overlays=before.overlays), []))

    def close_layers(self) -> None:
        if (workspace := self._session.workspace).is_demo:
            self.leave_demo()
        else:
            self.replace_with(Workspace(pins=workspace.pins, camera=workspace.camera))

    def save_as(self, path: Path) -> None:
        workspace = self._session.workspace

        def done(_: None) -> None:
            self._session.inform(tr("Saved {path}").format(path=path))
            self._session.remember([path])

        self._worker.submit(
            lambda: storage.save_workspace(workspace, path), done, self._session.warn
        )

    def replace_with(self, workspace: Workspace) -> None:
        """What was open can be had back, as the previous workspace."""
        self._set_aside(self._session.workspace)
        self._install((workspace, []))

    def save_now(self) -> None:
        """On the way out, when there is no later."""
        self._timer.stop()
        self._worker.cancel()
        with suppress(RadviewError):
            self._changes()()

    def _set_aside(self, workspace: Workspace) -> None:
        if (
            self._saves_workspace
            and not workspace.is_demo
            and (workspace.layers or workspace.watched)
        ):
            path = storage.previous_workspace_path()
            self._worker.submit(
                lambda: storage.save_workspace(workspace, path), None, self._complain
            )

    def _install(self, loaded: tuple[Workspace, list[str]]) -> None:
        workspace, problems = loaded
        self._loader.cancel()
        self._session.catalogue = Catalogue()
        self._session.apply(workspace)
        for problem in problems:
            self._session.warn(problem)
        files = dict.fromkeys(path for paths in workspace.files.values() for path in paths)
        if files or workspace.overlays:
            self._loader.open([*files, *workspace.overlays], reveals=False)

    def _autosave(self) -> None:
        self._worker.submit(self._changes(), None, self._complain)

    def _changes(self) -> Callable[[], None]:
        """A job that writes whatever has changed since the last one."""
        workspace, preferences = self._session.workspace, self._session.preferences
        saves = self._saves_workspace and not workspace.is_demo

        def work() -> None:
            content = storage.content_of(workspace) if saves else self._saved[0]
            if preferences != self._saved[1]:
                save_preferences(preferences)
            if content != self._saved[0]:
                storage.save_workspace(workspace, storage.last_workspace_path())
            self._saved = content, preferences

        return work

    def _complain(self, error: RadviewError) -> None:
        if not self._has_complained:
            self._has_complained = True
            self._session.warn(error)

    def _size_cache(self) -> None:
        MEMO.set_budget(self._session.preferences.cache_megabytes * 10**6)
