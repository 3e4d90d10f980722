"""Checks that the KMA and JMA readers share."""

import csv
import random

import numpy as np
import pytest

from radview.errors import FileError
from radview.formats.registry import read_path
from radview.model.cells import State
from radview.model.header import DamagedFileError


def opened(folder, data, name="file"):
    (folder / name).write_bytes(data)
    (dataset,) = read_path(folder / name).datasets
    return dataset


def every_node(nodes):
    for node in nodes:
        yield node
        yield from every_node(node.children())


def explained_bytes(dataset):
    """The offsets that the header tree's leaves cover, with any repeats."""
    ends = (node for node in every_node(dataset.header()) if not node.is_group)
    return sorted(at for node in ends for at in range(node.offset, node.offset + node.size))


def probe(field, lon, lat):
    cell = field.cells().pick(field.grid.locate(np.array([lon]), np.array([lat])))
    return State(cell.states()[0]), cell.values()[0]


def check_expected(samples, prefix):
    with (samples / "expected.tsv").open() as table:
        rows = [
            row for row in csv.DictReader(table, delimiter="\t") if row["file"].startswith(prefix)
        ]
    assert rows
    datasets = {name: read_path(samples / name).datasets[0] for name in {r["file"] for r in rows}}
    for row in rows:
        field = datasets[row["file"]].fields[int(row["options"].removeprefix("--field") or 0)]
        state, value = probe(field, float(row["lon"]), float(row["lat"]))
        assert state.key == row["state"], row
        if row["value"]:
            assert value == pytest.approx(float(row["value"]), abs=float(row["tolerance"])), row


def check_mutations(folder, data, reach, count=400):
    """A mutated file is read or refused on purpose: no stray exception stands in for a check."""
    chance = random.Random(7)
    for _ in range(count):
        mutant = bytearray(data)
        for _ in range(chance.randint(1, 3)):
            mutant[chance.randrange(reach)] = chance.choice(
                (0, 1, 127, 128, 255, chance.randrange(256))
            )
        try:
            dataset = opened(folder, mutant)
            list(every_node(dataset.header()))
            for field in dataset.fields:
                assert field.cells().states().shape == (field.grid.ny, field.grid.nx)
        except FileError as fault:
            assert "cannot be read as" not in fault.cause
            if isinstance(fault, DamagedFileError):
                list(every_node(fault.header()))
