"""Weighing rules: a multinomial logistic model that grows by one readable term at a time."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from yakugo.induction.generalisation.coverage import Rows

_ENTRY_SHRINKAGE = 0.02
_LONGEST_STEP = 2.0
_IMPOSSIBLE = 1e-12


@dataclass(slots=True, eq=False)
class Term:
    """A weight that `rival` gains on the examples `rows`, of which `hits` have that translation."""

    rival: int
    rows: Rows
    hits: int
    shrinkage: float
    where: Rows | slice
    """The same as `rows`, but a slice if that is all of them, which NumPy need not copy."""
    weight: float = 0.0


@dataclass(slots=True)
class Cue:
    """A condition, by its column in the coverage, and the term that weighs it."""

    column: int
    term: Term


class Model:
    """The odds of each rival translation on each example, as the terms so far give them."""

    def __init__(self, labels: Rows, offered: NDArray[np.bool_]) -> None:
        """`offered[rival, example]` says whether any entry of the rival holds of the example."""
        self._labels = labels
        self._odds = np.where(offered, 1.0, _IMPOSSIBLE)
        self._totals = self._odds.sum(axis=0)
        self.terms: dict[Term, None] = {}

    def term(self, rival: int, rows: Rows, shrinkage: float = _ENTRY_SHRINKAGE) -> Term:
        where = slice(None) if len(rows) == len(self._labels) else rows
        hits = int(np.count_nonzero(self._labels[where] == rival))
        return Term(rival, rows, hits, shrinkage, where)

    def agreeing(self, term: Term) -> Rows:
        """Return those of a term's examples that have its translation."""
        rows: Rows = term.rows[self._labels[term.where] == term.rival]
        return rows

    def chances(self) -> NDArray[np.float32]:
        """Return each rival's chance on each example, an example to a row."""
        return np.ascontiguousarray((self._odds / self._totals).T, dtype=np.float32)

    def chances_on(self, example: int) -> NDArray[np.float64]:
        """Return each rival's chance on one example."""
        chances: NDArray[np.float64] = self._odds[:, example] / self._totals[example]
        return chances

    def gain(self, term: Term) -> tuple[float, float]:
        """Return how much a new term would raise the log likelihood, and its best weight."""
        before = self._odds[term.rival][term.where] / self._totals[term.where]
        weight = 0.0
        if (expected := float(before.sum())) >= term.hits:
            return 0.0, 0.0
        weight = min(float(np.log(term.hits / (expected + 1e-9))), 6.0)
        for _ in range(3):
            raised = before * np.exp(weight)
            after = raised / (raised + 1 - before + 1e-12)
            weight += _step(term, weight, after)
        weight = max(weight, 0.0)
        cost = float(np.log1p(before * np.expm1(weight)).sum()) + term.shrinkage * weight**2 / 2
        return term.hits * weight - cost, weight

    def add(self, term: Term, weight: float) -> None:
        self.terms[term] = None
        self.shift(term, weight)

    def remove(self, term: Term) -> None:
        del self.terms[term]
        self.shift(term, -term.weight)

    def settle(self, sweeps: int) -> None:
        """Move each weight in turn towards its best value given the others."""
        for _ in range(sweeps):
            moved = 0.0
            for term in self.terms:
                chances = self._odds[term.rival][term.where] / self._totals[term.where]
                step = _step(term, term.weight, chances)
                if abs(step) > 0.01:
                    self.shift(term, step)
                    moved = max(moved, abs(step))
            self._totals = self._odds.sum(axis=0)  # Sums updated in place drift.
            if moved < 0.05:
                break

    def shift(self, term: Term, step: float) -> None:
        odds = self._odds[term.rival]
        change = odds[term.where] * np.expm1(step)
        odds[term.where] += change
        self._totals[term.where] += change
        term.weight += step


def _step(term: Term, weight: float, chances: NDArray[np.float64]) -> float:
    """Return Newton's step for one weight."""
    expected = float(chances.sum())
    slope = term.hits - expected - term.shrinkage * weight
    curvature = max(expected - float(chances @ chances), 0.0) + term.shrinkage
    return max(-_LONGEST_STEP, min(_LONGEST_STEP, slope / curvature))
