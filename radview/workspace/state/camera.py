"""Where the map is looking, whatever the size of the window."""

import math
from collections.abc import Sequence
from enum import StrEnum

import numpy as np

from radview.frozen import frozen
from radview.geo import projection as maps
from radview.geo.projection import Points, Projection
from radview.geo.view import View
from radview.i18n import N_
from radview.model.grid import RegularGrid
from radview.render.drawing import Drawing
from radview.render.surfaces.grid import GridSurface
from radview.workspace.state.regions import Region

MIN_SCALE, MAX_SCALE = 2.0, 150_000.0
_CLOSE_UP = 50.0  # metres per pixel
_MOST_TILT = math.radians(25)  # of north from straight up
_ROOM = 1.3  # round a line or a shape, which the title and the legend would otherwise cover


class MapKind(StrEnum):
    OWN = "own"
    LAMBERT = "lambert"
    MERCATOR = "mercator"
    LAT_LON = "latlon"
    POLAR = "polar"
    RADAR = "radar"


MAP_TITLES = {
    MapKind.OWN: N_("Data's own projection"),
    MapKind.LAMBERT: N_("Lambert conformal"),
    MapKind.MERCATOR: N_("Mercator"),
    MapKind.LAT_LON: N_("Latitude–longitude"),
    MapKind.POLAR: N_("Polar stereographic"),
    MapKind.RADAR: N_("Radar-centred"),
}


@frozen
class Camera:
    """Stored in workspaces under these names."""

    projection: str = maps.lambert(126, 38).definition
    x: float = 0.0
    y: float = -400_000.0
    scale: float = 4000.0  # map metres per logical pixel

    def __post_init__(self) -> None:
        if not (self.scale > 0 and abs(self.x) + abs(self.y) < 1e10):
            raise ValueError("the view is out of range")

    @classmethod
    def of(cls, view: View) -> "Camera":
        return cls(view.projection.definition, view.x, view.y, view.scale)

    def view(self, width: int, height: int, ratio: float = 1.0) -> View:
        """For a picture of that many device pixels, with `ratio` of them to a logical one."""
        return View(Projection(self.projection), self.x, self.y, self.scale / ratio, width, height)

    def zoomed(self, factor: float, x: float, y: float) -> "Camera":
        """Closer by the factor, with the map point (x, y) staying where it is on screen."""
        scale = min(max(self.scale / factor, MIN_SCALE), MAX_SCALE)
        kept = scale / self.scale
        return Camera(self.projection, x + (self.x - x) * kept, y + (self.y - y) * kept, scale)

    def moved(self, dx: float, dy: float) -> "Camera":
        """Stops before the earth is lost from sight."""
        limit = 1e9 if Projection(self.projection).period else 4e7
        x, y = min(max(self.x + dx, -limit), limit), min(max(self.y + dy, -4e7), 4e7)
        return Camera(self.projection, x, y, self.scale)


@frozen
class Framing:
    """A camera that was set to show something whole, and can do so again in another size."""

    camera: Camera
    size: tuple[int, int]
    extent: tuple[float, float]  # the width and height of what it shows, in map metres

    @classmethod
    def of(cls, camera: Camera, outline: Points, size: tuple[int, int]) -> "Framing":
        x, y = in_pixels(outline, camera.view(*size))
        width, height = (np.ptp(x), np.ptp(y)) if x.size else size
        return cls(camera, size, (max(width, 1) * camera.scale, max(height, 1) * camera.scale))

    def resized(self, size: tuple[int, int]) -> "Framing":
        before, after = (max(np.divide(self.extent, each)) for each in (self.size, size))
        shot = self.camera
        return Framing(shot.zoomed(float(before / after), shot.x, shot.y), size, self.extent)


def check_projection(camera: Camera) -> None:
    """For a camera that comes from a file."""
    from pyproj.exceptions import ProjError

    try:
        Projection(camera.projection).forward(0, 0)
    except ProjError as error:
        raise ValueError("its projection is not valid") from error


def in_pixels(outline: Points, view: View) -> Points:
    """The places that the map has, those beyond the view moved to its edge."""
    x, y = view.to_pixel(*outline)
    on_map = np.isfinite(x) & np.isfinite(y)
    return np.clip(x[on_map], 0, view.width), np.clip(y[on_map], 0, view.height)


def count_in_view(outline: Points, view: View) -> int:
    x, y = view.to_pixel(*outline)
    return int(((x >= 0) & (x <= view.width) & (y >= 0) & (y <= view.height)).sum())


def including(camera: Camera, outline: Points, size: tuple[int, int]) -> Camera:
    """Centred on an outline, and zoomed out only if it would not fit."""
    view = View.fitting(Projection(camera.projection), *outline, size)
    return Camera(camera.projection, view.x, view.y, max(camera.scale, view.scale * _ROOM))


