"""What Python programs use. Thin wrappers, so that the types beneath are free to change."""

import os
import warnings
from collections.abc import Iterable, Mapping, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any, cast

import numpy as np

from radview.errors import FileError
from radview.formats.kit import native
from radview.model import dataset as stored
from radview.model.cells import Cells, State
from radview.model.field import Field as StoredField
from radview.model.field import GridField, Mode, VolumeField
from radview.products.nowcast.skill import Skill
from radview.products.storms import USUAL_DBZ
from radview.products.storms.tracks import StormCell
from radview.products.sweeps import elevations, nearest_sweep
from radview.products.table import PLAIN, all_parameters, derived_fields, lack_of, with_arguments
from radview.render.drawing import Drawing
from radview.render.wording import say_other_angle
from radview.workspace.files.catalogue import Arrival, Catalogue
from radview.workspace.files.opening import open_dataset, read_all, say_odd_settings
from radview.workspace.files.series import default_field
from radview.workspace.resolve.drawings import skill_in
from radview.workspace.resolve.probing import Reading, probe
from radview.workspace.resolve.storms import say_faults, storms_of_one
from radview.workspace.resolve.through_time import drawings_through_time
from radview.workspace.selection import Selection, parse_product, select
from radview.workspace.state.layer import Choice
from radview.workspace.state.workspace import Workspace
from radview.workspace.winds import Wind, profiles_of, winds_in

if TYPE_CHECKING:
    import xarray

__all__ = ["Dataset", "Field", "Reading", "Series", "StormCell", "Wind", "open", "open_series"]


def open(
    path: str | os.PathLike[str],
    *,
    settings: Mapping[str, float] | None = None,
    isolated: bool = False,
) -> "Dataset":
    """Read a file of any format that radview knows. Raises `FileError`.

    Cells are decoded when first asked for, so the file must stay in place until then. `settings`
    supplies what a file leaves out, under the keys of `Dataset.settings`. With `isolated`, HDF5
    and ecCodes work in another process, so that a file which hangs or crashes them is refused.
    """
    if isolated:
        native.isolate_path(Path(path))
    answers = _numbers(settings)
    dataset = open_dataset(Path(path), answers)
    for doubt in say_odd_settings(answers, dataset.files, "`Dataset.settings`"):
        warnings.warn(doubt, stacklevel=2)
    return Dataset(dataset)


def open_series(
    paths: str | os.PathLike[str] | Iterable[str | os.PathLike[str]],
    *,
    settings: Mapping[str, float] | None = None,
    isolated: bool = False,
) -> "Series":
    """Read files and folders, and join them as the commands do. Raises `FileError`.

    A bad file in a folder is left out, with a warning.
    """
    listed = [Path(paths)] if isinstance(paths, str | os.PathLike) else list(map(Path, paths))
    if not listed:
        raise ValueError("paths is empty")
    for path in listed if isolated else ():
        native.isolate_path(path)
    answers, doubts = _numbers(settings), list[str]()
    arrivals = read_all(listed, answers, doubts.append)
    datasets = (each for arrival in arrivals for each in arrival.datasets)
    doubts += say_odd_settings(answers, datasets, "`Dataset.settings`")
    for doubt in doubts:
        warnings.warn(doubt, stacklevel=2)
    return Series(arrivals)


class Field:
    """One quantity at one time."""

    def __init__(self, field: StoredField, file: str) -> None:
        self._field, self._file = field, file
        self.name: str = field.name
        self.title: str = field.quantity.title
        self.units: str = field.quantity.units
        self.time: datetime = field.time
        self.level: str = field.level

    @property
    def elevations(self) -> list[float]:
        """The angles of a volume's PPI sweeps, rising; empty for a grid."""
        return elevations(self._field) if isinstance(self._field, VolumeField) else []

    def values(self, elevation: float | None = None, **parameters: float) -> np.ndarray:
        """In `units`, NaN where there is none: a grid as stored, or a sweep's rays × gates."""
        return self._field.quantity.to_display(self._cells(elevation, parameters).values())

    def mask(self, state: str, elevation: float | None = None, **parameters: float) -> np.ndarray:
        """Where the cells of `values` are in a state, such as "no_echo"."""
        if state.upper() not in State.__members__:
            raise ValueError(f"state must be one of {', '.join(each.key for each in State)}")
        return cast(np.ndarray, self._cells(elevation, parameters).states() == State[state.upper()])

    def _cells(self, elevation: float | None, parameters: Mapping[str, float]) -> Cells:
        field = with_arguments(self._field, _with_parameters(Choice(""), parameters).arguments)
        if lack := lack_of(field):
            _warn(self._file, f"{field.name} has no values. {lack}")
        if isinstance(field, GridField):
            return field.cells()
        assert isinstance(field, VolumeField)
        if sweep := nearest_sweep(field, elevation) or nearest_sweep(field, None, Mode.RHI):
            if sweep.mode is Mode.PPI:
                _warn(self._file, say_other_angle(elevation, [sweep]))
            elif elevation is not None:
                _warn(self._file, "has only RHIs, so the elevation has no effect")
            return sweep.cells()
        raise FileError(self._file, field.problem or f"has no sweep of {field.name}")

    def __repr__(self) -> str:
        return f"<radview.Field {' '.join(filter(None, (self.name, self.level, self.units)))}>"


