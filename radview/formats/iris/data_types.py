"""What the codes of each IRIS data type mean, from Vaisala's IRIS Programming Guide."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from radview.formats.kit.moment_names import odim_name
from radview.frozen import frozen
from radview.i18n import N_
from radview.model.cells import Coding, State, tidy
from radview.model.moments import MOMENTS
from radview.model.quantity import Category, Grouping, Kind, Quantity

EXTENDED_HEADER = 0


@frozen
class Formula:
    """From codes to values. Code 0 is whatever fell below a threshold, unless it is `signed`."""

    bits: int
    value: Callable[[np.ndarray], np.ndarray]
    units: str = ""
    factor: str = ""  # the member of `Factors` that the values are multiplied by
    reserved: int = 1  # how many of the highest codes mean no data
    signed: bool = False


@frozen
class Factors:
    """What one-byte velocity, width and KDP are stored as fractions of; 0 where it is unknown."""

    nyquist: float
    single_prf_nyquist: float
    per_wavelength: float  # 1/cm


def _floating(codes: np.ndarray) -> np.ndarray:
    """An exponent of 4 bits, and a mantissa of 12 whose leading 1 is implied."""
    exponent, mantissa = codes >> 12, codes & 0xFFF
    fixed: np.ndarray = np.where(exponent, np.ldexp(mantissa + 0x1000, exponent - 1), mantissa)
    return fixed


def _kdp(codes: np.ndarray) -> np.ndarray:
    values: np.ndarray = np.sign(codes - 128) * 0.25 * 600 ** ((np.abs(codes - 128) - 1) / 126)
    return values


def _hundredths(units: str) -> Formula:
    return Formula(16, lambda n: (n - 32768) / 100, units)


def _signed(divisor: int, units: str) -> Formula:
    return Formula(16, lambda n: n / divisor, units, signed=True)


# Types are listed as number:name, without the DB_ that every name starts with.
_FORMULAS = {
    "1:DBT 2:DBZ 7:DBZC 61:DBTV8 63:DBZV8 65:SNR8 71:DBTE8 73:DBZE8": Formula(
        8, lambda n: (n - 64) / 2, reserved=0
    ),
    "77:LOG8 79:CSP8 83:AH8 85:AV8 87:AZDR8": Formula(8, lambda n: (n - 64) / 2, "dB"),
    "8:DBT2 9:DBZ2 21:DBZC2 62:DBTV16 64:DBZV16 72:DBTE16 74:DBZE16": _hundredths("dBZ"),
    "12:ZDR2 26:LDRH2 28:LDRV2 58:ZDRC2 66:SNR16": _hundredths("dB"),
    "78:LOG16 80:CSP16 84:AH16 86:AV16 88:AZDR16": _hundredths("dB"),
    "10:VEL2 22:VELC2": _hundredths("m/s"),
    "15:KDP2": _hundredths("°/km"),
    "3:VEL": Formula(8, lambda n: (n - 128) / 127, factor="nyquist", reserved=0),
    "17:VELC": Formula(8, lambda n: (n - 128) * 75 / 127),
    "4:WIDTH": Formula(8, lambda n: n / 256, factor="single_prf_nyquist", reserved=0),
    "11:WIDTH2": Formula(16, lambda n: n / 100),
    "5:ZDR 57:ZDRC": Formula(8, lambda n: (n - 128) / 16, reserved=0),
    "14:KDP": Formula(8, _kdp, factor="per_wavelength"),
    "16:PHIDP 50:PHIH 52:PHIV": Formula(8, lambda n: (n - 1) * 180 / 254, "°"),
    "24:PHIDP2 51:PHIH2 53:PHIV2": Formula(16, lambda n: (n - 1) * 360 / 65534, "°"),
    "18:SQI 19:RHOHV 46:RHOH 48:RHOV 75:PMI8 81:CCOR8": Formula(
        8, lambda n: np.sqrt(np.abs(n - 1) / 253)
    ),
    "20:RHOHV2 23:SQI2 47:RHOH2 49:RHOV2 76:PMI16 82:CCOR16": Formula(
        16, lambda n: (n - 1) / 65533
    ),
    "25:LDRH 27:LDRV": Formula(8, lambda n: (n - 1) / 5 - 45, "dB"),
    "13:RAINRATE2": Formula(16, lambda n: (_floating(n) - 1) / 10_000),
    "37:FLIQUID2": Formula(16, lambda n: _floating(n) / 1000, "mm"),
    # 254 is a top that exists, at a height that is unknown.
    "32:HEIGHT": Formula(8, lambda n: (n - 1) / 10, "km", reserved=2),
    "33:VIL2": Formula(16, lambda n: (n - 1) / 1000, "mm"),
    "35:SHEAR": Formula(8, lambda n: (n - 128) / 5, "m/s/km"),
    "45:TIME2": Formula(16, lambda n: n - 32768, "s"),
    "36:DIVERGE2 40:DEFORM2": _signed(10_000, "m/s/km"),
    "41:VVEL2 42:HVEL2": _signed(100, "m/s"),
    "43:HDIR2 44:AXDIL2": _signed(10, "°"),
    "55:HCLASS": Formula(8, lambda n: n),
    "56:HCLASS2": Formula(16, lambda n: n),
    "0:XHDR 6:ORAIN 29:FLAGS 30:FLAGS2 31:FLOAT32 34:RAW 38:USER 39:OTHER 54:USER2": None,
    "59:TEMPERATURE16 60:VIR16 67:ALBEDO8 68:ALBEDO16 69:VILD16 70:TURB16": None,
}
_TYPES = {
    int(number): (f"DB_{name}", formula)
    for listed, formula in _FORMULAS.items()
    for number, name in (each.split(":") for each in listed.split())
}

_NAMES = {
    "DB_DBTV8": "TV",
    "DB_DBTV16": "TV",
    "DB_DBZV8": "DBZV",
    "DB_DBZV16": "DBZV",
    "DB_SNR8": "SNRH",
    "DB_SNR16": "SNRH",
    "DB_LDRH": "LDR",
    "DB_LDRH2": "LDR",
    "DB_RAINRATE2": "RATE",
}
# Corrected and enhanced versions of a moment keep their own names.
_VERSIONS = {"DBZH": ("DB_DBZC", "DB_DBTE", "DB_DBZE"), "ZDR": ("DB_ZDRC",)}

# HydroClass packs the answers of up to three classifiers into a byte: (shift, mask) of each.
_SEGMENTS = ((0, 7), (3, 7), (6, 3))
# By the identifier in the task's header: the title, then value, name, colour and hazard.
# See "1-byte HydroClass Format" in Vaisala's IRIS Programming Guide.
_CLASSIFIERS: dict[int, tuple[Any, ...]] = {
    1: (
        N_("hydrometeors"),
        (1, N_("non-meteorological"), "#9a9a9a", 1),
        (2, N_("rain"), "#2fae4a", 3),
        (3, N_("wet snow"), "#3a6fd8", 4),
        (4, N_("snow"), "#7cc4f5", 2),
        (5, N_("graupel"), "#f2d53c", 5),
        (6, N_("hail"), "#e03131", 6),
    ),
    2: (
        N_("precipitation"),
        (1, N_("ground clutter"), "#9a9a9a", 1),
        (2, N_("birds and insects"), "#b58b5a", 2),
        (3, N_("precipitation"), "#7cc4f5", 3),
        (4, N_("large drops"), "#f58a2e", 6),
        (5, N_("light precipitation"), "#9be08a", 4),
        (6, N_("moderate precipitation"), "#2fae4a", 5),
        (7, N_("heavy precipitation"), "#e03131", 7),
    ),
}


@frozen
class DataType:
    name: str
    bits: int
    formula: Formula | None  # None where only the stored codes can be shown

    @classmethod
    def of(cls, number: int, bits: int) -> "DataType":
        name, formula = _TYPES.get(number, (f"DB_UNKNOWN_{number}", None))
        return cls(name, bits, formula)

    @property
    def is_readable(self) -> bool:
        return self.bits == self.formula.bits if self.formula else self.bits in (8, 16)

    @property
    def stored_name(self) -> str:
        """A name that `moment_names` knows, or else the type's own."""
        return _NAMES.get(self.name, self.name)

    def factor(self, factors: Factors) -> float:
        return getattr(factors, self.formula.factor, 1.0) if self.formula else 1.0

    def coding(self, factors: Factors) -> Coding:
        return _coding(self.formula, self.bits, self.factor(factors))

    def quantity(self, classifiers: bytes) -> Quantity | None:
        """None where the name says it all."""
        if self.formula is None:
            return Quantity(Kind.OTHER, f"{self.name} (stored codes)", "", 0)
        if self.name == "DB_HCLASS":
            return replace(MOMENTS["CLASS"], groupings=_groupings(classifiers))
        for moment, versions in _VERSIONS.items():
            if self.name.startswith(versions):
                return replace(MOMENTS[moment], title=self.name)
        if odim_name(self.stored_name):
            return None
        return Quantity(Kind.OTHER, self.name, self.formula.units, 2)


