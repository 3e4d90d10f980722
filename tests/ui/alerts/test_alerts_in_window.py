"""Alerts in the real window, with files arriving in a watched folder."""

import io
import os
import sys
import threading
import wave
from dataclasses import replace
from datetime import timedelta

import pytest
from PySide6.QtCore import QCoreApplication, Qt

from radview.ui.alerts.announcer import chime
from radview.ui.app import live
from radview.workspace.alerts.watch import AlertWatch
from radview.workspace.pins.pin import Trigger
from tests.ui.driving import settle
from tests.ui.watched_folder import start_watching
from tests.workspace.sent_files import HAIL, SEOUL, classes_bytes, frame_bytes, send


@pytest.fixture
def watched(qtbot, launch, tmp_path, monkeypatch):
    """No program of this computer's is found, so nothing sounds or pops up."""
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    watched = start_watching(qtbot, launch, tmp_path)
    watched.window.session.prefer(alert_notification=False)
    watched.window.session.change(pins=(SEOUL,))
    watched.red, watched.amber = watched.window.banner.alerts, watched.window.banner.notices
    yield watched
    vars(watched).clear()  # the menus of the charts live for as long as the window is referred to


def panel(watched, name):
    widget = watched.window.docks.bring_up(watched.window.docks.by_name[name])
    settle(watched.qtbot, watched.window)
    return widget


def pin_is_red(window):
    return (
        window.panes.canvases[0].painted.scene.annotations[0].colour == window.session.theme.alarm
    )


def test_an_alert_shows_and_is_logged_once_per_episode(watched):
    watched.window.session.change(pins=(replace(SEOUL, name="<b>Seoul"),))
    alarmed = []
    for step, dbz in enumerate((30, 50, 55, 30, 60), -4):
        watched.send(step, dbz)
        alarmed.append(pin_is_red(watched.window))
    assert (
        alarmed == [False, True, True, False, True] and "<b>Seoul: 60.0 dBZ" in watched.red.text()
    )
    assert [x[:11] for x in watched.outcomes() if "alert" in x] == ["alert: 50.0", "alert: 60.0"]
    watched.window.player.step(-1)
    settle(watched.qtbot, watched.window)
    assert not pin_is_red(watched.window) and watched.red.isVisible()


def test_an_alert_stays_until_it_is_both_over_and_acknowledged(watched):
    for step, dbz in enumerate((50, 20, 55), -3):
        watched.send(step, dbz)
    assert ["ended" in line for line in watched.red.text().splitlines()] == [False, True]
    listing = panel(watched, "alerts")
    listing.list.topLevelItem(1).setSelected(True)
    listing.acknowledger.click()
    assert "50.0" not in watched.red.text() and "55.0" in watched.red.text()
    watched.qtbot.mouseClick(watched.red.button, Qt.MouseButton.LeftButton)
    assert watched.red.isVisible() and not watched.red.button.isVisible()
    watched.send(0, 20)
    assert not watched.red.isVisible() and listing.list.topLevelItemCount() == 2


def test_renaming_a_pin_does_not_alert_again(watched):
    watched.send(-1, 50)
    watched.window.session.change(pins=(replace(SEOUL, name="서울"),))
    watched.send(0, 55)
    assert "서울: 55.0 dBZ" in watched.red.text()
    assert sum("alert" in outcome for outcome in watched.outcomes()) == 1


def test_alerts_go_on_when_the_layer_is_removed(watched):
    watched.send(-1)
    watched.window.commands.some("remove")[0].trigger()
    settle(watched.qtbot, watched.window)
    watched.window.judge.tick()
    settle(watched.qtbot, watched.window)
    assert not watched.amber.isVisible()
    watched.send(0, 55)
    assert "55.0 dBZ" in watched.red.text() and not watched.window.session.workspace.layers


def test_the_pins_panel_says_who_judges_or_why_none_can(watched):
    watched.window.session.change(pins=(replace(SEOUL, trigger=Trigger.HAIL),))
    watched.send(0)
    lacking = "KMA HSR cannot judge it: holds no hydrometeor class for hail"
    assert (
        panel(watched, "pins").standing.texts() == [lacking]
        and "not judged" in watched.amber.text()
    )
    watched.put("classes.bin", classes_bytes(watched.at(0), HAIL))
    judged = f"KMA HCI judged it on the frame of {watched.at(0):%Y-%m-%d %H:%M} UTC"
    assert panel(watched, "pins").standing.texts() == [judged, lacking]
    assert not watched.amber.isVisible() and "hail" in watched.red.text()


def test_a_folder_that_falls_silent_is_noticed_by_the_clock(watched, monkeypatch):
    watched.send(0)
    for step in (4, 5):
        monkeypatch.setattr(watched.window.judge, "now", lambda step=step: watched.at(step))
        watched.window.judge.tick()
        settle(watched.qtbot, watched.window)
    assert "Seoul: not judged: KMA HSR: its newest frame is 25 min old" in watched.amber.text()
    assert watched.outcomes()[-1].startswith("notice: not judged")


def test_a_file_that_arrives_damaged_is_told(watched):
    watched.send(-1)
    watched.put("cut.bin", frame_bytes(watched.at(0))[:2000])
    assert "were not judged: 1" in watched.amber.text() and "cut.bin" in watched.amber.text()
    watched.window.commands["acknowledge"].trigger()
    assert not watched.amber.isVisible()


