"""A run: the words that are analysed together, with a mark for each code and no other markup."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field

from yakugo.segments.marks import MARK, mark_for
from yakugo.segments.model import Code, Role, Span


@dataclass(slots=True, eq=False)
class Anchor:
    """What stood between two characters of the run, and is not in its text."""

    node: Code | Span
    start: int

    @property
    def end(self) -> int:
        return self.start


@dataclass(slots=True, eq=False)
class Reach:
    """A span, the characters that it enclosed, and what it held besides."""

    node: Span
    start: int
    end: int = 0
    held: list[Reach | Anchor] = field(default_factory=list)


@dataclass(slots=True, eq=False)
class Run:
    """`slot` is the empty span that its translation is to fill, inside the label or aside `holder`.

    `words` has the code or label that each mark stands for.
    """

    slot: Span
    holder: Span | None
    text: str = ""
    words: dict[str, Code | Span] = field(default_factory=dict)
    held: list[Reach | Anchor] = field(default_factory=list)
    is_contiguous: bool = True
    """False for an ICU branch that has taken in the words around its selection."""
    trail: str = ""
    """`ellipsis` if one follows it."""
    _starts: list[int] = field(default_factory=list)
    _places: list[tuple[int, int, bool]] = field(default_factory=list)

    def note_place(self, position: int, length: int, start: int, end: int) -> None:
        """Record where some characters of the text lie in the segment's source."""
        self._starts.append(position)
        self._places.append((start, end, length == end - start))

    def place(self, start: int, end: int) -> tuple[int, int]:
        """Return where a stretch of the text lies in the segment's source."""
        first = bisect_right(self._starts, start) - 1
        last = max(bisect_left(self._starts, end) - 1, first)
        (opening, _, is_even), (begin, closing, ends_evenly) = (
            self._places[first],
            self._places[last],
        )
        return (
            opening + start - self._starts[first] if is_even else opening,
            begin + end - self._starts[last] if ends_evenly else closing,
        )

    def edges(self) -> Iterator[int]:
        """Yield where each span begins and ends."""
        waiting = list(self.held)
        while waiting:
            if isinstance(each := waiting.pop(), Reach):
                yield from (each.start, each.end)
                waiting += each.held

    def held_within(self, start: int, end: int) -> list[Reach | Anchor] | None:
        """Return the spans and anchors of a stretch; None if a span runs across either end."""
        first = bisect_right(self.held, start, key=lambda each: each.end)
        last = bisect_left(self.held, end, key=lambda each: each.start)
        inside = self.held[first:last]
        return inside if all(start <= each.start and each.end <= end for each in inside) else None

    def source_range(self, start: int, end: int) -> tuple[int, int] | None:
        """Return the place of a stretch with all its markup, if that is whole."""
        inside = self.held_within(start, end)
        if inside is None or not self.is_contiguous:
            return None
        first, last = self.place(start, end)
        return (
            min([first, *(each.node.start for each in inside)]),
            max([last, *(each.node.end for each in inside)]),
        )

    def replace(self, start: int, end: int, code: Code) -> str:
        """Have a code stand for a stretch and all its markup, and return the code's mark."""
        if inside := self.held_within(start, end):
            first = self.held.index(inside[0])
            del self.held[first : first + len(inside)]
        for replaced in MARK.findall(self.text, start, end):
            self.words[replaced] = Code("", Role.SILENT, code.syntax)
        mark = mark_for(len(self.words), Role.NAME)
        self.words[mark] = code
        return mark
