"""The first step of a repair: giving a stored pair the codes and numbers of a new text."""

import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import Literal, NamedTuple

from rapidfuzz.distance import Levenshtein

from yakugo.dictionary.memory import LEAST_SIMILARITY, Match
from yakugo.pairs import LanguagePair
from yakugo.segments import Code, MarkupLimitError, Role, Segment, segment_of
from yakugo.segments.layout import Layout
from yakugo.segments.model import Inline, Text

_FIGURES = r"\d+(?:[.,]\d+)*"
_LETTERS = r"[^\W\u3040-\u9fff]+"
_PIECE = re.compile(rf"({_FIGURES}(?![A-Za-z]))|({_LETTERS}(?:['’-]{_LETTERS})*|\w)|\S")
_ENDING = " \t\r\n\u3000.:。："
_FULL_STOPS = (".", "。")

_Sort = Literal["word", "name", "count", "tag", "other"]
_SORTS: Mapping[Role, _Sort] = {
    Role.NAME: "name",
    Role.VALUE: "name",
    Role.NUMBER: "count",
}


class Piece(NamedTuple):
    """A word, a sign or some markup. A name, a count or a tag may stand for another of its sort."""

    sort: _Sort
    text: str

    @property
    def key(self) -> str:
        if self.sort == "word":
            return self.text[0].lower() + self.text[1:]
        return self.text if self.sort == "other" else f"\0{self.sort}"


class Adapted(NamedTuple):
    """A stored pair with new codes in it. If `words_differ`, its source is not yet the text."""

    match: Match
    source: str
    target: str
    replaced: Mapping[str, str]
    words_differ: bool
    lacks_stop: bool


def pieces_of(segment: Segment, pair: LanguagePair) -> list[Piece]:
    """Return a segment's pieces in order, up to its final full stop or colon."""
    runs = Layout(segment, *pair).runs
    names = {node.start for run in runs for node in run.words.values() if isinstance(node, Code)}
    pieces = list(_pieces(segment.content, segment.source, names))
    while pieces and not pieces[-1].text.strip(_ENDING):
        pieces.pop()
    return pieces


def _pieces(content: Sequence[Inline], source: str, names: set[int]) -> Iterator[Piece]:
    for node in content:
        if isinstance(node, Text):
            for found in _PIECE.finditer(node.text):
                yield Piece("count" if found[1] else "word" if found[2] else "other", found[0])
        elif isinstance(node, Code):
            yield Piece(_SORTS.get(node.role, "other"), node.markup.strip() or node.markup)
        elif node.start in names:
            yield Piece("name", source[node.start : node.end])
        else:
            for mark, inner in ((node.opening, node.content), (node.closing, [])):
                yield Piece("tag" if mark.startswith("<") else "other", mark)
                yield from _pieces(inner, source, names)


def adapted(
    match: Match, segment: Segment, new: Sequence[Piece], pair: LanguagePair
) -> Adapted | None:
    """Return a match with the codes of a segment, whose pieces are `new`, if they all pair off."""
    try:
        stored = segment_of(match.source, segment.markup, segment.dialects)
    except MarkupLimitError:
        return None
    old = pieces_of(stored, pair)
    signs = [[piece for piece in side if piece.sort != "word"] for side in (old, new)]
    keys = [[piece.key for piece in side] for side in (old, new, *signs)]
    if keys[2] != keys[3] or stored.entities != segment.entities:
        return None
    paired = [(before.text, after.text) for before, after in zip(*signs, strict=True)]
    replaced = {before: after for before, after in paired if before != after}
    if any(replaced.get(before, after) != after for before, after in paired):
        return None
    uses = Counter(before for before, _ in paired if before in replaced)
    source, target = (_substituted(text, replaced, uses) for text in (match.source, match.target))
    likeness = Levenshtein.normalized_similarity(keys[0], keys[1])
    if source is None or target is None or likeness < LEAST_SIMILARITY:
        return None
    stop, stored_stop = stop_of(segment.source), stop_of(source)
    if stop != stored_stop:
        # What leads up to a colon often says "as follows".
        if stop and (stop not in _FULL_STOPS or stored_stop):
            return None
        source, target = source.rstrip(_ENDING) + stop, target.rstrip(_ENDING)
    similarity = Levenshtein.normalized_similarity(old, new)
    match = match._replace(similarity=similarity)
    lacks_stop = bool(stop) and stop != stored_stop
    return Adapted(match, source, target, replaced, keys[0] != keys[1], lacks_stop)


def stop_of(text: str) -> str:
    """Return the full stops and colons that end a text."""
    return text[len(text.rstrip(_ENDING)) :].strip()


def _substituted(text: str, replaced: Mapping[str, str], uses: Counter[str]) -> str | None:
    """Replace some codes, provided that the text has each just as often as it `uses` it."""
    if not replaced:
        return text
    pattern = re.compile("|".join(map(standing_alone, sorted(replaced, key=len, reverse=True))))
    if Counter(pattern.findall(text)) != uses:
        return None
    return pattern.sub(lambda found: replaced[found[0]], text)


def standing_alone(code: str) -> str:
    """Return a pattern for a code that is no part of a longer name or number."""
    before = r"(?<![A-Za-z\d_])(?<!\d[.,])" * code[0].isalnum()
    after = r"(?![A-Za-z\d_]|[.,]\d)" * code[-1].isalnum()
    return before + re.escape(code) + after
