"""A segment is a tree of text, opaque codes, and spans that enclose more of the same."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

MADE = -1
"""The place of what is in a translation and not in its source."""


class Role(Enum):
    """What a code or a span is to the sentence around it."""

    NAME = auto()
    """A code that stands for a noun: a path, an identifier."""
    VALUE = auto()
    """A placeholder that may hold a noun or a number: `%s`, `{0}`."""
    NUMBER = auto()
    ONE = auto()
    """A number that is known to be 1, as in ICU's branch `one`."""
    AMOUNT = auto()
    """A number with its unit: `%d%%`."""
    SILENT = auto()
    """A code that is no part of the syntax, and stays beside its word."""
    WRAP = auto()
    """A line break inside a sentence."""
    BREAK = auto()
    """A code that no sentence runs across."""
    ACCELERATOR = auto()

    INLINE = auto()
    """A span whose words are part of the sentence."""
    SPEECH = auto()
    """A quotation whose marks the analyser sees too."""
    LABEL = auto()
    """A span that is translated on its own, and is a noun in the sentence."""
    ASIDE = auto()
    """A span that is translated on its own, and follows the word that it followed."""
    BLOCK = auto()
    SELECTION = auto()
    """ICU's `plural` or `select`, which holds branches."""
    BRANCH = auto()


WORD_ROLES = (Role.NAME, Role.VALUE, Role.NUMBER, Role.ONE, Role.AMOUNT)


class Syntax(Enum):
    """The notation that a code or a span is written in."""

    LITERAL = auto()
    FORMAT = auto()
    TAG = auto()
    RST = auto()
    MARKDOWN = auto()
    EMPHASIS = auto()
    """Asterisks, which Markdown and reStructuredText share."""
    PUNCTUATION = auto()


_OF_TAGS = (Syntax.TAG, Syntax.RST, Syntax.MARKDOWN, Syntax.EMPHASIS)


@dataclass(slots=True, eq=False)
class Text:
    """Words. They are shorter than their place if that holds an entity such as `&amp;`."""

    text: str
    start: int = MADE
    end: int = MADE


@dataclass(slots=True, eq=False)
class Code:
    """Markup that comes back as it is."""

    markup: str
    role: Role
    syntax: Syntax
    start: int = MADE

    @property
    def end(self) -> int:
        return self.start + len(self.markup)


@dataclass(slots=True, eq=False)
class Span:
    """Markup that comes back around the translation of its content."""

    opening: str
    closing: str
    role: Role
    syntax: Syntax
    content: list[Inline]
    start: int
    end: int


Inline = Text | Code | Span


@dataclass(slots=True, eq=False)
class Segment:
    """One unit of text, as `segment_of` reads it.

    `dialects` are gettext's flags, such as `c-format`. They are None for a bare line of text, whose
    printf directives are taken to be C's. `context` is gettext's `msgctxt`.
    """

    source: str
    content: list[Inline]
    markup: str = "auto"
    dialects: frozenset[str] | None = None
    context: str = ""
    entities: dict[str, str] = field(default_factory=dict)
    """How the source spells the characters that it escapes."""
    unnumbered: dict[int, str] = field(default_factory=dict)
    """The placeholders that take their values by order alone, by their places."""

    @property
    def has_tags(self) -> bool:
        """Whether it has markup of XML, Markdown or reStructuredText."""
        return any(not isinstance(n, Text) and n.syntax in _OF_TAGS for n in walk(self.content))


def walk(content: Sequence[Inline]) -> Iterator[Inline]:
    """Yield every node in the order of the text, each span before its content."""
    waiting = list(reversed(content))
    while waiting:
        node = waiting.pop()
        yield node
        if isinstance(node, Span):
            waiting += reversed(node.content)


def prose_of(content: Sequence[Inline], code: str = " ") -> str:
    """Return the words alone, with `code` in the place of each code."""
    return "".join(
        node.text if isinstance(node, Text) else "" if node.role is Role.ACCELERATOR else code
        for node in walk(content)
        if not isinstance(node, Span)
    )
