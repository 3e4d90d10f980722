"""What the two plots share: values on a scale, and a lane beside it for what is not a value."""

import html
import math
from collections.abc import Sequence
from datetime import UTC, datetime, timedelta, tzinfo

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QColor, QHelpEvent, QPalette, QResizeEvent
from PySide6.QtWidgets import QToolTip, QWidget

from radview.frozen import frozen
from radview.i18n import N_, tr
from radview.model.cells import State
from radview.model.quantity import Kind, Quantity
from radview.render.theme import DARK, Theme
from radview.render.wording import STATE_WORDS
from radview.ui.widgets.plain_text import faded
from radview.workspace.pins.history import MISSING, Sample

Ticks = list[tuple[float, str]]

_FROM_ZERO = (Kind.RAIN_RATE, Kind.RAINFALL, Kind.VIL, Kind.WIND_SPEED, Kind.HEIGHT)
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_DAY = 1440
_MINUTE_STEPS = (1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, _DAY, 2 * _DAY, 7 * _DAY)


@frozen
class AxisScale:
    """Numbers stand at their values. Classes and bands each have a row, under their own words."""

    low: float
    high: float
    rows: tuple[str, ...] = ()

    @classmethod
    def of(cls, samples: Sequence[Sample], quantity: Quantity | None) -> "AxisScale | None":
        """None if no sample has a value."""
        valued = sorted((each.value, each.label) for each in samples if each.value is not None)
        if not valued or quantity is None:
            return None
        low, high = valued[0][0], valued[-1][0]
        if quantity.groupings or quantity.bands:
            # Bands that were skipped keep their rows, so that a leap looks like one.
            bands = ((quantity.to_display(value), tr(w)) for value, w in quantity.bands.items())
            valued += [band for band in bands if low < band[0] < high]
            rows = tuple(dict.fromkeys(label for _, label in sorted(valued)))
            return cls(-0.4, len(rows) - 0.6, rows)
        low = min(low, 0) if quantity.kind in _FROM_ZERO else low
        if low == high:
            margin = 10.0 ** (1 - quantity.decimals)
            low, high = low - margin * (quantity.kind not in _FROM_ZERO), high + margin
        step = _round_step((high - low) / 5)
        return cls(math.floor(low / step) * step, math.ceil(high / step) * step)

    def position(self, sample: Sample) -> float:
        assert sample.value is not None
        return self.rows.index(sample.label) if self.rows else sample.value

    def ticks(self, most: int) -> Ticks:
        if self.rows:
            stride = math.ceil(len(self.rows) / max(most, 1))
            return [(n, self.rows[n]) for n in range(0, len(self.rows), stride)]
        step = _round_step((self.high - self.low) / max(min(most, 7) - 1, 2))
        counts = range(math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9) + 1)
        values = [n * step for n in counts] if len(counts) > 1 else [self.low, self.high]
        return [(value, f"{value:.10g}".replace("-", "−")) for value in values]


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10, 20) if factor * power >= least)


def time_ticks(start: float, end: float, most: int, zone: tzinfo | None) -> Ticks:
    """Round times on the zone's clock. Positions are seconds since 1970."""
    least = (end - start) / 60 / max(most, 1)
    minutes = next((m for m in _MINUTE_STEPS if m >= least), math.ceil(least / _DAY) * _DAY)
    step = 60 * minutes
    offset = _offset(start, zone)
    counts = range(math.ceil((start + offset) / step), math.floor((end + offset) / step) + 1)
    # Long steps keep to the clock when it changes for the summer; short ones keep their pace.
    ticks = (
        n * step - (_offset(n * step - offset, zone) if minutes > 60 else offset) for n in counts
    )
    return [(tick, _say_tick(_local(tick, zone), minutes)) for tick in ticks]


def _local(seconds: float, zone: tzinfo | None) -> datetime:
    return (_EPOCH + timedelta(seconds=seconds)).astimezone(zone)


