"""Placeholders that take their values by order alone, and so must not simply change places."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from yakugo.segments import codes
from yakugo.segments.model import MADE, Code, Role, Segment, Span, Syntax, walk

_NUMBERING = frozenset(
    f"{name}-format" for name in "c objc php java-printf perl ruby awk tcl boost".split()
)
ARGUMENT_NUMBER = re.compile(r"%(\d+)\$")
_OWN_ARGUMENT = re.compile(r"%(?:\d+\$|\(|<[a-z_]|%)")
_BY_ORDER = re.compile(r"\{(?:[:!][^{}]*)?\}|~[as]")


@dataclass(slots=True)
class Piece:
    """Some of a translation: words, or the markup of `node` that is at `start` in the source."""

    text: str
    node: Code | Span | None = None
    start: int = MADE


@cache
def _placeholder(printf: bool) -> re.Pattern[str]:
    return re.compile(codes.single_placeholder_pattern(printf), re.ASCII)


def placeholders_in(markup: str, syntax: Syntax, segment: Segment) -> list[re.Match[str]]:
    """Return the placeholders of a code or a tag. Only a declared format has any in a literal."""
    printf = codes.is_printf(segment.dialects)
    if not printf and not (syntax is Syntax.FORMAT or (syntax is Syntax.TAG and "=" in markup)):
        return []
    found = _placeholder(printf).finditer(markup)
    return [match for match in found if printf or not _is_url_escape(match, syntax)]


def _is_url_escape(match: re.Match[str], syntax: Syntax) -> bool:
    return syntax is Syntax.TAG and bool(re.match(r"%[0-9A-F]{2}", match.string[match.start() :]))


def is_unnumbered(placeholder: str, segment: Segment) -> bool:
    if _BY_ORDER.fullmatch(placeholder):
        return True
    printf = codes.is_printf(segment.dialects)
    is_directive = re.fullmatch(
        codes.DECLARED_DIRECTIVE if printf else codes.DIRECTIVE, placeholder
    )
    takes_none = placeholder == "%m" or (placeholder in ("%n", "%Ln") and not printf)
    return bool(is_directive) and not takes_none and not _OWN_ARGUMENT.match(placeholder)


def unnumbered_in(segment: Segment) -> Iterator[tuple[int, str]]:
    """Yield the place and the text of each placeholder that takes its value by order."""
    for node in walk(segment.content):
        if isinstance(node, Code | Span):
            markup = node.markup if isinstance(node, Code) else node.opening
            for match in placeholders_in(markup, node.syntax, segment):
                if is_unnumbered(match[0], segment):
                    yield node.start + match.start(), match[0]


def must_keep_order(segment: Segment) -> bool:
    """Say whether a segment has placeholders that can be neither moved nor numbered."""
    found = list(segment.unnumbered.values())
    return len(found) > 1 and not _may_number(found, segment)


def _may_number(placeholders: list[str], segment: Segment) -> bool:
    dialects, signs = segment.dialects, {text[0] for text in placeholders}
    if signs == {"{"}:
        return "python-brace-format" in (dialects or ())
    if signs != {"%"} or re.search(r"%(?:\d+\$|\()", segment.source):
        return False
    if any("*" in text for text in placeholders):
        return not {"c-format", "objc-format"}.isdisjoint(dialects or ())
    return dialects is None or not _NUMBERING.isdisjoint(dialects)


def settle_order(pieces: list[Piece], segment: Segment) -> str:
    """Change the pieces so that each placeholder gets its own value. Return a doubt, if any."""
    found = [
        (piece.start + match.start(), piece, match)
        for piece in pieces
        if piece.node and piece.start != MADE
        for match in placeholders_in(piece.text, piece.node.syntax, segment)
        if is_unnumbered(match[0], segment)
    ]
    places = [place for place, _, _ in found]
    if places == sorted(places):
        return ""
    in_order = sorted(found, key=lambda each: each[0])
    if _may_number([match[0] for _, _, match in found], segment):
        _number(in_order)
        return ""
    position = {place: at for at, place in enumerate(places)}
    ranks = [position[place] for place, _, _ in in_order]
    kept = next(at for at in range(1, len(ranks)) if ranks[at] < ranks[at - 1])
    late = list({id(piece): piece for _, piece, _ in in_order[kept:]}.values())
    if any(isinstance(piece.node, Span) for piece in late):
        pieces[:] = [Piece(segment.source, Code("", Role.NAME, Syntax.LITERAL))]
        return "left untranslated, as its placeholders cannot change places"
    _refer_to(late, pieces)
    return "placeholders that cannot change places are listed at the end"


def _number(in_order: list[tuple[int, Piece, re.Match[str]]]) -> None:
    edits, count = [], 0
    for _, piece, match in in_order:
        if match[0][0] == "{":
            text, count = f"{{{count}{match[0][1:]}", count + 1
        else:  # The value of each * comes before the directive's own.
            first, *rest = match[0][1:].split("*")
            stars = "".join(f"*{count + at}${part}" for at, part in enumerate(rest, 1))
            count += len(rest) + 1
            text = f"%{count}${first}{stars}"
        edits.append((piece, match, text))
    for piece, match, text in reversed(edits):
        piece.text = piece.text[: match.start()] + text + piece.text[match.end() :]


def _refer_to(late: list[Piece], pieces: list[Piece]) -> None:
    """Leave [1] in the place of each, and list them in order before the final line end."""
    notes = [Piece(" (")]
    for number, piece in enumerate(late, 1):
        notes += [Piece(f"{', ' * (number > 1)}[{number}] "), Piece(piece.text, piece.node)]
        piece.text = f"[{number}]"
    end = len(pieces)
    while end and not pieces[end - 1].text.strip():
        end -= 1
    pieces[end:end] = [*notes, Piece(")")]
