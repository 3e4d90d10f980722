"""The marks on the map. Each is a function that gives annotations, and a line in `MARKS`."""

from collections.abc import Callable, Collection, Iterable, Iterator
from functools import cached_property

import numpy as np

from radview.errors import one_line
from radview.frozen import frozen
from radview.geo import beam
from radview.geo.view import View
from radview.i18n import tr
from radview.model.dataset import Health
from radview.render.annotations import (
    Annotation,
    Label,
    Pen,
    Place,
    Polygon,
    Polyline,
    Shape,
    Symbol,
)
from radview.render.drawing import Drawing
from radview.render.rings import circle, polar_vertices, rings_for
from radview.render.scene import Look
from radview.render.theme import Theme
from radview.workspace.pins.pin import Trigger
from radview.workspace.resolve.motion_arrows import motion_arrows
from radview.workspace.resolve.storm_marks import storm_cells
from radview.workspace.resolve.storms import KnownStorms
from radview.workspace.state.timeline import Timeline
from radview.workspace.state.workspace import Line, Workspace

_LONGEST_NAME = 60  # characters
_STATIONS_NAMED_BELOW = 450  # metres to a logical pixel


@frozen
class MarkContext:
    """All that a mark may depend on, for one pane at one time."""

    workspace: Workspace
    timeline: Timeline
    view: View
    look: Look
    drawings: tuple[Drawing, ...]
    alarmed: Collection[int]  # the ids of the pins whose alert is on
    storms: KnownStorms | None = None  # without them, the picture waits while they are tracked

    @cached_property
    def metres_per_pixel(self) -> float:
        """On the ground, to a logical pixel at the centre."""
        return self.view.ground_scale() * self.look.unit

    @property
    def drawings_with_markers(self) -> list[Drawing]:
        return [each for each in self.drawings if each.style.markers and each.surface]


def pins(context: MarkContext) -> Iterator[Annotation]:
    """Alarmed pins come first, so that they lie on top and are the surest of a name."""
    theme = context.look.theme
    for pin in sorted(context.workspace.pins, key=lambda each: each.id not in context.alarmed):
        place, radius, alarmed = (pin.lon, pin.lat), pin.radius_km * 1000, pin.id in context.alarmed
        colour = theme.alarm if alarmed else theme.accent
        yield Symbol(place, Shape.DISC, colour, important=True)
        name = _short(pin.name)
        yield Label((place,), name, theme.text, 12, bold=True, beside=True, important=True)
        # Dashes round a circle far larger than the picture would take long, and show nothing.
        reach = 3 * context.metres_per_pixel * max(context.view.size) / context.look.unit
        if pin.trigger != Trigger.NONE and radius < reach:
            yield Polygon(circle(place, radius), Pen(colour, 1.6, dashed=not alarmed, haloed=True))


def section_line(context: MarkContext) -> Iterator[Annotation]:
    if line := context.workspace.section:
        yield from lettered_line(line, context.look.theme, context.metres_per_pixel)


def radars(context: MarkContext) -> Iterator[Annotation]:
    theme, drawings = context.look.theme, context.drawings_with_markers
    distinct = {(r.site, r.rhi_azimuth): r for each in drawings for r in each.radars}.values()
    alone = len({radar.site for radar in distinct}) == 1
    for radar in distinct:
        place = radar.site.lon, radar.site.lat
        yield from rings_for(radar, context.metres_per_pixel, alone, theme)
        yield Symbol(place, Shape.TRIANGLE, theme.text)
        if not alone:
            yield Label((place,), _short(radar.site.name), theme.text, beside=True)


def stations(context: MarkContext) -> Iterator[Annotation]:
    """Of composites. Troubled ones are named first and always, and the others when close."""
    theme, drawings = context.look.theme, context.drawings_with_markers
    colours = {Health.WORKING: theme.good, Health.LATE: theme.warning, Health.SILENT: theme.alarm}
    distinct = {s.name: s for each in drawings for d in each.datasets for s in d.stations}.values()
    for station in sorted(distinct, key=lambda each: each.health == Health.WORKING):
        if station.lon is None or station.lat is None:
            continue
        place, is_well = (station.lon, station.lat), station.health == Health.WORKING
        yield Symbol(place, Shape.TRIANGLE, colours[station.health])
        if not is_well or context.metres_per_pixel < _STATIONS_NAMED_BELOW:
            words = _short(f"{station.name} {tr(station.status)}")
            ink = theme.text if is_well else colours[station.health]
            yield Label((place,), words, ink, beside=True)


# Earlier annotations lie over later ones, and have the better right to the room for labels.
MARKS: tuple[Callable[[MarkContext], Iterable[Annotation]], ...] = (
    pins,
    section_line,
    storm_cells,
    radars,
    stations,
    motion_arrows,
)


def line_with_handles(line: Line, colour: str) -> Iterator[Annotation]:
    azimuth, length = beam.to_polar(*line.start, *line.end)
    geodesic = polar_vertices(line.start, azimuth, np.linspace(0, length, 33))
    yield Polyline(geodesic, Pen(colour, 2, haloed=True))
    for place, radius in ((line.start, 5.5), (line.end, 5.5), (middle_of(line), 3.5)):
        yield Symbol(place, Shape.DISC, colour, radius, important=True)


def lettered_line(line: Line, theme: Theme, metres_per_pixel: float) -> Iterator[Annotation]:
    """A section's line, with A and B beyond its ends."""
    yield from line_with_handles(line, theme.accent)
    length, gap = float(beam.to_polar(*line.start, *line.end)[1]), 20 * metres_per_pixel
    for letter, metres in (("A", -gap), ("B", length + gap)):
        # Farther out too, for where the map's scale is smaller than at its centre.
        places = _along(line, metres), _along(line, metres + np.sign(metres) * gap)
        yield Label(places, letter, theme.text, 13, bold=True, important=True)


def middle_of(line: Line) -> Place:
    return _along(line, float(beam.to_polar(*line.start, *line.end)[1]) / 2)


def _along(line: Line, metres: float) -> Place:
    lon, lat = beam.from_polar(*line.start, beam.to_polar(*line.start, *line.end)[0], metres)
    return float(lon), float(lat)


def _short(name: str) -> str:
    return one_line(name)[:_LONGEST_NAME]
