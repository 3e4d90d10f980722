"""One layer at one time: everything needed to draw it, and nothing that can change."""

from datetime import datetime, timedelta

from radview.frozen import frozen
from radview.model.dataset import Dataset
from radview.model.field import Field, GridField, Site, Sweep
from radview.products.rain import ZR
from radview.render.style import Style
from radview.render.surfaces.surface import Surface


@frozen
class RadarCover:
    """Where to draw range rings, and the ray of an RHI."""

    site: Site
    max_range: float
    rhi_azimuth: float | None = None


@frozen
class Drawing:
    layer: int
    product: str  # such as "KMA HSR"
    subject: str  # such as "reflectivity 0.5°"
    style: Style
    # A blank layer has no surface, and a note that says why.
    surface: Surface | None = None
    time: datetime | None = None
    notes: tuple[str, ...] = ()  # what the viewer must know to trust the picture
    since: datetime | None = None  # the start of a total
    missing: tuple[datetime, ...] = ()  # the frames that a total lacks
    datasets: tuple[Dataset, ...] = ()  # several in a mosaic
    fields: tuple[Field, ...] = ()  # as stored, one from each dataset
    sweep: Sweep | None = None
    other_angle: str = ""  # the one among the notes that says it is not the sweep asked for
    radars: tuple[RadarCover, ...] = ()
    wind: tuple[GridField, GridField] | None = None
    zr: ZR = ZR()
    name: str = ""  # the ODIM or GRIB name of what the surface holds

    @property
    def title(self) -> str:
        return f"{self.product} {self.subject}".strip()

    @property
    def simulated(self) -> bool:
        return any(dataset.simulated for dataset in self.datasets)

    @property
    def issued(self) -> datetime | None:
        """Of a forecast or an analysis. A nowcast has it from its surface, not from its frames."""
        fields = getattr(self.surface, "field", None), *self.fields
        return next((field.issued for field in fields if field and field.issued), None)

    @property
    def lead(self) -> timedelta | None:
        """None unless it is a forecast."""
        issued = self.issued
        return self.time - issued if self.time and issued and self.time > issued else None

    @property
    def model_field(self) -> GridField | None:
        field = getattr(self.surface, "field", None)
        return field if isinstance(field, GridField) and field.is_model else None
