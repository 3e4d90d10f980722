"""What a dual-polarisation radar measures in the simulated weather."""

import numpy as np

from radview.demo.columns import Columns, Particle, weakest_echo
from radview.demo.weather import wind_aloft
from radview.frozen import frozen
from radview.geo.projection import Points

# For each particle: how much of rain's ZDR and KDP it shows, its own ZDR, and its RHOHV.
_TRAITS = {
    Particle.LIGHT_RAIN: (1.0, 0.0, 0.993),
    Particle.MODERATE_RAIN: (1.0, 0.0, 0.99),
    Particle.HEAVY_RAIN: (1.0, 0.0, 0.982),
    Particle.RAIN_AND_HAIL: (0.5, 0.0, 0.94),
    Particle.HAIL: (0.1, -0.2, 0.9),
    Particle.GRAUPEL: (0.1, 0.1, 0.98),
    Particle.WET_SNOW: (0.6, 1.2, 0.92),
    Particle.DRY_SNOW: (0.15, 0.25, 0.99),
    Particle.ICE: (0.0, 1.1, 0.985),
}
_RAININESS, _OWN_ZDR, _RHOHV = np.array([_TRAITS[each] for each in Particle], np.float32).T


@frozen(eq=False)
class Gates:
    """Flat arrays, with an entry for each gate."""

    columns: Columns
    surface_wind: Points
    height: np.ndarray  # km
    distance: np.ndarray  # km along the beam
    pointing: Points  # the beam's share of east and of north

    def take(self, index: np.ndarray) -> "Gates":
        return Gates(
            self.columns.take(index),
            (self.surface_wind[0].take(index), self.surface_wind[1].take(index)),
            self.height.take(index),
            self.distance.take(index),
            (self.pointing[0].take(index), self.pointing[1].take(index)),
        )


def measure(gates: Gates, random: np.random.Generator) -> tuple[np.ndarray, dict[str, np.ndarray]]:
    """Which gates have an echo, and the moments there. `CLASS` is a `Particle`."""
    dbz = gates.columns.reflectivity(gates.height)
    margin = dbz - weakest_echo(gates.distance)
    wet = np.flatnonzero(margin > 0)
    gates, dbz = gates.take(wet), dbz[wet]
    # Estimates scatter more where the signal is weak.
    noise = (random.random((4, wet.size), np.float32) - 0.5) * (1 + 6 / (1 + margin[wet]))
    particle, inflow = gates.columns.particles(gates.height, dbz), gates.columns.inflow
    u, v = wind_aloft(gates.surface_wind, inflow, gates.height)
    turbulence = np.clip((gates.columns.towering - 25) / 25, 0, 1.5)
    gusts = (0.5 + 2 * turbulence) * gates.columns.grain
    raininess = _RAININESS.take(particle)
    return wet, {
        "DBZH": dbz + 0.9 * noise[0],
        "VRADH": u * gates.pointing[0] + v * gates.pointing[1] + gusts + 0.6 * noise[1],
        "WRADH": 1.3 + 3 * turbulence + inflow + 0.5 * noise[2],
        "CLASS": particle,
        "ZDR": raininess * (0.1 + dbz**3 / 50000) + _OWN_ZDR.take(particle) + 0.3 * noise[2],
        "KDP": raininess * np.minimum(10 ** ((dbz - 46) / 12), 4.5) + 0.06 * noise[1],
        "RHOHV": _RHOHV.take(particle) - 0.016 * np.abs(noise[3]),
    }
