"""CfRadial files that bend the convention, or use its rarer parts."""

import netCDF4
import numpy as np
import pytest

from radview.formats.registry import read_path
from radview.model.field import Mode
from radview.model.quantity import Kind
from radview.workspace.files.catalogue import Arrival
from radview.workspace.resolve.drawings import drawings_of
from radview.workspace.selection import Selection, select
from radview.workspace.state.timeline import timeline_of
from tests.formats.laid_out.cfradial_bytes import scan

NAN = np.nan
TURN = np.arange(36) * 10 + 5.0
AZIMUTHS, TILTS = np.tile(TURN, 3), np.repeat([0.5, 1.5, 2.5], 36)
THREE_SWEEPS = [(0.5, 0, 35), (1.5, 36, 71), (2.5, 72, 107)]
FIELD = "time", "range"


@pytest.fixture
def opened(tmp_path):
    def make(azimuths=TURN, elevations=TILTS[:36], **variables):
        return read_path(scan(tmp_path / "made.nc", azimuths, elevations, **variables)).datasets[0]

    return make


def listing(starts=None, ends=None, mode=None):
    given = {"sweep_start_ray_index": starts, "sweep_end_ray_index": ends}
    variables = {name: ("sweep", each, "i4") for name, each in given.items() if each is not None}
    if mode:
        letters = np.array([mode] * len(starts), "S32").view("S1").reshape(-1, 32)
        variables["sweep_mode"] = ("sweep", "text"), letters, "S1"
    return variables


def sweeps(dataset):
    """The angle of each, and the numbers of its first and last rays."""
    return [(s.fixed_angle, *s.cells().values()[[0, -1], 0]) for s in dataset.fields[0].sweeps]


def moment(opened, name, **attributes):
    dataset = opened(DBZ=None, **{name: (FIELD, np.full((36, 3), 10), "i2", attributes)})
    (field,) = dataset.fields
    return field.sweeps[0].cells().values()[0, 0], field.quantity, dataset.warnings


@pytest.mark.parametrize(
    ("name", "units", "value"),
    [
        ("VEL", "knots", 5.14444),
        ("WIDTH", "km/h", 2.77778),
        ("KDP", "rad/km", 572.958),
        ("RHOHV", "%", 0.1),
        ("RATE", "in/h", 254),
        ("DBZ_H", "mm6 m-3", 10),
        ("mystery", "knots", 10),
    ],
)
def test_moments_are_converted(opened, name, units, value):
    found, _, warnings = moment(opened, name, units=units)
    assert (found, warnings) == (pytest.approx(value, 1e-5), ())


def test_unknown_units_warn_and_keep_their_label(opened):
    value, quantity, (warning,) = moment(opened, "VEL", units="furlongs")
    assert (value, quantity.kind, quantity.units) == (10, Kind.OTHER, "furlongs")
    assert "furlongs" in warning


@pytest.mark.parametrize("name", ["VEL", "doppler"])
def test_velocity_is_positive_away(opened, name):
    toward = "radial_velocity_of_scatterers_toward_instrument"
    value, quantity, _ = moment(opened, name, units="cm/s", standard_name=toward, add_offset=90.0)
    assert (value, quantity.kind) == (-1, Kind.VELOCITY)


def test_coordinates_are_converted(opened):
    dataset = opened(
        azimuth=("time", np.radians(TURN), "f8", {"units": "radians"}),
        range=("range", [1, 3, 5], "i2", {"units": "km", "scale_factor": 0.25}),
        nyquist_velocity=((), 36, "f4", {"units": "km/h"}),
        time=("time", TURN, "f4", {"units": "minutes since 2024-01-02 21:00 +09:00"}),
    )
    (sweep,) = dataset.fields[0].sweeps
    np.testing.assert_allclose(sweep.azimuths, TURN)
    assert (sweep.first_gate, sweep.gate_length, sweep.nyquist) == (250, 500, 10)
    assert f"{sweep.time:%T}" == "12:05:00"


