"""The timeline as a row of frames, with its gaps, its episodes and the loop's two ends."""

from bisect import bisect_left
from datetime import datetime
from functools import lru_cache
from itertools import pairwise
from typing import cast

import numpy as np
from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPen, QPolygonF
from PySide6.QtWidgets import QSizePolicy, QWidget

from radview.i18n import say_duration, tr
from radview.render.wording import say_time
from radview.ui.app.pacer import Pacer
from radview.ui.app.session import Session
from radview.ui.widgets.plain_text import faded
from radview.workspace.state import loop
from radview.workspace.state.timeline import visible_field_series

_INSET = 9
# An outage would squeeze the frames into a dot, so no step is drawn longer than this many.
_LONGEST_STEP = 4
_BREAK = 0.25  # the room between two episodes, as a share of all within them
_HANDLE, _REACH = 8, 7  # pixels: the size of a loop's end, and how near it can be grasped


class Scrubber(QWidget):
    sought = Signal(object)  # a frame's time

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._times: tuple[datetime, ...] = ()
        self._shares = np.zeros(0)
        self.gaps: list[tuple[datetime, datetime]] = []
        self.breaks: list[tuple[datetime, datetime]] = []  # between episodes
        self._anchor: datetime | None = None  # the loop's other end, while one is dragged
        self.setMinimumSize(120, 34)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setMouseTracking(True)
        self.setAccessibleName(tr("Timeline"))
        Pacer(session, self, every_frame=True).outdated.connect(self._follow_session)

    def _follow_session(self) -> None:
        times, episodes = self._session.timeline.times, self._session.timeline.episodes
        breaks = [(a.end, b.start) for a, b in pairwise(episodes)]
        if (times, breaks) != (self._times, self.breaks):
            self._times, self.breaks = times, breaks
            self._shares = _shares_of(times, {after for _, after in breaks})
        gaps = (gap for each in visible_field_series(self._session.workspace) for gap in each.gaps)
        self.gaps = [(a, b) for a, b in gaps if any(e.holds(a) and e.holds(b) for e in episodes)]
        self.update()

    def _x(self, time: datetime) -> float:
        position = min(bisect_left(self._times, time), len(self._times) - 1)
        return _INSET + float(self._shares[position]) * (self.width() - 2 * _INSET)

    def _time_at(self, x: float) -> datetime:
        share = (x - _INSET) / (self.width() - 2 * _INSET)
        return self._times[int(np.abs(self._shares - share).argmin())]

    def paintEvent(self, event: QEvent) -> None:
        timeline, theme, y = self._session.timeline, self._session.theme, self.height() / 2
        with QPainter(self) as painter:
            painter.fillRect(
                QRectF(_INSET, y - 1, self.width() - 2 * _INSET, 2), self.palette().mid()
            )
            if not self._times or timeline.cursor is None:
                return
            if timeline.loop:
                self._paint_span(
                    painter, timeline.loop[0], timeline.loop[-1], QPen(QColor(theme.accent), 2)
                )
            for gap in self.gaps:
                self._paint_span(painter, *gap, QPen(self.palette().window().color(), 4))
                self._paint_span(painter, *gap, QPen(QColor(theme.warning), 2, Qt.PenStyle.DotLine))
            for before, after in self.breaks:
                self._paint_break(painter, before, after)
            if timeline.forecasts:
                self._paint_forecast(painter, timeline.forecasts[0], timeline.forecasts[-1])
            painter.setPen(QColor(theme.faint_text))
            painter.drawLines(_ticks(self._shares.tobytes(), self.width(), y))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._paint_ends(painter)
            painter.setPen(QPen(self.palette().window().color(), 2))
            painter.setBrush(QColor(theme.warning if timeline.is_forecast else theme.text))
            painter.drawEllipse(QPointF(self._x(timeline.cursor), y), 7, 7)

    def _paint_span(self, painter: QPainter, start: datetime, end: datetime, pen: QPen) -> None:
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        painter.setPen(pen)
        painter.drawLine(
            QLineF(self._x(start), self.height() // 2, self._x(end), self.height() // 2)
        )

    def _paint_forecast(self, painter: QPainter, first: datetime, last: datetime) -> None:
        """A tinted band from the newest frame on, with its name if there is room."""
        newest = self._times[max(0, bisect_left(self._times, first) - 1)]
        band = QRectF(self._x(newest), 1, self._x(last) - self._x(newest), self.height() - 8)
        ink, font, words = QColor(self._session.theme.warning), self.font(), tr("FORECAST")
        self._paint_span(painter, newest, last, QPen(self.palette().window().color(), 4))
        painter.fillRect(band, faded(ink, 0.14))
        self._paint_span(painter, newest, last, QPen(ink, 2, Qt.PenStyle.DashLine))
        font.setPixelSize(10)
        painter.setFont(font)
        if painter.fontMetrics().horizontalAdvance(words) < band.width():
            painter.drawText(band, Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop, words)

    def _paint_break(self, painter: QPainter, before: datetime, after: datetime) -> None:
        """The line stops between episodes, and says for how long if there is room."""
        self._paint_span(painter, before, after, QPen(self.palette().window().color(), 4))
        room = QRectF(self._x(before), 0, self._x(after) - self._x(before), self.height())
        words = f"⋯ {say_duration(after - before)} ⋯"
        fits = self.fontMetrics().horizontalAdvance(words) + 4 * _HANDLE < room.width()
        painter.setPen(QColor(self._session.theme.faint_text))
        painter.drawText(room, Qt.AlignmentFlag.AlignCenter, words if fits else "⋯")

    def _paint_ends(self, painter: QPainter) -> None:
        """Flags above the line, clear of the cursor, which often stands on the same frame."""
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(self._session.theme.accent))
        top, foot = self.height() / 2 - 2 * _HANDLE, self.height() / 2
        for end, side in zip(self._ends(), (-1, 1), strict=False):
            corners = ((0, top), (_HANDLE, top), (2, top + _HANDLE + 1), (2, foot), (0, foot))
            x = self._x(end)
            painter.drawPolygon(QPolygonF([QPointF(x + side * dx, y) for dx, y in corners]))

    def _ends(self) -> tuple[datetime, ...]:
        times = self._session.timeline.loop
        return (times[0], times[-1]) if times and len(self._times) > 1 else ()

    def _anchor_for(self, point: QPointF) -> datetime | None:
        """The other end, if the point is on one of the loop's."""
        if not (ends := self._ends()) or point.y() > self.height() / 2 - _REACH + 1:
            return None
        start, end = (self._x(ends[0]) - 3 - point.x()), (self._x(ends[1]) + 3 - point.x())
        if min(abs(start), abs(end)) > _REACH:
            return None
        return ends[1] if abs(start) < abs(end) else ends[0]

    def mousePressEvent(self, event: QMouseEvent) -> None:
        is_left = event.button() == Qt.MouseButton.LeftButton
        self._anchor = self._anchor_for(event.position()) if is_left else None
        if self._anchor is None:
            self.mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._anchor = None

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not self._times:
            return
        session, x = self._session, event.position().x()
        is_on_end = bool(self._anchor or self._anchor_for(event.position()))
        self.setCursor(Qt.CursorShape.SizeHorCursor if is_on_end else Qt.CursorShape.ArrowCursor)
        self.setToolTip(tr("Drag to move this end of the loop") if is_on_end else self._say(x))
        if event.buttons() and self._anchor:
            session.apply(loop.set_ends(session.workspace, self._anchor, self._time_at(x)))
        elif event.buttons():
            self.sought.emit(self._time_at(x))

    def _say(self, x: float) -> str:
        for before, after in (*self.breaks, *self.gaps):
            if self._x(before) + 4 < x < self._x(after) - 4:
                return tr("no frame for {span}").format(span=say_duration(after - before))
        return say_time(self._time_at(x), self._session.zone)


@lru_cache(maxsize=2)
def _ticks(shares: bytes, width: int, y: float) -> list[QLineF]:
    xs = set((_INSET + np.frombuffer(shares) * (width - 2 * _INSET)).round().tolist())
    return [QLineF(x, y + 4, x, y + 7) for x in xs]


def _shares_of(times: tuple[datetime, ...], starts: set[datetime]) -> np.ndarray:
    """How far along each time lies. Every break is as wide, however long it was."""
    if len(times) < 2:
        return np.ones(1)
    steps = np.diff([time.timestamp() for time in times])
    is_break = np.array([time in starts for time in times[1:]], bool)
    if (within := steps[~is_break]).size:
        steps = np.minimum(steps, _LONGEST_STEP * np.quantile(within, 0.5, method="lower"))
    steps[is_break] = _BREAK * steps[~is_break].sum() or 1
    along = np.concatenate([[0], np.cumsum(steps)])
    return cast(np.ndarray, along / along[-1])
