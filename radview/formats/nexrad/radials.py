"""From unpacked messages to the radials of each cut, and to their moments' gates."""

import struct
from collections.abc import Iterator
from functools import cached_property
from itertools import groupby, pairwise
from typing import Any, NamedTuple

import numpy as np

from radview.formats.chunks import Stretch
from radview.formats.kit import volumes
from radview.formats.kit.blob import Buffer
from radview.formats.kit.layout import Layout
from radview.formats.kit.limits import check_count
from radview.formats.kit.scaling import shortest
from radview.formats.kit.stacking import GateAxis, stack
from radview.formats.nexrad import layouts
from radview.frozen import frozen
from radview.model.cells import Cells, Coding, State

BODY = layouts.MESSAGE_HEADER.size  # where a message's content starts

_FRAME = 2432  # bytes in any message but 29 and 31
_SIZE_AND_TYPE = struct.Struct(">12xHxB8xI")
_MAX_MESSAGES = 300_000
_MAX_BLOCKS = 32
_MAX_CODINGS = 16
_STATES = {0: State.NO_ECHO, 1: State.RANGE_FOLDED}
# The lowest codes of the clutter filter's power say which filter ran instead.
_FILTER_STATES = dict.fromkeys(range(8), State.NO_DATA)
_USED_BITS = {"PHI": 0x3FF, "ZDR": 0x7FF}
_HEADERS = {layouts.RADIAL: layouts.RADIAL_HEADER, layouts.LEGACY_RADIAL: layouts.LEGACY_HEADER}
# What the radials of a moment must share to be decoded together.
_CODING = ("bits", "scale", "offset", "first_gate", "gate_length")


class Message(NamedTuple):
    type: int
    start: int
    end: int


def messages_in(label: str, data: Buffer, start: int = 0) -> list[Message]:
    """Those that are whole."""
    found: list[Message] = []
    while start + BODY <= len(data) and len(found) <= _MAX_MESSAGES:
        words, kind, long_size = _SIZE_AND_TYPE.unpack_from(data, start)
        # Beyond 16 bits of words, the length moves to the segment numbers, in bytes.
        stated = long_size if kind == layouts.MODEL_DATA and words == 0xFFFF else 2 * words
        is_framed = kind not in (layouts.MODEL_DATA, layouts.RADIAL)
        if (end := start + (_FRAME if is_framed else max(12 + stated, BODY))) > len(data):
            break
        found.append(Message(kind, start, end))
        start = end
    check_count(label, len(found), _MAX_MESSAGES, "messages")
    return found


def _table(data: np.ndarray, layout: Layout, starts: np.ndarray) -> dict[str, np.ndarray]:
    """A column for each single number of a header that stands at each of these places."""
    raw = data.take(starts[:, None] + np.arange(layout.size), mode="clip")
    columns = {}
    for item in layout.items:
        if item.count == 1 and isinstance(item.type, str) and item.type[0] in "uif":
            start = layout.offsets[item.name]
            columns[item.name] = raw[:, start : start + item.width].view(f">{item.type}")[:, 0]
    with np.errstate(invalid="ignore"):  # damage may leave a signalling NaN
        return {k: v.astype(float if v.dtype.kind == "f" else int) for k, v in columns.items()}


@frozen(eq=False)
class MomentBlocks:
    """Where one moment's gates lie, and how they are coded, in each radial that has it."""

    name: str
    columns: dict[str, np.ndarray]  # `row`, `start`, `gates` and those of `_CODING`

    @cached_property
    def groups(self) -> list[tuple[np.ndarray, GateAxis]]:
        """The blocks that are coded alike, from the first radial's to one beyond the limit."""
        codings = np.column_stack([self.columns[key] for key in _CODING])
        groups, left = list[tuple[np.ndarray, GateAxis]](), np.arange(len(codings))
        while left.size and len(groups) <= _MAX_CODINGS:
            is_alike = (codings[left] == codings[left[0]]).all(axis=1)
            some, left = left[is_alike], left[~is_alike]
            first, length = codings[some[0], -2:].tolist()
            gates = int(self.columns["gates"][some].max())
            groups.append((some, GateAxis(float(first), float(length), gates)))
        return groups

    @cached_property
    def axis(self) -> GateAxis:
        first = self.groups[0][1]
        count = max(own.count_on(first) for _, own in self.groups)
        return GateAxis(first.first, first.length, count)


