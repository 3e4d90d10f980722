"""KMA's HSR and HCI composites of the simulated weather, on the 1 km grid."""

import struct
from collections.abc import Iterator
from datetime import datetime, timedelta
from functools import cache

import deflate
import numpy as np

from radview.demo.columns import weakest_echo
from radview.demo.weather import Weather, to_km
from radview.formats.kit.stations import known_radars
from radview.formats.kma.contents import ECHO, HEIGHT, HYDROMETEOR, SOURCE
from radview.formats.kma.header import HEADER_SIZE, KST, MAP_ORIGINS
from radview.frozen import frozen
from radview.geo.beam import over_ground
from radview.model.dataset import SIMULATED_MARK

_NX, _NY = 1153, 1441
_WEST, _SOUTH = (-metres // 1000 for metres in MAP_ORIGINS[1])
_HSR, _HCI = 5, 6
_ELEVATION = 0.05
_CLASS_OF_PARTICLE = np.array([3, 4, 5, 7, 6, 8, 11, 10, 12])


@frozen(eq=False)
class _Coverage:
    """The cells that a radar reaches, each with the radar whose beam is lowest there."""

    index: np.ndarray
    x: np.ndarray
    y: np.ndarray
    height: np.ndarray  # km
    source: np.ndarray  # counted from 1
    floor: np.ndarray  # dBZ

    def block(self, values: np.ndarray, outside: int) -> bytes:
        cells = np.full(_NX * _NY, outside, "<i2")
        cells[self.index] = values
        return cells.tobytes()


def composites(weather: Weather) -> Iterator[tuple[str, bytes]]:
    seen = _coverage()
    columns = weather.columns(seen.x, seen.y)
    dbz = columns.reflectivity(seen.height)
    has_echo = dbz >= seen.floor
    blocks = {
        ECHO: seen.block(np.where(has_echo, np.rint(dbz * 10) * 10, -25000), -30000),
        HEIGHT: seen.block(np.rint(seen.height * 100) * 10, 0),
        SOURCE: seen.block(seen.source, 0),
    }
    yield _file("HSR_EXT", _HSR, weather.time, blocks)
    classes, wet = np.full(dbz.size, -250), np.flatnonzero(has_echo)
    classes[wet] = _CLASS_OF_PARTICLE[columns.take(wet).particles(seen.height[wet], dbz[wet])]
    yield _file("HCI_PUB", _HCI, weather.time, {HYDROMETEOR: seen.block(classes, -300)})


@cache
def _coverage() -> _Coverage:
    height = np.full((_NY, _NX), np.inf, np.float32)
    distance, source = np.zeros_like(height), np.zeros(height.shape, np.int16)
    for number, radar in enumerate(known_radars("kma").values(), 1):
        x, y = to_km(np.array(radar["lon"]), np.array(radar["lat"]))
        column, row, reach = (
            round(float(x)) - _WEST,
            round(float(y)) - _SOUTH,
            int(radar["range_km"]),
        )
        box = np.s_[row - reach : row + reach + 1, column - reach : column + reach + 1]
        steps = np.arange(-reach, reach + 1, dtype=np.float32)
        ground = np.hypot(steps, steps[:, np.newaxis])
        profile = over_ground(steps * 1000, _ELEVATION, radar["antenna_m"])[1] / 1000
        beam = np.interp(ground, steps, profile)
        lower = (ground <= reach) & (beam < height[box])
        height[box][lower], distance[box][lower], source[box][lower] = (
            beam[lower],
            ground[lower],
            number,
        )
    index = np.flatnonzero(source)
    rows, columns = (each.astype(np.float32) for each in np.divmod(index, _NX))
    floor = weakest_echo(distance.take(index))
    return _Coverage(
        index, columns + _WEST, rows + _SOUTH, height.take(index), source.take(index), floor
    )


def _file(product: str, ptype: int, time: datetime, blocks: dict[int, bytes]) -> tuple[str, bytes]:
    radars = known_radars("kma")
    header = struct.pack("<bh", 1, ptype) + _clock(time) + _clock(time)
    header += struct.pack("<3b6hb", len(radars), 1, 0, _NX, _NY, 1, 1000, 0, 0, len(blocks))
    header += struct.pack("16s15s", bytes(blocks.keys()), SIMULATED_MARK)
    for number, code in enumerate(radars):
        observed = time - timedelta(minutes=number * number % 3)
        header += struct.pack("6s", code.encode()) + _clock(observed) + _clock(time)
    content = b"".join((header.ljust(HEADER_SIZE, b"\0"), *blocks.values()))
    name = f"RDR_CMP_{product}_{time.astimezone(KST):%Y%m%d%H%M}.bin.gz"
    return name, bytes(deflate.gzip_compress(content, 1))


def _clock(time: datetime) -> bytes:
    return struct.pack("<h5b", *time.astimezone(KST).timetuple()[:6])
