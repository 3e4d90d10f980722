"""Dividing rays into sweeps: by the file's list, as far as the rays' own angles bear it out."""

from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from radview.formats.cfradial.coordinates import median
from radview.formats.kit import volumes
from radview.frozen import frozen
from radview.model.field import Mode

# Degrees by which a steady antenna strays from its fixed angle.
_STEADY = {Mode.PPI: 0.1, Mode.RHI: 0.5}
# Degrees between a listed fixed angle and the rays' own, beyond which theirs is taken.
_MISLISTED = {Mode.PPI: 0.5, Mode.RHI: 5.0}
# Fewer rays than this at one angle are the antenna on its way to another.
_FEWEST_RAYS = 4
# So many rays may contradict the list of sweeps.
_TELLING_RAYS = 16


@frozen
class SweepList:
    """What the file lists, an element for each sweep. NaN and "" stand for what it leaves out."""

    starts: np.ndarray
    ends: np.ndarray  # the last ray, not the one after it
    angles: np.ndarray
    modes: list[str]


@frozen
class RayGroup:
    """The rays of one sweep."""

    rays: np.ndarray  # rising
    mode: Mode
    listed: int  # the place in the file's list of the sweep that it is or is part of; -1 if none
    fixed_angle: float = np.nan


class Antenna:
    """Where each ray points."""

    def __init__(self, azimuths: np.ndarray, elevations: np.ndarray, moving: np.ndarray) -> None:
        """`moving` marks the rays that are flagged as transitions between sweeps."""
        self.is_written = (np.abs(azimuths) <= 720) & (np.abs(elevations) <= 360)
        self.azimuths: np.ndarray = azimuths % 360
        self.elevations: np.ndarray = volumes.signed_elevation(elevations)
        self._moving = moving

    def usable(self, start: int, stop: int, *, is_listed: bool) -> np.ndarray:
        """A listed sweep whose every ray is flagged keeps them all."""
        rays = start + np.flatnonzero(self.is_written[start:stop])
        steady = rays[~self._moving[rays]]
        return rays if is_listed and not steady.size else steady

    def held(self, group: RayGroup) -> np.ndarray:
        """The angle that stays fixed, without a jump at north."""
        if group.mode is Mode.PPI:
            return self.elevations.take(group.rays)
        return np.asarray(np.unwrap(self.azimuths.take(group.rays), period=360))

    def swept(self, group: RayGroup) -> np.ndarray:
        return (self.azimuths if group.mode is Mode.PPI else self.elevations).take(group.rays)

    def turns(self, rays: np.ndarray) -> float:
        """How many times round the rays reach, at their usual step."""
        return rays.size * _usual_step(self.azimuths[rays]) / 360

    def passes_once(self, group: RayGroup) -> bool:
        """One way, with no jump, and little more than once round."""
        steps = _wrapped(np.diff(self.swept(group)))
        sizes, reach = np.abs(steps), abs(steps.sum())
        return bool(sizes.max() <= 3 * np.median(sizes) and 0.95 * sizes.sum() <= reach < 400)

    def mode(self, rays: np.ndarray, stated: str) -> Mode:
        """As stated, unless only the other axis moves."""
        across, up = _usual_step(self.azimuths[rays]), _usual_step(self.elevations[rays])
        is_clear = rays.size >= _TELLING_RAYS or not stated
        if is_clear and max(across, up) > max(0.05, 10 * min(across, up)):
            return Mode.RHI if up > across else Mode.PPI
        return _stated_mode(stated) or (Mode.RHI if up > across else Mode.PPI)


def divide(antenna: Antenna, listed: SweepList, warnings: list[str]) -> list[RayGroup]:
    spans = _spans(listed, antenna.is_written.size)
    as_listed = [
        RayGroup(rays, antenna.mode(rays, listed.modes[n]), n, float(listed.angles[n]))
        for n, (start, stop) in spans.items()
        if (rays := antenna.usable(start, stop, is_listed=True)).size
    ]
    if any(_stated_mode(listed.modes[each.listed]) not in (None, each.mode) for each in as_listed):
        warnings.append("sweep_mode disagrees with the rays' angles, which are used instead")
    unlisted = _unlisted(antenna, spans)
    stated, groups = as_listed or unlisted, _sorted(antenna, as_listed + unlisted, trusts_list=True)
    if as_listed and groups and not (_same_rays(groups, stated) and _is_possible(listed, spans)):
        spare = _left_over(antenna, as_listed + unlisted, groups)
        groups = _sorted(antenna, groups + spare, trusts_list=False)
    if not _same_rays(groups, stated):
        warnings.append(
            "the list of sweeps does not fit the rays, which are sorted by their angles"
        )
    before, after = (sum(g.rays.size for g in each) for each in (as_listed + unlisted, groups))
    if after < before:
        warnings.append(f"rays that belong to no sweep are left out ({before - after})")
    return [_with_angle(antenna, each) for each in _single_rays_joined(antenna, groups)]


