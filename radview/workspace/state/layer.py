"""A layer: which data, which product of it, and how it looks. Stored under these names."""

from dataclasses import replace
from datetime import datetime
from enum import StrEnum
from typing import Any

from radview.frozen import frozen
from radview.model.field import Field, GridField
from radview.model.quantity import Kind
from radview.products.parameters import DEFAULTS, Arguments
from radview.products.product import Product
from radview.products.table import PLAIN, all_parameters, product_named
from radview.render.style import Style


class MosaicRule(StrEnum):
    MAX = "max"
    NEAREST = "nearest"


class InOnePane(StrEnum):
    """What a layer was before the map was split, and is again afterwards."""

    SHOWN = "shown"
    HIDDEN = "hidden"
    ABSENT = "absent"  # it was made to fill a pane


@frozen
class Choice:
    field: str  # a `Field.key`
    product: str = PLAIN  # a name in `PRODUCTS`
    elevation: float | None = None  # the nearest is shown; None for the lowest
    azimuth: float | None = None  # of an RHI
    mosaic: MosaicRule = MosaicRule.MAX
    clutter_scan: str = ""  # the path of a clear-sky scan
    # Of every product, so that coming back to one finds it as it was left.
    arguments: Arguments = DEFAULTS

    def __post_init__(self) -> None:
        product_named(self.product)

    @property
    def definition(self) -> Product:
        return product_named(self.product)

    @property
    def covers_loop(self) -> bool:
        """Whether there is one result for the whole loop, wherever the cursor is."""
        period = self.definition.period
        return period is not None and not self.arguments[period]

    def but(self, **changes: Any) -> "Choice":
        """Takes the keys of parameters too. Raises `ValueError` for a value that one refuses."""
        known = all_parameters()
        values = {known[key]: changes.pop(key) for key in list(changes) if key in known}
        return replace(self, arguments=self.arguments.but(values), **changes)


@frozen
class Layer:
    id: int
    sources: tuple[str, ...]  # series keys; several make a mosaic
    choice: Choice
    style: Style = Style()
    name: str = ""  # the product, for while its files are missing
    visible: bool = True
    pane: int | None = None  # None for every pane
    held: bool = False  # shows its nearest frame however far that is from the cursor
    removed_frames: tuple[datetime, ...] = ()
    in_one_pane: InOnePane | None = None

    def __post_init__(self) -> None:
        if not self.sources:
            raise ValueError("a layer needs a source")

    def shows_in(self, pane: int) -> bool:
        return self.visible and self.pane in (None, pane)


def default_style(field: Field) -> Style:
    """Pressure and height as contours and wind as barbs, so that the radar shows beneath them."""
    if not (isinstance(field, GridField) and field.is_model):
        return Style()
    if field.quantity.kind in (Kind.PRESSURE, Kind.GEOPOTENTIAL):
        return Style(shading=False, contours=True)
    return Style(opacity=0.8, barbs=field.quantity.kind == Kind.WIND_COMPONENT)
