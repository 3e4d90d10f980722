"""The words and legends round a picture's edge, ready to be laid out."""

import math
from collections.abc import Sequence

from radview.errors import one_line
from radview.frozen import frozen
from radview.geo.view import View
from radview.i18n import N_, tr
from radview.phrasebook import retell_message
from radview.render.colour.legend import Legend, legends_of
from radview.render.drawing import Drawing
from radview.render.picture import Picture
from radview.render.scene import Look, Scene, say_when

_CREDITS = N_("radview · map: Natural Earth, GSHHG, GeoNames")


@frozen
class Heading:
    """A layer's part of the title."""

    title: str
    when: str
    badge: str = ""
    notes: tuple[str, ...] = ()
    blank: bool = False


@frozen
class Captions:
    headings: tuple[Heading, ...]  # the top layer's first
    legends: tuple[Legend, ...]
    credits: str


def captions_of(scene: Scene, pictures: Sequence[Picture]) -> Captions:
    """They wait for the pictures, since a legend's range and a file's fault show on decoding."""
    look = scene.look
    return Captions(
        tuple(heading_of(each.drawing, look, _addition(each)) for each in reversed(pictures)),
        tuple(legends_of(pictures, brief=look.strip)),
        tr(_CREDITS) if look.credits else "",
    )


def heading_of(drawing: Drawing, look: Look, addition: str = "") -> Heading:
    badges = {
        tr("SIMULATED"): drawing.simulated,
        tr("FORECAST"): drawing.lead and not drawing.model_field,  # it looks like an observation
    }
    return Heading(
        one_line(f"{drawing.title} {addition}"),
        say_when(drawing, look.zone),
        " · ".join(badge for badge, applies in badges.items() if applies),
        tuple(retell_message(one_line(note)) for note in drawing.notes),
        drawing.surface is None,
    )


def _addition(picture: Picture) -> str:
    """What the title adds for lines that have no legend, and what a derived moment rests on."""
    notes = [picture.basis] if picture.basis else []
    if picture.interval and picture.colouring:
        step = f"{picture.interval:g} {picture.colouring.quantity.units}".strip()
        notes.append(tr("every {step}").format(step=step))
    if picture.barbs is not None:
        notes.append(tr("barbs in knots"))
    return f"({', '.join(notes)})" if notes else ""


def scale_bar(view: View, look: Look) -> tuple[float, str]:
    """The length in pixels and the words of a round distance, true at the centre of the view."""
    per_pixel, longest = view.ground_scale(), min(150 * look.caption_unit, view.width / 4)
    decade = 10 ** math.floor(math.log10(longest * per_pixel))
    metres = max(
        step * decade for step in (1, 2, 5) if step * decade <= longest * per_pixel * 1.001
    )
    return metres / per_pixel, f"{metres / 1000:g} km" if metres >= 1000 else f"{metres:g} m"
