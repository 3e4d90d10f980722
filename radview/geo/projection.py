"""Map projections, as plain values.

Latitude and longitude pass between projections unchanged: there is no datum shift, which is how
radar and model grids are defined.
"""

import math
from functools import cache, cached_property, lru_cache
from typing import TYPE_CHECKING, cast

import numpy as np
from numpy.typing import ArrayLike

from radview.frozen import frozen

if TYPE_CHECKING:  # slow to import, and a grid on its own map needs no projecting
    import pyproj

Points = tuple[np.ndarray, np.ndarray]


@frozen
class Projection:
    """A PROJ definition in metres, or `GEOGRAPHIC` in degrees. Safe on any thread."""

    definition: str

    @cached_property
    def parameters(self) -> dict[str, str]:
        pairs = (word.lstrip("+").partition("=") for word in self.definition.split())
        return {name: value for name, _, value in pairs}

    @property
    def kind(self) -> str:
        """PROJ's name for the method, such as `lcc`."""
        return self.parameters.get("proj", "")

    @property
    def is_geographic(self) -> bool:
        return self.kind in ("longlat", "latlong", "lonlat", "latlon")

    @cached_property
    def period(self) -> float | None:
        """The distance in x after which a cylindrical map repeats."""
        if self.is_geographic:
            return 360.0
        if self.kind == "ob_tran" and self.parameters.get("o_proj") == "eqc":
            return 2 * math.pi * float(self.parameters["R"])
        if self.kind not in ("eqc", "merc"):
            return None
        middle = float(self.parameters.get("lon_0", 0))
        x, _ = self.forward([middle - 45, middle + 45], [0, 0])
        return 4 * float(x[1] - x[0])

    def forward(self, lon: ArrayLike, lat: ArrayLike) -> Points:
        """Map coordinates of places; NaN where the projection has none."""
        if self.is_geographic:
            return _floats(lon), _floats(lat)
        return _finite(*_proj(self.definition)(_floats(lon), _floats(lat)))

    def inverse(self, x: ArrayLike, y: ArrayLike) -> Points:
        """Longitude in [-180, 180] and latitude of map points; NaN off the earth."""
        x, y = _floats(x), _floats(y)
        if self.is_geographic:
            lon, lat = (x + 180) % 360 - 180, y
        else:
            lon, lat = _finite(*_proj(self.definition)(x, y, inverse=True))
        off_earth = ~(np.abs(lat) <= 90 + 1e-9) | self._in_gap(x, y, lon, lat)
        return np.where(off_earth, np.nan, lon), np.where(off_earth, np.nan, lat)

    def _in_gap(self, x: np.ndarray, y: np.ndarray, lon: np.ndarray, lat: np.ndarray) -> np.ndarray:
        """PROJ invents places for a cone's missing wedge and beyond an azimuthal map's rim.

        Those are the points that do not project back to where they were. There are none near a
        map's origin, which spares nearly every view the second pass, unless a cone's apex is.
        """
        if self.kind == "ob_tran" and self.period:
            return cast(np.ndarray, np.abs(y) > self.period / 4)  # beyond the rotated poles
        apex_is_near = self.kind == "lcc" and abs(float(self.parameters.get("lat_0", 0))) > 60
        if self.period is not None or not (apex_is_near or np.any(np.hypot(x, y) > 2.5e6)):
            return np.zeros(np.shape(x), bool)
        back_x, back_y = self.forward(lon, lat)
        return cast(np.ndarray, ~(np.hypot(back_x - x, back_y - y) < 1000))


GEOGRAPHIC = Projection("+proj=longlat +datum=WGS84")


def lambert(lon: float, lat: float) -> Projection:
    """A conformal cone centred on a place, with the parallels usual for its latitude."""
    sign = 1 if lat >= 0 else -1
    near, far = (30, 60) if abs(lat) >= 25 else (10, 40)
    return Projection(
        f"+proj=lcc +lat_1={sign * near} +lat_2={sign * far} "
        f"+lat_0={max(-80, min(80, round(lat)))} +lon_0={round(lon)} +ellps=WGS84"
    )


def mercator() -> Projection:
    return Projection("+proj=merc +ellps=WGS84")


def lat_lon(true_at: float = 0.0) -> Projection:
    """Straight parallels and meridians, with shapes true near one latitude."""
    return Projection(f"+proj=eqc +lat_ts={min(70, abs(round(true_at)))} +R=6371229")


def polar_stereographic(lon: float, lat: float) -> Projection:
    """Centred on the nearer pole, with the place's meridian upright."""
    sign = 1 if lat >= 0 else -1
    return Projection(
        f"+proj=stere +lat_0={sign * 90} +lat_ts={sign * 60} +lon_0={round(lon)} +ellps=WGS84"
    )


def radar_centred(lon: float, lat: float) -> Projection:
    """Azimuthal equidistant: distance and bearing from the origin are true."""
    return Projection(f"+proj=aeqd +lat_0={lat:.6f} +lon_0={lon:.6f} +ellps=WGS84")


@cache
def geod() -> "pyproj.Geod":
    """For distances and bearings."""
    import pyproj

    return pyproj.Geod(ellps="WGS84")


@lru_cache(maxsize=64)
def _proj(definition: str) -> "pyproj.Proj":
    import pyproj

    return pyproj.Proj(definition)


def _floats(values: ArrayLike) -> np.ndarray:
    return np.asarray(values, dtype=np.float64)


def _finite(x: ArrayLike, y: ArrayLike) -> Points:
    good = np.isfinite(x) & np.isfinite(y)
    return np.where(good, x, np.nan), np.where(good, y, np.nan)
