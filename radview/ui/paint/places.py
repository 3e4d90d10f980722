"""A dot with a name beside it, for cities and the user's points."""

from collections.abc import Iterator
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QImage, QPainter

from radview.ui.paint.labels import text_rect


@lru_cache(maxsize=32)
def dot(radius: float, edge: float, colour: str, halo: str) -> QImage:
    """A disc with a halo `edge` pixels wide."""
    half = int(radius + edge) + 1
    image = QImage(2 * half, 2 * half, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        for size, fill in ((radius + edge, halo), (radius, colour)):
            painter.setBrush(QColor(fill))
            painter.drawEllipse(QPointF(half, half), size, size)
    return image


def name_rects(spot: QRectF, name: str, font: QFont) -> Iterator[QRectF]:
    """Where a name may go beside its dot, best first."""
    rect = text_rect(spot.center(), name, font)
    across, up = (rect.width() + spot.width()) / 2, (rect.height() + spot.height()) / 2
    for x, y in ((across, 0), (-across, 0), (0, -up), (0, up)):
        yield rect.translated(x, y)


def spot_at(column: float, row: float, image: QImage) -> QRectF:
    """Where a dot goes, on whole pixels."""
    size = image.width()
    return QRectF(round(column) - size / 2, round(row) - size / 2, size, size)
