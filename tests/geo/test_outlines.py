import numpy as np
import pytest
import shapely

from radview.geo import projection as maps
from radview.geo.outlines import project_area, project_lines, project_outline
from radview.render.rings import circle

MAPS = [
    maps.lambert(0, 36),
    maps.lambert(0, -36),
    maps.mercator(),
    maps.lat_lon(35),
    maps.polar_stereographic(127, 36),
    maps.radar_centred(120, 30),
    maps.Projection("+proj=ob_tran +o_proj=eqc +o_lat_p=40 +o_lon_p=0 +lon_0=10 +R=6371229"),
    maps.Projection("+proj=laea +lon_0=140 +ellps=bessel +towgs84=-146,507,680"),
]


def area_of(rings):
    parts = np.split(rings, np.flatnonzero(np.isnan(rings[:, 0])) + 1)[:-1]
    return sum(shapely.Polygon(part[:-1]).area for part in parts)


@pytest.mark.parametrize("projection", MAPS)
@pytest.mark.parametrize("lon", [127, 179.95])
def test_an_outline_keeps_its_radius_and_never_streaks(projection, lon):
    places = circle((lon, 10), 20e3).places
    for points in (project_outline(projection, places[:-1]), project_lines(projection, places)):
        assert np.nanmax(np.hypot(*np.diff(points, axis=0).T)) < 5e3
        lons, lats = (each[np.isfinite(each)] for each in projection.inverse(*points.T))
        metres = maps.geod().inv(np.full(lons.size, lon), np.full(lons.size, 10), lons, lats)[2]
        assert metres.size > 350 and metres == pytest.approx(20e3, abs=5)


@pytest.mark.parametrize("projection", MAPS[:4])
@pytest.mark.parametrize("direction", [1, -1])
def test_an_area_keeps_its_size_across_the_maps_cut(projection, direction):
    cut = circle((179.95, 10), 20e3).places[:-1][::direction]
    whole = np.column_stack(projection.forward(*circle((0, 10), 20e3).places.T))
    assert area_of(project_area(projection, cut)) == pytest.approx(area_of(whole), rel=0.01)
