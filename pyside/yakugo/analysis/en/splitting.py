"""Splitting the pieces of a line into sentences, by punctuation alone."""

from collections.abc import Iterator
from typing import NamedTuple

from yakugo.analysis.en.pieces import Kind, Piece

MAX_PIECES = 120
"""A longer sentence is cut, since the parser is lost in it anyway."""

STOPS = frozenset(".!?")
QUOTES = frozenset("\"'")
SAYING = frozenset(
    """
    said says asked asks replied replies answered shouted cried whispered added exclaimed yelled
    thought muttered screamed explained continued called inquired
    """.split()
)
_CLOSERS = frozenset(")]")
_FINAL_ABBREVIATIONS = frozenset("a.m. p.m. etc. u.s. u.s.a. u.k. d.c. b.c. a.d. inc. ltd.".split())
_OPENING_WORDS = frozenset(
    """
    I He She It We They You The A This That There But Then What How Why Do Please My
    """.split()
)


class Stretch(NamedTuple):
    """The pieces of one sentence, with the places of the marks that open and close quotations."""

    pieces: list[Piece]
    opening: frozenset[int]
    closing: frozenset[int]


def stretches_of(pieces: list[Piece]) -> Iterator[Stretch]:
    """Yield the sentences of a line."""
    opening, closing = _quotation_marks(pieces)
    start = 0
    while start < len(pieces):
        end = _sentence_end(pieces, start, closing)
        places = range(start, end)
        yield Stretch(
            pieces[start:end],
            frozenset(place - start for place in places if place in opening),
            frozenset(place - start for place in places if place in closing),
        )
        start = end


def is_stop(piece: Piece) -> bool:
    return piece.kind == Kind.PUNCTUATION and (piece.text[0] in STOPS or piece.text == "…")


def _quotation_marks(pieces: list[Piece]) -> tuple[set[int], set[int]]:
    opening: set[int] = set()
    closing: set[int] = set()
    inside = dict.fromkeys(QUOTES, False)
    for place, piece in enumerate(pieces):
        mark = piece.text
        if mark not in QUOTES:
            continue
        follows = place > 0 and pieces[place - 1].end == piece.start
        precedes = place + 1 < len(pieces) and pieces[place + 1].start == piece.end
        if inside[mark] or (follows and not precedes and piece.kind == Kind.PUNCTUATION):
            piece.kind = Kind.PUNCTUATION  # 'The Birds' is no possessive.
            closing.add(place)
            inside[mark] = False
        elif piece.kind == Kind.PUNCTUATION:
            opening.add(place)
            inside[mark] = True
    return opening, closing


def _sentence_end(pieces: list[Piece], start: int, closing: set[int]) -> int:
    limit = min(start + MAX_PIECES, len(pieces))
    has_content = False
    for place in range(start, limit):
        piece = pieces[place]
        has_content = has_content or piece.kind != Kind.PUNCTUATION
        ends_dialogue = place in closing and place + 1 < limit and pieces[place + 1].text == '"'
        if not has_content or not (
            is_stop(piece) or ends_dialogue or piece.text.lower() in _FINAL_ABBREVIATIONS
        ):
            continue
        end = place + 1
        while end < limit and (
            end in closing or is_stop(pieces[end]) or pieces[end].text in _CLOSERS
        ):
            end += 1
        rest = pieces[end : end + 4]
        if len(rest) < 4 and all(piece.kind == Kind.PUNCTUATION for piece in rest):
            return end + len(rest)
        if _begins_sentence(piece, rest, after_quotation=end - 1 in closing):
            return end
    if limit == len(pieces):
        return limit
    pauses = (end for end in range(limit, start + 20, -1) if pieces[end - 1].text in (",", ";"))
    return next(pauses, limit)


def _begins_sentence(stop: Piece, rest: list[Piece], *, after_quotation: bool) -> bool:
    first = rest[0].text
    if stop.kind == Kind.WORD:  # at 5 p.m. Monday
        return first in _OPENING_WORDS
    if first in (",", ";", ":"):
        return False
    if stop.text not in STOPS and stop.text not in QUOTES:  # Well... maybe
        return first[0].isupper() or first in QUOTES
    if after_quotation and first not in QUOTES:  # "Why?" Ann asked.
        return not first[0].islower() and not any(piece.text in SAYING for piece in rest[:3])
    return True
