"""Products that sum up the column of gates over each place."""

from typing import cast

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.i18n import N_, tr
from radview.model.cells import Cells, State
from radview.model.moments import MOMENTS
from radview.model.quantity import Kind, Quantity
from radview.products import levels
from radview.products.parameters import Parameter
from radview.products.product import REFLECTIVITY, MadeFrom, Product
from radview.products.rain import Z_R
from radview.products.recoding import FIRST_VALUE, is_ordered, with_values
from radview.products.stack import Stack, VolumeProduct

# Stronger echoes come from hail, which would pass for a vast amount of water.
HAIL_CAP_DBZ = 56.0

_NO_ECHO = int(State.NO_ECHO)


@frozen
class ColumnProduct(VolumeProduct):
    """Knows only the part of a column that the beams cross."""

    def _measured(self, azimuth: float, ground: float) -> list[tuple[float, float]]:
        """Height and value (NaN for no echo) of each gate that saw the weather, upwards."""
        stack = Stack.of(self.field)
        gates = stack.upwards(np.array([[azimuth]]), np.array([ground]))
        return [
            (height.item(), self.field.quantity.to_display(stack.coding.values[code.item()]))
            for _, code, height in gates
            if is_measured(code)
        ]

    def scanned(self, azimuth: float, ground: float) -> tuple[float, float] | None:
        """The heights of the lowest and highest gates that saw the weather over a place."""
        gates = self._measured(azimuth, ground)
        return (gates[0][0], gates[-1][0]) if gates else None

    def is_lower_bound(self, azimuth: float, ground: float) -> bool:
        """Whether the echo may go on above the highest gate, and make the true value greater."""
        return False


@frozen
class ColumnMaximum(ColumnProduct):
    """The strongest gate or, of classes, the most hazardous."""

    def _evaluate(self, azimuths: np.ndarray, ranges: np.ndarray) -> Cells:
        stack = Stack.of(self.field)
        highest = stack.blank(azimuths, ranges)
        order = None
        if self.quantity.groupings:
            order = levels.by_strength(self.quantity, stack.coding).astype(highest.dtype)
        for rows, codes, _ in stack.upwards(azimuths, ranges):
            ranks = codes if order is None else order.argsort().astype(order.dtype).take(codes)
            np.maximum(highest[rows], ranks, out=highest[rows])
        return Cells(highest if order is None else order.take(highest), stack.coding)


@frozen
class _FromReflectivity(ColumnProduct):
    def __post_init__(self) -> None:
        super().__post_init__()
        if len(self.sweeps) < 2:
            raise ChoiceError(tr("Echo tops and VIL need sweeps at two elevations or more."))

    def _dbz(self, stack: Stack) -> np.ndarray:
        return self.field.quantity.to_display(stack.coding.values)


@frozen
class EchoTop(_FromReflectivity):
    """The height of the highest gate that meets a threshold."""

    threshold_dbz: float = 18.0

    @property
    def quantity(self) -> Quantity:
        return MOMENTS["HGHT"]

    def is_lower_bound(self, azimuth: float, ground: float) -> bool:
        gates = self._measured(azimuth, ground)
        return bool(gates and gates[-1][1] >= self.threshold_dbz)

    def _evaluate(self, azimuths: np.ndarray, ranges: np.ndarray) -> Cells:
        stack = Stack.of(self.field)
        least = FIRST_VALUE + int(self._dbz(stack)[FIRST_VALUE:].searchsorted(self.threshold_dbz))
        states = stack.blank(azimuths, ranges)
        tops = np.full(states.shape, np.nan, np.float32)
        for rows, codes, heights in stack.upwards(azimuths, ranges):
            np.fmax(tops[rows], heights, out=tops[rows], where=codes >= least)
            # An echo too weak to count is no echo, which must not hide a folded or cluttered gate.
            weak = codes >= FIRST_VALUE
            np.maximum(states[rows], codes * ~weak + weak, out=states[rows])
        valued = ~np.isnan(tops)
        return with_values(states, valued, tops[valued] / 1000, 0.01)


@frozen
class Vil(_FromReflectivity):
    """Liquid water between the lowest and highest gates, each standing for the air nearest it."""

    @property
    def quantity(self) -> Quantity:
        return MOMENTS["VIL"]

    def is_lower_bound(self, azimuth: float, ground: float) -> bool:
        gates = self._measured(azimuth, ground)
        # Weaker echoes hold under 0.04 kg/m² in each kilometre.
        return len(gates) > 1 and bool(gates[-1][1] >= 18)

    def _evaluate(self, azimuths: np.ndarray, ranges: np.ndarray) -> Cells:
        stack = Stack.of(self.field)
        water = np.nan_to_num(_water_content(self._dbz(stack))).astype(np.float32)
        strongest = stack.blank(azimuths, ranges)
        total, last_water, last_height = np.zeros((3, *strongest.shape), np.float32)
        count = np.zeros(strongest.shape, np.uint16)
        for rows, codes, heights in stack.upwards(azimuths, ranges):
            measured, content = is_measured(codes), water.take(codes)
            layer = (content + last_water[rows]) * np.abs(heights - last_height[rows])
            layer *= measured & (count[rows] > 0)
            total[rows] += layer
            count[rows] += measured
            np.copyto(last_water[rows], content, where=measured)
            np.copyto(last_height[rows], heights, where=measured)
            np.maximum(strongest[rows], codes, out=strongest[rows])
        # One gate has no depth, so its echo cannot be turned into an amount.
        echo = strongest >= FIRST_VALUE
        valued = echo & (count > 1)
        return with_values(strongest * ~echo, valued, total[valued] / 2, 0.01)


THRESHOLD = Parameter(
    "threshold", N_("Threshold"), EchoTop.threshold_dbz, units="dBZ", metavar="DBZ", usual=(-30, 80)
)

MAXIMUM = Product(
    name="cmax",
    title=N_("Column maximum"),
    caption=lambda arguments: tr("{moment}, column maximum"),
    made_from=MadeFrom(
        "any moment but velocity and phase",
        lambda field: is_ordered(field.quantity) or field.quantity.kind == Kind.CLASS,
    ),
    parameters=Z_R,
    from_volume=lambda field, arguments: ColumnMaximum(field),
    from_levels=lambda grids, arguments: levels.maximum(grids),
    needs_heights=True,
)
ECHO_TOP = Product(
    name="etop",
    title=N_("Echo top"),
    caption=lambda arguments: f"{tr('echo top')} {arguments[THRESHOLD]:g} dBZ",
    made_from=REFLECTIVITY,
    result=("HGHT", MOMENTS["HGHT"]),
    parameters=(THRESHOLD,),
    argument=THRESHOLD,
    from_volume=lambda field, arguments: EchoTop(field, arguments[THRESHOLD]),
    from_levels=lambda grids, arguments: levels.echo_top(grids, arguments[THRESHOLD]),
    needs_heights=True,
    bands_of_levels=levels.topped,
)
VIL = Product(
    name="vil",
    title=N_("VIL"),
    caption=lambda arguments: tr("VIL"),
    made_from=REFLECTIVITY,
    result=("VIL", MOMENTS["VIL"]),
    from_volume=lambda field, arguments: Vil(field),
)


def _water_content(dbz: np.ndarray) -> np.ndarray:
    """In kg/m³, after Greene and Clark."""
    return cast(np.ndarray, 3.44e-6 * 10 ** (np.minimum(dbz, HAIL_CAP_DBZ) / 10 * 4 / 7))


def is_measured(codes: np.ndarray) -> np.ndarray:
    return cast(np.ndarray, (codes >= FIRST_VALUE) | (codes == _NO_ECHO))
