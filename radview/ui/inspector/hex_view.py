"""The bytes of a file of any size. Only those on screen are fetched."""

from PySide6.QtCore import QRectF, QSignalBlocker, QSize, Qt, Signal
from PySide6.QtGui import (
    QFontDatabase,
    QFontMetricsF,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QWidget

from radview.errors import RadviewError
from radview.frozen import frozen
from radview.i18n import tr
from radview.model.dataset import Source
from radview.ui.app.tasks import Worker
from radview.ui.inspector import colours
from radview.ui.widgets.plain_text import faded

_MARGIN = 6
_SPARE = 8192  # bytes fetched on either side of those on screen
_SCROLL_STEPS = 2**30  # a scroll bar counts in 32 bits
_PRINTABLE = bytes(byte if 32 <= byte < 127 else ord(".") for byte in range(256))


@frozen
class _Window:
    source: Source
    start: int
    end: int  # as asked for; the file may end sooner
    data: bytes


class HexView(QAbstractScrollArea):
    byte_chosen = Signal(object)  # an offset, which may not fit in 32 bits

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.worker = Worker(self)
        self.marked = range(0)
        self.per_row, self.top_row = 16, 0
        self._source: Source | None = None
        self._size, self._cursor, self._fault = 0, 0, ""
        self._window: _Window | None = None
        self.setAccessibleName(tr("Bytes"))
        self.setFrameShape(QAbstractScrollArea.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self._font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
        self._font.setPointSizeF(max(self.font().pointSizeF() - 0.5, 8))
        metrics = QFontMetricsF(self._font)
        self._advance, self._line = metrics.horizontalAdvance("0"), round(metrics.height()) + 2

    def sizeHint(self) -> QSize:
        return QSize(320, 9 * self._line)

    def set_source(self, source: Source | None, size: int) -> None:
        """The size comes from the caller, because finding it may mean unpacking the file."""
        if source is not self._source:
            self.worker.cancel()
            self._source, self._size, self._fault = source, size, ""
            self._lay_out()

    def rewind(self) -> None:
        self.marked, self._cursor = range(0), 0
        self._scroll_to(0)

    def mark(self, offset: int | None, size: int) -> None:
        """Highlight a field, and bring it into view if it is another than before."""
        before, self.marked = (
            self.marked,
            range(0) if offset is None else range(offset, offset + size),
        )
        clicked_in_view = self._cursor in self.marked and self._cursor in self._on_screen()
        if self.marked and self.marked != before and not clicked_in_view:
            self._cursor = max(0, min(self.marked.start, self._size - 1))
            self._reveal()
        self.viewport().update()

    def shown_bytes(self) -> bytes:
        """From the first row on screen; empty until they have been fetched."""
        wanted, window = self._on_screen(), self._window
        if window is None or not window.start <= wanted.start <= window.end:
            return b""
        return window.data[wanted.start - window.start : wanted.stop - window.start]

    def cell(self, offset: int, as_text: bool = False) -> QRectF:
        row, column = divmod(offset, self.per_row)
        left = self._text_column + column if as_text else self._digits + 1.5 + 3 * column
        top, width = (row - self.top_row) * self._line, self._advance * (1 if as_text else 3)
        return QRectF(_MARGIN + left * self._advance, top, width, self._line)

    @property
    def _digits(self) -> int:
        return max(4, len(str(self._size)))

    @property
    def _text_column(self) -> int:
        return self._digits + 3 + 3 * self.per_row

    @property
    def _page(self) -> int:
        return max(1, self.viewport().height() // self._line)

    @property
    def _last_top(self) -> int:
        """With room for the mark that follows the last byte of a file cut short."""
        return max(0, self._size // self.per_row + 1 - self._page)

    @property
    def _rows_per_step(self) -> int:
        return self._last_top // _SCROLL_STEPS + 1

    def _on_screen(self) -> range:
        start = self.top_row * self.per_row
        return range(start, min(start + (self._page + 1) * self.per_row, self._size))

    def _lay_out(self) -> None:
        first = self.top_row * self.per_row
        room = (self.viewport().width() - 2 * _MARGIN) / self._advance - self._digits - 3
        self.per_row = next((count for count in (32, 24, 16, 12, 8) if 4 * count <= room), 4)
        self._scroll_to(first // self.per_row)

    def _reveal(self) -> None:
        row = self._cursor // self.per_row
        if self.marked.start == self._size == self._cursor + 1:
            row = self._size // self.per_row
        if not 0 <= row - self.top_row < self._page:
            self._scroll_to(row - self._page // 3)

    def _scroll_to(self, row: int) -> None:
        self.top_row = max(0, min(row, self._last_top))
        bar = self.verticalScrollBar()
        with QSignalBlocker(bar):
            bar.setRange(0, -(-self._last_top // self._rows_per_step))
            bar.setPageStep(self._page)
            bar.setValue(self.top_row // self._rows_per_step)
        self._fetch()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.top_row = min(self.verticalScrollBar().value() * self._rows_per_step, self._last_top)
        self._fetch()

    def _fetch(self) -> None:
        self.viewport().update()
        source, wanted, held = self._source, self._on_screen(), self._window
        if source is None:
            self._window = None
        elif not (
            held and held.source is source and held.start <= wanted.start <= wanted.stop <= held.end
        ):
            start, end = max(0, wanted.start - _SPARE), wanted.stop + _SPARE
            self.worker.submit_latest(
                lambda: _Window(source, start, end, source.read(start, end - start)),
                self._fetched,
                self._failed,
            )

    def _fetched(self, window: _Window) -> None:
        self._window, self._fault = window, ""
        self._fetch()

    def _failed(self, fault: RadviewError) -> None:
        self._window, self._fault = None, str(fault)
        self.viewport().update()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out()
        if self.marked:
            self._reveal()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        across = (event.position().x() - _MARGIN) / self._advance
        in_text = across >= self._text_column
        column = across - self._text_column if in_text else (across - self._digits - 1.5) / 3
        offset = (self.top_row + int(event.position().y()) // self._line) * self.per_row
        if 0 <= column < self.per_row and offset + int(column) < self._size:
            self._choose(offset + int(column))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, row, page = Qt.Key, self.per_row, self.per_row * self._page
        moves: dict[int, int] = {
            **{key.Key_Left: -1, key.Key_Up: -row, key.Key_PageUp: -page},
            **{key.Key_Right: 1, key.Key_Down: row, key.Key_PageDown: page},
            **{key.Key_Home: -self._size, key.Key_End: self._size},
        }
        if event.key() in moves and self._size:
            self._choose(max(0, min(self._cursor + moves[event.key()], self._size - 1)))
        else:
            super().keyPressEvent(event)

    def _choose(self, offset: int) -> None:
        self._cursor = offset
        self._reveal()
        self.viewport().update()
        self.byte_chosen.emit(offset)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            if self._fault:
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.viewport().rect(), flags, self._fault)
                return
            painter.setFont(self._font)
            data, first = self.shown_bytes(), self.top_row * self.per_row
            for at in range(0, len(data), self.per_row):
                self._draw_row(painter, first + at, data[at : at + self.per_row])
            if self.marked and self.marked.start == self._size:  # where a file was cut short
                painter.fillRect(self.cell(self._size), faded(colours.alarm(self.palette()), 0.5))
            if self.hasFocus() and self._cursor in self._on_screen():
                painter.drawRect(self.cell(self._cursor).adjusted(0, 0, -1, -1))

    def _draw_row(self, painter: QPainter, offset: int, data: bytes) -> None:
        first = max(offset, self.marked.start)
        last = min(offset + len(data), self.marked.stop) - 1
        for as_text in (False, True) if first <= last else ():
            box = self.cell(first, as_text).united(self.cell(last, as_text))
            painter.fillRect(box, faded(self.palette().highlight().color(), 0.5))
        ink = self.palette().text().color()
        painter.setPen(faded(ink, 0.55))
        self._write(painter, offset, 0, f"{offset:>{self._digits}}")
        self._write(painter, offset, self._text_column, data.translate(_PRINTABLE).decode())
        painter.setPen(ink)
        self._write(painter, offset, self._digits + 2, data.hex(" ").upper())

    def _write(self, painter: QPainter, offset: int, column: int, text: str) -> None:
        left, top = _MARGIN + column * self._advance, self.cell(offset).top()
        box = QRectF(left, top, self.viewport().width(), self._line)
        painter.drawText(box, Qt.AlignmentFlag.AlignVCenter, text)
