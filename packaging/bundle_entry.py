"""What the bundle's executable runs. It is also each process that radview starts for itself."""

import multiprocessing
import os
import sys
from pathlib import Path

import bundle_ffmpeg


def restore_library_path() -> None:
    """The system's indexers of file types must not load the bundle's GLib."""
    if (original := os.environ.get("LD_LIBRARY_PATH_ORIG")) is not None:
        os.environ["LD_LIBRARY_PATH"] = original
    else:
        os.environ.pop("LD_LIBRARY_PATH", None)


def main() -> int | str:
    multiprocessing.freeze_support()
    contents = Path(__file__).parent
    if Path(sys.argv[0]).name == bundle_ffmpeg.NAME:
        return bundle_ffmpeg.become(contents)
    bundle_ffmpeg.offer(contents)
    if sys.argv[1:] == ["--check-bundle"]:
        import bundle_check

        bundle_check.check(contents)
        return 0
    if sys.argv[1:2] == ["desktop"]:
        restore_library_path()
    # Testing the count first keeps the readers' imports out of most starts.
    if len(sys.argv) == 2 and sys.argv[1].startswith("--"):
        from radview.formats.kit import native

        if sys.argv[1] == native.HELPER_FLAG:
            native.serve()
            return 0
    from radview import cli

    return cli.run()


if __name__ == "__main__":
    sys.exit(main())
