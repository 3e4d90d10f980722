"""The threads behind the workers."""

import threading

import pytest
from PySide6.QtCore import QObject

from radview.ui.app import tasks
from radview.ui.app.tasks import Worker, end_workers
from tests.ui.driving import delete_pending


@pytest.fixture
def parent(qapp, monkeypatch):
    monkeypatch.setattr(tasks, "_THREAD", "of this test alone")
    return QObject()


def thread_of(worker, qtbot):
    found = []
    worker.submit(threading.current_thread, found.append)
    qtbot.waitUntil(lambda: bool(found))
    return found[0]


def test_one_thread_serves_a_worker_until_its_parent_goes(parent, qtbot):
    worker = Worker(parent)
    thread = thread_of(worker, qtbot)
    assert thread_of(worker, qtbot) is thread
    parent.deleteLater()
    delete_pending()
    thread.join(20)
    assert not thread.is_alive()


def test_idle_threads_end_at_exit_but_a_busy_one_is_not_awaited(parent, qtbot, monkeypatch):
    go, workers = threading.Event(), [Worker(parent), Worker(parent)]
    idle, busy = (thread_of(worker, qtbot) for worker in workers)
    workers[1].submit(lambda: go.wait(20))
    assert not end_workers(parent)
    idle.join(20)
    assert (idle.is_alive(), busy.is_alive()) == (False, True)
    go.set()
    monkeypatch.setattr(tasks, "_ENDING_SECONDS", 20)
    assert end_workers(parent)
