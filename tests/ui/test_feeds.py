"""Feeds in the window, against a stand-in for KMA's hub."""

import json
import shutil
from datetime import timedelta

import pytest
from PySide6.QtCore import QDateTime, QTimeZone
from PySide6.QtWidgets import QMessageBox, QPushButton

from radview.commands.parser import parse
from radview.ui.app import live
from radview.ui.feeds.dialog import FeedDialog
from tests.feeds.stand_ins import KEY, Answer, KmaHub, full_disk, kma_frame, latest
from tests.ui.driving import drawings, settle, wait_for
from tests.workspace.sent_files import STEP, at

HOUR = timedelta(hours=1)


@pytest.fixture
def hub(serve, monkeypatch):
    monkeypatch.setattr(live, "POLL_SECONDS", 0.02)
    monkeypatch.setattr(live, "PATIENCE", 0.4)
    server = serve(KmaHub([latest(5) - n * STEP for n in (3, 2, 1)] + [at(0), at(1), at(300)]))
    server.newest = max(server.answer.frames)
    return server


@pytest.fixture
def keyed(monkeypatch):
    monkeypatch.setenv("RADVIEW_KMA_KEY", KEY)


def frames(window):
    return len(window.session.timeline.times)


def press(parent, text):
    (button,) = (x for x in parent.findChildren(QPushButton) if x.text() == text and x.isVisible())
    button.click()


def dialog_of(window):
    (dialog,) = (each for each in window.findChildren(FeedDialog) if each.isVisible())
    return dialog


def choose_period(dialog, start, end):
    dialog.past.setChecked(True)
    for box, time in ((dialog.start, start), (dialog.end, end)):
        box.setDateTime(QDateTime.fromSecsSinceEpoch(int(time.timestamp()), QTimeZone.utc()))


def test_now_from_the_welcome_page_and_again_after_a_restart(qtbot, launch, hub, private_home):
    window = launch("--base-url", hub.url)
    press(window.welcome, "Open a feed…")
    dialog = dialog_of(window)
    dialog.key.setText(KEY)
    assert hub.host in dialog.note.text() and not hub.requests
    dialog.open_button.click()
    wait_for(qtbot, window, lambda: frames(window) == 3 and "next try" in window.age.text)
    assert drawings(window)[0].time == hub.newest and "kma:hsr: last success" in window.age.text
    window.close()
    holders = [x.name for x in private_home.iterdir() if x.is_file() and b"s3cr" in x.read_bytes()]
    assert holders == ["keys.json"]
    assert json.loads((private_home / "last.radview").read_text())["watched"] == []
    hub.answer.frames[hub.newest + STEP] = kma_frame(hub.newest + STEP)
    window = launch()
    wait_for(qtbot, window, lambda: frames(window) == 4)
    assert len(hub.asked("data=bin")) == 4


def test_an_outage_stands_beside_the_age_and_is_logged_once(qtbot, launch, hub, keyed, tmp_path):
    window = launch("--watch", "kma:hsr", "--base-url", hub.url, "--log-dir", tmp_path)
    wait_for(qtbot, window, lambda: frames(window) == 3)

    def next_round():
        (state,) = window.session.feed_states.values()
        window.feeds.clock = lambda: state.next_try
        window.feeds.run_due()
        settle(qtbot, window)
        window.age.refresh()

    hub.faults.append(lambda *_: Answer(b"<b>busy</b>", 503))
    next_round(), next_round()
    assert "⚠ kma:hsr: the server answered 503 Service Unavailable (last success" in window.age.text
    assert not window.notices.texts() and frames(window) == 3
    hub.faults.clear()
    next_round()
    log = "".join(path.read_text() for path in tmp_path.glob("*.log"))
    assert (
        "503" not in window.age.text
        and log.count("answered 503") == log.count("feed restored") == 1
    )


def test_a_wrong_key_is_said_once_and_another_can_be_given(qtbot, launch, hub, monkeypatch):
    monkeypatch.setenv("RADVIEW_KMA_KEY", "wrong")
    window = launch("--watch", "kma:hsr", "--base-url", hub.url)
    window.feeds.clock = lambda: hub.newest + HOUR
    window.feeds.run_due()
    wait_for(qtbot, window, lambda: "refused the key" in window.age.text)
    assert len(hub.requests) == len(window.notices.texts()) == 1
    press(window, "Enter the key…")
    dialog_of(window).key.setText(KEY)
    dialog_of(window).open_button.click()
    wait_for(qtbot, window, lambda: frames(window) == 3 and "refused" not in window.age.text)


