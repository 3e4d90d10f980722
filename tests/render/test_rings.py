import numpy as np
import pytest

from radview.geo.projection import geod
from radview.model.field import Site
from radview.render.drawing import RadarCover
from radview.render.rings import rings_for
from radview.render.theme import DARK


def radar_at(lon, lat, azimuth=None):
    return RadarCover(Site(name="Test", lon=lon, lat=lat, height=0), 240e3, azimuth)


def bearings_and_distances(lon, lat, places):
    lons, lats = (each[np.isfinite(each)] for each in places)
    bearings, _, metres = geod().inv(np.full(lons.size, lon), np.full(lons.size, lat), lons, lats)
    return bearings % 360, metres


@pytest.mark.parametrize("lon", [127, 179.5])
def test_rings_lie_at_their_ranges_and_are_whole(lon):
    ray, _, circles, *labels = rings_for(radar_at(lon, 36, azimuth=75), 600, True, DARK)
    _, metres = bearings_and_distances(lon, 36, circles.vertices.places.T)
    assert metres.round().tolist() == np.repeat([50e3, 100e3, 150e3, 200e3, 240e3], 361).tolist()
    assert [label.text for label in labels] == ["50 km", "100 km", "150 km", "200 km"]
    assert bearings_and_distances(lon, 36, ray.vertices.places[1:].T)[0] == pytest.approx(75)


def test_one_radar_among_several_has_only_its_rim():
    lines = rings_for(radar_at(127, 36), 600, False, DARK)
    assert [len(each.vertices.places) for each in lines] == [0, 0, 362]
