"""How old the newest data of each watched product is."""

from collections.abc import Iterator
from datetime import datetime, timedelta

from radview.frozen import frozen
from radview.i18n import say_duration, tr
from radview.model.field_series import CLOCK_SLACK, FieldSeries
from radview.workspace.files.series import Series
from radview.workspace.state.layer import Layer
from radview.workspace.state.workspace import Workspace

# A frame takes up to one step to make and send, and is the newest for one more. The third is grace.
LATE_STEPS = 3
_LATE_MODEL_RUN = timedelta(hours=24)


@frozen
class ProductAge:
    product: str
    age: timedelta | None  # None when none of its files are there
    late: bool

    def words(self) -> str:
        if self.age is None:
            return tr("{product} has no data").format(product=self.product)
        if self.age < -CLOCK_SLACK:
            text = tr("{product} is dated {age} in the future: check the clocks")
        elif self.late:
            text = tr("{product} is late: the newest data is {age} old")
        else:
            text = tr("{product}: {age} old")
        shown = abs(self.age) if self.late else max(self.age, timedelta(0))
        return text.format(product=self.product, age=say_duration(shown))


def product_ages(workspace: Workspace, now: datetime) -> list[ProductAge]:
    """Of the layers from watched folders: the late, ticked or not; then the visible, if any."""
    found = [(x.visible, *each) for x in workspace.layers for each in _ages(workspace, x, now)]
    late = {key: age for _, key, age in found if age.late}
    shown = [each for each in found if each[0]] or found
    return [*late.values(), *{key: age for _, key, age in shown if key not in late}.values()]


def is_watched(workspace: Workspace, series: Series) -> bool:
    """By its first and last files: this is asked at every frame, of series of thousands."""
    ends = (series.files[0], series.files[-1])
    return any(f.source.path.is_relative_to(folder) for folder in workspace.watched for f in ends)


def _ages(workspace: Workspace, layer: Layer, now: datetime) -> Iterator[tuple[str, ProductAge]]:
    for key in layer.sources if workspace.watched else ():
        series = workspace.series.get(key)
        field_series = series.by_field.get(layer.choice.field) if series else None
        if key in workspace.files and not (series and is_watched(workspace, series)):
            continue  # opened by hand
        if series is None or field_series is None:
            yield key, ProductAge(series.product if series else layer.name, None, True)
        elif is_watched(workspace, series):
            yield key, _age(field_series, now)


def _age(field_series: FieldSeries, now: datetime) -> ProductAge:
    last = field_series.frames[-1]
    frame = last if field_series.is_model or last.is_forecast else field_series.latest(now)
    made = frame.field.issued if frame.field.issued and frame.is_forecast else frame.time
    step, age = field_series.cadence_during(frame.time, frame.time), now - made
    limit = _LATE_MODEL_RUN if field_series.is_model else step * LATE_STEPS
    return ProductAge(frame.dataset.product, age, age > limit or age < -CLOCK_SLACK)
