"""Rain summed over a period."""

import math
import weakref
from collections.abc import Callable, Iterator, Sequence
from datetime import datetime, timedelta
from functools import partial
from itertools import pairwise
from typing import cast

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.geo.projection import radar_centred
from radview.i18n import N_, say_duration, tr
from radview.model.cells import Cells, Coding, State
from radview.model.field import Field, GridField, Site, Sweep, VolumeField
from radview.model.field_series import Frame
from radview.model.grid import Grid, RegularGrid
from radview.model.memo import MEMO
from radview.model.moments import MOMENTS
from radview.model.quantity import Kind, Quantity
from radview.products.parameters import Arguments, Parameter
from radview.products.product import MadeFrom, Product, SeriesInput, SeriesResult
from radview.products.rain import RATE, Z_R
from radview.products.rays import gate_over, ground_reach, wedges_of
from radview.products.recoding import with_values
from radview.products.sweeps import distinct_sweeps, site_of

Load = Callable[[], Cells]

# States ride along in the sum, so that a frame takes one pass. NaN and infinity spoil a cell for
# good, and negative zero survives only until some value, even zero, is added to it.
_MARKS = {
    State.NO_DATA: np.nan,
    State.NO_ECHO: -0.0,
    State.RANGE_FOLDED: -np.inf,
    State.CLUTTER: np.inf,
}
_CHUNK = 2**15  # cells at a time, to stay in the CPU's cache
# Scans start a little early or late. A step this many cadences long is not yet a missing frame.
_LATE = 1.5
# Showers come and go between frames that are further apart than this, so a total says so.
_COARSE_STEP = timedelta(minutes=15)
_LONGEST = 10**7  # minutes
_MOST_CELLS_OUT = 1000
_BINS = 2**16


@frozen
class Share:
    frame: int  # its position among those given
    start: datetime
    end: datetime


@frozen
class FrameSchedule:
    """Which frame stands for which part of a period, and which frames are missing."""

    shares: tuple[Share, ...]  # in order of time, never overlapping
    missing: tuple[datetime, ...]

    @property
    def start(self) -> datetime:
        return self.shares[0].start

    @property
    def end(self) -> datetime:
        return self.shares[-1].end

    @property
    def covered(self) -> timedelta:
        return sum((share.end - share.start for share in self.shares), timedelta())


@frozen(eq=False)
class TotalField:
    """Nothing is decoded until the field's cells are asked for."""

    field: GridField  # in mm; a value only where every frame saw the weather
    start: datetime  # of the period that the frames cover, which may be less than was asked for
    end: datetime
    missing: tuple[datetime, ...]  # when absent frames were due; their rain is not counted
    covered: timedelta  # from start to end, less the gaps


def _whole_minutes(minutes: float) -> float:
    if minutes <= 0:
        raise ValueError(f"'{minutes:g}' is not above zero")
    return min(math.ceil(minutes), _LONGEST)


PERIOD = Parameter(
    "total_minutes",
    N_("Period"),
    0,
    int,
    limits=(0, _LONGEST),
    flag="--period",
    metavar="MINUTES",
    help="of a total; else every frame",
    from_flag=_whole_minutes,
    options=(0, 30, 60, 180, 360, 720, 1440),
)


def _holds_rain(field: Field) -> bool:
    is_model = isinstance(field, GridField) and field.is_model
    return (
        field.quantity.kind in (Kind.REFLECTIVITY, Kind.RAIN_RATE, Kind.RAINFALL) and not is_model
    )


def _total(given: SeriesInput, arguments: Arguments) -> SeriesResult:
    start, end, step = _period(given, arguments[PERIOD])
    frames = [frame for frame in given.series.frames if start < frame.time <= end]

    def plan() -> TotalField:
        fields = [given.prepare(frame.field) for frame in frames]
        return total_field(fields, start, end, step, arguments.only(Z_R))

    total = given.remember((start, end), plan)
    notes = _notes(frames, len(total.missing), step) + _episode_notes(given, frames, arguments)
    return SeriesResult(total.field, frames[-1], notes, total.missing)


