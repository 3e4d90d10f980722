"""The Linux bundle keeps ffmpeg compressed, to a quarter of its size.

A link to the bundle's own program takes its place. Started by that name, the program unpacks
ffmpeg into memory and becomes it, so there is no file to race for, to go stale or to clear up.
"""

import lzma
import os
import shutil
import sys
from pathlib import Path

NAME = "ffmpeg"
_PACKED = "ffmpeg.xz"
_FILTERS = [{"id": lzma.FILTER_X86}, {"id": lzma.FILTER_LZMA2, "preset": 6}]


def pack(program: Path, contents: Path, cache: Path) -> None:
    """Compressing takes most of a minute, so it is done once for each release of ffmpeg."""
    (ffmpeg,) = contents.glob("imageio_ffmpeg/binaries/ffmpeg-*")
    kept = cache / f"{ffmpeg.name}.xz"
    if not kept.exists():
        scratch = kept.with_suffix(".part")
        scratch.write_bytes(lzma.compress(ffmpeg.read_bytes(), filters=_FILTERS))
        scratch.replace(kept)
    shutil.copy(kept, contents / _PACKED)
    ffmpeg.unlink()
    (contents / NAME).symlink_to(os.path.relpath(program, contents))


def offer(contents: Path) -> None:
    """Tell imageio-ffmpeg of the link, unless the user has named another ffmpeg."""
    if (contents / _PACKED).exists():
        os.environ.setdefault("IMAGEIO_FFMPEG_EXE", str(contents / NAME))


def become(contents: Path) -> str:
    """Returns only if it fails, with the cause."""
    try:
        memory = os.memfd_create(NAME)
        with lzma.open(contents / _PACKED) as packed, open(memory, "wb", closefd=False) as whole:
            shutil.copyfileobj(packed, whole, 2**20)
        os.execve(memory, sys.argv, os.environ)
    except (lzma.LZMAError, EOFError):
        return f"{_PACKED} is damaged"
    except OSError as error:
        return f"it cannot be started ({error.strerror}); name another in IMAGEIO_FFMPEG_EXE"
