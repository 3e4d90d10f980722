"""Turning the session into pictures, off the GUI thread."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import datetime

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt, QTimer, Signal

from radview.errors import RadviewError
from radview.frozen import frozen
from radview.geo.view import View
from radview.render.scene import Look, Scene
from radview.render.section_picture import Span
from radview.ui.app.session import Session
from radview.ui.app.tasks import Worker
from radview.ui.map.frame_cache import FrameCache
from radview.ui.paint.moved_map import MovedMap
from radview.ui.paint.scene import Painted
from radview.ui.paint.section import PaintedSection, paint_section
from radview.workspace.alerts.journal import Journal
from radview.workspace.resolve.scenes import scene_of
from radview.workspace.resolve.sections import section_of
from radview.workspace.resolve.storms import KnownStorms
from radview.workspace.state.layer import Layer
from radview.workspace.state.timeline import Timeline
from radview.workspace.state.workspace import Workspace

_PATIENCE_MS = 250


@frozen
class PaintTargets:
    """What the widgets want drawn, in device pixels."""

    views: tuple[View, ...]  # one for each pane
    look: Look
    section_size: tuple[int, int]
    section_span: Span | None


@frozen
class PaintedPanes:
    """Every pane and the section, from one workspace, so that they change together."""

    panes: tuple[Painted, ...] = ()
    section: PaintedSection | None = None
    layers: tuple[Layer, ...] = ()


@frozen
class _PaintRequest:
    workspace: Workspace
    timeline: Timeline
    targets: PaintTargets
    journal: Journal
    storms: KnownStorms
    cache: FrameCache
    moved: Sequence[MovedMap] = ()  # one for each pane, but none for a frame painted ahead

    def panes(self) -> tuple[Painted, ...]:
        """The canvas draws the section's line itself, so that dragging it repaints no map."""
        workspace = self.workspace.but(section=None)
        views = self.targets.views
        alarmed = self.journal.alarmed(workspace.pins, self.timeline)
        scenes = (
            scene_of(workspace, self.timeline, view, self.targets.look, pane, alarmed, self.storms)
            for pane, view in enumerate(views)
        )
        return tuple(self._painted(scene, pane) for pane, scene in enumerate(scenes))

    def _painted(self, scene: Scene, pane: int) -> Painted:
        moved = self.moved and self.moved[pane].painted(scene, is_alone=len(self.moved) == 1)
        return moved or self.cache.painted(scene, pane, len(self.timeline.loop))


class Renderer(QObject):
    """Only the newest request waits its turn, so a drag never builds up a queue."""

    shown = Signal()  # for the widgets that change with the picture
    seen = Signal()  # they are on screen, so other work no longer holds them up
    _requested = Signal()

    def __init__(
        self, session: Session, targets: Callable[[], PaintTargets | None], parent: QObject
    ) -> None:
        super().__init__(parent)
        self._session, self._targets = session, targets
        self.showing, self._cache = PaintedPanes(), FrameCache(None)
        self._moved: list[MovedMap] = []
        self._worker, self._ahead = Worker(self), Worker(self)
        self._is_requested = False
        # Unlike a timer, this comes before the widgets are repainted, so both go on at once.
        self._requested.connect(self._submit, Qt.ConnectionType.QueuedConnection)
        self._patience = QTimer(self, singleShot=True, interval=_PATIENCE_MS)
        self._patience.timeout.connect(self.request)
        self._arrived = self.showing
        self._next_turn = QTimer(self, singleShot=True, interval=0)
        self._next_turn.timeout.connect(self._show)
        for signal in (session.changed, session.preferences_changed, session.alerts_changed):
            signal.connect(self.request)
        session.storms_changed.connect(self.request)
        self.seen.connect(session.pictured)

    @property
    def busy(self) -> bool:
        is_waiting = self._patience.isActive() or self._next_turn.isActive()
        return self._worker.busy or self._is_requested or is_waiting

    def request(self) -> None:
        if not self._is_requested:
            self._is_requested = True
            self._requested.emit()

    def after_picture(self, act: Callable[[], None]) -> None:
        """At once, if none is on its way."""
        if self.busy:
            self.seen.connect(act, Qt.ConnectionType.SingleShotConnection)
        else:
            act()

    def await_data(self) -> None:
        """At start, an empty map would hold up the picture of a file that is on its way."""
        self._patience.start()

    def prepare(self, time: datetime | None) -> None:
        """Paint a frame ahead of the loop's need for it."""
        if (request := self._request()) is not None:
            ahead = replace(request, timeline=replace(request.timeline, cursor=time))
            self._ahead.submit_latest(ahead.panes)

    def _request(self) -> _PaintRequest | None:
        if (targets := self._targets()) is None:
            return None
        session = self._session
        workspace, look = session.workspace, targets.look
        if (setup := (targets.views, look, workspace.layers)) != self._cache.setup:
            self._cache = FrameCache(setup)
        return _PaintRequest(
            workspace, session.timeline, targets, session.journal, session.storms, self._cache
        )

    def _submit(self) -> None:
        self._is_requested = False
        if self._session.workspace.layers:
            self._patience.stop()
        elif self._patience.isActive():
            return
        if (request := self._request()) is not None:
            if len(self._moved) != len(request.targets.views):
                self._moved = [MovedMap() for _ in request.targets.views]
            last, request = self._arrived.section, replace(request, moved=self._moved)
            self._worker.submit_latest(lambda: _paint(request, last), self._receive, self._fail)

    def _receive(self, painted: PaintedPanes) -> None:
        """Of those that arrive together only the last is shown, and input gets a turn before it."""
        self._arrived = painted
        self._next_turn.start()

    def _show(self) -> None:
        self.showing = self._arrived
        self.shown.emit()
        QCoreApplication.sendPostedEvents(None, QEvent.Type.UpdateRequest)
        self.seen.emit()

    def _fail(self, error: RadviewError) -> None:
        """The old picture goes: left up, it would pass for the new one."""
        self._session.warn(error)
        self._receive(PaintedPanes())


def _paint(request: _PaintRequest, section: PaintedSection | None) -> PaintedPanes:
    """The last section serves again while only the map moves."""
    targets, cut = request.targets, section_of(request.workspace, request.timeline)
    wanted = targets.look, targets.section_size, targets.section_span
    if not (cut and section and section.serves(cut, *wanted)):
        section = paint_section(cut, *wanted) if cut else None
    return PaintedPanes(request.panes(), section, request.workspace.layers)
