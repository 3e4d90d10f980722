"""Undoing an edit in a workspace that has moved on, since new frames do not wait."""

from collections.abc import Iterator
from dataclasses import fields, replace
from functools import cached_property
from pathlib import Path

from radview.frozen import frozen
from radview.i18n import N_, tr
from radview.workspace.alerts.rules import say_rule
from radview.workspace.pins.pin import Trigger
from radview.workspace.state.layer import Layer
from radview.workspace.state.timeline import is_watched_layer
from radview.workspace.state.workspace import Workspace

# Data, and where the user is looking. All else is the user's work, a field added later included.
_NOT_EDITS = ("series", "clear_skies", "selected", "cursor", "camera")
_EDITED = tuple(each.name for each in fields(Workspace) if each.name not in _NOT_EDITS)
# These take the view along, so undoing them brings it back.
_MOVES_THE_VIEW = {"files", "watched", "overlays", "panes", "map_kind"}
_SUBJECTS = {
    "watched": N_("the watched folders"),
    "feeds": N_("the feeds"),
    "files": N_("the open files"),
    "panes": N_("the panes"),
    "layers": N_("the layers"),
    "pins": N_("the pins"),
    "section": N_("the cross-section"),
    "map_kind": N_("the projection"),
    "overlays": N_("the shapes"),
    "hidden_overlays": N_("the shapes"),
    "loop_minutes": N_("the loop"),
    "loop_start": N_("the loop"),
    "loop_end": N_("the loop"),
}


def edited_fields(before: Workspace, after: Workspace) -> frozenset[str]:
    def differs(name: str) -> bool:
        old, new = getattr(before, name), getattr(after, name)
        return old is not new and (list(old) != list(new) if name == "overlays" else old != new)

    return frozenset(filter(differs, _EDITED))


@frozen
class EditStep:
    """Holds no series, so that what was closed is freed. Undoing reads its files again."""

    before: Workspace
    after: Workspace
    # Closed by the edit, and listed nowhere: they came from a folder that is no longer watched.
    strays: tuple[Path, ...] = ()

    @classmethod
    def of(cls, before: Workspace, after: Workspace) -> "EditStep":
        closed = (before.series.get(key) for key in _sources(before) - _sources(after))
        paths = (file.source.path for each in closed if each for file in each.files)
        listed = opened_paths(before) if before.layers != after.layers else set()
        strays = (p for p in paths if p not in listed and not is_in_watched(before, p))
        return cls(_without_data(before), _without_data(after), tuple(dict.fromkeys(strays)))

    def continued(self, after: Workspace) -> "EditStep":
        return replace(self, after=_without_data(after))

    @cached_property
    def edited(self) -> frozenset[str]:
        return edited_fields(self.before, self.after)

    @property
    def moved_the_view(self) -> bool:
        return bool(self.edited & _MOVES_THE_VIEW)

    @property
    def subject(self) -> str:
        named = (words for name, words in _SUBJECTS.items() if name in self.edited)
        return tr(next(named, N_("the workspace")))

    def undone(self, current: Workspace) -> Workspace:
        """Only what the edit changed goes back. Frames and layers that arrived since stay."""
        before = self.before
        names = {*self.edited, *(("camera", "cursor") if self.moved_the_view else ())}
        names |= {"cursor"} if before.cursor != self.after.cursor else set()
        result = current.but(**{name: getattr(before, name) for name in names})
        if "layers" not in names and "files" not in names:
            return result
        kept = before.layers if "layers" in names else self._of_known_series(current)
        result = result.but(layers=kept, selected=before.selected)
        for layer in self._arrived(current, result):
            taken = any(each.id == layer.id for each in result.layers)
            pane = layer.pane if (layer.pane or 0) < result.panes else None
            layer = replace(layer, id=result.next_layer_id() if taken else layer.id, pane=pane)
            result = result.but(layers=(*result.layers, layer))
        if result.layers and result.selected_layer is None:
            result = result.but(selected=result.layers[-1].id)
        return result

    def _of_known_series(self, current: Workspace) -> tuple[Layer, ...]:
        known = _sources(self.before)
        return tuple(layer for layer in current.layers if known.issuperset(layer.sources))

    def _arrived(self, current: Workspace, result: Workspace) -> Iterator[Layer]:
        """Layers that a watched folder, or files that were still being read, have brought."""
        had, made = _sources(result), _sources(self.after)
        for layer in current.layers:
            key = layer.sources[0]
            if key in had or key in result.dismissed:
                continue
            is_still_open = key in result.files or key not in current.files
            watching = current.but(watched=tuple(set(current.watched) & set(result.watched)))
            if (is_still_open and key not in made) or is_watched_layer(watching, layer):
                yield layer


def what_stops(before: Workspace, after: Workspace) -> list[str]:
    """A sentence for each watch and each alert that is not as it was."""
    labels = {each.folder: each.feed.label for each in before.feeds}
    folders = (labels.get(each, each) for each in before.watched if each not in after.watched)
    said = [tr("{folder} is no longer watched").format(folder=folder) for folder in folders]
    now = {pin.id: pin for pin in after.pins if pin.trigger != Trigger.NONE}
    for pin in (pin for pin in before.pins if pin.trigger != Trigger.NONE):
        if pin.id not in now:
            said.append(tr("The alert at {pin} is off").format(pin=pin.name))
        elif replace(now[pin.id], name=pin.name) != pin:
            text = tr("The alert at {pin} has changed: {rule}")
            said.append(text.format(pin=pin.name, rule=say_rule(now[pin.id])))
    return said


def opened_paths(workspace: Workspace) -> set[Path]:
    return {path for paths in workspace.files.values() for path in paths}


def is_in_watched(workspace: Workspace, path: Path) -> bool:
    return any(map(path.is_relative_to, workspace.watched))


def _sources(workspace: Workspace) -> set[str]:
    return {key for layer in workspace.layers for key in layer.sources}


def _without_data(workspace: Workspace) -> Workspace:
    return workspace.but(series={}, clear_skies={})
