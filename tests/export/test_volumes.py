from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import h5py
import numpy as np
import pytest
import xradar
from hypothesis import given
from hypothesis import strategies as st

import radview
from radview.export.data.arrays import volume_tree
from radview.export.data.packing import pack
from radview.export.data.writers import DataFormat, write_volume
from radview.formats.kit.moment_names import legend
from radview.model.cells import Cells, Coding, State
from radview.model.dataset import Dataset
from radview.model.field import Mode
from radview.model.moments import MOMENTS
from radview.workspace.files.opening import open_dataset
from tests.export.runs import probed, run
from tests.formats.laid_out.volume_bytes import field, first_ray, odim
from tests.products.storm import (
    CLUTTER,
    FOLDED,
    NO_DATA,
    NO_ECHO,
    SITE,
    TIME,
    field_of,
    ground_at_slant,
    place,
    sweep,
)

pytestmark = [
    pytest.mark.usefixtures("in_process"),
    pytest.mark.filterwarnings("ignore:variable .* has multiple fill values"),
]
both_formats = pytest.mark.parametrize("kind", [DataFormat.CFRADIAL, DataFormat.ODIM])

RAYS = (np.arange(36) * 10 + 203.0) % 360


def dataset_of(*fields):
    source = SimpleNamespace(label="made", path=Path("made"))
    about = {"format": "made", "product": "Test", "series": "", "header": list}
    return Dataset(time=TIME, fields=fields, source=source, simulated=True, **about)


def untidy():
    """Rays that start anywhere, and moments that differ in gate count and in gate length."""
    by_ray = np.column_stack([np.tile([NO_ECHO, NO_DATA, FOLDED, CLUTTER], (36, 1)), RAYS / 10])
    return dataset_of(
        field_of(sweep(by_ray, 0.5, rays=RAYS, gates=5, gate_length=1000.0)),
        field_of(sweep(1.25, 0.5, rays=RAYS, gates=2, gate_length=1000.0), name="ZDR"),
        field_of(
            sweep(-7.5, 0.5, rays=RAYS, gates=8, gate_length=250.0, nyquist=16.0), name="VRADH"
        ),
    )


def written(folder, kind, dataset):
    path = folder / f"out{kind.suffixes[0]}"
    write_volume(path, kind, dataset)
    return path


def in_xradar(path):
    is_odim = path.suffix == ".h5"
    return (xradar.io.open_odim_datatree if is_odim else xradar.io.open_cfradial2_datatree)(path)


def is_undetect(moment):
    gain, offset = moment.encoding.get("scale_factor", 1), moment.encoding.get("add_offset", 0)
    return np.isclose(moment, moment.attrs["_Undetect"] * gain + offset)


@both_formats
def test_xradar_reads_values_angles_and_site(tmp_path, kind):
    tree = in_xradar(written(tmp_path, kind, untidy()))
    coarse, fine = tree["sweep_0"], tree["sweep_1"]
    assert [float(tree[n]) for n in ("longitude", "latitude", "altitude")] == [127, 37, 300]
    np.testing.assert_allclose(np.sort(coarse["azimuth"]), np.sort(RAYS))
    np.testing.assert_allclose(coarse["DBZH"][:, 4], coarse["azimuth"] / 10)
    assert is_undetect(coarse["DBZH"])[:, 0].all()
    assert np.isnan(coarse["DBZH"][:, 1:4]).all()
    np.testing.assert_allclose(coarse["ZDR"][0], [1.25, 1.25, np.nan, np.nan, np.nan])
    assert (coarse["range"][1], fine["range"][1]) == (1500, 375)
    np.testing.assert_allclose(fine["VRADH"], -7.5)
    assert float(fine["sweep_fixed_angle"]) == 0.5
    assert (fine["time"] == np.datetime64("2024-07-01T12:00")).all()


@both_formats
def test_radview_reads_states_and_the_mark_of_simulation(tmp_path, kind):
    back = open_dataset(written(tmp_path, kind, untidy()))
    assert first_ray(back, "DBZH")[:4] == ["no_echo", "no_data", "range_folded", "clutter"]
    assert (back.simulated, back.time, field(back, "DBZH").site) == (True, TIME, SITE)
    assert field(back, "VRADH").sweeps[0].nyquist == 16


@both_formats
def test_a_nyquist_velocity_that_varies_is_never_written_as_one(tmp_path, kind):
    speeds = np.repeat([21.0, 28.0], 18)
    varied = sweep(-7.5, 0.5, rays=RAYS, gates=2, nyquist=21.0, ray_nyquists=speeds.copy)
    back = open_dataset(written(tmp_path, kind, dataset_of(field_of(varied, name="VRADH"))))
    expected = speeds if kind is DataFormat.CFRADIAL else np.nan
    np.testing.assert_array_equal(field(back, "VRADH").sweeps[0].nyquists(), expected)


