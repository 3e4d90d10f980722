"""Small parts for panels that show text from files, which must never be taken for markup."""

import html

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QPalette
from PySide6.QtWidgets import QLabel, QLineEdit, QSizePolicy, QWidget

from radview.errors import one_line


def plain_tip(*lines: str) -> str:
    """A tooltip that shows the lines as they are. Qt would guess whether they are HTML."""
    return f"<qt>{'<br>'.join(html.escape(one_line(line)) for line in lines if line)}</qt>"


def faded(colour: QColor, opacity: float) -> QColor:
    return QColor(colour.red(), colour.green(), colour.blue(), round(255 * opacity))


class Note(QLabel):
    """Quiet plain text that never makes its panel wider."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setForegroundRole(QPalette.ColorRole.PlaceholderText)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)


class SearchBox(QLineEdit):
    """Escape clears it; Down and Enter move on to what it found."""

    descended = Signal()

    def __init__(self, purpose: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setPlaceholderText(purpose)
        self.setAccessibleName(purpose)
        self.setClearButtonEnabled(True)

    def take_over(self, typed: str) -> None:
        """Carry on with what the user began to type elsewhere."""
        if typed.isprintable() and typed.strip():
            self.setFocus()
            self.setText(typed)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Down, Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.descended.emit()
        elif event.key() == Qt.Key.Key_Escape and self.text():
            self.clear()
        else:
            super().keyPressEvent(event)
