"""Translation of English that is already put together: header meanings, and messages about files.

Readers write plain English, which commands, JSON and logs pass on. The window retells it from the
tables in resources/phrases, which are read on first use, and never for English.
"""

import re
from functools import cache, lru_cache

from radview.assets import resource
from radview.frozen import frozen
from radview.i18n import current_language, tr

# Formats whose headers the table covers. In another's, the same word may have another sense.
COVERED_FORMATS = ("KMA", "JMA", "XiangYu", "CWB")

_BREAK = re.compile(r"([:;,] )")
_MOST_CLAUSES = 5  # in one phrase
_LONGEST_PHRASE = 400
_AGENCY_TERM = re.compile(r"(.+) \(([^\x00-\x7f]+)\)")
_HOLE = re.compile(r"\{(\w+)\}")
_NUMBER, _WORDS = r"[-−+]?\d[-+\d.,:e]*", r"(?:(?![:;,] ).)+?"
# What each hole takes. `what` is retold in turn, and the rest is kept as it is.
_TAKES = dict.fromkeys("abcd", _NUMBER) | dict.fromkeys(("name", "what"), _WORDS)
_TAKES["text"] = ".*"


def retell_meaning(text: str) -> str:
    """A header entry's meaning in the user's language, as far as it is known."""
    return _retold("headers", text, current_language())


def retell_message(text: str) -> str:
    """An error or warning likewise. File names and unknown clauses stay as they are."""
    return _retold("messages", text, current_language())


def read_table(name: str) -> list[dict[str, str]]:
    """Each phrase, by language."""
    lines = resource("phrases").joinpath(f"{name}.tsv").read_text("utf-8").splitlines()
    languages, *rows = (line.split("\t") for line in lines if line and not line.startswith("#"))
    return [dict(zip(languages, row, strict=True)) for row in rows]


@lru_cache(maxsize=4096)
def _retold(table: str, text: str, language: str) -> str:
    return text if language == "en" else _book(table, language).retell(text)


@frozen
class _Phrasebook:
    fixed: dict[str, str]
    patterns: list[tuple[re.Pattern[str], str]]
    # Headers quote the titles of quantities and the states of radars, which the catalogue has.
    asks_catalogue: bool

    def retell(self, text: str) -> str:
        """From the left, the longest run of clauses that is a known phrase."""
        pieces, said, start = _BREAK.split(text), [], 0
        while start < len(pieces):
            for end in range(min(start + 2 * _MOST_CLAUSES - 1, len(pieces)), start, -2):
                if phrase := self._phrase("".join(pieces[start:end])):
                    break
            said += [phrase or pieces[start], *pieces[end : end + 1]]
            start = end + 1
        return "".join(said)

    def _phrase(self, text: str) -> str | None:
        if text in self.fixed or len(text) > _LONGEST_PHRASE:
            return self.fixed.get(text)
        if (found := _AGENCY_TERM.fullmatch(text)) and (said := self._phrase(found[1])):
            return said if found[2] in said else f"{said} ({found[2]})"
        for pattern, translation in self.patterns:
            if found := pattern.fullmatch(text):
                holes = found.groupdict()
                if "what" in holes:
                    holes["what"] = self.retell(holes["what"])
                return translation.format_map(holes)
        return said if self.asks_catalogue and (said := tr(text)) != text else None


@cache
def _book(table: str, language: str) -> _Phrasebook:
    phrases = {row["en"]: row[language] for row in read_table(table)}
    # The longest is the most particular, so it is tried first.
    with_holes = sorted(filter(_HOLE.search, phrases), key=len, reverse=True)
    patterns = [(_pattern(english), phrases.pop(english)) for english in with_holes]
    return _Phrasebook(phrases, patterns, table == "headers")


def _pattern(english: str) -> re.Pattern[str]:
    parts = _HOLE.split(english)
    parts[::2] = map(re.escape, parts[::2])
    parts[1::2] = (f"(?P<{hole}>{_TAKES[hole]})" for hole in parts[1::2])
    return re.compile("".join(parts))
