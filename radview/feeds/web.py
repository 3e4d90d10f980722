"""Feeds that are only an address: a web folder, a pattern with time fields, or a single file."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import UTC, datetime, timedelta, tzinfo
from html import unescape
from pathlib import PurePosixPath
from typing import TYPE_CHECKING
from urllib.parse import parse_qsl, unquote, urljoin, urlsplit
from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

from radview.errors import RadviewError
from radview.feeds.agencies import KOREA, TAIWAN, stamped
from radview.feeds.failures import BadReply, NotThere, Refused
from radview.feeds.feed import KEY, Feed, Period, RemoteFile, origin_of
from radview.frozen import frozen
from radview.i18n import tr

if TYPE_CHECKING:
    from radview.feeds.connection import Connection

# %d is a day, except where it is a percent-encoded byte, which another must follow.
_FIELD = re.compile(r"%(?:[YymjHMS]|d(?![0-9a-f]%[89ab][0-9a-f]))")
_STAMP = re.compile(
    r"(?<!\d)((?:19|20)\d\d)-?(\d\d)-?(\d\d)[-_T.]?(\d\d)(?:[-:_]?(\d\d)(?:[-:]?(\d\d))?)?", re.A
)
_DATED_FOLDER = re.compile(r"(?:^|/)((?:19|20)\d\d)(?:[-/_]?(\d\d)(?:[-/_]?(\d\d))?)?/", re.A)
# Agencies' names that are known to be on the local clock.
_NAME_ZONES = {"RDR_CMP_": KOREA, "compref_mosaic": TAIWAN}
_ANCHOR = re.compile(r"<a\s([^<>]*)>([^<]*)", re.I)
_ATTRIBUTE = re.compile(r"""(?<![\w-])(href|rel)\s*=\s*("[^"]*"|'[^']*'|[^\s"']+)""", re.I)
# An index's date and size of a file, as Apache and nginx write them.
_DETAILS = re.compile(r"\d{2,4}-\w{2,3}-\d{2,4} \d\d:\d\d(?::\d\d)?(?:\s+[\d.]+[KMG]?)?", re.A)
_PAGES = (".html", ".htm", ".shtml", ".php", ".asp", ".aspx", ".jsp", ".cgi")
_MAX_DEPTH, _MAX_PAGES = 6, 2000


def web_feed(url: str) -> Feed:
    """`#every=MINUTES&zone=NAME` at the end says what the address cannot."""
    address, _, fragment = url.partition("#")
    options = dict(parse_qsl(fragment.replace("+", "%2B"), keep_blank_values=True))
    zone = _zone(options.pop("zone")) if "zone" in options else None
    cadence = _minutes(options.pop("every")) if "every" in options else None
    if options:
        raise RadviewError(tr("after #, an address takes only every=MINUTES and zone=NAME"))
    parts, fields = urlsplit(address), _FIELD.findall(address)
    if _FIELD.search(parts.netloc.rpartition("@")[2]):
        raise RadviewError(tr("the address is not valid"))
    suffix = "" if parts.path.endswith("/") else PurePosixPath(parts.path).suffix.lower()
    if fields and not parts.path.endswith("/"):
        files, cadence = _pattern_files, cadence or _finest_step(fields)
    elif fields:
        files = _dated_folders
    else:
        files = _folder_files if suffix in ("", *_PAGES) else _single_file
    return Feed(
        name=url,
        title=address,
        url=address,
        files=files,
        cadence=cadence,
        zone=zone,
        needs_key=KEY in address,
        key_variable="RADVIEW_FEED_KEY",
        is_web_folder=files in (_folder_files, _dated_folders),
    )


def is_pattern(feed: Feed) -> bool:
    return _FIELD.search(feed.url) is not None


