"""A view that the user has saved by name."""

from radview.frozen import frozen
from radview.workspace.state.camera import Camera, Framing, MapKind, check_projection


@frozen
class SavedView:
    """Stored in the preferences under these names."""

    camera: Camera
    map_kind: MapKind
    width: int  # of the pane at the time, in logical pixels
    height: int

    def __post_init__(self) -> None:
        if not (0 < self.width < 10**6 and 0 < self.height < 10**6):
            raise ValueError("its size is out of range")
        check_projection(self.camera)

    def framing(self, size: tuple[int, int]) -> Framing:
        """All of the same area, in a pane of that size."""
        extent = self.width * self.camera.scale, self.height * self.camera.scale
        return Framing(self.camera, (self.width, self.height), extent).resized(size)
