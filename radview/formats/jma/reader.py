"""A file's pieces, gathered into fields."""

from collections import Counter
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from datetime import datetime, timedelta
from functools import partial
from itertools import pairwise

from radview.errors import FileError
from radview.formats.jma import levels, sections
from radview.formats.jma.header import entry_name, header_nodes
from radview.formats.jma.products import JmaParameter, parameter_of, radar_status, say_resolution
from radview.formats.jma.sections import Values, to_span, to_time
from radview.formats.jma.structure import Fault, Piece, finest_step, first_piece, survey
from radview.formats.jma.tiles import Unsupported, arrange
from radview.formats.kit import limits
from radview.formats.kit.blob import Blob, Buffer
from radview.formats.kit.format import Settings, Summary, reporting
from radview.formats.kit.signs import LEAD_DOUBT, either_sign
from radview.frozen import frozen
from radview.i18n import tr
from radview.model.cells import Cells
from radview.model.dataset import SIMULATED_MARK, Dataset
from radview.model.field import GridField
from radview.model.grid import RegularGrid
from radview.model.header import DamagedFileError, Node
from radview.model.quantity import Kind

NAME = "JMA run-length GRIB2"

_MAX_FIELDS = 5000
# The octets of section 4 that say what a field is. Radar status, after them, may vary by tile.
_IDENTITY = slice(7, 58)


@frozen
class _Entry:
    """A field, with what the dataset needs to know of it."""

    field: GridField
    product: str
    series: str
    reference: datetime
    cadence: timedelta | None


def peek(head: bytes, blob: Blob, settings: Settings) -> Summary:
    """From the first field, and the mesh of the finest tile in its message."""
    with _explaining_faults(blob):
        piece = first_piece(data := blob.data())
        mesh = say_resolution(step) if (step := finest_step(data, piece)) else ""
        parameter = parameter_of(_parameter_key(data, piece), ())
        product = parameter.product_at(mesh)
        words = "JMA", product, tr(parameter.quantity.title) if product == mesh else ""
        return Summary(" ".join(filter(None, words)), _times(data, piece)[0])


def read(blob: Blob, settings: Settings) -> Dataset:
    data = blob.data()
    structure = survey(blob.label, data)
    with _explaining_faults(blob):
        if not structure.pieces:
            raise structure.fault or Fault("holds no field", 0)
        pictures = _pictures(data, structure.pieces)
        limits.check_count(blob.label, len(pictures), _MAX_FIELDS, "fields")
        parts = {id(piece): number for number, piece in enumerate(structure.pieces)}
        names = [entry_name(parts[id(pieces[0])]) if pictures[1:] else "" for pieces in pictures]
        entries = [_entry(blob, data, n, pieces, names[n]) for n, pieces in enumerate(pictures)]
    simulated = any(SIMULATED_MARK in s.start(data) for s in structure.sections if s.number == 2)
    products = {entry.product for entry in entries if not entry.field.problem}
    series = " + ".join(sorted({entry.series for entry in entries}))
    return Dataset(
        format=NAME,
        product=f"JMA {next(iter(products))}" if len(products) == 1 else "JMA",
        series=f"JMA {series}{' simulated' if simulated else ''}",
        time=entries[0].reference,
        fields=_told_apart(entries, name_products=len(products) > 1),
        header=partial(_header, blob),
        source=blob,
        warnings=tuple(dict.fromkeys(_warnings(data, pictures, structure.fault))),
        incomplete=structure.fault is not None,
        cadence=_cadence(entries),
        stations=radar_status(pictures[0][0][4].parse(data)),
        simulated=simulated,
    )


@contextmanager
def _explaining_faults(blob: Blob) -> Iterator[None]:
    with reporting(blob, NAME):
        try:
            yield
        except Fault as fault:
            parsed = header_nodes(blob, survey(blob.label, blob.data()).sections)
            raise DamagedFileError(blob.label, fault.cause, parsed, fault.offset) from None


def _pictures(data: Buffer, pieces: list[Piece]) -> list[list[Piece]]:
    """Pieces of one message that say the same thing about different places are one picture."""
    pictures: dict[Hashable, list[Piece]] = {}
    repeats: Counter[Hashable] = Counter()
    for piece in pieces:
        identity = piece[0].offset, piece[4].start(data)[_IDENTITY]
        repeats[place := (identity, piece[3].start(data))] += 1
        pictures.setdefault((identity, repeats[place]), []).append(piece)
    return list(pictures.values())


