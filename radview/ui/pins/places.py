"""A box for typing a place."""

import re
import unicodedata

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QLineEdit, QWidget

from radview.i18n import tr

_ANGLE = r"([-+]?\d+(?:\.\d*)?)\s*°?\s*([NSEW]?)"
_PLACE = re.compile(rf"{_ANGLE}(?:\s*[,;、]\s*|\s+|(?<=[NSEW])){_ANGLE}")


def parse_place(text: str) -> tuple[float, float] | None:
    """Latitude and longitude from "37.57, 126.98" or "37.57°N 126.98°E"."""
    plain = unicodedata.normalize("NFKC", text).replace("−", "-").strip().upper()
    if (match := _PLACE.fullmatch(plain)) is None:
        return None
    angles = [match.group(1, 2), match.group(3, 4)]
    if match[2] in ("E", "W") and match[4] in ("N", "S"):
        angles.reverse()
    (_, first), (_, second) = angles
    if first not in "NS" or second not in "EW" or any(s and n[0] == "-" for n, s in angles):
        return None
    lat, lon = (-float(n) if side in ("S", "W") else float(n) for n, side in angles)
    if abs(lat) > 90 or abs(lon) > 360:
        return None
    return lat, lon if abs(lon) <= 180 else round((lon + 180) % 360 - 180, 10)


class PlaceBox(QLineEdit):
    entered = Signal(float, float)  # latitude and longitude
    refused = Signal(str)  # why

    def __init__(self, purpose: str, parent: QWidget) -> None:
        super().__init__(parent)
        self.setPlaceholderText(purpose)
        self.setAccessibleName(purpose)
        self.setToolTip(tr("Latitude, then longitude, such as 37.57, 126.98"))
        self.editingFinished.connect(self._finish)

    def _finish(self) -> None:
        # The text is rounded, so merely passing through the box must not move a pin.
        if not (self.isModified() and self.text().strip()):
            return
        self.setModified(False)
        if place := parse_place(self.text()):
            self.entered.emit(*place)
        else:
            advice = tr("“{text}” is not a place. Type the latitude first: 37.57, 126.98")
            self.refused.emit(advice.format(text=self.text()))