def test_a_past_period_opens_whole_and_comes_back_once_cleared(
    qtbot, launch, hub, keyed, private_home
):
    window = launch("--base-url", hub.url)
    window.session.prefer(zone="Asia/Seoul")
    window.commands.some("feed")[0].trigger()
    choose_period(dialog_of(window), at(0) + 9 * HOUR, at(300) + 9 * HOUR)
    dialog_of(window).open_button.click()
    wait_for(qtbot, window, lambda: frames(window) == 3 and not window.session.feed_states)
    assert drawings(window)[0].time == at(300) and not window.age.is_warning
    window.close()
    asked, window = len(hub.requests), launch()
    assert frames(window) == 3 and len(hub.requests) == asked
    window.close()
    shutil.rmtree(private_home / "downloads")
    window = launch()
    wait_for(qtbot, window, lambda: frames(window) == 3)
    assert len(window.session.workspace.layers) == 1 and not window.notices.texts()


def test_a_past_period_goes_on_once_the_disk_has_room(qtbot, launch, hub, keyed):
    window = launch("--base-url", hub.url)
    window.feeds.choose()
    choose_period(dialog_of(window), at(0), at(1))
    with full_disk():
        dialog_of(window).open_button.click()
        qtbot.waitUntil(lambda: "no space left" in window.age.text, timeout=10_000)
    wait_for(qtbot, window, lambda: frames(window) == 2 and not window.session.feed_states)
    assert not window.age.is_warning


def test_cancel_keeps_the_newest_frame_which_came_first(qtbot, launch, hub, keyed):
    hub.spoil("data=bin", lambda true: true, Answer(bytes(99_999), pace=0.02))
    window = launch("--base-url", hub.url)
    window.feeds.watch("kma:hsr")
    qtbot.waitUntil(lambda: bool(drawings(window)), timeout=30_000)
    press(window, "Cancel")
    settle(qtbot, window)
    workspace = window.session.workspace
    assert drawings(window)[0].time == hub.newest and not (workspace.feeds or workspace.watched)


@pytest.mark.parametrize(("answer", "count"), [("Connect", 3), ("Do not connect", 0)])
def test_someone_elses_workspace_asks_first(qtbot, launch, hub, keyed, tmp_path, answer, count):
    path, feed = tmp_path / "theirs.radview", {"address": "kma:hsr", "base_url": hub.url}
    path.write_text(json.dumps({"format": "radview workspace", "version": 1, "feeds": [feed]}))
    window = launch(path)
    wait_for(qtbot, window, lambda: any(x.isVisible() for x in window.findChildren(QMessageBox)))
    window.close()  # unanswered, so that it is the user's own last workspace
    window = launch()
    wait_for(qtbot, window, lambda: any(x.isVisible() for x in window.findChildren(QMessageBox)))
    box = window.findChild(QMessageBox)
    assert hub.host in box.text() and "Your key" in box.text() and not hub.requests
    press(box, answer)
    wait_for(qtbot, window, lambda: frames(window) == count)
    assert bool(hub.requests) == bool(window.session.workspace.feeds) == bool(count)


def test_a_key_in_a_watched_address_is_kept_out_of_the_workspace(
    qtbot, launch, serve, private_home
):
    server = serve()
    server.files["/a.gz"] = kma_frame(at(0))
    window = launch("--watch", f"{server.url}/?token=s3cret")
    wait_for(qtbot, window, lambda: frames(window) == 1)
    window.close()
    assert "token={key}" in (private_home / "last.radview").read_text()
    launch()
    assert [each.query["token"] for each in server.requests] == ["s3cret"] * 3


def test_the_dialog_offers_what_each_feed_has(launch, hub):
    window = launch("--base-url", hub.url)
    window.feeds.choose()
    dialog, chosen = dialog_of(window), []
    dialog.chosen.disconnect()
    dialog.chosen.connect(lambda feed, key: chosen.append(feed.address))
    dialog.source.setCurrentText("Japan: rain rate (JMA, Kyoto University's archive)")
    assert dialog.past.isChecked() and not (dialog.now.isEnabled() or dialog.key.isVisible())
    choose_period(dialog, at(1), at(0))
    assert not dialog.open_button.isEnabled() and "before it ends" in dialog.note.text()
    dialog.source.setCurrentText("United States: NEXRAD Level II")
    dialog.now.setChecked(True)
    dialog.site.setCurrentText("KTLX  Oklahoma City (OK)")
    assert dialog.site.findText(dialog.site.currentText()) > 0
    dialog.open_button.click()
    assert chosen == ["nexrad:KTLX"] and not hub.requests


@pytest.mark.parametrize("feed", ["kma:nothing", "jma:rain"])
def test_a_feed_that_cannot_be_watched_is_wrong_usage(feed, capsys):
    with pytest.raises(SystemExit, match="2"):
        parse(["--watch", feed])
    assert feed in capsys.readouterr().err
