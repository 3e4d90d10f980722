"""Reading the text files that users type or save: palettes, GeoJSON, workspaces."""

import codecs
import json
from pathlib import Path
from typing import Any

from radview.errors import FileError, LimitError, describe_os_error

MAX_TEXT_BYTES = 256 * 2**20

# UTF-32 comes first: its little-endian mark starts with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def read_text(path: Path, *, lenient: bool = False) -> str:
    """The file's text with `\\n` line ends, in whichever Unicode encoding it was saved.

    A legacy code page cannot be told from another, so it is refused, unless the caller needs only
    the ASCII in the file and asks for `lenient`.
    """
    try:
        if path.stat().st_size > MAX_TEXT_BYTES:
            raise LimitError(path, f"is larger than {MAX_TEXT_BYTES // 2**20} MiB")
        data = path.read_bytes()
    except OSError as error:
        raise FileError(path, describe_os_error(error)) from error
    try:
        text = data.decode(_encoding(data), "replace" if lenient else "strict")
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise FileError(path, f"line {line} is not UTF-8; save the file as UTF-8") from error
    return text.lstrip("\ufeff").rstrip("\x1a\0").replace("\r\n", "\n").replace("\r", "\n")


def read_json(path: Path) -> Any:
    """The slips that people make in an editor are named, with their place."""
    if not (text := read_text(path)).strip():
        raise FileError(path, "is empty")
    try:
        return json.loads(text, strict=False)
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise FileError(path, f"is not valid JSON at {place}: {_slip(error)}") from error
    except (RecursionError, ValueError) as error:
        raise FileError(path, "is not valid JSON") from error


def _slip(error: json.JSONDecodeError) -> str:
    before, after = error.doc[: error.pos].rstrip(), error.doc[error.pos :]
    if not after.strip() or error.msg.startswith("Unterminated"):
        return "it ends too soon"
    if "trailing comma" in error.msg or (before.endswith(",") and after[0] in "]}"):
        return "remove the comma after the last item"
    if "escape" in error.msg:
        return "write each \\ as \\\\ or /"
    if after.startswith(("//", "/*", "#")):
        return "remove the comment"
    return "use straight double quotes" if after[0] in "'“”" else error.msg


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data[1:2] == b"\0":
        return "utf-16-le"
    return "utf-16-be" if data[:1] == b"\0" else "utf-8"
