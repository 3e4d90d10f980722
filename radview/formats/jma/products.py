"""What JMA's parameters measure, and the state of the radars behind them."""

from dataclasses import replace
from datetime import timedelta

from radview.formats.jma.levels import Table
from radview.formats.jma.sections import RADAR_TEMPLATE, Values
from radview.formats.kit.stations import known_radars, placed_station
from radview.frozen import frozen
from radview.i18n import N_
from radview.model.dataset import Health, Station
from radview.model.moments import MOMENTS
from radview.model.quantity import Category, Grouping, Kind, Quantity


@frozen
class JmaParameter:
    name: str
    quantity: Quantity
    product: str  # may hold {mesh}
    zero_is_no_echo: bool = True
    cadence: timedelta | None = None  # where it is not the length of the field's interval

    def product_at(self, mesh: str) -> str:
        return self.product.format(mesh=mesh).strip()


# Only these bands are in a specification. Other products give one value for each level and not
# the edges between levels, so that value is what is shown.
_TOP_BANDS = {
    1.0: N_("below 2 km"),
    3.0: N_("2–4 km"),
    5.0: N_("4–6 km"),
    7.0: N_("6–8 km"),
    9.0: N_("8–10 km"),
    11.0: N_("10–12 km"),
    13.0: N_("12–14 km"),
    15.0: N_("14 km or more"),
}

# The lowest level fills all the coverage, so it is a mere tint.
_TORNADO_LEVELS = Grouping(
    N_("Likelihood"),
    (
        Category((1,), N_("below likelihood 1"), "発生確度なし", "#2640a878", 0),
        Category((2,), N_("likelihood 1"), "発生確度1", "#faf500", 1),
        Category((3,), N_("likelihood 2"), "発生確度2", "#ff2800", 2),
    ),
)

_ECHO_TOP = JmaParameter("HGHT", replace(MOMENTS["HGHT"], palette="jma_echo_top"), "{mesh}")
_BANDED_TOP = replace(_ECHO_TOP, quantity=replace(_ECHO_TOP.quantity, bands=_TOP_BANDS))
_RAIN_RATE = JmaParameter("RATE", replace(MOMENTS["RATE"], palette="jma_rain"), "{mesh}")

# By discipline, category and number.
_PARAMETERS = {
    (0, 15, 192): _ECHO_TOP,
    (0, 1, 201): _RAIN_RATE,
    (0, 1, 203): _RAIN_RATE,
    (0, 1, 200): JmaParameter(
        "ACRR",
        replace(MOMENTS["ACRR"], palette="jma_rain"),
        "{mesh}",
        cadence=timedelta(minutes=30),
    ),
    (0, 193, 0): JmaParameter(
        "CLASS",
        Quantity(Kind.CLASS, N_("likelihood"), "", 0, groupings=(_TORNADO_LEVELS,)),
        product="tornado nowcast",
        zero_is_no_echo=False,
        cadence=timedelta(minutes=10),
    ),
}
_LEVEL_VALUE = Quantity(Kind.OTHER, N_("level value"), "", 0)


def parameter_of(key: tuple[int, int, int], table: Table) -> JmaParameter:
    """A parameter that is not known opens under its numbers, with no units."""
    known = _PARAMETERS.get(key)
    if known is _ECHO_TOP and table == (0.0, *_TOP_BANDS):
        return _BANDED_TOP
    numbers = "{}-{}-{}".format(*key)
    return known or JmaParameter(f"P{numbers}", _LEVEL_VALUE, f"parameter {numbers}", False)


def say_resolution(step: float) -> str:
    """JMA's name for a mesh: it calls 1/80° of longitude 1 km."""
    km = abs(step) * 80
    return f"{km:.3g} km" if km >= 1 else f"{km * 1000:.3g} m"


_RADAR_STATES = (
    (N_("no message"), Health.SILENT),
    (N_("echo"), Health.WORKING),
    (N_("no echo"), Health.WORKING),
    (N_("not operating"), Health.SILENT),
)


def radar_status(product: Values) -> tuple[Station, ...]:
    """Two bits for each radar, from the lowest. Other templates lay the word out differently."""
    if product["template"] != RADAR_TEMPLATE or product["radar_status"] == b"\xff" * 8:
        return ()
    word = int.from_bytes(product["radar_status"])
    names = [*known_radars("jma"), "Naze SP", "Okinawa SP"]
    return tuple(
        placed_station("jma", name, *_RADAR_STATES[word >> 2 * n & 3])
        for n, name in enumerate(names)
    )
