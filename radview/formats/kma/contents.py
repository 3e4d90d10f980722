"""Which product a file is, and what the numbers in each of its blocks mean."""

import re
from dataclasses import replace
from functools import cache

import numpy as np

from radview.formats.kma.classes import HYDROMETEORS, radars
from radview.formats.kma.header import PRODUCT_TYPES, Values
from radview.frozen import frozen
from radview.i18n import N_
from radview.model.cells import Coding, State, all_codes
from radview.model.moments import MOMENTS
from radview.model.quantity import Kind, Quantity

ECHO, HEIGHT, SOURCE, INPUTS, PRECIPITATION, HYDROMETEOR, DETECTIONS = 1, 2, 3, 4, 5, 6, 15

_OUTSIDE = -30000
_REFLECTIVITY_PRODUCTS = {"PPI", "CAPPI", "CMAX", "HSR"}


@frozen
class Content:
    name: str
    quantity: Quantity
    scale: int  # stored numbers for one native unit
    no_data_up_to: int
    no_echo_up_to: int
    documented: bool = True

    @property
    def coding(self) -> Coding:
        return _coding(self.scale, self.no_data_up_to, self.no_echo_up_to)

    @property
    def rule(self) -> str:
        """The coding in words, for the inspector."""
        value = f"stored number{f' ÷ {self.scale}' if self.scale > 1 else ''}"
        rules = [f"{self.quantity.title} = {value} {self.quantity.stored_units}".strip()]
        rules.append(f"no data up to {self.no_data_up_to}")
        if self.no_echo_up_to > self.no_data_up_to:
            rules.append(f"no echo from there up to {self.no_echo_up_to}")
        return "; ".join(rules)


@cache
def _coding(scale: int, no_data_up_to: int, no_echo_up_to: int) -> Coding:
    """Codes rise with strength, so zooming out can take their maximum as they are stored."""
    codes = all_codes(np.int16)
    states = np.full(codes.size, State.VALUE, np.uint8)
    states[codes <= no_echo_up_to] = State.NO_ECHO
    states[codes <= no_data_up_to] = State.NO_DATA
    return Coding.of(codes / scale, states)


def _count(name: str, title: str) -> Content:
    return Content(name, Quantity(Kind.OTHER, title, "", 0), 1, -1, -1)


_REFLECTIVITY = Content(
    "DBZH", replace(MOMENTS["DBZH"], palette="kma_reflectivity"), 100, _OUTSIDE, -10000
)
_RAIN_RATE = Content("RATE", replace(MOMENTS["RATE"], palette="kma_rain"), 100, _OUTSIDE, -1)
_BEAM_HEIGHT = Quantity(Kind.HEIGHT, N_("beam height"), "km", native_units="m", scale=0.001)
_STORED = Quantity(Kind.OTHER, N_("stored value"), "", 0)

_CONTENTS = {
    HEIGHT: Content("HGHT", _BEAM_HEIGHT, 1, 0, 0),
    INPUTS: _count("COUNT", N_("number of inputs")),
    HYDROMETEOR: Content("CLASS", replace(MOMENTS["CLASS"], groupings=HYDROMETEORS), 1, -300, 0),
    DETECTIONS: _count("DETECTIONS", N_("detections below 3 km")),
}


def block_content(product: str, data_code: int, station_codes: tuple[str, ...]) -> Content:
    """Where nothing documents a block's scale, its numbers are shown as they are stored."""
    if data_code == ECHO and product in _REFLECTIVITY_PRODUCTS:
        return _REFLECTIVITY
    if data_code == PRECIPITATION and product in {"HSP", *_REFLECTIVITY_PRODUCTS}:
        return _RAIN_RATE
    if data_code == SOURCE:
        quantity = Quantity(
            Kind.CLASS, N_("source radar"), "", 0, groupings=(radars(station_codes),)
        )
        return Content("RADAR", quantity, 1, 0, 0)
    return _CONTENTS.get(data_code) or Content("RAW", _STORED, 1, _OUTSIDE, -20000, False)


def name_says(file_name: str, *words: str) -> str:
    """The first of the words that stands alone in the file's name, or nothing."""
    parts = re.split(r"[^A-Z]+", file_name.upper())
    return next((word for word in words if word in parts), "")


def identify(head: Values, file_name: str) -> tuple[str, int]:
    """The product's short name and its first block's data code.

    The header decides. The name only tells HAIL from HCI, HSP from HSR if no code is set, and
    that a precipitation product of undocumented scale is HSP.
    """
    product, code = (
        PRODUCT_TYPES.get(head["ptype"], (f"product {head['ptype']}",))[0],
        head["data_code"][0],
    )
    if product == "HCI" or code == HYDROMETEOR:
        return name_says(file_name, "HAIL") or "HCI", HYDROMETEOR if code in (0, ECHO) else code
    if product == "HSR" and (code == PRECIPITATION or (not code and name_says(file_name, "HSP"))):
        return "HSP", PRECIPITATION
    if product == "PCP" and code in (0, PRECIPITATION) and name_says(file_name, "HSP"):
        return "HSP", PRECIPITATION
    return product, code or ECHO
