"""The hydrometeor classes in the specification's three groupings, and radars as classes."""

import colorsys
from functools import lru_cache

from radview.i18n import N_
from radview.model.quantity import Category, Grouping

# From the least to the most hazardous. Supercooled drops rank high because they ice aircraft.
_BY_HAZARD = (50, 1, 12, 13, 2, 3, 10, 4, 11, 14, 5, 9, 8, 7, 6)


def _category(values: tuple[int, ...], name: str, term: str, colour: str) -> Category:
    return Category(values, name, term, colour, max(map(_BY_HAZARD.index, values)))


_NCAR = (
    _category((1,), N_("cloud"), "구름", "#c5dfd0"),
    _category((2,), N_("drizzle"), "이슬비", "#a1e3a1"),
    _category((3,), N_("light rain"), "약한비", "#5cc86b"),
    _category((4,), N_("moderate rain"), "중간비", "#1e9648"),
    _category((5,), N_("heavy rain"), "강한비", "#f5d327"),
    _category((6,), N_("hail"), "우박", "#d81bc4"),
    _category((7,), N_("rain and hail"), "비+우박", "#e8282b"),
    _category((8,), N_("graupel and small hail"), "싸락눈+작은우박", "#f5772a"),
    _category((9,), N_("graupel and rain"), "싸락눈+비", "#f7ae6b"),
    _category((10,), N_("dry snow"), "건설", "#62b5f5"),
    _category((11,), N_("wet snow"), "습설", "#3563d9"),
    _category((12,), N_("ice crystals"), "등방 빙정", "#d5c8f7"),
    _category((13,), N_("irregular ice crystals"), "비등방 빙정", "#a088e0"),
    _category((14,), N_("supercooled drops"), "과냉각수적", "#22d3d0"),
    _category((50,), N_("non-meteorological echo"), "비기상 에코", "#8a8580"),
)

_RADAR_CENTRE = (
    _category((1, 2, 3, 4), N_("rain"), "비", "#3fb55b"),
    _category((5,), N_("heavy rain"), "강한비", "#f5d327"),
    _category((6, 7, 8, 9), N_("rain and hail"), "비+우박", "#e8282b"),
    _category((10,), N_("dry snow"), "건설", "#62b5f5"),
    _category((11, 14), N_("wet snow"), "습설", "#3563d9"),
    _category((12, 13), N_("ice crystals"), "빙정", "#d5c8f7"),
    _category((50,), N_("non-meteorological echo"), "비기상 에코", "#8a8580"),
)

_PUBLIC = (
    _category((1, 2, 3, 4, 5), N_("rain"), "비", "#3fb55b"),
    _category((6, 7, 8, 9), N_("hail"), "우박", "#e8282b"),
    _category((10,), N_("snow"), "눈", "#62b5f5"),
    _category((11, 14), N_("rain and snow"), "눈비", "#3563d9"),
    _category((12, 13), N_("ice crystals"), "빙정", "#d5c8f7"),
    _category((50,), N_("non-meteorological echo"), "비기상", "#8a8580"),
)

HYDROMETEORS = (
    Grouping(N_("NCAR classes"), _NCAR),
    Grouping(N_("Weather Radar Center classes"), _RADAR_CENTRE),
    Grouping(N_("Public names"), _PUBLIC),
)


@lru_cache(maxsize=64)
def radars(codes: tuple[str, ...]) -> Grouping:
    """One class for each radar of a station list, counted from 1."""
    classes = (Category((n,), code, "", _distinct_colour(n)) for n, code in enumerate(codes, 1))
    return Grouping(N_("Radars"), tuple(classes))


def _distinct_colour(number: int) -> str:
    """Steps of the golden angle keep neighbours in the list far apart in hue."""
    channels = colorsys.hsv_to_rgb(number * 0.381966 % 1, 0.55, 0.9 - number % 3 * 0.12)
    return "#" + bytes(round(255 * channel) for channel in channels).hex()
