"""One timeline in UTC for all layers and panes."""

from bisect import bisect_left, bisect_right
from datetime import UTC, datetime, timedelta

from radview.frozen import frozen
from radview.model.field_series import CLOCK_SLACK, LONG_GAP, Episode, FieldSeries, joined_episodes
from radview.workspace.live.ages import is_watched
from radview.workspace.state.layer import Layer
from radview.workspace.state.workspace import Workspace


@frozen
class Timeline:
    times: tuple[datetime, ...]  # of every frame of every visible layer
    loop: tuple[datetime, ...]  # the part of them that plays
    cursor: datetime | None  # None only when there are no frames
    episodes: tuple[Episode, ...] = ()
    has_own_ends: bool = False  # the loop's are the user's
    is_current: bool = True  # the loop holds the newest frame
    forecasts: tuple[datetime, ...] = ()  # those of the times that a nowcast adds

    @property
    def is_forecast(self) -> bool:
        return self.cursor in self.forecasts

    @property
    def episode(self) -> Episode | None:
        """The cursor's."""
        return _nearest(self.episodes, self.cursor) if self.episodes and self.cursor else None

    def stepped(self, count: int) -> datetime | None:
        """The time some frames from the cursor, stopping at either end."""
        if self.cursor is None or not self.times:
            return None
        if count > 0:
            position = bisect_right(self.times, self.cursor) + count - 1
        else:
            position = bisect_left(self.times, self.cursor) + count
        return self.times[min(max(position, 0), len(self.times) - 1)]

    def next_in_loop(self) -> datetime | None:
        if self.cursor is None or not self.loop:
            return None
        return self.loop[bisect_right(self.loop, self.cursor) % len(self.loop)]

    @property
    def at_loop_end(self) -> bool:
        return bool(self.loop and self.cursor and self.cursor >= self.loop[-1])


def visible_field_series(workspace: Workspace) -> list[FieldSeries]:
    """A held layer adds no times, unless it is watched: live time is always its own."""
    layers = [layer for layer in workspace.layers if layer.visible]
    timed = [layer for layer in layers if not layer.held or is_watched_layer(workspace, layer)]
    return _field_series(workspace, timed or layers)


def is_watched_layer(workspace: Workspace, layer: Layer) -> bool:
    """Whether its frames come from a watched folder, rather than all by hand."""
    sources = (workspace.series[key] for key in layer.sources if key in workspace.series)
    return bool(workspace.watched) and any(
        each.key not in workspace.files or is_watched(workspace, each) for each in sources
    )


def timeline_of(workspace: Workspace, now: datetime | None = None) -> Timeline:
    """The loop lies in the cursor's episode, unless the user has set its ends."""
    sources = visible_field_series(workspace)
    times = tuple(sorted({time for each in sources for time in each.times}))
    if not times:
        return Timeline((), (), workspace.cursor)
    layers = [each for each in workspace.layers if is_watched_layer(workspace, each)]
    watched = _field_series(workspace, layers)
    live = [each for each in sources if each in watched and _is_observed(each)]
    newest = newest_time(live or sources, now or datetime.now(UTC))
    cursor, episodes = workspace.cursor or newest, _episodes(sources)
    episode = _nearest(episodes, cursor)
    own = _own_ends(workspace, episode)
    first, last = own or _usual_ends(workspace, sources, episode, newest)
    ahead = _forecast_times(workspace)
    if not own:  # the loop's length counts observations, and the forecast comes on top
        last = max(
            [last, *(each[-1] for each in ahead if episode.distance(each[0], each[0]) < LONG_GAP)]
        )
    forecasts = tuple(sorted({time for each in ahead for time in each}))
    times = tuple(sorted({*times, *forecasts}))
    loop = times[bisect_left(times, first) : bisect_right(times, last)]
    return Timeline(times, loop, cursor, episodes, bool(own), first <= newest <= last, forecasts)


def _forecast_times(workspace: Workspace) -> list[tuple[datetime, ...]]:
    layers = (layer for layer in workspace.layers if layer.visible)
    return [times for layer in layers if (times := workspace.forecast_times(layer))]


def _field_series(workspace: Workspace, layers: list[Layer]) -> list[FieldSeries]:
    return list(dict.fromkeys(each for x in layers for each in workspace.field_series_of(x)))


def _episodes(sources: list[FieldSeries]) -> tuple[Episode, ...]:
    """A model's days of forecasts would swamp the radar's, so they count only away from it."""
    radar = joined_episodes(e for each in sources if not each.is_model for e in each.episodes)
    models = joined_episodes(e for each in sources if each.is_model for e in each.episodes)
    apart = [x for x in models if all(x.distance(*each) > LONG_GAP for each in radar)]
    return tuple(sorted((*radar, *apart)))


def _nearest(episodes: tuple[Episode, ...], time: datetime) -> Episode:
    return min(episodes, key=lambda episode: episode.distance(time, time))


def _own_ends(workspace: Workspace, episode: Episode) -> tuple[datetime, datetime] | None:
    """Those that were set in another episode wait for the cursor to come back."""
    start, end = workspace.loop_start, workspace.loop_end
    return (
        (start, end)
        if start and end and start <= end and not episode.distance(start, end)
        else None
    )


def _usual_ends(
    workspace: Workspace, sources: list[FieldSeries], episode: Episode, newest: datetime
) -> tuple[datetime, datetime]:
    first, last = episode
    if workspace.watched and episode.holds(newest) and any(map(_is_observed, sources)):
        # A live loop ends at the newest observation, not at a stray that is dated in the future.
        nowcasts = (x.times[-1] for x in sources if not (x.is_model or _is_observed(x)))
        last = max([newest, *filter(episode.holds, nowcasts)])
    if workspace.loop_minutes and last - first > timedelta(minutes=workspace.loop_minutes):
        first = last - timedelta(minutes=workspace.loop_minutes)
    return first, last


def newest_time(sources: list[FieldSeries], now: datetime) -> datetime:
    """The newest observation; without any, where the forecasts start."""
    observed = [each for each in sources if _is_observed(each)]
    if not observed:
        return max(each.opening_time for each in sources)
    # A product that lies wholly in the future must not blank those that are on time.
    credible = [each for each in observed if each.times[0] <= now + CLOCK_SLACK]
    return max(each.latest(now).time for each in credible or observed)


def _is_observed(field_series: FieldSeries) -> bool:
    return not field_series.is_model and not field_series.frames[-1].is_forecast
