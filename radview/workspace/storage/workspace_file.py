"""Workspaces as files. docs/formats/stored.md has the format."""

from collections.abc import Iterator
from dataclasses import field, fields, replace
from datetime import datetime
from pathlib import Path
from typing import Any

from radview.config_folder import config_folder
from radview.feeds.subscription import Subscription
from radview.frozen import frozen
from radview.products.parameters import DEFAULTS
from radview.products.table import all_parameters
from radview.workspace.live.subscriptions import for_storage, from_storage
from radview.workspace.pins.pin import Pin
from radview.workspace.state.camera import Camera, MapKind, check_projection
from radview.workspace.state.layer import Layer
from radview.workspace.state.workspace import PANE_COUNTS, Line, Workspace
from radview.workspace.storage.documents import read_document, salvage, to_json, write_document

SUFFIX = ".radview"
_KIND, _VERSION = "radview workspace", 1


@frozen
class _Stored:
    """The saved part of a `Workspace`, under the same names."""

    layers: tuple[Layer, ...] = ()
    selected: int | None = None
    cursor: datetime | None = None
    loop_minutes: int = 0
    loop_start: datetime | None = None
    loop_end: datetime | None = None
    panes: int = 1
    camera: Camera = Camera()
    map_kind: MapKind = MapKind.OWN
    pins: tuple[Pin, ...] = ()
    section: Line | None = None
    watched: tuple[Path, ...] = ()
    feeds: tuple[Subscription, ...] = ()
    files: dict[str, tuple[Path, ...]] = field(default_factory=dict)
    dismissed: tuple[str, ...] = ()
    overlays: tuple[Path, ...] = ()
    hidden_overlays: tuple[Path, ...] = ()

    def __post_init__(self) -> None:
        if self.panes not in PANE_COUNTS or not 0 <= self.loop_minutes <= 10**7:
            raise ValueError("it is out of range")
        check_projection(self.camera)


def last_workspace_path() -> Path:
    return config_folder() / f"last{SUFFIX}"


def previous_workspace_path() -> Path:
    """Where the last workspace is put when a start with files of its own takes its place."""
    return config_folder() / f"previous{SUFFIX}"


def is_workspace(path: Path) -> bool:
    return path.suffix.lower() == SUFFIX


def save_workspace(workspace: Workspace, path: Path) -> None:
    write_document(path, _KIND, _VERSION, content_of(workspace))


def content_of(workspace: Workspace) -> dict[str, Any]:
    stored = for_storage(workspace)
    values = {each.name: getattr(stored, each.name) for each in fields(_Stored)}
    values |= {"files": dict(workspace.files), "overlays": tuple(workspace.overlays)}
    if workspace.watched:
        values |= dict.fromkeys(("cursor", "loop_start", "loop_end"))  # a desk comes back live
    content: dict[str, Any] = to_json(values)
    for choice in (layer["choice"] for layer in content["layers"]):
        arguments = choice.pop("arguments")
        choice |= {key: arguments[parameter] for key, parameter in all_parameters().items()}
    return content


def load_workspace(path: Path) -> tuple[Workspace, list[str]]:
    """The workspace, with no data read yet, and a message for each part that was damaged."""
    document = read_document(path, _KIND, _VERSION)
    problems = list(_gather_arguments(document.get("layers")))
    stored = salvage(_Stored, document, problems)
    values = {each.name: getattr(stored, each.name) for each in fields(_Stored)}
    home = path.absolute().parent
    values |= {
        "files": {key: tuple(home / p for p in paths) for key, paths in stored.files.items()},
        "watched": tuple(home / folder for folder in stored.watched),
        "overlays": dict.fromkeys(home / overlay for overlay in stored.overlays),
        "hidden_overlays": tuple(home / overlay for overlay in stored.hidden_overlays),
        "layers": _with_distinct_ids(stored.layers),
        "pins": _with_distinct_ids(stored.pins),
    }
    workspace = from_storage(_mended(Workspace(**values)))
    return workspace, [f"{path}: {problem}" for problem in sorted(problems)]


def _gather_arguments(layers: object) -> Iterator[str]:
    """A stored choice holds each parameter under its own key. Yields what was wrong with any."""
    for number, layer in enumerate(layers if isinstance(layers, list) else (), 1):
        if not (isinstance(layer, dict) and isinstance(choice := layer.get("choice"), dict)):
            continue
        choice["arguments"] = DEFAULTS
        for key, parameter in all_parameters().items():
            try:
                value = choice.pop(key, parameter.default)
                choice["arguments"] = choice["arguments"].but({parameter: value})
            except ValueError as error:
                yield f"in entry {number} of layers, {key} was reset to its default ({error})"


def _mended(workspace: Workspace) -> Workspace:
    """What was left out may be what others referred to: the selected layer, or a pane."""
    panes = (None, *range(workspace.panes))
    layers = tuple(x if x.pane in panes else replace(x, pane=None) for x in workspace.layers)
    if layers and workspace.selected_layer is None:
        workspace = workspace.but(selected=layers[-1].id)
    return workspace.but(layers=layers)


def _with_distinct_ids(records: tuple[Any, ...]) -> tuple[Any, ...]:
    """Someone who copies an entry in an editor copies its id too."""
    if len({record.id for record in records}) == len(records):
        return records
    return tuple(replace(record, id=number) for number, record in enumerate(records, 1))
