"""Whole processes: start-up time and memory."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import psutil

from tests.benchmarks import cartopy_peer
from tests.benchmarks.files import KMA
from tests.benchmarks.report import at_most, below, faster, say_bytes

_RADVIEW = (sys.executable, "-m", "radview")
_EMPTY_WINDOW = """
import pyqtgraph as pg
application = pg.mkQApp()
window = pg.GraphicsLayoutWidget(size=(1600, 1000))
window.addViewBox()
window.show()
application.processEvents()
window.repaint()
print("first picture", flush=True)
"""
_ROUNDS = 11


def measure():
    with tempfile.TemporaryDirectory() as folder:
        picture = Path(folder, "out.png")
        ours, peer = _side_by_side(
            lambda: _run([*_RADVIEW, "render", KMA, "--bare", "-o", picture]),
            lambda: _run([sys.executable, cartopy_peer.__file__, KMA, picture]),
        )
    yield faster("`render --bare`, whole process", ours, peer, 4)
    window = [*_RADVIEW, "--new-window", KMA]
    ours, peer = _side_by_side(
        lambda: _until_first_picture(window),
        lambda: _until_first_picture([sys.executable, "-c", _EMPTY_WINDOW]),
    )
    yield at_most("Launch to first picture, against an empty pyqtgraph window", ours, peer, 1.6)
    yield below("One open KMA file: the process", _resident_bytes(window), 300e6, say_bytes)


def _side_by_side(ours, peer):
    """Taking turns, so that a busy moment on the machine falls on both."""
    rounds = [(ours(), peer()) for _ in range(_ROUNDS + 1)][1:]
    return map(min, zip(*rounds, strict=True))


def _run(command):
    start = time.perf_counter()
    subprocess.run(command, check=True)
    return time.perf_counter() - start


def _until_first_picture(command):
    environment, start = os.environ | {"RADVIEW_EXIT_AFTER_FIRST_PICTURE": "1"}, time.perf_counter()
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment) as process:
        assert process.stdout.readline().startswith(b"first picture")
        return time.perf_counter() - start


def _resident_bytes(command):
    """The most in the first five seconds, with any helper processes."""
    with psutil.Popen(command) as process:
        sizes = []
        for _ in range(50):
            time.sleep(0.1)
            sizes.append(sum(p.memory_info().rss for p in (process, *process.children(True))))
        process.terminate()
    return max(sizes)
