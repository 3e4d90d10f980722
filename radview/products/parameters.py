"""The numbers and switches that a user may set on a product or a derived moment."""

import math
import sys
from collections.abc import Callable, Iterable, Mapping
from numbers import Real
from typing import Any, cast

from radview.frozen import frozen
from radview.i18n import N_
from radview.model.field import Field

ABOVE_ZERO = sys.float_info.min


@frozen(eq=False)
class Parameter:
    key: str  # in workspaces and Python, so it never changes; no other parameter has it
    label: str  # English, marked with `N_`
    default: float | None  # with None it may be left unset
    kind: type[float] = float  # or int, or bool
    limits: tuple[float, float] = (-math.inf, math.inf)
    units: str = ""
    # Parameters that share a flag are given as `A,B`, and share a row of the layer editor.
    flag: str = ""
    metavar: str = "NUMBER"
    help: str = ""
    from_flag: Callable[[float], float] = float  # may raise ValueError
    # Some are wanted only with certain data, so their flag is never a mistake in itself.
    only_for: Callable[[Field], bool] | None = None

    # How the layer editor offers it.
    usual: tuple[float, float] | None = None  # where the limits are too wide to be of use
    decimals: int = 1
    step: float = 1.0
    prefix: str = ""
    unset: str = N_("Automatic")  # what None reads as
    slider: tuple[float, float] | None = None  # of a height; the tilt keys then step it
    options: tuple[int, ...] = ()  # minutes to pick from; 0 reads "The whole loop"

    def checked(self, value: object) -> float | None:
        """Raises `ValueError` saying what is wrong."""
        if value is None and self.default is None:
            return None
        if self.kind is bool:
            if not isinstance(value, bool):
                raise ValueError(f"{self.key} is not true or false")
            return value
        if isinstance(value, bool) or not (
            isinstance(value, Real) and abs(cast(float, value)) < 1e300
        ):
            raise ValueError(f"{self.key} is not a number")
        number, (low, high) = float(value), self.limits
        if self.kind is int and not number.is_integer():
            raise ValueError(f"{self.key} is not a whole number")
        if not low <= number <= high:
            span = "above zero" if low == ABOVE_ZERO else f"from {low:g} to {high:g}"
            raise ValueError(f"{self.key} must be {span}")
        return self.kind(number)


class Arguments(frozenset[tuple[str, float | None]]):
    """The values of parameters. Only those that differ from their defaults are held."""

    def __getitem__(self, parameter: Parameter) -> Any:
        return dict(self).get(parameter.key, parameter.default)

    def but(self, changes: Mapping[Parameter, object]) -> "Arguments":
        """Raises `ValueError` for a value that its parameter does not take."""
        values = dict(self)
        for parameter, value in changes.items():
            values[parameter.key] = parameter.checked(value)
            if values[parameter.key] == parameter.default:
                del values[parameter.key]
        return Arguments(values.items())

    def only(self, parameters: Iterable[Parameter]) -> "Arguments":
        """For cache keys, which a change to some other parameter must not spoil."""
        keys = {parameter.key for parameter in parameters}
        return Arguments(pair for pair in self if pair[0] in keys)


DEFAULTS = Arguments()


def by_flag(parameters: Iterable[Parameter]) -> list[tuple[Parameter, ...]]:
    """Those that share a flag together, and each of the others alone."""
    groups: dict[str, tuple[Parameter, ...]] = {}
    for each in parameters:
        name = each.flag or each.key
        groups[name] = (*groups.get(name, ()), each)
    return list(groups.values())
