"""The PyInstaller recipe for Linux, Windows and macOS. Run it through build_bundle.py."""

import re
import sys
import tomllib
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

HERE = Path(SPECPATH)
ROOT = HERE.parent
sys.path[:0] = [str(ROOT), str(HERE)]

import bundle_trimming
from bundle_licences import write_licences

from radview import __version__
from radview.desktop.macos import document_types

ICONS = ROOT / "resources" / "icons"
# Our libraries can use these, but not for anything that radview asks of them. smoke.py checks.
NEVER_LOADED = [
    *("tkinter", "IPython", "pytest", "PyQt5", "PyQt6", "OpenGL", "setuptools"),
    *("matplotlib", "kiwisolver", "fontTools", "mpl_toolkits"),
    *("pydoc_data", "distutils", "scipy.linalg.interpolative"),
    *(f"scipy.{name}" for name in ("fft", "integrate", "interpolate", "io", "signal", "stats")),
]
OTHER_LANGUAGES = re.compile(r"PySide6/.*translations/(?!qtbase_(ko|ja|zh_CN|zh_TW)\.qm)")


def own_modules():
    """Commands are imported by name, so following the imports would miss them."""
    paths = (path.relative_to(ROOT).with_suffix("") for path in ROOT.glob("radview/**/*.py"))
    names = (".".join(path.parts).removesuffix(".__init__") for path in paths)
    return [name for name in names if name != "radview.__main__"]


def own_files():
    """What the wheel carries besides code: the resources and the manual."""
    build = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["tool"]["hatch"]["build"]
    for source, target in build["targets"]["wheel"]["force-include"].items():
        yield str(ROOT / source), target if (ROOT / source).is_dir() else str(Path(target).parent)


def executable(name, console):
    icon = str(ICONS / "radview.ico") if sys.platform == "win32" else None
    return EXE(
        modules,
        found.scripts,
        exclude_binaries=True,
        name=name,
        console=console,
        icon=icon,
        upx=False,
    )


# PyInstaller's own hooks bring ecCodes (its definitions are inside libeccodes_memfs), pyproj's
# data, ffmpeg, time zones and Qt's plug-ins.
found = Analysis(
    [str(HERE / "bundle_entry.py")],
    pathex=[str(ROOT)],
    datas=[
        *own_files(),
        *collect_data_files("rasterio", includes=["gdal_data", "proj_data"]),
        # These look up versions and plug-ins in their metadata.
        *copy_metadata("xarray", recursive=True),
    ],
    hiddenimports=[
        *own_modules(),
        *collect_submodules("rasterio", lambda name: ".rio" not in name),
        "_cffi_backend",
        *(["winreg"] if sys.platform == "win32" else []),
    ],
    # GNU Readline is under the GPL, and nothing here prompts.
    excludes=["readline", *NEVER_LOADED],
)
files = found.binaries + found.datas
files = [each for each in files if not OTHER_LANGUAGES.match(Path(each[0]).as_posix())]
if sys.platform == "linux":
    files = bundle_trimming.without_unused(files) + bundle_trimming.stand_ins()
    found.pure[:] = bundle_trimming.without_unused_modules(found.pure)
libraries = [Path(source) for _, source, kind in files if kind == "BINARY"]
licences = write_licences(ROOT, Path(workpath) / "licences", libraries)
modules = PYZ(found.pure)
programs = [executable("radview", console=sys.platform != "darwin")]
if sys.platform == "win32":
    programs.append(executable("radvieww", console=False))
folder = COLLECT(*programs, files, Tree(licences, "licences"), name="radview", upx=False)

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="radview.app",
        icon=str(ICONS / "radview.png"),
        bundle_identifier="app.radview.viewer",
        version=__version__,
        info_plist={"NSHighResolutionCapable": True, "CFBundleDocumentTypes": document_types()},
    )