def _offset(seconds: float, zone: tzinfo | None) -> float:
    return (_local(seconds, zone).utcoffset() or timedelta()).total_seconds()


def _say_tick(time: datetime, minutes: int) -> str:
    if minutes > 7 * _DAY:
        return time.strftime("%Y-%m-%d")
    return time.strftime("%H:%M" if time.hour or time.minute else "%m-%d")


# By state: pyqtgraph's symbol, the same in the key, and the theme's colour.
_MARKS = {
    State.NO_ECHO.key: ("o", "○", "faint_text"),
    State.NO_DATA.key: ("x", "✕", "faint_text"),
    State.RANGE_FOLDED.key: ("d", "◆", "range_folded"),
    State.CLUTTER.key: ("t1", "▲", "clutter"),
    MISSING: ("s", "▨", "warning"),
}
_WORDS = {state.key: words for state, words in STATE_WORDS.items()} | {MISSING: N_("missing")}
_LANE = 16  # pixels
_MARGIN = 7


def key_to(states: set[str], theme: Theme) -> str:
    """The marks that are in use, as HTML."""
    return "&nbsp; ".join(
        f'<span style="color:{getattr(theme, colour)}">{glyph}</span> '
        + html.escape(tr(_WORDS[key]))
        for key, (_, glyph, colour) in _MARKS.items()
        if key in states
    )


