"""Which words of a language go together, from the frames of its sentences alone."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from math import log
from typing import NamedTuple

from yakugo.concepts import Hierarchy
from yakugo.induction.alignment.nodes import Node
from yakugo.rules import ANY_FILLER, rounded

_LEAST_USES, _LEAST_WEIGHT = 3, 0.7
_MOST_FOR_A_HEAD = 400
_LEAST_HEAD_USES = 10
_LEAST_CLASS_WORDS = 4
_CLASS_SHARE = 0.004  # of all fillers: the lowest concept with as many is a word's class
_COMMON_PARTICLES = 6

_Triple = tuple[str, str, str]


class Collocation(NamedTuple):
    """`goes_with/4`: the logarithm of how much oftener than by chance a head has a filler."""

    head: str
    particle: str
    filler: str
    weight: float


class Company:
    """Counts of heads with their fillers."""

    def __init__(self) -> None:
        self._words: Counter[_Triple] = Counter()
        self._particles: Counter[tuple[str, str]] = Counter()
        self._verbs: Counter[str] = Counter()

    def count(self, nodes: Iterable[Node]) -> None:
        """Add the words of some sentences. A passive or a causative has other particles."""
        for head in nodes:
            if head.pos not in ("verb", "adjective", "noun") or "voice" in head.features:
                continue
            self._verbs[head.word] += head.pos == "verb"
            for filler in head.fillers:
                particle = filler.features.get("marker", "")
                if head.pos == "verb" and particle and not filler.is_predicate:
                    self._particles[head.word, particle] += 1
                if (filler.case, filler.pos) == ("attribute", "adjective"):
                    self._words[filler.word, "", head.word] += 1
                elif filler.pos in ("noun", "adverb", "adjective") and not filler.is_predicate:
                    self._words[head.word, particle, filler.word] += filler.case != "conjunct"

    def collocations(self, hierarchy: Hierarchy) -> list[Collocation]:
        """Return the facts on words, on their concepts and on particles, sorted by head."""
        by_head: dict[str, list[Collocation]] = {}
        for each in _weighed(self._words):
            by_head.setdefault(each.head, []).append(each)
        facts = [*self._of_particles(), *self._of_concepts(hierarchy)]
        for some in by_head.values():
            facts += sorted(some, key=lambda fact: (-fact.weight, fact))[:_MOST_FOR_A_HEAD]
        return sorted(facts, key=lambda fact: (fact.head, fact.particle, -fact.weight, fact.filler))

    def _common_particles(self) -> dict[str, float]:
        """Return the share of all verbs' uses that have each of the commonest particles."""
        counts: Counter[str] = Counter()
        for (_, particle), count in self._particles.items():
            counts[particle] += count
        total = self._verbs.total()
        return {particle: n / total for particle, n in counts.most_common(_COMMON_PARTICLES)}

    def _of_particles(self) -> Iterator[Collocation]:
        for particle, share in self._common_particles().items():
            for verb, uses in self._verbs.items():
                weight = _lift(self._particles[verb, particle], uses * share)
                if uses >= _LEAST_HEAD_USES and abs(weight) >= _LEAST_WEIGHT / 2:
                    yield Collocation(verb, particle, ANY_FILLER, weight)

    def _of_concepts(self, hierarchy: Hierarchy) -> Iterator[Collocation]:
        particles = self._common_particles()
        uses = [
            (words, count)
            for words, count in self._words.items()
            if words[1] in particles and self._verbs[words[0]] >= _LEAST_HEAD_USES
        ]
        classes = _classes(hierarchy, [filler for (_, _, filler), _ in uses])
        # Each filler counts once, or one set phrase would speak for its whole class.
        kinds = Counter(
            (head, particle, classes[f]) for (head, particle, f), _ in uses if f in classes
        )
        return (fact for fact in _weighed(kinds) if kinds[fact[:3]] >= _LEAST_CLASS_WORDS)


def _classes(hierarchy: Hierarchy, fillers: Sequence[str]) -> dict[str, str]:
    """Return, for each word that has one, the lowest of its concepts that many fillers share."""
    counts = Counter(fillers)
    above = {
        word: hierarchy.ancestors(sense.concept)
        for word, count in counts.items()
        if count > 1
        for sense in hierarchy.senses(word)[:1]
    }
    sizes: Counter[str] = Counter()
    for word, concepts in above.items():
        sizes.update(dict.fromkeys(concepts, counts[word]))
    least = _CLASS_SHARE * len(fillers)
    shared = (
        (word, [c for c in concepts if sizes[c] >= least]) for word, concepts in above.items()
    )
    return {word: min(some, key=lambda c: (sizes[c], c)) for word, some in shared if some}


def _weighed(counts: Counter[_Triple]) -> Iterator[Collocation]:
    heads: Counter[tuple[str, str]] = Counter()
    fillers: Counter[tuple[str, str]] = Counter()
    totals: Counter[str] = Counter()
    for (head, particle, filler), count in counts.items():
        heads[head, particle] += count
        fillers[particle, filler] += count
        totals[particle] += count
    for (head, particle, filler), count in counts.items():
        if count >= _LEAST_USES:
            expected = heads[head, particle] * fillers[particle, filler] / totals[particle]
            if (weight := _lift(count, expected)) >= _LEAST_WEIGHT:
                yield Collocation(head, particle, filler, weight)


def _lift(found: float, expected: float) -> float:
    """One more use on each side keeps a rare pair from weighing much."""
    return rounded(log((found + 1) / (expected + 1)))
