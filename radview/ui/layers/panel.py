"""The layers panel: the list of layers and shapes, the top one first, over the editor."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import QEvent, QSignalBlocker, QSize, Qt
from PySide6.QtGui import QAction, QDropEvent, QKeyEvent
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QListWidget,
    QListWidgetItem,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from radview.errors import one_line
from radview.i18n import tr
from radview.ui.app.pacer import Pacer
from radview.ui.app.session import Session
from radview.ui.layers.editor import LayerEditor
from radview.ui.widgets.controls import tool_button
from radview.ui.widgets.plain_text import plain_tip
from radview.workspace.resolve.drawings import drawing_of
from radview.workspace.state import edits
from radview.workspace.state.layer import Layer

_MIN_ROWS, _MAX_ROWS = 2, 9


class LayerStack(QListWidget):
    """Rows are dragged to reorder, and ticked to show."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._rows: list[Layer | Path] = []
        self._selected: int | None = None
        self.setDragDropMode(QListWidget.DragDropMode.InternalMove)
        self.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(tr("Layers"))
        self.setFrameShape(QListWidget.Shape.NoFrame)
        self._pitch = self.fontMetrics().height() + 8
        self.currentRowChanged.connect(self._select)
        self.itemChanged.connect(self._switch)

    def refresh(self) -> None:
        workspace, on_shapes = self._session.workspace, isinstance(self._current(), Path)
        rows: list[Layer | Path] = [*workspace.overlays, *reversed(workspace.layers)]
        stays = on_shapes and len(rows) == len(self._rows) and workspace.selected == self._selected
        self._rows, self._selected = rows, workspace.selected
        with QSignalBlocker(self):
            while self.count() > len(rows):
                self.takeItem(self.count() - 1)
            self.addItems([""] * (len(rows) - self.count()))
            for number, row in enumerate(rows):
                self._describe(self.item(number), row)
            if not stays and (layer := workspace.selected_layer):
                self.setCurrentRow(rows.index(layer))
        self.setFixedHeight(self._pitch * min(max(len(rows), _MIN_ROWS), _MAX_ROWS))

    def remove_current(self) -> None:
        workspace = self._session.workspace
        if isinstance(row := self._current() or workspace.selected_layer, Path):
            self._session.apply(edits.remove_overlay(workspace, row))
        elif row:
            self._session.apply(edits.remove_layer(workspace, row))

    def toggle_current(self) -> None:
        row = self._current()
        if target := row if isinstance(row, Path) else self._session.workspace.selected_layer:
            self._show(target, not self._is_shown(target))

    def _is_shown(self, row: Layer | Path) -> bool:
        hidden = self._session.workspace.hidden_overlays
        return row not in hidden if isinstance(row, Path) else row.visible

    def _show(self, row: Layer | Path, shown: bool) -> None:
        if isinstance(row, Path):
            self._session.apply(edits.show_overlays(self._session.workspace, [row], shown))
        else:
            self._session.apply(edits.show_layer(self._session.workspace, row, shown))

    def _current(self) -> Layer | Path | None:
        return self._rows[self.currentRow()] if 0 <= self.currentRow() < len(self._rows) else None

    def _describe(self, item: QListWidgetItem, row: Layer | Path) -> None:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        flags |= Qt.ItemFlag.ItemIsUserCheckable
        if isinstance(row, Path):
            text = tr("Shapes: {name}").format(name=row.name)
        else:
            drawing = drawing_of(
                self._session.workspace, replace(row, held=True), self._session.timeline
            )
            text = drawing.title if row.pane is None else f"[{row.pane + 1}] {drawing.title}"
            flags |= Qt.ItemFlag.ItemIsDragEnabled
        item.setFlags(flags)
        item.setSizeHint(QSize(0, self._pitch))
        item.setText(one_line(text))
        item.setToolTip(plain_tip(text))
        item.setCheckState(
            Qt.CheckState.Checked if self._is_shown(row) else Qt.CheckState.Unchecked
        )

    def _select(self) -> None:
        if isinstance(row := self._current(), Layer):
            self._session.apply(edits.select_layer(self._session.workspace, row))

    def _switch(self, item: QListWidgetItem) -> None:
        self._show(self._rows[self.row(item)], item.checkState() == Qt.CheckState.Checked)

    def dropEvent(self, event: QDropEvent) -> None:
        """The workspace is reordered, and the list follows it; Qt's own move is declined."""
        event.setDropAction(Qt.DropAction.IgnoreAction)
        event.accept()
        self.setState(QListWidget.State.NoState)
        if isinstance(layer := self._current(), Layer):
            target = self.indexAt(event.position().toPoint()).row()
            steps = self.currentRow() - (target if target >= 0 else self.count() - 1)
            self._session.apply(edits.move_layer(self._session.workspace, layer, steps))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Delete:
            self.remove_current()
        else:
            super().keyPressEvent(event)


class LayerPanel(QScrollArea):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.stack, self.editor = LayerStack(session), LayerEditor(session)
        self._buttons = QHBoxLayout()
        self._buttons.setContentsMargins(4, 0, 4, 0)
        self._buttons.setSpacing(0)
        self._buttons.addStretch()
        content = QWidget()
        column = QVBoxLayout(content)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(2)
        column.addWidget(self.stack)
        column.addLayout(self._buttons)
        column.addWidget(self.editor)
        column.addStretch()
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumWidth(260)
        self.setFocusProxy(self.stack)
        Pacer(session, self).outdated.connect(self.refresh)

    def show_content(self, shown: bool) -> None:
        """Hidden, it keeps its room and costs nothing to lay out or fill in."""
        if (content := self.widget()) and content.isHidden() == shown:
            content.setVisible(shown)
            self.refresh()

    def add_buttons(self, actions: Sequence[QAction]) -> None:
        for action in actions:
            self._buttons.addWidget(tool_button(action))

    def refresh(self) -> None:
        if self.stack.isVisible():
            self.stack.refresh()
            self.editor.refresh()

    def showEvent(self, event: QEvent) -> None:
        self.refresh()

    def sizeHint(self) -> QSize:
        return QSize(290, 420)
