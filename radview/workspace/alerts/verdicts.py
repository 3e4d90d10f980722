"""What one frame says of one rule, and the episodes that such verdicts add up to."""

from collections.abc import Iterable
from dataclasses import replace
from datetime import datetime, timedelta
from functools import cache, reduce
from operator import and_

import numpy as np

from radview.diagnostics import plain_cause
from radview.errors import RadviewError
from radview.frozen import frozen
from radview.geo.projection import radar_centred
from radview.geo.view import View
from radview.i18n import say_duration, tr
from radview.model.cells import Cells, State
from radview.products.nowcast.forecast import MINUTE
from radview.render.colour.colouring import ranking_of
from radview.render.drawing import Drawing
from radview.render.style import Style
from radview.render.wording import say_rough_rate
from radview.workspace.alerts.rules import RULES, Worst
from radview.workspace.pins.pin import Pin
from radview.workspace.resolve.drawings import drawing_of
from radview.workspace.state.layer import Layer
from radview.workspace.state.timeline import Timeline
from radview.workspace.state.workspace import Workspace

# Pixels across the disc. Pooling keeps every core, and blurs the rim by under 1% of the radius.
_DISC_SIZE = 601
# Cover is measured at every this many of the disc's pixels.
_COVER_STEP = 97
# A finding lapses when frames this much newer have not confirmed it, or three steps if longer.
LAPSE = timedelta(minutes=30)
FORECAST_SPAN = timedelta(hours=1)


@frozen
class Finding:
    """Stored in the journal under these names."""

    time: datetime
    words: str  # such as "52.5 dBZ within 20 km, in KMA HSR"
    strength: float = 0.0


@frozen
class Verdict:
    time: datetime
    finding: Finding | None = None
    seen: int = 0  # a bit for each part of the disc that has data, so that products add up by `|`
    problem: str = ""  # why nothing is known
    unreadable: bool = False  # the problem is the file's, and may pass
    partial: bool = False  # cut short, or still arriving: the storm may be in what it lacks
    notes: tuple[str, ...] = ()  # on how it was judged


@frozen
class AlertEpisode:
    start: datetime
    latest: Finding
    worst: Finding
    end: datetime | None = None  # None while it lasts


def share_of(seen: int) -> float:
    return seen.bit_count() / len(range(0, int(_disc().sum()), _COVER_STEP))


def judge(workspace: Workspace, layer: Layer, time: datetime, pin: Pin) -> Verdict:
    """Decodes, and never raises. A clutter map that cannot be used is left out, with a note."""
    try:
        timeline, scan = Timeline((), (), time), layer.choice.clutter_scan
        drawing, notes = drawing_of(workspace, layer, timeline), []
        if scan and (drawing.surface is None or scan not in workspace.clear_skies):
            workspace = workspace.but(clear_skies={})
            drawing = drawing_of(workspace, layer, timeline)
            notes.append(tr("without the clutter map, which cannot be used"))
        elif scan:
            notes.append(tr("with the clutter map"))
        field = workspace.field_series_of(layer)[0].field
        if field.quantity.kind == RULES[pin.trigger].converted:
            notes.append(f"Z = {drawing.zr.a:g} R^{drawing.zr.b:g}")
        is_forecast = RULES[pin.trigger].product.forecasts
        verdict = (
            _look_ahead(workspace, layer, time, pin)
            if is_forecast
            else _look_near(drawing, time, pin)
        )
        return replace(verdict, notes=(*notes, *verdict.notes))
    except Exception as error:  # one frame's fault must not stop the judging of the rest
        cause = str(error) if isinstance(error, RadviewError) else plain_cause(error)
        return Verdict(time, problem=cause, unreadable=True)