def over_shapes(kind: MapKind, outline: Points, size: tuple[int, int]) -> Camera:
    """For a map that has no data to follow. A lone point gets some country round it."""
    middle = View.fitting(maps.lat_lon(), *outline, size)
    projection = projection_for(kind, (), *middle.centre())
    return including(Camera(projection.definition, scale=_CLOSE_UP), outline, size)


def projection_for(
    kind: MapKind, drawings: Sequence[Drawing], lon: float, lat: float
) -> Projection:
    """The map of that kind for these layers, when the view is centred on a place."""
    if kind == MapKind.OWN and (leader := leading(drawings)) and leader[0].surface:
        return leader[0].surface.own_projection()
    if kind == MapKind.RADAR:
        site = next((radar.site for each in drawings for radar in each.radars), None)
        return maps.radar_centred(site.lon, site.lat) if site else maps.radar_centred(lon, lat)
    if kind == MapKind.MERCATOR:
        return maps.mercator()
    if kind == MapKind.LAT_LON:
        return maps.lat_lon(lat)
    return (maps.polar_stereographic if kind == MapKind.POLAR else maps.lambert)(lon, lat)


def upright_at(
    lon: float, lat: float, camera: Camera, kind: MapKind, drawings: Sequence[Drawing]
) -> Projection:
    """The present map, unless it would show that place askew: then the data's, or a new one."""
    for projection in (Projection(camera.projection), projection_for(kind, drawings, lon, lat)):
        x, y = projection.forward([lon, lon], [lat - 0.01, lat + 0.01])
        if abs(math.atan2(x[1] - x[0], y[1] - y[0])) < _MOST_TILT:
            return projection
    return projection_for(kind, (), lon, lat)


def leading(drawings: Sequence[Drawing]) -> list[Drawing]:
    """The layers that decide the view: radar if there is any, since a model may span the globe."""
    drawn = [drawing for drawing in drawings if drawing.surface]
    return [drawing for drawing in drawn if not drawing.model_field] or drawn


def outline_of(drawings: Sequence[Drawing]) -> Points | None:
    outlines = [each.surface.outline() for each in leading(drawings) if each.surface]
    if not outlines:
        return None
    return np.concatenate([o[0] for o in outlines]), np.concatenate([o[1] for o in outlines])


def fitted(kind: MapKind, drawings: Sequence[Drawing], size: tuple[int, int]) -> Camera | None:
    """A view of all that these layers cover."""
    if kind == MapKind.OWN and (grid := _sole_grid(drawings)) and not grid.projection.period:
        return Camera.of(View.holding(grid.projection, *grid.corners(), size))
    if (outline := outline_of(drawings)) is None:
        return None
    middle = View.fitting(maps.lat_lon(), *outline, size)
    projection = projection_for(kind, drawings, *middle.centre())
    is_global = middle.scale * size[0] > 3.5e7 and np.nanmax(outline[1]) > 80 > -80 > np.nanmin(
        outline[1]
    )
    if is_global and not projection.period:
        return centred(projection, 127, 37, 9e6, size)
    return Camera.of(View.fitting(projection, *outline, size))


def _sole_grid(drawings: Sequence[Drawing]) -> RegularGrid | None:
    """The grid of all the leading layers, if they share one. It fits without any projecting."""
    surfaces = (each.surface for each in leading(drawings))
    grids = {each.grid if isinstance(each, GridSurface) else None for each in surfaces}
    return grid if len(grids) == 1 and isinstance(grid := grids.pop(), RegularGrid) else None


def over_region(
    region: Region, kind: MapKind, drawings: Sequence[Drawing], size: tuple[int, int]
) -> Camera:
    projection = projection_for(kind, drawings, *region.centre)
    return Camera.of(View.fitting(projection, *region.outline(), size))


def centred(
    projection: Projection, lon: float, lat: float, width_m: float, size: tuple[int, int]
) -> Camera:
    view = View.around(projection, lon, lat, width_m, size)
    if math.isnan(view.x):
        view = View.around(maps.radar_centred(lon, lat), lon, lat, width_m, size)
    return Camera.of(view)


def reprojected(camera: Camera, kind: MapKind, drawings: Sequence[Drawing]) -> Camera:
    """The same place at the same scale, on another map."""
    view = camera.view(1000, 1000)
    lon, lat = view.centre()
    if math.isnan(lon):
        lon, lat = 127.0, 37.0
    projection = projection_for(kind, drawings, lon, lat)
    return centred(projection, lon, lat, view.ground_scale() * view.width, view.size)
