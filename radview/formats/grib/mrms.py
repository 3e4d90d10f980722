"""NOAA's Multi-Radar Multi-Sensor mosaics, which reserve values instead of having a bitmap.

The numbers, units and reserved values are those of NSSL's GRIB2 user table, version 12.1. The
products that it has dropped since version 11 are still in the archives, and are kept here.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import timedelta

import numpy as np

from radview.formats.grib.product import ProductDefinition
from radview.frozen import frozen
from radview.i18n import N_
from radview.model.cells import Cells, Coding, State
from radview.model.moments import MOMENTS
from radview.model.quantity import Category, Grouping, Kind, Quantity

NAME = "MRMS"

_CENTRE, _DISCIPLINE = 161, "209."
# Packing may round a reserved value, and no real value comes this near to one.
_TOLERANCE = 0.25

Reserved = Mapping[float, State]


def _no_data(*values: float) -> Reserved:
    return dict.fromkeys(values, State.NO_DATA)


# In a reflectivity, "missing" fills the clear air inside coverage.
_CLEAR_AIR: Reserved = {-99: State.NO_ECHO, -999: State.NO_DATA}
_SIGNED, _POSITIVE = _no_data(-99, -999), _no_data(-1, -3)
# Where the table gives 0 for both, a true 0 cannot be told from them, so it stays a value.
_NONE = _no_data()


@frozen
class MrmsParameter:
    """One parameter of the table."""

    quantity: Quantity
    reserved: Reserved
    minutes: int = 2  # from one file to the next
    period: timedelta | None = None  # of an accumulation

    def with_states(self, cells: Cells) -> Cells:
        """Only the table of values changes."""
        values, states = cells.coding.values, cells.coding.states.copy()
        for value, state in self.reserved.items():
            states[np.abs(values - value) < _TOLERANCE] = state
        return Cells(cells.codes, Coding.of(values, states))


def is_mrms(product: ProductDefinition) -> bool:
    return product.centre == _CENTRE and product.number.startswith(_DISCIPLINE)


def parameter_of(product: ProductDefinition) -> MrmsParameter | None:
    """A number that is newer than the table still has its category's reserved values."""
    if not is_mrms(product):
        return None
    _, category, number = map(int, product.number.split("."))
    reserved = (
        _CLEAR_AIR if category in (10, 11) else _POSITIVE if category in (6, 8, 14) else _NONE
    )
    return _TABLE.get((category, number)) or _other(f"parameter {product.number}", "", reserved)


def _other(
    title: str, units: str, reserved: Reserved = _POSITIVE, minutes: int = 2
) -> MrmsParameter:
    return MrmsParameter(Quantity(Kind.OTHER, title, units, 1 if units else 2), reserved, minutes)


def _moment(
    name: str, title: str, reserved: Reserved = _POSITIVE, minutes: int = 2
) -> MrmsParameter:
    return MrmsParameter(replace(MOMENTS[name], title=title), reserved, minutes)


def _reflectivity(title: str, minutes: int = 2) -> MrmsParameter:
    return _moment("DBZH", title, _CLEAR_AIR, minutes)


def _rainfall(title: str, hours: float, minutes: int = 60) -> MrmsParameter:
    return replace(_moment("ACRR", title, minutes=minutes), period=timedelta(hours=hours))


def _rainfalls(title: str) -> list[MrmsParameter]:
    return [_rainfall(title, hours) for hours in _HOURS]


def _hourly_indices(title: str) -> list[MrmsParameter]:
    return [_other(f"{title}, {hours} h", "", minutes=60) for hours in _HOURS]


def _swaths(title: str, units: str, reserved: Reserved) -> list[MrmsParameter]:
    return [
        _other(f"{title}, {span} min", units, reserved, 2 if span <= 60 else 30)
        for span in _SWATH_MINUTES
    ]


def _floods(model: str) -> list[MrmsParameter]:
    kinds = ("unit streamflow", "m³/s/km²"), ("streamflow", "m³/s"), ("soil saturation", "%")
    return [_other(f"{title} ({model})", units, _no_data(-9999), 10) for title, units in kinds]


def _temperature(title: str) -> MrmsParameter:
    return MrmsParameter(Quantity(Kind.TEMPERATURE, title, "°C"), _SIGNED, 60)


_SWATH_MINUTES = (30, 60, 120, 240, 360, 1440)
_HOURS = (1, 3, 6, 12, 24, 48, 72)
_RADAR_RAINFALL = N_("radar rainfall")
_TYPES = Grouping(
    N_("Precipitation types"),
    (
        Category((0,), N_("no precipitation"), "", "#00000000"),
        Category((1,), N_("warm stratiform rain"), "", "#5cc86b", 1),
        Category((10,), N_("cold stratiform rain"), "", "#4fb8c9", 2),
        Category((91,), N_("tropical stratiform rain"), "", "#1e9648", 3),
        Category((3,), N_("snow"), "", "#5b7fe0", 4),
        Category((6,), N_("convective rain"), "", "#f5d327", 5),
        Category((96,), N_("tropical convective rain"), "", "#f5772a", 6),
        Category((7,), N_("rain and hail"), "", "#e8282b", 7),
    ),
)
_JUMP = _no_data(-99900, -99903)

