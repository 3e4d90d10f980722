"""What each product number stands for. The numbers are those of NOAA's ICD 2620001."""

from dataclasses import replace
from datetime import timedelta
from enum import Enum, auto

from radview.frozen import frozen
from radview.i18n import N_
from radview.model.moments import MOMENTS
from radview.model.quantity import Category, Grouping, Kind, Quantity

KNOT = 1852 / 3600  # in m/s
INCH = 25.4  # in mm
KILOFOOT = 0.3048  # in km


class Encoding(Enum):
    """How the sixteen threshold words are to be read."""

    LEVELS = auto()
    LINEAR = auto()
    FLOAT = auto()
    RAINFALL = auto()
    VIL = auto()
    TOPS = auto()
    CLASSES = auto()


@frozen
class ProductType:
    mnemonic: str
    title: str  # for the inspector, with the Chinese term
    field: str
    quantity: Quantity
    encoding: Encoding
    spacing: float  # of bins or cells, in metres. A packet's own scale is only for the screen.
    reach: float  # in km
    parameters: str  # names in `layouts.PARAMETERS` of the ten words; "-" or none for a spare one
    unit: float = 1.0  # the file's, in the quantity's units
    period: timedelta | None = None  # where the header gives no start

    @property
    def is_tilt(self) -> bool:
        """Whether it is one sweep, along the beam. All others lie on the ground."""
        return "elevation" in self.parameters.split()


_HYDROMETEORS = Grouping(
    N_("NWS classes"),
    (
        Category((10,), N_("insects and birds"), "BI", "#9c9c9c", 1),
        Category((20,), N_("ground clutter"), "GC", "#767676", 0),
        Category((30,), N_("ice crystals"), "IC", "#ffb0b0", 3),
        Category((40,), N_("dry snow"), "DS", "#00ffff", 4),
        Category((50,), N_("wet snow"), "WS", "#0090ff", 6),
        Category((60,), N_("rain"), "RA", "#00fb90", 5),
        Category((70,), N_("heavy rain"), "HR", "#00bb00", 8),
        Category((80,), N_("big drops"), "BD", "#d0d060", 7),
        Category((90,), N_("graupel"), "GR", "#d28484", 9),
        Category((100,), N_("rain and hail"), "HA", "#ff0000", 10),
        Category((110,), N_("large hail"), "LH", "#a01414", 11),
        Category((120,), N_("giant hail"), "GH", "#ffff00", 12),
        Category((140,), N_("unclassified"), "UK", "#e700ff", 2),
    ),
)
_QUANTITIES = MOMENTS | {
    "CLASS": replace(MOMENTS["CLASS"], groupings=(_HYDROMETEORS,)),
    "SRM": replace(MOMENTS["VRADH"], title=N_("storm-relative velocity")),
    "ACRR_DIFF": Quantity(Kind.OTHER, N_("rainfall difference"), "mm"),
}


def _type(
    mnemonic: str, title: str, field: str, encoding: Encoding, parameters: str, unit: float = 1.0
) -> ProductType:
    """With the commonest spacing and reach."""
    quantity = _QUANTITIES[field]
    return ProductType(mnemonic, title, field, quantity, encoding, 1000, 230, parameters, unit)


def _sized(kind: ProductType, spacing: float, reach: float = 230) -> ProductType:
    return replace(kind, spacing=spacing, reach=reach)


def _dual(
    mnemonic: str, title: str, field: str, encoding: Encoding = Encoding.FLOAT
) -> ProductType:
    parameters = f"- - elevation minimum maximum - delay {_PACKED}"
    return _sized(_type(mnemonic, title, field, encoding, parameters), 250, 300)


def _rain(mnemonic: str, title: str, parameters: str, hours: int = 0) -> ProductType:
    """Those that may be packed have 256 levels."""
    period = timedelta(hours=hours) or None
    kind = replace(_type(mnemonic, title, "ACRR", Encoding.LEVELS, parameters, INCH), period=period)
    if _PACKED in parameters:
        return replace(kind, encoding=Encoding.FLOAT, spacing=250, unit=INCH / 100)
    return _sized(kind, 2000)


def _difference(mnemonic: str, title: str, start: str, hours: int = 0) -> ProductType:
    kind = _rain(mnemonic, title, f"{start} null maximum {_END} minimum {_PACKED}", hours)
    return replace(kind, field="ACRR_DIFF", quantity=_QUANTITIES["ACRR_DIFF"])