PRODUCT = Product(
    name="total",
    title=N_("Rain total"),
    caption=lambda arguments: tr("rain total ({period})"),
    busy=N_("Adding up the rain…"),
    made_from=MadeFrom("a radar's reflectivity, rain rate or rainfall", _holds_rain),
    result=("ACRR", MOMENTS["ACRR"]),
    parameters=(PERIOD, *Z_R),
    period=PERIOD,
    from_series=_total,
)


def _period(given: SeriesInput, minutes: int) -> tuple[datetime, datetime, timedelta]:
    """Its start and end, and the time that each frame stands for."""
    series = given.series
    if minutes:
        end = given.current().time
        start = end - timedelta(minutes=minutes)
        return start, end, series.cadence_during(start, end)
    inside = [time for time in series.times if given.loop[0] <= time <= given.loop[-1]]
    if not inside:
        raise ChoiceError(tr("no frame at this time"))
    step, first = series.cadence_during(inside[0], inside[-1]), series.frame_for(inside[0]).field
    # An hour's rainfall that is sent every half hour still reaches back a whole hour.
    reach = first.period if first.quantity.kind == Kind.RAINFALL and first.period else step
    return inside[0] - reach, inside[-1], step


def _episode_notes(
    given: SeriesInput, frames: list[Frame], arguments: Arguments
) -> tuple[str, ...]:
    """A total neither joins separate cases nor leaves one out without saying so."""
    episodes, span = given.series.episodes, (frames[0].time, frames[-1].time)
    used = [number for number, each in enumerate(episodes, 1) if not each.distance(*span)]
    if len(used) > 1:
        return (tr("adds up {count} separate episodes").format(count=len(used)),)
    if len(episodes) > 1 and not arguments[PERIOD]:
        return (tr("only episode {number} of {count}").format(number=used[0], count=len(episodes)),)
    return ()


def _notes(frames: list[Frame], missing: int, step: timedelta) -> tuple[str, ...]:
    cut_short = sum(frame.dataset.incomplete for frame in frames)
    is_coarse = step > _COARSE_STEP and frames[-1].field.quantity.kind != Kind.RAINFALL
    notes = {
        tr("missing frames: {count}").format(count=missing): missing,
        tr("incomplete frames: {count}").format(count=cut_short): cut_short,
        tr("rough: only one frame every {span}").format(span=say_duration(step)): is_coarse,
        tr("includes forecast frames"): any(frame.is_forecast for frame in frames),
    }
    return tuple(note for note, applies in notes.items() if applies)


def total_field(
    fields: Sequence[Field],
    start: datetime,
    end: datetime,
    cadence: timedelta,
    arguments: Arguments,
) -> TotalField:
    """The total of a series of reflectivities, rates or accumulations. Equal calls share it."""
    usable = [field for field in fields if _can_be_drawn(field)]
    if not usable:
        raise ChoiceError(tr("A rain total needs frames with a grid or a PPI."))
    key = "total", start, end, cadence, arguments, *map(weakref.ref, usable)
    return MEMO.get(
        usable[-1], key, lambda: _total_field(usable, start, end, cadence, arguments), keep=4
    )


def _can_be_drawn(field: Field) -> bool:
    return not field.problem and (
        not isinstance(field, VolumeField) or bool(distinct_sweeps(field))
    )


