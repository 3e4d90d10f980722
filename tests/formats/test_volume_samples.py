"""The volume readers on real files."""

import csv
from functools import cache

import numpy as np
import pytest

from radview.formats.joining import join_volumes
from radview.formats.registry import read_path, summarise
from radview.geo.projection import geod
from radview.model.cells import State
from radview.model.field import GridField
from radview.model.quantity import Kind
from tests.formats.laid_out.volume_bytes import field, read

FOLDERS = ("volumes", "made/xiangyu", "made/cwb")
EARTH = 6_371_000 * 4 / 3
IRIS = "volumes/cor-main131125105503.RAW2049"
# Nothing physical lies outside these; reserved codes taken for numbers do.
PLAUSIBLE = {
    Kind.REFLECTIVITY: (-70, 96),
    Kind.VELOCITY: (-100, 100),
    Kind.SPECTRUM_WIDTH: (0, 40),
    Kind.RHOHV: (0, 1.1),
}


@pytest.fixture(scope="module")
def opened(samples):
    return cache(lambda name: read_path(samples / name).datasets[0])


def cell_at(moment, lon, lat, elevation):
    if isinstance(moment, GridField):
        return moment.cells().pick(moment.grid.locate(np.array(lon), np.array(lat)))
    sweep = min(moment.sweeps, key=lambda each: abs(each.fixed_angle - elevation))
    azimuth, _, distance = geod().inv(moment.site.lon, moment.site.lat, lon, lat)
    arc = distance / EARTH
    slant = (EARTH + moment.site.height) * np.sin(arc) / np.cos(np.radians(sweep.fixed_angle) + arc)
    ray = np.abs((sweep.azimuths - azimuth + 180) % 360 - 180).argmin()
    gate = round((slant - sweep.first_gate) / sweep.gate_length)
    return sweep.cells().pick(np.array(ray * sweep.gates + gate))


def agrees(row, dataset):
    words = row["options"].split()
    options = dict(zip(words[::2], words[1::2], strict=True))
    moment = field(dataset, options.get("--field", dataset.fields[0].name))
    place = float(row["lon"]), float(row["lat"]), float(options.get("--elevation", 0))
    cell = cell_at(moment, *place)
    miss = abs(cell.values() - float(row["value"])) - float(row["tolerance"]) if row["value"] else 0
    return State(cell.states()).key == row["state"] and miss <= 0


def test_known_points(samples, opened):
    with (samples / "expected.tsv").open(newline="") as table:
        rows = [r for r in csv.DictReader(table, delimiter="\t") if r["file"].startswith(FOLDERS)]
    assert rows and [row for row in rows if not agrees(row, opened(row["file"]))] == []


def test_every_file_reads_without_complaint(samples, opened):
    for path in (path for folder in FOLDERS for path in (samples / folder).iterdir()):
        dataset, summary = opened(path.relative_to(samples).as_posix()), summarise(path)
        assert not dataset.warnings and not dataset.incomplete and dataset.header(), path
        assert (summary.product, summary.time) == (dataset.product, dataset.time), path
        assert len({each.name for each in dataset.fields}) == len(dataset.fields), path
        for each in dataset.fields:
            values = (each if isinstance(each, GridField) else each.sweeps[0]).cells().values()
            low, high = PLAUSIBLE.get(each.quantity.kind, (-np.inf, np.inf))
            assert not (each.problem or ((values < low) | (values > high)).any()), (path, each.name)


@pytest.mark.parametrize(
    ("pattern", "parts"),
    [
        ("made/cwb/*", [8, 0]),
        ("volumes/2020*behel*", [2, 0]),
        ("volumes/Z_*", [2]),
        ("volumes/40_*", [0, 0]),
    ],
)
def test_files_join(samples, opened, pattern, parts):
    files = [opened(path.relative_to(samples).as_posix()) for path in sorted(samples.glob(pattern))]
    assert [len(each.parts) for each in join_volumes(files)] == parts


def test_iris_moments_lie_on_the_same_rays(opened):
    z, v = (field(opened(IRIS), name).sweeps[0].cells().states() for name in ("DBZH", "VRADH"))
    agreement = [(np.roll(z, shift, axis=0) == v).mean() for shift in (-1, 0, 1)]
    assert np.argmax(agreement) == 1


def test_iris_classes_fit_the_reflectivity(opened):
    classes, z = (
        field(opened(IRIS), "CLASS"),
        field(opened(IRIS), "DBZH").sweeps[0].cells().values(),
    )
    codes = classes.sweeps[0].cells().codes
    categories = {c.name: c for each in classes.quantity.groupings for c in each.categories}
    names = ("light precipitation", "moderate precipitation", "hail")
    light, moderate, hail = (np.nanmedian(z[np.isin(codes, categories[n].values)]) for n in names)
    assert light < moderate < hail


def test_iris_cut_short_shows_the_rays_that_came(samples, tmp_path):
    dataset = read(tmp_path, (samples / IRIS).read_bytes()[:1_000_000])
    assert dataset.incomplete and [len(s.azimuths) for s in dataset.fields[0].sweeps] == [
        360,
        360,
        206,
    ]


def test_iris_classes_of_precipitation_rise_with_reflectivity(samples):
    (dataset,) = read_path(samples / "volumes/cor-main131125105503.RAW2049").datasets
    fields = {each.name: each for each in dataset.fields}
    codes, dbz = fields["CLASS"].sweeps[0].cells().codes, fields["DBZH"].sweeps[0].cells().values()
    medians = {
        each.name: np.nanmedian(dbz[np.isin(codes, each.values)])
        for each in fields["CLASS"].quantity.groupings[1].categories
        if each.name.endswith(" precipitation")
    }
    assert medians["light precipitation"] < 30 < medians["moderate precipitation"] < 45
    assert medians["heavy precipitation"] > 45
