"""The longest that the GUI thread is kept from its events."""

import math
import tempfile
import time
from pathlib import Path

from PySide6.QtCore import QPoint, Qt, QTimer
from PySide6.QtTest import QTest

from radview.model.memo import MEMO
from tests.benchmarks import stage
from tests.benchmarks.files import sample, write_kma_series
from tests.benchmarks.measuring import SIZE
from tests.benchmarks.report import below

_LIMIT = 0.05
_KINDS = ("KMA", "JMA", "ODIM", "NEXRAD", "GRIB")


def measure():
    with tempfile.TemporaryDirectory() as folder:
        write_kma_series(Path(folder), 48)
        for size in (SIZE, (3840, 2160)):
            MEMO.clear()
            with stage.real_window(size) as window:
                for job, stall in _stalls(window, Path(folder)):
                    yield below(f"Longest stall at {size[0]} × {size[1]}, {job}", stall, _LIMIT)


def _stalls(window, folder):
    opening, dragging, zooming = {}, {}, {}
    for name in filter(sample, _KINDS):
        stage.clear(window)
        opening[name] = _longest(lambda name=name: _open(window, [sample(name)]))
        dragging[name] = _longest(lambda: _drag(window))
        zooming[name] = _longest(lambda: _zoom(window))
    for job, found in (("opening", opening), ("dragging", dragging), ("zooming", zooming)):
        yield job, max(found.values())
    stage.clear(window)
    yield "opening and looping 48 KMA files", _longest(lambda: _loop(window, folder))


def _longest(work):
    with stage.watching_stalls() as gaps:
        work()
    return max(gaps)


def _open(window, paths):
    window.open_paths(paths)
    stage.run_until(lambda: stage.is_idle(window))


def _wait(seconds):
    end = time.perf_counter() + seconds
    stage.run_until(lambda: time.perf_counter() > end)


def _drag(window):
    """Round in a circle for two seconds, at a mouse's 125 reports a second."""
    canvas = window.panes.canvases[0]

    def position():
        turn = 3 * time.perf_counter()
        return canvas.rect().center() + QPoint(
            round(200 * math.cos(turn)), round(200 * math.sin(turn))
        )

    mouse = QTimer(interval=8)
    mouse.timeout.connect(lambda: QTest.mouseMove(canvas, position()))
    QTest.mousePress(canvas, Qt.MouseButton.LeftButton, pos=position())
    mouse.start()
    _wait(2)
    mouse.stop()
    QTest.mouseRelease(canvas, Qt.MouseButton.LeftButton, pos=position())


def _zoom(window):
    """Twelve notches of the wheel, and back."""
    for factor in [1.25] * 12 + [0.8] * 12:
        window.navigator.zoom(factor)
        _wait(0.04)


def _loop(window, folder):
    _open(window, [folder])
    window.session.prefer(frames_per_second=20.0, last_frame_pause=0.0)
    window.player.set_playing(True)
    _wait(5)
    window.player.set_playing(False)