def _total_field(
    fields: list[Field], start: datetime, end: datetime, cadence: timedelta, arguments: Arguments
) -> TotalField:
    """Refers to loaders and never to the fields, one of which owns the result in the cache."""
    if all(field.quantity.kind == Kind.RAINFALL for field in fields):
        periods = [(field.time, field.period or timedelta()) for field in fields]
        plan = _schedule_accumulations(periods, start, end)
        used = [fields[share.frame] for share in plan.shares]
    else:
        plan = _schedule_rates([field.time for field in fields], start, end, cadence)
        used = [_as_rate(fields[share.frame], arguments) for share in plan.shares]
    grid, loads = _on_one_grid(used)
    add_up = partial(_sum, plan, [(load, f.quantity) for load, f in zip(loads, used, strict=True)])
    field = GridField(
        name="ACRR",
        quantity=MOMENTS["ACRR"],
        time=plan.end,
        period=plan.end - plan.start,
        grid=grid,
        load=add_up,
    )
    return TotalField(field, plan.start, plan.end, plan.missing, plan.covered)


def _as_rate(field: Field, arguments: Arguments) -> Field:
    if RATE.made_from.accepts(field):
        return RATE.of(field, arguments)
    if field.quantity.kind != Kind.RAIN_RATE:
        text = tr("A rain rate is made from reflectivity, not from {moment}.")
        raise ChoiceError(text.format(moment=tr(field.quantity.title)))
    return field


def _on_one_grid(fields: list[Field]) -> tuple[Grid | None, list[Load]]:
    grids = [field for field in fields if isinstance(field, GridField)]
    if len(grids) == len(fields) and all(field.grid == grids[0].grid for field in grids):
        # Not `cells`: a day of frames would flush the cache.
        return grids[0].grid, [field.load for field in grids]
    volumes = [field for field in fields if isinstance(field, VolumeField)]
    sites = [site_of(field) for field in volumes]
    if grids or any(abs(s.lon - sites[0].lon) + abs(s.lat - sites[0].lat) > 2e-3 for s in sites):
        raise _mismatch()
    sweeps = [distinct_sweeps(field)[0] for field in volumes]
    grid = _grid_round(sites[0], sweeps)
    return grid, [partial(_resample, sweep, sites[0].height, grid) for sweep in sweeps]


def _mismatch() -> ChoiceError:
    return ChoiceError(tr("The frames of a rain total must share one grid or one radar."))


def _sum(plan: FrameSchedule, frames: list[tuple[Load, Quantity]]) -> Cells:
    total = None
    for share, (load, quantity) in zip(plan.shares, frames, strict=True):
        cells = load()
        if total is None:
            total = np.full(cells.codes.shape, -0.0, np.float32)
        if total.shape != cells.codes.shape:
            raise _mismatch()
        hours = (share.end - share.start) / timedelta(hours=1)
        _add(total.reshape(-1), cells.codes.reshape(-1), _amounts(cells.coding, quantity, hours))
    assert total is not None  # a schedule is never empty
    return _coded(total)


def _amounts(coding: Coding, quantity: Quantity, hours: float) -> np.ndarray:
    """What each code adds to the sum."""
    amounts = np.clip(quantity.to_display(coding.values), 0, 1e9) + 0.0
    if quantity.kind == Kind.RAIN_RATE:
        amounts *= hours
    for state, mark in _MARKS.items():
        amounts[coding.states == int(state)] = mark
    return cast(np.ndarray, amounts.astype(np.float32))


def _add(total: np.ndarray, codes: np.ndarray, amounts: np.ndarray) -> None:
    # Unsigned codes find the same entries, without a branch for each negative one.
    codes = codes.view(f"u{codes.itemsize}")
    with np.errstate(invalid="ignore"):
        for start in range(0, codes.size, _CHUNK):
            total[start : start + _CHUNK] += amounts.take(
                codes[start : start + _CHUNK], mode="clip"
            )


def _coded(total: np.ndarray) -> Cells:
    states = np.full(total.shape, State.NO_DATA, np.uint8)
    for state in (State.NO_ECHO, State.RANGE_FOLDED, State.CLUTTER):
        states[total == _MARKS[state]] = state
    valued = np.isfinite(total) & ~np.signbit(total)
    return with_values(states, valued, total[valued], 0.01)


