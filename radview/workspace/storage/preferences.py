"""What the user has chosen once, for every workspace. docs/formats/stored.md has the format."""

import os
from dataclasses import field, replace
from datetime import UTC, tzinfo
from pathlib import Path
from typing import TypeVar

from radview.config_folder import config_folder
from radview.frozen import frozen
from radview.render.theme import THEMES
from radview.workspace.state.saved_view import SavedView
from radview.workspace.storage.documents import (
    keep_copy,
    load_record,
    to_json,
    write_document,
)

T = TypeVar("T")

_KIND, _VERSION = "radview preferences", 1
MIN_CACHE_MEGABYTES = 128


@frozen
class Preferences:
    theme: str = "dark"
    zone: str = "UTC"  # or "local", or a name such as "Asia/Seoul"
    language: str = ""  # empty follows the system
    knots: bool = False
    graticule: bool = True
    cities: bool = True
    cache_megabytes: int = 1000
    frames_per_second: float = 4.0
    last_frame_pause: float = 1.5  # seconds
    alert_sound: bool = False
    alert_notification: bool = True
    download_days: float = 7.0
    download_gigabytes: float = 5.0
    allowed_feeds: tuple[str, ...] = ()  # each a `Subscription.permit`
    recent: tuple[Path, ...] = ()
    folder: Path | None = None  # of the file browser
    window: str = ""  # Qt's own record of geometry and panels
    answers: dict[str, float] = field(default_factory=dict)  # to `Dataset.settings`
    views: dict[str, SavedView] = field(default_factory=dict)  # by name

    def __post_init__(self) -> None:
        if self.theme not in THEMES:
            raise ValueError(f"it must be one of {', '.join(THEMES)}")
        if not (0.1 <= self.frames_per_second <= 60 and 0 <= self.last_frame_pause <= 60):
            raise ValueError("it is out of range")
        if not MIN_CACHE_MEGABYTES <= self.cache_megabytes <= 10**6:
            raise ValueError("it is out of range")
        if not (0.1 <= self.download_days <= 3650 and 0.1 <= self.download_gigabytes <= 10**5):
            raise ValueError("it is out of range")
        zone_named(self.zone)


def zone_named(name: str) -> tzinfo | None:
    """None stands for this computer's zone, whose offset changes with the seasons."""
    if name.upper() in ("UTC", "LOCAL"):
        return UTC if name.upper() == "UTC" else None
    from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

    try:
        return ZoneInfo(name)
    except (ZoneInfoNotFoundError, ValueError, OSError) as error:
        raise ValueError(f"there is no time zone {name}") from error


def load_preferences() -> tuple[Preferences, list[str]]:
    """Never fails: what is damaged takes its default, with a message."""
    return load_record(Preferences, _path(), _KIND, _VERSION)


def save_preferences(preferences: Preferences, since: Preferences | None = None) -> None:
    """With `since`, only what differs from it is written: another window may have set the rest."""
    stored, problems = load_preferences()
    if problems:
        keep_copy(_path())
    elif since is not None and os.path.exists(_path()):  # noqa: PTH110
        changes = {k: v for k, v in vars(preferences).items() if v != getattr(since, k)}
        for name in changes.keys() & {"answers", "views"}:
            changes[name] = _merged(getattr(stored, name), getattr(since, name), changes[name])
        preferences = replace(stored, **changes)
    write_document(_path(), _KIND, _VERSION, to_json(preferences))


def _merged(stored: dict[str, T], before: dict[str, T], after: dict[str, T]) -> dict[str, T]:
    """What is stored, with the entries that this window has set or removed."""
    kept = {key: value for key, value in stored.items() if key in after or key not in before}
    return kept | {key: value for key, value in after.items() if before.get(key) != value}


def _path() -> Path:
    return config_folder() / "preferences.json"
