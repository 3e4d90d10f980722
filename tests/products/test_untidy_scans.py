import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radview.errors import ChoiceError
from radview.model.cells import Cells, Coding, State
from radview.model.field import Mode
from radview.products.cappi import Cappi
from radview.products.column import ColumnMaximum
from radview.products.ppi import Ppi
from radview.products.sweeps import companion_sweep, elevations, nearest_sweep, rhi_azimuths
from tests.products import storm
from tests.products.storm import field_of, sweep, uniform

ALL_ROUND = np.arange(0.013, 360, 0.05)


def numbered_rays(rays):
    """A PPI whose value is the ray's position in the file."""
    only = sweep(np.arange(len(rays))[:, None] / 2, 0.5, rays=rays, gates=10)
    return lambda azimuths: Ppi(field_of(only), only).at(azimuths, 1000).values() * 2


def test_sweeps_out_of_order_give_the_same_products():
    shuffled = storm.volume(tilts=storm.TILTS[::-2] + storm.TILTS[::2])
    assert elevations(shuffled) == list(storm.TILTS)
    assert nearest_sweep(shuffled, None).fixed_angle == 0.5
    assert nearest_sweep(shuffled, 5.1).fixed_angle == 6
    got, want = (Cappi(f, 3000).at(90, 50e3).values() for f in (shuffled, storm.volume()))
    assert got == want


def split_cut(name):
    doppler = sweep(uniform(1), 0.5, gates=100, nyquist=26, number=1)
    long = sweep(uniform(2), 0.48, gates=200, nyquist=8, number=0)
    again = sweep(uniform(3), 0.5, gates=200, nyquist=8, number=2)
    return field_of(doppler, long, again, name=name)


def test_a_split_cut_gives_the_first_longest_reflectivity_and_the_least_aliased_velocity():
    assert elevations(split_cut("DBZH")) == [0.48]
    assert nearest_sweep(split_cut("DBZH"), 0.5).number == 0
    assert nearest_sweep(split_cut("VRADH"), 0.5).number == 1


def test_a_whole_repeat_is_preferred_to_one_cut_short():
    short, whole = sweep(uniform(1), 0.5, rays=np.arange(90)), sweep(uniform(2), 0.5)
    assert nearest_sweep(field_of(short, whole), None) is whole


def test_other_moments_come_from_the_same_pass_and_never_another_tilt():
    field = split_cut("ZDR")
    assert companion_sweep(field, sweep(0, 0.5, number=2)).number == 2
    assert companion_sweep(field, sweep(0, 1.5, number=2)) is None


def test_gates_and_codings_may_differ_by_sweep():
    coding = Coding.linear(np.int8, -0.5, 0, {})
    upper = Cells(np.full((720, 40), -81, np.int8), coding)
    field = field_of(
        sweep(uniform(20), 0.5, gates=100, gate_length=1000),
        sweep(0, 1.5, rays=np.arange(720) / 2, gates=40, gate_length=250, load=lambda: upper),
    )
    got = ColumnMaximum(field).at(10, [9.9e3, 10.1e3, 101e3]).values()
    np.testing.assert_array_equal(got, [40.5, 20, np.nan])
    assert Ppi(field, field.sweeps[1]).at(0, 11e3).states() == State.NO_DATA


def test_gates_start_at_the_first_gate():
    only = sweep(np.arange(10.0), 0, gates=10, first_gate=2250)
    got = Ppi(field_of(only), only).at(0, [1990, 2010, 2510, 6990, 7010]).values()
    np.testing.assert_array_equal(got, [np.nan, 0, 1, 9, np.nan])


@pytest.mark.parametrize("direction", [1, -1])
def test_rays_may_start_anywhere_and_turn_either_way(direction):
    rays = (217.3 + direction * np.arange(360)) % 360
    np.testing.assert_array_equal(numbered_rays(rays)(rays + 0.4), np.arange(360))


def test_rays_that_overlap_at_north_go_to_the_nearest():
    read = numbered_rays(np.append(np.arange(360), np.arange(5) + 360.3))
    assert read([359.9, 0.1, 0.2, 0.7, 5]).tolist() == [0, 0, 360, 1, 5]
    assert np.isfinite(read(ALL_ROUND)).all()


def test_a_circle_scanned_twice_has_no_gaps():
    rays = np.append(np.arange(360), np.arange(360) + 0.02)
    assert np.isfinite(numbered_rays(rays)(ALL_ROUND)).all()


@given(st.integers(0, 999), st.sampled_from([0.5, 1, 2]))
def test_jitter_opens_no_slivers(seed, step):
    rays = np.arange(0, 360, step, dtype=float)
    rays += np.random.default_rng(seed).uniform(-0.3, 0.3, rays.size) * step
    assert np.isfinite(numbered_rays(rays)(ALL_ROUND)).all()


@pytest.mark.parametrize("step", [0.5, 1])
@pytest.mark.parametrize("lost", [1, 30])
def test_a_gap_stays_empty(step, lost):
    read = numbered_rays(np.delete(np.arange(0, 360, step), np.arange(100, 100 + lost)))
    gap = (99.5 * step < ALL_ROUND) & ((99.5 + lost) * step > ALL_ROUND)
    np.testing.assert_array_equal(np.isnan(read(ALL_ROUND)), gap)


def test_a_sector_across_north_ends_half_a_ray_beyond_its_last():
    got = numbered_rays(np.arange(340, 381) % 360)([339.4, 339.6, 0, 20.4, 20.6, 180])
    np.testing.assert_array_equal(got, [np.nan, 0, 20, 40, np.nan, np.nan])


def test_a_lone_ray_is_one_beam_wide_and_a_ray_without_azimuth_is_left_out():
    got = numbered_rays([np.nan, 45])([44.4, 44.6, 45.4, 45.6, np.nan])
    np.testing.assert_array_equal(got, [np.nan, 1, 1, np.nan, np.nan])


def test_negative_elevations_see_below_a_mountain_radar():
    site = storm.Site("Peak", 127, 37, 2000)
    field = storm.volume(storm.layered, (-1.0, -0.3, 0.5), site=site)
    assert nearest_sweep(field, None).fixed_angle == -1
    assert Cappi(field, 1600).at(0, 40e3).values() == pytest.approx(50.2, abs=0.02)


def test_a_sweep_at_the_zenith_does_not_fill_the_cone_of_silence():
    field = storm.volume(storm.layered, (0.5, 5, 90))
    assert elevations(field) == [0.5, 5, 90]
    assert Cappi(field, 5000).at(0, 5e3).states() == State.NO_DATA


def test_rhis_are_listed_apart_and_chosen_round_north():
    field = field_of(*(sweep(0, a, rays=np.arange(40), mode=Mode.RHI) for a in (350, 90)))
    assert (elevations(field), rhi_azimuths(field)) == ([], [90, 350])
    assert nearest_sweep(field, None) is None
    assert nearest_sweep(field, 10, Mode.RHI).fixed_angle == 350
    with pytest.raises(ChoiceError, match="needs PPI sweeps"):
        Cappi(field, 1000)
    with pytest.raises(ChoiceError, match="is an RHI"):
        Ppi(field, field.sweeps[0])
