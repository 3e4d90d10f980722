"""Moving the view from menus and keys, and bringing newly opened data into sight."""

from dataclasses import replace

import numpy as np

from radview.geo.view import View
from radview.render.drawing import Drawing
from radview.render.grid_surface import GridSurface
from radview.ui.map.panes import MapPanes
from radview.ui.session import Session
from radview.workspace import camera
from radview.workspace.camera import Camera, MapKind
from radview.workspace.regions import DEMO_REGION, Region
from radview.workspace.resolve import drawing_of

_KEY_PAN = 60  # logical pixels
# Data that fills less of the view than this is too small, or too far off, to have been seen.
_IN_SIGHT = 0.06


class Navigator:
    def __init__(self, session: Session, panes: MapPanes) -> None:
        self._session, self._panes = session, panes

    def fit(self) -> None:
        self._fit(self._drawings())

    def show_selected(self, is_new: bool) -> None:
        """Fit the selected layer, unless it is in sight already and has a reason to stay put.

        Another file of an open product has one, and so has a layer that joins others on the map.
        """
        drawings, view = self._drawings(), self._panes.logical_views()[0]
        opened = [each for each in drawings if each.layer == self._session.workspace.selected]
        if not opened:
            return
        company = [each for each in drawings if each is not opened[0] and self._is_in_time(each)]
        if not opened[0].model_field:
            company = [each for each in company if not each.model_field]
        has_reason = not is_new or any(_is_in_sight(each, view) for each in company)
        if not (has_reason and _is_in_sight(opened[0], view)):
            self._fit(opened)

    def show_demo(self) -> None:
        self.show_region(DEMO_REGION)

    def keep_area(self, before: View) -> None:
        after = self._panes.logical_views()[0]
        self.zoom(min(after.size) / min(before.size))

    def show_region(self, region: Region) -> None:
        kind = self._session.workspace.map_kind
        self._move(camera.over_region(region, kind, self._drawings(), self._size()))

    def reproject(self, kind: MapKind) -> None:
        workspace = self._session.workspace
        drawings = sorted(self._drawings(), key=lambda drawing: drawing.layer != workspace.selected)
        self._session.change(
            map_kind=kind, camera=camera.reprojected(workspace.camera, kind, drawings)
        )

    def zoom(self, factor: float) -> None:
        shot = self._session.workspace.camera
        self._move(shot.zoomed(factor, shot.x, shot.y))

    def pan(self, right: int, up: int) -> None:
        """Puts the cursor in the middle, so that the readout can be used without a mouse."""
        shot, canvas = self._session.workspace.camera, self._panes.canvases[0]
        self._move(shot.moved(right * _KEY_PAN * shot.scale, up * _KEY_PAN * shot.scale))
        view = canvas.map_view()
        canvas.point_at((view.width / 2, view.height / 2), None)

    def centre_on(self, lon: float, lat: float) -> None:
        x, y = map(float, self._panes.logical_views()[0].projection.forward(lon, lat))
        self._move(replace(self._session.workspace.camera, x=x, y=y))

    def _is_in_time(self, drawing: Drawing) -> bool:
        workspace, cursor = self._session.workspace, self._session.timeline.cursor
        layer = next(each for each in workspace.layers if each.id == drawing.layer)
        return layer.held or any(
            cursor and track.at(cursor) for track in workspace.tracks_of(layer)
        )

    def _fit(self, drawings: list[Drawing]) -> None:
        if shot := camera.fitted(self._session.workspace.map_kind, drawings, self._size()):
            self._move(shot)

    def _move(self, shot: Camera) -> None:
        self._session.change(camera=shot)

    def _size(self) -> tuple[int, int]:
        return self._panes.logical_views()[0].size

    def _drawings(self) -> list[Drawing]:
        """Blank layers count too, by their nearest frame: they still have a place."""
        workspace, timeline = self._session.workspace, self._session.timeline
        layers = (replace(layer, held=True) for layer in workspace.layers if layer.visible)
        return [drawing_of(workspace, layer, timeline) for layer in layers]


def _is_in_sight(drawing: Drawing, view: View) -> bool:
    if drawing.surface is None:
        return True  # there is nothing to move to
    if isinstance(drawing.surface, GridSurface):
        columns, rows = np.meshgrid(*(np.linspace(0, side, 12) for side in view.size))
        return bool(
            (drawing.surface.grid.locate(*view.to_lonlat(columns, rows)) >= 0).mean() > _IN_SIGHT
        )
    x, y = view.to_pixel(*drawing.surface.outline())
    x, y = np.clip(x[np.isfinite(x)], 0, view.width), np.clip(y[np.isfinite(y)], 0, view.height)
    return bool(x.size and np.ptp(x) * np.ptp(y) > _IN_SIGHT * view.width * view.height)
