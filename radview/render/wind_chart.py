"""Wind profiles laid out in pixels: barbs by height through time, and a hodograph."""

import math
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

import numpy as np

from radview.errors import one_line
from radview.frozen import frozen
from radview.i18n import tr
from radview.products.velocity.vad import LAYER, WindFit, WindProfile
from radview.render.isolines.barbs import KNOT, barb_shapes
from radview.render.readout import say_speed, say_wind_vector
from radview.render.scene import Look
from radview.render.wording import say_time

# Lengths are in logical pixels.
_STAFF = 22
_COLUMN, _ROW = 42, 15  # the least room for a barb
_LINE = 18  # of text
_GOOD, _FAIR = 2.0, 3.5  # errors in m/s


class ChartLine(NamedTuple):
    points: np.ndarray  # complex, x + iy; broken at each NaN
    colour: str
    width: float = 1.0
    filled: bool = False


class ChartText(NamedTuple):
    """One that would cover an earlier one is left out."""

    place: complex
    words: str
    colour: str
    anchor: float = 0.5  # 0 if the place is its left end, 1 if its right
    bold: bool = False


@frozen
class _Box:
    left: float
    top: float
    right: float
    bottom: float


class WindChart:
    """`profiles` are one radar's, in order of time; the hodograph is that of `time`."""

    def __init__(
        self,
        profiles: Sequence[WindProfile],
        time: datetime | None,
        size: tuple[int, int],
        look: Look,
        knots: bool,
    ) -> None:
        self.lines: list[ChartLine] = []
        self.texts: list[ChartText] = []
        self.size, self.theme, self._zone, self._knots = size, look.theme, look.zone, knots
        self._profiles = profiles
        self._current = next((each for each in profiles if each.time == time), None)
        self._spots: list[tuple[complex, WindProfile, WindFit]] = []
        (width, height), top = size, 2.9 * _LINE
        if width > 1.2 * height:
            split = width - min(height - top, 0.4 * width)
            self._plot = _Box(46, top, split - 8, height - 2.6 * _LINE)
            circle = _Box(split, top, width, height)
        else:
            split = height - min(width, 0.4 * height)
            self._plot = _Box(46, top, width - 6, split - 2.6 * _LINE)
            circle = _Box(0, split, width, height)
        self._add_title()
        self._add_barbs()
        self._add_hodograph(circle)

    def time_at(self, x: float, y: float) -> datetime | None:
        """Of the profile that is nearest a point among the barbs."""
        if x > self._plot.right or y > self._plot.bottom + _LINE:
            return None
        return min((each.time for each in self._profiles), key=lambda t: abs(self._x(t) - x))

    def words_at(self, x: float, y: float) -> list[str]:
        """The figures of the barb or the hodograph's point that is there."""
        near = [(abs(spot[0] - complex(x, y)), n) for n, spot in enumerate(self._spots)]
        if not near or min(near)[0] > _STAFF:
            return []
        _, profile, fit = self._spots[min(near)[1]]
        quality = tr("error {error}, scatter {rms}, {share} of the circle")
        error, rms = (say_speed(each, self._knots) for each in (fit.error, fit.rms))
        return [
            say_time(profile.time, self._zone),
            tr("{height} km above sea level").format(height=f"{fit.height / 1000:.2f}"),
            say_wind_vector(fit.u, fit.v, self._knots),
            quality.format(error=error, rms=rms, share=f"{fit.coverage:.0%}"),
        ]

    def _add_title(self) -> None:
        theme, shown = self.theme, self._current or self._profiles[-1]
        if any(each.simulated for each in self._profiles):
            corner = complex(self.size[0] - 8, 0.8 * _LINE)
            self.texts.append(ChartText(corner, tr("SIMULATED"), theme.warning, 1, True))
        title = tr("{radar} wind profile").format(radar=one_line(shown.radar)[:20])
        when = f"{say_time(shown.time, self._zone)} · {tr('barbs in knots')}"
        self.title = f"{title} {when}" + " SIMULATED" * shown.simulated
        self.texts.append(ChartText(8 + 0.8j * _LINE, title, theme.text, 0, True))
        self.texts.append(ChartText(8 + 1.8j * _LINE, when, theme.faint_text, 0))

    def _x(self, time: datetime) -> float:
        first, last, plot = self._profiles[0].time, self._profiles[-1].time, self._plot
        share = (time - first) / (last - first) if last > first else 0.5
        span = min(plot.right - plot.left - 2.2 * _STAFF, 2 * _COLUMN * (len(self._profiles) - 1))
        return (plot.left + plot.right) / 2 + (share - 0.5) * span

    def _add_barbs(self) -> None:
        plot, theme = self._plot, self.theme
        heights = [fit.height for each in self._profiles for fit in each.fits] or [0]
        low, high = math.floor(min(heights) / 1000), math.ceil(max(heights) / 1000 + 0.3)
        per_km = max(plot.bottom - plot.top, 1) / (high - low)

        def y_of(km: float) -> float:
            return plot.bottom - (km - low) * per_km

        for km in range(low, high + 1, math.ceil(1.4 * _LINE / per_km)):
            ends = np.array([plot.left, plot.right]) + 1j * y_of(km)
            self.lines.append(ChartLine(ends, theme.graticule))
            self.texts.append(ChartText(ends[0] - 4, f"{km} km", theme.faint_text, 1))
        if self._current and len(self._profiles) > 1:
            ends = self._x(self._current.time) + 1j * np.array([plot.top, plot.bottom])
            self.lines.append(ChartLine(ends, f"#38{theme.accent[1:]}", 5))
        stride = math.ceil(_ROW / (per_km * LAYER / 1000))
        for profile in self._columns():
            x, clock = self._x(profile.time), profile.time.astimezone(self._zone).strftime("%H:%M")
            self.texts.append(ChartText(x + 1j * (plot.bottom + 11), clock, theme.faint_text))
            for fit in _thinned(profile.fits, stride):
                self._add_barb(x + 1j * y_of(fit.height / 1000), profile, fit)
        self._add_key()

    def _columns(self) -> list[WindProfile]:
        """As many as there is room for, from the newest back, so that playing moves none."""
        columns = [self._profiles[-1]]
        for each in self._profiles[::-1]:
            if self._x(columns[-1].time) - self._x(each.time) >= _COLUMN:
                columns.append(each)
        return columns

    def _add_barb(self, place: complex, profile: WindProfile, fit: WindFit) -> None:
        upwind = _STAFF * np.exp(1j * math.atan2(fit.v, -fit.u))
        given = place, upwind, math.hypot(fit.u, fit.v) / KNOT, profile.site.lat < 0
        strokes, pennants = barb_shapes(*(np.array([each]) for each in given))
        colour = self._colour(fit.error)
        self.lines += [ChartLine(each @ (1, 1j), colour, 1.2) for each in strokes]
        self.lines += [ChartLine(each @ (1, 1j), colour, filled=True) for each in pennants]
        self.lines.append(ChartLine(_circle(place, 1.3), colour, filled=True))
        self._spots.append((place, profile, fit))

    def _colour(self, error: float) -> str:
        theme = self.theme
        return theme.text if error < _GOOD else theme.warning if error < _FAIR else theme.alarm

    def _add_key(self) -> None:
        good, fair = (say_speed(each, self._knots) for each in (_GOOD, _FAIR))
        start = complex(self._plot.left + 24, self._plot.bottom + 1.8 * _LINE)
        self.texts.append(ChartText(start, tr("error"), self.theme.faint_text, 1))
        for n, (words, error) in enumerate(
            {f"< {good}": 0, f"< {fair}": _GOOD, f"≥ {fair}": _FAIR}.items()
        ):
            self.texts.append(ChartText(start + 8 + 68 * n, words, self._colour(error), 0))

    def _add_hodograph(self, box: _Box) -> None:
        """Its scale suits every profile, so that it holds still while the loop plays."""
        theme, unit = self.theme, KNOT if self._knots else 1
        winds = np.array([0, *(complex(x.u, -x.v) for each in self._profiles for x in each.fits)])
        low, high = (complex(pick(winds.real), pick(winds.imag)) for pick in (min, max))
        span = max((high - low).real, (high - low).imag, 8) * 1.15 + 4
        side = max(min(box.right - box.left, box.bottom - box.top) - 16, 1)
        middle, scale = complex(box.left + box.right, box.top + box.bottom) / 2, side / span
        origin = middle - (low + high) / 2 * scale
        corners = middle + side / 2 * np.array([-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j, -1 - 1j])
        self.lines.append(ChartLine(corners, theme.graticule))
        self.texts.append(ChartText(corners[0] + 4 + 10j, tr("Hodograph"), theme.faint_text, 0))
        step = next(each for each in (5, 10, 20, 50, 1000) if span / unit / each <= 7)
        ring_labels = self._add_rings(origin, middle, side, step, unit * scale)
        if self._current and self._current.fits:
            self._add_trace(self._current, origin, scale)
        else:
            words = tr("too little echo") if self._current else tr("no frame at this time")
            self.texts.append(ChartText(middle, words, theme.warning))
        self.texts += ring_labels

    def _add_rings(
        self, origin: complex, middle: complex, side: float, step: int, scale: float
    ) -> list[ChartText]:
        """With the axes, cut to the square. Gives the labels, which yield to those of heights."""

        def add(points: np.ndarray) -> None:
            away = np.maximum(abs((points - middle).real), abs((points - middle).imag))
            inside = np.where(away <= side / 2 + 0.01, points, np.nan)
            self.lines.append(ChartLine(inside, self.theme.graticule))

        ends = np.array([-side, side]) / 2
        add(complex(middle.real, origin.imag) + ends)
        add(complex(origin.real, middle.imag) + 1j * ends)
        # They are numbered along the longest of the four arms.
        way = max((1, -1, 1j, -1j), key=lambda each: ((middle - origin) / each).real)
        labels, units = [], "kt" if self._knots else "m/s"
        for speed in range(step, 10 * step, step):
            add(_circle(origin, speed * scale, 360))
            place = origin + way * speed * scale
            if ((place - middle) / way).real < side / 2 - _LINE:
                words = f"{speed} {units}" if speed == step else str(speed)
                labels.append(ChartText(place + 8j, words, self.theme.faint_text))
        return labels

    def _add_trace(self, profile: WindProfile, origin: complex, scale: float) -> None:
        """Faint across heights that were left out. The wind of each kilometre shows its error."""
        theme, fits = self.theme, profile.fits
        points = origin + scale * np.array([complex(fit.u, -fit.v) for fit in fits])
        gaps = np.flatnonzero(np.diff([fit.layer for fit in fits]) > 2) + 1
        marked = {0, len(fits) - 1} | {n for n, x in enumerate(fits) if x.layer * LAYER % 1000 == 0}
        for n in sorted(marked, key=lambda n: 0 < n < len(fits) - 1):
            disc = _circle(points[n], fits[n].error * scale, 48)
            self.lines.append(ChartLine(disc, f"#1c{theme.accent[1:]}", filled=True))
            words = f"{round(fits[n].height / 1000, 1):g}" + " km" * (n in (0, len(fits) - 1))
            self.texts.append(ChartText(points[n] - 10j, words, theme.text))
        self.lines.append(ChartLine(points, theme.rings))
        self.lines.append(ChartLine(np.insert(points, gaps, np.nan), theme.accent, 1.8))
        for n in marked:
            dot = _circle(points[n], 2.2)
            self.lines.append(ChartLine(dot, self._colour(fits[n].error), filled=True))
        self._spots += [(point, profile, fit) for point, fit in zip(points, fits, strict=True)]


def _thinned(fits: Sequence[WindFit], stride: int) -> list[WindFit]:
    """Every so many layers, and those that would otherwise have no barb near them."""
    kept = [fit for fit in fits if fit.layer % stride == 0]
    for fit in fits:
        if all(abs(fit.layer - other.layer) >= stride for other in kept):
            kept.append(fit)
    return kept


def _circle(centre: complex, radius: float, sides: int = 12) -> np.ndarray:
    return centre + radius * np.exp(2j * np.pi * np.arange(sides + 1) / sides)
