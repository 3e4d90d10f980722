"""The user's own shapes, from a shapefile or GeoJSON."""

from pathlib import Path

from radview.errors import FileError, describe_os_error
from radview.geo.overlay.geojson import is_geojson, read_geojson
from radview.geo.overlay.shapefiles import is_shapefile, read_shapefile
from radview.geo.overlay.shapes import Overlay

__all__ = ["Overlay", "is_overlay", "read_overlay"]


def is_overlay(path: Path | str) -> bool:
    """By a glance at the start of the file, or at a zip's list of names."""
    path = Path(path)
    try:
        return path.is_file() and (is_shapefile(path) or is_geojson(path))
    except OSError:
        return False


def read_overlay(path: Path | str) -> Overlay:
    path = Path(path)
    try:
        return read_shapefile(path) if is_shapefile(path) else read_geojson(path)
    except OSError as error:
        raise FileError(error.filename or path, describe_os_error(error)) from error
