"""The bundled map of land, coasts, borders and provinces, as numpy arrays."""

from radview.geo.basemap.land import is_land
from radview.geo.basemap.shapes import Shapes, visible_earth, visible_shapes

__all__ = ["Shapes", "is_land", "visible_earth", "visible_shapes"]
