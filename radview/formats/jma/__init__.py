"""The Japan Meteorological Agency's run-length GRIB2, whose templates ecCodes does not read."""

from radview.formats.format import Format
from radview.formats.jma.reader import NAME, peek, read
from radview.formats.jma.structure import recognise

FORMAT = Format(NAME, recognise, read, peek)
