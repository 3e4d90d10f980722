"""The panels round the map. Those that start hidden are built when first shown."""

from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QDockWidget, QMainWindow, QWidget

from radview.i18n import tr
from radview.model.dataset import Dataset
from radview.model.header import DamagedFileError
from radview.ui.app.session import Session
from radview.ui.layers.panel import LayerPanel
from radview.ui.map.renderer import Renderer
from radview.ui.widgets.controls import guard_wheel

if TYPE_CHECKING:
    from radview.ui.alerts.panel import AlertsPanel
    from radview.ui.browser import FileBrowser
    from radview.ui.inspector import Inspector, InspectorTabs
    from radview.ui.pins import PinsPanel
    from radview.ui.storms.panel import StormsPanel
    from radview.ui.winds.panel import WindsPanel

_AREA = Qt.DockWidgetArea
# Below these, the header starts hidden and the left-hand panels share one place as tabs.
_ROOMY_WIDTH, _ROOMY_HEIGHT = 1500, 800
_PINS_HEIGHT, _MOST_BELOW = 270, 0.3  # the second is of the window's height


class Docks(QObject):
    open_requested = Signal(list)
    watch_requested = Signal(object)
    place_wanted = Signal(float, float)  # longitude and latitude
    changed = Signal()
    file_picked = Signal()  # with the mouse, so the keys can go back to the map

    def __init__(self, session: Session, renderer: Renderer, window: QMainWindow) -> None:
        super().__init__(window)
        self._session, self._renderer, self._window = session, renderer, window
        self._inspected: tuple[Dataset | None, str] = None, ""  # and its field's header entry
        self._showing_damage_over: object = None
        self._has_browsed = self._is_loading = False
        self._in_front: dict[QDockWidget, bool] = {}
        self._builders: dict[QDockWidget, Callable[[], QWidget]] = {}
        self._may_build = False
        self.alert_actions: list[QAction] = []
        self.layers = LayerPanel(session)
        self.by_name = {
            "files": self._add(
                "files", tr("Files"), _AREA.LeftDockWidgetArea, lambda: self.browser
            ),
            "layers": self._add(
                "layers", tr("Layers"), _AREA.LeftDockWidgetArea, lambda: self.layers
            ),
            "header": self._add(
                "header", tr("Header"), _AREA.RightDockWidgetArea, lambda: self.header_tabs
            ),
            "pins": self._add("pins", tr("Pins"), _AREA.BottomDockWidgetArea, lambda: self.pins),
            "alerts": self._add(
                "alerts", tr("Alerts"), _AREA.BottomDockWidgetArea, lambda: self.alerts
            ),
            "winds": self._add(
                "winds", tr("Wind profile"), _AREA.RightDockWidgetArea, lambda: self.winds
            ),
            "storms": self._add(
                "storms", tr("Storm cells"), _AREA.BottomDockWidgetArea, lambda: self.storms
            ),
        }
        window.tabifyDockWidget(self.by_name["header"], self.by_name["winds"])
        self.by_name["winds"].hide()
        for name in ("alerts", "storms"):
            window.tabifyDockWidget(self.by_name["pins"], self.by_name[name])
            self.by_name[name].hide()  # also where a stored layout does not know it
        window.setCorner(Qt.Corner.BottomLeftCorner, _AREA.LeftDockWidgetArea)
        window.setCorner(Qt.Corner.BottomRightCorner, _AREA.RightDockWidgetArea)
        self.by_name["layers"].setWidget(self.layers)
        self.layers.show_content(False)
        renderer.seen.connect(self._after_picture, Qt.ConnectionType.QueuedConnection)
        renderer.shown.connect(self._show_interval)
        session.content_changed.connect(self._inspect)

    def arrange_for_size(self) -> None:
        """The layout of a first start."""
        files, layers, header, pins, *_ = self.by_name.values()
        pins.hide()
        header.setVisible(self._window.width() >= _ROOMY_WIDTH)
        self._window.resizeDocks([files, header], [300, 350], Qt.Orientation.Horizontal)
        if self._window.height() < _ROOMY_HEIGHT:
            self._window.tabifyDockWidget(files, layers)
        else:
            self._window.resizeDocks([files, layers], [400, 540], Qt.Orientation.Vertical)

    @cached_property
    def browser(self) -> "FileBrowser":
        from radview.ui.browser import FileBrowser

        browser, session = FileBrowser(), self._session

        def follow_preferences() -> None:
            browser.set_zone(session.zone)
            browser.set_settings(session.preferences.answers)

        browser.set_folder(session.preferences.folder or Path.cwd())
        browser.open_requested.connect(self._open_from_browser)
        browser.watch_requested.connect(self.watch_requested)
        browser.view.picked.connect(self.file_picked)
        session.preferences_changed.connect(follow_preferences)
        follow_preferences()
        return browser

    @cached_property
    def inspector(self) -> "Inspector":
        from radview.ui.inspector import Inspector

        inspector = Inspector()
        inspector.show_dataset(*self._inspected)
        inspector.show_loading(self._is_loading)
        return inspector

    @cached_property
    def header_tabs(self) -> "InspectorTabs":
        from radview.ui.inspector import InspectorTabs

        tabs = InspectorTabs(self._session, self.inspector)
        guard_wheel(tabs)
        return tabs

    @cached_property
    def pins(self) -> "PinsPanel":
        from radview.ui.pins import PinsPanel

        pins = PinsPanel(self._session)
        guard_wheel(pins)
        return pins

    @cached_property
    def alerts(self) -> "AlertsPanel":
        from radview.ui.alerts.panel import AlertsPanel

        return AlertsPanel(self._session, self.alert_actions)

    @cached_property
    def winds(self) -> "WindsPanel":
        from radview.ui.winds.panel import WindsPanel

        return WindsPanel(self._session)

    @cached_property
    def storms(self) -> "StormsPanel":
        from radview.ui.storms.panel import StormsPanel

        storms = StormsPanel(self._session)
        storms.place_wanted.connect(self.place_wanted)
        guard_wheel(storms)
        return storms

    def browsed_folder(self) -> Path | None:
        return (
            self.browser.folder() if "browser" in vars(self) else self._session.preferences.folder
        )

    def is_shown(self, dock: QDockWidget) -> bool:
        return not dock.isHidden()

    def toggle(self, dock: QDockWidget) -> None:
        """One that is behind another tab comes forward rather than closing."""
        if self._in_front.get(dock):
            dock.hide()
        else:
            self.bring_up(dock).setFocus()

    def bring_up(self, dock: QDockWidget) -> QWidget:
        is_first, self._may_build = dock.widget() is None, True
        dock.show()
        dock.raise_()
        is_below = self._window.dockWidgetArea(dock) == _AREA.BottomDockWidgetArea
        if is_first and is_below:  # it was laid out while still empty
            height = min(_PINS_HEIGHT, round(_MOST_BELOW * self._window.height()))
            self._window.resizeDocks([dock], [height], Qt.Orientation.Vertical)
        return dock.widget() or dock

    def show_file(self, dataset: Dataset) -> None:
        """Browse where a file lies, unless the user is browsing above it already."""
        folder, path = self.browsed_folder(), dataset.source.path
        if self._has_browsed and folder and path.is_relative_to(folder):
            return
        if "browser" in vars(self):
            self.browser.set_folder(path.parent)
        self._session.prefer(folder=path.parent)

    def show_folder(self, folder: Path) -> None:
        self._has_browsed = True
        self.browser.set_folder(folder)
        self.bring_up(self.by_name["files"]).setFocus()

    def show_loading(self, is_loading: bool) -> None:
        self._is_loading = is_loading
        if "inspector" in vars(self):
            self.inspector.show_loading(is_loading)

    def _open_from_browser(self, paths: list[Path]) -> None:
        self._has_browsed = True
        self.open_requested.emit(paths)

    def show_pin(self, pin_id: int, rename: bool = True) -> None:
        self.bring_up(self.by_name["pins"])
        self.pins.select(pin_id, rename)

    def show_header(self, page: str) -> None:
        self.bring_up(self.by_name["header"])
        self.header_tabs.turn_to(page)

    def show_damage(self, error: DamagedFileError) -> None:
        """It stays until the user turns to another layer or file."""
        self.show_header("entries")
        self._showing_damage_over = self._selection()
        self.inspector.show_damage(error)

    def _add(
        self, name: str, title: str, area: Qt.DockWidgetArea, build: Callable[[], QWidget]
    ) -> QDockWidget:
        dock = QDockWidget(title, self._window)
        dock.setObjectName(name)
        dock.setFeatures(dock.features() & ~QDockWidget.DockWidgetFeature.DockWidgetFloatable)

        def follow_visibility(visible: bool) -> None:
            self._in_front[dock] = visible
            self._fill()
            self.changed.emit()

        self._builders[dock] = build
        dock.visibilityChanged.connect(follow_visibility)
        self._window.addDockWidget(area, dock)
        return dock

    def _fill(self) -> None:
        """Panels are built when first seen, but unasked never ahead of the first picture."""
        self.layers.show_content(self._may_build)
        for dock, visible in list(self._in_front.items()):
            if visible and dock.widget() is None and self._may_build:
                dock.setWidget(self._builders[dock]())

    def _after_picture(self) -> None:
        self._may_build = True
        self._fill()

    def _show_interval(self) -> None:
        """The conventional interval may depend on the data, so only the picture knows it."""
        for picture in (each for pane in self._renderer.showing.panes for each in pane.pictures):
            if picture.drawing.layer == self._session.workspace.selected and picture.interval:
                self.layers.editor.style_rows.display_interval(picture.interval)

    def _selection(self) -> object:
        workspace = self._session.workspace
        return workspace.selected, sum(map(len, workspace.files.values()))

    def _inspect(self) -> None:
        """The header of the frame on screen, or of a hidden layer's nearest."""
        was_damage, workspace = self._showing_damage_over is not None, self._session.workspace
        if self._showing_damage_over == self._selection():
            return
        layer, cursor = workspace.selected_layer, self._session.timeline.cursor
        sources = workspace.field_series_of(layer) if layer else []
        frame = sources[0].frame_for(cursor) if sources else None
        inspected = (frame.dataset, frame.field.header_entry) if frame else (None, "")
        if inspected != self._inspected or was_damage:
            self._inspected, self._showing_damage_over = inspected, None
            if "inspector" in vars(self):
                self.inspector.show_dataset(*inspected)
