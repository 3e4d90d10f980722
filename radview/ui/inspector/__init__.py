"""The header inspector."""

from radview.ui.inspector.panel import Inspector

__all__ = ["Inspector"]
