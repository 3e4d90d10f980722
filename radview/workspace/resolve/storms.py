"""The storm cells of a layer, under the same numbers wherever they are shown."""

import threading
from bisect import bisect_left, bisect_right
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import field as default
from dataclasses import replace
from datetime import datetime
from weakref import WeakKeyDictionary

from radview.errors import ChoiceError, FileError
from radview.frozen import frozen
from radview.i18n import tr
from radview.model.dataset import Dataset
from radview.model.field_series import FieldSeries, Frame
from radview.products.nowcast.frames import holds_rain
from radview.products.storms.tracks import StormTracker, StormTracks
from radview.render.wording import iso_time
from radview.workspace.resolve.drawings import prepared
from radview.workspace.state.layer import Layer
from radview.workspace.state.timeline import Timeline
from radview.workspace.state.workspace import Workspace

# Not in `MEMO`, since numbers cannot be made again. A tracker lasts while any of its files is open.
_TRACKERS: WeakKeyDictionary[Dataset, dict[Hashable, StormTracker]] = WeakKeyDictionary()
_LOCK = threading.Lock()


@frozen
class KnownStorms:
    """What the window has tracked so far. It never keeps a picture waiting for the rest."""

    tracks: Mapping[int, StormTracks] = default(default_factory=dict)  # by the layer's id
    picked: tuple[int, int] | None = None  # the ids of a layer and of its cell


def storm_series(workspace: Workspace, layer: Layer) -> FieldSeries:
    """The layer's field or else its radar's reflectivity. Raises `ChoiceError`."""
    if len(layer.sources) > 1:
        raise ChoiceError(tr("storm cells are tracked in one radar or composite, not a mosaic"))
    found, series = workspace.field_series_of(layer), workspace.series_of(layer)
    if series and series.is_volume:
        found.append(series.by_field[series.default_key()])
    for each in found:
        kept = each.without(layer.removed_frames)
        if kept and any(holds_rain(frame.field) for frame in kept.frames):
            return kept
    raise ChoiceError(tr("storm cells need reflectivity or rain, on a regular grid or in PPIs"))


def allows_storms(workspace: Workspace, layer: Layer) -> bool:
    try:
        return bool(storm_series(workspace, layer))
    except ChoiceError:
        return False


def storm_frames(workspace: Workspace, layer: Layer, timeline: Timeline | None) -> list[Frame]:
    """Those of the loop and on to the cursor or, without a timeline, all. Raises `ChoiceError`."""
    series = storm_series(workspace, layer)
    frames = series.frames
    if timeline and timeline.cursor:
        shown = series.frame_for(timeline.cursor) if layer.held else series.at(timeline.cursor)
        times = [*timeline.loop[:1], *timeline.loop[-1:], shown.time if shown else timeline.cursor]
        start = series.at(min(times))
        first = bisect_left(series.times, start.time if start else min(times))
        frames = frames[first : bisect_right(series.times, max(times))]
    return [frame for frame in frames if holds_rain(frame.field)]


def storms_in(workspace: Workspace, layer: Layer, frames: Sequence[Frame]) -> StormTracks:
    """Through frames from `storm_frames`. Slow for those that are new."""
    if not frames:
        return StormTracks({}, {})
    key = frames[0].field.key, layer.style.cell_dbz, layer.choice.clutter_scan
    with _LOCK:
        held = [_TRACKERS.setdefault(frame.dataset.files[0], {}) for frame in frames]
        known = (each[key] for each in reversed(held) if key in each)
        tracker = next(known, None) or StormTracker(layer.style.cell_dbz)
        for each in held:
            each[key] = tracker
    return tracker.follow([prepared(frame.field, workspace, layer) for frame in frames])


def all_storms(workspace: Workspace, layer: Layer) -> tuple[StormTracks, list[Frame]]:
    """For commands: up to the cursor, and a layer that allows none is a `FileError`."""
    label = workspace.field_series_of(layer)[0].frames[-1].dataset.source.label
    try:
        every, end = storm_frames(workspace, layer, None), workspace.cursor
    except ChoiceError as error:
        raise FileError(label, str(error)) from error
    frames = [frame for frame in every if end is None or frame.time <= end]
    tracks = storms_in(workspace, layer, frames)
    if not tracks.by_time:
        fault = next(iter(tracks.faults.values()), "no frame at this time")
        raise fault if isinstance(fault, FileError) else FileError(label, str(fault))
    return tracks, frames


def storms_of_one(workspace: Workspace, dbz: float) -> tuple[StormTracks, list[Frame]]:
    """`all_storms` of the only product that has any. Two products' numbers would be confused."""
    layers = [layer for layer in workspace.layers if allows_storms(workspace, layer)]
    if len(layers) > 1:
        label = storm_series(workspace, layers[0]).frames[0].dataset.source.label
        names = (layer.name for layer in layers)
        raise FileError(label, f"the input holds several products ({', '.join(names)}); give one")
    layer = (layers or workspace.layers)[0]
    return all_storms(workspace, replace(layer, style=replace(layer.style, cell_dbz=dbz)))


def say_faults(tracks: StormTracks) -> list[str]:
    text = tr("no storm cells at {time}: {cause}")
    return [text.format(time=iso_time(time), cause=why) for time, why in tracks.faults.items()]


def frame_time(workspace: Workspace, layer: Layer, cursor: datetime | None) -> datetime | None:
    """Of the frame whose cells are shown: in a nowcast, the newest. Raises `ChoiceError`."""
    series, ahead = storm_series(workspace, layer), workspace.forecast_times(layer)
    if cursor is None or layer.held or (ahead and ahead[0] <= cursor <= ahead[-1]):
        return series.frame_for(cursor).time
    return frame.time if (frame := series.at(cursor)) else None
