"""The readout along the foot of the window: the position, then a line for each layer."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, QRectF
from PySide6.QtGui import QColor, QFont, QPainter
from PySide6.QtWidgets import QWidget

from radview.errors import one_line
from radview.i18n import N_, tr
from radview.render.readout import PixelReading
from radview.ui.app.session import Session
from radview.ui.map.pointer import Pointer, Tool
from radview.ui.map.readout import Readout
from radview.ui.paint.cards import draw_text, elided, text_width

_MIN_ROWS, _MAX_ROWS = 2, 4
_SEPARATOR = "  ·  "
_USUAL_VALUE = "−88.88 mm/h"
_HINTS = {
    Tool.SECTION: N_("Drag across a storm to cut it"),
    Tool.RULER: N_("Drag from one place to another"),
    Tool.PIN: N_("Click the place to pin"),
}


class ReadoutBar(QWidget):
    def __init__(self, session: Session, readout: Readout, pointer: Pointer) -> None:
        super().__init__()
        self._session, self._readout, self._pointer = session, readout, pointer
        self.setAccessibleName(tr("Readout"))
        readout.changed.connect(self.update)
        pointer.tool_changed.connect(self.update)
        session.content_changed.connect(self._make_room)
        self._make_room()

    def text(self) -> str:
        """All of it, for the clipboard."""
        lines = self._readout.lines
        rows = (
            f"{r.title}: {_SEPARATOR.join((r.text, *r.extras))}" for r in lines.readings if r.text
        )
        return "\n".join(filter(None, (*lines.place, *rows)))

    def _rows(self) -> int:
        """By the layers rather than by the cursor, so that the map never jumps as it moves."""
        count = sum(layer.visible for layer in self._session.workspace.layers)
        return min(max(count, _MIN_ROWS), _MAX_ROWS)

    def _pitch(self) -> int:
        return self.fontMetrics().height() + 2

    def _make_room(self) -> None:
        self.setFixedHeight(self._rows() * self._pitch() + 4)

    def paintEvent(self, event: QEvent) -> None:
        lines, pitch, rows = self._readout.lines, self._pitch(), self._rows()
        longest = tr("{distance} km along, {height} km high")
        left = text_width(longest.format(distance="888.8", height="88.88"), self.font()) + 24
        columns = [lines.readings[n : n + rows] for n in range(0, len(lines.readings), rows)]
        width = (self.width() - left) / max(len(columns), 1)
        with QPainter(self) as painter:
            ink = self._session.theme.text
            for row, words in enumerate(lines.place):
                draw_text(painter, 10, (row + 0.5) * pitch, words, self.font(), ink)
            self._paint_hint(painter, left - 10)
            for number, readings in enumerate(columns):
                start = left + number * width
                beside = len(columns[number + 1]) if number + 1 < len(columns) else 0
                self._paint_column(painter, readings, (start, start + width - 10), beside)

    def _paint_hint(self, painter: QPainter, width: float) -> None:
        """What to do next, in a row that the position leaves free."""
        theme, place, tool = self._session.theme, self._readout.lines.place, self._pointer.tool
        if tool in _HINTS and len(place) < _MIN_ROWS:
            row, words, colour = 1, tr(_HINTS[tool]), theme.accent
        elif not any(place):
            row, words, colour = 0, tr("Point at the map to read it"), theme.faint_text
        else:
            return
        words = elided(words, self.font(), width)
        draw_text(painter, 10, (row + 0.5) * self._pitch(), words, self.font(), colour)

    def _paint_column(
        self,
        painter: QPainter,
        readings: Sequence[PixelReading],
        span: tuple[float, float],
        beside: int,
    ) -> None:
        """The next column fills so many rows. Beneath those, details may run on to the edge."""
        left, right = span
        theme, font, pitch = self._session.theme, self.font(), self._pitch()
        bold = QFont(font)
        bold.setBold(True)
        titles = [one_line(each.title) for each in readings]
        room = min(max(text_width(title, font) for title in titles), (right - left) * 0.4)
        x = left + room + 30
        values = [elided(one_line(each.text), bold, right - x) for each in readings]
        for row, reading in enumerate(readings):
            middle = (row + 0.5) * pitch
            title = elided(titles[row], font, room)
            draw_text(painter, left, middle, title, font, theme.faint_text)
            painter.fillRect(QRectF(x - 16, round(middle - 5), 10, 10), QColor(*reading.colour))
            ink = theme.faint_text if reading.value is None else theme.text
            draw_text(painter, x, middle, values[row], bold, ink)
            # Details run on into the rows beneath, as far as those have none of their own.
            below = (n for n in range(row + 1, len(readings)) if readings[n].extras)
            end = next(below, self._rows())
            start = x + 14 + max(text_width(v, bold) for v in (_USUAL_VALUE, *values[row:end]))
            edge = right if row < beside else self.width() - 10
            for line, words in enumerate(_flow(reading.extras, font, edge - start, end - row)):
                draw_text(painter, start, middle + line * pitch, words, font, theme.text)


def _flow(extras: tuple[str, ...], font: QFont, width: float, rows: int) -> list[str]:
    lines: list[list[str]] = [[]]
    for extra in map(one_line, extras):
        overflows = text_width(_SEPARATOR.join([*lines[-1], extra]), font) > width
        if overflows and lines[-1] and len(lines) < rows:
            lines.append([f"↳ {extra}"])  # the row may be another layer's
        else:
            lines[-1].append(extra)
    return [elided(_SEPARATOR.join(line), font, width) for line in lines]
