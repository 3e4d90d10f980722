"""Values between the sweeps of a volume: at one height, or in a vertical plane."""

from collections.abc import Callable
from typing import cast

import numpy as np

from radview.frozen import frozen
from radview.geo import beam
from radview.i18n import N_, tr
from radview.model.cells import Cells, Coding
from radview.model.field import VolumeField
from radview.model.quantity import Kind, Quantity
from radview.products.parameters import Arguments, Parameter
from radview.products.product import Product
from radview.products.rain import Z_R
from radview.products.recoding import FIRST_VALUE, is_ordered, with_values
from radview.products.stack import Stack, VolumeProduct


@frozen
class Cappi(VolumeProduct):
    height_m: float  # above sea level
    pseudo: bool = False  # whether the nearest sweep stands in where none passes near the height

    def _evaluate(self, azimuths: np.ndarray, ranges: np.ndarray) -> Cells:
        stack = Stack.of(self.field)
        beams = _Beams.over(stack, ranges)
        slots = beams.slots(np.array([[self.height_m]])).T
        lower, upper = (
            _read_levels(stack, levels.take(slots[:, 0]), azimuths, beams.gates)
            for levels in (beams.below, beams.above)
        )
        weight, in_lower, in_upper = beams.position(slots, np.asarray(self.height_m))
        mix = _Mix(lower, upper, weight, in_lower | self.pseudo, in_upper | self.pseudo)
        return mix.cells(stack.coding, self.quantity)

    def _edges(self) -> np.ndarray:
        """Also where the height passes from one pair of beams to the next, or out of them."""
        edges = super()._edges()
        angles = [
            s.fixed_angle + side * s.beamwidth for s in self.sweeps for side in (-0.5, 0, 0.5)
        ]
        more = beam.crossings(self.height_m, np.array(angles), self.site.height)
        return np.union1d(edges, more[(more > edges[0]) & (more < edges[-1])])


HEIGHT = Parameter(
    "height",
    N_("Height"),
    3.0,
    units="km",
    metavar="KM",
    usual=(0, 30),
    decimals=2,
    step=0.5,
    slider=(0.1, 20),
)
PSEUDO = Parameter(
    "pseudo",
    N_("Fill from the nearest sweep"),
    False,
    bool,
    flag="--pseudo",
    help="fill a CAPPI from the nearest sweep",
)


def _caption(arguments: Arguments) -> str:
    kind = tr("pseudo-CAPPI") if arguments[PSEUDO] else tr("CAPPI")
    return f"{{moment}} {kind} {arguments[HEIGHT]:g} km"


PRODUCT = Product(
    name="cappi",
    title=N_("CAPPI"),
    caption=_caption,
    parameters=(HEIGHT, PSEUDO, *Z_R),
    argument=HEIGHT,
    needs_argument=True,
    from_volume=lambda field, arguments: Cappi(field, arguments[HEIGHT] * 1000, arguments[PSEUDO]),
)


def curtain(
    field: VolumeField, azimuths: np.ndarray, ranges: np.ndarray, heights: np.ndarray
) -> Cells:
    """What CAPPIs at some heights (rows) hold over a line of places (columns)."""
    stack = Stack.of(field)
    beams = _Beams.over(stack, ranges)
    levels = _along(stack, azimuths, beams.gates)
    return _between(beams, levels, heights).cells(stack.coding, field.quantity)


