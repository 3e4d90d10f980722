"""The readout along the foot of the window: the position, then a line for each layer."""

from PySide6.QtCore import QEvent, QRectF
from PySide6.QtGui import QColor, QFont, QPainter
from PySide6.QtWidgets import QWidget

from radview.errors import one_line
from radview.i18n import tr
from radview.render.readout import Reading
from radview.ui.map.readout import Readout
from radview.ui.paint.plates import draw_text, elided, text_width
from radview.ui.session import Session

_MIN_ROWS, _MAX_ROWS = 2, 4
_SEPARATOR = "  ·  "


class ReadoutBar(QWidget):
    def __init__(self, session: Session, readout: Readout) -> None:
        super().__init__()
        self._session, self._readout = session, readout
        self.setAccessibleName(tr("Readout"))
        readout.changed.connect(self.update)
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
        lines, theme, pitch, rows = (
            self._readout.lines,
            self._session.theme,
            self._pitch(),
            self._rows(),
        )
        left = (
            text_width(
                tr("{distance} km along, {height} km high").format(
                    distance="888.8", height="88.88"
                ),
                self.font(),
            )
            + 24
        )
        with QPainter(self) as painter:
            for row, words in enumerate(lines.place):
                draw_text(painter, 10, (row + 0.5) * pitch, words, self.font(), theme.text)
            width = (self.width() - left) / max(1, -(-len(lines.readings) // rows))
            widest = max(
                (text_width(each.title, self.font()) for each in lines.readings), default=0
            )
            spare = rows - 1 if len(lines.readings) == 1 else 0
            for number, reading in enumerate(lines.readings):
                column, row = divmod(number, rows)
                box = QRectF(left + column * width, row * pitch, width - 10, pitch)
                self._paint_reading(painter, box, reading, min(widest, width * 0.4), spare)

    def _paint_reading(
        self, painter: QPainter, box: QRectF, reading: Reading, title_width: float, spare_rows: int
    ) -> None:
        theme, font, middle = self._session.theme, self.font(), box.center().y()
        bold = QFont(font)
        bold.setBold(True)
        title = elided(one_line(reading.title), font, title_width)
        draw_text(painter, box.left(), middle, title, font, theme.faint_text)
        x = box.left() + title_width + 14
        painter.fillRect(QRectF(x, round(middle - 5), 10, 10), QColor(*reading.colour))
        text, x = elided(one_line(reading.text), bold, box.right() - x - 16), x + 16
        draw_text(
            painter,
            x,
            middle,
            text,
            bold,
            theme.faint_text if reading.value is None else theme.text,
        )
        x += max(text_width(text, bold), text_width("−88.88 mm/h", bold)) + 14
        for row, words in enumerate(_flow(reading.extras, font, box.right() - x, spare_rows + 1)):
            draw_text(painter, x, middle + row * box.height(), words, font, theme.text)


def _flow(extras: tuple[str, ...], font: QFont, width: float, rows: int) -> list[str]:
    lines: list[list[str]] = [[]]
    for extra in map(one_line, extras):
        overflows = text_width(_SEPARATOR.join([*lines[-1], extra]), font) > width
        if overflows and lines[-1] and len(lines) < rows:
            lines.append([])
        lines[-1].append(extra)
    return [elided(_SEPARATOR.join(line), font, width) for line in lines]
