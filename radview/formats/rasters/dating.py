"""The time of a raster that has no time coordinate: from its attributes, its name or the user."""

import re
from datetime import UTC, datetime, timedelta

from radview.formats.kit import volumes
from radview.formats.kit.blob import Blob
from radview.formats.kit.format import Settings
from radview.formats.kit.hdf import cf
from radview.frozen import frozen
from radview.i18n import N_
from radview.model.dataset import Setting

UTC_OFFSET = "raster.utc_offset"
TIME_NAMES = (
    *("time", "valid_time", "datetime", "timestamp", "nominal_time", "observation_time"),
    *("end_time", "time_coverage_end", "time_coverage_start"),
)
_DIGITS = re.compile(
    r"(?<!\d)((?:19|20)\d\d)[-_.:]?(\d\d)[-_.:]?(\d\d)[-_.T ]?(\d\d)[-_.:]?(\d\d)(?:[-_.:]?(\d\d))?"
    r"(?!\d)"
)


@frozen
class Guess:
    time: datetime
    warnings: tuple[str, ...]
    setting: Setting


def stated_time(attributes: cf.Attributes, *names: str) -> datetime | None:
    """From the first of the attributes, in either case, that holds a date with its time of day."""
    spelled = {key.lower(): key for key in attributes}
    for name in (spelled[name] for name in names if name in spelled):
        text = cf.text(attributes, name).removesuffix("UTC").strip()
        time = _in_digits(text) if text.isdecimal() else volumes.iso_time(text)
        if time and len(text) > 10 and is_plausible(time):
            return time
    return None


def is_plausible(time: datetime) -> bool:
    return 1800 <= time.year <= 2300


def guess(blob: Blob, written: str, answers: Settings) -> Guess:
    """`written` is when the file says that it was made, in no stated zone."""
    for text, origin in ((blob.name, "its name"), (written, "when it was written")):
        if time := _in_digits(text):
            zone = answers.get(UTC_OFFSET, 0.0)
            title = N_("Time zone of grids that state no time, ahead of UTC")
            warning = f"the file states no time; it is taken from {origin}, as UTC{zone:+g}"
            setting = Setting(UTC_OFFSET, title, zone, "h", -12, 14)
            return Guess(time - timedelta(hours=zone), (warning,), setting)
    key = "time." + re.sub(r"[\s=]", "_", blob.name)
    answer = answers.get(key)
    setting = Setting(key, N_("Time of the grid, as YYYYMMDDhhmm"), answer, "UTC", 19e10, 21e10)
    if answer and (time := _in_digits(f"{answer:.0f}")):
        return Guess(time, (), setting)
    changed = datetime.fromtimestamp(int(blob.path.stat().st_mtime), UTC)
    warning = (
        "the file states no time, so that of its last change is shown; "
        f"correct it under Assumptions, or set {key}=YYYYMMDDhhmm"
    )
    return Guess(changed, (warning,), setting)


def _in_digits(text: str) -> datetime | None:
    times = (volumes.valid_time(*map(int, each.groups("0"))) for each in _DIGITS.finditer(text))
    return next(filter(None, times), None)
