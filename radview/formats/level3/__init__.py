"""NEXRAD Level III products, and the CINRAD PUP products that share their layout."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from radview.errors import FileError
from radview.formats.kit import volumes
from radview.formats.kit.blob import Blob
from radview.formats.kit.china import in_cma_colours
from radview.formats.kit.format import Format, Settings, Summary, reporting
from radview.formats.level3 import ground, packets
from radview.formats.level3.message import (
    HEADERS_SIZE,
    THRESHOLDS,
    Description,
    ProductMessage,
    is_product,
)
from radview.formats.level3.packets import Packet, damage
from radview.formats.level3.products import PRODUCT_TYPES, SKIPPED, Encoding, ProductType
from radview.formats.level3.thresholds import LevelScale, level_scale
from radview.frozen import frozen
from radview.geo.projection import Projection, radar_centred
from radview.model.cells import Cells, State
from radview.model.dataset import Dataset
from radview.model.field import GridField, Mode, Sweep
from radview.model.grid import Grid
from radview.model.header import Node
from radview.model.quantity import Kind, Quantity

NEXRAD, PUP = "NEXRAD Level III", "CINRAD PUP"

_NWS_PALETTES = {
    Kind.REFLECTIVITY: "nws_reflectivity",
    Kind.VELOCITY: "nws_velocity",
    Kind.SPECTRUM_WIDTH: "nws_spectrum_width",
}
_PUP_PALETTES = {Kind.VELOCITY: "pup_velocity", Kind.HEIGHT: "pup_echo_top"}
_CLEAR_AIR_START = -20  # dBZ: only the clear-air scale has a level below this


@frozen
class _ProductMap:
    message: ProductMessage
    kind: ProductType
    packet: Packet
    scale: LevelScale

    @property
    def spacing(self) -> float:
        return self.packet.spacing or self.kind.spacing

    @property
    def start(self) -> float:
        """The range of the near edge of the first bin, in metres."""
        return self.packet.first_bin * self.spacing

    @property
    def reach(self) -> float:
        bins = self.packet.bins / 2 if self.packet.is_raster else self.packet.bins
        return self.start + bins * self.spacing

    def cells(self) -> Cells:
        with reporting(self.message, NEXRAD):
            return self.packet.cells(self.message.data(), self.scale.coding)

    def warnings(self) -> list[str]:
        packet, found = self.packet, []
        if len(packet.lines) < packet.declared:
            lines = f"{len(packet.lines)} of {packet.declared} "
            lines += "rows" if packet.is_raster else "radials"
            found.append(f"the file is cut short; it has only {lines}")
        share = self.reach / (self.kind.reach * 1000)
        if share > 1.05 or (packet.is_raster and share < 0.95):
            found.append(
                f"its size is unusual for this product; cells are taken to be {self.spacing:g} m"
            )
        return found


def _peek(head: bytes, blob: Blob, settings: Settings) -> Summary:
    description = _checked(ProductMessage(blob, head))
    return Summary(description.product, description.time)


def _checked(message: ProductMessage) -> Description:
    description = message.description()
    if message.code in SKIPPED or (
        message.code not in PRODUCT_TYPES and description.words.get("product") == message.code
    ):
        name = f" ({SKIPPED[message.code]})" if message.code in SKIPPED else ""
        family = PUP if description.is_pup else NEXRAD
        cause = f"is {family} product {message.code}{name}, which radview does not read"
        raise FileError(message.label, cause)
    if len(message.headers) < HEADERS_SIZE:
        raise damage(message, "is cut short in its header", message.start + len(message.headers))
    if (description.words["divider"], description.words["product"]) != (-1, message.code):
        raise damage(message, "has a Level III heading, but no product after it", message.start)
    if not description.radar.is_placed:
        raise damage(message, "gives no possible position for its radar", message.start + 20)
    if description.words["volume_day"] < 2 or description.words["volume_second"] > 86400:
        raise damage(message, "has no start time, or an impossible one", message.start + 40)
    return description


def _read(blob: Blob, settings: Settings) -> Dataset:
    message = ProductMessage(blob, blob.head())
    description = _checked(message)
    offset = 2 * description.words["symbology"]
    picture = _picture(message, message.start + offset) if offset else None

    def header() -> list[Node]:
        inner = packets.nodes(message, message.start + offset, picture.packet) if picture else []
        return message.nodes() + inner

    family = PUP if description.is_pup else NEXRAD
    common = {
        "format": family,
        "time": description.time,
        "header": header,
        "warnings": tuple(picture.warnings() if picture else ["the product holds no picture"]),
        "incomplete": bool(picture and len(picture.packet.lines) < picture.packet.declared),
    }
    # Two products of one moment differ in bins or levels, so each number is a series of its own.
    series = f"{family}|{description.radar.key}|{message.code}"
    if PRODUCT_TYPES[message.code].is_tilt:
        if picture is None or picture.packet.is_raster:
            raise damage(message, "holds no radials", message.start + offset)
        dataset = _as_volume(picture, description, settings, common)
        return replace(dataset, product=description.product, series=series)
    return _as_grid(message, picture, description, series, common)


def _picture(message: ProductMessage, symbology: int) -> _ProductMap | None:
    if (packet := packets.find_packet(message, symbology)) is None:
        return None
    kind = PRODUCT_TYPES[message.code]
    scale = level_scale(kind, message.headers[THRESHOLDS], packet.levels)
    if np.unique(scale.coding.values[scale.coding.states == State.VALUE]).size < 2:
        cause = "has thresholds that give its levels no values"
        raise damage(message, cause, message.start + THRESHOLDS.start)
    return _ProductMap(message, kind, packet, scale)


def _quantity(picture: _ProductMap, is_pup: bool) -> Quantity:
    quantity, bands = picture.kind.quantity, picture.scale.bands
    palette = _NWS_PALETTES.get(quantity.kind, "")
    if is_pup:
        palette = _PUP_PALETTES.get(quantity.kind) or in_cma_colours(quantity).palette
    if picture.kind.encoding is Encoding.LEVELS:
        if palette == "nws_velocity":
            palette = "nws_velocity_levels"
        elif quantity.kind is Kind.REFLECTIVITY and min(bands) < _CLEAR_AIR_START:
            palette = "nws_clear_air"
    return replace(quantity, bands=bands, palette=palette)


def _as_volume(
    picture: _ProductMap, description: Description, settings: Settings, common: dict[str, Any]
) -> Dataset:
    starts, widths = picture.packet.lines[:, 2:].T
    elevation = description.words["elevation"] / 10
    sweep = Sweep(
        mode=Mode.PPI,
        fixed_angle=elevation,
        time=description.time + description.delay,
        azimuths=(starts + widths / 2) % 360,
        elevations=np.full(starts.size, elevation),
        first_gate=picture.start + picture.spacing / 2,
        gate_length=picture.spacing,
        gates=picture.packet.bins,
        load=picture.cells,
        number=max(description.words["cut"] - 1, 0),
    )
    moment = volumes.Moment(picture.kind.field, sweep, _quantity(picture, description.is_pup))
    return volumes.volume(picture.message, description.radar, [moment], settings, **common)


def _as_grid(
    message: ProductMessage,
    picture: _ProductMap | None,
    description: Description,
    series: str,
    common: dict[str, Any],
) -> Dataset:
    kind, radar = PRODUCT_TYPES[message.code], description.radar
    assert radar.lon is not None and radar.lat is not None
    projection = radar_centred(radar.lon, radar.lat)
    grid, load = _placed(picture, projection) if picture else _empty(kind, projection)
    field = GridField(
        name=kind.field,
        quantity=_quantity(picture, description.is_pup) if picture else kind.quantity,
        time=description.time,
        variant=str(message.code) if "bottom" in description.words else "",  # of a layer
        period=description.period,
        grid=grid,
        load=load,
    )
    return Dataset(
        product=description.product, series=series, fields=(field,), source=message, **common
    )


def _placed(picture: _ProductMap, projection: Projection) -> tuple[Grid, Callable[[], Cells]]:
    packet, spacing = picture.packet, picture.spacing
    if packet.is_raster:
        grid = ground.square(projection, packet.bins, spacing)
        return grid, lambda: ground.within_reach(picture.cells(), grid, picture.kind.reach * 1000)
    angles = packet.lines[:, 2:]
    return ground.radials(projection, angles, picture.start, spacing, packet.bins), picture.cells


def _empty(kind: ProductType, projection: Projection) -> tuple[Grid, Callable[[], Cells]]:
    """A rain product may hold only a line of text. It keeps its place in the loop."""
    angles, bins = np.c_[np.arange(360.0), np.ones(360)], round(kind.reach * 1000 / kind.spacing)
    grid = ground.radials(projection, angles, 0, kind.spacing, bins)
    return grid, lambda: Cells.from_floats(np.full((len(angles), bins), np.nan))


FORMAT = Format(NEXRAD, lambda head, blob: is_product(head), _read, _peek)
