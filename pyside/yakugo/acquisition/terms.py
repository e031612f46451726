"""Finding a corpus's technical terms, and their translations where it is parallel.

A term is a noun phrase that stands whole in several sentences, and far more often than in
general text. Its translation is the target phrase that shares those sentences best.
"""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from math import log
from sys import intern

from yakugo.acquisition.noun_phrases import NounPhrase
from yakugo.formats import clean_text

_LEAST_SENTENCES = 2
_LEAST_AGREEMENT = 0.3
_TRANSLATIONS_OFFERED = 3
_GENERAL_CORPUS_WORDS = 1_000_000
_LEAST_SPECIFICITY = 10
_MOST_SENTENCES_COMPARED = 300


@dataclass(frozen=True)
class ExtractedTerm:
    """A term, the number of sentences that have it, and its likeliest translations.

    Each translation comes with its agreement: Dice's coefficient over the sentences, 0 to 1.
    One that those sentences spell in several ways is given in the commonest, under which
    `spellings` has each with its number of sentences.
    """

    term: str
    count: int
    translations: list[tuple[str, float]]
    example: str = field(repr=False)
    spellings: dict[str, list[tuple[str, int]]] = field(default_factory=dict, repr=False)


@dataclass
class _Uses:
    lemmas: tuple[str, ...]
    sentences: list[int] = field(default_factory=list)
    whole: int = 0
    spellings: Counter[str] = field(default_factory=Counter)


class TermFinder:
    """Counts the noun phrases of sentences as they are added."""

    def __init__(
        self, general_uses: Callable[[str], int], glosses: Callable[[str], Sequence[str]]
    ) -> None:
        """Take a word's count in general text of a million words, and its known translations."""
        self._general_uses = general_uses
        self._glosses = glosses
        self._sources: dict[str, _Uses] = {}
        self._targets: dict[str, _Uses] = {}
        self._targets_in: list[dict[str, str]] = []
        """By sentence, the key of each target phrase and its spelling there."""
        self._lines: list[str] = []
        self._words = 0

    def add(
        self, line: str, words: int, sources: Iterable[NounPhrase], targets: Iterable[NounPhrase]
    ) -> None:
        self._count(self._sources, sources)
        self._targets_in.append(self._count(self._targets, targets))
        self._lines.append(line)
        self._words += words

    def _count(
        self, uses_by_key: dict[str, _Uses], phrases: Iterable[NounPhrase]
    ) -> dict[str, str]:
        found = {phrase.key: phrase for phrase in sorted(phrases, key=lambda p: p.whole)}
        for key, phrase in found.items():
            uses = uses_by_key.setdefault(key, _Uses(phrase.lemmas))
            uses.sentences.append(len(self._lines))
            uses.whole += phrase.whole
            uses.spellings[phrase.text] += 1
        return {intern(key): intern(phrase.text) for key, phrase in found.items()}

    def terms(self) -> list[ExtractedTerm]:
        """Return the terms, the most telling first; a clear translation counts in their favour."""
        scored = []
        for uses in self._sources.values():
            if uses.whole < _LEAST_SENTENCES or not (termhood := self._termhood(uses)):
                continue
            offered = [(self._spellings(uses, key), fit) for key, fit in self._translations(uses)]
            translations = [(ways[0][0], agreement) for ways, agreement in offered]
            spellings = {ways[0][0]: ways for ways, _ in offered if len(ways) > 1}
            clarity = translations[0][1] if translations else _LEAST_AGREEMENT / 2
            [(term, _)] = uses.spellings.most_common(1)
            example = min((self._lines[number] for number in uses.sentences), key=len)
            found = ExtractedTerm(term, len(uses.sentences), translations, example, spellings)
            scored.append((termhood * clarity**3, found))
        return [term for _, term in sorted(scored, key=lambda item: (-item[0], item[1].term))]

    def _termhood(self, uses: _Uses) -> float:
        # A phrase is rarer in general text than the rarest of its words.
        general = min(map(self._general_uses, uses.lemmas)) / 10 ** (len(uses.lemmas) - 1)
        specificity = (uses.whole / self._words) / ((general + 1) / _GENERAL_CORPUS_WORDS)
        if specificity < _LEAST_SPECIFICITY or len(next(iter(uses.spellings))) < 2:
            return 0.0
        return log(1 + uses.whole) ** 2 * log(specificity) * (1 + log(len(uses.lemmas)) / 2)

    def _spellings(self, source: _Uses, key: str) -> list[tuple[str, int]]:
        """Count a translation's spellings in a term's sentences.

        Capitals make no other spelling, nor do widths and spaces, which most text has lost by now.
        """
        found = Counter(filter(None, (self._targets_in[n].get(key) for n in source.sentences)))
        shown: dict[str, str] = {}
        counts: Counter[str] = Counter()
        for text, count in found.most_common():
            counts[shown.setdefault(clean_text(text).lower(), text)] += count
        return counts.most_common()

    def _translations(self, source: _Uses) -> Iterator[tuple[str, float]]:
        """Yield the keys of the likeliest target phrases, each with its agreement."""
        sample = source.sentences[:_MOST_SENTENCES_COMPARED]
        scale = len(source.sentences) / len(sample)
        together = Counter(key for number in sample for key in self._targets_in[number])
        glosses = [self._glosses(lemma) for lemma in source.lemmas]
        ranked = []
        for key, shared in together.items():
            target = self._targets[key]
            agreement = min(2 * shared * scale / (len(source.sentences) + len(target.sentences)), 1)
            if shared >= _LEAST_SENTENCES and agreement >= _LEAST_AGREEMENT:
                [(text, _)] = target.spellings.most_common(1)
                confirmed = sum(any(gloss in text for gloss in some) for some in glosses)
                evidence = 0.2 * confirmed / len(glosses) + 0.1 * target.whole / len(
                    target.sentences
                )
                evidence -= 0.02 * abs(len(target.lemmas) - len(source.lemmas))
                ranked.append((agreement + evidence, text, key, round(agreement, 2)))
        for *_, key, agreement in sorted(ranked, reverse=True)[:_TRANSLATIONS_OFFERED]:
            yield key, agreement
