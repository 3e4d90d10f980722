from datetime import UTC, datetime, timedelta

import numpy as np
import pytest

import radview
from radview import demo
from radview.demo.weather import Weather, to_km
from radview.errors import FileError
from radview.formats.registry import read_path
from radview.geo.beam import from_polar
from radview.model.cells import State
from radview.model.field import Mode

ASKED = datetime(2025, 7, 1, 9, 37, 12, tzinfo=UTC)
STEP = datetime(2025, 7, 1, 9, 35, tzinfo=UTC)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demo") / "new"
    assert sorted(demo.write_scene(folder, ASKED)) == sorted(folder.iterdir())
    return folder


def field_in(folder, glob, name):
    (path,) = folder.glob(glob)
    return next(field for field in read_path(path).datasets[0].fields if field.name == name)


def sample(field, lon, lat):
    return field.cells().pick(field.grid.locate(lon, lat))


@pytest.mark.parametrize("layer", demo.SCENE, ids=lambda layer: layer.glob + layer.field)
def test_each_layer_reads_back_as_simulated(folder, layer):
    (path,) = folder.glob(layer.glob)
    (dataset,) = read_path(path).datasets
    assert dataset.simulated and not dataset.warnings
    assert dataset.time == STEP - timedelta(
        minutes=5 * dataset.format.startswith(("JMA", "QPESUMS"))
    )
    assert layer.field in [field.name for field in dataset.fields]


def test_the_volume_and_the_composite_show_one_storm(folder):
    volume = field_in(folder, "*.002.001*", "DBZH")
    sweep = volume.sweeps[0]
    ranges = sweep.first_gate + sweep.gate_length * np.arange(sweep.gates)
    places = from_polar(volume.site.lon, volume.site.lat, sweep.azimuths[:, None], ranges)
    difference = (
        sample(field_in(folder, "*HSR*", "DBZH"), *places).values() - sweep.cells().values()
    )
    assert np.isfinite(difference).sum() > 5000
    assert np.nanmedian(np.abs(difference)) < 2


@pytest.mark.parametrize("glob", ["*_FMT.bin.gz", "*.002.001_R1.zip"])
def test_velocities_are_folded_at_the_nyquist_velocity_that_is_declared(folder, glob):
    volume = radview.open(max(folder.glob(glob)))
    nyquist = volume["VRADH"]._field.sweeps[0].nyquist
    measured, dealiased = (np.nanmax(abs(volume[name].values(2.4))) for name in ("VRADH", "VRADDH"))
    assert measured <= nyquist + 0.25 < dealiased - 1


def test_the_rhi_cuts_through_a_deep_storm(folder):
    (sweep,) = field_in(folder, "*.001.001*", "DBZH").sweeps
    assert sweep.mode == Mode.RHI and np.nanmax(sweep.cells().values()) > 50


def test_echo_tops_stand_over_heavy_rain(folder):
    rain = field_in(folder, "*HSR*", "DBZH")
    rows, columns = np.nonzero(rain.cells().values() > 42)
    tops = sample(field_in(folder, "*Phhlv*", "HGHT"), *rain.grid.lonlat(columns, rows))
    assert np.median(tops.values()[tops.states() == State.VALUE]) >= 7


def test_it_rains_over_taiwan(folder):
    assert (field_in(folder, "*COMPREF*", "DBZH").cells().values() > 30).sum() > 5000


def test_it_rains_over_the_yangtze_at_every_step(folder, tmp_path):
    list(demo.write_history(tmp_path, ASKED, frames=1))
    for each in (folder, tmp_path):
        sweeps = field_in(each, "*_FMT*", "DBZH").sweeps
        assert len(sweeps) == 9 and (sweeps[0].cells().values() > 25).sum() > 5000


def test_the_wind_turns_anticlockwise_round_the_low(folder):
    pressure, u = (field_in(folder, "*.grb", name) for name in ("msl", "10u"))
    values = pressure.cells().values()
    row, column = np.unravel_index(values.argmin(), values.shape)
    lon, lat = pressure.grid.lonlat(column, row)
    assert 97_000 < values.min() < 99_500
    assert to_km(lon, lat) == pytest.approx(Weather(STEP).low, abs=40)
    south, north = sample(u, np.full(2, lon), lat + np.array([-2, 2])).values()
    assert south > 5 and north < -5


def test_history_is_lazy_and_newest_first(tmp_path):
    paths = demo.write_history(tmp_path, ASKED, frames=2)
    assert not list(tmp_path.iterdir())
    frames = [read_path(path).datasets[0] for path in paths if "HSR" in path.name]
    assert [frame.time.minute for frame in frames] == [30, 25]
    newer, older = (np.nan_to_num(frame.fields[0].cells().values()).ravel() for frame in frames)
    assert 0.8 < np.corrcoef(newer, older)[0, 1] < 0.999


def test_the_same_time_gives_the_same_bytes(folder, tmp_path):
    paths = demo.write_arrivals(tmp_path, STEP)
    assert len(paths) == 6
    assert all(path.read_bytes() == (folder / path.name).read_bytes() for path in paths)


@pytest.mark.parametrize("hours", [*range(7), 24 * 45, 24 * 3650])
def test_there_is_always_a_severe_storm_over_korea(hours):
    x, y = (each.ravel() for each in np.mgrid[-150:400:3, -450:100:3].astype(np.float32))
    dbz = Weather(STEP + timedelta(hours=hours)).columns(x, y).reflectivity(1.0)
    assert 55 < dbz.max() < 75 and 0.1 < (dbz > 15).mean() < 0.7


def test_a_folder_that_cannot_be_made_is_named(tmp_path):
    (tmp_path / "taken").touch()
    with pytest.raises(FileError, match="taken"):
        demo.write_scene(tmp_path / "taken", ASKED)


def test_a_file_on_its_way_does_not_bring_back_a_removed_folder(tmp_path):
    with pytest.raises(FileError):
        next(demo.write_history(tmp_path / "removed", ASKED))
    assert not (tmp_path / "removed").exists()
