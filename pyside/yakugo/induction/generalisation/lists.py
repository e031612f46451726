"""Writing conditions of about one weight as one rule: `object:[door, gate, lid]`."""

from collections.abc import Sequence

import numpy as np

from yakugo.concepts import Hierarchy
from yakugo.induction.generalisation.coverage import Coverage
from yakugo.induction.generalisation.cues import Cue
from yakugo.induction.generalisation.weights import Model
from yakugo.rules import ANY_FILLER

_WEIGHT_STEP = 0.7
_LONGEST_LIST = 12
_STANDS_ALONE_FROM = 12  # With this much support, a condition's own counts are worth showing.


def listed(
    cues: Sequence[Cue], model: Model, coverage: Coverage, hierarchy: Hierarchy
) -> list[Cue]:
    """Return fewer cues that say nearly the same, having put their terms in the model."""
    groups: dict[tuple[int, str, bool, int], list[list[Cue]]] = {}
    alone = []
    for cue in sorted(cues, key=lambda cue: -cue.term.hits):
        [column] = cue.columns
        name, value = coverage.conditions[column]
        if cue.term.hits >= _STANDS_ALONE_FROM or value == ANY_FILLER:
            alone.append(cue)
            continue
        is_concept = column in coverage.concept_columns
        key = cue.term.rival, name, is_concept, int(cue.term.weight / _WEIGHT_STEP)
        lists = groups.setdefault(key, [])
        fitting = (
            some
            for some in lists
            if len(some) < _LONGEST_LIST
            and not (is_concept and any(_nested(cue, other, coverage, hierarchy) for other in some))
        )
        if not (chosen := next(fitting, None)):
            lists.append(chosen := [])
        chosen.append(cue)
    return alone + [_joined(some, model) for lists in groups.values() for some in lists]


def _nested(left: Cue, right: Cue, coverage: Coverage, hierarchy: Hierarchy) -> bool:
    """A rule counts once, so a concept cannot share a list with one above it."""
    one, other = (coverage.conditions[cue.columns[0]].value for cue in (left, right))
    return one in hierarchy.ancestors(other) or other in hierarchy.ancestors(one)


def _joined(cues: Sequence[Cue], model: Model) -> Cue:
    if len(cues) == 1:
        return cues[0]
    rows = np.unique(np.concatenate([cue.term.rows for cue in cues]))
    weight = sum(cue.term.weight for cue in cues) / len(cues)
    for cue in cues:
        model.remove(cue.term)
    term = model.term(cues[0].term.rival, rows)
    model.add(term, weight)
    return Cue([cue.columns[0] for cue in cues], term)
