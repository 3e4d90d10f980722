"""The ticks on a section's axes."""

import math


def kilometre_ticks(low: float, high: float, most: float) -> list[tuple[str, float]]:
    """Round distances between two in metres: the words, and how far along the axis each lies."""
    least = (high - low) / max(most, 1)
    decade = 10 ** math.floor(math.log10(least))
    step = next(each * decade for each in (1, 2, 5, 10) if each * decade >= least)
    values = (count * step for count in range(math.ceil(low / step), math.floor(high / step) + 1))
    return [(f"{at / 1000:g} km".replace("-", "−"), (at - low) / (high - low)) for at in values]
