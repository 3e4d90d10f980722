"""The panel of pins: their alert rules, and their values through time and height."""

from radview.ui.pins.panel import PinsPanel

__all__ = ["PinsPanel"]
