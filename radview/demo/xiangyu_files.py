"""A XiangYu volume and RHI of the simulated weather, from an invented radar in central Korea."""

import io
import struct
import zipfile
from datetime import datetime, timedelta, timezone

import numpy as np

from radview.demo.scanner import VCP_21, Echoes, Scanner
from radview.demo.weather import Weather
from radview.formats.kma.reader import PROJECTION
from radview.formats.xiangyu.moments import SCALES
from radview.formats.xiangyu.tables import DUAL, HEADER, RADIAL, RHI
from radview.frozen import frozen
from radview.geo.beam import to_polar
from radview.model.dataset import SIMULATED_MARK
from radview.model.field import Site

_SITE = Site("Demo", 127.3, 36.0, 400)
_BEIJING = timezone(timedelta(hours=8))
_VOLUME = 2
_REACH = 200_000  # m
_NYQUIST = 19.5  # m/s: 10.4 cm at 750 Hz, which reaches 200 km
_CLASS_OF_PARTICLE = np.array([1, 2, 3, 9, 8, 7, 5, 4, 6])


@frozen(eq=False)
class _Cut:
    elevation: float
    gates: int
    radials: np.ndarray  # a row of bytes for each


def volume(weather: Weather) -> tuple[str, bytes]:
    scanner = Scanner(weather, _SITE, np.arange(360) + 0.5, 500, _REACH)
    return _file(scanner, _VOLUME, [_cut(scanner, np.array([each])) for each in VCP_21])


def rhi(weather: Weather) -> tuple[str, bytes]:
    """Through the hail core that is nearest to the radar."""
    x, y = np.array([(line.x, line.y) for line in weather.lines]).T
    azimuths, distances = to_polar(_SITE.lon, _SITE.lat, *PROJECTION.inverse(x * 1000, y * 1000))
    scanner = Scanner(weather, _SITE, azimuths[[distances.argmin()]].round(1) % 360, 250, _REACH)
    return _file(scanner, RHI, [_cut(scanner, np.arange(0.2, 60, 0.25))])


def _cut(scanner: Scanner, elevations: np.ndarray) -> _Cut:
    echoes = scanner.sweep(elevations)
    headers = _radial_headers(scanner.time, *np.broadcast_arrays(scanner.azimuths, elevations))
    radials = np.hstack([headers, *_coded(echoes, scanner.gate_length)])
    return _Cut(float(elevations.min()), echoes.shape[1], radials)


def _coded(echoes: Echoes, gate_length: int) -> list[np.ndarray]:
    """The eight moments as bytes, with a row for each radial."""
    path = echoes.spread(echoes.moments["KDP"], "f4").cumsum(axis=1).take(echoes.wet)
    phase = 20 + path * (2 * gate_length / 1000)
    classes = _CLASS_OF_PARTICLE.take(echoes.moments["CLASS"])
    moments = echoes.as_measured(_NYQUIST) | {"CLASS": classes, "PHIDP": np.rint(phase) % 360}
    return [
        echoes.spread(
            np.clip(np.rint((moments[name] - offset) / gain), low, high),
            "<u2" if high > 255 else "u1",
        ).view(np.uint8)
        for name, (gain, offset, low, high) in SCALES.items()
    ]


def _radial_headers(time: datetime, azimuths: np.ndarray, elevations: np.ndarray) -> np.ndarray:
    headers = np.zeros((azimuths.size, RADIAL.size), np.uint8)
    angles = np.rint(np.column_stack([azimuths, elevations]) * 100).astype("<u2")
    year, *rest = time.astimezone(_BEIJING).timetuple()[:6]
    headers[:, 4:8], headers[:, 20:26] = angles.view(np.uint8), (year % 100, *rest)
    return headers


def _file(scanner: Scanner, product: int, cuts: list[_Cut]) -> tuple[str, bytes]:
    local = scanner.time.astimezone(_BEIJING)
    name = f"{local:%Y%m%d_%H%M%S}.00.{product:03}.001_R1"
    header = _header(local, product, cuts, scanner.gate_length)
    member = zipfile.ZipInfo(name)
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        content = b"".join((header, *(cut.radials.tobytes() for cut in cuts)))
        archive.writestr(member, content, zipfile.ZIP_DEFLATED, compresslevel=1)
    return f"{name}.zip", packed.getvalue()


def _header(local: datetime, product: int, cuts: list[_Cut], gate_length: int) -> bytearray:
    header = bytearray(HEADER.size)
    names = b"Demo", b"", b"", b"Demo radar", b"V1.3", SIMULATED_MARK
    struct.pack_into("<h" + "20s" * 6, header, 0, HEADER.size, *names)
    place = _SITE.lon * 360000, _SITE.lat * 360000, _SITE.height * 1000
    struct.pack_into("<3i", header, 142, *map(round, place))
    struct.pack_into("<4HI", header, 160, 45, 100, 100, DUAL, 104_000)
    struct.pack_into("<8H", header, 200, product, len(cuts), *local.timetuple()[:6])
    struct.pack_into("<6H", header, 1148, *local.timetuple()[:6])
    offset = HEADER.size
    for number, cut in enumerate(cuts):
        words = {
            586: round(_NYQUIST * 100),
            646: cut.gates,
            706: len(cut.radials),
            766: gate_length,
            826: gate_length,
            1066: round(cut.elevation * 100),
            1198: cut.gates,
        }
        for start, word in words.items():
            struct.pack_into("<H", header, start + 2 * number, word)
        struct.pack_into("<I", header, 946 + 4 * number, offset)
        offset += cut.radials.size
    return header
