"""`radview winds`: the wind profile over each radar, through time."""

from argparse import Namespace
from collections.abc import Sequence

from radview.atomic import refuse_inputs
from radview.commands.choosing import settings_of, warn, warn_of_odd_settings
from radview.errors import FileError, one_line
from radview.export.winds import CHART_SUFFIXES, TABLE_SUFFIXES, as_json, write_table
from radview.formats.kit import native
from radview.products.parameters import DEFAULTS
from radview.products.velocity.vad import WindProfile
from radview.render.scene import Look
from radview.render.theme import THEMES
from radview.render.wording import iso_time
from radview.workspace.files.catalogue import Catalogue
from radview.workspace.files.opening import read_all
from radview.workspace.winds import profiles_of, winds_in

_HEADS = "height m", "from °", "speed m/s", "error m/s", "rms m/s", "coverage"


def main(options: Namespace) -> None:
    output, suffixes = options.output, TABLE_SUFFIXES + CHART_SUFFIXES
    if output and output.suffix.lower() not in suffixes:
        options.usage_error(f"OUT must end in one of {', '.join(suffixes)}")
    profiles = _profiles(options)
    if output and output.suffix.lower() in TABLE_SUFFIXES:
        write_table(output, profiles)
    elif output:
        _draw(profiles, options)
    if options.json:
        print(as_json(profiles))
    elif not output:
        print("\n\n".join(map(_table, profiles)))


def _profiles(options: Namespace) -> list[WindProfile]:
    native.isolate()
    arrivals, catalogue = read_all(options.paths, settings_of(options), warn), Catalogue()
    if options.output:
        refuse_inputs(options.output, (arrival.path for arrival in arrivals))
    warn_of_odd_settings(options, (each for found in arrivals for each in found.datasets))
    catalogue.add(arrivals)
    return profiles_of(catalogue.series.values(), DEFAULTS.but(options.nyquist), warn)


def _draw(profiles: Sequence[WindProfile], options: Namespace) -> None:
    from radview.ui.offscreen import start_qt
    from radview.ui.winds.picture import write_chart

    if len(radars := dict.fromkeys(each.radar for each in profiles)) > 1:
        cause = f"a chart shows one radar, and the input holds {', '.join(radars)}"
        raise FileError(options.paths[0], cause)
    start_qt()
    write_chart(options.output, profiles, profiles[-1].time, Look(THEMES[options.theme]), False)


def _table(profile: WindProfile) -> str:
    rows = [
        (
            str(wind.height_m),
            str(round(wind.direction_deg) % 360),
            *(f"{each:.1f}" for each in (wind.speed_ms, wind.error_ms, wind.rms_ms)),
            f"{wind.coverage:.0%}",
        )
        for wind in winds_in([profile])
    ]
    title = f"{iso_time(profile.time)}  {one_line(profile.radar)}"
    lines = ("".join(cell.rjust(11) for cell in row) for row in (_HEADS, *rows))
    return "\n".join([title + " (simulated)" * profile.simulated, *lines])
