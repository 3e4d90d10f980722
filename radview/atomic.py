"""Writing a file so that it appears whole or not at all."""

import os
import secrets
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from radview.errors import FileError, describe_os_error


@contextmanager
def replacing(target: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the target's place if the block succeeds.

    The scratch file keeps the suffix, because writers choose their format by it.
    """
    scratch = target.with_name(f".radview-{secrets.token_hex(6)}{target.suffix}")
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
