import struct
from datetime import UTC, datetime

import numpy as np
import pytest

from radview.errors import FileError
from radview.model.field import Mode, Site
from radview.model.memo import MEMO
from tests.formats.laid_out.volume_bytes import field, first_ray, put, read, uf, walk

MISSING, NAN = -32768, np.nan
FIELDS = {b"DZ": [MISSING, 1250], b"CZ": [MISSING, 1000], b"SW": [MISSING, 150, 200]}


def gates(name, codes, scale=100, first=500, step=1000, extra=()):
    return name, codes, (scale, 0, first, step, len(codes), 0, 64, 64, *[0] * 10, *extra)


def record(*fields, azimuth=0, elevation=1, fixed=None, sweep=1, part=(1, 1), order=">", **other):
    """`part` is its place among the ray's records, and their number."""

    def words(*values):
        return struct.pack(f"{order}{len(values)}h", *values)

    index, content, after = b"", b"", 45 + 3 + 2 * len(fields)
    for name, codes, header in fields:
        start = after + len(content) // 2 + 1
        index += name + words(start)
        content += words(start + 1 + len(header), *header, *codes)
    head = b"UF" + words(after + len(content) // 2, 46, 46, 46, 1, 1, 1, part[0], sweep)
    head += b"SPOL".ljust(16) + words(
        12, 0, 0, 130, 0, 0, 50, 6, 1, 2, *other.get("clock", (3, 4, 5))
    )
    angles = azimuth, elevation, other.get("mode", 1) / 64, elevation if fixed is None else fixed
    head += b"UT" + words(
        *(round(64 * each) for each in angles), *[0] * 8, other.get("missing", MISSING)
    )
    return head + words(len(fields) * part[1], part[1], len(fields)) + index + content


def values(dataset, name, sweep=0):
    return field(dataset, name).sweeps[sweep].cells().values()


@pytest.mark.parametrize("framed", [True, False])
def test_with_and_without_record_markers(tmp_path, framed):
    data = uf(FIELDS, framed)
    dataset = read(tmp_path, data)
    assert {each.name: first_ray(dataset, each.name) for each in dataset.fields} == {
        "TH": ["no_data", 12.5],
        "DBZH": ["no_data", 10],
        "WRADH": ["no_data", 1.5, 2],
    }
    assert dataset.fields[0].site == Site("SPOL", 130.75, -12.5, 50)
    assert (dataset.fields[0].sweeps[0].first_gate, dataset.time.year) == (2125, 2006)
    nodes = {node.name: node for node in walk(dataset.header())}
    assert data[nodes["RadarName"].offset :].startswith(b"SPOL")
    assert data[nodes["BinSpacing"].offset :].startswith(struct.pack(">h", 250))
    assert nodes["BinSpacing"].meaning.endswith("250 m")


def test_little_endian(tmp_path):
    assert first_ray(read(tmp_path, record(gates(b"DZ", [1250]), order="<")), "DBZH") == [12.5]


@pytest.mark.parametrize(("corrected", "shown"), [([0, 0], 12.5), ([MISSING] * 2, "no_data")])
def test_a_field_of_zeros_gives_way_to_a_measured_one(tmp_path, corrected, shown):
    dataset = read(tmp_path, uf(FIELDS | {b"CZ": corrected}))
    assert first_ray(dataset, "DBZH")[1] == shown


def test_widths_with_a_shifted_zero_are_restored_openly(tmp_path):
    dataset = read(tmp_path, uf({b"SW": [MISSING, -32618]}))
    assert first_ray(dataset, "WRADH") == ["no_data", 1.5]
    assert dataset.header()[-1].assumed


def test_each_ray_has_its_own_fields_in_its_own_order(tmp_path):
    z, v = gates(b"DZ", [1000]), gates(b"VR", [-500], extra=(3200, 0))
    dataset = read(tmp_path, record(z) + record(v, z, azimuth=1) + record(v, azimuth=2))
    np.testing.assert_array_equal(values(dataset, "DBZH"), [[10], [10], [NAN]])
    np.testing.assert_array_equal(values(dataset, "VRADH"), [[NAN], [-5], [-5]])
    assert field(dataset, "VRADH").sweeps[0].nyquist == 32


def test_each_ray_has_its_own_nyquist_velocity(tmp_path):
    rays = (gates(b"VR", [-500], extra=(speed, 0)) for speed in (3200, 2100, 2100))
    data = b"".join(record(each, azimuth=n) for n, each in enumerate(rays))
    assert field(read(tmp_path, data), "VRADH").sweeps[0].nyquists().tolist() == [32, 21, 21]


def test_each_ray_has_its_own_scale_missing_value_and_count(tmp_path):
    data = record(gates(b"DZ", [1000, -999, MISSING]))
    data += record(gates(b"DZ", [100, -999], scale=10), azimuth=1, missing=-999)
    np.testing.assert_array_equal(
        values(read(tmp_path, data), "DBZH"), [[10, -9.99, NAN], [10, NAN, NAN]]
    )


def test_each_ray_has_its_own_ranges(tmp_path):
    data = record(gates(b"DZ", [100, 200])) + record(
        gates(b"DZ", [300, 400], first=2000, step=2000), azimuth=1
    )
    sweep = read(tmp_path, data).fields[0].sweeps[0]
    assert (sweep.first_gate, sweep.gate_length, sweep.gates) == (500, 1000, 5)
    np.testing.assert_array_equal(
        sweep.cells().values(), [[1, 2, NAN, NAN, NAN], [NAN, 3, 3, 4, 4]]
    )


def test_a_ray_may_take_several_records(tmp_path):
    fields = gates(b"DZ", [1000]), gates(b"VR", [-500]), gates(b"RH", [99])
    records = [record(f, azimuth=a, part=(n, 3)) for a in (0, 1) for n, f in enumerate(fields, 1)]
    dataset = read(tmp_path, b"".join(records))
    assert [values(dataset, each.name).tolist() for each in dataset.fields] == [
        [[v]] * 2 for v in (10, -5, 0.99)
    ]
    assert not dataset.incomplete and read(tmp_path, b"".join(records[:-1])).incomplete


def test_velocities_that_are_flagged_as_bad_are_no_data(tmp_path):
    flagged = gates(b"VE", [501, 500], extra=(3200, int.from_bytes(b"FL")))
    assert first_ray(read(tmp_path, record(flagged)), "VRADH") == [5.01, "no_data"]


def test_a_field_without_a_scale_is_warned_of(tmp_path):
    dataset = read(tmp_path, record(gates(b"DZ", [1]), gates(b"VR", [1], scale=0)))
    assert len(dataset.fields) == 1 and "VR without a scale" in dataset.warnings[0]


@pytest.mark.parametrize("fixed", [None, 0.5, -512])
@pytest.mark.parametrize("numbers", [(1, 2, 3), (0, 0, 0), (1, 2, 1), (1, 1, 2)])
def test_tilts_are_told_apart_whatever_their_numbers(tmp_path, numbers, fixed):
    rays = (
        record(
            gates(b"DZ", [n]),
            azimuth=45 * a,
            elevation=n + 0.5,
            fixed=fixed,
            sweep=number,
            clock=(3, n, a),
        )
        for n, number in enumerate(numbers)
        for a in range(8)
    )
    sweeps = read(tmp_path, b"".join(rays)).fields[0].sweeps
    found = [(each.fixed_angle, each.time.minute, each.cells().values().mean()) for each in sweeps]
    assert found == [(0.5, 0, 0), (1.5, 1, 0.01), (2.5, 2, 0.02)]


def test_an_antenna_that_settles_late_makes_one_sweep(tmp_path):
    rays = (
        record(gates(b"DZ", [1]), azimuth=10 * a, elevation=2 if a < 9 else 1, fixed=1)
        for a in range(36)
    )
    assert [each.fixed_angle for each in read(tmp_path, b"".join(rays)).fields[0].sweeps] == [1]


def test_rhis_under_one_number_are_told_apart(tmp_path):
    rays = (
        record(gates(b"DZ", [1]), azimuth=a, elevation=e, fixed=a, mode=3)
        for a in (90, 200)
        for e in range(5)
    )
    sweeps = read(tmp_path, b"".join(rays)).fields[0].sweeps
    assert [(each.mode, each.fixed_angle) for each in sweeps] == [(Mode.RHI, 90), (Mode.RHI, 200)]


def test_midnight_may_be_hour_24(tmp_path):
    dataset = read(tmp_path, record(gates(b"DZ", [1]), clock=(24, 0, 0)))
    assert dataset.time == datetime(2006, 1, 3, tzinfo=UTC)


def test_a_file_that_ends_inside_a_sweep_shows_the_rays_that_came(tmp_path):
    dataset = read(tmp_path, uf(FIELDS)[:-20])
    assert dataset.incomplete and "sweep 2 has only the 3 rays" in dataset.warnings[0]
    assert values(dataset, "DBZH", 1)[:, 1].tolist() == [10] * 3


@pytest.mark.parametrize("word", [4, 47, 49, 50, 55])
def test_a_position_outside_its_record_is_refused(tmp_path, word):
    with pytest.raises(FileError, match="lies outside record 1"):
        read(tmp_path, put(record(gates(b"DZ", [1])) * 9, 2 * word, ">h", 200))


def test_cells_are_decoded_again_once_evicted(tmp_path):
    dataset = read(tmp_path, uf(FIELDS))
    MEMO.clear()
    assert first_ray(dataset, "DBZH", 1) == ["no_data", 10]
    MEMO.clear()
    dataset.source.path.unlink()
    with pytest.raises(FileError):
        first_ray(dataset, "DBZH")
