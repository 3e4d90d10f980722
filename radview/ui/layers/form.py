"""What the parts of the layer editor share."""

from typing import Any

from PySide6.QtWidgets import QFormLayout, QHBoxLayout, QWidget

from radview.frozen import frozen
from radview.model.field import Field
from radview.model.field_series import FieldSeries
from radview.render.drawing import Drawing
from radview.ui.app.session import Session
from radview.workspace.files.series import Series
from radview.workspace.state import edits
from radview.workspace.state.layer import Layer


@frozen
class Subject:
    """The selected layer, with its frame nearest the cursor."""

    layer: Layer
    series: Series
    field_series: FieldSeries
    field: Field
    drawing: Drawing


class Rows:
    """Some rows of the editor's form. Each row shows only for the layers that it applies to."""

    def __init__(self, session: Session, form: QFormLayout) -> None:
        self.session, self._form = session, form

    @property
    def layer(self) -> Layer:
        layer = self.session.workspace.selected_layer
        assert layer is not None
        return layer

    def add(self, label: str | QWidget, *widgets: QWidget) -> QWidget:
        """Returns the handle for `reveal`. With no label, the row spans both columns."""
        row = widgets[0]
        if len(widgets) > 1:
            row = QWidget()
            line = QHBoxLayout(row)
            line.setContentsMargins(0, 0, 0, 0)
            for number, widget in enumerate(widgets):
                line.addWidget(widget, stretch=int(number == 0 or type(widget) is type(widgets[0])))
        if isinstance(label, str) and label:
            widgets[0].setAccessibleName(label)
        elif isinstance(label, QWidget):  # or it would sit at the top of its row
            label.setFixedHeight(row.sizeHint().height())
        self._form.addRow(label, row) if label else self._form.addRow(row)
        return row

    def reveal(self, row: QWidget, applies: object) -> bool:
        if self._form.isRowVisible(row) != bool(applies):
            self._form.setRowVisible(row, bool(applies))
        return bool(applies)

    def restyle(self, **changes: Any) -> None:
        self.session.apply(edits.restyle(self.session.workspace, self.layer, **changes))

    def rechoose(self, **changes: Any) -> None:
        self.session.apply(edits.rechoose(self.session.workspace, self.layer, **changes))
