"""The kinds of rule that a pin can have. Each is a `Trigger` and an entry in `RULES`."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from radview.frozen import frozen
from radview.i18n import N_, tr
from radview.model.cells import State, without_dust
from radview.model.field import Field
from radview.model.quantity import Kind, Quantity
from radview.products import column, rain
from radview.products.nowcast import forecast
from radview.products.product import Product
from radview.products.rain import ZR
from radview.render.wording import say_rough_rate, say_value
from radview.workspace.pins.pin import Pin, Trigger

# A strength, by which the findings of one rule are compared, and words such as "52.5 dBZ".
Worst = tuple[float, str]


@frozen(kw_only=True)
class RuleKind:
    title: str  # in the pin's editor. English, marked with `N_`, as are the next two.
    condition: str  # may hold {threshold}, and holds {radius}
    lacking: str  # why a product cannot judge it
    fields: tuple[Callable[[Field], bool], ...]  # those that can, the best first
    product: Product  # made from the field where it suits; else the field is judged as it is
    # From the stored values within the radius, of which there is at least one. None if all is calm.
    worst: Callable[[np.ndarray, Quantity, ZR, Pin], Worst | None]
    converted: Kind | None = None  # the quantity that reaches the threshold through Z–R
    units: str = ""  # of the threshold; empty if there is none
    usual: float = Pin.threshold
    limits: tuple[float, float] = (0.0, 0.0)


def _of_kind(kind: Kind) -> Callable[[Field], bool]:
    return lambda field: field.quantity.kind == kind


def _strongest(values: np.ndarray, quantity: Quantity, zr: ZR, pin: Pin) -> Worst | None:
    stored = float(values[quantity.to_display(values).argmax()])
    strength = without_dust(quantity.to_display(stored))
    if strength < pin.threshold:
        return None
    return strength, say_value(quantity, State.VALUE, stored)


def _strongest_echo(values: np.ndarray, quantity: Quantity, zr: ZR, pin: Pin) -> Worst | None:
    if quantity.kind == Kind.REFLECTIVITY:
        return _strongest(values, quantity, zr, pin)
    least = without_dust(float(zr.rate(pin.threshold)))
    if (found := _strongest(values, quantity, zr, replace(pin, threshold=least))) is None:
        return None
    dbz = float(10 * np.log10(zr.a * found[0] ** zr.b))
    return dbz, f"{found[1]} ≈ {dbz:.1f} dBZ"


def _heaviest_rain(values: np.ndarray, quantity: Quantity, zr: ZR, pin: Pin) -> Worst | None:
    strongest = quantity.to_display(float(values.max()))
    rate = float(zr.rate(strongest)) if quantity.kind == Kind.REFLECTIVITY else strongest
    return (rate, say_rough_rate(rate)) if rate >= pin.threshold else None


def _hail_classes(quantity: Quantity) -> dict[int, int]:
    """Each one's hazard, which is not in the order of their codes."""
    categories = quantity.groupings[0].categories if quantity.groupings else ()
    return {
        v: each.hazard for each in categories if "hail" in each.name.lower() for v in each.values
    }


def _worst_hail(values: np.ndarray, quantity: Quantity, zr: ZR, pin: Pin) -> Worst | None:
    present = [(hazard, code) for code, hazard in _hail_classes(quantity).items() if code in values]
    if not present:
        return None
    hazard, code = max(present, key=lambda each: each[0])
    return hazard, say_value(quantity, State.VALUE, float(code))


_AT_LEAST = N_("{threshold} or more within {radius} km")
_NO_ECHOES = N_("holds no observed reflectivity or rain rate")

RULES: dict[Trigger, RuleKind] = {
    Trigger.REFLECTIVITY: RuleKind(
        title=N_("Alert on reflectivity"),
        condition=_AT_LEAST,
        lacking=_NO_ECHOES,
        fields=(_of_kind(Kind.REFLECTIVITY), _of_kind(Kind.RAIN_RATE)),
        product=column.MAXIMUM,
        worst=_strongest_echo,
        converted=Kind.RAIN_RATE,
        units="dBZ",
        limits=(-30.0, 95.0),
    ),
    Trigger.RAIN_RATE: RuleKind(
        title=N_("Alert on rain rate"),
        condition=_AT_LEAST,
        lacking=_NO_ECHOES,
        fields=(_of_kind(Kind.RAIN_RATE), _of_kind(Kind.REFLECTIVITY)),
        product=rain.PRODUCT,
        worst=_strongest,
        converted=Kind.REFLECTIVITY,
        units="mm/h",
        usual=30.0,
        limits=(0.1, 999.0),
    ),
    Trigger.HAIL: RuleKind(
        title=N_("Alert on hail"),
        condition=N_("hail within {radius} km"),
        lacking=N_("holds no hydrometeor class for hail"),
        fields=(lambda field: bool(_hail_classes(field.quantity)),),
        product=column.MAXIMUM,
        worst=_worst_hail,
    ),
    Trigger.FORECAST_RAIN: RuleKind(
        title=N_("Alert on forecast rain"),
        condition=N_("forecast of {threshold} or more within {radius} km in the next hour"),
        lacking=_NO_ECHOES,
        fields=(_of_kind(Kind.RAIN_RATE), _of_kind(Kind.REFLECTIVITY)),
        product=forecast.PRODUCT,
        worst=_heaviest_rain,
        converted=Kind.REFLECTIVITY,
        units="mm/h",
        usual=10.0,
        limits=(0.1, 999.0),
    ),
}


def rule_of(pin: Pin) -> Pin:
    """The pin without its name, since renaming it starts no episode."""
    return replace(pin, name="")


def say_rule(pin: Pin) -> str:
    """The condition in words, or nothing."""
    if (kind := RULES.get(pin.trigger)) is None:
        return ""
    threshold = f"{pin.threshold:g} {kind.units}"
    return tr(kind.condition).format(threshold=threshold, radius=f"{pin.radius_km:g}")
