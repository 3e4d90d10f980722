"""HTTP, with the limits that a server on the far side of the world calls for.

httpx's transport is used without its client, which would log each address with its key, keep
cookies, and take the key along on a redirect.
"""

import os
import re
import ssl
import threading
import urllib.request
from base64 import b64encode
from collections.abc import Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime
from functools import cached_property
from urllib.parse import quote, unquote, unquote_plus, urljoin, urlsplit

import httpx
import truststore

from radview import __version__
from radview.errors import Cancelled, one_line
from radview.feeds.failures import BadReply, Blocked, FeedError, NotThere, Refused, WrongKey
from radview.feeds.feed import KEY, origin_of
from radview.feeds.watchdog import Watchdog
from radview.frozen import frozen
from radview.i18n import tr

TIMEOUT = 30.0  # seconds of silence
MAX_FILE_BYTES = 2**30
MAX_LIST_BYTES = 2**24
_SLOWEST = 2000  # bytes a second, once two timeouts have passed
_MAX_REDIRECTS = 5
_LONGEST_WAIT = 24 * 3600.0
_CONNECTIONS = 2  # to one host, for all feeds together

_turns: dict[str, threading.Semaphore] = {}


@frozen
class Reply:
    url: str  # after redirects
    headers: Mapping[str, str]
    chunks: Iterator[bytes]
    is_unchanged: bool = False

    @property
    def size(self) -> int | None:
        return _declared_size(self.headers)

    @property
    def is_delimited(self) -> bool:
        """Otherwise a connection that drops looks like the end of the file."""
        return self.size is not None or "transfer-encoding" in self.headers


class Connection:
    """For one thread. `cancel` may be called from any."""

    def __init__(self, origin: str, key: str = "") -> None:
        self._origin, self._key = origin, key
        self._cancelled = threading.Event()

    def cancel(self) -> None:
        self._cancelled.set()

    def wait(self, seconds: float = 0.0) -> None:
        """Raises `Cancelled` as soon as it is."""
        if self._cancelled.wait(seconds):
            raise Cancelled

    def page(self, url: str) -> tuple[str, bytes]:
        """A list's address after redirects, and its content."""
        with self.get(url, MAX_LIST_BYTES) as reply:
            return reply.url, b"".join(reply.chunks)

    @contextmanager
    def get(self, url: str, limit: int, headers: Mapping[str, str] = {}) -> Iterator[Reply]:
        """Raises `FeedError` for anything but the file, or word that it has not changed."""
        for _ in range(_MAX_REDIRECTS + 1):
            watchdog = Watchdog(2 * TIMEOUT, self._cancelled)
            with self._request(url, headers, watchdog) as response:
                if not response.has_redirect_location:
                    is_unchanged = bool(headers) and response.status_code == 304
                    if not is_unchanged:
                        self._check_status(response, url)
                    body = self._body(response, url, limit, watchdog)
                    yield Reply(url, response.headers, body, is_unchanged)
                    return
                url = self._redirected(url, response.headers["location"])
        raise Refused(tr("the server redirects in a circle"))

    def not_data(self, content: bytes, words: str) -> FeedError:
        """What an error page with status 200 means. `words` has a place for its `{text}`."""
        text = content[:16384].decode("utf-8", "replace")
        if self._key and re.search(r'"status"\s*:\s*"?40[13]\b', text):
            return self._wrong_key()
        if text.lstrip().startswith("# file not exist"):
            return NotThere(tr("the server does not have it"))
        gist = " ".join(re.sub(r"<[^<>]*>", " ", self.without_key(text)).split())
        return BadReply(words.format(text=one_line(gist)[:60]))

    def without_key(self, text: str) -> str:
        """Servers repeat the address that they were asked for."""
        once = quote(self._key, safe="")
        for spelling in (quote(once), once, quote(self._key), self._key) if self._key else ():
            text = text.replace(spelling, KEY)
        return text

    @contextmanager
    def _request(
        self, url: str, headers: Mapping[str, str], watchdog: Watchdog
    ) -> Iterator[httpx.Response]:
        """No connection is kept for later, so counting requests counts connections."""
        origin = origin_of(url)
        turn = _turns.setdefault(origin, threading.Semaphore(_CONNECTIONS))
        while not turn.acquire(timeout=0.1):
            self.wait()
        try:
            self.wait()
            request = self._signed(url, headers)
            request.extensions["trace"] = watchdog.trace
            with (
                closing(watchdog),
                self._transport(origin) as transport,
                closing(transport.handle_request(request)) as response,
            ):
                yield response
        except (httpx.HTTPError, httpx.InvalidURL, UnicodeError) as error:
            self._check_uncut(watchdog)
            raise _explained(error) from None  # whose text may hold the key
        finally:
            turn.release()

    def _check_uncut(self, watchdog: Watchdog) -> None:
        """A connection that was cut from this end looks broken off, or even complete."""
        self.wait()
        if watchdog.has_cut:
            raise FeedError(tr("the server is too slow")) from None

    def _signed(self, url: str, more: Mapping[str, str]) -> httpx.Request:
        headers = {"User-Agent": f"radview/{__version__}", "Accept-Encoding": "identity", **more}
        parts, key = urlsplit(url), self._key if origin_of(url) == self._origin else ""
        if parts.username is not None:
            pair = f"{unquote(parts.username)}:{(parts.password or '').replace(KEY, key)}"
            headers["Authorization"] = f"Basic {b64encode(pair.encode()).decode()}"
        bare = parts._replace(netloc=parts.netloc.rpartition("@")[2], fragment="").geturl()
        return httpx.Request(
            "GET",
            bare.replace(KEY, quote(key, safe="")),
            headers=httpx.Headers(headers, "utf-8"),
            extensions={"timeout": httpx.Timeout(TIMEOUT).as_dict()},
        )

    def _transport(self, origin: str) -> httpx.HTTPTransport:
        scheme, _, host = origin.partition("://")
        proxies = urllib.request.getproxies()
        proxy = proxies.get(scheme) or proxies.get("all")
        if not proxy or urllib.request.proxy_bypass(host):
            return httpx.HTTPTransport(verify=self._trust)
        try:
            address = proxy if "://" in proxy else f"http://{proxy}"
            trust = self._trust if address.startswith("https") else None
            return httpx.HTTPTransport(self._trust, proxy=httpx.Proxy(address, ssl_context=trust))
        except (ValueError, ImportError, httpx.InvalidURL):
            raise Blocked(tr("the system's proxy is not an HTTP proxy")) from None

    @cached_property
    def _trust(self) -> ssl.SSLContext:
        context = truststore.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
        if extra := os.environ.get("SSL_CERT_FILE"):  # which only Linux would heed by itself
            with suppress(OSError):
                context.load_verify_locations(extra)
        return context

    def _redirected(self, url: str, location: str) -> str:
        try:
            target = urlsplit(urljoin(url, location))
            is_sound = target.scheme in ("https", urlsplit(url).scheme) and target.hostname
        except ValueError:
            is_sound = False
        if not is_sound:
            raise Refused(tr("the server redirects to an address that is not safe"))
        if origin_of(target.geturl()) == origin_of(url) == self._origin:
            return target._replace(netloc=urlsplit(url).netloc).geturl()  # with its user name
        kept = (each for each in target.query.split("&") if not self._holds_key(each))
        elsewhere = target._replace(query="&".join(kept), netloc=target.netloc.rpartition("@")[2])
        if self._holds_key(elsewhere.path):
            raise Refused(tr("the server redirects to an address that is not safe"))
        return elsewhere.geturl()

    def _holds_key(self, text: str) -> bool:
        readings = (text, unquote(text), unquote_plus(text), unquote(unquote(text)))
        return KEY in text or any(self._key and self._key in each for each in readings)

    def _check_status(self, response: httpx.Response, url: str) -> None:
        status = response.status_code
        if status == 200:
            return
        if status in (404, 410):
            raise NotThere(tr("the server does not have it"))
        wait = _seconds_until(response.headers.get("retry-after", ""))
        # One that names a time to come back is about a quota, not about the key.
        if status in (401, 403) and not wait and self._key and origin_of(url) == self._origin:
            raise self._wrong_key()
        name = f"{status} {httpx.codes.get_reason_phrase(status)}".strip()
        cause = tr("the server answered {status}").format(status=name)
        if wait or status in (408, 429) or status > 500:
            raise FeedError(cause, wait)
        raise (BadReply if status == 500 else Refused)(cause)

    def _wrong_key(self) -> WrongKey:
        return WrongKey(tr("the server refused the key: it is wrong, or not enabled for this data"))

    def _body(
        self, response: httpx.Response, url: str, limit: int, watchdog: Watchdog
    ) -> Iterator[bytes]:
        too_large = Refused(tr("the reply is larger than {size} MB").format(size=limit >> 20))
        if (_declared_size(response.headers) or 0) > limit:
            raise too_large
        received = 0
        for chunk in _chunks_of(response, url):
            self.wait()
            if (received := received + len(chunk)) > limit:
                raise too_large
            watchdog.seconds += len(chunk) / _SLOWEST
            yield chunk
        self._check_uncut(watchdog)


