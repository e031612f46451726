"""The everyday words of Chinese and Japanese; ja_zh_words.tsv describes its columns."""

from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from yakugo.lexicon.tables import rows_of

TABLE = Path(__file__).with_name("ja_zh_words.tsv")
_SORTS = ("person", "place", "time")


class EverydayWord(NamedTuple):
    """A Chinese word in one part of speech, and its Japanese."""

    chinese: str
    pos: str
    sort: str
    japanese: tuple[str, ...]
    measure: str
    particle: str
    coverb: str
    takes_recipient: bool
    is_state: bool
    preferred: frozenset[str]


@cache
def _words() -> list[EverydayWord]:
    words = []
    for chinese, label, japanese, more, aspect in rows_of(TABLE, 5):
        pos, sort = ("noun", label) if label in _SORTS else (label, "")
        measure, governed = (more, "") if pos == "noun" else ("", more)
        particle, _, coverb = governed.removesuffix("+").partition(">")
        spellings = tuple(word.removesuffix("!") for word in japanese.split(","))
        preferred = frozenset(word[:-1] for word in japanese.split(",") if word.endswith("!"))
        grammar = measure, particle, coverb, governed.endswith("+"), bool(aspect)
        words.append(EverydayWord(chinese, pos, sort, spellings, *grammar, preferred))
    return words


@cache
def by_chinese() -> Mapping[str, Sequence[EverydayWord]]:
    found: dict[str, list[EverydayWord]] = {}
    for word in _words():
        found.setdefault(word.chinese, []).append(word)
    return found


@cache
def by_japanese() -> Mapping[str, Sequence[EverydayWord]]:
    """Return the words that translate each Japanese one, the best first."""
    found: dict[str, list[EverydayWord]] = {}
    for word in _words():
        for japanese in word.japanese:
            found.setdefault(japanese, []).append(word)
    for japanese, words in found.items():
        words.sort(key=lambda word: (japanese not in word.preferred, word.japanese[0] != japanese))
    return found
