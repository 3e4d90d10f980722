"""The map under the mouse and the keyboard."""

import math
import threading

import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from radview.geo.projection import geod
from radview.render.readout import PixelReading
from radview.ui.map import readout_bar
from radview.ui.map.readout import Lines
from radview.ui.map.tool_marks import say_measure
from radview.ui.paint.cards import text_width
from radview.ui.paint.moved_map import MovedMap
from tests.formats.laid_out.jma_bytes import message, picture
from tests.ui.driving import drawings
from tests.ui.hands import SHIFT
from tests.workspace.scan_files import SITE, volume

NEAR = 1e-6  # degrees


@pytest.fixture
def radar(user, tmp_path):
    user.open(volume(tmp_path))
    return user


def test_jma_tops_read_as_bands_and_states(user, tmp_path):
    path = tmp_path / "tops.bin"
    path.write_bytes(message(picture(((0, 1, 1, 1), (2, 5, 9, 9)))))
    user.open(path)

    def cell(column, row):
        return user.read(130 + (column + 0.5) / 32, 35 - (row + 0.5) / 40)

    assert [cell(0, 0), cell(1, 0), cell(1, 1)] == [["no data"], ["no echo"], ["6–8 km"]]
    user.press("Ctrl+C")
    assert "6–8 km" in QApplication.clipboard().text()


def test_zoom_and_pan_keep_the_place_under_the_cursor(radar):
    place, scale = radar.place((200, 150)), radar.workspace.camera.scale
    radar.wheel(radar.canvas, (200, 150), 3)
    assert radar.workspace.camera.scale < scale
    assert radar.place((200, 150)) == pytest.approx(place, abs=NEAR)
    radar.drag((200, 150), (420, 310))
    assert radar.place((420, 310)) == pytest.approx(place, abs=NEAR)
    assert radar.canvas.painted.scene.view == radar.canvas.map_view()


def test_a_fitted_view_follows_the_window_until_it_is_moved(radar):
    radar.window.resize(900, 560)
    radar.settle()
    assert radar.sees(127, 36.88)
    assert not radar.sees(127, 37)
    radar.press("+")
    camera = radar.workspace.camera
    radar.window.resize(1200, 800)
    radar.settle()
    assert radar.workspace.camera == camera


def test_keys_step_through_tilts_and_moments(radar):
    seen = []
    for key in ("]", "Up", "Up", "[", "M", "Shift+M", "Shift+M"):
        radar.press(key)
        (drawing,) = drawings(radar.window)
        seen.append((drawing.name, drawing.sweep.fixed_angle))
    tilts = [("DBZH", 1.5), ("DBZH", 4), ("DBZH", 4), ("DBZH", 1.5)]
    assert seen == [*tilts, ("VRADH", 1.5), ("DBZH", 1.5), ("RHOHV", 1.5)]
    radar.press("M")
    assert radar.read(127.5, 36) == ["30.0 dBZ"]
    details = radar.window.readout_bar.text()
    assert all(words in details for words in ("az ", "range 45", "ASL", "above radar", "VRADH 30"))


def test_details_run_on_beneath_a_shorter_column_and_never_into_it(radar, monkeypatch):
    bar, ends = radar.window.readout_bar, {}

    def note(_painter, x, _y, words, font, _colour):
        ends[words[:1]] = x, x + text_width(words, font)

    monkeypatch.setattr(readout_bar, "draw_text", note)
    readings = [PixelReading(title, "0", (title.lower() * 500,)) for title in "ABC"]
    radar.window.readout.lines = Lines(readings=tuple(readings))
    bar.grab()
    assert ends["a"][1] < ends["C"][0] < ends["b"][1] < bar.width()


def test_four_moments_share_view_cursor_and_tilt(radar):
    radar.press("D", "]")
    shown = [drawings(radar.window, pane) for pane in range(4)]
    assert [(d.name, d.sweep.fixed_angle) for (d,) in shown] == [
        (name, 1.5) for name in ("DBZH", "VRADH", "ZDR", "RHOHV")
    ]
    radar.drag((100, 100), (130, 90))
    assert len({canvas.painted.scene.view for canvas in radar.window.panes.canvases}) == 1
    assert [text[:2] for text in radar.read(127.5, 36)] == ["30"] * 4
    details = radar.window.readout_bar.text()
    assert [details.count(words) for words in ("range ", "WRADH", "VRADH")] == [1, 1, 0]
    radar.press("1")
    assert len(radar.window.panes.canvases) == 1
    assert radar.titles() == ["Hill reflectivity 1.5°"]


