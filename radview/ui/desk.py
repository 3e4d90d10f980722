"""Desk mode: full screen, large type, a clock, the loop running and no panels."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QTimer

from radview.i18n import tr

if TYPE_CHECKING:
    from radview.ui.window import MainWindow

_TYPE_SCALE = 1.6
# Whoever pauses a wall display walks away, so the loop starts again by itself.
_LONGEST_PAUSE_MS = 120_000


class Desk:
    def __init__(self, window: "MainWindow") -> None:
        self._window = window
        # Geometry and panels as they were before, while it is on.
        self.layout_before: tuple[QByteArray, QByteArray] | None = None
        self.pause = QTimer(window, singleShot=True, interval=_LONGEST_PAUSE_MS)
        self.pause.timeout.connect(lambda: window.player.set_playing(True))
        window.player.toggled.connect(self._time_the_pause)
        window.player.sought.connect(self._time_the_pause)

    @property
    def is_on(self) -> bool:
        return self.layout_before is not None

    def switch(self, on: bool) -> None:
        if on == self.is_on:
            return
        window = self._window
        self._enter() if on else self._leave()
        for part in (window.menuBar(), window.toolbar, window.statusBar()):
            part.setVisible(not on)
        window.desk_bar.setVisible(on)
        window.banner.set_large(on)
        window.notices.unattended = on
        window.panes.set_type_scale(_TYPE_SCALE if on else 1.0)
        window.panes.setFocus()
        self._time_the_pause()

    def _time_the_pause(self) -> None:
        playing = self._window.player.playing
        self._window.desk_bar.show_paused(not playing)
        self.pause.start() if self.is_on and not playing else self.pause.stop()

    def _enter(self) -> None:
        window = self._window
        self.layout_before = window.saveGeometry(), window.saveState()
        for dock in window.docks.by_name.values():
            dock.hide()
        window.showFullScreen()
        window.player.set_playing(True)
        window.session.inform(tr("Press F11 to leave desk mode"))

    def _leave(self) -> None:
        assert self.layout_before is not None
        (geometry, panels), self.layout_before = self.layout_before, None
        self._window.showNormal()
        self._window.restoreGeometry(geometry)
        self._window.restoreState(panels)
