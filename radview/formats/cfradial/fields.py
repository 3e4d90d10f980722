"""Which variables are moments, and what their numbers mean."""

import math
from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from radview.errors import one_line
from radview.formats.cfradial.coordinates import Coordinates
from radview.formats.kit import units
from radview.formats.kit.hdf import cf
from radview.formats.kit.hdf.netcdf import StoredArray, Variable
from radview.formats.kit.limits import MAX_UNPACKED_BYTES, check_count
from radview.formats.kit.moment_names import legend, odim_name, quantity_of
from radview.formats.kit.own_quantity import QUANTITY_ATTRIBUTE, recorded_quantity
from radview.formats.kit.scaling import Scaled
from radview.frozen import frozen
from radview.model.moments import MOMENTS
from radview.model.quantity import Kind, Quantity

# How names begin that the convention keeps for other things. Those need not be opened.
_NEVER_MOMENTS = ("sweep", "time_cov", "time_ref", "volume_number", "string_length", "r_calib")
_NO_UNITS = ("1", "unitless", "none", "unknown")


@frozen
class StoredField:
    array: StoredArray
    packing: Scaled  # of no cells
    name: str
    quantity: Quantity
    conversion: units.Conversion

    @property
    def is_ragged(self) -> bool:
        """Whether its rays lie end to end along `n_points`."""
        return len(self.array.shape) == 1

    @property
    def rows(self) -> int:
        return self.array.shape[0]


def stored_fields(group: Coordinates, rays: int, gates: int) -> list[StoredField]:
    variables = {
        name: each
        for name, each in group.group.variables.items()
        if not name.startswith(_NEVER_MOMENTS) and _is_moment(group, each, rays, gates)
    }
    size = sum(math.prod(each.shape) * each.dtype.itemsize for each in variables.values())
    check_count(group.label, size, 2 * MAX_UNPACKED_BYTES, "bytes of data")
    return [
        StoredField(
            StoredArray.of(each),
            cf.scaled(np.empty(0, each.dtype), each.attributes),
            name,
            *_meaning(name, each.attributes, group.warnings),
        )
        for name, each in _named(variables).items()
    ]


def _is_moment(group: Coordinates, variable: Variable, rays: int, gates: int) -> bool:
    """By its shape where that is telling, since the names of dimensions are slow to find."""
    shape, others = variable.shape, group.group.variables
    if variable is others["range"]:
        return False
    if len(shape) < 2 - ("ray_n_gates" in others) or not variable.is_numeric:
        return False
    if len(shape) == 1:
        return variable.dimensions == ("n_points",)
    if shape == (rays, gates) and rays != gates:
        return True
    variable.rows_per_read()  # refuses one that is unsafe, even if it would be left out
    expected = *others["azimuth"].dimensions, others["range"].dimensions[-1]
    if variable.dimensions == expected:
        return True
    if set(expected) <= set(variable.dimensions) or shape[0] > rays:
        group.warnings.append(f"{one_line(variable.path)} is left out: it is not rays × gates")
    return False


def _named(variables: Mapping[str, Variable]) -> dict[str, Variable]:
    """The standard name speaks for a stored name that says nothing."""
    named, taken = {}, {odim_name(stored) for stored in variables}
    for stored, variable in variables.items():
        standard = odim_name(cf.text(variable.attributes, "standard_name"))
        is_better = standard and standard not in taken and not odim_name(stored)
        named[standard if standard and is_better else one_line(stored)] = variable
        taken.add(standard)
    return named


def _meaning(
    name: str, attributes: cf.Attributes, warnings: list[str]
) -> tuple[Quantity, units.Conversion]:
    stated = one_line(cf.text(attributes, "units"))[:40]
    if recorded := recorded_quantity(cf.text(attributes, QUANTITY_ATTRIBUTE), stated):
        return recorded, units.SAME
    title = one_line(cf.text(attributes, "long_name")).replace("_", " ")
    quantity = quantity_of(name, stated[:20], title)
    if quantity.kind in (Kind.CLASS, Kind.OTHER) and (labels := cf.class_labels(attributes)):
        classes = replace(quantity, kind=Kind.CLASS, units="", decimals=0)
        return replace(classes, groupings=(legend(labels),)), units.SAME
    is_inbound = "toward_instrument" in cf.text(attributes, "standard_name").lower()
    if is_inbound and quantity.kind is Kind.OTHER:
        quantity = replace(MOMENTS["VRADH"], title=name)
    if (conversion := _conversion(name, stated, quantity, warnings)) is None:
        warnings.append(
            f"{name} is shown as stored: “{stated}” cannot be converted to "
            f"{quantity.units or 'a ratio'}"
        )
        return Quantity(Kind.OTHER, title[:60] or name, stated[:20], 2), units.SAME
    if is_inbound and quantity.kind is Kind.VELOCITY:
        conversion = replace(conversion, scale=-conversion.scale)
    return quantity, conversion


def _conversion(
    name: str, stated: str, quantity: Quantity, warnings: list[str]
) -> units.Conversion | None:
    is_as_stated = quantity.kind is Kind.CLASS or (
        quantity.kind is Kind.OTHER and not odim_name(name)
    )
    if is_as_stated or not stated:
        return units.SAME
    if stated.lower() in _NO_UNITS:
        if quantity.units:
            warnings.append(f"{name} is in “{stated}”, taken to mean {quantity.units}")
        return units.SAME
    return units.conversion(stated, quantity.units)