def _look_ahead(workspace: Workspace, layer: Layer, time: datetime, pin: Pin) -> Verdict:
    """Of the forecasts from one frame. A part of the disc is seen only if all of them see it."""
    workspace = workspace.but(cursor=None)  # which may be in another episode
    later = tuple(each for each in workspace.field_series_of(layer)[0].times if each > time)
    choice = layer.choice.but(
        product=RULES[pin.trigger].product.name, nowcast_minutes=FORECAST_SPAN // MINUTE
    )
    layer = replace(layer, choice=choice, removed_frames=later)
    times = workspace.forecast_times(layer)
    drawings = [drawing_of(workspace, layer, Timeline((), (), each)) for each in times or [time]]
    if not times:
        return Verdict(time, problem="; ".join(drawings[0].notes))
    steps = [_look_near(each, valid, pin) for each, valid in zip(drawings, times, strict=True)]
    if all(each.problem for each in steps):
        return replace(steps[0], time=time)
    blind = [say_duration(each.time - time) for each in steps if each.problem][:1]
    notes = tuple(tr("no data from {time}").format(time=f"+{lead}") for lead in blind)
    verdict = Verdict(time, seen=reduce(and_, (each.seen for each in steps)), notes=notes)
    if not (findings := [each.finding for each in steps if each.finding]):
        return verdict
    rate = max(each.strength for each in findings)
    words = tr(
        "forecast: from +{lead}, up to about {rate} within {radius} km, in {product}"
    ).format(
        lead=say_duration(findings[0].time - time),
        rate=say_rough_rate(rate),
        radius=f"{pin.radius_km:g}",
        product=drawings[0].product,
    )
    words += f" ({tr('SIMULATED')})" * drawings[0].simulated
    return replace(verdict, finding=Finding(time, words, rate))


def _look_near(drawing: Drawing, time: datetime, pin: Pin) -> Verdict:
    if (surface := drawing.surface) is None:
        return Verdict(time, problem="; ".join(drawing.notes))
    quantity, scale = surface.quantity, 2000 * pin.radius_km / _DISC_SIZE
    view = View(radar_centred(pin.lon, pin.lat), 0.0, 0.0, scale, _DISC_SIZE, _DISC_SIZE)
    cells = surface.sample(view, ranking_of(quantity, Style())).cells
    near = Cells(cells.codes[_disc()], cells.coding)
    states = near.states()
    measured = (states == State.VALUE) | (states == State.NO_ECHO)
    if not measured.any():
        if (states == State.CLUTTER).any():
            return Verdict(time, problem=tr("only ground clutter within the radius"))
        return Verdict(time, problem=tr("no data within the radius"))
    # Gates of clutter are scattered, and a storm shows between and above them.
    cover = (measured | (states == State.CLUTTER))[::_COVER_STEP]
    verdict = Verdict(time, seen=int.from_bytes(np.packbits(cover).tobytes(), "big"))

    def worst_of(values: np.ndarray) -> Worst | None:
        values = values[np.isfinite(values)]
        return RULES[pin.trigger].worst(values, quantity, drawing.zr, pin) if values.size else None

    # Only of a product in levels does the coding list all that it could ever hold.
    if drawing.fields[0].quantity.bands and worst_of(cells.coding.values) is None:
        return Verdict(time, problem=tr("its highest level is below the threshold"))
    if (worst := worst_of(near.values())) is None:
        return verdict
    words = tr("{found} within {radius} km, in {product}").format(
        found=worst[1], radius=f"{pin.radius_km:g}", product=drawing.product
    )
    words += f" ({tr('SIMULATED')})" * drawing.simulated
    return replace(verdict, finding=Finding(time, words, worst[0]))


@cache
def _disc() -> np.ndarray:
    offsets = np.arange(_DISC_SIZE) - _DISC_SIZE // 2
    return np.hypot(*np.ix_(offsets, offsets)) <= _DISC_SIZE / 2


def episodes_of(products: Iterable[tuple[Iterable[Verdict], timedelta]]) -> list[AlertEpisode]:
    """From each product's verdicts and cadence, so the order of arrival does not matter.

    An episode lasts while any product meets the condition in its latest frame that sees the pin.
    """
    known = [
        (verdict, number, max(LAPSE, 3 * cadence))
        for number, (verdicts, cadence) in enumerate(products)
        for verdict in verdicts
        if not verdict.problem
    ]
    episodes: list[AlertEpisode] = []
    lapses: dict[int, datetime] = {}  # of the products that meet it
    for verdict, number, life in sorted(known, key=lambda x: (x[0].time, x[0].finding is None)):
        time, finding = verdict.time, verdict.finding
        # A product that stopped during a storm would else keep its episode open, and mask the next.
        if lapses and (last := max(lapses.values())) < time:
            episodes[-1] = replace(episodes[-1], end=last)
        lapses = {each: until for each, until in lapses.items() if until >= time}
        if finding:
            before = episodes.pop() if lapses else AlertEpisode(time, finding, finding)
            worst = max(before.worst, finding, key=lambda each: each.strength)
            episodes.append(AlertEpisode(before.start, finding, worst))
            lapses[number] = time + life
        elif not verdict.partial and number in lapses:
            del lapses[number]
            episodes[-1] = replace(episodes[-1], end=None if lapses else time)
    return episodes
