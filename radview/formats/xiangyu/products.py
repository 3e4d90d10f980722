"""XiangYu's column maximum (11) and its mosaics in two and three dimensions (109 and 111)."""

from collections.abc import Callable, Sequence
from datetime import datetime
from functools import partial, reduce
from typing import Any

import numpy as np

from radview.errors import FileError, one_line
from radview.formats.kit import limits
from radview.formats.kit.blob import Blob
from radview.formats.kit.china import in_cma_colours
from radview.formats.kit.format import reporting
from radview.formats.kit.sections import Sections
from radview.formats.kit.volumes import Radar
from radview.formats.xiangyu import product_tables as tables
from radview.formats.xiangyu.product_tables import HEADERS, PER_DEGREE, RADAR
from radview.formats.xiangyu.tables import product_name
from radview.frozen import frozen
from radview.geo.projection import GEOGRAPHIC, radar_centred
from radview.model.cells import Cells, Coding, State
from radview.model.dataset import Dataset, Station
from radview.model.field import GridField, level_at
from radview.model.grid import RegularGrid
from radview.model.header import Node
from radview.model.moments import MOMENTS

NAME = "XiangYu product"

Header = dict[str, Any]

_REFLECTIVITY = in_cma_colours(MOMENTS["DBZH"])
_STATES = {0: State.NO_ECHO, 1: State.RANGE_FOLDED}
_BYTES = Coding.linear(np.uint8, 0.5, -33, _STATES)
# Codes that are stored as floats need one more, for whatever is no code at all.
_FLOATS = Coding.linear(np.int16, 0.5, -33, {-1: State.NO_DATA, **_STATES})
_RULE = "dBZ = code ÷ 2 − 33, in rows from the north; 0 is no echo or out of range alike"
_LEVEL_HEAD = 68
_COLUMN = np.dtype([("offset", "<u4"), ("first", "<u2"), ("last", "<u2")])
_EMPTY_COLUMN = 0xFFFFFFFF
_MAX_UNPACKED_CELLS = 2**31  # of all levels; a real mosaic has 181 million


@frozen
class _Picture:
    grid: RegularGrid
    place: str  # tells the series of one product apart
    levels: dict[str, Callable[[], Cells]]
    nodes: Sequence[Node]
    warnings: tuple[str, ...] = ()  # of levels that are lost


def title(blob: Blob, number: int, radar: Radar) -> str:
    """Refuses the products that radview does not read."""
    if number not in HEADERS:
        cause = f"is XiangYu product {number}, {product_name(number)}, which radview does not read"
        raise FileError(blob.label, cause)
    return {11: f"{radar.name} MAX", 109: "XiangYu mosaic", 111: "XiangYu 3D mosaic"}[number]


def read(blob: Blob, number: int, radar: Radar, time: datetime, zone: float) -> Dataset:
    product, sections = title(blob, number, radar), HEADERS[number]
    header = sections.parse(blob, blob.read(0, sections.size))
    if number == 11:
        picture = _column_maximum(blob, header, sections, radar)
    else:
        picture = (_mosaic if number == 109 else _mosaic_3d)(blob, header, sections)
    field = partial(GridField, name="DBZH", quantity=_REFLECTIVITY, time=time, grid=picture.grid)
    members = range(sections.size, sections.size + header.get("radars", 0) * RADAR.size, RADAR.size)
    return Dataset(
        format=NAME,
        product=product,
        series=f"XiangYu {number} {picture.place}",
        time=time,
        fields=tuple(field(level=level, load=load) for level, load in picture.levels.items()),
        header=partial(_tree, blob, sections, members, picture.nodes, zone),
        source=blob,
        warnings=picture.warnings,
        incomplete=bool(picture.warnings),
        stations=tuple(_station(blob, at) for at in members) or (_marker(radar),),
    )


def _marker(radar: Radar) -> Station:
    return Station(radar.name, radar.lon, radar.lat, "")


def _station(blob: Blob, offset: int) -> Station:
    radar = RADAR.parse(blob.read(offset, RADAR.size))
    name = one_line(radar["name"] or radar["id"])
    lon, lat = radar["longitude"] / PER_DEGREE, radar["latitude"] / PER_DEGREE
    is_placed = abs(lon) <= 180 and abs(lat) <= 90 and (lon or lat)
    return Station(name, lon, lat, "") if is_placed else Station(name, None, None, "")


