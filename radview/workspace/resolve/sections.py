"""Which vertical plane goes with the map: the line that the user drew, or else an RHI."""

from collections.abc import Sequence
from dataclasses import replace

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.i18n import tr
from radview.model.field import GridField, Mode, VolumeField
from radview.products.product import at_heights
from radview.products.table import PLAIN
from radview.render.drawing import Drawing
from radview.render.section import GridSection, LineSection, RhiSection, Section
from radview.render.wording import say_field
from radview.workspace.resolve.drawings import drawing_of, with_levels
from radview.workspace.resolve.surfaces import other_moments, shown_fields
from radview.workspace.state.layer import Layer
from radview.workspace.state.section_line import can_be_cut, cut_layer
from radview.workspace.state.tilts import angles_of
from radview.workspace.state.timeline import Timeline
from radview.workspace.state.workspace import Line, Workspace


@frozen
class SectionDrawing:
    """The drawing lends its title, time, notes and style. Without a section it is blank."""

    drawing: Drawing
    section: Section | None


def section_of(workspace: Workspace, timeline: Timeline) -> SectionDrawing | None:
    """Of the selected layer if it has one there, else of the topmost. Decodes nothing."""
    crossed = cut_layer(workspace)
    shown = [x for x in workspace.selected_first() if x.visible and can_be_cut(workspace, x)]
    for layer in shown:
        field = workspace.field_series_of(layer)[0].field
        if isinstance(field, VolumeField) and angles_of(field)[0] == "azimuth":
            return _rhi(drawing_of(workspace, layer, timeline), layer)
        if workspace.section and crossed in (layer, None):
            drawing = drawing_of(workspace, _as_stored(layer), timeline)
            cut = _along(drawing, workspace, layer, workspace.section)
            return cut if crossed or not cut.section else _beyond_reach(cut)
    return None


def _beyond_reach(cut: SectionDrawing) -> SectionDrawing:
    """Under a radar's name, the empty plane would pass for its view of the place."""
    notes = (tr("no visible radar reaches this line"),)
    drawing = replace(cut.drawing, product="", subject=tr("Cross-section"), notes=notes)
    return replace(cut, drawing=drawing)


def _as_stored(layer: Layer) -> Layer:
    """A section cuts the moment itself, whichever product of it the map shows."""
    product = layer.choice.definition
    if product.derived or not (product.result or product.from_series):
        return layer
    choice = replace(layer.choice, product=PLAIN)
    return replace(layer, choice=choice, style=replace(layer.style, palette="", floor=None))


def _volumes(drawing: Drawing, layer: Layer) -> Sequence[VolumeField]:
    fields = shown_fields(drawing, layer.choice)
    return [field for field in fields if isinstance(field, VolumeField)]


def _rhi(drawing: Drawing, layer: Layer) -> SectionDrawing:
    if drawing.sweep is None or drawing.sweep.mode != Mode.RHI:
        return SectionDrawing(drawing, None)
    others = other_moments(drawing.datasets[0], layer.choice.field)
    return SectionDrawing(drawing, RhiSection(_volumes(drawing, layer)[0], drawing.sweep, others))


def _along(drawing: Drawing, workspace: Workspace, layer: Layer, line: Line) -> SectionDrawing:
    if drawing.surface is None:
        return SectionDrawing(drawing, None)
    moment = say_field(replace(shown_fields(drawing, layer.choice)[0], level=""))
    # It cuts every sweep, so the time and angle of the one on the map say nothing of it.
    drawing = replace(
        drawing,
        subject=tr("{moment}, cross-section").format(moment=moment),
        notes=tuple(note for note in drawing.notes if note != drawing.other_angle),
        sweep=None,
        other_angle="",
    )
    try:
        if isinstance(drawing.fields[0], VolumeField):
            return SectionDrawing(drawing, _through_volumes(drawing, layer, line))
        drawing, levels = with_levels(drawing, workspace, layer, at_heights)
        shown = shown_fields(replace(drawing, fields=tuple(levels)), layer.choice)
        grids = tuple(field for field in shown if isinstance(field, GridField))
        return SectionDrawing(drawing, GridSection(grids, line.start, line.end))
    except ChoiceError as error:
        return SectionDrawing(replace(drawing, surface=None, notes=(str(error),)), None)


def _through_volumes(drawing: Drawing, layer: Layer, line: Line) -> LineSection:
    fields = tuple(_volumes(drawing, layer))
    others = tuple(f for each in drawing.datasets for f in other_moments(each, layer.choice.field))
    return LineSection(fields, line.start, line.end, others, layer.choice.mosaic.value)
