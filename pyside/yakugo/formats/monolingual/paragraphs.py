"""What each format's reader gives: paragraphs of text and tags, with their places in the file."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace

from yakugo.formats.limits import MAX_NESTING
from yakugo.scripts import HAN, KANA
from yakugo.segments import Role

Native = tuple[str | slice, ...]
"""Markup as the file has it. A slice of the file may hold other paragraphs, such as a tooltip."""

WIDE = re.compile(f"[{KANA}{HAN}\u3001-\u303fー・！-～]")

_BLANKS = re.compile(r"[ \t\r\n\f]+")


@dataclass(eq=False)
class Tag:
    """Inline markup. It stands alone if it has no `content`; with no `role`, its neighbours tell.

    `kind` is bold, italic, link, image, code, note or break, if it is one of those. `shown` is
    what a reader sees of a tag that stands alone, and `target` where a link leads. `style` is for
    its format's writer.
    """

    opening: Native
    closing: Native = ()
    content: "list[Part] | None" = None
    role: Role | None = None
    kind: str = ""
    shown: str = ""
    style: str = ""
    target: str = ""


Part = str | Tag


@dataclass(eq=False)
class Paragraph:
    """Text that no sentence runs out of. `write` gives what replaces the file's `start:end`."""

    content: list[Part]
    start: int
    end: int
    write: "Callable[[list[Part], Callable[[Native], str]], str]"
    kind: str = "paragraph"
    key: str = ""
    wraps: bool = False
    """Whether a line end inside a sentence, or a run of spaces, is only a space."""


class TooDeepError(Exception):
    """Markup is nested past the limit, at a place in the file."""

    def __init__(self, place: int) -> None:
        self.place = place


@dataclass
class Nesting:
    """Builds a paragraph's content from its tags in order. One that is never closed is silent."""

    place: int
    _parts: list[Part] = field(default_factory=list)
    _open: list[tuple[str, int, Tag]] = field(default_factory=list)
    _counts: Counter[str] = field(default_factory=Counter)

    @property
    def depth(self) -> int:
        return len(self._open)

    def add(self, part: Part) -> None:
        self._parts.append(part)

    def open(self, name: str, tag: Tag) -> None:
        if self.depth >= MAX_NESTING:
            raise TooDeepError(self.place)
        self._open.append((name, len(self._parts), tag))
        self._counts[name] += 1
        self._parts.append(Tag(tag.opening, role=Role.SILENT))

    def close(self, name: str, closing: Native) -> Tag | None:
        """Return the tag that this completes, if any."""
        while self._counts[name]:
            opened, first, tag = self._open.pop()
            self._counts[opened] -= 1
            if opened == name:
                tag.closing, tag.content = closing, self._parts[first + 1 :]
                self._parts[first:] = [tag]
                return tag
        self._parts.append(Tag(closing, role=Role.SILENT))
        return None

    def content(self) -> list[Part]:
        return self._parts


def text_of(content: Iterable[Part], *, with_codes: bool = False) -> str:
    return "".join(
        part if isinstance(part, str) else part.shown * with_codes for part in leaves(content)
    )


def leaves(content: Iterable[Part]) -> Iterator[Part]:
    for part in content:
        if isinstance(part, Tag) and part.content is not None:
            yield from leaves(part.content)
        else:
            yield part


def joined(content: Iterable[Part]) -> list[Part]:
    """Return the parts with each stretch of text as one."""
    done: list[Part] = []
    texts: list[str] = []
    for part in [*content, None]:
        if isinstance(part, str):
            texts.append(part)
            continue
        done += filter(None, ["".join(texts), part])
        texts = []
    return done


def unwrapped(content: list[Part]) -> list[Part]:
    r"""Read white space as a browser does. A line end between wide characters is no space.

    >>> unwrapped(["one\n   line"]), unwrapped(["一つの\n行"])
    (['one line'], ['一つの行'])
    """

    def space(match: re.Match[str]) -> str:
        text, start, end = match.string, *match.span()
        is_wide = start and WIDE.match(text, start - 1) and WIDE.match(text, end)
        return "" if is_wide and match[0].strip(" \t") else " "

    return [
        _BLANKS.sub(space, part)
        if isinstance(part, str)
        else replace(part, content=part.content and unwrapped(part.content))
        for part in joined(content)
    ]


def written(
    content: Iterable[Part], native: Callable[[Native], str], escape: Callable[[str], str]
) -> str:
    """Write content in a format whose tags mean the same wherever they stand."""
    return "".join(
        escape(part)
        if isinstance(part, str)
        else native(part.opening)
        + written(part.content or (), native, escape)
        + native(part.closing)
        for part in content
    )
