"""What a translation has lost of its source: codes, spans, numbers, or a denial."""

import re
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from yakugo.segments import elements
from yakugo.segments.arguments import ARGUMENT_NUMBER, is_unnumbered, placeholders_in
from yakugo.segments.conventions import conventions_of
from yakugo.segments.model import Code, Role, Segment, Span, Syntax, Text, prose_of, walk
from yakugo.segments.numbers import missing_numbers

_STAR_NUMBER = re.compile(r"(?<=\*)\d+\$")
_RST_TARGET = re.compile(r"<([^<>]+)>`_*$|`([^`]+)`_*$")
_SENTENCE_END = re.compile(r"(?<=[。！？])|(?<=[.!?])\s+")
_MAY_BE_WORDS = re.compile(r"[A-Za-z/]+|\W+|\\.|&\w+;")
_DIGIT = re.compile(r"\d")


class Loss(NamedTuple):
    """`kind` is `code`, `span`, `number` or `polarity`. `what` is quoted from the side with it."""

    kind: str
    what: str
    is_added: bool = False

    def __str__(self) -> str:
        if self.kind == "polarity":
            return f"a negation may have been {'added' if self.is_added else 'lost'}: {self.what}"
        return (
            f"the {self.kind} {self.what} is {'not in the source' if self.is_added else 'missing'}"
        )


def losses(source: Segment, target: Segment, languages: tuple[str, str]) -> list[Loss]:
    """Compare a translation, Yakugo's or a person's, with its source.

    >>> from yakugo.segments import segment_of
    >>> texts = "Do not copy <b>%d</b> of 5 files.", "%s個のファイルをコピーします。"
    >>> [loss.what for loss in losses(*map(segment_of, texts), ("en", "ja"))]
    ['<b>', '%d', '%s', '5', 'not']
    """
    found = list(markup_losses(source, target))
    before, after = prose_of(source.content), prose_of(target.content)
    if _DIGIT.search(before):
        missing = missing_numbers(before, f"{after} {target.source}", languages)
        found += (Loss("number", text) for text in missing)
    return list(dict.fromkeys([*found, *_polarity_losses(before, after, languages)]))


def markup_losses(source: Segment, target: Segment) -> Iterator[Loss]:
    """Yield the codes and spans that only one side has."""
    wanted, given = dict(_markup(source)), dict(_markup(target))
    for key, loss in wanted.items():
        if key not in given and not (key[0] == "literal" and key[1] in target.source):
            yield loss
    for key, loss in given.items():
        if key not in wanted and key[0] in ("placeholder", "tag"):
            yield loss._replace(is_added=True)


def _markup(segment: Segment) -> Iterator[tuple[tuple[str, str, int], Loss]]:
    """Yield each code and span under a key that its translation has too."""
    nodes = [node for node in walk(segment.content) if not isinstance(node, Text)]
    has_branches = any(node.role is Role.SELECTION for node in nodes)
    counts: Counter[tuple[str, str]] = Counter()
    arguments = 0
    for node in nodes:
        markup = node.markup if isinstance(node, Code) else node.opening
        keys = [(*key, markup) for key in _keys(node, markup)]
        for match in placeholders_in(markup, node.syntax, segment):
            text = match[0]
            if is_unnumbered(text, segment):
                arguments += 1 + text.count("*")
                text = f"{{{arguments - 1}{text[1:]}" if text[0] == "{" else f"{arguments}{text}"
            elif numbered := ARGUMENT_NUMBER.match(text):
                text = f"{numbered[1]}%{_STAR_NUMBER.sub('', text[numbered.end() :])}"
            keys += [("placeholder", text, match[0])] * (text != "%%")
        for sort, name, shown in keys:
            counts[sort, name] += sort == "tag" and not has_branches
            kind = "span" if isinstance(node, Span) and sort != "placeholder" else "code"
            yield (sort, name, counts[sort, name]), Loss(kind, shown)


def _keys(node: Code | Span, markup: str) -> Iterator[tuple[str, str]]:
    if node.role is Role.ACCELERATOR:
        yield "accelerator", ""
    elif node.syntax is Syntax.TAG:
        yield "tag", elements.name_of(markup)
    elif node.syntax is Syntax.RST and (markup[0] == ":" or isinstance(node, Span)):
        # :term:`iterable` may be translated as :term:`反復可能 <iterable>`.
        target = _RST_TARGET.search(node.closing if isinstance(node, Span) else markup)
        is_words = markup.split("`")[0].strip(":") in elements.PROSE_ROLES
        named = (target[1] or target[2]) if target and not is_words else ""
        yield "role", markup.split("`")[0] + named
    elif node.syntax is Syntax.EMPHASIS or (node.syntax is Syntax.MARKDOWN and markup[0] != "`"):
        yield "emphasis", node.closing if isinstance(node, Span) else markup
    elif isinstance(node, Code) and node.syntax in (Syntax.RST, Syntax.MARKDOWN, Syntax.LITERAL):
        if not _MAY_BE_WORDS.fullmatch(markup):
            yield "literal", markup.strip("\\ ")


def _polarity_losses(source: str, target: str, languages: tuple[str, str]) -> Iterator[Loss]:
    own, other = map(conventions_of, languages)
    if not (own.negation.search(source) or other.negation.search(target)):
        return
    sides = [
        [part for part in _SENTENCE_END.split(text) if part.strip()] for text in (source, target)
    ]
    for before, after in (
        zip(*sides, strict=True) if len(sides[0]) == len(sides[1]) else [(source, target)]
    ):
        denied, denies = own.negation.search(before), other.negation.search(after)
        if denied and not denies and not other.negative_sense.search(after):
            yield Loss("polarity", denied[0])
        elif denies and not denied and not own.negative_sense.search(before):
            yield Loss("polarity", denies[0], is_added=True)
