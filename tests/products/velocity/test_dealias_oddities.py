"""Sweeps of unusual shape. A gate is right, or has no value, or its readout warns."""

import numpy as np
import pytest

from radview.model.cells import State
from radview.products.parameters import DEFAULTS
from radview.products.velocity.dealias import MOMENT, NYQUIST
from tests.products import storm
from tests.products.velocity.winds import along_beam, folded, uniform_wind

TURN = np.arange(360) + 0.5


def truth_of(azimuths, gates=40, speed=35):
    places = np.nan_to_num(azimuths)[:, None], np.zeros(gates), 0
    return along_beam(uniform_wind(speed, 60), 0.5, *places)


def field_of(measured, azimuths, stated):
    stated = np.broadcast_to(stated, len(azimuths)).astype(float)
    about = {"nyquist": float(np.median(stated)), "ray_nyquists": stated.copy}
    sweep = storm.sweep(measured, 0.5, rays=azimuths, gates=measured.shape[1], **about)
    return storm.field_of(sweep, name="VRADH")


def found_in(field, arguments=DEFAULTS):
    return MOMENT.of(field, arguments).sweeps[0].cells()


def readout(field, ray, gate):
    lines = MOMENT.readout(field, field.sweeps[0], ray, gate, DEFAULTS)
    return {key: value for key, value, _ in lines}


def wrong_gates(azimuths, nyquists, gates=40):
    truth = truth_of(np.asarray(azimuths, float), gates)
    field = field_of(folded(truth, np.reshape(nyquists, (-1, 1))), azimuths, nyquists)
    return field, np.argwhere(~(abs(found_in(field).values() - truth) < 0.05))


@pytest.mark.parametrize(
    ("azimuths", "nyquists", "gates"),
    [
        pytest.param(np.repeat(TURN, 3), 12, 40, id="each azimuth thrice"),
        pytest.param(np.random.default_rng(0).permutation(TURN) - 180, 12, 40, id="unsorted"),
        pytest.param(np.arange(380.0), 12, 40, id="overlap"),
        pytest.param(np.r_[40:80, 220:260], 12, 40, id="two sectors"),
        pytest.param(np.arange(36) * 10, 8, 40, id="coarse rays"),
        pytest.param(TURN, np.tile([12, 16], 180), 40, id="two pulse rates by turns"),
        pytest.param(TURN, 12, 1, id="one gate"),
        pytest.param(TURN, 12, 0, id="no gate"),
    ],
)
def test_what_can_be_settled_is(azimuths, nyquists, gates):
    assert not wrong_gates(azimuths, nyquists, gates)[1].size


@pytest.mark.parametrize(
    ("azimuths", "nyquists", "gates"),
    [
        pytest.param([60], 12, 40, id="one ray"),
        pytest.param([60], 12, 1, id="one ray of one gate"),
        pytest.param([60, 150], 12, 40, id="two rays"),
        pytest.param([0, 90, 180, 270], 12, 40, id="four rays"),
        pytest.param(np.arange(12) * 30, 8, 40, id="twelve rays"),
        pytest.param(TURN[50:70], 12, 40, id="a narrow sector"),
        pytest.param(TURN, np.random.default_rng(0).uniform(8, 20, 360), 40, id="any pulse rate"),
    ],
)
def test_what_is_wrong_is_in_doubt(azimuths, nyquists, gates):
    field, wrong = wrong_gates(azimuths, nyquists, gates)
    assert all("fold" in readout(field, *each) for each in wrong[:: gates // 2 + 1])


def test_a_speck_that_follows_a_doubtful_echo_is_in_doubt_too():
    echo = np.zeros((360, 200), bool)
    echo[56:64, 150:170] = echo[59:62, 186:189] = True
    measured = np.where(echo, folded(truth_of(TURN, 200, speed=32), 8), storm.NO_ECHO)
    field = field_of(measured, TURN, 8)
    assert readout(field, 60, 160)["fold"] == readout(field, 60, 187)["fold"] == "in doubt"


def test_rays_with_no_nyquist_velocity_take_the_one_that_all_others_have():
    field = field_of(folded(truth := truth_of(TURN), 12), TURN, np.repeat([0, 12], 180))
    assert found_in(field).values() == pytest.approx(truth, abs=0.02)


def test_where_the_others_differ_they_have_no_data_until_one_is_given():
    measured = folded(truth := truth_of(TURN), np.repeat([10, 12, 16], 120)[:, None])
    field = field_of(measured, TURN, np.repeat([0, 12, 16], 120))
    assert (found_in(field).states()[:120] == State.NO_DATA).all()
    assert found_in(field).values()[120:] == pytest.approx(truth[120:], abs=0.02)
    assert readout(field, 0, 0)["fold"] == "unknown" and "nyquist_ms" not in readout(field, 0, 0)
    assert found_in(field, DEFAULTS.but({NYQUIST: 10})).values() == pytest.approx(truth, abs=0.02)


def test_a_ray_with_no_azimuth_costs_no_other():
    azimuths = np.append(np.nan, TURN)
    field, wrong = wrong_gates(azimuths, 12)
    assert set(wrong[:, 0]) == {0} and np.isnan(found_in(field).values()[0]).all()


def test_a_small_core_that_two_pulse_rates_have_unfolded_is_not_folded_back():
    truth = truth_of(TURN, speed=5)
    truth[100:103, 20:23] += 18
    field = field_of(truth, TURN, 8)
    assert found_in(field).values() == pytest.approx(truth, abs=0.02)
    assert readout(field, 101, 21)["fold"] == "as stored" and "fold" not in readout(field, 0, 0)
