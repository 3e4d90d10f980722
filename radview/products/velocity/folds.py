"""Choosing each region's fold, so that together they make the likeliest wind.

The wind is a Gaussian process: a profile that varies with height, plus departures on the scale of
weather systems and of storms. Since a radar sees each part of it along the beam, a region that
spans some azimuth fixes its own fold, and the rest follow from their neighbours in this and other
sweeps. The whole numbers are found by integer least squares, as carrier cycles are in satellite
positioning (Teunissen 1995).
"""

from typing import NamedTuple

import numpy as np
from scipy import linalg

from radview.frozen import frozen

# Of each part of the wind: its spread in m/s, and how far it holds sideways and upwards in metres.
_SCALES = ((7.0, np.inf, 3000.0), (5.0, 100_000.0, 3000.0), (4.0, 15_000.0, 1500.0))
_MEAN_WIND, _MEAN_SHEAR = 10.0, 2.5e-3  # the spreads of the surface wind and of shear per metre
_FALL_SPEED = 5.0
_NOISE, _GATE_NOISE = 1.5, 4.0  # m/s, of any block's mean, and of one gate
# The large regions are solved for together. The others follow the wind that those give.
_MOST_REGIONS, _FEWEST_GATES = 60, 30
# In folds. Any region may be birds or clutter, so none may pin the others down too firmly.
_OWN_MOTION = 0.15
_CANDIDATES = 64
# Another choice whose chi-square is within this is at least a twentieth as likely.
_IN_DOUBT = 6.0


class Blocks(NamedTuple):
    """Means over the gates that one region has in one part of its sweep."""

    region: np.ndarray
    gates: np.ndarray
    velocity: np.ndarray  # m/s, without its region's fold
    interval: np.ndarray  # twice the Nyquist velocity
    place: np.ndarray  # east, north and up from the antenna, in metres
    beam: np.ndarray  # the direction of the beam there

    def where(self, chosen: np.ndarray | slice) -> "Blocks":
        return Blocks(*(each[chosen] for each in self))


@frozen
class Folds:
    """Of each region."""

    fold: np.ndarray
    in_doubt: np.ndarray


def choose_folds(blocks: Blocks) -> Folds:
    sizes = np.bincount(blocks.region, blocks.gates)
    fewest = min(_FEWEST_GATES, sizes.sum() / _MOST_REGIONS)  # a thin sweep has only small ones
    largest = np.argsort(-sizes)[: np.clip((sizes >= fewest).sum(), 1, _MOST_REGIONS)]
    is_large = np.isin(blocks.region, largest)
    large, small = blocks.where(is_large), blocks.where(~is_large)
    noise = _NOISE**2 + _GATE_NOISE**2 / large.gates
    factor = linalg.cho_factor(_covariance(large, large) + np.diag(noise), check_finite=False)
    design = (large.region[:, None] == largest) * large.interval[:, None]
    weighted = linalg.cho_solve(factor, design, check_finite=False)
    spread = linalg.inv(design.T @ weighted)
    estimate = -spread @ weighted.T @ large.velocity
    spread += _OWN_MOTION**2 * np.eye(largest.size)
    fold, in_doubt = np.zeros(sizes.size, np.int64), np.zeros(sizes.size, bool)
    fold[largest], in_doubt[largest] = _whole_numbers(estimate, spread)
    unfolded = large.velocity + fold[large.region] * large.interval
    # The wind, and what it would gain if the regions in doubt lay one fold higher.
    causes = np.column_stack([unfolded, in_doubt[large.region] * large.interval])
    weights = linalg.cho_solve(factor, causes, check_finite=False).astype(np.float32)
    winds = np.zeros((small.gates.size, 2))
    for start in range(0, small.gates.size, 100):  # in pieces that stay in the processor's cache
        piece = slice(start, start + 100)
        winds[piece] = _covariance(small.where(piece), large) @ weights
    mean, gain = (
        np.bincount(small.region, speeds / small.interval * small.gates, sizes.size) / sizes
        for speeds in (winds[:, 0] - small.velocity, winds[:, 1])
    )
    miss = abs(mean - np.rint(mean))
    in_doubt |= (miss > 0.3) | (miss + abs(gain) > 0.5)
    return Folds(fold + np.rint(mean).astype(np.int64), in_doubt)


def _covariance(these: Blocks, those: Blocks) -> np.ndarray:
    (x, y, z), (x2, y2, z2) = these.place.T[:, :, None], those.place.T
    sideways, upwards = (x - x2) ** 2 + (y - y2) ** 2, (z - z2) ** 2
    wind = _MEAN_WIND**2 + _MEAN_SHEAR**2 * z * z2
    for spread, width, depth in _SCALES:
        apart = np.sqrt(3 / width**2 * sideways + 3 / depth**2 * upwards)
        wind += spread**2 * (1 + apart) * np.exp(-apart)  # Matérn's 3/2
    level = these.beam[:, :2] @ those.beam[:, :2].T
    total: np.ndarray = wind * level + _FALL_SPEED**2 * np.outer(these.beam[:, 2], those.beam[:, 2])
    return total


def _whole_numbers(estimate: np.ndarray, spread: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The integers nearest to an estimate under its covariance, and which of them are in doubt.

    They are fixed one by one, keeping the best few choices so far.
    """
    lower = linalg.cholesky(spread, lower=True)
    choices, costs, rivals = estimate[None, :], np.zeros(1), []
    for index, column in enumerate(lower.T):
        misses = np.rint(choices[:, index, None]) + np.array([-1, 0, 1]) - choices[:, index, None]
        misses /= column[index]
        costs = (costs[:, None] + misses**2).ravel()
        choices = (choices[:, None] + misses[:, :, None] * column).reshape(-1, estimate.size)
        order = np.argsort(costs)
        dropped = order[_CANDIDATES if index + 1 < estimate.size else 1 :]
        close = dropped[costs[dropped] < costs[order[0]] + _IN_DOUBT]
        rivals.append(np.rint(choices[close, : index + 1]))
        choices, costs = choices[order[:_CANDIDATES]], costs[order[:_CANDIDATES]]
    best, in_doubt = np.rint(choices[0]), np.zeros(estimate.size, bool)
    for rival in rivals:
        in_doubt[: rival.shape[1]] |= (rival != best[: rival.shape[1]]).any(axis=0)
    return best, in_doubt
