"""`radview export`: data in physical units, one file or a folder of them."""

import os
import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from radview.atomic import refuse_inputs, replacing
from radview.commands.choosing import (
    selection_of,
    settings_of,
    warn,
    warn_of_caveats,
    warn_of_odd_settings,
    workspace_of,
)
from radview.errors import FileError
from radview.export.data import scans, writers
from radview.export.data.batch import BatchOptions, convert
from radview.export.data.writers import DataFormat
from radview.export.progress import Progress, unwatched
from radview.formats.kit import native
from radview.products.table import PLAIN
from radview.render.drawing import Drawing
from radview.render.wording import iso_time
from radview.workspace.files.opening import input_files
from radview.workspace.resolve.through_time import drawings_through_time
from radview.workspace.state.timeline import timeline_of
from radview.workspace.state.workspace import Workspace


def main(options: Namespace) -> int:
    if not options.output:
        options.usage_error("OUT is empty")
    output = Path(options.output)
    is_folder = options.output.endswith(("/", os.sep)) or os.path.isdir(output)  # noqa: PTH112
    if is_folder or not output.suffix:
        return _batch(options, output)
    _single(options, output)
    return 0


def _single(options: Namespace, output: Path) -> None:
    kind = _named_format(options, output)
    refuse_inputs(output, (each.path for each in input_files(options.paths)))
    workspace = workspace_of(options)
    drawings = _frames(workspace, options)
    if kind is None:
        is_whole = scans.is_volume(drawings[0].datasets[0]) and not _wants_grid(options)
        kind = DataFormat.CFRADIAL if is_whole else DataFormat.NETCDF
    if not kind.holds_series:
        drawings = [_one_of(drawings, workspace, kind)]
    warn_of_caveats(drawings, options)
    for note in scans.left_out(drawings[0].datasets[0]) if kind.holds_volumes else ():
        warn(note)
    with _progress() as progress, replacing(output) as scratch:
        if kind.holds_volumes:
            volume = writers.selected_volume(drawings[0], selection_of(options))
            writers.write_volume(scratch, kind, volume, progress)
        else:
            writers.write_layer(scratch, kind, drawings, options.resolution, progress)


def _batch(options: Namespace, folder: Path) -> int:
    selection, kind = selection_of(options), _named_format(options, None)
    if selection.mosaic or selection.time or selection.choice.definition.from_series:
        options.usage_error(
            "a mosaic, a product of a series or one --time makes one file, so OUT must name it"
        )
    kind = kind or (DataFormat.NETCDF if _wants_grid(options) else None)
    recipe = BatchOptions(kind, selection, options.resolution, settings_of(options))
    native.isolate()
    with _progress() as progress:
        outcome = convert(options.paths, folder, recipe, progress)
    warn_of_odd_settings(options, outcome.read)
    for warning in outcome.warnings:
        warn(warning)
    print(f"{len(outcome.written)} written to {folder}, {len(outcome.faults)} failed", flush=True)
    for fault in outcome.faults:
        print(f"radview: {fault}", file=sys.stderr)
    return int(bool(outcome.faults))


def _named_format(options: Namespace, output: Path | None) -> DataFormat | None:
    """None where it depends on whether the data is a volume."""
    kinds = [
        kind for kind in DataFormat if output is None or output.suffix.lower() in kind.suffixes
    ]
    if options.format:
        kinds = [DataFormat[options.format.upper()]]
    if not kinds:
        options.usage_error("OUT must end in .tif, .nc or .h5, or in / for a folder")
    if len(kinds) > 1:
        return None
    is_derived = options.product and options.product.product != PLAIN
    if kinds[0].holds_volumes and (is_derived or options.mosaic or options.resolution):
        options.usage_error(f"{kinds[0].title} holds sweeps; write a product as .tif or .nc")
    return kinds[0]


def _wants_grid(options: Namespace) -> bool:
    choices = options.product, options.elevation, options.mosaic, options.resolution
    return any(choice is not None for choice in choices)


def _frames(workspace: Workspace, options: Namespace) -> list[Drawing]:
    drawings = drawings_through_time(workspace)
    titles = {drawing.layer: drawing.title for drawing in drawings}
    if len(titles) > 1:
        remedy = "choose with --field, join with --mosaic, or give a folder as OUT"
        listed = ", ".join(list(titles.values())[:6])
        raise FileError(options.paths[0], f"the input holds several products ({listed}); {remedy}")
    return drawings


def _one_of(drawings: list[Drawing], workspace: Workspace, kind: DataFormat) -> Drawing:
    """The frame that the window would open on."""
    cursor = timeline_of(workspace).cursor
    chosen = next((each for each in drawings if each.time == cursor), drawings[-1])
    if len(drawings) > 1 and chosen.time:
        warn(
            f"{kind.title} holds one time, so of {len(drawings)} only {iso_time(chosen.time)} is "
            "written; choose with --time, or give a folder as OUT"
        )
    return chosen


@contextmanager
def _progress() -> Iterator[Progress]:
    """A percentage that rewrites itself, for a terminal only."""
    if not sys.stderr.isatty():
        yield unwatched
        return
    try:
        yield lambda done, total: _overprint(f"Exporting… {100 * done // max(total, 1):3d}%")
    finally:
        _overprint(" " * 16)


def _overprint(text: str) -> None:
    print(text, end="\r", file=sys.stderr, flush=True)
