"""What the Linux bundle does without. bundle_check.py fails if any of it turns out to be needed."""

import filecmp
import os
import re
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

Entry = tuple[str, str, str]  # PyInstaller's: the name in the bundle, the source and the kind

STAND_INS = Path(__file__).parent / "stand_ins"
_UNUSED = [
    # Qt's GTK theme would mix the build machine's GTK with the user's themes and modules.
    r"PySide6/Qt/plugins/platformthemes/libqgtk3",
    # Screens and input devices without a desktop.
    r"PySide6/Qt/plugins/(egldeviceintegrations|generic)/",
    r"PySide6/Qt/plugins/platforms/libq(eglfs|linuxfb|minimalegl|vkkhrdisplay|vnc)",
    # Qt's network code only hands files to a running window, through a local socket.
    r"PySide6/Qt/plugins/(networkinformation|tls)/",
    # PNG needs no plug-in.
    r"PySide6/Qt/plugins/imageformats/libq(gif|icns|ico|jpeg|tga|tiff|wbmp|webp)",
    r"PySide6/Qt(DBus|Test)\b",
    r"PIL/_(avif|webp|imagingcms|imagingtk)\b",
    r"rasterio/(_example|_fill|fill|shutil)\b",
    r"pyqtgraph/icons/peegee/",
    r".*\.(pyx|pxd|pxi|pyi)$",
    # These have stand-ins.
    r"PySide6/QtOpenGL",
    r"scipy/optimize(?!/_lsap\.)",
]
# Nothing loads these by name: they are there because another library is linked to them.
_LINKED_ONLY = re.compile(r"([^/]+\.libs/|PySide6/Qt/lib/|eckitlib/lib64/)?lib(?!python)[^/]+$")


def without_unused(files: list[Entry]) -> list[Entry]:
    """Also without the libraries that only the unused files needed, and links to those."""
    files = [each for each in files if not _is_unused(each[0])]
    sources = {Path(name).name: source for name, source, kind in files if kind == "BINARY"}
    code = [each for each in files if each[2] in ("BINARY", "EXTENSION")]
    waiting = [source for name, source, _ in code if not _LINKED_ONLY.match(name)]
    needed = {Path(source).name for source in waiting}
    while waiting:
        linked = _linked_to(waiting) - needed
        needed |= linked
        waiting = [sources[name] for name in linked if name in sources]
    return [e for e in files if not _LINKED_ONLY.match(e[0]) or Path(e[0]).name in needed]


def without_unused_modules(modules: list[Entry]) -> list[Entry]:
    return [each for each in modules if not _is_unused(each[0].replace(".", "/"))]


def stand_ins() -> list[Entry]:
    """Small modules in place of large ones that are imported for little or nothing."""
    return [(str(p.relative_to(STAND_INS)), str(p), "DATA") for p in STAND_INS.rglob("*.py")]


def share_copies(contents: Path) -> None:
    """Where two wheels bring the same thing, one becomes a link to the other."""
    firsts: dict[str, Path] = {}
    for library in sorted(contents.glob("*.libs/*")):
        first = firsts.setdefault(library.name, library)
        if first != library and filecmp.cmp(first, library, shallow=False):
            _link(library, first)
    # PROJ reads a database of a later layout than its own, within one major version.
    *others, newest = sorted(contents.rglob("proj.db"), key=_layout)
    for database in others:
        if _layout(database)[0] == _layout(newest)[0]:
            _link(database, newest)


def _is_unused(name: str) -> bool:
    return any(re.match(pattern, name) for pattern in _UNUSED)


def _linked_to(libraries: list[str]) -> set[str]:
    """PyInstaller needs objdump too."""
    headers = subprocess.check_output(["objdump", "--private-headers", *libraries], text=True)
    return set(re.findall(r"^\s+NEEDED\s+(\S+)", headers, re.MULTILINE))


def _layout(database: Path) -> list[int]:
    query = "SELECT value FROM metadata WHERE key LIKE 'DATABASE.LAYOUT.VERSION.%' ORDER BY key"
    with closing(sqlite3.connect(database)) as connection:
        return [int(value) for (value,) in connection.execute(query)]


def _link(copy: Path, original: Path) -> None:
    copy.unlink()
    copy.symlink_to(os.path.relpath(original, copy.parent))
