"""The runs of items that make up a grid section. The editions differ mostly in their widths."""

from radview.formats.grib import codes
from radview.formats.kit.layout import Item
from radview.frozen import frozen


@frozen
class GridItems:
    count: str  # the type of a number of points
    increment: str
    width: int  # of an angle or a length, in octets
    degrees: float  # per unit of angle
    metres: float  # per unit of length
    resolution: Item

    def angle(self, name: str, meaning: str) -> Item:
        return Item(name, f"m{self.width}", meaning, self.degrees, "°")

    def length(self, name: str, meaning: str) -> Item:
        return Item(name, f"m{self.width}", meaning, self.metres, "m")

    def step(self, name: str, meaning: str) -> Item:
        def explain(value: int) -> str:
            missing = value == 256 ** int(self.increment[1:]) - 1
            return "not given" if missing else f"{value * self.degrees:.10g}°"

        return Item(name, self.increment, meaning, self.degrees, "°", explain)

    def size(self) -> tuple[Item, ...]:
        return (
            Item("Ni", self.count, "points in a row (all bits set if rows differ)"),
            Item("Nj", self.count, "points in a column"),
        )

    def first(self) -> tuple[Item, ...]:
        return (
            self.angle("La1", "latitude of the first point"),
            self.angle("Lo1", "longitude of the first point"),
            self.resolution,
        )

    def last(self) -> tuple[Item, ...]:
        return (
            self.angle("La2", "latitude of the last point"),
            self.angle("Lo2", "longitude of the last point"),
        )

    def lat_lon(self, gaussian: bool) -> tuple[Item, ...]:
        rows = Item("N", self.increment, "parallels between a pole and the equator")
        return (
            *self.first(),
            *self.last(),
            self.step("Di", "step along a row"),
            rows if gaussian else self.step("Dj", "step between rows"),
            SCANNING,
        )

    def plane(self) -> tuple[Item, ...]:
        return (
            self.angle("LoV", "the meridian that is upright"),
            *self.spacing(),
            Item("projection centre", "u1", explain=codes.explain_projection_centre),
            SCANNING,
        )

    def spacing(self) -> tuple[Item, ...]:
        return self.length("Dx", "step along x"), self.length("Dy", "step along y")

    def cone(self) -> tuple[Item, ...]:
        return (
            self.angle("Latin1", "first standard parallel"),
            self.angle("Latin2", "second standard parallel"),
            *self.pole(),
        )

    def pole(self) -> tuple[Item, ...]:
        return (
            self.angle("pole latitude", "latitude of the grid's southern pole"),
            self.angle("pole longitude", "longitude of the grid's southern pole"),
        )

    def harmonics(self) -> tuple[Item, ...]:
        return (
            *(Item(name, self.count, "pentagonal truncation") for name in "JKM"),
            Item("representation", "u1", explain={1: "associated Legendre functions"}),
            Item("storage", "u1", "order of the coefficients"),
        )


SCANNING = Item("scanning mode", "u1", explain=codes.explain_scanning)