def test_a_judge_that_fails_or_hangs_is_a_notice_until_it_recovers(watched, monkeypatch, caplog):
    watched.send(-1)
    judge, freed, check = watched.window.judge, threading.Event(), AlertWatch.check
    with monkeypatch.context() as patch:
        patch.setattr(AlertWatch, "check", lambda *_: [][0])
        watched.send(0, 55)
        assert "No rule is being judged: internal error" in watched.amber.text()
        patch.setattr(AlertWatch, "check", lambda *given: freed.wait() and check(*given))
        judge.tick()
        later = judge.now() + timedelta(minutes=2)
        patch.setattr(judge, "now", lambda: later)
        judge.tick()
    freed.set()
    assert "has taken 2 min so far" in watched.amber.text()
    settle(watched.qtbot, watched.window)
    assert "55.0 dBZ" in watched.red.text() and not watched.amber.isVisible()
    caplog.clear()


def test_whatever_ends_the_watch_or_the_rule_is_told(watched):
    watched.send(0)
    window = watched.window
    window.workspaces.close_layers()
    settle(watched.qtbot, window)
    assert "no folder is watched" in watched.amber.text()
    window.watch(watched.folder)
    window.workspaces.enter_demo()
    assert "⚠ Alerts are now off at Seoul" in window.notices.texts()


def test_a_restart_keeps_the_list_and_judges_what_came_meanwhile(watched, launch, monkeypatch):
    for step, dbz in enumerate((50, 20), -4):
        watched.send(step, dbz)
    watched.window.close()
    for step, dbz in enumerate((60, 20, 20), -2):
        send(watched.folder, watched.at(step), dbz)
    (watched.folder / "cut.bin").write_bytes(frame_bytes(watched.at(-1))[:2000])
    monkeypatch.setattr(live, "PATIENCE", 0.4)
    watched.window = launch()
    watched.until(lambda: "cut.bin" in watched.window.banner.notices.text())
    watched.until(lambda: "60.0 dBZ" in watched.window.banner.alerts.text())
    assert "50.0 dBZ" in watched.window.banner.alerts.text()


def test_a_damaged_file_is_told_again_after_a_restart_only_if_it_has_changed(
    watched, launch, monkeypatch
):
    def cut(size):
        return frame_bytes(watched.at(0))[:size]

    def restart():
        watched.window.commands["acknowledge"].trigger()
        failures = sum("failed" in each for each in watched.outcomes())
        watched.window.close()
        watched.window = launch("--log-dir", watched.logs)
        watched.until(lambda: sum("failed" in each for each in watched.outcomes()) > failures)
        settle(watched.qtbot, watched.window)
        return watched.window.banner.notices

    monkeypatch.setattr(live, "PATIENCE", 0.4)
    watched.send(-1)
    watched.put("cut.bin", cut(2000))
    watched.put("cut.bin", cut(2000))  # sent again before anyone looked
    assert len(watched.window.session.journal.notices) == 1
    assert not restart().isVisible()
    watched.put("cut.bin", cut(2000))
    assert "cut.bin" in watched.window.banner.notices.text()


def install(folder, name, script):
    (folder / "bin").mkdir(exist_ok=True)
    (folder / "bin" / name).write_text(f"#!/bin/sh\n{script}\n")
    (folder / "bin" / name).chmod(0o755)


@pytest.mark.skipif(os.name != "posix", reason="the players are shell scripts")
def test_the_sound_and_notification_are_given_until_acknowledged(watched, tmp_path, monkeypatch):
    heard, seen, window = tmp_path / "heard", tmp_path / "seen", watched.window
    install(tmp_path, "paplay", "exit 1")
    install(tmp_path, "aplay", f'test -s "$1" && echo played >> "{heard}"')
    install(tmp_path, "notify-send", f'echo "$4" > "{seen}"')
    monkeypatch.setattr(window, "isActiveWindow", lambda: False)
    window.commands["alert_sound"].trigger()
    window.commands["alert_notification"].trigger()
    window.session.change(pins=(replace(SEOUL, name="<b>$HOME"),))
    watched.send(0, 55)
    watched.until(lambda: heard.exists() and seen.exists() and seen.read_text())
    assert seen.read_text().startswith("&lt;b&gt;$HOME: 55.0 dBZ")
    assert window.announcer.repeat.isActive() and not window.notices.texts()
    window.session.acknowledge()
    assert not window.announcer.repeat.isActive()


@pytest.mark.skipif(sys.platform != "linux", reason="other systems have both built in")
def test_a_sound_or_notification_that_cannot_be_given_is_told(watched):
    watched.window.commands["test_alert"].trigger()
    sound, notification = watched.window.notices.texts()
    assert "could not be played" in sound and "cannot show notifications" in notification


def test_the_chime_is_a_second_of_sound():
    with wave.open(io.BytesIO(chime())) as file:
        assert file.getnframes() / file.getframerate() == pytest.approx(1, abs=0.01)
        assert len(set(file.readframes(1000))) > 100


def test_undo_takes_back_no_alert_and_says_when_it_ends_a_rule(watched):
    watched.send(0, 55)
    watched.window.commands["undo"].trigger()
    settle(watched.qtbot, watched.window)
    assert not watched.window.session.workspace.pins and "Seoul" in " ".join(
        watched.window.notices.texts()
    )
    assert len(watched.window.session.journal.alerts) == 1


def test_a_wrapped_banner_does_not_push_the_map_out_of_the_window(watched):
    window = watched.window
    watched.put(f"{'a long name ' * 12}.bin", frame_bytes(watched.at(0))[:2000])
    window.resize(1000, 700)
    window.docks.bring_up(window.docks.by_name["alerts"])
    for _ in range(5):
        window.resizeDocks([window.docks.by_name["alerts"]], [900], Qt.Orientation.Vertical)
        QCoreApplication.processEvents()
    assert window.panes.tiles.height() <= window.panes.height()
    assert window.panes.parentWidget().geometry().bottom() < window.centralWidget().height()
    assert window.banner.height() >= window.banner.heightForWidth(window.banner.width())
