"""What servers and disks do wrong."""

import gzip
import threading
import time
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from email.utils import format_datetime

import pytest

from radview.errors import Cancelled
from radview.feeds import connection, schedule
from radview.feeds.downloader import Downloader
from radview.feeds.failures import FeedError
from radview.feeds.feed import Period
from radview.feeds.table import find_feed
from tests.export.runs import names_in
from tests.feeds.stand_ins import (
    HANG_UP,
    KEY,
    Answer,
    Clock,
    bucket_page,
    full_disk,
    kma_frame,
    kma_name,
)
from tests.formats.laid_out import nexrad_bytes
from tests.workspace.sent_files import at, frame_bytes

ALL = [kma_name(at(n)) for n in range(3)]
MIDDLE = "tm=202407011205"
SPOILERS = {
    "hangs up": HANG_UP,
    "is busy": Answer(b"busy", 503),
    "fails": Answer(b"oops", 500),
    "breaks off": lambda true: replace(true, cut_at=90),
    "breaks off, with no length": lambda true: replace(true, cut_at=-6, declares_length=False),
    "has half the file": lambda true: Answer(true.body[:-20]),
    "flips a byte": lambda true: Answer(true.body[:-6] + b"\xff" + true.body[-5:]),
    "sends half a plain file": Answer(frame_bytes(at(1))[:2000], declares_length=False),
    "sends a page": Answer(b"<html><h1>Down for maintenance</h1></html>"),
    "sends a packed page": Answer(gzip.compress(b"<html>Down for maintenance</html>")),
    "sends a Korean notice": Answer("시스템 점검 중입니다".encode("euc-kr")),
    "sends JSON": Answer(b'{"error": "quota"}'),
    "sends nothing": Answer(),
}


def downloader(hub, out, **more):
    return Downloader(find_feed("kma:hsr", hub.url), out, KEY, **more)


@pytest.mark.parametrize("fault", SPOILERS)
def test_a_bad_reply_is_retried(hub, fetch_hub, out, fault):
    hub.spoil(MIDDLE, SPOILERS[fault])
    assert fetch_hub() == (0, ALL, "") and len(hub.asked(MIDDLE)) == 2
    assert (out / ALL[1]).read_bytes() == kma_frame(at(1))


@pytest.mark.parametrize("fault", SPOILERS)
def test_a_file_that_stays_bad_never_appears_and_costs_no_other(hub, fetch_hub, out, fault):
    hub.spoil(MIDDLE, *[SPOILERS[fault]] * 99)
    status, files, said = fetch_hub()
    assert (status, files) == (1, ALL[::2]) and len(hub.asked(MIDDLE)) < 10
    assert names_in(out) == ALL[::2] and said


@pytest.mark.parametrize("stall", [replace(HANG_UP, stalls=True), Answer(bytes(9999), pace=0.1)])
def test_a_server_that_stalls_or_drips_is_given_up(hub, fetch_hub, monkeypatch, stall):
    monkeypatch.setattr(connection, "TIMEOUT", 0.25)
    hub.spoil(MIDDLE, stall)
    assert fetch_hub() == (0, ALL, "") and len(hub.asked(MIDDLE)) >= 2


OK = b"HTTP/1.1 200 OK\r\n"
CHUNKED = OK + b"Transfer-Encoding: chunked\r\n\r\n"
DRIPS = {
    "a header": (OK + b"Server: ", b"x"),
    "interim replies": (b"", b"HTTP/1.1 102 Processing\r\n\r\n"),
    "a chunk's size": (CHUNKED + b"1;", b"x"),
    "a trailer": (CHUNKED + b"0\r\nServer: ", b"x"),
    "gzip that holds nothing": (
        OK + b"Content-Encoding: gzip\r\n\r\n" + gzip.compress(b"")[:10],
        b"\0\0\0\xff\xff",
    ),
    "a body of no stated length": (OK + b"\r\n", b"x"),
}


@pytest.mark.parametrize("part", DRIPS)
def test_every_part_of_a_reply_has_a_deadline(serve, monkeypatch, part):
    monkeypatch.setattr(connection, "TIMEOUT", 0.2)
    server = serve(lambda request: Answer(drips=DRIPS[part]))
    with pytest.raises(FeedError, match=r"too slow|in time"):
        connection.Connection(server.url).page(server.url)
    assert not server.ran_dry


def test_a_proxy_that_drips_has_the_same_deadline(serve, monkeypatch):
    monkeypatch.setattr(connection, "TIMEOUT", 0.2)
    proxy, url = serve(lambda request: Answer(drips=DRIPS["a header"])), f"https://{serve().host}"
    monkeypatch.setenv("https_proxy", proxy.url)
    monkeypatch.setenv("no_proxy", "")
    with pytest.raises(FeedError, match=r"too slow|in time"):
        connection.Connection(url).page(url)
    assert proxy.requests and not proxy.ran_dry


def test_cancelling_does_not_wait_for_the_headers(serve):
    server = serve(lambda request: line.cancel() or Answer(drips=DRIPS["a header"]))
    line = connection.Connection(server.url)
    with pytest.raises(Cancelled):
        line.page(server.url)
    assert not server.ran_dry


def test_a_scan_that_was_stopped_is_taken_once_it_comes_twice_alike(serve, fetch):
    server = serve()
    server.files["/KTLX20240701_120000_V06"] = b"".join(nexrad_bytes.chunks()[:3])
    assert fetch(server.url)[:2] == (0, ["KTLX20240701_120000_V06"])
    assert len(server.asked("V06")) == 2


