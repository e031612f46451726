"""Which WordNet senses of an English noun its Japanese translation points to.

JMdict glosses 工場 as *factory; plant; mill*, and a factory is a kind of only one of WordNet's
plants. A wrong sense misleads induction more than none does, so weak evidence gives none.
"""

from collections import Counter
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from yakugo.concepts import Hierarchy, Sense
from yakugo.languages.ja.lexicon.articles import Meaning, bare, content_words, notes
from yakugo.languages.ja.lexicon.jmdict import JMdict

_REMEMBERED = 1 << 15
# What a clue is worth: another gloss that is a synonym of the sense, or names its parent or child;
# a word of a note or field that describes the sense; a word of another gloss that does.
_SYNONYM, _NEIGHBOUR, _NOTE, _WORD = 3, 2, 2, 1
_ENOUGH_FOR_MAIN, _ENOUGH_FOR_MINOR = 2, 3
_NEARLY_AS_GOOD = 0.6
# Concepts above more than this many others, such as *object*, describe nothing.
_VAGUE_SIZE = 3000


class _Signature(NamedTuple):
    """How WordNet describes a sense."""

    synonyms: frozenset[str]
    parents: frozenset[str]
    stems: frozenset[str]


@lru_cache(_REMEMBERED)
def senses_shown_by(hierarchy: Hierarchy, english: str, japanese: str) -> tuple[str, ...]:
    """Return the senses of `english` that `japanese` stands for, or none if that is unclear.

    >>> senses_shown_by(Hierarchy.open(), "plant", "工場")
    ('plant.n.01',)
    """
    senses = [sense for sense in hierarchy.senses(english) if ".n." in sense.concept]
    if len(senses) < 2:
        return ()
    english = english.lower()
    meaning = _first_meaning(english, japanese)
    if meaning is None:
        return ()
    scores = {sense: _overlap(hierarchy, sense.concept, english, meaning) for sense in senses}
    winners = _winners(scores)
    if any(not sense.main for sense in winners) and _is_usual(english, japanese):
        # 砂 is glossed *sand; grit*, but the usual word for sand does not mean courage.
        winners = [sense for sense in winners if sense.main]
    winners = winners or _winners(_kinds_named_after(hierarchy, senses, japanese))
    return tuple(sense.concept for sense in winners) if len(winners) < len(senses) else ()


def _is_usual(english: str, japanese: str) -> bool:
    return any(entry.word == japanese for entry in JMdict.open().translations(english, "noun")[:1])


def _first_meaning(english: str, japanese: str) -> Meaning | None:
    """グラス is a drinking vessel first; its later senses would only blur that."""
    endings = (f" {english}", f" {english}s")  # 扇風機 is only an *electric fan*.
    for word in JMdict.open().meanings(japanese):
        for meaning in word:
            glosses = (f" {bare(gloss)}" for gloss in meaning.glosses)
            if "n" in meaning.classes and any(gloss.endswith(endings) for gloss in glosses):
                return meaning
    return None


def _overlap(hierarchy: Hierarchy, concept: str, english: str, meaning: Meaning) -> int:
    others = {bare(gloss) for gloss in meaning.glosses} - {english}
    noted = _stems(" ".join([*map(notes, meaning.glosses), *meaning.fields])) - _stems(english)
    if not others and not noted:
        return 0
    signature = _signature(hierarchy, concept)
    score = _NOTE * len(noted & signature.stems)
    for other in others:
        if other in signature.synonyms:
            score += _SYNONYM
        elif other in signature.parents or concept in _parents_of_word(hierarchy, other):
            score += _NEIGHBOUR
        elif not signature.stems.isdisjoint(_stems(other) - _stems(english)):
            score += _WORD
    return score


def _kinds_named_after(
    hierarchy: Hierarchy, senses: list[Sense], japanese: str
) -> Mapping[Sense, int]:
    """Count each main sense's kinds that end in the Japanese: *safety glass* is 安全ガラス."""
    main = [sense for sense in senses if sense.main]
    counts: Counter[Sense] = Counter()
    for sense in main if len(main) > 1 else ():
        kinds = [w for child in hierarchy.children(sense.concept) for w in hierarchy.words(child)]
        counts[sense] = JMdict.open().count_compounds(kinds, japanese)
    return counts


def _winners(scores: Mapping[Sense, int]) -> list[Sense]:
    best_main = max((score for sense, score in scores.items() if sense.main), default=0)
    needed = {True: _ENOUGH_FOR_MAIN, False: _ENOUGH_FOR_MINOR + 2 * best_main}
    best = max((score for sense, score in scores.items() if score >= needed[sense.main]), default=0)
    return [
        s for s, score in scores.items() if score >= max(needed[s.main], _NEARLY_AS_GOOD * best)
    ]


@lru_cache(_REMEMBERED)
def _signature(hierarchy: Hierarchy, concept: str) -> _Signature:
    def words(*concepts: str) -> frozenset[str]:
        return frozenset(word.lower() for name in concepts for word in hierarchy.words(name))

    above = [c for c in hierarchy.ancestors(concept) if ".n." in c]
    telling = words(*(c for c in above if hierarchy.size(c) < _VAGUE_SIZE))
    parents = words(*(parent for parent in hierarchy.parents(concept) if parent in above))
    kinds = (child.partition(".n.")[0] for child in hierarchy.children(concept))
    description = " ".join([hierarchy.definition(concept), *telling, *kinds])
    return _Signature(words(concept), parents, _stems(description))


@lru_cache(_REMEMBERED)
def _parents_of_word(hierarchy: Hierarchy, word: str) -> frozenset[str]:
    concepts = [sense.concept for sense in hierarchy.senses(word) if sense.main]
    # Of a phrase that WordNet lacks even in the singular, those are the last word's senses.
    own = [concept for concept in concepts if {word, word[:-1]} & set(hierarchy.words(concept))]
    return frozenset(parent for concept in own for parent in hierarchy.parents(concept))


@lru_cache(_REMEMBERED)
def _stems(text: str) -> frozenset[str]:
    """Cut words to five letters, so that *Chiroptera* meets *chiropteran*."""
    return frozenset(word.removesuffix("s")[:5] for word in content_words(text))
