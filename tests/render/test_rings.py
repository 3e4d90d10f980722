import numpy as np
import pytest

from radview.geo.projection import GEOD, lambert, mercator
from radview.geo.view import View
from radview.model.field import Site
from radview.render.drawing import Radar
from radview.render.rings import circle_in, rings_for

SIZE = (1000, 800)


def radar_at(lon, lat, azimuth=None):
    return Radar(Site(name="Test", lon=lon, lat=lat, height=0), 240e3, azimuth)


def bearings_and_distances(lon, lat, places):
    lons, lats = (each[np.isfinite(each)] for each in places)
    bearings, _, metres = GEOD.inv(np.full(lons.size, lon), np.full(lons.size, lat), lons, lats)
    return bearings % 360, metres


@pytest.mark.parametrize(("projection", "lon"), [(lambert(127, 36), 127), (mercator(), 179.5)])
def test_rings_lie_at_their_ranges_and_are_whole(projection, lon):
    view = View.around(projection, lon, 36, 6e5, SIZE)
    rings = rings_for(view, radar_at(lon, 36, azimuth=75), 1, alone=True)
    _, metres = bearings_and_distances(lon, 36, projection.inverse(*rings.circles.T))
    assert metres.round().tolist() == np.repeat([50e3, 100e3, 150e3, 200e3, 240e3], 361).tolist()
    assert rings.words == ("50 km", "100 km", "150 km", "200 km")
    bearings, _ = bearings_and_distances(lon, 36, projection.inverse(*rings.ray[1:].T))
    assert bearings == pytest.approx(75)


def test_one_radar_among_several_has_only_its_rim():
    view = View.around(mercator(), 127, 36, 6e5, SIZE)
    rings = rings_for(view, radar_at(127, 36), 1, alone=False)
    assert (len(rings.circles), rings.spokes.size, rings.words) == (362, 0, ())


def test_a_circle_follows_its_centre_across_the_antimeridian():
    view = View.around(mercator(), 179.9, 10, 2e5, SIZE)
    circle = circle_in(view, (-179.95, 10), 20e3)
    _, metres = bearings_and_distances(-179.95, 10, view.to_lonlat(*circle.T))
    assert metres == pytest.approx(np.full(361, 20e3))
    assert np.nanmin(circle[:, 0]) > 0 and np.nanmax(circle[:, 0]) < SIZE[0]
