"""The real program, ended from outside."""

import os
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest


@pytest.mark.skipif(os.name != "posix", reason="sends Unix signals")
@pytest.mark.parametrize("name", ["SIGTERM", "SIGHUP"])
def test_a_signal_closes_the_demo_and_leaves_none_of_its_files(qtbot, tmp_path, name):
    def as_in_a_terminal():  # the tests may run under nohup
        signal.signal(signal.SIGHUP, signal.SIG_DFL)

    with tempfile.TemporaryDirectory() as runtime:  # pytest's own are too long for sockets
        folders = {"TMPDIR": str(tmp_path), "XDG_RUNTIME_DIR": runtime}
        window = subprocess.Popen(
            [sys.executable, "-m", "radview", "--demo"],
            env=os.environ | folders | {"QT_QPA_PLATFORM": "offscreen"},
            preexec_fn=as_in_a_terminal,
        )

        def has_started():
            is_listening = any(path.is_socket() for path in Path(runtime).rglob("*"))
            return is_listening and any(tmp_path.rglob("SIMULATED_*"))

        try:
            qtbot.waitUntil(has_started, timeout=60_000)
            window.send_signal(getattr(signal, name))
            assert window.wait(60) == 0
        finally:
            window.kill()
    assert not any(tmp_path.rglob("SIMULATED_*"))
