"""The simulated weather as a function of place and time.

A low stays over the Yellow Sea, with rain wound round it and along a warm front to its east.
South of the front, one squall line after another crosses Korea towards Kyushu, so there is always
a storm to look at. The cold front trails over the mouth of the Yangtze, and a plum-rain front lies
across Taiwan. Places are km east and north of 38°N 126°E on KMA's map.
"""

import math
from datetime import datetime
from functools import cached_property
from typing import cast

import numpy as np

from radview.demo.columns import NOTHING, Columns
from radview.demo.texture import Pattern, Texture
from radview.formats.kma.reader import PROJECTION
from radview.frozen import frozen
from radview.geo.projection import Points

_HEADING = (0.8, -0.6)  # of the squall lines
_SPEED = 50.0  # km/h
_HOURS_APART = 7.0
_LINES = 3  # alive at once
_BIRTHPLACE = (-130.0, -75.0)

_BROAD = Texture(1, 45, 330, (28, 6), 12)
_PATCHES = Texture(2, 7, 60, (48, 20), 3.5, stretch=2.4)
_CELLS = Texture(3, 8, 32, (_SPEED * _HEADING[0] + 9, _SPEED * _HEADING[1] + 12), 1.6)
_GRAIN = Texture(4, 2, 11, (45, 5), 0.8, stretch=1.25)


def to_km(lon: np.ndarray, lat: np.ndarray) -> Points:
    x, y = PROJECTION.forward(lon, lat)
    return (x / 1000).astype(np.float32), (y / 1000).astype(np.float32)


def bell(distance: np.ndarray, width: float | np.ndarray) -> np.ndarray:
    # Clipped, because numbers that underflow make the arithmetic many times slower.
    return cast(np.ndarray, np.exp(-np.minimum(np.square(distance / width), 25)))


def _ramp(value: np.ndarray, start: float, end: float) -> np.ndarray:
    share = np.clip((value - start) / (end - start), 0, 1)
    return cast(np.ndarray, share * share * (3 - 2 * share))


@frozen
class SquallLine:
    x: float  # of the apex of its bow, where the hail is
    y: float
    vigour: float  # 0 at birth and death, 1 in between
    reach: float  # from its middle to either end
    bow: float  # how far its ends trail, in km at 100 km from the apex

    def frame(self, x: np.ndarray, y: np.ndarray) -> Points:
        """Distance behind the leading edge, and along it to the north-east."""
        east, north = x - self.x, y - self.y
        along = north * _HEADING[0] - east * _HEADING[1]
        trailing = self.bow * (np.sqrt(1 + np.square(along / 58)) - 1)
        return 5 - east * _HEADING[0] - north * _HEADING[1] - trailing, along


