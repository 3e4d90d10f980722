"""Reading the text files that users type or save: palettes, GeoJSON, workspaces."""

import codecs
from pathlib import Path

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


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    if data[1:2] == b"\0":
        return "utf-16-le"
    return "utf-16-be" if data[:1] == b"\0" else "utf-8"
