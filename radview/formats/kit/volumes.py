"""What every volume reader does last: sweeps and a site become a dataset."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from datetime import UTC, datetime
from typing import Any, cast

import numpy as np

from radview.formats.kit.blob import Blob
from radview.formats.kit.format import Settings
from radview.formats.kit.limits import MAX_GATES, check_count
from radview.formats.kit.moment_names import (
    MAX_CLASSES,
    numbered,
    odim_name,
    quantity_of,
    unique_names,
)
from radview.frozen import frozen
from radview.i18n import N_
from radview.model.cells import Cells
from radview.model.dataset import Dataset, Setting
from radview.model.field import Mode, Site, Sweep, VolumeField
from radview.model.header import DamagedFileError, Node
from radview.model.quantity import Kind, Quantity

MAX_RAYS = 100_000
MAX_SWEEPS = 1000

NO_SITE = N_("The file does not say where the radar is. Enter its latitude and longitude.")


@frozen
class Radar:
    """A radar as a file describes it. None stands for what the file leaves out."""

    key: str  # the same in all of the radar's files
    name: str
    lon: float | None
    lat: float | None
    height: float | None
    is_looked_up: bool = False  # placed by a table, not by the file, so the user may correct it

    @classmethod
    def named(cls, name: str, fallback: str, lon: Any, lat: Any, height: Any) -> "Radar":
        """One without a name is known by its position."""
        lon, lat, height = (None if each is None else float(each) for each in (lon, lat, height))
        place = f"{lat:.3f},{lon:.3f}" if lat and lon else fallback
        return cls(name or place, name or fallback, lon, lat, height)

    @property
    def is_placed(self) -> bool:
        """0°N 0°E is what writers store when they do not know."""
        if self.lon is None or self.lat is None or self.lon == self.lat == 0:
            return False
        return abs(self.lat) <= 90 and -180 <= self.lon <= 360

    @property
    def has_height(self) -> bool:
        return self.height is not None and -500 <= self.height <= 30_000


@frozen
class Moment:
    """One sweep of one quantity, under the file's name for it."""

    name: str
    sweep: Sweep
    quantity: Quantity | None = None  # None to go by the name
    problem: str = ""


def volume(
    blob: Blob,
    radar: Radar,
    moments: Sequence[Moment],
    answers: Settings,
    *,
    format: str,
    time: datetime,
    header: Callable[[], Sequence[Node]],
    simulated: bool = False,
    settings: tuple[Setting, ...] = (),
    **details: Any,
) -> Dataset:
    """`answers` are the user's; `settings` and `details` go to the `Dataset`."""
    if not moments:
        raise DamagedFileError(blob.label, "holds no whole sweep", header())
    for moment in moments:
        _check_geometry(blob, moment.sweep, header)
    site, questions = locate(radar, answers)
    kind = "PPI" if any(each.sweep.mode is Mode.PPI for each in moments) else "RHI"
    return Dataset(
        format=format,
        product=radar.name,
        series=f"{format}|{radar.key}|{kind}" + ("|simulated" if simulated else ""),
        time=time,
        fields=_fields(moments, site, time),
        header=header,
        source=blob,
        simulated=simulated,
        settings=settings + questions,
        **details,
    )


def check_size(file: str, rays: int, gates: int) -> None:
    check_count(file, rays, MAX_RAYS, "rays in a sweep")
    check_count(file, max(rays, 1) * gates, MAX_GATES, "gates in a sweep")


def cut_short_warning(whole: int, declared: int | None = None) -> str:
    share = f"{whole} of {declared}" if declared else str(whole)
    return f"the file is cut short; only whole sweeps are shown ({share})"


def ends_inside_warning(sweep: int, rays: int) -> str:
    """`sweep` counts from 1."""
    return f"the file is cut short; sweep {sweep} has only the {rays} rays that came"


def required_time(blob: Blob, time: datetime | None, parsed: Sequence[Node] = ()) -> datetime:
    if time is None or not 1940 <= time.year <= 2200:
        raise DamagedFileError(blob.label, "has no start time, or an impossible one", parsed)
    return time


def with_numbered_classes(moments: Sequence[Moment]) -> list[Moment]:
    """Give each field of classes without a legend one that lists the numbers it holds."""
    found = dict[str, set[int]]()
    for each in moments:
        quantity = each.quantity or quantity_of(each.name)
        if quantity.kind is Kind.CLASS and not quantity.groupings:
            cells = each.sweep.load()
            values = cells.coding.values.take(np.unique(cells.codes))
            found.setdefault(each.name, set()).update(
                int(value) for value in values[np.isfinite(values)][:MAX_CLASSES]
            )
    legends = {n: replace(quantity_of("CLASS"), groupings=(numbered(v),)) for n, v in found.items()}
    return [replace(m, quantity=legends[m.name]) if m.name in legends else m for m in moments]


def valid_time(
    year: int, month: int, day: int, hour: int, minute: int, second: int
) -> datetime | None:
    """None if there is no such time, or no radar could have run then."""
    try:
        time = datetime(year, month, day, hour, minute, second, tzinfo=UTC)
    except (ValueError, OverflowError):
        return None
    return time if 1940 <= year <= 2200 else None


