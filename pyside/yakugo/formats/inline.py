"""The inline elements of TMX and XLIFF, as pairs see them."""

import re

from yakugo.formats.placeholders import PLACEHOLDER
from yakugo.formats.xml_reading import Element

#: These hold the original file's codes, or nothing. Any other element holds text.
CODE_ELEMENTS = {"bpt", "ept", "it", "ph", "ut", "x", "bx", "ex", "sc", "ec", "sm", "em", "cp"}
_BREAK = re.compile(r"<br\b.*|\s+|\\[nt]|lb|(?:xlf:)lb", re.IGNORECASE)


def plain_text(element: Element | None) -> str:
    """Return a segment's text without markup, but with the placeholders that codes stand for."""
    content = element.content if element else []
    return "".join(item if isinstance(item, str) else _text_of(item) for item in content)


def _text_of(element: Element) -> str:
    if element.name not in CODE_ELEMENTS:
        return plain_text(element)
    shown = [element.text(), *map(element.get, ("equiv-text", "equiv", "disp"))]
    for text in shown:
        if PLACEHOLDER.fullmatch(text):
            return text
    kinds = map(element.get, ("type", "ctype", "subType"))
    return " " if any(map(_BREAK.fullmatch, [*shown, *kinds])) else ""
