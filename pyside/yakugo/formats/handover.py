"""The XLIFF that takes a document to a CAT tool, and reading the translations back from it.

It is XLIFF 1.2, which every tool reads. It has no skeleton: the original serves as one.
"""

import html
import re
from collections import deque
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from yakugo.errors import InputError
from yakugo.formats.detection import choose_format
from yakugo.formats.documents import Document, Filling, Unit
from yakugo.formats.inputs import Input
from yakugo.formats.monolingual.sentences import NUMBERED_TAG
from yakugo.formats.records import Languages
from yakugo.formats.xml_reading import Element, read_units
from yakugo.formats.xml_writing import allowed_in_xml, escape
from yakugo.segments import Code, Role, Syntax
from yakugo.segments.model import Text, walk

_DATATYPES = {"html": "html", "text": "plaintext", "properties": "javapropertyresourcebundle"}
_CTYPES = {"bold": "bold", "italic": "italic", "link": "link", "image": "image", "break": "lb"}
_SPANS = ("g", "pc")
_STARTS, _ENDS = ("bpt", "bx", "sc"), ("ept", "ex", "ec")
_ALONE = ("x", "ph", "it")
_INDENTED = re.compile(r"\r?\n[ \t]*")
_UNREVIEWED = re.compile("needs-.*|new|initial")


class _Inline(NamedTuple):
    """Some of a unit's markup, and its element. `part` is start, end or whole."""

    markup: str
    number: int
    part: str
    element: str


def _quoted(text: str) -> str:
    return '"' + html.escape(" ".join(allowed_in_xml(text).split())) + '"'


def _inlines(unit: Unit) -> list[_Inline]:
    return [*(_numbered(unit) if unit.tags else _as_written(unit))]


def _numbered(unit: Unit) -> Iterator[_Inline]:
    for number, tag in unit.tags.items():
        kind = _CTYPES.get(tag.kind, f"x-{tag.kind}")
        ctype = f' ctype="{kind}"' if tag.kind else ""
        if f"<g{number}>" in unit.text:
            ctype = ctype.replace('"image"', '"x-image"')
            yield _Inline(f"<g{number}>", int(number), "start", f'<g id="{number}"{ctype}>')
            yield _Inline(f"</g{number}>", int(number), "end", "</g>")
        else:
            shown = f" equiv-text={_quoted(tag.shown)}" if tag.shown else ""
            markup = f"<{'br' if tag.kind == 'break' else 'x'}{number}/>"
            yield _Inline(markup, int(number), "whole", f'<x id="{number}"{ctype}{shown}/>')


def _as_written(unit: Unit) -> Iterator[_Inline]:
    """A message's placeholders and tags are in its text, and their elements hold them."""
    nodes = (
        node
        for node in walk(unit.segment.content)
        if not isinstance(node, Text) and node.syntax in (Syntax.FORMAT, Syntax.TAG)
        if node.role not in (Role.ACCELERATOR, Role.SELECTION, Role.BRANCH)
    )
    for number, node in enumerate(nodes, 1):
        ends = (
            [(node.markup, "whole", "ph")]
            if isinstance(node, Code)
            else [(node.opening, "start", "bpt"), (node.closing, "end", "ept")]
        )
        for markup, part, name in ends:
            yield _Inline(markup, number, part, f'<{name} id="{number}">{escape(markup)}</{name}>')


def _with_elements(text: str, inlines: Sequence[_Inline]) -> str:
    """Write a text with an element for each of its codes, as long as they nest."""
    waiting: dict[str, deque[_Inline]] = {}
    for inline in inlines:
        waiting.setdefault(inline.markup, deque()).extend([inline] * (inline.part != "end"))
    ends = {inline.number: inline for inline in inlines if inline.part == "end"}
    others = sorted((each for each in waiting if not NUMBERED_TAG.fullmatch(each)), key=len)
    pattern = "|".join([r"</?(?:g|x|br)\d+/?>", *map(re.escape, reversed(others))])
    parts: list[str] = []
    inside: list[_Inline] = []
    for place, part in enumerate(re.split(f"({pattern})", text)):
        if place % 2 and inside and inside[-1].markup == part:
            parts.append(inside.pop().element)
        elif place % 2 and waiting.get(part):
            inline = waiting[part].popleft()
            parts.append(inline.element)
            inside += [ends[inline.number]] if inline.part == "start" else []
        elif part not in waiting or not NUMBERED_TAG.fullmatch(part):
            parts.append(escape(part))
    return "".join([*parts, *(end.element for end in reversed(inside))])


def as_xliff(document: Document, translations: Sequence[Filling], languages: Languages) -> bytes:
    """Return a unit for each of a document's segments, with its draft if it has one."""
    datatype = _DATATYPES.get(document.format, f"x-{document.format}")
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2">',
        f'  <file original={_quoted(Path(document.name).name)} datatype="{datatype}"'
        f' source-language="{languages[0]}" target-language="{languages[1]}">',
        "    <body>",
    ]
    for number, (unit, filling) in enumerate(zip(document.units, translations, strict=True), 1):
        inlines = _inlines(unit)
        name = f" resname={_quoted(unit.key)}" if unit.key else ""
        inner = [f"<source>{_with_elements(unit.text, inlines)}</source>"]
        if filling.text.strip():
            inner += [
                '<target state="needs-review-translation" state-qualifier="mt-suggestion">'
                f"{_with_elements(filling.text, inlines)}</target>",
                *([f'<note from="yakugo">{escape(filling.note)}</note>'] if filling.note else []),
                f'<note from="yakugo" annotates="target">{filling.confidence_note}</note>',
            ]
        lines += [
            f'      <trans-unit id="{number}"{name} restype="x-{unit.kind}" xml:space="preserve">',
            *(f"        {line}" for line in inner),
            "      </trans-unit>",
        ]
    return "\n".join([*lines, "    </body>", "  </file>", "</xliff>", ""]).encode()


