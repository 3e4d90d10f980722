"""The small variables of a file or a sweep's group, in the units that radview works in."""

import math
from datetime import datetime, timedelta

import numpy as np

from radview.errors import one_line
from radview.formats.kit import units, volumes
from radview.formats.kit.hdf import cf
from radview.formats.kit.hdf.netcdf import Group, Variable
from radview.formats.kit.limits import MAX_GATES, check_count
from radview.frozen import frozen

_NO_UNITS = ("", "1", "unitless", "none", "unknown")
_UNDECLARED_FILL = -9999


@frozen
class Coordinates:
    group: Group
    label: str
    warnings: list[str]  # shared by the groups of a file

    def text(self, name: str) -> str:
        """A variable of characters, or else an attribute."""
        text = one_line(next(iter(self.texts(name)), "") or cf.text(self.group.attributes, name))
        return "" if text.lower() in ("none", "unknown") else text

    def texts(self, name: str) -> list[str]:
        variable = self.group.variables.get(name)
        return [] if variable is None or variable.is_numeric else variable.texts()

    def numbers(self, name: str, wanted: str = "") -> np.ndarray:
        """With NaN where one is missing, and empty if the variable is."""
        variable = self.group.variables.get(name)
        if variable is None or not variable.is_numeric:
            return np.empty(0)
        check_count(self.label, math.prod(variable.shape), MAX_GATES, f"values of {name}")
        values = cf.numbers(variable.read(), variable.attributes)
        values[values == _UNDECLARED_FILL] = np.nan
        return self._conversion(name, variable, wanted).values(values)

    def each(self, name: str, count: int, wanted: str = "") -> np.ndarray:
        """One number for each ray or sweep, which the file may give just once."""
        values = self.numbers(name, wanted).ravel()[:count]
        is_single = values.size == 1 and not self.group.variables[name].shape
        padded = np.full(count, values[0] if is_single else np.nan)
        padded[: values.size] = values
        return padded

    def typical(self, wanted: str, *names: str) -> float | None:
        """One figure for the first of the names that this group has, or one within it."""
        for group in (self.group, *self.group.groups.values()):
            for name in (name for name in names if name in group.variables):
                return median(Coordinates(group, self.label, self.warnings).numbers(name, wanted))
        return None

    def ray_times(self, count: int, fallback: datetime | None) -> "RayTimes":
        """`fallback` is the epoch where the units give none, as in "seconds since volume start"."""
        variable = self.group.variables.get("time")
        clock = cf.clock(cf.text(variable.attributes, "units")) if variable else None
        step, epoch = clock or (np.nan, None)
        epoch = epoch or volumes.iso_time(self.text("time_reference")) or fallback
        return RayTimes(epoch, self.each("time", count) * step)

    def _conversion(self, name: str, variable: Variable, wanted: str) -> units.Conversion:
        if not wanted or (stated := cf.text(variable.attributes, "units")).lower() in _NO_UNITS:
            return units.SAME
        found = units.conversion(stated, wanted)
        if found is None:
            self.warnings.append(f"{name} is in “{one_line(stated)[:20]}”, taken to mean {wanted}")
        return found or units.SAME


@frozen
class RayTimes:
    epoch: datetime | None
    seconds: np.ndarray

    def earliest(self, rays: np.ndarray | slice) -> datetime | None:
        """To the second. None if none of the rays has a time at which a radar could have run."""
        seconds = self.seconds[rays]
        seconds = seconds[np.abs(seconds) < 1e11]
        if self.epoch is None or not seconds.size:
            return None
        try:
            # Times in hours or days fall a hair short of the second that they stand for.
            time = self.epoch + timedelta(seconds=round(float(seconds.min()), 3))
        except OverflowError:
            return None
        return time.replace(microsecond=0) if 1940 <= time.year <= 2200 else None


def median(values: np.ndarray) -> float | None:
    """Of those that are known. np.median takes ten times as long over so few."""
    known = np.sort(values[np.isfinite(values)])
    return float(known[(known.size - 1) // 2] + known[known.size // 2]) / 2 if known.size else None
