"""Frozen types for what a file holds."""