def reuses_names(feed: Feed) -> bool:
    """A pattern without the whole date, whose files the server overwrites in turn."""
    fields = set(_FIELD.findall(feed.url))
    is_dated = fields & {"%Y", "%y"} and ("%j" in fields or fields >= {"%m", "%d"})
    return bool(fields and not is_dated)


def _zone(name: str) -> tzinfo:
    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise RadviewError(tr("there is no time zone {name}").format(name=name)) from None


def _minutes(text: str) -> timedelta:
    with suppress(ValueError):
        if 1 <= float(text) <= 1440:
            return timedelta(minutes=float(text))
    raise RadviewError(tr("every= takes minutes, from 1 to 1440"))


def _finest_step(fields: list[str]) -> timedelta:
    return timedelta(minutes=5 if "%M" in fields else 60 if "%H" in fields else 1440)


def _filled(pattern: str, time: datetime) -> str:
    return _FIELD.sub(lambda field: time.strftime(field[0]), pattern)


def _last_part(url: str) -> str:
    return unquote(urlsplit(url).path.rpartition("/")[2]) or "data"


def _pattern_files(
    feed: Feed, connection: "Connection", period: Period | None
) -> Iterator[RemoteFile]:
    """A name gains its time, unless it holds the whole of it."""
    in_name = set(_FIELD.findall(urlsplit(feed.url).path.rpartition("/")[2]))
    is_whole = in_name == set(_FIELD.findall(feed.url)) and not reuses_names(feed)
    prefix = "" if is_whole else "%Y%m%d%H%M_"
    for time in period.steps(feed.cadence, feed.zone or UTC) if period and feed.cadence else ():
        url = _filled(feed.url, time)
        yield RemoteFile(time.strftime(prefix) + _last_part(url), url, time, listed=False)


def _single_file(
    feed: Feed, connection: "Connection", period: Period | None
) -> Iterator[RemoteFile]:
    name = _last_part(feed.url)
    yield RemoteFile(name, feed.url, overwritten=_STAMP.search(name) is None)


def _dated_folders(
    feed: Feed, connection: "Connection", period: Period | None
) -> Iterator[RemoteFile]:
    if period is None:
        return
    step, zone = max(_finest_step(_FIELD.findall(feed.url)), timedelta(hours=1)), feed.zone or UTC
    times = Period(period.start - step + timedelta(seconds=1), period.end).steps(step, zone)
    root = feed.url[: feed.url.rindex("/", 0, next(_FIELD.finditer(feed.url)).start()) + 1]
    for url in dict.fromkeys(_filled(feed.url, time) for time in times):
        folder = unquote(url.partition("?")[0][len(root) :])
        with suppress(NotThere):  # a day's folder comes with its first file
            yield from _Walk(feed, connection, period).files(url, folder)


def _folder_files(
    feed: Feed, connection: "Connection", period: Period | None
) -> Iterator[RemoteFile]:
    if not urlsplit(feed.url).path.endswith("/"):
        with connection.get(feed.url, 2**62) as reply:
            head = next(reply.chunks, b"")
        if b"\0" in head or b"opendata" in head[:200]:  # a file whose name has no suffix
            return _single_file(feed, connection, period)
    return _Walk(feed, connection, period).files(feed.url)


@frozen
class Link:
    href: str
    details: str
    is_next: bool


def links_in(page: str) -> Iterator[Link]:
    anchors = list(_ANCHOR.finditer(page))
    for anchor, end in zip(anchors, [each.start() for each in anchors[1:]] + [None], strict=False):
        given = {name.lower(): text.strip("\"'") for name, text in _ATTRIBUTE.findall(anchor[1])}
        details = _DETAILS.search(re.sub(r"<[^<>]*>", " ", page[anchor.end() : end][:500]))
        is_next = "next" in given.get("rel", "").lower() or re.match(r"\s*next\b", anchor[2], re.I)
        if href := unescape(given.get("href", "")).strip():
            yield Link(href, " ".join(details[0].split()) if details else "", bool(is_next))


