"""The file browser."""

from radview.ui.browser.panel import FileBrowser

__all__ = ["FileBrowser"]
