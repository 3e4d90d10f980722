"""Gathering GeoJSON-like geometries into an overlay in degrees."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any
from unicodedata import normalize

import numpy as np
import pyproj

from radview.errors import FileError, one_line
from radview.frozen import frozen
from radview.geo.basemap.tracing import densified, joined, projector, trace_lines
from radview.geo.projection import Points, Projection

NAME_KEYS = ("name", "title", "label", "이름", "명칭", "지점명", "名称", "名前", "名稱", "地点名")
_LONGEST_NAME = 60
_LINE_DEPTH = {"LineString": 0, "MultiLineString": 1, "Polygon": 1, "MultiPolygon": 2}


@frozen(eq=False)
class Overlay:
    """Longitudes and latitudes, in two columns."""

    name: str
    path: Path
    lines: np.ndarray  # with polygons' outlines; a row of NaN ends each
    points: np.ndarray
    point_names: tuple[str, ...]  # empty strings for points with none

    def outline(self) -> Points:
        """Every longitude and latitude, for `View.fitting`."""
        places = np.concatenate([self.lines, self.points])
        lon, lat = places[np.isfinite(places[:, 0])].T
        return lon, lat

    def lines_on(self, projection: Projection) -> np.ndarray:
        """In map metres, broken where the map is cut."""
        return trace_lines(projector(projection), densified(self.lines, 1), trusted=2000)


class ShapeError(ValueError):
    """What is wrong with a geometry, in words for the user."""


@dataclass
class Sketch:
    """Shapes in a file's own coordinates. Malformed ones raise `ShapeError` or `TypeError`."""

    lines: list[np.ndarray] = field(default_factory=list)
    points: list[np.ndarray] = field(default_factory=list)
    names: list[str] = field(default_factory=list)

    def add(self, geometry: Mapping[str, Any], name: str = "") -> None:
        kind = geometry.get("type")
        if kind == "GeometryCollection":
            for member in geometry["geometries"]:
                self.add(member, name)
        elif kind in _LINE_DEPTH:
            self._add_lines(geometry["coordinates"], _LINE_DEPTH[kind], "Polygon" in kind)
        elif kind not in ("Point", "MultiPoint"):
            raise ShapeError(f"{kind!r} is not a GeoJSON geometry")
        elif coordinates := geometry["coordinates"]:
            points = _positions([coordinates] if kind == "Point" else coordinates)
            self.points.extend(points)
            self.names.extend([name] * len(points))

    def _add_lines(self, coordinates: list[Any], depth: int, closed: bool) -> None:
        if depth:
            for inner in coordinates:
                self._add_lines(inner, depth - 1, closed)
        elif coordinates:
            line = _positions(coordinates)
            is_open = closed and (line[0] != line[-1]).any()
            self.lines.append(np.vstack([line, line[0]]) if is_open else line)

    def in_degrees(self, path: Path, crs: str | None, remedy: str) -> tuple[np.ndarray, np.ndarray]:
        """Lines and points. `remedy` says how this kind of file states its coordinate system."""
        lines, points = joined(self.lines), np.reshape(self.points, (-1, 2))
        source = np.concatenate([lines, points])
        places = source if crs is None else _unprojected(path, source, crs)
        wrong = np.isfinite(source[:, 0]) & ~(np.abs(places) <= (540, 90.001)).all(axis=1)
        if wrong.any():
            x, y = source[wrong.argmax()]
            meant = "longitude and latitude" if crs is None else "in its coordinate system"
            swapped = abs(x) <= 90 < abs(y) <= 360
            advice = "longitude must come first" if swapped else remedy
            raise FileError(path, f"the position {x:.10g}, {y:.10g} is not {meant}; {advice}")
        places[:, 1] = places[:, 1].clip(-90, 90)
        return _the_short_way(places[: len(lines)]), places[len(lines) :]


def overlay_of(path: Path, sketches: list[tuple[Sketch, str | None]], remedy: str) -> Overlay:
    """From sketches, each with its coordinate system if it states one."""
    if not any(sketch.lines or sketch.points for sketch, _ in sketches):
        raise FileError(path, "holds no points, lines or polygons")
    placed = (sketch.in_degrees(path, crs, remedy) for sketch, crs in sketches)
    lines, points = map(np.concatenate, zip(*placed, strict=True))
    names = tuple(name for sketch, _ in sketches for name in sketch.names)
    return Overlay(path.stem, path, lines, points, names)


def name_in(properties: Mapping[str, Any]) -> str:
    """The value of `name`, or of the property that is most like it."""
    values = {key.strip().lower(): v for key, v in properties.items() if v not in (None, "")}
    likely = [key for key in values if "name" in key or key.endswith("_nm")]
    key = next((key for key in (*NAME_KEYS, *likely) if key in values), None)
    # macOS stores Hangul as loose letters, of which a cut would leave half a syllable.
    return one_line(normalize("NFC", str(values[key])))[:_LONGEST_NAME] if key else ""


def _positions(coordinates: list[Any]) -> np.ndarray:
    try:
        pairs = np.array([(x, y) for x, y, *_ in coordinates], float)
    except (ValueError, TypeError, OverflowError):
        pairs = np.empty(0)
    if pairs.ndim != 2 or isinstance(coordinates[0], str) or not np.isfinite(pairs).all():
        raise ShapeError("its coordinates are not pairs of numbers")
    return pairs


def _unprojected(path: Path, points: np.ndarray, crs: str) -> np.ndarray:
    try:
        transformer = pyproj.Transformer.from_crs(crs, "OGC:CRS84", always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise FileError(path, f"its coordinate system is not known: {crs[:60]}") from error
    places = np.column_stack(transformer.transform(points[:, 0], points[:, 1]))
    return np.where(np.isfinite(places), places, np.nan)


def _the_short_way(lines: np.ndarray) -> np.ndarray:
    """A step from 179°E to 179°W crosses the antimeridian; one from 180°W to 180°E is meant."""
    steps = np.diff(lines[:, 0], prepend=np.nan)
    turns = np.where((np.abs(steps) > 180) & (np.abs(steps) < 360), np.sign(steps), 0).cumsum()
    line_start = np.maximum.accumulate(np.where(np.isnan(steps), np.arange(steps.size), 0))
    return np.column_stack([lines[:, 0] - 360 * (turns - turns[line_start]), lines[:, 1]])
