"""The one frame type that every language is analysed into; docs/frames.md lists its terms."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from yakugo.features import Case, Feature

MAX_DEPTH = 60
"""Analysers nest frames no deeper than this, so that every reader of frames may recurse."""

CORE_CASES: frozenset[Case] = frozenset({"agent", "object", "recipient"})
NOMINALS = frozenset({"noun", "pronoun", "name", "number"})


@dataclass(slots=True, eq=False)
class Frame:
    """A head word, its features, and the frames that fill its cases.

    Frames compare by identity, since a word may occur twice. `start` and `end` place the head
    word in the line that was analysed.
    """

    word: str
    pos: str
    features: dict[Feature, str] = field(default_factory=dict)
    cases: list[tuple[Case, Frame]] = field(default_factory=list)
    start: int = 0
    end: int = 0

    @property
    def is_predicate(self) -> bool:
        return "tense" in self.features

    def filler(self, case: Case) -> Frame | None:
        """Return the first filler of a case."""
        return next((filler for name, filler in self.cases if name == case), None)

    def walk(self) -> Iterator[Frame]:
        """Yield this frame, then every frame inside it, each head before its fillers."""
        yield self
        for _, filler in self.cases:
            yield from filler.walk()

    def outline(self, indent: str = "", case: str = "") -> Iterator[str]:
        """Yield a line for this frame and for each inside it, fillers indented under heads."""
        features = " ".join(f"{name}:{value}" for name, value in self.features.items())
        yield f"{indent}{case and f'{case}: '}{self.word} ({self.pos}) {features}".rstrip()
        for name, filler in self.cases:
            yield from filler.outline(indent + "  ", name)

    def __str__(self) -> str:
        """Write the frame on one line.

        >>> door = Frame("door", "noun", {"det": "the"})
        >>> print(Frame("open", "verb", {"tense": "past"}, [("object", door)]))
        open[tense:past](object: door[det:the])
        """
        features = " ".join(f"{name}:{value}" for name, value in self.features.items())
        cases = ", ".join(f"{case}: {filler}" for case, filler in self.cases)
        return self.word + (f"[{features}]" if features else "") + (f"({cases})" if cases else "")


def limit_depth(root: Frame) -> None:
    """Move whatever lies deeper than MAX_DEPTH up to the root, as `unparsed`."""
    waiting = [(root, 1)]
    while waiting:
        frame, depth = waiting.pop()
        fillers = [filler for _, filler in frame.cases]
        if depth == MAX_DEPTH:
            frame.cases, depth = [], 1
            root.cases += [("unparsed", filler) for filler in fillers]
        waiting += [(filler, depth + 1) for filler in fillers]


def slot_of(case: Case, features: Mapping[Feature, str]) -> str:
    """Return the name by which rules know a filler: `object`, or `for` in *look for a job*."""
    return case if case in CORE_CASES else features.get("marker", case)


class Token(NamedTuple):
    """A word or a punctuation mark, and its place in the line."""

    surface: str
    lemma: str
    pos: str
    start: int
    end: int


@dataclass(slots=True, eq=False)
class Sentence:
    """One sentence of a line: its frame, and its tokens in order."""

    frame: Frame
    tokens: list[Token]
    edges: Sequence[int] = field(default=(), kw_only=True)
    """Where spans of markup begin and end."""
