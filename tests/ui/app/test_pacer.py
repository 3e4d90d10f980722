from datetime import UTC, datetime

from radview.ui.app import pacer as pacing
from radview.ui.app.pacer import Pacer
from radview.ui.app.session import Session
from radview.workspace.storage.preferences import Preferences
from tests.workspace.scan_files import volume


def test_controls_skip_frames_but_never_an_edit_or_the_last_frame(qtbot):
    session, seen = Session(Preferences()), []
    pacer = Pacer(session, session)
    pacer.outdated.connect(lambda: seen.append(session.workspace.cursor.minute))
    for minute in range(6):
        edit = {"loop_minutes": 30} if minute == 2 else {}
        session.change(cursor=datetime(2024, 7, 1, 0, minute, tzinfo=UTC), **edit)
    assert seen == [0, 2, 3]
    qtbot.waitUntil(lambda: seen == [0, 2, 3, 5])


def test_controls_wait_for_a_new_file_s_picture_and_no_longer(user, tmp_path, monkeypatch):
    window, had_picture = user.window, []
    renderer, pacer = window.panes.renderer, Pacer(window.session, window)
    pacer.outdated.connect(lambda: had_picture.append(bool(renderer.showing.layers)))
    with monkeypatch.context() as patch:
        patch.setattr(pacing, "_HEAD_START_MS", 3_600_000)
        user.open(volume(tmp_path))
    assert had_picture and all(had_picture)
    had_picture.clear()
    window.session.prefer(frames_per_second=7)
    assert had_picture == [True]
