"""Volumes scanned from weather that is given by a formula.

The geometry here is the textbook's, written apart from `radview.geo.beam` so that each checks the
other.
"""

from datetime import UTC, datetime

import numpy as np
import pyproj

from radview.geo.projection import radar_centred
from radview.geo.view import View
from radview.model.cells import Cells, Coding, State
from radview.model.field import Mode, Site, Sweep, VolumeField
from radview.model.moments import MOMENTS

SITE = Site("Test", 127.0, 37.0, 300.0)
TIME = datetime(2024, 7, 1, 12, tzinfo=UTC)
TILTS = (0.5, 1.5, 2.5, 4.0, 6.0, 9.0, 14.0, 20.0)
RADIUS = 4 / 3 * 6371e3

# A formula returns these for the states that have no value.
NO_ECHO, NO_DATA, FOLDED, CLUTTER = -100.0, -99.99, -99.98, -99.97
CODING = Coding.linear(
    np.uint16,
    0.01,
    -100,
    {0: State.NO_ECHO, 1: State.NO_DATA, 2: State.RANGE_FOLDED, 3: State.CLUTTER},
)


def height_at_slant(slant, elevation, antenna=SITE.height):
    base = RADIUS + antenna
    return np.sqrt(slant**2 + base**2 + 2 * slant * base * np.sin(np.radians(elevation))) - RADIUS


def ground_at_slant(slant, elevation, antenna=SITE.height):
    radius = RADIUS + height_at_slant(slant, elevation, antenna)
    return RADIUS * np.arcsin(slant * np.cos(np.radians(elevation)) / radius)


def height_at_ground(ground, elevation, antenna=SITE.height):
    angle = np.radians(elevation)
    return (RADIUS + antenna) * np.cos(angle) / np.cos(angle + ground / RADIUS) - RADIUS


def place(azimuth, ground, site=SITE):
    return pyproj.Geod(ellps="WGS84").fwd(site.lon, site.lat, azimuth, ground)[:2]


def layered(azimuth, ground, height):
    """55 dBZ at sea level, less 3 dB for each kilometre up."""
    return np.maximum(55 - 3 * height / 1000, -30)


def storm(azimuth, ground, height):
    """A layered cylinder, 15 km in radius and 9 km tall, 50 km east of the radar."""
    east, north = ground * np.sin(np.radians(azimuth)), ground * np.cos(np.radians(azimuth))
    inside = (np.hypot(east - 50e3, north) < 15e3) & (height < 9e3)
    return np.where(inside, layered(azimuth, ground, height), NO_ECHO)


def uniform(value):
    return lambda azimuth, ground, height: value


def sweep(weather, angle, *, rays=None, gates=200, gate_length=500.0, site=SITE, **more):
    """`weather` is a function of azimuth, ground range and height, or values for (rays, gates)."""
    rays = np.arange(360) + 0.5 if rays is None else np.asarray(rays, float)
    more = {"mode": Mode.PPI, "first_gate": gate_length / 2, "time": TIME} | more
    fixed = np.full(rays.size, float(angle))
    azimuths, elevations = (rays, fixed) if more["mode"] == Mode.PPI else (fixed, rays)

    def load():
        slant = more["first_gate"] + np.arange(gates) * gate_length
        where = slant, elevations[:, None], site.height
        values = weather
        if callable(weather):
            values = weather(azimuths[:, None], ground_at_slant(*where), height_at_slant(*where))
        values = np.broadcast_to(values, (rays.size, gates))
        return Cells(np.rint((values + 100) * 100).astype(np.uint16), CODING)

    return Sweep(
        fixed_angle=angle,
        azimuths=azimuths,
        elevations=elevations,
        gate_length=gate_length,
        gates=gates,
        **{"load": load} | more,
    )


def field_of(*sweeps, name="DBZH", site=SITE, time=TIME):
    return VolumeField(name=name, quantity=MOMENTS[name], time=time, site=site, sweeps=sweeps)


def volume(weather=storm, tilts=TILTS, *, name="DBZH", site=SITE, time=TIME, **more):
    sweeps = [sweep(weather, tilt, site=site, number=n, **more) for n, tilt in enumerate(tilts)]
    return field_of(*sweeps, name=name, site=site, time=time)


def view_of(width_m, azimuth=0.0, ground=0.0, size=(200, 160), projection=None):
    projection = projection or radar_centred(SITE.lon, SITE.lat)
    return View.around(projection, *place(azimuth, ground), width_m, size)


def pixel_places(view):
    return view.to_lonlat(*np.meshgrid(np.arange(view.width) + 0.5, np.arange(view.height) + 0.5))
