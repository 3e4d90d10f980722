"""A composite's blocks and levels as fields."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import datetime
from functools import partial

import numpy as np

from radview.formats.kit import limits
from radview.formats.kit.blob import Blob
from radview.formats.kit.format import Settings, Summary, reporting
from radview.formats.kma.contents import Content, block_content, identify, name_says
from radview.formats.kma.header import (
    CADENCE,
    DATA_CODES,
    HEAD,
    HEADER_SIZE,
    MAP_ORIGINS,
    MAX_BLOCKS,
    PRODUCT_TYPES,
    STATION_SLOTS,
    Values,
    header_nodes,
    stations,
    to_time,
)
from radview.frozen import frozen
from radview.geo.projection import Projection
from radview.model.cells import Cells, Coding
from radview.model.dataset import SIMULATED_MARK, Dataset
from radview.model.field import GridField
from radview.model.grid import RegularGrid
from radview.model.header import DamagedFileError, Node

NAME = "KMA composite"
PROJECTION = Projection("+proj=lcc +lat_1=30 +lat_2=60 +lat_0=38 +lon_0=126 +ellps=WGS84")

_CELL = np.dtype("<i2")
_MAX_LEVELS = 1000


@frozen
class _Block:
    content: Content
    offset: int
    size: int


def recognise(head: bytes, blob: Blob) -> bool:
    """There is no signature, so most of the header has to make sense: not all, if it is damaged."""
    values = HEAD.parse(head[: HEAD.size].ljust(HEAD.size, b"\0"))
    signs = [
        values["ptype"] in PRODUCT_TYPES,
        to_time(values["tm"]) is not None,
        to_time(values["tm_in"]) is not None,
        0 < values["num_stn"] <= STATION_SLOTS and values["map_code"] in MAP_ORIGINS,
        min(values["nx"], values["ny"], values["dxy"]) > 0 and values["dxy"] % 50 == 0,
        0 < values["num_data"] <= MAX_BLOCKS and values["data_code"][0] in DATA_CODES,
    ]
    return sum(signs) >= 4 or (signs[0] and signs[1])


def peek(head: bytes, blob: Blob, settings: Settings) -> Summary:
    values = _checked_head(blob, head)
    return Summary(f"KMA {identify(values, blob.name)[0]}", to_time(values["tm"]))


def read(blob: Blob, settings: Settings) -> Dataset:
    data = blob.read(0, HEADER_SIZE)
    head = _checked_head(blob, data)
    product, first_code = identify(head, blob.name)
    radars = stations(data, head)
    codes = [first_code, *head["data_code"][1 : _whole_blocks(blob, data, head)]]
    names, size = tuple(radar.name for radar in radars), _block_size(head)
    blocks = [
        _Block(block_content(product, code, names), HEADER_SIZE + number * size, size)
        for number, code in enumerate(codes)
    ]
    time, grid, simulated = to_time(head["tm"]), grid_of(head), SIMULATED_MARK in head["etc"]
    assert time is not None
    edition = name_says(blob.name, "PUB", "EXT", "KMA") or ("PUB" if len(blocks) == 1 else "EXT")
    extent = f"map {head['map_code']} {grid.nx}×{grid.ny} {head['dxy']} m"
    return Dataset(
        format=NAME,
        product=f"KMA {product}",
        series=f"KMA {product} {edition} {extent}{' simulated' if simulated else ''}",
        time=time,
        fields=_fields(blob, blocks, _level_names(head), grid, time),
        header=partial(_header, blob, blocks),
        source=blob,
        warnings=tuple(_warnings(blob, head, product, blocks)),
        cadence=CADENCE,
        stations=radars,
        simulated=simulated,
    )


def grid_of(head: Values) -> RegularGrid:
    east, north = MAP_ORIGINS[head["map_code"]]
    return RegularGrid(PROJECTION, -east, -north, head["dxy"], head["dxy"], head["nx"], head["ny"])


def _checked_head(blob: Blob, data: bytes) -> Values:
    if len(data) < HEADER_SIZE:
        cause = f"is cut short: the KMA header has {len(data)} of its {HEADER_SIZE:,} bytes"
        raise DamagedFileError(blob.label, cause, header_nodes(data), len(data))
    head = HEAD.parse(data)
    for name, cause in _faults(head):
        raise DamagedFileError(blob.label, cause, header_nodes(data), HEAD.offsets[name])
    limits.check_count(blob.label, head["nz"], _MAX_LEVELS, "levels")
    limits.check_count(blob.label, head["nx"] * head["ny"], limits.MAX_CELLS, "cells")
    return head


def _faults(head: Values) -> Iterator[tuple[str, str]]:
    if to_time(head["tm"]) is None:
        stated = "{}-{:02}-{:02} {:02}:{:02}:{:02}".format(*head["tm"].values())
        yield "tm", f"its observation time, {stated}, is impossible"
    if head["map_code"] not in MAP_ORIGINS:
        yield "map_code", f"its map code is {head['map_code']}; only 1 and 2 are defined"
    for name in ("nx", "ny", "dxy"):
        if head[name] <= 0:
            yield name, f"its grid has {name} = {head[name]}, which must be positive"
    if head["nz"] < 0:
        yield "nz", f"it declares {head['nz']} levels"
    if not 0 <= head["num_data"] <= MAX_BLOCKS:
        yield "num_data", f"it declares {head['num_data']} blocks; the header has room for 16"


def _block_size(head: Values) -> int:
    return int(head["nx"] * head["ny"] * max(1, head["nz"]) * _CELL.itemsize)


def _whole_blocks(blob: Blob, data: bytes, head: Values) -> int:
    """Fewer blocks than declared is normal, but part of one is not.

    It may mean that the grid's size is wrong, which would scramble every block. So the blocks
    before it are trusted only if the container shows that the file was cut.
    """
    size, held, declared = _block_size(head), blob.size - HEADER_SIZE, max(1, head["num_data"])
    whole, rest = divmod(held, size)
    shape = f"{head['nx']} × {head['ny']} × {max(1, head['nz'])} cells"
    if held > declared * size:
        cause = f"holds {held:,} bytes of cells, but {declared} × {shape} take {declared * size:,}"
    elif not whole or (rest and not blob.cut_short):
        cause = f"is cut short: block {whole + 1} has {rest:,} of the {size:,} bytes of {shape}"
    else:
        return whole
    offset = min(blob.size, HEADER_SIZE + declared * size)
    raise DamagedFileError(blob.label, cause, header_nodes(data), offset)


def _warnings(blob: Blob, head: Values, product: str, blocks: list[_Block]) -> Iterator[str]:
    if not 0 <= head["num_stn"] <= STATION_SLOTS:
        yield f"the header counts {head['num_stn']} radars, but its list has room for 48"
    if not head["data_code"][0]:
        yield f"the header does not say what the cells hold; they are read as {product}"
    named = name_says(blob.name, product, "HSR", "HSP", "HCI", "HAIL")
    if named and named != product:
        yield f"the name says {named} but the header says {product}; the header is followed"
    for number, block in enumerate(blocks, 1):
        if not block.content.documented:
            yield f"the scale of block {number} is not documented; it is shown as stored"


def _level_names(head: Values) -> list[str]:
    if head["nz"] <= 1:
        return [""]
    if head["dz"] <= 0:
        return [f"level {n + 1}" for n in range(head["nz"])]
    return [f"{(head['z_min'] + n * head['dz']) / 1000:g} km" for n in range(head["nz"])]


def _fields(
    blob: Blob, blocks: list[_Block], levels: list[str], grid: RegularGrid, time: datetime
) -> tuple[GridField, ...]:
    """In file order: every level of one block, then the next block."""
    names = [block.content.name for block in blocks]
    main, *others = (
        [
            GridField(
                name=block.content.name,
                quantity=block.content.quantity,
                time=time,
                level=level,
                variant=f"block {number + 1}" if names[number] in names[:number] else "",
                grid=grid,
                load=partial(
                    _cells,
                    blob,
                    block.offset + n * block.size // len(levels),
                    grid,
                    block.content.coding,
                ),
                worth_caching=False,
            )
            for n, level in enumerate(levels)
        ]
        for number, block in enumerate(blocks)
    )
    main = [replace(f, companions=tuple(each[n] for each in others)) for n, f in enumerate(main)]
    return tuple(field for block in (main, *others) for field in block)


def _cells(blob: Blob, offset: int, grid: RegularGrid, coding: Coding) -> Cells:
    with reporting(blob, NAME):
        codes = np.frombuffer(blob.data(), _CELL, grid.nx * grid.ny, offset)
    codes.flags.writeable = False
    return Cells(codes.astype(np.int16, copy=False).reshape(grid.ny, grid.nx), coding)


def _header(blob: Blob, blocks: list[_Block]) -> list[Node]:
    with reporting(blob, NAME):
        nodes = header_nodes(blob.head())
    return nodes + [
        Node(f"block {number}", block.content.name, block.content.rule, block.offset, block.size)
        for number, block in enumerate(blocks, 1)
    ]
