"""The command by which a desktop starts this very installation."""

import sys
from pathlib import Path


def launch_command() -> list[str]:
    """It depends on neither PATH nor an activated environment, and opens no console."""
    program = Path(sys.executable).absolute()  # resolving the link would leave the environment
    if sys.platform == "win32":
        windowed = program.with_stem(f"{program.stem}w")  # pythonw.exe, or a bundle's radvieww.exe
        program = windowed if windowed.exists() else program
    if getattr(sys, "frozen", False):
        return [str(program)]
    # Without -P, Python files that lie beside the data would be imported.
    return [str(program), "-P", "-m", "radview"]