class Dataset:
    """What one file holds. Index it by a field's name or number."""

    def __init__(self, dataset: stored.Dataset) -> None:
        self._dataset = dataset
        self.format: str = dataset.format
        self.product: str = dataset.product
        self.time: datetime = dataset.time
        fields = *dataset.fields, *derived_fields(dataset.fields)
        self.fields = tuple(Field(field, dataset.source.label) for field in fields)
        self.warnings: tuple[str, ...] = dataset.warnings
        self.simulated: bool = dataset.simulated
        self.settings = {setting.key: setting.value for setting in dataset.settings}

    @property
    def header(self) -> list[dict[str, Any]]:
        """As `radview info --json` gives it."""
        from radview.commands.info import describe

        return cast(list[dict[str, Any]], describe(self._dataset)["header"])

    def compare(self, other: "Dataset") -> dict[str, Any]:
        """How the two headers differ, as `radview compare --json` gives it."""
        from radview.commands.compare import describe

        return describe(self._dataset, other._dataset)

    def histogram(
        self,
        field: str | int | None = None,
        *,
        elevation: float | None = None,
        product: str = "ppi",
        **parameters: float,
    ) -> dict[str, Any]:
        """Counts of states and values, as `radview histogram --json` gives them for a frame."""
        from radview.commands.histogram import describe

        return describe(self._drawing(field, elevation, product, parameters))

    def __getitem__(self, field: str | int) -> Field:
        if not isinstance(field, str):
            return self.fields[field]
        for each in self.fields:
            if each.name == field:
                return each
        raise KeyError(field)

    def __contains__(self, name: object) -> bool:
        return any(field.name == name for field in self.fields)

    def probe(
        self,
        lat: float,
        lon: float,
        *,
        field: str | int | None = None,
        elevation: float | None = None,
        product: str = "ppi",
        **parameters: float,
    ) -> Reading:
        """The value at a place, as `radview probe` gives it. Of several times, the first."""
        place = _on_earth(lat, lon)
        return probe(self._drawing(field, elevation, product, parameters), [place])[0]

    def to_xarray(
        self,
        field: str | int | None = None,
        *,
        elevation: float | None = None,
        product: str | None = None,
        **parameters: float,
    ) -> "xarray.Dataset | xarray.DataTree":
        """A grid or product as a CF dataset; a volume, with nothing chosen, as a tree."""
        from radview.export.data import arrays

        is_volume = isinstance(default_field(self._dataset.fields), VolumeField)
        if is_volume and (field, elevation, product) == (None, None, None) and not parameters:
            return arrays.volume_tree(self._dataset)
        return arrays.grid_dataset(self._drawing(field, elevation, product or PLAIN, parameters))

    def winds(self, **parameters: float) -> list[Wind]:
        """The wind by height over the radar, as `radview winds` gives it."""
        return _winds([Arrival(self._dataset.source.path, self._dataset.files, 0)], parameters)

    def _drawing(
        self,
        field: str | int | None,
        elevation: float | None,
        product: str,
        parameters: Mapping[str, float],
    ) -> Drawing:
        if isinstance(field, int):
            field = range(len(self.fields))[field]
        choice = _with_parameters(parse_product(product), parameters).but(elevation=elevation)
        arrival = Arrival(self._dataset.source.path, self._dataset.files, 0)
        selection = Selection(None if field is None else str(field), choice=choice)
        drawing = drawings_through_time(select([arrival], selection))[0]
        _warn(self._dataset.source.label, drawing.other_angle)
        _warn(self._dataset.source.label, lack_of(drawing.fields[0]))
        return drawing

    def __repr__(self) -> str:
        names = ", ".join(dict.fromkeys(field.name for field in self.fields))
        return f"<radview.Dataset {self.product} {self.time:%Y-%m-%d %H:%M} UTC: {names}>"