class _Walk:
    """Through an index, its further pages and its subfolders, and never out of the folder."""

    def __init__(self, feed: Feed, connection: "Connection", period: Period | None) -> None:
        self._feed, self._connection, self._period = feed, connection, period
        self._seen: set[str] = set()
        self._pages = 0

    def files(self, url: str, folder: str = "") -> Iterator[RemoteFile]:
        pages = [url]
        while pages:
            here, page = self._read(pages.pop())
            for link in links_in(page):
                target, name = self._resolved(here, link.href)
                if not target or target in self._seen:
                    continue
                if not name or name.lower().endswith(_PAGES):
                    pages = [target] if link.is_next else pages
                elif not name.endswith("/"):
                    self._seen.add(target)
                    yield RemoteFile(folder + name, target, self._time_in(name), link.details)
                elif self._is_wanted(folder + name):
                    yield from self._subfolder(target, folder + name)

    def _subfolder(self, url: str, folder: str) -> Iterator[RemoteFile]:
        try:
            with suppress(NotThere):  # cleared away since it was listed
                yield from self.files(url, folder)
        except Refused:  # as a file it is refused again, and reported, at no cost to the rest
            yield RemoteFile(folder.rstrip("/"), url)

    def _read(self, url: str) -> tuple[str, str]:
        self._seen.add(url)
        self._pages += 1
        if self._pages > _MAX_PAGES:
            raise BadReply(tr("the server's list has no end"))
        here, content = self._connection.page(url)
        page = content.decode("utf-8", "replace")
        leads_on = any(self._resolved(here, link.href)[1] for link in links_in(page))
        if not (leads_on or re.search(r"index of|listing|parent|\.\./|\?page", page, re.I)):
            words = tr("the server sent no list of files, but “{text}”")
            raise self._connection.not_data(content, words)
        return here, page

    def _resolved(self, here: str, href: str) -> tuple[str, str]:
        """The address and its path below this folder; neither if it leads elsewhere."""
        try:
            base, target = urlsplit(here), urlsplit(urljoin(here, href))
        except ValueError:
            return "", ""
        is_index = base.path.endswith("/") or base.path.lower().endswith(_PAGES)
        folder = base.path.rpartition("/")[0] + "/" if is_index else base.path + "/"
        if not (is_index or "/" in href.rstrip("/") or href.startswith("?")):
            target = target._replace(path=folder + urlsplit(href).path)
        path, folder = unquote(target.path), unquote(folder)
        if origin_of(target.geturl()) != origin_of(here) or not f"{path}/".startswith(folder):
            return "", ""
        hidden = self._connection.without_key  # the index's key is good for its files too
        keys = (x for x in base.query.split("&") if KEY in hidden(x) and x not in target.query)
        query = "&".join(filter(None, (target.query, *keys)))
        url = target._replace(netloc=base.netloc, query=query, fragment="").geturl()
        return url, path[len(folder) :]

    def _is_wanted(self, folder: str) -> bool:
        """A folder named for a year, month or day is passed over, if that is far off the period."""
        if folder.count("/") > _MAX_DEPTH:
            raise BadReply(tr("the server's list has no end"))
        if not (self._period and (dated := _DATED_FOLDER.search(folder))):
            return True
        digits, slack = "".join(dated.groups("")), timedelta(hours=0 if self._feed.zone else 14)
        zone = self._feed.zone or UTC
        first, last = (self._period.start - slack).astimezone(zone), self._period.end + slack
        size = len(digits)
        return f"{first:%Y%m%d}"[:size] <= digits <= f"{last.astimezone(zone):%Y%m%d}"[:size]

    def _time_in(self, name: str) -> datetime | None:
        known = next((zone for mark, zone in _NAME_ZONES.items() if mark in name), UTC)
        found = _STAMP.search(name.rpartition("/")[2])
        return stamped("".join(found.groups("")), self._feed.zone or known) if found else None
