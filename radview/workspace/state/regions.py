"""Named views."""

import numpy as np

from radview.frozen import frozen
from radview.geo.projection import Points
from radview.i18n import N_


@frozen
class Region:
    key: str
    title: str
    west: float
    south: float
    east: float
    north: float

    @property
    def centre(self) -> tuple[float, float]:
        return (self.west + self.east) / 2, (self.south + self.north) / 2

    def outline(self) -> Points:
        lons, lats = np.linspace(self.west, self.east, 9), np.linspace(self.south, self.north, 9)
        lon, lat = np.meshgrid(lons, lats)
        return lon.ravel(), lat.ravel()


# In groups, as the menu shows them.
REGION_GROUPS = (
    (Region("east-asia", N_("East Asia"), 105, 18, 150, 50),),
    (
        Region("korea", N_("Korea"), 123.5, 32.6, 132, 39.6),
        Region("seoul", N_("Seoul area"), 125.9, 36.8, 128.1, 38.3),
        Region("jeju", N_("Jeju"), 125.4, 32.6, 127.7, 34.2),
    ),
    (
        Region("japan", N_("Japan"), 123, 24, 147, 46),
        Region("kanto", N_("Kanto"), 138.2, 34.6, 141.4, 37.2),
        Region("kyushu", N_("Kyushu"), 128.5, 30.6, 133, 34.5),
        Region("okinawa", N_("Okinawa"), 122.7, 23.5, 130.5, 28.8),
    ),
    (
        Region("china", N_("China"), 78, 18, 132, 52),
        Region("north-china", N_("North China"), 110, 34, 124, 43),
        Region("east-china", N_("East China"), 114, 26, 124, 35),
        Region("south-china", N_("South China"), 105, 18, 119, 27),
    ),
    (
        Region("taiwan-extended", N_("Extended Taiwan"), 116, 19, 126, 28.5),
        Region("taiwan", N_("Full Taiwan"), 118.5, 21.3, 123.5, 25.9),
        Region("taiwan-north", N_("Northern Taiwan"), 119.9, 23.5, 122.9, 25.9),
        Region("taiwan-south", N_("Southern Taiwan"), 119.1, 21.5, 122.1, 23.9),
    ),
)

REGIONS = {region.key: region for group in REGION_GROUPS for region in group}
DEMO_REGION = Region("demo", "", 117.5, 21, 139, 44)
