"""A month at the desk in under an hour: `python -m tests.soak`. docs/desk.md describes the method.

The real window follows a folder of simulated KMA composites, with a nowcast and storm cells, and a
feed from a server on loopback. The exit status is 1 unless memory, threads and open files are flat
once the day's frames and the cache have filled.
"""

import argparse
import gzip
import os
import shutil
import statistics
import struct
import sys
import tempfile
import time
from collections import Counter
from dataclasses import replace
from datetime import timedelta
from pathlib import Path
from typing import NamedTuple

import deflate
import numpy as np
import psutil
from PySide6.QtCore import qInstallMessageHandler
from PySide6.QtWidgets import QApplication

from radview.commands.parser import parse
from radview.demo import kma_files
from radview.demo.weather import Weather
from radview.formats.kma.header import HEADER_SIZE, KST
from radview.model.memo import MEMO
from radview.ui.app import application
from radview.workspace.pins.pin import Trigger
from tests.benchmarks.stage import run_until
from tests.feeds.stand_ins import KEY, Clock, KmaHub, Server, kma_frame, kma_name, latest
from tests.ui.driving import delete_pending, drawings, hurry, is_idle
from tests.workspace.sent_files import SEOUL, START, STEP, at

_READING_EVERY = 50
# The window holds a day of frames, and the folder up to two.
_WARM_UP = 600
_CACHE_MEGABYTES = 256
_PATIENCE_SECONDS = 60
# Growth from the first third of the readings after the warm-up to the last, by their medians.
# Threads come and go with their jobs; one leaked in every few hundred frames still shows.
_ALLOWED = {"megabytes": 15, "threads": 1, "files": 1}


class Reading(NamedTuple):
    frames: int
    megabytes: int
    threads: int
    files: int
    untrimmed: int  # megabytes just before the window gave freed memory back


class Sender:
    """Writes dated folders, makes a real feed's mistakes, and clears out what is two days old."""

    def __init__(self, folder, km):
        self._folder, self._pictures = folder, [_thinned(each, km) for each in _pictures()]

    def send(self, number, moment):
        """Returns how many files it has left for the log to account for."""
        if number % 97 == 50:
            return 0  # it comes after the next
        self._write(number, moment)
        if number % 97 == 51:
            self._write(number - 1, moment - STEP)
        if number % 89 == 60:
            self._write(number, moment, ".resent")
        if number % 83 == 70:
            self._write(number, moment, ".cut", slice(5000))
        shutil.rmtree(self._day(moment - timedelta(days=2)), ignore_errors=True)
        return 1 + (number % 97 == 51) + (number % 89 == 60) + (number % 83 == 70)

    def _day(self, moment):
        return self._folder / f"{moment:%Y-%m-%d}"

    def _write(self, number, moment, ending="", part=slice(None)):
        data = self._pictures[number % len(self._pictures)]
        struct.pack_into("<h5b", data, 3, *moment.astimezone(KST).timetuple()[:6])
        self._day(moment).mkdir(exist_ok=True)
        scratch = self._folder / "sending.part"
        scratch.write_bytes(deflate.gzip_compress(data, 1)[part])
        scratch.replace(self._day(moment) / f"SIMULATED_{moment:%H%M}{ending}.bin.gz")


def _pictures():
    """Five of storms, then a clear sky, which ends the pin's episode."""
    files = (next(kma_files.composites(Weather(START + n * STEP))) for n in range(6))
    pictures = [bytearray(gzip.decompress(content)) for _, content in files]
    echo = np.frombuffer(pictures[-1], "<i2", offset=HEADER_SIZE).reshape(3, -1)[0]
    np.minimum(echo, -25000, out=echo)
    return pictures


