"""The part that every file starts with: its site, its task and its cuts."""

from datetime import datetime
from typing import Any

from radview.errors import one_line
from radview.formats.cma import tables
from radview.formats.kit.blob import Blob, Buffer
from radview.formats.kit.layout import Layout
from radview.formats.kit.volumes import Radar
from radview.frozen import frozen
from radview.model.dataset import SIMULATED_MARK
from radview.model.header import DamagedFileError, Node

MAX_CUTS = 256
_SITE_AT, _TASK_AT, _BLOCKS_AT = 32, 160, 416
_BEAM_SIZES = (384, 640)

Block = dict[str, Any]


def in_its_encoding(layout: Layout, data: Buffer, at: int) -> Layout:
    """Text is UTF-8, or failing that GBK."""
    is_garbled = any("\ufffd" in str(value) for value in layout.parse(data, at).values())
    return Layout("little", *layout.items, encoding="gbk") if is_garbled else layout


@frozen
class CommonPart:
    head: bytes  # as far as the last cut, or as the file goes
    label: str

    @property
    def kind(self) -> int:
        return int.from_bytes(self.head[8:12], "little")

    @property
    def is_array(self) -> bool:
        return self.kind == tables.PHASED_ARRAY

    @classmethod
    def read(cls, blob: Blob, data: Buffer) -> "CommonPart":
        """`data` is the start of the file, or all of it."""
        longest = _BLOCKS_AT + MAX_CUTS * (max(_BEAM_SIZES) + tables.CUT.size)
        part = cls(bytes(data[:longest]), blob.label)
        if len(part.head) < _BLOCKS_AT:
            raise part.damage("is cut short in its header", len(part.head))
        return part

    def fields(self) -> Block:
        """Of the generic header, the site and the task."""
        blocks = (layout.parse(self.head, at) for *_, layout, at in self._blocks())
        return {name: value for block in blocks for name, value in block.items()}

    def radar(self) -> Radar:
        fields = self.fields()
        site, name = one_line(fields["site"]), one_line(fields["site_name"])
        place = fields["longitude"], fields["latitude"], fields["antenna_height"]
        title = name if site in name else f"{site} {name}".strip()
        radar = Radar.named(site or name, "CMA", *place)
        return Radar(radar.key, title or radar.name, radar.lon, radar.lat, radar.height)

    def time(self, seconds: int) -> datetime:
        if (time := tables.time_of(seconds)) is None:
            raise self.damage("has no start time, or an impossible one", _TASK_AT)
        return time

    @property
    def is_simulated(self) -> bool:
        return SIMULATED_MARK in self.head[_TASK_AT:_BLOCKS_AT]

    def cuts(self) -> tuple[list[Block], int]:
        """Their blocks, and where what follows them starts."""
        count = self.fields()["cuts"]
        if not 0 <= count <= MAX_CUTS:
            raise self.damage(f"declares {count:,} cuts; the limit is {MAX_CUTS}", _TASK_AT)
        if (start := self._cuts_at()) is None:
            raise self.damage("has no first cut after its beams", _BLOCKS_AT)
        end = start + count * tables.CUT.size
        if end > len(self.head):
            raise self.damage("is cut short in its list of cuts", len(self.head))
        starts = range(start, end, tables.CUT.size)
        return [self._cut_layout.parse(self.head, at) for at in starts], end

    def nodes(self) -> list[Node]:
        nodes = [
            layout.group(name, self.head, at, meaning=term)
            for name, term, layout, at in self._blocks()
            if at < len(self.head)
        ]
        if len(self.head) < _BLOCKS_AT or (start := self._cuts_at()) is None:
            return nodes
        if self.is_array:
            meaning = "发射波束配置, whose layout is not known"
            nodes.append(Node("beams", "", meaning, _BLOCKS_AT, start - _BLOCKS_AT))
        starts = range(start, len(self.head), tables.CUT.size)[: max(0, self.fields()["cuts"])]
        return nodes + [
            self._cut_layout.group(f"cut {n}", self.head, at, meaning="扫描配置")
            for n, at in enumerate(starts[:MAX_CUTS], 1)
        ]

    def damage(self, cause: str, offset: int) -> DamagedFileError:
        return DamagedFileError(self.label, cause, self.nodes(), offset)

    @property
    def _cut_layout(self) -> Layout:
        return tables.ARRAY_CUT if self.is_array else tables.CUT

    def _blocks(self) -> list[tuple[str, str, Layout, int]]:
        site = tables.ARRAY_SITE if self.is_array else tables.SITE
        task = tables.ARRAY_TASK if self.is_array else tables.TASK
        return [
            ("header", "通用头块", tables.GENERIC, 0),
            ("site", "站点配置", in_its_encoding(site, self.head, _SITE_AT), _SITE_AT),
            ("task", "任务配置", in_its_encoding(task, self.head, _TASK_AT), _TASK_AT),
        ]

    def _cuts_at(self) -> int | None:
        """A phased array's beams come first, in blocks of one of two sizes."""
        if not self.is_array:
            return _BLOCKS_AT
        beams: int = self.fields()["beams"]
        for start in (_BLOCKS_AT + beams * size for size in _BEAM_SIZES if beams >= 0):
            cut = tables.ARRAY_CUT.parse(self.head, start)
            has_gates = 1 <= cut.get("reflectivity_length", 0) <= 5000
            if has_gates and cut["number"] == 1 and -10 <= cut["elevation"] <= 180:
                return start
        return None
