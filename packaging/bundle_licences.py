"""Gather the licences of everything that a bundle carries."""

import re
import shutil
import subprocess
import sysconfig
from importlib import metadata
from pathlib import Path

_LICENCE = re.compile(r"licen[cs]e|copying|notice|copyright", re.IGNORECASE)
_BUILD_TOOLS = {"pip", "radview", "altgraph", "pefile", "macholib"}
_PREFACE = """\
radview is under the MIT licence, in LICENSE. The data that it carries is credited beside that
data, in radview/resources. Qt is used under the LGPL 3 (LGPL-3.0.txt, GPL-3.0.txt), as shared
libraries that you may replace. ffmpeg is a separate program under the GPL; ffmpeg.txt gives its
terms and configuration. PyInstaller's loader carries an exception to its GPL for bundles.
The source of each package below is on PyPI or at its project's site.

"""


def write_licences(root: Path, folder: Path, libraries: list[Path]) -> Path:
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for path in (root / "LICENSE", *root.glob("resources/basemap/*GPL-3.0.txt")):
        shutil.copy(path, folder)
    if (python := Path(sysconfig.get_path("stdlib"), "LICENSE.txt")).exists():
        shutil.copy(python, folder / "Python.txt")
    (folder / "ffmpeg.txt").write_bytes(_ffmpeg_licence())
    _copy_debians([path for path in libraries if path.parts[1] in ("lib", "usr")], folder)
    packages = [each for each in metadata.distributions() if each.name not in _BUILD_TOOLS]
    lines = sorted((_copy(each, folder / each.name) for each in packages), key=str.lower)
    (folder / "README.txt").write_text(_PREFACE + "\n".join(lines) + "\n", "utf-8")
    return folder


def _copy(package: metadata.Distribution, folder: Path) -> str:
    """Returns the package's line in the index."""
    for file in package.files or ():
        if _LICENCE.search(str(file)) and file.suffix not in (".py", ".pyc", ".pyi"):
            folder.mkdir(exist_ok=True)
            shutil.copy(str(file.locate()), folder / "-".join(file.parts[1:] or file.parts))
    about = package.metadata
    classifiers = about.get_all("Classifier", [])
    named = [each.split(" :: ")[-1] for each in classifiers if each.startswith("License")]
    licence = about.get("License-Expression") or ", ".join(named) or about.get("License", "")
    return f"{package.name} {package.version}: {(licence.splitlines() or ['see its folder'])[0]}"


def _copy_debians(libraries: list[Path], folder: Path) -> None:
    """For the libraries that were taken from the system, where it is Debian or Ubuntu."""
    if libraries and shutil.which("dpkg-query"):
        command = ["dpkg-query", "--search", *(f"*/{path.name}" for path in libraries)]
        found = subprocess.run(command, capture_output=True, text=True).stdout
        for name in set(re.findall(r"^([\w.+-]+)[:,]", found, re.MULTILINE)):
            if (notice := Path("/usr/share/doc", name, "copyright")).exists():
                shutil.copy(notice, folder / f"system-{name}.txt")


def _ffmpeg_licence() -> bytes:
    import imageio_ffmpeg

    done = subprocess.run([imageio_ffmpeg.get_ffmpeg_exe(), "-L"], capture_output=True, check=True)
    return done.stderr + done.stdout
