"""Every way in which a rule can go unjudged is told, and the journal outlasts a restart."""

from dataclasses import replace
from datetime import timedelta
from pathlib import Path
from types import SimpleNamespace

import numpy as np
import pytest

from radview.config_folder import config_folder
from radview.errors import FileError
from radview.model.cells import Cells
from radview.model.memo import MEMO
from radview.model.moments import MOMENTS
from radview.workspace.alerts.journal import GRACE, load_journal, save_journal
from radview.workspace.alerts.rules import RULES, say_rule
from radview.workspace.pins.pin import Pin, Trigger
from radview.workspace.state.timeline import timeline_of
from tests.formats.laid_out.volume_bytes import cwb
from tests.workspace import pin_series
from tests.workspace.alerts.shift import Shift
from tests.workspace.sent_files import SEOUL, STORED, Shelf, at, send

WATCHED = Path("/watched")
WEST = replace(pin_series.WEST, trigger=Trigger.REFLECTIVITY)


def frame(step, value, **more):
    return pin_series.frame(step, value, source=SimpleNamespace(path=WATCHED / str(step)), **more)


def watching(files, pin=WEST):
    return pin_series.workspace_of(files, (pin,)).but(watched=(WATCHED,))


def test_every_trigger_has_a_rule_in_words():
    assert set(RULES) == set(Trigger) - {Trigger.NONE}
    assert say_rule(SEOUL) == "45 dBZ or more within 20 km"


def test_a_rule_that_is_judged_names_its_product_and_frame(shelf, watch):
    watch.check(shelf.fill([0]), at(1))
    assert [(x.product, x.time) for x in watch.standing.sights] == [("KMA HSR", at(0))]
    assert not watch.journal.entries


@pytest.mark.parametrize(
    ("pin", "dbz", "step", "words"),
    [
        (replace(SEOUL, lon=0.0), 55, 0, "no data within the radius"),
        (SEOUL, -300, 0, "no data within the radius"),
        (SEOUL, 30, 4, "its newest frame is 20 min old"),
        (SEOUL, 30, -12, "it is dated 1 h in the future"),
        (replace(SEOUL, trigger=Trigger.HAIL), 55, 0, "holds no hydrometeor class for hail"),
    ],
)
def test_what_cannot_be_judged_is_a_standing_notice(shelf, watch, pin, dbz, step, words):
    watch.check(shelf.fill([0], dbz).but(pins=(pin,)), at(step))
    (notice,) = watch.journal.notices
    assert (notice.name, notice.words, notice.end) == (
        "Seoul",
        f"not judged: KMA HSR: {words}",
        None,
    )


def test_no_data_and_no_folder_are_standing_notices(shelf, watch):
    watch.check(shelf.workspace)
    assert watch.standing.trouble == "not judged: waiting for data"
    watch.check(shelf.fill([0]).but(watched=()))
    assert "no folder is watched" in watch.standing.trouble


def test_a_circle_half_outside_the_cover_says_so_until_another_product_fills_it(watch):
    """The grid ends at 126.5°E."""
    workspace = watching([frame(0, 20)], replace(WEST, lon=126.5))
    watch.check(workspace, pin_series.at(0))
    percent = int(watch.standing.trouble.split("%")[0].split()[-1])
    assert 48 <= percent <= 51
    other = frame(0, 20, series="other")
    moved = replace(other.fields[0], grid=replace(pin_series.GRID, x0=125.0))
    series = {**workspace.series, **watching([replace(other, fields=(moved,))]).series}
    watch.check(workspace.but(series=series), pin_series.at(0))
    assert not watch.standing.trouble


def test_a_threshold_above_a_products_levels_is_told(watch):
    banded = replace(MOMENTS["DBZH"], bands={65.0: "≥ 65 dBZ"})
    cells = Cells.from_floats(np.array([[5.0, 65.0]]))
    file = frame(0, 0, quantity=banded)
    file = replace(file, fields=(replace(file.fields[0], load=lambda: cells),))
    for threshold, is_told in ((65, False), (70, True)):
        watch.check(watching([file], replace(WEST, threshold=threshold)), pin_series.at(0))
        assert ("highest level is below" in watch.standing.trouble) == is_told


def test_looking_at_a_case_leaves_nothing_to_acknowledge(watch):
    assert watch.check(watching([frame(0, 55)]).but(watched=()))
    assert [each.acknowledged for each in watch.journal.notices] == [True]
    assert all(each.acknowledged for each in restarted(watch).journal.entries)


def test_forecasts_do_not_pass_for_observations(watch):
    ahead = frame(1, 55)
    ahead = replace(ahead, fields=(replace(ahead.fields[0], issued=pin_series.at(0)),))
    assert not watch.check(watching([ahead]), pin_series.at(0)) and watch.standing.cause == "unfit"


def test_a_file_opened_by_hand_does_not_stand_in_for_a_dead_folder(shelf, watch, tmp_path):
    shelf.fill([0])
    assert not watch.check(shelf.take(send(tmp_path, at(9), 55)), at(9))
    assert "45 min old" in watch.standing.trouble


@pytest.mark.parametrize("error", [FileError("1.bin", "is cut"), ZeroDivisionError("secret")])
def test_a_frame_that_cannot_be_read_is_told_once_and_stops_no_other(watch, error):
    files, now = [frame(0, 20), frame(1, 55), frame(2, error), frame(3, 55)], pin_series.at(3)
    watch.check(watching(files[:1]), now)
    assert watch.check(watching(files), now)
    for _ in range(3):
        watch.check(watching(files), now)
    (notice,) = watch.journal.notices
    assert notice.start == pin_series.at(2) and "could not be read" in notice.words
    assert "secret" not in notice.words and not notice.acknowledged


