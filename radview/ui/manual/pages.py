"""The manual's pages, which are the project's own README and `docs/`."""

import re
from pathlib import Path

from radview.assets import project_file
from radview.frozen import frozen
from radview.text_files import read_text

_LINK = re.compile(r"\]\(([^):#]+\.md)")
_HEADING = re.compile(r"^# (.+)", re.MULTILINE)


@frozen
class ManualPage:
    path: Path
    title: str
    text: str


def front_page() -> Path:
    return project_file("README.md")


def manual_pages() -> list[ManualPage]:
    """The README, then the pages in the order of its table of them, then the rest."""
    front = front_page()
    listed = [project_file(x) for x in _LINK.findall(read_text(front).partition("## Manual")[2])]
    rest = sorted(project_file("docs").rglob("*.md"))
    paths = dict.fromkeys((front, *(path for path in listed if path in rest), *rest))
    return [read_page(path) for path in paths]


def read_page(path: Path) -> ManualPage:
    text = read_text(path)
    heading = _HEADING.search(text) if path.suffix == ".md" else None
    return ManualPage(path, heading[1].replace("`", "") if heading else path.name, text)


def anchor_of(heading: str) -> str:
    """As links to it are written."""
    return re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