def _column_maximum(blob: Blob, header: Header, sections: Sections, radar: Radar) -> _Picture:
    side, step = header["side"], header["cell_size"] * 1000
    if not (side > 0 and step >= 1 and step * side < 4e6):
        cause = f"declares {side:,} rows of cells of {header['cell_size']:g} km"
        raise sections.damage(blob, cause, "cell_size")
    lon, lat = header["longitude"] / PER_DEGREE, header["latitude"] / PER_DEGREE
    if not (abs(lon) <= 180 and abs(lat) <= 90 and (lon or lat)):
        raise sections.damage(blob, "gives no position on the earth for its radar", "longitude")
    limits.check_count(blob.label, side * side, limits.MAX_CELLS, "cells")
    start, end = sections.size, sections.size + 4 * side * side
    _require_bytes(blob, sections, end)
    reach = step * (side - 1) / 2
    grid = RegularGrid(radar_centred(lon, lat), -reach, reach, step, -step, side, side)
    nodes = [
        Node("plan view", "", f"{_RULE} (平面图)", start, end - start),
        Node("side views", "", "two projections, not shown (侧视图)", end, blob.size - end),
        Node("projection", "azimuthal equidistant", "centred on the radar", assumed=True),
    ]
    place = f"{radar.name}@{lat:.2f},{lon:.2f} {step:g} m"
    return _Picture(grid, place, {"": partial(_float_cells, blob, start, side)}, nodes)


def _mosaic(blob: Blob, header: Header, sections: Sections) -> _Picture:
    grid, start = _mosaic_grid(blob, header, sections), header["data_offset"]
    if start < _end_of_radars(header, sections):
        raise sections.damage(blob, "its cells start inside the header", "data_offset")
    _require_bytes(blob, sections, start + grid.nx * grid.ny)
    nodes = [Node("cells", "", f"{_RULE} (组合反射率)", start, grid.nx * grid.ny)]
    return _Picture(grid, _place(header), {"": partial(_byte_cells, blob, start, grid)}, nodes)


def _mosaic_3d(blob: Blob, header: Header, sections: Sections) -> _Picture:
    grid, count, step = _mosaic_grid(blob, header, sections), header["levels"], header["level_step"]
    if not (0 < count <= tables.MAX_LEVELS and 0 < step <= 20_000):
        raise sections.damage(blob, f"declares {count:,} levels, {step:,} m apart", "level_step")
    limits.check_count(blob.label, count * grid.nx * grid.ny, _MAX_UNPACKED_CELLS, "cells")
    levels: dict[str, Callable[[], Cells]] = {}
    nodes = [Node("heights", "from 0 m", "above sea level; the file does not say", assumed=True)]
    for number, start in enumerate(header["level_offset"][:count]):
        if start < _end_of_radars(header, sections):
            cause = f"level {number + 1} starts inside the header"
            raise sections.damage(blob, cause, "level_offset", 4 * number)
        size = _LEVEL_HEAD + int.from_bytes(blob.read(start, 4), "little")
        if start + size <= blob.size:
            name = level_at(number * step)
            levels[name] = partial(_level_cells, blob, sections, start, size, grid)
            meaning = f"one run of codes for each column; {_RULE} (高度层)"
            nodes.append(Node(f"level {number + 1}", name, meaning, start, size))
    if not levels:
        raise sections.damage(blob, "is cut short before its first level ends", blob.size)
    lost = f"the file is cut short: {len(levels)} of {count} levels are whole"
    maximum = {f"max 0–{level_at((count - 1) * step)}": partial(_maximum, tuple(levels.values()))}
    return _Picture(grid, _place(header), maximum | levels, nodes, (lost,) * (len(levels) < count))


