"""Filling XLIFF's empty targets. The file is spliced, not rewritten, so all else stays."""

import codecs
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from yakugo.formats.documents import Document, take_for
from yakugo.formats.inline import CODE_ELEMENTS
from yakugo.formats.inputs import Input
from yakugo.formats.limits import MIB
from yakugo.formats.records import Languages
from yakugo.formats.templates import Code, Template
from yakugo.formats.xliff import is_locked, language_tags, read_segments
from yakugo.formats.xml_reading import Element
from yakugo.formats.xml_writing import escape

_TAG = re.compile(rb"""<(?:[^"'>]++|"[^"]*+"|'[^']*+')*+>""")
_ATTRIBUTE = re.compile(r"""([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")
_DECLARED_ENCODING = re.compile(r"""\A(<\?xml[^>]*encoding\s*=\s*["'])(?!(?i:utf-8))[^"']*""")
_INDENT = re.compile(rb"(?:\r\n|\r|\n)[ \t]*\Z")
_ROLES: dict[str, Literal["open", "close"]] = {
    **dict.fromkeys(("bpt", "bx", "sc", "sm"), "open"),
    **dict.fromkeys(("ept", "ex", "ec", "em"), "close"),
}


@dataclass(frozen=True)
class _Gap:
    segment: Element
    source: Element
    template: Template


@dataclass(frozen=True, order=True)
class _Edit:
    start: int
    end: int
    text: str


class XliffDocument(Document):
    format = "xliff"

    def __init__(self, source: Input, languages: Languages) -> None:
        super().__init__(source)
        text = _DECLARED_ENCODING.sub(r"\1UTF-8", source.text().lstrip())
        self._data = data = text.encode("utf-8", "replace")
        self._language = languages[1]
        self._gaps: list[_Gap] = []
        for segment in read_segments(source, (data[i : i + MIB] for i in range(0, len(data), MIB))):
            for tag, code, side in zip(
                language_tags(segment), languages, ("source", "target"), strict=True
            ):
                self._check_language(tag, code, side)
            original = segment.child("seg-source") or segment.child("source")
            if not original or _is_empty(original) or is_locked(segment):
                continue
            if (target := segment.child("target")) and not _is_empty(target):
                continue
            template = Template(list(self._parts(original)), escape)
            if template.has_too_many_codes:
                source.report.skip("too many inline tags", segment.line)
            else:
                self._gaps.append(_Gap(segment, original, template))
                self.segments += template.segments

    def _filled(self, translations: Iterator[str]) -> bytes:
        edits: set[_Edit] = set()
        for gap in self._gaps:
            if (taken := take_for(gap.template.segments, translations)) is not None:
                edits.update(self._edits(gap, gap.template.filled(taken)))
        pieces, position = [codecs.BOM_UTF8 if self._input.has_mark else b""], 0
        for edit in sorted(edits):
            pieces += [self._data[position : edit.start], edit.text.encode()]
            position = edit.end
        return b"".join([*pieces, self._data[position:]])

    def _edits(self, gap: _Gap, content: str) -> Iterator[_Edit]:
        segment, target = gap.segment, gap.segment.child("target")
        name = re.sub(r"<((?:[^\s:>]+:)?).*", r"\1target", self._tag(gap.source), flags=re.DOTALL)
        tag = self._tag(target) if target else f"<{name}>"
        if space := gap.source.get("xml:space"):
            tag = _with_attribute(
                tag, "xml:space", "preserve" if space == "preserve" else "default"
            )
        if segment.name == "segment":
            yield self._retagged(segment, {"state": "initial", "subState": "yakugo:needs-review"})
            holder, attribute = _ancestor(segment, "xliff"), "trgLang"
        else:
            tag = _with_attribute(tag, "state", "needs-review-translation")
            if segment.get("approved") == "yes":
                yield self._retagged(segment, {"approved": "no"})
            holder, attribute = _ancestor(segment, "file"), "target-language"
        if holder and not holder.get(attribute):
            yield self._retagged(holder, {attribute: self._language})
        element = f"{tag.rstrip('/> ')}>{content}</{name}>"
        if target:
            yield _Edit(target.start, self._end(target), element)
        else:
            indent = _INDENT.search(self._data, segment.start, gap.source.start)
            end = self._end(gap.source)
            yield _Edit(end, end, (indent[0].decode() if indent else "") + element)

    def _parts(self, parent: Element) -> Iterator[str | Code]:
        for is_text, items in groupby(parent.content, key=lambda item: isinstance(item, str)):
            if is_text:  # the parser may give one text in several pieces
                yield "".join(map(str, items))
            else:
                for element in items:
                    assert isinstance(element, Element)
                    yield from self._element_parts(element)

    def _element_parts(self, element: Element) -> Iterator[str | Code]:
        end = self._end(element)
        protected = element.get("translate") == "no" or element.get("mtype") == "protected"
        if element.name in CODE_ELEMENTS or protected or not element.content:
            markup = self._data[element.start : end].decode()
            key = element.get("startRef") or element.get("rid") or element.get("id")
            role = _ROLES.get(element.name)
            yield Code(markup, role, f"#{key}") if role else Code(markup)
            return
        opening, closing = self._tag(element), self._data[element.end : end].decode()
        # A sentence that a tool has marked is translated alone, and what is around it stays put.
        fixed = any(e.get("mtype") == "seg" for e in [element, *element.descendants()])
        pair = str(element.start)
        yield Code(opening, "boundary") if fixed else Code(opening, "open", pair)
        yield from self._parts(element)
        yield Code(closing, "boundary") if fixed else Code(closing, "close", pair)

    def _tag_at(self, position: int) -> bytes:
        match = _TAG.match(self._data, position)
        assert match is not None
        return match[0]

    def _tag(self, element: Element) -> str:
        return self._tag_at(element.start).decode()

    def _end(self, element: Element) -> int:
        tag = self._tag_at(element.start)
        if tag.endswith(b"/>"):
            return element.start + len(tag)
        return element.end + len(self._tag_at(element.end))

    def _retagged(self, element: Element, attributes: dict[str, str]) -> _Edit:
        tag = self._tag(element)
        for name, value in attributes.items():
            tag = _with_attribute(tag, name, value)
        return _Edit(element.start, element.start + len(self._tag_at(element.start)), tag)


def _is_empty(element: Element) -> bool:
    has_codes = any(inner.name in CODE_ELEMENTS for inner in element.descendants())
    return not has_codes and not element.text().strip()


def _ancestor(element: Element | None, name: str) -> Element | None:
    while element and element.name != name:
        element = element.parent
    return element


def _with_attribute(tag: str, name: str, value: str) -> str:
    for match in _ATTRIBUTE.finditer(tag):
        if match[1] == name:
            return f'{tag[: match.start(2)]}"{value}"{tag[match.end(2) :]}'
    head = tag.rstrip("/> \t\r\n")
    return f'{head} {name}="{value}"{tag[len(head) :]}'


def open_document(source: Input, languages: Languages) -> Document:
    return XliffDocument(source, languages)
