"""Radar products whose cells are rays and bins on the ground, with no beam behind them."""

from functools import cached_property

import numpy as np

from radview.frozen import frozen
from radview.geo.projection import Points, Projection
from radview.model.grid import Grid, RegularGrid

# Rays that fall this many degrees short of one another are meant to touch.
_SEAM = 0.25
_MOST_ACROSS = 4000


@frozen
class PolarGrid(Grid):
    """Cells have the shape (rays, bins). Where rays overlap, the one that starts later wins."""

    projection: Projection  # azimuthal equidistant, centred on the radar
    starts: tuple[float, ...]  # of each ray, in degrees clockwise from north
    widths: tuple[float, ...]
    first_edge: float  # ground range to the near edge of bin 0, in metres
    bin_length: float
    bins: int

    @property
    def reach(self) -> float:
        return self.first_edge + self.bins * self.bin_length

    @property
    def frame(self) -> RegularGrid:
        """Square cells over the whole circle, as fine as the bins where that is affordable."""
        step = self.bin_length * np.ceil(2 * self.reach / self.bin_length / _MOST_ACROSS).item()
        out = int(np.ceil(self.reach / step))
        corner = (out - 0.5) * step
        return RegularGrid(self.projection, -corner, corner, step, -step, 2 * out, 2 * out)

    def frame_index(self) -> np.ndarray:
        """The flat position of the cell under each of the frame's."""
        frame = self.frame
        east = ((frame.x0 + frame.dx * np.arange(frame.nx)) / self.bin_length).astype(np.float32)
        return np.stack([self.index(east, np.full_like(east, north)) for north in -east])

    def coordinates(self, lon: np.ndarray, lat: np.ndarray) -> Points:
        """East and north of the radar, in bins."""
        x, y = self.projection.forward(lon, lat)
        return x / self.bin_length, y / self.bin_length

    def index(self, u: np.ndarray, v: np.ndarray) -> np.ndarray:
        starts, widths, rays = self._rising
        azimuths = np.degrees(np.arctan2(u, v)) % 360
        bins = np.hypot(u, v) - self.first_edge / self.bin_length
        at = np.searchsorted(starts, azimuths, "right") - 1
        with np.errstate(invalid="ignore"):
            on_ray = (azimuths - starts[at]) % 360 < widths[at] + _SEAM
            inside = on_ray & (bins >= 0) & (bins < self.bins)
            return np.where(inside, rays[at] * self.bins + bins.astype(np.int64), -1)

    def outline(self) -> Points:
        turn = np.linspace(0, 2 * np.pi, 181)
        return self.projection.inverse(self.reach * np.sin(turn), self.reach * np.cos(turn))

    def own_projection(self) -> Projection:
        return self.projection

    @cached_property
    def _rising(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        starts = np.array(self.starts) % 360
        rays = np.argsort(starts, kind="stable")
        return starts[rays], np.array(self.widths)[rays], rays
