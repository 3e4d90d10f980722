"""From ecCodes' name and units for a parameter to the quantity that forecasters read."""

import re
from dataclasses import replace
from functools import lru_cache

from radview.formats.grib.decoder import Name
from radview.formats.grib.product import Sense
from radview.i18n import N_
from radview.model.quantity import Kind, Quantity

GRAVITY = 9.80665

PRESSURE = Quantity(Kind.PRESSURE, N_("pressure"), "hPa", 1, "Pa", 0.01)

# Titles that have translations. Other parameters keep ecCodes' English.
_TITLES = {
    "msl": N_("sea-level pressure"),
    "prmsl": N_("sea-level pressure"),
    "sp": N_("surface pressure"),
    "pres": N_("pressure"),
    "gh": N_("geopotential height"),
    "z": N_("geopotential height"),
    "t": N_("temperature"),
    "2t": N_("temperature"),
    "dpt": N_("dew point"),
    "2d": N_("dew point"),
    "r": N_("relative humidity"),
    "2r": N_("relative humidity"),
    "u": N_("U wind"),
    "10u": N_("U wind"),
    "v": N_("V wind"),
    "10v": N_("V wind"),
    "ws": N_("wind speed"),
    "10si": N_("wind speed"),
    "tp": N_("total precipitation"),
}

_RAIN = "precipitation|rain(?!.*(column|integrated))"
# Stored units, words in the title, then the kind, the units shown, their scale and their offset.
_CONVERSIONS = (
    ("Pa", "pressure|mslp", Kind.PRESSURE, "hPa", 0.01, 0),
    ("hPa", "pressure", Kind.PRESSURE, "hPa", 1, 0),
    ("m²/s²", "geopotential", Kind.GEOPOTENTIAL, "gpm", 1 / GRAVITY, 0),
    ("gpm", "", Kind.GEOPOTENTIAL, "gpm", 1, 0),
    ("K", "^(?!.*potential).*(temperature|dew ?point)", Kind.TEMPERATURE, "°C", 1, -273.15),
    ("%", "humidity", Kind.HUMIDITY, "%", 1, 0),
    (
        "m/s",
        r"\b[uv][- ](wind )?component(?!.*(current|drift|ice))",
        Kind.WIND_COMPONENT,
        "m/s",
        1,
        0,
    ),
    ("m/s", "wind speed|gust", Kind.WIND_SPEED, "m/s", 1, 0),
    ("kg/m²", f"^(?!.*(column|integrated)).*({_RAIN})", Kind.RAINFALL, "mm", 1, 0),
    ("m", "precipitation", Kind.RAINFALL, "mm", 1000, 0),
    ("kg/m²/s", _RAIN, Kind.RAIN_RATE, "mm/h", 3600, 0),
    ("dB", "reflectivity", Kind.REFLECTIVITY, "dBZ", 1, 0),
)
_DIFFERENCE = re.compile(
    "anomal|differen|depression|deficit|deviation|departure|perturbation|increment|tendency|"
    "gradient|error|spread|variance|bias|index|shear|thickness|change|range"
)
_POWERS = {"1": "", "2": "²", "3": "³"}


@lru_cache(maxsize=1024)
def quantity(name: Name, sense: Sense) -> Quantity:
    stored, words = _spell_units(name.units), name.title.lower()
    title = _TITLES.get(name.short, _lower_first(name.title))
    if sense == Sense.PROBABILITY:
        return Quantity(Kind.OTHER, title, "%", 0)
    for units, pattern, kind, shown, scale, offset in _CONVERSIONS:
        if units == stored and re.search(pattern, words):
            decimals = 0 if kind in (Kind.GEOPOTENTIAL, Kind.HUMIDITY) else 1
            native = None if shown == stored else stored
            found = Quantity(kind, title, shown, decimals, native, scale, offset)
            differs = sense == Sense.DIFFERENCE or _DIFFERENCE.search(words)
            return replace(found, kind=Kind.OTHER, offset=0.0) if differs else found
    return Quantity(Kind.OTHER, title, stored, 2)


def _lower_first(title: str) -> str:
    return title[0].lower() + title[1:] if title[1:2].islower() else title


def _spell_units(units: str) -> str:
    """ecCodes' "kg m**-2 s**-1" or "m2 s-2" as "kg/m²/s" or "m²/s²"."""
    if units in ("~", "unknown", "Numeric", "dimensionless", "(0 - 1)", "Proportion"):
        return ""
    spelled = ""
    for word in units.split():
        if not (term := re.fullmatch(r"([A-Za-z]{1,3})(?:\*\*)?(-?)([123]?)", word)):
            return units
        symbol, minus, power = term.groups()
        spelled += ("/" if minus else " ") + symbol + _POWERS[power or "1"]
    return "1" + spelled if spelled.startswith("/") else spelled.strip()
