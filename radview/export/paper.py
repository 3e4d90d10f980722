"""Sheets of paper, for a picture that is to be printed."""

from radview.frozen import frozen

DOTS_PER_INCH = 300
_MM_PER_INCH = 25.4


@frozen
class Paper:
    name: str
    short_mm: float
    long_mm: float

    def pixels(self, upright: bool) -> tuple[int, int]:
        sides = self.short_mm, self.long_mm
        short, long = (round(side * DOTS_PER_INCH / _MM_PER_INCH) for side in sides)
        return (short, long) if upright else (long, short)


PAPERS = (
    Paper("A4", 210, 297),
    Paper("A3", 297, 420),
    Paper("A5", 148, 210),
    Paper("JIS B4", 257, 364),
    Paper("JIS B5", 182, 257),
    Paper("Letter", 215.9, 279.4),
)
