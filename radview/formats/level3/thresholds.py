"""From a product's threshold words to the value and state of each level."""

from collections.abc import Callable, Mapping
from dataclasses import field
from functools import lru_cache
from typing import Any

import numpy as np

from radview.formats.kit.layout import Item, Layout
from radview.formats.level3.products import Encoding, ProductType
from radview.frozen import frozen
from radview.model.cells import Coding, State, tidy
from radview.model.quantity import Kind

_IS_STATE, _MORE, _LESS, _MINUS = 0x8000, 0x0800, 0x0400, 0x0100
_DIVISORS = {0x4000: 100, 0x2000: 20, 0x1000: 10}
_STATE_NAMES = {0: "blank", 1: "below threshold", 2: "no echo", 3: "range folded"}
_STATES = {**dict.fromkeys((0, 1, 2), State.NO_ECHO), 3: State.RANGE_FOLDED}
_FOLDED_CLASS = 150
_ZERO_WIDTH = 129  # spectrum width keeps the codes that it has in Level II
# A top that the highest beam did not clear is 1 m higher, so that it can have words of its own.
_TOPPED_MARK = 0.001

Words = dict[str, Any]
Table = tuple[np.ndarray, Mapping[int, State]]  # values in the file's units; levels without one


@frozen
class LevelScale:
    coding: Coding  # in the quantity's units
    bands: Mapping[float, str] = field(default_factory=dict)


def _half_float(word: int) -> float:
    """Like IEEE's 16 bits, but with the exponent biased by 16."""
    exponent, fraction = word >> 10 & 31, (word & 1023) / 1024
    size = 2.0 ** (exponent - 16) * (1 + fraction) if exponent else 2 * fraction
    return -size if word >> 15 else size


def _half(name: str, meaning: str) -> Item:
    return Item(name, "u2", meaning, explain=lambda word: f"{_half_float(word):g}")


_LEVEL_COUNT = Item("levels", "u2", "number of levels (数据级数)")
WORD_MEANINGS: dict[Encoding, tuple[Item, ...]] = {
    Encoding.LEVELS: (Item("thresholds", "u2", count=16),),
    Encoding.LINEAR: (
        Item("lowest", "i2", "value of the first level (最小数据值)", 0.1),
        Item("step", "i2", "step between levels (增量)", 0.1),
        _LEVEL_COUNT,
    ),
    Encoding.RAINFALL: (
        Item("lowest", "i2", "value of level 0 (最小数据值)", 0.01, "in"),
        Item("step", "i2", "step between levels (增量)", 0.01, "in"),
        _LEVEL_COUNT,
    ),
    Encoding.FLOAT: (
        Item("scale", "f4", "value = (level − offset) / scale (比例)"),
        Item("offset", "f4", "level of the value 0 (偏移)"),
        Item("spare", "x2", "not used (保留)"),
        Item("last_level", "u2", "highest level (最大数据级)"),
        Item("leading_flags", "u2", "levels at the start that are states (前导标志数)"),
        Item("trailing_flags", "u2", "levels at the end that are states (尾部标志数)"),
    ),
    Encoding.VIL: (
        _half("scale", "scale of the linear levels (线性比例)"),
        _half("offset", "offset of the linear levels (线性偏移)"),
        Item("log_start", "u2", "first logarithmic level (对数起始级)"),
        _half("log_scale", "scale of the logarithmic levels (对数比例)"),
        _half("log_offset", "offset of the logarithmic levels (对数偏移)"),
    ),
    Encoding.TOPS: (
        Item("mask", "u2", "bits that hold the height (数据掩码)"),
        Item("scale", "i2", "levels in 1,000 ft (比例)"),
        Item("offset", "i2", "level of the height 0 (偏移)"),
        Item("topped", "u2", "bit set where the echo reaches the highest beam (到顶掩码)"),
    ),
    Encoding.CLASSES: (),
}


def say_level(word: int) -> str:
    if word & _IS_STATE:
        return _STATE_NAMES.get(word & 255, "a state that is not known")
    return f"{'> ' if word & _MORE else '< ' if word & _LESS else ''}{_number(word):g}"


def _number(word: int) -> float:
    divisor = next((each for flag, each in _DIVISORS.items() if word & flag), 1)
    return (-(word & 255) if word & _MINUS else word & 255) / divisor


def _sixteen(words: Words, levels: np.ndarray, kind: ProductType) -> Table:
    values, states = np.full(levels.size, np.nan), {}
    for level, word in enumerate(words["thresholds"]):
        if word & _IS_STATE:
            states[level] = _STATES.get(word & 255, State.NO_DATA)
        elif word or not np.any(values >= 0):  # a product of 8 levels leaves the other words 0
            values[level] = _number(word)
    return values, states


