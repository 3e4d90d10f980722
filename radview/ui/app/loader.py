"""Opening files in the background, with progress and a way to stop."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QObject, Signal

from radview.errors import FileError, RadviewError
from radview.i18n import tr
from radview.model.header import DamagedFileError
from radview.ui.app.session import MAX_RECENT, Session
from radview.ui.app.tasks import Worker
from radview.workspace.files.batches import Batch, BatchReader, Refusal
from radview.workspace.files.catalogue import Arrival
from radview.workspace.files.opening import (
    InputFile,
    kin_beside,
    neighbours,
    read_input,
)
from radview.workspace.files.series import Series
from radview.workspace.state import add_files, edits
from radview.workspace.state.admission import Admission
from radview.workspace.state.history import edited_fields, opened_paths
from radview.workspace.state.workspace import Workspace


@dataclass(eq=False)
class _Opening:
    reader: BatchReader
    paths: Sequence[Path]
    reveals: bool  # False for files that only fill in layers that exist
    is_edit: bool  # False for those that the workspace lists already
    admission: Admission
    held: bool  # its new layers are shown at the desk's time
    begun_from: Workspace | None = None  # as it was before this job first changed it
    arrivals: list[Arrival] = field(default_factory=list)
    faults: list[FileError] = field(default_factory=list)
    has_shapes: bool = False
    cursor: datetime | None = None  # where this job left it

    def foremost(self) -> Arrival:
        """Of a mixture, one that leaves the desk at its time."""
        first = add_files.foremost(self.arrivals)
        if self.admission.is_in_time(first):
            return first
        return add_files.foremost([*filter(self.admission.is_in_time, self.arrivals)] or [first])


class Loader(QObject):
    progressed = Signal(int, int)  # files read, and in all; equal when nothing is left
    revealed = Signal(bool)  # a file's layer was selected; whether that layer is new
    damaged = Signal(object)  # a `DamagedFileError`
    opened = Signal(object, object)  # the `Dataset` left on screen, and the workspace before
    failed = Signal(list)  # every `FileError` of a job
    from_other_time = Signal(list)  # the paths, which were not opened
    too_many = Signal(list, object)  # likewise; the workspace before, if some had got in
    opened_alone = Signal(object)  # the `Arrival` of a single file, which may have neighbours
    neighbours_found = Signal(object, object)  # a `Series`, and the `Kin` beside its file

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self._jobs: list[_Opening] = []
        self._worker, self._side_worker, self._neighbour_worker = (
            Worker(self),
            Worker(self),
            Worker(self),
        )
        self._catalogue = session.catalogue
        self._known_series: set[str] = set()
        self.guards_time = True
        session.content_changed.connect(self._follow_session)

    @property
    def busy(self) -> bool:
        return bool(self._jobs)

    @property
    def is_opening(self) -> bool:
        """At the user's request."""
        return any(job.is_edit for job in self._jobs)

    def open(
        self,
        paths: Sequence[Path],
        *,
        reveals: bool = True,
        only: str | None = None,
        chosen: bool = False,
        any_time: bool = False,
        held: bool = False,
    ) -> None:
        """`chosen` files are let in however many they are. `held` ones show at the desk's time."""
        session = self._session
        admission = Admission(session.workspace, self.guards_time and not any_time, not chosen)
        judge = admission.refusal if reveals else None
        reader = BatchReader(paths, session.catalogue, session.preferences.answers, only, judge)
        job = _Opening(reader, paths, reveals, reveals or bool(only), admission, held)
        self._jobs.append(job)
        self.progressed.emit(0, len(paths))
        self._continue(job)

    def stop_opening(self) -> bool:
        """Whether any of it had reached the workspace."""
        jobs = [job for job in self._jobs if job.is_edit]
        self._drop(jobs)
        return any(job.begun_from for job in jobs)

    def match_files(self, more: Sequence[Path]) -> None:
        """After an undo: forget the files that the workspace no longer lists, and read the rest."""
        session, workspace = self._session, self._session.workspace
        # The demo's files are listed nowhere.
        catalogue, listed = (
            session.catalogue,
            None if workspace.is_demo else opened_paths(workspace),
        )
        self._drop(list(self._jobs))

        def read_missing(known: set[Path]) -> None:
            now = session.workspace
            session.receive(now.but(series=catalogue.series))
            files = dict.fromkeys((*(p for paths in now.files.values() for p in paths), *more))
            unread = [path for path, shapes in now.overlays.items() if shapes is None]
            if missing := [*(path for path in files if path not in known), *unread]:
                self.open(missing, reveals=False)

        self._worker.submit(lambda: catalogue.retain(listed), read_missing)

    def open_neighbours(self, *, of: Series | None = None) -> None:
        """By default, of the selected layer's file."""
        workspace = self._session.workspace
        if series := of or (
            workspace.selected_layer and workspace.series_of(workspace.selected_layer)
        ):
            path, known = series.files[-1].source.path, {f.source.path for f in series.files}
            self._side_worker.submit(
                lambda: [each for each in neighbours(path) if each not in known],
                lambda paths: self.open(paths, reveals=False, only=series.key),
            )

    def read_again(self, setting_keys: set[str]) -> None:
        """After the user has supplied something that files leave out."""
        catalogue, settings = self._session.catalogue, self._session.preferences.answers

        def work() -> None:
            earlier = catalogue.affected_by(setting_keys)
            fresh = (read_input(InputFile(each.path, True), settings).datasets for each in earlier)
            catalogue.add(
                [replace(a, datasets=tuple(d)) for a, d in zip(earlier, fresh, strict=True) if d]
            )

        self._side_worker.submit(work, self._after_reading_again, self._session.warn)

    def cancel(self) -> None:
        """What has been read stays. A fresh worker relieves a busy one, which may be stuck."""
        for job in self._jobs:
            job.reader.cancel()
        self._jobs.clear()
        if self._worker.busy:
            self._worker.cancel()
            self._worker.deleteLater()
            self._worker = Worker(self)
        self.progressed.emit(0, 0)

    def _after_reading_again(self, _: None) -> None:
        workspace = self._session.workspace.but(series=self._session.catalogue.series)
        self._session.apply(edits.keep_in_time(workspace))
        self.revealed.emit(False)

    def _continue(self, job: _Opening) -> None:
        def failed(error: RadviewError) -> None:
            self._take(job, Batch(faults=[FileError(job.paths[0], str(error))]))

        self._worker.submit(job.reader.next_batch, lambda batch: self._take(job, batch), failed)

    def _take(self, job: _Opening, batch: Batch) -> None:
        if job not in self._jobs:
            return
        if batch.refusal:
            self._refuse(job, batch.refusal)
            return
        session, before = self._session, self._session.workspace
        is_first = bool(batch.arrivals) and not job.arrivals
        job.arrivals += batch.arrivals
        job.faults += batch.faults
        job.has_shapes |= bool(batch.overlays)
        wanted = batch.arrivals if job.reveals else [_as_kept(a, before) for a in batch.arrivals]
        workspace = add_files.adopt(before, session.catalogue.series, wanted)
        workspace = workspace.but(overlays={**workspace.overlays, **batch.overlays})
        if job.reveals and batch.overlays:
            workspace = edits.show_overlays(workspace, batch.overlays, True)
        # Later batches may hold newer frames, but once the user has moved the cursor it is theirs.
        reveals = job.reveals and batch.arrivals and (is_first or before.cursor == job.cursor)
        if job.held and (new := [x for x in workspace.layers if x not in before.layers]):
            workspace = edits.hold(workspace, new).but(selected=new[-1].id)
        is_held = job.held and workspace.selected_layer and workspace.selected_layer.held
        if reveals and not is_held:
            workspace = add_files.reveal(workspace, job.foremost())
            if is_first:
                workspace = add_files.hide_other_episodes(workspace, before)
            job.cursor = workspace.cursor
        self._put(job, workspace)
        if reveals and not is_held and (is_first or workspace.selected != before.selected):
            self.revealed.emit(all(layer.id != workspace.selected for layer in before.layers))
        self._continue(job) if batch.done < batch.total else self._finish(job)
        self.progressed.emit(batch.done, batch.total)

    def _put(self, job: _Opening, workspace: Workspace) -> None:
        """However many batches it takes, opening is one edit."""
        before = self._session.workspace
        if job.is_edit and job.begun_from is None and edited_fields(before, workspace):
            job.begun_from = before
            self._session.apply(workspace)
        else:
            self._session.receive(workspace)

    def _refuse(self, job: _Opening, refusal: Refusal) -> None:
        self._drop([job])
        if refusal == Refusal.OTHER_TIME:
            self.from_other_time.emit(list(job.paths))
        else:
            self.too_many.emit(list(job.paths), job.begun_from)

    def _drop(self, jobs: Sequence[_Opening]) -> None:
        for job in jobs:
            job.reader.cancel()
            self._jobs.remove(job)
        if jobs:
            self.progressed.emit(0, 0)

    def _finish(self, job: _Opening) -> None:
        session = self._session
        self._jobs.remove(job)
        if job.faults:
            self.failed.emit(job.faults)
        if not job.reveals:
            return
        if damage := next((f for f in job.faults if isinstance(f, DamagedFileError)), None):
            self.damaged.emit(damage)
        if not (job.arrivals or job.has_shapes or job.faults):
            session.warn(FileError(job.paths[0], tr("holds no radar or GRIB file")))
        if (job.arrivals or job.has_shapes) and len(job.paths) <= MAX_RECENT:
            failed = {fault.file for fault in job.faults}
            session.remember([path for path in job.paths if str(path) not in failed])
        if job.arrivals:
            self.opened.emit(job.foremost().datasets[0], job.begun_from or session.workspace)
        if len(job.arrivals) == 1 and not session.workspace.watched:
            self.opened_alone.emit(job.arrivals[0])

    def look_for_neighbours(self, arrival: Arrival) -> None:
        dataset, settings = arrival.datasets[0], self._session.preferences.answers
        if series := self._session.workspace.series.get(dataset.series):
            self._neighbour_worker.submit_latest(
                lambda: kin_beside(dataset.source.path, series, settings),
                lambda kin: self.neighbours_found.emit(series, kin) if kin else None,
            )

    def _follow_session(self) -> None:
        """Let go of series that lost their last layer."""
        workspace, catalogue = self._session.workspace, self._session.catalogue
        if catalogue is not self._catalogue:  # another workspace, which owes nothing to the last
            self._catalogue, self._known_series = catalogue, set()
            self._side_worker.cancel()
            self._neighbour_worker.cancel()
        used = {key for layer in workspace.layers for key in layer.sources}
        if unused := self._known_series - used:
            self._worker.submit(lambda: catalogue.discard(unused))
        self._known_series = used


def _as_kept(arrival: Arrival, workspace: Workspace) -> Arrival:
    """Without those of a bundle's products whose layers the user had removed."""
    kept = tuple(each for each in arrival.datasets if each.series in workspace.files)
    return replace(arrival, datasets=kept or arrival.datasets)