@both_formats
def test_an_rhi(tmp_path, kind):
    angles = np.arange(0.5, 30)
    rhi = sweep(angles[:, None], 171.0, rays=angles, gates=3, mode=Mode.RHI)
    path = written(tmp_path, kind, dataset_of(field_of(rhi)))
    back = field(open_dataset(path), "DBZH").sweeps[0]
    assert (back.mode, back.fixed_angle) == (Mode.RHI, 171)
    np.testing.assert_allclose(back.cells().values()[:, 0], back.elevations)
    group = in_xradar(path)["sweep_0"]
    assert (str(group["sweep_mode"].values), float(group["sweep_fixed_angle"])) == ("rhi", 171)
    np.testing.assert_allclose(group["DBZH"][:, 0], group["elevation"])
    if kind is DataFormat.ODIM:
        with h5py.File(path) as file:
            np.testing.assert_array_equal(file["dataset1/where"].attrs["angles"], angles)


@both_formats
def test_classes_keep_their_numbers_and_names(tmp_path, kind):
    cells = Cells.from_floats(np.tile([0.0, 7.0], (36, 1)))
    quantity = replace(MOMENTS["CLASS"], groupings=(legend({0: "light rain", 7: "hail"}),))
    classes = field_of(sweep(0, 0.5, rays=RAYS, gates=2, load=lambda: cells), name="CLASS")
    path = written(tmp_path, kind, dataset_of(replace(classes, quantity=quantity)))
    assert field(open_dataset(path), "CLASS").quantity.groupings == quantity.groupings
    assert in_xradar(path)["sweep_0"]["CLASS"][0].values.tolist() == [0, 7]


def test_the_tree_for_python_has_states_beside_values():
    group = volume_tree(untidy())["sweep_0"]
    np.testing.assert_allclose(group["DBZH"][0], [np.nan] * 4 + [20.3], rtol=1e-6)
    assert group["DBZH_state"][0].values.tolist() == [1, 0, 2, 3, 4]


@given(
    st.sampled_from(["u1", "i1", "u2", "i2"]),
    st.floats(1e-3, 10),
    st.floats(-100, 100),
    st.sets(st.sampled_from(list(State)[:4])),
)
def test_packing_loses_nothing(dtype, gain, offset, states):
    coding = Coding.linear(dtype, gain, offset, {int(state): state for state in states})
    cells = Cells(np.arange(coding.values.size).astype(dtype), coding)
    packed = pack(cells, MOMENTS["DBZH"], (State.RANGE_FOLDED, State.CLUTTER))
    valued = cells.states() == State.VALUE
    decoded = packed.stored[valued].astype(float) * packed.gain + packed.offset
    np.testing.assert_allclose(decoded, cells.values()[valued], rtol=1e-6, atol=1e-6)
    for state, code in packed.special.items():
        np.testing.assert_array_equal(packed.stored == code, cells.states() == state)


def test_a_field_and_an_angle_can_be_chosen(tmp_path):
    odim(tmp_path / "in.h5", angles=(0.5, 1.5), quantities=("DBZH", "TH"))
    flags = "--field", "TH", "--elevation", 2
    assert run("export", tmp_path / "in.h5", *flags, "-o", tmp_path / "out.h5") == 0
    fields = radview.open(tmp_path / "out.h5").fields
    assert [(each.name, each.elevations) for each in fields] == [("TH", [1.5])]


@pytest.mark.parametrize("output", ["out.nc", "out.h5"])
@pytest.mark.parametrize("pattern", ["made/cwb/K0108.*", "made/xiangyu/*_R3.zip"])
def test_samples_agree_with_probe(tmp_path, capsys, samples, pattern, output):
    paths = sorted(samples.glob(pattern))
    assert run("export", *paths, "-o", tmp_path / output) == 0
    tree = in_xradar(tmp_path / output)
    group, random = tree["sweep_0"], np.random.default_rng(2)
    rays, gates = random.integers(0, len(group["azimuth"]), 150), random.integers(2, 150, 150)
    site = SimpleNamespace(lon=float(tree["longitude"]), lat=float(tree["latitude"]))
    angle, slant = float(group["sweep_fixed_angle"]), group["range"].values[gates].astype(float)
    ground = ground_at_slant(slant, angle, float(tree["altitude"]))
    places = [
        place(*each, site) for each in zip(group["azimuth"].values[rays], ground, strict=True)
    ]
    states, values = probed(capsys, paths, *zip(*places, strict=True))
    clear = is_undetect(group["DBZH"])[rays, gates]
    np.testing.assert_array_equal(clear, np.equal(states, State.NO_ECHO))
    np.testing.assert_allclose(group["DBZH"].values[rays, gates][~clear], values[~clear], atol=1e-5)
    assert np.isfinite(values).any()
