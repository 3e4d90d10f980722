import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radview.geo import beam
from tests.products import storm

slants, elevations = st.floats(100, 460e3), st.floats(-2, 80)


def test_a_level_beam_rises_589_m_in_100_km():
    assert beam.along_beam(100e3, 0, 0)[1] == pytest.approx(588.6, abs=0.1)


@given(slants, elevations)
def test_the_beam_follows_the_textbook_formula(slant, elevation):
    ground, height = beam.along_beam(slant, elevation, 300)
    assert height == pytest.approx(storm.height_at_slant(slant, elevation, 300), abs=1e-3)
    assert ground == pytest.approx(storm.ground_at_slant(slant, elevation, 300), abs=1e-3)


@given(slants, elevations)
def test_ground_range_leads_back_to_slant_range(slant, elevation):
    ground, height = beam.along_beam(slant, elevation, 300)
    assert beam.over_ground(ground, elevation, 300) == pytest.approx((slant, height), abs=1e-3)


@given(slants, st.floats(-5, 185))
def test_aiming_at_a_point_finds_its_beam_even_beyond_the_zenith(slant, elevation):
    found = beam.aim_at(*beam.along_beam(slant, elevation, 300), 300)
    assert found == pytest.approx((slant, elevation), abs=1e-4)


def test_a_dipping_beam_crosses_a_height_twice():
    ranges = beam.crossings(900, np.array([-0.5, 3.0]), 1000)
    assert ranges.size == 2
    assert storm.height_at_ground(ranges, -0.5, 1000) == pytest.approx(900)


def test_places_are_on_the_wgs84_ellipsoid():
    assert beam.to_polar(0, 0, -1, 0) == pytest.approx((270, 111_319.49))
    assert beam.from_polar(0, 0, 0, 110_574.39) == pytest.approx((0, 1))
