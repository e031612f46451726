"""Weighing all of a word's conditions at once, where a corpus is large enough for that.

Taking the best condition first gives few rules, but stakes much on each. Here a concept, the
concepts above it and the words below it share the weight, so that a filler never seen still
gets a part. The penalty on each weight (an elastic net) leaves most of them at zero.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import Bounds, minimize
from scipy.sparse import csr_array

from yakugo.induction.generalisation.coverage import Coverage, Rows
from yakugo.induction.generalisation.cues import plainest
from yakugo.induction.generalisation.weights import Cue, Model

SHRINKAGE = 0.4
LEAST_WEIGHT = 0.15
_ITERATIONS = 40
_FLAT_ENOUGH = 0.02  # Weights are written to one decimal, so a finer search changes little.
_PROMISING = 0.7  # The share of its penalty that a condition must promise, to be tried at all.
_DEFAULT_SHRINKAGE = 0.02

Floats = NDArray[np.float64]


def elastic_net_cues(
    model: Model,
    coverage: Coverage,
    labels: Rows,
    open_rivals: NDArray[np.bool_],
    penalty: float,
) -> list[Cue]:
    """Add to a model the conditions that keep a weight, and return them."""
    twins = _twins(coverage)
    if not twins:
        return []
    count, rivals = len(labels), len(open_rivals)
    by_condition = coverage.matrix[:, [group[0] for group in twins]].T
    chosen = np.zeros((count, rivals), np.float32)
    chosen[np.arange(count), labels] = 1
    chances = model.chances()
    hits = by_condition @ chosen
    factors = coverage.prices.tolist()
    penalties = penalty * np.array([min([factors[twin] for twin in group]) for group in twins])
    promise = hits - by_condition @ chances
    tried, favoured = np.nonzero((promise > _PROMISING * penalties[:, None]) & open_rivals)
    if not len(tried):
        return []
    linear = np.append(penalties[tried], np.zeros(rivals))
    # Twins stand for several conditions that would share the weight, each shrunk on its own.
    shared = SHRINKAGE / np.array([len(group) for group in twins])[tried]
    quadratic = np.append(shared, np.full(rivals, _DEFAULT_SHRINKAGE))
    observed = np.append(hits[tried, favoured], chosen.sum(axis=0))
    scales = (0.4 * observed + quadratic) ** -0.5
    reach = _reach(by_condition[tried], favoured, rivals)
    raised = reach.T
    before = np.ascontiguousarray(np.log(chances + 1e-30).T)

    def cost(scaled: Floats) -> tuple[float, Floats]:
        weights = scaled * scales
        single = weights.astype(np.float32)
        odds = (raised @ single[:-rivals]).reshape(rivals, count)
        odds += before
        odds += single[-rivals:, None]
        highest = odds.max(axis=0)
        odds -= highest
        totals = np.exp(odds, out=odds).sum(axis=0)
        odds /= totals
        expected = np.concatenate((reach @ odds.ravel(), odds.sum(axis=1)))
        surprise = (np.log(totals) + highest).sum(dtype=np.float64) - observed @ weights
        penalised = surprise + (linear + quadratic * weights / 2) @ weights
        return float(penalised), (expected - observed + linear + quadratic * weights) * scales

    bounds = Bounds(np.append(np.zeros(len(tried)), np.full(rivals, -np.inf)), np.inf)
    options = {"maxiter": _ITERATIONS, "gtol": _FLAT_ENOUGH}
    start = np.zeros(len(scales))
    found = minimize(cost, start, jac=True, method="L-BFGS-B", bounds=bounds, options=options)
    weights = (found.x * scales).tolist()
    for term in model.terms:
        model.shift(term, weights[term.rival - rivals])
    cues = []
    for place, rival, weight in zip(tried.tolist(), favoured.tolist(), weights, strict=False):
        if weight >= LEAST_WEIGHT:
            term = model.term(rival, coverage.rows(twins[place][0]), SHRINKAGE)
            model.add(term, weight)
            cues.append(Cue(plainest(twins[place], coverage), term))
    return cues


def _reach(examples: csr_array, favoured: NDArray[np.intp], rivals: int) -> csr_array:
    """Return, for each weight, the cells of a table of rivals by examples that it raises."""
    weights, count = examples.shape
    cells = examples.indices + np.repeat(favoured * count, np.diff(examples.indptr))
    return csr_array((examples.data, cells, examples.indptr), shape=(weights, rivals * count))


def _twins(coverage: Coverage) -> list[list[int]]:
    """Group the conditions that the very same examples meet, less those that all meet."""
    count = coverage.matrix.shape[0]
    marks = (coverage.matrix.T @ np.random.default_rng(0).random(count)).tolist()
    groups: dict[float, list[int]] = {}
    for column in np.flatnonzero((coverage.sizes < count) & coverage.is_telling).tolist():
        groups.setdefault(marks[column], []).append(column)
    return list(groups.values())