def _stated_mode(word: str) -> Mode | None:
    if not word:
        return None
    return Mode.RHI if "rhi" in word.lower() or "elevation" in word.lower() else Mode.PPI


def _spans(listed: SweepList, rays: int) -> dict[int, tuple[int, int]]:
    """The start and stop of each listed sweep that has rays. None overlaps the next."""
    if np.isnan(listed.starts).all() and np.isnan(listed.ends).all():
        return {}
    starts = np.where(listed.starts >= 0, listed.starts, np.append(0, listed.ends[:-1] + 1))
    first_at = {
        int(starts[n]): int(n) for n in np.flatnonzero((starts >= 0) & (starts < rays))[::-1]
    }
    spans = {}
    for start, following in pairwise([*sorted(first_at), rays]):
        end = listed.ends[first_at[start]]
        spans[first_at[start]] = start, int(end) + 1 if start <= end < following else following
    return dict(sorted(spans.items()))


def _is_possible(listed: SweepList, spans: dict[int, tuple[int, int]]) -> bool:
    """Whether every index could be taken as it stands."""
    written = zip(listed.starts, listed.ends + 1, strict=True)
    return all(spans.get(n) == span for n, span in enumerate(written))


def _unlisted(antenna: Antenna, spans: dict[int, tuple[int, int]]) -> list[RayGroup]:
    edges = [
        0,
        *(edge for span in sorted(spans.values()) for edge in span),
        antenna.is_written.size,
    ]
    gaps = (
        antenna.usable(*gap, is_listed=False) for gap in zip(edges[::2], edges[1::2], strict=True)
    )
    return [RayGroup(rays, antenna.mode(rays, ""), -1) for rays in gaps if rays.size]


