import gc

from radview import cli


def test_a_window_that_never_opens_leaves_the_collector_on(monkeypatch):
    monkeypatch.setattr("radview.ui.app.single_instance.hand_over", lambda paths: True)
    monkeypatch.setattr(gc, "freeze", lambda: None)
    assert cli.main(["a.bin"]) == 0
    was_on = gc.isenabled()
    gc.enable()
    assert was_on
