"""One sweep, seen from above."""

from dataclasses import dataclass

import numpy as np

from radview.errors import ChoiceError
from radview.i18n import tr
from radview.model.cells import Cells
from radview.model.field import Mode, Sweep
from radview.products.product import Product
from radview.products.rays import gate_over, wedges_of


@dataclass(frozen=True)
class Ppi(Product):
    sweep: Sweep

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.sweep.mode != Mode.PPI:
            raise ChoiceError(tr("This sweep is an RHI, so it has no PPI."))

    @property
    def sweeps(self) -> tuple[Sweep, ...]:
        return (self.sweep,)

    def _evaluate(self, azimuths: np.ndarray, ranges: np.ndarray) -> Cells:
        rays = wedges_of(self.sweep).ray_at(azimuths)
        gates = gate_over(self.sweep, self.site.height, ranges)
        cells = self.sweep.cells().with_no_data_code()
        return Cells(gather(cells.codes, rays, gates, cells.no_data_code()), cells.coding)


def gather(codes: np.ndarray, rays: np.ndarray, gates: np.ndarray, blank: np.ndarray) -> np.ndarray:
    """A row for each gate, from one row of rays or a column of them. -1 in either gives `blank`."""
    if len(rays) == 1:
        picked = codes.take(rays[0], axis=0).T[gates]
        picked[:, rays[0] < 0] = blank
    else:
        picked = np.where(rays < 0, blank, codes[rays, gates[:, None]])
    picked[gates < 0] = blank
    return picked
