from datetime import timedelta

from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from tests.ui.driving import hurry, wait_for
from tests.ui.hands import LEFT
from tests.workspace.sent_files import at, just_now, send


def drag_end(window, start, end):
    """By the flag above the line, between two shares of its length."""
    scrubber = window.timeline_bar.scrubber
    grasp, drop = (QPoint(round(9 + x * (scrubber.width() - 18)), 4) for x in (start, end))
    QTest.mousePress(scrubber, LEFT, pos=grasp)
    QTest.mouseMove(scrubber, drop)
    QTest.mouseRelease(scrubber, LEFT, pos=drop)


def test_both_ends_are_dragged_and_a_frame_is_removed_until_it_is_opened_again(user, tmp_path):
    paths, session = [send(tmp_path, at(step)) for step in range(6)], user.window.session
    user.open(*paths)
    drag_end(user.window, 0, 0.2)
    drag_end(user.window, 1, 0.8)
    assert session.timeline.loop == (at(1), at(2), at(3), at(4))
    user.window.commands["remove_frame"].trigger()
    assert at(4) not in session.timeline.times
    user.open(paths[4])
    assert session.timeline.loop[-1] == session.timeline.cursor == at(4)


def test_a_playing_loop_joins_a_folder_that_returns_after_hours(qtbot, window, tmp_path):
    now, session = just_now(), window.session
    for step in range(3):
        send(tmp_path, at(step, now - timedelta(hours=9)))
    hurry(window)
    window.watch(tmp_path)
    wait_for(qtbot, window, lambda: len(session.timeline.loop) == 3)
    window.player.set_playing(True)
    qtbot.waitUntil(lambda: session.workspace.cursor is not None)
    send(tmp_path, now)
    wait_for(qtbot, window, lambda: session.timeline.cursor == now)
    window.player.seek(session.timeline.times[0])
    window.player.set_playing(True)
    assert window.timeline_bar.live.text() == "Playing the past: go live"
    window.desk.switch(True)
    assert session.timeline.loop == (now,)


def test_a_narrow_timeline_gives_up_its_pickers_rather_than_cut_the_time(user, tmp_path):
    user.open(send(tmp_path, at(0)))
    bar = user.window.timeline_bar
    assert bar._loop.isVisible() and bar._speed.isVisible()
    bar.setFixedWidth(30 * bar.fontMetrics().height())
    bar.layout().activate()
    assert not (bar._loop.isVisible() or bar._speed.isVisible())
    assert bar.rect().contains(bar._time.geometry())
