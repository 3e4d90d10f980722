"""`open_series` joins files as the commands do."""

from datetime import UTC, datetime

import pytest

import radview

PLACE = 30.177, 120.2282


def test_frames_come_in_order_of_time(series):
    opened = radview.open_series(series)
    assert [time.minute for time in opened.times] == [0, 5, 10]
    assert [each.time for each in opened.datasets] == list(opened.times)
    assert [each.value for each in opened.probe(*PLACE)] == [20, 30, 40]
    assert opened.probe(*PLACE, time=datetime(2024, 7, 1, 3, 6, tzinfo=UTC))[0].value == 30
    frames = opened.to_xarray()
    assert frames["DBZH"].max(("x", "y")).values.tolist() == [20, 30, 40]
    assert frames["crs"].dims == ()


def test_a_time_as_text_is_a_bad_argument(series):
    with pytest.raises(TypeError, match="time must be a datetime"):
        radview.open_series(series).probe(*PLACE, time="2024-07-01T03:06")


def test_a_total_is_the_command_s(series, probe):
    (total,) = radview.open_series(series.iterdir()).probe(*PLACE, product="total")
    (said,) = probe(series, "--at", "{},{}".format(*PLACE), "--product", "total")
    assert total.value == said["value"] > 0


def test_what_is_left_out_is_warned_of(series):
    (series / "torn").write_bytes((series / "나 2").read_bytes()[:100])
    with pytest.warns(UserWarning, match="torn"):
        assert len(radview.open_series(series).times) == 3


def test_several_products_are_refused(series, volume):
    with pytest.raises(radview.FileError, match="several products"):
        radview.open_series([series, volume]).to_xarray("DBZH")
    with pytest.raises(ValueError, match="empty"):
        radview.open_series([])
