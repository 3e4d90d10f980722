"""What `--set` and `settings` supply is checked against what the file asks for."""

import pytest

import radview
from tests.formats.laid_out.china_bytes import cinrad

LAT, LON, HEIGHT = (f"site.Z9999.{part}" for part in ("lat", "lon", "height"))
PLACE = "--set", f"{LAT}=28", "--set", f"{LON}=121"
COMMANDS = ["info", "probe --at 28.027,121", "render --bare -o out.png", "export -o out/"]


@pytest.fixture
def unplaced(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (path := tmp_path / "volume").write_bytes(cinrad(site=b"Z9999"))
    return path


@pytest.mark.parametrize("words", COMMANDS)
@pytest.mark.parametrize(
    "given, doubt",
    [
        ("site.Z999.height=5", "site.Z999.height has no effect"),
        (f"{HEIGHT}=9001", f"{HEIGHT} is 9001, outside its range of -500 to 9000"),
        (f"{HEIGHT}=9000", None),
    ],
)
def test_commands_warn_of_an_odd_setting(command, unplaced, words, given, doubt):
    status, _, lines = command(*words.split(), unplaced, *PLACE, "--set", given)
    said = [line.partition("--set ")[2].split(";")[0] for line in lines if "--set" in line]
    assert (status, said) == (0, [doubt] if doubt else [])


@pytest.mark.parametrize("words", COMMANDS[1:3])
def test_a_latitude_and_longitude_that_are_swapped_place_nothing(command, unplaced, words):
    swapped = "--set", f"{LAT}=121", "--set", f"{LON}=28"
    status, out, (doubt, refusal) = command(*words.split(), unplaced, *swapped)
    assert (status, out) == (1, "") and f"{LAT} is 121, outside" in doubt
    assert "where the radar is" in refusal


@pytest.mark.filterwarnings("error")
def test_a_longitude_may_count_to_360_or_come_as_text(unplaced):
    dataset = radview.open(unplaced, settings={LAT: "28", LON: 240})
    assert dataset.probe(28.027, -120).value == 50


@pytest.mark.parametrize("read", [radview.open, radview.open_series])
def test_python_warns_as_the_commands_do(unplaced, read):
    with pytest.warns(UserWarning) as caught:
        read(unplaced, settings={"foo": 1, HEIGHT: -501})
    assert [str(each.message).split()[:3] for each in caught] == [
        ["foo", "has", "no"],
        [HEIGHT, "is", "-501,"],
    ]
    assert {each.filename for each in caught} == {__file__}
    with pytest.raises(ValueError, match="north"):
        read(unplaced, settings={LAT: "north"})
