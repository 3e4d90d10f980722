"""Turning the session into pictures, off the GUI thread."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import datetime

from PySide6.QtCore import QObject, QTimer, Signal

from radview.errors import RadviewError
from radview.geo.view import View
from radview.render.picture import develop_or_blank
from radview.render.scene import Look, Scene
from radview.ui.paint.scene import Painted, paint_scene
from radview.ui.paint.section import PaintedSection, Span, paint_section
from radview.ui.session import Session
from radview.ui.tasks import Worker
from radview.workspace.composing import scene_of
from radview.workspace.sections import cut_of
from radview.workspace.state import Workspace
from radview.workspace.timeline import Timeline


@dataclass(frozen=True)
class Stage:
    """What the widgets want drawn, in device pixels."""

    views: tuple[View, ...]  # one for each pane
    unit: float
    section_size: tuple[int, int]
    section_span: Span | None


@dataclass(frozen=True)
class Showing:
    """Every pane and the section, from one workspace, so that they change together."""

    panes: tuple[Painted, ...] = ()
    section: PaintedSection | None = None


@dataclass(frozen=True)
class _Request:
    workspace: Workspace
    timeline: Timeline
    stage: Stage
    look: Look
    alarmed: frozenset[int]

    def scenes(self) -> list[Scene]:
        return [
            scene_of(self.workspace, self.timeline, view, self.look, pane, self.alarmed)
            for pane, view in enumerate(self.stage.views)
        ]


class Renderer(QObject):
    """Only the newest request waits its turn, so a drag never builds up a queue."""

    shown = Signal()

    def __init__(
        self, session: Session, stage: Callable[[], Stage | None], parent: QObject
    ) -> None:
        super().__init__(parent)
        self._session, self._stage = session, stage
        self.showing = Showing()
        self._worker, self._scout = Worker(self), Worker(self)
        self._soon = QTimer(self, singleShot=True, interval=0)
        self._soon.timeout.connect(self._submit)
        for signal in (session.changed, session.preferences_changed, session.alerts_changed):
            signal.connect(self.request)

    @property
    def busy(self) -> bool:
        return self._worker.busy or self._soon.isActive()

    def request(self) -> None:
        self._soon.start()

    def prepare(self, time: datetime | None) -> None:
        """Decode a frame ahead of the loop's need for it."""
        if (request := self._request()) is not None:
            ahead = replace(request, timeline=replace(request.timeline, cursor=time))
            self._scout.submit_latest(lambda: _warm(ahead))

    def _request(self) -> _Request | None:
        if (stage := self._stage()) is None:
            return None
        session = self._session
        alarmed = frozenset(alert.pin.id for alert in session.alerts)
        return _Request(
            session.workspace, session.timeline, stage, session.look(stage.unit), alarmed
        )

    def _submit(self) -> None:
        if (request := self._request()) is not None:
            earlier = self.showing.panes
            self._worker.submit_latest(lambda: _paint(request, earlier), self._show, self._fail)

    def _show(self, showing: Showing) -> None:
        self.showing = showing
        self.shown.emit()

    def _fail(self, error: RadviewError) -> None:
        """The old picture goes: left up, it would pass for the new one."""
        self._session.warn(error)
        self._show(Showing())


def _paint(request: _Request, earlier: tuple[Painted, ...]) -> Showing:
    """Dragging a section's end changes no scene, and so repaints no map."""
    panes = tuple(
        next((each for each in earlier if each.scene == scene), None) or paint_scene(scene)
        for scene in request.scenes()
    )
    stage, cut = request.stage, cut_of(request.workspace, request.timeline)
    section = (
        paint_section(cut, request.look, stage.section_size, stage.section_span) if cut else None
    )
    return Showing(panes, section)


def _warm(request: _Request) -> None:
    for scene in request.scenes():
        for drawing in scene.drawings:
            develop_or_blank(drawing, scene.view, scene.look.theme, scene.look.unit)
