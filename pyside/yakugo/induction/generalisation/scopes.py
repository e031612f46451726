"""Rules for the examples that a small dictionary has too few of to be sure about.

Someone who feeds one pair expects it to count. So each example that no cue accounts for gets a
condition on its chief filler, which takes in as many like examples as it can and no rival's.
"""

from collections.abc import Collection, Mapping, Sequence

import numpy as np

from yakugo.concepts import Hierarchy
from yakugo.induction.extraction.examples import Example
from yakugo.induction.generalisation.coverage import Coverage, Rows
from yakugo.induction.generalisation.cues import SHRINKAGE
from yakugo.induction.generalisation.reckoning import conditions_met
from yakugo.induction.generalisation.weights import Cue, Model
from yakugo.rules import ANY_FILLER

_CHIEF_SLOTS = {
    "verb": ("object", "complement", "content", "goal", "place", "oblique", "agent"),
    "adjective": ("agent",),
    "marker": ("filler",),
}
_OTHER_CHIEF_SLOTS = ("compound", "attribute", "head")
_WIDEST_FOR_ONE_WORD = 150
_LEAST_WEIGHT = 0.5
_MARGIN = 1.5


def scope_cues(
    pos: str,
    meant: Mapping[int, Example],
    model: Model,
    found: Sequence[Cue],
    coverage: Coverage,
    labels: Rows,
    hierarchy: Hierarchy,
) -> list[Cue]:
    """Add a cue for each `meant` example, by row, that is wrong or right by default alone."""
    cues: list[Cue] = []
    prompted = np.zeros(len(labels), np.bool_)
    for cue in found:
        prompted[cue.term.rows[labels[cue.term.rows] == cue.term.rival]] = True
    for row, example in meant.items():
        rival = int(labels[row])
        chances = model.chances_on(row)[:-1]
        lead = chances[rival] / max(np.delete(chances, rival).max(initial=0.0), 1e-9)
        if lead > 1.05 and (prompted[row] or pos not in _CHIEF_SLOTS):
            continue
        is_alone = np.count_nonzero(labels == rival) == 1
        if example.taught and is_alone:
            continue  # How far a correction reaches depends on the layers below too.
        usable = conditions_met(hierarchy, example)  # and not through a minor sense alone
        met = coverage.met_by(np.array([row], np.int32))
        met = [column for column in met if coverage.conditions[column] in usable]
        # One pair that goes against the others, and that no lexicon backs, may be a mistake.
        doubtful = lead <= 1 and not example.confirmed and is_alone
        column = _widest(pos, met, rival, doubtful, coverage, labels)
        taken = ((cue.column, cue.term.rival) for cue in (*found, *cues))
        if column is None or (column, rival) in taken:
            continue
        term = model.term(rival, coverage.rows(column), SHRINKAGE)
        model.add(term, max(_LEAST_WEIGHT, _MARGIN - float(np.log(lead + 1e-9))))
        prompted[term.rows] = True
        cues.append(Cue(column, term))
    return cues


def chief_slot(pos: str, slots: Collection[str]) -> str | None:
    """Return the one of a word's slots whose filler says most about its translation."""
    return next((slot for slot in _CHIEF_SLOTS.get(pos, _OTHER_CHIEF_SLOTS) if slot in slots), None)


def _widest(
    pos: str,
    met: list[int],
    rival: int,
    word_only: bool,
    coverage: Coverage,
    labels: Rows,
) -> int | None:
    conditions = coverage.conditions
    names = {conditions[column].name for column in met}
    slot = chief_slot(pos, names)
    options = []
    for column in met:
        name, value = conditions[column]
        if name != slot or value == ANY_FILLER:
            continue
        rows = coverage.rows(column)
        if (labels[rows] != rival).any():
            continue
        if not coverage.is_concept[column]:
            options.append((len(rows), 0, value, column))
        elif not word_only:
            size, words = coverage.breadth(column), len(coverage.words_behind(column, rows))
            if size <= _WIDEST_FOR_ONE_WORD * words**2:
                options.append((len(rows), size if words == 1 else -size, value, column))
    return max(options)[-1] if options else None
