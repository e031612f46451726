"""Taking from the ends of a text what is no part of its sentences: bullets, ellipses, notes."""

import re
from collections import deque

from yakugo.segments.model import WORD_ROLES, Code, Inline, Role, Span, Syntax, Text

_LEAD = re.compile(
    r"(?:[\s*•·<>#=+|–—▸►→←…,;、]|©(?: ?\d{4}(?:[-–]\d{4})?)?|-(?!\d)|\.{2,}"
    r"|\(?\d{1,2}(?:\.\d{1,2}){0,3}[.)] (?=[^\d\sa-z]))+"
)
_TRAIL = frozenset(" \t\u00a0\u3000*•<>=|–—▸►→←…,;、，-")
_STOPS = tuple(".!?。！？")


def peeled(chunk: list[Inline]) -> tuple[list[Inline], list[Inline], list[Inline]]:
    """Return what leads, the body, and what trails."""
    body = deque(node for node in chunk if not isinstance(node, Text) or node.text)
    lead: list[Inline] = []
    trail: list[Inline] = []
    while body and (taken := _from_start(body)):
        lead.append(taken)
    while body and (taken := _from_end(body)):
        trail.append(taken)
    return lead, list(body), trail[::-1]


def _is_outside(node: Code | Span) -> bool:
    return node.role in (Role.SILENT, Role.WRAP, Role.ASIDE)


def _from_start(body: deque[Inline]) -> Inline | None:
    first, second = body[0], body[1] if len(body) > 1 else None
    if isinstance(first, Text):
        match = _LEAD.match(first.text)
        if not match or match.end() == len(first.text):
            return body.popleft() if match else None
        taken, body[0] = _split(first, match.end())
        return taken
    # The %s of "%sCannot open" is a prefix, and no subject.
    is_prefix = isinstance(second, Text) and second.text[0].isupper() and second.text[1:2].islower()
    if _is_outside(first) or _is_picture(first) or (first.role is Role.VALUE and is_prefix):
        return body.popleft()
    return None


def _from_end(body: deque[Inline]) -> Inline | None:
    last = body[-1]
    if isinstance(last, Text):
        text, end = last.text, len(last.text)
        while end and (text[end - 1] in _TRAIL or _is_in_ellipsis(text, end - 1)):
            end -= 1
        if end in (0, len(text)):
            return None if end else body.pop()
        body[-1], taken = _split(last, end)
        return taken
    before = body[-2] if len(body) > 1 else None
    if isinstance(before, Text):
        is_after_sentence = before.text.rstrip().endswith(_STOPS)
    else:
        is_after_sentence = before is not None and before.role is Role.ASIDE
    if _is_outside(last) or _is_picture(last) or (last.role in WORD_ROLES and is_after_sentence):
        return body.pop()
    return None


def _is_in_ellipsis(text: str, place: int) -> bool:
    return text[place] == "." and ".." in text[max(place - 1, 0) : place + 2]


def _is_picture(node: Code | Span) -> bool:
    return (
        isinstance(node, Code)
        and node.syntax is Syntax.LITERAL
        and not any(map(str.isalnum, node.markup))
    )


def _split(text: Text, place: int) -> tuple[Text, Text]:
    middle = text.start + place
    return Text(text.text[:place], text.start, middle), Text(text.text[place:], middle, text.end)
