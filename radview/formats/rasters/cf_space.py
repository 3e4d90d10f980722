"""Which dimensions of a CF variable run across the map, and where they put it."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any

import numpy as np
import pyproj

from radview.formats.kit import units
from radview.formats.kit.hdf import cf, hdf5
from radview.formats.kit.hdf.netcdf import Variable
from radview.formats.rasters import placement
from radview.formats.rasters.meanings import own_attributes
from radview.formats.rasters.placement import Georeference, RasterPlacement, UnplacedError
from radview.frozen import frozen
from radview.geo.projection import GEOGRAPHIC

# Tried on the standard name, the units, the variable's name and its axis, in that order.
_ROLES = {
    "lon": r"longitude|degrees?_?e(ast)?|(x|nav_|point_)?long?(itude)?s?\d?",
    "lat": r"latitude|degrees?_?n(orth)?|(x|nav_|point_)?lat(itude)?s?\d?",
    "x": r"projection_x_\w*coordinate|grid_longitude|rlon|x[c\d]?|easting",
    "y": r"projection_y_\w*coordinate|grid_latitude|rlat|y[c\d]?|northing",
}
_DEFINITIONS = (
    *("crs_wkt", "spatial_ref", "proj4", "proj4_params", "proj4text", "proj4string"),
    *("proj4_string", "projdef", "epsg_code", "projection", "crs"),
)
_PYART_RADIUS = 6370997
_MERIDIAN = "longitude_of_prime_meridian"


def role(name: str, variable: Variable) -> str:
    """One of lon, lat, x and y, or nothing."""
    standard, stated, axis = (
        cf.text(variable.attributes, each) for each in ("standard_name", "units", "axis")
    )
    clues = (clue.lower() for clue in (standard, stated, name, axis))
    return next((r for c in clues for r, it in _ROLES.items() if re.fullmatch(it, c)), "")


def numbers(variable: Variable) -> np.ndarray:
    return cf.numbers(variable.read(), variable.attributes)


@frozen
class Scope:
    """A group's variables and attributes, with those that it inherits."""

    variables: Mapping[str, Variable]
    attributes: Mapping[str, Any]

    @cached_property
    def numeric(self) -> dict[str, Variable]:
        return {name: each for name, each in self.variables.items() if each.is_numeric}

    @cached_property
    def roles(self) -> dict[str, str]:
        return {name: role(name, each) for name, each in self.numeric.items() if each.shape}

    def coordinate(self, wanted: str, variable: Variable, is_axis: bool) -> Variable | None:
        """Those that the variable names come first."""
        named = [*variable.dimensions, *cf.text(variable.attributes, "coordinates").split()]
        for name in (name for name in (*named, *self.roles) if self.roles.get(name) == wanted):
            each = self.numeric[name]
            fits = set(each.dimensions[-2:]) <= set(variable.dimensions)
            if fits and (len(each.shape) == 1) == is_axis:
                return each
        return None

    def space_of(self, variable: Variable) -> "Space | None":
        """None for a variable that does not lie on a map."""
        places = [self.coordinate(each, variable, is_axis=False) for each in ("lon", "lat")]
        lon, lat = places if all(places) else (None, None)
        mapping = cf.text(variable.attributes, "grid_mapping").partition(":")[0]
        for roles in (("x", "y"), ("lon", "lat")) if mapping else (("lon", "lat"), ("x", "y")):
            x, y = (self.coordinate(each, variable, is_axis=True) for each in roles)
            if x and y and x.dimensions != y.dimensions:
                dimensions = y.dimensions[0], x.dimensions[0]
                return Space(dimensions, "lon" in roles, mapping, x, y, lon, lat)
        if lon and lat and lon.dimensions == lat.dimensions:
            rows, columns = lon.dimensions[-2:]
            if rows != columns:
                return Space((rows, columns), False, mapping, None, None, lon, lat)
        return None


@frozen
class Space:
    dimensions: tuple[str, str]  # of the rows and the columns
    is_lon_lat: bool  # whether x and y are
    mapping: str
    x: Variable | None
    y: Variable | None
    lon: Variable | None  # of every cell
    lat: Variable | None

    def placed(self, scope: Scope) -> RasterPlacement:
        if any(each and each.is_cut_short for each in (self.x, self.y, self.lon, self.lat)):
            raise UnplacedError("the file ends before its coordinates do")
        try:
            return self._on_axes(scope)
        except UnplacedError:
            if self.lon is None:
                raise
        return placement.on_places(*self._places())

    def _places(self) -> list[np.ndarray]:
        """Of the first time or level, where they are repeated for each."""
        found = []
        for each in filter(None, (self.lon, self.lat)):
            stored = each.read(slice(0, 1) if len(each.shape) > 2 else None)
            values = cf.numbers(stored.reshape(-1, *each.shape[-2:])[0], each.attributes)
            found.append(values if each.dimensions[-2:] == self.dimensions else values.T)
        return found

    def _on_axes(self, scope: Scope) -> RasterPlacement:
        if not (self.x and self.y and self.x.shape[0] and self.y.shape[0]):
            raise UnplacedError("it has no rows or no columns")
        metres = units.conversion(cf.text(self.x.attributes, "units"), "m")
        text = _definition(scope, self.mapping, metres.scale if metres else 1)
        system = placement.georeference(text) if text else Georeference(GEOGRAPHIC)
        if self.is_lon_lat and not system.projection.is_geographic:
            system = Georeference(GEOGRAPHIC)
        elif not (text or self.is_lon_lat):
            raise UnplacedError("it has x and y, but no grid mapping, longitudes or latitudes")
        x, y = (numbers(axis) * _unit(axis, system) for axis in (self.x, self.y))
        placed = placement.on_axes(system.projection, x, y)
        if self.lon and not self.is_lon_lat and self._disagrees(system, x, y, placed.grid.dx):
            placed = placement.on_places(*self._places())
            doubt = "the grid mapping disagrees with the longitudes and latitudes, which are used"
            return replace(placed, warning="; ".join(filter(None, (doubt, placed.warning))))
        return system.on_wgs84(placed)

    def _disagrees(self, system: Georeference, x: np.ndarray, y: np.ndarray, step: float) -> bool:
        ends = np.ix_([0, -1], [0, -1])
        at_x, at_y = system.projection.forward(*(each[ends] for each in self._places()))
        across = at_x - x[ends[1]]
        if period := system.projection.period:
            across = (across + period / 2) % period - period / 2
        return bool((np.hypot(across, at_y - y[ends[0]]) > abs(step)).any())


