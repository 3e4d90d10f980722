"""Painting the map with QPainter on a QImage. Safe on worker threads: no widgets, no QPixmap."""
