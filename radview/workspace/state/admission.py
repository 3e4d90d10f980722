"""Whether files that are being opened may join the workspace, or would only wreck it."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

from radview.frozen import frozen
from radview.model.dataset import Dataset
from radview.model.field_series import LONG_GAP, FieldSeries
from radview.workspace.files.batches import Refusal
from radview.workspace.files.catalogue import Arrival
from radview.workspace.files.series import Series
from radview.workspace.state.timeline import timeline_of, visible_field_series
from radview.workspace.state.workspace import Workspace

HANDFUL = 6  # of products


@frozen
class Admission:
    workspace: Workspace
    guards_time: bool = True
    guards_number: bool = True

    def refusal(self, arrivals: Sequence[Arrival]) -> Refusal | None:
        """A bundle counts as one product, since only its first is shown."""
        shown = {key for layer in self.workspace.layers for key in layer.sources}
        products = {arrival.datasets[0].series for arrival in arrivals}
        if self.guards_number and len(products - shown) > HANDFUL:
            return Refusal.TOO_MANY
        if arrivals and not any(map(self.is_in_time, arrivals)):
            return Refusal.OTHER_TIME
        return None

    def is_in_time(self, arrival: Arrival) -> bool:
        """Whether it can be seen together with the desk, if there is a desk to guard."""
        if not self._desk:
            return True
        by_series = defaultdict(list)
        for dataset in arrival.datasets:
            by_series[dataset.series].append(dataset)
        return any(self._continues(d[0]) or self._overlaps(Series(d)) for d in by_series.values())

    @cached_property
    def _desk(self) -> list[FieldSeries]:
        """Live data, a loop or an arrangement is worth guarding. A look at one file is not."""
        workspace, sources = self.workspace, visible_field_series(self.workspace)
        has_loop = any(len(each.times) > 1 and not each.is_model for each in sources)
        is_desk = workspace.watched or has_loop or workspace.panes > 1 or workspace.section
        return sources if self.guards_time and is_desk else []

    def _continues(self, dataset: Dataset) -> bool:
        """An open product takes any of its files, as an episode; a live one only those near it."""
        if not any(dataset.series in layer.sources for layer in self.workspace.layers):
            return False
        if not self.workspace.watched:
            return True
        episodes = timeline_of(self.workspace).episodes
        return any(each.distance(dataset.time, dataset.time) <= LONG_GAP for each in episodes)

    def _overlaps(self, series: Series) -> bool:
        own = {each.times: each for each in series.by_field.values()}.values()
        pairs = ((a, b) for a in own for b in self._desk)
        return not own or any(any(map(a.at, b.times)) or any(map(b.at, a.times)) for a, b in pairs)
