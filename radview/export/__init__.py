"""Data files and figures out."""
