"""Products: a PPI becomes a sweep, and the others lie on the ground round the radar."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial

import numpy as np

from radview.errors import FileError
from radview.formats.cma import tables
from radview.formats.cma.common import Block, CommonPart, in_its_encoding
from radview.formats.cma.moments import field_name, quantity_named
from radview.formats.cma.pictures import RadialPicture, RasterPicture
from radview.formats.kit import volumes
from radview.formats.kit.blob import Blob
from radview.formats.kit.format import Settings, Summary, reporting
from radview.frozen import frozen
from radview.geo.projection import radar_centred
from radview.i18n import N_
from radview.model.cells import Cells
from radview.model.dataset import Dataset
from radview.model.field import GridField, Mode, Site, Sweep
from radview.model.header import DamagedFileError, Node
from radview.model.quantity import Kind

NAME = "CMA product"

_PPI, _CAPPI, _MAX = 1, 3, 4
_STORM_RELATIVE = (13, 14)
_RADIAL = (_PPI, _CAPPI, *_STORM_RELATIVE, 24, 25, 26, 27, 28, 51, 52)
_RASTER = (_MAX, 6, 9, 10, 18, 23)
_FIXED_PERIODS = {25: timedelta(hours=1), 26: timedelta(hours=3)}
_AZIMUTHAL_EQUIDISTANT = 2
_MAX_LEVELS = 200
_COLUMN_TITLES = dict.fromkeys((_MAX, 18), N_("composite reflectivity"))

_Picture = RadialPicture | RasterPicture


@frozen
class _Heading:
    """All that precedes the data."""

    cuts: list[Block]
    offset: int  # of the product header
    header: Block
    parameters: Block
    time: datetime

    @classmethod
    def read(cls, common: CommonPart) -> "_Heading":
        cuts, offset = common.cuts()
        after = offset + tables.PRODUCT_HEADER.size
        if after + tables.PARAMETERS_SIZE > len(common.head):
            raise common.damage("is cut short in its product header", len(common.head))
        header = tables.PRODUCT_HEADER.parse(common.head, offset)
        layout = tables.PARAMETERS.get(header["product"])
        parameters = layout.parse(common.head, after) if layout else {}
        return cls(cuts, offset, header, parameters, common.time(header["start"]))

    @property
    def number(self) -> int:
        return int(self.header["product"])

    @property
    def short_name(self) -> str:
        return tables.PRODUCTS.get(self.number, (f"product {self.number}",))[0]

    @property
    def cut(self) -> Block | None:
        """The one at the product's elevation."""
        angle = self.parameters.get("elevation", np.nan)
        near = [cut for cut in self.cuts if abs(cut["elevation"] - angle) < 0.1]
        return max(near, key=lambda cut: cut["nyquist"], default=None)

    @property
    def is_sweep(self) -> bool:
        """Where a storm-relative product keeps its elevation is unproven, so a cut must agree."""
        is_unproven = self.number in _STORM_RELATIVE
        return self.cut is not None if is_unproven else "elevation" in self.parameters

    @property
    def period(self) -> timedelta | None:
        """Of an accumulation."""
        seconds = self.header["last_data"] - self.header["first_data"]
        stated = timedelta(minutes=round(seconds / 60)) if self.header["first_data"] > 0 else None
        return _FIXED_PERIODS.get(self.number) or (stated if seconds >= 30 else None)

    def nodes(self, common: CommonPart) -> list[Node]:
        head, after = common.head, self.offset + tables.PRODUCT_HEADER.size
        header = in_its_encoding(tables.PRODUCT_HEADER, head, self.offset)
        layout = tables.PARAMETERS.get(self.number)
        parameters = layout.nodes(head, after) if layout else []
        return [
            *common.nodes(),
            header.group("product", head, self.offset, meaning="产品头块"),
            Node("parameters", "", "产品参数", after, tables.PARAMETERS_SIZE, parameters),
        ]


def peek(common: CommonPart) -> Summary:
    heading = _Heading.read(common)
    return Summary(f"{common.radar().name} {heading.short_name}", heading.time)


def read(blob: Blob, common: CommonPart, settings: Settings) -> Dataset:
    heading = _Heading.read(common)
    if heading.number not in _RADIAL + _RASTER:
        known = tables.PRODUCTS.get(heading.number)
        title = f" ({known[1]}, {known[2]})" if known else ""
        cause = f"is CMA product {heading.number}{title}, which radview does not read"
        raise FileError(blob.label, cause)
    try:
        pictures, lacks = _pictures(blob, heading)
    except DamagedFileError as fault:
        fault.parsed = tuple(heading.nodes(common))
        raise
    build = _as_sweep if heading.is_sweep else _on_the_ground
    dataset = build(blob, common, heading, pictures, settings)
    return replace(
        dataset,
        product=f"{common.radar().name} {heading.short_name}",
        warnings=(*lacks, *_cautions(heading)),
        incomplete=bool(lacks),
    )


