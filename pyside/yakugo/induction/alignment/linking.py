"""Linking the words of a passage one to one, by statistics, the lexicon and case structure.

The paper pairs fillers by case alone. That is kept as `links_by_case`; `links_by_evidence` lets
structure vote with the other evidence, so it also works where the structures differ.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from math import log

from yakugo.frames import NOMINALS
from yakugo.induction.alignment.associations import Associates
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.alignment.passages import Passage

Links = dict[Node, Node]
"""The target word of each source word that has one."""

_NO_ASSOCIATION = (0.0, 0.0)
_MATCH_SCORES = (-100.0, 0.0, 0.8, 2.2, 6.0)
_EVEN_ODDS = 0.012  # The association at which a link is as likely wrong as right.
_UNATTESTED = -1.8
_SAME_CLASS, _OTHER_CLASS = 0.6, -0.8
_LINKED_HEADS, _SAME_CASE, _LINKED_FILLER, _BOTH_MAIN = 1.3, 1.0, 1.0, 1.4
_ANCHOR, _LINK = 2.5, 0.9
_SMALL_CORPUS_ALLOWANCE = 1.2


@dataclass(slots=True)
class Evidence:
    """What the statistics and the lexicon say about each pairing of a passage's words."""

    passage: Passage
    associates: Sequence[Associates]

    @classmethod
    def of(cls, passage: Passage, statistics: Mapping[str, Associates]) -> "Evidence":
        return cls(passage, [statistics.get(word, {}) for word in passage.sources])

    def chances(self, source: Node, target: Node) -> tuple[float, float]:
        """Return P(target | source) and P(source | target)."""
        word = self.passage.targets[target.index]
        return self.associates[source.index].get(word, _NO_ASSOCIATION)

    def match(self, source: Node, target: Node) -> int:
        return self.passage.matches[source.index * len(self.passage.targets) + target.index]


def links_by_case(sources: Sequence[Node], targets: Sequence[Node]) -> Links:
    """Pair the heads, then the fillers of the same case, as in §2.3.1 of the paper."""
    links: Links = {}

    def pair_off(left: Sequence[Node], right: Sequence[Node]) -> None:
        waiting = list(right)
        for source in left:
            if target := next((node for node in waiting if node.case == source.case), None):
                waiting.remove(target)
                links[source] = target
                pair_off(source.fillers, target.fillers)

    pair_off([n for n in sources if not n.head], [n for n in targets if not n.head])
    return links


def links_by_evidence(
    sources: Sequence[Node], targets: Sequence[Node], evidence: Evidence
) -> Links:
    """Link the surest words first, then link again twice with their neighbours' support."""
    alone = _scores_alone(sources, targets, evidence)
    links = _best_first(alone, sources, targets, _ANCHOR)
    for _ in range(2):
        again = _best_first(_with_structure(alone, links, len(targets)), sources, targets, _LINK)
        if again == links:
            break
        links = again
    return links


def _word_class(node: Node) -> str:
    if node.pos == "pronoun":
        return "pronoun"
    return "predicate" if node.is_predicate else "nominal" if node.pos in NOMINALS else "modifier"


def _scores_alone(
    sources: Sequence[Node], targets: Sequence[Node], evidence: Evidence
) -> list[float]:
    """Return the log odds of each link, row by row, whatever the other links are."""
    classes, cases = [*map(_word_class, targets)], [target.case for target in targets]
    columns = list(zip(evidence.passage.targets, classes, cases, strict=True))
    matches = iter(evidence.passage.matches)
    scores = []
    for source, associates in zip(sources, evidence.associates, strict=True):
        own_class, own_case = _word_class(source), source.case
        same_case = 0.3 if source.head else _BOTH_MAIN
        # Silence says little about a word that the statistics have never met.
        unattested = _UNATTESTED if associates else _UNATTESTED + _SMALL_CORPUS_ALLOWANCE
        for (word, word_class, case), match in zip(columns, matches, strict=False):
            score = unattested
            if word in associates:
                forward, backward = associates[word]
                score = max(score, log((forward * backward + 1e-12) ** 0.5 / _EVEN_ODDS))
            score += _MATCH_SCORES[match]
            score += _SAME_CLASS if own_class == word_class else _OTHER_CLASS
            scores.append(score + same_case if own_case == case else score)
    return scores


def _with_structure(alone: list[float], links: Links, width: int) -> list[float]:
    scores = alone.copy()
    for source, target in links.items():
        if source.head and target.head:
            scores[source.head.index * width + target.head.index] += _LINKED_FILLER
        for filler in source.fillers:
            for other in target.fillers:
                same_case = _SAME_CASE if filler.case == other.case else 0.0
                scores[filler.index * width + other.index] += _LINKED_HEADS + same_case
    return scores


def _best_first(
    scores: list[float], sources: Sequence[Node], targets: Sequence[Node], least: float
) -> Links:
    links: Links = {}
    taken = set()
    for _, cell in sorted([(-score, cell) for cell, score in enumerate(scores) if score >= least]):
        row, column = divmod(cell, len(targets))
        if column not in taken and sources[row] not in links:
            links[sources[row]] = targets[column]
            taken.add(column)
    return links
