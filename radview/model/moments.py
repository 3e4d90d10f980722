"""The radar quantities, under their ODIM names."""

from radview.i18n import N_
from radview.model.quantity import Kind, Quantity

MOMENTS = {
    "DBZH": Quantity(Kind.REFLECTIVITY, N_("reflectivity"), "dBZ"),
    "DBZV": Quantity(Kind.REFLECTIVITY, N_("vertical reflectivity"), "dBZ"),
    "TH": Quantity(Kind.REFLECTIVITY, N_("unfiltered reflectivity"), "dBZ"),
    "TV": Quantity(Kind.REFLECTIVITY, N_("unfiltered vertical reflectivity"), "dBZ"),
    "VRADH": Quantity(Kind.VELOCITY, N_("radial velocity"), "m/s"),
    "VRADV": Quantity(Kind.VELOCITY, N_("radial velocity, vertical channel"), "m/s"),
    "VRADDH": Quantity(Kind.VELOCITY, N_("dealiased radial velocity"), "m/s"),
    "WRADH": Quantity(Kind.SPECTRUM_WIDTH, N_("spectrum width"), "m/s"),
    "WRADV": Quantity(Kind.SPECTRUM_WIDTH, N_("spectrum width, vertical channel"), "m/s"),
    "ZDR": Quantity(Kind.ZDR, N_("differential reflectivity"), "dB"),
    "KDP": Quantity(Kind.KDP, N_("specific differential phase"), "°/km", 2),
    "RHOHV": Quantity(Kind.RHOHV, N_("correlation coefficient"), "", 2),
    "PHIDP": Quantity(Kind.PHIDP, N_("differential phase"), "°"),
    "DBM": Quantity(Kind.POWER, N_("received power"), "dBm"),
    "CLASS": Quantity(Kind.CLASS, N_("hydrometeor class"), "", 0),
    "RATE": Quantity(Kind.RAIN_RATE, N_("rain rate"), "mm/h"),
    "ACRR": Quantity(Kind.RAINFALL, N_("rainfall"), "mm"),
    "HGHT": Quantity(Kind.HEIGHT, N_("echo top"), "km"),
    "VIL": Quantity(Kind.VIL, N_("vertically integrated liquid"), "kg/m²"),
    "SQIH": Quantity(Kind.OTHER, N_("signal quality index"), "", 2),
    "SQIV": Quantity(Kind.OTHER, N_("signal quality index, vertical channel"), "", 2),
    "SNRH": Quantity(Kind.OTHER, N_("signal-to-noise ratio"), "dB"),
    "SNRV": Quantity(Kind.OTHER, N_("signal-to-noise ratio, vertical channel"), "dB"),
    "CCORH": Quantity(Kind.OTHER, N_("clutter correction"), "dB"),
    "CCORV": Quantity(Kind.OTHER, N_("clutter correction, vertical channel"), "dB"),
    "LDR": Quantity(Kind.OTHER, N_("linear depolarisation ratio"), "dB"),
    "QIND": Quantity(Kind.OTHER, N_("quality index"), "", 2),
}
