"""Pins that raise an alert when a new frame meets their condition, once per episode."""

from collections.abc import Iterator
from dataclasses import dataclass
from datetime import UTC, datetime

import numpy as np

from radview.errors import RadviewError
from radview.geo.projection import radar_centred
from radview.geo.view import View
from radview.i18n import tr
from radview.model.cells import Cells, State
from radview.model.quantity import Kind, Quantity
from radview.render.colouring import ranking_of
from radview.render.drawing import Drawing
from radview.render.style import Style
from radview.render.wording import say_value
from radview.workspace.layer import Choice, Layer, Product
from radview.workspace.pin import Pin, Trigger
from radview.workspace.resolve import drawing_of
from radview.workspace.series import Series, Track
from radview.workspace.state import Workspace
from radview.workspace.timeline import CLOCK_SLACK, Timeline

# Pixels across the disc. Pooling keeps every core, and blurs the rim by under 1% of the radius.
_DISC_SIZE = 601
_MAX_CATCH_UP = 12


@dataclass(frozen=True)
class Alert:
    pin: Pin
    time: datetime
    found: str  # such as "52.5 dBZ"
    product: str
    simulated: bool

    def words(self) -> str:
        text = tr("{found} within {radius} km, in {product}").format(
            found=self.found, radius=f"{self.pin.radius_km:g}", product=self.product
        )
        return f"{text} ({tr('SIMULATED')})" if self.simulated else text


class AlertWatch:
    """Decodes frames, so it belongs to one background thread.

    An episode lasts while any product meets the condition in its latest frame that covers the pin.
    """

    def __init__(self) -> None:
        self._judged: dict[tuple[Pin, Layer], tuple[datetime, tuple]] = {}
        self._met: dict[tuple[Pin, Layer], Alert] = {}

    def active(self) -> list[Alert]:
        return list({alert.pin.id: alert for alert in self._met.values()}.values())

    def check(self, workspace: Workspace, now: datetime | None = None) -> list[Alert]:
        """Judge the frames that are new since the last call, and return the episodes they start."""
        pins = [pin for pin in workspace.pins if pin.trigger != Trigger.NONE]
        watches = [(pin, layer) for pin in pins for layer in _layers_for(workspace, pin.trigger)]
        self._judged = {key: seen for key, seen in self._judged.items() if key in watches}
        self._met = {key: alert for key, alert in self._met.items() if key in watches}
        latest = (now or datetime.now(UTC)) + CLOCK_SLACK
        due = [(t, key) for key in watches for t in self._new_times(workspace, key, latest)]
        judged = (self._judge(workspace, *each) for each in sorted(due, key=lambda each: each[0]))
        return [alert for alert in judged if alert]

    def _new_times(self, workspace: Workspace, key: tuple[Pin, Layer], latest: datetime) -> list:
        track = workspace.tracks_of(key[1])[0]
        frames = [frame for frame in track.frames if not frame.is_forecast]
        frames = [frame for frame in frames if frame.time <= latest] or frames
        if not frames:
            return []
        # A volume that gains a sweep, or a resend, is judged again under the same time.
        newest = frames[-1].time, tuple(id(part) for part in frames[-1].dataset.files)
        seen, self._judged[key] = self._judged.get(key), newest
        if seen == newest:
            return []
        newer = [frame.time for frame in frames if seen and frame.time > seen[0]]
        return newer[-_MAX_CATCH_UP:] or [newest[0]]

    def _judge(self, workspace: Workspace, time: datetime, key: tuple[Pin, Layer]) -> Alert | None:
        pin, layer = key
        drawing = drawing_of(workspace, layer, Timeline((), (), time))
        if (found := find_near(drawing, pin)) is None:
            return None  # nothing is known, so an episode neither starts nor ends
        if not found:
            self._met.pop(key, None)
            return None
        is_new = all(alert.pin.id != pin.id for alert in self._met.values())
        self._met[key] = Alert(pin, time, found, drawing.product, drawing.simulated)
        return self._met[key] if is_new else None


def find_near(drawing: Drawing, pin: Pin) -> str | None:
    """The worst within the radius if it meets the condition, "" if not, None if nothing is seen."""
    if (surface := drawing.surface) is None:
        return None
    quantity, scale = surface.quantity, 2000 * pin.radius_km / _DISC_SIZE
    view = View(radar_centred(pin.lon, pin.lat), 0.0, 0.0, scale, _DISC_SIZE, _DISC_SIZE)
    try:
        cells = surface.sample(view, ranking_of(quantity, Style())).cells
    except RadviewError:
        return None
    offsets = np.arange(_DISC_SIZE) - _DISC_SIZE // 2
    near = Cells(
        np.unique(cells.codes[np.hypot(*np.ix_(offsets, offsets)) <= _DISC_SIZE / 2]), cells.coding
    )
    if (near.states() == State.NO_DATA).all():
        return None
    values = near.values()
    if pin.trigger == Trigger.HAIL:
        met = values[np.isin(values, hail_classes(quantity))]
    else:
        met = values[quantity.to_display(values) >= pin.threshold]
    if not met.size:
        return ""
    return say_value(quantity, State.VALUE, float(met.max()))


def hail_classes(quantity: Quantity) -> list[int]:
    categories = quantity.groupings[0].categories if quantity.groupings else ()
    return [value for each in categories if "hail" in each.name.lower() for value in each.values]


def _layers_for(workspace: Workspace, trigger: Trigger) -> Iterator[Layer]:
    """Every open product that can show the condition, whatever its layer is showing now.

    A volume is judged by its lowest sweep for rain, and by the whole column otherwise.
    """
    for series in workspace.series.values():
        is_open = any(series.key in layer.sources for layer in workspace.layers)
        if is_open and (track := _track_for(series, trigger)):
            yield Layer(0, (series.key,), Choice(track.field.key, _product(series, track, trigger)))


def _track_for(series: Series, trigger: Trigger) -> Track | None:
    tracks = [t for t in series.tracks.values() if not t.is_model and not t.field.problem]
    tracks.sort(key=lambda track: track.field.name not in ("RATE", "DBZH"))
    if trigger == Trigger.HAIL:
        return next((track for track in tracks if hail_classes(track.field.quantity)), None)
    kinds = [Kind.RAIN_RATE] * (trigger == Trigger.RAIN_RATE) + [Kind.REFLECTIVITY]
    return next((t for kind in kinds for t in tracks if t.field.quantity.kind == kind), None)


def _product(series: Series, track: Track, trigger: Trigger) -> Product:
    if trigger == Trigger.RAIN_RATE:
        return Product.RATE if track.field.quantity.kind == Kind.REFLECTIVITY else Product.PLAIN
    return Product.CMAX if series.is_volume else Product.PLAIN
