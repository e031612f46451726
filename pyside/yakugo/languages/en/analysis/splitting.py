"""Splitting the tokens of a line into sentences, by punctuation alone."""

from collections.abc import Iterator
from typing import NamedTuple

from yakugo.languages.en import WORDS
from yakugo.languages.en.analysis.tokenising import Kind, RawToken

MAX_PIECES = 120
"""A longer sentence is cut, since the parser is lost in it anyway."""

STOPS = frozenset(".!?")
QUOTES = frozenset("\"'")
_CLOSERS = frozenset(")]")


class Stretch(NamedTuple):
    """The tokens of one sentence, with the places of the marks that open and close quotations."""

    tokens: list[RawToken]
    opening: frozenset[int]
    closing: frozenset[int]


def stretches_of(tokens: list[RawToken]) -> Iterator[Stretch]:
    """Yield the sentences of a line."""
    opening, closing = _quotation_marks(tokens)
    start = 0
    while start < len(tokens):
        end = _sentence_end(tokens, start, closing)
        places = range(start, end)
        yield Stretch(
            tokens[start:end],
            frozenset(place - start for place in places if place in opening),
            frozenset(place - start for place in places if place in closing),
        )
        start = end


def is_stop(token: RawToken) -> bool:
    return token.kind == Kind.PUNCTUATION and (token.text[0] in STOPS or token.text == "…")


def _quotation_marks(tokens: list[RawToken]) -> tuple[set[int], set[int]]:
    opening: set[int] = set()
    closing: set[int] = set()
    inside = dict.fromkeys(QUOTES, False)
    for place, token in enumerate(tokens):
        mark = token.text
        if mark not in QUOTES:
            continue
        follows = place > 0 and tokens[place - 1].end == token.start
        precedes = place + 1 < len(tokens) and tokens[place + 1].start == token.end
        if inside[mark] or (follows and not precedes and token.kind == Kind.PUNCTUATION):
            token.kind = Kind.PUNCTUATION  # 'The Birds' is no possessive.
            closing.add(place)
            inside[mark] = False
        elif token.kind == Kind.PUNCTUATION:
            opening.add(place)
            inside[mark] = True
    return opening, closing


def _sentence_end(tokens: list[RawToken], start: int, closing: set[int]) -> int:
    limit = min(start + MAX_PIECES, len(tokens))
    has_content = False
    for place in range(start, limit):
        token = tokens[place]
        has_content = has_content or token.kind != Kind.PUNCTUATION
        ends_dialogue = place in closing and place + 1 < limit and tokens[place + 1].text == '"'
        if not has_content or not (
            is_stop(token) or ends_dialogue or token.text.lower() in WORDS.final_abbreviations
        ):
            continue
        end = place + 1
        while end < limit and (
            end in closing or is_stop(tokens[end]) or tokens[end].text in _CLOSERS
        ):
            end += 1
        rest = tokens[end : end + 4]
        if len(rest) < 4 and all(token.kind == Kind.PUNCTUATION for token in rest):
            return end + len(rest)
        if _begins_sentence(token, rest, after_quotation=end - 1 in closing):
            return end
    if limit == len(tokens):
        return limit
    pauses = (end for end in range(limit, start + 20, -1) if tokens[end - 1].text in (",", ";"))
    return next(pauses, limit)


def _begins_sentence(stop: RawToken, rest: list[RawToken], *, after_quotation: bool) -> bool:
    first = rest[0].text
    if stop.kind == Kind.WORD:  # at 5 p.m. Monday
        return first in WORDS.sentence_openers
    if first in (",", ";", ":"):
        return False
    if stop.text not in STOPS and stop.text not in QUOTES:  # Well... maybe
        return first[0].isupper() or first in QUOTES
    if after_quotation and first not in QUOTES:  # "Why?" Ann asked.
        is_reported = any(token.text in WORDS.verbs_of_saying for token in rest[:3])
        return not first[0].islower() and not is_reported
    return True
