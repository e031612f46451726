"""Which WordNet senses of an English noun its Japanese translation points to."""

from collections import Counter
from functools import lru_cache

from yakugo.concepts import Hierarchy
from yakugo.lexicon.articles import Meaning, bare, content_words
from yakugo.lexicon.jmdict import JMdict

_REMEMBERED = 1 << 16
# How much a shared word counts, by where the WordNet sense has it.
_SYNONYM, _PARENT, _DEFINITION = 3.0, 2.0, 1.0
_ENOUGH = 2.0
_NEARLY_AS_GOOD = 0.7


@lru_cache(_REMEMBERED)
def senses_shown_by(hierarchy: Hierarchy, english: str, japanese: str) -> tuple[str, ...]:
    """Return the senses of `english` that `japanese` stands for, or none if that is unclear."""
    concepts = [sense.concept for sense in hierarchy.senses(english)]
    if len(concepts) < 2:
        return ()
    english = english.lower()
    meanings = [m for word in JMdict.open().meanings(japanese) for m in word if _has(m, english)]
    clues = {w for m in meanings for text in m.glosses + m.fields for w in content_words(text)}
    clues.discard(english)
    scores = {c: sum(_signature(hierarchy, c)[clue] for clue in clues) for c in concepts}
    best = max(scores.values())
    shown = tuple(c for c in concepts if scores[c] >= _NEARLY_AS_GOOD * best)
    return shown if best >= _ENOUGH and len(shown) < len(concepts) else ()


def _has(meaning: Meaning, english: str) -> bool:
    return any(bare(gloss) == english for gloss in meaning.glosses)


@lru_cache(_REMEMBERED)
def _signature(hierarchy: Hierarchy, concept: str) -> Counter[str]:
    weights = dict.fromkeys(content_words(hierarchy.definition(concept)), int(_DEFINITION))
    for parent in hierarchy.parents(concept):
        weights |= dict.fromkeys(hierarchy.words(parent), int(_PARENT))
    return Counter(weights | dict.fromkeys(hierarchy.words(concept), int(_SYNONYM)))
