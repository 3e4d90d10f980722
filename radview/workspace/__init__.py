"""What the user has open: layers, series, timeline, watched folders and saved state."""
