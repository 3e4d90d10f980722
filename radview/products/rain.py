"""Rain rate from reflectivity."""

import math
from dataclasses import replace
from typing import cast

import numpy as np

from radview.frozen import frozen
from radview.i18n import N_
from radview.model.cells import Cells, Coding
from radview.model.field import Field, GridField, Sweep
from radview.model.memo import MEMO
from radview.model.moments import MOMENTS
from radview.model.quantity import Numbers
from radview.products.parameters import ABOVE_ZERO, Arguments, Parameter
from radview.products.product import REFLECTIVITY, DerivedMoment, Product


@frozen
class ZR:
    """Z = a·Rᵇ, with Z in mm⁶/m³ and R in mm/h. The default is Marshall and Palmer's."""

    a: float = 200.0
    b: float = 1.6

    @classmethod
    def of(cls, arguments: Arguments) -> "ZR":
        return cls(arguments[ZR_A], arguments[ZR_B])

    def rate(self, dbz: Numbers) -> Numbers:
        with np.errstate(over="ignore"):
            return cast(Numbers, np.power(10.0, (dbz / 10 - math.log10(self.a)) / self.b))


ZR_A = Parameter(
    "zr_a",
    "Z = aRᵇ",
    ZR.a,
    limits=(ABOVE_ZERO, math.inf),
    flag="--zr",
    metavar="A",
    help="Z = A R^B",
    only_for=REFLECTIVITY.accepts,
    usual=(1, 5000),
    step=10,
    prefix="a ",
)
ZR_B = replace(
    ZR_A, key="zr_b", default=ZR.b, metavar="B", usual=(0.5, 4), decimals=2, step=0.1, prefix="b "
)
# Also of every product that shows reflectivity, since its readout gives a rain rate.
Z_R = ZR_A, ZR_B


def _rain_rate(source: Field, part: Sweep | GridField, arguments: Arguments) -> Cells:
    """The same codes under another table."""
    cells, quantity, zr = part.cells(), source.quantity, ZR.of(arguments)
    dbz = cells.coding

    def make() -> Coding:
        return Coding.of(zr.rate(quantity.to_display(dbz.values)), dbz.states)

    key = "rain rate", zr, quantity.scale, quantity.offset
    return Cells(cells.codes, MEMO.get(dbz, key, make, keep=4))


# Not listed, so that `--field RATE` goes on finding only the rates that an agency made.
RATE = DerivedMoment(
    name="RATE",
    quantity=MOMENTS["RATE"],
    made_from=REFLECTIVITY,
    compute=_rain_rate,
    parameters=Z_R,
    listed=False,
    worth_caching=False,
)

PRODUCT = Product(
    name="rate",
    title=N_("Rain rate (Z–R)"),
    caption=lambda arguments: f"{{moment}} (Z = {arguments[ZR_A]:g} R^{arguments[ZR_B]:g})",
    made_from=RATE.made_from,
    result=(RATE.name, RATE.quantity),
    parameters=RATE.parameters,
    derived=RATE,
)
