"""One sweep, seen from above."""

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.i18n import N_, tr
from radview.model.cells import Cells
from radview.model.field import Mode, Sweep
from radview.products.polar import PolarProduct
from radview.products.product import Product
from radview.products.rain import Z_R
from radview.products.rays import gate_over, gather, wedges_of


@frozen
class Ppi(PolarProduct):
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
        return Cells(gather(cells.codes.T, rays, gates, cells.no_data_code()), cells.coding)


PRODUCT = Product(name="ppi", title=N_("As observed"), volume_title=N_("One sweep"), parameters=Z_R)
