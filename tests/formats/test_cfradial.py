import gzip
from datetime import UTC, datetime

import h5py
import netCDF4
import numpy as np
import pytest

from radview.errors import FileError, LimitError, UnknownFormatError
from radview.formats.registry import summarise
from radview.model.field import Mode, Site
from tests.formats.volume_bytes import field, first_ray, read, walk

CODES = [-32768, -32767, 0, 500] * 50


def variable(group, name, dimensions, values, dtype="f4", fill=None, **attributes):
    made = group.createVariable(name, dtype, dimensions, fill_value=fill)
    made.set_auto_maskandscale(False)
    made.setncatts(attributes)
    made[...] = values


def add_rays(group, count, ragged=False):
    group.createDimension("time", None)
    group.createDimension("range", 200)
    units = "seconds since 2024-01-02T12:00:00Z"
    variable(group, "time", "time", 5 + np.arange(count), "f8", units=units)
    variable(group, "range", "range", 125 + 250 * np.arange(200))
    variable(group, "azimuth", "time", np.arange(count) * 90 % 360)
    variable(group, "elevation", "time", 1 + np.arange(count) // 4)
    variable(group, "nyquist_velocity", "time", np.full(count, 16))
    dimensions, codes = ("time", "range"), np.tile(CODES, (count, 1))
    if ragged:
        dimensions, codes = ("n_points",), np.append(codes[:4], codes[4:, :4])
        group.createDimension("n_points", codes.size)
        lengths = np.repeat([200, 4], 4)
        variable(group, "ray_n_gates", "time", lengths, "i4")
        variable(group, "ray_start_index", "time", np.cumsum(lengths) - lengths, "i4")
    coding = {"scale_factor": 0.1, "add_offset": -10.0, "_Undetect": np.int16(-32767)}
    standard = "equivalent_reflectivity_factor"
    variable(group, "Zcorr", dimensions, codes, "i2", -32768, standard_name=standard, **coding)
    flags = {"flag_values": np.int16([0, 500]), "flag_meanings": "dry_snow hail"}
    variable(group, "kind", dimensions, codes, "i2", -32768, **flags)


def add_top(file, site=True):
    file.setncatts({"instrument_name": "Hill", "comment": "SIMULATED"})
    for name, value in {"longitude": 5, "latitude": 50, "altitude": 9}.items() if site else ():
        variable(file, name, (), value, "f8")


def version_1(folder, model="NETCDF4", mode="azimuth_surveillance", site=True, ragged=False):
    with netCDF4.Dataset(folder / "made.nc", "w", format=model) as file:
        add_top(file, site)
        file.createDimension("sweep", 2)
        file.createDimension("text", 32)
        variable(file, "sweep_number", "sweep", [0, 1], "i4")
        variable(file, "fixed_angle", "sweep", [1, 2])
        variable(file, "sweep_start_ray_index", "sweep", [0, 4], "i4")
        variable(file, "sweep_end_ray_index", "sweep", [3, 7], "i4")
        modes = np.array([mode] * 2, "S32").view("S1").reshape(2, 32)
        variable(file, "sweep_mode", ("sweep", "text"), modes, "S1")
        variable(file, "radar_beam_width_v", (), 1.5)
        add_rays(file, 8, ragged)
    return (folder / "made.nc").read_bytes()


def version_2(folder):
    with netCDF4.Dataset(folder / "made.nc", "w") as file:
        add_top(file)
        variable(file.createGroup("radar_parameters"), "radar_beam_width_v", (), 1.5)
        for n in range(2):
            group = file.createGroup(f"sweep_{n}")
            add_rays(group, 4)
            group["elevation"][:] = n + 1
            variable(group, "sweep_fixed_angle", (), n + 1)
            variable(group, "sweep_mode", (), np.array("azimuth_surveillance", object), str)
    return (folder / "made.nc").read_bytes()


@pytest.mark.parametrize("make", [version_1, version_2, lambda f: version_1(f, "NETCDF3_CLASSIC")])
def test_each_layout_gives_the_same_volume(tmp_path, make):
    dataset = read(tmp_path, gzip.compress(make(tmp_path)))
    reflectivity = field(dataset, "DBZH")
    sweep = reflectivity.sweeps[1]
    assert first_ray(dataset, "DBZH", 1)[:4] == ["no_data", "no_echo", -10, 40]
    assert (reflectivity.site, dataset.simulated) == (Site("Hill", 5, 50, 9), True)
    assert dataset.time == datetime(2024, 1, 2, 12, 0, 5, tzinfo=UTC)
    assert (sweep.fixed_angle, sweep.first_gate, sweep.gate_length) == (2, 125, 250)
    assert (sweep.beamwidth, sweep.nyquist, sweep.azimuths[1]) == (1.5, 16, 90)
    assert field(dataset, "kind").quantity.groupings[0].category_of(0).name == "dry snow"
    assert "scale_factor" in [node.name for node in walk(dataset.header())]
    assert summarise(dataset.source.path).time == dataset.time


def test_gates_may_vary_by_sweep(tmp_path):
    dataset = read(tmp_path, version_1(tmp_path, ragged=True))
    assert [sweep.gates for sweep in field(dataset, "DBZH").sweeps] == [200, 4]
    assert first_ray(dataset, "DBZH", 1) == ["no_data", "no_echo", -10, 40]


def test_the_rays_overrule_a_wrong_fixed_angle(tmp_path):
    version_1(tmp_path)
    with netCDF4.Dataset(tmp_path / "made.nc", "a") as file:
        file["fixed_angle"][:] = [2, 1]
    dataset = read(tmp_path, (tmp_path / "made.nc").read_bytes())
    assert [sweep.fixed_angle for sweep in dataset.fields[0].sweeps] == [1, 2]


def test_an_rhi_without_a_site(tmp_path):
    dataset = read(tmp_path, version_1(tmp_path, mode="manual_rhi", site=False))
    assert dataset.fields[0].sweeps[0].mode is Mode.RHI
    assert dataset.fields[0].site is None and dataset.settings[0].key == "site.Hill.lat"


def test_classic_netcdf_cut_short_is_not_padded(tmp_path):
    dataset = read(tmp_path, version_1(tmp_path, "NETCDF3_CLASSIC")[:-10])
    assert dataset.incomplete and len(dataset.fields[0].sweeps) == 1


def test_a_link_to_another_file_is_refused(tmp_path):
    version_1(tmp_path)
    with h5py.File(tmp_path / "made.nc", "r+") as file:
        file["more"] = h5py.ExternalLink(str(tmp_path / "other.nc"), "/")
    with pytest.raises(FileError, match="another file"):
        read(tmp_path, (tmp_path / "made.nc").read_bytes())


def test_vast_dimensions_are_refused_unread(tmp_path):
    version_1(tmp_path)
    with netCDF4.Dataset(tmp_path / "made.nc", "a") as file:
        file["time"][10**8] = 0
    with pytest.raises(LimitError):
        read(tmp_path, (tmp_path / "made.nc").read_bytes())


def test_other_netcdf_is_not_taken_for_radar_data(tmp_path):
    with netCDF4.Dataset(tmp_path / "made.nc", "w", format="NETCDF3_CLASSIC") as file:
        add_rays(file, 4)
    with pytest.raises(UnknownFormatError, match="not CfRadial"):
        read(tmp_path, (tmp_path / "made.nc").read_bytes())
