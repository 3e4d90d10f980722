"""What a layer holds at a pin, through the loop."""

from bisect import bisect_right
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from itertools import pairwise
from time import monotonic

from radview.errors import RadviewError
from radview.frozen import frozen
from radview.i18n import tr
from radview.model.cells import State
from radview.model.field_series import FieldSeries
from radview.model.quantity import Quantity
from radview.products.nowcast.frames import as_rate, holds_rain
from radview.render.drawing import Drawing
from radview.render.wording import iso_time
from radview.workspace.files.series import Series
from radview.workspace.pins.pin import Pin
from radview.workspace.resolve.drawings import drawing_of, models_for
from radview.workspace.resolve.probing import Reading, probe
from radview.workspace.state.layer import Layer
from radview.workspace.state.timeline import Timeline
from radview.workspace.state.workspace import Workspace

MISSING = "missing"  # the state of a frame that is absent or cannot be read
_REMEMBERED_VIEWS = 4

Place = tuple[float, float]  # latitude and longitude


@frozen(kw_only=True)
class Sample:
    state: str  # a `State.key`, or MISSING
    label: str  # as the readout says it
    value: float | None = None  # in `units`
    units: str = ""


@frozen(kw_only=True)
class TimeSample(Sample):
    time: datetime
    title: str = ""
    notes: tuple[str, ...] = ()
    simulated: bool = False
    issued: datetime | None = None  # of a radar's forecast
    rate: float | None = None  # in mm/h, of rain or reflectivity; 0 for no echo


@frozen
class History:
    pin: Pin
    title: str
    quantity: Quantity | None  # None if no frame can be drawn
    times: tuple[datetime, ...]  # of every frame, read yet or not
    moments: tuple[TimeSample, ...]  # of the frames read so far, in order of time
    cadence: timedelta
    gaps: tuple[tuple[datetime, datetime], ...]  # frames with at least one absent between them

    @property
    def complete(self) -> bool:
        return len(self.moments) == len(self.times)


def inputs_of(workspace: Workspace, layer: Layer) -> tuple[tuple[Series | None, ...], Hashable]:
    """Equal for as long as the layer's numbers are. Cheap enough for every move of the cursor."""
    series = tuple(workspace.series.get(key) for key in layer.sources)
    frames = layer.removed_frames, workspace.forecast_times(layer)
    return series, (_view_of(workspace, layer), frames)


def _view_of(workspace: Workspace, layer: Layer) -> Hashable:
    clear_sky = workspace.clear_skies.get(layer.choice.clutter_scan)
    beside = clear_sky, *models_for(workspace, layer)
    return layer.sources, layer.choice, layer.style.grouping, layer.style.barbs, beside


class HistoryReader:
    """Remembers what each frame held at each pin. It decodes, so it belongs to one worker."""

    def __init__(self) -> None:
        self._views: dict[Hashable, dict[Hashable, dict[Place, TimeSample]]] = {}

    def trace(
        self, workspace: Workspace, layer: Layer, timeline: Timeline, pin: Pin, stint: float = 0.2
    ) -> Iterator[History]:
        """Ever fuller histories, a stint's seconds of work apart. The last is complete."""
        sources = workspace.field_series_of(layer)
        times = _times(sources, layer, timeline.loop)
        ahead = [time for time in workspace.forecast_times(layer) if time in timeline.loop]
        times = [time for time in times if not ahead or time < ahead[0]] + ahead
        drawings = {t: drawing_of(workspace, layer, replace(timeline, cursor=t)) for t in times}
        keys = {time: _identity(time, drawing, sources) for time, drawing in drawings.items()}
        known = self._recall(_view_of(workspace, layer), list(keys.values()))
        history = _outline(pin, layer, sources, drawings)
        here = pin.lat, pin.lon
        # Decoding is the cost, so the other pins are read on the way.
        places = list({here, *((each.lat, each.lon) for each in workspace.pins)})
        found = {time: known[key][here] for time, key in keys.items() if here in known[key]}
        pause = monotonic() + stint
        for time in [time for time in reversed(times) if time not in found]:
            if monotonic() >= pause:
                yield _filled(history, found)
                pause = monotonic() + stint
            try:
                known[keys[time]] = _read(time, drawings[time], places)
                found[time] = known[keys[time]][here]
            except RadviewError as error:  # not remembered: the file may come back
                found[time] = TimeSample(time=time, state=MISSING, label=str(error))
        yield _filled(history, found)

    def _recall(
        self, view: Hashable, keys: list[Hashable]
    ) -> dict[Hashable, dict[Place, TimeSample]]:
        """Frames that have left the loop are forgotten, as are views not seen lately."""
        before = self._views.pop(view, {})
        self._views[view] = {key: before.get(key, {}) for key in keys}
        self._views = dict(list(self._views.items())[-_REMEMBERED_VIEWS:])
        return self._views[view]


