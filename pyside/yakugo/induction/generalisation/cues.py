"""Finding the conditions that tell a word's rival translations apart.

Each step adds the condition that best explains the examples still unexplained. A concept gains
by every example below it and loses by every rival's, so it climbs no further than the rivals
allow, and among a word's senses and the hierarchy's roots the evidence chooses.
"""

import heapq
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array

from yakugo.induction.generalisation.coverage import Coverage, Rows
from yakugo.induction.generalisation.weights import Cue, Model

SHRINKAGE = 0.5
_ROUNDS = 3
_TRIES_A_ROUND = 1500
_PRICE = 1.7  # The log likelihood that a condition must add to earn its place.


class CueSearch:
    """Adds cues to a model for as long as they earn their place."""

    def __init__(self, model: Model, coverage: Coverage, labels: Rows, price: float) -> None:
        self._model = model
        self._coverage = coverage
        self._labels = labels
        self._prices = price * _PRICE * coverage.prices

    def run(self, open_rivals: NDArray[np.bool_]) -> list[Cue]:
        """Return the cues found for the rivals that are open to them."""
        matrix, count = self._coverage.matrix, len(self._labels)
        ones = np.ones(count, np.float32)
        chosen = csr_array((ones, self._labels, np.arange(count + 1)), (count, len(open_rivals)))
        tally = (matrix.T @ chosen).tocoo()
        sizes = self._coverage.sizes
        usable = (tally.data >= 2) & open_rivals[tally.col] & (sizes[tally.row] < count)
        usable &= self._coverage.is_telling[tally.row]
        columns, rivals, hits = tally.row[usable], tally.col[usable], tally.data[usable]
        cues: dict[tuple[int, int], Cue] = {}
        for _ in range(_ROUNDS if len(columns) else 0):
            known = len(cues)
            for cue in self._round(columns, rivals, hits, sizes[columns], cues):
                cues[cue.column, cue.term.rival] = cue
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
            yield Cue(plainest(group, self._coverage), term)


def plainest(twins: list[int], coverage: Coverage) -> int:
    """Choose among conditions that the examples cannot tell apart."""
    return min(
        twins, key=lambda c: (coverage.prices[c], coverage.breadth(c), coverage.conditions[c])
    )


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
