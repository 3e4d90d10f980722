import numpy as np
import pytest

from radview.errors import ChoiceError
from radview.model.cells import State
from radview.products.clutter import with_clutter_map
from radview.products.ppi import Ppi
from tests.products import storm

CLEAR = storm.volume(
    lambda azimuth, ground, height: np.where(ground < 10e3, 30, storm.NO_ECHO),
    (0.5,),
    rays=np.arange(0, 360, 2),
    gate_length=1000,
)


def is_land(lon, lat):
    return lon > storm.SITE.lon


def test_clear_sky_echo_over_land_becomes_clutter_at_that_elevation_only():
    field = storm.volume(storm.uniform(40), (0.5, 1.5))
    mapped = with_clutter_map(field, CLEAR, is_land)
    assert mapped is with_clutter_map(field, CLEAR, is_land)
    low, high = (Ppi(mapped, s).at([90, 90, 270], [9.9e3, 10.1e3, 5e3]) for s in mapped.sweeps)
    assert low.states()[0] == State.CLUTTER
    assert low.values()[1:].tolist() == [40, 40]
    assert high.values().tolist() == [40, 40, 40]
    assert (field.sweeps[0].cells().values() == 40).all()


def test_no_data_stays_no_data():
    mapped = with_clutter_map(storm.volume(storm.uniform(storm.NO_DATA)), CLEAR, is_land)
    assert (mapped.sweeps[0].cells().states() == State.NO_DATA).all()


def test_nothing_is_decoded_until_asked():
    field = storm.volume(load=lambda: pytest.fail("decoded"))
    assert len(with_clutter_map(field, field, is_land).sweeps) == len(field.sweeps)


def test_a_map_from_another_radar_is_refused():
    with pytest.raises(ChoiceError, match="another radar"):
        with_clutter_map(storm.volume(site=storm.Site("Far", 128, 37, 0)), CLEAR, is_land)
