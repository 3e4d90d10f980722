"""From paths to datasets, and to the files beside one that may be other times of its product."""

import os
import re
from bisect import bisect_left
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from enum import Enum, auto
from pathlib import Path

from radview.errors import FileError, UnknownFormatError
from radview.formats.joining import join_volumes
from radview.formats.kit.format import Settings
from radview.formats.registry import Contents, read_path
from radview.frozen import frozen
from radview.model.dataset import Dataset
from radview.model.field import VolumeField
from radview.workspace.files.catalogue import Arrival
from radview.workspace.files.series import Series

# Names under which transfer programs write, before renaming the finished file.
_UNFINISHED = (".tmp", ".part", ".partial", ".filepart", ".crdownload", "~")
# In looking for a file's neighbours.
_EACH_WAY = 300
_SMALL_FOLDER = 40
_TRIALS = 8


@frozen
class InputFile:
    path: Path
    named: bool  # by the user, as opposed to found in a folder, where other files are expected


def input_files(paths: Iterable[Path]) -> list[InputFile]:
    """The files among the paths, and those in the folders and their subfolders."""
    found = []
    for path in paths:
        if os.path.isdir(path):  # noqa: PTH112  (Path.is_dir raises on a name that is too long)
            found += [InputFile(each, named=False) for each in _walk(path)]
        else:
            found.append(InputFile(path, named=True))
    return found


def is_finished_name(name: str) -> bool:
    return not name.startswith(".") and not name.lower().endswith(_UNFINISHED)


def read_input(file: InputFile, settings: Settings) -> Contents:
    """Never raises: a failure is among the faults."""
    try:
        return read_path(file.path, settings)
    except FileError as fault:
        expected = isinstance(fault, UnknownFormatError) and not file.named
        return Contents(faults=[] if expected else [fault])


def open_dataset(path: Path, settings: Settings | None = None) -> Dataset:
    """One file as one dataset. An archive's members are its `parts`, and lend it their fields."""
    contents = read_path(path, settings)
    first, *rest = datasets = join_volumes(contents.datasets)
    warnings = (*(w for each in datasets for w in each.warnings), *map(str, contents.faults))
    if not rest:
        return replace(first, warnings=warnings)
    return replace(
        first,
        product=", ".join(dict.fromkeys(each.product for each in datasets)),
        fields=tuple(field for each in datasets for field in each.fields),
        parts=tuple(part for each in datasets for part in each.files),
        warnings=warnings,
        incomplete=any(each.incomplete for each in datasets),
        simulated=any(each.simulated for each in datasets),
    )


def read_all(
    paths: Sequence[Path], settings: Settings, warn: Callable[[str], None]
) -> list[Arrival]:
    """A named file that yields nothing is an error; other faults are warnings."""
    arrivals, faults = [], []
    for order, file in enumerate(input_files(paths)):
        contents = read_input(file, settings)
        if file.named and not contents.datasets:
            raise contents.faults[0]
        faults += contents.faults
        if contents.datasets:
            arrivals.append(Arrival(file.path, tuple(contents.datasets), order))
    for fault in faults if arrivals else faults[1:]:
        warn(str(fault))
    if not arrivals:
        raise faults[0] if faults else FileError(paths[0], "holds no radar or GRIB file")
    for dataset in (d for arrival in arrivals for d in arrival.datasets if d.incomplete):
        warn(f"{dataset.source.label}: {'; '.join(dataset.warnings)}")
    return arrivals


def say_odd_settings(given: Settings, datasets: Iterable[Dataset], list_at: str) -> Iterator[str]:
    """A mistyped key would leave a default in force unnoticed, and a mistyped number mislead."""
    known = {setting.key: setting for dataset in datasets for setting in dataset.settings}
    for key in sorted(given):
        if (asked := known.get(key)) is None:
            yield f"{key} has no effect; {list_at} lists a file's settings"
        elif asked.value is not None and not asked.low <= asked.value <= asked.high:
            bounds = f"{asked.low:.12g} to {asked.high:.12g}"
            yield f"{key} is {asked.value:.12g}, outside its range of {bounds}"


def neighbours(path: Path) -> list[Path]:
    """Those whose names differ only in digits, nearest first; failing any, a small folder's all."""
    names: list[str] = []
    with suppress(OSError), os.scandir(path.parent) as entries:
        names = [
            e.name
            for e in entries
            if is_finished_name(e.name) and e.name != path.name and e.is_file()
        ]
    pattern = name_pattern(path.name)
    alike = [name for name in names if name_pattern(name) == pattern]
    names = sorted(alike or (names if len(names) <= _SMALL_FOLDER else []))
    here = bisect_left(names, path.name)
    nearest = sorted(range(len(names)), key=lambda n: abs(n - here + 0.5))[: 2 * _EACH_WAY]
    return [path.with_name(names[n]) for n in nearest]


class Kin(Enum):
    """What the files beside an open one would add to it."""

    TIMES = auto()
    PARTS = auto()  # fields or sweeps, of the times that are open


def kin_beside(path: Path, series: Series, settings: Settings) -> Kin | None:
    """Names only suggest; the nearest few that are not open yet are read to make sure."""
    known = {each.source.path.absolute() for each in series.files}
    trials = [each for each in neighbours(path) if each.absolute() not in known][:_TRIALS]
    contents = (read_input(InputFile(each, named=False), settings) for each in trials)
    kin = [d for each in contents for d in each.datasets if d.series == series.key]
    (times, parts), before = _extent(Series([*series.files, *kin])), _extent(series)
    return Kin.TIMES if times > before[0] else Kin.PARTS if parts > before[1] else None


def _extent(series: Series) -> tuple[int, int]:
    """How many times it has, and how many grids and sweeps."""
    fields = [frame.field for each in series.by_field.values() for frame in each.frames]
    parts = sum(len(each.sweeps) if isinstance(each, VolumeField) else 1 for each in fields)
    return max((len(each.times) for each in series.by_field.values()), default=0), parts


def name_pattern(name: str) -> str:
    return re.sub(r"\d+", "0", name)


def _walk(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        yield from (Path(parent, name) for name in sorted(names) if is_finished_name(name))