def iso_time(text: object) -> datetime | None:
    """To the second, and in UTC unless it says otherwise. None if it is no time."""
    try:
        time = datetime.fromisoformat(str(text)).replace(microsecond=0)
        return time.astimezone(UTC) if time.tzinfo else time.replace(tzinfo=UTC)
    except (ValueError, OverflowError):
        return None


def no_data_beyond(cells: Cells, lengths: np.ndarray) -> Cells:
    """Where rays differ in length, the room after the shorter ones was not observed."""
    rays, gates = cells.codes.shape
    if lengths.min() >= gates:
        return cells
    index = np.arange(rays * gates).reshape(rays, gates)
    return cells.pick(np.where(np.arange(gates) < lengths[:, None], index, -1))


def plausible_beamwidth(degrees: float | None) -> float:
    """The file's figure, or the usual 1° where it gives none or nonsense."""
    return float(degrees) if degrees is not None and 0.05 <= degrees <= 10 else 1.0


def plausible_nyquist(speed: float | None) -> float | None:
    return float(speed) if speed is not None and 0 < speed < 1000 else None


def midway(start: np.ndarray, stop: np.ndarray) -> np.ndarray:
    """The angle between two, by the shorter way round."""
    return cast(np.ndarray, start + ((stop - start + 180) % 360 - 180) / 2)


def signed_elevation(degrees: Any) -> Any:
    """Some radars store −0.5° as 359.5°."""
    return degrees - 360 * (degrees > 270)


def _check_geometry(blob: Blob, sweep: Sweep, header: Callable[[], Sequence[Node]]) -> None:
    if not (0.01 <= sweep.gate_length <= 50_000 and abs(sweep.first_gate) <= 1e6):
        cause = f"gates of {sweep.gate_length:g} m from {sweep.first_gate:g} m"
    elif not (sweep.listed_gates or _has_finite_angles(sweep)):
        cause = "angles that are not numbers"
    elif sweep.mode is Mode.PPI and not -90 <= sweep.fixed_angle <= 180:
        cause = f"an elevation of {sweep.fixed_angle:g}°"
    else:
        return
    raise DamagedFileError(blob.label, f"sweep {sweep.number + 1} has {cause}", header())


def _has_finite_angles(sweep: Sweep) -> bool:
    return all(np.isfinite(a).all() for a in (sweep.fixed_angle, sweep.azimuths, sweep.elevations))


def locate(radar: Radar, answers: Settings) -> tuple[Site | None, tuple[Setting, ...]]:
    """The site, and a question for each part of it that the file leaves out."""
    lon, lat, height = radar.lon, radar.lat, radar.height
    key, asked = f"site.{radar.key}", []
    if radar.is_looked_up or not radar.is_placed:
        lat, lon = (lat, lon) if radar.is_placed else (None, None)
        lat, lon = answers.get(f"{key}.lat", lat), answers.get(f"{key}.lon", lon)
        lon = lon - 360 if lon and 180 < lon <= 360 else lon
        asked.append(Setting(f"{key}.lat", N_("Latitude of the radar"), lat, "°", -90, 90))
        asked.append(Setting(f"{key}.lon", N_("Longitude of the radar"), lon, "°", -180, 180))
    if radar.is_looked_up or not radar.has_height or not (radar.is_placed or height):
        height = answers.get(f"{key}.height", height if radar.is_looked_up else 0.0)
        title = N_("Height of the antenna above sea level")
        asked.append(Setting(f"{key}.height", title, height, "m", -500, 9000))
    if lon is None or lat is None or not (abs(lat) <= 90 and abs(lon) <= 360):
        return None, tuple(asked)
    return Site(radar.name, lon - 360 * (lon > 180), lat, height or 0.0), tuple(asked)


def _fields(
    moments: Sequence[Moment], site: Site | None, time: datetime
) -> tuple[VolumeField, ...]:
    by_name: dict[str, list[Moment]] = {}
    copies: Counter[tuple[str, int]] = Counter()
    for moment in moments:
        copies[moment.name, moment.sweep.number] += 1
        copy = copies[moment.name, moment.sweep.number]
        by_name.setdefault(moment.name + (f"_{copy}" if copy > 1 else ""), []).append(moment)
    names = unique_names(by_name)
    return tuple(
        VolumeField(
            name=names[stored],
            quantity=_quantity(group, names[stored]),
            time=time,
            site=site,
            sweeps=tuple(each.sweep for each in group),
            problem=group[0].problem if site else NO_SITE,
        )
        for stored, group in by_name.items()
    )


def _quantity(group: list[Moment], name: str) -> Quantity:
    """A second field of one quantity is titled by its name, so that the two can be told apart."""
    quantity = group[0].quantity or quantity_of(group[0].name)
    is_second = odim_name(group[0].name) not in (None, name)
    return replace(quantity, title=name) if is_second else quantity
