"""Every file that has been read, sorted into series."""

import threading
from collections.abc import Collection, Iterable, Mapping
from datetime import datetime, timedelta
from pathlib import Path

from radview.frozen import frozen
from radview.model.dataset import Dataset
from radview.workspace.files.series import Series

# How much of a watched product is kept.
WATCHED_SPAN = timedelta(hours=24)
_MAX_WATCHED_FILES = 6000


@frozen
class Arrival:
    """What one file holds now. It replaces whatever that file held before."""

    path: Path
    datasets: tuple[Dataset, ...]
    order: int  # of two copies of a frame, the higher wins
    watched: bool = False


class Catalogue:
    """Changed by worker threads; `series` is a snapshot that any thread may read."""

    def __init__(self) -> None:
        self.series: Mapping[str, Series] = {}
        self.watched: tuple[Path, ...] = ()  # folders whose files alerts need, layer or no layer
        self._arrivals: dict[Path, Arrival] = {}
        self._lock = threading.Lock()

    def add(self, arrivals: Iterable[Arrival], now: datetime | None = None) -> None:
        """Slow for long series. With `now`, watched files that have aged out are dropped."""
        with self._lock:
            touched: set[str] = set()
            for arrival in arrivals:
                touched |= self._forget(arrival.path.absolute())
                touched |= {dataset.series for dataset in arrival.datasets}
                if arrival.datasets:
                    self._arrivals[arrival.path.absolute()] = arrival
            if now is not None:
                for path in [path for key in touched for path in self._aged_out(key, now)]:
                    touched |= self._forget(path)
            self._rebuild(touched)

    def discard(self, keys: set[str]) -> None:
        """Forget the files that belong to these series alone, unless they are watched."""
        with self._lock:
            for path, arrival in list(self._arrivals.items()):
                is_unused = all(dataset.series in keys for dataset in arrival.datasets)
                if is_unused and not any(map(path.is_relative_to, self.watched)):
                    self._forget(path)
            self._rebuild(keys)

    def retain(self, paths: Collection[Path] | None) -> set[Path]:
        """Forget the other files that were opened by hand; None keeps all. Returns what is left."""
        with self._lock:
            others = (p for p in self._arrivals if paths is not None and p not in paths)
            by_hand = (path for path in others if not self._arrivals[path].watched)
            gone = [path for path in by_hand if not any(map(path.is_relative_to, self.watched))]
            self._rebuild({key for path in gone for key in self._forget(path)})
            return set(self._arrivals)

    def affected_by(self, setting_keys: set[str]) -> list[Arrival]:
        """The files that were read with any of these settings."""

        def uses(arrival: Arrival) -> bool:
            return any(s.key in setting_keys for d in arrival.datasets for s in d.settings)

        with self._lock:
            return [arrival for arrival in self._arrivals.values() if uses(arrival)]

    def _forget(self, path: Path) -> set[str]:
        gone = self._arrivals.pop(path, None)
        return {dataset.series for dataset in gone.datasets} if gone else set()

    def _aged_out(self, key: str, now: datetime) -> list[Path]:
        dated = sorted(
            (max(times), path)
            for path, arrival in self._arrivals.items()
            if arrival.watched and (times := [d.time for d in arrival.datasets if d.series == key])
        )
        if not dated:
            return []
        # One file dated far in the future must not make all the true ones look old.
        newest = max((time for time, _ in dated if time <= now), default=dated[-1][0])
        surplus = len(dated) - _MAX_WATCHED_FILES
        return [
            p for n, (time, p) in enumerate(dated) if n < surplus or newest - time > WATCHED_SPAN
        ]

    def _rebuild(self, keys: set[str]) -> None:
        files: dict[str, list[Dataset]] = {key: [] for key in sorted(keys)}
        for arrival in sorted(self._arrivals.values(), key=lambda arrival: arrival.order):
            for dataset in arrival.datasets:
                if dataset.series in files:
                    files[dataset.series].append(dataset)
        rebuilt = {key: Series(each) for key, each in files.items() if each}
        self.series = {k: s for k, s in self.series.items() if k not in keys} | rebuilt
