"""Writing a translated segment, with the escapes and the spaces that its markup needs."""

import re
from collections.abc import Iterator

from yakugo.segments import codes
from yakugo.segments.arguments import Piece, settle_order
from yakugo.segments.conventions import Conventions
from yakugo.segments.model import MADE, Code, Inline, Role, Segment, Span, Syntax, Text, walk

_XML = {"&": "&amp;", "<": "&lt;", ">": "&gt;"}
# What docutils, and for underscores CommonMark, allow next to inline markup without a space.
_MAY_PRECEDE = frozenset("-:/'\"<([{「『（【、。，：？！“‘")
_MAY_FOLLOW = frozenset("-.,:;!?\\/'\")]}>」』）】、。，：？！”’…")
_WIDE_STOPS = tuple("。！？")


def written(content: list[Inline], segment: Segment, target: Conventions) -> tuple[str, str]:
    """Return the text of a segment's translation, and a doubt if writing it raised one."""
    escapes = _escapes(segment)
    pieces = [piece for piece in _pieces(content, escapes) if piece.text]
    doubt = settle_order(pieces, segment) if len(pieces) > 1 else ""
    is_markdown = segment.markup == "markdown" or (
        segment.markup == "auto" and _syntaxes(segment) & {Syntax.MARKDOWN, Syntax.RST} == _MARKDOWN
    )
    parts: list[str] = []
    seen, before = "", None
    for place, piece in enumerate(pieces):
        text, following = piece.text, pieces[place + 1 : place + 2]
        if not target.spaced and text == " " and seen in _WIDE_STOPS and following:
            continue
        if parts and _wraps(piece):
            parts[-1] = parts[-1].rstrip(" ") or parts[-1]
        if before and _needs_space(before, piece, seen, pieces[place - 2], is_markdown, target):
            parts.append(" ")
        parts.append(text)
        seen, before = seen if _is_unseen(piece) else text[-1], piece
    return "".join(parts), doubt


_MARKDOWN = {Syntax.MARKDOWN}


def escaped(text: str, segment: Segment) -> str:
    """Return a text without tags, with its signs spelled as a segment spells them."""
    return text.translate(str.maketrans(segment.entities))


def _syntaxes(segment: Segment) -> set[Syntax]:
    return {node.syntax for node in walk(segment.content) if not isinstance(node, Text)}


def _escapes(segment: Segment) -> dict[int, str]:
    """A sign that would begin markup is escaped in words."""
    escapes = dict(segment.entities)
    if segment.markup in ("xml", "html"):
        escapes = _XML | escapes
    if codes.is_printf(segment.dialects) or "%%" in segment.source:
        escapes["%"] = "%%"
    if any("brace" in name or name == "csharp-format" for name in segment.dialects or ()):
        escapes |= {"{": "{{", "}": "}}"}
    return str.maketrans(escapes)


def _pieces(content: list[Inline], escapes: dict[int, str]) -> Iterator[Piece]:
    for node in content:
        if isinstance(node, Text):
            doubled = re.sub(r"([{}])\1", r"\1", node.text) if ord("{") in escapes else node.text
            yield Piece(doubled.translate(escapes))
        elif isinstance(node, Code):
            yield Piece(node.markup, node, node.start)
        else:
            yield Piece(node.opening, node, node.start)
            yield from _pieces(node.content, escapes)
            yield Piece(node.closing, node, MADE)


def _is_unseen(piece: Piece) -> bool:
    return isinstance(piece.node, Span) and piece.node.syntax is not Syntax.PUNCTUATION


def _wraps(piece: Piece) -> bool:
    return piece.node is not None and piece.node.role is Role.WRAP


def _opens(piece: Piece) -> bool:
    return isinstance(piece.node, Code) or piece.start != MADE


def _closes(piece: Piece) -> bool:
    return isinstance(piece.node, Code) or piece.start == MADE


def _stands_apart(piece: Piece, inner: str, is_markdown: bool) -> bool:
    """Say whether markup is only recognised beside a space or punctuation."""
    syntax = piece.node.syntax if piece.node else None
    if syntax is Syntax.EMPHASIS:  # Markdown's **「x」**を does not close.
        return not is_markdown or (isinstance(piece.node, Span) and not inner.isalnum())
    return syntax is Syntax.RST or (syntax is Syntax.MARKDOWN and piece.text[0] == "_")


def _needs_space(
    left: Piece, right: Piece, seen: str, earlier: Piece, is_markdown: bool, target: Conventions
) -> bool:
    last, first = left.text[-1], right.text[0]
    if last.isspace() or first.isspace() or right.text.startswith("\\ "):
        return False
    is_inside = (isinstance(left.node, Span) and _opens(left)) or (
        isinstance(right.node, Span) and _closes(right)
    )
    if not is_inside:
        if left.node and right.node and last == first and first in "*_`":
            return True
        inner = _first_inside(right.node)
        if _opens(right) and _stands_apart(right, inner, is_markdown) and last not in _MAY_PRECEDE:
            return True
        inner = earlier.text[-1]
        if _closes(left) and _stands_apart(left, inner, is_markdown) and first not in _MAY_FOLLOW:
            return True
    if not target.spaced or is_inside:
        return False
    # A source without spaces has none to hand on.
    opens_aside = isinstance(right.node, Span) and right.node.role is Role.ASIDE and first in "(["
    follows_sentence = seen in tuple(".!?") and (first.isupper() or _is_unseen(right))
    return opens_aside or (follows_sentence and (_is_unseen(left) or _is_unseen(right)))


def _first_inside(node: Code | Span | None) -> str:
    for inner in walk(node.content) if isinstance(node, Span) else ():
        text = inner.text if isinstance(inner, Text) else getattr(inner, "markup", "")
        if text := text or getattr(inner, "opening", ""):
            return text[0]
    return ""
