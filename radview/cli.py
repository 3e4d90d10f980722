"""Argument parsing, then one call."""
