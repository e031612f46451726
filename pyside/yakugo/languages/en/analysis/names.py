"""Plain names for the parser to read in place of those that it may take for other words."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import groupby

from yakugo.concepts.wordnet import WordNet
from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.casing import is_common
from yakugo.languages.en.analysis.tokenising import Kind, RawToken

_GIVEN_NAME, _SURNAME = "John", "Smith"


def name_stand_ins(tokens: Sequence[RawToken]) -> dict[int, str]:
    """Return a stand-in, by its place, for the words of each run of capitals in running text."""
    if not any(token.text.islower() and len(token.text) > 3 for token in tokens):
        return {}
    stand_ins: dict[int, str] = {}
    for is_name, group in groupby(range(len(tokens)), lambda at: _is_part(tokens[at], at)):
        *first, last = group
        if is_name and first:
            stand_ins |= dict.fromkeys(first, _GIVEN_NAME)
            if not _is_only_noun(tokens[last].text.lower()):
                stand_ins[last] = _SURNAME
    return stand_ins


def _is_part(token: RawToken, place: int) -> bool:
    if token.kind != Kind.WORD or not token.text[0].isupper():
        return False
    lower = token.text.lower()
    if lower in WORDS.never_in_names and token.text not in WORDS.capitalised_function_words:
        return False
    if _is_nationality(lower):
        return False
    return place > 0 or not is_common(lower) or _is_only_noun(lower)


@lru_cache(1 << 14)
def _is_nationality(word: str) -> bool:
    return WordNet.open().has(word, "adjective") and not is_common(word)


@lru_cache(1 << 14)
def _is_only_noun(word: str) -> bool:
    forms = WordNet.open().base_forms
    others = (forms(word, pos) for pos in ("verb", "adjective", "adverb"))
    return bool(forms(word, "noun")) and not any(others)
