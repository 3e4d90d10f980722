"""The folder's path, editable, with buttons to go elsewhere."""

import os
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QIcon, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QFileDialog, QHBoxLayout, QLineEdit, QToolButton, QWidget

from radview.i18n import tr

Strokes = tuple[tuple[tuple[float, float], ...], ...]

# Lines on a square of 16, drawn in the colour of the text so that they suit any theme.
_UP: Strokes = (((8, 13.5), (8, 3)), ((3.5, 7.5), (8, 3), (12.5, 7.5)))
_HOME: Strokes = (((1.5, 8), (8, 2), (14.5, 8)), ((3.5, 7), (3.5, 13.5), (12.5, 13.5), (12.5, 7)))
_FOLDER: Strokes = (((2, 3), (6, 3), (8, 5), (14, 5), (14, 13), (2, 13), (2, 3)),)


class PathBar(QWidget):
    entered = Signal(object)  # a Path, which may not exist
    leaving = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._folder = Path()
        self._buttons: dict[QToolButton, Strokes] = {}
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        self.up = self._button(_UP, tr("Up one folder"), self.leaving.emit)
        self.home = self._button(_HOME, tr("Home folder"), lambda: self.entered.emit(Path.home()))
        self.edit = QLineEdit(self)
        self.edit.setAccessibleName(tr("Folder"))
        self.edit.returnPressed.connect(self._typed)
        choose = self._button(_FOLDER, tr("Choose a folder…"), self._choose)
        for widget in (self.up, self.home, self.edit, choose):
            row.addWidget(widget)
        self._draw_icons()

    def set_folder(self, folder: Path) -> None:
        self._folder = folder
        self.edit.setText(str(folder))
        self.up.setEnabled(folder.parent != folder)

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._draw_icons()

    def _button(self, strokes: Strokes, purpose: str, action: Callable[[], None]) -> QToolButton:
        button = QToolButton(self, autoRaise=True)
        button.setToolTip(purpose)
        button.setAccessibleName(purpose)
        button.clicked.connect(lambda: action())
        self._buttons[button] = strokes
        return button

    def _draw_icons(self) -> None:
        for button, strokes in self._buttons.items():
            button.setIcon(_icon(strokes, self.palette().buttonText().color()))

    def _typed(self) -> None:
        # Explorer's "Copy as path" adds quotes. `Path.expanduser` raises on an unknown user.
        typed = os.path.expanduser(self.edit.text().strip().strip('"'))  # noqa: PTH111
        self.entered.emit(self._folder / typed)

    def _choose(self) -> None:
        if name := QFileDialog.getExistingDirectory(self, tr("Choose a folder"), str(self._folder)):
            self.entered.emit(Path(name))


def _icon(strokes: Strokes, colour: QColor) -> QIcon:
    pixmap = QPixmap(48, 48)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.scale(3, 3)
        painter.setPen(QPen(colour, 1.4, c=Qt.PenCapStyle.RoundCap, j=Qt.PenJoinStyle.RoundJoin))
        for stroke in strokes:
            painter.drawPolyline([QPointF(*point) for point in stroke])
    return QIcon(pixmap)
