"""Playing, desk mode, and pictures that never disagree with their words."""

import threading

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QDockWidget

from radview.products import totals
from radview.workspace.state import edits
from tests.ui.driving import drawings, settle, wait_for
from tests.workspace.sent_files import at, just_now, send


@pytest.fixture
def series(tmp_path):
    """Frame n is 10 + 10n dBZ everywhere."""
    return [send(tmp_path / "case", at(n), 10 + 10 * n) for n in range(5)]


def test_picture_legend_title_and_readout_change_together(qtbot, launch, series):
    window, seen = launch(*series), []
    canvas, session = window.panes.canvases[0], window.session
    middle = canvas.width() // 2, canvas.height() // 2
    window.navigator.centre_on(123.5, 35.5)  # open sea, where no coast is drawn over the echo
    settle(qtbot, window)
    canvas.point_at(middle, None)

    def note():
        (picture,), (reading,) = canvas.painted.pictures, window.readout.lines.readings
        pixel = canvas.painted.map.pixelColor(middle[0], middle[1]).getRgb()[:3]
        seen.append((picture.drawing, picture.colouring.quantity.units, reading, pixel))

    window.panes.renderer.shown.connect(note)
    session.prefer(graticule=False, cities=False)
    for n in range(60):
        product = "rate" if n % 3 else "ppi"
        (layer,) = session.workspace.layers
        session.apply(edits.rechoose(session.workspace, layer, product=product))
        window.player.seek(at(n * 7 % 5))
        settle(qtbot, window) if n % 7 == 0 else qtbot.wait(n % 4)
    settle(qtbot, window)
    assert len(seen) > 8 and seen[-1][0].time == at(59 * 7 % 5)
    for drawing, units, reading, pixel in seen:
        dbz = 10 + 10 * [at(n) for n in range(5)].index(drawing.time)
        is_rate = "rain rate" in drawing.title
        value = (10 ** (dbz / 10) / 200) ** (1 / 1.6) if is_rate else dbz
        assert (reading.title, units) == (drawing.title, "mm/h" if is_rate else "dBZ")
        assert reading.value == pytest.approx(value, rel=0.02, abs=0.01)
        assert reading.colour[3] < 255 or pixel == tuple(reading.colour[:3])


def test_the_loop_shows_every_frame_in_order(qtbot, launch, series):
    window, seen = launch(*series), []
    window.session.prefer(frames_per_second=60, last_frame_pause=0)
    settle(qtbot, window)
    window.panes.renderer.shown.connect(lambda: seen.append(drawings(window)[0].time))
    window.player.set_playing(True)
    qtbot.waitUntil(lambda: len(seen) >= 7, timeout=30_000)
    window.player.set_playing(False)
    assert seen[:7] == [at(n % 5) for n in range(7)]


def test_the_loop_rests_on_its_last_frame(qtbot, launch, series):
    window = launch(*series)
    window.session.prefer(frames_per_second=50, last_frame_pause=60)
    window.player.set_playing(True)
    wait_for(qtbot, window, lambda: window.player._timer.interval() == 60_020)
    assert drawings(window)[0].time == at(4) and window.player.playing


def test_a_click_on_the_timeline_pauses_at_that_frame(qtbot, launch, series):
    window = launch(*series)
    window.player.set_playing(True)
    scrubber = window.timeline_bar.scrubber
    qtbot.mouseClick(scrubber, Qt.MouseButton.LeftButton, pos=QPoint(scrubber.width() // 2, 9))
    settle(qtbot, window)
    assert not window.player.playing and drawings(window)[0].time == at(2)


def test_one_file_offers_its_neighbours(qtbot, launch, series):
    window = launch(series[2])
    assert "other times" in window.notices.texts()[0]
    window.loader.open_neighbours()
    settle(qtbot, window)
    assert len(window.session.timeline.times) == 5 and drawings(window)[0].time == at(2)


def test_the_offer_of_neighbours_goes_with_the_layer(launch, series):
    window = launch(series[2])
    assert "other times" in " ".join(window.notices.texts())
    window.workspaces.close_layers()
    assert "other times" not in " ".join(window.notices.texts())


def test_a_slow_total_shows_a_sign_and_keeps_the_old_title(qtbot, launch, series, monkeypatch):
    window, gate, add = launch(*series), threading.Event(), totals._add
    monkeypatch.setattr(totals, "_add", lambda *parts: gate.wait(30) and add(*parts))
    workspace = window.session.workspace
    window.session.apply(edits.rechoose(workspace, workspace.layers[0], product="total"))
    qtbot.waitUntil(window.busy_sign.isVisible, timeout=30_000)
    assert "rain" in window.busy_sign.text() and "total" not in drawings(window)[0].title
    gate.set()
    settle(qtbot, window)
    assert not window.busy_sign.isVisible() and "total" in drawings(window)[0].title


def panels(window):
    return [dock for dock in window.findChildren(QDockWidget) if dock.isVisible()]


def test_desk_mode_fills_the_screen_and_plays(qtbot, launch, tmp_path):
    send(tmp_path, just_now())
    window = launch("--desk", "--watch", tmp_path)
    wait_for(qtbot, window, lambda: drawings(window))
    assert window.isFullScreen() and window.player.playing and not panels(window)
    assert window.desk_bar.age.is_current and window.desk_bar.clock.text().endswith("UTC")
    assert window.panes.canvases[0].painted.scene.look.unit > 1.5
    window.desk.switch(False)
    assert not window.isFullScreen() and panels(window) and window.menuBar().isVisible()


def test_a_long_warning_gets_a_row_of_its_own_on_the_desk(qtbot, launch, tmp_path):
    bar = (window := launch("--desk", "--watch", tmp_path / "share")).desk_bar
    wait_for(qtbot, window, lambda: bar.age.is_warning and bar.age.y() > bar.clock.height())
    assert "cannot read" in bar.age.text and bar.age.x() == bar.clock.x()


def test_a_paused_desk_says_so_and_starts_again_by_itself(qtbot, launch, series):
    window = launch("--desk", *series)
    window.desk.pause.setInterval(1)
    window.player.step(-1)
    assert window.desk_bar.paused.isVisible()
    wait_for(qtbot, window, lambda: window.player.playing)
    assert not window.desk_bar.paused.isVisible()


def test_the_demo_desk_is_live_and_leaves_nothing_behind(qtbot, launch, monkeypatch):
    monkeypatch.setattr("radview.demo.write_history", lambda *_: iter(()))
    window = launch("--demo", "--desk")
    assert len(drawings(window)) == 2
    (folder,) = window.session.workspace.watched
    assert window.desk_bar.age.is_current and all(
        x.simulated for x in drawings(window) if x.surface
    )
    window.workspaces.close_layers()
    settle(qtbot, window)
    assert not folder.exists() and not window.session.workspace.watched
