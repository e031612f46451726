"""What the readers give and the writers take."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from yakugo.errors import InputError
from yakugo.segments import Segment, segment_of

Languages = tuple[str, str]

_LINES_KEPT = 5


class Pair(NamedTuple):
    """A text and its translation, with the line (or sheet row) on which they begin.

    The texts are as the file has them. `context` and `dialects` are as in `Segment`.
    """

    source: str
    target: str
    line: int
    context: str = ""
    dialects: frozenset[str] | None = None

    def segments(self) -> tuple[Segment, Segment]:
        source = segment_of(self.source, dialects=self.dialects, context=self.context)
        return source, segment_of(self.target, dialects=self.dialects)


class Row(NamedTuple):
    """The cells of one row of a table."""

    cells: Sequence[str]
    line: int


class Table(NamedTuple):
    """A sheet or a delimited file. `headings` are names that are not in a row: JSON's keys.

    A cell that is `merged` downwards is given as its column, and its first and last line.
    """

    rows: Iterable[Row]
    name: str = ""
    headings: Sequence[str] = ()
    merged: Sequence[tuple[int, int, int]] = ()


class WrongContentError(InputError):
    """A table or file can be read, but does not hold the two languages."""


class AsideError(WrongContentError):
    """A table says something about the others, as a revision history does."""


class Status(IntEnum):
    """What a glossary says of a translation, the best first."""

    PREFERRED = 1
    UNMARKED = 2
    ADMITTED = 3
    FORBIDDEN = 4


class Term(NamedTuple):
    """A glossary's entry. `pos` is noun, verb, adjective, adverb, the file's own label or None.

    A forbidden one may have no `source`.
    """

    source: str
    target: str
    pos: str | None
    note: str = ""
    line: int = 0
    status: Status = Status.UNMARKED


@dataclass(frozen=True)
class GlossaryEntry:
    """One translation of a word, as it is exported."""

    source: str
    target: str
    pos: str | None = None
    conditions: Sequence[str] = ()
    support: int = 0
    layer: str = ""
    examples: Sequence[tuple[str, str]] = ()
    spellings: Sequence[tuple[str, int]] = ()


def listed_spellings(spellings: Iterable[tuple[str, int]]) -> str:
    """Write each spelling with its count.

    >>> listed_spellings([("hard disk", 12), ("hard-disk", 1)])
    'hard disk (12), hard-disk (1)'
    """
    return ", ".join(f"{text} ({count:,})" for text, count in spellings)


@dataclass
class Skipped:
    """The rows that were left out for one reason, with the first few of their lines.

    >>> print(Skipped("no translation", 3, [4, 9]))
    no translation: 3 (lines 4, 9, ...)
    """

    reason: str
    count: int = 0
    lines: list[int] = field(default_factory=list)

    def __str__(self) -> str:
        lines = ", ".join(map(str, self.lines)) + (", ..." if self.count > len(self.lines) else "")
        return f"{self.reason}: {self.count:,} ({'line' if self.count == 1 else 'lines'} {lines})"


class Report:
    """What a reader left out, and what it decided on its own.

    A translation that awaits review is left out, unless the reading is `with_drafts`.
    """

    def __init__(self, with_drafts: bool = False) -> None:
        self.with_drafts = with_drafts
        self.skipped: dict[str, Skipped] = {}
        self.notes: list[str] = []

    def skip(self, reason: str, line: int) -> None:
        if reason not in self.skipped:
            self.skipped[reason] = Skipped(reason)
        skipped = self.skipped[reason]
        skipped.count += 1
        if len(skipped.lines) < _LINES_KEPT:
            skipped.lines.append(line)

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)
