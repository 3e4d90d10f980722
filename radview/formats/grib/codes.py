"""The WMO code tables that both editions share, and KMA's conventions."""

from collections.abc import Callable

KMA, ECMWF, NCEP = 40, 98, 7

CENTRES = {
    1: "BoM",
    4: "Roshydromet",
    NCEP: "NCEP",
    8: "NWS",
    9: "NWS",
    28: "IMD",
    34: "JMA",
    38: "CMA",
    KMA: "KMA",
    46: "CPTEC",
    54: "CMC",
    57: "US Air Force",
    58: "FNMOC",
    59: "NOAA GSL",
    60: "NCAR",
    74: "Met Office",
    78: "DWD",
    80: "Italian Air Force",
    82: "SMHI",
    84: "Météo-France",
    85: "Météo-France",
    86: "FMI",
    88: "MET Norway",
    94: "DMI",
    ECMWF: "ECMWF",
    99: "KNMI",
    110: "HKO",
    161: "NOAA OAR",
    214: "AEMET",
    215: "MeteoSwiss",
    224: "GeoSphere Austria",
    233: "Met Éireann",
}

# Each unit of time: its name, then its length in seconds or else in months.
TIME_UNITS = {
    0: ("minute", 60, 0),
    1: ("hour", 3600, 0),
    2: ("day", 86400, 0),
    3: ("month", 0, 1),
    4: ("year", 0, 12),
    5: ("decade", 0, 120),
    6: ("30 years", 0, 360),
    7: ("century", 0, 1200),
    10: ("3 hours", 10800, 0),
    11: ("6 hours", 21600, 0),
    12: ("12 hours", 43200, 0),
}

# Levels without a value, which have the same numbers in both editions.
NAMED_LEVELS = {
    1: "surface",
    2: "cloud base",
    3: "cloud top",
    4: "0 °C level",
    5: "condensation level",
    6: "maximum wind",
    7: "tropopause",
    8: "top of atmosphere",
    9: "sea bottom",
    200: "whole atmosphere",
}


def centre_name(centre: int) -> str:
    return CENTRES.get(centre, f"centre {centre}")


def kma_model(process: int) -> int:
    return process if process == 255 else process & 0x3F


def explain_kma_process(process: int) -> str:
    if process == 255:
        return "not given"
    run = {0: "analysis", 1: "forecast"}.get(process >> 6, f"kind of run {process >> 6}")
    return f"{run} (top 2 bits), model {kma_model(process)} (low 6 bits)"


def explain_kma_grid(number: int) -> str:
    if 133 <= number <= 140:
        return f"tile {'IJKLMNOP'[number - 133]} of the eight of a global 1.25° field"
    return explain_grid_number(number)


def explain_grid_number(number: int) -> str:
    if 37 <= number <= 44:
        return f"thinned WMO octant {'IJKLMNOP'[number - 37]}"
    return "defined by section 2" if number == 255 else f"number {number} in the centre's catalogue"


def flags(*bits: tuple[int, str, str]) -> Callable[[int], str]:
    """An explainer of flags, from each one's mask and its words when clear and when set."""
    return lambda value: ", ".join(
        filter(None, (on if value & mask else off for mask, off, on in bits))
    )


WESTWARD, NORTHWARD, BY_COLUMN, ALTERNATING = 0x80, 0x40, 0x20, 0x10
GRID_RELATIVE = 0x08
SOUTH_POLE, BIPOLAR = 0x80, 0x40

WIND_FLAG = (GRID_RELATIVE, "winds are east and north", "winds follow the grid's axes")
explain_scanning = flags(
    (WESTWARD, "west to east", "east to west"),
    (NORTHWARD, "north to south", "south to north"),
    (BY_COLUMN, "row by row", "column by column"),
    (ALTERNATING, "", "every second line reversed"),
)
explain_projection_centre = flags(
    (SOUTH_POLE, "North Pole", "South Pole"), (BIPOLAR, "", "bipolar")
)
