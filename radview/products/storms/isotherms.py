"""The heights of 0 °C and −20 °C over a radar: the user's, or a model's. Never a default."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from datetime import timedelta
from functools import partial
from itertools import pairwise

import numpy as np

from radview.errors import ChoiceError
from radview.frozen import frozen
from radview.i18n import N_, tr
from radview.model.field import Field, GridField, Site, VolumeField
from radview.model.field_series import FieldSeries, Frame
from radview.model.memo import MEMO
from radview.model.quantity import Kind
from radview.products.parameters import Arguments, Parameter
from radview.products.product import Models
from radview.products.sweeps import site_of

MELTING = Parameter(
    "height_0c_km",
    N_("0 °C, −20 °C at"),
    None,
    limits=(0, 15),
    units="km",
    flag="--isotherms",
    metavar="KM_0C",
    help="for hail: the heights of 0 °C and -20 °C above sea level; else a model gives them",
    step=0.1,
    unset=N_("Model"),
)
GROWING = replace(MELTING, key="height_minus20c_km", metavar="KM_MINUS20C")

_OLDEST = timedelta(hours=6)  # between the volume and the model's valid time
_PRESSURES = 200, 1100  # hPa: higher up, the air may warm again
_WIDEST_GAP = 4500  # metres between two levels, as from 850 to 500 hPa
_SLOTS = {"t": Kind.TEMPERATURE, "gh": Kind.GEOPOTENTIAL, "z": Kind.GEOPOTENTIAL}


@frozen
class GivenIsotherms:
    metres: tuple[float, float]

    def heights(self) -> tuple[float, float]:
        return self.metres

    @property
    def words(self) -> str:
        return f"{say_heights(*self.metres)}, {tr('as given')}"


@frozen
class ModelIsotherms:
    site: Site
    levels: tuple[tuple[Frame, Frame], ...]  # of temperature and height, from the top down

    def heights(self) -> tuple[float, float]:
        """In metres above sea level. Decodes. Raises `ChoiceError`."""
        melting, growing = self._crossing(0), self._crossing(-20)
        return melting, max(growing, melting + 1)

    @property
    def words(self) -> str:
        frame = self.levels[0][0]
        name = frame.dataset.product + f" ({tr('simulated')})" * frame.dataset.simulated
        text = tr("0 °C and −20 °C from {model}, {time}")
        return text.format(model=name, time=f"{frame.time:%m-%d %H:%M} UTC")

    def _crossing(self, celsius: float) -> float:
        """The highest, since that is where falling hail begins to melt."""
        sounding = (tuple(map(self._at_site, level)) for level in self.levels)
        known = (level for level in sounding if math.isfinite(sum(level)))
        for (cold, high), (warm, low) in pairwise(known):
            if cold < celsius <= warm and 0 < high - low <= _WIDEST_GAP:
                return low + (high - low) * (warm - celsius) / (warm - cold)
            if max(cold, warm) >= celsius:
                break
        text = tr("{model} has no levels close on both sides of {degrees} °C. Enter the heights.")
        degrees = f"{celsius:g}".replace("-", "−")
        raise ChoiceError(text.format(model=self.levels[0][0].dataset.product, degrees=degrees))

    def _at_site(self, frame: Frame) -> float:
        field = frame.field
        assert isinstance(field, GridField)
        key = "value at", self.site.lon, self.site.lat
        return MEMO.get(field, key, partial(_value_at, field, self.site), lasting=True)


Isotherms = GivenIsotherms | ModelIsotherms


def isotherms_for(field: VolumeField, arguments: Arguments, models: Models) -> Isotherms:
    """The user's heights win, and then the model nearest in time. Decodes nothing."""
    melting, growing, site = arguments[MELTING], arguments[GROWING], site_of(field)
    if melting is not None or growing is not None:
        if melting is None or growing is None or growing <= melting:
            raise ChoiceError(tr("Give both heights, with −20 °C above 0 °C."))
        return GivenIsotherms((melting * 1000, growing * 1000))
    soundings = [each for model in models for each in _soundings(model, field, site)]
    if not soundings:
        raise ChoiceError(
            tr(
                "Hail needs the heights of 0 °C and −20 °C. Enter them under Layers or with "
                "--isotherms, or open a model's temperature and height on pressure levels, "
                "valid here within 6 hours."
            )
        )
    return ModelIsotherms(site, min(soundings, key=lambda x: abs(x[0][0].time - field.time)))


def say_heights(melting: float, growing: float) -> str:
    text = tr("0 °C at {low} km, −20 °C at {high} km")
    return text.format(low=f"{round(melting / 1000, 2):g}", high=f"{round(growing / 1000, 2):g}")


def _soundings(
    model: Iterable[FieldSeries], volume: VolumeField, site: Site
) -> Iterator[tuple[tuple[Frame, Frame], ...]]:
    """One for each of a model's valid times and members that is near enough."""
    found: dict[object, dict[float, dict[Kind, Frame]]] = {}
    for series in model:
        field, level = series.field, re.fullmatch(r"([\d.]+) hPa", series.field.level)
        if not level or _SLOTS.get(field.name) != field.quantity.kind:
            continue
        for frame in series.frames if _PRESSURES[0] <= float(level[1]) <= _PRESSURES[1] else ():
            if abs(frame.time - volume.time) <= _OLDEST and not frame.field.problem:
                levels = found.setdefault((frame.time, field.member), {})
                levels.setdefault(float(level[1]), {}).setdefault(field.quantity.kind, frame)
    for levels in found.values():
        both = (each for _, each in sorted(levels.items()) if len(each) == 2)
        pairs = tuple((each[Kind.TEMPERATURE], each[Kind.GEOPOTENTIAL]) for each in both)
        if len(pairs) > 1 and _index_at(pairs[0][0].field, site) >= 0:
            yield pairs


def _index_at(field: Field, site: Site) -> np.ndarray:
    assert isinstance(field, GridField) and field.grid
    return field.grid.locate(np.array([site.lon]), np.array([site.lat]))


def _value_at(field: GridField, site: Site) -> float:
    """Past the cache, which dozens of global fields would flush."""
    return float(field.quantity.to_display(field.load().pick(_index_at(field, site)).values()[0]))
