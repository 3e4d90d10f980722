"""Random patterns that drift and slowly change, and never run out."""

from functools import cache
from typing import cast

import numpy as np

from radview.frozen import frozen

_SIZE = 512  # a power of two, so that wrapping is a mask


@frozen
class Texture:
    """A sum of waves with unit variance. Lengths are in km and times in hours."""

    seed: int
    shortest: float  # wavelength
    longest: float
    drift: tuple[float, float]
    lifetime: float  # of the longest waves; shorter ones change faster
    stretch: float = 1.0  # from south-west to north-east

    @property
    def spacing(self) -> float:
        return self.shortest / 3

    def at(self, hours: float) -> "Pattern":
        amplitudes, phases, rates = _waves(self)
        turn = (2 * np.pi * ((phases + rates * hours) % 1)).astype(np.float32)
        values = np.fft.irfft2(amplitudes * (np.cos(turn) + 1j * np.sin(turn)), norm="forward")
        return Pattern(np.pad(values.astype(np.float32), (0, 1), "wrap"), self.spacing)


@frozen(eq=False)
class Pattern:
    """A texture at one time. It repeats in both directions."""

    values: np.ndarray  # with the first row and column again at the end
    spacing: float

    def __call__(self, x: np.ndarray, y: np.ndarray) -> np.ndarray:
        u, v = x / self.spacing, y / self.spacing
        column, row = np.floor(u), np.floor(v)
        at = (row.astype(np.intp) & _SIZE - 1) * (_SIZE + 1) + (column.astype(np.intp) & _SIZE - 1)
        flat, across = self.values.reshape(-1), u - column
        south = _blend(flat.take(at), flat[1:].take(at), across)
        north = _blend(flat[_SIZE + 1 :].take(at), flat[_SIZE + 2 :].take(at), across)
        return _blend(south, north, v - row)


def _blend(start: np.ndarray, end: np.ndarray, share: np.ndarray) -> np.ndarray:
    return cast(np.ndarray, start + (end - start) * share)


@cache
def _waves(texture: Texture) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each wave's amplitude, its phase in turns, and its turns in an hour."""
    kx = np.fft.rfftfreq(_SIZE, texture.spacing)[np.newaxis]
    ky = np.fft.fftfreq(_SIZE, texture.spacing)[:, np.newaxis]
    k = np.hypot((kx + ky) * texture.stretch, kx - ky) / np.sqrt(2) * texture.longest
    # Between its two wavelengths the spectrum falls off as that of real rain does.
    amplitudes = k**2 / (1 + k**2) ** 1.7 * np.exp(-((k * texture.shortest / texture.longest) ** 2))
    amplitudes[:, 0] = 0
    amplitudes /= np.sqrt(2 * np.sum(amplitudes**2))
    phases, change = np.random.default_rng(texture.seed).random((2, *k.shape))
    drift = kx * texture.drift[0] + ky * texture.drift[1]
    rates = (change - 0.5) * np.sqrt(k) / texture.lifetime - drift
    return amplitudes.astype(np.float32), phases, rates
