"""The real window, and the bare renderer, driven as a benchmark needs them."""

import gc
import time
from contextlib import contextmanager

from PySide6.QtCore import QCoreApplication, QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QApplication

from radview.commands.parser import parse
from radview.formats.kit import native
from radview.render.bare import bare_pixels
from radview.render.picture import picture_of
from radview.ui.app import application
from radview.workspace.files.opening import read_all
from radview.workspace.resolve.drawings import drawings_of
from radview.workspace.selection import Selection, select
from radview.workspace.state import camera
from radview.workspace.state.timeline import timeline_of
from tests.benchmarks.measuring import SIZE
from tests.ui.driving import delete_pending, is_idle


def drawings_from(paths, selection=None):
    workspace = select(read_all(paths, {}, print), selection or Selection())
    return drawings_of(workspace, timeline_of(workspace))


def fitted_view(drawings, size=SIZE):
    return camera.fitted(camera.MapKind.OWN, drawings, size).view(*size)


def values_in(drawing, view):
    return picture_of(drawing, view, None).sampled.cells.values()


def file_to_pixels(path, selection=None, size=SIZE):
    drawings = drawings_from([path], selection)
    return bare_pixels(drawings, fitted_view(drawings, size))


@contextmanager
def real_window(size=SIZE):
    """Set up as `radview` sets it up, with the layer panel showing and a map of that size."""
    QApplication.instance() or QApplication(["radview"])
    application.prepare_process()
    window = application.start(parse(["--language", "en"]))
    for name in ("files", "header", "pins"):
        window.docks.by_name[name].hide()
    window.docks.bring_up(window.docks.by_name["layers"])
    for _ in range(3):
        canvas = window.panes.canvases[0]
        window.resize(
            window.width() + size[0] - canvas.width(), window.height() + size[1] - canvas.height()
        )
        run_until(lambda: is_idle(window))
    gc.freeze()
    try:
        yield window
    finally:
        window.workspaces.close_layers()
        window.close()
        run_until(lambda: is_idle(window))
        window.deleteLater()
        delete_pending()
        native.isolate(False)


def run_until(condition):
    heartbeat = QTimer(interval=20)
    heartbeat.start()
    QCoreApplication.processEvents()
    while not condition():
        QCoreApplication.processEvents(QEventLoop.ProcessEventsFlag.WaitForMoreEvents)


def until_painted(window, act):
    """Act, and return once a picture of the result has been painted in the canvas."""
    act()
    renderer, canvas = window.panes.renderer, window.panes.canvases[0]
    run_until(lambda: not renderer.busy and canvas.painted and canvas.painted.pictures)


def clear(window):
    window.workspaces.close_layers()
    window.session.prefer(recent=())  # the next file is new to the window, as most are
    run_until(lambda: is_idle(window))


@contextmanager
def watching_stalls():
    """Yields a list that gathers the seconds between the turns of the GUI thread's event loop."""
    gaps, last = [], time.perf_counter()

    def turn():
        nonlocal last
        now = time.perf_counter()
        gaps.append(now - last)
        last = now

    timer = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
    timer.timeout.connect(turn)
    timer.start()
    yield gaps
    turn()
    timer.stop()
