import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radview.geo import projection as maps
from radview.geo.projection import GEOGRAPHIC, Projection

R = 6371229
WGS84_A = 6378137
ROTATED = Projection(f"+proj=ob_tran +o_proj=eqc +o_lat_p=40 +o_lon_p=0 +lon_0=10 +R={R}")
MAPS = [
    maps.lambert(126, 38),
    maps.lambert(150, -35),
    maps.lambert(-60, 5),
    maps.mercator(),
    maps.lat_lon(38),
    maps.polar_stereographic(126, 38),
    maps.polar_stereographic(0, -70),
    maps.radar_centred(179.9, -17),
    ROTATED,
    GEOGRAPHIC,
]


@pytest.mark.parametrize("projection", MAPS, ids=lambda each: each.kind)
def test_places_come_back_from_the_map(projection):
    lon, lat = np.meshgrid(np.arange(-177.5, 180, 15), np.arange(-75, 76, 15))
    back_lon, back_lat = projection.inverse(*projection.forward(lon, lat))
    assert np.allclose(back_lon, lon, atol=1e-6) and np.allclose(back_lat, lat, atol=1e-6)


@given(st.floats(-180, 180), st.floats(-80, 80))
def test_lat_lon_is_linear_in_degrees(lon, lat):
    expected = R * math.radians(lon) / 2, R * math.radians(lat)
    assert np.allclose(maps.lat_lon(60).forward(lon, lat), expected, atol=1e-3)


@given(st.floats(0, 360), st.floats(1, 3e6))
def test_a_radar_centred_map_keeps_distance_and_bearing(azimuth, metres):
    lon, lat, _ = maps.geod().fwd(127, 37, azimuth, metres)
    expected = metres * math.sin(math.radians(azimuth)), metres * math.cos(math.radians(azimuth))
    assert np.allclose(maps.radar_centred(127, 37).forward(lon, lat), expected, atol=0.01)


def test_only_cylindrical_maps_repeat():
    assert GEOGRAPHIC.period == 360
    assert maps.mercator().period == pytest.approx(2 * math.pi * WGS84_A)
    assert maps.lat_lon(60).period == pytest.approx(math.pi * R)
    assert ROTATED.period == pytest.approx(2 * math.pi * R)
    assert maps.lambert(126, 38).period is None


@pytest.mark.parametrize("projection", [maps.mercator(), maps.lat_lon(30), ROTATED, GEOGRAPHIC])
def test_every_copy_of_a_repeating_map_is_the_same_earth(projection):
    x, y = projection.forward(127, 37)
    lon, lat = projection.inverse(x + np.array([-2, 1, 3]) * projection.period, [y] * 3)
    assert np.allclose(lon, 127) and np.allclose(lat, 37)


@pytest.mark.parametrize(
    "projection, x, y",
    [
        (maps.lambert(126, 38), 0, 1.2e7),  # the wedge that the cone lacks
        (maps.radar_centred(127, 37), 2.1e7, 0),  # beyond the antipode
        (maps.lat_lon(), 0, 1.01e7),
        (ROTATED, 0, -1.01e7),
        (GEOGRAPHIC, 0, 90.5),
        (maps.mercator(), math.nan, 0),
    ],
)
def test_there_are_no_places_off_the_earth(projection, x, y):
    lon, lat = projection.inverse([x, 0], [y, 0])
    assert np.isnan([lon[0], lat[0]]).all() and np.isfinite([lon[1], lat[1]]).all()


def test_a_place_that_the_map_cannot_show_is_nan():
    assert np.isnan(maps.lambert(126, 38).forward(0, -90)).all()
