"""From the last frames of rain to a later one: move it, and blur what cannot be foreseen."""

import math
from collections.abc import Sequence
from itertools import product
from typing import cast

import numpy as np

from radview.frozen import frozen
from radview.products.nowcast.motion import Motion, estimate
from radview.products.nowcast.rasters import blurred, enlarged, pooled, pulled, rate_of

_SPREAD_KM = 5.0  # the error in position at +30 minutes, of rain that changes as rain usually does
_SPREAD_GROWTH = 0.7  # the power of the lead by which that grows
_SPEED_ERROR = 0.2  # as a part of the speed
_USUAL_LOSS = 0.4  # of the correlation of details, in a quarter of an hour
_TREND_KM = 20.0  # smaller features grow and die too fast for their trend to tell
_TREND_WEIGHT = 0.6  # the rest of a measured trend is taken for noise
_TREND_MINUTES = 30.0  # in which a trend fades to 1/e
_TREND_WEAK = 0.3  # mm/h, added so that a shower which is just born does not explode
_TILE_KM = 256.0
_DRIZZLE = 0.1  # mm/h: where the blur alone is weaker, it stays dry


@frozen(eq=False)
class Extrapolation:
    """All that the forecasts from one frame share."""

    rain: np.ndarray  # of the newest frame, in mm/h, as the two planes of `rasters`
    cell_km: float
    motion: Motion
    trend: np.ndarray  # on the motion's mesh: the growth of the rate's logarithm, a minute
    unrest: float  # from 0 for a pattern that only moves, to 1 for one that changes as rain does

    @classmethod
    def of(
        cls, frames: Sequence[np.ndarray], minutes: Sequence[float], cell_km: float
    ) -> "Extrapolation":
        motion, span = estimate(frames, minutes, cell_km), minutes[-1] - minutes[0]
        then, now = motion.moved(frames[0], span), frames[-1]
        shared = np.minimum(then[1], now[1])
        both = np.stack([rate_of(then) * shared, rate_of(now) * shared, shared])
        coarse = pooled(both, motion.factor)
        trend = _growth(coarse, _TREND_KM / cell_km / motion.factor) / span
        return cls(now, cell_km, motion, trend, _unrest(coarse, span))

    @property
    def nbytes(self) -> int:
        return self.rain.nbytes + self.motion.velocity.nbytes + self.trend.nbytes

    def forecast(self, minutes: float) -> tuple[np.ndarray, int]:
        """The rain that much later, on cells so many times as wide: a blur needs few."""
        sigma = self.unrest * _SPREAD_KM * (minutes / 30) ** _SPREAD_GROWTH / self.cell_km
        coarser = 2 ** int(math.log2(max(sigma * 0.75, 1)))
        rain = pooled(self.rain, coarser)
        rate = self._expected(rain, minutes, sigma, coarser)
        if sigma > 0.5:
            tile = max(1, round(_TILE_KM / self.cell_km / coarser))
            matched = _matched(rate, rain[1] >= 0.5, rate_of(self.rain), tile, coarser)
            # Cores get their strength back, and the blur says where else the rain may come.
            rate = np.maximum(matched, rate * (rate >= _DRIZZLE))
        return self.motion.moved(np.stack([rate * rain[1], rain[1]]), minutes, coarser), coarser

    def _expected(self, rain: np.ndarray, minutes: float, sigma: float, coarser: int) -> np.ndarray:
        """The mean over the errors in position and speed, before anything has moved."""
        mesh = self.motion.factor / coarser
        blur = blurred(rain, sigma / coarser)
        slip = self.motion.velocity * (mesh * minutes * self.unrest * _SPEED_ERROR)
        if np.abs(slip).max() > 1:
            blur = blur + pulled(blur, slip, mesh) + pulled(blur, -slip, mesh)
        lasting = _TREND_WEIGHT * _TREND_MINUTES * -math.expm1(-minutes / _TREND_MINUTES)
        gain = np.exp(np.clip(self.trend * lasting, -0.7, 0.7))
        return cast(np.ndarray, rate_of(blur) * enlarged(gain, mesh, rain.shape))


def _growth(both: np.ndarray, sigma: float) -> np.ndarray:
    then, now, seen = blurred(both, sigma)
    weak = _TREND_WEAK * seen + 1e-6
    return cast(np.ndarray, np.log((now + weak) / (then + weak)))


def _unrest(both: np.ndarray, minutes: float) -> float:
    """By how much of the pattern's detail the motion failed to explain."""
    pictures = np.log1p(both[:2] / np.maximum(both[2], 1e-6)) * both[2]
    smooth = blurred(np.concatenate([pictures, both[2:]]), 2)
    then, now = pictures - smooth[:2] / np.maximum(smooth[2], 1e-6) * both[2]
    power = float(np.square(then).sum() + np.square(now).sum())
    lost = float(np.square(now - then).sum()) / power if power else 0.0
    return min(1.0, math.sqrt(lost * 15 / minutes / _USUAL_LOSS))


def _matched(
    rate: np.ndarray, seen: np.ndarray, observed: np.ndarray, tile: int, coarser: int
) -> np.ndarray:
    """Gives a blur back the observed intensities, rank for rank (Ebert 2001).

    Tiles that overlap by half do it each for itself, so that a storm lends nothing to far rain.
    """
    result, (ny, nx) = np.zeros_like(rate), rate.shape
    tent = 1 - np.abs(np.arange(-tile, tile, dtype=np.float32) + 0.5) / tile
    for top, left in product(range(-tile, ny, tile), range(-tile, nx, tile)):
        y0, y1, x0, x1 = (
            max(top, 0),
            min(top + 2 * tile, ny),
            max(left, 0),
            min(left + 2 * tile, nx),
        )
        fell = observed[y0 * coarser : y1 * coarser, x0 * coarser : x1 * coarser]
        ranked = np.sort(fell[fell > 0])[::-1][coarser**2 // 2 :: coarser**2]
        here = rate[y0:y1, x0:x1]
        wet = (here > 0) & seen[y0:y1, x0:x1]
        blur = np.sort(here[wet])[::-1][: ranked.size]
        if blur.size:
            # A few hundred ranks, closest among the strongest, describe the whole curve.
            ranks = np.unique(np.geomspace(1, blur.size, 256).round().astype(int) - 1)[::-1]
            strong = here >= blur[-1]
            weight = np.outer(tent[y0 - top : y1 - top], tent[x0 - left : x1 - left])[strong]
            result[y0:y1, x0:x1][strong] += weight * np.interp(
                here[strong], blur[ranks], ranked[ranks]
            )
    return result
