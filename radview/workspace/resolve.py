"""From a layer and a time to a drawing. Decodes nothing."""

from dataclasses import replace
from datetime import timedelta

from radview.errors import ChoiceError
from radview.i18n import tr
from radview.model.field import Field, GridField, VolumeField
from radview.model.memo import MEMO
from radview.model.quantity import Kind
from radview.products.rain import ZR, as_rain_rate
from radview.render.drawing import Drawing
from radview.render.grid_surface import GridSurface
from radview.render.wording import say_duration
from radview.workspace.layer import PRODUCT_TITLES, Layer, Product, products_of
from radview.workspace.series import Frame, Track
from radview.workspace.state import Workspace
from radview.workspace.timeline import Timeline
from radview.workspace.volume_drawing import with_volumes


def drawings_of(workspace: Workspace, timeline: Timeline, pane: int = 0) -> tuple[Drawing, ...]:
    return tuple(drawing_of(workspace, layer, timeline) for layer in workspace.layers_in(pane))


def drawing_of(workspace: Workspace, layer: Layer, timeline: Timeline) -> Drawing:
    """Never raises: a layer that cannot be drawn is blank, with a note that says why."""
    tracks, choice = workspace.tracks_of(layer), layer.choice
    blank = Drawing(
        layer.id,
        " + ".join(track.frames[-1].dataset.product for track in tracks) or layer.name,
        say_field(tracks[0].field) if tracks else "",
        layer.style,
        zr=ZR(choice.zr_a, choice.zr_b),
    )
    if not tracks:
        return replace(blank, notes=(tr("no files are open"),))
    try:
        if choice.product not in products_of(tracks[0].field):
            product = tr(PRODUCT_TITLES[choice.product])
            raise ChoiceError(
                tr("{product} cannot be made from this field").format(product=product)
            )
        if choice.product == Product.TOTAL:
            return _total(blank, layer, tracks, timeline)
        frames = _frames(layer, tracks, timeline)
        blank = _with_frames(blank, frames, len(layer.sources), timeline, tracks[0])
        return _with_surface(blank, workspace, layer, frames)
    except ChoiceError as error:
        return replace(blank, notes=(str(error),))


def say_field(field: Field) -> str:
    """Such as "temperature 850 hPa", or "rainfall (6 h)"."""
    words = [tr(field.quantity.title), field.level, field.member]
    if field.period and (field.quantity.kind == Kind.RAINFALL or getattr(field, "is_model", False)):
        words.append(f"({say_duration(field.period)})")
    return " ".join(filter(None, words))


def _frames(layer: Layer, tracks: list[Track], timeline: Timeline) -> list[Frame]:
    time = timeline.cursor or tracks[0].opening_time
    found = [track.frame_for(time) if layer.held else track.at(time) for track in tracks]
    if not any(found):
        raise ChoiceError(tr("no frame at this time"))
    return [frame for frame in found if frame]


def _with_frames(
    drawing: Drawing, frames: list[Frame], wanted: int, timeline: Timeline, track: Track
) -> Drawing:
    notes = [w for frame in frames if frame.dataset.incomplete for w in frame.dataset.warnings]
    if len(frames) < wanted:
        notes.append(tr("only {count} of {total} radars").format(count=len(frames), total=wanted))
    if timeline.cursor and wanted == 1 and track.at(timeline.cursor) is None:
        notes.append(tr("held: not the timeline's time"))
    return replace(
        drawing,
        product=" + ".join(frame.dataset.product for frame in frames),
        subject=say_field(frames[0].field),
        # A mosaic is only as new as its oldest part.
        time=min(frame.time for frame in frames),
        notes=tuple(notes),
        datasets=tuple(frame.dataset for frame in frames),
        fields=tuple(frame.field for frame in frames),
        name=frames[0].field.name,
    )


def _with_surface(
    drawing: Drawing, workspace: Workspace, layer: Layer, frames: list[Frame]
) -> Drawing:
    if problem := next((frame.field.problem for frame in frames if frame.field.problem), ""):
        raise ChoiceError(problem)
    fields = [_without_clutter(frame.field, workspace, layer) for frame in frames]
    drawing = replace(drawing, fields=tuple(fields))
    if layer.choice.clutter_scan and layer.choice.clutter_scan not in workspace.clear_skies:
        drawing = replace(drawing, notes=(*drawing.notes, tr("the clutter map is not loaded")))
    if layer.choice.product == Product.RATE:
        fields = [as_rain_rate(field, drawing.zr) for field in fields]
        subject = f"{say_field(fields[0])} (Z = {drawing.zr.a:g} R^{drawing.zr.b:g})"
        drawing = replace(drawing, subject=subject, name=fields[0].name)
    if isinstance(fields[0], GridField):
        return _with_grid(drawing, fields[0], workspace, layer)
    return with_volumes(drawing, [f for f in fields if isinstance(f, VolumeField)], layer.choice)


def _without_clutter(field: Field, workspace: Workspace, layer: Layer) -> Field:
    clear_sky = workspace.clear_skies.get(layer.choice.clutter_scan)
    if clear_sky is None or not isinstance(field, VolumeField):
        return field
    from radview.geo.basemap import is_land
    from radview.products.clutter import with_clutter_map

    return with_clutter_map(field, clear_sky, is_land)


def _with_grid(drawing: Drawing, field: GridField, workspace: Workspace, layer: Layer) -> Drawing:
    drawing = replace(drawing, surface=GridSurface(field))
    series = workspace.series_of(layer)
    if field.quantity.kind != Kind.WIND_COMPONENT or series is None:
        return drawing
    from radview.render import barbs

    winds = (t for t in series.tracks.values() if t.field.quantity.kind == Kind.WIND_COMPONENT)
    frames = (track.at(field.time) for track in winds if track.field.level == field.level)
    pair = barbs.partner(field, [frame.field for frame in frames if frame])
    if pair is None or not layer.style.barbs:
        return replace(drawing, wind=pair)
    speed = barbs.speed_field(*pair)
    return replace(
        drawing, surface=GridSurface(speed), wind=pair, subject=say_field(speed), name=speed.name
    )


def _total(drawing: Drawing, layer: Layer, tracks: list[Track], timeline: Timeline) -> Drawing:
    from radview.products.totals import total_field

    if len(tracks) > 1:
        raise ChoiceError(tr("a rain total is made from one radar or composite, not a mosaic"))
    track, minutes = tracks[0], layer.choice.total_minutes
    if minutes:
        end = _frames(layer, tracks, timeline)[0].time
        start = end - timedelta(minutes=minutes)
    else:
        loop = timeline.loop or track.times
        inside = [time for time in track.times if loop[0] <= time <= loop[-1]]
        if not inside:
            raise ChoiceError(tr("no frame at this time"))
        start, end = inside[0] - track.cadence, inside[-1]
    frames = [frame for frame in track.frames if start < frame.time <= end]
    total = MEMO.get(
        track,
        ("total", start, end, drawing.zr),
        lambda: total_field([f.field for f in frames], start, end, track.cadence, drawing.zr),
        keep=64,
    )
    notes = (
        [tr("missing frames: {count}").format(count=len(total.missing))] if total.missing else []
    )
    return replace(
        drawing,
        subject=tr("rain total ({period})").format(period=say_duration(total.end - total.start)),
        surface=GridSurface(total.field),
        time=total.end,
        since=total.start,
        missing=tuple(total.missing),
        notes=tuple(notes),
        datasets=(frames[-1].dataset,),
        fields=(frames[-1].field,),
        name=total.field.name,
    )
