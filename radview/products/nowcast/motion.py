"""The motion of rain: dense optical flow after Lucas and Kanade (1981), from coarse to fine."""

import math
from collections.abc import Sequence
from itertools import combinations, pairwise, product
from typing import cast

import numpy as np

from radview.frozen import frozen
from radview.products.nowcast.rasters import blurred, enlarged, pooled, pulled, rate_of

# Cells come and go within the hour, and a system often travels another way than its cells do.
# So only features of some kilometres are followed: they are what a forecast still holds.
_MESH_KM = 4.0
_FEATURE = 1.2  # the blur of each picture, in cells of its level
_WINDOW_KM = 25.0
_WIDER = 0.3  # the weight of a window three times as wide; its square is that of all the rain
_WEAK = 0.2  # mm/h: the pictures are logarithmic above this, so that cores do not outvote the rest
_FASTEST = 2.4  # km a minute, which is 40 m/s
_ROUNDS = 2
_WORTH_KEEPING = 0.35  # of the misfit, at most, is left by a tighter curve that counts
_STEP = 10  # minutes along a trajectory at a time
_SEARCH = 3  # cells each way that the first guess tries
_FEWEST = 16  # cells across a level


@frozen(eq=False)
class Motion:
    velocity: np.ndarray  # rows and columns of the mesh, a minute
    factor: int  # cells of the rain to one of the mesh

    def departures(self, minutes: float) -> np.ndarray:
        """From each node, the way to where its air was that long before, in cells of the rain.

        Semi-Lagrangian, as in Germann and Zawadzki (2002), so that rain can turn.
        """
        steps, way = max(1, math.ceil(abs(minutes) / _STEP)), np.zeros_like(self.velocity)
        halfway = self.velocity * (-minutes / steps / 2)
        stride = pulled(self.velocity, halfway, edge=True) * (-minutes / steps)
        for _ in range(steps):
            way += pulled(stride, way, edge=True)
        way *= self.factor
        return way

    def moved(self, planes: np.ndarray, minutes: float, coarser: int = 1) -> np.ndarray:
        """Where the planes will be. Their cells may be `coarser` times as wide as the rain's."""
        return pulled(planes, self.departures(minutes) / coarser, self.factor / coarser)


