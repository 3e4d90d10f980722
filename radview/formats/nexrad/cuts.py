"""Listing a volume's cuts while unpacking as little as can be.

A radar sends each cut as records of 120 radials. Where the records that should start two cuts in a
row do start them, the first is whole, and its first radial is enough to list it. From where that
fails, and for the last cut in any case, every record is unpacked.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property, partial
from itertools import accumulate, pairwise
from typing import Any

import numpy as np

from radview.errors import FileError
from radview.formats.chunks import Stretch
from radview.formats.kit import volumes
from radview.formats.kit.blob import Buffer
from radview.formats.kit.stacking import fixed_angle
from radview.formats.nexrad import layouts
from radview.formats.nexrad.radials import BODY, Message, Radials, cuts_in, messages_in
from radview.formats.nexrad.records import Archive
from radview.frozen import frozen
from radview.model.cells import Cells
from radview.model.field import Mode, Sweep
from radview.model.header import DamagedFileError
from radview.model.memo import MEMO

# A smaller file is unpacked whole, since there is little to gain.
LARGE_FILE = 2**19

_RADIALS_IN_RECORD = 120
_BEAMWIDTH = 0.95
_SURVEILLANCE = 1

PlannedCut = dict[str, Any]


@frozen
class _Shape:
    azimuths: np.ndarray
    elevations: np.ndarray
    gates: dict[str, int]
    fault: str = ""


@dataclass(eq=False)
class NexradCut:
    """Finds its radials again when they are wanted, and holds none."""

    archive: Archive
    records: range
    position: int  # among the cuts in those records
    listed_gates: dict[str, int] = field(default_factory=dict)  # if only its start has been seen
    listed_rays: int = 0

    def moments(
        self, seen: Radials, number: int, angle: float, time: datetime
    ) -> Iterator[volumes.Moment]:
        nyquist = volumes.plausible_nyquist(seen.constants("RRAD").get("nyquist", 0) / 100)
        for name, blocks in seen.moments.items():
            volumes.check_size(seen.label, self.listed_rays or seen.starts.size, blocks.axis.count)
            sweep = Sweep(
                mode=Mode.PPI,
                fixed_angle=angle,
                time=layouts.time_of(seen.first["date"], seen.first["time"]) or time,
                azimuths=lambda: self.shape.azimuths,
                elevations=lambda: self.shape.elevations,
                first_gate=blocks.axis.first,
                gate_length=blocks.axis.length,
                gates=partial(self._gates, name),
                listed_gates=self.listed_gates.get(name, 0),
                load=partial(self._cells, name),
                beamwidth=_BEAMWIDTH,
                nyquist=nyquist,
                ray_nyquists=self._nyquists,
                number=number,
            )
            yield volumes.Moment("CCORH" if name == "CFP" else name, sweep)

    @cached_property
    def shape(self) -> _Shape:
        """That of a cut which cannot be read is a stand-in: asking for its cells tells why."""
        try:
            return _shape_of(self._radials())
        except FileError as fault:
            azimuths = np.linspace(0, 360, self.listed_rays, endpoint=False)
            return _Shape(azimuths, np.zeros_like(azimuths), self.listed_gates, fault.cause)

    def _gates(self, name: str) -> int:
        return self.shape.gates[name]

    def _nyquists(self) -> np.ndarray:
        return np.zeros(self.listed_rays) if self.shape.fault else self._radials().nyquists()

    def _cells(self, name: str) -> Cells:
        if fault := self.shape.fault:
            raise FileError(self.archive.label, fault)
        return self._radials().cells(name)

    def _radials(self) -> Radials:
        return MEMO.get(self.archive, self.records, self._unpack)[self.position]

    def _unpack(self) -> list[Radials]:
        label = self.archive.label
        data, faults = self.archive.messages(self.records)
        cuts = cuts_in(label, data, messages_in(label, data))
        if self.listed_rays and faults:
            raise faults[0]
        if self.listed_rays and not self._is_as_listed(cuts):
            cause = f"the cut that starts in record {self.records[0] + 1} is damaged"
            raise DamagedFileError(label, cause)
        return cuts

    def _is_as_listed(self, cuts: list[Radials]) -> bool:
        if len(cuts) != 1 or not self.listed_gates.keys() <= cuts[0].moments.keys():
            return False
        return bool(np.isfinite([cuts[0].angles("azimuth"), cuts[0].angles("elevation")]).all())


def _shape_of(radials: Radials) -> _Shape:
    gates = {name: blocks.axis.count for name, blocks in radials.moments.items()}
    return _Shape(radials.angles("azimuth"), radials.angles("elevation"), gates)


@dataclass
class CutListing:
    """What listing a file has found."""

    plan: list[PlannedCut] = field(default_factory=list)
    cuts: list[tuple[NexradCut, Radials]] = field(
        default_factory=list
    )  # with the radials seen of each
    stretches: list[Stretch] = field(default_factory=list)
    faults: list[FileError] = field(default_factory=list)

    @property
    def planned_angles(self) -> tuple[float, ...]:
        return tuple(each["elevation"] * layouts.ANGLE for each in self.plan)

    def angle_of(self, radials: Radials) -> float:
        number, angles = radials.first["cut"] - 1, self.planned_angles
        planned = angles[number] if 0 <= number < len(angles) else None
        return fixed_angle(radials.angles("elevation"), planned)


def survey(archive: Archive) -> CutListing:
    found, label = CutListing(), archive.label
    is_large = archive.start and len(archive.records) > 1 and archive.packed.size >= LARGE_FILE
    rest = range(_list_whole_cuts(archive, found) if is_large else 0, len(archive.records))
    data, found.faults = archive.messages(rest)
    messages = messages_in(label, data)
    found.plan = found.plan or _plan_in(data, messages)
    cuts = cuts_in(label, data, messages)
    MEMO.put(archive, rest, cuts)
    for position, radials in enumerate(cuts):
        cut = NexradCut(archive, rest, position)
        cut.shape = _shape_of(radials)
        found.cuts.append((cut, radials))
        found.stretches += radials.stretches()
    return found


def _plan_in(data: Buffer, messages: list[Message]) -> list[PlannedCut]:
    start = next((each.start for each in messages if each.type == layouts.PATTERN), None)
    return (
        []
        if start is None
        else [layouts.PLANNED_CUT.parse(data, at) for at in planned_cuts(data, start)]
    )


def planned_cuts(data: Buffer, start: int) -> range:
    """Where each cut's entry is, in the coverage pattern whose message starts here."""
    count = layouts.PATTERN_HEADER.parse(data, start + BODY)["cuts"]
    first, size = start + BODY + layouts.PATTERN_HEADER.size, layouts.PLANNED_CUT.size
    return range(first, first + size * min(count, 51), size)  # as many as fit in a frame


