"""What a span is to its sentence, once the words around it are seen."""

import re

from yakugo.segments.conventions import Conventions
from yakugo.segments.model import Code, Role, Span, Syntax, Text, prose_of, walk

_LONGEST_LABEL = 8
_SENTENCE_END = re.compile(r"[.!?。！？][\"'”’」)]?\s*$")
_PARTING = (Role.BREAK, Role.BLOCK, Role.SELECTION)


def role_in_context(span: Span, before: str, after: str, conventions: Conventions) -> Role:
    """Return a span's role between two texts; that of a code if it is a variable's name."""
    if span.role in (Role.BLOCK, Role.BRANCH):
        return span.role
    inner = prose_of(span.content, code="0").strip()
    opens = not before.strip() or bool(_SENTENCE_END.search(before))
    is_parted = any(not isinstance(n, Text) and n.role in _PARTING for n in walk(span.content))
    if span.role is Role.SELECTION or is_parted:
        last = span.content[-1]
        ends = not after.strip() or (isinstance(last, Code) and last.role is Role.BREAK)
        if opens and (ends or _SENTENCE_END.search(inner)):
            return Role.BLOCK
        return Role.ASIDE if span.role is Role.ASIDE else Role.LABEL
    if span.role is not Role.SPEECH and opens and _SENTENCE_END.search(inner):
        return Role.BLOCK
    if span.role in (Role.LABEL, Role.ASIDE):
        return span.role
    if not _has_words(span) or (span.opening == "[" and inner.isdecimal() and _is_text(span)):
        return Role.ASIDE  # [1], or an icon in a link
    if span.opening == "*" and _is_text(span):
        if conventions.variable.match(f"{before}*{inner}*{after}"):
            return Role.NAME
    return Role.LABEL if not opens and _names_control(inner, before, conventions) else span.role


def _has_words(span: Span) -> bool:
    return any(
        any(map(str.isalnum, node.text))
        if isinstance(node, Text)
        else isinstance(node, Code) and node.role not in (Role.SILENT, Role.WRAP)
        for node in walk(span.content)
    )


def _is_text(span: Span) -> bool:
    return all(isinstance(node, Text) for node in span.content)


def _names_control(inner: str, before: str, conventions: Conventions) -> bool:
    words = inner.split()
    if not inner[:1].isupper() or len(words) > _LONGEST_LABEL or inner[-1] in ",!?":
        return False
    if inner.endswith(".") and not inner.endswith("..."):
        return False
    is_title = len(words) > 1 and all(word[0].isupper() or len(word) < 4 for word in words)
    return (is_title and words[-1][0].isupper()) or bool(conventions.before_control.search(before))


def is_quotation(span: Span) -> bool:
    return span.syntax is Syntax.PUNCTUATION and span.opening in tuple("\"'“‘«「『")
