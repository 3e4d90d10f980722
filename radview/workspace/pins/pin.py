"""A named place, and the weather that should raise an alert there."""

from enum import StrEnum

from radview.frozen import frozen


class Trigger(StrEnum):
    """All but the first have an entry in `RULES`, in `workspace/alerts/rules.py`."""

    NONE = "none"
    REFLECTIVITY = "reflectivity"
    RAIN_RATE = "rain_rate"
    HAIL = "hail"
    FORECAST_RAIN = "forecast_rain"


@frozen
class Pin:
    """Stored in workspaces under these names."""

    id: int
    name: str
    lon: float
    lat: float
    trigger: Trigger = Trigger.NONE
    threshold: float = 45.0
    radius_km: float = 20.0

    def __post_init__(self) -> None:
        if not (abs(self.lat) <= 90 and abs(self.lon) <= 360 and 0 < self.radius_km <= 1000):
            raise ValueError("its position or radius is out of range")
