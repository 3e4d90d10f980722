"""The data of a product: a block of radials, or a raster."""

import struct
from functools import partial

import numpy as np

from radview.formats.cma import tables
from radview.formats.cma.common import Block
from radview.formats.cma.moments import coding_of, gate_length
from radview.formats.kit import limits, volumes
from radview.formats.kit.blob import Blob, Buffer
from radview.formats.kit.layout import Layout
from radview.formats.kit.stacking import GateAxis, codes_at, stack
from radview.frozen import frozen
from radview.geo.projection import Projection
from radview.model.cells import Cells, Coding, State
from radview.model.grid import RegularGrid
from radview.model.header import DamagedFileError, Node
from radview.model.polar_grid import PolarGrid

_RAY = struct.Struct("<ffi")
_HEIGHT = 72
_NOT_SCANNED = 2
_LONGEST_BIN = 50_000


@frozen(eq=False)
class RadialPicture:
    header: Block
    offset: int
    end: int
    starts: np.ndarray  # azimuths
    widths: np.ndarray
    bins: np.ndarray
    places: np.ndarray  # of each radial's header

    @classmethod
    def read(cls, file: str, data: Buffer, offset: int) -> "RadialPicture":
        header = _header(file, tables.RADIAL_DATA, data, offset)
        if not 0 < gate_length(header["bin_length"]) <= _LONGEST_BIN:
            raise DamagedFileError(file, f"has bins of {header['bin_length']:,} m", offset=offset)
        if abs(header["start_range"]) > 1e6:
            raise DamagedFileError(file, "has an impossible start range", offset=offset)
        volumes.check_size(file, header["radials"], 1)
        rays, at, size = list[tuple[float, ...]](), offset + 64, tables.PRODUCT_RADIAL.size
        while len(rays) < header["radials"] and at + size <= len(data):
            start, width, bins = _RAY.unpack_from(data, at)
            if not (abs(start) <= 720 and abs(width) <= 360 and bins >= 0):
                cause = f"radial {len(rays) + 1} has impossible angles or bins"
                raise DamagedFileError(file, cause, offset=at)
            if (end := at + size + bins * header["width"]) > len(data):
                break
            rays.append((start, width, bins, at))
            at = end
        if not any(ray[2] for ray in rays):
            raise DamagedFileError(file, "holds no whole radial", offset=at)
        starts, widths, counts, places = np.array(rays).T
        volumes.check_size(file, len(rays), int(counts.max()))
        # An antenna that turns anticlockwise gives negative widths.
        starts, widths = np.minimum(starts, starts + widths), np.abs(widths)
        return cls(header, offset, at, starts, widths, counts.astype(int), places.astype(int))

    @property
    def lack(self) -> str:
        came, due = self.starts.size, self.header["radials"]
        return f"the file is cut short; {came} of {due} radials came" if came < due else ""

    @property
    def axis(self) -> GateAxis:
        length = gate_length(self.header["bin_length"])
        return GateAxis(self.header["start_range"] + length / 2, length, int(self.bins.max()))

    def grid(self, projection: Projection) -> PolarGrid:
        starts, widths = tuple(self.starts.tolist()), tuple(self.widths.tolist())
        edge, axis = float(self.header["start_range"]), self.axis
        return PolarGrid(projection, starts, widths, edge, axis.length, axis.count)

    def cells(self, data: Buffer) -> Cells:
        axis, groups = self.axis, []
        for bins in np.unique(self.bins[self.bins > 0]).tolist():
            rows = np.flatnonzero(self.bins == bins)
            starts = self.places[rows] + tables.PRODUCT_RADIAL.size
            cells = Cells(codes_at(data, starts, bins, self.header["width"]), _coding(self.header))
            groups.append((rows, GateAxis(axis.first, axis.length, bins), cells))
        return stack(groups, self.bins.size, axis)

    def nodes(self, blob: Blob) -> list[Node]:
        def radials() -> list[Node]:
            group = partial(tables.PRODUCT_RADIAL.group, data=blob.data())
            return [
                group(f"radial {n + 1}", offset=at, meaning=f"方位角 {self.starts[n]:.2f}°")
                for n, at in enumerate(self.places.tolist())
            ]

        start = int(self.places[0])
        return [
            tables.RADIAL_DATA.group("radial header", blob.data(), self.offset, meaning="径向头块"),
            Node("radials", "", "径向数据", start, self.end - start, radials),
        ]


