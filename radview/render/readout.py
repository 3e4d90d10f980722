"""What the cursor says. It reads the very cells that were coloured, so the two cannot disagree."""

import math
from collections.abc import Iterable
from datetime import datetime, tzinfo

import numpy as np

from radview.frozen import frozen
from radview.i18n import tr
from radview.model.cells import Cells, State
from radview.model.quantity import Kind
from radview.render.colour.colouring import Colouring, grouping_of
from radview.render.drawing import Drawing
from radview.render.picture import Picture
from radview.render.surfaces.surface import Detail
from radview.render.wording import say_number, say_sweep_time, say_value

KNOTS_PER_METRE_PER_SECOND = 3600 / 1852
_SPEEDS = (Kind.VELOCITY, Kind.SPECTRUM_WIDTH, Kind.WIND_SPEED, Kind.WIND_COMPONENT)


@frozen
class PixelReading:
    title: str
    text: str
    extras: tuple[str, ...] = ()
    state: State | None = None  # None for a blank layer
    value: float | None = None  # in display units
    colour: tuple[int, ...] = (0, 0, 0, 0)  # RGBA, before the layer's opacity


def read_pixel(picture: Picture, column: int, row: int, knots: bool = False) -> PixelReading:
    """Instant, so fit for the GUI thread."""
    if picture.sampled is None or picture.colouring is None:
        return PixelReading(picture.drawing.title, "—")
    return read_cell(picture.drawing, picture.colouring, picture.sampled.cells, column, row, knots)


def read_cell(
    drawing: Drawing, colouring: Colouring, cells: Cells, column: int, row: int, knots: bool
) -> PixelReading:
    quantity, code = colouring.quantity, cells.codes[row, column]
    state, native = State(cells.coding.states[code]), float(cells.coding.values[code])
    text = say_value(quantity, state, native, grouping_of(quantity, drawing.style))
    colour = tuple(map(int, colouring.table(cells.coding)[code]))
    colour = colour if drawing.style.shading else (0, 0, 0, 0)
    extras = [drawing.other_angle] if drawing.other_angle else []
    if state != State.VALUE:
        return PixelReading(drawing.title, text, tuple(extras), state, None, colour)
    value = quantity.to_display(native)
    is_band = native in quantity.bands
    if knots and quantity.kind in _SPEEDS and quantity.units == "m/s" and not is_band:
        text = say_speed(value, knots)
    if quantity.kind == Kind.REFLECTIVITY:
        extras.append(f"{'≳' if is_band else '≈'} {_say_rate(float(drawing.zr.rate(value)))} mm/h")
    if drawing.style.shading and not colour[3]:
        extras.append(tr("hidden"))
    return PixelReading(drawing.title, text, tuple(extras), state, value, colour)


def say_details(details: Iterable[Detail], zone: tzinfo | None) -> tuple[str, ...]:
    texts = (
        say_sweep_time(each.value, zone) if isinstance(each.value, datetime) else each.text
        for each in details
    )
    return tuple(filter(None, texts))


def say_speed(metres_per_second: float, knots: bool) -> str:
    if knots:
        return f"{say_number(round(metres_per_second * KNOTS_PER_METRE_PER_SECOND, 1), 1)} kt"
    return f"{say_number(round(metres_per_second, 1), 1)} m/s"


def _say_rate(rate: float) -> str:
    """Two figures or so: a Z–R relation is good for no more."""
    if rate < 0.01:
        return "0"
    return f"{rate:.0f}" if rate >= 10 else f"{rate:.2g}"


def say_wind(drawing: Drawing, lon: float, lat: float, knots: bool) -> list[str]:
    if drawing.wind is None:
        return []
    from radview.render.isolines.barbs import wind_at

    east, north = (
        float(part[0]) for part in wind_at(*drawing.wind, np.array([lon]), np.array([lat]))
    )
    return [] if math.isnan(east + north) else [say_wind_vector(east, north, knots)]


def say_wind_vector(east: float, north: float, knots: bool) -> str:
    direction = round(math.degrees(math.atan2(-east, -north))) % 360 or 360
    speed = say_speed(math.hypot(east, north), knots)
    return tr("wind from {direction}° at {speed}").format(direction=direction, speed=speed)
