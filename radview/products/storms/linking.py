"""Which cell of one frame is which of the next, and how each has moved.

Positions are rows and columns of the working cells, and velocities are those a minute.
"""

import math
from collections.abc import Sequence

import numpy as np

from radview.frozen import frozen
from radview.products.nowcast.motion import estimate
from radview.products.storms.finding import Footprint, Survey

_KIN = 0.3  # of the smaller of two cells lies in the other, if one comes from the other
_TOUCH = 0.1  # is enough for two that have no better partner
_STRAY = 0.6  # km a minute, by which a cell may miss the place where it was expected
_FASTEST = 2.4  # km a minute, for a cell that has no motion of its own yet
_MEMORY = 20.0  # minutes in which an old step loses all but 1/e of its weight
_FLOW_ERROR = 0.1  # km a minute, by which a cell's motion differs from that of the rain round it
_CENTRE_ERROR = 0.05  # km, even of a cell that keeps its shape
_RESHAPING = 8.0  # radii by which a centre errs, for each squared part of the outline that changed
_STRIDE = 2**20  # more than any row's length


@frozen(eq=False)
class Course:
    """What the frames so far tell of a cell's motion."""

    velocity: np.ndarray
    sums: np.ndarray  # of the centre's own steps: velocity times weight, and weight


@frozen(eq=False)
class Descent:
    """Cells are counted within their frames."""

    before: int | None  # the same cell, a frame earlier
    course: Course | None
    split_from: int | None = None
    absorbed: tuple[int, ...] = ()


