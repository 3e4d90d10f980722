"""What a field measures, and how its numbers are spoken."""

from collections.abc import Mapping
from dataclasses import field
from enum import StrEnum
from typing import TypeVar

import numpy as np

from radview.frozen import frozen

Numbers = TypeVar("Numbers", float, np.ndarray)


class Kind(StrEnum):
    """A family of quantities that share display units and palettes."""

    REFLECTIVITY = "reflectivity"  # dBZ
    RAIN_RATE = "rain_rate"  # mm/h
    RAINFALL = "rainfall"  # mm
    HEIGHT = "height"  # km
    VIL = "vil"  # kg/m²
    HAIL_SIZE = "hail_size"  # mm
    PROBABILITY = "probability"  # %, of a hazard
    VELOCITY = "velocity"  # m/s, signed
    SHEAR = "shear"  # s⁻¹, signed
    SPECTRUM_WIDTH = "spectrum_width"  # m/s
    ZDR = "zdr"  # dB
    KDP = "kdp"  # °/km
    RHOHV = "rhohv"
    PHIDP = "phidp"  # °
    POWER = "power"  # dBm
    CLASS = "class"
    PRESSURE = "pressure"  # hPa
    GEOPOTENTIAL = "geopotential"  # gpm
    TEMPERATURE = "temperature"  # °C
    HUMIDITY = "humidity"  # %
    WIND_SPEED = "wind_speed"  # m/s
    WIND_COMPONENT = "wind_component"  # m/s, signed
    OTHER = "other"  # any units; the palette is fitted to the data


# More is worse in these, so a zoomed-out pixel shows the strongest cell that it covers.
_STRONGEST_WINS = {
    Kind.REFLECTIVITY,
    Kind.RAIN_RATE,
    Kind.RAINFALL,
    Kind.HEIGHT,
    Kind.VIL,
    Kind.HAIL_SIZE,
    Kind.PROBABILITY,
    Kind.POWER,
    Kind.CLASS,
}


@frozen
class Category:
    """One entry in a legend of classes."""

    values: tuple[int, ...]
    name: str  # English, marked with `N_`
    term: str  # the agency's own word, or empty
    colour: str  # "#rrggbb", or "#aarrggbb"
    hazard: int = 0  # zoomed out, the highest survives


@frozen
class Grouping:
    """One way to sort a field's class values into categories."""

    name: str
    categories: tuple[Category, ...]

    def category_of(self, value: float) -> Category | None:
        return next((each for each in self.categories if value in each.values), None)


@frozen
class Quantity:
    """Cells hold native units; users read `native × scale + offset`, in `units`."""

    kind: Kind
    title: str  # English, marked with `N_`; lower case, as it follows the product's name
    units: str
    decimals: int = 1  # the fewest to show
    native_units: str | None = None  # None if they are `units`
    scale: float = 1.0
    offset: float = 0.0
    groupings: tuple[Grouping, ...] = ()  # for classes; the first is the default
    # Where the stored value only stands for a band: that value, and words such as "6–8 km".
    bands: Mapping[float, str] = field(default_factory=dict, hash=False)
    palette: str = ""  # the agency's own palette, as a file stem in resources/palettes

    @property
    def strongest_wins(self) -> bool:
        return self.kind in _STRONGEST_WINS

    @property
    def stored_units(self) -> str:
        return self.units if self.native_units is None else self.native_units

    def to_display(self, native: Numbers) -> Numbers:
        if (self.scale, self.offset) == (1, 0):
            return native
        return native * self.scale + self.offset  # type: ignore[no-any-return]