def test_a_frame_that_reads_again_is_judged_after_all(shelf, watch):
    workspace = shelf.fill([0], 55)
    away = shelf.folder.rename(shelf.folder.with_name("away"))
    MEMO.clear()
    assert not watch.check(workspace, at(0)) and watch.standing.cause == "blind"
    away.rename(shelf.folder)
    assert watch.check(workspace, at(0)) and not watch.journal.notices


def test_a_cut_frame_that_finds_nothing_is_told(watch):
    watch.check(watching([frame(0, 20, incomplete=True)]), pin_series.at(0))
    assert "judged only in part" in watch.news[0].words


def test_a_volume_that_is_arriving_says_so(tmp_path, watch):
    pin = Pin(1, "Hualien", 121.62, 23.98, Trigger.REFLECTIVITY)
    shelf, arriving = Shelf(tmp_path, pins=(pin,)), []
    for volume, sweep in ((1, 1), (1, 2), (2, 1), (2, 2)):
        when = {"volume": volume, "sweep": sweep, "seconds": 600 * volume + 30 * sweep}
        (path := tmp_path / f"{volume}-{sweep}").write_bytes(
            cwb([30] * 9, angle=10 * sweep, **when)
        )
        watch.check(shelf.take(path))
        arriving.append("the volume is still arriving" in watch.standing.sights[0].notes)
    assert arriving == [False, False, True, False]


def test_an_outage_is_announced_once_and_waits_to_be_acknowledged(shelf, watch):
    told = []
    for now in (at(4), at(4) + GRACE, at(6)):
        watch.check(shelf.fill([0]), now)
        told.append(len(watch.news))
    watch.check(shelf.fill([7]), at(7))
    (notice,) = watch.journal.notices
    assert told == [0, 1, 0] and (notice.start, notice.end) == (at(4), at(7))
    assert not notice.acknowledged


def test_an_acknowledgement_holds_for_its_episode_alone(shelf, watch):
    watch.check(shelf.fill([0], 50), at(0))
    watch.journal = watch.journal.acknowledge()
    for step, dbz in enumerate((60, 55, 20, 50), 1):
        watch.check(shelf.fill([step], dbz), at(step))
    found = [(x.words[:4], x.acknowledged) for x in watch.journal.alerts]
    assert found == [("60.0", True), ("50.0", False)]


def test_each_frame_shows_the_alarm_of_its_own_time(shelf, watch):
    for step, dbz in enumerate((20, 55, 55, 20, 55)):
        watch.check(shelf.fill([step], dbz), at(step))
    timeline = timeline_of(shelf.workspace)
    shown = [watch.journal.alarmed([SEOUL], replace(timeline, cursor=t)) for t in timeline.loop]
    assert shown == [set(), {1}, {1}, set(), {1}]
    assert not watch.journal.alarmed([SEOUL], replace(timeline, cursor=at(4) + timedelta(days=1)))


def restarted(watch):
    save_journal(watch.journal)
    journal, problems = load_journal()
    assert not problems
    return Shift(journal)


def test_a_restart_judges_what_came_meanwhile_and_says_that_it_was_away(shelf, watch):
    watch.check(shelf.fill([0]), at(0))
    shelf.fill([3], 55)
    watch = restarted(watch)
    assert [alert.start for alert in watch.check(shelf.fill([4, 9]), at(9))] == [at(3)]
    assert [(x.start, x.end) for x in watch.journal.notices] == [(at(0), at(9))]


def test_a_restart_neither_loses_an_alert_nor_repeats_one(shelf, watch):
    watch.check(shelf.fill([0], 55), at(0))
    watch.journal = watch.journal.acknowledge()
    for step, dbz in enumerate((20, 55), 1):
        watch.check(shelf.fill([step], dbz), at(step))
    after = restarted(watch)
    assert not after.check(shelf.workspace.but(series={}), at(2))
    assert not after.check(shelf.workspace, at(2)) and after.journal == watch.journal


@pytest.mark.parametrize(
    "bad", [frame(0, FileError("0.bin", "is cut")), frame(0, 20, incomplete=True)]
)
def test_a_restart_does_not_tell_of_a_bad_frame_again(watch, bad):
    def notices(watch, pin=WEST):
        for _ in range(3):
            watch.check(watching([bad], pin), pin_series.at(0))
        return [each.acknowledged for each in watch.journal.notices if each.end]

    assert notices(watch) == [False]
    watch.journal = watch.journal.acknowledge()
    assert notices(restarted(watch)) == [True]
    assert sorted(notices(restarted(watch), replace(WEST, id=7, name="new"))) == [False, True]


def test_a_damaged_journal_is_named():
    config_folder().mkdir(parents=True, exist_ok=True)
    (config_folder() / "alerts.json").write_text("{")
    journal, (problem,) = load_journal()
    assert not journal.entries and "alerts.json" in problem


def test_the_first_stored_version_opens():
    config_folder().mkdir(parents=True, exist_ok=True)
    (config_folder() / "alerts.json").write_bytes((STORED / "alerts-1.json").read_bytes())
    journal, problems = load_journal()
    assert not problems and journal.alerts[0].pin == SEOUL and journal.notices[0].end == at(7)
    assert journal.judged_until == {replace(SEOUL, name=""): at(7)}
