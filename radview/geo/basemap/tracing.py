"""Projecting lines so that they bend as the map does and never streak across its cut."""

from collections.abc import Callable
from typing import cast

import numpy as np

from radview.geo.projection import Projection

Projector = Callable[[np.ndarray], np.ndarray]

_MOST_HALVINGS = 24
_STRAIGHT = 0.004  # of its length: how far a chord may stray from the curve


def projector(projection: Projection, near: tuple[float, float] | None = None) -> Projector:
    """Rows of degrees to rows of metres. A repeating map gives the copy nearest a place."""
    period = projection.period
    middle = float(projection.forward(*near)[0]) if period and near else None

    def project(places: np.ndarray) -> np.ndarray:
        x, y = projection.forward(places[:, 0], places[:, 1])
        if period and middle is not None:
            x -= np.round((x - middle) / period) * period
        return np.column_stack([x, y])

    return project


def trace_lines(project: Projector, places: np.ndarray, trusted: float) -> np.ndarray:
    """Lines, broken where the map is cut. Segments under `trusted` metres are not checked."""
    _, points, jumps = refined(project, places, trusted)
    return broken(points, jumps)


def broken(points: np.ndarray, segments: np.ndarray) -> np.ndarray:
    """The lines without the segments of these numbers."""
    return np.insert(points, segments + 1, np.nan, axis=0) if segments.size else points


def refined(
    project: Projector, places: np.ndarray, trusted: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Halve segments until they are straight on the map.

    Gives the places, their points, and the segments that never straightened: those jump a cut.
    """
    points = project(places) if len(places) else places
    doubtful = np.flatnonzero(_lengths(np.diff(points, axis=0)) > trusted)
    for _ in range(_MOST_HALVINGS):
        if not doubtful.size:
            break
        middles = (places[doubtful] + places[doubtful + 1]) / 2
        start, middle, end = points[doubtful], project(middles), points[doubtful + 1]
        bent = _is_bent(start, middle, end, trusted)
        doubtful = doubtful[bent]
        places = np.insert(places, doubtful + 1, middles[bent], axis=0)
        points = np.insert(points, doubtful + 1, middle[bent], axis=0)
        doubtful = ((doubtful + np.arange(doubtful.size))[:, None] + [0, 1]).ravel()
    return places, points, doubtful[_lengths(points[doubtful + 1] - points[doubtful]) > trusted]


def densified(places: np.ndarray, longest: float) -> np.ndarray:
    """The same lines with no segment longer than `longest` degrees."""
    steps = np.nan_to_num(np.diff(places, axis=0, append=places[-1:]))
    counts = np.maximum(1, np.ceil(_lengths(steps) / longest)).astype(int)
    source = np.repeat(np.arange(len(places)), counts)
    along = (np.arange(source.size) - (counts.cumsum() - counts)[source]) / counts[source]
    return cast(np.ndarray, places[source] + steps[source] * along[:, None])


def alongside(points: np.ndarray, distance: float) -> np.ndarray:
    """Lines that run so far to the right of these."""
    steps = np.diff(points, axis=0, prepend=np.nan, append=np.nan)
    with np.errstate(invalid="ignore"):
        headings = np.nan_to_num(steps / _lengths(steps)[:, None])
    ahead = headings[:-1] + headings[1:]
    ahead /= np.maximum(_lengths(ahead), 0.5)[:, None]  # a hairpin has no one heading
    return cast(np.ndarray, points + distance * ahead[:, ::-1] * (1, -1))


def joined(parts: list[np.ndarray]) -> np.ndarray:
    """One array, with a row of NaN after each part."""
    gap = np.full((1, 2), np.nan)
    return np.concatenate([np.empty((0, 2)), *(rows for part in parts for rows in (part, gap))])


def _is_bent(start: np.ndarray, middle: np.ndarray, end: np.ndarray, trusted: float) -> np.ndarray:
    length = _lengths(end - start)
    return cast(
        np.ndarray, (length > trusted) & (_lengths(middle - (start + end) / 2) > _STRAIGHT * length)
    )


def _lengths(steps: np.ndarray) -> np.ndarray:
    return cast(np.ndarray, np.sqrt(steps[:, 0] ** 2 + steps[:, 1] ** 2))
