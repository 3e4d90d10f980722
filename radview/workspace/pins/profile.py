"""What a volume holds above a pin, sweep by sweep."""

from datetime import datetime

from radview.frozen import frozen
from radview.geo import beam
from radview.model.cells import State, without_dust
from radview.model.field import VolumeField
from radview.model.memo import MEMO
from radview.model.quantity import Quantity
from radview.products.ppi import Ppi
from radview.products.stack import stacked_sweeps
from radview.products.sweeps import site_of
from radview.render.colour.colouring import grouping_of
from radview.render.style import Style
from radview.render.wording import say_field, say_value
from radview.workspace.pins.history import Sample
from radview.workspace.pins.pin import Pin
from radview.workspace.resolve.drawings import drawing_of
from radview.workspace.state.layer import Layer
from radview.workspace.state.timeline import Timeline
from radview.workspace.state.workspace import Workspace


@frozen
class ProfilePoint:
    elevation: float  # degrees
    height: float  # of the beam's axis, in metres above sea level
    state: State
    value: float  # in native units, as cells hold it; NaN unless the state is VALUE


@frozen(kw_only=True)
class BeamSample(Sample):
    elevation: float  # degrees
    height: float  # of the beam's axis, in metres above sea level


@frozen
class Profile:
    pin: Pin
    title: str
    quantity: Quantity
    time: datetime
    levels: tuple[BeamSample, ...]  # rising
    simulated: bool


def profile_of(workspace: Workspace, layer: Layer, timeline: Timeline, pin: Pin) -> Profile | None:
    """At the cursor, from the nearest radar of a mosaic. None without PPI sweeps. Decodes."""
    drawing = drawing_of(workspace, layer, timeline)
    volumes = [
        (field, dataset)
        for field, dataset in zip(drawing.fields, drawing.datasets, strict=True)
        if isinstance(field, VolumeField) and not field.problem and stacked_sweeps(field)
    ]
    if not volumes:
        return None
    field, dataset = min(volumes, key=lambda pair: _distance(pair[0], pin))
    key = "profile", pin.lon, pin.lat
    points = MEMO.get(field, key, lambda: vertical_profile(field, pin.lon, pin.lat), keep=8)
    levels = tuple(_level(point, field.quantity, layer.style) for point in points)
    title = f"{dataset.product} {say_field(field)}"
    return Profile(pin, title, field.quantity, field.time, levels, dataset.simulated)


def vertical_profile(field: VolumeField, lon: float, lat: float) -> list[ProfilePoint]:
    """A point for each elevation, rising. Nothing is interpolated."""
    site = site_of(field)
    azimuth, ground = beam.to_polar(site.lon, site.lat, lon, lat)
    points = []
    for sweep in stacked_sweeps(field):
        cell = Ppi(field, sweep).at(azimuth, ground)
        height = float(beam.over_ground(ground, sweep.fixed_angle, site.height)[1])
        state, value = State(cell.states().item()), cell.values().item()
        points.append(ProfilePoint(sweep.fixed_angle, height, state, value))
    return points


def _distance(field: VolumeField, pin: Pin) -> float:
    site = site_of(field)
    return float(beam.to_polar(site.lon, site.lat, pin.lon, pin.lat)[1])


def _level(point: ProfilePoint, quantity: Quantity, style: Style) -> BeamSample:
    shown = without_dust(quantity.to_display(point.value))
    return BeamSample(
        elevation=point.elevation,
        height=point.height,
        state=point.state.key,
        label=say_value(quantity, point.state, point.value, grouping_of(quantity, style)),
        value=shown if point.state == State.VALUE else None,
        units=quantity.units,
    )
