"""The inline elements of TMX and XLIFF, as markup in a segment's text.

A code is written as the original file had it, if that is a tag or a placeholder. Any other is a
numbered tag, such as <g1> or <x2/>, so that the same sentence reads the same in every file.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from yakugo.formats.xml_reading import Element
from yakugo.segments import codes, elements

#: These hold the original file's codes, or nothing. Any other element holds text.
CODE_ELEMENTS = {"bpt", "ept", "it", "ph", "ut", "x", "bx", "ex", "sc", "ec", "sm", "em", "cp"}
NUMBERED_TAG = re.compile(r'</?(?:g|x|br|seg)\d+(?: translate="no")?/?>')

_OPENING, _CLOSING = ("bpt", "bx", "sc", "sm"), ("ept", "ex", "ec", "em")
_DELETIONS = ("x-sdl-deleted", "x-sdl-feedback-deleted")
_REMARKS = ("x-sdl-", "x-mq-tc", "comment")
_BREAK = re.compile(r"<br\b.*|\s+|\\[nt]|(?:xlf:)?lb", re.IGNORECASE)
_NATIVE = re.compile(f"{elements.TAG}|{codes.placeholder_pattern(False)}", re.ASCII)


class InlineCode(NamedTuple):
    """How a segment writes an element, or the `part` of it that is its `start` or its `end`."""

    markup: str
    element: Element
    part: str = "whole"


class InlineNames:
    """Names the codes of one unit, so that its source and its target agree."""

    def __init__(self) -> None:
        self._numbers: dict[tuple[str, str], int] = {}

    def text_of(self, element: Element | None) -> str:
        parts = self.parts_of(element) if element else []
        return "".join(part if isinstance(part, str) else part.markup for part in parts)

    def parts_of(self, element: Element) -> list[str | InlineCode]:
        """Return the text and the codes inside an element, in order."""
        parts = list(self._parts(element, {}, {}))
        words = "".join(part for part in parts if isinstance(part, str))
        if any(not isinstance(part, str) and part.markup in words for part in parts):
            return list(self._parts(element, {}, None))
        return parts

    def _parts(
        self, parent: Element, seen: dict[str, int], natives: dict[str, bool] | None
    ) -> Iterator[str | InlineCode]:
        """`natives` says of each opened pair whether it is written natively; None forbids that."""
        for item in parent.content:
            if isinstance(item, str):
                yield item
            elif is_deletion(item):
                continue
            elif _is_remark(item):
                yield from self._parts(item, seen, natives)
            elif item.name in CODE_ELEMENTS or not item.content:
                yield InlineCode(self._code(item, seen, natives), item)
            else:
                name = "seg" if item.get("mtype") == "seg" else "g"
                name += str(self._number("g", item, seen))
                yield InlineCode(f"<{name}{_protection(item)}>", item, "start")
                yield from self._parts(item, seen, natives)
                yield InlineCode(f"</{name}>", item, "end")

    def _code(self, element: Element, seen: dict[str, int], natives: dict[str, bool] | None) -> str:
        shown = [element.text(), *map(element.get, ("equiv-text", "equiv", "disp"))]
        native = next(filter(_NATIVE.fullmatch, shown), "") if natives is not None else ""
        pair = next(filter(None, map(element.get, ("startRef", "rid", "i", "id"))), "")
        if element.name in _CLOSING:
            if native and natives and natives.get(pair, True):
                return native
            return f"</g{self._numbers.get(('pair', pair)) or self._number('g', element, seen)}>"
        if element.name in _OPENING:
            if natives is not None:
                natives[pair] = bool(native)
            number = self._numbers["pair", pair] = self._number("g", element, seen)
            return native or f"<g{number}{_protection(element)}>"
        kinds = map(element.get, ("type", "ctype", "subType"))
        name = "br" if any(map(_BREAK.fullmatch, [*shown, *kinds])) else "x"
        return native or f"<{name}{self._number('x', element, seen)}/>"

    def _number(self, sort: str, element: Element, seen: dict[str, int]) -> int:
        """An element is known by its id or, if it has none, by its place among its like."""
        seen[sort] = seen.get(sort, 0) + 1
        given = next(filter(None, map(element.get, ("x", "id", "mid", "i"))), f"#{seen[sort]}")
        known = sum(key[0] != "pair" for key in self._numbers) if len(self._numbers) < 99 else 0
        return self._numbers.setdefault((sort, given), (known or len(self._numbers)) + 1)


def is_deletion(element: Element) -> bool:
    """Tracked changes are read as if they had been accepted."""
    return element.get("mtype") in _DELETIONS or element.get("mq:tctype") == "del"


def _is_remark(element: Element) -> bool:
    """A reviewer's insertion, comment or bookmark is no part of the document's formatting."""
    kind = element.get("mtype") or element.get("type")
    return element.name == "mrk" and kind.startswith(_REMARKS) and not _protection(element)


def _protection(element: Element) -> str:
    is_protected = element.get("translate") == "no" or element.get("mtype") == "protected"
    return ' translate="no"' * is_protected


def words_of(element: Element | None) -> str:
    """Return a term's text, in which inline elements are only decoration."""
    return NUMBERED_TAG.sub("", InlineNames().text_of(element))
