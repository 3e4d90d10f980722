"""Waiting for the real window, with no fixed sleeps."""

from PySide6.QtCore import QCoreApplication, QEvent

from radview.ui.app.pacer import Pacer
from radview.ui.app.tasks import Worker

PATIENCE_MS = 30_000


def is_idle(window):
    """No file is being read, no picture made, and nothing else is in the background."""
    workers = window.findChildren(Worker) + window.findChildren(Pacer)
    return not (window.loader.busy or window.panes.renderer.busy or any(w.busy for w in workers))


def settle(qtbot, window):
    def is_settled():
        was_idle = is_idle(window)
        # Such as the call that builds the panels, which the first picture queues.
        QCoreApplication.sendPostedEvents(None, QEvent.Type.MetaCall)
        return was_idle and is_idle(window)

    QCoreApplication.processEvents()
    qtbot.waitUntil(is_settled, timeout=PATIENCE_MS)


def wait_for(qtbot, window, condition):
    """For what a timer brings, such as a file in a watched folder; then for its picture."""
    qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)
    settle(qtbot, window)


def drawings(window, pane=0):
    """What is on screen, the bottom layer first."""
    painted = window.panes.canvases[pane].painted
    return [picture.drawing for picture in painted.pictures] if painted else []


def delete_pending():
    QCoreApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def hurry(window, patience=0.4):
    """Poll folders briskly, and give up on a broken file soon. For folders watched from now on."""
    # Not 10 ms: `settle` looks that often, and in step with the polls it would never find rest.
    window.live.interval, window.live.patience = 0.035, patience