def _by_angle(antenna: Antenna, group: RayGroup) -> list[RayGroup]:
    """Several sweeps, if the rays pass the same way at several fixed angles.

    An antenna that wobbles, or that lifts over a mountain, passes each way only once.
    """
    held, steady = antenna.held(group), _STEADY[group.mode]
    if np.ptp(held) <= steady:
        return [group]
    steady = max(steady, 4 * _usual_step(held))
    sectors = (antenna.swept(group) // 2).astype(int) % 180
    lowest, highest = np.full(180, np.inf), np.full(180, -np.inf)
    np.minimum.at(lowest, sectors, held)
    np.maximum.at(highest, sectors, held)
    if np.count_nonzero(highest - lowest > 1.5 * steady) < _FEWEST_RAYS:
        return [group]
    runs = _steady_runs(held, steady)
    parts = [RayGroup(group.rays[run], group.mode, group.listed) for run in runs]
    return parts if len(parts) > 1 else [group]


def _steady_runs(held: np.ndarray, steady: float) -> list[slice]:
    """The stretches at one angle, without the rays on the way between them."""
    edges, total = [0], 0.0
    for n, angle in enumerate(held.tolist()):
        if n > edges[-1] and abs(angle - total / (n - edges[-1])) > steady:
            edges.append(n)
            total = 0.0
        total += angle
    stretches = [slice(*each) for each in pairwise([*edges, held.size])]
    longest = max(each.stop - each.start for each in stretches)
    runs: list[slice] = []
    for run in stretches:
        size = run.stop - run.start
        if size < _FEWEST_RAYS or (size < longest / 4 and np.ptp(held[run]) > steady):
            continue
        if runs and abs(held[run].mean() - held[runs[-1]].mean()) <= steady:
            run = slice(runs.pop().start, run.stop)
        runs.append(run)
    return runs


def _sorted(antenna: Antenna, groups: list[RayGroup], *, trusts_list: bool) -> list[RayGroup]:
    """Into sweeps of one angle each. They keep the list's order, if all are in it."""
    alone, sweeps = all(each.listed < 0 for each in groups), []
    for each in _with_strays_returned(antenna, groups, trusts_list):
        is_listed = each.listed >= 0
        sweeps += (
            _by_angle(antenna, each) if is_listed else _found_sweeps(antenna, each, alone=alone)
        )
    is_all_listed = all(each.listed >= 0 for each in groups)
    return sorted(sweeps, key=lambda each: each.listed) if is_all_listed else sweeps


def _left_over(antenna: Antenna, offered: list[RayGroup], sweeps: list[RayGroup]) -> list[RayGroup]:
    """Each stretch of rays that is in none of the sweeps."""
    rays, kept = (np.concatenate([x.rays for x in each]) for each in (offered, sweeps))
    rays = np.setdiff1d(rays, kept)
    runs = np.split(rays, np.flatnonzero(np.diff(rays) > 1) + 1)
    return [RayGroup(run, antenna.mode(run, ""), -1) for run in runs if run.size]


def _with_strays_returned(
    antenna: Antenna, groups: list[RayGroup], trusts_list: bool
) -> list[RayGroup]:
    """Where an index is out by some rays, give those back to the sweep at whose angle they are."""
    row: list[RayGroup] = []
    for group in sorted(groups, key=lambda each: each.rays[0]):
        while row and group.rays.size:
            before, group = _take(antenna, row.pop(), group, 1, trusts_list)
            group, before = _take(antenna, group, before, -1, trusts_list)
            if before.rays.size:  # else there is a new neighbour
                row.append(before)
                break
        row += [group] * bool(group.rays.size)
    return row


def _take(
    antenna: Antenna, taker: RayGroup, giver: RayGroup, side: int, trusts_list: bool
) -> tuple[RayGroup, RayGroup]:
    """Move the giver's nearest rays to the taker, if they are at its angle and it has room.

    `side` is 1 if the giver comes after the taker, and -1 if before. Where the list is not
    trusted, there is always room.
    """
    is_sweep = taker.listed >= 0 or (not trusts_list and taker.rays.size >= _TELLING_RAYS)
    if not (is_sweep and taker.rays.size > (giver.listed >= 0) and giver.rays.size):
        return taker, giver
    angle, steady = _fixed_angle(antenna, taker), _STEADY[taker.mode]
    offered = antenna.held(replace(giver, mode=taker.mode))[::side]
    count = int(np.argmax(np.append(np.abs(_wrapped(offered - angle)) > steady, True)))
    if not count or (giver.listed >= 0 and giver.mode != taker.mode):
        return taker, giver
    if trusts_list and taker.mode is Mode.PPI and (turns := antenna.turns(taker.rays)):
        own = np.count_nonzero(np.abs(antenna.held(taker) - angle) <= 2 * steady)
        count = min(count, max(0, round(taker.rays.size / turns) - int(own)))
    moved, left = np.split(giver.rays[::side], [count])
    grown = replace(taker, rays=np.union1d(taker.rays, moved))
    # Sweeps at one angle, such as split cuts, stay apart.
    if abs(_wrapped(_fixed_angle(antenna, giver) - angle)) <= 1.5 * steady:
        is_own = count < _FEWEST_RAYS or antenna.passes_once(grown)
        if giver.listed >= 0 if trusts_list else not is_own:
            return taker, giver
    return grown, replace(giver, rays=left[::side])


def _found_sweeps(antenna: Antenna, group: RayGroup, *, alone: bool) -> list[RayGroup]:
    """The sweeps among rays that the list leaves out: one for each angle and each turn."""
    found = []
    for part in _by_angle(antenna, group):
        is_steady = np.ptp(antenna.held(part)) <= _MISLISTED[part.mode]
        if alone or (is_steady and part.rays.size >= _TELLING_RAYS):
            turns = max(1, round(antenna.turns(part.rays) - 0.25)) if part.mode is Mode.PPI else 1
            found += [replace(part, rays=rays) for rays in np.array_split(part.rays, turns)]
    return found


def _single_rays_joined(antenna: Antenna, groups: list[RayGroup]) -> list[RayGroup]:
    """Py-ART lists each ray of a vertical scan as a sweep. Together they are one turn."""
    runs: list[list[RayGroup]] = []
    for group in groups:
        last = runs[-1][-1] if runs else None
        if (
            last
            and last.rays.size == group.rays.size == 1
            and last.mode is group.mode
            and last.rays[0] < group.rays[0]
            and abs(antenna.held(runs[-1][0])[0] - antenna.held(group)[0]) <= _STEADY[group.mode]
        ):
            runs[-1].append(group)
        else:
            runs.append([group])
    return [replace(run[0], rays=np.concatenate([each.rays for each in run])) for run in runs]


def _with_angle(antenna: Antenna, group: RayGroup) -> RayGroup:
    """Some writers reorder the rays and not the list of angles. The rays are what was measured."""
    angle, measured = group.fixed_angle, _fixed_angle(antenna, group)
    if not abs(_wrapped(angle - measured)) <= _MISLISTED[group.mode]:
        angle = measured
    angle = angle % 360 if group.mode is Mode.RHI else volumes.signed_elevation(angle)
    return replace(group, fixed_angle=round(angle, 2))


def _fixed_angle(antenna: Antenna, group: RayGroup) -> float:
    return median(antenna.held(group)) or 0.0


def _same_rays(these: list[RayGroup], those: list[RayGroup]) -> bool:
    pairs = zip(these, those, strict=False)
    return len(these) == len(those) and all(np.array_equal(a.rays, b.rays) for a, b in pairs)


def _usual_step(angles: np.ndarray) -> float:
    return median(np.abs(_wrapped(angles[1:] - angles[:-1]))) or 0.0


def _wrapped(degrees: Any) -> Any:
    return (degrees + 180) % 360 - 180
