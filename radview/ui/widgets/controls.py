"""Small widgets that the panels share."""

from collections.abc import Callable, Sequence
from typing import Any

from PySide6.QtCore import QEvent, QSignalBlocker, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QAbstractSpinBox,
    QCheckBox,
    QComboBox,
    QDoubleSpinBox,
    QLabel,
    QSlider,
    QToolButton,
    QWidget,
)

Options = Sequence[tuple[str, Any]]


def guard_wheel(root: QWidget) -> None:
    """Scrolling past a closed combo box, a spin box or a slider must not change the picture."""
    for kind in (QComboBox, QAbstractSpinBox, QSlider):
        for control in root.findChildren(kind):
            control.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
            # An event filter would wait for the interpreter lock at each of a layout's events.
            control.wheelEvent = _scroll_past  # type: ignore[method-assign]


def _scroll_past(event: QEvent) -> None:
    event.ignore()


def plain_label(text: str = "", *, wrap: bool = False) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setWordWrap(wrap)
    label.setText(text)
    return label


def tool_button(action: QAction) -> QToolButton:
    button = QToolButton()
    button.setDefaultAction(action)
    button.setAutoRaise(True)
    return button


class Picker(QComboBox):
    """A combo box of values. It calls back only when the user picks."""

    def __init__(self, picked: Callable[[Any], None]) -> None:
        super().__init__()
        self._options: Options = ()
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(6)
        self.setMaxVisibleItems(24)
        self.activated.connect(lambda row: picked(self._options[row][1]))

    def offer(self, options: Options, current: Any) -> None:
        if list(options) != list(self._options):
            self._options = options
            self.clear()
            self.addItems([text for text, _ in options])
            self.view().setMinimumWidth(min(self.view().sizeHintForColumn(0) + 24, 560))
        values = [value for _, value in options]
        row = values.index(current) if current in values else 0
        if row != self.currentIndex() and not self.view().isVisible():
            self.setCurrentIndex(row)


class Number(QDoubleSpinBox):
    """It calls back only when the user changes it."""

    def __init__(
        self, low: float, high: float, decimals: int, changed: Callable[[float], None] | None = None
    ) -> None:
        super().__init__()
        self.setDecimals(decimals)
        self.setRange(low, high)
        self.setKeyboardTracking(False)
        self.setMinimumWidth(60)
        if changed:
            self.valueChanged.connect(changed)

    def textFromValue(self, value: float) -> str:
        text = super().textFromValue(value)
        point = self.locale().decimalPoint()
        return text.rstrip("0").rstrip(point) if point in text else text

    def display(self, value: float, units: str = "") -> None:
        with QSignalBlocker(self):
            if (suffix := f" {units}" if units else "") != self.suffix():
                self.setSuffix(suffix)
            if abs(value - self.value()) > 1e-9:
                self.setValue(value)


class Slider(QSlider):
    """Over whole steps. It calls back as the user moves it."""

    def __init__(self, low: int, high: int, moved: Callable[[int], None]) -> None:
        super().__init__(Qt.Orientation.Horizontal)
        self.setRange(low, high)
        self.valueChanged.connect(moved)

    def display(self, value: float) -> None:
        with QSignalBlocker(self):
            self.setValue(round(value))


def check_box(text: str, clicked: Callable[[bool], None]) -> QCheckBox:
    box = QCheckBox(text)
    box.clicked.connect(lambda: clicked(box.isChecked()))
    return box