def _mosaic_grid(blob: Blob, header: Header, sections: Sections) -> RegularGrid:
    if (code := header["projection"]) != tables.LAT_LON:
        name = tables.PROJECTIONS.get(code, f"unknown (code {code})")
        cause = f"is a XiangYu mosaic in the {name} projection, which radview does not read"
        raise FileError(blob.label, cause)
    west, east, south, north = (header[e] / PER_DEGREE for e in ("west", "east", "south", "north"))
    nx, ny = header["columns"], header["rows"]
    if not (nx and ny and -180 <= west < east <= 360 and -90 <= south < north <= 90):
        raise sections.damage(blob, "its edges and counts give no grid on the earth", "west")
    limits.check_count(blob.label, nx * ny, limits.MAX_CELLS, "cells")
    dx, dy = (east - west) / nx, (north - south) / ny
    return RegularGrid(GEOGRAPHIC, west + dx / 2, north - dy / 2, dx, -dy, nx, ny)


def _place(header: Header) -> str:
    """Roughly, because the edges follow the radars that took part."""
    lon, lat = header["west"] + header["east"], header["south"] + header["north"]
    return f"{lat / 2 / PER_DEGREE:.0f},{lon / 2 / PER_DEGREE:.0f} {header['cell_size'] / 1000:g}°"


def _end_of_radars(header: Header, sections: Sections) -> int:
    return int(sections.size + header["radars"] * RADAR.size)


def _require_bytes(blob: Blob, sections: Sections, end: int) -> None:
    if blob.size < end:
        cause = f"is cut short: it has {blob.size:,} bytes, and its cells end at {end:,}"
        raise sections.damage(blob, cause, blob.size)


def _float_cells(blob: Blob, start: int, side: int) -> Cells:
    with reporting(blob, NAME), np.errstate(invalid="ignore"):
        stored = np.frombuffer(blob.data(), "<f4", side * side, start).reshape(side, side)
        codes = np.where((stored >= 0) & (stored <= 255), np.rint(stored), -1)
    return Cells(codes.astype(np.int16), _FLOATS)


def _byte_cells(blob: Blob, start: int, grid: RegularGrid) -> Cells:
    with reporting(blob, NAME):
        codes = np.frombuffer(blob.data(), np.uint8, grid.nx * grid.ny, start)
    return Cells(codes.reshape(grid.ny, grid.nx).copy(), _BYTES)


def _level_cells(blob: Blob, sections: Sections, start: int, size: int, grid: RegularGrid) -> Cells:
    with reporting(blob, NAME):
        body = np.frombuffer(blob.data(), np.uint8, size, start)[_LEVEL_HEAD:]
        table, stored = np.split(body, [grid.nx * _COLUMN.itemsize])
        if table.size < grid.nx * _COLUMN.itemsize:
            raise sections.damage(blob, "a level is too small for its list of columns", start)
        entries = table.view(_COLUMN)
        columns = np.flatnonzero(entries["offset"] != _EMPTY_COLUMN)
        offset, first, last = (entries[n][columns].astype(int) for n in ("offset", "first", "last"))
        counts = last - first + 1
        fits = (counts > 0) & (last < grid.ny) & (offset + counts <= stored.size)
        if not fits.all() or counts.sum() > stored.size:
            raise sections.damage(blob, "a level's columns run beyond its rows or codes", start)
    along = np.arange(counts.sum()) - (counts.cumsum() - counts).repeat(counts)
    codes = np.zeros((grid.ny, grid.nx), np.uint8)
    rows = first.repeat(counts) + along
    codes[rows, columns.repeat(counts)] = stored[offset.repeat(counts) + along]
    return Cells(codes, _BYTES)


def _maximum(levels: Sequence[Callable[[], Cells]]) -> Cells:
    return Cells(reduce(np.maximum, (load().codes for load in levels)), _BYTES)


def _tree(
    blob: Blob, sections: Sections, members: range, rest: Sequence[Node], zone: float
) -> list[Node]:
    radars = (
        RADAR.group(f"radar {n}", blob.read(at, RADAR.size), base=at, meaning="雷达信息")
        for n, at in enumerate(members, 1)
    )
    notes = [
        Node("time zone", f"UTC{zone:+g}", "not stated; it can be changed", assumed=True),
        Node("cuts", "", "those above are of a volume that the product was made from"),
    ]
    return [*sections.nodes(blob), *radars, *rest, *notes]
