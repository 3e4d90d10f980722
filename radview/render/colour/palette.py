"""Colours for values."""

from functools import cached_property
from typing import cast

import numpy as np
from numpy.typing import ArrayLike

from radview.frozen import frozen
from radview.model.quantity import Kind

RGBA = tuple[int, int, int, int]

_CHUNK = 2**15  # values at a time, so that the work stays in the processor's cache
_FEW_STEPS = 64  # up to here, comparing with every bound beats a binary search
_SHADES = 256  # in each step: as many as a channel has
# 0.7 stored in single precision is a hair under 0.7, and must still count as on that bound.
_ROUNDING = 1e-7


@frozen
class Step:
    """Runs from `low` to the next step's. The last step has no end, and is solid."""

    low: float
    start: RGBA
    end: RGBA


@frozen
class Palette:
    name: str  # stable: workspaces store it
    title: str  # English, marked with `N_`, or the name of the user's file
    steps: tuple[Step, ...]  # rising, in display units
    # Values under the first low take the first colour, so it is no real bound. Otherwise they are
    # transparent.
    open_below: bool = True
    kinds: tuple[Kind, ...] = ()  # what it was made for; empty if it does not say
    range_folded: RGBA | None = None  # in place of the theme's colour

    def suits(self, kind: Kind) -> bool:
        return not self.kinds or kind in self.kinds

    def rgba(self, values: ArrayLike) -> np.ndarray:
        """Colours of shape (..., 4). NaN is transparent; a bound belongs to the step above it."""
        flat = np.ravel(values)
        colours = np.empty(flat.size, np.uint32)
        for start in range(0, flat.size, _CHUNK):
            part = slice(start, start + _CHUNK)
            colours[part] = self._packed(flat[part].astype(np.float64, copy=False))
        return colours.view(np.uint8).reshape(*np.shape(values), 4)

    def _packed(self, values: np.ndarray) -> np.ndarray:
        rows = self._rows(values)
        if any(step.start != step.end for step in self.steps):
            colours = self._table.take(rows * _SHADES + self._shades(values, rows))
        else:
            colours = self._table[:, 0].take(rows)
        colours[np.isnan(values)] = 0
        return cast(np.ndarray, colours)

    def _rows(self, values: np.ndarray) -> np.ndarray:
        """How many bounds each value has reached."""
        if len(self.steps) > _FEW_STEPS:
            return np.searchsorted(self._edges, values, "right")
        reached = np.zeros(values.size, np.uint8)
        for edge in self._edges:
            reached += (values >= edge).view(np.uint8)
        return reached.astype(np.intp)

    def _shades(self, values: np.ndarray, rows: np.ndarray) -> np.ndarray:
        origins = np.concatenate([[0], self._lows])
        rates = np.concatenate([[0], (_SHADES - 1) / np.diff(self._lows), [0]])
        shades = values - origins.take(rows)
        with np.errstate(invalid="ignore"):  # NaN and infinity, which the mask puts in range
            shades *= rates.take(rows)
            shades += 0.5
            return cast(np.ndarray, shades.astype(np.intp) & (_SHADES - 1))

    @cached_property
    def _lows(self) -> np.ndarray:
        return np.array([step.low for step in self.steps], np.float64)

    @cached_property
    def _edges(self) -> np.ndarray:
        return cast(np.ndarray, self._lows - np.abs(self._lows) * _ROUNDING)

    @cached_property
    def _table(self) -> np.ndarray:
        """A row of packed colours for what lies below the steps, then a row for each."""
        below = self.steps[0].start if self.open_below else (0, 0, 0, 0)
        starts = np.array([below, *(step.start for step in self.steps)], np.float64)
        ends = np.array([below, *(step.end for step in self.steps[:-1]), self.steps[-1].start])
        shades = np.linspace(starts, ends, _SHADES, axis=1).round()
        return shades.astype(np.uint8, order="C").view(np.uint32)[..., 0]