@pytest.mark.parametrize(
    ("starts", "ends"),
    [
        ([0, 36, 72], [36, 72, 108]),
        ([0, 36, 72], [34, 70, 106]),
        ([0, 36, 72], [107, 107, 107]),
        ([0, 36, 72], None),
        ([1, 37, 73], [36, 72, 108]),
        ([0, 30, 80], [29, 79, 107]),
        ([-1, 35, 71], [33, 69, 105]),
        ([-7, 29, 65], [17, 53, 89]),
        ([18, 54, 90], [42, 78, 114]),
        ([-18, 18, 54], [-1, 35, 71]),
        ([2, 50, 71], [71, 78, 89]),
        ([0, 0, 0], [0, 0, 0]),
        (None, [35, 71, 107]),
        (None, None),
        ([0], [107]),
        ([0], [35]),
        ([0, 36], [35, 107]),
    ],
)
def test_the_rays_settle_a_wrong_list_of_sweeps(opened, starts, ends):
    dataset = opened(AZIMUTHS, TILTS, **listing(starts, ends))
    assert sweeps(dataset) == THREE_SWEEPS and not dataset.incomplete
    assert [each.time.second for each in dataset.fields[0].sweeps] == [0, 36, 12]


@pytest.mark.parametrize("shift", [-1, 1])
def test_turns_that_overlap_keep_no_ray_of_another_tilt(opened, shift):
    azimuths, tilts = np.arange(114) * 10 % 360, np.repeat([0.5, 1.5, 2.5], 38)
    starts = np.array([0, 38, 76]) + shift
    dataset = opened(azimuths, tilts, **listing(starts, starts + 37))
    assert sweeps(dataset) == [(0.5, 0, 37), (1.5, 38, 75), (2.5, 76, 113)]
    assert "does not fit" in dataset.warnings[0]


def test_a_sound_list_holds_though_the_antenna_lifts_late(opened):
    tilts = np.repeat([0.5, 1.5, 2.5], [37, 35, 36])
    dataset = opened(AZIMUTHS, tilts, **listing([0, 36, 72], [35, 71, 107]))
    assert sweeps(dataset) == THREE_SWEEPS and not dataset.warnings


@pytest.mark.parametrize("second", [TURN, TURN[:18], TURN[17::-1]])
def test_split_cuts_stay_apart_in_a_list_that_is_wrong_elsewhere(opened, second):
    size = second.size
    azimuths = np.concatenate([TURN[:size], second, TURN])
    tilts = np.repeat([0.5, 1.5], [2 * size, 36])
    dataset = opened(azimuths, tilts, **listing([0, size, 2 * size + 1], [size - 1, 2 * size, 999]))
    assert [each[1] for each in sweeps(dataset)] == [0, size, 2 * size]


def test_rays_between_tilts_are_left_out_with_a_warning(opened):
    tilts = TILTS + np.random.default_rng(0).normal(0, 0.02, 108)
    tilts[36:38] = 0.8, 1.2
    dataset = opened(AZIMUTHS, tilts, **listing([0], [107]))
    assert [each[1:] for each in sweeps(dataset)] == [(0, 35), (38, 71), (72, 107)]
    assert "left out (2)" in dataset.warnings[-1]


@pytest.mark.parametrize("tilts", [1 + np.sin(np.radians(TURN)), np.repeat([0.5, 2], 18)])
def test_one_turn_stays_one_sweep_whatever_its_elevations(opened, tilts):
    dataset = opened(TURN, tilts, **listing([0], [35]))
    assert len(sweeps(dataset)) == 1 and not dataset.warnings


@pytest.mark.parametrize("listed", [listing([0, 36], [35, 71]), {}])
def test_split_cuts_stay_apart(opened, listed):
    dataset = opened(AZIMUTHS[:72], np.full(72, 0.5), **listed)
    assert sweeps(dataset) == [(0.5, 0, 35), (0.5, 36, 71)]


@pytest.mark.parametrize("mode", ["rhi", "azimuth_surveillance", None])
def test_rhis_in_one_sweep(opened, mode):
    dataset = opened(
        np.repeat([359, 20], 30), np.tile(np.arange(30), 2), **listing([0], [59], mode)
    )
    assert sweeps(dataset) == [(359, 0, 29), (20, 30, 59)]
    assert dataset.fields[0].sweeps[0].mode is Mode.RHI