@lru_cache(maxsize=64)
def _coding(formula: Formula | None, bits: int, factor: float) -> Coding:
    formula = formula or Formula(bits, lambda n: n)
    codes, states = np.arange(2**bits), np.full(2**bits, State.VALUE)
    if formula.signed:
        codes = codes.astype(np.int16)
    else:
        states[0] = State.NO_ECHO
    states[codes > codes.max() - formula.reserved] = State.NO_DATA
    return Coding.of(tidy(formula.value(codes) * (factor or np.nan)), states)


@lru_cache(maxsize=8)
def _groupings(identifiers: bytes) -> tuple[Grouping, ...]:
    """Files older than the identifiers hold the usual two."""
    named = identifiers[:3] if any(identifiers[:3]) else b"\1\2\0"
    pairs = zip(named, _SEGMENTS, strict=True)
    return tuple(_grouping(n, *segment) for n, segment in pairs if n in _CLASSIFIERS)


def _grouping(identifier: int, shift: int, mask: int) -> Grouping:
    title, *classes = _CLASSIFIERS[identifier]
    categories, left = [], set(range(1, 255))
    for value, name, colour, hazard in classes:
        codes = tuple(code for code in range(1, 255) if code >> shift & mask == value)
        categories.append(Category(codes, name, "", colour, hazard))
        left -= set(codes)
    rest = Category(tuple(sorted(left)), N_("unclassified"), "", "#5f6670")
    return Grouping(title, (*categories, rest))
