"""How old the newest data of each watched product is."""

from dataclasses import dataclass
from datetime import datetime, timedelta

from radview.i18n import tr
from radview.render.wording import say_duration
from radview.workspace.series import Track
from radview.workspace.state import Workspace
from radview.workspace.timeline import CLOCK_SLACK

# A frame takes up to one step to make and send, and is the newest for one more. The third is grace.
_LATE_STEPS = 3
_LATE_MODEL_RUN = timedelta(hours=24)


@dataclass(frozen=True)
class FeedAge:
    product: str
    age: timedelta
    late: bool

    def words(self) -> str:
        if self.age < -CLOCK_SLACK:
            text = tr("{product} is dated {age} in the future")
        elif self.late:
            text = tr("{product} is late: the newest data is {age} old")
        else:
            text = tr("{product}: {age} old")
        shown = abs(self.age) if self.late else max(self.age, timedelta(0))
        return text.format(product=self.product, age=say_duration(shown))


def feed_ages(workspace: Workspace, now: datetime) -> list[FeedAge]:
    """For the visible layers that come from watched folders; the late ones first."""
    ages = {}
    for layer in (layer for layer in workspace.layers if layer.visible):
        for track in workspace.tracks_of(layer):
            dataset = track.frames[-1].dataset
            if any(dataset.source.path.is_relative_to(folder) for folder in workspace.watched):
                ages[dataset.series] = _age(track, now)
    return sorted(ages.values(), key=lambda age: not age.late)


def _age(track: Track, now: datetime) -> FeedAge:
    made = [frame.field.issued or frame.time for frame in track.frames]
    age = now - max((time for time in made if time <= now + CLOCK_SLACK), default=max(made))
    limit = _LATE_MODEL_RUN if track.is_model else track.cadence * _LATE_STEPS
    return FeedAge(track.frames[-1].dataset.product, age, age > limit or age < -CLOCK_SLACK)
