"""Build the self-contained bundle for the system that this runs on.

It uses an environment of its own, so that no development tool ends up in the bundle.
"""

import argparse
import os
import platform
import shutil
import struct
import subprocess
import sys
import tomllib
from pathlib import Path

import bundle_ffmpeg
from bundle_trimming import share_copies

ROOT = Path(__file__).resolve().parents[1]
# Later ones are twice the size, with codecs that radview does not use.
SMALL_FFMPEG = "imageio-ffmpeg==0.6.0"
ELF_64_LITTLE = b"\x7fELF\x02\x01"
PAGE = 2**12 if platform.machine() == "x86_64" else 2**16  # the largest that Linux uses there


def prepare(venv: Path) -> Path:
    """Returns the environment's Python."""
    python = venv / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", venv], check=True)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    wanted = [*project["dependencies"], "pyinstaller>=6.10", SMALL_FFMPEG]
    subprocess.run([python, "-m", "pip", "install", "--quiet", *wanted], check=True)
    return python


def strip_libraries(folder: Path) -> None:
    """Several wheels carry debugging symbols, far larger than their code.

    Qt's plug-ins are left, since it looks for their metadata by section.
    """
    for library in folder.rglob("*.so*"):
        if library.is_file() and not library.is_symlink():
            whole = library.read_bytes()
            loaded = _loaded_part(whole) if whole.startswith(ELF_64_LITTLE) else whole
            if len(whole) - len(loaded) > 2**16 and "Qt/plugins" not in library.as_posix():
                library.write_bytes(loaded)


def _loaded_part(elf: bytes) -> bytes:
    """Only the segments. `strip` and `llvm-strip` spoil libraries that were patched for a wheel."""
    table, size, count = struct.unpack_from("<Q14xHH", elf, 32)
    entries = range(table, table + size * count, size)
    segments = [struct.unpack_from("<8xQ16xQ", elf, entry) for entry in entries]
    used = {0} | {
        n for at, length in segments for n in range(at // PAGE, (at + length) // PAGE + 1)
    }
    pages = sorted(used)
    data = bytearray(elf)
    for entry, (at, _) in zip(entries, segments, strict=True):
        struct.pack_into("<Q", data, entry + 8, pages.index(at // PAGE) * PAGE + at % PAGE)
        alignment = struct.unpack_from("<Q", elf, entry + 48)[0]
        struct.pack_into("<Q", data, entry + 48, min(alignment, PAGE))
    struct.pack_into("<QQ", data, 32, pages.index(table // PAGE) * PAGE + table % PAGE, 0)
    struct.pack_into("<HH", data, 60, 0, 0)  # no sections
    return b"".join(data[n * PAGE : (n + 1) * PAGE] for n in pages)


def pack(output: Path) -> str:
    """Zip files would lose the links and permissions that Linux and macOS need."""
    name = output / f"radview-{platform.system()}-{platform.machine()}".lower()
    content = "radview.app" if sys.platform == "darwin" else "radview"
    return shutil.make_archive(str(name), "zip" if os.name == "nt" else "gztar", output, content)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--work", type=Path, default=ROOT / "build" / "bundle")
    parser.add_argument("--output", type=Path, default=ROOT / "dist")
    parser.add_argument("--archive", action="store_true", help="also pack it into one file")
    options = parser.parse_args()
    work, output = options.work.absolute(), options.output.absolute()
    places = ["--workpath", work, "--distpath", output, ROOT / "packaging" / "radview.spec"]
    subprocess.run(
        [prepare(work / "venv"), "-m", "PyInstaller", "--noconfirm", *places], check=True
    )
    if sys.platform == "linux":
        contents = output / "radview" / "_internal"
        strip_libraries(contents)
        share_copies(contents)
        bundle_ffmpeg.pack(output / "radview" / "radview", contents, work)
    print(pack(output) if options.archive else output / "radview")


if __name__ == "__main__":
    main()
