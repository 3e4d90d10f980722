"""CINRAD SA, SB and CB base data: radials of one length, with no file header and no position."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime, timedelta
from functools import cache, partial

import numpy as np

from radview.formats.chunks import Stretch, shortfalls
from radview.formats.kit import china, limits, volumes
from radview.formats.kit.blob import Blob, Buffer
from radview.formats.kit.format import Format, Settings, Summary, reporting
from radview.formats.kit.layout import Item, Layout
from radview.formats.kit.stacking import GateAxis, codes_at, fixed_angle, stack
from radview.frozen import frozen
from radview.model.cells import Cells, Coding, State
from radview.model.dataset import Dataset
from radview.model.field import Mode, Sweep
from radview.model.header import Node
from radview.model.moments import MOMENTS

NAME = "CINRAD"

_RADARS = {2432: "SA or SB", 4132: "CA or CB", 3132: "SC or CC, converted"}  # by radial length
_DEGREES = 180 / 32768
_POINTER_ORIGIN = 28
_DAY = 86_400_000  # ms
_ENDS_CUT, _ENDS_VOLUME = 2, 4
_STATES = {
    0: "starts a cut (仰角开始)",
    1: "within a cut (中间数据)",
    _ENDS_CUT: "ends a cut (仰角结束)",
    3: "starts the volume (体扫开始)",
    _ENDS_VOLUME: "ends the volume (体扫结束)",
}
_RESERVED = {0: State.NO_ECHO, 1: State.RANGE_FOLDED}
_KINDS = {"DBZH": "reflectivity", "VRADH": "doppler", "WRADH": "doppler"}


def _time_of(day: int, milliseconds: int = 0) -> datetime:
    return datetime(1969, 12, 31, tzinfo=UTC) + timedelta(days=day, seconds=milliseconds // 1000)


RADIAL = Layout(
    "little",
    Item("reserved_1", "x4", "保留"),
    Item("length", "u2", "length of the radial (径向长度)", units="bytes"),
    Item("reserved_2", "x6", "保留"),
    Item("half_words", "u2", "two-byte words up to the trailer (消息长度)"),
    Item("message", "u2", "kind of message (数据标识)", explain={1: "radar data (雷达数据)"}),
    Item("reserved_3", "x12", "保留"),
    Item("time", "u4", "since 00:00 UTC (径向数据收集时间)", 0.001, "s"),
    Item("day", "u2", "1970-01-01 is 1 (儒略日)", explain=lambda day: f"{_time_of(day):%Y-%m-%d}"),
    Item("unambiguous_range", "u2", "unambiguous range (不模糊距离)", 0.1, "km"),
    Item("azimuth", "u2", "azimuth (方位角)", _DEGREES, "°"),
    Item("number", "u2", "number in the cut (径向数据序号)"),
    Item("state", "u2", "place in the volume (径向数据状态)", explain=_STATES),
    Item("elevation", "i2", "elevation (仰角)", _DEGREES, "°"),
    Item("cut", "u2", "number of the cut (体扫内的仰角数)"),
    Item("reflectivity_first", "i2", "first gate's centre (反射率起始距离)", 1, "m", assumed=True),
    Item("doppler_first", "i2", "first gate's centre (多普勒起始距离)", 1, "m", assumed=True),
    Item("reflectivity_length", "u2", "gate length (反射率库长)", units="m"),
    Item("doppler_length", "u2", "gate length (多普勒库长)", units="m"),
    Item("reflectivity_gates", "u2", "gates (反射率库数)"),
    Item("doppler_gates", "u2", "gates (多普勒库数)"),
    Item("sector", "u2", "number of the sector (扇区号)"),
    Item("calibration", "f4", "calibration constant (系统订正常数)", units="dB"),
    Item("DBZH", "u2", "where reflectivity starts, from byte 28 (反射率数据指针)"),
    Item("VRADH", "u2", "where velocity starts, from byte 28 (速度数据指针)"),
    Item("WRADH", "u2", "where width starts, from byte 28 (谱宽数据指针)"),
    Item("step", "u2", "velocity step (多普勒速度分辨率)", explain={2: "0.5 m/s", 4: "1 m/s"}),
    Item("pattern", "u2", "scan pattern, VCP (体扫模式)"),
    Item("reserved_4", "x8", "保留"),
    Item("playback", "u2", "copies of the pointers, unused (回放数据指针)", count=3),
    Item("nyquist", "u2", "Nyquist velocity (不模糊速度)", 0.01, "m/s"),
    Item("reserved_5", "x8", "保留"),
    Item("site", "t30", "the site's id, in newer files (站号)"),
)


@frozen(eq=False)
class _GateRun:
    """One moment in those radials of a cut that lay it out alike."""

    rows: np.ndarray
    starts: np.ndarray  # in the file
    axis: GateAxis
    coding: Coding


@cache
def _record(stride: int) -> np.dtype:
    numbers = [item for item in RADIAL.items if str(item.type)[0] in "ui" and item.count == 1]
    return np.dtype(
        {
            "names": [item.name for item in numbers],
            "formats": [f"<{item.type}" for item in numbers],
            "offsets": [RADIAL.offsets[item.name] for item in numbers],
            "itemsize": stride,
        }
    )


def _radials(data: Buffer, stride: int) -> np.ndarray:
    return np.frombuffer(data, _record(stride), len(data) // stride)


def _are_sound(radials: np.ndarray) -> np.ndarray:
    sound: np.ndarray = (radials["message"] == 1) & (radials["state"] <= _ENDS_VOLUME)
    sound &= (radials["time"] < _DAY) & (radials["cut"] > 0) & (radials["day"] > 0)
    for name, kind in _KINDS.items():
        start, gates = radials[name].astype(int) + _POINTER_ORIGIN, radials[f"{kind}_gates"]
        fits = (start >= RADIAL.size) & (start + gates <= radials.itemsize)
        sound &= (radials[name] == 0) | (gates == 0) | (fits & (radials[f"{kind}_length"] > 0))
    return sound


def _stride(head: Buffer) -> int:
    """The length at which three radials follow one another; 0 if there is none."""
    for stride in _RADARS:
        radials = _radials(head[: 3 * stride], stride)
        if radials.size == 3 and _are_sound(radials).all():
            days, numbers = (np.diff(radials[key].astype(int)) for key in ("day", "number"))
            if (numbers == 1).all() and np.isin(days, (0, 1)).all():
                return stride
    return 0


def _peek(head: bytes, blob: Blob, settings: Settings) -> Summary:
    first = RADIAL.parse(head)
    radar = china.cinrad_radar(first["site"], blob)
    return Summary(radar.name, _time_of(first["day"], first["time"]))


def _read(blob: Blob, settings: Settings) -> Dataset:
    data = blob.data()
    stride, first = _stride(data), RADIAL.parse(data)
    radials = _radials(data, stride)
    sound = _are_sound(radials) & (np.abs(radials["day"].astype(int) - first["day"]) <= 1)
    kept = np.flatnonzero(sound)
    cuts = np.split(kept, np.flatnonzero(np.diff(radials["cut"][kept])) + 1)
    limits.check_count(blob.label, len(cuts), volumes.MAX_SWEEPS, "cuts")
    radar = china.cinrad_radar(first["site"], blob)
    lacks = shortfalls([_stretch(radials[rows[[0, -1]]]) for rows in cuts])
    if damaged := np.count_nonzero(~sound & (radials["message"] == 1)):
        lacks.append(f"damaged radials are left out: {damaged}")
    return volumes.volume(
        blob,
        radar,
        [each for n, rows in enumerate(cuts) for each in _moments(blob, radials[rows], rows, n)],
        settings,
        format=NAME,
        time=_time_of(first["day"], first["time"]),
        header=partial(_tree, blob, stride, cuts, china.site_node(radar, settings)),
        warnings=(*china.site_warnings(radar, settings), *lacks),
        incomplete=bool(lacks),
    )


def _stretch(ends: np.ndarray) -> Stretch:
    first, last = ends
    cut, state = int(first["cut"]) - 1, int(last["state"])
    following = (cut + 1, 0) if state == _ENDS_CUT else (cut, int(last["number"]))
    return (cut, max(int(first["number"]) - 1, 0)), None if state == _ENDS_VOLUME else following


def _moments(
    blob: Blob, radials: np.ndarray, rows: np.ndarray, number: int
) -> Iterator[volumes.Moment]:
    azimuths, elevations = radials["azimuth"] * _DEGREES, radials["elevation"] * _DEGREES
    for name in _KINDS:
        if not (runs := list(_runs(radials, rows * radials.itemsize, name))):
            continue
        usual = max(runs, key=lambda run: run.rows.size).axis
        axis = GateAxis(usual.first, usual.length, max(run.axis.count_on(usual) for run in runs))
        volumes.check_size(blob.label, rows.size, axis.count)
        sweep = Sweep(
            mode=Mode.PPI,
            fixed_angle=fixed_angle(elevations, None),
            time=_time_of(int(radials["day"][0]), int(radials["time"][0])),
            azimuths=azimuths,
            elevations=elevations,
            first_gate=axis.first,
            gate_length=axis.length,
            gates=axis.count,
            load=partial(_load, blob, runs, rows.size, axis),
            nyquist=volumes.plausible_nyquist(float(np.median(radials["nyquist"])) / 100),
            ray_nyquists=(radials["nyquist"] / 100).copy,
            number=number,
        )
        yield volumes.Moment(name, sweep, china.in_cma_colours(MOMENTS[name]))


def _runs(radials: np.ndarray, offsets: np.ndarray, name: str) -> Iterator[_GateRun]:
    kind = _KINDS[name]
    keys = [name, f"{kind}_first", f"{kind}_length", f"{kind}_gates", "step"]
    alike: dict[tuple[int, ...], list[int]] = {}
    for row, layout in enumerate(radials[keys].tolist()):
        alike.setdefault(layout, []).append(row)
    for (pointer, first, length, gates, step), rows in alike.items():
        if pointer and gates:
            gain = 1 if name == "VRADH" and step == 4 else 0.5
            coding = Coding.linear(
                np.uint8, gain, -gain * (66 if name == "DBZH" else 129), _RESERVED
            )
            axis = GateAxis(float(first), float(length), gates)
            yield _GateRun(np.array(rows), offsets[rows] + _POINTER_ORIGIN + pointer, axis, coding)


def _load(blob: Blob, runs: Sequence[_GateRun], rays: int, axis: GateAxis) -> Cells:
    with reporting(blob, NAME):
        data = blob.data()
        cells = (Cells(codes_at(data, run.starts, run.axis.count), run.coding) for run in runs)
        return stack([(r.rows, r.axis, c) for r, c in zip(runs, cells, strict=True)], rays, axis)


def _tree(blob: Blob, stride: int, cuts: Sequence[np.ndarray], position: Node) -> list[Node]:
    radials = _radials(blob.data(), stride)
    nodes = [
        Node(
            "radar", _RADARS[stride], f"雷达型号: by its radials of {stride:,} bytes", assumed=True
        ),
        position,
        RADIAL.group("first radial", blob.read(0, RADIAL.size), meaning="径向头"),
    ]
    for rows in cuts:
        angle = fixed_angle(radials["elevation"][rows] * _DEGREES, None)
        start, end = int(rows[0]) * stride, int(rows[-1] + 1) * stride
        name, meaning = f"cut {radials['cut'][rows[0]]}", f"仰角 {angle:g}°, {rows.size} radials"
        content = partial(_radial_nodes, blob, stride, rows.tolist())
        nodes.append(Node(name, "", meaning, start, end - start, content))
    return nodes


def _radial_nodes(blob: Blob, stride: int, rows: list[int]) -> list[Node]:
    def items(start: int) -> list[Node]:
        return RADIAL.nodes(blob.read(start, RADIAL.size), base=start)

    azimuths = _radials(blob.data(), stride)["azimuth"] * _DEGREES
    return [
        Node(f"radial {n}", "", f"方位角 {azimuths[row]:.2f}°", at, stride, partial(items, at))
        for n, row in enumerate(rows, 1)
        for at in [row * stride]
    ]


FORMAT = Format(NAME, lambda head, blob: bool(_stride(head)), _read, _peek)