class Series:
    """Files that are joined into volumes and through time."""

    def __init__(self, arrivals: Sequence[Arrival]) -> None:
        self._arrivals, catalogue = arrivals, Catalogue()
        catalogue.add(arrivals)
        joined = (dataset for each in catalogue.series.values() for dataset in each.datasets)
        self.datasets = tuple(map(Dataset, sorted(joined, key=lambda each: each.time)))
        self.times = tuple(sorted({field.time for each in self.datasets for field in each.fields}))

    def probe(
        self,
        lat: float,
        lon: float,
        *,
        field: str | None = None,
        elevation: float | None = None,
        product: str = "ppi",
        time: datetime | None = None,
        **parameters: float,
    ) -> list[Reading]:
        """The values at a place, as `radview probe` gives them.

        A nowcast gives one, and a total one for each episode.
        """
        place = _on_earth(lat, lon)
        drawings = _drawings(self._workspace(field, elevation, product, time, parameters))
        return [probe(drawing, [place])[0] for drawing in drawings]

    def histogram(
        self,
        field: str | None = None,
        *,
        elevation: float | None = None,
        product: str = "ppi",
        time: datetime | None = None,
        **parameters: float,
    ) -> list[dict[str, Any]]:
        """Counts of states and values, as `radview histogram --json` gives them."""
        from radview.commands.histogram import describe

        drawings = _drawings(self._workspace(field, elevation, product, time, parameters))
        return list(map(describe, drawings))

    def to_xarray(
        self,
        field: str | None = None,
        *,
        elevation: float | None = None,
        product: str = "ppi",
        time: datetime | None = None,
        **parameters: float,
    ) -> "xarray.Dataset":
        """As `radview export` writes NetCDF: several frames lie along a time axis."""
        from radview.export.data import arrays

        return arrays.series_dataset(
            _drawings(self._workspace(field, elevation, product, time, parameters))
        )

    def nowcast_skill(self, field: str | None = None, **parameters: float) -> list[Skill]:
        """How the nowcasts of the last hour scored against what fell, and how persistence did."""
        workspace = self._workspace(field, None, "nowcast", None, parameters)
        return skill_in(workspace, workspace.layers[0])

    def winds(self, **parameters: float) -> list[Wind]:
        """The wind by height over each radar, through time, as `radview winds` gives it."""
        return _winds(self._arrivals, parameters)

    def cells(self, field: str | None = None, *, cell_dbz: float = USUAL_DBZ) -> list[StormCell]:
        """The storm cells of every frame, in order of time, as `radview cells` gives them."""
        tracks, frames = storms_of_one(select(self._arrivals, Selection(field)), cell_dbz)
        for fault in say_faults(tracks):
            warnings.warn(f"{frames[0].dataset.product}: {fault}", stacklevel=2)
        return tracks.cells

    def _workspace(
        self,
        field: str | None,
        elevation: float | None,
        product: str,
        time: datetime | None,
        parameters: Mapping[str, float],
    ) -> Workspace:
        choice = _with_parameters(parse_product(product), parameters).but(elevation=elevation)
        if time and not isinstance(time, datetime):
            raise TypeError(f"time must be a datetime, not {time!r}")
        time = time and time.replace(tzinfo=time.tzinfo or UTC).astimezone(UTC)
        selection = Selection(None if field is None else str(field), choice=choice, time=time)
        workspace = select(self._arrivals, selection)
        if len(workspace.layers) > 1:
            cause = (
                f"the input holds several products ({', '.join(x.name for x in workspace.layers)})"
            )
            raise FileError(self._arrivals[0].path, f"{cause}; choose a field, or open only one")
        return workspace

    def __repr__(self) -> str:
        products = ", ".join(dict.fromkeys(each.product for each in self.datasets))
        return f"<radview.Series {products}: {len(self.times)} times>"


def _drawings(workspace: Workspace) -> list[Drawing]:
    drawings = drawings_through_time(workspace)
    notes = (note for each in drawings for note in (*each.notes, lack_of(each.fields[0])))
    for note in dict.fromkeys(notes):
        _warn(drawings[0].title, note)
    return drawings


def _winds(arrivals: Sequence[Arrival], parameters: Mapping[str, float]) -> list[Wind]:
    catalogue, doubts = Catalogue(), list[str]()
    catalogue.add(arrivals)
    arguments = _with_parameters(Choice(""), parameters).arguments
    profiles = profiles_of(catalogue.series.values(), arguments, doubts.append)
    for doubt in doubts:
        warnings.warn(doubt, stacklevel=3)
    return winds_in(profiles)


def _numbers(settings: Mapping[str, float] | None) -> Mapping[str, float]:
    """A reader that stumbled over text would blame the file."""
    return {key: float(x) if isinstance(x, str) else x for key, x in (settings or {}).items()}


def _on_earth(lat: float, lon: float) -> tuple[float, float]:
    if not (abs(lat) <= 90 and abs(lon) <= 360):
        raise ValueError(f"{lat}, {lon} is not on the earth; latitude comes first")
    return lat, lon


def _warn(file: str, doubt: str) -> None:
    """At the line that called the public method, which called a private one."""
    if doubt:
        warnings.warn(f"{file}: {doubt}", stacklevel=4)


def _with_parameters(choice: Choice, parameters: Mapping[str, float]) -> Choice:
    if unknown := parameters.keys() - all_parameters().keys():
        raise TypeError(f"{min(unknown)} is not one of {', '.join(all_parameters())}")
    return choice.but(**parameters)
