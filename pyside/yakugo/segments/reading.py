"""Reading a unit of text as a segment. Whatever does not pair up is carried as it is."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from yakugo.errors import InputError
from yakugo.segments import codes, elements
from yakugo.segments.accelerators import find_accelerator
from yakugo.segments.arguments import unnumbered_in
from yakugo.segments.marks import MAX_MARKS
from yakugo.segments.model import WORD_ROLES, Code, Inline, Role, Segment, Span, Syntax, Text, walk
from yakugo.segments.scanning import MARKUPS, SELECTION, Delimiter, Scanner, Token

MAX_DEPTH = 50
"""Spans inside spans. Real text has five."""

_PLAIN = re.compile(
    r"(?:(?=[A-Za-z])[A-Z]*+[a-z]*+(?:'[a-z]++|-[a-z]++)?(?:[,.!?]? |[.!?]?$))*+"
    r"|[ぁ-ゖァ-ー\u4e00-\u9fff、。，々！？0-9]*+"
)
_SELECTION = re.compile(SELECTION, re.ASCII)
_NUMBERED_DOLLAR = re.compile(r"(?<![\w$])\$([1-9])(?![\w,.]?\d|\w| [mbt]r?illion)")


class MarkupLimitError(InputError):
    """A unit has more markup, or nests it deeper, than the limits allow."""


def check_markup(markup: str) -> None:
    if markup not in MARKUPS:
        raise InputError(f"no markup {markup!r}; choose from {', '.join(MARKUPS)}")


def segment_of(
    source: str, markup: str = "auto", dialects: Collection[str] | None = None, context: str = ""
) -> Segment:
    """Read a line of text or, if `dialects` are given, a file's message, whose lines may wrap.

    >>> [type(node).__name__ for node in segment_of("Send <b>%d files</b> to ``/tmp``").content]
    ['Text', 'Span', 'Text', 'Code']
    """
    flags = None if dialects is None else frozenset(dialects)
    if _PLAIN.fullmatch(source):
        return Segment(source, [Text(source, 0, len(source))], markup, flags, context)
    accelerator = find_accelerator(source, markup)
    tokens, entities = _scanned(source, accelerator, markup, flags)
    if accelerator and not any(_holds(token, accelerator) for token in tokens):
        accelerator = None  # It is part of a code.
        tokens, entities = _scanned(source, None, markup, flags)
    if len(tokens) > MAX_MARKS and sum(map(_may_become_mark, tokens)) > MAX_MARKS:
        raise MarkupLimitError(f"one text has over the limit of {MAX_MARKS:,} codes and tags")
    extra = [*_dollar_codes(source), *([accelerator] if accelerator else [])]
    content = _Pairing(source).nested(_with_codes(tokens, extra), 0)
    segment = Segment(source, content, markup, flags, context, entities)
    segment.unnumbered = dict(unnumbered_in(segment))
    return segment


def _scanned(
    source: str, accelerator: Code | None, markup: str, dialects: frozenset[str] | None
) -> tuple[list[Token], dict[str, str]]:
    if accelerator:  # Hidden, or Pre_view would be an identifier.
        hidden = "\0" * len(accelerator.markup)
        source = source[: accelerator.start] + hidden + source[accelerator.end :]
    arguments = source, markup, codes.is_printf(dialects), dialects is not None
    tokens = list(scanner := Scanner(*arguments, icu=bool(_SELECTION.search(source))))
    if not _is_well_selected(tokens):
        tokens = list(scanner := Scanner(*arguments, icu=False))
    return tokens, scanner.entities


def _holds(token: Token, code: Code) -> bool:
    return isinstance(token, Text) and token.start <= code.start and code.end <= token.end


def _may_become_mark(token: Token) -> bool:
    if isinstance(token, Delimiter):
        return token.opens
    return not isinstance(token, Text) and token.role is not Role.BREAK


def _is_well_selected(tokens: Iterable[Token]) -> bool:
    """Say whether ICU's braces all pair up, with branches and nothing between them."""
    inside: list[Role] = []
    lacks_branch = False
    for token in tokens:
        if isinstance(token, Delimiter) and token.syntax is Syntax.FORMAT:
            if lacks_branch and not token.opens:
                return False
            lacks_branch = token.role is Role.SELECTION
            inside.append(token.role) if token.opens else inside.pop()
        elif inside[-1:] == [Role.SELECTION] and not _is_blank(token):
            return False
    return not inside


def _is_blank(token: Token) -> bool:
    return (token.text if isinstance(token, Text) else getattr(token, "markup", "?")).isspace()


