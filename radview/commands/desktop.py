"""`radview desktop`: opening radar files by double click."""

import sys
from argparse import Namespace

from radview.desktop import linux, windows
from radview.desktop.launcher import launch_command
from radview.errors import one_line

_ON_MACOS = (
    "On macOS the bundle declares its own file types: move radview.app into Applications to "
    "register them, and to the Trash to remove them. Nothing was changed."
)


def main(options: Namespace) -> None:
    if sys.platform == "darwin":
        print(_ON_MACOS)
        return
    system = windows if sys.platform == "win32" else linux
    if options.action == "install":
        warnings = system.install(launch_command())
        print("radview and its file types are registered for this user.")
    else:
        warnings = system.uninstall()
        print("radview and its file types are no longer registered for this user.")
    for warning in warnings:
        print(f"radview: warning: {one_line(warning)}", file=sys.stderr)
