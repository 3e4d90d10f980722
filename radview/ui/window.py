"""The main window. It only builds the parts and wires them together."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, Qt
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QGridLayout, QMainWindow, QVBoxLayout, QWidget

from radview.i18n import tr
from radview.model.dataset import Dataset
from radview.ui.alerts.announcer import Announcer
from radview.ui.alerts.banner import AlertBanner
from radview.ui.alerts.judge import AlertJudge
from radview.ui.alerts.outlook_line import OutlookLine
from radview.ui.app.autosave import Autosave
from radview.ui.app.clear_skies import ClearSkyReader
from radview.ui.app.live import WatchedFolders
from radview.ui.app.loader import Loader
from radview.ui.app.memory import limit_memory
from radview.ui.app.session import Session
from radview.ui.app.undo import Undo
from radview.ui.app.workspaces import Workspaces
from radview.ui.desk import Desk
from radview.ui.docks import Docks
from radview.ui.feeds.running import Feeds
from radview.ui.layers.assumptions import AssumptionsDialog
from radview.ui.layers.palette_file import apply_palette_file
from radview.ui.map.navigator import Navigator
from radview.ui.map.panes import MapPanes
from radview.ui.map.readout import Readout
from radview.ui.map.readout_bar import ReadoutBar
from radview.ui.map.tools import MapTools
from radview.ui.menus import edit_menu, file_menu, layer_menu, loop_menu, other_menus, view_menu
from radview.ui.menus.actions import Actions
from radview.ui.openings import Openings
from radview.ui.storms.follower import StormFollower
from radview.ui.timeline.age_label import AgeLabel
from radview.ui.timeline.bar import TimelineBar
from radview.ui.timeline.busy_sign import BusySign
from radview.ui.timeline.desk_bar import DeskBar
from radview.ui.timeline.player import Player
from radview.ui.welcome import Welcome
from radview.ui.widgets.appearance import apply_theme
from radview.ui.widgets.notices import Notices
from radview.workspace.files.catalogue import Arrival
from radview.workspace.files.opening import Kin
from radview.workspace.files.series import Series
from radview.workspace.live.day_log import DayLog
from radview.workspace.state.workspace import Workspace
from radview.workspace.storage import workspace_file

if TYPE_CHECKING:
    from radview.ui.app.demo_show import DemoShow

_FIRST_SIZE = (1680, 1050)


class MainWindow(QMainWindow):
    def __init__(
        self, session: Session, log: DayLog | None = None, beside: QWidget | None = None
    ) -> None:
        super().__init__(beside)
        self.session = session
        self.demo: DemoShow | None = None
        self._offered: set[str] = set()  # the series of which more files were offered
        self._theme = session.theme
        apply_theme(self._theme)
        self.setWindowTitle("radview")
        self.setAcceptDrops(True)
        self._make_parts(log)
        self._make_menus()
        self._lay_out()
        self._wire()
        if beside is None:
            self._restore_layout()

    @property
    def widget(self) -> QMainWindow:
        """For `MenuHost` and `DeskHost`, since a protocol cannot ask for a Qt class."""
        return self

    def open_paths(self, paths: Sequence[Path], *, chosen: bool = False) -> None:
        """Data files, folders, shapes, palettes and workspaces alike."""
        palettes = [path for path in paths if path.suffix.lower() == ".pal"]
        workspaces = [path for path in paths if workspace_file.is_workspace(path)]
        data = [
            path for path in paths if path.suffix.lower() not in (".pal", workspace_file.SUFFIX)
        ]
        for path in palettes:
            apply_palette_file(self.session, path)
        if workspaces:
            self.workspaces.open(workspaces[-1], then=partial(self.open_paths, data))
        elif data:
            self._leave_demo()
            self.loader.open(data, chosen=chosen)

    def watch(self, folder: Path) -> None:
        self._leave_demo()
        self.live.watch(folder)

    def show_demo(self) -> None:
        from radview.ui.app.demo_show import DemoShow

        self._stop_demo()
        self.workspaces.enter_demo()
        self.demo = DemoShow(self.session, self, live=self.desk.is_on)
        self.demo.staged.connect(partial(self.navigator.show_demo, self.desk.is_on))

    def rearrange(self, workspace: Workspace) -> None:
        """Change the number of panes, keeping the same area in sight."""
        before = self.panes.logical_views()[0]
        self.session.apply(workspace)
        self.navigator.keep_area(before)

    def show_as_desk(self, on: bool) -> None:
        for part in (self.menuBar(), self.toolbar, self.statusBar()):
            part.setVisible(not on)
        self.desk_bar.setVisible(on)
        self.banner.set_large(on)
        self.outlook.set_large(on)
        self.notices.unattended = on
        self.panes.show_as_desk(on)
        self.panes.setFocus()

    def ask_assumptions(self) -> None:
        workspace = self.session.workspace
        if (layer := workspace.selected_layer) and (settings := workspace.selected_settings):
            for earlier in self.findChildren(AssumptionsDialog):
                earlier.close()
            dialog = AssumptionsDialog(self.session, layer.name, settings, self)
            dialog.answered.connect(
                partial(self.loader.read_again, {each.key for each in settings})
            )
            dialog.show()

    def back_out(self) -> None:
        """Escape undoes one thing at a time, the most passing first."""
        if self.notices.shows_progress:
            self.loader.cancel()
        elif self.notices.texts():
            self.notices.dismiss_all()
        elif not self.panes.isAncestorOf(self.focusWidget() or self):
            self.panes.setFocus()
        elif not self.tools.put_away():
            self.desk.switch(False) if self.parent() is None else self.close()

    def _make_parts(self, log: DayLog | None) -> None:
        session = self.session
        self.loader, self.live = Loader(session, self), WatchedFolders(session, self, log)
        self.judge, self.announcer = AlertJudge(session, self, log), Announcer(session, self)
        self.autosave, self.memory_timer = Autosave(session, self), limit_memory(session, self)
        self.workspaces = Workspaces(session, self.loader, self.autosave)
        self._clear_skies = ClearSkyReader(session, self)
        self.storm_follower = StormFollower(session, self)
        self.panes = MapPanes(session)
        self.navigator, self.tools = Navigator(session, self.panes), MapTools(session, self.panes)
        self.readout = Readout(session, self.panes)
        self.readout_bar = ReadoutBar(session, self.readout, self.panes.pointer)
        self.player = Player(session, self.panes.renderer, self)
        self.docks, self.desk = Docks(session, self.panes.renderer, self), Desk(self)
        self.banner, self.desk_bar = AlertBanner(session), DeskBar(session, self.live)
        self.age, self.outlook = AgeLabel(session, self.live), OutlookLine(session, self)
        self._map_area = QWidget()
        self.notices = Notices(session, self._map_area, self.panes.tiles, self.loader.cancel)
        self.feeds = Feeds(session, self.loader, self.live, self.notices, self)
        self.undo = Undo(session, self.loader, self.player, self)
        self.openings = Openings(self, lambda other: MainWindow(other, beside=self))
        self.busy_sign = BusySign(session, self.panes.renderer, self._map_area)

    def _make_menus(self) -> None:
        self.commands = Actions(self.session, self, self.panes)
        for title, fill in (
            (tr("&File"), file_menu.fill),
            (tr("&Edit"), edit_menu.fill),
            (tr("&View"), view_menu.fill),
            (tr("&Layer"), layer_menu.fill),
            (tr("&Time"), other_menus.fill_time),
            (tr("T&ools"), other_menus.fill_tools),
            (tr("&Help"), other_menus.fill_help),
        ):
            fill(self.menuBar().addMenu(title), self)
        self.toolbar = other_menus.make_toolbar(self)
        self.addToolBar(self.toolbar)
        self.docks.layers.add_buttons(self.commands.some("raise sink duplicate remove"))
        self.docks.alert_actions = self.commands.some(
            "acknowledge alert_sound alert_notification test_alert"
        )
        self.commands.refresh()

    def _lay_out(self) -> None:
        self.welcome = Welcome(self.commands.some("open feed watch demo"), self._map_area)
        overlaid = QGridLayout(self._map_area)
        overlaid.setContentsMargins(0, 0, 0, 0)
        overlaid.addWidget(self.panes, 0, 0)
        overlaid.addWidget(self.welcome, 0, 0, Qt.AlignmentFlag.AlignCenter)
        self.welcome.raise_()
        self.setCentralWidget(_column(self.banner, self.outlook, self._map_area, self.desk_bar))
        self.desk_bar.hide()
        transport = self.commands.some("back play forward")
        self.timeline_bar = TimelineBar(self.session, self.player, transport, self.age)
        self.timeline_bar.scrubber.addActions(self.commands.some(loop_menu.ON_TIMELINE))
        self.statusBar().setSizeGripEnabled(False)
        self.statusBar().addPermanentWidget(_column(self.timeline_bar, self.readout_bar), 1)
        self.panes.setFocus()

    def _wire(self) -> None:
        loader, docks = self.loader, self.docks
        loader.progressed.connect(self.notices.show_progress)
        loader.revealed.connect(self.navigator.show_selected)
        loader.revealed.connect(lambda: self.player.set_playing(self.desk.is_on))
        loader.damaged.connect(docks.show_damage)
        loader.opened.connect(self._after_opening)
        loader.opened_alone.connect(self._look_for_neighbours)
        loader.neighbours_found.connect(self._offer_neighbours)
        self.session.content_changed.connect(self._withdraw_offers)
        loader.progressed.connect(lambda: docks.show_loading(loader.busy))
        self.feeds.opening.connect(self._leave_demo)
        self.live.first_layer.connect(self.navigator.fit)
        self.live.arrived.connect(self.judge.note_arrivals)
        self.judge.announced.connect(self.announcer.announce)
        self.session.alerts_changed.connect(self.commands.refresh)
        docks.open_requested.connect(lambda paths: self.open_paths(paths, chosen=len(paths) > 1))
        self.undo.leaving_demo.connect(self._leave_demo)
        self.undo.changed.connect(self.commands.refresh)
        loader.progressed.connect(self.commands.pacer.soon)
        docks.watch_requested.connect(self.watch)
        docks.file_picked.connect(self.panes.setFocus)
        docks.layers.editor.assumptions_wanted.connect(self.ask_assumptions)
        docks.place_wanted.connect(self.navigator.close_in_on)
        self.tools.pinned.connect(docks.show_pin)
        self.panes.menu_wanted.connect(partial(other_menus.show_map_menu, self))
        for signal in (docks.changed, self.player.toggled, self.panes.pointer.tool_changed):
            signal.connect(self.commands.refresh)
        for signal in (self.commands.pacer.outdated, self.panes.renderer.shown):
            signal.connect(self._update_welcome)
        self.session.preferences_changed.connect(self._follow_theme)

    def _after_opening(self, dataset: Dataset) -> None:
        self.docks.show_file(dataset)
        if any(setting.value is None for setting in dataset.settings) and not self.desk.is_on:
            self.ask_assumptions()

    def _look_for_neighbours(self, arrival: Arrival) -> None:
        """It reads several files, which would hold up the picture of this one."""
        self.panes.renderer.after_picture(partial(self.loader.look_for_neighbours, arrival))

    def _offer_neighbours(self, series: Series, kin: Kin) -> None:
        if kin == Kin.TIMES:
            text, action = tr("{product}: its folder holds other times"), tr("Open them as a loop")
        else:
            text, action = tr("{product}: its folder holds more of this time"), tr("Open them too")
        offer = action, partial(self.loader.open_neighbours, of=series)
        self.notices.tell(text.format(product=series.product), offer=offer, topic=series.key)
        self._offered.add(series.key)

    def _withdraw_offers(self) -> None:
        """Of more files for a series that has been closed."""
        for key in self._offered - self.session.workspace.files.keys():
            self.notices.withdraw(key)
            self._offered.remove(key)

    def _update_welcome(self) -> None:
        workspace = self.session.workspace
        is_empty = not (
            workspace.layers or workspace.watched or workspace.overlays or workspace.is_demo
        )
        self.welcome.setVisible(is_empty and not (self.loader.busy or self.session.feed_states))

    def _follow_theme(self) -> None:
        if self.session.theme is not self._theme:
            self._theme = self.session.theme
            apply_theme(self._theme)

    def _restore_layout(self) -> None:
        geometry, _, panels = self.session.preferences.window.encode("ascii", "ignore").partition(
            b" "
        )
        if not self.restoreGeometry(QByteArray.fromBase64(geometry)):
            room = self.screen().availableSize()
            self.resize(
                min(_FIRST_SIZE[0], room.width() - 16), min(_FIRST_SIZE[1], room.height() - 48)
            )
        if not self.restoreState(QByteArray.fromBase64(panels)):
            self.docks.arrange_for_size()

    def _leave_demo(self) -> None:
        self._stop_demo()
        if self.session.workspace.is_demo:
            self.workspaces.leave_demo()

    def _stop_demo(self) -> None:
        if self.demo:
            self.demo.stop()
            self.demo.deleteLater()
        self.demo = None

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.setDropAction(Qt.DropAction.CopyAction)  # a move would delete the user's file
            event.accept()

    def dropEvent(self, event: QDropEvent) -> None:
        event.setDropAction(Qt.DropAction.CopyAction)
        event.accept()
        self.open_paths(
            [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        )
        self.panes.setFocus()

    def closeEvent(self, event: QCloseEvent) -> None:
        layout = self.desk.layout_before or (self.saveGeometry(), self.saveState())
        window = " ".join(bytes(part.toBase64().data()).decode() for part in layout)
        if self.parent() is None:
            self.session.prefer(window=window, folder=self.docks.browsed_folder())
        self.openings.close_side()
        self.player.set_playing(False)
        self.memory_timer.stop()
        self.autosave.save_now()
        self.loader.cancel()
        self.live.stop()
        self.feeds.stop()
        self.judge.stop()
        self.outlook.stop()
        self.storm_follower.stop()
        self.announcer.stop()
        self._stop_demo()


def _column(*widgets: QWidget) -> QWidget:
    holder = QWidget()
    column = QVBoxLayout(holder)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(0)
    for widget in widgets:
        column.addWidget(widget, stretch=int(type(widget) is QWidget))
    return holder