def _list_whole_cuts(archive: Archive, found: CutListing) -> int:
    """List the cuts that need not be unpacked, and return the record that follows them."""
    label = archive.label
    metadata, _ = archive.messages(range(1))
    messages = messages_in(label, metadata)
    if cuts_in(label, metadata, messages):
        return 0
    found.plan = _plan_in(metadata, messages)
    rays = [720 if each["super_resolution"] & 1 else 360 for each in found.plan]
    firsts = list(accumulate((count // _RADIALS_IN_RECORD for count in rays), initial=1))
    firsts = [record for record in firsts[:-1] if record < len(archive.records)]
    seen = [cuts_in(label, each, messages_in(label, each)) for each in archive.beginnings(firsts)]
    for n, (own, following) in enumerate(pairwise(seen)):
        if not (_starts(own, n) and _starts(following, n + 1) and _is_as_planned(own[0], found)):
            break
        gates = {name: blocks.axis.count for name, blocks in own[0].moments.items()}
        found.cuts.append(
            (NexradCut(archive, range(*firsts[n : n + 2]), 0, gates, rays[n]), own[0])
        )
        found.stretches.append(((n, 0), (n + 1, 0)))
    return firsts[len(found.cuts)] if found.cuts else 0


def _starts(cuts: list[Radials], number: int) -> bool:
    return (
        len(cuts) == 1
        and cuts[0].type == layouts.RADIAL
        and cuts[0].stretches()[0][0] == (number, 0)
    )


def _is_as_planned(radials: Radials, found: CutListing) -> bool:
    """If not, the rest of the cut may well differ from its start."""
    number = radials.first["cut"] - 1
    is_surveillance = found.plan[number]["waveform"] == _SURVEILLANCE
    expected = {"REF"} if is_surveillance else {"REF", "VEL", "SW"}
    is_level = found.angle_of(radials) == round(found.planned_angles[number], 2)
    return is_level and expected <= radials.moments.keys() and not radials.unreadable
