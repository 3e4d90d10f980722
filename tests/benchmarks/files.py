"""The files that the benchmarks read: real ones if there are any, else the demo's."""

import gzip
import itertools
import os
import struct
from datetime import UTC, datetime, timedelta
from pathlib import Path

import deflate
import numpy as np

from radview import demo
from radview.cli import main as radview
from tests.benchmarks import cartopy_peer

_NO_ECHO = -25_000  # as KMA stores it; no data is lower
# Each kind's pattern among the real samples, and among the demo's files.
_PATTERNS = {
    "KMA": ("made/kma/RDR_CMP_HSR_PUB_*", "*RDR_CMP_HSR_*"),
    "JMA": ("jma/*Ggis0p25km*", "*_grib2.bin"),
    "GRIB": ("made/grib1/*", "*.grb"),
    "ODIM": ("volumes/40_20181220_060630.pvol.h5", "volume.h5"),
    "CINRAD": ("china/*Z9577*", None),
    "CMA": ("china/*_FMT.bin.bz2", None),
    "NEXRAD": ("volumes/KLBB*", None),
    "IRIS": ("volumes/cor-main*", None),
    "UF": ("volumes/MC3E*", None),
    "CfRadial": ("volumes/*RS47937*PRref*", None),
}
_SIMULATED = "RADVIEW_BENCH_SIMULATED"  # hands the demo's folder to each group's process


def provide(scratch):
    """Write the demo's files if there are no real ones. Returns the report's words on them."""
    if (real := os.environ.get("RADVIEW_SAMPLES")) and Path(real).is_dir():
        return "The files are those in RADVIEW_SAMPLES."
    demo.write_scene(scratch, datetime(2024, 7, 1, tzinfo=UTC))
    (volume,) = scratch.glob("*.002.001_R1.zip")
    assert radview(["export", str(volume), "-o", str(scratch / "volume.h5")]) == 0
    os.environ[_SIMULATED] = str(scratch)
    absent = ", ".join(kind for kind, (_, simulated) in _PATTERNS.items() if not simulated)
    return (
        "RADVIEW_SAMPLES names no folder, so the files are the demo's simulated weather, "
        f"and the rows for {absent} are left out."
    )


def sample(kind):
    """None where the demo has no such file."""
    real, simulated = _PATTERNS[kind]
    if folder := os.environ.get(_SIMULATED):
        return simulated and min(Path(folder).glob(simulated))
    return min(Path(os.environ["RADVIEW_SAMPLES"]).glob(real))


def volumes_of_other_formats():
    kinds = ("NEXRAD", "IRIS", "UF", "CfRadial")
    return {kind: sample(kind) for kind in kinds if sample(kind)}


def folded_volumes():
    if os.environ.get(_SIMULATED):
        return [sample("ODIM")]
    return sorted(Path(os.environ["RADVIEW_SAMPLES"]).glob("folded/*.h5"))


def kma_frames(folder):
    """Four in a row, of rain that moves. The demo's are written to the folder."""
    if not os.environ.get(_SIMULATED):
        return sorted(Path(os.environ["RADVIEW_SAMPLES"]).glob("made/kma/*_HSP_PUB_2022*"))
    written = demo.write_history(folder, datetime(2024, 7, 1, tzinfo=UTC), 4)
    return sorted(path for path in written if path.match(_PATTERNS["KMA"][1]))


def write_kma_series(folder, count, data=None):
    """Five minutes apart. The sample's echo swings across its coverage, so that frames differ."""
    data, paths = bytearray(data or gzip.decompress(sample("KMA").read_bytes())), []
    nx, ny = struct.unpack_from("<2h", data, 20)
    cells = np.frombuffer(data, "<i2", nx * ny, 1024).reshape(ny, nx)
    echo, is_covered = np.maximum(cells, _NO_ECHO), cells >= _NO_ECHO
    for number in range(count):
        np.copyto(cells, np.roll(echo, round(nx / 15 * np.sin(number / 15)), 1), where=is_covered)
        time = datetime(2022, 8, 8) + number * timedelta(minutes=5)  # noqa: DTZ001  (KST, as stored)
        struct.pack_into("<h5b", data, 3, *time.timetuple()[:6])
        paths.append(folder / f"RDR_CMP_HSR_PUB_{time:%Y%m%d%H%M}.bin.gz")
        paths[-1].write_bytes(deflate.gzip_compress(data, 6))
    return paths


def write_wet_kma(folder):
    """The sample's wettest square, repeated all over its grid."""
    data = gzip.decompress(sample("KMA").read_bytes())
    cells, side = cartopy_peer.read(sample("KMA"))[0], 128
    corners = itertools.product(*(range(0, count - side, side) for count in cells.shape))
    squares = (cells[top : top + side, left : left + side] for top, left in corners)
    wettest = max(squares, key=lambda square: (square > cartopy_peer.LOW).sum())
    wet = np.pad(wettest, [(0, count - side) for count in cells.shape], "symmetric")
    return write_kma_series(folder, 1, data[:1024] + wet.tobytes())[0]


def write_nexrad_series(folder, count):
    """The sample's volume under `count` times, five minutes apart."""
    data = bytearray(sample("NEXRAD").read_bytes())
    for number in range(count):
        struct.pack_into(">I", data, 16, 54_025_000 + 300_000 * number)  # milliseconds of the day
        (folder / f"volume{number:02}").write_bytes(data)
    return sorted(folder.glob("volume*"))
