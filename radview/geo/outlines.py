"""Short lines and polygons on a projection, as rows of map metres with a row of NaN after each."""

import threading
from functools import lru_cache
from typing import Any

import numpy as np

from radview.geo.basemap.tracing import joined, projector
from radview.geo.projection import Projection, geod

_LEAP = 2e6  # map metres between neighbours that a cut in the map has parted
_FAR = 1e8  # map metres
_PRECISION = 50.0  # map metres

# Cartopy shares one interpolator, which has state, among all who use a projection.
_CARTOPY = threading.Lock()


def project_lines(projection: Projection, places: np.ndarray) -> np.ndarray:
    """Vertex by vertex, and broken where they leap across a cut in the map."""
    points = projector(projection, tuple(places[0]))(places) if len(places) else places.copy()
    points[1:][np.hypot(*np.diff(points, axis=0).T) > _LEAP] = np.nan
    return points


def project_outline(projection: Projection, ring: np.ndarray) -> np.ndarray:
    """A polygon's edges as geodesics, which end at a cut in the map."""
    import shapely

    outline = shapely.LineString(np.vstack([ring, ring[:1]]))
    return joined([np.array(line.coords) for line in _projected(projection, outline)])


def project_area(projection: Projection, ring: np.ndarray) -> np.ndarray:
    """Rings to fill by the even-odd rule. They close along a cut in the map, and round a pole."""
    import shapely

    # On a sphere, the inside is whatever lies to the left.
    is_anticlockwise = geod().polygon_area_perimeter(*ring.T)[0] >= 0
    parts = _projected(projection, shapely.Polygon(ring if is_anticlockwise else ring[::-1]))
    return joined([np.array(each.coords) for each in shapely.get_rings(parts)])


def _projected(projection: Projection, geometry: Any) -> list[Any]:
    import cartopy.crs

    # From WGS 84, or a map that names a datum shift would not agree with `Projection.forward`.
    with _CARTOPY:
        return list(
            _cartopy_map(projection).project_geometry(geometry, cartopy.crs.Geodetic()).geoms
        )


@lru_cache(maxsize=8)
def _cartopy_map(projection: Projection) -> Any:
    import cartopy.crs
    import shapely

    rim = shapely.LinearRing(_rim(projection))
    left, bottom, right, top = rim.bounds

    class BoundedMap(cartopy.crs.Projection):  # type: ignore[misc]
        boundary = rim.reverse() if rim.is_ccw else rim
        x_limits, y_limits, threshold = (left, right), (bottom, top), _PRECISION

    return BoundedMap(projection.definition)


def _rim(projection: Projection) -> np.ndarray:
    """Where the map ends or is cut. An azimuthal map has no cut."""
    parameters = projection.parameters
    if projection.kind == "lcc":
        middle, pole = float(parameters.get("lon_0", 0)), np.sign(float(parameters["lat_1"]))
        lons = np.append(middle, middle + np.linspace(-180, 180, 181) * (1 - 1e-9))
        return np.column_stack(projection.forward(lons, pole * np.append(90, np.full(181, -80))))
    half = projection.period / 2 if projection.period else _FAR
    corners = np.array([(-half, -_FAR), (-half, _FAR), (half, _FAR), (half, -_FAR)])
    corners[:, 0] += float(parameters.get("x_0", 0))
    return corners