def test_an_error_page_is_no_list(hub, fetch_hub, serve, fetch):
    page = Answer(b"<html><a href='/'>Home</a> Down for maintenance</html>")
    hub.answer = lambda request: page
    for status, _, said in (
        fetch_hub(),
        fetch("nexrad:KTLX", "--base-url", hub.url),
        fetch(f"{hub.url}/pub/"),
    ):
        assert status == 1 and "no list of files, but “Home Down for maintenance”" in said


def test_a_list_whose_pages_go_round_ends(serve, fetch):
    server = serve(lambda request: Answer(bucket_page(["a", "b"], 0, 1)))
    assert "has no end" in fetch("nexrad:KTLX", "--base-url", server.url)[2]


@pytest.mark.parametrize("status", [401, 403, 200])
def test_a_wrong_key_is_said_once_and_not_retried(hub, fetch_hub, status):
    hub.spoil("data=bin", Answer(b'{"result": {"status": 401}}', status))
    outcome, files, said = fetch_hub()
    assert (outcome, files, len(hub.requests)) == (1, [], 2)
    assert "refused the key" in said and said.count("\n") == 1


def test_without_a_key_nothing_is_asked(hub, fetch_hub, monkeypatch):
    monkeypatch.delenv("RADVIEW_KMA_KEY")
    assert "set RADVIEW_KMA_KEY" in fetch_hub()[2] and not hub.requests


def test_waits_double_with_jitter_up_to_five_minutes(hub, out):
    hub.answer, clock = lambda request: Answer(status=503), Clock(at(3))
    live = downloader(hub, out, is_live=True, clock=clock)
    waits = [(live.run_round().next_try - clock.now).total_seconds() for _ in range(9)]
    most = [10, 20, 40, 80, 160, 300, 300, 300, 300]
    assert all(top / 2 <= wait <= top for wait, top in zip(waits, most, strict=True))
    assert len(set(waits)) == 9


@pytest.mark.parametrize("as_date", [False, True])
def test_retry_after_is_obeyed(hub, fetch_hub, out, as_date):
    later = datetime.now(UTC) + timedelta(hours=2)
    answer = Answer(
        status=429, headers={"Retry-After": format_datetime(later) if as_date else 7200}
    )
    hub.spoil("list", answer, answer)
    assert downloader(hub, out, is_live=True).run_round().next_try > later - timedelta(seconds=1)
    assert "asks not to be tried again before" in fetch_hub()[2] and len(hub.requests) == 2


def test_a_spent_quota_is_no_wrong_key(hub, out):
    hub.spoil("list", Answer(status=403, headers={"Retry-After": 7200}))
    assert downloader(hub, out, is_live=True).run_round().next_try > datetime.now(UTC)


@pytest.mark.parametrize("declares_length", [True, False])
def test_replies_have_a_size_limit(hub, fetch_hub, monkeypatch, declares_length):
    monkeypatch.setattr(connection, "MAX_FILE_BYTES", 2**20)
    hub.spoil(MIDDLE, Answer(bytes(2**21), declares_length=declares_length))
    status, files, said = fetch_hub()
    assert (status, files) == (1, ALL[::2]) and "larger than 1 MB" in said


def test_a_list_that_unpacks_without_end_is_refused(hub, fetch_hub):
    hub.spoil("list", Answer(gzip.compress(bytes(2**25), 1), headers={"Content-Encoding": "gzip"}))
    assert "larger than 16 MB" in fetch_hub()[2]


@pytest.mark.parametrize("wanted", [{"is_live": True}, {"period": Period(at(0), at(2))}])
def test_a_full_disk_is_said_until_there_is_room_and_costs_no_file_a_try(hub, out, wanted):
    feed = downloader(hub, out, clock=(clock := Clock(at(3))), **wanted)
    with full_disk():
        for _ in range(3 * schedule.ATTEMPTS):
            outcome = feed.run_round()
            assert "no space left" in str(outcome.failure) and outcome.next_try
    assert not names_in(out)
    hub.spoil(MIDDLE, HANG_UP)
    assert len(feed.run_round().saved) == 2
    clock.now = at(4)
    assert len(feed.run_round().saved) == 1


def test_fetch_stops_at_a_full_disk_and_goes_on_when_run_again(hub, fetch_hub):
    with full_disk():
        status, _, said = fetch_hub()
    assert status == 1 and "no space left" in said and len(hub.asked("data=bin")) == 1
    assert fetch_hub() == (0, ALL, "")


def test_cancelling_leaves_nothing_half_done(hub, out):
    hub.spoil("data=bin", Answer(bytes(99_999), pace=0.01))
    past = downloader(hub, out, period=Period(at(0), at(2)))
    with pytest.raises(Cancelled):
        past.run_round(lambda progress: progress.done and past.connection.cancel())
    assert names_in(out) == []


def test_feeds_of_one_host_share_two_connections(hub, tmp_path):
    true, inside, counts = hub.answer, [], []

    def slow(request):
        inside.append(request)
        counts.append(len(inside))
        time.sleep(0.03)
        inside.pop()
        return true(request)

    hub.answer = slow
    feeds = [downloader(hub, tmp_path / str(n), period=Period(at(0), at(2))) for n in range(5)]
    threads = [threading.Thread(target=each.run_round) for each in feeds]
    for act in (threading.Thread.start, threading.Thread.join):
        list(map(act, threads))
    assert max(counts) == 2 and all(len(each.held) == 3 for each in feeds)


def test_a_server_that_is_down_is_given_up_in_plain_words(hub, fetch_hub):
    hub.answer = lambda request: Answer(status=502)
    assert fetch_hub() == (1, [], "radview: kma:hsr: the server answered 502 Bad Gateway\n")
    assert len(hub.requests) == schedule.ATTEMPTS
