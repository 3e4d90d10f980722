"""What each sweep saw over one place."""

from dataclasses import dataclass

from radview.geo import beam
from radview.model.cells import State
from radview.model.field import VolumeField
from radview.products.ppi import Ppi
from radview.products.stack import stacked_sweeps
from radview.products.sweeps import site_of


@dataclass(frozen=True)
class ProfilePoint:
    elevation: float  # degrees
    height: float  # of the beam's axis, in metres above sea level
    state: State
    value: float  # in native units, as cells hold it; NaN unless the state is VALUE


def vertical_profile(field: VolumeField, lon: float, lat: float) -> list[ProfilePoint]:
    """A point for each elevation, rising. Nothing is interpolated."""
    site = site_of(field)
    azimuth, ground = beam.to_polar(site.lon, site.lat, lon, lat)
    points = []
    for sweep in stacked_sweeps(field):
        cell = Ppi(field, sweep).at(azimuth, ground)
        height = float(beam.over_ground(ground, sweep.fixed_angle, site.height)[1])
        state, value = State(cell.states().item()), cell.values().item()
        points.append(ProfilePoint(sweep.fixed_angle, height, state, value))
    return points