def pooled_curtain(
    field: VolumeField,
    azimuths: np.ndarray,
    ranges: np.ndarray,
    edges: np.ndarray,
    strength_of: Callable[[Coding], np.ndarray],
) -> Cells:
    """A curtain in which no gate is lost between pixels.

    Each pixel column has a row of places, and `edges` are the falling heights that bound the rows.
    """
    stack, (width, count) = Stack.of(field), ranges.shape
    strength, beams = strength_of(stack.coding), _Beams.over(stack, ranges[:, count // 2])
    gates = np.stack([stack.gates(level, ranges.ravel()) for level in range(len(stack.sweeps))])
    levels = _along(stack, azimuths.ravel(), gates).reshape(-1, width, count)
    levels = np.take_along_axis(levels, strength[levels].argmax(axis=2)[..., None], 2)[..., 0]
    mix = _between(beams, levels, (edges[:-1] + edges[1:]) / 2)
    # Between beams the values are mixed, so a peak is whole only in the row that holds its axis.
    for codes, axes in zip(levels, beams.axes, strict=True):
        rows = np.searchsorted(-edges, -axes) - 1
        columns = np.flatnonzero((codes >= FIRST_VALUE) & (rows >= 0) & (rows < edges.size - 1))
        at, own = (rows[columns], columns), codes[columns]
        wins = strength[own] >= np.maximum(strength[mix.lower[at]], strength[mix.upper[at]])
        at = at[0][wins], at[1][wins]
        mix.lower[at] = mix.upper[at] = own[wins]
    return mix.cells(stack.coding, field.quantity)


def _along(stack: Stack, azimuths: np.ndarray, gates: np.ndarray) -> np.ndarray:
    """Each level's codes (rows) over a line of places."""
    column = azimuths[:, None]
    return np.stack(
        [stack.read(n, column, each, slice(None))[:, 0] for n, each in enumerate(gates)]
    )


def _between(beams: "_Beams", levels: np.ndarray, heights: np.ndarray) -> "_Mix":
    codes, column = np.vstack([levels, np.zeros_like(levels[0])]), heights[:, None]
    slots = beams.slots(column)
    lower, upper = (np.take_along_axis(codes, s, 0).take(slots) for s in (beams.below, beams.above))
    return _Mix(lower, upper, *beams.position(slots, column))


@frozen
class _Beams:
    """The beams over some ground ranges (columns).

    A slot is the air between two beams, or under or over them all. Sweeps that stop short of a
    range are passed over, and where that leaves none, the level is one past the last.
    """

    gates: np.ndarray  # by level
    axes: np.ndarray  # by level: the height of the beam's axis
    below: np.ndarray  # by slot: the level under it
    above: np.ndarray
    base: np.ndarray  # by slot: the height of the gate under it
    per_metre: np.ndarray  # by slot: one over the height from that gate to the one above
    lower_top: np.ndarray  # by slot: the upper edge of the beam under it
    upper_bottom: np.ndarray

    @classmethod
    def over(cls, stack: Stack, ranges: np.ndarray) -> "_Beams":
        count = len(stack.sweeps)
        gates = np.stack([stack.gates(level, ranges) for level in range(count)])
        below, above = np.full((2, count + 1, ranges.size), count)
        for level in range(count):
            below[level + 1] = np.where(gates[level] >= 0, level, below[level])
        for level in reversed(range(count)):
            above[level] = np.where(gates[level] >= 0, level, above[level + 1])

        def beam_heights(side: float) -> np.ndarray:
            angles = [[sweep.fixed_angle + side * sweep.beamwidth] for sweep in stack.sweeps]
            return beam.over_ground(ranges, angles, stack.antenna)[1]

        def by_slot(heights: np.ndarray, levels: np.ndarray) -> np.ndarray:
            return np.take_along_axis(heights, np.minimum(levels, count - 1), 0).astype(np.float32)

        centres = np.stack([stack.heights(level, gates[level]) for level in range(count)])
        base = by_slot(centres, below)
        per_metre = 1 / np.maximum(by_slot(centres, above) - base, 1e-3)
        edges = by_slot(beam_heights(0.5), below), by_slot(beam_heights(-0.5), above)
        return cls(gates, beam_heights(0).astype(np.float32), below, above, base, per_metre, *edges)

    def slots(self, heights: np.ndarray) -> np.ndarray:
        """For a column of heights over each range, flat positions in the tables by slot."""
        heights, width = heights.astype(np.float32), self.axes.shape[1]
        under = np.zeros((len(heights), width), np.min_scalar_type(len(self.axes)))
        for axis in self.axes:
            under += axis <= heights
        return cast(np.ndarray, under.astype(np.intp) * width + np.arange(width))

    def position(self, slots: np.ndarray, heights: np.ndarray) -> tuple[np.ndarray, ...]:
        """The upper gate's weight, and whether the height is inside the lower and upper beams."""
        heights = heights.astype(np.float32)
        weight = np.clip((heights - self.base.take(slots)) * self.per_metre.take(slots), 0, 1)
        return (
            weight,
            heights <= self.lower_top.take(slots),
            heights >= self.upper_bottom.take(slots),
        )


@frozen
class _Mix:
    """The codes under and over some points, in a shared coding, and where the points lie."""

    lower: np.ndarray
    upper: np.ndarray
    weight: np.ndarray
    in_lower: np.ndarray
    in_upper: np.ndarray

    def cells(self, coding: Coding, quantity: Quantity) -> Cells:
        codes = self._nearest()
        if not is_ordered(quantity) or quantity.bands:
            return Cells(codes, coding)
        valued = codes >= FIRST_VALUE
        own = codes[valued]
        # Only two values are mixed. Beside any other state, the nearer gate stands for both ends.
        ends = [
            np.where(end < FIRST_VALUE, own, end)
            for end in (self.lower[valued], self.upper[valued])
        ]
        low, high = (coding.values.take(end) for end in ends)
        values = low + (high - low) * np.broadcast_to(self.weight, codes.shape)[valued]
        return with_values(codes, valued, values, _step(quantity))

    def _nearest(self) -> np.ndarray:
        """A gate with no data on the other side of the point counts only within its own beam."""
        has_lower, has_upper = self.lower != 0, self.upper != 0
        upper = has_upper & ((has_lower & (self.weight > 0.5)) | (~has_lower & self.in_upper))
        lower = ~upper & (has_upper | self.in_lower)
        return cast(np.ndarray, self.upper * upper + self.lower * lower)


def _step(quantity: Quantity) -> float:
    """As fine as a readout goes; exact for a quantity of unknown size."""
    if quantity.kind == Kind.OTHER:
        return 0
    return 10.0 ** -(quantity.decimals + 1) / abs(quantity.scale)


def _read_levels(
    stack: Stack, levels: np.ndarray, azimuths: np.ndarray, gates: np.ndarray
) -> np.ndarray:
    """Each row from its own level."""
    codes = stack.blank(azimuths, levels)
    for level in range(len(stack.sweeps)):
        if (rows := np.flatnonzero(levels == level)).size:
            codes[rows] = stack.read(level, azimuths, gates[level], rows)
    return codes
