"""Grids in NetCDF 3 or 4 that follow the CF conventions. All but `FORMAT` runs in the helper."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np

from radview.errors import FileError, UnknownFormatError, one_line
from radview.formats.cfradial.contents import is_cfradial
from radview.formats.kit.blob import Blob
from radview.formats.kit.format import Format
from radview.formats.kit.hdf import cf, hdf5, netcdf
from radview.formats.kit.hdf.netcdf import Group, Variable
from radview.formats.kit.limits import MAX_CELLS, check_count
from radview.formats.kit.scaling import Scaled
from radview.formats.kit.states import holds_states, with_states
from radview.formats.rasters.cf_labels import Labeller, Labels
from radview.formats.rasters.cf_space import Scope, Space
from radview.formats.rasters.meanings import explained, own_attributes
from radview.formats.rasters.placement import RasterPlacement, UnplacedError
from radview.formats.rasters.planes import MAX_PLANES, Plane, RasterIndex, read_dataset, texts
from radview.formats.rasters.quantities import meaning
from radview.frozen import frozen
from radview.model.header import Node
from radview.model.quantity import Kind

NAME = "CF NetCDF"

_OTHERS_GROUPS = {"what", "where", "how", "dataset1", "scan0"}  # ODIM's and GAMIC's
_MAX_SHOWN = 10_000


def _recognise(head: bytes, blob: Blob) -> bool:
    """Any NetCDF that has no rays."""
    if b"sweep_start_ray_index" in head or b"fixed_angle" in head:
        return False
    if head.startswith(netcdf.CLASSIC_SIGNATURES):
        return not (b"\0\0\0\x05range\0" in head and (b"sweep" in head or b"azimuth" in head))
    names = hdf5.top_level(head, blob)
    return bool(names) and not is_cfradial(names) and _OTHERS_GROUPS.isdisjoint(names)


@frozen
class _CfArray:
    """How to get the planes of one variable."""

    path: str
    states: str | None  # the path of the variable that holds them
    attributes: dict[str, Any]
    is_transposed: bool

    def plane(self, blob: Blob, at: tuple[int | slice, ...]) -> Scaled:
        scaled = cf.scaled(netcdf.read_plane(blob, self.path, at), self.attributes)
        if self.states:
            scaled = with_states(scaled, netcdf.read_plane(blob, self.states, at))
        return replace(scaled, stored=scaled.stored.T) if self.is_transposed else scaled


def _gridded(group: Group, outer: Scope) -> Iterator[tuple[str, Variable, Scope, Space]]:
    attributes = {**outer.attributes, **own_attributes(group.attributes)}
    scope = Scope({**outer.variables, **group.variables}, attributes)
    bounds = {cf.text(each.attributes, "bounds") for each in scope.numeric.values()}
    for name, each in group.variables.items():
        if not each.is_numeric or len(each.shape) < 2 or name in bounds or scope.roles[name]:
            continue
        is_data = not holds_states(each.attributes) and not name.startswith("point_")
        if is_data and (space := scope.space_of(each)):
            yield name, each, scope, space
    for inner in group.groups.values():
        yield from _gridded(inner, scope)


def _index(blob: Blob) -> RasterIndex:
    with netcdf.opened(blob) as file:
        found = RasterIndex(texts(own_attributes(file.attributes)))
        placements, causes = dict[Space, RasterPlacement](), list[str]()
        for name, variable, scope, space in _gridded(file, Scope({}, {})):
            sizes = dict(zip(variable.dimensions, variable.shape, strict=True))
            check_count(
                blob.label, math.prod(sizes[d] for d in space.dimensions), MAX_CELLS, "cells"
            )
            try:
                _check_whole(variable, space)
                if space not in placements:
                    placements[space] = space.placed(scope)
                _add(blob, found, name, variable, scope, space, placements[space])
            except UnplacedError as error:
                causes.append(f"{one_line(name)} cannot be put on the map: {error}")
        found.incomplete = any(each.is_cut_short for each in file.variables.values())
    if found.incomplete:
        found.warnings.insert(0, "the file is cut short; only what is whole is shown")
    if not found.planes:
        if found.incomplete:
            raise FileError(blob.label, "is cut short before its first grid ends")
        if causes or found.warnings:
            raise FileError(blob.label, (causes or found.warnings[::-1])[0])
        cause = "is NetCDF or HDF5, but not CfRadial, ODIM, GAMIC or a grid with CF's coordinates"
        raise UnknownFormatError(blob.label, cause)
    found.warnings += causes
    return found


def _check_whole(variable: Variable, space: Space) -> None:
    sizes = dict(zip(variable.dimensions, variable.shape, strict=True))
    for each in filter(None, (space.x, space.y, space.lon, space.lat)):
        own = zip(each.dimensions[-2:], each.shape[-2:], strict=True)
        if any(sizes[name] != size for name, size in own) or len(sizes) < len(variable.shape):
            raise UnplacedError("it is not of the size of its coordinates")
    if variable.is_cut_short and variable.dimensions[0] in space.dimensions:
        raise UnplacedError("the file ends before it does")


def _add(
    blob: Blob,
    found: RasterIndex,
    name: str,
    variable: Variable,
    scope: Scope,
    space: Space,
    placed: RasterPlacement,
) -> None:
    found.warnings += filter(None, [placed.warning])
    quantity, conversion = meaning(name, variable.attributes, found.warnings)
    others = [n for n, each in enumerate(variable.dimensions) if each not in space.dimensions]
    count = math.prod(max(1, variable.shape[n]) for n in others)
    check_count(blob.label, len(found.planes) + count, MAX_PLANES, "grids")
    labeller = Labeller(scope, variable, quantity.kind is Kind.RAINFALL, found.warnings)
    axes = [enumerate(labeller.along(variable.dimensions[n], variable.shape[n])) for n in others]
    array, shared = _array(variable, scope, space), labeller.shared()
    for steps in itertools.product(*axes):
        labels = _joined(shared, [each for _, each in steps])
        if labels.get("time", True) is None:
            found.warnings.append(f"{one_line(name)} is left out where its time is missing or bad")
            continue
        chosen = dict(zip(others, (number for number, _ in steps), strict=True))
        at = tuple(chosen.get(n, slice(None)) for n in range(len(variable.shape)))
        plane = Plane(
            name=one_line(variable.path.removeprefix("_nc4_non_coord_"))[:60],
            quantity=quantity,
            conversion=conversion,
            grid=placed.grid,
            read=partial(array.plane, at=at),
            lookup=partial(_lookup, path=variable.path) if placed.lookup else None,
            labels=labels,
        )
        found.planes.append(plane)


def _joined(shared: Labels, steps: list[Labels]) -> Labels:
    labels = shared | {key: value for each in steps for key, value in each.items()}
    levels = [each["level"] for each in steps if "level" in each]
    return labels | ({"level": ", ".join(levels)} if levels else {})


def _array(variable: Variable, scope: Scope, space: Space) -> _CfArray:
    about = own_attributes(variable.attributes)
    beside = map(scope.numeric.get, cf.text(about, "ancillary_variables").split())
    fitting = (each for each in beside if each and each.dimensions == variable.dimensions)
    if states := next((each.path for each in fitting if holds_states(each.attributes)), None):
        about.pop("flag_values", None)  # a class may be called clutter, and still be a value
    rows, columns = map(variable.dimensions.index, space.dimensions)
    return _CfArray(variable.path, states, about, rows > columns)


def _lookup(blob: Blob, path: str) -> np.ndarray:
    with netcdf.opened(blob) as file:
        gridded = _gridded(file, Scope({}, {}))
        lookup = next(sp.placed(scope) for _, v, scope, sp in gridded if v.path == path).lookup
    assert lookup is not None
    return lookup().astype(np.int32)


def _tree(blob: Blob) -> list[Node]:
    """Unlike `netcdf.tree`, it serves a series of any length, because it reads no large array."""
    with netcdf.opened(blob) as file:
        return _nodes(file)


def _nodes(group: Group) -> list[Node]:
    nodes = explained(group.attributes)
    for name, each in group.variables.items():
        about = explained(each.attributes)
        if not (each.is_numeric or about):
            continue
        is_shown = each.is_numeric and 0 < math.prod(each.shape) <= _MAX_SHOWN
        sizes = zip(each.dimensions, each.shape, strict=False)
        shape = " × ".join(f"{dimension} {size}" for dimension, size in sizes)
        values = hdf5.spell(each.read()) if is_shown else ""
        nodes.append(Node(name, values, f"{each.dtype.name} {shape}".strip(), content=about))
    return nodes + [Node(name, content=_nodes(each)) for name, each in group.groups.items()]


FORMAT = Format(NAME, _recognise, partial(read_dataset, format=NAME, index=_index, tree=_tree))
