"""Every benchmark beside its peer, in one run: `./dev bench [GROUP ...]`. Prints Markdown."""

import importlib
import os
import platform
import sys
import tempfile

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
    print("| Job | radview | Peer | Result | Target | Met |\n|---|--:|--:|--:|--:|---|")
    for group in groups:
        with tempfile.TemporaryDirectory() as home:
            os.environ["RADVIEW_HOME"] = home
            for row in importlib.import_module(f"tests.benchmarks.{group}").measure():
                print(f"| {' | '.join(row.cells())} |", flush=True)


if __name__ == "__main__":
    main(sys.argv[1:] or GROUPS)
