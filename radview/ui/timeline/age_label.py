"""The age of live data, which turns into a warning when a feed is late."""

from datetime import UTC, datetime

from PySide6.QtCore import QEvent, QRectF, QSize, QTimer, Signal
from PySide6.QtGui import QFont, QPainter
from PySide6.QtWidgets import QSizePolicy, QWidget

from radview.errors import one_line
from radview.i18n import tr
from radview.ui.live import LiveFeeds
from radview.ui.paint.plates import draw_text, elided, fill_rounded, text_width
from radview.ui.plain import plain_tip
from radview.ui.session import Session
from radview.workspace.feeds import feed_ages


class AgeLabel(QWidget):
    """It runs on the clock, not on arrivals: silence is exactly what it must show."""

    changed = Signal()

    def __init__(self, session: Session, live: LiveFeeds) -> None:
        super().__init__()
        self._session, self._live = session, live
        self.text, self.is_warning, self.is_current = "", False, False
        self.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Preferred)
        clock = QTimer(self, interval=1000)
        clock.timeout.connect(self.refresh)
        clock.start()
        session.content_changed.connect(self.refresh)

    def refresh(self) -> None:
        workspace = self._session.workspace
        ages = feed_ages(workspace, datetime.now(UTC))
        warnings = [age.words() for age in ages if age.late] + self._live.troubles()
        calm = [age.words() for age in ages if not age.late]
        # A warning has the label to itself, so that it is not cut off and taints no sound feed.
        words = [f"⚠ {each}" for each in warnings] or calm
        text = one_line("  ·  ".join(words or [tr("waiting for data")] * bool(workspace.watched)))
        if (tip := plain_tip(*warnings, *calm)) != self.toolTip():
            self.setToolTip(tip)
        if text != self.text:
            self.text, self.is_warning = text, bool(warnings)
            self.is_current = bool(calm) and not warnings
            self.setAccessibleName(text)
            self.updateGeometry()
            self.update()
            self.changed.emit()

    def _font(self) -> QFont:
        font = self.font()
        font.setBold(self.is_warning)
        return font

    def sizeHint(self) -> QSize:
        width = (
            text_width(self.text, self._font()) + self.fontMetrics().height() if self.text else 0
        )
        return QSize(width, self.fontMetrics().height() + 6)

    def paintEvent(self, event: QEvent) -> None:
        theme, font, inset = self._session.theme, self._font(), self.fontMetrics().height() / 2
        with QPainter(self) as painter:
            if self.is_warning:
                fill_rounded(painter, QRectF(self.rect()), theme.warning, 4)
            words = elided(self.text, font, self.width() - 2 * inset + 1)
            calm = theme.good if self.is_current else theme.faint_text
            ink = theme.sea if self.is_warning else calm
            draw_text(painter, inset, self.height() / 2, words, font, ink)
