"""Wording a word's conditions: each as tight as its examples allow, and none said twice."""

from collections.abc import Sequence

import numpy as np

from yakugo.induction.generalisation.coverage import Coverage, Rows
from yakugo.induction.generalisation.weights import Cue, Model

_COVERED = 0.95  # One stray example in twenty must not widen a condition.
_ALIKE = 0.8


def tightened(cues: Sequence[Cue], model: Model, coverage: Coverage) -> list[Cue]:
    """Return the cues as they are best said, having put those in the model."""
    kept: dict[int, list[tuple[Cue, set[int]]]] = {}
    restated = [_restated(cue, model, coverage) for cue in cues]
    for cue in sorted(restated, key=lambda cue: (-_fitness(cue), *_plainness(cue, coverage))):
        rivals, own = kept.setdefault(cue.term.rival, []), set(model.agreeing(cue.term).tolist())
        twin = next((other for other, rows in rivals if _are_alike(own, rows)), None)
        if twin:
            model.shift(twin.term, cue.term.weight)
            model.remove(cue.term)
        else:
            rivals.append((cue, own))
    return [cue for rivals in kept.values() for cue, _ in rivals]


def tightest(column: int, examples: Rows, coverage: Coverage) -> int:
    """Return the narrowest condition on the same filler that still covers some examples."""
    if not coverage.is_concept[column]:
        return column
    name = coverage.conditions[column].name
    options = [
        other
        for other in coverage.met_by(examples, _COVERED)
        if coverage.conditions[other].name == name and coverage.is_telling[other]
    ]
    return min(options, key=lambda other: (coverage.sizes[other], coverage.breadth(other)))


def _restated(cue: Cue, model: Model, coverage: Coverage) -> Cue:
    column = tightest(cue.column, model.agreeing(cue.term), coverage)
    if column == cue.column:
        return cue
    term = model.term(cue.term.rival, coverage.rows(column), cue.term.shrinkage)
    model.add(term, cue.term.weight)
    model.remove(cue.term)
    return Cue(column, term)


def _fitness(cue: Cue) -> float:
    return float(np.square(cue.term.hits) / len(cue.term.rows))


def _plainness(cue: Cue, coverage: Coverage) -> tuple[float, int]:
    return coverage.prices[cue.column], coverage.breadth(cue.column)


def _are_alike(one: set[int], other: set[int]) -> bool:
    return len(one & other) >= _ALIKE * len(one | other)
