"""What one file holds."""

from collections.abc import Callable, Sequence
from datetime import datetime, timedelta
from enum import StrEnum
from pathlib import Path
from typing import Protocol

from radview.frozen import frozen
from radview.model.field import Field
from radview.model.header import Node


class Source(Protocol):
    """The unpacked bytes that header offsets refer to."""

    @property
    def path(self) -> Path:
        """The file on disk, which may be an archive."""

    @property
    def label(self) -> str:
        """The path, followed by the member's name inside an archive."""

    @property
    def size(self) -> int: ...

    def read(self, offset: int, size: int) -> bytes: ...


class Health(StrEnum):
    WORKING = "working"
    LATE = "late"
    SILENT = "silent"


@frozen
class Station:
    """A radar that a composite reports on."""

    name: str
    lon: float | None
    lat: float | None
    status: str  # a few words, such as "−2 min" or "no echo"
    health: Health = Health.WORKING


@frozen
class Setting:
    """A number that the file leaves out and the user may supply: a time zone, a site, a loss."""

    key: str  # stable, because the user's answer is stored under it
    title: str  # English, marked with `N_`
    value: float | None  # the one in force; None when there is no default and it must be asked
    units: str
    low: float
    high: float


# A place in a volume: a sweep's number and a ray's, both from 0.
RayPlace = tuple[int, int]


@frozen
class Chunk:
    """Where a file's rays belong, in a volume that is sent piece by piece as it is scanned."""

    time: datetime  # of its first ray
    first: RayPlace
    following: RayPlace | None  # where the next chunk starts; None if this one ends the volume
    planned_angles: tuple[float, ...] = ()  # of every sweep, if this chunk tells


@frozen(eq=False, kw_only=True)
class Dataset:
    """Light enough to keep by the thousand: cells and header are decoded on demand."""

    format: str  # such as "KMA composite"
    product: str  # the short name on screen, such as "KMA HSR" or a radar's name
    series: str  # equal for the files that follow one another in time
    time: datetime  # UTC, as the header gives it
    fields: tuple[Field, ...]
    header: Callable[[], Sequence[Node]]
    source: Source
    warnings: tuple[str, ...] = ()
    incomplete: bool = False  # cut short: what is whole is shown, and a warning says so
    cadence: timedelta | None = None  # the product's nominal interval
    stations: tuple[Station, ...] = ()
    settings: tuple[Setting, ...] = ()
    scan: str = ""  # the volume's number, where one volume comes as several files
    chunk: Chunk | None = None  # its sweeps then bear their numbers in the whole volume
    parts: tuple["Dataset", ...] = ()  # the files that were joined into this one
    simulated: bool = False

    @property
    def files(self) -> tuple["Dataset", ...]:
        return self.parts or (self,)


# The demo writes this where its files have room for free text or spare bytes, and readers look for
# it there, so that simulated weather stays marked wherever the file is copied.
SIMULATED_MARK = b"SIMULATED"
