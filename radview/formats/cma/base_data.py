"""Base data: volumes, RHIs and single cuts, from dishes and from phased arrays."""

from collections.abc import Iterator, Sequence
from datetime import datetime, timedelta
from functools import partial

import numpy as np

from radview.formats.chunks import Stretch, shortfalls
from radview.formats.cma import tables
from radview.formats.cma.common import Block, CommonPart
from radview.formats.cma.moments import (
    DOPPLER_TYPES,
    coding_of,
    field_name,
    gate_length,
    quantity_named,
)
from radview.formats.cma.radials import (
    MAX_MOMENTS,
    CutRays,
    RadialWalk,
    StoredMoment,
    moments_at,
    walk,
)
from radview.formats.kit import limits, volumes
from radview.formats.kit.blob import Blob
from radview.formats.kit.format import Settings, reporting
from radview.formats.kit.layout import Layout
from radview.formats.kit.stacking import GateAxis, codes_at, fixed_angle, stack
from radview.frozen import frozen
from radview.i18n import N_
from radview.model.cells import Cells, State
from radview.model.dataset import Chunk, Dataset, Setting
from radview.model.field import Mode, Sweep
from radview.model.header import Node

NAME = "CMA base data"
UTC_OFFSET = "cma.array_utc_offset"

_LONGEST_VOLUME = timedelta(hours=1)
_ENDINGS = (tables.ENDS_CUT, tables.ENDS_VOLUME, tables.ENDS_RHI)
# Phased arrays fill the clear air with the code that the format reserves.
_ARRAY_NO_ECHO = (4, State.NO_ECHO)

# One way in which a cut stores a moment, with a row of (ray, start of its bins) for each ray.
_Run = tuple[StoredMoment, np.ndarray]


def start_of(common: CommonPart, settings: Settings) -> datetime:
    return common.time(common.fields()["start"]) - timedelta(hours=_zone(common, settings))


def _zone(common: CommonPart, settings: Settings) -> float:
    return settings.get(UTC_OFFSET, 0.0) if common.is_array else 0.0


def read(blob: Blob, common: CommonPart, settings: Settings) -> Dataset:
    blocks, offset = common.cuts()
    layout = tables.ARRAY_RADIAL if common.is_array else tables.RADIAL
    found = walk(blob.label, blob.data(), offset, len(blocks), layout)
    if not found.cuts:
        cause = "has a damaged first radial" if found.is_damaged else "ends before its first radial"
        raise common.damage(cause, offset)
    types = {stored[0] for cut in found.cuts.values() for stored in cut.moments}
    limits.check_count(blob.label, len(types), MAX_MOMENTS, "moments")
    start, zone = start_of(common, settings), _zone(common, settings)
    scan = _Scan(blob, common.fields(), common.is_array, start, timedelta(hours=zone))
    cuts = sorted(found.cuts.items())
    moments = [each for n, cut in cuts for each in scan.moments(n, blocks[n - 1], cut)]
    chunk = _chunk(found, len(blocks), moments)
    lacks = _lacks(found, len(blocks), common.is_array, chunk is not None)
    title = N_("Time zone of phased-array files, ahead of UTC")
    starts = {n: np.array([ray.start for ray in cut.rays]) for n, cut in cuts}
    return volumes.volume(
        blob,
        common.radar(),
        moments,
        settings,
        format=NAME,
        time=start,
        header=partial(_tree, blob, layout, starts),
        simulated=common.is_simulated,
        settings=(Setting(UTC_OFFSET, title, zone, "h", -12, 14),) if common.is_array else (),
        warnings=(*lacks, *_unscaled(found)),
        incomplete=bool(lacks),
        chunk=chunk,
        scan=f"{start:%Y%m%d%H%M%S}" if chunk else "",
    )


