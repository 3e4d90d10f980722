import bz2
import lzma
import struct
from datetime import UTC, datetime

import numpy as np
import pytest

import radview
from radview.formats.registry import summarise
from radview.model.cells import State
from tests.formats.composite_checks import every_node, opened
from tests.formats.laid_out.china_bytes import cinrad

STRIDE = 2432


def position(dataset):
    return next(node for node in dataset.header() if node.name == "position").meaning


@pytest.mark.parametrize("stride", [2432, 4132, 3132])
def test_every_radar_gives_the_same_volume(tmp_path, stride):
    dataset = opened(tmp_path, cinrad(stride))
    assert dataset.time == datetime(2019, 8, 9, 1, tzinfo=UTC)
    assert not dataset.warnings and not dataset.incomplete
    reflectivity, velocity, width = dataset.fields
    assert [(s.number, s.fixed_angle) for s in reflectivity.sweeps] == [(0, 0.5), (2, 1.5)]
    assert [(s.number, s.nyquist) for s in velocity.sweeps] == [(1, 27), (2, 27)]
    for field, gates, values in (
        (reflectivity, (0, 1000), [-32, 50]),
        (velocity, (-375, 250), [-10, 10]),
        (width, (-375, 250), [0, 2]),
    ):
        sweep = field.sweeps[1]
        assert (sweep.first_gate, sweep.gate_length) == gates
        assert sweep.cells().states()[5, :2].tolist() == [State.NO_ECHO, State.RANGE_FOLDED]
        assert sweep.cells().values()[5, 2:].tolist() == values
        assert sweep.azimuths[5] == pytest.approx(50, abs=0.01)
    assert reflectivity.quantity.palette == "cma_reflectivity"
    assert all(node.meaning for node in every_node(dataset.header()))


def test_the_coarse_velocity_step_leaves_width_alone(tmp_path):
    _, velocity, width = opened(tmp_path, cinrad(step=4)).fields
    assert [f.sweeps[1].cells().values()[0, 3] for f in (velocity, width)] == [20, 2]


@pytest.mark.parametrize("pack", [bytes, bz2.compress, lzma.compress])
def test_it_is_listed_with_site_and_time(tmp_path, pack):
    dataset = opened(tmp_path, pack(cinrad()))
    listed = summarise(tmp_path / "file")
    assert (listed.product, listed.time) == ("Z9577 WenZhou", dataset.time)


def test_a_volume_that_ends_early_shows_what_came(tmp_path):
    dataset = opened(tmp_path, cinrad()[: 77 * STRIDE + 100])
    assert dataset.incomplete and "after ray 5 of sweep 3" in dataset.warnings[0]
    assert dataset.fields[0].sweeps[1].cells().codes.shape == (5, 4)


def test_a_damaged_radial_is_left_out_aloud_and_another_message_in_silence(tmp_path):
    data = bytearray(cinrad())
    struct.pack_into("<H", data, 10 * STRIDE + 54, 60_000)
    struct.pack_into("<H", data, 11 * STRIDE + 14, 2)
    dataset = opened(tmp_path, data)
    assert dataset.warnings == ("damaged radials are left out: 1",)
    assert dataset.fields[0].sweeps[0].azimuths.size == 34


def test_a_shorter_radial_ends_in_no_data(tmp_path):
    data = bytearray(cinrad())
    struct.pack_into("<H", data, 10 * STRIDE + 54, 3)
    states = opened(tmp_path, data).fields[0].sweeps[0].cells().states()
    assert states[9:11, 3].tolist() == [State.VALUE, State.NO_DATA]


def test_the_id_inside_goes_before_the_name(tmp_path):
    name = "Z_RADR_I_Z9398_20190809010000_O_DOR_SB_CAP.BIN"
    assert opened(tmp_path, cinrad(), name).product == "Z9577 WenZhou"
    dataset = opened(tmp_path, cinrad(site=b"RADAR"), name)
    site = dataset.fields[0].site
    assert (site.lat, site.lon, site.height) == (34.68, 111.13, 755)
    assert "from radview's table" in position(dataset)


@pytest.mark.parametrize("site", [b"Z9576", b""])
def test_an_unknown_site_is_asked_for_and_never_guessed(tmp_path, site):
    dataset = opened(tmp_path, cinrad(site=site))
    assert all(field.site is None and field.problem for field in dataset.fields)
    assert [each.value for each in dataset.settings] == [None, None, 0]
    answers = {each.key: n for each, n in zip(dataset.settings, (28, 121, 500), strict=True)}
    assert radview.open(tmp_path / "file", settings=answers).probe(28.027, 121).value == 50


def test_a_doubtful_site_warns_until_it_is_corrected(tmp_path):
    assert "doubtful" in opened(tmp_path, cinrad(site=b"Z9070")).warnings[0]
    answers = {"site.Z9070.lat": 19.5, "site.Z9070.lon": 110}
    corrected = radview.open(tmp_path / "file", settings=answers)
    assert not corrected.warnings and corrected.probe(19.527, 110).value == 50
    assert "given by you" in position(corrected._dataset)


def test_a_real_split_cut_gives_velocity_from_its_second_half(samples):
    dataset = radview.open(samples / "china/Z_RADR_I_Z9577_20190809160100_O_DOR_SA_CAP.bin.bz2")
    assert dataset["DBZH"].elevations[:3] == [0.46, 1.47, 2.39]
    assert dataset["VRADH"].values(0.5).shape[1] == 920
    assert np.nanmin(dataset["WRADH"].values(0.5)) >= 0


def test_each_radial_has_its_own_nyquist_velocity(tmp_path):
    data = bytearray(cinrad(STRIDE))
    struct.pack_into("<H", data, len(data) - STRIDE + 88, 2100)
    assert opened(tmp_path, bytes(data)).fields[1].sweeps[1].nyquists()[-2:].tolist() == [27, 21]