def _thinned(picture, km):
    blocks = np.frombuffer(picture, "<i2", offset=HEADER_SIZE)
    nx, ny = struct.unpack_from("<2h", picture, 20)
    blocks = blocks.reshape(3, ny, nx)[:, ::km, ::km]
    struct.pack_into("<4h", picture, 20, blocks.shape[2], blocks.shape[1], 1, 1000 * km)
    return picture[:HEADER_SIZE] + blocks.tobytes()


class Hub:
    """KMA's service with a small product of its own, on a clock that runs with the frames."""

    def __init__(self):
        self.server, self.clock = Server(KmaHub()), Clock(START)

    def publish(self, window, moment):
        frames = self.server.answer.frames
        frames[moment] = kma_frame(moment)
        frames.pop(moment - timedelta(days=2), None)
        self.server.requests.clear()
        self.clock.now = max(self.clock.now, moment + timedelta(minutes=8))
        if not window.session.workspace.feeds:
            window.feeds.base_url, window.feeds.clock = self.server.url, self.clock
            window.feeds.watch("kma:hsr")
        window.feeds.run_due()

    def has_arrived(self, window, moment):
        """Meanwhile the clock goes on to the feed's next try."""
        (run,), folder = window.feeds._runs.values(), window.session.workspace.feeds[0].folder
        if not (run.worker.busy or (folder / kma_name(moment)).exists()):
            self.clock.now = max(self.clock.now, run.state.next_try)
            window.feeds.run_due()
        held = (each for s in window.session.workspace.series.values() for each in s.datasets)
        return any(each.time == moment and not each.simulated for each in held)


def _outcomes(logs, names=""):
    lines = (x for path in logs.glob("*.log") for x in path.read_text("utf-8").splitlines()[1:])
    rows = (line.split("\t") for line in lines)
    return Counter(row[-1].split(":")[0].split(",")[0] for row in rows if names in row[1])


def _wait(condition, what):
    deadline = time.monotonic() + _PATIENCE_SECONDS
    run_until(lambda: condition() or time.monotonic() > deadline)
    if not condition():
        sys.exit(f"FAILED: waited {_PATIENCE_SECONDS} s for {what}")


def _open_window(folder, logs):
    application.prepare_process()
    window = application.start(parse(["--language", "en", "--log-dir", str(logs)]))
    window.resize(1600, 1000)
    window.session.prefer(cache_megabytes=_CACHE_MEGABYTES, frames_per_second=60)
    pin = replace(SEOUL, threshold=30, radius_km=300)
    ahead = replace(SEOUL, id=SEOUL.id + 1, trigger=Trigger.FORECAST_RAIN, threshold=1)
    window.session.change(pins=(pin, ahead))
    window.docks.bring_up(window.docks.by_name["pins"])
    window.docks.pins.select(SEOUL.id)
    hurry(window)
    window.memory_timer.setInterval(5000)
    window.watch(folder)
    return window


def _forecast_and_track(window):
    workspace = window.session.workspace
    (layer,) = workspace.layers
    choice, style = layer.choice.but(product="nowcast"), replace(layer.style, cells=True)
    window.session.apply(workspace.with_layer(replace(layer, choice=choice, style=style)))


def _play_the_loop(window):
    first, last = window.session.timeline.loop[0], window.session.timeline.loop[-1]
    window.player.set_playing(True)
    for moment in (first, last):
        _wait(lambda moment=moment: _shows(window, moment), f"the loop to reach {moment}")
    window.player.to_newest()


def _shows(window, moment):
    return any(each.time == moment and each.surface and each.simulated for each in drawings(window))


def _take_reading(window, frames):
    _wait(lambda: is_idle(window), "the window to finish its work")
    delete_pending()
    processes = [psutil.Process(), *psutil.Process().children(recursive=True)]
    before = _megabytes(processes)
    # Each reading is taken at the same point of the window's round of chores.
    window.memory_timer.timeout.emit()
    _wait(lambda: is_idle(window), "the window to finish its chores")
    files = sum(p.num_handles() if os.name == "nt" else p.num_fds() for p in processes)
    threads = sum(p.num_threads() for p in processes)
    return Reading(frames, _megabytes(processes), threads, files, before)