def estimate(frames: Sequence[np.ndarray], minutes: Sequence[float], cell_km: float) -> Motion:
    """One steady motion that fits every pair of frames, whose times rise in any steps."""
    factor = max(1, round(_MESH_KM / cell_km))
    factor = max(1, min(factor, min(frames[0].shape[1:]) // _FEWEST))
    levels = [[pooled(np.stack([_compressed(each), each[1]]), factor) for each in frames]]
    sizes, shortest = [factor * cell_km], float(np.diff(minutes).min())
    while (
        _FASTEST * shortest > 1.2 * _SEARCH * sizes[-1]
        and min(levels[-1][0].shape[1:]) >= 2 * _FEWEST
    ):
        levels.append([pooled(each, 2) for each in levels[-1]])
        sizes.append(2 * sizes[-1])
    velocity = np.zeros_like(levels[-1][0])
    for level, size in zip(levels[::-1], sizes[::-1], strict=True):
        pictures, window = [_features(each) for each in level], max(_WINDOW_KM / size, 3)
        if level is levels[-1]:
            velocity = _first_guess(pictures, minutes, _FASTEST / size, window)
        else:
            velocity = 2 * enlarged(velocity, 2, level[0].shape)
        for _ in range(_ROUNDS):
            # The equations hold only for a shift of less than a feature's width.
            velocity += _averaged(pictures, minutes, velocity, window).clip(
                -1 / shortest, 1 / shortest
            )
    return Motion(_with_curves(pictures, minutes, velocity, window), factor)


def _first_guess(
    pictures: Sequence[np.ndarray], minutes: Sequence[float], fastest: float, window: float
) -> np.ndarray:
    """By trying velocities, since gradients alone can lead fast rain the wrong way."""
    # More where the grid is too small to be pooled any further.
    count = int(np.clip(fastest * np.diff(minutes).min(), _SEARCH, 2 * _SEARCH))
    speeds = np.linspace(-fastest, fastest, 2 * count + 1, dtype=np.float32)
    trials = sorted(
        (v for v in product(speeds, speeds) if math.hypot(*v) < 1.1 * fastest), key=np.linalg.norm
    )
    misfits = []
    for trial in np.array(trials):
        sums = np.zeros_like(pictures[0])
        for (first, start), (second, end) in pairwise(zip(pictures, minutes, strict=True)):
            way = np.broadcast_to(trial[:, None, None] * (start - end), first.shape)
            moved = pulled(first, way)
            both = [np.square(moved[0] - second[0]), np.square(moved[0]) + np.square(second[0])]
            sums += np.stack(both) * (moved[1] * second[1])
        error, power = _windowed(pooled(sums, 2), window / 2) + 1e-9
        # Of equal fits, as along a straight band, the slowest wins.
        misfits.append(error / power * (1 + 0.1 * math.hypot(*trial) / fastest))
    best = np.array(trials).T[:, np.argmin(misfits, 0)]
    smooth = blurred(np.concatenate([best, np.ones_like(best[:1])]), window / 2)
    return enlarged(smooth[:2] / smooth[2], 2, pictures[0].shape)


def _windowed(sums: np.ndarray, window: float) -> np.ndarray:
    """Where there is little rain, ever wider windows take over."""
    near = blurred(sums, window) + _WIDER * blurred(sums, 3 * window)
    return cast(np.ndarray, near + _WIDER**2 * sums.mean((1, 2), np.float64, keepdims=True))


def _compressed(rain: np.ndarray) -> np.ndarray:
    return cast(np.ndarray, np.log1p(rate_of(rain) / _WEAK) * rain[1])


def _features(rain: np.ndarray) -> np.ndarray:
    """The picture, and how far to trust it: the edge of cover stands still, whatever rain does."""
    blur = blurred(rain, _FEATURE)
    return np.stack([rate_of(blur), np.clip(blur[1] * 4 - 3, 0, 1)])


def _equations(
    pictures: Sequence[np.ndarray], minutes: Sequence[float], velocity: np.ndarray
) -> np.ndarray:
    """Each cell's normal equations for a change: yy, yx, xx, both right sides, and the misfit."""
    middle, sums = float(np.mean(minutes)), np.zeros((6, *velocity.shape[1:]), np.float32)
    if min(velocity.shape[1:]) < 2:
        return sums
    pairs = zip(pictures, minutes, strict=True)
    aligned = [(pulled(each, velocity * (time - middle)), time) for each, time in pairs]
    for (first, start), (second, end) in combinations(aligned, 2):
        gy, gx = np.gradient((first[0] + second[0]) * ((end - start) / 2))
        left, trust = first[0] - second[0], first[1] * second[1]
        factors = (gy, gy), (gy, gx), (gx, gx), (gy, left), (gx, left), (left, left)
        for total, (a, b) in zip(sums, factors, strict=True):
            total += a * b * trust
    return sums


def _averaged(
    pictures: Sequence[np.ndarray], minutes: Sequence[float], velocity: np.ndarray, window: float
) -> np.ndarray:
    """The change to the one velocity that best fits each window, whatever the guess was there."""
    sums = _equations(pictures, minutes, velocity)[:5]
    sums[3:] += sums[:2] * velocity[0] + sums[1:3] * velocity[1]
    sums = _windowed(sums, window)
    sums[3:] -= sums[:2] * velocity[0] + sums[1:3] * velocity[1]
    return _solved(sums, 0)


def _with_curves(
    pictures: Sequence[np.ndarray], minutes: Sequence[float], velocity: np.ndarray, window: float
) -> np.ndarray:
    """Averaging flattens a vortex, and fitting what is left over gives it back.

    Narrow windows would follow growth and decay too, so they count only where they explain much.
    """
    broad, before = _refined(pictures, minutes, velocity, [2 * window] * 3)
    tight, after = _refined(pictures, minutes, broad, [window] + [window / 2] * 4)
    before, after = blurred(np.stack([before, after]), 2 * window) + 0.01 * before.mean() + 1e-9
    return cast(
        np.ndarray, broad + (tight - broad) * np.clip((_WORTH_KEEPING - after / before) * 4, 0, 1)
    )


def _refined(
    pictures: Sequence[np.ndarray],
    minutes: Sequence[float],
    velocity: np.ndarray,
    windows: Sequence[float],
) -> tuple[np.ndarray, np.ndarray]:
    """With the misfit before the last round."""
    for window in windows:
        sums = _equations(pictures, minutes, velocity)
        velocity = velocity + _solved(blurred(sums[:5], window), 0.1 * (sums[0] + sums[2]).mean())
    return velocity, sums[5]


def _solved(sums: np.ndarray, inertia: float) -> np.ndarray:
    yy, yx, xx, y, x = sums.astype(np.float64)
    # A straight band shows no motion along itself, so that part stays as it was.
    damping = inertia + 1e-3 * (yy + xx) + 1e-9
    yy, xx = yy + damping, xx + damping
    change: np.ndarray = np.stack([xx * y - yx * x, yy * x - yx * y]) / (yy * xx - yx * yx)
    return change.astype(np.float32)
