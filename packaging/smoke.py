"""Try every reader, picture, export and the window of an installed or bundled radview.

It runs the executable as a user would: from another folder, with no Python on the path.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import threading
from collections.abc import Iterator
from functools import partial
from http.server import HTTPServer, SimpleHTTPRequestHandler
from pathlib import Path
from urllib.parse import quote

PICTURES = {"png": b"\x89PNG", "gif": b"GIF8", "mp4": b"ftyp", "pdf": b"%PDF", "svg": b"<svg"}
GRIDS = {"geotiff": ("tif", b"II"), "netcdf": ("nc", b"HDF")}
VOLUMES = {"cfradial": "nc", "odim": "h5"}


class Trial:
    def __init__(self, program: Path, folder: Path) -> None:
        self.folder = folder
        self.failures = 0
        self._program = program
        self._environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTHON")} | {
            "RADVIEW_HOME": str(folder / "home"),
            "RADVIEW_EXIT_AFTER_FIRST_PICTURE": "1",
        }
        if sys.platform == "linux" and not {"DISPLAY", "WAYLAND_DISPLAY"} & set(os.environ):
            self._environment["QT_QPA_PLATFORM"] = "offscreen"

    def run(self, *arguments: object) -> str | None:
        """What it printed, or None if it failed."""
        words = [str(each) for each in arguments]
        done = subprocess.run(
            [self._program, *words],
            cwd=self.folder,
            env=self._environment,
            capture_output=True,
            timeout=300,
        )
        complaint = done.stderr.decode(errors="replace").strip()
        succeeded = done.returncode == 0 and "Traceback" not in complaint
        self.note(succeeded, " ".join(Path(word).name for word in words), complaint[-600:])
        return done.stdout.decode(errors="replace") if succeeded else None

    def make(self, name: str, signature: bytes, *arguments: object) -> bool:
        if self.run(*arguments, "-o", name) is None:
            return False
        if signature not in (self.folder / name).read_bytes()[:1000]:
            self.note(False, name, "is not in the format that its name promises")
        return True

    def note(self, succeeded: bool, what: str, why: str) -> None:
        self.failures += not succeeded
        print(f"ok    {what}" if succeeded else f"FAIL  {what}: {why}", flush=True)


def files_in(paths: list[Path]) -> Iterator[Path]:
    for path in (each.absolute() for each in paths):
        yield from sorted(p for p in path.rglob("*") if p.is_file()) if path.is_dir() else [path]


def try_readers(trial: Trial, paths: list[Path]) -> dict[str, Path]:
    """Draws the first file of each format, and returns those files by format."""
    firsts: dict[str, Path] = {}
    for path in files_in(paths):
        if printed := trial.run("info", path, "--json"):
            firsts.setdefault(json.loads(printed)["format"], path)
    for path in firsts.values():
        trial.make("reader.png", PICTURES["png"], "render", path, "--size", "400x300")
    return firsts


def try_outputs(trial: Trial, volume: Path) -> None:
    for suffix, signature in PICTURES.items():
        small = "--size", "400x300", "--zone", "Asia/Seoul", "--language", "ko"
        trial.make(f"picture.{suffix}", signature, "render", volume, *small)
    for name, (suffix, signature) in GRIDS.items():
        if trial.make(f"grid.{suffix}", signature, "export", volume, "--format", name):
            trial.make("reader.png", PICTURES["png"], "render", f"grid.{suffix}")
    for name, suffix in VOLUMES.items():
        if trial.make(f"volume.{suffix}", b"HDF", "export", volume, "--format", name):
            trial.run("probe", f"volume.{suffix}", "--at", "0,0")
    trial.run("export", volume, "-o", "batch", "--format", "geotiff")


def try_methods(trial: Trial, volume: Path, series: Path | None) -> None:
    """These load libraries that nothing else does."""
    for field in ("VRADDH", "SRV", "AZSHEAR"):
        trial.make("method.png", PICTURES["png"], "render", volume, "--field", field)
    trial.run("winds", volume)
    if series:
        trial.make("method.png", PICTURES["png"], "render", series, "--product", "nowcast:30")
        trial.run("cells", series)


def try_download(trial: Trial, file: Path) -> None:
    handler = partial(SimpleHTTPRequestHandler, directory=file.parent)
    with HTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever).start()
        try:
            address = f"http://127.0.0.1:{server.server_port}/{quote(file.name)}"
            trial.run("fetch", address, "-o", "fetched")
        finally:
            server.shutdown()


def is_bundle(program: Path) -> bool:
    folder = program.resolve().parent
    return (folder / "_internal").is_dir() or folder.name == "MacOS"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("program", type=Path)
    parser.add_argument("paths", nargs="*", type=Path, help="files or folders for the readers")
    parser.add_argument("--volume", type=Path, required=True, help="with velocity")
    parser.add_argument("--series", type=Path, help="a folder of frames, for the nowcast and cells")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        trial = Trial(options.program.absolute(), Path(folder))
        formats = try_readers(trial, options.paths)
        try_outputs(trial, options.volume.absolute())
        try_methods(trial, options.volume.absolute(), options.series and options.series.absolute())
        try_download(trial, options.volume.absolute())
        if is_bundle(options.program):
            trial.run("--check-bundle")
        trial.run("--new-window", "--demo")
        trial.run("--new-window", options.volume.absolute())
    print(f"formats: {', '.join(formats)}\n{trial.failures} failed")
    return int(trial.failures > 0)


if __name__ == "__main__":
    sys.exit(main())
