"""What a feed is: a server, and a way to list its files."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from typing import TYPE_CHECKING
from urllib.parse import urlsplit

from radview.errors import RadviewError
from radview.frozen import frozen
from radview.i18n import tr

if TYPE_CHECKING:
    from radview.feeds.connection import Connection

# Stands for the key in an address. Only the connection ever puts the key in its place.
KEY = "{key}"
_LONGEST_PERIOD = timedelta(days=366)


@frozen
class Period:
    """Both ends are included."""

    start: datetime
    end: datetime

    def __contains__(self, moment: datetime) -> bool:
        return self.start <= moment <= self.end

    def steps(self, step: timedelta, zone: tzinfo = UTC) -> Iterator[datetime]:
        """The whole multiples of a step since each midnight, on the zone's clock."""
        for day in self.days(zone):
            midnight = datetime.combine(day, time(), zone)
            moments = (midnight + n * step for n in range(-(-timedelta(days=1) // step)))
            yield from (moment for moment in moments if moment in self)

    def days(self, zone: tzinfo = UTC) -> list[date]:
        if self.end - self.start > _LONGEST_PERIOD:
            raise RadviewError(tr("the period is longer than a year"))
        first, last = self.start.astimezone(zone).date(), self.end.astimezone(zone).date()
        return [first + timedelta(days=n) for n in range((last - first).days + 1)]


@frozen
class RemoteFile:
    name: str  # in the download folder, with `/` after a subfolder; checked before it is used
    url: str
    time: datetime | None = None
    version: str = ""  # whatever in the list changes when the file does
    listed: bool = True  # or else its address is a guess from the clock
    overwritten: bool = False  # by each new frame, so it is dated and named by its content


@frozen
class Feed:
    name: str
    title: str
    url: str  # the scheme and host, and for a web address the rest
    # The files of a period; others may come with them. A web folder may be given no period.
    files: Callable[["Feed", "Connection", Period | None], Iterable[RemoteFile]]
    cadence: timedelta | None = None
    delay: timedelta | None = None  # from a frame's time until it is usually there
    settles: timedelta | None = None  # until when a frame may be issued again, unannounced
    zone: tzinfo | None = UTC  # of the times in its names; None if nobody has said
    needs_key: bool = False
    key_variable: str = ""  # in the environment
    is_live: bool = True
    has_past: bool = True
    is_web_folder: bool = False  # which needs no period, and may hold many files of one time
    sites: Callable[[], Mapping[str, str]] | None = None  # names by code, if one must be chosen
    site: str = ""

    @property
    def origin(self) -> str:
        return origin_of(self.url)

    @property
    def host(self) -> str:
        return self.origin.partition("://")[2]

    @property
    def label(self) -> str:
        """Short, for messages."""
        return self.host if "://" in self.name else self.name


def origin_of(url: str) -> str:
    """The scheme, host and port: whom a key is meant for."""
    parts = urlsplit(url)
    host = parts.netloc.rpartition("@")[2].lower()
    return f"{parts.scheme}://{host.removesuffix(':443' if parts.scheme == 'https' else ':80')}"
