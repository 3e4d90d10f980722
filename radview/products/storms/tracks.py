"""Storm cells through a series of frames, under numbers that last."""

import threading
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, timedelta
from functools import cached_property, partial
from itertools import count
from weakref import ref

import numpy as np

from radview.errors import RadviewError
from radview.frozen import frozen
from radview.geo import beam
from radview.model.field import Field
from radview.model.memo import MEMO
from radview.products.nowcast.frames import alike
from radview.products.storms import USUAL_DBZ
from radview.products.storms.finding import Survey, survey_of
from radview.products.storms.linking import Course, Descent, flow_between, link

LEADS = 15, 30, 45, 60  # minutes
_MINUTE = timedelta(minutes=1)
_LONGEST_GAP = 33  # minutes; over a longer one, no cell can be known again
_TREND_SPAN = 15 * _MINUTE
_CONE_KM, _CONE_GROWTH = 2.0, 0.4  # its radius at the start, and km a minute


@dataclass(frozen=True)
class StormCell:
    """One cell at one time. docs/formats/json.md explains each number."""

    id: int
    time: datetime
    lat: float
    lon: float
    max: float
    units: str
    area_km2: float
    speed_ms: float | None
    heading_deg: float | None  # towards
    top_km: float | None
    vil_kg_m2: float | None
    top_is_lower_bound: bool
    max_dbz: float
    trend_db: float | None  # the change of `max_dbz` in ten minutes
    split_from: int | None  # in the frame in which it happened
    absorbed: tuple[int, ...]

    def forecast(self, minutes: float) -> tuple[float, float, float] | None:
        """Latitude, longitude and the cone's radius in km. None while the motion is unknown."""
        if self.speed_ms is None or self.heading_deg is None:
            return None
        way = self.heading_deg, self.speed_ms * 60 * minutes
        lon, lat = map(float, beam.from_polar(self.lon, self.lat, *way))
        return round(lat, 5), round(lon, 5), _CONE_KM + _CONE_GROWTH * minutes


@frozen(eq=False)
class StormTracks:
    by_time: dict[datetime, tuple[StormCell, ...]]  # rising; in each frame the strongest first
    faults: dict[datetime, RadviewError]  # of the frames that had to be left out

    @property
    def cells(self) -> list[StormCell]:
        return [cell for cells in self.by_time.values() for cell in cells]

    @cached_property
    def by_id(self) -> dict[int, list[StormCell]]:
        found: dict[int, list[StormCell]] = {}
        for cell in self.cells:
            found.setdefault(cell.id, []).append(cell)
        return found

    def mean_motion(self, time: datetime) -> tuple[float, float] | None:
        """Of that frame's cells, in m/s to the east and north. Large ones count for more."""
        known = [each for each in self.by_time.get(time, ()) if each.speed_ms is not None]
        if not known:
            return None
        speeds, headings = np.array([(each.speed_ms, each.heading_deg) for each in known]).T
        weights = np.sqrt([each.area_km2 for each in known])
        mean = np.average(speeds * np.exp(1j * np.radians(headings)), weights=weights)
        return float(mean.imag), float(mean.real)


@frozen(eq=False)
class _Step:
    field: "ref[Field]"  # weak, so that closing the files frees the tracker too
    cells: tuple[StormCell, ...]
    courses: tuple[Course | None, ...]


