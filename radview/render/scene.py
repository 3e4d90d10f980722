"""A frozen request for one map picture. The window, `render` and the exports all draw from it."""

from datetime import UTC, datetime, tzinfo
from typing import TYPE_CHECKING

from radview.errors import one_line
from radview.frozen import frozen
from radview.geo.view import View
from radview.i18n import say_duration, tr
from radview.render.annotations import Annotation
from radview.render.drawing import Drawing
from radview.render.picture import Picture, picture_or_blank
from radview.render.theme import DARK, Theme
from radview.render.wording import say_forecast, say_sweep_time, say_time

if TYPE_CHECKING:
    from radview.geo.overlay import Overlay


@frozen
class Look:
    """What holds for every layer."""

    theme: Theme = DARK
    zone: tzinfo | None = UTC  # None for this computer's
    language: str = "en"
    unit: float = 1.0  # device pixels per logical pixel
    graticule: bool = True
    cities: bool = True
    credits: bool = False
    strip: bool = False  # whether legends go in a strip beneath the map, rather than on it
    emphasis: float = 1.0  # how much larger than the map's own names the captions are

    @property
    def caption_unit(self) -> float:
        return self.unit * self.emphasis


@frozen
class Scene:
    view: View
    drawings: tuple[Drawing, ...]  # the bottom one first
    look: Look = Look()
    overlays: "tuple[Overlay, ...]" = ()
    annotations: tuple[Annotation, ...] = ()  # the top one first

    def pictures(self) -> tuple[Picture, ...]:
        """Slow: it decodes."""
        theme, unit = self.look.theme, self.look.unit
        return tuple(picture_or_blank(each, self.view, theme, unit) for each in self.drawings)


def describe(drawing: Drawing) -> str:
    """One line that says what is shown, for a file's own metadata."""
    mark = " SIMULATED" if drawing.simulated else ""
    return one_line(f"{drawing.title} {say_when(drawing, UTC)}{mark}")


def say_when(drawing: Drawing, zone: tzinfo | None) -> str:
    """A layer's time as its title gives it, with the period of a total or a forecast's lead.

    A sweep may be minutes later than its volume, so its own time follows.
    """
    if drawing.time is None:
        return ""
    words = say_time(drawing.time, zone)
    if drawing.since:
        words = f"{_say_start(drawing.since, drawing.time, zone)} – {words}"
    if drawing.lead:
        return f"{words} ({say_lead(drawing, zone)})"
    if drawing.sweep and len(drawing.datasets) == 1 and drawing.sweep.time != drawing.time:
        return f"{words} ({say_sweep_time(drawing.sweep.time, zone)})"
    return words


def say_lead(drawing: Drawing, zone: tzinfo | None) -> str:
    """Nothing for an observation. A radar's forecast is stale within minutes, so it is dated."""
    if not (drawing.lead and drawing.issued and drawing.time):
        return ""
    if drawing.model_field:
        return tr("forecast +{lead}").format(lead=say_duration(drawing.lead))
    return say_forecast(drawing.time, drawing.issued, zone)


def _say_start(start: datetime, end: datetime, zone: tzinfo | None) -> str:
    local = start.astimezone(zone)
    same_year = local.year == end.astimezone(zone).year
    return local.strftime("%m-%d %H:%M" if same_year else "%Y-%m-%d %H:%M")
