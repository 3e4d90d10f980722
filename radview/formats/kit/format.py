"""What a format module offers."""

import importlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from datetime import datetime
from typing import cast

from radview.diagnostics import plain_cause
from radview.errors import RadviewError
from radview.formats.kit.blob import Blob
from radview.frozen import frozen
from radview.model.dataset import Dataset
from radview.model.header import DamagedFileError

# The user's answers to `Dataset.settings`, by key.
Settings = Mapping[str, float]


@frozen
class Summary:
    """What the file browser shows."""

    product: str
    time: datetime | None


@frozen
class Format:
    name: str
    # Given the first bytes. Loose enough that a damaged file still reaches its reader.
    recognise: Callable[[bytes, Blob], bool]
    # Checks the structure, and leaves cells and header to be decoded on demand.
    read: Callable[[Blob, Settings], Dataset]
    # A shortcut for the file browser, where `read` costs more than a few milliseconds.
    peek: Callable[[bytes, Blob, Settings], Summary] | None = None

    def summary(self, head: bytes, blob: Blob, settings: Settings) -> Summary:
        if self.peek:
            return self.peek(head, blob, settings)
        dataset = self.read(blob, settings)
        return Summary(dataset.product, dataset.time)


def deferred(name: str, module: str, might_be: Callable[[bytes], bool]) -> Format:
    """A large module's `FORMAT`, imported only once a file's first bytes suggest it."""

    def real() -> Format:
        return cast(Format, importlib.import_module(f"radview.formats.{module}").FORMAT)

    return Format(
        name,
        lambda head, blob: might_be(head) and real().recognise(head, blob),
        lambda blob, settings: real().read(blob, settings),
        lambda head, blob, settings: real().summary(head, blob, settings),
    )


@contextmanager
def reporting(blob: Blob, format_name: str) -> Iterator[None]:
    """Turn whatever a decoder raises into a fault that names the file.

    Libraries fail on bad input in too many ways to list, and none may end in a traceback.
    """
    try:
        yield
    except DamagedFileError as fault:
        fault.source, fault.format = blob, format_name
        raise
    except RadviewError:
        raise
    except Exception as error:
        cause = plain_cause(error, "it is damaged, or laid out in a way that radview does not know")
        wrapped = DamagedFileError(blob.label, f"cannot be read as {format_name}: {cause}")
        wrapped.source, wrapped.format = blob, format_name
        raise wrapped from error