def _entry(blob: Blob, data: Buffer, number: int, pieces: list[Piece], name: str) -> _Entry:
    first = pieces[0]
    product = first[4].parse(data)
    key = _parameter_key(data, first)
    grid, table, problem = _geometry(blob.label, data, pieces)
    parameter = parameter_of(key, table)
    reference, valid, period = _times(data, first)
    is_forecast = valid > reference or product.get("process") == 2
    field = GridField(
        name=parameter.name,
        quantity=parameter.quantity,
        time=valid,
        level=_level(product),
        period=period if is_forecast or parameter.quantity.kind == Kind.RAINFALL else None,
        issued=reference if is_forecast else None,
        problem=problem,
        header_entry=name,
        grid=grid,
        load=partial(_cells, blob, number, parameter, problem),
    )
    resolution = say_resolution(grid.dx) if grid else ""
    series = "{}-{}-{} {} 4.{}".format(*key, resolution, product["template"])
    cadence = parameter.cadence or period
    return _Entry(field, parameter.product_at(resolution), series, reference, cadence)


def _parameter_key(data: Buffer, piece: Piece) -> tuple[int, int, int]:
    product = piece[4].parse(data)
    return piece[0].parse(data)["discipline"], product["category"], product["number"]


def _geometry(
    file: str, data: Buffer, pieces: list[Piece]
) -> tuple[RegularGrid | None, levels.Table, str]:
    """The grid and the level values, or why there are none."""
    try:
        table = levels.merged_table([levels.level_table(data, piece[5]) for piece in pieces])
        grid, tiles = arrange(file, data, pieces)
        for tile in tiles:
            levels.check_packing(file, data, tile)
    except Unsupported as reason:
        return None, (), str(reason)
    return grid, table, ""


def _times(data: Buffer, piece: Piece) -> tuple[datetime, datetime, timedelta | None]:
    """The reference time, the valid time, and the length of the interval that ends then."""
    product = piece[4].parse(data)
    if (reference := to_time(piece[1].parse(data)["reference_time"])) is None:
        raise Fault("its reference time is impossible", piece[1].offset + 12)
    if "end_time" in product:
        if (end := to_time(product["end_time"])) is None:
            raise Fault("the end of its time interval is impossible", piece[4].offset + 34)
        return reference, end, to_span(product["period"], product["period_unit"]) or None
    count = either_sign(product.get("forecast_time", 0))
    if (lead := to_span(count, product.get("time_unit", 0))) is None:
        raise Fault("its forecast time is impossible", piece[4].offset + 17)
    return reference, reference + lead, None


def _level(product: Values) -> str:
    if product.get("surface", 1) in (1, 255):
        return ""
    given = product["surface_value"] != 2**32 - 1
    return f"surface {product['surface']}" + (f"/{product['surface_value']}" if given else "")


def _told_apart(entries: list[_Entry], name_products: bool) -> tuple[GridField, ...]:
    """Each field gets a key that no other has at its time.

    The first field of a forecast is often the analysis; it belongs to the same run.
    """
    runs = {(entry.series, entry.reference) for entry in entries if entry.field.issued}
    seen: Counter[Hashable] = Counter()
    fields = []
    for entry in entries:
        field = entry.field
        if name_products:
            field = replace(field, level=f"{entry.product} {field.level}".strip())
        seen[field.key, field.time] += 1
        copy = seen[field.key, field.time]
        issued = entry.reference if (entry.series, entry.reference) in runs else None
        fields.append(replace(field, issued=issued, variant=str(copy) if copy > 1 else ""))
    return tuple(fields)


def _cadence(entries: list[_Entry]) -> timedelta | None:
    """The step of a forecast, or else how often the product is made."""
    times = sorted({entry.field.time for entry in entries if entry.field.issued})
    return min((later - time for time, later in pairwise(times)), default=entries[0].cadence)


def _warnings(data: Buffer, pictures: list[list[Piece]], fault: Fault | None) -> Iterator[str]:
    if fault:
        yield f"{fault.cause} (at byte {fault.offset:,}); only whole fields and tiles are shown"
    for first, *_ in pictures:
        if status := first[1].parse(data)["status"]:
            kind = sections.PRODUCTION_STATUS.get(status, f"status {status}")
            yield f"this is not an operational product ({kind})"
        if "forecast_time" not in (product := first[4].parse(data)):
            yield f"template 4.{product['template']} is not known; the reference time is shown"
        elif either_sign(product["forecast_time"]) != product["forecast_time"]:
            yield LEAD_DOUBT


def _cells(blob: Blob, number: int, parameter: JmaParameter, problem: str) -> Cells:
    """Walks the file again: to remember thousands of tiles would make a dataset heavy."""
    if problem:
        raise FileError(blob.label, problem)
    with _explaining_faults(blob):
        data = blob.data()
        pieces = _pictures(data, survey(blob.label, data).pieces)[number]
        return levels.assemble(data, *arrange(blob.label, data, pieces), parameter.zero_is_no_echo)


def _header(blob: Blob) -> list[Node]:
    with reporting(blob, NAME):
        structure = survey(blob.label, blob.data())
        nodes = header_nodes(blob, structure.sections)
    if fault := structure.fault:
        return list(DamagedFileError(blob.label, fault.cause, nodes, fault.offset).header())
    return nodes