def _declared_size(headers: Mapping[str, str]) -> int | None:
    declared = headers.get("content-length", "")
    return int(declared) if re.fullmatch(r"[0-9]{1,18}", declared) else None


def _chunks_of(response: httpx.Response, url: str) -> Iterator[bytes]:
    """Some servers compress unasked, and others call a .gz file's own gzip an encoding."""
    is_packed = response.headers.get("content-encoding", "").lower() in ("gzip", "deflate")
    is_file = "gzip" in response.headers.get("content-type", "") or urlsplit(url).path.endswith(
        "gz"
    )
    return response.iter_bytes() if is_packed and not is_file else response.iter_raw()


def _seconds_until(retry_after: str) -> float:
    try:
        if retry_after.isdecimal():
            return min(int(retry_after), _LONGEST_WAIT)
        moment = parsedate_to_datetime(retry_after)
        left = moment.replace(tzinfo=moment.tzinfo or UTC) - datetime.now(UTC)
    except (ValueError, OverflowError):
        return 0.0
    return min(max(left.total_seconds(), 0.0), _LONGEST_WAIT)


def _explained(error: Exception) -> FeedError:
    cause: BaseException | None = error
    while cause and not isinstance(cause, ssl.SSLCertVerificationError):
        cause = cause.__cause__ or cause.__context__
    if cause:
        return Blocked(tr("the server's certificate is not trusted"))
    if isinstance(error, httpx.TimeoutException):
        return FeedError(tr("the server did not answer in time"))
    if isinstance(error, httpx.ProxyError):
        return FeedError(tr("the proxy refused the connection"))
    if isinstance(error, httpx.ConnectError):
        return FeedError(tr("the server cannot be reached"))
    if isinstance(error, httpx.InvalidURL | UnicodeError):
        return Refused(tr("the address is not valid"))
    return BadReply(tr("the download broke off"))
