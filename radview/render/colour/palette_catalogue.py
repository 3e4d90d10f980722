"""The built-in palettes. Each name is the stem of a file in resources/palettes."""

from radview.frozen import frozen
from radview.i18n import N_
from radview.model.quantity import Kind


@frozen
class Listing:
    title: str
    kinds: tuple[Kind, ...]
    fitted: bool = False  # its file runs from 0 to 1, and is stretched over the data
    dark_top: bool = False  # its strongest colour would pass for a hole in the dark map


_RAIN = (Kind.RAIN_RATE, Kind.RAINFALL)
_SIGNED = (Kind.VELOCITY, Kind.WIND_COMPONENT)
_LEVELS = (Kind.PRESSURE, Kind.GEOPOTENTIAL)
# Classes come here only when the file does not name them.
_ANY = (Kind.OTHER, Kind.CLASS, Kind.POWER)
_STANDARD = N_("Standard")
_SAFE = N_("Colour-blind safe")
_NWS = N_("NWS")
_CMA = N_("CMA")
_PUP = N_("CMA, for PUP levels")

# The first that suits a kind is its default.
CATALOGUE = {
    "reflectivity": Listing(_STANDARD, (Kind.REFLECTIVITY,)),
    "reflectivity_safe": Listing(_SAFE, (Kind.REFLECTIVITY,)),
    "reflectivity_homeyer": Listing(N_("Colour-blind safe (Homeyer)"), (Kind.REFLECTIVITY,)),
    "kma_reflectivity": Listing(N_("KMA"), (Kind.REFLECTIVITY,), dark_top=True),
    "cma_reflectivity": Listing(_CMA, (Kind.REFLECTIVITY,)),
    "cwa_reflectivity": Listing(N_("CWA"), (Kind.REFLECTIVITY,)),
    "nws_reflectivity": Listing(_NWS, (Kind.REFLECTIVITY,)),
    "nws_clear_air": Listing(N_("NWS, clear air"), (Kind.REFLECTIVITY,)),
    "rain": Listing(_STANDARD, _RAIN),
    "rain_safe": Listing(_SAFE, _RAIN),
    "kma_rain": Listing(N_("KMA"), _RAIN, dark_top=True),
    "jma_rain": Listing(N_("JMA"), _RAIN),
    "cma_rainfall": Listing(_CMA, (Kind.RAINFALL,)),
    "cwa_rain": Listing(N_("CWA"), _RAIN),
    "height": Listing(_STANDARD, (Kind.HEIGHT,)),
    "height_safe": Listing(_SAFE, (Kind.HEIGHT,)),
    "jma_echo_top": Listing(N_("JMA's 2 km bands"), (Kind.HEIGHT,)),
    "cma_echo_top": Listing(_CMA, (Kind.HEIGHT,)),
    "pup_echo_top": Listing(_PUP, (Kind.HEIGHT,)),
    "vil": Listing(_STANDARD, (Kind.VIL,)),
    "vil_safe": Listing(_SAFE, (Kind.VIL,)),
    "cma_vil": Listing(_CMA, (Kind.VIL,)),
    "hail_size": Listing(_STANDARD, (Kind.HAIL_SIZE,)),
    "hail_size_safe": Listing(_SAFE, (Kind.HAIL_SIZE,)),
    "probability": Listing(_STANDARD, (Kind.PROBABILITY,)),
    "probability_safe": Listing(_SAFE, (Kind.PROBABILITY,)),
    "velocity": Listing(_STANDARD, (Kind.VELOCITY,)),
    "wind_component": Listing(_STANDARD, (Kind.WIND_COMPONENT,)),
    "velocity_safe": Listing(_SAFE, _SIGNED),
    "cma_velocity": Listing(_CMA, (Kind.VELOCITY,)),
    "nws_velocity": Listing(_NWS, (Kind.VELOCITY,)),
    "pup_velocity": Listing(_PUP, (Kind.VELOCITY,)),
    "nws_velocity_levels": Listing(N_("NWS, 16 levels"), (Kind.VELOCITY,)),
    "shear": Listing(_STANDARD, (Kind.SHEAR,)),
    "shear_safe": Listing(_SAFE, (Kind.SHEAR,)),
    "spectrum_width": Listing(_STANDARD, (Kind.SPECTRUM_WIDTH,)),
    "spectrum_width_safe": Listing(_SAFE, (Kind.SPECTRUM_WIDTH,)),
    "cma_spectrum_width": Listing(_CMA, (Kind.SPECTRUM_WIDTH,)),
    "nws_spectrum_width": Listing(_NWS, (Kind.SPECTRUM_WIDTH,)),
    "zdr": Listing(_STANDARD, (Kind.ZDR,)),
    "zdr_safe": Listing(_SAFE, (Kind.ZDR,)),
    "kdp": Listing(_STANDARD, (Kind.KDP,)),
    "kdp_safe": Listing(_SAFE, (Kind.KDP,)),
    "rhohv": Listing(_STANDARD, (Kind.RHOHV,)),
    "rhohv_safe": Listing(_SAFE, (Kind.RHOHV,)),
    "phidp": Listing(_STANDARD, (Kind.PHIDP,)),
    "phidp_safe": Listing(_SAFE, (Kind.PHIDP,)),
    "humidity": Listing(_STANDARD, (Kind.HUMIDITY,)),
    "humidity_safe": Listing(_SAFE, (Kind.HUMIDITY,)),
    "wind_speed": Listing(_STANDARD, (Kind.WIND_SPEED,)),
    "wind_speed_safe": Listing(_SAFE, (Kind.WIND_SPEED,)),
    "temperature": Listing(_STANDARD, (Kind.TEMPERATURE,), fitted=True),
    "spectral": Listing(_STANDARD, (*_LEVELS, *_ANY), fitted=True),
    "viridis": Listing(_SAFE, (*_LEVELS, *_ANY, Kind.TEMPERATURE), fitted=True),
    "cividis": Listing(N_("Colour-blind safe (cividis)"), (*_LEVELS, *_ANY), fitted=True),
}