# Each run of parameters, under its category and first number.
_RUNS: Mapping[tuple[int, int], Sequence[MrmsParameter]] = {
    (2, 0): [
        *(
            _other(f"cloud-to-ground lightning, {span} min", "flashes/km²/min", minutes=1)
            for span in (1, 5, 15, 30)
        ),
        *(_other(f"lightning probability, next {span} min", "%", _NONE) for span in (30, 30, 60)),
        _other("lightning jump", "", _JUMP),
        _other("lightning jump, 5 min maximum", "", _JUMP),
    ],
    (3, 0): [
        *(_other(f"azimuthal shear, {layer} km", "0.001/s", _NONE) for layer in ("0–2", "3–6")),
        *_swaths("rotation track, 0–2 km", "0.001/s", _NONE),
    ],
    (3, 14): _swaths("rotation track, 3–6 km", "0.001/s", _NONE),
    (3, 26): [
        _other("severe hail index", ""),
        _other("probability of severe hail", "%"),
        _other("maximum expected hail size", "mm"),
        *_swaths("maximum expected hail size", "mm", _POSITIVE),
        *(_moment("VIL", f"maximum VIL, {span} min", minutes=30) for span in _SWATH_MINUTES),
        MrmsParameter(MOMENTS["VIL"], _POSITIVE),
        _other("VIL density", "g/m³"),
        _moment("VIL", "vertically integrated ice"),
        *(_moment("HGHT", f"{dbz} dBZ echo top") for dbz in (18, 30, 50, 60)),
        *(
            _other(f"{dbz} dBZ top above {level} °C", "km", _SIGNED)
            for dbz in (50, 60)
            for level in ("−20", "0")
        ),
        *(
            _reflectivity(f"reflectivity at {level} °C")
            for level in ("0", "−5", "−10", "−15", "−20")
        ),
        _reflectivity(N_("reflectivity at lowest altitude")),
        _reflectivity("unfiltered reflectivity at lowest altitude"),
    ],
    (6, 0): [
        MrmsParameter(
            Quantity(Kind.CLASS, N_("precipitation type"), "", 0, groupings=(_TYPES,)), _POSITIVE
        ),
        MrmsParameter(MOMENTS["RATE"], _POSITIVE),
        _rainfall(_RADAR_RAINFALL, 1, minutes=2),
        *_rainfalls(_RADAR_RAINFALL)[1:],
        *_rainfalls("gauge-corrected radar rainfall"),
        *_rainfalls("gauge rainfall"),
        *_rainfalls("Mountain Mapper rainfall"),
        *_rainfalls("multi-sensor rainfall, pass 1"),
        *_rainfalls("multi-sensor rainfall, pass 2"),
        _other("method of the rain rate", ""),
        _rainfall(_RADAR_RAINFALL, 0.25, minutes=15),
        _moment("ACRR", "radar rainfall since 12 UTC", minutes=60),
    ],
    (7, 0): [
        _temperature("model surface temperature"),
        _temperature("model wet-bulb temperature"),
        _other("probability of warm rain", "%", minutes=60),
        _other("model freezing level", "m", minutes=60),
        _other("bright band's top above ground", "m"),
        _other("bright band's bottom above ground", "m"),
    ],
    (8, 0): [
        MrmsParameter(MOMENTS["QIND"], _POSITIVE),
        *_hourly_indices("gauge influence, pass 1"),
        _reflectivity("hybrid-scan reflectivity"),
        _moment("HGHT", "hybrid scan's height above ground"),
        *_hourly_indices("quality of radar rainfall"),
        *_hourly_indices("gauge influence, pass 2"),
    ],
    (9, 0): [MrmsParameter(MOMENTS["DBZH"], _CLEAR_AIR)] * 2,
    (9, 3): [MrmsParameter(MOMENTS[name], _SIGNED, 5) for name in ("RHOHV", "ZDR")],
    (10, 0): [
        _reflectivity(N_("composite reflectivity")),
        _other("height of the composite reflectivity", "m"),
        _reflectivity("composite reflectivity, 0–4 km"),
        _other("height of the composite reflectivity, 0–4 km", "m"),
        *(
            _reflectivity(f"composite reflectivity, {kft} kft")
            for kft in ("0–24", "24–60", "33–60")
        ),
        _reflectivity("composite reflectivity, hourly maximum", 60),
        _reflectivity("greatest reflectivity above −10 °C"),
        _reflectivity("composite reflectivity, 2–4.5 km"),
        _reflectivity("base reflectivity, hourly maximum", 60),
    ],
    (11, 0): [
        _reflectivity("base reflectivity"),
        _reflectivity("unfiltered composite reflectivity"),
        _reflectivity("composite reflectivity, strongest radar"),
        _reflectivity("unfiltered base reflectivity"),
    ],
    (12, 0): _floods("CREST"),
    (12, 4): _floods("SAC"),
    (12, 14): [
        _other(f"rainfall's recurrence interval, {span}", "years", _no_data(-999))
        for span in ("30 min", "1 h", "3 h", "6 h", "12 h", "24 h", "maximum")
    ],
    (12, 26): [
        _other(f"rainfall over flash-flood guidance, {span}", "", _no_data(-999))
        for span in ("1 h", "3 h", "6 h", "maximum")
    ],
    (12, 39): _floods("hydrophobic")[:2],
    (13, 0): [
        _other("likelihood of convection, next hour", "", _NONE, 10),
        _moment("DBZH", "reflectivity forecast, 1 h", _NONE, 10),
    ],
    (14, 0): [_other("Level III enhanced echo top", "kft"), _moment("VIL", "Level III VIL")],
}


def _numbered() -> Iterator[tuple[tuple[int, int], MrmsParameter]]:
    # Gaps inside a run of the table share its reserved values.
    for number, value in {3: -9999, **dict.fromkeys(range(21, 26), -999)}.items():
        yield (12, number), _other(f"parameter 209.12.{number}", "", _no_data(value))
    for (category, first), run in _RUNS.items():
        yield from (((category, number), each) for number, each in enumerate(run, first))


_TABLE = dict(_numbered())
