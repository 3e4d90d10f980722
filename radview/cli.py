"""Argument parsing, then one call."""

import errno
import os
import sys
from collections.abc import Sequence
from typing import NoReturn

from radview import process_tuning
from radview.commands.parser import parse
from radview.commands.wildcards import expand_inputs
from radview.diagnostics import is_debugging, libraries_quiet, plain_cause
from radview.errors import RadviewError, describe_os_error, one_line

_SHELL_LEAVES_WILDCARDS = os.name == "nt"
_FULL_DISK = errno.ENOSPC, errno.EDQUOT, errno.EFBIG


def run() -> NoReturn:
    """The `radview` program. Unlike `main`, it has the process to itself."""
    process_tuning.reuse_freed_memory()
    process_tuning.start_in_huge_pages()
    process_tuning.exit_after(main)


def main(arguments: Sequence[str] | None = None) -> int:
    """Returns the exit status: 1 for a failure, 2 for wrong usage."""
    # Matrix threads are never used, and starting them is a tenth of a short command's time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    _tolerate_any_text()
    options = parse(sys.argv[1:] if arguments is None else arguments)
    try:
        if _SHELL_LEAVES_WILDCARDS:
            expand_inputs(options)
        with libraries_quiet():
            status = process_tuning.imported(f"radview.commands.{options.command}").main(options)
        print(end="", flush=True)
    except RadviewError as error:
        return _fail(str(error))
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:  # as in `radview info FILE | head`
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except Exception as error:
        if isinstance(error, OSError) and error.errno in _FULL_DISK:
            return _fail(f"cannot write the output: {describe_os_error(error)}")
        if is_debugging():
            raise
        where = "".join(f"{path}: " for path in getattr(options, "paths", ())[:1])
        return _fail(where + plain_cause(error))
    return status or 0


def _fail(message: str) -> int:
    print(f"radview: {one_line(message)}", file=sys.stderr)
    return 1


def _tolerate_any_text() -> None:
    """A console in a legacy code page must not fail on a Korean class name."""
    for stream in (sys.stdout, sys.stderr):
        if reconfigure := getattr(stream, "reconfigure", None):
            reconfigure(errors="backslashreplace")