def _dollar_codes(source: str) -> list[Code]:
    """$1 is a sum of money, unless it is quoted or $2 goes with it."""
    found = list(_NUMBERED_DOLLAR.finditer(source)) if "$" in source else []
    numbers = {int(match[1]) for match in found}
    is_quoted = any(source[match.end() : match.end() + 1] in ('"', "'", "”") for match in found)
    if not is_quoted and (len(numbers) < 2 or max(numbers) > len(numbers)):
        return []
    return [Code(match[0], Role.VALUE, Syntax.FORMAT, match.start()) for match in found]


def _with_codes(tokens: list[Token], extra: list[Code]) -> Iterator[Token]:
    """Cut out of the text some codes that only the whole unit shows to be such."""
    waiting = sorted(extra, key=lambda code: -code.start)
    for token in tokens:
        while waiting and waiting[-1].start < token.end:
            code = waiting.pop()
            if isinstance(token, Text) and _holds(token, code):
                before, after = code.start - token.start, code.end - token.start
                yield Text(token.text[:before], token.start, code.start)
                yield code
                token = Text(token.text[after:], code.end, token.end)
        yield token


class _Pairing:
    """Pairs ICU's braces, then tags, then the rest, so that no bracket can break an element."""

    _ORDER = (
        (Syntax.FORMAT,),
        (Syntax.TAG,),
        (Syntax.MARKDOWN, Syntax.EMPHASIS),
        (Syntax.PUNCTUATION,),
    )

    def __init__(self, source: str) -> None:
        self._source = source
        self._unfinished: dict[Span, list[Token]] = {}

    def nested(self, tokens: Iterable[Token], depth: int) -> list[Inline]:
        if depth > MAX_DEPTH:
            raise MarkupLimitError(f"markup is nested deeper than the limit of {MAX_DEPTH}")
        paired = list(tokens)
        present = {token.syntax for token in paired if isinstance(token, Delimiter)}
        for syntaxes in self._ORDER:
            if not present.isdisjoint(syntaxes):
                paired = self._paired(paired, syntaxes)
        return [self._finished(token, depth) for token in paired]

    def _paired(self, tokens: list[Token], syntaxes: Collection[Syntax]) -> list[Token]:
        done: list[Token] = []
        opened: list[tuple[int, Delimiter]] = []
        counts: Counter[str] = Counter()
        for token in tokens:
            if not isinstance(token, Delimiter) or token.syntax not in syntaxes:
                done.append(token)
            elif token.closes and counts[token.key]:
                while True:
                    place, opener = opened.pop()
                    counts[opener.key] -= 1
                    if opener.key == token.key:
                        break
                marks = opener.markup, token.markup
                span = Span(*marks, opener.role, opener.syntax, [], opener.start, token.end)
                self._unfinished[span] = done[place + 1 :]
                done[place:] = [span]
            else:
                if token.opens:
                    opened.append((len(done), token))
                    counts[token.key] += 1
                done.append(token)
        return done

    def _finished(self, token: Token, depth: int) -> Inline:
        if isinstance(token, Delimiter):
            return self._unpaired(token)
        if not isinstance(token, Span) or token not in self._unfinished:
            return token
        whole = self._source[token.start : token.end] if depth < MAX_DEPTH else ""
        if token.syntax is Syntax.TAG:
            token.role = elements.role_of_element(token.opening)
            if token.role in (Role.NAME, Role.BREAK):
                return Code(whole, token.role, Syntax.TAG, token.start)
        token.content = self.nested(self._unfinished.pop(token), depth + 1)
        if token.syntax is Syntax.TAG and not token.content:
            return Code(whole, Role.SILENT, Syntax.TAG, token.start)
        if token.role is Role.SPEECH and _is_one_code(token.content):
            token.role = Role.LABEL
        return token

    def _unpaired(self, token: Delimiter) -> Inline:
        if token.syntax is Syntax.TAG:
            before = self._source[max(token.start - 1, 0) : token.start]
            after = self._source[token.end : token.end + 2]
            role = elements.role_of_lone_tag(token.markup, before, after)
            return Code(token.markup, role, Syntax.TAG, token.start)
        if token.key == "link" and token.closes:
            return Code(token.markup, Role.SILENT, Syntax.LITERAL, token.start)
        return Text(token.markup, token.start, token.end)


def _is_one_code(content: list[Inline]) -> bool:
    nodes = [node for node in walk(content) if not isinstance(node, Text) or node.text.strip()]
    return len(nodes) == 1 and isinstance(nodes[0], Code) and nodes[0].role in WORD_ROLES
