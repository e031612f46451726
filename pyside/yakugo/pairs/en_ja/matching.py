"""How well an English and a Japanese word match, by JMdict's glosses and by sound."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from yakugo.induction.alignment.nodes import Node
from yakugo.induction.conventions import FULL_MATCH, NO_MATCH, PARTIAL_MATCH, SAME_TEXT
from yakugo.languages.ja.analysis.morphemes import read_parts
from yakugo.languages.ja.lexicon.jmdict import JMdict
from yakugo.pairs.en_ja import sounds

_REMEMBERED = 1 << 16
_TELLING_CONSONANTS = 3
_TELLING_LETTERS = 4


class _English(NamedTuple):
    spelled: str
    words: frozenset[str]
    """Each of its words, as written and as a romanised one."""
    consonants: str
    roman: str


class _Japanese(NamedTuple):
    spelled: str
    glosses: frozenset[str]
    hints: frozenset[str]
    """The words in its glosses, and the glosses and the readings of its parts."""
    consonants: str
    is_loan: bool
    roman: str


def matches(sources: Sequence[Node], targets: Sequence[Node]) -> bytes:
    """Return how well each English word matches each Japanese one, row by row."""
    columns = [_japanese(target.word, target.features.get("normal")) for target in targets]
    rows = (_english(source.word) for source in sources)
    return bytes([_match(row, column) for row in rows for column in columns])


def _match(english: _English, japanese: _Japanese) -> int:
    if english.spelled == japanese.spelled:
        return SAME_TEXT
    if english.spelled in japanese.glosses:
        return FULL_MATCH
    if len(english.roman) >= _TELLING_LETTERS and japanese.roman:
        if english.roman == japanese.roman:
            return FULL_MATCH
        if english.roman in japanese.roman:
            return PARTIAL_MATCH
        if len(japanese.roman) >= _TELLING_LETTERS and japanese.roman in english.roman:
            return PARTIAL_MATCH
    if japanese.consonants and len(english.consonants) > 1:
        is_telling = len(english.consonants) >= _TELLING_CONSONANTS
        if english.consonants == japanese.consonants:
            return FULL_MATCH if is_telling and japanese.is_loan else PARTIAL_MATCH
        if is_telling and english.consonants in japanese.consonants:
            return PARTIAL_MATCH
    return NO_MATCH if english.words.isdisjoint(japanese.hints) else PARTIAL_MATCH


@lru_cache(_REMEMBERED)
def _english(word: str) -> _English:
    words = word.lower().replace("-", " ").split()
    spellings = frozenset([*words, *filter(None, map(sounds.roman_key, words))])
    consonants = sounds.consonants_of_english(word)
    return _English(word.lower(), spellings, consonants, sounds.roman_key(word))


@lru_cache(_REMEMBERED)
def _japanese(word: str, normal: str | None) -> _Japanese:
    jmdict = JMdict.open()
    glosses, hints = jmdict.glosses(word)
    if not glosses and normal:
        glosses, hints = jmdict.glosses(normal)
    parts = read_parts(word.removesuffix("する"))
    readings = [sounds.romanised(reading) for _, reading in parts]
    if len(parts) > 1:
        hints = hints.union(
            *(jmdict.glosses(part).phrases for part, _ in parts if not glosses),
            (part.lower() for part, _ in parts),
            (key for key in map(sounds.roman_key, readings) if len(key) >= _TELLING_LETTERS),
        )
    roman = "" if word.isascii() or sounds.is_loan(word) else sounds.roman_key("".join(readings))
    consonants = sounds.consonants_of_loan(word)
    return _Japanese(word.lower(), glosses, hints, consonants, sounds.is_loan(word), roman)
