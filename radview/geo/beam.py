"""Where a radar beam goes, on an earth 4/3 its true size, over which refracted beams are straight.

Lengths are in metres and angles in degrees. Heights are above sea level, `antenna` among them.
Ground ranges are at sea level, and negative where a beam has passed the zenith.
"""

from typing import Any, cast

import numpy as np
from numpy.typing import ArrayLike

from radview.geo.projection import Points, geod

EARTH_RADIUS = 6_371_000.0
EFFECTIVE_RADIUS = EARTH_RADIUS * 4 / 3


def along_beam(slant: ArrayLike, elevation: ArrayLike, antenna: float) -> Points:
    """Ground range and height of the point at a slant range."""
    angle = np.radians(elevation, dtype=np.float64)
    out = np.multiply(slant, np.cos(angle))
    up = np.multiply(slant, np.sin(angle)) + EFFECTIVE_RADIUS + antenna
    return EFFECTIVE_RADIUS * np.arctan2(out, up), np.hypot(out, up) - EFFECTIVE_RADIUS


def over_ground(ground: ArrayLike, elevation: ArrayLike, antenna: float) -> Points:
    """Slant range and height of a beam over a ground range; huge if it never gets there."""
    arc, angle = np.divide(ground, EFFECTIVE_RADIUS), np.radians(elevation, dtype=np.float64)
    stretch = (EFFECTIVE_RADIUS + antenna) / np.maximum(np.cos(angle + arc), 1e-12)
    return stretch * np.sin(arc), stretch * np.abs(np.cos(angle)) - EFFECTIVE_RADIUS


def aim_at(ground: ArrayLike, height: ArrayLike, antenna: float) -> Points:
    """Slant range and elevation of the beam through a point. Elevations run from −90° to 270°."""
    arc, radius = np.divide(ground, EFFECTIVE_RADIUS), np.add(height, EFFECTIVE_RADIUS)
    out, up = radius * np.sin(arc), radius * np.cos(arc) - (EFFECTIVE_RADIUS + antenna)
    return np.sqrt(out * out + up * up), 90 - np.degrees(np.arctan2(out, up))


def crossings(height: float, elevations: np.ndarray, antenna: float) -> np.ndarray:
    """The ground ranges at which beams pass through a height: one that dips may do so twice."""
    angles = np.radians(elevations)
    cosines = (EFFECTIVE_RADIUS + antenna) * np.cos(angles) / (EFFECTIVE_RADIUS + height)
    reached = np.abs(cosines) <= 1
    turn, angles = np.arccos(cosines[reached]), angles[reached]
    ranges = EFFECTIVE_RADIUS * np.concatenate([turn - angles, -turn - angles])
    return cast(np.ndarray, ranges[ranges > 0])


def to_polar(site_lon: ArrayLike, site_lat: ArrayLike, lon: ArrayLike, lat: ArrayLike) -> Points:
    """Azimuth and ground range of places, along WGS84 geodesics from a site."""
    azimuth, _, ground = geod().inv(*_alike(site_lon, site_lat, lon, lat))
    return np.asarray(azimuth) % 360, np.asarray(ground)


def from_polar(
    site_lon: ArrayLike, site_lat: ArrayLike, azimuth: ArrayLike, ground: ArrayLike
) -> Points:
    """Longitude and latitude at azimuths and ground ranges from a site."""
    lon, lat, _ = geod().fwd(*_alike(site_lon, site_lat, azimuth, ground))
    return np.asarray(lon), np.asarray(lat)


def _alike(*numbers: ArrayLike) -> list[Any]:
    """In one shape. Single numbers are plain floats, or pyproj would unwrap them with a warning."""
    return [a.astype(np.float64) if a.ndim else float(a) for a in np.broadcast_arrays(*numbers)]
