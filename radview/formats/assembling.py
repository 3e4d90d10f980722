"""Making one dataset of the files of one volume."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime, timedelta
from itertools import count
from weakref import WeakKeyDictionary, WeakValueDictionary

from radview.frozen import frozen
from radview.model.dataset import Dataset
from radview.model.field import Mode, Sweep, VolumeField
from radview.model.quantity import Quantity

# The moments of one sweep may be stamped this far apart in their separate files.
SAME_SWEEP = timedelta(seconds=30)

Tilt = tuple[Mode, float]
# Equal for a sweep of one moment and for its resend.
Slot = tuple[str, Tilt, datetime | None]


@frozen
class VolumeContents:
    moments: frozenset[tuple[str, Tilt]]
    slots: frozenset[Slot]
    sweeps: int
    first_angle: float


@dataclass
class _Turn:
    """One pass of the antenna."""

    number: int
    time: datetime
    names: set[str] = field(default_factory=set)


_contents: WeakKeyDictionary[Dataset, VolumeContents] = WeakKeyDictionary()
# Each value keeps alive the objects whose ids are in its key.
_merged: WeakValueDictionary[tuple[int, ...], Dataset] = WeakValueDictionary()
_renumbered: WeakValueDictionary[tuple[int, int], Sweep] = WeakValueDictionary()


def contents_of(dataset: Dataset) -> VolumeContents:
    if (known := _contents.get(dataset)) is None:
        pairs = _sweeps(dataset)
        known = _contents[dataset] = VolumeContents(
            frozenset((each.name, _tilt(sweep)) for each, sweep in pairs),
            frozenset(_slot(dataset, each, sweep) for each, sweep in pairs),
            len({sweep.number for _, sweep in pairs}),
            _tilt(pairs[0][1])[1] if pairs else 0.0,
        )
    return known


def merge(files: Sequence[Dataset]) -> Dataset:
    """Of two copies of a sweep, the one in the later file is kept."""
    owners: dict[Slot, Dataset] = {}
    for each in files:
        owners |= dict.fromkeys(contents_of(each).slots, each)
    needed = set(owners.values())
    parts = [each for each in files if each in needed] or [files[-1]]
    if len(parts) == 1:
        return parts[0]
    key = tuple(map(id, parts))
    if (joined := _merged.get(key)) is None:
        joined = _merged[key] = _joined(parts, owners)
    return joined


def _sweeps(dataset: Dataset) -> list[tuple[VolumeField, Sweep]]:
    volumes = (each for each in dataset.fields if isinstance(each, VolumeField))
    return [(each, sweep) for each in volumes for sweep in each.sweeps]


def _tilt(sweep: Sweep) -> Tilt:
    return sweep.mode, round(sweep.fixed_angle, 1 if sweep.mode is Mode.PPI else 0)


def _slot(dataset: Dataset, moment: VolumeField, sweep: Sweep) -> Slot:
    """A numbered volume has each angle once, whatever time a resend bears."""
    return moment.name, _tilt(sweep), None if dataset.scan else sweep.time


def _joined(arrived: list[Dataset], owners: dict[Slot, Dataset]) -> Dataset:
    parts = sorted(arrived, key=lambda part: (part.time, min(s.time for _, s in _sweeps(part))))
    turns: dict[Tilt, list[_Turn]] = {}
    by_name: dict[str, list[tuple[VolumeField, Sweep]]] = {}
    for part in parts:
        kept = [(f, sweep) for f, sweep in _sweeps(part) if owners[_slot(part, f, sweep)] is part]
        numbers = _numbers(kept, turns)
        for each, sweep in kept:
            by_name.setdefault(each.name, []).append((each, _as(sweep, numbers[sweep.number])))
    return replace(
        parts[0],
        fields=tuple(_field(pairs, parts[0].time) for pairs in by_name.values()),
        parts=tuple(parts),
        warnings=tuple(dict.fromkeys(each for part in parts for each in part.warnings)),
        incomplete=any(part.incomplete for part in parts),
        settings=tuple({each.key: each for part in parts for each in part.settings}.values()),
    )


def _numbers(
    kept: list[tuple[VolumeField, Sweep]], turns: dict[Tilt, list[_Turn]]
) -> dict[int, int]:
    """The number in the volume for each sweep number in one file."""
    numbers = {}
    for own, sweep in sorted({sweep.number: sweep for _, sweep in kept}.items()):
        names = {each.name for each, other in kept if other.number == own}
        turn = _turn_of(sweep, names, turns)
        turn.names |= names
        numbers[own] = turn.number
    return numbers


def _turn_of(sweep: Sweep, names: set[str], turns: dict[Tilt, list[_Turn]]) -> _Turn:
    """The pass that another file has other moments of, or else a new one."""
    at_tilt = turns.setdefault(_tilt(sweep), [])
    lacking = (turn for turn in at_tilt if not turn.names & names)
    nearest = min(lacking, key=lambda turn: abs(turn.time - sweep.time), default=None)
    if nearest and abs(nearest.time - sweep.time) <= SAME_SWEEP:
        return nearest
    taken = {turn.number for some in turns.values() for turn in some}
    at_tilt.append(_Turn(next(n for n in count(sweep.number) if n not in taken), sweep.time))
    return at_tilt[-1]


def _as(sweep: Sweep, number: int) -> Sweep:
    """The sweep under another number. Its cells stay cached with the original."""
    if sweep.number == number:
        return sweep
    copy = sweep.but(number=number, load=sweep.cells, worth_caching=False)
    return _renumbered.setdefault((id(sweep), number), copy)


def _field(pairs: list[tuple[VolumeField, Sweep]], time: datetime) -> VolumeField:
    sources = [each for each, _ in pairs]
    return replace(
        sources[0],
        time=time,
        sweeps=tuple(sweep for _, sweep in pairs),
        quantity=_with_all_classes([each.quantity for each in sources]),
        problem=next((each.problem for each in sources if each.problem), ""),
    )


def _with_all_classes(quantities: list[Quantity]) -> Quantity:
    """A file without a legend lists only the classes that it happens to hold."""
    first = quantities[0]
    if len(first.groupings) != 1:
        return first
    lists = (grouping.categories for each in quantities for grouping in each.groupings[:1])
    categories = {category.values: category for some in lists for category in some}
    if len(categories) == len(first.groupings[0].categories):
        return first
    ordered = tuple(categories[values] for values in sorted(categories))
    return replace(first, groupings=(replace(first.groupings[0], categories=ordered),))
