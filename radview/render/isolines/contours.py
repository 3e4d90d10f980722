"""Labelled contours of a model field, with its highs and lows, in a view's pixels."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import product

import numpy as np

from radview.frozen import frozen
from radview.geo.view import View
from radview.model.field import GridField
from radview.model.memo import MEMO
from radview.model.quantity import Kind
from radview.render.isolines import extrema
from radview.render.isolines.contour_tiles import STEPS, ContourTile, trace_tile
from radview.render.isolines.interpolator import interpolator_of, spline_of

MAX_LEVELS = 150  # across the whole field; beyond it the interval is widened

_SAMPLE_PIXELS = 5
_CENTRES_APART = 50  # pixels
_REPEATS_APART = 130  # pixels between labels of one level
_TILES_KEPT = 400
_CONVENTIONAL = {
    Kind.PRESSURE: 4.0,
    Kind.GEOPOTENTIAL: 60.0,
    Kind.TEMPERATURE: 3.0,
    Kind.HUMIDITY: 20.0,
    Kind.WIND_SPEED: 5.0,
    Kind.WIND_COMPONENT: 5.0,
}


@frozen
class ContourLabel:
    x: float
    y: float
    angle: float  # degrees clockwise, from -90 to 90
    text: str
    level: float


@frozen
class Isoline:
    """Every line of one level."""

    level: float
    bold: bool
    points: np.ndarray  # (n, 2), with a row of NaN after each line, as matplotlib takes them

    def broken_under(self, labels: Sequence[tuple[ContourLabel, float]]) -> np.ndarray:
        """The points, with a gap for each of these labels and its width."""
        points = self.points.copy()
        for label, width in labels:
            x, y = (self.points - (label.x, label.y)).T
            cos, sin = math.cos(math.radians(label.angle)), math.sin(math.radians(label.angle))
            under = (np.abs(x * cos + y * sin) < width / 2) & (
                np.abs(y * cos - x * sin) < width / 5
            )
            points[under] = np.nan
        return points


@frozen
class Centre:
    x: float
    y: float
    is_high: bool
    text: str  # its value

    @property
    def letter(self) -> str:
        return "H" if self.is_high else "L"


@frozen
class Contours:
    interval: float  # as drawn: a multiple of the one asked for, if that gave too many levels
    lines: tuple[Isoline, ...]
    labels: tuple[ContourLabel, ...]
    centres: tuple[Centre, ...]  # the most marked first


def default_interval(field: GridField) -> float:
    """In display units: the conventional one, if it suits the range. Decodes the field."""
    low, high = _range(field)
    span, conventional = high - low, _CONVENTIONAL.get(field.quantity.kind)
    if conventional and span <= 50 * conventional:
        return conventional
    return _nice(span / (20 if conventional else 10)) if span > 0 else 1.0


def trace(field: GridField, view: View, interval: float, unit: float = 1.0) -> Contours:
    """`unit` is device pixels per logical pixel. Not for the GUI thread; raises `FileError`."""
    interval = _bearable(field, interval)
    tiles = list(_tiles(field, view, interval, unit))
    labels = _labels(tiles, view, interval, unit)
    return Contours(
        interval,
        _isolines(tiles, view, interval),
        tuple(each for each in labels if _in_sight(view, each)),
        tuple(each for each in _centres(field, view, unit) if _in_sight(view, each)),
    )


def _range(field: GridField) -> tuple[float, float]:
    def measure() -> tuple[float, float]:
        values = interpolator_of(field).values
        low, high = float(np.fmin.reduce(values, None)), float(np.fmax.reduce(values, None))
        return (0.0, 0.0) if math.isnan(low) else (low, high)

    return MEMO.get(field, "contour range", measure)


def _nice(least: float) -> float:
    """The first of 1, 2, 5, 10 and so on that is not less."""
    power = math.floor(math.log10(least))
    return next(nice for n in (1, 2, 5, 10) if (nice := float(f"{n}e{power}")) >= least * 0.999)


def _bearable(field: GridField, interval: float) -> float:
    if not 1e-30 < interval < 1e30:
        return default_interval(field)
    low, high = _range(field)
    # Levels closer than single precision would trace rounding.
    least = max((high - low) / MAX_LEVELS, 1e-5 * max(abs(low), abs(high)))
    return interval * _nice(least / interval) if least > interval else interval


def _tiles(field: GridField, view: View, interval: float, unit: float) -> Iterator[ContourTile]:
    low, high = _range(field)
    if low == high:
        return
    # Half octaves, so that a little zooming reuses the tiles.
    step = 2.0 ** (round(2 * math.log2(_SAMPLE_PIXELS * unit * view.scale)) / 2)
    left, bottom, right, top = (math.floor(edge / step / STEPS) for edge in view.bounds)
    spline = spline_of(field, step)
    for column, row in product(range(left, right + 1), range(bottom, top + 1)):
        where = view.projection, step, column, row, interval
        make = partial(trace_tile, spline, *where)
        yield MEMO.get(field, ("contour tile", *where), make, keep=_TILES_KEPT)


def _isolines(tiles: Sequence[ContourTile], view: View, interval: float) -> tuple[Isoline, ...]:
    parts = defaultdict(list)
    for tile in tiles:
        for multiple, points in tile.lines.items():
            parts[multiple].append(points)
    every = _bold_every(interval)
    return tuple(
        Isoline(
            n * interval, n % every == 0, np.column_stack(view.map_to_pixel(*np.vstack(each).T))
        )
        for n, each in sorted(parts.items())
    )


def _labels(
    tiles: Sequence[ContourTile], view: View, interval: float, unit: float
) -> Iterator[ContourLabel]:
    """Neighbouring tiles may label one line at nearly one place; the first wins."""
    taken: dict[int, list[complex]] = defaultdict(list)
    for multiple, point, angle in (spot for tile in tiles for spot in tile.spots):
        place, level = complex(*view.map_to_pixel(*point)), multiple * interval
        if all(abs(place - other) > _REPEATS_APART * unit for other in taken[multiple]):
            taken[multiple].append(place)
            yield ContourLabel(place.real, place.imag, angle, _spell(level), level)


def _bold_every(interval: float) -> int:
    """So that bold lines fall on round values: 20 hPa for 4, 300 gpm for 60, 20 for 5."""
    return 4 if f"{interval:e}"[:3] in ("5.0", "2.5") else 5


def _centres(field: GridField, view: View, unit: float) -> Iterator[Centre]:
    kind = field.quantity.kind
    follows_terrain = field.name in ("sp", "orog") or (field.name, field.level) == ("z", "surface")
    if kind not in (Kind.PRESSURE, Kind.GEOPOTENTIAL) or follows_terrain:
        return
    found = extrema.find(field, _CENTRES_APART * unit * view.scale, default_interval(field) / 10)
    xs, ys = view.to_pixel([each.lon for each in found], [each.lat for each in found])
    period = (view.projection.period or 0) / view.scale
    copies = math.ceil(view.width / period / 2) if period else 0
    for each, x, y in zip(found, xs.tolist(), ys.tolist(), strict=True):
        if period and abs(each.lat) > 89:
            continue  # a pole is the whole edge of such a map
        for copy in range(-copies, copies + 1):
            yield Centre(x + copy * period, y, each.is_high, _spell(round(each.value)))


def _in_sight(view: View, mark: ContourLabel | Centre) -> bool:
    return 0 <= mark.x < view.width and 0 <= mark.y < view.height


def _spell(value: float) -> str:
    return f"{value:.7g}".replace("-", "−")
