"""What a launch and `render --bare` must not import, since every start would pay for it."""

import os
import subprocess
import sys
from datetime import UTC, datetime
from importlib.util import find_spec

import pytest

from radview import demo

# Prints the modules at the window's first picture, or else at the end.
_SCRIPT = """
import os, sys
from radview.cli import main

class Watch:
    flush = sys.stdout.flush

    def write(self, text):
        if text == "first picture":
            report()

def report():
    print(*sys.modules, file=sys.__stdout__, flush=True)
    os._exit(0)

sys.stdout = Watch()
assert main(sys.argv[1:]) == 0
report()
"""
LIBRARIES = """
    PIL cartopy contourpy eccodes h5py httpx imageio_ffmpeg keyring matplotlib netCDF4 pandas
    pyqtgraph rasterio scipy shapefile shapely xarray
"""
NEVER = """
    api demo desktop export.data feeds.connection feeds.downloader formats.cinrad formats.cwb
    formats.grib formats.jma formats.nexrad formats.odim formats.xiangyu geo.overlay render.isolines
"""
PANELS = """
    ui.alerts.panel ui.browser ui.exporting.dialogs ui.feeds.dialog ui.inspector ui.manual ui.pins
    ui.search ui.storms.panel ui.winds
"""
NOT_BARE = """
    geo.basemap products.storms.tracks render.section render.surfaces.mosaic render.surfaces.polar
    ui workspace.alerts
"""


@pytest.fixture(scope="module")
def composite(tmp_path_factory):
    folder = tmp_path_factory.mktemp("start")
    demo.write_scene(folder, datetime(2024, 7, 1, tzinfo=UTC))
    return min(folder.glob("*RDR_CMP_HSR_*"))


def unwanted(arguments, home, own, *libraries):
    settings = {"QT_QPA_PLATFORM": "offscreen", "RADVIEW_EXIT_AFTER_FIRST_PICTURE": "1"}
    environment = os.environ | settings | {"RADVIEW_HOME": str(home)}
    command = [sys.executable, "-c", _SCRIPT, *arguments]
    done = subprocess.run(command, env=environment, capture_output=True, check=True, timeout=120)
    modules = set(done.stdout.decode().split())
    assert "radview.formats.kma" in modules
    names = [f"radview.{name}" for name in own.split()]
    assert all(map(find_spec, names)), "a module has been renamed"
    return modules & {*LIBRARIES.split(), *libraries, *names}


def test_a_launch_imports_only_what_its_first_picture_needs(composite, tmp_path):
    assert unwanted(["--new-window", composite], tmp_path, NEVER + PANELS) == set()


def test_a_bare_picture_imports_only_what_it_needs(composite, tmp_path):
    arguments = ["render", composite, "--bare", "-o", tmp_path / "out.png"]
    assert unwanted(arguments, tmp_path, NEVER + NOT_BARE, "pyproj") == set()


def test_the_quick_exit_loses_no_thread_handler_output_or_status():
    script = """
import atexit, threading
from radview.process_tuning import exit_after

def work():
    threading.Timer(0.05, print, ["thread"]).start()
    atexit.register(print, "handler", end="")
    return 3

exit_after(work)
"""
    buffered = os.environ | {"PYTHONUNBUFFERED": ""}
    done = subprocess.run([sys.executable, "-c", script], env=buffered, capture_output=True)
    assert (done.returncode, done.stdout.split()) == (3, [b"thread", b"handler"])
