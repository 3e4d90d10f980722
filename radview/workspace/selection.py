"""The workspace that a command's paths and choices describe."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import datetime

from radview.errors import ChoiceError, FileError
from radview.formats.joining import join_volumes
from radview.frozen import frozen
from radview.model.dataset import Dataset
from radview.model.field import Field
from radview.products.table import PRODUCTS, derived_fields, product_named
from radview.workspace.files.catalogue import Arrival, Catalogue
from radview.workspace.files.series import Series
from radview.workspace.resolve.drawings import drawing_of
from radview.workspace.resolve.through_time import refusal
from radview.workspace.state import add_files, edits, layouts
from radview.workspace.state.layer import Choice, Layer
from radview.workspace.state.timeline import timeline_of
from radview.workspace.state.workspace import Workspace


@frozen
class Selection:
    field: str | None = None  # a name, or a number in file order
    level: str | None = None
    choice: Choice = Choice("")
    mosaic: bool = False
    time: datetime | None = None


def parse_product(text: str) -> Choice:
    """From the command line's spelling, such as `cappi:3` or `etop`. Raises `ValueError`."""
    name, colon, number = text.lower().partition(":")
    with suppress(ValueError):
        product = product_named(name)
        if colon and product.argument:
            return Choice("", name).but(**{product.argument.key: float(number)})
        if not (colon or product.needs_argument):
            return Choice("", name)
    raise ValueError(f"{text!r} is not one of {', '.join(each.spelling for each in PRODUCTS)}")


def select(arrivals: Sequence[Arrival], selection: Selection) -> Workspace:
    """One visible layer for each product that has what is selected."""
    if selection.time and selection.choice.definition.forecasts:
        return select(_up_to(arrivals, selection.time), replace(selection, time=None))
    catalogue = Catalogue()
    catalogue.add(arrivals)
    label = str(arrivals[0].path)
    if selection.field is not None and selection.field.isdecimal():
        workspace = _numbered(arrivals, int(selection.field), label)
    elif selection.field is not None or selection.level is not None:
        workspace = _named(Workspace(catalogue.series), selection, label)
    else:
        workspace = add_files.adopt(Workspace(), catalogue.series, arrivals)
    layers = tuple(_as_selected(layer, selection) for layer in workspace.layers if layer.visible)
    if selection.choice.definition.with_models:  # they are its input, not layers of their own
        radars = (x for x in layers if not workspace.field_series_of(x)[0].is_model)
        layers = tuple(radars) or layers
    if not layers:
        raise FileError(label, "holds no field")
    workspace = workspace.but(layers=layers, cursor=selection.time)
    if selection.time and selection.choice.covers_loop:
        totals = tuple(_total_up_to(workspace, layer, selection.time) for layer in layers)
        workspace = workspace.but(layers=totals)
    if selection.mosaic:
        workspace = _as_mosaic(workspace, label)
    return _at_lead(workspace) if selection.choice.definition.forecasts else workspace


def _up_to(arrivals: Sequence[Arrival], time: datetime) -> list[Arrival]:
    """A forecast that is issued in the past must not see what came after."""
    kept = (replace(x, datasets=tuple(d for d in x.datasets if d.time <= time)) for x in arrivals)
    known = [arrival for arrival in kept if arrival.datasets]
    catalogue = Catalogue()
    catalogue.add(known)
    if not any(each.at(time) for x in catalogue.series.values() for each in x.by_field.values()):
        raise FileError(arrivals[0].path, "no frame at this time")
    return known


def _at_lead(workspace: Workspace) -> Workspace:
    """An observation must not answer for a forecast that cannot be made."""
    for layer in workspace.layers:
        is_offered = layer.choice.definition in workspace.products_for(layer)
        if not (is_offered and workspace.forecast_times(layer)):
            raise refusal(workspace, drawing_of(workspace, layer, timeline_of(workspace)))
    return workspace.but(cursor=timeline_of(workspace).forecasts[-1])


def _as_selected(layer: Layer, selection: Selection) -> Layer:
    """Without barbs, since with them a wind component stands for the whole wind."""
    choice = replace(selection.choice, field=layer.choice.field)
    return replace(layer, choice=choice, style=replace(layer.style, barbs=False))


def _total_up_to(workspace: Workspace, layer: Layer, time: datetime) -> Layer:
    """A total of every frame takes no notice of the cursor, so it is given a period that does."""
    start = drawing_of(workspace, layer, timeline_of(workspace)).since
    if start is None or (period := layer.choice.definition.period) is None:
        return layer
    span = workspace.field_series_of(layer)[0].frame_for(time).time - start
    minutes = min(max(1, round(span.total_seconds() / 60)), period.limits[1])
    return replace(layer, choice=layer.choice.but(**{period.key: minutes}))


def _numbered(arrivals: Sequence[Arrival], number: int, label: str) -> Workspace:
    datasets = join_volumes([dataset for arrival in arrivals for dataset in arrival.datasets])
    pairs = [(dataset, field) for dataset in datasets for field in dataset.fields]
    pairs += [(each, field) for each in datasets for field in derived_fields(each.fields)]
    if number >= len(pairs):
        raise FileError(label, f"has no field {number}; the last is {len(pairs) - 1}")
    series = Series([_at_one_time(*pairs[number])])
    workspace = Workspace({series.key: series})
    return edits.add_layer(workspace, edits.new_layer(workspace, series, pairs[number][1].key))


def _at_one_time(dataset: Dataset, chosen: Field) -> Dataset:
    """Other fields stay, since winds come in pairs and the readout lists other moments."""
    others = tuple(field for field in dataset.fields if field.key != chosen.key)
    return replace(dataset, fields=(chosen, *others), parts=())


def _named(workspace: Workspace, selection: Selection, label: str) -> Workspace:
    for series in workspace.series.values():
        fields = [each.field for each in series.by_field.values()]
        matching = [field for field in fields if _matches(field, selection)]
        exact = [field for field in matching if field.name == selection.field]
        if matching:
            layer = edits.new_layer(workspace, series, (exact or matching)[0].key)
            workspace = edits.add_layer(workspace, layer)
    if not workspace.layers:
        sources = (t for series in workspace.series.values() for t in series.by_field.values())
        names = (
            f"{t.field.name} {t.field.level if selection.level else ''}".strip() for t in sources
        )
        wanted = " at ".join(filter(None, (selection.field or "", selection.level)))
        raise FileError(
            label, f"has no field {wanted}; it has {', '.join(list(dict.fromkeys(names))[:40])}"
        )
    return workspace


def _matches(field: Field, selection: Selection) -> bool:
    if selection.field is not None and field.name.casefold() != selection.field.casefold():
        return False
    words = field.level.casefold().split()
    return selection.level is None or selection.level.casefold().replace(" ", "") in (
        *words,
        "".join(words),
    )


def _as_mosaic(workspace: Workspace, label: str) -> Workspace:
    for layer in workspace.layers:
        if layouts.mosaic_candidates(workspace, layer):
            return layouts.make_mosaic(workspace, layer)
    raise ChoiceError(f"{label}: a mosaic is made of radar volumes, or of single radars' products")
