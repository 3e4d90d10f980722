"""The cursor and the tool in hand, shared by all panes."""

from enum import StrEnum

from PySide6.QtCore import QObject, Signal

from radview.frozen import frozen
from radview.workspace.state.workspace import Line


class Tool(StrEnum):
    PAN = "pan"
    SECTION = "section"
    RULER = "ruler"
    PIN = "pin"


@frozen
class CursorPosition:
    """A position in a widget, in device pixels. All map panes have the same view."""

    x: float
    y: float
    owner: object  # the widget under the mouse; None when the keyboard put it there
    in_section: bool = False


class Pointer(QObject):
    moved = Signal()
    tool_changed = Signal()
    pin_wanted = Signal(float, float)  # longitude and latitude

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.spot: CursorPosition | None = None
        # Where the spot is on the earth, for the map to mirror a cursor in the section and back.
        self.place: tuple[float, float] | None = None
        self.tool = Tool.PAN
        self.ruler: Line | None = None

    def point(self, spot: CursorPosition | None, place: tuple[float, float] | None = None) -> None:
        self.spot, self.place = spot, place
        self.moved.emit()

    def take(self, tool: Tool) -> None:
        self.tool = tool
        self.tool_changed.emit()

    def measure(self, line: Line | None) -> None:
        self.ruler = line
        self.moved.emit()
