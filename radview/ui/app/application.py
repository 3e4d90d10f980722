"""Starting the window."""

import importlib
import os
import signal
import sys
from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, Qt, QTimer, QtMsgType, Signal, qInstallMessageHandler
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication

from radview import process_tuning
from radview.diagnostics import log, plain_cause
from radview.formats.kit import native
from radview.geo.projection import geod
from radview.ui.app import language
from radview.ui.app.session import Session
from radview.ui.app.single_instance import InstanceServer
from radview.ui.app.tasks import Worker, end_workers
from radview.ui.widgets.icons import application_icon
from radview.ui.window import MainWindow
from radview.workspace.live.day_log import DayLog
from radview.workspace.storage.preferences import load_preferences

_CHARTS_AFTER_MS = 1000


class _MacApplication(QApplication):
    """macOS delivers a double-clicked file as an event, not as an argument."""

    file_opened = Signal(list)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self.file_opened.emit([Path(event.file())])
        return super().event(event)


def run(options: Namespace) -> int:
    application = (_MacApplication if sys.platform == "darwin" else QApplication)(["radview"])
    # Only now: if Qt cannot start, its own words are all the advice that there is.
    qInstallMessageHandler(_log_qt_message)
    application.setDesktopFileName("radview")
    application.setWindowIcon(application_icon())
    prepare_process()
    window = start(options)
    _close_on_signals(window)
    # Qt hands an exception in a slot to this hook, and goes on.
    sys.excepthook = lambda _, error, __: window.session.warn(plain_cause(error))
    server = InstanceServer(window)
    server.paths_received.connect(lambda paths: _receive(window, paths))
    if isinstance(application, _MacApplication):
        application.file_opened.connect(window.open_paths)
    if not options.desk:  # a wall display must not be taken over by a double click
        server.listen()
    if os.environ.get("RADVIEW_EXIT_AFTER_FIRST_PICTURE"):
        window.panes.renderer.seen.connect(lambda: _close_if_drawn(window))
    QTimer.singleShot(_CHARTS_AFTER_MS, window, lambda: _load_charts(window))
    process_tuning.end_start_up()
    status = application.exec()
    server.close()
    if not end_workers(window):  # Qt would abort if it were taken down while that one paints
        sys.stdout.flush()
        os._exit(status)  # closing the window has saved everything
    return status


def prepare_process() -> None:
    process_tuning.tune_for_window()
    native.isolate()
    geod()  # pyproj is imported now, while there is no window that it could stall


def start(options: Namespace) -> MainWindow:
    """The window, showing, with what the command line asks for on its way."""
    preferences, problems = load_preferences()
    spoken = options.language or preferences.language
    spoken = spoken if spoken in language.LANGUAGE_NAMES else language.system_language()
    language.install(spoken)
    window = MainWindow(Session(preferences, spoken), options.log_dir and DayLog(options.log_dir))
    window.workspaces.resume(whole=not options.paths)
    window.desk.switch(options.desk)
    for problem in problems:
        window.session.warn(problem)
    if options.demo:
        window.show_demo()
    window.feeds.base_url = options.base_url or ""
    for each in options.watch:
        window.watch(each) if isinstance(each, Path) else window.feeds.watch(each)
    window.undo.clear()
    if options.paths:
        window.panes.renderer.await_data()
    window.open_paths(options.paths)
    window.show()
    return window


def _close_on_signals(window: MainWindow) -> None:
    """A closed terminal's too, unless that is ignored, as under `nohup`."""
    interruptions = [signal.SIGINT, signal.SIGTERM]
    if sys.platform != "win32" and signal.getsignal(signal.SIGHUP) != signal.SIG_IGN:
        interruptions.append(signal.SIGHUP)
    for interruption in interruptions:
        signal.signal(interruption, lambda *_: window.close())


def _load_charts(window: MainWindow) -> None:
    """On a worker, since the first panel with a chart would otherwise stall the window."""
    Worker(window).submit(lambda: importlib.import_module("pyqtgraph"))


def _log_qt_message(kind: QtMsgType, _: object, message: str) -> None:
    (log.error if kind == QtMsgType.QtFatalMsg else log.debug)("Qt: %s", message)


def _receive(window: MainWindow, paths: Sequence[Path]) -> None:
    window.open_paths(paths)
    window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
    window.raise_()
    window.activateWindow()


def _close_if_drawn(window: MainWindow) -> None:
    panes = window.panes.renderer.showing.panes
    if any(picture.sampled for pane in panes for picture in pane.pictures):
        print("first picture", flush=True)
        window.close()
