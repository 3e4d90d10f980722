"""SRV: dealiased velocity less the storm's own motion."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import datetime, timedelta

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.i18n import N_, tr
from radview.model.cells import Cells
from radview.model.field import Field, GridField, Sweep, VolumeField
from radview.model.field_series import FieldSeries
from radview.model.memo import MEMO
from radview.model.quantity import Kind, Quantity
from radview.products.parameters import Arguments, Parameter
from radview.products.product import NEIGHBOURS, DerivedMoment, ReadoutLine
from radview.products.sweeps import site_of
from radview.products.velocity.dealias import DEALIASED
from radview.products.velocity.vad import wind_profile

HEADING = Parameter(
    "storm_heading",
    N_("Storm motion"),
    None,
    limits=(0, 360),
    units="°",
    flag="--storm-motion",
    metavar="HEADING",
    help="for SRV: degrees towards which it moves, and m/s",
    decimals=0,
    step=5,
    prefix="→ ",
)
SPEED = replace(
    HEADING,
    key="storm_speed",
    limits=(0, 100),
    units="m/s",
    metavar="SPEED",
    decimals=1,
    step=1,
    prefix="",
)
IGNORES_TRACKS = Parameter(
    "storm_from_winds",
    N_("Ignore cell tracks"),
    False,
    kind=bool,
    flag="--storm-from-winds",
    help="for SRV: the mean wind, even where cells can be tracked",
)

_TRACKED_FRAMES, _TRACKED_SPAN = 3, timedelta(minutes=33)
_STEERING_DEPTH = 6e3  # metres above the radar
_FEWEST_HEIGHTS = 3
_HALF_GIVEN = N_("Give both the heading and the speed of the storm motion, or neither.")
_UNKNOWN = N_(
    "Too little echo to find the storm motion. Enter it under Layers, or give --storm-motion."
)


@frozen
class StormMotion:
    u: float  # m/s towards the east
    v: float
    source: str  # as `probe --json` gives it
    origin: str  # the same in translated words

    @property
    def heading(self) -> float:
        return round(math.degrees(math.atan2(self.u, self.v)), 3) % 360

    @property
    def speed(self) -> float:
        return round(math.hypot(self.u, self.v), 3)

    @property
    def words(self) -> str:
        text = tr("storm towards {heading}° at {speed} m/s, {origin}")
        heading, speed = round(self.heading) % 360, f"{self.speed:.1f}"
        return text.format(heading=heading, speed=speed, origin=self.origin)


def storm_motion(source: Field, arguments: Arguments) -> StormMotion | None:
    """Slow the first time, unless the user gave it."""
    assert isinstance(source, VolumeField)
    if source.problem or _problem(source, arguments):
        return None
    if (speed := arguments[SPEED]) is not None:
        angle = math.radians(arguments[HEADING])
        return StormMotion(speed * math.sin(angle), speed * math.cos(angle), "user", tr("as given"))
    frames = None if arguments[IGNORES_TRACKS] else arguments[NEIGHBOURS]
    return (_mean_track(source, frames) if frames else None) or _mean_wind(source)


def _frames_to_track(kin: Iterable[FieldSeries], time: datetime) -> tuple[Field, ...]:
    """Reflectivity up to the time. An episode's first frame borrows the next, or SRV would jump."""
    series = next((each for each in kin if each.field.name == "DBZH"), None)
    if series is None or time not in series.times:
        return ()
    near = [each.field for each in series.frames if abs(each.time - time) <= _TRACKED_SPAN]
    past = [field for field in near if field.time <= time][-_TRACKED_FRAMES:]
    return tuple(past if len(past) > 1 else near[:2]) if len(near) > 1 else ()


def _mean_track(source: Field, frames: tuple[Field, ...]) -> StormMotion | None:
    from radview.products.storms.tracks import StormTracker

    def follow() -> tuple[float, ...]:
        return StormTracker().follow(frames).mean_motion(frames[-1].time) or ()

    if not (mean := MEMO.get(source, ("mean track", *frames), follow, lasting=True)):
        return None
    return StormMotion(mean[0], mean[1], "cell tracks", tr("from the cell tracks"))


def _mean_wind(source: VolumeField) -> StormMotion | None:
    """Heights that the profile leaves out are bridged, so that those it has count no extra."""
    top = site_of(source).height + _STEERING_DEPTH
    profile = MEMO.get(source, "wind profile", lambda: wind_profile(source), lasting=True)
    fits = [(each.height, each.u, each.v) for each in profile if each.height <= top]
    if len(fits) < _FEWEST_HEIGHTS:
        return None
    heights, *parts = np.array(fits).T
    evenly = np.linspace(heights[0], heights[-1], 100)
    u, v = (float(np.interp(evenly, heights, part).mean()) for part in parts)
    low, high = (f"{height / 1000:.1f}" for height in heights[[0, -1]])
    origin = tr("from the mean wind at {low}–{high} km").format(low=low, high=high)
    return StormMotion(u, v, "wind profile", origin)


def _problem(source: Field, arguments: Arguments) -> str:
    return _HALF_GIVEN if (arguments[HEADING] is None) != (arguments[SPEED] is None) else ""


def _basis(source: Field, arguments: Arguments) -> str:
    if (motion := storm_motion(source, arguments)) is None:
        raise ChoiceError(tr(_UNKNOWN))
    return motion.words


def _relative(source: Field, sweep: Sweep | GridField, arguments: Arguments) -> Cells:
    assert isinstance(sweep, Sweep)
    cells = sweep.cells()
    if (motion := storm_motion(source, arguments)) is None:
        return cells.pick(np.full(cells.codes.shape, -1))
    azimuths, level = np.radians(sweep.azimuths), np.cos(np.radians(sweep.elevations))
    outward = (motion.u * np.sin(azimuths) + motion.v * np.cos(azimuths)) * level
    values = source.quantity.to_display(cells.values()) - outward[:, None]
    return Cells.quantised(values, cells.states(), 0.01)


def _readout(
    source: Field, sweep: Sweep, ray: int, gate: int, arguments: Arguments
) -> Iterator[ReadoutLine]:
    if motion := storm_motion(source, arguments):
        yield "storm_motion_from", motion.source, motion.words
        yield "storm_heading_deg", motion.heading, ""
        yield "storm_speed_ms", motion.speed, ""


MOMENT = DerivedMoment(
    name="SRV",
    quantity=Quantity(Kind.VELOCITY, N_("storm-relative velocity"), "m/s"),
    made_from=DEALIASED,
    compute=_relative,
    parameters=(HEADING, SPEED, IGNORES_TRACKS),
    readout=_readout,
    problem=_problem,
    basis=_basis,
    neighbours=_frames_to_track,
)
