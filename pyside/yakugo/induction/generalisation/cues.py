"""Finding the conditions that tell a word's rival translations apart.

Each step adds the condition that best explains the examples still unexplained. A concept gains
by every example below it and loses by every rival's, so it climbs as far as the rivals allow, and
among a word's senses and the hierarchy's roots the evidence chooses.
"""

import heapq
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import repeat
from operator import itemgetter

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from yakugo.concepts import Hierarchy
from yakugo.induction.generalisation.coverage import Coverage, Rows
from yakugo.induction.generalisation.weights import Model, Term
from yakugo.rules import ANY_FILLER

SHRINKAGE = 0.5
LEAST_WEIGHT = 0.3
_ROUNDS = 3
_TRIES_A_ROUND = 1500
_WIDEST_STEP = 400  # How many concepts a condition may take in for each word seen below it.

# The log likelihood that a condition must add to earn its place. Conditions that seldom decide a
# translation pay more, since among so many some will fit by chance.
_PRICE = 1.7
_PRICE_FACTORS = {"object": 0.7, "filler": 1.0, "near": 1.8, "tense": 1.4, "det": 1.3}


@dataclass(slots=True)
class Cue:
    """Alternative conditions, by their columns in the coverage, and the term that weighs them."""

    columns: list[int]
    term: Term


class CueSearch:
    """Adds cues to a model for as long as they earn their place."""

    def __init__(
        self, model: Model, coverage: Coverage, labels: Rows, hierarchy: Hierarchy, price: float
    ) -> None:
        self._model = model
        self._coverage = coverage
        self._labels = labels
        self._hierarchy = hierarchy
        self._prices = price * _PRICE * price_factors(coverage)

    def run(self, open_rivals: NDArray[np.bool_]) -> list[Cue]:
        """Return the cues found for the rivals that are open to them."""
        matrix, count = self._coverage.matrix, len(self._labels)
        ones = np.ones(count, np.float32)
        chosen = csr_array((ones, self._labels, np.arange(count + 1)), (count, len(open_rivals)))
        tally = (matrix.T @ chosen).tocoo()
        sizes = np.diff(matrix.indptr)
        usable = (tally.data >= 2) & open_rivals[tally.col] & (sizes[tally.row] < count)
        columns, rivals, hits = tally.row[usable], tally.col[usable], tally.data[usable]
        cues: dict[tuple[int, int], Cue] = {}
        for _ in range(_ROUNDS if len(columns) else 0):
            known = len(cues)
            for cue in self._round(columns, rivals, hits, sizes[columns], cues):
                cues[cue.columns[0], cue.term.rival] = cue
            if len(cues) == known:
                break
            self._model.settle(2)
        return list(cues.values())

    def _round(
        self,
        columns: Rows,
        rivals: Rows,
        hits: NDArray[np.float32],
        sizes: Rows,
        known: dict[tuple[int, int], Cue],
    ) -> Iterator[Cue]:
        distinct, places = np.unique(columns, return_inverse=True)
        expected = (self._coverage.matrix[:, distinct].T @ self._model.chances())[places, rivals]
        hopes = _binomial_gain(hits, expected, sizes) - self._prices[columns]
        best = np.argsort(-hopes, kind="stable")[:_TRIES_A_ROUND]
        # Conditions that the same examples meet are one candidate, to be named afterwards.
        twins: dict[tuple[int, bytes], list[int]] = {}
        queue: list[tuple[float, int, int, list[int]]] = []
        for index in best[hopes[best] > 0].tolist():
            column, rival = int(columns[index]), int(rivals[index])
            group = twins.setdefault((rival, self._coverage.rows(column).tobytes()), [])
            if not group:
                queue.append((-float(hopes[index]), len(queue), rival, group))
            group.append(column)
        while queue:
            _, order, rival, group = heapq.heappop(queue)
            if any((column, rival) in known for column in group):
                continue
            term = self._model.term(rival, self._coverage.rows(group[0]), SHRINKAGE)
            gain, weight = self._model.gain(term)
            profit = gain - self._prices[group[0]]
            if profit <= 0:
                continue
            if queue and profit < -queue[0][0]:
                heapq.heappush(queue, (-profit, order, rival, group))
                continue
            self._model.add(term, weight)
            named = best_named(group, term, self._coverage, self._labels, self._hierarchy)
            yield Cue([named], term)


def price_factors(coverage: Coverage) -> NDArray[np.float64]:
    names = map(itemgetter(0), coverage.conditions)
    return np.fromiter(map(_PRICE_FACTORS.get, names, repeat(1.0)), np.float64)


def best_named(
    twins: list[int], term: Term, coverage: Coverage, labels: Rows, hierarchy: Hierarchy
) -> int:
    """Choose among conditions that the examples cannot tell apart."""
    conditions = coverage.conditions
    _, name = min((_PRICE_FACTORS.get(conditions[c].name, 1.0), conditions[c].name) for c in twins)
    named = sorted((c for c in twins if conditions[c].name == name), key=conditions.__getitem__)
    concepts = [column for column in named if column in coverage.concept_columns]
    words = [c for c in named if c not in concepts and conditions[c].value != ANY_FILLER]
    if words or not concepts:
        return (words or named)[0]
    sizes = {column: hierarchy.size(conditions[column].value) for column in concepts}
    agreeing = term.rows[labels[term.rows] == term.rival]
    widest = _WIDEST_STEP * len(coverage.words_behind(concepts[:1], agreeing))
    modest = [column for column in concepts if sizes[column] <= widest]
    if modest:
        return max(modest, key=sizes.__getitem__)
    unnamed = (column for column in named if conditions[column].value == ANY_FILLER)
    return next(unnamed, min(concepts, key=sizes.__getitem__))


def _binomial_gain(
    hits: NDArray[np.float32], expected: NDArray[np.float32], sizes: Rows
) -> NDArray[np.float64]:
    """Estimate each candidate's gain as if its examples were all alike."""
    observed = hits.astype(np.float64)
    foreseen = np.clip(expected, 1e-6, observed)
    misses = sizes - observed
    gains: NDArray[np.float64] = observed * np.log(observed / foreseen) + misses * np.log(
        (misses + 1e-9) / (sizes - foreseen + 1e-9)
    )
    return gains