class StormTracker:
    """Remembers the numbers that it gave, so they last as frames come and go. Safe on any thread.

    Until they are settled, the numbers of tracks that have just been found are negative.
    """

    def __init__(self, threshold_dbz: float = USUAL_DBZ) -> None:
        self._threshold = threshold_dbz
        self._steps: dict[datetime, _Step] = {}
        self._numbers, self._lock = count(1), threading.Lock()

    def follow(self, fields: Sequence[Field]) -> StormTracks:
        """Through frames in order of time. Slow for those that it has not seen."""
        with self._lock:
            steps: dict[datetime, _Step] = {}
            faults, drafts, held = {}, count(-1, -1), self._held_from(fields)
            for field in fields:
                if held and held[-1].field() is field:
                    steps[field.time] = held.pop()
                    continue
                try:
                    steps[field.time], held = self._step(field, steps, drafts), []
                except RadviewError as error:
                    faults[field.time] = error
            self._settle(steps)
            return StormTracks({time: self._steps[time].cells for time in steps}, faults)

    def _held_from(self, fields: Sequence[Field]) -> list[_Step]:
        """Those that may serve again, the earliest last."""
        times = (time for time in self._steps if fields and time >= fields[0].time)
        return [self._steps[time] for time in sorted(times, reverse=True)]

    def _step(self, field: Field, steps: dict[datetime, _Step], drafts: "count[int]") -> _Step:
        survey, last = survey_of(field, self._threshold), next(reversed(steps.values()), None)
        descents = self._descents(last, field, survey)
        earlier = [cell.id for cell in last.cells] if last else []
        pasts = _recent(steps, field.time)
        cells = []
        for footprint, descent in zip(survey.footprints, descents, strict=True):
            number = next(drafts) if descent.before is None else earlier[descent.before]
            way = np.outer(descent.course.velocity if descent.course else (0, 0), (0, 1))
            lon, lat = survey.lonlat(*(footprint.centre[:, None] + way))
            heading, metres = map(float, beam.to_polar(lon[0], lat[0], lon[1], lat[1]))
            strength, parent = footprint.strength, descent.split_from
            cell = StormCell(
                id=number,
                time=field.time,
                lat=round(float(lat[0]), 5),
                lon=round(float(lon[0] + 180) % 360 - 180, 5),
                max=round(strength.peak, 4),
                units=field.quantity.units,
                area_km2=round(footprint.area_km2, 1),
                speed_ms=round(metres / 60, 2) if descent.course else None,
                heading_deg=round(heading, 1) % 360 if descent.course else None,
                top_km=strength.top_km,
                vil_kg_m2=strength.vil,
                top_is_lower_bound=strength.is_topped,
                max_dbz=round(footprint.peak_dbz, 2),
                trend_db=None,
                split_from=None if parent is None else earlier[parent],
                absorbed=tuple(earlier[each] for each in descent.absorbed),
            )
            cells.append(replace(cell, trend_db=_trend([*pasts.get(number, ()), cell])))
        return _Step(ref(field), tuple(cells), tuple(each.course for each in descents))

    def _descents(self, last: _Step | None, field: Field, survey: Survey) -> list[Descent]:
        unknown = [Descent(None, None)] * len(survey.footprints)
        if not (last and last.cells and survey.footprints and (before := last.field())):
            return unknown
        minutes = (field.time - before.time) / _MINUTE
        if minutes > _LONGEST_GAP or not alike(before, field):
            return unknown
        try:
            old = survey_of(before, self._threshold)
        except RadviewError:  # its file has gone since, which is no fault of this frame
            return unknown
        key, make = ("storm flow", self._threshold, last.field), partial(flow_between, old, survey)
        flow = MEMO.get(field, key, partial(make, minutes), keep=2, lasting=True)
        return link(old, last.courses, survey, minutes, flow)

    def _settle(self, steps: dict[datetime, _Step]) -> None:
        """A track that was found anew takes the number that it was last shown under."""
        new = {time: step for time, step in steps.items() if step is not self._steps.get(time)}
        taken = {cell.id for step in steps.values() for cell in step.cells}
        numbers: dict[int, int] = {}
        for time in (time for time in reversed(new) if time in self._steps):
            for cell, known in _same_cells(new[time].cells, self._steps[time].cells):
                if cell.id < 0 and cell.id not in numbers and known.id not in taken:
                    numbers[cell.id] = known.id
                    taken.add(known.id)
        for cell in (cell for step in new.values() for cell in step.cells):
            if cell.id < 0 and cell.id not in numbers:
                numbers[cell.id] = next(self._numbers)
        if new:  # whatever lies beyond them was linked to other frames
            self._steps = {t: s for t, s in self._steps.items() if t in steps and s.field()}
        for time, step in new.items():
            self._steps[time] = replace(step, cells=tuple(_renamed(c, numbers) for c in step.cells))


def _same_cells(
    new: Sequence[StormCell], old: Sequence[StormCell]
) -> Iterable[tuple[StormCell, StormCell]]:
    """In two copies of a frame, which differ if it was sent again or has gained sweeps."""
    lons, lats = np.array([(cell.lon, cell.lat) for cell in old]).reshape(-1, 2).T
    for cell in new if old else ():
        metres = beam.to_polar(cell.lon, cell.lat, lons, lats)[1]
        if metres.min() < 1000 * np.sqrt(cell.area_km2 / np.pi):
            yield cell, old[int(metres.argmin())]


def _renamed(cell: StormCell, numbers: dict[int, int]) -> StormCell:
    return replace(
        cell,
        id=numbers.get(cell.id, cell.id),
        split_from=cell.split_from and numbers.get(cell.split_from, cell.split_from),
        absorbed=tuple(numbers.get(each, each) for each in cell.absorbed),
    )


def _recent(steps: dict[datetime, _Step], now: datetime) -> dict[int, list[StormCell]]:
    """By track: the last frame, however old, and the others that a trend covers."""
    found: dict[int, list[StormCell]] = {}
    for back, (time, step) in enumerate(reversed(steps.items())):
        if back and now - time > _TREND_SPAN:
            break
        for cell in step.cells:
            found.setdefault(cell.id, []).append(cell)
    return found


def _trend(track: Sequence[StormCell]) -> float | None:
    if len(track) < 2:
        return None
    minutes = np.array([(each.time - track[0].time) / _MINUTE for each in track])
    minutes -= minutes.mean()
    return round(float(10 * minutes @ [c.max_dbz for c in track] / (minutes @ minutes)), 1) + 0.0
