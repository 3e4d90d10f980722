"""Contours of one square of the map.

The field is sampled on the map, not on its own grid, so seams, poles and the edges of projections
need no care of their own. Squares are fixed to the map, so a pan traces only those that come into
sight, and labels stay where they are.
"""

import math
from typing import NamedTuple, cast

import numpy as np

from radview.frozen import frozen
from radview.geo.projection import Points, Projection
from radview.model.memo import MEMO
from radview.render.isolines.interpolator import Interpolator, Spline

STEPS = 80  # samples along a side, less one; lengths below are in these steps

_SHORTEST_LABELLED = 28
_LABEL_REACH = 4  # a label covers about this much of its line on either side
_LABELS_APART = 9
_MAX_LABELS = 14
_POSITIONS_KEPT = 150
_SPECK = 2.0  # loops this short are below what the samples resolve


class LabelSpot(NamedTuple):
    """A place for a label, in map metres."""

    multiple: int  # of the interval
    point: np.ndarray
    angle: float  # degrees clockwise on the screen, never upside down


@frozen
class ContourTile:
    lines: dict[int, np.ndarray]  # by multiple: points in map metres, with NaN after each line
    spots: list[LabelSpot]

    @property
    def nbytes(self) -> int:
        return sum(points.nbytes + 200 for points in self.lines.values())


def trace_tile(
    spline: Spline, projection: Projection, step: float, column: int, row: int, interval: float
) -> ContourTile:
    """The square whose lower left corner is `column` and `row` squares from the map's origin."""
    from contourpy import contour_generator

    corner = np.array([column, row]) * STEPS
    values = spline.at(*_positions(spline.interpolator, projection, step, column, row))
    multiples = _multiples(values, interval)
    if not multiples:
        return ContourTile({}, [])
    generator = contour_generator(z=np.ma.masked_invalid(values), line_type="ChunkCombinedNan")
    traced = {n: generator.lines(_level(n, interval))[0][0] for n in multiples}
    lines = {n: _without_specks(points) for n, points in traced.items() if points is not None}
    spots = [LabelSpot(n, (corner + point) * step, angle) for n, point, angle in _spots(lines)]
    return ContourTile(
        {n: (corner + points) * step for n, points in lines.items() if len(points)}, spots
    )


def _positions(
    interpolator: Interpolator, projection: Projection, step: float, column: int, row: int
) -> Points:
    """Projecting is most of the work, and serves every field and frame on an equal grid."""

    def project() -> Points:
        x, y = np.meshgrid(*((n * STEPS + np.arange(STEPS + 1)) * step for n in (column, row)))
        return interpolator.position(*projection.inverse(x, y))

    key = "positions", interpolator.grid, projection, step, column, row
    return MEMO.get(ContourTile, key, project, keep=_POSITIONS_KEPT)


def _level(multiple: int, interval: float) -> float:
    """A hair below the level, so that rounding does not scribble over a plateau that equals it."""
    return (multiple - 1e-4) * interval - 4e-7 * abs(multiple * interval)


def _multiples(values: np.ndarray, interval: float) -> range:
    valued = values[np.isfinite(values)]
    if not valued.size:
        return range(0)
    low, high = math.ceil(valued.min() / interval), math.floor(valued.max() / interval + 1e-3)
    return range(low, high + 1)


def _runs(points: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Where each line starts and stops, and the distance along them all at each point."""
    stops = np.flatnonzero(np.isnan(points[:, 0]))
    steps = np.nan_to_num(np.hypot(*np.diff(points, axis=0, prepend=points[:1]).T))
    return np.r_[0, stops[:-1] + 1], stops, np.cumsum(steps)


def _without_specks(points: np.ndarray) -> np.ndarray:
    points = np.vstack([points, [np.nan, np.nan]])
    starts, stops, along = _runs(points)
    closed = np.all(points[starts] == points[stops - 1], axis=1)
    speck = closed & (along[stops] - along[starts] < _SPECK)
    return cast(np.ndarray, points[np.repeat(~speck, stops - starts + 1)])


def _spots(lines: dict[int, np.ndarray]) -> list[tuple[int, np.ndarray, float]]:
    """One label on each long line, the longest first, where it is straight and there is room."""
    pieces = []
    for multiple, points in lines.items():
        if len(points) > _SHORTEST_LABELLED / 2:
            starts, stops, along = _runs(points)
            lengths = along[stops] - along[starts]
            pieces += [
                (lengths[n], multiple, points[starts[n] : stops[n]], along[starts[n] : stops[n]])
                for n in np.flatnonzero(lengths >= _SHORTEST_LABELLED)
            ]
    spots: list[tuple[int, np.ndarray, float]] = []
    for _, multiple, points, along in sorted(pieces, key=lambda piece: -piece[0])[:_MAX_LABELS]:
        if spot := _best_spot(points, along, [point for _, point, _ in spots]):
            spots.append((multiple, *spot))
    return spots


def _best_spot(
    points: np.ndarray, along: np.ndarray, taken: list[np.ndarray]
) -> tuple[np.ndarray, float] | None:
    line = points[:, 0] + 1j * points[:, 1]
    before, after = (np.interp(along + way * _LABEL_REACH, along, line) for way in (-1, 1))
    chord = after - before
    bend = 1 - np.abs(chord) / (2 * _LABEL_REACH)
    off_centre = np.abs(line - STEPS / 2 * (1 + 1j)) / STEPS
    cost = 12 * bend + off_centre + 0.15 * np.abs(np.sin(np.angle(chord)))
    for other in taken:
        cost[np.abs(line - complex(*other)) < _LABELS_APART] = np.inf
    cost[bend > 0.12] = np.inf
    if np.isinf(cost[best := cost.argmin()]):
        return None
    return points[best], (90 - math.degrees(np.angle(chord[best]))) % 180 - 90
