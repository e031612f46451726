"""Which of a word's examples meet which conditions, through inheritance."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from itertools import accumulate, chain, count
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csc_array, csr_array

from yakugo.concepts import Hierarchy
from yakugo.induction.extraction.examples import Example
from yakugo.induction.generalisation.telling import PRICES, is_top_level
from yakugo.rules import ANY_FILLER, Condition

Rows = NDArray[np.int32]

_SAMPLE = 200
_EVERYTHING = 1 << 30

_Item = TypeVar("_Item")
_Conditions = tuple[Condition, ...]
_condition = lru_cache(1 << 16)(Condition)  # Most words lie below the same few concepts.


class Coverage:
    """A matrix with a row for each example and a column for each condition that any meets."""

    def __init__(
        self,
        examples: Sequence[Example],
        hierarchy: Hierarchy,
        is_telling: Callable[[Condition], bool],
    ) -> None:
        stated = [example.facts.split("\n") if example.facts else [] for example in examples]
        fact_ids, self._stated = _incidence(stated)
        self._facts = list(fact_ids)
        meanings = [implied_by(hierarchy, fact) for fact in self._facts]
        self._columns, implied = _incidence([conditions for conditions, _ in meanings])
        on_concepts = set().union(*[concepts for _, concepts in meanings])
        self.is_concept = np.zeros(len(self._columns), np.bool_)
        self.is_concept[[*map(self._columns.__getitem__, on_concepts)]] = True
        self._hierarchy = hierarchy
        self._implied = csc_array(implied)
        self.conditions = list(self._columns)
        self.matrix = csc_array(self._stated @ implied)
        self.matrix.data[:] = 1
        self.matrix.sort_indices()
        self.sizes = np.diff(self.matrix.indptr)
        self.is_telling = np.array([*map(is_telling, self.conditions)], np.bool_)
        self.prices = np.array([PRICES.get(name, 1.0) for name, _ in self.conditions])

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

    def met_by(self, rows: Rows, share: float = 1.0) -> list[int]:
        """Return the conditions that a share of some examples meet."""
        ends, columns = self._by_example.indptr, self._by_example.indices
        sample = rows[:: len(rows) // _SAMPLE + 1].tolist()
        met = np.concatenate([columns[ends[row] : ends[row + 1]] for row in sample])
        distinct, counts = np.unique(met, return_counts=True)
        return [*map(int, distinct[counts >= share * len(sample)])]

    @cached_property
    def _by_example(self) -> csr_array:
        return csr_array(self.matrix)

    def breadth(self, column: int) -> int:
        """Return about how many things a condition takes in."""
        value = self.conditions[column].value
        if self.is_concept[column]:
            return breadth(self._hierarchy, value)
        return _EVERYTHING if value == ANY_FILLER else 0

    def words_behind(self, column: int, rows: Rows) -> list[str]:
        """Return the words through which some examples meet a condition, commonest first."""
        start, stop = self._implied.indptr[column : column + 2]
        implying = set(self._implied.indices[start:stop].tolist())
        ends, facts = self._stated.indptr, self._stated.indices
        words = Counter(
            self._facts[fact].split("\t")[1]
            for row in rows[:: len(rows) // _SAMPLE + 1].tolist()
            for fact in facts[ends[row] : ends[row + 1]].tolist()
            if fact in implying
        )
        del words[ANY_FILLER]  # a code
        return sorted(words, key=lambda word: (-words[word], word))


@lru_cache(1 << 16)
def breadth(hierarchy: Hierarchy, concept: str) -> int:
    """Count the concepts below one, and the words that are listed under it."""
    return hierarchy.size(concept) + len(hierarchy.words(concept))


@lru_cache(1 << 16)
def implied_by(hierarchy: Hierarchy, fact: str) -> tuple[_Conditions, _Conditions]:
    """Return the conditions that a fact meets, and those of them that are on concepts."""
    name, value, *about = fact.split("\t")
    plain = (Condition(name, value), *[_condition(name, ANY_FILLER)] * bool(about))
    if len(about) < 2:
        return plain, ()
    entity, shown = about
    senses = shown.split() or [s.concept for s in hierarchy.senses(value, entity or None) if s.main]
    above = _conditions_above(hierarchy, name, tuple(senses))
    return plain + above, above


@lru_cache(1 << 15)
def _conditions_above(hierarchy: Hierarchy, name: str, senses: tuple[str, ...]) -> _Conditions:
    concepts = frozenset().union(*map(hierarchy.ancestors, senses))
    return tuple([_condition(name, c) for c in sorted(concepts) if not is_top_level(hierarchy, c)])


def _incidence(rows: Sequence[Sequence[_Item]]) -> tuple[dict[_Item, int], csr_array]:
    """Number some items in the order met, and return a matrix of which row has which."""
    numbers: dict[_Item, int] = defaultdict(count().__next__)
    cells = np.fromiter(map(numbers.__getitem__, chain.from_iterable(rows)), np.int32)
    ends = np.fromiter(accumulate(map(len, rows), initial=0), np.int32, len(rows) + 1)
    ones = np.ones(len(cells), np.float32)
    return numbers, csr_array((ones, cells, ends), shape=(len(rows), len(numbers)))
