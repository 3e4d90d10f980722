"""What a radar finds at each height above a place. Heights are km above sea level."""

from enum import IntEnum
from typing import cast

import numpy as np

from radview.frozen import frozen

NOTHING = -40.0  # dBZ
MELTING_LEVEL = 4.3


class Particle(IntEnum):
    LIGHT_RAIN = 0
    MODERATE_RAIN = 1
    HEAVY_RAIN = 2
    RAIN_AND_HAIL = 3
    HAIL = 4
    GRAUPEL = 5
    WET_SNOW = 6
    DRY_SNOW = 7
    ICE = 8


@frozen(eq=False)
class Columns:
    layered: np.ndarray  # dBZ of steady rain, near the ground
    towering: np.ndarray  # dBZ of showers and storms, near the ground
    anvil: np.ndarray  # dBZ of the ice that spreads from their tops
    inflow: np.ndarray  # from 0 to 1
    grain: np.ndarray  # fine noise, with unit variance

    def take(self, index: np.ndarray) -> "Columns":
        return Columns(*(values.take(index) for values in vars(self).values()))

    def reflectivity(self, height: np.ndarray | float) -> np.ndarray:
        """In dBZ."""
        above = np.maximum(height - MELTING_LEVEL, np.float32(0))
        layered = self.layered + 6 * self.melting(height) - 3.3 * above - 0.16 * above**2
        top = np.clip(0.25 * self.towering, 3, 15.5)
        fading = np.maximum(height / top - 0.3, 0) / 0.7
        towering = self.towering - np.maximum(self.towering - 8, 12) * fading**2
        anvil = self.anvil - 1.1 * np.square(height - 8.6 + 0.15 * self.grain)
        return cast(np.ndarray, np.maximum(np.maximum(layered, towering), anvil))

    def melting(self, height: np.ndarray | float) -> np.ndarray:
        """From 0 to 1: the bright band, which updraughts break up."""
        nearness = np.maximum(1 - np.abs(height - MELTING_LEVEL + 0.3) / 0.55, 0, dtype=np.float32)
        return cast(np.ndarray, nearness * (self.layered > self.towering))

    def particles(self, height: np.ndarray, dbz: np.ndarray) -> np.ndarray:
        """A `Particle` for each place, given the reflectivity there."""
        rain = np.digitize(dbz, (28, 40, 53, 59))
        ice = np.array([Particle.ICE, Particle.DRY_SNOW, Particle.GRAUPEL, Particle.HAIL])
        frozen = ice.take(np.digitize(dbz, (15, 35, 52)))
        kinds = np.where(height + 0.1 * self.grain > MELTING_LEVEL, frozen, rain)
        return np.where(self.melting(height) > 0.45, Particle.WET_SNOW, kinds)


def weakest_echo(distance: np.ndarray) -> np.ndarray:
    """The dBZ that a radar can just detect, at a distance in km."""
    return cast(np.ndarray, np.maximum(20 * np.log10(np.maximum(distance, 1)) - 38, 1))