def test_a_section_stays_under_the_mouse_while_its_pane_opens(radar):
    pane, start = radar.window.panes.section, radar.place((300, 560))
    radar.hold((300, 560), (400, 400), (520, 200), modifiers=SHIFT)
    line = radar.workspace.section
    assert pane.isVisible()
    assert line.start == pytest.approx(start, abs=NEAR)
    assert radar.pixel(*line.end) == pytest.approx((520, 200), abs=0.01)
    assert not radar.sees(*line.start)
    radar.release((520, 200))
    assert radar.sees(*line.start)
    assert radar.sees(*line.end)
    radar.click(pane.closer)
    assert pane.isHidden()


def test_a_section_follows_its_end_and_links_its_cursor(radar):
    pane, end = radar.window.panes.section, (127.9, 36.0)
    radar.press("X")
    radar.drag(radar.pixel(*SITE), radar.pixel(127.4, 36.1))
    radar.hold(radar.pixel(127.4, 36.1), radar.pixel(*end))
    length = geod().inv(*SITE, *end)[2]
    assert pane.painted.window.right_m == pytest.approx(length, rel=1e-3)
    radar.release(radar.pixel(*end))
    plot = pane.painted.plot
    row = abs(pane.painted.window.heights() - 1160).argmin()  # the 1.5° beam, half-way along
    radar.mouse(QEvent.Type.MouseMove, (plot.center().x(), plot.top() + row), on=pane)
    assert radar.window.readout.lines.readings[0].value == pytest.approx(30, abs=1.5)
    assert radar.window.panes.pointer.place == pytest.approx((127.45, 36), abs=0.01)


def test_the_ruler_gives_distance_and_bearing(radar):
    lon, lat, _ = geod().fwd(*SITE, 60, 50_000)
    camera, pointer = radar.workspace.camera, radar.window.panes.pointer
    radar.press("R")
    radar.drag(radar.pixel(*SITE), radar.pixel(lon, lat))
    assert say_measure(pointer.ruler) == "50.0 km · 60.0°"
    assert radar.workspace.camera == camera
    radar.press("Esc")
    assert pointer.ruler is None


def test_a_section_is_cut_with_the_keyboard_alone(radar):
    radar.press("X", "Return", "Shift+Right", "Shift+Right", "Return")
    line = radar.workspace.section
    assert math.dist(line.start, SITE) < 0.01
    assert geod().inv(*line.start, *line.end)[0] == pytest.approx(90, abs=1)
    assert radar.window.panes.section.isVisible()


def test_the_last_picture_slides_while_the_next_is_slow(radar, qtbot, monkeypatch):
    canvas, go, painted = radar.canvas, threading.Event(), MovedMap.painted
    monkeypatch.setattr(MovedMap, "painted", lambda *x, **y: go.wait(20) and painted(*x, **y))
    seen, last = [], canvas.painted
    monkeypatch.setattr(canvas, "_paint_picture", lambda _, view: seen.append(view))
    try:
        for _ in range(2):
            radar.window.navigator.zoom(1.25)
            qtbot.waitUntil(lambda: canvas.map_view() in seen)
        assert canvas.painted is last
    finally:
        go.set()


def test_of_pictures_that_arrive_together_only_the_last_is_shown(radar, monkeypatch):
    renderer, done, shown = radar.window.panes.renderer, threading.Event(), []
    renderer.shown.connect(lambda: shown.append(radar.canvas.painted.scene.view))
    monkeypatch.setattr(renderer._worker, "submit_latest", renderer._worker.submit)
    for _ in range(3):
        radar.window.navigator.zoom(1.25)
        renderer._submit()
    QApplication.removePostedEvents(renderer)
    renderer._worker.submit(done.set)
    assert done.wait(20)
    radar.settle()
    assert shown == [radar.canvas.map_view()]