_PACKED = "compression size_high size_low"
_START, _END = "start_day start_minute", "end_day end_minute"
_CALIBRATED = "calibration_high calibration_low"
_ONE_HOUR, _STORM = "one-hour rainfall (1小时降水)", "storm total rainfall (风暴总降水)"
_CHOSEN = "rainfall of a chosen period (用户可选降水)"

_Z = _type(
    "R",
    "base reflectivity (基本反射率)",
    "DBZH",
    Encoding.LEVELS,
    f"- - elevation maximum - - delay {_CALIBRATED}",
)
_DOPPLER = "- - elevation minimum maximum - delay"
_V = _type("V", "base velocity (基本速度)", "VRADH", Encoding.LEVELS, _DOPPLER, KNOT)
_W = _type(
    "SW", "spectrum width (谱宽)", "WRADH", Encoding.LEVELS, "- - elevation maximum - - delay", KNOT
)
_DZ, _DV, _DW = (
    replace(kind, encoding=Encoding.LINEAR, unit=1.0, parameters=f"{words} {_PACKED}")
    for kind, words in ((_Z, _W.parameters), (_V, _DOPPLER), (_W, _W.parameters))
)
_CR = _type(
    "CR",
    "composite reflectivity (组合反射率)",
    "DBZH",
    Encoding.LEVELS,
    f"- - - maximum - - - {_CALIBRATED}",
)
_CR = replace(_CR, quantity=replace(_CR.quantity, title=N_("composite reflectivity")))
_LAYER = replace(
    _sized(_CR, 4000),
    quantity=replace(MOMENTS["DBZH"], title=N_("reflectivity of a layer")),
    mnemonic="LRM",
    title="layer maximum reflectivity (分层组合反射率最大值)",
    parameters=f"- - - maximum bottom top - {_CALIBRATED}",
)
_MEAN = replace(_LAYER, mnemonic="LRA", title="layer mean reflectivity (分层组合反射率平均值)")
_HYBRID = replace(
    _CR,
    quantity=replace(MOMENTS["DBZH"], title=N_("hybrid scan reflectivity")),
    mnemonic="HSR",
    title="hybrid scan reflectivity (混合扫描反射率)",
    parameters="- - - maximum scan_day scan_minute",
)
_TOPS = _type("ET", "echo tops (回波顶高)", "HGHT", Encoding.LEVELS, "- - - maximum", KILOFOOT)
_VIL = _type(
    "VIL", "vertically integrated liquid (垂直累积液态水)", "VIL", Encoding.LEVELS, "- - - maximum"
)
_CC = _dual("CC", "correlation coefficient (相关系数)", "RHOHV")
_HC = _dual("HC", "hydrometeor classes (粒子相态)", "CLASS", Encoding.CLASSES)

