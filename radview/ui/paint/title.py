"""The title: each layer's product and its own time, with anything the viewer must be warned of."""

from collections.abc import Sequence
from functools import lru_cache

from PySide6.QtCore import QRectF
from PySide6.QtGui import QFont, QPainter

from radview.frozen import frozen
from radview.render.captions import Heading
from radview.render.theme import Theme
from radview.ui.paint.cards import (
    PADDING,
    card,
    draw_text,
    elided,
    fill_rounded,
    text_width,
    wrapped,
)
from radview.ui.paint.labels import map_font
from radview.ui.paint.sprites import Sprite

_LINE, _GAP = 20, 10
_STRIP_LINE, _STRIP_MARGIN, _APART = 18, 4, 26  # the last is between layers on one line


@frozen
class _TextRun:
    """Text in one style."""

    text: str
    font: QFont
    colour: str
    backing: str = ""

    @property
    def width(self) -> int:
        return text_width(self.text, self.font) + (self.font.pixelSize() if self.backing else 0)


@lru_cache(maxsize=8)
def title_card(headings: tuple[Heading, ...], theme: Theme, unit: float, room: int) -> Sprite:
    """No wider than `room`. A title may be shortened; a time never is."""
    room -= round(2 * PADDING * unit)
    gap, pitch = _GAP * unit, _LINE * unit
    lines = [line for heading in headings for line in _lines(heading, theme, unit, room)]

    def draw(painter: QPainter) -> None:
        for number, line in enumerate(lines):
            _draw_line(painter, line, (number + 0.5) * pitch - 2 * unit, unit)

    width = max(_width(line, gap) for line in lines)
    return card(width, pitch * len(lines) - 4 * unit, theme, unit, draw)


def strip_height(lines: int, unit: float) -> int:
    return round((lines * _STRIP_LINE + 2 * _STRIP_MARGIN) * unit)


@lru_cache(maxsize=8)
def title_strip(headings: tuple[Heading, ...], theme: Theme, unit: float, width: int) -> Sprite:
    """To go above the map. Titles and warnings that are short share a line."""
    gap, room = _GAP * unit, width - round(2 * _GAP * unit)
    placed: list[tuple[float, int, list[_TextRun]]] = []
    x, rows = float(room), 0
    for heading in headings:
        lines = _lines(heading, theme, unit, room)
        if _width(joined := [run for line in lines for run in line], gap) <= room:
            lines = [joined]
        for line in lines:
            if len(lines) > 1 or x + _width(line, gap) > room:
                x, rows = 0, rows + 1
            placed.append((x, rows - 1, line))
            x += room if len(lines) > 1 else _width(line, gap) + _APART * unit

    def draw(painter: QPainter) -> None:
        for left, row, line in placed:
            middle = (_STRIP_MARGIN + (row + 0.5) * _STRIP_LINE) * unit
            _draw_line(painter, line, middle, unit, gap + left)

    return Sprite(width, strip_height(max(rows, 1), unit), draw)


def _lines(heading: Heading, theme: Theme, unit: float, room: int) -> list[list[_TextRun]]:
    bold, small = map_font(unit, 13, bold=True), map_font(unit, 12)
    ink = theme.faint_text if heading.blank else theme.text
    title = _TextRun(elided(heading.title, bold, room, keep_end=True), bold, ink)
    rest = [_TextRun(heading.when, map_font(unit, 13), ink)] if heading.when else []
    if heading.badge:
        rest.append(
            _TextRun(heading.badge, map_font(unit, 10, bold=True), theme.sea, theme.warning)
        )
    lines: list[list[_TextRun]] = [[]]
    for run in (title, *rest):
        if lines[-1] and _width([*lines[-1], run], _GAP * unit) > room:
            lines.append([])
        lines[-1].append(run)
    notes = (line for note in heading.notes for line in wrapped(f"⚠ {note}", small, room))
    return lines + [[_TextRun(line, small, theme.warning)] for line in notes]


def _width(line: Sequence[_TextRun], gap: float) -> float:
    return sum(run.width for run in line) + gap * (len(line) - 1)


def _draw_line(
    painter: QPainter, line: Sequence[_TextRun], middle: float, unit: float, x: float = 0
) -> None:
    for run in line:
        inset = run.font.pixelSize() / 2 if run.backing else 0
        if run.backing:
            box = QRectF(x, middle - 8 * unit, run.width, 16 * unit)
            fill_rounded(painter, box, run.backing, 3 * unit)
        draw_text(painter, x + inset, middle, run.text, run.font, run.colour)
        x += run.width + _GAP * unit
