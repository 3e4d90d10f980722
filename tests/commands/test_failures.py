"""A failure is one line on stderr, with status 1, or 2 for usage."""

import errno
import logging
import sys
import warnings

import pytest

from radview import cli
from radview.commands import probe
from radview.formats.kit.layout import Layout
from tests.formats.laid_out.kma_bytes import composite

COMMANDS = ["info", "probe --at 38,126", "render --bare -o out.png", "export -o out.tif"]


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "good").write_bytes(composite())
    return tmp_path


@pytest.mark.parametrize("words", COMMANDS)
@pytest.mark.parametrize(
    "content", [None, b"", b"<html>\n404\x1b[2J", composite()[:500]], ids=range(4)
)
def test_a_bad_file_is_named(command, folder, words, content):
    if content is not None:
        (folder / "나쁜 파일.bin").write_bytes(content)
    status, out, (line,) = command(*words.split(), "나쁜 파일.bin")
    assert (status, out) == (1, "") and not list(folder.glob("*out*"))
    assert line.startswith("radview: 나쁜 파일.bin: ") and line.isprintable()
    assert "internal" not in line


@pytest.mark.parametrize("words", COMMANDS[1:])
@pytest.mark.parametrize(
    "choice, cause",
    [
        ("--field ZDR", "has no field ZDR; it has DBZH"),
        ("--field 1", "has no field 1"),
        ("--product vil", "VIL cannot be made"),
        ("--mosaic max", "radar volumes"),
        ("--time 2001-01-01", "no frame"),
        ("--time 2001-01-01 --product total", "no frame"),
    ],
)
def test_a_choice_that_the_file_cannot_meet(command, words, choice, cause):
    status, _, (line,) = command(*words.split(), "good", *choice.split())
    assert status == 1 and line.startswith("radview: good: ") and cause in line


@pytest.mark.parametrize("words", ["render --bare -o {}.png", "export -o {}.tif"])
@pytest.mark.parametrize("stem", ["missing/out", "x" * 300], ids=["no folder", "long name"])
def test_an_output_that_cannot_be_written(command, folder, words, stem):
    status, _, (line,) = command(*words.format(stem).split(), "good")
    assert status == 1 and stem in line and "cannot be written" in line
    assert [path.name for path in folder.iterdir()] == ["good"]


@pytest.mark.parametrize(
    "words",
    [
        "info",
        "info good good",
        "probe good",
        "probe good --at 127,37",
        "probe good --at nan,1",
        "probe good --at 1,1 --elev 3",
        "probe good --at 1,1 --product cappi",
        "probe good --at 1,1 --product vil:3",
        "probe good --at 1,1 --period 10",
        "probe good --at 1,1 --pseudo",
        "render good",
        "render good -o a.jpg",
        "render good -o a.pdf --bare",
        "render good -o a.png --size 0x5",
        "render good -o a.png --size 99999x5",
        "render good -o a.png --width -5",
        "render good -o a.png --palette nope",
        "render good -o a.mp4 --fps 61",
        "export good -o a.csv",
        "export good --output=",
    ],
)
def test_wrong_usage(command, words):
    status, out, (line,) = command(*words.split())
    assert (status, out) == (2, "") and line.startswith(f"radview {words.split()[0]}: ")


def test_a_fault_of_our_own_has_no_traceback(command, monkeypatch):
    monkeypatch.delenv("RADVIEW_DEBUG", raising=False)
    monkeypatch.setattr(probe, "probe", lambda *_: 1 / 0)
    status, _, (line,) = command("probe", "good", "--at", "1,1")
    assert status == 1 and line.startswith("radview: good: internal error")
    assert "division" not in line.lower()


def test_a_full_disk_is_not_blamed_on_the_input(command, monkeypatch):
    def write(_):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(sys.stdout, "write", write)
        status, _, lines = command("info", "good")
    assert (status, lines) == (1, ["radview: cannot write the output: no space left on device"])


@pytest.mark.parametrize("debug", ["", "1"])
def test_a_decoders_exception_is_only_for_debugging(command, monkeypatch, debug):
    monkeypatch.setenv("RADVIEW_DEBUG", debug)
    monkeypatch.setattr(Layout, "parse", lambda *_: 1 / 0)
    status, _, (*details, line) = command("info", "good")
    assert status == 1 and "good: cannot be read as" in line and "division" not in line.lower()
    assert any("ZeroDivisionError" in each for each in details) if debug else not details


@pytest.mark.filterwarnings("always")
@pytest.mark.parametrize("debug", ["", "1"])
def test_a_librarys_warning_is_only_for_debugging(command, monkeypatch, debug):
    def noisy(options):
        warnings.warn("parameter lost", stacklevel=1)
        logging.getLogger("rasterio").warning("tag ignored")
        logging.getLogger("radview.render").warning("palette left out")

    monkeypatch.setenv("RADVIEW_DEBUG", debug)
    monkeypatch.setattr(probe, "main", noisy)
    said = " ".join(command("probe", "good", "--at", "1,1")[2])
    assert "palette left out" in said
    assert ("parameter lost" in said, "tag ignored" in said) == (bool(debug), bool(debug))


def test_wildcards_are_expanded_where_the_shell_leaves_them(command, folder, monkeypatch):
    monkeypatch.setattr(cli, "_SHELL_LEAVES_WILDCARDS", True)
    for minute in (0, 5):
        (folder / f"레이더[1]_{minute}.bin").write_bytes(composite(tm=(2024, 7, 1, 12, minute, 0)))
    status, out, _ = command("probe", "레이더[1]_?.*", "--at", "38,126")
    assert (status, out.count("KMA HSR")) == (0, 2)
    assert command("info", "*_5.bin")[0] == 0
    assert command("info", "*.bin")[0] == 2
    assert command("info", "*.h5") == (1, "", ["radview: *.h5: no file matches"])


def test_a_bad_file_in_a_folder_is_only_a_warning(command, folder):
    (folder / "cut").write_bytes(composite()[:500])
    (folder / "notes.txt").write_text("not radar")
    status, out, (line,) = command("probe", ".", "--at", "38,126")
    assert status == 0 and "KMA HSR" in out and line.startswith("radview: warning: cut: ")
