"""The Mongolian stems written for the project; mn_ja_words.tsv describes its columns."""

from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from yakugo.lexicon.tables import rows_of

TABLE = Path(__file__).with_name("mn_ja_words.tsv")
_CLASSES = {sort: ("noun", sort) for sort in ("person", "place", "time")} | {
    "given": ("name", "person")
}
_INFLECTED = ("тай", "тэй", "той", "гүй", "ийн", "ын", "ны", "ний", "сан", "сэн", "ууд", "үүд")


class WrittenStem(NamedTuple):
    """A stem in one part of speech, and its Japanese."""

    stem: str
    pos: str
    sort: str
    japanese: tuple[str, ...]
    hidden: str
    grammar: tuple[str, ...]


@cache
def written_stems() -> Mapping[str, Mapping[str, WrittenStem]]:
    """Return the entries of each stem by their parts of speech."""
    found: dict[str, dict[str, WrittenStem]] = {}
    for stem, label, japanese, hidden, grammar in rows_of(TABLE, 5):
        pos, sort = _CLASSES.get(label, (label, ""))
        entry = WrittenStem(stem, pos, sort, (*japanese.split(","),), hidden, (*grammar.split(),))
        found.setdefault(stem, {})[pos] = entry
    return found


def lattice_stems() -> Iterator[tuple[str, str, str]]:
    """Yield each stem that takes endings, its sort and its hidden consonant.

    Many adverbs and adjectives are inflected forms of other words, which the lattice takes apart.
    """
    for stem, entries in written_stems().items():
        if " " in stem:
            continue
        if "verb" in entries:
            yield stem, "verb", ""
        noun = entries.get("noun") or entries.get("name")
        if noun and not stem.endswith(("ууд", "үүд")):
            yield stem, "noun", noun.hidden
        elif "adjective" in entries and not stem.endswith(_INFLECTED):
            yield stem, "noun", ""