def test_a_sweep_for_each_ray_of_a_vertical_scan(opened):
    rays = np.arange(36)
    dataset = opened(TURN, np.full(36, 90), **listing(rays, rays, "vertical_pointing"))
    assert sweeps(dataset) == [(90, 0, 35)]
    workspace = select([Arrival(dataset.source.path, (dataset,), 0)], Selection())
    (drawing,) = drawings_of(workspace, timeline_of(workspace))
    assert "points straight up" in drawing.notes[0]


@pytest.mark.parametrize("model", ["NETCDF4", "NETCDF3_CLASSIC"])
@pytest.mark.parametrize("is_reserved", [False, True])
def test_a_partly_written_volume_shows_the_rays_that_came(tmp_path, model, is_reserved):
    listed = listing([0, 36, 72], [35, 71, 107])
    path = scan(tmp_path / "made.nc", AZIMUTHS[:50], TILTS[:50], model=model, **listed)
    if is_reserved:
        with netCDF4.Dataset(path, "a") as file:
            file["time"][107] = 107
    (dataset,) = read_path(path).datasets
    assert sweeps(dataset) == [(0.5, 0, 35), (1.5, 36, 49)]
    assert dataset.incomplete and "cut short" in dataset.warnings[-1]


def test_a_field_that_lags_behind_its_rays(opened):
    dataset = opened(DBZ=(FIELD, np.ones((36, 3))), VEL=(FIELD, np.ones((30, 3))))
    values = dataset.fields[1].sweeps[0].cells().values()
    assert np.isnan(values[:, 0]).tolist() == [False] * 30 + [True] * 6


@pytest.mark.parametrize(
    ("starts", "values"),
    [
        ([0, 1, 4], [[0, NAN, NAN], [1, 2, 3], [4, 5, NAN]]),
        (None, [[0, NAN, NAN], [1, 2, 3], [4, 5, NAN]]),
        ([3, 0, 5], [[3, NAN, NAN], [0, 1, 2], [5, NAN, NAN]]),
    ],
)
def test_each_ragged_ray_has_its_own_gates(opened, starts, values):
    ragged = {"DBZ": ("n_points", np.arange(6), "i1"), "ray_n_gates": ("time", [1, 3, 2], "i4")}
    dataset = opened(TURN[:3], TILTS[:3], ray_start_index=starts and ("time", starts), **ragged)
    np.testing.assert_array_equal(dataset.fields[0].sweeps[0].cells().values(), values)


def test_rays_of_different_spacing_keep_their_places(opened):
    spacing = {"ray_start_range": ("time", [50, 100]), "ray_gate_spacing": ("time", [100, 200])}
    dataset = opened(TURN[:2], TILTS[:2], DBZ=(FIELD, [[1, 2, 3]] * 2), **spacing)
    (sweep,) = dataset.fields[0].sweeps
    assert (sweep.first_gate, sweep.gate_length) == (50, 100)
    expected = [[1, 2, 3, NAN, NAN, NAN], [1, 1, 2, 2, 3, 3]]
    np.testing.assert_array_equal(sweep.cells().values(), expected)


@pytest.mark.parametrize("model", ["NETCDF4", "NETCDF3_CLASSIC"])
def test_unsigned_codes_and_their_valid_range(opened, model):
    packing = {"_Unsigned": "true", "valid_range": np.int8([1, -6]), "scale_factor": 0.5}
    dataset = opened(model=model, DBZ=(FIELD, np.int8([[0, -56, -5]] * 36), "i1", packing))
    np.testing.assert_array_equal(dataset.fields[0].sweeps[0].cells().values()[0], [NAN, 100, NAN])


def test_a_transposed_field_is_not_mistaken_for_one(opened):
    dataset = opened(gates=36, VEL=(("range", "time"), np.ones((36, 36))))
    assert [each.name for each in dataset.fields] == ["DBZH"] and "VEL" in dataset.warnings[0]
