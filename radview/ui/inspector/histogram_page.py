"""The selected layer's cells: the share of each state, and a histogram in the map's colours."""

import math
from collections.abc import Callable

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPalette
from PySide6.QtWidgets import QCheckBox, QSizePolicy, QWidget

from radview.errors import RadviewError, one_line
from radview.frozen import frozen
from radview.i18n import tr
from radview.model.cells import Coding, State
from radview.render.colour.colouring import Colouring
from radview.render.drawing import Drawing
from radview.render.histogram import Bin, Histogram, histogram_of
from radview.render.theme import Theme
from radview.render.wording import STATE_WORDS, say_number, with_units
from radview.ui.inspector import colours
from radview.ui.inspector.page import InspectorPage, column
from radview.ui.widgets.controls import plain_label
from radview.ui.widgets.plain_text import faded

_ALIGN = Qt.AlignmentFlag
_LEFT, _RIGHT = _ALIGN.AlignLeft | _ALIGN.AlignVCenter, _ALIGN.AlignRight | _ALIGN.AlignVCenter
_PLOT_LINES = 14  # the bars' height, in lines of text


@frozen
class _Counted:
    drawing: Drawing
    histogram: Histogram
    inks: list[QColor]  # of the bins


def _count(drawing: Drawing, theme: Theme) -> _Counted:
    histogram = histogram_of(drawing)
    quantity, span = histogram.quantity, (histogram.minimum or 0.0, histogram.maximum or 0.0)
    middles = np.array([b.low if b.high is None else (b.low + b.high) / 2 for b in histogram.bins])
    natives = (middles - quantity.offset) / quantity.scale
    coding = Coding.of(natives, np.full(natives.size, State.VALUE))
    table = Colouring.of(quantity, drawing.style, theme, lambda: span).table(coding).tolist()
    # What the map leaves clear, as it does below a floor, is still counted.
    inks = [
        QColor(*rgb) if alpha else faded(QColor(theme.faint_text), 0.4) for *rgb, alpha in table
    ]
    return _Counted(drawing, histogram, inks)


class HistogramPage(InspectorPage):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._resolve: Callable[[], Drawing] | None = None
        self.title, self.chart = plain_label(wrap=True), HistogramChart(self)
        self.logarithmic = QCheckBox(tr("Logarithmic counts"))
        self.logarithmic.toggled.connect(self.chart.set_logarithmic)
        column(self, 6, self.title, self.banner, self.chart, self.logarithmic).addStretch()
        self._clear()

    def show_layer(self, resolve: Callable[[], Drawing] | None) -> None:
        self._resolve = resolve
        self.refresh()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self.refresh()

    def _load(self) -> None:
        if resolve := self._resolve:
            theme = colours.theme_of(self.palette())
            self.worker.submit_latest(lambda: _count(resolve(), theme), self._show, self._fail)
        else:
            self.worker.cancel()
            self._clear(tr("Select a layer to count its values."))

    def _show(self, counted: _Counted) -> None:
        drawing = counted.drawing
        when = f"{drawing.time:%Y-%m-%d %H:%M} UTC" if drawing.time else ""
        words = [tr("Simulated")] * drawing.simulated + [one_line(counted.histogram.title)]
        self.title.setText(f"{' · '.join(words)}\n{when}")
        self.banner.announce(drawing.notes)
        self.chart.display(counted.histogram, counted.inks)
        self.logarithmic.setVisible(bool(counted.histogram.bins))

    def _fail(self, fault: RadviewError) -> None:
        self._clear()
        self.banner.announce((str(fault),))

    def _clear(self, title: str = "") -> None:
        self.title.setText(title)
        self.banner.announce(())
        self.chart.display(None, [])
        self.logarithmic.hide()


