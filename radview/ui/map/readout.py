"""What is under the cursor, read from the very pictures that are on screen."""

import math
import threading
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from radview.errors import RadviewError
from radview.frozen import frozen
from radview.i18n import tr
from radview.render.colour.colouring import ranking_of
from radview.render.place_readout import leader, read_place
from radview.render.readout import PixelReading, read_cell, read_pixel, say_details
from radview.render.section import Section
from radview.render.wording import say_number, say_place
from radview.ui.app.session import Session
from radview.ui.app.tasks import Worker
from radview.ui.map.panes import MapPanes
from radview.ui.map.pointer import CursorPosition

# Details nearly always come within this, and waiting for them spares the line a flicker.
_PATIENCE = 0.006


@frozen
class Lines:
    place: tuple[str, ...] = ()
    readings: tuple[PixelReading, ...] = ()  # the top layer's first


Details = Callable[[], Lines]  # slow


class Readout(QObject):
    """Values are read at once. Details may need decoding, so a worker adds them."""

    changed = Signal()

    def __init__(self, session: Session, panes: MapPanes) -> None:
        super().__init__(panes)
        self._session, self._panes = session, panes
        self._worker = Worker(self)
        self.lines = Lines()
        for signal in (panes.pointer.moved, panes.renderer.shown, session.preferences_changed):
            signal.connect(self._read)

    def _read(self) -> None:
        spot = self._panes.pointer.spot
        lines, details = self._in_section(spot) if spot and spot.in_section else self._on_map(spot)
        self._worker.cancel()
        # A drag needs every moment for its pictures.
        is_calm = not any(canvas.is_dragged for canvas in self._panes.canvases)
        self._show(self._with_details(lines, details) if details and is_calm else lines)

    def _show(self, lines: Lines) -> None:
        if lines != self.lines:
            self.lines = lines
            self.changed.emit()

    def _with_details(self, lines: Lines, details: Details) -> Lines:
        best, ready = [lines], threading.Event()

        def work() -> Lines:
            best.append(details())
            ready.set()
            return best[-1]

        is_free = not self._worker.busy
        self._worker.submit(work, self._show)
        ready.wait(_PATIENCE if is_free else _PATIENCE / 2)
        return best[-1]

    def _on_map(self, spot: CursorPosition | None) -> tuple[Lines, Details | None]:
        canvases, knots = self._panes.canvases, self._session.preferences.knots
        shown = (x for each in canvases if each.painted for x in each.painted.pictures[::-1])
        by_layer = {each.drawing.layer: each for each in shown}
        pictures = list(by_layer.values())
        pointed = next((each for each in canvases if spot and spot.owner is each), canvases[0])
        pixel = pointed.painted_pixel(spot.x, spot.y) if spot else None
        if not (pixel and pointed.painted):
            return Lines(("",), tuple(PixelReading(x.drawing.title, "") for x in pictures)), None
        lon, lat = map(float, pointed.painted.scene.view.to_lonlat(pixel[0] + 0.5, pixel[1] + 0.5))
        in_pane = [by_layer[each.drawing.layer] for each in pointed.painted.pictures[::-1]]
        lines = Lines((say_place(lon, lat),), tuple(read_pixel(x, *pixel, knots) for x in pictures))
        zone = self._session.zone

        def of_one_gate() -> Lines:
            place, readings = read_place(
                pictures, leader(in_pane, pixel), pixel, (lon, lat), knots, zone
            )
            return Lines((say_place(*place),), tuple(readings))

        return lines, of_one_gate if lines.place[0] else None

    def _in_section(self, spot: CursorPosition) -> tuple[Lines, Details | None]:
        painted, cell = self._panes.section.painted, self._panes.section.cell_at(spot.x, spot.y)
        if not (painted and cell and painted.window and painted.cells and painted.colouring):
            return self._on_map(None)
        section, window, drawing = painted.cut.section, painted.window, painted.cut.drawing
        assert section is not None
        knots, zone = self._session.preferences.knots, self._session.zone
        reading = read_cell(drawing, painted.colouring, painted.cells, *cell, knots)
        centre = float(window.distances()[cell[0]]), float(window.heights()[cell[1]])

        def of_one_gate() -> Lines:
            ranking = ranking_of(section.quantity, drawing.style)
            with suppress(RadviewError):
                point = section.strongest_in(window.pixel(*cell), ranking) if ranking else centre
                moved = (tr("strongest in this pixel"),) * (math.dist(point, centre) > 0.01)
                extras = reading.extras + moved + say_details(section.details(*point), zone)
                return _in_plane(section, *point, replace(reading, extras=extras))
            return _in_plane(section, *centre, reading)

        return _in_plane(section, *centre, reading), of_one_gate


def _in_plane(section: Section, distance: float, height: float, reading: PixelReading) -> Lines:
    where = tr("{distance} km along, {height} km high").format(
        distance=say_number(round(distance / 1000, 1), 1), height=f"{height / 1000:.2f}"
    )
    return Lines((say_place(*section.lonlat(distance)), where), (reading,))
