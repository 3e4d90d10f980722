"""A user's mouse and keyboard on the real window. Each gesture waits for its picture."""

from PySide6 import __version_info__
from PySide6.QtCore import QEvent, QMimeData, QPoint, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent, QKeySequence, QMouseEvent, QWheelEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from tests.ui.driving import drawings, settle

LEFT, NO_BUTTON = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton
PLAIN, SHIFT = Qt.KeyboardModifier.NoModifier, Qt.KeyboardModifier.ShiftModifier


class Hands:
    def __init__(self, qtbot, window):
        self.qtbot, self.window = qtbot, window
        qtbot.waitUntil(window.isActiveWindow)

    @property
    def workspace(self):
        return self.window.session.workspace

    @property
    def canvas(self):
        return self.window.panes.canvases[0]

    @property
    def editor(self):
        return self.window.docks.layers.editor

    def settle(self):
        settle(self.qtbot, self.window)

    def titles(self, pane=0):
        return [drawing.title for drawing in drawings(self.window, pane)]

    def open(self, *paths):
        self.window.open_paths(paths)
        self.settle()

    def drop(self, *paths):
        """Returns what the file manager is told to do with its files."""
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(path)) for path in paths])
        offered, at = Qt.DropAction.MoveAction | Qt.DropAction.CopyAction, QPointF(600, 300)
        events = (
            QDragEnterEvent(
                at if __version_info__ >= (6, 12) else at.toPoint(), offered, data, LEFT, SHIFT
            ),
            QDropEvent(at, offered, data, LEFT, SHIFT),
        )
        for event in events:
            QApplication.sendEvent(self.window, event)
        self.settle()
        return events[-1].dropAction()

    def press(self, *keys):
        """Through the window system, so that shortcuts get their turn."""
        for key in keys:
            QTest.keySequence(self.window.windowHandle(), QKeySequence(key))
            self.settle()

    def pick(self, box, text):
        rows = [n for n in range(box.count()) if box.itemText(n).startswith(text)]
        (row,) = [n for n in rows if box.itemText(n) == text] or rows
        assert box.isVisible()
        box.setCurrentIndex(row)
        box.activated.emit(row)
        self.settle()

    def click(self, button):
        assert button.isVisible()
        button.click()
        self.settle()

    def mouse(self, kind, at, buttons=NO_BUTTON, modifiers=PLAIN, on=None):
        target, at = on or self.canvas, QPointF(*at)
        button = NO_BUTTON if kind == QEvent.Type.MouseMove else LEFT
        event = QMouseEvent(kind, at, target.mapToGlobal(at), button, buttons, modifiers)
        QApplication.sendEvent(target, event)
        self.settle()

    def hold(self, start, *ways, modifiers=PLAIN):
        self.mouse(QEvent.Type.MouseButtonPress, start, LEFT, modifiers)
        for at in ways:
            self.mouse(QEvent.Type.MouseMove, at, LEFT, modifiers)

    def release(self, at):
        self.mouse(QEvent.Type.MouseButtonRelease, at)

    def drag(self, start, end, modifiers=PLAIN):
        self.hold(start, end, modifiers=modifiers)
        self.release(end)

    def wheel(self, target, at, notches=1):
        at, turn, phase = QPointF(*at), QPoint(0, 120 * notches), Qt.ScrollPhase.NoScrollPhase
        event = QWheelEvent(at, at, QPoint(), turn, NO_BUTTON, PLAIN, phase, False)
        QApplication.sendEvent(target, event)
        self.settle()

    def pixel(self, lon, lat):
        return tuple(map(float, self.canvas.map_view().to_pixel(lon, lat)))

    def place(self, at):
        return tuple(map(float, self.canvas.map_view().to_lonlat(*at)))

    def sees(self, lon, lat):
        return self.canvas.rect().contains(QPointF(*self.pixel(lon, lat)).toPoint())

    def read(self, lon, lat):
        """The readout for each layer at a place, the top one first."""
        self.mouse(QEvent.Type.MouseMove, self.pixel(lon, lat))
        return [reading.text for reading in self.window.readout.lines.readings]

    def colour(self, lon, lat):
        at = QPointF(*self.pixel(lon, lat)).toPoint()
        return self.canvas.grab().toImage().pixelColor(at).getRgb()[:3]
