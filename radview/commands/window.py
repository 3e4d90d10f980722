"""`radview [PATH ...]`: the window."""

import os
import sys
from argparse import Namespace

from radview import process_tuning
from radview.errors import RadviewError


def main(options: Namespace) -> int:
    process_tuning.begin_start_up()  # which ends when the window is up
    try:
        return _open(options)
    finally:
        process_tuning.end_start_up()  # or never comes up, in a program that goes on


def _open(options: Namespace) -> int:
    with process_tuning.first_import_of_qt():
        from radview.ui.app.single_instance import hand_over

    wants_its_own = options.new_window or options.demo or options.desk or options.watch
    if options.paths and not (wants_its_own or options.log_dir) and hand_over(options.paths):
        return 0
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, screens)):
        raise RadviewError("there is no display; `radview render` draws pictures without one")
    from radview.ui.app.application import run

    return run(options)
