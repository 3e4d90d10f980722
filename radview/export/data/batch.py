"""Converting many files at once.

Each volume or grid is converted in one of the readers' helper processes, so the work spreads over
every core and a decoder that crashes costs only its own file.
"""

import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor, wait
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path
from threading import Event
from typing import Any, TypeVar

from radview.atomic import make_folder, replacing
from radview.diagnostics import plain_cause
from radview.errors import (
    Cancelled,
    FileError,
    RadviewError,
    UnknownFormatError,
    describe_os_error,
)
from radview.export.data import scans
from radview.export.data.writers import DataFormat, selected_volume, write_layer, write_volume
from radview.export.naming import Names
from radview.export.progress import Progress, share, unwatched
from radview.formats.joining import join_volumes
from radview.formats.kit import native
from radview.formats.registry import Contents, read_path
from radview.frozen import frozen
from radview.model.dataset import Dataset
from radview.render.drawing import Drawing
from radview.workspace.files.catalogue import Arrival
from radview.workspace.files.opening import InputFile, input_files
from radview.workspace.resolve.through_time import drawings_through_time
from radview.workspace.selection import Selection, select

T = TypeVar("T")
R = TypeVar("R")

# What people keep beside their data. Anything else that no reader knows is listed as a failure.
_PAPERS = (".txt", ".md", ".csv", ".tsv", ".json", ".log", ".pdf", ".png", ".gif", ".tif", ".ini")
_POLL = 0.2  # seconds


@frozen
class BatchOptions:
    kind: DataFormat | None = None  # None for CfRadial 2 or CF NetCDF, whichever suits each file
    selection: Selection = field(default_factory=Selection)
    resolution: float | None = None
    settings: Mapping[str, float] = field(default_factory=dict)


@dataclass
class BatchReport:
    read: list[Dataset] = field(default_factory=list)
    written: list[Path] = field(default_factory=list)
    faults: list[FileError] = field(default_factory=list)
    warnings: dict[str, None] = field(default_factory=dict)  # each once, in order


@frozen
class _Conversion:
    paths: tuple[Path, ...]
    identity: tuple[Any, ...]  # which of the datasets in those files
    label: str
    options: BatchOptions
    output: Path


def convert(
    paths: Sequence[Path], folder: Path, options: BatchOptions, progress: Progress = unwatched
) -> BatchReport:
    """Goes on past bad files. If it is cancelled, the files that were finished stay."""
    outcome, inputs, stopped = BatchReport(), _inputs(paths, folder), Event()
    read = partial(_read, settings=options.settings)
    # Reading the headers is about a fifth of the work.
    found = _on_all_cores(read, inputs, share(progress, 0, 5), stopped)
    outcome.faults += [fault for contents in found for fault in contents.faults]
    outcome.read += [dataset for contents in found for dataset in contents.datasets]
    datasets = join_volumes(outcome.read)
    names = Names(folder, [each.path for each in inputs], datasets)
    jobs = list(_plan(datasets, options, names, outcome))
    if not jobs and not outcome.faults:
        raise FileError(paths[0], "holds no radar or GRIB file")
    make_folder(folder)
    run = partial(_run, stopped=stopped)
    faults = _on_all_cores(run, jobs, lambda done, of: progress(of + 4 * done, 5 * of), stopped)
    outcome.written += [job.output for job, fault in zip(jobs, faults, strict=True) if not fault]
    outcome.faults += filter(None, faults)
    return outcome


def _inputs(paths: Sequence[Path], folder: Path) -> list[InputFile]:
    """An earlier run's output is no input, unless its folder was itself given as one."""
    target = folder.resolve()
    is_given = any(path.resolve().is_relative_to(target) for path in paths)
    found = {each.path.resolve(): each for each in input_files(paths)}
    return [each for at, each in found.items() if is_given or not at.is_relative_to(target)]


def _read(file: InputFile, settings: Mapping[str, float]) -> Contents:
    try:
        return read_path(file.path, settings)
    except Exception as error:
        is_paper = not file.named and file.path.suffix.lower() in _PAPERS
        if is_paper and isinstance(error, UnknownFormatError):
            return Contents()
        return Contents(faults=[_fault(str(file.path), error)])


