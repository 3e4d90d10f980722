from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QPushButton

from radview.workspace.state.workspace import Line
from radview.workspace.storage.workspace_file import content_of
from tests.formats.laid_out.volume_bytes import odim
from tests.ui.driving import hurry, wait_for
from tests.workspace.sent_files import SEOUL, at, classes_bytes, just_now, send


def do(user, *commands):
    for name in commands:
        assert user.window.commands[name].isEnabled(), name
        user.window.commands[name].trigger()
        user.settle()


def work_of(user):
    """All that is saved, but for where the user is looking; and the frames that are open."""
    content = content_of(user.workspace) | dict.fromkeys(("camera", "cursor", "selected"))
    return content, user.window.session.timeline.times


def click(window, text):
    next(b for b in window.findChildren(QPushButton) if b.text() == text and b.isVisible()).click()


@pytest.fixture
def deliver(qtbot, user, tmp_path):
    """Delivers the frame of a step, or at first three."""
    folder, now, session = tmp_path / "watched", just_now(), user.window.session

    def deliver(step):
        send(folder, at(step, now))
        wait_for(qtbot, user.window, lambda: at(step, now) in times())

    def times():
        return [d.time for series in session.catalogue.series.values() for d in series.files]

    hurry(user.window)
    folder.mkdir()
    user.window.watch(folder)
    for step in (-4, -3, -2):
        deliver(step)
    deliver.folder, deliver.now = folder, now
    return deliver


def test_every_edit_is_undone_and_redone_in_turn(user, tmp_path):
    session, states = user.window.session, [work_of(user)]
    loop = [send(tmp_path / "a", at(step)) for step in range(4)]
    edits = [
        lambda: user.open(*loop[:3]),
        lambda: user.open(loop[3]),
        lambda: session.change(pins=(SEOUL,)),
        *(lambda n=name: do(user, n) for name in ("duplicate", "next_product", "hide", "remove")),
        *(lambda n=name: do(user, n) for name in ("panes4", "mercator", "loop30", "remove_frame")),
        lambda: session.change(section=Line(126, 37, 128, 37)),
        lambda: do(user, "clear"),
        lambda: user.open(odim(tmp_path / "volume.h5")),
        lambda: do(user, "remove"),
    ]
    for edit in edits:
        edit()
        do(user, "zoom_in")  # which is no edit
        states.append(work_of(user))
    for expected in states[-2::-1]:
        do(user, "undo")
        assert work_of(user) == expected
    assert not user.window.commands["undo"].isEnabled()
    for expected in states[1:]:
        do(user, "redo")
        assert work_of(user) == expected


def test_a_drag_is_one_edit(user, tmp_path):
    user.open(send(tmp_path, at(0)))
    slider = user.editor.style_rows.opacity
    slider.setFocus()
    for _ in range(5):
        QTest.keyClick(slider, Qt.Key.Key_Left)
    assert user.workspace.layers[0].style.opacity < 1
    do(user, "undo")
    assert user.workspace.layers[0].style.opacity == 1


def test_undo_keeps_the_frames_and_products_that_arrived_since(qtbot, user, deliver):
    do(user, "remove")
    deliver(-1)
    (deliver.folder / "classes.bin").write_bytes(classes_bytes(at(-1, deliver.now), 5))
    wait_for(qtbot, user.window, lambda: user.workspace.layers)
    do(user, "undo")
    assert [layer.name for layer in user.workspace.layers] == ["KMA HSR", "KMA HCI"]
    assert len({layer.id for layer in user.workspace.layers}) == 2
    deliver(0)
    assert len(user.window.session.timeline.times) == 5 and user.workspace.cursor is None


def test_undoing_a_look_at_a_folders_own_file_keeps_its_frame_and_goes_live(user, deliver):
    user.open(min(deliver.folder.iterdir()))
    assert user.workspace.cursor == at(-4, deliver.now)
    do(user, "undo")
    assert len(user.window.session.timeline.times) == 3 and user.workspace.cursor is None


def test_a_watch_or_an_alert_never_stops_unnoticed(user, deliver):
    session, notices = user.window.session, user.window.notices
    session.change(pins=(SEOUL,))
    session.change(pins=(replace(SEOUL, threshold=20),))
    for words in ("alert at Seoul has changed: 45", "alert at Seoul is off", "no longer watched"):
        notices.dismiss_all()
        do(user, "undo")
        assert notices.texts()[-1].startswith("⚠") and words in notices.texts()[-1]
    assert len(session.timeline.times) == 3
    click(user.window, "Go back")
    deliver(-1)


def test_closing_a_live_desk_says_so_and_undo_catches_up(qtbot, user, deliver):
    do(user, "clear")
    assert "no longer watched" in user.window.notices.texts()[-1]
    send(deliver.folder, at(-1, deliver.now))
    do(user, "undo")
    wait_for(qtbot, user.window, lambda: len(user.window.session.timeline.times) == 4)
    assert len(user.workspace.layers) == 1 and "⚠" not in "".join(user.window.notices.texts())


def test_frames_of_a_folder_that_is_no_longer_watched_come_back(user, deliver):
    user.window.live.stop_watching(deliver.folder)
    do(user, "remove", "undo")
    assert len(user.window.session.timeline.times) == 3


@pytest.mark.parametrize("keys", ["panes4", "moments", "panes2 moments panes2", "moments panes4"])
def test_one_pane_is_as_it_was_before_the_split(user, tmp_path, keys):
    user.open(odim(tmp_path / "volume.h5"))
    do(user, "duplicate", "next_product")
    before = user.workspace.layers
    do(user, *keys.split(), "panes1")
    assert user.workspace.layers == before and user.workspace.selected_layer


def test_undo_leads_from_the_demo_back_to_the_desk(qtbot, user, deliver):
    user.window.workspaces.enter_demo()
    do(user, "undo")
    wait_for(qtbot, user.window, lambda: len(user.window.session.timeline.times) == 3)
    assert user.workspace.watched and not user.workspace.is_demo


def test_a_section_alone_brings_undo_and_redo_up_to_date(user, tmp_path):
    session, commands = user.window.session, user.window.commands
    user.open(send(tmp_path / "a", at(0)))
    user.window.undo.clear()
    session.change(section=Line(126, 37, 128, 37))
    user.settle()
    do(user, "undo")
    assert user.workspace.section is None and commands["redo"].isEnabled()
    session.change(section=Line(126, 36, 128, 36))
    user.settle()
    assert commands["undo"].isEnabled() and not commands["redo"].isEnabled()
