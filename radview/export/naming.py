"""Names for the files that are written."""

import re
from collections.abc import Iterable, Iterator
from datetime import datetime
from itertools import count
from pathlib import Path

from radview.model.dataset import Dataset
from radview.render.drawing import Drawing

# Other suffixes, such as a sweep's number, are part of a file's identity.
_PACKAGING = re.compile(r"(\.(gz|bz2|zip|tar|tgz|bin|h5|hdf5?|nc4?|gri?b[12]?))+$", re.IGNORECASE)
_LONGEST = 180  # bytes, which leaves room for a time and a suffix


class Names:
    """Gives each output a name of its own, even where case is ignored, and never an input's."""

    def __init__(self, folder: Path, inputs: Iterable[Path]) -> None:
        self._folder, here = folder, folder.resolve()
        places = (
            at for path in inputs for at in (path.parent.resolve() / path.name, path.resolve())
        )
        self._taken = {path.name.casefold() for path in places if path.parent == here}

    def claim(self, dataset: Dataset, frame: datetime | None, suffix: str) -> Path:
        """`frame` is given when one dataset makes a file for each of its times."""
        names = (stem + suffix for stem in _stems(dataset, frame))
        name = next(name for name in names if name.casefold() not in self._taken)
        self._taken.add(name.casefold())
        return self._folder / name


def suggested_stem(drawing: Drawing) -> str:
    """Such as KMA_HSR_DBZH_20220808T123000Z."""
    when = _stamp(drawing.time) if drawing.time else ""
    words = (drawing.product, drawing.name, when, "SIMULATED" * drawing.simulated)
    return _safe("_".join(filter(None, words)))


def _stems(dataset: Dataset, frame: datetime | None) -> Iterator[str]:
    """After the file on disk; where an archive holds several, their times tell them apart."""
    stem = _safe(_PACKAGING.sub("", min(part.source.path.name for part in dataset.files)))
    dated = f"{stem}_{_stamp(frame or dataset.time)}"
    yield from [dated] if frame else [stem, dated]
    yield from (f"{dated}_{number}" for number in count(2))


def _stamp(time: datetime) -> str:
    return f"{time:%Y%m%dT%H%M%SZ}"


def _safe(text: str) -> str:
    """Text from files must not lead out of the folder."""
    word = re.sub(r"[^\w.+-]+", "_", text).strip("._")
    return word.encode()[:_LONGEST].decode(errors="ignore") or "radview"
