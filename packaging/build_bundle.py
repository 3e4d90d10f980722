"""Build the self-contained bundle for the system that this runs on.

It uses an environment of its own, so that no development tool ends up in the bundle.
"""

import argparse
import os
import platform
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def prepare(venv: Path) -> Path:
    """Returns the environment's Python."""
    python = venv / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", venv], check=True)
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    wanted = [*project["dependencies"], "pyinstaller>=6.10"]
    subprocess.run([python, "-m", "pip", "install", "--quiet", *wanted], check=True)
    return python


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
    print(pack(output) if options.archive else output / "radview")


if __name__ == "__main__":
    main()