class Weather:
    """Everything at one time."""

    def __init__(self, time: datetime) -> None:
        self.time = time
        self._hours = time.timestamp() / 3600
        self.low = -135 + 35 * self._swing(17), -25 + 25 * self._swing(23)
        newest = math.floor(self._hours / _HOURS_APART)
        self.lines = [self._line(newest - older) for older in range(_LINES)]

    def _swing(self, period: float) -> float:
        return math.sin(2 * math.pi * self._hours / period)

    def _line(self, number: int) -> SquallLine:
        age = self._hours - number * _HOURS_APART
        travel, aside = _SPEED * age, -45 + 35 * math.sin(number * 2.4)
        return SquallLine(
            x=_BIRTHPLACE[0] + travel * _HEADING[0] - aside * _HEADING[1],
            y=_BIRTHPLACE[1] + travel * _HEADING[1] + aside * _HEADING[0],
            vigour=min(1, age / 3.5, (_LINES * _HOURS_APART - age) / 4),
            reach=275 + 50 * math.sin(number * 2.9),
            bow=22 + 7 * math.sin(number * 1.7) + age,
        )

    def ahead_of_storm(self, hours: float) -> tuple[float, float]:
        """The longitude and latitude that the core of a grown squall line reaches so much later."""
        line = self._line(math.floor((self._hours - 2.5) / _HOURS_APART))
        x, y = (
            at + _SPEED * hours * way for at, way in zip((line.x, line.y), _HEADING, strict=True)
        )
        lon, lat = PROJECTION.inverse(x * 1000, y * 1000)
        return float(lon), float(lat)

    @cached_property
    def _patterns(self) -> list[Pattern]:
        return [texture.at(self._hours) for texture in (_BROAD, _PATCHES, _CELLS, _GRAIN)]

    def columns(self, x: np.ndarray, y: np.ndarray) -> Columns:
        """The air above places, given as flat arrays."""
        broad, patches, cells, grain = (pattern(x, y) for pattern in self._patterns)
        frontal = self._frontal_cloud(x, y + 13 * broad + 4 * patches)
        layered = -17 + 46 * np.sqrt(frontal) + 3.2 * broad + 4.4 * patches
        showery = np.maximum(0.75 * frontal, _unstable_air(x, y) * _ramp(broad, 0, 1.5))
        towering = np.minimum(-58 + 56 * showery + 17 * cells + 7 * patches, 38 + 3 * cells)
        anvil, inflow = np.full_like(x, NOTHING), np.zeros_like(x)
        for line in self.lines:
            behind, along = line.frame(x, y)
            near = np.flatnonzero((behind > -70) & (behind < 190) & (np.abs(along) < 370))
            noise = broad[near], patches[near], cells[near]
            parts = _squall(line, behind[near], along[near], *noise)
            for whole, part in zip((layered, towering, anvil, inflow), parts, strict=True):
                whole[near] = np.maximum(whole[near], part)
        return Columns(
            layered + 1.5 * grain, towering + 2.2 * grain, anvil + 2 * grain, inflow, grain
        )

    def _frontal_cloud(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """From 0 to 1: the three fronts' bands, and the warm one's end curling round the low."""
        east, north = x - self.low[0], y - self.low[1]
        axis = 95 * bell(east - 130, 330) - 0.13 * np.maximum(east, 0) + 12 * self._swing(7)
        band = (
            bell(north - axis, 48 + 42 * bell(east - 210, 190))
            * _ramp(east, -60, 90)
            * _ramp(east, 1700, 900)
        )
        radius, bearing = np.hypot(east, north), np.arctan2(north, east)
        arm = 0.5 + 0.5 * np.cos(bearing + radius / 17 - 8.1)
        curl = arm * _ramp(radius, 5, 40) * _ramp(radius, 165, 85)
        plum_rain = bell(y + 1500 - 0.4 * (x + 520) + 40 * self._swing(11), 85) * bell(x + 520, 480)
        cold = bell(east - 0.45 * north, 60) * bell(north + 650, 190)
        return cast(np.ndarray, np.maximum.reduce([band, 0.92 * curl, plum_rain, cold]))

    def pressure(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        """At sea level, in hPa."""
        east, north = x - self.low[0], y - self.low[1]
        low = (27 + 3 * self._swing(31)) / (1 + (east**2 + north**2) / 340**2)
        warm_trough = 4 * bell(north + 0.13 * east, 190) * bell(east - 650, 600)
        cold_trough = 3 * bell(east - 0.45 * north, 220) * bell(north + 600, 520)
        pacific_high = 11 * bell(np.hypot(x - 1350, y + 950), 900)
        continental_high = 8 * bell(np.hypot(x + 1150, y - 650), 750)
        return cast(
            np.ndarray, 1012 - low - warm_trough - cold_trough + pacific_high + continental_high
        )

    def surface_wind(self, x: np.ndarray, y: np.ndarray) -> Points:
        """In m/s along the map's axes: round the isobars, and turned inwards by friction."""
        rise_x = self.pressure(x + 5, y) - self.pressure(x - 5, y)
        rise_y = self.pressure(x, y + 5) - self.pressure(x, y - 5)
        u, v = -52 * rise_y - 18 * rise_x, 52 * rise_x - 18 * rise_y
        drag = np.sqrt(1 + np.hypot(u, v) / 20)
        return u / drag, v / drag


def wind_aloft(surface: Points, inflow: np.ndarray, height: np.ndarray) -> Points:
    """The low's winds give way to a westerly jet. Behind a squall line, air rushes in."""
    low_level = 0.9 + 0.5 * bell(height - 1.5, 2.0) - 0.055 * height
    rush = inflow * (20 * bell(height - 2, 2.5) - 16 * bell(height - 9, 3))
    return (
        surface[0] * low_level + 1.7 * height + rush * _HEADING[0],
        surface[1] * low_level + 0.3 * height + rush * _HEADING[1],
    )


def _unstable_air(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """From 0 to 1: where showers break out, south of each front."""
    taiwan = bell(x + 520, 400) * bell(y + 1650, 200)
    yangtze = bell(x + 400, 150) * bell(y + 720, 170)
    korea = bell(x - 250, 900) * bell(y + 480, 520)
    return cast(np.ndarray, np.maximum.reduce([korea, yangtze, taiwan]))


def _squall(
    line: SquallLine,
    behind: np.ndarray,
    along: np.ndarray,
    broad: np.ndarray,
    patches: np.ndarray,
    cells: np.ndarray,
) -> tuple[np.ndarray, ...]:
    """A line's trailing rain, its towers and its anvil in dBZ, and its inflow from 0 to 1."""
    core = bell(np.hypot(behind - 6, along / 1.5), 8 + cells)
    ragged = behind + (7 * broad + 2.6 * patches + 1.6 * cells) * (1 - bell(along, 35))
    strength = line.vigour * _ramp(np.abs(along + 35), line.reach, 0.4 * line.reach)
    edge = bell(ragged - 6, np.where(ragged < 6, np.float32(8), np.float32(21)))
    towers = -25 + np.sqrt(edge * strength) * (68 + 4.6 * cells + 1.5 * broad)
    towers = np.maximum(towers, -25 + 88 * core**0.22 * line.vigour)
    shield = bell(ragged - 52, 44) * strength * bell(along - 25, 190)
    trailing = -16 + 46 * np.sqrt(shield) + 3.2 * patches
    anvil = -20 + 38 * np.sqrt(bell(ragged - 22, 50) * strength) + 2 * patches
    return trailing, towers, anvil, _ramp(ragged, -3, 6) * _ramp(ragged, 130, 20) * strength
