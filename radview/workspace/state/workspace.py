"""Everything the user has open, as one value. Worker threads can hold it without locks."""

from collections.abc import Mapping
from dataclasses import field, replace
from datetime import datetime
from pathlib import Path
from typing import TYPE_CHECKING, Any

from radview.errors import ChoiceError
from radview.feeds.subscription import Subscription
from radview.frozen import frozen
from radview.model.dataset import Setting
from radview.model.field import VolumeField
from radview.model.field_series import FieldSeries
from radview.products.product import Product
from radview.products.table import PRODUCTS
from radview.workspace.files.series import Series
from radview.workspace.pins.pin import Pin
from radview.workspace.state.camera import Camera, MapKind
from radview.workspace.state.layer import Layer

if TYPE_CHECKING:
    from radview.geo.overlay import Overlay

PANE_COUNTS = (1, 2, 4)


@frozen
class Line:
    """A cross-section's or a ruler's ends."""

    start_lon: float
    start_lat: float
    end_lon: float
    end_lat: float

    def __post_init__(self) -> None:
        if not (abs(self.start_lat) <= 90 and abs(self.end_lat) <= 90):
            raise ValueError("a latitude is out of range")

    @property
    def start(self) -> tuple[float, float]:
        return self.start_lon, self.start_lat

    @property
    def end(self) -> tuple[float, float]:
        return self.end_lon, self.end_lat


@frozen(eq=False)
class Workspace:
    series: Mapping[str, Series] = field(default_factory=dict)
    layers: tuple[Layer, ...] = ()  # the bottom one first
    selected: int | None = None  # a layer's id
    cursor: datetime | None = None  # None follows the newest frame
    loop_minutes: int = 0  # 0 for the whole episode
    loop_start: datetime | None = None  # with `loop_end`, ends that the user chose
    loop_end: datetime | None = None
    panes: int = 1
    camera: Camera = Camera()
    map_kind: MapKind = MapKind.OWN
    pins: tuple[Pin, ...] = ()
    section: Line | None = None
    watched: tuple[Path, ...] = ()
    feeds: tuple[Subscription, ...] = ()
    # The files that were opened by hand, by series. Missing ones stay, to be saved again.
    files: Mapping[str, tuple[Path, ...]] = field(default_factory=dict)
    # Series whose layer was removed, and which a watched folder must not bring back.
    dismissed: tuple[str, ...] = ()
    overlays: "Mapping[Path, Overlay | None]" = field(default_factory=dict)  # None until read
    hidden_overlays: tuple[Path, ...] = ()
    clear_skies: Mapping[str, VolumeField] = field(default_factory=dict)  # by `Choice.clutter_scan`
    is_demo: bool = False  # its files vanish at exit, so it never becomes the last workspace

    @property
    def selected_layer(self) -> Layer | None:
        return next((layer for layer in self.layers if layer.id == self.selected), None)

    @property
    def selected_is_volume(self) -> bool:
        series = self.series_of(layer) if (layer := self.selected_layer) else None
        return series is not None and series.is_volume

    @property
    def selected_settings(self) -> tuple[Setting, ...]:
        """What the user may supply for the selected layer's files."""
        series = self.series_of(layer) if (layer := self.selected_layer) else None
        return series.settings if series else ()

    def layers_in(self, pane: int) -> list[Layer]:
        return [layer for layer in self.layers if layer.shows_in(pane)]

    def selected_first(self) -> list[Layer]:
        """The selected layer, then the rest from the top down."""
        top_down = self.layers[::-1]
        return sorted(top_down, key=lambda layer: layer.id != self.selected)

    def field_series_of(self, layer: Layer) -> list[FieldSeries]:
        """One for each source that has the layer's field, less the frames that were removed."""
        sources = (self.series[key] for key in layer.sources if key in self.series)
        whole = (s.by_field.get(layer.choice.field) for s in sources)
        return [kept for each in whole if each and (kept := each.without(layer.removed_frames))]

    def forecast_series(self, layer: Layer) -> FieldSeries:
        """What the layer's forecasts are made from: they follow on the cursor's episode."""
        series = self.field_series_of(layer)[0]
        return series.through_episode(self.cursor) if self.cursor else series

    def forecast_times(self, layer: Layer) -> tuple[datetime, ...]:
        """Those that the layer's product adds after the newest frame of the cursor's episode."""
        forecasts, sources = layer.choice.definition.forecasts, self.field_series_of(layer)
        if not (forecasts and sources and len(layer.sources) == 1):
            return ()
        try:
            return forecasts.times(self.forecast_series(layer), layer.choice.arguments)
        except ChoiceError:  # its drawing says why
            return ()

    def has_frame(self, layer: Layer, time: datetime) -> bool:
        """Observed or forecast."""
        ahead = self.forecast_times(layer)
        is_forecast = bool(ahead) and ahead[0] <= time <= ahead[-1]
        return is_forecast or any(each.at(time) for each in self.field_series_of(layer))

    def products_for(self, layer: Layer) -> list[Product]:
        """Those that can be made from the layer's field."""
        for series in (self.series[key] for key in layer.sources if key in self.series):
            if found := series.by_field.get(layer.choice.field):
                levels = [each.field for each in series.levels_of(found.field)]
                return [product for product in PRODUCTS if product.suits(found.field, levels)]
        return []

    def series_of(self, layer: Layer) -> Series | None:
        return next((self.series[key] for key in layer.sources if key in self.series), None)

    def but(self, **changes: Any) -> "Workspace":
        return replace(self, **changes)

    def belongings(self) -> "Workspace":
        """The user's pins and shapes, which outlast the data that they were shown with."""
        return Workspace().with_belongings_of(self)

    def with_belongings_of(self, other: "Workspace") -> "Workspace":
        return self.but(
            pins=other.pins, overlays=other.overlays, hidden_overlays=other.hidden_overlays
        )

    def with_layer(self, changed: Layer) -> "Workspace":
        """The layer with that id replaced."""
        return self.but(layers=tuple(changed if x.id == changed.id else x for x in self.layers))

    def with_pin(self, changed: Pin) -> "Workspace":
        return self.but(pins=tuple(changed if x.id == changed.id else x for x in self.pins))

    def next_layer_id(self) -> int:
        return max((layer.id for layer in self.layers), default=0) + 1
