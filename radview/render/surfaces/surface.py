"""Anything that has a value at each place on the map: a grid, a PPI, a CAPPI, a mosaic."""

from abc import ABC, abstractmethod
from collections.abc import Callable
from datetime import datetime

import numpy as np

from radview.frozen import frozen
from radview.geo.projection import Points, Projection
from radview.geo.view import View
from radview.model.cells import Cells
from radview.model.quantity import Quantity
from radview.render.surfaces.pooling import Ranking


@frozen
class Detail:
    """An extra fact in a readout."""

    key: str  # in `probe --json`, such as "azimuth_deg"
    value: float | str | datetime | None
    text: str  # as the window says it, such as "az 231.5°"; empty for what it says elsewhere


@frozen
class Sampled:
    """A surface at the pixels of a view. Both the picture and the readout come from `cells`."""

    cells: Cells  # of shape (height, width)
    # Longitude and latitude of the cell that a pixel (column, row) shows. Zoomed out, that is the
    # strongest one nearby rather than the one under the pixel's centre. May decode data.
    origin: Callable[[int, int], tuple[float, float]]
    pooled: bool = False  # whether pixels show the strongest of several cells

    def part(self, left: int, top: int, view: View) -> "Sampled":
        """For a smaller view, whose first pixel is in that column and row. Shares the codes."""
        codes = self.cells.codes[top : top + view.height, left : left + view.width]
        return Sampled(
            Cells(codes, self.cells.coding),
            lambda column, row: self.origin(column + left, row + top),
            self.pooled,
        )


class Surface(ABC):
    """Cheap to make. Its methods may decode data, so they are not for the GUI thread."""

    quantity: Quantity

    @abstractmethod
    def at(self, lon: np.ndarray, lat: np.ndarray) -> Cells:
        """The cells at exactly these places, in their shape."""

    @abstractmethod
    def sample(self, view: View, ranking: Ranking | None) -> Sampled:
        """One cell per pixel: the strongest that it covers, or without a ranking the nearest."""

    @abstractmethod
    def outline(self) -> Points:
        """Longitudes and latitudes along the edge. Decodes nothing."""

    @abstractmethod
    def own_projection(self) -> Projection:
        """The map on which the data looks as its makers see it. Decodes nothing."""

    def details(self, lon: float, lat: float) -> list[Detail]:
        """What the readout adds at a place."""
        return []
