"""Which of a word's examples meet which conditions, through inheritance."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csc_array, csr_array

from yakugo.concepts import Hierarchy
from yakugo.induction.examples import Example
from yakugo.rules import ANY_FILLER, Condition

Rows = NDArray[np.int32]


class Coverage:
    """A matrix with a row for each example and a column for each condition that any meets."""

    def __init__(self, examples: Sequence[Example], hierarchy: Hierarchy) -> None:
        self._hierarchy = hierarchy
        fact_ids: dict[str, int] = {}
        cells: list[int] = []
        ends = [0]
        for example in examples:
            if example.facts:
                facts = example.facts.split("\n")
                cells += [fact_ids.setdefault(fact, len(fact_ids)) for fact in facts]
            ends.append(len(cells))
        self._facts = list(fact_ids)
        self._stated = _incidence(cells, ends, len(fact_ids))

        self._columns: dict[tuple[str, str], int] = {}
        self.concept_columns: set[int] = set()
        cells, ends = [], [0]
        for fact in self._facts:
            cells += self._implied_by(fact)
            ends.append(len(cells))
        implied = _incidence(cells, ends, len(self._columns))
        self._implied = csc_array(implied)
        self.conditions = [Condition(*key) for key in self._columns]
        self.matrix = csc_array(self._stated @ implied)
        self.matrix.data[:] = 1
        self.matrix.sort_indices()

    def _implied_by(self, fact: str) -> list[int]:
        columns = self._columns
        name, value, *about = fact.split("\t")
        implied = [columns.setdefault((name, value), len(columns))]
        if about:
            implied.append(columns.setdefault((name, ANY_FILLER), len(columns)))
        if len(about) == 2:
            entity, shown = about
            keys = _concept_keys(self._hierarchy, name, value, entity, shown)
            above = [columns.setdefault(key, len(columns)) for key in keys]
            self.concept_columns.update(above)
            implied += above
        return implied

    def column_of(self, condition: Condition) -> int | None:
        return self._columns.get(condition)

    def rows(self, column: int) -> Rows:
        """Return the examples that meet one condition."""
        start, stop = self.matrix.indptr[column : column + 2]
        rows: Rows = self.matrix.indices[start:stop]
        return rows

    def rows_meeting(self, conditions: Sequence[Condition]) -> Rows:
        """Return the examples that meet all of some conditions."""
        rows = np.arange(self.matrix.shape[0], dtype=np.int32)
        for condition in conditions:
            column = self.column_of(condition)
            rows = rows[:0] if column is None else np.intersect1d(rows, self.rows(column), True)
        return rows

    def words_behind(self, columns: Sequence[int], rows: Rows) -> list[str]:
        """Return the words through which some examples meet conditions, commonest first."""
        implying = set()
        for column in columns:
            start, stop = self._implied.indptr[column : column + 2]
            implying.update(self._implied.indices[start:stop].tolist())
        ends, facts = self._stated.indptr, self._stated.indices
        words = Counter(
            self._facts[fact].split("\t")[1]
            for row in rows[:: len(rows) // 200 + 1].tolist()
            for fact in facts[ends[row] : ends[row + 1]].tolist()
            if fact in implying
        )
        return sorted(words, key=lambda word: (-words[word], word))


@lru_cache(1 << 15)
def _concept_keys(
    hierarchy: Hierarchy, name: str, word: str, entity: str, shown: str
) -> list[tuple[str, str]]:
    senses = shown.split() or [s.concept for s in hierarchy.senses(word, entity or None) if s.main]
    concepts = frozenset().union(*map(hierarchy.ancestors, senses))
    return [(name, concept) for concept in sorted(concepts)]


def _incidence(cells: list[int], ends: list[int], width: int) -> csr_array:
    arrays = np.ones(len(cells), np.float32), np.array(cells, np.int32), np.array(ends, np.int32)
    return csr_array(arrays, shape=(len(ends) - 1, width))
