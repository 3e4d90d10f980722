"""The map's colours. They are calm, so that the weather is the only saturated thing on screen."""

from radview.frozen import frozen


@frozen(eq=False)  # there is one of each, and it is in the key of every label
class Theme:
    """Colours are "#rrggbb", or "#aarrggbb" where they let the map show through."""

    name: str
    space: str  # off the edge of the earth
    sea: str
    land: str
    coast: str
    border: str
    province: str
    halo: str  # around lines and labels, to keep them legible over echoes
    graticule: str
    text: str
    faint_text: str
    city: str
    overlay: str  # the user's own shapes
    rings: str
    contour: str
    high: str
    low: str
    card: str  # behind the title and legends
    strip: str  # behind titles and legends that lie beside the map
    no_data: str  # the veil over what the radars do not cover
    range_folded: str
    clutter: str
    accent: str  # tools and selections
    good: str
    warning: str
    alarm: str

    def __hash__(self) -> int:
        """It is in the key of every label's picture, and its name is enough to tell it by."""
        return hash(self.name)


DARK = Theme(
    name="dark",
    space="#0b0e13",
    sea="#132135",
    land="#2d3335",
    coast="#aab6c2",
    border="#9ea9b5",
    province="#69737d",
    halo="#d00b0f14",
    graticule="#30a8b8cc",
    text="#e8edf2",
    faint_text="#97a3b0",
    city="#d3dae1",
    overlay="#f0c674",
    rings="#70c3d0dc",
    contour="#e9eef3",
    high="#7db7ff",
    low="#ff8a80",
    card="#ee14191f",
    strip="#1d232b",
    no_data="#9c07090c",
    range_folded="#7a4d99",
    clutter="#8a7a62",
    accent="#58a6ff",
    good="#6fcf97",
    warning="#f2b84b",
    alarm="#ff6b6b",
)

LIGHT = Theme(
    name="light",
    space="#c9ced4",
    sea="#d8e8f6",
    land="#faf9f5",
    coast="#566472",
    border="#5f6b77",
    province="#8f98a1",
    halo="#d8ffffff",
    graticule="#3040566e",
    text="#1b232b",
    faint_text="#566270",
    city="#2a333c",
    overlay="#8a4b00",
    rings="#80334150",
    contour="#1f2933",
    high="#1558c0",
    low="#c62828",
    card="#f2ffffff",
    strip="#ffffff",
    no_data="#3c5a626c",
    range_folded="#9163b3",
    clutter="#9c8a6e",
    accent="#0b66d0",
    good="#1b7f46",
    warning="#a35f00",
    alarm="#c62828",
)

THEMES = {theme.name: theme for theme in (DARK, LIGHT)}


def rgba(colour: str) -> tuple[int, int, int, int]:
    alpha, red, green, blue = bytes.fromhex(colour[1:].rjust(8, "f"))
    return red, green, blue, alpha
