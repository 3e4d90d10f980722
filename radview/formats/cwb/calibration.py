"""From CWB's counts to reflectivity and power."""

import math
from typing import Any

import numpy as np

from radview.formats.cwb.tables import PULSES
from radview.formats.kit.format import Settings
from radview.frozen import frozen
from radview.i18n import N_
from radview.model.cells import Cells, Coding, State
from radview.model.dataset import Setting

_DZ_STATES = dict(enumerate([State.NO_DATA] * 2 + [State.NO_ECHO] * 2 + [State.CLUTTER] * 2))
_CK = {
    ("KAOHSIUNG", "long"): 157.9308,
    ("KAOHSIUNG", "short"): 163.7494,
    ("HUALIEN", "long"): 155.5770,
    ("HUALIEN", "short"): 161.1200,
}
_CK_TITLES = {
    "long": N_("Radar constant Ck for the long pulse"),
    "short": N_("Radar constant Ck for the short pulse"),
}
# What averaging the logarithm of the power leaves out, in dB.
_AVERAGING = 2.5


def dz_cells(counts: np.ndarray) -> Cells:
    return Cells(counts, Coding.linear(np.uint8, 0.5, -13, _DZ_STATES))


@frozen
class Calibration:
    """Equations 5 and 6 of the paper, for one IR sweep."""

    losses: Setting
    ck: Setting
    gain: float  # dB for each count
    floor: float  # dBm at a count of 0, before losses
    noise: int
    peak_power: float  # kW
    first_gate: float
    gate_length: float

    @classmethod
    def of(cls, header: dict[str, Any], answers: Settings) -> "Calibration":
        site, pulse, scale = header["nradar"].upper(), PULSES[header["scanmod"]], header["sfield"]
        losses, ck = f"cwb.{site}.losses", f"cwb.{site}.{pulse}.ck"
        title = N_("Waveguide and radome losses")
        return cls(
            Setting(losses, title, answers.get(losses, 0.0), "dB", 0, 30),
            Setting(ck, _CK_TITLES[pulse], answers.get(ck, _CK.get((site, pulse))), "dB", 100, 220),
            scale if scale > 0 else -1 / scale,
            _AVERAGING - abs(header["radmds"]) / 10 + header["sofield"],
            header["noisel"],
            header["radptan"] / 10,
            header["radfirst"],
            header["radysp"],
        )

    @property
    def problem(self) -> str:
        """Why there is no reflectivity, if there is none."""
        if self.peak_power <= 0:
            return N_("The file gives no peak power, so only the received power is known.")
        return N_("Enter the radar constant Ck of this site.") if self.ck.value is None else ""

    def power(self, counts: np.ndarray) -> Cells:
        quiet = dict.fromkeys(range(min(self.noise, 255) + 1), State.NO_ECHO)
        floor = self.floor + (self.losses.value or 0)
        return Cells(counts, Coding.linear(np.uint8, self.gain, floor, quiet))

    def reflectivity(self, counts: np.ndarray) -> Cells:
        if self.problem or self.ck.value is None:
            return Cells.from_floats(np.full(counts.shape, np.nan))
        power = self.power(counts)
        km = (self.first_gate + self.gate_length * np.arange(counts.shape[1])) / 1000
        spreading = 20 * np.log10(np.where(km > 0, km, np.nan))
        transmitted = 10 * math.log10(self.peak_power * 1e6)
        dbz = power.values() + spreading - transmitted + self.ck.value
        return Cells.quantised(dbz, power.states(), 0.01)
