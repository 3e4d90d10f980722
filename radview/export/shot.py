"""What a saved picture shows: a title, the panes side by side, and the vertical plane."""

from dataclasses import replace
from typing import NamedTuple

from radview.errors import ChoiceError
from radview.export.paper import DOTS_PER_INCH
from radview.frozen import frozen
from radview.geo.view import View
from radview.i18n import tr
from radview.render.colour.legend import Legend, legends_of
from radview.render.drawing import Drawing
from radview.render.scene import Look, Scene, describe
from radview.render.section_picture import Span, section_picture
from radview.workspace.alerts.journal import Journal
from radview.workspace.resolve.scenes import scene_of
from radview.workspace.resolve.sections import SectionDrawing, section_of
from radview.workspace.state.timeline import Timeline
from radview.workspace.state.workspace import Workspace

PIXELS_PER_INCH = 96  # logical ones
SECTION_SHARE = 0.36  # beneath a map
_COLUMNS = 2
_GAP = 2  # logical pixels between panes
_TITLE_HEIGHT = 44
_PAPER_MARGIN = 38  # 10 mm, since few printers reach the edge


class PixelBox(NamedTuple):
    left: int
    top: int
    width: int
    height: int


@frozen
class Shot:
    workspace: Workspace
    timeline: Timeline
    views: tuple[View, ...]  # one for each pane, as the screen shows it
    look: Look
    size: tuple[int, int]  # of the whole picture, in pixels
    section_share: float = 0.0  # of the height: 0 for the map alone, 1 for the section alone
    journal: Journal = Journal()
    strip_heights: tuple[int, int] = (0, 0)  # above and beneath each map
    span: Span | None = None  # the part of the section that is zoomed to
    title: str = ""
    on_paper: bool = False

    @property
    def has_map(self) -> bool:
        return self.section_share < 1

    def boxes(self) -> tuple[PixelBox, PixelBox, PixelBox]:
        """Those of the title, the maps and the section. What is absent has no height."""
        margin = round(_PAPER_MARGIN * self.look.unit) * self.on_paper
        width, height = (side - 2 * margin for side in self.size)
        title = min(round(_TITLE_HEIGHT * self.look.unit), height // 3) * bool(self.title)
        section = round((height - title) * self.section_share)
        return (
            PixelBox(margin, margin, width, title),
            PixelBox(margin, margin + title, width, height - title - section),
            PixelBox(margin, margin + height - section, width, section),
        )

    def resized(self, size: tuple[int, int]) -> "Shot":
        """A larger map is the same picture in finer pixels."""
        growth = min(new / old for new, old in zip(size, self.size, strict=True))
        unit = max(1.0, growth) if self.has_map else unit_for(size)
        return replace(self, size=size, look=replace(self.look, unit=unit))

    def printed(self, size: tuple[int, int]) -> "Shot":
        """On a sheet of that many dots. Text has one size on any paper."""
        look = replace(self.look, unit=DOTS_PER_INCH / PIXELS_PER_INCH)
        return replace(self, size=size, look=look, on_paper=True)

    def at_unit(self, unit: float) -> "Shot":
        """The same layout in finer or coarser pixels."""
        width, height = (round(side * unit / self.look.unit) for side in self.size)
        return replace(self, size=(width, height), look=replace(self.look, unit=unit))

    def scenes(self) -> list[tuple[tuple[int, int], Scene]]:
        """Each map's top left corner and scene. A pane shows at least what it does on screen."""
        columns, rows = _layout(len(self.views))
        gap, scenes = round(_GAP * self.look.unit), []
        alarmed = self.journal.alarmed(self.workspace.pins, self.timeline)
        _, box, _ = self.boxes()
        for pane, view in enumerate(self.views if self.has_map else ()):
            left, width = _share(box.width, columns, pane % columns, gap)
            top, height = _share(box.height, rows, pane // columns, gap)
            top, height = top + self.strip_heights[0], max(1, height - sum(self.strip_heights))
            scale = view.scale * max(view.width / width, view.height / height)
            view = replace(view, scale=scale, width=width, height=height)
            look = replace(self.look, credits=self.look.credits and pane == len(self.views) - 1)
            scene = scene_of(self.workspace, self.timeline, view, look, pane, alarmed)
            scenes.append(((box.left + left, box.top + top), scene))
        return scenes

    def cut(self) -> SectionDrawing:
        if (cut := section_of(self.workspace, self.timeline)) is None:
            raise ChoiceError(tr("There is no cross-section to draw."))
        return cut

    def drawings(self) -> list[Drawing]:
        on_maps = [drawing for _, scene in self.scenes() for drawing in scene.drawings]
        return [*on_maps, self.cut().drawing] if self.section_share else on_maps

    def subject(self) -> Drawing | None:
        """The layer that the picture is of: the selected or top one, if it colours the map."""
        if not self.has_map:
            return self.cut().drawing
        drawn = [x for _, scene in self.scenes() for x in scene.drawings[::-1] if x.surface]
        selected = self.workspace.selected
        return min(drawn, key=lambda x: (not x.style.shading, x.layer != selected), default=None)

    def legends(self) -> list[Legend]:
        legends = legends_of([each for _, scene in self.scenes() for each in scene.pictures()])
        if not self.section_share:
            return legends
        cut = self.cut()
        legend = section_picture(cut.drawing, cut.section, self.look.theme, (64, 64)).legend
        return [*legends, legend] if legend else legends

    def loop(self) -> "list[Shot]":
        times = self.timeline.loop or (self.timeline.cursor,)
        return [replace(self, timeline=replace(self.timeline, cursor=time)) for time in times]

    def description(self) -> str:
        """For the file's own metadata."""
        parts = self.title, *map(describe, self.drawings())
        return "; ".join(dict.fromkeys(filter(None, parts)))


def size_on_screen(views: tuple[View, ...], strips: int = 0) -> tuple[int, int]:
    """Of all the panes together, in logical pixels. `strips` is what captions add to each."""
    columns, rows = _layout(len(views))
    return (views[0].width + _GAP) * columns - _GAP, (views[0].height + strips + _GAP) * rows - _GAP


def unit_for(size: tuple[int, int]) -> float:
    """Beyond the size of a screen, text and lines grow with the picture."""
    return max(1.0, round(4 * min(max(size) / 1600, min(size) / 900)) / 4)


def _layout(panes: int) -> tuple[int, int]:
    return min(panes, _COLUMNS), -(-panes // _COLUMNS)


def _share(whole: int, parts: int, number: int, gap: int) -> tuple[int, int]:
    """Where one of several equal parts starts, and its length."""
    start, end = ((whole + gap) * n // parts for n in (number, number + 1))
    return start, max(1, end - gap - start)
