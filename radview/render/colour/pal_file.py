"""GRLevelX colour tables: `.pal` files of `Key: value` lines, in any order."""

import math
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from radview.errors import FileError, LimitError, one_line
from radview.frozen import frozen
from radview.model.cells import without_dust
from radview.model.quantity import Kind
from radview.render.colour.palette import RGBA, Palette, Step
from radview.text_files import read_text

MAX_STEPS = 4096
MAX_CHARACTERS = 2**20

_PRODUCTS = {
    Kind.REFLECTIVITY: "BR DR CR REF Z DBZ DBZH REFLECTIVITY",
    Kind.VELOCITY: "BV DV SRV SRM VEL V VRAD VRADH VELOCITY",
    Kind.SPECTRUM_WIDTH: "SW WRAD WRADH",
    Kind.ZDR: "ZDR",
    Kind.KDP: "KDP",
    Kind.RHOHV: "CC RHO RHOHV",
    Kind.PHIDP: "PHI PHIDP",
    Kind.HEIGHT: "ET EET HGHT",
    Kind.VIL: "VIL DVL",
    Kind.RAIN_RATE: "DPR RR RATE",
    Kind.RAINFALL: "OHP THP STP DSP OHA STA DAA DSA ACRR",
}
_SPEEDS = {
    **dict.fromkeys(("M/S", "MPS", "MS"), 1.0),
    **dict.fromkeys(("KT", "KTS", "KN", "KNOT", "KNOTS"), 1852 / 3600),
    **dict.fromkeys(("KPH", "KMH", "KM/H", "KMPH"), 1 / 3.6),
    "MPH": 0.44704,
}
# The size of each unit in display units, for the kinds that people measure in several.
_UNITS: dict[Kind, dict[str, float]] = {
    Kind.VELOCITY: _SPEEDS,
    Kind.SPECTRUM_WIDTH: _SPEEDS,
    Kind.HEIGHT: {"KM": 1, "M": 0.001, "KFT": 0.3048, "FT": 0.0003048},
    Kind.RAIN_RATE: {"MM/H": 1, "MM/HR": 1, "IN/H": 25.4, "IN/HR": 25.4},
    Kind.RAINFALL: {"MM": 1, "CM": 10, "IN": 25.4, "INCH": 25.4, "INCHES": 25.4},
}
# American tables are in feet and inches, and others are not, so these must say.
_NEEDS_UNITS = (Kind.HEIGHT, Kind.RAIN_RATE, Kind.RAINFALL)

_COLOUR_KEY = re.compile(r"(solid)?colou?r(4)?")
_INVISIBLE = re.compile("[\ufeff\u200b]")
_COMMENT = re.compile(r";|#|//|\$\$")
_STATEMENT = re.compile(r"([a-z]\w*)\s*(?:[:=]|\s(?=[-+.\d]))\s*(.*)", re.IGNORECASE)
_NUMBER = re.compile(r"[-+]?(\d+(?:\.\d*)?|\.\d+)(e[-+]?\d+)?", re.IGNORECASE)
_SETTINGS = ("product", "units", "scale", "offset", "rf")


@frozen
class _Line:
    path: Path
    number: int
    key: str
    text: str

    @contextmanager
    def blamed(self) -> Iterator[None]:
        try:
            yield
        except ValueError as error:
            raise FileError(self.path, f"line {self.number}: {error}") from error


@frozen
class _ColourStop:
    value: float  # in the file's units
    start: RGBA
    end: RGBA | None  # None blends into the next entry


def read_pal(path: Path, name: str) -> Palette:
    """The table in display units. Raises `FileError`, naming the line at fault."""
    lines = list(_statements(path))
    entries = _entries(path, lines)
    settings = _settings(lines)
    kinds = _kinds(settings)
    offset, factor = _setting(settings, "offset", 0), _factor(path, settings, kinds)
    steps = _steps(entries, offset, factor)
    if not all(abs(step.low) < 1e30 for step in steps):
        raise FileError(path, "its values are too large once Scale and Offset are applied")
    folded = _range_folded(settings["rf"]) if "rf" in settings else None
    return Palette(name, one_line(path.stem), steps, False, kinds, folded)


def _statements(path: Path) -> Iterator[_Line]:
    text = read_text(path, lenient=True)
    if len(text) > MAX_CHARACTERS:
        raise LimitError(path, "is too large to be a colour table")
    # Full-width digits and no-break spaces come with East Asian keyboards and web pages.
    text = unicodedata.normalize("NFKC", text).replace("−", "-")
    for number, line in enumerate(text.split("\n"), 1):
        words = " ".join(_INVISIBLE.sub("", _COMMENT.split(line)[0]).split())
        if found := _STATEMENT.fullmatch(words):
            yield _Line(path, number, found[1].lower(), found[2])
        elif _COLOUR_KEY.search(words.lower()) and len(_NUMBER.findall(words)) >= 4:
            raise FileError(path, f"line {number}: “{words[:60]}” is not “Color: value R G B”")