def _times(sources: list[FieldSeries], layer: Layer, loop: Sequence[datetime]) -> list[datetime]:
    """The layer's own frames: another layer's times would only repeat them."""
    if not loop:
        return []
    inside = sorted({t for each in sources for t in each.times if loop[0] <= t <= loop[-1]})
    if layer.choice.covers_loop:
        return inside[-1:]
    in_force = (each.at(loop[0]) for each in sources)
    return inside or sorted({frame.time for frame in in_force if frame})


def _identity(time: datetime, drawing: Drawing, sources: list[FieldSeries]) -> Hashable:
    """By files, since series are rebuilt at each arrival. A resend or a new sweep changes it."""
    datasets = drawing.datasets
    if drawing.lead and drawing.issued != drawing.fields[0].issued:
        return drawing.surface  # a nowcast changes with any of its frames
    if drawing.since:
        times = sources[0].times
        summed = sources[0].frames[bisect_right(times, drawing.since) : bisect_right(times, time)]
        datasets = tuple(frame.dataset for frame in summed)
    files = tuple(file for dataset in datasets for file in dataset.files)
    return time, files, drawing.title, drawing.notes


def _outline(
    pin: Pin, layer: Layer, sources: list[FieldSeries], drawings: dict[datetime, Drawing]
) -> History:
    drawn = next((each for each in reversed(drawings.values()) if each.surface), None)
    quantity = drawn.surface.quantity if drawn and drawn.surface else None
    cadence = max((each.cadence for each in sources), default=timedelta(minutes=10))
    gaps = tuple((a, b) for a, b in pairwise(drawings) if b - a > cadence * 1.5)
    gaps = tuple(
        gap for gap in gaps if not (layer.choice.definition.forecasts and drawings[gap[1]].lead)
    )
    title = drawn.title if drawn else layer.name
    return History(pin, title, quantity, tuple(drawings), (), cadence, gaps)


def _filled(history: History, found: dict[datetime, TimeSample]) -> History:
    return replace(history, moments=tuple(found[time] for time in history.times if time in found))


def _read(time: datetime, drawing: Drawing, places: list[Place]) -> dict[Place, TimeSample]:
    notes = drawing.notes
    if drawing.surface is None:
        return dict.fromkeys(places, TimeSample(time=time, state=MISSING, label="; ".join(notes)))
    if drawing.time and drawing.time < time:
        notes = (*notes, tr("includes data of {time}").format(time=iso_time(drawing.time)))
    shared = TimeSample(
        time=time, state="", label="", title=drawing.title, notes=notes, simulated=drawing.simulated
    )
    if drawing.lead and not drawing.model_field:
        shared = replace(shared, issued=drawing.issued)
    return {
        place: replace(
            shared,
            state=r.state,
            label=r.label,
            value=r.value,
            units=r.units,
            rate=_rate(drawing, r),
        )
        for place, r in zip(places, probe(drawing, places), strict=True)
    }


def _rate(drawing: Drawing, reading: Reading) -> float | None:
    field = drawing.fields[0]
    if not holds_rain(field) or reading.units != field.quantity.units:
        return None
    if reading.value is None:
        return 0.0 if reading.state == State.NO_ECHO.key else None
    return float(as_rate(reading.value, field, drawing.zr))
