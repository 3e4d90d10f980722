"""What is packed comes back whole."""

import numpy as np
import pytest

from radview.model.packed import PackedDifference


@pytest.mark.parametrize("shape", [(1, 1), (256, 512), (333, 401), (700, 1000)])
@pytest.mark.parametrize("share", [0, 0.001, 1])
def test_a_difference_restores_every_pixel_at_any_size(shape, share):
    random = np.random.default_rng(0)
    reference = random.integers(2**32, size=shape, dtype=np.uint32)
    picture = reference + (random.random(shape) < share)
    picture[-1, -1] ^= 1 << 31
    restored = np.zeros_like(picture)
    PackedDifference.of(picture, reference).unpack_into(restored, reference)
    assert np.array_equal(restored, picture)


def test_what_is_unchanged_takes_no_room():
    reference = np.random.default_rng(0).integers(2**32, size=(1000, 1600), dtype=np.uint32)
    picture = reference.copy()
    picture[500:510, 640:704] = 0
    assert PackedDifference.of(picture, reference).nbytes < 500
