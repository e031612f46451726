"""The chance of each link: by the words themselves, then by the links around them."""

from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array

from yakugo.induction.alignment.grid import Floats, Grid, Relation
from yakugo.induction.alignment.passages import WordClass


class Weights(NamedTuple):
    """What each kind of evidence adds to the log odds of a link.

    docs/induction.md says how they were estimated.
    """

    links: float = 1.0
    """For the logarithm of how often the two words are linked in other passages."""
    uses: float = -0.42
    """For the logarithm of how often each word occurs in other passages."""
    constant: float = 3.0
    same_class: float = 1.1
    pronoun_with_predicate: float = -2.5
    same_case: float = 0.7
    distance: float = -0.9
    """For how far apart they stand, as shares of their sentences."""
    matches: tuple[float, ...] = (-100.0, 0.0, 2.0, 3.5, 6.0)
    """By how well the general lexicon matches them."""
    neighbours: tuple[tuple[Relation, Relation, float], ...] = (
        (Relation.HEAD, Relation.HEAD, 1.0),
        (Relation.HEAD, Relation.FILLER, 0.5),
        (Relation.HEAD, Relation.HEAD_OF_HEAD, 0.6),
        (Relation.HEAD, Relation.BEFORE, 0.4),
        (Relation.HEAD, Relation.AFTER, 0.6),
        (Relation.FILLER, Relation.FILLER, 0.55),
        (Relation.FILLER, Relation.FILLER_OF_FILLER, 0.55),
        (Relation.FILLER, Relation.SIBLING, 0.35),
        (Relation.FILLER, Relation.BEFORE, 0.65),
        (Relation.HEAD_OF_HEAD, Relation.BEFORE, 0.35),
        (Relation.FILLER_OF_FILLER, Relation.FILLER_OF_FILLER, 0.4),
        (Relation.FILLER_OF_FILLER, Relation.BEFORE, 0.35),
        (Relation.SIBLING, Relation.SIBLING, 0.2),
        (Relation.BEFORE, Relation.BEFORE, 0.75),
        (Relation.BEFORE, Relation.AFTER, 0.6),
        (Relation.BEFORE, Relation.NEARBY, 0.25),
        (Relation.AFTER, Relation.AFTER, 0.85),
        (Relation.AFTER, Relation.NEARBY, 0.2),
    )
    """For each link between words so related to the two, whichever has which relation."""


WEIGHTS = Weights()
UNSEEN_LINKS = 0.03
"""How often two words count as linked that never were."""

_STRUCTURE_ROUNDS = 2
_COMPETITION_ROUNDS = 3
_FAINTEST_NEIGHBOUR = 0.1
_SUREST_ODDS = 25.0


def link_chances(grid: Grid, links: Floats, uses: Floats) -> Floats:
    """Return the chance that each cell is a link.

    `links` counts the links of each cell's words elsewhere, and `uses` is the sum of the
    logarithms of their uses.
    """
    alone = odds_alone(grid, links, uses)
    chances = one_to_one(grid, alone)
    sources, targets = grid.sources.relations(), grid.targets.relations()
    weighed: dict[Relation, csr_array] = {}
    for one, another, weight in WEIGHTS.neighbours:
        for own, other in dict.fromkeys([(one, another), (another, one)]):
            weighed[own] = weighed.get(own, 0) + weight * targets[other].T
    for _ in range(_STRUCTURE_ROUNDS):
        likely = likely_links(grid, chances)
        odds = alone.copy()
        for own, reach in weighed.items():
            support = (sources[own] @ likely @ reach).tocoo()
            odds[grid.cells(support.row, support.col)] += support.data
        chances = one_to_one(grid, odds)
    return chances


def odds_alone(grid: Grid, links: Floats, uses: Floats) -> Floats:
    """Return the log odds of each link, whatever the other links are."""
    sources, targets, rows, columns = grid.sources, grid.targets, grid.rows, grid.columns
    odds: Floats = WEIGHTS.links * np.log(links + UNSEEN_LINKS) + WEIGHTS.uses * uses
    odds += (np.array(WEIGHTS.matches) + WEIGHTS.constant)[grid.matches]
    classes = WEIGHTS.same_class * np.eye(len(WordClass))
    unlike = [WordClass.PRONOUN, WordClass.PREDICATE]
    classes[unlike, unlike[::-1]] = WEIGHTS.pronoun_with_predicate
    odds += classes[sources.classes[rows], targets.classes[columns]]
    odds += WEIGHTS.same_case * (sources.cases[rows] == targets.cases[columns])
    odds += WEIGHTS.distance * np.abs(sources.shares[rows] - targets.shares[columns])
    return odds


def likely_links(grid: Grid, chances: Floats) -> csr_array:
    """Return the chances worth passing on, as a matrix of source words by target words."""
    cells = np.flatnonzero(chances > _FAINTEST_NEIGHBOUR)
    shape = grid.sources.size, grid.targets.size
    return csr_array((chances[cells], (grid.rows[cells], grid.columns[cells])), shape=shape)


def one_to_one(grid: Grid, log_odds: Floats) -> Floats:
    """Turn odds into chances, given that a word has one link at most (belief propagation)."""
    rows, columns = grid.rows, grid.columns
    odds = offered = np.exp(np.minimum(log_odds, _SUREST_ODDS))
    for _ in range(_COMPETITION_ROUNDS):
        asked = odds / (1 + (np.bincount(rows, offered)[rows] - offered))
        offered = odds / (1 + (np.bincount(columns, asked)[columns] - asked))
    chances: Floats = offered / (1 + np.bincount(rows, offered)[rows])
    return chances
