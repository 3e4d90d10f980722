"""A live feed and its folder, on a clock that the test moves."""

import os
from datetime import timedelta

import pytest

from radview.feeds.downloader import Downloader
from radview.feeds.feed import Period
from radview.feeds.folder import Limits
from radview.feeds.table import find_feed
from tests.export.runs import names_in
from tests.feeds.stand_ins import KEY, Clock, KmaHub, kma_frame, kma_name
from tests.workspace.sent_files import at, frame_bytes

MINUTE = timedelta(minutes=1)


@pytest.fixture
def clock():
    return Clock(at(2) + 8 * MINUTE)


@pytest.fixture
def follow(hub, out, clock):
    def start(address="kma:hsr", folder=out, **more):
        more.setdefault("is_live", True)
        return Downloader(find_feed(address, hub.url), folder, KEY, clock=clock, **more)

    return start


def names(outcome):
    return [path.name for path in outcome.saved]


def test_it_starts_with_two_hours_and_sleeps_until_the_next_frame_is_due(hub, follow):
    hub.answer = KmaHub(map(at, range(-40, 3)))
    outcome = follow().run_round()
    assert names(outcome) == [kma_name(at(n)) for n in range(2, -21, -1)]
    assert timedelta(0) <= outcome.next_try - (at(3) + 7 * MINUTE) < MINUTE / 4


def test_a_restart_fills_the_gap_of_up_to_a_day(hub, follow, clock):
    follow().run_round()
    hub.answer, clock.now = KmaHub(map(at, (2, 3, 100, 101))), at(103)
    assert names(follow().run_round()) == [kma_name(at(n)) for n in (101, 100, 3)]
    hub.answer, clock.now = KmaHub(map(at, (104, 400))), at(403)
    assert names(follow().run_round()) == [kma_name(at(400))]


def test_a_new_frame_does_not_wait_for_the_backlog(hub, follow, clock):
    def slowly(progress):
        clock.now += 3 * MINUTE * bool(progress.saved)

    live = follow()
    outcome = live.run_round(slowly)
    assert len(outcome.saved) == 2 and outcome.next_try == clock.now
    hub.answer.frames[at(3)] = kma_frame(at(3))
    assert names(live.run_round()) == [kma_name(at(3)), kma_name(at(0))]


def test_a_composite_that_is_issued_again_replaces_the_first(hub, follow, clock, out):
    live = follow()
    live.run_round()
    hub.answer.frames[at(1)], clock.now = kma_frame(at(1), 50), at(9)
    assert names(live.run_round()) == [kma_name(at(1))]
    assert (out / kma_name(at(1))).read_bytes() == kma_frame(at(1), 50)
    clock.now = at(20)
    assert not live.run_round().saved and len(hub.asked("data=bin")) == 6


def test_a_web_folder_gives_its_last_files_then_whatever_is_new(hub, follow, clock):
    hub.answer, clock.now = hub.static, at(9000)
    hub.files = {f"/{kma_name(at(n))}": kma_frame(at(n)) for n in range(30)}
    live = follow(hub.url)
    outcome = live.run_round()
    assert names(outcome) == [kma_name(at(n)) for n in range(29, 5, -1)]
    assert outcome.next_try >= clock.now + 2 * MINUTE
    hub.files["/a.gz"] = kma_frame(at(31))
    assert names(live.run_round()) == ["a.gz"]


def test_a_name_that_comes_round_each_day_is_fetched_each_day(hub, follow, clock):
    hub.answer, hub.files = hub.static, {"/r0310.gz": kma_frame(at(2))}
    live = follow(f"{hub.url}/r%H%M.gz#every=190")
    assert len(live.run_round().saved) == 1
    clock.now += timedelta(days=1)
    assert not live.run_round().saved  # yesterday's is still under that name
    hub.files["/r0310.gz"] = kma_frame(at(290))
    assert [path.read_bytes() for path in live.run_round().saved] == [kma_frame(at(290))]


def test_an_old_name_in_a_web_folder_is_wanted_once_it_is_written_again(hub, follow):
    hub.answer = hub.static
    hub.files = {f"/r{n:02}.gz": kma_frame(at(n)) for n in range(25)}
    live = follow(hub.url)
    assert "r00.gz" not in names(live.run_round())
    hub.files["/r00.gz"] = frame_bytes(at(25))  # of another size, which the index shows
    assert names(live.run_round()) == ["r00.gz"]


def test_age_deletes_only_what_radview_downloaded_and_nobody_changed(follow, clock, out):
    live = follow(limits=Limits(out.parent, timedelta(hours=1), 1e9))
    live.run_round()
    (out / "notes.txt").write_text("mine")
    (out / kma_name(at(0))).write_bytes(b"mine too")
    for path in (out / "notes.txt", out / kma_name(at(0))):
        os.utime(path, (0, 0))
    clock.now += timedelta(hours=2)
    assert not live.run_round().saved
    assert names_in(out) == [kma_name(at(0)), "notes.txt"]


def test_deleted_files_are_not_looked_for_and_are_forgotten_after_two_months(
    follow, clock, out, monkeypatch
):
    live = follow(limits=Limits(out, timedelta(hours=1), 1e9))
    saved = set(map(str, live.run_round().saved))
    clock.now += timedelta(hours=2)
    live.run_round()
    looked_for, lstat = set(), os.lstat
    monkeypatch.setattr(os, "lstat", lambda x, **more: looked_for.add(x) or lstat(x, **more))
    clock.now += timedelta(days=59)
    live.run_round()
    assert len(saved) == 3 and not looked_for & saved
    assert len(live.folder.ledger.under(out)) == 3
    clock.now += timedelta(days=1)
    live.run_round()
    assert not live.folder.ledger.under(out)


def test_size_deletes_the_oldest_frames_of_all_feeds_and_not_of_other_folders(
    hub, follow, clock, tmp_path
):
    limits = Limits(tmp_path / "root", timedelta(days=9), 4.5 * len(kma_frame(at(0))))
    follow(folder=tmp_path / "root2").run_round()
    follow(folder=limits.root / "a", limits=limits).run_round()
    hub.answer, clock.now = KmaHub(map(at, (50, 51, 52))), at(54)
    follow(folder=limits.root / "b", limits=limits).run_round()
    kept = sorted(path.name for path in limits.root.glob("*/*"))
    assert kept == [kma_name(at(n)) for n in (2, 50, 51, 52)]
    assert len(names_in(tmp_path / "root2")) == 3


def test_a_period_that_does_not_fit_stops_and_says_so(follow, out):
    limits = Limits(out, timedelta(days=9), 1.5 * len(kma_frame(at(0))))
    outcome = follow(is_live=False, period=Period(at(0), at(2)), limits=limits).run_round()
    assert "reached its limit" in str(outcome.failure) and outcome.next_try is None
    assert names_in(out) == [kma_name(at(2))]


def test_a_damaged_ledger_stops_deleting_and_not_downloading(follow, private_home, out):
    (private_home / "downloads.sqlite").write_text("not a database, " * 20)
    live = follow(limits=Limits(out, timedelta(0), 0))
    assert len(live.run_round().saved) == 3 and not live.run_round().saved
    assert "old downloads are not deleted" in live.folder.ledger.trouble
