"""Weighing all of a word's conditions at once, where a corpus is large enough for that.

Taking the best condition first gives few rules, but stakes much on each. Here a concept, the
concepts above it and the words below it share the weight, so that a filler never seen still
gets a part. The penalty on each weight (an elastic net) leaves most of them at zero.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

from yakugo.concepts import Hierarchy
from yakugo.induction.coverage import Coverage, Rows
from yakugo.induction.cues import Cue, best_named, price_factors
from yakugo.induction.weights import Model

SHRINKAGE = 0.4
LEAST_WEIGHT = 0.15
_ITERATIONS = 40
_PROMISING = 0.7  # The share of its penalty that a condition must promise, to be tried at all.
_DEFAULT_SHRINKAGE = 0.02

Floats = NDArray[np.float64]


def joint_cues(
    model: Model,
    coverage: Coverage,
    labels: Rows,
    open_rivals: NDArray[np.bool_],
    hierarchy: Hierarchy,
    penalty: float,
) -> list[Cue]:
    """Add to a model the conditions that keep a weight, and return them."""
    twins = _twins(coverage)
    if not twins:
        return []
    count, rivals = len(labels), len(open_rivals)
    matrix = coverage.matrix[:, [group[0] for group in twins]]
    by_example, by_condition = matrix.tocsr(), matrix.T.tocsr()
    chosen = np.zeros((count, rivals), np.float32)
    chosen[np.arange(count), labels] = 1
    chances = model.chances()
    hits = by_condition @ chosen
    factors = price_factors(coverage)
    penalties = penalty * np.array([factors[group].min() for group in twins])
    promise = hits - by_condition @ chances
    tried, favoured = np.nonzero((promise > _PROMISING * penalties[:, None]) & open_rivals)
    if not len(tried):
        return []
    linear = np.append(penalties[tried], np.zeros(rivals))
    # Twins stand for several conditions that would share the weight, each shrunk on its own.
    shared = SHRINKAGE / np.array([len(group) for group in twins])[tried]
    quadratic = np.append(shared, np.full(rivals, _DEFAULT_SHRINKAGE))
    scales = (0.4 * np.append(hits[tried, favoured], chosen.sum(axis=0)) + quadratic) ** -0.5
    table = np.zeros((len(twins), rivals), np.float32)
    before = np.log(chances + 1e-30)

    def cost(scaled: Floats) -> tuple[float, Floats]:
        weights = scaled * scales
        table[tried, favoured] = weights[:-rivals]
        scores = by_example @ table + before + weights[-rivals:].astype(np.float32)
        scores -= scores.max(axis=1, keepdims=True)
        odds = np.exp(scores)
        totals = odds.sum(axis=1)
        surprise = (np.log(totals) - scores[np.arange(count), labels]).sum(dtype=np.float64)
        errors = odds / totals[:, None] - chosen
        slopes = np.append((by_condition @ errors)[tried, favoured], errors.sum(axis=0))
        penalised = surprise + ((linear + quadratic * weights / 2) * weights).sum()
        return float(penalised), (slopes + linear + quadratic * weights) * scales

    bounds = [(0, None)] * len(tried) + [(None, None)] * rivals
    start = np.zeros(len(scales))
    found = minimize(
        cost, start, jac=True, method="L-BFGS-B", bounds=bounds, options={"maxiter": _ITERATIONS}
    )
    weights = (found.x * scales).tolist()
    for term in model.terms:
        model.shift(term, weights[term.rival - rivals])
    cues = []
    for place, rival, weight in zip(tried.tolist(), favoured.tolist(), weights, strict=False):
        if weight >= LEAST_WEIGHT:
            term = model.term(rival, coverage.rows(twins[place][0]))
            model.add(term, weight)
            cues.append(Cue([best_named(twins[place], term, coverage, labels, hierarchy)], term))
    return cues


def _twins(coverage: Coverage) -> list[list[int]]:
    """Group the conditions that the very same examples meet, less those that all meet."""
    count = coverage.matrix.shape[0]
    marks = coverage.matrix.T @ np.random.default_rng(0).random(count)
    groups: dict[float, list[int]] = {}
    for column in np.flatnonzero(np.diff(coverage.matrix.indptr) < count).tolist():
        groups.setdefault(marks[column], []).append(column)
    return list(groups.values())
