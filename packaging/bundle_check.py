"""What smoke.py asks of a bundle from within: the things that no command reaches.

Each check raises if the bundle lacks something. Several of these would otherwise fail in silence.
"""

import dis
import importlib
import pkgutil
import sys
from pathlib import Path
from types import CodeType

_TRIMMED = ("PIL", "PySide6", "pyqtgraph", "rasterio", "scipy")
_LINUX_PLUGINS = [
    *("platforms/*xcb*", "platforms/*wayland*", "platforms/*offscreen*"),
    *("wayland-shell-integration/*xdg-shell*", "wayland-decoration-client/*"),
    *("platforminputcontexts/*ibus*", "platforminputcontexts/*compose*"),
    "platformthemes/*xdgdesktopportal*",
]


def check_modules() -> None:
    import radview

    for module in pkgutil.walk_packages(radview.__path__, "radview."):
        loader = importlib.import_module(module.name).__loader__
        _import_all(loader.get_code(module.name))


def _import_all(code: CodeType) -> None:
    """What a module takes from the trimmed libraries, even in functions that seldom run."""
    source = ""
    for step in dis.get_instructions(code):
        if isinstance(step.argval, CodeType):
            _import_all(step.argval)
        elif step.opname == "IMPORT_NAME":
            source = step.argval if step.argval.split(".")[0] in _TRIMMED else ""
            if source:
                importlib.import_module(source)
        elif step.opname == "IMPORT_FROM" and source:
            getattr(__import__(source, fromlist=[step.argval]), step.argval)


def check_plugins(contents: Path) -> None:
    from PySide6.QtCore import QPluginLoader

    for pattern in _LINUX_PLUGINS:
        plugins = [QPluginLoader(str(p)) for p in contents.glob(f"PySide6/Qt/plugins/{pattern}")]
        _require(bool(plugins), f"no plug-in is {pattern}")
        for plugin in plugins:
            # Wayland's own libraries are never bundled: they come with the desktop.
            _require(plugin.load() or ": libwayland-" in plugin.errorString(), plugin.errorString())


def check_pictures(contents: Path) -> None:
    """Those of the manual, and the icons."""
    from PySide6.QtGui import QImage

    from radview.ui.widgets.icons import application_icon

    for path in contents.glob("radview/docs/**/*.*"):
        _require(path.suffix == ".md" or not QImage(path).isNull(), f"cannot read {path.name}")
    _require(not application_icon().pixmap(32).isNull(), "cannot draw the icon")
    _require(not QImage(contents / "radview/resources/icons/radview.svg").isNull(), "no SVG")


def check_charts() -> None:
    import pyqtgraph

    chart = pyqtgraph.PlotWidget(background="black")
    chart.plot([0, 1], [0, 1], pen=None, symbol="o")
    chart.plot([0, 1], [0, 1], fillLevel=-1, brush="red")
    picture = chart.grab().toImage()
    _require(picture.pixelColor(picture.rect().center()).name() == "#ff0000", "a chart is blank")


def check_keyring() -> None:
    """Without its back end, keys would go to a plain file."""
    from importlib.metadata import entry_points

    entry_points(group="keyring.backends")["SecretService"].load()
    importlib.import_module("secretstorage.util")


def check_projections() -> None:
    """pyproj and GDAL share one database. The Tokyo datum is some 450 m from WGS 84."""
    import pyproj
    import rasterio

    for system in ("EPSG:4301", rasterio.CRS.from_epsg(4301).to_wkt(version="WKT2_2019")):
        lat, lon = pyproj.Transformer.from_crs(system, 4326).transform(35.68, 139.77)
        _require(abs(lat - 35.6832) + abs(lon - 139.7668) < 2e-4, f"Tokyo is at {lat}, {lon}")


def check_outlines() -> None:
    """Only drawn areas use cartopy, which must do without matplotlib."""
    import numpy as np

    from radview.geo.outlines import project_area
    from radview.geo.projection import Projection

    ring = np.array([[126.0, 36.0], [128.0, 36.0], [127.0, 38.0]])
    _require(len(project_area(Projection("+proj=merc"), ring)) > 2, "an area has no outline")


def check_decoders() -> None:
    """What only some files need, so that it is tried whichever files smoke.py is given."""
    import eccodes
    from scipy.spatial import KDTree

    message = eccodes.codes_grib_new_from_samples("reduced_gg_pl_32_grib2")
    _require(len(eccodes.codes_get_array(message, "latitudes")) > 0, "ecCodes places no points")
    _require(KDTree([[0, 0], [1, 1]]).query([1, 1])[1] == 1, "KDTree finds the wrong point")


def _require(holds: bool, otherwise: str) -> None:
    if not holds:
        raise RuntimeError(otherwise)


def check(contents: Path) -> None:
    from PySide6.QtWidgets import QApplication

    _application = QApplication(["radview"])
    check_modules()
    check_pictures(contents)
    check_charts()
    check_projections()
    check_outlines()
    check_decoders()
    if sys.platform == "linux":
        check_plugins(contents)
        check_keyring()