def _megabytes(processes):
    """On Linux without the pages of libraries, which the system may drop, and so hide a leak."""
    sizes = (process.memory_info() for process in processes)
    return round(sum(each.rss - getattr(each, "shared", 0) for each in sizes) / 1e6)


def soak(window, sender, logs, count, burst):
    """Yields readings. The last frame of each burst must be drawn, and every file logged."""
    now, sent, hub = latest(5) - STEP, 0, Hub()
    for number in range(1, count + 1):
        moment = at(number - count, now)
        sent += (files := sender.send(number, moment))
        if files and (number == 1 or number % burst == 0):
            _wait(lambda moment=moment: _shows(window, moment), f"the frame of {moment}")
        if number == 1:
            _forecast_and_track(window)
        hub.publish(window, moment)
        if number % _READING_EVERY == 0:
            _wait(lambda sent=sent: _logged(logs) == sent, f"{sent} files to be logged")
            _wait(lambda moment=moment: hub.has_arrived(window, moment), f"the feed's {moment}")
            _play_the_loop(window)
            yield _take_reading(window, number)


def _logged(logs):
    return _outcomes(logs, "SIMULATED_").total()


def growth(readings):
    settled = [each for each in readings if each.frames >= _WARM_UP]
    third = len(settled) // 3

    def middle(part, name):
        return statistics.median(getattr(each, name) for each in part)

    return {x: middle(settled[-third:], x) - middle(settled[:third], x) for x in _ALLOWED}


def _report(readings, outcomes):
    print("log:", ", ".join(f"{count} {name}" for name, count in outcomes.most_common()))
    grown = growth(readings)
    for name, amount in grown.items():
        print(f"{name}: {amount:+g} (allowed: +{_ALLOWED[name]})")
    leaks = [name for name, amount in grown.items() if amount > _ALLOWED[name]]
    print(f"FAILED: not flat in {', '.join(leaks)}" if leaks else "flat")
    return int(bool(leaks))


def _run(home, count, km, burst):
    folder, logs, readings, start = home / "watched", home / "logs", [], time.monotonic()
    folder.mkdir()
    sender, window = Sender(folder, km), _open_window(folder, logs)
    names = ("frames", "MB", "threads", "files", "untrimmed", "cache MB", "seconds")
    print(*(f"{name:>10}" for name in names))
    for reading in soak(window, sender, logs, count, burst):
        readings.append(reading)
        row = (*reading, MEMO.used / 1e6, time.monotonic() - start)
        print(*(f"{value:10.0f}" for value in row), flush=True)
    window.close()
    run_until(lambda: is_idle(window))
    return _report(readings, _outcomes(logs))


def _print_unless_noise(_kind, _context, message):
    if "propagateSizeHints" not in message:  # the offscreen platform says so at every alert
        print(message, file=sys.stderr)


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.soak", description=__doc__)
    parser.add_argument("--frames", type=int, default=8640)
    parser.add_argument("--km", type=int, default=12, help="the grid's spacing, from 1")
    parser.add_argument("--burst", type=int, default=5, help="frames that are sent at once")
    options = parser.parse_args()
    count, least = options.frames, _WARM_UP + 2 * _READING_EVERY
    if count < least:
        parser.error(f"--frames must be at least {least}, to get past the warm-up")
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    QApplication(["radview"])
    qInstallMessageHandler(_print_unless_noise)
    with tempfile.TemporaryDirectory() as home:
        os.environ["RADVIEW_HOME"] = home
        os.environ["RADVIEW_KMA_KEY"] = KEY
        os.environ["PYTHON_KEYRING_BACKEND"] = "keyring.backends.null.Keyring"
        return _run(Path(home), count, options.km, options.burst)


if __name__ == "__main__":
    sys.exit(main())
