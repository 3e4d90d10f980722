"""A radar's sweeps through the simulated weather, for the writers of volumes."""

import math

import numpy as np

from radview.demo.polarimetry import Gates, measure
from radview.demo.weather import Weather, to_km
from radview.frozen import frozen
from radview.geo.beam import along_beam, from_polar
from radview.model.field import Site

VCP_21 = (0.5, 1.5, 2.4, 3.4, 4.3, 6.0, 9.9, 14.6, 19.5)
_CEILING = 17_000  # m


@frozen(eq=False)
class Echoes:
    """Of one sweep."""

    shape: tuple[int, int]  # rays and gates
    wet: np.ndarray  # the flat positions of the gates that have an echo
    moments: dict[str, np.ndarray]  # at those gates

    def as_measured(self, nyquist: float) -> dict[str, np.ndarray]:
        """The moments, with velocities folded as by a radar of this Nyquist velocity."""
        folded = (self.moments["VRADH"] + nyquist) % (2 * nyquist) - nyquist
        return self.moments | {"VRADH": folded}

    def spread(self, values: np.ndarray, dtype: str) -> np.ndarray:
        """Over the whole sweep, with 0 where there is no echo."""
        whole = np.zeros(math.prod(self.shape), dtype)
        whole[self.wet] = values
        return whole.reshape(self.shape)


class Scanner:
    """The weather along some azimuths, ready to be scanned at any elevation."""

    def __init__(
        self, weather: Weather, site: Site, azimuths: np.ndarray, gate_length: int, reach: int
    ) -> None:
        self.time, self.azimuths, self.gate_length = weather.time, azimuths, gate_length
        self._antenna = site.height
        self._ranges = (np.arange(reach // gate_length) + 0.5) * gate_length
        # Over so short a distance, a beam's path is straight on the weather's map.
        centre = to_km(np.array(site.lon), np.array(site.lat))
        ends = to_km(*from_polar(site.lon, site.lat, azimuths, reach))
        share = (self._ranges / reach).astype(np.float32)
        x, y = (
            start + np.outer(end - start, share).ravel()
            for start, end in zip(centre, ends, strict=True)
        )
        self._columns, self._wind = weather.columns(x, y), weather.surface_wind(x, y)
        self._random = np.random.default_rng(abs(int(weather.time.timestamp())))

    def sweep(self, elevations: np.ndarray) -> Echoes:
        """Either every azimuth at one elevation, or one azimuth at many."""
        heights = along_beam(self._ranges, float(elevations.min()), self._antenna)[1]
        ranges = self._ranges[heights < _CEILING]
        gates = self._gates(ranges, elevations[:, np.newaxis])
        rays = max(self.azimuths.size, elevations.size)
        return Echoes((rays, ranges.size), *measure(gates, self._random))

    def _gates(self, ranges: np.ndarray, elevations: np.ndarray) -> Gates:
        ground, height = along_beam(ranges, elevations, self._antenna)
        rays = np.arange(self.azimuths.size)[:, np.newaxis]
        index = rays * self._ranges.size + (ground // self.gate_length).astype(np.intp)
        bearing, level = np.radians(self.azimuths)[rays], np.cos(np.radians(elevations))
        height, distance, east, north = (
            np.broadcast_to(each.astype(np.float32), index.shape).ravel()
            for each in (
                height / 1000,
                ranges / 1000,
                np.sin(bearing) * level,
                np.cos(bearing) * level,
            )
        )
        index = index.ravel()
        wind = self._wind[0].take(index), self._wind[1].take(index)
        return Gates(self._columns.take(index), wind, height, distance, (east, north))
