"""Work off the GUI thread, with results delivered back on it."""

import threading
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from radview.diagnostics import plain_cause
from radview.errors import RadviewError

_THREAD = "radview worker"
_ENDING_SECONDS = 0.05

Failure = Callable[[RadviewError], None]


@dataclass
class _Task:
    work: Callable[[], Any]
    done: Callable[[Any], None] | None
    failed: Failure | None
    generation: int


class Worker(QObject):
    """Runs jobs one at a time, in order. Call its methods on the GUI thread.

    Its thread starts with the first job and lasts as long as the parent, since a new one would have
    to set up Qt's fonts and PROJ's projections again. Jobs must not touch widgets; their `done` and
    `failed` run on the GUI thread, and never after the parent is gone.
    """

    _finished = Signal(object, object, bool)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._queue: deque[_Task] = deque()
        self._lock = threading.Condition()
        self._running, self._retired = False, threading.Event()
        # No method, which Qt would not call on an object that is being destroyed.
        self.retire = partial(_retire, self._retired, self._lock)
        self.destroyed.connect(self.retire)
        self._generation = 0
        self._undelivered = 0
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return self._undelivered > 0

    def submit(
        self,
        work: Callable[[], Any],
        done: Callable[[Any], None] | None = None,
        failed: Failure | None = None,
    ) -> None:
        with self._lock:
            self._queue.append(_Task(work, done, failed, self._generation))
            self._undelivered += 1
            self._lock.notify()
            if not self._running:
                self._running = True
                threading.Thread(target=self._drain, name=_THREAD, daemon=True).start()

    def submit_latest(
        self,
        work: Callable[[], Any],
        done: Callable[[Any], None] | None = None,
        failed: Failure | None = None,
    ) -> None:
        """Take the place of the jobs that are still waiting. The running one is delivered."""
        self._drop_waiting()
        self.submit(work, done, failed)

    def cancel(self) -> None:
        """Drop the waiting jobs, and the result of the running one."""
        self._drop_waiting()
        self._generation += 1

    def _drop_waiting(self) -> None:
        with self._lock:
            self._undelivered -= len(self._queue)
            self._queue.clear()

    def _drain(self) -> None:
        while job := self._next():
            try:
                self._finished.emit(job, *_attempt(job.work))
            except RuntimeError:  # the parent was deleted meanwhile
                return
            del job  # or it would keep its data while the thread waits

    def _next(self) -> _Task | None:
        with self._lock:
            self._lock.wait_for(lambda: self._queue or self._retired.is_set())
            self._running = bool(self._queue)
            return self._queue.popleft() if self._queue else None

    def _deliver(self, job: _Task, outcome: Any, succeeded: bool) -> None:
        self._undelivered -= 1
        callback = job.done if succeeded else job.failed
        if callback and job.generation == self._generation:
            callback(outcome)


def end_workers(parent: QObject) -> bool:
    """Lets go of the threads of all the workers under it. False if some thread is still at work."""
    for worker in parent.findChildren(Worker):
        worker.retire()
    threads = [thread for thread in threading.enumerate() if thread.name == _THREAD]
    deadline = time.monotonic() + _ENDING_SECONDS
    for thread in threads:
        thread.join(deadline - time.monotonic())
    return not any(thread.is_alive() for thread in threads)


def _retire(retired: threading.Event, lock: threading.Condition, *_: object) -> None:
    with lock:
        retired.set()
        lock.notify()


def _attempt(work: Callable[[], Any]) -> tuple[Any, bool]:
    try:
        return work(), True
    except RadviewError as error:
        return error, False
    except Exception as error:
        return RadviewError(plain_cause(error)), False
