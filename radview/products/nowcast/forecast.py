"""The nowcast as a product: forecast fields from the newest frames of a series."""

import threading
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import field as default
from datetime import UTC, datetime, timedelta
from functools import cached_property, partial
from itertools import pairwise

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.geo import beam
from radview.geo.projection import Points
from radview.i18n import N_, say_duration, tr
from radview.model.cells import Cells
from radview.model.field import Field, GridField, VolumeField
from radview.model.field_series import FieldSeries, Frame
from radview.model.grid import RegularGrid
from radview.model.memo import MEMO
from radview.products import column, ppi
from radview.products.nowcast import frames as inputs
from radview.products.nowcast.extrapolation import Extrapolation
from radview.products.parameters import Arguments, Parameter
from radview.products.product import Forecasting, MadeFrom, Product, SeriesInput, SeriesResult
from radview.products.rain import Z_R

MINUTE = timedelta(minutes=1)
_STEP = 5  # minutes between forecast frames
_COARSE_STEP = 20 * MINUTE

LEAD = Parameter(
    "nowcast_minutes",
    N_("Forecast to"),
    60,
    int,
    limits=(1, 120),
    metavar="MINUTES",
    options=(30, 60, 90, 120),
)
WHOLE_COLUMN = Parameter(
    "nowcast_cmax",
    N_("From the column maximum"),
    False,
    bool,
    flag="--from-cmax",
    help="a volume's nowcast starts from its column maximum, not its lowest sweep",
    only_for=lambda field: isinstance(field, VolumeField),
)
ARROWS = Parameter(
    "nowcast_arrows",
    N_("Motion arrows"),
    False,
    bool,
    flag="--arrows",
    help="draw a nowcast's motion",
)


@frozen(eq=False)
class Nowcast:
    """The forecasts from one frame. Only `extrapolation`, `motion_at` and their cells decode."""

    fields: tuple[Field, ...]  # from `last_frames`
    whole_column: bool = False
    _lock: threading.Lock = default(default_factory=threading.Lock)

    @property
    def issued(self) -> datetime:
        return self.fields[-1].time

    @cached_property
    def grid(self) -> RegularGrid:
        return inputs.grid_of(self.fields[-1], self.whole_column)

    def rain_of(self, field: Field) -> np.ndarray:
        make = partial(inputs.rain_of, field, self.grid, self.whole_column)
        return MEMO.get(field, ("nowcast rain", self.grid, self.whole_column), make, keep=1)

    def extrapolation(self) -> Extrapolation:
        def make() -> Extrapolation:
            minutes = [(field.time - self.issued) / MINUTE for field in self.fields]
            rain = [self.rain_of(field) for field in self.fields]
            return Extrapolation.of(rain, minutes, inputs.working_cells(self.grid)[1])

        with self._lock:  # the map, the loop and the pins all ask at once
            return MEMO.get(self, "extrapolation", make, lasting=True)

    def field_at(self, time: datetime) -> GridField:
        newest = self.fields[-1]
        return GridField(
            name=newest.name,
            quantity=inputs.forecast_quantity(newest.quantity),
            time=time,
            level=newest.level,
            period=newest.period,
            issued=self.issued,
            grid=self.grid,
            load=partial(self._cells, (time - self.issued) / MINUTE),
        )

    def _cells(self, minutes: float) -> Cells:
        rain, coarser = self.extrapolation().forecast(minutes)
        factor = coarser * inputs.working_cells(self.grid)[0]
        return inputs.as_cells(rain, factor, self.grid, self.fields[-1])

    def motion_at(self, lon: np.ndarray, lat: np.ndarray) -> Points:
        """The heading, in degrees towards which the rain moves, and its speed in m/s."""
        motion = self.extrapolation().motion
        factor, (_, ny, nx) = (
            motion.factor * inputs.working_cells(self.grid)[0],
            motion.velocity.shape,
        )
        u, v = self.grid.coordinates(lon, lat)
        row, col = (np.clip(each // factor, 0, n - 1).astype(int) for each, n in ((v, ny), (u, nx)))
        down, along = motion.velocity[:, row, col] * factor
        heading, metres = beam.to_polar(
            lon, lat, *self.grid.lonlat(u - 0.5 + along, v - 0.5 + down)
        )
        return heading, metres / 60


def frames_for(series: FieldSeries) -> list[Frame]:
    """Up to the newest, which a stray that is dated in the future is not. Raises `ChoiceError`."""
    count = bisect_right(series.times, series.latest(datetime.now(UTC)).time)
    return inputs.last_frames(series.frames[:count])


def nowcast_of(
    series: FieldSeries, arguments: Arguments, prepare: Callable[[Field], Field] = lambda x: x
) -> Nowcast:
    """Equal calls share it, until the series changes. Raises `ChoiceError`."""
    fields = tuple(prepare(frame.field) for frame in frames_for(series))
    whole_column = arguments[WHOLE_COLUMN]
    make = partial(Nowcast, fields, whole_column)
    return MEMO.get(series, ("nowcast", fields, whole_column), make, keep=4, lasting=True)


def _times(series: FieldSeries, arguments: Arguments) -> tuple[datetime, ...]:
    if arguments[WHOLE_COLUMN] and not isinstance(series.field, VolumeField):
        raise ChoiceError(tr("no nowcast: only a volume's can start from the column maximum"))
    issued, last = frames_for(series)[-1].time, arguments[LEAD]
    return tuple(issued + lead * MINUTE for lead in (*range(_STEP, last, _STEP), last))


def _forecast(given: SeriesInput, arguments: Arguments) -> SeriesResult:
    nowcast, frames = nowcast_of(given.series, arguments, given.prepare), frames_for(given.series)
    key, make = ("nowcast field", nowcast, given.time), partial(nowcast.field_at, given.time)
    field = MEMO.get(given.series, key, make, keep=64, lasting=True)
    return SeriesResult(field, frames[-1], _notes(given.series, frames))


def _notes(series: FieldSeries, frames: Sequence[Frame]) -> tuple[str, ...]:
    first, last = frames[0].time, frames[-1].time
    step = min(after.time - before.time for before, after in pairwise(frames))
    cadence, gaps = series.cadence_during(first, last), series.gaps
    missing = sum(round((b - a) / cadence) - 1 for a, b in gaps if first <= a and b <= last)
    cut_short = sum(frame.dataset.incomplete for frame in frames)
    notes = {
        tr("missing frames: {count}").format(count=missing): missing > 0,
        tr("incomplete frames: {count}").format(count=cut_short): cut_short,
        tr("rough: only one frame every {span}").format(span=say_duration(step)): step
        >= _COARSE_STEP,
    }
    return (*frames[-1].dataset.warnings, *(note for note, applies in notes.items() if applies))


def _observed(field: Field, arguments: Arguments) -> str:
    whole_column = arguments[WHOLE_COLUMN] and isinstance(field, VolumeField)
    return (column.MAXIMUM if whole_column else ppi.PRODUCT).name


def _caption(arguments: Arguments) -> str:
    moment = tr("{moment}, column maximum") if arguments[WHOLE_COLUMN] else "{moment}"
    return tr("{moment} nowcast").format(moment=moment)


PRODUCT = Product(
    name="nowcast",
    title=N_("Nowcast"),
    caption=_caption,
    busy=N_("Following the rain…"),
    made_from=MadeFrom("a radar's reflectivity or rain", inputs.holds_rain),
    parameters=(LEAD, ARROWS, WHOLE_COLUMN, *Z_R),
    argument=LEAD,
    from_series=_forecast,
    forecasts=Forecasting(_times, _observed),
)
