"""Linking the words of passages one to one, by statistics, dictionaries and structure.

The paper pairs fillers by case alone. That is kept as `links_by_case`; `evidence_for` lets
structure vote with the other evidence, so it also works where the structures differ.
"""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from math import log

import numpy as np

from yakugo.induction.alignment.associations import OF_TARGET, UNSEEN, Statistics, statistics_in
from yakugo.induction.alignment.chances import link_chances
from yakugo.induction.alignment.grid import Grid
from yakugo.induction.alignment.nodes import Node
from yakugo.induction.alignment.passages import Passage
from yakugo.induction.conventions import NO_MATCH, PARTIAL_MATCH

Links = dict[Node, Node]
"""The target word of each source word that has one."""

_NO_ASSOCIATION = (0.0, 0.0, 0.0)
_PASSAGES_A_GRID = 1000
_LEAST_CHANCE = 0.35


@dataclass(slots=True)
class Evidence:
    """What is known about each pairing of a passage's words."""

    passage: Passage
    statistics: Mapping[str, Statistics]
    linked: dict[int, tuple[int, float]]
    """By the index of a source word: that of its target word, and the chance that it is right."""

    def links(self, sources: Sequence[Node], targets: Sequence[Node]) -> Links:
        return {sources[row]: targets[column] for row, (column, _) in self.linked.items()}

    def chances(self, source: Node, target: Node) -> tuple[float, float]:
        """Return P(target | source) and P(source | target)."""
        _, associates = self.statistics.get(self.passage.sources[source.index], UNSEEN)
        return associates.get(self.passage.targets[target.index], _NO_ASSOCIATION)[:2]

    def share(self, source: str, target: str) -> float:
        """Return the share of a word's uses in other passages that are linked to another word."""
        uses, associates = self.statistics.get(source.lower(), UNSEEN)
        return associates.get(target, _NO_ASSOCIATION)[2] / max(uses, 1)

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


def evidence_for(
    passages: Sequence[Passage],
    packed: Mapping[str, bytes],
    usual: Mapping[str, Collection[str]] | None = None,
) -> Iterator[Evidence]:
    """Link each passage, given its words' `packed` statistics and their `usual` translations."""
    statistics = {word: statistics_in(figures) for word, figures in packed.items()}
    for start in range(0, len(passages), _PASSAGES_A_GRID):
        some = passages[start : start + _PASSAGES_A_GRID]
        yield from _linked(
            [_with_usual(each, usual) for each in some] if usual else some, statistics
        )


def _with_usual(passage: Passage, usual: Mapping[str, Collection[str]]) -> Passage:
    """What another dictionary has for a word is a hint, as a word in a gloss is."""
    matches, width = bytearray(passage.matches), len(passage.targets)
    for row, word in enumerate(passage.sources):
        if translations := usual.get(word):
            for cell, target in enumerate(passage.targets, row * width):
                if target in translations and matches[cell] == NO_MATCH:
                    matches[cell] = PARTIAL_MATCH
    return passage._replace(matches=bytes(matches))


def _linked(passages: Sequence[Passage], statistics: Mapping[str, Statistics]) -> list[Evidence]:
    grid = Grid(passages)
    known = [[statistics.get(word, UNSEEN) for word in passage.sources] for passage in passages]
    links = [
        associates[word][2] if word in associates else 0.0
        for passage, figures in zip(passages, known, strict=True)
        for _, associates in figures
        for word in passage.targets
    ]
    sources = [log(uses or 1) for figures in known for uses, _ in figures]
    words = (OF_TARGET + word for passage in passages for word in passage.targets)
    targets = [log(statistics.get(word, UNSEEN).uses or 1) for word in words]
    uses = np.array(sources)[grid.rows] + np.array(targets)[grid.columns]
    chances = link_chances(grid, np.array(links), uses)

    cells = np.flatnonzero(chances >= _LEAST_CHANCE)
    cells = cells[np.argsort(-chances[cells], kind="stable")]
    rows, columns = grid.rows[cells], grid.columns[cells]
    owners = np.repeat(np.arange(len(passages)), grid.sources.lengths)[rows]
    places = grid.sources.indexes[rows], grid.targets.indexes[columns]
    found, taken = [Evidence(passage, statistics, {}) for passage in passages], set()
    for owner, row, column, chance in zip(
        *(each.tolist() for each in (owners, *places, chances[cells])), strict=True
    ):
        if row not in found[owner].linked and (owner, column) not in taken:
            found[owner].linked[row] = column, chance
            taken.add((owner, column))
    return found
