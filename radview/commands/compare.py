"""`radview compare`: the header entries in which two files differ."""

import json
from argparse import Namespace
from collections.abc import Iterator

from radview.commands.choosing import settings_of, warn, warn_of_odd_settings
from radview.commands.info import Record
from radview.errors import one_line
from radview.formats.kit import native
from radview.model.dataset import Dataset
from radview.model.header import Node
from radview.model.header_comparison import Comparison
from radview.workspace.files.opening import open_dataset


def main(options: Namespace) -> None:
    native.isolate()
    first, second = (open_dataset(path, settings_of(options)) for path in options.paths)
    report = describe(first, second)
    warn_of_odd_settings(options, first.files + second.files)
    for dataset in (first, second):
        if dataset.warnings:
            warn(f"{dataset.source.label}: {'; '.join(dataset.warnings)}")
    print(json.dumps(report, indent=2) if options.json else "\n".join(_text(report)))


def describe(first: Dataset, second: Dataset) -> Record:
    comparison = Comparison.between(first, second)
    return {
        "files": [str(each.source.path) for each in (first, second)],
        "differences": [
            {"path": list(each.path), "first": _entry(each.first), "second": _entry(each.second)}
            for each in comparison.differences
        ],
        "same": comparison.same,
        "skipped": comparison.skipped,
    }


def _entry(node: Node | None) -> Record | None:
    return {"raw": node.raw, "meaning": node.meaning} if node else None


def _text(report: Record) -> Iterator[str]:
    yield from (
        f"{mark} {one_line(file)}" for mark, file in zip("AB", report["files"], strict=True)
    )
    for each in report["differences"]:
        yield f"\n{one_line(' / '.join(each['path']))}"
        for mark, entry in (("A", each["first"]), ("B", each["second"])):
            yield f"  {mark} {one_line('  '.join(entry.values())) if entry else '(absent)'}"
    rest = f", {report['skipped']:,} not compared" if report["skipped"] else ""
    yield f"\n{len(report['differences']):,} entries differ, {report['same']:,} agree{rest}"
