"""What `probe`, `render` and `export` share: from their flags to a workspace."""

import math
import sys
from argparse import Namespace
from dataclasses import replace

from radview.errors import FileError, one_line
from radview.formats import native
from radview.workspace.layer import Choice, MosaicRule
from radview.workspace.preferences import load_preferences
from radview.workspace.selection import Wish, read_all, select
from radview.workspace.state import Workspace


def warn(message: str) -> None:
    print(f"radview: warning: {one_line(message)}", file=sys.stderr)


def settings_of(options: Namespace) -> dict[str, float]:
    """What the window was told, such as a site's position, overruled by `--set`."""
    return load_preferences()[0].answers | dict(options.set)


def wish_of(options: Namespace) -> Wish:
    choice = replace(
        options.product or Choice(""),
        elevation=options.elevation,
        azimuth=options.azimuth,
        pseudo=options.pseudo,
        zr_a=options.zr[0],
        zr_b=options.zr[1],
        total_minutes=min(math.ceil(options.period or 0), 10**7),
        mosaic=MosaicRule(options.mosaic or "max"),
    )
    return Wish(options.field, options.level, choice, bool(options.mosaic), options.time)


def workspace_of(options: Namespace) -> Workspace:
    native.isolate()
    return select(read_all(options.paths, settings_of(options), warn), wish_of(options))


def refuse_overwriting(options: Namespace) -> None:
    output = options.output
    if output.is_file() and any(path.exists() and path.samefile(output) for path in options.paths):
        raise FileError(output, "is one of the input files, which are never changed")
