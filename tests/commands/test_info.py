import json
from datetime import UTC, datetime
from types import SimpleNamespace

import pytest

from radview.commands import info
from radview.errors import FileError
from radview.model.dataset import Dataset
from radview.model.field import Field
from radview.model.header import Node
from radview.model.moments import MOMENTS
from tests.export.runs import run

TIME = datetime(2022, 8, 8, 12, 30, tzinfo=UTC)


@pytest.fixture
def printed(monkeypatch, capsys):
    def show(*nodes, as_json=True):
        dataset = Dataset(
            format="F",
            product="P\x1b[2J",
            series="",
            time=TIME,
            fields=(Field(name="DBZH", quantity=MOMENTS["DBZH"], time=TIME, problem="no grid"),),
            header=lambda: nodes,
            source=SimpleNamespace(label="a.bin"),
            warnings=("cut\nshort",),
            simulated=True,
        )
        monkeypatch.setattr(info, "open_dataset", lambda *_: dataset)
        assert run("info", "a.bin", *["--json"] * as_json) == 0
        out = capsys.readouterr().out
        return json.loads(out) if as_json else out

    return show


def test_json(printed):
    report = printed(Node("head", content=[Node("nx", "5", "columns", 4, 2, assumed=True)]))
    assert (report["format"], report["time"]) == ("F", "2022-08-08T12:30:00Z")
    assert (report["warnings"], report["simulated"]) == (["cut\nshort"], True)
    (field,) = report["fields"]
    assert (field["name"], field["units"], field["problem"]) == ("DBZH", "dBZ", "no grid")
    assert report["header"][0]["children"] == [
        {"name": "nx", "raw": "5", "meaning": "columns", "offset": 4, "size": 2, "assumed": True}
    ]


def test_radials_are_summarised(printed):
    radials = Node("radials", content=lambda: [Node("radial", content=[Node("az")])] * 360)
    first, rest = printed(radials)["header"][0]["children"]
    assert (first["children"][0]["name"], rest["omitted"]) == ("az", 359)


def test_messages_are_present_up_to_a_count(printed):
    *messages, rest = printed(*[Node("message", content=lambda: [Node("s0")])] * 1000)["header"]
    assert len(messages) + rest["omitted"] == 1000
    assert messages[99]["children"][0]["name"] == "s0"
    assert messages[-1]["unread"]


def test_an_unreadable_group_is_a_warning(printed):
    def fail():
        raise FileError("a.bin", "is bad")

    assert "rays: is bad" in printed(Node("rays", content=fail))["warnings"]


def test_text_holds_no_control_characters(printed):
    text = printed(Node("n\x07x", "\x1b[31m", "a\rb", 4), as_json=False)
    assert all(line.isprintable() for line in text.split("\n"))
    assert all(words in text for words in ("SIMULATED", "DBZH", "cut short", "no grid", "a b"))


def test_an_archive_lists_each_member(samples, capsys):
    assert run("info", next(samples.glob("jma/*.tar")), "--json") == 0
    report = json.loads(capsys.readouterr().out)
    assert {field["name"] for field in report["fields"]} == {"RATE", "HGHT"}
    assert len(report["header"]) == 2
