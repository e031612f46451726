"""Cutting a segment into the runs that are translated, and the markup that stays around them."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from itertools import islice, pairwise

from yakugo.segments.conventions import conventions_of
from yakugo.segments.marks import mark_for
from yakugo.segments.model import (
    MADE,
    WORD_ROLES,
    Code,
    Inline,
    Role,
    Segment,
    Span,
    Syntax,
    Text,
    prose_of,
)
from yakugo.segments.peeling import peeled
from yakugo.segments.roles import is_quotation, role_in_context
from yakugo.segments.runs import Anchor, Reach, Run
from yakugo.segments.selections import branches_for, with_whole_branches

_IN_SENTENCE = (Role.INLINE, Role.SPEECH)
_SEEN_AROUND = 24
_YEAR = re.compile(r"19\d\d|20[0-4]\d")
_LINE_END = re.compile(r"\r\n?|\n")
_ELLIPSIS = re.compile(r"\.\.|…")


class Layout:
    """`content` is the translation to be: the segment with an empty slot for each of its `runs`.

    Each of `lines` holds one line of a segment that has several. The spans that begin at any of
    `labels` are translated on their own, whatever they seem to be.

    >>> from yakugo.segments import segment_of
    >>> [run.text for run in Layout(segment_of("Error: no <b>disk</b> (yet)"), "en", "ja").runs]
    ['Error', 'no disk', 'yet']
    """

    def __init__(
        self, segment: Segment, source: str, target: str, labels: Collection[int] = ()
    ) -> None:
        self.segment = segment
        self.labels = frozenset(labels)
        self.runs: list[Run] = []
        self.lines: list[tuple[Span, list[Run]]] = []
        self._language = target
        self._source, self._target = conventions_of(source), conventions_of(target)
        content = with_whole_branches(segment.content)
        if any(map(_ends_line, content)):
            self.content = list(self._line_by_line(content))
        else:
            self.content = self._laid_out(content, None)

    def _line_by_line(self, content: list[Inline]) -> Iterator[Inline]:
        first = 0
        for place, node in enumerate([*content, None]):
            if node is None or _ends_line(node):
                if line := content[first:place]:
                    known, span = len(self.runs), _holding(line)
                    span.content = self._laid_out(line, None)
                    self.lines.append((span, self.runs[known:]))
                    yield span
                if isinstance(node, Code) and self.segment.dialects is None:
                    yield replace(node, markup="\n" * len(_LINE_END.findall(node.markup)))
                elif node:
                    yield node
                first = place + 1

    def _laid_out(self, content: list[Inline], holder: Span | None) -> list[Inline]:
        done: list[Inline] = []
        chunk: list[Inline] = []
        for node in self._in_context(with_whole_branches(content), "", ""):
            if not _parts_runs(node):
                chunk.append(node)
            else:
                is_dated = isinstance(node, Code) and ":" in node.markup and _is_year(chunk)
                done += [self._run(chunk, holder).slot] if is_dated else self._chunk(chunk, holder)
                done.append(self._outside(node, holder))
                chunk = []
        return done + self._chunk(chunk, holder)

    def _in_context(self, content: list[Inline], before: str, after: str) -> Iterator[Inline]:
        """Yield the nodes, each span with the role that it has between its neighbours."""
        for place, node in enumerate(content):
            if isinstance(node, Span):
                later = list(islice(_until_break(content, place + 1), 3))
                following = "".join(map(_shown, later))[:_SEEN_AROUND] if later else after
                node = self._with_role(node, before, following)
            before = "" if _parts_runs(node) else (before + _shown(node))[-_SEEN_AROUND:]
            yield node

    def _with_role(self, span: Span, before: str, after: str) -> Code | Span:
        role = role_in_context(span, before, after, self._source)
        if role is Role.NAME:
            return Code(self.segment.source[span.start : span.end], role, span.syntax, span.start)
        if role in _IN_SENTENCE and span.start in self.labels:
            role = Role.LABEL
        content = span.content
        if span.role is Role.SELECTION:
            content = [replace(b, role=Role.BLOCK) for b in branches_for(span, self._language)]
        elif role in _IN_SENTENCE:
            content = [*map(_as_label, self._in_context(content, before, after))]
        return replace(span, role=role, content=content)

    def _chunk(self, chunk: list[Inline], holder: Span | None) -> list[Inline]:
        lead, body, trail = peeled(chunk)
        before = [self._outside(node, holder) for node in lead]
        if self._is_run(body) and not (
            holder and self._source.kept_apart.fullmatch(prose_of(body))
        ):
            run = self._run(body, holder)
            run.trail = "ellipsis" if _ELLIPSIS.search(prose_of(trail)) else ""
            middle: list[Inline] = [run.slot]
        else:
            middle = [self._outside(node, holder) for node in body]
        return [*before, *middle, *(self._outside(node, holder) for node in trail)]

    def _is_run(self, body: list[Inline]) -> bool:
        if len(body) == 1 and isinstance(body[0], Span) and body[0].role is not Role.SPEECH:
            return False
        return any(map(_has_letters, body))

    def _outside(self, node: Inline, holder: Span | None) -> Inline:
        """Return what stays in its place, with the target's punctuation."""
        if isinstance(node, Text):
            return replace(node, text=self._target.punctuated(node.text))
        if isinstance(node, Code):
            if node.syntax is not Syntax.PUNCTUATION:
                return node
            return replace(node, markup=self._target.punctuated(node.markup))
        span = self._punctuated(node)
        is_apart = node.role in (Role.LABEL, Role.ASIDE)
        span.content = self._laid_out(node.content, span if is_apart else holder)
        return span

    def _punctuated(self, span: Span) -> Span:
        marks = span.opening, span.closing
        if is_quotation(span):
            # Quotes around a code alone often belong to it, as in "%s".
            if span.opening in "「『«" or prose_of(span.content).strip():
                marks = self._target.quotes
        elif span.syntax is Syntax.PUNCTUATION:
            marks = self._target.punctuated(marks[0]), self._target.punctuated(marks[1])
        return replace(span, opening=marks[0], closing=marks[1])

    def _run(self, body: list[Inline], holder: Span | None) -> Run:
        run = Run(_holding(body), holder)
        run.is_contiguous = all(a.end == b.start for a, b in pairwise(body))
        self.runs.append(run)
        parts: list[str] = []
        self._flatten(body, run, run.held, parts, 0)
        run.text = "".join(parts)
        return run

    def _flatten(
        self, content: list[Inline], run: Run, held: list[Reach | Anchor], parts: list[str], at: int
    ) -> int:
        """Add some nodes to a run whose text has reached `at`, and return where it ends then."""

        def add(text: str, start: int, end: int) -> None:
            nonlocal at
            if text:
                run.note_place(at, len(text), start, end)
                parts.append(text)
                at += len(text)

        for node in content:
            if isinstance(node, Text):
                add(node.text, node.start, node.end)
            elif isinstance(node, Span) and node.role in _IN_SENTENCE:
                held.append(reach := Reach(self._punctuated(node), at))
                is_shown = node.role is Role.SPEECH
                add(node.opening * is_shown, node.start, node.start + 1)
                at = self._flatten(node.content, run, reach.held, parts, at)
                add(node.closing * is_shown, node.end - 1, node.end)
                reach.end = at
            elif node.role is Role.LABEL or node.role in WORD_ROLES:
                mark = mark_for(len(run.words), Role.NAME if isinstance(node, Span) else node.role)
                run.words[mark] = self._held(node, run)
                add(mark, node.start, node.end)
            else:
                held.append(Anchor(self._held(node, run), at))
                add(" " * _parts_words(node), node.start, node.end)
        return at

    def _held(self, node: Code | Span, run: Run) -> Code | Span:
        laid_out = self._outside(node, run.holder)
        assert not isinstance(laid_out, Text)
        return laid_out


