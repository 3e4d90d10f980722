"""A grid section's numbers, in terms that do not depend on the edition."""

from typing import Any

from radview.formats.kit.layout import Layout
from radview.formats.kit.signs import either_sign
from radview.frozen import frozen

MAX_POINTS = 100_000_000  # ecCodes unpacks each one to eight bytes
MAX_ROWS = 20_000  # of a grid whose rows differ


class Unmappable(Exception):
    """Why a field cannot be placed on a map."""

    @classmethod
    def of_type(cls, name: str) -> "Unmappable":
        if name == "spherical harmonics":
            return cls("it holds spherical harmonics, not values at grid points")
        return cls(f"radview cannot map its kind of grid ({name})")


@frozen
class Geometry:
    kind: str  # as in the layouts' `GRID_NAMES`
    items: dict[str, Any]  # in degrees and metres; None where not given
    earth: str  # as PROJ spells it; empty if the message declares no possible shape
    row_lengths: tuple[int, ...]  # empty where rows are alike
    points: int | None = None  # where the section declares a total
    doubt: str = ""  # becomes a warning

    @property
    def is_projected(self) -> bool:
        return "Dx" in self.items

    def __getitem__(self, name: str) -> Any:
        return self.items[name]


def in_units(layout: Layout, section: bytes) -> dict[str, Any]:
    """Scaled values by name. A count or a step with all its bits set is None."""
    if len(section) < layout.size:
        raise Unmappable("its grid section is too short for its kind of grid")
    items = layout.parse(section)
    for item in layout.items:
        if item.type in ("u2", "u4") and items[item.name] == 256**item.width - 1:
            items[item.name] = None
        elif item.scale != 1:
            number = items[item.name]
            # All bits set is a missing angle, which must not pass for one next to zero.
            if item.units == "°" and (signed := either_sign(number, item.width)) != -1:
                number = signed
            items[item.name] = number / round(1 / item.scale)
    return items


def row_lengths(section: bytes, start: int, width: int, rows: int) -> tuple[int, ...]:
    end = start + width * rows
    if not (width and 2 <= rows <= MAX_ROWS and start > 0 and end <= len(section)):
        raise Unmappable("its grid section does not say how long the rows are")
    return tuple(int.from_bytes(section[at : at + width]) for at in range(start, end, width))