PRODUCT_TYPES = {
    **dict.fromkeys((16, 19), _Z),
    **dict.fromkeys((17, 20), _sized(_Z, 2000, 460)),
    **dict.fromkeys((18, 21), _sized(_Z, 4000, 460)),
    **dict.fromkeys((22, 25), _sized(_V, 250, 60)),
    **dict.fromkeys((23, 26), _sized(_V, 500, 115)),
    **dict.fromkeys((24, 27), _V),
    28: _sized(_W, 250, 60),
    29: _sized(_W, 500, 115),
    30: _W,
    31: _rain("USP", _CHOSEN, f"end_hour hours null maximum {_START} {_END} bias pairs"),
    32: replace(_HYBRID, encoding=Encoding.LINEAR, parameters=f"{_HYBRID.parameters} - {_PACKED}"),
    33: _HYBRID,
    **dict.fromkeys((35, 37, 95, 97), _CR),
    **dict.fromkeys((36, 38, 96, 98), _sized(_CR, 4000, 460)),
    41: _sized(_TOPS, 4000),
    56: _type(
        "SRM",
        "storm-relative velocity (风暴相对径向速度)",
        "SRM",
        Encoding.LEVELS,
        "- - elevation minimum maximum motion_source - storm_speed storm_direction",
        KNOT,
    ),
    57: _sized(_VIL, 4000),
    **dict.fromkeys((63, 64, 89), _MEAN),
    **dict.fromkeys((65, 66, 67, 90), _LAYER),
    78: _rain("OHP", _ONE_HOUR, f"- - - maximum bias pairs {_END}", 1),
    79: _rain("THP", "three-hour rainfall (3小时降水)", f"- - - maximum bias pairs {_END}", 3),
    80: _rain("STP", _STORM, f"- - - maximum {_START} {_END} bias pairs"),
    93: _sized(_DV, 1000, 115),
    **dict.fromkeys((94, 195), _sized(_DZ, 1000, 460)),
    **dict.fromkeys((99, 154), _sized(_DV, 250, 300)),
    134: replace(
        _VIL, encoding=Encoding.VIL, reach=460, parameters=f"- - - maximum edited - - {_PACKED}"
    ),
    135: replace(
        _TOPS,
        encoding=Encoding.TOPS,
        reach=346,
        parameters=f"- - - maximum edited weakest removed {_PACKED}",
    ),
    138: replace(
        _rain("DSP", _STORM, f"{_START} bias maximum {_END} pairs {_PACKED}"),
        encoding=Encoding.RAINFALL,
        spacing=2000,
        reach=232,
    ),
    153: _sized(_DZ, 250, 460),
    155: _sized(_DW, 250, 300),
    159: _dual("ZDR", "differential reflectivity (差分反射率)", "ZDR"),
    **dict.fromkeys((161, 167), _CC),
    163: _dual("KDP", "specific differential phase (差分相移率)", "KDP"),
    165: _HC,
    168: _dual("PHI", "differential phase (差分相移)", "PHIDP"),
    169: _rain("OHA", _ONE_HOUR, f"- - null maximum {_END} bias pairs", 1),
    170: _rain("DAA", _ONE_HOUR, f"- - null maximum {_END} bias {_PACKED}", 1),
    171: _rain("STA", _STORM, f"{_START} null maximum {_END} bias pairs"),
    172: _rain("DSA", _STORM, f"{_START} null maximum {_END} bias {_PACKED}"),
    173: _rain(
        "DUA", _CHOSEN, f"end_minute minutes null maximum end_day start_minute bias {_PACKED}"
    ),
    174: _difference("DOD", "one-hour rainfall difference (1小时降水差)", "- -", 1),
    175: _difference("DSD", "storm total rainfall difference (风暴总降水差)", _START),
    176: _sized(
        _type(
            "DPR",
            "rain rate (降水率)",
            "RATE",
            Encoding.FLOAT,
            f"scan_day scan_minute detected maximum filled highest bias {_PACKED}",
            INCH,
        ),
        250,
    ),
    177: replace(
        _HC, mnemonic="HHC", reach=230, parameters=f"- - - filter filled highest - {_PACKED}"
    ),
    180: _sized(_DZ, 150, 90),
    181: _sized(_Z, 150, 90),
    182: _sized(_DV, 150, 90),
    183: _sized(_V, 150, 90),
    185: _sized(_W, 150, 90),
    186: _sized(_DZ, 300, 417),
    187: _sized(_Z, 300, 417),
}

SKIPPED = {
    2: "general status message",
    34: "clutter filter control",
    **dict.fromkeys((43, 44, 45, 46), "severe weather analysis"),
    47: "severe weather probability",
    48: "VAD wind profile",
    **dict.fromkeys((50, 51, 52, 85, 86), "cross-section"),
    53: "weak echo region",
    55: "storm-relative velocity of a region",
    58: "storm tracks",
    59: "hail index",
    **dict.fromkeys((60, 141, 149), "mesocyclones"),
    61: "tornado vortex signature",
    62: "storm structure",
    73: "user alert message",
    74: "radar coded message",
    75: "free text message",
    81: "hourly digital precipitation array",
    82: "supplemental precipitation data",
    84: "velocity azimuth display",
    87: "combined shear",
    110: "CAPPI",
    113: "power removed control",
    **dict.fromkeys((132, 133), "clutter likelihood"),
    137: "reflectivity of a chosen layer",
    140: "gust fronts",
    143: "tornado vortex signature, rapid update",
    **dict.fromkeys((144, 145, 146, 147, 150, 151), "snow accumulation"),
    152: "archive status",
    **dict.fromkeys((156, 157), "turbulence"),
    158: "differential reflectivity in 16 levels",
    160: "correlation coefficient in 16 levels",
    162: "specific differential phase in 16 levels",
    164: "hydrometeor classes in 16 levels",
    166: "melting layer",
    178: "icing hazard levels",
    179: "hail hazard layers",
    193: "edited super-resolution reflectivity",
    196: "microbursts",
    197: "rain rate classes",
    202: "shift change checklist",
}


def title_of(code: int) -> str:
    if kind := PRODUCT_TYPES.get(code):
        return kind.title
    return SKIPPED.get(code, "not a known product")