def _pictures(blob: Blob, heading: _Heading) -> tuple[list[_Picture], list[str]]:
    data, at = blob.data(), heading.offset + tables.PRODUCT_HEADER.size + tables.PARAMETERS_SIZE
    if heading.number in _RASTER:
        reach = max((cut[key] for cut in heading.cuts for key in ("range_1", "range_2")), default=0)
        raster = RasterPicture.read(blob.label, data, at, float(reach))
        return [raster], [raster.lack] * bool(raster.lack)
    levels = heading.parameters.get("levels", 1)
    if not 0 < levels <= _MAX_LEVELS:
        raise DamagedFileError(blob.label, f"declares {levels:,} levels", offset=heading.offset)
    pictures: list[_Picture] = [RadialPicture.read(blob.label, data, at)]
    while len(pictures) < levels and not pictures[-1].lack:
        try:
            pictures.append(RadialPicture.read(blob.label, data, pictures[-1].end))
        except DamagedFileError:
            break
    lacks = [pictures[-1].lack] * bool(pictures[-1].lack)
    if len(pictures) < levels:
        lacks.append(f"the file is cut short or damaged; {len(pictures)} of {levels} levels came")
    return pictures, lacks


def _cautions(heading: _Heading) -> list[str]:
    cautions = ["the two side views are not shown"] * (heading.number == _MAX)
    if heading.number in _RASTER and heading.header["projection"] != _AZIMUTHAL_EQUIDISTANT:
        projection = heading.header["projection"]
        cautions.append(f"projection {projection} is not known; drawn as azimuthal equidistant")
    return cautions


def _name(heading: _Heading, picture: _Picture) -> str:
    """The data's own type counts: a file's name may say otherwise."""
    return "SRV" if heading.number in _STORM_RELATIVE else field_name(picture.header["data_type"])


def _as_sweep(
    blob: Blob,
    common: CommonPart,
    heading: _Heading,
    pictures: Sequence[_Picture],
    settings: Settings,
) -> Dataset:
    """The products of one kind and one volume join, as files of single sweeps do."""
    (picture,) = pictures
    assert isinstance(picture, RadialPicture)
    angle, axis = volumes.signed_elevation(heading.parameters["elevation"]), picture.axis
    began = tables.time_of(heading.header["first_data"])
    sweep = Sweep(
        mode=Mode.PPI,
        fixed_angle=round(angle, 2),
        time=began or heading.time,
        azimuths=(picture.starts + picture.widths / 2) % 360,
        elevations=np.full(picture.starts.size, angle),
        first_gate=axis.first,
        gate_length=axis.length,
        gates=axis.count,
        load=partial(_load, blob, picture),
        beamwidth=volumes.plausible_beamwidth(common.fields()["vertical_beamwidth"]),
        nyquist=volumes.plausible_nyquist(heading.cut["nyquist"]) if heading.cut else None,
    )
    name = _name(heading, picture)
    dataset = volumes.volume(
        blob,
        common.radar(),
        [volumes.Moment(name, sweep, quantity_named(name))],
        settings,
        format=NAME,
        time=heading.time,
        header=partial(_tree, blob, heading, pictures),
        simulated=common.is_simulated,
    )
    fields = tuple(replace(each, period=_period(heading, name)) for each in dataset.fields)
    return replace(dataset, series=f"{dataset.series}|{heading.number}", fields=fields)


def _on_the_ground(
    blob: Blob,
    common: CommonPart,
    heading: _Heading,
    pictures: Sequence[_Picture],
    settings: Settings,
) -> Dataset:
    radar = common.radar()
    site, questions = volumes.locate(radar, settings)
    levels = _levels(heading)
    fields = tuple(
        _field(blob, heading, picture, site, level)
        for picture, level in zip(pictures, levels, strict=False)
    )
    parameters = (f"{value:g}" for value in heading.parameters.values())
    marks = ["simulated"] * common.is_simulated
    return Dataset(
        format=NAME,
        product=radar.name,
        series="|".join((NAME, radar.key, heading.short_name, fields[0].name, *parameters, *marks)),
        time=heading.time,
        fields=fields,
        header=partial(_tree, blob, heading, pictures),
        source=blob,
        settings=questions,
        simulated=common.is_simulated,
    )


def _levels(heading: _Heading) -> list[str]:
    top, bottom = (heading.parameters.get(end, 0) / 1000 for end in ("top", "bottom"))
    if heading.number == _CAPPI:
        heights = np.linspace(bottom, top, heading.parameters["levels"])
        return [f"{height:.5g} km" for height in heights]
    return [f"{bottom:g}–{top:g} km" if top > bottom and heading.number != _MAX else ""]


def _field(
    blob: Blob, heading: _Heading, picture: _Picture, site: Site | None, level: str
) -> GridField:
    name = _name(heading, picture)
    quantity = quantity_named(name)
    if name == "DBZH":
        quantity = replace(quantity, title=_COLUMN_TITLES.get(heading.number, quantity.title))
    return GridField(
        name=name,
        quantity=quantity,
        time=heading.time,
        level=level,
        period=_period(heading, name),
        grid=picture.grid(radar_centred(site.lon, site.lat)) if site else None,
        load=partial(_load, blob, picture),
        problem="" if site else volumes.NO_SITE,
    )


def _period(heading: _Heading, name: str) -> timedelta | None:
    return heading.period if quantity_named(name).kind is Kind.RAINFALL else None


def _load(blob: Blob, picture: _Picture) -> Cells:
    with reporting(blob, NAME):
        return picture.cells(blob.data())


def _tree(blob: Blob, heading: _Heading, pictures: Sequence[_Picture]) -> list[Node]:
    nodes = heading.nodes(CommonPart.read(blob, blob.data()))
    return nodes + [node for picture in pictures for node in picture.nodes(blob)]
