"""Seeded damage to generated volumes ends in a picture or in one clear fault."""

import os
import random

import pytest

from radview.errors import FileError
from tests.formats.volume_bytes import cwb, furuno, nexrad, rainbow, read, uf, xiangyu

ROUNDS = int(os.environ.get("RADVIEW_FUZZ_ROUNDS", 60))
RADIALS = [(900 * n, 50, bytes(range(32))) for n in range(4)]
FILES = {
    "xiangyu": xiangyu([(50, RADIALS), (150, RADIALS)]),
    "cwb": cwb([80], b"IR"),
    "nexrad": nexrad(),
    "uf": uf({b"DZ": [1, 2], b"FH": [100]}),
    "rainbow": rainbow(),
    "furuno": furuno(10),
}


def mutated(data, rng):
    changed = bytearray(data)
    for _ in range(rng.randint(1, 4)):
        position = rng.randrange(min(len(data), rng.choice((150, 1500))))
        changed[position] = rng.choice((0, 127, 128, 255, rng.randrange(256)))
    return changed[: rng.randrange(len(data))] if rng.random() < 0.2 else changed


@pytest.mark.parametrize("name", FILES)
def test_mutations(tmp_path, name):
    rng, survivors = random.Random(name), 0
    for _ in range(ROUNDS):
        try:
            dataset = read(tmp_path, mutated(FILES[name], rng))
            for sweep in (sweep for each in dataset.fields for sweep in each.sweeps):
                assert sweep.cells().states().shape == (len(sweep.azimuths), sweep.gates)
            survivors += bool(dataset.header())
        except FileError as fault:
            assert "scan" in fault.file and "\n" not in str(fault)
    assert survivors < ROUNDS
