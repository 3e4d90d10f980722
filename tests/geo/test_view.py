import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radview.geo import projection as maps
from radview.geo.view import View

MAKERS = [
    maps.lambert,
    maps.polar_stereographic,
    maps.radar_centred,
    lambda lon, lat: maps.mercator(),
    lambda lon, lat: maps.lat_lon(lat),
]


def test_pixels_run_right_and_down_from_the_corner():
    view = View(maps.mercator(), 1000, 2000, 10, 40, 20)
    assert view.bounds == (800, 1900, 1200, 2100)
    assert np.array_equal(view.map_to_pixel([800, 1200], [2100, 1900]), [[0, 40], [0, 20]])


@given(st.sampled_from(MAKERS), st.floats(-179, 179), st.floats(-75, 75))
def test_a_view_is_centred_on_its_place_and_as_wide_as_asked(make, lon, lat):
    view = View.around(make(lon, lat), lon, lat, 50e3, (500, 300))
    lons, lats = view.to_lonlat([0, 500], [150, 150])
    assert view.centre() == pytest.approx((lon, lat), abs=1e-6)
    assert maps.geod().inv(lons[0], lats[0], lons[1], lats[1])[2] == pytest.approx(50e3, rel=1e-3)
    assert view.ground_scale() == pytest.approx(100)


@pytest.mark.parametrize("make", MAKERS)
@pytest.mark.parametrize("lon", [127, 180])
def test_pixels_come_back_from_their_places(make, lon):
    view = View.around(make(lon, 40), lon, 40, 2e6, (400, 300))
    pixels = np.meshgrid(np.linspace(0, 400, 9), np.linspace(0, 300, 7))
    assert np.allclose(view.to_pixel(*view.to_lonlat(*pixels)), pixels, atol=1e-4)


@pytest.mark.parametrize("make", MAKERS)
@pytest.mark.parametrize("west", [120, 175, -5])
def test_a_fitted_view_holds_the_outline_closely(make, west):
    lons, lats = (np.array([0, 10, 10, 0]) + west + 180) % 360 - 180, np.array([30, 30, 40, 40])
    columns, rows = View.fitting(make(west + 5, 35), lons, lats, (400, 300)).to_pixel(lons, lats)
    assert 0 < columns.min() < columns.max() < 400 and 0 < rows.min() < rows.max() < 300
    assert max(np.ptp(columns) / 400, np.ptp(rows) / 300) > 0.95


def test_the_whole_earth_is_fitted_with_the_pacific_in_the_middle():
    lons = np.arange(-180, 180, 5.0)
    view = View.fitting(maps.mercator(), lons, np.linspace(-90, 90, lons.size), (800, 800))
    assert view.centre() == pytest.approx((150, 0), abs=1e-6)


def test_a_view_off_the_earth_has_no_centre_but_still_a_scale():
    view = View(maps.lat_lon(), 0, 3e7, 1000, 10, 10)
    assert np.isnan(view.centre()).all() and view.ground_scale() == 1000
