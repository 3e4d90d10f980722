"""The samples that the benchmarks read, and series made from them."""

import gzip
import struct
from datetime import datetime, timedelta

import deflate

from tests.conftest import SAMPLES

KMA = SAMPLES / "made" / "kma" / "RDR_CMP_HSR_PUB_202208082130.bin.gz"
VOLUME = SAMPLES / "volumes" / "40_20181220_060630.pvol.h5"


def write_kma_series(folder, count, data=None):
    """The sample's picture under `count` times, five minutes apart."""
    data, paths = bytearray(data or gzip.decompress(KMA.read_bytes())), []
    for number in range(count):
        time = datetime(2022, 8, 8) + number * timedelta(minutes=5)  # noqa: DTZ001  (KST, as stored)
        struct.pack_into("<h5b", data, 3, *time.timetuple()[:6])
        paths.append(folder / f"RDR_CMP_HSR_PUB_{time:%Y%m%d%H%M}.bin.gz")
        paths[-1].write_bytes(deflate.gzip_compress(data, 6))
    return paths
