"""How the user wants one layer to look."""

from radview.frozen import frozen
from radview.products.storms import CELL_DBZ_LIMITS, USUAL_DBZ


@frozen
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
    cells: bool = False  # storm cells, with their tracks
    cell_dbz: float = USUAL_DBZ  # the weakest echo in one

    def __post_init__(self) -> None:
        if not 0 <= self.opacity <= 1:
            raise ValueError("opacity must be from 0 to 1")
        if self.interval is not None and self.interval <= 0:
            raise ValueError("interval must be positive")
        if not CELL_DBZ_LIMITS[0] <= self.cell_dbz <= CELL_DBZ_LIMITS[1]:
            raise ValueError("cell_dbz must be from {} to {}".format(*CELL_DBZ_LIMITS))


# The palette name that gives classes their colour-blind-safe colours.
SAFE_CLASSES = "classes_safe"
