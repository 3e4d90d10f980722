"""One map pane. It shows finished pictures, and slides the last one while the next is made."""

import math
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QMouseEvent, QNativeGestureEvent, QPainter, QRegion, QWheelEvent
from PySide6.QtWidgets import QWidget

from radview.geo.view import View
from radview.ui.app.session import Session
from radview.ui.map import gestures, tool_marks
from radview.ui.map.pointer import CursorPosition, Pointer, Tool
from radview.ui.paint.captions import scale_card
from radview.ui.paint.scene import Painted

_ZOOM_PER_NOTCH = 1.25
_CLICK_SLACK = 4  # logical pixels
_PATIENCE_MS, _REST_MS = 30, 4  # before the first slide of a late picture, and between the next


class MapCanvas(QWidget):
    """Paints in device pixels, which is what keeps it sharp on any screen."""

    resized = Signal()
    pressed = Signal()
    squeezed = Signal()  # a drag has ended during which the pane changed its size
    menu_wanted = Signal(QPoint, object)  # where on screen, and (lon, lat) or None

    def __init__(self, session: Session, pointer: Pointer) -> None:
        super().__init__()
        self._session, self._pointer = session, pointer
        self.painted: Painted | None = None
        self.is_active = False  # the pane of the selected layer, among several
        self._shown: tuple[Any, ...] = (None, None, None)
        self._is_behind = False
        self._patience = QTimer(self, singleShot=True)
        self._patience.setTimerType(Qt.TimerType.PreciseTimer)
        self._patience.timeout.connect(self._fall_behind)
        self._drag: Callable[[gestures.Pixel], None] | None = None
        self._pressed_at = (0.0, 0.0)
        self._pressed_height = self._held_height = 0
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setMinimumSize(160, 120)
        pointer.tool_changed.connect(self._show_tool)
        self._show_tool()

    def map_view(self) -> View:
        """What the pane should show now, which the picture may be a moment behind."""
        ratio = self.devicePixelRatioF()
        width, height = (math.ceil(side * ratio) for side in (self.width(), self.height()))
        return self._session.workspace.camera.view(width, height, ratio)

    @property
    def is_dragged(self) -> bool:
        return self._drag is not None

    def refresh(self) -> None:
        """Repaint if anything that shows has changed: most edits and mouse moves change nothing."""
        workspace, pointer = self._session.workspace, self._pointer
        spot = pointer.spot if pointer.spot and pointer.spot.owner is not self else None
        state = self.is_active, workspace.section, pointer.ruler, spot, spot and pointer.place
        shown, self._shown = self._shown, (self.painted, state, workspace.camera)
        if self.painted is not shown[0] or state != shown[1]:
            self._patience.stop()
            self._is_behind &= not (self.painted and self.painted.scene.view == self.map_view())
            self.update()
        elif workspace.camera != shown[2]:
            self._slide()

    def _slide(self) -> None:
        """While pictures keep up, sliding the last one would only hold up the next."""
        if not self._patience.isActive():
            self._patience.start(_REST_MS if self._is_behind else _PATIENCE_MS)

    def _fall_behind(self) -> None:
        self._is_behind = True
        self.update()

    def painted_pixel(self, x: float, y: float) -> tuple[int, int] | None:
        """The column and row of the picture that is on screen at a device pixel."""
        if self.painted is None:
            return None
        target, view = self._target(self.painted), self.painted.scene.view
        column = math.floor((math.floor(x) + 0.5 - target.left()) / target.width() * view.width)
        row = math.floor((math.floor(y) + 0.5 - target.top()) / target.height() * view.height)
        return (column, row) if 0 <= column < view.width and 0 <= row < view.height else None

    def zoom(self, factor: float, at: gestures.Pixel) -> None:
        view = self.map_view()
        left, _, _, top = view.bounds
        x, y = left + at[0] * view.scale, top - at[1] * view.scale
        self._session.change(camera=self._session.workspace.camera.zoomed(factor, x, y))

    def point_at(self, at: gestures.Pixel, owner: object) -> None:
        self._pointer.point(CursorPosition(*at, owner), gestures.place_at(self.map_view(), at))

    def paintEvent(self, event: QEvent) -> None:
        ratio, view = self.devicePixelRatioF(), self.map_view()
        with QPainter(self) as painter:
            painter.scale(1 / ratio, 1 / ratio)
            self._paint_picture(painter, view)
            self._paint_tools(painter, view, ratio)

    def _target(self, painted: Painted) -> QRectF:
        """Where the picture belongs in the present view."""
        old, new = painted.scene.view, self.map_view()
        if old == new or old.projection != new.projection:
            return QRectF(0, 0, old.width, old.height)
        x, y = (round(float(each), 3) for each in new.map_to_pixel(old.bounds[0], old.bounds[3]))
        return QRectF(x, y, old.width * old.scale / new.scale, old.height * old.scale / new.scale)

    def _paint_picture(self, painter: QPainter, view: View) -> None:
        whole = QRectF(0, 0, *view.size)
        target = self._target(self.painted) if self.painted else QRectF()
        if not target.contains(whole):
            covered = target.intersected(whole).toRect().adjusted(1, 1, -1, -1)
            painter.setClipRegion(QRegion(0, 0, *view.size).subtracted(covered))
            painter.fillRect(whole, QColor(self._session.theme.sea))
            painter.setClipping(False)
        if self.painted:
            painter.drawImage(target, self.painted.map)
            scene = self.painted.scene
            seen = view if view.projection == scene.view.projection else scene.view
            for card in (scale_card(seen, scene.look), *self.painted.cards):
                card.paint(painter)
        if self.is_active:
            bar = QRectF(0, 0, whole.width(), 2 * self.devicePixelRatioF())
            painter.fillRect(bar, QColor(self._session.theme.accent))

    def _paint_tools(self, painter: QPainter, view: View, ratio: float) -> None:
        look, pointer = self._session.look(ratio), self._pointer
        if line := self._session.workspace.section:
            tool_marks.paint_section_line(painter, view, line, look)
        if pointer.ruler:
            tool_marks.paint_ruler(painter, view, pointer.ruler, look)
        if (spot := pointer.spot) and spot.owner is not self and pointer.place:
            x, y = (
                map(float, view.to_pixel(*pointer.place)) if spot.in_section else (spot.x, spot.y)
            )
            tool_marks.paint_crosshair(painter, QPointF(x, y), look.theme, ratio)

    def _show_tool(self) -> None:
        shapes = {Tool.PAN: Qt.CursorShape.CrossCursor, Tool.PIN: Qt.CursorShape.PointingHandCursor}
        self.setCursor(shapes.get(self._pointer.tool, Qt.CursorShape.CrossCursor))

    def _pixel(self, position: QPointF) -> gestures.Pixel:
        return position.x() * self.devicePixelRatioF(), position.y() * self.devicePixelRatioF()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.pressed.emit()
        at = self._pressed_at = self._pixel(event.position())
        if event.button() == Qt.MouseButton.RightButton:
            place = gestures.place_at(self.map_view(), at)
            self.menu_wanted.emit(event.globalPosition().toPoint(), place)
            return
        shift = bool(event.modifiers() & Qt.KeyboardModifier.ShiftModifier)
        view, ratio = self.map_view(), self.devicePixelRatioF()
        self._pressed_height = self._held_height = self.height()
        self._drag = gestures.begin(self._session, self._pointer, view, ratio, at, shift)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        at = self._pixel(event.position())
        if self._drag and event.buttons():
            self._drag(at)
        self.point_at(at, self)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        at, was_dragging, self._drag = self._pixel(event.position()), self._drag, None
        is_click = math.dist(at, self._pressed_at) < _CLICK_SLACK * self.devicePixelRatioF()
        tool, place = self._pointer.tool, gestures.place_at(self.map_view(), at)
        if was_dragging and tool == Tool.PIN and is_click and place:
            self._pointer.pin_wanted.emit(*place)
        if was_dragging and is_click == (tool == Tool.PIN):
            self._pointer.take(Tool.PAN)
        if was_dragging and self.height() != self._pressed_height:
            self.squeezed.emit()
        if was_dragging and self.rect().contains(event.position().toPoint()):
            self.point_at(at, self)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.zoom(2, self._pixel(event.position()))

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.zoom(_ZOOM_PER_NOTCH ** (event.angleDelta().y() / 120), self._pixel(event.position()))

    def event(self, event: QEvent) -> bool:
        is_pinch = (
            isinstance(event, QNativeGestureEvent)
            and event.gestureType() == Qt.NativeGestureType.ZoomNativeGesture
        )
        if is_pinch and isinstance(event, QNativeGestureEvent):
            self.zoom(max(1 + event.value(), 0.1), self._pixel(event.position()))
        return is_pinch or super().event(event)

    def leaveEvent(self, event: QEvent) -> None:
        self._pointer.point(None)

    def resizeEvent(self, event: QEvent) -> None:
        if self._drag:
            self._hold_still()
        self.resized.emit()

    def _hold_still(self) -> None:
        """The section's pane opens during a drag, and the map must stay under the mouse."""
        camera, lost = self._session.workspace.camera, self._held_height - self.height()
        self._held_height = self.height()
        self._session.change(camera=camera.moved(0, lost / 2 * camera.scale))
