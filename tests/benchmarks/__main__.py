"""Every benchmark beside its peer, in one run: `./dev bench [GROUP ...]`. Prints Markdown."""

import compileall
import importlib
import os
import platform
import sys
import tempfile
from pathlib import Path

import radview
from radview.workspace.heap import reuse_freed_memory
from tests.conftest import SAMPLES

GROUPS = ("composites", "volumes", "processes", "stalls", "scaling")


def main(groups):
    if unknown := set(groups) - set(GROUPS):
        sys.exit(f"no such group: {', '.join(unknown)}; there are {', '.join(GROUPS)}")
    if not SAMPLES.is_dir():
        sys.exit(f"the benchmarks read real files, and there are none in {SAMPLES}")
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}\n")
    os.environ["QT_LOGGING_RULES"] = "default.warning=false"  # the offscreen platform's chatter
    compileall.compile_dir(Path(radview.__file__).parent, quiet=1)  # as an installation does
    reuse_freed_memory()  # as the window does, and so for the peers too
    print("| Job | radview | Peer | Result | Target | Met |\n|---|--:|--:|--:|--:|---|")
    for group in groups:
        with tempfile.TemporaryDirectory() as home:
            os.environ["RADVIEW_HOME"] = home
            for row in importlib.import_module(f"tests.benchmarks.{group}").measure():
                print(f"| {' | '.join(row.cells())} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:] or GROUPS)
