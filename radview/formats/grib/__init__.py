"""Model fields in GRIB editions 1 and 2. Headers are read here; ecCodes unpacks the values."""

from radview.formats.format import Format
from radview.formats.grib.reader import peek, read
from radview.formats.grib.scan import NAME, recognise

FORMAT = Format(NAME, recognise, read, peek)
