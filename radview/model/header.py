"""A file's header as a tree that explains itself."""

from collections.abc import Callable, Sequence

from radview.errors import FileError
from radview.frozen import frozen


@frozen
class Node:
    """A header field, or a group of them."""

    name: str
    raw: str = ""  # the value as stored
    meaning: str = ""
    offset: int | None = None  # in the unpacked file; None where the format hides it
    size: int = 0
    # A function defers the cost of long lists, such as every radial's header.
    content: Sequence["Node"] | Callable[[], Sequence["Node"]] = ()
    assumed: bool = False  # our reading, which the specification does not confirm
    broken: bool = False  # where parsing stopped

    @property
    def is_group(self) -> bool:
        return callable(self.content) or bool(self.content)

    @property
    def is_deferred(self) -> bool:
        return callable(self.content)

    def children(self) -> Sequence["Node"]:
        """May read the file, so not for the GUI thread when `is_deferred`."""
        return self.content() if callable(self.content) else self.content


class DamagedFileError(FileError):
    """A recognised file that breaks its format. Carries what parsed, for the inspector."""

    def __init__(
        self, file: object, cause: str, parsed: Sequence[Node] = (), offset: int | None = None
    ) -> None:
        super().__init__(file, cause)
        self.parsed = tuple(parsed)
        self.offset = offset
        self.source: object = None  # the bytes, a `dataset.Source`; the registry fills it in
        self.format = ""  # likewise

    def header(self) -> tuple[Node, ...]:
        return *self.parsed, Node("damage", "", self.cause, self.offset, 1, broken=True)
