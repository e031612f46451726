"""Putting a run's spans and codes back into its translation, by what each word became."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from yakugo.segments import accelerators
from yakugo.segments.conventions import Conventions
from yakugo.segments.marks import MARK, MARKS
from yakugo.segments.model import Code, Inline, Role, Span, Text, prose_of
from yakugo.segments.runs import Anchor, Reach, Run

_SPLITTER = re.compile(f"([{MARKS}])")
_NEIGHBOURS_TRIED = 4

_Range = tuple[int, int]


class Stretch(NamedTuple):
    """The word at `start` to `end` of a source is at `first` to `last` of its translation.

    A word that is not `said` has the place of its head.
    """

    start: int
    end: int
    first: int
    last: int
    said: bool = True

    def shifted(self, distance: int) -> "Stretch":
        return self._replace(first=self.first + distance, last=self.last + distance)


def with_every_mark(text: str, run: Run) -> tuple[str, list[Code | Span]]:
    """Return a translation that has each mark once, and the codes that had to be added to it."""
    missing = dict(run.words)

    def once(match: re.Match[str]) -> str:
        return match[0] if missing.pop(match[0], None) else ""

    text, added = MARK.sub(once, text), []
    for mark, node in missing.items():
        if isinstance(node, Code) and node.markup in text:  # A pattern has spelled it out.
            text = text.replace(node.markup, mark, 1) if node.markup else text
        else:
            body = text.rstrip('。.？?！!」"”')
            text = f"{body} {mark}{text[len(body) :]}"
            added.append(node)
    return text, added


class Placement:
    """`content` is a run's translation with its markup, unless some spans are `unplaced`."""

    def __init__(
        self, run: Run, text: str, stretches: Sequence[Stretch], source: str, target: Conventions
    ) -> None:
        self.unplaced: list[Span] = []
        self._run, self._text, self._source, self._target = run, text, source, target
        self._stretches = sorted(stretches)
        self._marks = {match[0]: match.start() for match in MARK.finditer(text)}
        self.content = self._filled(run.held, 0, len(text))

    def _filled(self, given: list[Reach | Anchor], low: int, high: int) -> list[Inline]:
        held = list(self._unquoted(given))
        ranges = self._ranges([each for each in held if isinstance(each, Reach)], low, high)
        items: list[tuple[int, int, Inline]] = []
        for reach, (first, last) in ranges.items():
            content = self._filled(reach.held, first, last)
            items.append((first, last, replace(reach.node, content=content)))
        items += ((at, at, node) for at, node in self._anchored(held, ranges, low, high))
        done: list[Inline] = []
        for first, last, node in sorted(items, key=lambda item: item[:2]):
            done += [*self._words(low, first), node]
            low = last
        return [*done, *self._words(low, high)]

    def _words(self, first: int, last: int) -> Iterator[Inline]:
        for number, part in enumerate(_SPLITTER.split(self._text[first:last])):
            if part:
                yield self._run.words[part] if number % 2 else Text(part)

    def _unquoted(self, held: list[Reach | Anchor]) -> Iterator[Reach | Anchor]:
        """Pass over the quotations whose marks the generator has written."""
        for each in held:
            if isinstance(each, Reach) and each.node.role is Role.SPEECH and self._is_quoted(each):
                yield from self._unquoted(each.held)
            else:
                yield each

    def _is_quoted(self, reach: Reach) -> bool:
        opening, closing = self._target.quotes
        own = self._own(reach)
        first = min((stretch.first for stretch in own), default=0)
        last = max((stretch.last for stretch in own), default=len(self._text))
        if opening == closing:
            return (
                bool(self._text.count(opening, 0, first) % 2) or opening in self._text[first:last]
            )
        is_open = self._text.rfind(opening, 0, first) > self._text.rfind(closing, 0, first)
        return is_open or opening in self._text[first:last]

    def _own(self, reach: Reach) -> list[Stretch]:
        first = bisect_left(self._stretches, reach.start, key=lambda stretch: stretch.start)
        last = bisect_left(self._stretches, reach.end, key=lambda stretch: stretch.start)
        near = self._stretches[max(first - _NEIGHBOURS_TRIED, 0) : last]
        inside = [each for each in near if each.end > reach.start and each.first < each.last]
        return [each for each in inside if each.said] or inside

    def _ranges(self, reaches: list[Reach], low: int, high: int) -> dict[Reach, _Range]:
        """Give each span the most of its own words that no sibling's word, or other code, parts."""
        if not reaches:
            return {}
        owners: dict[int, Reach | None] = {}
        for reach in sorted(reaches, key=lambda each: not any(s.said for s in self._own(each))):
            for first, last in map(self._narrowed, self._claims(reach)):
                for place in range(max(first, low), min(last, high)):
                    owners.setdefault(place, reach)
        owners |= {match.start(): None for match in MARK.finditer(self._text, low, high)}
        needed = {reach: self._marks_of(reach) for reach in reaches}
        owners |= {place: reach for reach, places in needed.items() for place in places}
        options: dict[Reach | None, list[list[int]]] = {}
        for owner, places in groupby(sorted(owners), owners.__getitem__):
            options.setdefault(owner, []).append(list(places))
        ranges = {}
        for reach in reaches:
            marks = needed[reach]
            whole = [
                some
                for some in options.get(reach, ())
                if all(max(some[0], low) <= place <= min(some[-1], high - 1) for place in marks)
            ]
            if whole:
                best = max(whole, key=len)
                ranges[reach] = self._narrowed((reach, best[0], best[-1] + 1))
                owners |= dict.fromkeys(range(best[0], best[-1]), reach)
        for reach in (reach for reach in reaches if reach not in ranges):
            free = None if needed[reach] else self._free_neighbour(reach, owners, low, high)
            if free:
                ranges[reach] = free
                owners |= dict.fromkeys(range(*free), reach)
            else:
                self.unplaced.append(reach.node)
        return ranges

    def _claims(self, reach: Reach) -> Iterator[tuple[Reach, int, int]]:
        return ((reach, stretch.first, stretch.last) for stretch in self._own(reach))

    def _narrowed(self, claim: tuple[Reach, int, int]) -> _Range:
        """Words that came through as they were, such as the 5 of 5分, show the very place."""
        reach, first, last = claim
        marks = reach.node.role is Role.SPEECH
        if reach.end - reach.start - 2 * marks <= last - first:
            words = self._run.text[reach.start + marks : reach.end - marks].strip()
            if words and (found := self._text.find(words, first, last)) >= 0:
                return found, found + len(words)
        return first, last

    def _marks_of(self, reach: Reach) -> list[int]:
        marks = MARK.findall(self._run.text, reach.start, reach.end)
        return [self._marks[mark] for mark in marks if mark in self._marks]

    def _free_neighbour(
        self, reach: Reach, owners: dict[int, Reach | None], low: int, high: int
    ) -> _Range | None:
        """A word such as *not* or *the* is said as part of a word that follows or precedes it."""
        if any(stretch.said for stretch in self._own(reach)):
            return None
        place = bisect_left(self._stretches, reach.end, key=lambda stretch: stretch.start)
        following = self._stretches[place : place + _NEIGHBOURS_TRIED]
        for _, _, first, last, _ in following + self._stretches[max(place - 1, 0) : place]:
            if low <= first < last <= high and not any(at in owners for at in range(first, last)):
                return first, last
        return None

    def _anchored(
        self, held: list[Reach | Anchor], ranges: dict[Reach, _Range], low: int, high: int
    ) -> Iterator[tuple[int, Code | Span]]:
        taken = sorted(ranges.values())
        starts = [first for first, _ in taken]

        def outside(place: int) -> int:
            at = bisect_left(starts, place) - 1
            return min(max(place, taken[at][1] if at >= 0 else low), high)

        silent: list[tuple[int, Code | Span]] = []
        for anchor in (each for each in held if isinstance(each, Anchor)):
            node = anchor.node
            if isinstance(node, Code) and node.role is Role.ACCELERATOR:
                key = accelerators.key_of(node, self._source)
                in_word = self._target.spaced and not ranges and not low
                place, markup = accelerators.place_for(key, self._text[:high], in_word)
                yield outside(place), Code(markup, node.role, node.syntax)
            elif node.role is Role.WRAP:
                yield outside(self._place_to_wrap(anchor.start)), node
            elif isinstance(node, Code):
                silent.append((outside(self._place_beside(anchor)), node))
            else:
                yield outside(self._place_beside(anchor)), node
        # Unpaired tags may open and close across segments, so their order is kept.
        yield from zip(sorted(at for at, _ in silent), (node for _, node in silent), strict=True)

    def _place_beside(self, anchor: Anchor) -> int:
        place = bisect_right(self._stretches, anchor.start - 1, key=lambda stretch: stretch.start)
        before = self._stretches[max(place - 1, 0) : place]
        after = self._stretches[place : place + 1]
        follows = self._run.text[anchor.start - 1 : anchor.start].strip()
        is_note = isinstance(anchor.node, Span) and bool(prose_of(anchor.node.content))
        if after and (not before or not (follows or is_note)) and after[0].first < after[0].last:
            return after[0].first
        return before[0].last if before else len(self._text)

    def _place_to_wrap(self, start: int) -> int:
        """Break the translation between two words, about as far along as the source was."""
        ideal = len(self._text) * start // max(len(self._run.text), 1)
        place = bisect_left(self._stretches, start, key=lambda stretch: stretch.start)
        near = self._stretches[max(place - 40, 0) : place + 40]
        starts = [stretch.first for stretch in near if 0 < stretch.first < stretch.last]
        return min(starts or [len(self._text)], key=lambda first: abs(first - ideal))
