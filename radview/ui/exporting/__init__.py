"""Saving pictures and data from the window."""

from radview.ui.exporting.exporter import Exporter

__all__ = ["Exporter"]
