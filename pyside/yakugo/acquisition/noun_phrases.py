"""The runs of words in a sentence that could be terms."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from yakugo.analysis.vocabulary import key_of
from yakugo.frames import Token

_LONGEST = 6
_NOUNS = ("noun", "name")
_JOINERS = ("-", "・")


class NounPhrase(NamedTuple):
    """`key` is shared by its spellings and its plural. A `whole` one is not part of a longer."""

    key: str
    text: str
    lemmas: tuple[str, ...]
    whole: bool


def noun_phrases(line: str, tokens: Sequence[Token], spaced: bool) -> Iterator[NounPhrase]:
    """Yield each run of adjectives and nouns that ends in a noun, and each such part of it."""

    def may_belong(token: Token) -> bool:
        if token.pos in _NOUNS or token.surface in _JOINERS:
            return True
        return token.pos == ("adjective" if spaced else "number")

    for belongs, grouped in groupby(tokens, may_belong):
        run = list(grouped) if belongs else []
        nouns = [index for index, token in enumerate(run) if token.pos in _NOUNS]
        for last in nouns:
            for first in range(max(0, last + 1 - _LONGEST), last + 1):
                words = run[first : last + 1]
                if words[0].surface in _JOINERS or (spaced and _splits_a_word(run, first, last)):
                    continue
                head = words[-1]
                singular = head.lemma if spaced and head.pos == "noun" else head.surface
                text = line[words[0].start : head.start] + singular
                lemmas = tuple(word.lemma for word in words if word.surface not in _JOINERS)
                whole = last == nouns[-1] and first <= nouns[0]
                yield NounPhrase(key_of(text), text, lemmas, whole)


def _splits_a_word(run: Sequence[Token], first: int, last: int) -> bool:
    """Say whether a hyphen joins either end to more: *Kinkaku-ji* is not *ji*."""
    beside = [*run[max(first - 1, 0) : first], *run[last + 1 : last + 2]]
    return any(token.surface in _JOINERS for token in beside)
