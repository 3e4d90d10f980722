"""pyqtgraph imports this, and uses it only if it is told to draw with OpenGL."""
