"""MESH and POSH, from the severe hail index of Witt et al. (1998)."""

from abc import abstractmethod
from typing import cast

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.i18n import N_, tr
from radview.model.cells import Cells, State
from radview.model.field import VolumeField
from radview.model.quantity import Kind, Quantity
from radview.products.column import ColumnProduct, is_measured
from radview.products.parameters import Arguments
from radview.products.polar import PolarProduct
from radview.products.product import REFLECTIVITY, Models, Product, ReadoutLine
from radview.products.recoding import FIRST_VALUE, with_values
from radview.products.stack import Stack
from radview.products.storms.isotherms import (
    GROWING,
    MELTING,
    Isotherms,
    isotherms_for,
    say_heights,
)

_RAIN_DBZ, _HAIL_DBZ = 40.0, 50.0  # between them, an echo is part rain and part hail
_LEAST_THRESHOLD = 20.0  # J/m/s: the line for it falls to zero where 0 °C is 2.1 km up


@frozen
class _FromHailIndex(ColumnProduct):
    """As in VIL, each gate stands for the air nearest it, from the lowest gate to the highest."""

    isotherms: Isotherms

    def __post_init__(self) -> None:
        super().__post_init__()
        if len(self.sweeps) < 2:
            raise ChoiceError(tr("Hail needs sweeps at two elevations or more."))

    @property
    def basis(self) -> str:
        return self.isotherms.words

    def readout(self) -> list[ReadoutLine]:
        melting, growing = self.isotherms.heights()
        return [
            (MELTING.key, round(melting / 1000, 3), say_heights(melting, growing)),
            (GROWING.key, round(growing / 1000, 3), ""),
        ]

    def is_lower_bound(self, azimuth: float, ground: float) -> bool:
        gates = self._measured(azimuth, ground)
        if len(gates) < 2 or gates[-1][0] <= self.isotherms.heights()[0]:
            return False  # there is no value to be a bound
        return bool(gates[-1][1] > _RAIN_DBZ)

    @abstractmethod
    def _from_index(self, index: np.ndarray) -> np.ndarray: ...

    def _evaluate(self, azimuths: np.ndarray, ranges: np.ndarray) -> Cells:
        stack, (melting, growing) = Stack.of(self.field), self.isotherms.heights()
        dbz = self.field.quantity.to_display(stack.coding.values)
        fluxes = np.nan_to_num(_energy_flux(dbz)).astype(np.float32)
        strongest = stack.blank(azimuths, ranges)
        total, last_flux, last_height = np.zeros((3, *strongest.shape), np.float32)
        count = np.zeros(strongest.shape, np.uint16)
        for rows, codes, heights in stack.upwards(azimuths, ranges):
            measured, flux, below = is_measured(codes), fluxes.take(codes), last_height[rows]
            wanted = measured & (count[rows] > 0) & (flux + last_flux[rows] > 0)
            low, high = below[wanted], np.broadcast_to(heights, wanted.shape)[wanted]
            depths = _cold_depth(np.stack([low, (low + high) / 2, high]), melting, growing)
            lower, upper = np.abs(np.diff(depths, axis=0))
            total[rows][wanted] += last_flux[rows][wanted] * lower + flux[wanted] * upper
            count[rows] += measured
            np.copyto(last_flux[rows], flux, where=measured)
            np.copyto(last_height[rows], heights, where=measured)
            np.maximum(strongest[rows], codes, out=strongest[rows])
        # Near the radar a core may rise unseen through 0 °C, and zero would be a false comfort.
        is_unseen = (last_flux > 0) & ((last_height <= melting) | (count < 2))
        echo = strongest >= FIRST_VALUE
        valued, states = echo & ~is_unseen, np.where(echo, int(State.NO_DATA), strongest)
        return with_values(states, valued, self._from_index(0.1 * total[valued]), 0.1)


@frozen
class HailSize(_FromHailIndex):
    @property
    def quantity(self) -> Quantity:
        return _SIZE

    def _from_index(self, index: np.ndarray) -> np.ndarray:
        return cast(np.ndarray, 2.54 * np.sqrt(index))


@frozen
class HailProbability(_FromHailIndex):
    @property
    def quantity(self) -> Quantity:
        return _PROBABILITY

    def _from_index(self, index: np.ndarray) -> np.ndarray:
        km_above_radar = (self.isotherms.heights()[0] - self.site.height) / 1000
        threshold = max(57.5 * km_above_radar - 121, _LEAST_THRESHOLD)
        percent = 29 * np.log(np.maximum(index, 1e-6) / threshold) + 50
        return cast(np.ndarray, percent.clip(0, 100).round())


def _energy_flux(dbz: np.ndarray) -> np.ndarray:
    """Of hail, in J/m²/s. No weather is stronger than 100 dBZ, but a corrupt gate may be."""
    share = np.clip((dbz - _RAIN_DBZ) / (_HAIL_DBZ - _RAIN_DBZ), 0, 1)
    return cast(np.ndarray, 5e-6 * 10 ** (0.084 * np.minimum(dbz, 100)) * share)


def _cold_depth(heights: np.ndarray, melting: float, growing: float) -> np.ndarray:
    """The integral, up to each height, of a weight that rises from 0 at 0 °C to 1 at −20 °C."""
    within = np.clip(heights, melting, growing) - melting
    ramp = within**2 / (2 * (growing - melting))
    return cast(np.ndarray, ramp + np.maximum(heights - growing, 0))


_SIZE = Quantity(Kind.HAIL_SIZE, N_("maximum expected size of hail"), "mm", 0)
_PROBABILITY = Quantity(Kind.PROBABILITY, N_("probability of severe hail"), "%", 0)


def _product(name: str, title: str, quantity: Quantity, kind: type[_FromHailIndex]) -> Product:
    def beside(field: VolumeField, arguments: Arguments, models: Models = ()) -> PolarProduct:
        return kind(field, isotherms_for(field, arguments, models))

    return Product(
        name=name.lower(),
        title=title,
        caption=lambda arguments: name,
        made_from=REFLECTIVITY,
        result=(name, quantity),
        parameters=(MELTING, GROWING),
        from_volume=beside,
        with_models=beside,
    )


MESH = _product("MESH", N_("Hail size (MESH)"), _SIZE, HailSize)
POSH = _product("POSH", N_("Chance of severe hail (POSH)"), _PROBABILITY, HailProbability)
