"""One quantity at one time: on a grid, or in the sweeps of a radar."""

import re
from collections.abc import Callable
from datetime import datetime, timedelta
from enum import StrEnum
from typing import Any, Generic, TypeVar

import numpy as np

from radview.frozen import frozen
from radview.model.cells import Cells
from radview.model.grid import Grid
from radview.model.memo import MEMO
from radview.model.quantity import Quantity

T = TypeVar("T")


@frozen
class Derivation:
    """How a field that no file holds is computed."""

    source: "Field"
    arguments: frozenset[tuple[str, float | None]]


@frozen(eq=False, kw_only=True)
class Field:
    name: str  # the ODIM name, or GRIB's short name
    quantity: Quantity
    time: datetime  # UTC; the valid time, which for an accumulation is its end
    level: str = ""  # such as "500 hPa" or "1.5 km"
    member: str = ""  # of an ensemble
    variant: str = ""  # tells apart fields that would otherwise share a key
    period: timedelta | None = None  # of an accumulation or average
    issued: datetime | None = None  # the run that a forecast comes from
    problem: str = ""  # why the field cannot be drawn, if it cannot
    derivation: Derivation | None = None
    header_entry: str = ""  # the name of its own part of the header, such as a GRIB message

    @property
    def key(self) -> str:
        """What the fields of one series have in common from one time to the next."""
        return "|".join((self.name, self.level, self.member, self.variant)).rstrip("|")


@frozen(eq=False, kw_only=True)
class GridField(Field):
    grid: Grid | None  # None only with a `problem`
    load: Callable[[], Cells]
    # False where `load` is only a view of bytes that are cached already.
    worth_caching: bool = True
    # Fields on the same grid that the readout adds, such as the radar that supplied a cell.
    companions: tuple["GridField", ...] = ()
    is_model: bool = False  # smooth: drawn from the nearest cell, and as contours
    grid_relative: bool = False  # a wind component along the grid's axes, not east or north

    @property
    def altitude(self) -> float | None:
        """Metres above sea level, where the level is a height. A model's may be above ground."""
        found = None if self.is_model else re.fullmatch(r"(-?\d+(?:\.\d+)?) (k?)m", self.level)
        return float(found[1]) * (1000 if found[2] else 1) if found else None

    def cells(self) -> Cells:
        """Decode the field. Slow the first time; raises `FileError` if the file is bad or gone."""
        return MEMO.get(self, "cells", self.load) if self.worth_caching else self.load()


def level_at(metres: float) -> str:
    """The name of a grid's level at a height above sea level."""
    return f"{metres / 1000:g} km"


@frozen
class Site:
    name: str
    lon: float
    lat: float
    height: float  # of the antenna, in metres above sea level


class Mode(StrEnum):
    PPI = "ppi"
    RHI = "rhi"


class OnDemand(Generic[T]):
    """A dataclass field that takes a value, or a function that gives it and never raises."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __set__(self, instance: object, value: T | Callable[[], T]) -> None:
        vars(instance)[self._name] = value

    def __get__(self, instance: object, owner: type | None = None) -> T:
        if instance is None:
            raise AttributeError(self._name)  # tells `dataclass` that there is no default
        held = vars(instance)[self._name]
        value: T = held() if callable(held) else held
        return value


@frozen(eq=False, kw_only=True)
class Sweep:
    """One moment of one sweep, as stored: rays may start anywhere, overlap or leave gaps."""

    mode: Mode
    fixed_angle: float  # degrees: the elevation of a PPI, the azimuth of an RHI
    time: datetime  # UTC, at the start
    # Of each ray's centre: degrees clockwise from north, and upwards to beyond 90° in an RHI.
    azimuths: OnDemand[np.ndarray] = OnDemand()
    elevations: OnDemand[np.ndarray] = OnDemand()
    first_gate: float  # slant range to the centre of gate 0, in metres
    gate_length: float
    gates: OnDemand[int] = OnDemand()  # of the longest ray
    load: Callable[[], Cells]  # of shape (rays, gates)
    worth_caching: bool = True
    beamwidth: float = 1.0  # degrees
    nyquist: float | None = None  # m/s
    # Each ray's, or NaN, where the format lets the pulse rate change within a sweep.
    ray_nyquists: Callable[[], np.ndarray] | None = None
    number: int = 0  # the moments of one physical sweep share it
    # Set for a full circle whose angles and gates are on demand, because they are packed with its
    # cells: the gates of its first ray, by which it can be listed and chosen without unpacking it.
    listed_gates: int = 0

    def but(self, **changes: Any) -> "Sweep":
        """Like `dataclasses.replace`, which would unpack what is on demand."""
        return Sweep(**vars(self) | changes)

    def cells(self) -> Cells:
        """Decode the sweep. Slow the first time; raises `FileError` if the file is bad or gone."""
        return MEMO.get(self, "cells", self.load) if self.worth_caching else self.load()

    def nyquists(self) -> np.ndarray:
        """Of each ray, in m/s; NaN where the file gives none, unless all other rays agree."""
        stated = self.ray_nyquists() if self.ray_nyquists else np.zeros(self.azimuths.size)
        is_stated = (stated > 0) & (stated < 1000)
        usual = common_nyquist(stated[is_stated]) if is_stated.any() else self.nyquist
        return np.where(is_stated, stated, usual or np.nan)

    @property
    def max_range(self) -> float:
        """Slant range to the far edge of the last gate, in metres."""
        return self.first_gate + (self.gates - 0.5) * self.gate_length

    @property
    def listed_range(self) -> float:
        """`max_range`, as far as it is known without unpacking."""
        return self.first_gate + ((self.listed_gates or self.gates) - 0.5) * self.gate_length


def common_nyquist(speeds: np.ndarray) -> float | None:
    """The one that rays share to within 2 %, if they do."""
    return float(np.median(speeds)) if speeds.max() <= 1.02 * speeds.min() else None


@frozen(eq=False, kw_only=True)
class VolumeField(Field):
    """One moment, with every sweep that has it, in file order."""

    site: Site | None  # None only with a `problem`
    sweeps: tuple[Sweep, ...]
