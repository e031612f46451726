"""Text as people type it, brought to one spelling without losing its place in the line."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field

from yakugo.segments.marks import MARKS

MASK = "Ж"
"""Stands for a code while a tokenizer reads: a letter that it takes for a noun of its own."""

_PIECE = re.compile(
    rf"(?P<literal>[{MARKS}])"
    r"|(?P<gap>[\s\x00-\x1f\x7f\u200b-\u200f\u2060\ufe00-\ufe0f\ufeff\U000E0100-\U000E01EF]+)"
    r"|(?P<letter>.[\u0300-\u036f\u3099\u309a\uff9e\uff9f]{0,4})",
    re.DOTALL,
)
_PLAIN = re.compile(r"[ぁ-ゖァ-ー一-鿿々、。「」『』0-9A-Za-z?!,]*")
_KEPT = frozenset("…‥～")


@dataclass(slots=True)
class StandardText:
    """A line in standard spelling. `spans` places each character in the line, unless unchanged."""

    line: str
    text: str
    spans: list[tuple[int, int]] = field(default_factory=list)

    @property
    def is_changed(self) -> bool:
        return bool(self.spans)

    def span(self, start: int, end: int) -> tuple[int, int]:
        """Return where a stretch of the standard text lies in the line."""
        return (self.spans[start][0], self.spans[end - 1][1]) if self.spans else (start, end)

    def original(self, start: int, end: int) -> str:
        first, last = self.span(start, end)
        return self.line[first:last]


def standardise(line: str) -> StandardText:
    """Fold widths, compose kana, mask literals, and keep spaces only between Latin words.

    >>> standardise("ﾊﾞｽ で ３ 分").text
    'バスで3分'
    """
    if _PLAIN.fullmatch(line):
        return StandardText(line, line)
    characters: list[str] = []
    spans: list[tuple[int, int]] = []
    for piece, span in _pieces(line):
        follows_gap = spans and spans[-1][1] < span[0]
        if follows_gap and _is_latin(piece[0]) and _is_latin(characters[-1]):
            characters.append(" ")
            spans.append((spans[-1][1], span[0]))
        characters.extend(piece)
        spans.extend([span] * len(piece))
    return StandardText(line, "".join(characters), spans)


def _pieces(line: str) -> Iterator[tuple[str, tuple[int, int]]]:
    for match in _PIECE.finditer(line):
        piece = match[0]
        if match.lastgroup == "literal" or "\ud800" <= piece[0] <= "\udfff":
            yield MASK, match.span()
        elif match.lastgroup == "letter":
            folded = piece if piece in _KEPT else unicodedata.normalize("NFKC", piece)
            yield folded.strip() or piece, match.span()


def _is_latin(character: str) -> bool:
    return character < "\u0250" and character.isalnum()
