"""Bytes to model: one module or package per format, recognised by content."""
