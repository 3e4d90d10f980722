"""What `probe`, `render` and `export` share: from their flags to a workspace."""

import sys
from argparse import Namespace
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from radview.atomic import refuse_inputs
from radview.errors import one_line
from radview.formats.kit import native
from radview.model.dataset import Dataset
from radview.model.field import Mode
from radview.products.parameters import Parameter
from radview.products.table import DERIVED_MOMENTS, PRODUCTS, basis_or_lack
from radview.render.drawing import Drawing
from radview.render.wording import iso_time
from radview.workspace.files.opening import read_all, say_odd_settings
from radview.workspace.selection import Selection, select
from radview.workspace.state.layer import Choice, MosaicRule
from radview.workspace.state.workspace import Workspace
from radview.workspace.storage.preferences import load_preferences


def warn(message: str) -> None:
    print(f"radview: warning: {one_line(message)}", file=sys.stderr)


def settings_of(options: Namespace) -> dict[str, float]:
    """What the window was told, such as a site's position, overruled by `--set`."""
    return load_preferences()[0].answers | dict(options.set)


def selection_of(options: Namespace) -> Selection:
    choice = (options.product or Choice("")).but(
        elevation=options.elevation,
        azimuth=options.azimuth,
        mosaic=MosaicRule(options.mosaic or "max"),
    )
    for given in options.arguments:
        if needed := _needed_for(next(iter(given)), choice, options.field):
            options.usage_error(needed)
        choice = replace(choice, arguments=choice.arguments.but(given))
    return Selection(options.field, options.level, choice, bool(options.mosaic), options.time)


def _needed_for(parameter: Parameter, choice: Choice, field: str | None) -> str:
    """What a flag lacks, if it would have no effect."""
    fields = [f"--field {each.name}" for each in DERIVED_MOMENTS if parameter in each.parameters]
    # One derived moment may be made from another, and a number may stand for any.
    derived = [each.name.casefold() for each in DERIVED_MOMENTS if each.listed]
    may_apply = fields and field and (field.isdecimal() or field.casefold() in derived)
    if may_apply or parameter.only_for or parameter in choice.definition.parameters:
        return ""
    products = [f"--product {each.spelling}" for each in PRODUCTS if parameter in each.parameters]
    return f"{parameter.flag} needs {' or '.join(products + fields)}"


def workspace_of(options: Namespace, output: Path | None = None) -> Workspace:
    """Refuses an output that is one of the files read."""
    selection = selection_of(options)
    native.isolate()
    arrivals = read_all(options.paths, settings_of(options), warn)
    if output:
        refuse_inputs(output, (arrival.path for arrival in arrivals))
    warn_of_odd_settings(options, (each for found in arrivals for each in found.datasets))
    return select(arrivals, selection)


def warn_of_odd_settings(options: Namespace, datasets: Iterable[Dataset]) -> None:
    for doubt in say_odd_settings(dict(options.set), datasets, "`radview info`"):
        warn(f"--set {doubt}")


def warn_of_caveats(drawings: Sequence[Drawing], options: Namespace) -> None:
    """What the window would say under a title, and angles that chose nothing."""
    for caveat in dict.fromkeys(words for each in drawings for words in _caveats(each)):
        warn(caveat)
    modes = {drawing.sweep.mode for drawing in drawings if drawing.sweep}
    for flag, mode in (("elevation", Mode.PPI), ("azimuth", Mode.RHI)):
        if getattr(options, flag) is not None and mode not in modes:
            warn(f"--{flag} has no effect on {drawings[0].title}")


def _caveats(drawing: Drawing) -> list[str]:
    """The warnings of a file that is cut short were said on reading it."""
    of_files = {warning for dataset in drawing.datasets for warning in dataset.warnings}
    notes = [note for note in drawing.notes if note not in of_files]
    if lack := basis_or_lack(drawing.fields)[1]:
        notes.append(lack)
    if drawing.missing:
        notes.append(f"the first missing is {iso_time(drawing.missing[0])}")
    doubts = []
    for dataset in drawing.datasets:
        said = {warning for file in dataset.files if file.incomplete for warning in file.warnings}
        if unsaid := [warning for warning in dataset.warnings if warning not in said]:
            doubts.append(f"{dataset.source.label}: {'; '.join(unsaid)}")
    return doubts + ([f"{drawing.title}: {'; '.join(notes)}"] if notes else [])
