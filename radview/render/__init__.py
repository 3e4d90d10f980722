"""Model, view and palette to pixels, contours and readouts."""
