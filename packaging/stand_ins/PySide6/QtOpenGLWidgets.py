"""pyqtgraph derives from this class, and makes one only if it is told to draw with OpenGL."""


class QOpenGLWidget:
    def __init__(self, *_: object) -> None:
        raise NotImplementedError("the bundle is built without OpenGL")
