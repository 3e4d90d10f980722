"""Putting one step's files in a folder."""

from collections.abc import Iterator
from datetime import datetime
from pathlib import Path

from radview.atomic import replacing
from radview.demo import cma_file, grib_file, jma_file, kma_files, qpesums_file, xiangyu_files
from radview.demo.weather import Weather


def write(folder: Path, time: datetime, *, scans: bool) -> Iterator[Path]:
    """Each file is made only when it is asked for. `scans` adds XiangYu's volume and RHI."""
    weather = Weather(time)
    for name, content in kma_files.composites(weather):
        yield _save(folder, name, content)
    yield _save(folder, *grib_file.surface_analysis(weather))
    yield _save(folder, *cma_file.volume(weather))
    if time.minute % jma_file.MINUTES == 0:
        yield from write_ten_minute_products(folder, weather)
    if scans:
        yield _save(folder, *xiangyu_files.volume(weather))
        yield _save(folder, *xiangyu_files.rhi(weather))


def write_ten_minute_products(folder: Path, weather: Weather) -> Iterator[Path]:
    yield _save(folder, *jma_file.echo_top(weather))
    yield _save(folder, *qpesums_file.mosaic(weather))


def _save(folder: Path, name: str, content: bytes) -> Path:
    """It makes no folder, or a file that is on its way would bring back one that was removed."""
    path = folder / f"SIMULATED_{name}"
    with replacing(path) as scratch:
        scratch.write_bytes(content)
    return path