@frozen(eq=False)
class Radials:
    """Those of one cut, or as many of them as came."""

    label: str
    data: np.ndarray
    type: int  # of their messages
    starts: np.ndarray  # of each one's header
    ends: np.ndarray
    headers: dict[str, np.ndarray]

    @property
    def nbytes(self) -> int:
        return int((self.ends - self.starts).sum())

    @cached_property
    def first(self) -> dict[str, Any]:
        return _HEADERS[self.type].parse(self.data.data, int(self.starts[0]))

    def angles(self, name: str) -> np.ndarray:
        """`azimuth` or `elevation`, in degrees."""
        degrees = self.headers[name] * (layouts.ANGLE if self.type == layouts.LEGACY_RADIAL else 1)
        return np.asarray(volumes.signed_elevation(degrees) if name == "elevation" else degrees)

    def stretches(self) -> list[Stretch]:
        """Where each unbroken run of radials starts, and where the next should."""
        numbers, status = self.headers["number"].tolist(), self.headers["status"]
        cut = self.first["cut"] - 1
        breaks = [pair for pair in pairwise(numbers) if pair[1] - pair[0] > 1]
        opening = 0 if status[0] in layouts.STARTS_CUT else max(numbers[0] - 1, 0)
        starts = [(cut, ray) for ray in (opening, *(after - 1 for _, after in breaks))]
        endings = {layouts.ENDS_CUT: (cut + 1, 0), layouts.ENDS_VOLUME: None}
        last = endings.get(status[-1], (cut, numbers[-1]))
        return list(zip(starts, [*((cut, before) for before, _ in breaks), last], strict=True))

    def constants(self, name: str) -> dict[str, Any]:
        """The first of the radials' blocks of that name. Message 1 has only its header."""
        if self.type == layouts.LEGACY_RADIAL:
            return self.first
        _, starts, names = self._blocks
        found = starts[names == name.encode()]
        return layouts.BLOCKS[name].parse(self.data.data, int(found[0])) if found.size else {}

    def nyquists(self) -> np.ndarray:
        """Of each radial, in m/s, or 0. A cut may have three sectors, each with its pulse rate."""
        if self.type == layouts.LEGACY_RADIAL:
            return np.asarray(self.headers["nyquist"] / 100)
        rows, starts, names = self._blocks
        own, speeds = names == b"RRAD", np.zeros(self.starts.size)
        speeds[rows[own]] = _table(self.data, layouts.RADIAL_BLOCK, starts[own])["nyquist"] / 100
        return speeds

    @property
    def moments(self) -> dict[str, MomentBlocks]:
        return self._moments[0]

    @property
    def unreadable(self) -> list[str]:
        """The moments of which some blocks make no sense, and are left out."""
        return self._moments[1]

    def cells(self, name: str) -> Cells:
        blocks = self.moments[name]
        check_count(self.label, len(blocks.groups), _MAX_CODINGS, f"codings of {name} in a cut")
        for axis in (blocks.axis, *(own for _, own in blocks.groups)):
            volumes.check_size(self.label, self.starts.size, axis.count)
        groups = [
            (blocks.columns["row"][some], axis, self._decode(blocks, some, axis.count))
            for some, axis in blocks.groups
        ]
        return stack(groups, self.starts.size, blocks.axis)

    def _decode(self, blocks: MomentBlocks, some: np.ndarray, longest: int) -> Cells:
        bits, scale, offset = (blocks.columns[key][some[0]].item() for key in _CODING[:3])
        width, gates = bits // 8, blocks.columns["gates"][some]
        stored = np.zeros((some.size, longest * width), np.uint8)
        places = zip(blocks.columns["start"][some].tolist(), (gates * width).tolist(), strict=True)
        for row, (start, size) in zip(stored, places, strict=True):
            row[:size] = self.data[start : start + size]
        codes = stored if width == 1 else stored.view(">u2") & _USED_BITS.get(blocks.name, 0xFFFF)
        gain, zero = 1 / shortest(scale), -shortest(offset) / shortest(scale)
        states = _FILTER_STATES if blocks.name == "CFP" else _STATES
        coding = Coding.linear(codes.dtype, shortest(gain), shortest(zero), states)
        return volumes.no_data_beyond(Cells(codes, coding), gates)

    @cached_property
    def _blocks(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The row, the place and the name of every block, in the order of their pointers."""
        counts = np.minimum(self.headers["blocks"], _MAX_BLOCKS)
        rows, slots = np.nonzero(np.arange(_MAX_BLOCKS) < counts[:, None])
        places = self.starts[rows] + layouts.RADIAL_HEADER.size + layouts.POINTER.size * slots
        pointers = _table(self.data, layouts.POINTER, places)["pointer"]
        rows, starts = rows[pointers > 0], (self.starts[rows] + pointers)[pointers > 0]
        names = self.data.take(starts[:, None] + np.arange(4), mode="clip").view("S4")[:, 0]
        return rows, starts, np.where(starts + 4 <= self.ends[rows], names, b"")

    @cached_property
    def _moments(self) -> tuple[dict[str, MomentBlocks], list[str]]:
        moments, unreadable = {}, []
        is_legacy = self.type == layouts.LEGACY_RADIAL
        for name, columns in self._legacy_columns() if is_legacy else self._moment_columns():
            ends = columns["start"] + columns["gates"] * columns["bits"] // 8
            sound = (ends <= self.ends[columns["row"]]) & (columns["gate_length"] > 0)
            sound &= (columns["bits"] == 8) | (columns["bits"] == 16)
            sound &= abs(columns["offset"]) < 1e9
            sound &= (abs(columns["scale"]) > 1e-9) & (abs(columns["scale"]) < 1e9)
            filled = columns["gates"] > 0
            if (kept := filled & sound).any():
                moments[name] = MomentBlocks(name, {k: v[kept] for k, v in columns.items()})
            if (filled & ~sound).any() or not name:
                unreadable.append(name or "a moment without a name")
        moments.pop("", None)
        return moments, unreadable

    def _moment_columns(self) -> Iterator[tuple[str, dict[str, np.ndarray]]]:
        rows, starts, names = self._blocks
        distinct = [name for name in dict.fromkeys(names.tolist()) if not name.startswith(b"R")]
        check_count(self.label, len(distinct), _MAX_BLOCKS, "moments in a cut")
        for name in distinct:
            # Of two blocks of one name in a radial, the first counts.
            own, first = np.unique(rows[names == name], return_index=True)
            places = starts[names == name][first]
            columns = _table(self.data, layouts.MOMENT_BLOCK, places)
            is_named = name.startswith(b"D") and name[1:].strip().isalnum()
            columns |= {"row": own, "start": places + layouts.MOMENT_BLOCK.size}
            yield name[1:].decode().strip() if is_named else "", columns

    def _legacy_columns(self) -> Iterator[tuple[str, dict[str, np.ndarray]]]:
        headers, same = self.headers, np.ones(self.starts.size, int)
        steps = np.select([headers["velocity_step"] == 2, headers["velocity_step"] == 4], [2, 1])
        moments = [("REF", "surveillance", 2, 66), ("VEL", "doppler", steps, 129)]
        for name, kind, scale, offset in (*moments, ("SW", "doppler", 2, 129)):
            pointers = headers[f"{name}_pointer"]
            columns = {key: headers[f"{kind}_{key}"] for key in ("first_gate", "gate_length")}
            columns |= {"bits": 8 * same, "scale": same * scale, "offset": same * offset}
            columns |= {"row": np.arange(same.size), "start": self.starts + pointers}
            yield name, columns | {"gates": headers[f"{kind}_gates"] * (pointers > 0)}


def cuts_in(label: str, data: Buffer, messages: list[Message]) -> list[Radials]:
    """A cut ends where the elevation number changes, or where a radial says that it starts one."""
    array, cuts = np.frombuffer(data, np.uint8), list[Radials]()
    radials = (
        each
        for each in messages
        if each.type in _HEADERS and each.end - each.start >= BODY + _HEADERS[each.type].size
    )
    for kind, run in groupby(radials, lambda each: each.type):
        _, starts, ends = np.array(list(run)).T
        headers = _table(array, _HEADERS[kind], starts + BODY)
        headers["status"] &= 0x0F  # the high bits flag bad data
        opens = np.isin(headers["status"][1:], layouts.STARTS_CUT) | (np.diff(headers["cut"]) != 0)
        bounds = [0, *np.flatnonzero(opens) + 1, starts.size]
        check_count(label, len(cuts) + len(bounds) - 1, volumes.MAX_SWEEPS, "sweeps")
        for rows in map(slice, bounds, bounds[1:]):
            own = {name: column[rows] for name, column in headers.items()}
            cuts.append(Radials(label, array, kind, starts[rows] + BODY, ends[rows], own))
    return cuts
