"""Many passages as one table, with a cell for each source word and target word of a passage."""

from collections.abc import Sequence
from enum import IntEnum
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import csr_array, eye_array

from yakugo.induction.alignment.passages import SHAPE_FIELDS, Passage

Floats = NDArray[np.float64]
Indexes = NDArray[np.int32]

_NEARBY = (2, 3)


class Relation(IntEnum):
    """What one word is to another of its sentence."""

    SELF = 0
    HEAD = 1
    FILLER = 2
    HEAD_OF_HEAD = 3
    FILLER_OF_FILLER = 4
    SIBLING = 5
    BEFORE = 6
    AFTER = 7
    NEARBY = 8


class Side:
    """The words of one language, numbered through all the passages."""

    def __init__(self, shapes: Sequence[bytes]) -> None:
        table = np.frombuffer(b"".join(shapes), np.uint8).reshape(-1, SHAPE_FIELDS)
        self.lengths = np.array([len(shape) // SHAPE_FIELDS for shape in shapes], np.int32)
        self.size = len(table)
        self._firsts = np.repeat(np.cumsum(self.lengths) - self.lengths, self.lengths)
        self._heads, self._places, self.classes, self.cases = table.T.astype(np.int32)
        self.indexes = (np.arange(self.size) - self._firsts).astype(np.int32)
        """Each word's index within its passage."""
        self.is_main = self._heads == 0
        self.shares = (self._places + 0.5) / np.repeat(self.lengths, self.lengths)
        """How far into its passage each word stands."""

    def relations(self) -> list[csr_array]:
        """Return a matrix for each `Relation`: a word's row marks the words that are that to it."""
        fillers = np.flatnonzero(~self.is_main)
        head = self._matrix(fillers, self._firsts[fillers] + self._heads[fillers] - 1)
        in_order = np.argsort(self._firsts + self._places, kind="stable")

        def later_by(steps: int) -> csr_array:
            first, second = in_order[:-steps], in_order[steps:]
            together = self._firsts[first] == self._firsts[second]
            return self._matrix(first[together], second[together])

        after, nearby = later_by(1), later_by(_NEARBY[0]) + later_by(_NEARBY[1])
        sibling = head @ head.T - self._matrix(fillers, fillers)
        second = head @ head
        matrices = eye_array(self.size), head, head.T, second, second.T, sibling, after.T, after
        return [csr_array(matrix) for matrix in (*matrices, nearby + nearby.T)]

    def _matrix(self, rows: ArrayLike, columns: ArrayLike) -> csr_array:
        return csr_array((np.ones(np.size(rows)), (rows, columns)), shape=(self.size, self.size))


class Grid:
    """The cells of each passage follow one another, row by row."""

    def __init__(self, passages: Sequence[Passage]) -> None:
        self.sources = Side([passage.source_shapes for passage in passages])
        self.targets = Side([passage.target_shapes for passage in passages])
        self.matches = np.frombuffer(b"".join(passage.matches for passage in passages), np.uint8)
        heights, widths = self.sources.lengths, self.targets.lengths
        self._row_widths = np.repeat(widths, heights)
        self._row_starts = (np.cumsum(self._row_widths) - self._row_widths).astype(np.int32)
        self._first_columns = np.repeat(np.cumsum(widths) - widths, heights).astype(np.int32)

    @cached_property
    def rows(self) -> Indexes:
        """The source word of each cell."""
        return np.repeat(np.arange(self.sources.size, dtype=np.int32), self._row_widths)

    @cached_property
    def columns(self) -> Indexes:
        """The target word of each cell."""
        shifts = self._first_columns - self._row_starts
        return np.arange(len(self.rows), dtype=np.int32) + shifts[self.rows]

    def cells(self, rows: Indexes, columns: Indexes) -> Indexes:
        """Return the cell of each source word with a target word of its passage."""
        return self._row_starts[rows] + self.targets.indexes[columns]
