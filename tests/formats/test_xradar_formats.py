import struct
from datetime import UTC, datetime

import pytest

from radview.errors import FileError
from radview.formats.registry import summarise
from radview.model.field import Site
from radview.model.memo import MEMO
from tests.formats.volume_bytes import (
    field,
    first_ray,
    furuno,
    gamic,
    nexrad,
    rainbow,
    read,
    uf,
    walk,
)

UF_FIELDS = {b"DZ": [-32768, 1250], b"CZ": [-32768, 1000], b"SW": [-32768, 150, 200]}


def test_nexrad_keeps_its_states_and_each_moments_gates(tmp_path):
    dataset = read(tmp_path, nexrad())
    velocity = field(dataset, "VRADH").sweeps[1]
    assert first_ray(dataset, "DBZH") == ["no_echo", "range_folded", -32, 50]
    assert first_ray(dataset, "VRADH") == ["range_folded", -10]
    assert (velocity.fixed_angle, velocity.gate_length, velocity.nyquist) == (1, 250, 26.5)
    assert dataset.fields[0].site == Site("KTLX", -97.25, 35.5, 390)
    assert (dataset.time, dataset.incomplete) == (datetime(2022, 1, 8, 1, tzinfo=UTC), False)


def model_data(size):
    """Message 29. Beyond 16 bits of words, its length moves to the segment numbers, in bytes."""
    lengths = (size // 2, 0x10001) if size < 2**17 else (0xFFFF, size)
    return struct.pack(">12xHxB8xI", lengths[0], 29, lengths[1]).ljust(12 + size, b"\x1f")


@pytest.mark.parametrize(("frames", "size"), [(134, 5000), (134, 200_000), (2, 0), (0, 0)])
def test_nexrad_with_model_data_or_without_metadata(tmp_path, frames, size):
    dataset = read(tmp_path, nexrad(frames=frames, between=model_data(size) if size else b""))
    assert [sweep.azimuths.size for sweep in field(dataset, "DBZH").sweeps] == [4, 4]
    assert first_ray(dataset, "DBZH", 1)[3] == 50 and not dataset.incomplete


def test_legacy_nexrad_asks_for_its_site(tmp_path):
    dataset = read(tmp_path, nexrad(legacy=True))
    width = field(dataset, "WRADH").sweeps[0]
    assert first_ray(dataset, "WRADH") == ["no_echo", 2]
    assert (width.first_gate, width.fixed_angle, width.azimuths[1]) == (-375, 0.5, 90)
    assert dataset.settings[0].key == "site.KTLX.lat" and dataset.fields[0].problem


@pytest.mark.parametrize("framed", [True, False])
def test_uf_with_and_without_record_markers(tmp_path, framed):
    data = uf(UF_FIELDS, framed)
    dataset = read(tmp_path, data)
    assert {each.name: first_ray(dataset, each.name) for each in dataset.fields} == {
        "TH": ["no_data", 12.5],
        "DBZH": ["no_data", 10],
        "WRADH": ["no_data", 1.5, 2],
    }
    assert dataset.fields[0].site == Site("SPOL", 130.75, -12.5, 50)
    assert (dataset.fields[0].sweeps[0].first_gate, dataset.time.year) == (2125, 2006)
    name = [node for node in walk(dataset.header()) if node.name == "RadarName"][-1]
    assert data[name.offset :].startswith(b"SPOL")


@pytest.mark.parametrize(("corrected", "shown"), [([0, 0], 12.5), ([-32768] * 2, "no_data")])
def test_a_uf_field_of_zeros_gives_way_to_a_measured_one(tmp_path, corrected, shown):
    dataset = read(tmp_path, uf(UF_FIELDS | {b"CZ": corrected}))
    assert first_ray(dataset, "DBZH")[1] == shown


def test_uf_widths_with_a_shifted_zero_are_restored_openly(tmp_path):
    dataset = read(tmp_path, uf({b"SW": [-32768, -32618]}))
    assert first_ray(dataset, "WRADH") == ["no_data", 1.5]
    assert dataset.header()[-1].assumed


def test_rainbow_starts_its_scale_at_code_one(tmp_path):
    dataset = read(tmp_path, rainbow())
    sweep = dataset.fields[0].sweeps[1]
    assert first_ray(dataset, "VRADH") == ["no_echo", -8, 8]
    assert (sweep.azimuths[0], sweep.first_gate, sweep.time.minute) == (45, 250, 1)


def test_a_rainbow_blob_cannot_outgrow_its_shape(tmp_path):
    with pytest.raises(FileError, match="larger than declared"):
        read(tmp_path, rainbow(bytes(10**6)))


@pytest.mark.parametrize("version", [3, 10])
def test_furuno_is_known_without_its_suffix(tmp_path, version):
    dataset = read(tmp_path, furuno(version))
    site, sweep = dataset.fields[0].site, dataset.fields[0].sweeps[0]
    assert first_ray(dataset, "DBZH") == ["no_echo", 30]
    assert (site.lon, site.lat, site.height) == pytest.approx((135.3, 34.7, 12))
    assert (sweep.fixed_angle, sweep.gate_length, dataset.time.hour) == (3, 75, 16)
    with pytest.raises(FileError, match="4 rays of 2 gates need"):
        read(tmp_path, furuno(version)[:-2])


def test_gamic_in_codes_and_in_floats(tmp_path):
    dataset = read(tmp_path, gamic(tmp_path / "made").read_bytes())
    assert first_ray(dataset, "DBZH") == ["no_echo", -31.5, 95.5]
    assert first_ray(dataset, "VRADH") == ["no_data", 0, 2.5]
    assert dataset.fields[0].sweeps[0].azimuths[0] == 359.5


@pytest.mark.parametrize("data", [nexrad(), nexrad(True), uf(UF_FIELDS), rainbow()], ids=range(4))
def test_a_volume_cut_short_keeps_its_whole_sweeps(tmp_path, data):
    dataset = read(tmp_path, data[:-20])
    assert dataset.incomplete and "cut short" in dataset.warnings[0]
    assert len(dataset.fields[0].sweeps) == 1
    assert summarise(dataset.source.path).time == dataset.time


def test_cells_are_decoded_again_once_evicted(tmp_path):
    dataset = read(tmp_path, nexrad())
    MEMO.clear()
    assert first_ray(dataset, "VRADH", 1) == ["range_folded", -10]
    MEMO.clear()
    dataset.source.path.unlink()
    with pytest.raises(FileError):
        first_ray(dataset, "VRADH")