def _holding(nodes: Sequence[Inline]) -> Span:
    start, end = (nodes[0].start, nodes[-1].end) if nodes else (MADE, MADE)
    return Span("", "", Role.BLOCK, Syntax.PUNCTUATION, [], start, end)


def _parts_runs(node: Inline) -> bool:
    return not isinstance(node, Text) and node.role in (Role.BREAK, Role.BLOCK)


def _until_break(content: list[Inline], first: int) -> Iterator[Inline]:
    for place in range(first, len(content)):
        node = content[place]
        if _parts_runs(node):
            return
        yield node


def _shown(node: Inline) -> str:
    """Return as much of a node as its neighbours' roles depend on."""
    if isinstance(node, Text):
        return node.text
    if isinstance(node, Span) and node.role in _IN_SENTENCE:
        return prose_of(node.content, code="0")
    return "0" if node.role in (*WORD_ROLES, Role.LABEL) else ""


def _is_year(chunk: list[Inline]) -> bool:
    """Figures alone are kept, but those that open an entry of a timeline are a year."""
    return len(chunk) == 1 and isinstance(chunk[0], Text) and bool(_YEAR.fullmatch(chunk[0].text))


def _has_letters(node: Inline) -> bool:
    if isinstance(node, Span) and node.role in _IN_SENTENCE:
        return any(map(_has_letters, node.content))
    return isinstance(node, Text) and any(map(str.isalpha, node.text))


def _as_label(node: Inline) -> Inline:
    """A sentence cannot be cut inside a span that is part of it."""
    if isinstance(node, Span) and node.role is Role.BLOCK:
        return replace(node, role=Role.LABEL)
    return node


def _ends_line(node: Inline) -> bool:
    return (
        isinstance(node, Code) and node.role is Role.BREAK and bool(_LINE_END.search(node.markup))
    )


def _parts_words(node: Code | Span) -> bool:
    """Say whether the words on either side of something unseen are two."""
    if isinstance(node, Span):
        return node.syntax is Syntax.PUNCTUATION or " " in prose_of(node.content)
    return node.role is Role.WRAP
