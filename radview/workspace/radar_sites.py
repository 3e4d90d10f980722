"""Every radar that can be looked up: those that are open, and those in the bundled lists."""

import csv
from collections.abc import Iterator
from dataclasses import replace
from functools import cache

from radview.assets import resource
from radview.feeds.agencies import nexrad_sites
from radview.formats.kit.china import listed_sites
from radview.formats.kit.stations import known_radars
from radview.frozen import frozen
from radview.geo.search.gazetteer import namesake
from radview.model.field import VolumeField
from radview.workspace.state.workspace import Workspace


@frozen
class RadarSite:
    code: str
    names: tuple[str, ...]  # in English, then in its own language, then any others
    network: str
    lon: float
    lat: float
    is_open: bool = False  # if not, the position is a list's, and may be out of date


def radar_sites(workspace: Workspace) -> list[RadarSite]:
    """An open file's position takes the place of the listed one."""
    sites = {site.code: site for site in _listed()}
    for series in workspace.series.values():
        fields = (each.field for each in series.by_field.values())
        for site in {each.site for each in fields if isinstance(each, VolumeField) and each.site}:
            code = next((word for word in site.name.split() if word in sites), site.name)
            known = sites.get(code) or RadarSite(code, (), series.product, 0, 0)
            sites[code] = replace(known, lon=site.lon, lat=site.lat, is_open=True)
    return sorted(sites.values(), key=lambda site: not site.is_open)


@cache
def _listed() -> tuple[RadarSite, ...]:
    return tuple(map(_with_its_town, _in_lists()))


def _in_lists() -> Iterator[RadarSite]:
    lines = resource("stations", "search.csv").read_text("utf-8").splitlines()
    for row in csv.DictReader(line for line in lines if not line.startswith("#")):
        network, code = row["network"], row["code"]
        place = row if row["lat"] else known_radars(network.lower())[code]
        names = row["names"].split("|") if row["names"] else [nexrad_sites()[code]]
        yield RadarSite(code, tuple(names), network, float(place["lon"]), float(place["lat"]))
    for code, site in listed_sites().items():
        name = site["name"].capitalize()
        yield RadarSite(code, (name,), "CINRAD", float(site["lon"]), float(site["lat"]))


def _with_its_town(site: RadarSite) -> RadarSite:
    """A radar that is called after a city has that city's names in the other languages."""
    town = namesake(site.names[0], site.lon, site.lat)
    own = town[3:4] if site.network == "CINRAD" else []
    return replace(site, names=tuple(filter(None, dict.fromkeys((*site.names, *own, *town)))))
