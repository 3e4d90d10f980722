"""What the search offers for a text. It touches no widget, so it runs on a worker."""

from collections.abc import Iterator, Sequence
from functools import cache
from xml.etree import ElementTree

from radview.assets import resource
from radview.frozen import frozen
from radview.geo.search.coordinates import readings_of
from radview.geo.search.gazetteer import find_towns
from radview.geo.search.matching import Fit, fit_of, folded
from radview.i18n import tr
from radview.render.wording import say_place
from radview.workspace.radar_sites import radar_sites
from radview.workspace.state.workspace import Workspace

_MOST_TOWNS, _MOST_RADARS = 12, 24
_TOWN_WIDTH, _RADAR_WIDTH = 200e3, 600e3  # metres across the map


@frozen
class MenuEntry:
    number: int  # in the list of the menus' actions
    text: str
    menus: tuple[str, ...]
    keys: str
    enabled: bool


@frozen
class Destination:
    name: str
    lon: float
    lat: float
    width_m: float = _TOWN_WIDTH


@frozen
class SearchResult:
    title: str
    kind: str
    detail: str
    target: MenuEntry | Destination
    fit: Fit = Fit.WHOLE

    @property
    def enabled(self) -> bool:
        return isinstance(self.target, Destination) or self.target.enabled


def search(
    query: str, entries: Sequence[MenuEntry], workspace: Workspace, language: str
) -> list[SearchResult]:
    """The best first. Among equals: coordinates, commands, cities, radars."""
    found = [
        *_coordinates(query),
        *_commands(query, entries, language),
        *_towns(query, language, workspace.camera.view(2, 2).centre()),
        *_radars(query, workspace),
    ]
    return sorted(found, key=lambda each: (not each.enabled, each.fit))


def all_commands(entries: Sequence[MenuEntry]) -> list[SearchResult]:
    return [_command(entry, Fit.WHOLE) for entry in entries if entry.enabled]


def _coordinates(query: str) -> Iterator[SearchResult]:
    for lat, lon in readings_of(query):
        words = say_place(lon, lat)
        yield SearchResult(words, tr("Coordinates"), "", Destination(words, lon, lat))


def _commands(query: str, entries: Sequence[MenuEntry], language: str) -> Iterator[SearchResult]:
    """By their English names too, which are those in the manual."""
    english = _english(language)
    for entry in entries:
        names = entry.text, english.get(folded(entry.text), "")
        menus = " ".join(f"{menu} {english.get(folded(menu), '')}" for menu in entry.menus)
        if (fit := fit_of(query, names, menus)) is not None:
            # "knots" is as good a way to ask for "Speeds in knots" as its first word is.
            starts_word = fit_of(query, " ".join(names).split()) in (Fit.WHOLE, Fit.START)
            yield _command(entry, min(fit, Fit.START) if starts_word else fit)


def _command(entry: MenuEntry, fit: Fit) -> SearchResult:
    return SearchResult(entry.text, " ▸ ".join(entry.menus), entry.keys, entry, fit)


def _towns(query: str, language: str, near: tuple[float, float]) -> Iterator[SearchResult]:
    for number, town in enumerate(find_towns(query, language, _MOST_TOWNS, near)):
        title = " · ".join(dict.fromkeys((town.name, town.found_as)))
        kind, place = f"{tr('Place')} · {town.country}", (town.lon, town.lat)
        # Only the likeliest may come before a command that begins so.
        fit = town.fit if number == 0 else Fit.START
        yield SearchResult(title, kind, say_place(*place), Destination(town.name, *place), fit)


def _radars(query: str, workspace: Workspace) -> list[SearchResult]:
    found = []
    for site in radar_sites(workspace):
        kind = f"{tr('Open radar') if site.is_open else tr('Radar')} · {site.network}"
        if (fit := fit_of(query, (site.code, *site.names), f"{kind} radar")) is not None:
            title = " · ".join(dict.fromkeys((site.code, *site.names[:2])))
            detail = "≈ " * (not site.is_open) + say_place(site.lon, site.lat)
            target = Destination(site.code, site.lon, site.lat, _RADAR_WIDTH)
            found.append(SearchResult(title, kind, detail, target, fit))
    return sorted(found, key=lambda each: each.fit)[:_MOST_RADARS]


@cache
def _english(language: str) -> dict[str, str]:
    """By the folded translation."""
    if language == "en":
        return {}
    messages = ElementTree.parse(resource("translations", f"radview_{language}.ts")).iter("message")
    return {folded(x.findtext("translation", "")): x.findtext("source", "") for x in messages}