def _schedule_rates(
    times: Sequence[datetime], start: datetime, end: datetime, cadence: timedelta
) -> FrameSchedule:
    """Each rate holds since the frame before it, or for one cadence if that one is missing."""
    _check(start, end, cadence)
    shares, previous = [], None
    for time, frame in sorted({time: frame for frame, time in enumerate(times)}.items()):
        since = previous if previous and time - previous <= _LATE * cadence else time - cadence
        if max(since, start) < min(time, end):
            shares.append(Share(frame, max(since, start), min(time, end)))
        previous = time
    return _completed(shares, start, end, cadence)


def _schedule_accumulations(
    periods: Sequence[tuple[datetime, timedelta]], start: datetime, end: datetime
) -> FrameSchedule:
    """Whole accumulations (end and length), from the latest back. None is split or overlaps."""
    _check(start, end, min((length for _, length in periods), default=timedelta.max))
    shares, limit = [], end
    for frame in sorted(range(len(periods)), key=lambda n: (periods[n], n), reverse=True):
        time, length = periods[frame]
        if start <= time - length and time <= limit:
            shares.append(Share(frame, time - length, time))
            limit = time - length
    step = min((share.end - share.start for share in shares), default=end - start)
    return _completed(shares[::-1], start, end, step)


def _check(start: datetime, end: datetime, step: timedelta) -> None:
    if end <= start:
        raise ChoiceError(tr("A rain total needs a period that ends after it starts."))
    if step <= timedelta():
        raise ChoiceError(tr("A rain total needs the time that each frame stands for."))


def _completed(
    shares: list[Share], start: datetime, end: datetime, step: timedelta
) -> FrameSchedule:
    if not shares:
        raise ChoiceError(tr("No frame falls in the period of the rain total."))
    return FrameSchedule(tuple(shares), tuple(_missing(shares, start, end, step)))


def _missing(
    shares: list[Share], start: datetime, end: datetime, step: timedelta
) -> Iterator[datetime]:
    """When the frames that would fill the gaps were due."""
    first, last = shares[0].start, shares[-1].end
    yield from (first - n * step for n in reversed(range(round((first - start) / step))))
    for before, after in pairwise(shares):
        if gap := after.start - before.end:
            yield from (before.end + (n + 1) * step for n in range(max(1, round(gap / step))))
    yield from (last + (n + 1) * step for n in range((end - last) // step))


def _grid_round(site: Site, sweeps: Sequence[Sweep]) -> RegularGrid:
    """Cells as long as the shortest gates, out to the longest range, with north at the top."""
    reach = max(ground_reach(sweep, site.height, listed=True) for sweep in sweeps)
    size = max(min(sweep.gate_length for sweep in sweeps), reach / _MOST_CELLS_OUT)
    return RegularGrid.centred(radar_centred(site.lon, site.lat), reach, size)


def _resample(sweep: Sweep, antenna: float, grid: RegularGrid) -> Cells:
    """The gate under the centre of each cell of a grid from `_grid_round`."""
    azimuths, ranges = MEMO.get(grid, "polar bins", lambda: _polar_bins(grid.nx))
    middles = (np.arange(_BINS) + 0.5) / _BINS
    cells = sweep.cells()
    rays = wedges_of(sweep).ray_at(middles * 360)
    gates = gate_over(sweep, antenna, middles * grid.nx * grid.dx)
    # So far below zero that the sum is negative if either is missing.
    absent = -cells.codes.size
    index = np.where(rays < 0, absent, rays * sweep.gates).take(azimuths)
    index += np.where(gates < 0, absent, gates).take(ranges)
    return cells.pick(np.maximum(index, -1, out=index))


def _polar_bins(count: int) -> tuple[np.ndarray, np.ndarray]:
    """Each cell's azimuth as a part of the circle, and its range as a part of the grid's width."""
    east = np.arange(count) - count // 2
    north = -east[:, None]
    turns, ranges = np.arctan2(east, north) / (2 * np.pi) % 1, np.hypot(east, north) / count
    return (turns * _BINS).astype(np.uint16), (ranges * _BINS).astype(np.uint16)
