"""How the user wants one layer to look."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Style:
    """Stored in workspaces under these names."""

    palette: str = ""  # empty for the quantity's default
    opacity: float = 1.0
    floor: float | None = None  # in display units; weaker values are not drawn
    grouping: int = 0
    hidden_classes: tuple[int, ...] = ()
    clutter: bool = True
    markers: bool = True  # a composite's stations, a radar's rings and spokes
    shading: bool = True
    contours: bool = False
    interval: float | None = None  # between contours; None for the conventional one
    barbs: bool = False

    def __post_init__(self) -> None:
        if not 0 <= self.opacity <= 1:
            raise ValueError("opacity must be from 0 to 1")
        if self.interval is not None and self.interval <= 0:
            raise ValueError("interval must be positive")


# The palette name that gives classes their colour-blind-safe colours.
SAFE_CLASSES = "classes_safe"