def flow_between(old: Survey, new: Survey, minutes: float) -> np.ndarray:
    """The motion of the rain at each cell of the old frame, and then of the new."""
    motion = estimate([old.coarse, new.coarse], [0, minutes], new.km * new.coarser)
    mesh, limits = motion.factor * new.coarser, np.array(motion.velocity.shape[1:]) - 1
    centres = np.array([each.centre for each in (*old.footprints, *new.footprints)])
    rows, columns = np.minimum(centres // mesh, limits).astype(np.intp).T
    return np.asarray(motion.velocity[:, rows, columns].T * mesh, float)


def link(
    old: Survey, courses: Sequence[Course | None], new: Survey, minutes: float, flow: np.ndarray
) -> list[Descent]:
    """For each cell of the new frame. Both frames must have some."""
    guesses = [c.velocity if c else near for c, near in zip(courses, flow, strict=False)]
    shifts = np.array(guesses) * minutes
    shared = _overlaps(old.footprints, shifts, new.footprints)
    share = shared / np.minimum.outer(_sizes(old.footprints), _sizes(new.footprints))
    heirs = _by_overlap(old, new, shared * (share >= _TOUCH))
    heirs |= _by_distance(old, courses, shifts, new, minutes, heirs)
    kin = shared * (share >= _KIN)
    sources = {n: int(kin[:, n].argmax()) for n in range(len(kin.T)) if kin[:, n].any()}
    ended = [n for n in range(len(kin)) if kin[n].any() and n not in heirs.values()]
    sinks = {n: int(kin[n].argmax()) for n in ended}
    descents = []
    for number, footprint in enumerate(new.footprints):
        absorbed = tuple(n for n, sink in sinks.items() if sink == number)
        if (before := heirs.get(number)) is None:
            descents.append(Descent(None, None, sources.get(number), absorbed))
            continue
        # A split or a merger throws the centre about, but not that of all the parts together.
        shed = (n for n, source in sources.items() if source == before and n not in heirs)
        then = [old.footprints[n] for n in (before, *absorbed)]
        now = [footprint, *(new.footprints[n] for n in shed)]
        near = flow[len(old.footprints) + number]
        course = _course(courses[before], then, now, minutes, near, new.km)
        descents.append(Descent(before, course, None, absorbed))
    return descents


def _by_overlap(old: Survey, new: Survey, shared: np.ndarray) -> dict[int, int]:
    """The pairs that share the most rain, so that a track stays with the main part of a storm."""
    from scipy.optimize import linear_sum_assignment

    rates = (np.array([f.water for f in x.footprints]) / _sizes(x.footprints) for x in (old, new))
    pairs = zip(*linear_sum_assignment(shared * np.minimum.outer(*rates), True), strict=True)
    return {int(after): int(before) for before, after in pairs if shared[before, after]}


def _by_distance(
    old: Survey,
    courses: Sequence[Course | None],
    shifts: np.ndarray,
    new: Survey,
    minutes: float,
    taken: dict[int, int],
) -> dict[int, int]:
    """Of those left over: small, fast cells, which may not overlap where they were expected."""
    then, now = (np.array([each.centre for each in x.footprints]) for x in (old, new))
    miss = np.linalg.norm((then + shifts)[:, None] - now, axis=2) * new.km / minutes
    speed = np.linalg.norm(then[:, None] - now, axis=2) * new.km / minutes
    # In a crowd, the nearest cell is as likely to be another.
    could_be = speed <= _FASTEST
    is_lone = (could_be.sum(0) == 1) & (could_be.sum(1, keepdims=True) == 1)
    is_new = np.array([[course is None] for course in courses])
    growth = np.abs(np.log(np.divide.outer(_sizes(old.footprints), _sizes(new.footprints))))
    allowed = ((miss <= _STRAY) | (could_be & is_lone & is_new)) & (growth < math.log(3))
    allowed[list(taken.values())] = allowed[:, list(taken)] = False
    found: dict[int, int] = {}
    for before, after in np.argwhere(allowed)[miss[allowed].argsort()].tolist():
        if after not in found and before not in found.values():
            found[after] = before
    return found


def _course(
    past: Course | None,
    then: Sequence[Footprint],
    now: Sequence[Footprint],
    minutes: float,
    flow: np.ndarray,
    km: float,
) -> Course:
    """The centre's steps and the rain's flow, each weighted by the inverse of its variance."""
    step = _centre(now) - _centre(then)
    before, after = (np.hstack([each.pixels for each in parts]) for parts in (then, now))
    kept = np.isin(_flat(before, step), _flat(after), assume_unique=True).sum()
    changed = 1 - 2 * kept / (before.shape[1] + after.shape[1])
    radius = math.sqrt(after.shape[1] / math.pi) * km
    weight = (minutes / (_CENTRE_ERROR + _RESHAPING * radius * changed**2)) ** 2
    sums = np.append(step / minutes, 1) * weight
    if past:
        sums += past.sums * math.exp(-minutes / _MEMORY)
        flow = (flow + past.velocity) / 2
    return Course((sums[:2] + flow / _FLOW_ERROR**2) / (sums[2] + 1 / _FLOW_ERROR**2), sums)


def _overlaps(old: Sequence[Footprint], shifts: np.ndarray, new: Sequence[Footprint]) -> np.ndarray:
    """The pixels that each old cell, moved on, shares with each new one."""
    moved = np.concatenate([_flat(each.pixels, by) for each, by in zip(old, shifts, strict=True)])
    places = np.concatenate([_flat(each.pixels) for each in new])
    order = places.argsort()
    found = order[np.minimum(places.searchsorted(moved, sorter=order), places.size - 1)]
    hit = places[found] == moved
    rows, columns = (np.repeat(np.arange(len(each)), _sizes(each)) for each in (old, new))
    pairs = rows[hit] * len(new) + columns[found[hit]]
    return np.bincount(pairs, minlength=len(old) * len(new)).reshape(len(old), len(new))


def _flat(pixels: np.ndarray, shift: np.ndarray | tuple[int, int] = (0, 0)) -> np.ndarray:
    rows, columns = pixels + np.rint(shift).astype(np.int64)[:, None]
    return np.asarray(rows * _STRIDE + columns)


def _sizes(footprints: Sequence[Footprint]) -> np.ndarray:
    return np.array([each.pixels.shape[1] for each in footprints])


def _centre(parts: Sequence[Footprint]) -> np.ndarray:
    weights = [each.water for each in parts]
    return np.asarray(np.average([each.centre for each in parts], 0, weights))