def _unit(axis: Variable, system: Georeference) -> float:
    stated, projection = cf.text(axis.attributes, "units"), system.projection
    if projection.kind in ("longlat", "ob_tran") or not stated:
        return system.unit
    if projection.kind == "geos" and stated.startswith("rad"):
        return float(projection.parameters["h"])
    number, _, word = stated.partition(" ")
    multiple, word = (
        (float(number), word) if re.fullmatch(r"[0-9]+\.?[0-9]*", number) else (1, stated)
    )
    if (conversion := units.conversion(word, "m")) is None:
        if re.search("foot|feet", stated):  # a surveyor's, which the system itself defines
            return system.unit
        raise UnplacedError(f"its axes are in “{stated[:20]}”, which is no length")
    return multiple * conversion.scale


def _definition(scope: Scope, name: str, metres: float) -> str:
    """The coordinate system as text; empty if none is given. `metres` is the axes' unit."""
    if not name and (pyart := _pyart_definition(scope)):
        return pyart
    if name in scope.variables:
        mappings = [scope.variables[name].attributes]
    else:  # a file's only mapping serves the variables that name none
        every = (each.attributes for each in scope.variables.values())
        mappings = [each for each in every if "grid_mapping_name" in each or "crs_wkt" in each]
    for about in (*mappings[: len(mappings) == 1], scope.attributes):
        if "grid_mapping_name" in about and "crs_wkt" not in about:
            return _from_cf(_parameters(about, metres))
        stated = (cf.text(about, each) for each in _DEFINITIONS)
        if text := next((t for t in stated if re.search(r"(?i)\[|proj=|epsg:", t)), ""):
            return text
    return ""


def _pyart_definition(scope: Scope) -> str:
    """Py-ART projects on a sphere, though the CF mapping that it adds gives a flattening."""
    names = ("projection", "origin_longitude", "origin_latitude")
    mapping, lon, lat = map(scope.variables.get, names)
    if not (mapping and lon and lat and "proj" in mapping.attributes):
        return ""
    given = {name: cf.text(mapping.attributes, name) for name in own_attributes(mapping.attributes)}
    if given.pop("_include_lon_0_lat_0", "").lower() == "true":
        given |= {"lon_0": str(numbers(lon)[0]), "lat_0": str(numbers(lat)[0])}
    if given["proj"] == "pyart_aeqd":
        given = {"R": str(_PYART_RADIUS)} | given | {"proj": "aeqd"}
    return " ".join(f"+{name}={value}" for name, value in given.items() if name[0] != "_")


def _parameters(about: cf.Attributes, metres: float) -> tuple[tuple[str, Any], ...]:
    given = {name: hdf5.plain(value) for name, value in own_attributes(about).items()}
    given = {k: tuple(v.tolist()) if isinstance(v, np.ndarray) else v for k, v in given.items()}
    # CF gives these in the axes' units, but some writers keep to metres.
    for name in ("false_easting", "false_northing"):
        if abs(scaled := float(given.get(name, 0)) * metres) < 4e7 and name in given:
            given[name] = scaled
    for name in ("earth_radius", "semi_major_axis", "semi_minor_axis"):
        if 6000 < float(given.get(name, 0)) < 7000:
            given[name] *= 1000
    if "semi_major_axis" in given and not given.get("inverse_flattening"):
        given.pop("inverse_flattening", None)
        given.setdefault("semi_minor_axis", given["semi_major_axis"])
    # Given one parallel, pyproj would take it for the origin too.
    parallel = given.get("standard_parallel")
    if "conic" in str(given["grid_mapping_name"]) and isinstance(parallel, float | int):
        given["standard_parallel"] = parallel, parallel
        given.setdefault("latitude_of_projection_origin", parallel)
    return tuple(given.items())


@lru_cache(maxsize=32)
def _from_cf(parameters: tuple[tuple[str, Any], ...]) -> str:
    given = dict(parameters)
    # By name, pyproj would search all of its database for these.
    defaults = {"prime_meridian_name": "Greenwich"} if not given.get(_MERIDIAN) else {}
    if defaults:
        given.pop(_MERIDIAN, None)
    given.pop("spatial_ref", None)
    try:
        return pyproj.CRS.from_cf(defaults | given).to_wkt()
    except (pyproj.exceptions.ProjError, KeyError, ValueError, TypeError) as error:
        name = str(given["grid_mapping_name"])[:40]
        raise UnplacedError(f"its grid mapping “{name}” is unknown or incomplete") from error
