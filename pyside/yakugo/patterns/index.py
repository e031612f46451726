"""Picking, from any number of patterns, the few whose words are all in a sentence."""

from collections.abc import Iterable, Sequence
from functools import partial
from typing import NamedTuple

from yakugo.analysis.vocabulary import Vocabulary, key_of
from yakugo.frames import Token
from yakugo.patterns.morphology import Morphology


class Occurrence(NamedTuple):
    """A pattern's terminal in a sentence.

    It `expresses` some features of frames, and `exact` if it is spelled as the pattern has it.
    """

    start: int
    stop: int
    key: str
    expresses: Sequence[str]


class PatternIndex:
    """Patterns by their longest terminal, each known by its number."""

    def __init__(self, terminals: Iterable[Sequence[str]], morphology: Morphology) -> None:
        self._morphology = morphology
        self._by_key: dict[str, list[tuple[int, frozenset[str]]]] = {}
        everything: set[str] = set()
        for number, words in enumerate(terminals):
            keys = frozenset(filter(None, map(key_of, words)))
            longest = max(keys, key=lambda key: (len(key), key), default="")
            self._by_key.setdefault(longest, []).append((number, keys))
            everything |= keys
        self._vocabulary = Vocabulary(everything)

    def candidates(self, tokens: Sequence[Token]) -> tuple[list[int], list[Occurrence]]:
        """Return the patterns that may match some tokens, and where their terminals occur."""
        morphology = self._morphology
        forms = [[*map(key_of, morphology.forms(tokens, i))] for i in range(len(tokens))]
        may_skip = partial(morphology.is_transparent, tokens)
        found = [
            (first, *match)
            for first in range(len(tokens))
            for match in self._vocabulary.starting_at(forms, first, may_skip)
        ]
        present = {"", *(key for _, _, key, _ in found)}
        fitting = [
            (number, keys)
            for key in present
            for number, keys in self._by_key.get(key, ())
            if keys <= present
        ]
        needed = frozenset().union(*(keys for _, keys in fitting))
        occurrences = []
        for start, stop, key, skipped in found:
            if key in needed:
                spelled = [tokens[i] for i in range(start, stop) if i not in skipped]
                expressed = {name for token in spelled for name in morphology.expresses(token)}
                if key_of("".join(token.surface for token in spelled)) == key:
                    expressed.add("exact")
                occurrences.append(Occurrence(start, stop, key, sorted(expressed)))
        return sorted(number for number, _ in fitting), occurrences
