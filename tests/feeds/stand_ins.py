"""Real HTTP servers on loopback, which imitate the agencies' services and their faults."""

import errno
import gzip
import hashlib
import threading
from contextlib import suppress
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from unittest import mock
from urllib.parse import parse_qsl, quote, unquote, urlsplit

from tests.formats.laid_out import qpesums_bytes
from tests.workspace.sent_files import frame_bytes

KEY = "s3cret+Key/42"
LOCAL = timedelta(hours=9)


@dataclass
class Answer:
    body: bytes = b""
    status: int = 200
    headers: dict = field(default_factory=dict)
    cut_at: int | None = None  # the connection drops after so many bytes
    declares_length: bool = True
    stalls: bool = False  # where it is cut, until the client gives up
    pace: float = 0.0  # seconds for each 100 bytes
    drips: tuple[bytes, bytes] | None = None  # all that is sent: a start, and a drop for 5 s


@dataclass
class Request:
    target: str
    headers: dict

    @property
    def path(self):
        return unquote(urlsplit(self.target).path)

    @property
    def query(self):
        return dict(parse_qsl(urlsplit(self.target).query))


HANG_UP = Answer(status=0)
NOT_FOUND = Answer(b"<h1>Not Found</h1>", 404)


class Server:
    """`answer` is the service. `faults` are tried first: each gets the request and its answer."""

    def __init__(self, answer=None, tls=None):
        self.answer, self.files = answer or self.static, {}
        self.requests, self.faults = [], []
        self.ran_dry = False  # whether a client has sat through all of an answer that drips
        self._http = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._http.owner, self._http.handle_error = self, lambda *_: None
        self.closing = threading.Event()
        if tls:
            self._http.socket = tls.wrap_socket(self._http.socket, server_side=True)
        self.host = f"127.0.0.1:{self._http.server_port}"
        self.url = f"{'https' if tls else 'http'}://{self.host}"
        threading.Thread(target=self._http.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self.closing.set()
        self._http.shutdown()
        self._http.server_close()

    def asked(self, part=""):
        return [each for each in self.requests if part in each.target]

    def spoil(self, part, *spoilers):
        """The next requests that hold `part` get these answers, or functions of the true one."""
        left = list(spoilers)

        def fault(request, answer):
            if left and part in request.target:
                return spoiler(answer) if callable(spoiler := left.pop(0)) else spoiler
            return None

        self.faults.append(fault)

    def static(self, request):
        """`files` by path, with ETags and Apache's index pages."""
        path = request.path
        if path in self.files:
            tag = f'"{hashlib.sha1(self.files[path]).hexdigest()}"'
            if request.headers.get("If-None-Match") == tag:
                return Answer(status=304)
            return Answer(self.files[path], headers={"ETag": tag})
        if not any(name.startswith(path.rstrip("/") + "/") for name in list(self.files)):
            return NOT_FOUND
        if not path.endswith("/"):
            return Answer(status=301, headers={"Location": path + "/"})
        return Answer(index_page(path, dict(self.files)))


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server, request = self.server.owner, Request(self.path, self.headers)
        server.requests.append(request)
        answer = server.answer(request)
        answer = next(filter(None, (fault(request, answer) for fault in server.faults)), answer)
        with suppress(OSError):
            if answer.drips:
                self._drip(*answer.drips, server.closing)
            elif answer.status:
                self._send(answer, server.closing)
            if answer.stalls:
                self.connection.settimeout(20)
                self.connection.recv(1)

    do_CONNECT = do_GET

    def _send(self, answer, closing):
        self.send_response(answer.status)
        length = {"Content-Length": len(answer.body)} if answer.declares_length else {}
        for name, value in (length | answer.headers).items():
            self.send_header(name, str(value))
        self.end_headers()
        body, size = answer.body[: answer.cut_at], 100 if answer.pace else 2**20
        for start in range(0, len(body), size):
            self.wfile.write(body[start : start + size])
            closing.wait(answer.pace)

    def _drip(self, start, drop, closing):
        self.wfile.write(start)
        for _ in range(250):
            self.wfile.write(drop)
            closing.wait(0.02)
        self.server.owner.ran_dry = True

    def log_message(self, *_):
        pass


def index_page(folder, files):
    below = {name[len(folder) :]: data for name, data in files.items() if name.startswith(folder)}
    sizes = {"".join(name.partition("/")[:2]): len(data) for name, data in sorted(below.items())}
    rows = "".join(
        f'<tr><td><a href="{quote(name)}">{name}</a></td><td>2024-07-01 03:00</td><td>{size}</td>\n'
        for name, size in sizes.items()
    )
    top = '<a href="?C=N;O=D">Name</a> <a href="../">Parent Directory</a>'
    return f"<html><title>Index of {folder}</title>{top}<table>{rows}</table></html>".encode()


def kma_name(time):
    return f"RDR_CMP_HSR_EXT_{time + LOCAL:%Y%m%d%H%M}.bin.gz"


def kma_frame(time, dbz=30.0):
    return gzip.compress(frame_bytes(time, dbz), mtime=0)


class KmaHub:
    """`frames` holds each time's bytes, or None for one that is listed and missing."""

    def __init__(self, times=()):
        self.frames = {time: kma_frame(time) for time in times}

    def __call__(self, request):
        query, frames = request.query, dict(self.frames)
        if query.get("authKey") != KEY:
            return Answer(b'{"result": {"status": 401, "message": "invalid key"}}', 401)
        if request.path == "/api/typ01/url/rdr_cmp_file_list.php" and query["cmp"] == "HSR":
            names = [kma_name(t) for t in frames if f"{t + LOCAL:%Y%m%d}" == query["tm"]]
            lines = ["#START7777", *(f"{name},=" for name in sorted(names)), "#7777END"]
            return Answer("\n".join(lines).encode())
        if request.path == "/api/typ04/url/rdr_cmp_file.php" and query["cmp"] == "hsr":
            time = datetime.strptime(query["tm"], "%Y%m%d%H%M").replace(tzinfo=UTC) - LOCAL
            return Answer(frames.get(time) or b"# file not exist (RDR_CMP_HSR_PUB)")
        return NOT_FOUND


def bucket(objects, page_size=1000):
    """S3, for `objects` by key."""

    def answer(request):
        if request.path != "/":
            return Answer(objects[request.path[1:]]) if request.path[1:] in objects else NOT_FOUND
        assert request.query["list-type"] == "2"
        keys = sorted(key for key in objects if key.startswith(request.query["prefix"]))
        start = int(request.query.get("continuation-token", "+0=").strip("+="))
        return Answer(bucket_page(keys, start, start + page_size))

    return answer


def bucket_page(keys, start, end):
    entries = "".join(f"<Contents><Key>{k}</Key><ETag>1</ETag></Contents>" for k in keys[start:end])
    more = f"<NextContinuationToken>+{end}=</NextContinuationToken>" if end < len(keys) else ""
    return (
        '<?xml version="1.0"?><ListBucketResult xmlns="http://s3.amazonaws.com/doc/2006-03-01/">'
        f"<IsTruncated>{str(bool(more)).lower()}</IsTruncated>{more}{entries}</ListBucketResult>"
    ).encode()


def cwa_mosaic(time, **more):
    stamp = f"{time + timedelta(hours=8):%Y-%m-%dT%H:%M:%S}+08:00"
    return qpesums_bytes.open_data(**more).replace(qpesums_bytes.TIME.encode(), stamp.encode())


def latest(minutes):
    """The last whole multiple of so many minutes."""
    now = datetime.now(UTC).replace(second=0, microsecond=0)
    return now - timedelta(minutes=now.minute % minutes)


def full_disk():
    """For downloads alone, which are synced before they take their names."""
    failure = OSError(errno.ENOSPC, "No space left on device")
    return mock.patch("radview.feeds.transfer.os", **{"fsync.side_effect": failure})


class Clock:
    def __init__(self, now):
        self.now = now

    def __call__(self):
        return self.now
