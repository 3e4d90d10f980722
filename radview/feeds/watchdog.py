"""A deadline for a whole request.

httpx limits only each silence, and gives no sign while it reads headers, a proxy's answer or the
framing of a body. A server that trickles one of those would never time out.
"""

import socket
import threading
import time
from contextlib import suppress
from typing import Any

_GLANCE = 0.1  # seconds between looks at the clock


class Watchdog:
    """Cuts the connection when time is up or the request is cancelled, which ends any read."""

    def __init__(self, seconds: float, cancelled: threading.Event) -> None:
        self.seconds = seconds  # from connecting. It may be raised as data comes.
        self.has_cut = False
        self._cancelled, self._closed = cancelled, threading.Event()
        self._thread: threading.Thread | None = None

    def trace(self, event: str, details: dict[str, Any]) -> None:
        """For httpx's `trace` extension."""
        if event == "connection.connect_tcp.complete":
            # A copy, since TLS takes over the socket itself.
            line = details["return_value"].get_extra_info("socket").dup()
            self._thread = threading.Thread(target=self._watch, args=(line,), daemon=True)
            self._thread.start()

    def close(self) -> None:
        """The connection lasts until the copy is closed too, so this waits for that."""
        self._closed.set()
        if self._thread:
            self._thread.join()

    def _watch(self, line: socket.socket) -> None:
        started = time.monotonic()
        with line, suppress(OSError):  # the server may have hung up first
            while not self._closed.wait(_GLANCE):
                if self._cancelled.is_set() or time.monotonic() - started > self.seconds:
                    self.has_cut = True
                    line.shutdown(socket.SHUT_RDWR)
                    return
