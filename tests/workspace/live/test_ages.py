from dataclasses import replace

import pytest

from radview.workspace.live.ages import product_ages
from tests.workspace.sent_files import Shelf, at, send


@pytest.fixture
def shelf(tmp_path):
    return Shelf(tmp_path / "watched", watched=(tmp_path / "watched",))


def said(workspace, step):
    return [(age.words(), age.late) for age in product_ages(workspace, at(step))]


def test_a_folder_is_late_after_three_steps(shelf):
    workspace = shelf.fill(range(3))
    assert said(workspace, 5) == [("KMA HSR: 15 min old", False)]
    assert said(workspace, 6) == [("KMA HSR is late: the newest data is 20 min old", True)]


def test_two_frames_an_hour_apart_buy_no_patience(shelf):
    assert said(shelf.fill([0, 12]), 16)[0][1]


def test_a_stray_from_the_future_does_not_make_a_dead_folder_fresh(shelf):
    assert said(shelf.fill([0, 1, 20]), 12) == [
        ("KMA HSR is late: the newest data is 55 min old", True)
    ]


def test_a_slow_clock_is_a_warning(shelf):
    assert said(shelf.fill(range(13)), 0) == [
        ("KMA HSR is dated 1 h in the future: check the clocks", True)
    ]


def test_the_late_folder_comes_first(shelf):
    shelf.send(at(9))
    workspace = shelf.send(at(0), ptype=0)
    ages = product_ages(workspace.with_layer(replace(workspace.layers[1], visible=True)), at(10))
    assert [(age.product == "KMA HSR", age.late) for age in ages] == [(False, True), (True, False)]


def test_a_folder_whose_files_are_gone_is_a_warning(shelf):
    shelf.take(path := send(shelf.folder, at(0)))
    path.unlink()
    assert said(shelf.take(path), 0) == [("KMA HSR has no data", True)]


def test_an_old_case_opened_by_hand_is_not_a_late_folder(shelf, tmp_path):
    assert said(shelf.take(send(tmp_path, at(0))), 999) == []


def test_hiding_every_layer_does_not_hide_the_age(shelf):
    workspace = shelf.fill([0])
    assert said(workspace.with_layer(replace(workspace.layers[0], visible=False)), 9)[0][1]


def test_an_unticked_product_is_quiet_until_it_is_late(shelf):
    shelf.send(at(9))
    workspace = shelf.send(at(7), ptype=0)
    assert [each.visible for each in workspace.layers] == [True, False]
    assert said(workspace, 9) == [("KMA HSR: 0 min old", False)]
    (warning, is_late), calm = said(workspace, 11)
    assert is_late and "20 min old" in warning and calm == ("KMA HSR: 10 min old", False)


@pytest.mark.parametrize("order", [1, -1])
def test_a_field_that_is_gone_is_not_hidden_by_another_layer_of_its_product(shelf, order):
    workspace = shelf.fill([0])
    (layer,) = workspace.layers
    gone = replace(layer, id=9, choice=replace(layer.choice, field="gone"))
    assert said(workspace.but(layers=(gone, layer)[::order]), 0) == [("KMA HSR has no data", True)]
