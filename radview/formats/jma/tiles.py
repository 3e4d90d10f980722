"""Where a field's tiles lie. An ordinary field is a single tile."""

from radview.formats.jma.structure import Fault, JmaSection, Piece
from radview.formats.kit import limits
from radview.formats.kit.blob import Buffer
from radview.frozen import frozen
from radview.geo.projection import GEOGRAPHIC
from radview.model.grid import RegularGrid

_MICRO = 1e-6
_MISSING = 2**32 - 1
_ALIGNMENT = 0.05  # of a cell


class Unsupported(Exception):
    """Valid GRIB2 that JMA's composites do not use. The field is listed with the reason."""


@frozen
class Axis:
    first: float  # the centre of the first cell, in degrees
    step: float  # signed
    count: int

    @property
    def start(self) -> float:
        return self.first - self.step / 2

    @property
    def stop(self) -> float:
        return self.start + self.step * self.count


@frozen
class Tile:
    piece: Piece
    shape: tuple[int, int]  # as stored
    rows: slice  # of the whole picture
    columns: slice

    @property
    def zoom(self) -> tuple[int, int]:
        """How many rows and columns of the picture each of its cells covers."""
        return _length(self.rows) // self.shape[0], _length(self.columns) // self.shape[1]


def _length(span: slice) -> int:
    return int(span.stop - span.start)


def arrange(file: str, data: Buffer, pieces: list[Piece]) -> tuple[RegularGrid, list[Tile]]:
    """One grid that holds all the tiles, at the resolution of the finest."""
    axes = [_axes(file, data, piece[3]) for piece in pieces]
    x, columns = _common_axis([x for x, _ in axes])
    y, rows = _common_axis([y for _, y in axes])
    limits.check_count(file, x.count * y.count, limits.MAX_CELLS, "cells")
    painted = sum(_length(r) * _length(c) for r, c in zip(rows, columns, strict=True))
    limits.check_count(file, painted, 2 * limits.MAX_CELLS, "cells in overlapping tiles")
    shapes = [(y.count, x.count) for x, y in axes]
    grid = RegularGrid(GEOGRAPHIC, x.first, y.first, x.step, y.step, x.count, y.count)
    return grid, [Tile(*parts) for parts in zip(pieces, shapes, rows, columns, strict=True)]


def _axes(file: str, data: Buffer, section: JmaSection) -> tuple[Axis, Axis]:
    grid = section.parse(data)
    if grid["template"] != 0:
        raise Unsupported(f"grid template 3.{grid['template']} is not read")
    if grid["scanning"] & 0x3F or grid["list_octets"] or grid["basic_angle"] not in (0, _MISSING):
        raise Unsupported("only plain rows, placed in millionths of a degree, are read")
    ni, nj = grid["ni"], grid["nj"]
    if not 0 < ni * nj == grid["points"]:
        cause = f"its grid is {ni:,} × {nj:,} but declares {grid['points']:,} cells"
        raise Fault(cause, section.offset + 6)
    limits.check_count(file, ni * nj, limits.MAX_CELLS, "cells")
    east, north = -1 if grid["scanning"] & 0x80 else 1, 1 if grid["scanning"] & 0x40 else -1
    width = east * (grid["last_lon"] - grid["first_lon"]) % 360_000_000
    height = north * (grid["last_lat"] - grid["first_lat"])
    dx, dy = _step(width, ni, grid["di"]), _step(height, nj, grid["dj"])
    if not dx or not dy or max(abs(grid["first_lat"]), abs(grid["last_lat"])) > 90_000_000:
        raise Fault("its grid's corners, steps and size contradict each other", section.offset + 46)
    return (
        Axis(grid["first_lon"] * _MICRO, east * dx, ni),
        Axis(grid["first_lat"] * _MICRO, north * dy, nj),
    )


def _step(span: int, count: int, stored: int) -> float | None:
    """Degrees between cells, from the corners: the stored step is rounded, and drifts."""
    step = span / (count - 1) if count > 1 else stored
    if step <= 0 or (stored > 0 and abs(step - stored) > 2 + stored / 1000):
        return None
    # The corners are rounded too. Where they allow a whole fraction of a degree, that is meant.
    exact = 1 / max(1, round(1 / (step * _MICRO)))
    return exact if abs(exact / _MICRO - step) * max(1, count - 1) < 2 else step * _MICRO


def _common_axis(axes: list[Axis]) -> tuple[Axis, list[slice]]:
    step = min((axis.step for axis in axes), key=abs)
    start = min((axis.start for axis in axes), key=lambda edge: edge / step)
    spans = [_span(axis, start, step) for axis in axes]
    return Axis(round(start + step / 2, 7), step, max(span.stop for span in spans)), spans


def _span(axis: Axis, start: float, step: float) -> slice:
    low, high = (axis.start - start) / step, (axis.stop - start) / step
    span = slice(round(low), round(high))
    misfit = max(abs(low - span.start), abs(high - span.stop))
    if misfit > _ALIGNMENT or _length(span) <= 0 or _length(span) % axis.count:
        raise Unsupported("its tiles do not lie on one grid")
    return span