def _linear(words: Words, levels: np.ndarray, kind: ProductType) -> Table:
    is_width = kind.quantity.kind is Kind.SPECTRUM_WIDTH
    first = _ZERO_WIDTH if is_width and words["lowest"] >= 0 else 2
    values = (words["lowest"] + (levels - first) * words["step"]) / 10
    flagged = State.NO_DATA if kind.quantity.kind is Kind.REFLECTIVITY else State.RANGE_FOLDED
    return np.where(levels < first, np.nan, values), {0: State.NO_ECHO, 1: flagged}


def _rainfall(words: Words, levels: np.ndarray, kind: ProductType) -> Table:
    return words["lowest"] + levels * float(words["step"]), {0: State.NO_ECHO}


def _float(words: Words, levels: np.ndarray, kind: ProductType) -> Table:
    first, last = words["leading_flags"], words["last_level"] - words["trailing_flags"]
    values = (levels - words["offset"]) / words["scale"]
    states = {0: State.NO_ECHO} | ({1: State.RANGE_FOLDED} if first > 1 else {})
    return np.where((levels >= first) & (levels <= last), values, np.nan), states


def _vil(words: Words, levels: np.ndarray, kind: ProductType) -> Table:
    linear, log = (
        (levels - _half_float(words[f"{part}offset"])) / _half_float(words[f"{part}scale"])
        for part in ("", "log_")
    )
    values = np.where(levels < words["log_start"], linear, np.exp(log))
    return values, {0: State.NO_ECHO, 1: State.NO_DATA, 255: State.NO_DATA}


def _tops(words: Words, levels: np.ndarray, kind: ProductType) -> Table:
    values = ((levels & words["mask"]) - words["offset"]) / words["scale"]
    values += (levels & words["topped"] > 0) * _TOPPED_MARK / kind.unit
    return np.where(values < 0, np.nan, values), {0: State.NO_ECHO, 1: State.NO_DATA}


def _classes(words: Words, levels: np.ndarray, kind: ProductType) -> Table:
    return levels.astype(float), {0: State.NO_ECHO, _FOLDED_CLASS: State.RANGE_FOLDED}


_TABLES: dict[Encoding, Callable[[Words, np.ndarray, ProductType], Table]] = {
    Encoding.LEVELS: _sixteen,
    Encoding.LINEAR: _linear,
    Encoding.RAINFALL: _rainfall,
    Encoding.FLOAT: _float,
    Encoding.VIL: _vil,
    Encoding.TOPS: _tops,
    Encoding.CLASSES: _classes,
}


@lru_cache(maxsize=64)
def level_scale(kind: ProductType, stored: bytes, size: int) -> LevelScale:
    """For `size` levels, from the 32 bytes of thresholds."""
    words, levels = Layout("big", *WORD_MEANINGS[kind.encoding]).parse(stored), np.arange(size)
    with np.errstate(all="ignore"):  # a scale of 0 leaves no values, and the reader says so
        values, special = _TABLES[kind.encoding](words, levels, kind)
        values = np.where(np.abs(values) < 1e9, values * kind.unit, np.nan)
    states = np.full(size, State.VALUE, np.uint8)
    states[list(special)] = list(special.values())
    coding = Coding.of(tidy(values), states)
    if kind.encoding is Encoding.LEVELS:
        return LevelScale(coding, _bands(coding.values, words["thresholds"], kind))
    if kind.encoding is Encoding.TOPS:
        topped = coding.values[(levels & words["topped"] > 0) & (coding.states == State.VALUE)]
        return LevelScale(coding, {top: f"≥ {_say(top)} km" for top in topped.tolist()})
    return LevelScale(coding)


def _bands(values: np.ndarray, words: list[int], kind: ProductType) -> dict[float, str]:
    """A level runs from its threshold to the next: upwards, or for a velocity away from 0."""
    valued = [(v, word) for v, word in zip(values.tolist(), words, strict=False) if np.isfinite(v)]
    edges, bands = sorted({value for value, _ in valued}), {}
    for value, word in valued:
        if word & _LESS:
            said = f"< {_say(value)}"
        elif value < 0 and kind.quantity.kind is Kind.VELOCITY:
            lower = [edge for edge in edges if edge < value]
            said = _span(lower[-1], value) if lower else f"≤ {_say(value)}"
        else:
            higher = [edge for edge in edges if edge > value]
            said = _span(value, higher[0]) if higher else f"≥ {_say(value)}"
        bands[value] = f"{said} {kind.quantity.units}"
    return bands


def _span(low: float, high: float) -> str:
    """A dash beside a minus sign would be misread."""
    return f"{_say(low)}{' … ' if low < 0 else '–'}{_say(high)}"


def _say(value: float) -> str:
    return f"{round(value, 1):g}".replace("-", "−")