def _entries(path: Path, lines: list[_Line]) -> list[_ColourStop]:
    entries = []
    for line in lines:
        with line.blamed():
            if key := _COLOUR_KEY.fullmatch(line.key):
                entries.append(_entry(line.text, solid=bool(key[1]), channels=4 if key[2] else 3))
            elif line.key not in ("rf", "nd") and re.fullmatch(r"([-+\d.]+\s+){3,}\d+", line.text):
                # Other programs add keys of their own, but this is a colour that would be lost.
                raise ValueError(f"“{line.key}” is not Color, Color4, SolidColor or SolidColor4")
    if not entries:
        raise FileError(path, "is not a GRLevelX colour table: it has no “Color:” line")
    if len(entries) > MAX_STEPS:
        raise LimitError(path, f"has more than {MAX_STEPS} colours")
    return sorted(entries, key=lambda entry: entry.value)


def _entry(text: str, solid: bool, channels: int) -> _ColourStop:
    first, *words = re.split(r",?\s+", text.rstrip(","))
    words = [word for each in words for word in each.split(",")]
    if not words:
        first, *words = first.split(",")
    if len(words) not in (channels, 2 * channels):
        raise ValueError(
            f"expected a value, then {channels} or {2 * channels} numbers, not “{text[:60]}”"
        )
    start = _colour(words[:channels])
    end = _colour(words[channels:]) if words[channels:] else None
    return _ColourStop(_number(first), start, start if solid else end)


def _number(word: str) -> float:
    if not _NUMBER.fullmatch(word) or not math.isfinite(float(word)):
        advice = "; write decimals with a point" if "," in word else ""
        raise ValueError(f"“{word[:30]}” is not a number{advice}")
    return float(word)


def _colour(words: list[str]) -> RGBA:
    numbers = [_number(word) for word in words]
    if not all(0 <= number <= 255 and number.is_integer() for number in numbers):
        raise ValueError(f"colours are whole numbers from 0 to 255, not “{' '.join(words)[:60]}”")
    red, green, blue, alpha = map(int, [*numbers, 255][:4])
    return red, green, blue, alpha


def _range_folded(line: _Line) -> RGBA:
    with line.blamed():
        words = line.text.replace(",", " ").split()
        if len(words) not in (3, 4):
            raise ValueError("RF needs red, green and blue")
        return _colour(words)


def _settings(lines: list[_Line]) -> dict[str, _Line]:
    settings: dict[str, _Line] = {}
    for line in lines:
        if line.key in _SETTINGS and line.text:
            earlier = settings.setdefault(line.key, line)
            with line.blamed():
                if _word(earlier) != _word(line):
                    raise ValueError(f"“{line.key}” contradicts line {earlier.number}")
    return settings


def _word(line: _Line | None) -> str:
    return "".join(line.text.split()).strip("\"'“”").upper() if line else ""


def _setting(settings: dict[str, _Line], key: str, default: float) -> float:
    if key not in settings:
        return default
    with settings[key].blamed():
        number = _number(settings[key].text)
        if key == "scale" and number <= 0:
            raise ValueError("Scale must be above 0")
        return number


def _kinds(settings: dict[str, _Line]) -> tuple[Kind, ...]:
    """By the product, or failing that by the units."""
    product, units = _word(settings.get("product")), _word(settings.get("units"))
    for word in (product, "DBZ" if units == "DBZ" else ""):
        if named := tuple(kind for kind, names in _PRODUCTS.items() if word in names.split()):
            return named
    return tuple(kind for kind, known in _UNITS.items() if units in known)


def _factor(path: Path, settings: dict[str, _Line], kinds: tuple[Kind, ...]) -> float:
    """What one of the file's units is in display units.

    Named units outrank Scale, which converts from whatever GRLevelX holds the product in.
    """
    units, scale = _word(settings.get("units")), _setting(settings, "scale", 1)
    kind = kinds[0] if kinds else Kind.OTHER
    known = _UNITS.get(kind, {})
    if kind == Kind.RHOHV and units in ("%", "PERCENT"):
        return 0.01
    if units in known:
        return 1 / scale if known[units] == 1 and kind not in _NEEDS_UNITS else known[units]
    if kind in _NEEDS_UNITS or (known and units and "scale" not in settings):
        line = settings.get("units") or settings["product"]
        raise FileError(path, f"line {line.number}: “Units:” must be one of {', '.join(known)}")
    return 1 / scale


def _steps(entries: list[_ColourStop], offset: float, factor: float) -> tuple[Step, ...]:
    """Two entries at one value make a sharp break: one ends a blend, the other starts the next."""
    lows = [without_dust((entry.value - offset) * factor) for entry in entries]
    steps = [
        Step(low, entry.start, entry.end or above.start)
        for low, high, entry, above in zip(lows, lows[1:], entries, entries[1:], strict=False)
        if low < high
    ]
    return *steps, Step(lows[-1], entries[-1].start, entries[-1].start)
