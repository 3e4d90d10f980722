"""A frozen request for one map picture. The window, `render` and the exports all draw from it."""

import math
from dataclasses import dataclass
from datetime import UTC, datetime, tzinfo
from typing import TYPE_CHECKING

from radview.geo.view import View
from radview.i18n import N_, tr
from radview.render.drawing import Drawing
from radview.render.picture import Picture
from radview.render.theme import DARK, Theme
from radview.render.wording import say_duration, say_time

if TYPE_CHECKING:
    from radview.geo.overlay import Overlay

CREDITS = N_("radview · map: Natural Earth, GSHHG, GeoNames")


@dataclass(frozen=True)
class Look:
    """What holds for every layer."""

    theme: Theme = DARK
    zone: tzinfo | None = UTC  # None for this computer's
    language: str = "en"
    unit: float = 1.0  # device pixels per logical pixel
    graticule: bool = True
    cities: bool = True
    credits: bool = False


@dataclass(frozen=True)
class Mark:
    """A pinned place."""

    name: str
    lon: float
    lat: float
    radius: float = 0.0  # metres
    alarmed: bool = False


@dataclass(frozen=True)
class Scene:
    view: View
    drawings: tuple[Drawing, ...]  # the bottom one first
    look: Look = Look()
    overlays: "tuple[Overlay, ...]" = ()
    marks: tuple[Mark, ...] = ()


def say_when(drawing: Drawing, zone: tzinfo | None) -> str:
    """A layer's time as its title gives it, with the period of a total or a forecast's lead."""
    if drawing.time is None:
        return ""
    words = say_time(drawing.time, zone)
    if drawing.since:
        return f"{_say_start(drawing.since, drawing.time, zone)} – {words}"
    issued = drawing.fields[0].issued if drawing.fields else None
    if issued and drawing.time > issued:
        lead = tr("forecast +{lead}").format(lead=say_duration(drawing.time - issued))
        return f"{words} ({lead})"
    return words


def _say_start(start: datetime, end: datetime, zone: tzinfo | None) -> str:
    local = start.astimezone(zone)
    same_year = local.year == end.astimezone(zone).year
    return local.strftime("%m-%d %H:%M" if same_year else "%Y-%m-%d %H:%M")


def contour_note(picture: Picture) -> str:
    """What the title adds for lines that have no legend."""
    notes = []
    if picture.interval and picture.colouring:
        step = f"{picture.interval:g} {picture.colouring.quantity.units}".strip()
        notes.append(tr("every {step}").format(step=step))
    if picture.barbs is not None:
        notes.append(tr("barbs in knots"))
    return f"({', '.join(notes)})" if notes else ""


def scale_bar(view: View, longest: float) -> tuple[float, str]:
    """The length in pixels and the words of a round distance, true at the centre of the view."""
    per_pixel = view.ground_scale()
    decade = 10 ** math.floor(math.log10(longest * per_pixel))
    metres = max(
        step * decade for step in (1, 2, 5) if step * decade <= longest * per_pixel * 1.001
    )
    return metres / per_pixel, f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
