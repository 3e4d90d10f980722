"""Simulated weather, written in the real formats for the real readers to read back.

Times are rounded down to the demo's five-minute step. Every file appears whole or not at all, and
the same time always gives the same bytes.
"""

from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from pathlib import Path

from radview.atomic import make_folder
from radview.frozen import frozen

STEP = timedelta(minutes=5)


@frozen
class SceneLayer:
    glob: str  # matches the files of one product, and no others
    field: str
    visible: bool
    palette: str = ""  # empty for the agency's own
    cells: bool = False
    on_desk: bool = False  # whose large titles and legends leave room for only a few


# The bottom layer comes first. Reflectivity has one palette, so that it has one legend.
SCENE = (
    SceneLayer("SIMULATED_*_Phhlv_ANAL_grib2.bin", "HGHT", visible=True, palette="height_safe"),
    SceneLayer("SIMULATED_COMPREF.*.gz", "DBZH", visible=True, palette="reflectivity"),
    SceneLayer("SIMULATED_Z_RADR_*_FMT.bin.gz", "DBZH", visible=True, palette="reflectivity"),
    SceneLayer(
        "SIMULATED_RDR_CMP_HSR_*.bin.gz", "DBZH", True, "reflectivity", cells=True, on_desk=True
    ),
    SceneLayer("SIMULATED_RDR_CMP_HCI_*.bin.gz", "CLASS", visible=False),
    SceneLayer("SIMULATED_*.002.001_R1.zip", "DBZH", visible=False),
    SceneLayer("SIMULATED_*.001.001_R1.zip", "DBZH", visible=False),
    SceneLayer("SIMULATED_surface_*.grb", "msl", visible=True, on_desk=True),
    SceneLayer("SIMULATED_surface_*.grb", "10u", visible=False),
)


def write_scene(folder: Path, time: datetime) -> list[Path]:
    """The newest frame of each product."""
    from radview.demo import delivery
    from radview.demo.weather import Weather

    paths, due = write_arrivals(folder, time), _rounded(time, 2 * STEP)
    if due < _rounded(time, STEP):
        paths += delivery.write_ten_minute_products(folder, Weather(due))
    return paths


def write_history(folder: Path, time: datetime, frames: int = 11) -> Iterator[Path]:
    """All but XiangYu's scans, of the steps before `time`, newest first."""
    from radview.demo import delivery

    for back in range(1, frames + 1):
        yield from delivery.write(folder, _rounded(time, STEP) - back * STEP, scans=False)


def write_arrivals(folder: Path, time: datetime) -> list[Path]:
    """What the live demo delivers at one step. JMA's and Taiwan's come at every other one."""
    from radview.demo import delivery

    make_folder(folder)
    return list(delivery.write(folder, _rounded(time, STEP), scans=True))


def place_in_harms_way(time: datetime) -> tuple[float, float]:
    """Longitude and latitude, for a pin that a storm is heading for."""
    from radview.demo.weather import Weather

    return Weather(_rounded(time, STEP)).ahead_of_storm(0.75)


def _rounded(time: datetime, step: timedelta) -> datetime:
    seconds = step.total_seconds()
    return datetime.fromtimestamp(time.timestamp() // seconds * seconds, UTC)