@frozen
class _Scan:
    """What the cuts of one file share."""

    blob: Blob
    fields: Block
    is_array: bool
    start: datetime
    zone: timedelta

    def moments(self, number: int, block: Block, cut: CutRays) -> Iterator[volumes.Moment]:
        azimuths = np.array([ray.azimuth for ray in cut.rays]) % 360
        elevations = volumes.signed_elevation(np.array([ray.elevation for ray in cut.rays]))
        if is_rhi := self.fields["scan"] in tables.RHI_SCANS:
            angle = round(float(azimuths[azimuths.size // 2]), 2)
        else:
            angle = fixed_angle(elevations, volumes.signed_elevation(block["elevation"]))
        beamwidth = (block if self.is_array else self.fields)["vertical_beamwidth"]
        for data_type, runs in _runs_by_type(cut).items():
            kind = "doppler" if data_type in DOPPLER_TYPES else "reflectivity"
            length = gate_length(block[f"{kind}_length"])
            gates = max(stored.length // stored.width for stored, _ in runs)
            volumes.check_size(self.blob.label, azimuths.size, gates)
            axis = GateAxis(block["start_range"] + length / 2, length, gates)
            sweep = Sweep(
                mode=Mode.RHI if is_rhi else Mode.PPI,
                fixed_angle=angle,
                time=self._time_of(cut),
                azimuths=azimuths,
                elevations=elevations,
                first_gate=axis.first,
                gate_length=length,
                gates=gates,
                load=partial(self._load, runs, azimuths.size, axis),
                beamwidth=volumes.plausible_beamwidth(beamwidth),
                nyquist=volumes.plausible_nyquist(block["nyquist"]),
                number=number - 1,
            )
            name = field_name(data_type)
            yield volumes.Moment(name, sweep, quantity_named(name))

    def _time_of(self, cut: CutRays) -> datetime:
        """That of its first ray, unless that is junk."""
        stored = tables.time_of(cut.rays[0].seconds)
        time = stored - self.zone if stored else self.start
        return time if abs(time - self.start) < _LONGEST_VOLUME else self.start

    def _load(self, runs: Sequence[_Run], rays: int, axis: GateAxis) -> Cells:
        groups, exception = [], _ARRAY_NO_ECHO if self.is_array else None
        with reporting(self.blob, NAME):
            for stored, places in runs:
                own = GateAxis(axis.first, axis.length, stored.length // stored.width)
                codes = codes_at(self.blob.data(), places[:, 1], own.count, stored.width)
                coding = coding_of(stored.width, stored.scale, stored.offset, exception)
                groups.append((places[:, 0], own, Cells(codes, coding)))
            return stack(groups, rays, axis)


def _runs_by_type(cut: CutRays) -> dict[int, list[_Run]]:
    runs: dict[int, list[_Run]] = {}
    for fields, places in cut.moments.items():
        stored = StoredMoment._make(fields)
        if stored.scale and stored.length >= stored.width > 0:
            runs.setdefault(stored.data_type, []).append((stored, np.array(places)))
    return runs


def _unscaled(found: RadialWalk) -> list[str]:
    stored = (StoredMoment._make(each) for cut in found.cuts.values() for each in cut.moments)
    names = dict.fromkeys(field_name(s.data_type) for s in stored if s.length and not s.scale)
    return [f"radials of {', '.join(names)} are left out: their scale is 0"] if names else []


def _stretch(number: int, cut: CutRays, listed: int, is_last: bool) -> Stretch:
    """A cut that another follows is over, whatever its last ray's state."""
    if is_last and cut.rays[-1].state not in _ENDINGS:
        return (number - 1, 0), (number - 1, len(cut.rays))
    return (number - 1, 0), None if number == listed else (number, 0)


def _chunk(found: RadialWalk, listed: int, moments: Sequence[volumes.Moment]) -> Chunk | None:
    """In real time each cut is sent as a file that lists them all."""
    if len(found.cuts) > 1 or listed == 1 or not moments:
        return None
    ((number, cut),) = found.cuts.items()
    return Chunk(moments[0].sweep.time, *_stretch(number, cut, listed, is_last=True))


def _lacks(found: RadialWalk, listed: int, is_array: bool, is_chunk: bool) -> list[str]:
    """What lies before and after a chunk is for the joined volume to miss."""
    assert found.last is not None
    lacks = [f"all is left out from a damaged radial at byte {found.end:,}"] * found.is_damaged
    if is_chunk:
        return lacks
    if is_array and found.last.state not in _ENDINGS:
        return [*lacks, "the file is cut short; its sweeps have only the rays that came"]
    last = max(found.cuts)
    cuts = sorted(found.cuts.items())
    return lacks + shortfalls([_stretch(n, cut, listed, n == last) for n, cut in cuts])


def _tree(blob: Blob, layout: Layout, starts: dict[int, np.ndarray]) -> list[Node]:
    return CommonPart.read(blob, blob.data()).nodes() + [
        Node(
            f"radials of cut {number}",
            meaning=f"径向数据: {each.size} radials",
            offset=int(each[0]),
            content=partial(_radial_nodes, blob, layout, each),
        )
        for number, each in starts.items()
    ]


def _radial_nodes(blob: Blob, layout: Layout, starts: np.ndarray) -> list[Node]:
    def items(at: int, count: int) -> list[Node]:
        data = blob.data()
        return layout.nodes(data, at) + [
            tables.MOMENT.group(
                field_name(stored[0]), data, bins - tables.MOMENT.size, meaning="径向数据头"
            )
            for stored, bins in moments_at(data, at + layout.size, count)[0]
        ]

    nodes = []
    for number, at in enumerate(starts.tolist(), 1):
        radial = layout.parse(blob.data(), at)
        meaning = f"方位角 {radial['azimuth']:.2f}°, 仰角 {radial['elevation']:.2f}°"
        content = partial(items, at, radial["moments"])
        nodes.append(Node(f"radial {number}", "", meaning, at, layout.size, content))
    return nodes