@frozen(eq=False)
class RasterPicture:
    header: Block
    offset: int
    end: int
    whole_rows: int
    reach: float  # of the radar, in metres; 0 if it is not known

    @classmethod
    def read(cls, file: str, data: Buffer, offset: int, reach: float) -> "RasterPicture":
        header = _header(file, tables.RASTER_DATA, data, offset)
        rows, columns = header["rows"], header["columns"]
        sizes = [gate_length(header[key]) for key in ("cell_height", "cell_width")]
        if min(rows, columns, *sizes) <= 0 or max(sizes) * max(rows, columns) > 1e7:
            cause = f"has {rows:,} × {columns:,} cells of {sizes[0]:g} × {sizes[1]:g} m"
            raise DamagedFileError(file, cause, offset=offset)
        limits.check_count(file, rows * columns, limits.MAX_GATES, "cells")
        start, row_size = offset + tables.RASTER_DATA.size, columns * header["width"]
        if not (whole := min(rows, (len(data) - start) // row_size)):
            raise DamagedFileError(file, "holds no whole row", offset=start)
        return cls(header, offset, start + whole * row_size, whole, reach)

    @property
    def lack(self) -> str:
        came, due = self.whole_rows, self.header["rows"]
        return f"the file is cut short; {came} of {due} rows came" if came < due else ""

    def grid(self, projection: Projection) -> RegularGrid:
        (x, dx), (y, dy) = self._axis("columns", "cell_width"), self._axis("rows", "cell_height")
        return RegularGrid(projection, float(x[0]), -float(y[0]), dx, -dy, x.size, y.size)

    def cells(self, data: Buffer) -> Cells:
        width, (x, _) = self.header["width"], self._axis("columns", "cell_width")
        y, _ = self._axis("rows", "cell_height")
        start = self.offset + tables.RASTER_DATA.size
        stored = np.frombuffer(data, f"<u{width}", self.whole_rows * x.size, start)
        codes = np.full((y.size, x.size), _NOT_SCANNED, f"u{width}")
        codes[: self.whole_rows] = stored.reshape(-1, x.size)
        if self.reach > 0:  # 0 stands both for no echo and for what the radar does not reach
            codes[(x**2 > (self.reach**2 - y**2)[:, None]) & (codes == 0)] = _NOT_SCANNED
        return Cells(codes, _coding(self.header))

    def nodes(self, blob: Blob) -> list[Node]:
        start = self.offset + tables.RASTER_DATA.size
        return [
            tables.RASTER_DATA.group("raster header", blob.data(), self.offset, meaning="栅格头块"),
            Node("cells", "", "栅格数据", start, self.end - start),
        ]

    def _axis(self, count: str, size: str) -> tuple[np.ndarray, float]:
        """The cells' centres, in metres from the radar, and their size."""
        step = gate_length(self.header[size])
        return (np.arange(self.header[count]) - self.header[count] / 2) * step, step


def _header(file: str, layout: Layout, data: Buffer, offset: int) -> Block:
    if offset + layout.size > len(data):
        raise DamagedFileError(file, "is cut short before its data", offset=len(data))
    header = layout.parse(data, offset)
    if header["width"] not in (1, 2) or not header["scale"]:
        cause = f"has bins of {header['width']} bytes with a scale of {header['scale']}"
        raise DamagedFileError(file, cause, offset=offset)
    return header


def _coding(header: Block) -> Coding:
    """Real echo tops have stray cells of 255, far above the highest code that they declare."""
    has_strays = header["data_type"] == _HEIGHT and header["width"] == 1 and header["highest"] < 255
    exception = (255, State.NO_DATA) if has_strays else None
    return coding_of(header["width"], header["scale"], header["offset"], exception)