class HistogramChart(QWidget):
    """Ranges of values stand as columns. Classes lie as rows, where their names have room."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.histogram: Histogram | None = None
        self.pointed: Bin | None = None
        self.plot = QRectF()  # where the columns were last drawn
        self._inks: list[QColor] = []
        self._is_logarithmic = False
        self.setMouseTracking(True)
        self.setAccessibleName(tr("Histogram"))
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    @property
    def _line(self) -> int:
        return self.fontMetrics().height() + 5

    def display(self, histogram: Histogram | None, inks: list[QColor]) -> None:
        self.histogram, self._inks, self.pointed = histogram, inks, None
        lines = 0.0
        if histogram:
            is_ranged = histogram.mean is not None
            lines = 3 + sum(map(bool, histogram.states.values()))
            lines += _PLOT_LINES + 2.5 if is_ranged else 1.5 * len(histogram.bins)
        self.setFixedHeight(math.ceil(lines * self._line))
        self.update()

    def set_logarithmic(self, is_logarithmic: bool) -> None:
        self._is_logarithmic = is_logarithmic
        self.update()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        bins, self.pointed = self.histogram.bins if self.histogram else (), None
        if bins and self.plot.contains(event.position()):
            share = (event.position().x() - self.plot.left()) / self.plot.width()
            self.pointed = bins[min(int(share * len(bins)), len(bins) - 1)]
        self.update()

    def leaveEvent(self, event: QEvent) -> None:
        self.pointed = None
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if (histogram := self.histogram) is None:
            return
        with QPainter(self) as painter:
            top = self._states(painter, histogram) + self._line / 2
            if histogram.mean is None:
                self._rows(painter, histogram, top)
            else:
                self._columns(painter, histogram, self._figures(painter, histogram, top))

    def _write(
        self, painter: QPainter, box: QRectF, text: str, align: _ALIGN, faint: bool = False
    ) -> None:
        roles = QPalette.ColorRole
        painter.setPen(self.palette().color(roles.PlaceholderText if faint else roles.Text))
        painter.drawText(box, align | Qt.TextFlag.TextDontClip, text)

    def _tally(self, painter: QPainter, box: QRectF, name: str, count: int, whole: int) -> None:
        metrics = self.fontMetrics()
        share = metrics.horizontalAdvance("  100.0%") + 4
        room = round(box.width()) - share - metrics.horizontalAdvance(f" {count:,}")
        name = metrics.elidedText(one_line(name), Qt.TextElideMode.ElideRight, room)
        self._write(painter, box, name, _LEFT)
        self._write(painter, box.adjusted(0, 0, -share, 0), f"{count:,}", _RIGHT)
        self._write(painter, box, say_share(count, whole), _RIGHT, faint=True)

    def _states(self, painter: QPainter, histogram: Histogram) -> float:
        """A bar of shares, and its key. Returns where they end."""
        theme, line, left, top = colours.theme_of(self.palette()), self._line, 0.0, self._line * 1.2
        inks = {
            State.VALUE: QColor(theme.accent),
            State.CLUTTER: QColor(theme.clutter),
            State.RANGE_FOLDED: QColor(theme.range_folded),
            State.NO_ECHO: faded(QColor(theme.faint_text), 0.7),
            State.NO_DATA: faded(QColor(theme.faint_text), 0.25),
        }
        for state, count in histogram.states.items():
            if count:
                width = self.width() * count / histogram.cells
                painter.fillRect(QRectF(left, line * 0.3, max(width, 1), line * 0.6), inks[state])
                painter.fillRect(QRectF(0, top + line / 2 - 5, 10, 10), inks[state])
                name = tr(STATE_WORDS[state]) if state in STATE_WORDS else tr("with a value")
                box = QRectF(16, top, self.width() - 16, line)
                self._tally(painter, box, name, count, histogram.cells)
                left, top = left + width, top + line
        return top

    def _figures(self, painter: QPainter, histogram: Histogram, top: float) -> float:
        names, quantity = (tr("Minimum"), tr("Mean"), tr("Maximum")), histogram.quantity
        figures = histogram.minimum, histogram.mean, histogram.maximum
        box, units = QRectF(0, top, self.width(), self._line), one_line(quantity.units)
        aligns = _LEFT, _ALIGN.AlignCenter, _RIGHT
        for name, figure, align in zip(names, figures, aligns, strict=True):
            self._write(painter, box, name, align, faint=True)
            said = with_units(say_number(figure or 0.0, quantity.decimals), units)
            self._write(painter, box.translated(0, self._line - 3), said, align)
        return top + 2.6 * self._line

    def _reach(self, count: float, most: float) -> float:
        """From 0 to 1."""
        return math.log1p(count) / math.log1p(most) if self._is_logarithmic else count / most

    def _rows(self, painter: QPainter, histogram: Histogram, top: float) -> None:
        self.plot, most = QRectF(), max((each.count for each in histogram.bins), default=1)
        for each, ink in zip(histogram.bins, self._inks, strict=True):
            box = QRectF(0, top, self.width(), self._line)
            self._tally(painter, box, each.label, each.count, histogram.states[State.VALUE])
            width = max(self._reach(each.count, most) * self.width(), 2)
            painter.fillRect(QRectF(0, box.bottom(), width, self._line * 0.3), ink)
            top += 1.5 * self._line

    def _columns(self, painter: QPainter, histogram: Histogram, top: float) -> None:
        bins, line, ink = histogram.bins, self._line, self.palette().text().color()
        most = max(each.count for each in bins)
        marks = _count_marks(most, self._is_logarithmic)
        left = max(self.fontMetrics().horizontalAdvance(f"{mark:,}") for mark in marks) + 6
        plot = self.plot = QRectF(left, top, self.width() - left - 4, (_PLOT_LINES - 2) * line)
        for mark in marks:
            y = round(plot.bottom() - self._reach(mark, most) * plot.height())
            painter.fillRect(QRectF(left, y, plot.width(), 1), faded(ink, 0.12))
            self._write(painter, QRectF(0, y - line / 2, left - 6, line), f"{mark:,}", _RIGHT, True)
        sides = [round(left + n * plot.width() / len(bins)) for n in range(len(bins) + 1)]
        for n, each in enumerate(bins):
            box = QRectF(sides[n], top, max(sides[n + 1] - sides[n] - 1, 1), plot.height())
            painter.setOpacity(1 if self.pointed in (None, each) else 0.45)
            if each.count:  # one cell still shows
                box.setTop(box.bottom() - max(self._reach(each.count, most) * box.height(), 2))
                painter.fillRect(box, self._inks[n])
        painter.setOpacity(1)
        self._edges(painter, bins, sides)
        foot = QRectF(0, plot.bottom() + 1.1 * line, self.width(), line)
        if self.pointed:
            valued = histogram.states[State.VALUE]
            self._tally(painter, foot, self.pointed.label, self.pointed.count, valued)
        else:
            units = with_units("", one_line(histogram.quantity.units))
            self._write(painter, foot.adjusted(left, 0, 0, 0), units, _ALIGN.AlignCenter, True)

    def _edges(self, painter: QPainter, bins: tuple[Bin, ...], sides: list[int]) -> None:
        """Label as many as fit, the roundest first."""
        edges = [bins[0].low, *(each.high or 0.0 for each in bins)]
        taken: list[QRectF] = []
        for edge, x in sorted(zip(edges, sides, strict=True), key=lambda pair: _roughness(pair[0])):
            words = f"{edge:.10g}".replace("-", "−")
            box = QRectF(0, 0, self.fontMetrics().horizontalAdvance(words), self._line)
            box.moveCenter(QPointF(x, self.plot.bottom() + self._line / 2 + 2))
            room = box.adjusted(-16, 0, 16, 0)
            if box.right() <= self.width() and not any(map(room.intersects, taken)):
                taken.append(box)
                self._write(painter, box, words, _ALIGN.AlignCenter, faint=True)
                painter.fillRect(QRectF(x - 1, self.plot.bottom(), 1, 4), painter.pen().color())


def _roughness(edge: float) -> tuple[int, bool, bool]:
    digits = f"{abs(edge):.9e}".partition("e")[0].replace(".", "").rstrip("0")
    return len(digits), digits != "1", not digits.endswith("5")


def _count_marks(most: int, is_logarithmic: bool) -> list[int]:
    power = 10 ** (len(str(most)) - 1)
    if is_logarithmic:
        return [10**n for n in range(len(str(most)))]
    step = next(s for s in (power // 2, power, 2 * power) if s and most / s <= 5)
    return list(range(0, most + 1, step))


def say_share(count: int, whole: int) -> str:
    """Never 0% for some, nor 100% for not all."""
    share = f"{count / whole:.1%}"
    if 0 < count < whole:
        return {"0.0%": "<0.1%", "100.0%": ">99.9%"}.get(share, share)
    return share