class Chart(pg.PlotWidget):  # type: ignore[misc]
    """Its only text is that of the ticks, which pyqtgraph draws plain."""

    def __init__(self, upright: bool, parent: QWidget) -> None:
        """An upright chart has its values along the bottom."""
        self._ready = False  # pyqtgraph resizes itself while it is being made
        super().__init__(parent, enableMenu=False)
        self._upright = upright
        self.theme = DARK
        self.box = self.getPlotItem().getViewBox()
        self.box.setMouseEnabled(False, False)
        self.box.disableAutoRange()
        self.getPlotItem().hideButtons()
        menu = self.getPlotItem().getMenu()  # never shown, and without a parent it outlives us
        menu.setParent(self, menu.windowFlags())
        self.getPlotItem().setContentsMargins(0, 2, 8, 0)
        self.setAntialiasing(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setAcceptDrops(False)  # files dropped here are the window's
        self.setMinimumSize(110, 60)
        self.line = self._add(pg.PlotCurveItem(antialias=True))
        self.dots = self._add(pg.ScatterPlotItem())
        self.marks = self._add(pg.ScatterPlotItem())
        self._lane = self._add(
            pg.LinearRegionItem(orientation="vertical" if upright else "horizontal", movable=False)
        )
        self._lane.setZValue(-20)
        self._ready = True

    def redraw(self) -> None:
        raise NotImplementedError

    def tip_at(self, point: QPointF) -> str:
        raise NotImplementedError

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if self._ready:
            self.redraw()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if self._ready and event.type() == QEvent.Type.PaletteChange:
            self.redraw()

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            point = self.box.mapSceneToView(self.mapToScene(event.pos()))
            QToolTip.showText(event.globalPos(), self.tip_at(point), self)
            return True
        return bool(super().viewportEvent(event))

    def draw_samples(
        self,
        along: Sequence[float],
        samples: Sequence[Sample],
        joins: list[bool],
        scale: AxisScale | None,
    ) -> None:
        """`joins` says of each sample whether the next one is its neighbour."""
        self._restyle()
        lane = self._lay_out_values(scale)
        is_value = [each.value is not None for each in samples]
        across = [scale.position(s) if scale and s.value is not None else math.nan for s in samples]
        is_numeric = scale is not None and not scale.rows
        path: list[tuple[float, float]] = []
        for point, joined in zip(zip(along, across, strict=True), joins, strict=True):
            path += [point] if joined else [point, (math.nan, math.nan)]
        accent = self.theme.accent
        line = self._xy(path if is_numeric else [])
        self.line.setData(**line, connect="finite", pen=pg.mkPen(accent, width=1.5))
        size = 8 if not is_numeric else 5 if len(samples) < 80 else 3
        dots = self._xy([(along[n], across[n]) for n, valued in enumerate(is_value) if valued])
        self.dots.setData(
            **dots, size=size, symbol="o" if is_numeric else "s", pen=None, brush=accent
        )
        self._draw_marks(
            [(along[n], s.state) for n, s in enumerate(samples) if not is_value[n]], lane
        )

    def set_ticks(self, side: str, ticks: Ticks) -> None:
        axis, metrics = self.getAxis(side), self.fontMetrics()
        if side == "left":
            room = self.width() // 3
            ticks = [
                (at, metrics.elidedText(t, Qt.TextElideMode.ElideRight, room)) for at, t in ticks
            ]
            axis.setWidth(max([20, *(metrics.horizontalAdvance(text) for _, text in ticks)]) + 12)
        axis.setTicks([ticks])

    def _add(self, item: pg.GraphicsObject) -> pg.GraphicsObject:
        self.addItem(item, ignoreBounds=True)
        return item

    def _xy(self, points: Sequence[tuple[float, float]]) -> dict[str, list[float]]:
        along, across = [point[0] for point in points], [point[1] for point in points]
        return {"x": across, "y": along} if self._upright else {"x": along, "y": across}

    def _restyle(self) -> None:
        self.setBackground(self.palette().color(QPalette.ColorRole.Base))
        faint = QColor(self.theme.faint_text)
        self._lane.setBrush(faded(faint, 0.12))
        for edge in self._lane.lines:
            edge.setPen(pg.mkPen(None))
        for side in ("left", "bottom"):
            axis = self.getAxis(side)
            axis.setPen(faded(faint, 0.5))
            axis.setTextPen(faint)
            axis.setStyle(tickLength=3, hideOverlappingLabels=side == "bottom")
        self.getAxis("bottom").setHeight(self.fontMetrics().height() + 7)

    def _lay_out_values(self, scale: AxisScale | None) -> float:
        """Returns where the lane's middle is. No tick reaches it, so nothing there has a value."""
        metrics, extent = self.fontMetrics(), scale or AxisScale(0, 1)
        length = self.width() - 45 if self._upright else self.height() - metrics.height() - 10
        length = max(length - _LANE - 2 * _MARGIN, 10)
        pixel, pitch = (extent.high - extent.low) / length, metrics.height() - 2
        if self._upright:
            pitch = max(map(metrics.horizontalAdvance, extent.rows or ("−000",))) + 6
        top = extent.low - _MARGIN * pixel
        span = top - _LANE * pixel, extent.high + _MARGIN * pixel
        self._lane.setRegion((span[0], top))
        self.box.setRange(**{"xRange" if self._upright else "yRange": span}, padding=0)
        ticks = scale.ticks(length // pitch + 1) if scale else []
        self.set_ticks("bottom" if self._upright else "left", ticks)
        return top - _LANE * pixel / 2

    def _draw_marks(self, marks: list[tuple[float, str]], lane: float) -> None:
        colours = {key: QColor(getattr(self.theme, mark[2])) for key, mark in _MARKS.items()}
        # Outlined and filled marks still differ where a long loop crowds them together.
        hollow = State.NO_ECHO.key
        pens = {key: pg.mkPen(c if key == hollow else None) for key, c in colours.items()}
        brushes = {key: pg.mkBrush(None if key == hollow else c) for key, c in colours.items()}
        self.marks.setData(
            **self._xy([(at, lane) for at, _ in marks]),
            symbol=[_MARKS[state][0] for _, state in marks],
            pen=[pens[state] for _, state in marks],
            brush=[brushes[state] for _, state in marks],
            size=[5 if state == hollow else 9 for _, state in marks],
        )
