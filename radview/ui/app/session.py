"""The window's state, and the signals that tell widgets of changes to it.

Widgets never talk to each other. They read `workspace`, make a new one with the functions of
`radview.workspace`, and `apply` it. Everything here belongs to the GUI thread; a worker is given
the `Workspace` value, which never changes.
"""

from collections.abc import Collection, Sequence
from dataclasses import replace
from datetime import tzinfo
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

from radview.feeds.follower import FeedState
from radview.feeds.subscription import Subscription
from radview.render.scene import Look
from radview.render.theme import THEMES, Theme
from radview.workspace.alerts.journal import Entry, Journal
from radview.workspace.alerts.watch import Standing
from radview.workspace.files.catalogue import Catalogue
from radview.workspace.resolve.scenes import look_of
from radview.workspace.resolve.storms import KnownStorms
from radview.workspace.state.timeline import Timeline, timeline_of
from radview.workspace.state.workspace import Workspace
from radview.workspace.storage.preferences import Preferences, zone_named

MAX_RECENT = 12


class Session(QObject):
    changed = Signal()  # anything in the workspace
    content_changed = Signal()  # anything but the camera and the section line, which are dragged
    editing = Signal(object)  # the workspace that the user is about to put in place
    preferences_changed = Signal()
    alerts_changed = Signal()
    storms_changed = Signal()
    pictured = Signal()  # a picture has gone on screen
    told = Signal(str, bool)  # a message for the user, and whether it is a warning

    def __init__(self, preferences: Preferences, language: str = "en") -> None:
        super().__init__()
        self.workspace = Workspace()
        self.timeline: Timeline = timeline_of(self.workspace)
        self.catalogue = Catalogue()
        self.preferences = preferences
        self.language = language
        self.feed_states: dict[Subscription, FeedState] = {}
        # Neither is part of the workspace, so no undo can take back an alert.
        self.journal = Journal()
        self.standings: dict[int, Standing] = {}  # by the id of the pin
        self.storms = KnownStorms()

    @property
    def theme(self) -> Theme:
        return THEMES[self.preferences.theme]

    @property
    def zone(self) -> tzinfo | None:
        """None is this computer's."""
        return zone_named(self.preferences.zone)

    def look(self, unit: float = 1.0) -> Look:
        return look_of(self.preferences, self.language, unit)

    def apply(self, workspace: Workspace) -> None:
        """The user's doing, which can be undone."""
        self.editing.emit(workspace)
        self.receive(workspace)

    def receive(self, workspace: Workspace) -> None:
        """What arrives by itself, such as new frames and their layers. Undo leaves it alone."""
        before, self.workspace = self.workspace, workspace
        if any(value is not vars(before)[name] for name, value in _content(workspace).items()):
            self.timeline = timeline_of(workspace)
            self.content_changed.emit()
        self.changed.emit()

    def change(self, **changes: Any) -> None:
        self.apply(self.workspace.but(**changes))

    def prefer(self, **changes: Any) -> None:
        if (changed := replace(self.preferences, **changes)) != self.preferences:
            self.preferences = changed
            self.preferences_changed.emit()

    def remember(self, paths: Sequence[Path]) -> None:
        """Put them at the top of the recent files."""
        recent = dict.fromkeys((*(path.absolute() for path in paths), *self.preferences.recent))
        self.prefer(recent=tuple(recent)[:MAX_RECENT])

    def set_alerts(self, journal: Journal, standings: dict[int, Standing] | None = None) -> None:
        standings = self.standings if standings is None else standings
        if (journal, standings) != (self.journal, self.standings):
            self.journal, self.standings = journal, standings
            self.alerts_changed.emit()

    def set_storms(self, storms: KnownStorms) -> None:
        if storms != self.storms:
            self.storms = storms
            self.storms_changed.emit()

    def acknowledge(self, entries: Collection[Entry] | None = None) -> None:
        self.set_alerts(self.journal.acknowledge(entries))

    def inform(self, text: str) -> None:
        self.told.emit(text, False)

    def warn(self, problem: object) -> None:
        self.told.emit(str(problem), True)


def _content(workspace: Workspace) -> dict[str, object]:
    return {name: v for name, v in vars(workspace).items() if name not in ("camera", "section")}