class Edited(NamedTuple):
    """A translation for each segment, blank if it has none, and how many are still drafts."""

    translations: list[Filling]
    unreviewed: int


def read_edited(path: Path | str, document: Document) -> Edited:
    """Read the targets of an XLIFF file, whose sources must be those of the document."""
    source = Input(path)
    choose_format(source, None, ["xliff"], "the edited file")
    found: dict[str, Element] = {}
    for element in read_units(source, ["trans-unit", "unit"]):
        if found.setdefault(element.get("id"), element) is not element:
            raise source.error(
                element.line, "two units have the same id; merge one document's file"
            )
    numbers = [str(number) for number in range(1, len(document.units) + 1)]
    # Some tools number the units afresh, but none changes their order.
    elements = [*map(found.__getitem__, numbers)] if {*numbers} == {*found} else [*found.values()]
    translations, unreviewed = [], 0
    for unit, element in zip(document.units, elements, strict=False):
        reading = _Reading(unit, element)
        if _letters(reading.source) != _letters(unit.text):
            cause = f"it now has {unit.text[:50]!r} in the place of {reading.source[:50]!r}"
            raise _changed(document, source, cause)
        translations.append(Filling(reading.target))
        unreviewed += bool(reading.target) and reading.is_unreviewed
    if len(elements) != len(numbers):
        cause = f"it has {len(numbers):,} segments, and the XLIFF has {len(elements):,}"
        raise _changed(document, source, cause)
    return Edited(translations, unreviewed)


def _letters(text: str) -> str:
    return "".join(allowed_in_xml(text).split())


def _changed(document: Document, source: Input, cause: str) -> InputError:
    return InputError(
        f"{document.name} has changed since {source.name} was made, or is not its original:"
        f" {cause}; merge with the old version, or learn the XLIFF and translate the new one"
    )


class _Reading:
    """A unit's source and target in the document's own markup, however a tool has saved them.

    An inline element is known by its place in the source, since a tool may rename and renumber it.
    """

    def __init__(self, unit: Unit, element: Element) -> None:
        self._markup = {(each.number, each.part): each.markup for each in _inlines(unit)}
        self._written = {*self._markup.values()} if not unit.tags else set()
        self._numbers: dict[str, int] = {}
        self._segments: dict[str, str] = {}
        holders = element.children("segment", "ignorable") or [element]
        sides = [(h.child("seg-source") or h.child("source"), h.child("target")) for h in holders]
        sources = [self._text(source, True) for source, _ in sides]
        targets = [self._text(target, False) for _, target in sides]
        self.source = "".join(sources)
        filled = (
            target if target.strip() or (side[1] and not source.strip()) else source
            for source, target, side in zip(sources, targets, sides, strict=True)
        )
        text = "".join(filled) if "".join(targets).strip() else ""
        if "\n" not in unit.text and "\n" in self.source:  # The tool has laid the file out.
            text = _INDENTED.sub(" ", text).strip()
        self.target = unit.text if _letters(text) == _letters(self.source) else text
        states = (each.get("state") for each in element.descendants())
        is_approved = element.get("approved") == "yes"
        self.is_unreviewed = any(map(_UNREVIEWED.fullmatch, states)) and not is_approved

    def _text(self, parent: Element | None, is_source: bool) -> str:
        items = parent.content if parent else ()
        return "".join(i if isinstance(i, str) else self._inline(i, is_source) for i in items)

    def _inline(self, element: Element, is_source: bool) -> str:
        name = element.name
        if name not in (*_SPANS, *_STARTS, *_ENDS, *_ALONE):
            return self._marked(element, is_source)
        key = element.get("startRef") or element.get("rid") or element.get("id")
        if is_source:
            self._numbers.setdefault(key, len(self._numbers) + 1)
        number = self._numbers.get(key, 0)
        if name in _SPANS:
            start, end = (self._markup.get((number, part), "") for part in ("start", "end"))
            return start + self._text(element, is_source) + end
        if element.text() in self._written:
            return element.text()
        part = "start" if name in _STARTS else "end" if name in _ENDS else "whole"
        return self._markup.get((number, part), element.text())

    def _marked(self, element: Element, is_source: bool) -> str:
        """Read what a tool adds: the segments of a unit, comments and tracked changes."""
        if element.name == "cp" or "deleted" in element.get("mtype"):
            return ""
        text = self._text(element, is_source)
        if element.get("mtype") != "seg":
            return text
        if is_source:
            self._segments[element.get("mid")] = text
        return text if text.strip() else self._segments.get(element.get("mid"), text)
