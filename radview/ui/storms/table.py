"""The storm cells of one frame, as a table that sorts by its numbers."""

import math
from collections.abc import Callable, Sequence
from operator import attrgetter

from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QHeaderView, QTreeWidget, QTreeWidgetItem, QWidget

from radview.frozen import frozen
from radview.i18n import N_, tr
from radview.products.storms.tracks import StormCell
from radview.render.wording import with_units
from radview.ui.widgets.plain_text import plain_tip

KNOTS = 3600 / 1852
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
_STEADY_DB = 1.5


@frozen
class StormColumn:
    title: str  # English, marked with `N_`
    read: Callable[[StormCell], float | None]
    units: str = ""
    decimals: int = 0
    needs_volume: bool = False

    def value(self, cell: StormCell, knots: bool) -> float | None:
        value = self.read(cell)
        return value and value * (KNOTS if self.units_of(cell, knots) == "kt" else 1)

    def units_of(self, cell: StormCell, knots: bool) -> str:
        return "kt" if knots and self.units == "m/s" else self.units.format(own=cell.units)

    def say(self, cell: StormCell, knots: bool) -> str:
        if (value := self.value(cell, knots)) is None:
            return "–"
        if self is _TREND:
            arrow = "→" if abs(value) < _STEADY_DB else "↑" if value > 0 else "↓"
            return f"{round(value):+d} dB {arrow}".replace("-", "−").replace("+0", "0")
        bound = "≥ " * (self.needs_volume and cell.top_is_lower_bound)
        return bound + with_units(f"{value:.{self.decimals}f}", self.units_of(cell, knots))


_TREND = StormColumn(N_("Trend"), attrgetter("trend_db"), "dB")
MAXIMUM = StormColumn(N_("Maximum"), attrgetter("max"), "{own}", 1)
COLUMNS = (
    StormColumn(N_("Cell"), attrgetter("id")),
    MAXIMUM,
    StormColumn(N_("Echo top"), attrgetter("top_km"), "km", 1, needs_volume=True),
    StormColumn(N_("VIL"), attrgetter("vil_kg_m2"), "kg/m²", needs_volume=True),
    StormColumn(N_("Area"), attrgetter("area_km2"), "km²"),
    StormColumn(N_("Towards"), attrgetter("heading_deg"), "°"),
    StormColumn(N_("Speed"), attrgetter("speed_ms"), "m/s"),
    _TREND,
)


class _CellRow(QTreeWidgetItem):
    def __init__(self, cell: StormCell, knots: bool) -> None:
        super().__init__([column.say(cell, knots) for column in COLUMNS])
        self.cell = cell
        for number in range(len(COLUMNS)):
            self.setTextAlignment(number, _RIGHT)

    def __lt__(self, other: QTreeWidgetItem) -> bool:
        tree = self.treeWidget()
        assert isinstance(other, _CellRow) and tree
        mine, theirs = (COLUMNS[tree.sortColumn()].read(row.cell) for row in (self, other))
        return (-math.inf if mine is None else mine) < (-math.inf if theirs is None else theirs)


class StormTable(QTreeWidget):
    chosen = Signal(object)  # a cell, by a click or the keys

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._shown: object = None
        self.setAccessibleName(tr("Storm cells"))
        self.setHeaderLabels([tr(column.title) for column in COLUMNS])
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setSortingEnabled(True)
        self.sortByColumn(COLUMNS.index(MAXIMUM), Qt.SortOrder.DescendingOrder)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.header().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        self.header().setDefaultAlignment(Qt.AlignmentFlag.AlignCenter)
        self.header().setStretchLastSection(False)
        tip = plain_tip(tr("The change of the maximum in ten minutes"))
        self.headerItem().setToolTip(COLUMNS.index(_TREND), tip)
        self.itemClicked.connect(self._choose)
        self.itemSelectionChanged.connect(lambda: self._choose(*self.selectedItems()))

    def display(self, cells: Sequence[StormCell], picked: int | None, knots: bool) -> None:
        with QSignalBlocker(self):
            if (cells, knots) != self._shown:
                self._shown, scrolled = (cells, knots), self.verticalScrollBar().value()
                self.clear()
                self.addTopLevelItems([_CellRow(cell, knots) for cell in cells])
                self.doItemsLayout()
                self.verticalScrollBar().setValue(scrolled)
            for row in map(self.topLevelItem, range(self.topLevelItemCount())):
                assert isinstance(row, _CellRow)
                if row.cell.id == picked and not row.isSelected():
                    self.setCurrentItem(row)
                row.setSelected(row.cell.id == picked)

    def show_volume_columns(self, shown: bool) -> None:
        for number, column in enumerate(COLUMNS):
            self.setColumnHidden(number, column.needs_volume and not shown)

    def _choose(self, row: QTreeWidgetItem | None = None) -> None:
        if isinstance(row, _CellRow):
            self.chosen.emit(row.cell)
