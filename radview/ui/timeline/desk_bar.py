"""What desk mode shows beneath the map: the clock, the loop's place and the data's age."""

from datetime import UTC, datetime

from PySide6.QtCore import QEvent, QTimer
from PySide6.QtWidgets import QHBoxLayout, QWidget

from radview.i18n import tr
from radview.ui.controls import plain_label
from radview.ui.live import LiveFeeds
from radview.ui.session import Session
from radview.ui.timeline.age_label import AgeLabel
from radview.ui.timeline.scrubber import Scrubber


class DeskBar(QWidget):
    def __init__(self, session: Session, live: LiveFeeds) -> None:
        super().__init__()
        self._session = session
        self.clock, self.age = plain_label(), AgeLabel(session, live)
        self.clock.setStyleSheet("font-size: 34px; font-weight: bold")
        self.age.setStyleSheet("font-size: 22px")
        self.paused = plain_label(tr("PAUSED"))
        self.paused.hide()
        row = QHBoxLayout(self)
        row.setContentsMargins(20, 6, 20, 6)
        row.setSpacing(24)
        for widget in (self.clock, self.paused, Scrubber(session), self.age):
            row.addWidget(widget)
        timer = QTimer(self, interval=250)
        timer.timeout.connect(self._tick)
        timer.start()

    def show_paused(self, paused: bool) -> None:
        """Beside a running clock, a still picture would pass for the present."""
        colour = self._session.theme.warning
        self.paused.setStyleSheet(f"font-size: 26px; font-weight: bold; color: {colour}")
        self.paused.setVisible(paused)

    def showEvent(self, event: QEvent) -> None:
        self._tick()

    def _tick(self) -> None:
        if not self.isHidden():
            self.clock.setText(f"{datetime.now(UTC).astimezone(self._session.zone):%H:%M:%S %Z}")
