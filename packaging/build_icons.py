"""Make resources/icons/radview.png and radview.ico from radview.svg."""

from pathlib import Path

from PIL import Image
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

ICON = Path(__file__).resolve().parents[1] / "resources" / "icons" / "radview.svg"
SIDE = 256


def main() -> None:
    canvas = QImage(SIDE, SIDE, QImage.Format.Format_RGBA8888)
    canvas.fill(0)
    with QPainter(canvas) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    picture = Image.frombytes("RGBA", (SIDE, SIDE), bytes(canvas.constBits()))
    picture.save(ICON.with_suffix(".png"), optimize=True)
    picture.save(ICON.with_suffix(".ico"), sizes=[(side, side) for side in (16, 32, 48, SIDE)])


if __name__ == "__main__":
    main()
