"""Writing a file so that it appears whole or not at all."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from radview.errors import FileError, describe_os_error


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the target's place if the block succeeds.

    The scratch file keeps the suffix, because writers choose their format by it.
    """
    scratch = target.with_name(f".radview-{os.urandom(6).hex()}{target.suffix}")
    try:
        scratch.touch()
        yield scratch
        with scratch.open("rb+") as written:
            os.fsync(written.fileno())
        scratch.replace(target)
    except OSError as error:
        raise FileError(target, f"cannot be written: {describe_os_error(error)}") from error
    finally:
        with suppress(OSError):
            scratch.unlink()


def make_folder(folder: Path) -> None:
    """For files to be written in. Raises `FileError`."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise FileError(folder, f"cannot be made: {describe_os_error(error)}") from error


def refuse_inputs(output: Path, inputs: Iterable[Path]) -> None:
    """Raises `FileError` if the output is one of the inputs, under whatever name."""
    # Path.exists raises on a name that is too long.
    for path in inputs if os.path.exists(output) else ():  # noqa: PTH110
        with suppress(OSError):
            if path.samefile(output):
                raise FileError(output, "is one of the input files, which are never changed")