def _plan(
    datasets: list[Dataset], options: BatchOptions, names: Names, outcome: BatchReport
) -> Iterator[_Conversion]:
    for dataset in datasets:
        label, is_volume = dataset.source.label, scans.is_volume(dataset)
        kind = options.kind or (DataFormat.CFRADIAL if is_volume else DataFormat.NETCDF)
        try:
            drawings = _drawings(dataset, options.selection)
        except RadviewError as error:
            outcome.faults.append(_fault(label, error))
            continue
        outcome.warnings |= dict.fromkeys(_caveats(dataset, drawings[0], options.selection))
        paths = tuple(dict.fromkeys(part.source.path for part in dataset.files))
        is_split = not kind.holds_series and len(drawings) > 1
        for drawing in drawings if is_split else drawings[:1]:
            selection = replace(options.selection, time=drawing.time if is_split else None)
            output = names.claim(drawing, kind.suffixes[0], is_split)
            own = replace(options, kind=kind, selection=selection)
            yield _Conversion(paths, _identity(dataset), label, own, output)


def _caveats(dataset: Dataset, drawing: Drawing, selection: Selection) -> Iterator[str]:
    if dataset.warnings:
        yield f"{dataset.source.label}: {'; '.join(dataset.warnings)}"
    if drawing.other_angle:
        yield f"{dataset.source.label}: {drawing.other_angle}"
    if scans.is_volume(dataset):
        yield from (f"{dataset.product}: {note}" for note in scans.left_out(dataset))
    elif selection.field is None and len({each.key for each in dataset.fields}) > 1:
        yield f"{dataset.product}: of its several fields, {drawing.subject} is converted"


def _drawings(dataset: Dataset, selection: Selection) -> list[Drawing]:
    """Every frame of the chosen field, or else of the one that the window would show."""
    arrival = Arrival(Path(dataset.source.label), dataset.files, 0)
    workspace = select([arrival], selection)
    return drawings_through_time(workspace.but(layers=workspace.layers[-1:]))


def _identity(dataset: Dataset) -> tuple[Any, ...]:
    """Labels start with the path as it was given, so only their ends are compared."""
    return dataset.series, dataset.time, sorted(Path(p.source.label).name for p in dataset.files)


def _run(job: _Conversion, stopped: Event) -> FileError | None:
    """The scratch file belongs to this process, so that it goes even if the helper dies."""
    try:
        with replacing(job.output) as scratch:
            native.run_job(job.label, _convert_one, job, scratch.absolute())
            if stopped.is_set():
                raise Cancelled
    except Exception as error:
        return _fault(job.label, error)
    return None


def _convert_one(job: _Conversion, scratch: Path) -> None:
    options = job.options
    files = [each for path in job.paths for each in read_path(path, options.settings).datasets]
    parts = [each for each in files if Path(each.source.label).name in job.identity[2]]
    dataset = next((d for d in join_volumes(parts) if _identity(d) == job.identity), None)
    if dataset is None or options.kind is None:
        raise FileError(job.label, "changed while it was being converted")
    drawings = _drawings(dataset, options.selection)
    try:
        if options.kind.holds_volumes:
            write_volume(scratch, options.kind, selected_volume(drawings[0], options.selection))
        else:
            write_layer(scratch, options.kind, drawings, options.resolution)
    except OSError as error:
        raise FileError(job.output, f"cannot be written: {describe_os_error(error)}") from error


def _fault(label: str, error: Exception) -> FileError:
    if isinstance(error, FileError):
        return error
    is_known = isinstance(error, RadviewError)
    return FileError(label, str(error) if is_known else plain_cause(error))


def _on_all_cores(
    work: Callable[[T], R], items: Sequence[T], progress: Progress, stopped: Event
) -> list[R]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    with ThreadPoolExecutor(cores or 1, "radview batch") as pool:
        futures = [pool.submit(work, item) for item in items]
        pending: set[Future[R]] = set(futures)
        try:
            while pending:
                progress(len(futures) - len(pending), len(futures))
                pending = wait(pending, _POLL).not_done
        except BaseException:
            stopped.set()
            pool.shutdown(cancel_futures=True)
            raise
    return [future.result() for future in futures]
