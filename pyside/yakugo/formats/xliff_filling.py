"""Filling XLIFF's empty targets. The file is spliced, not rewritten, so all else stays."""

import codecs
import re
from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass, field

from yakugo.formats.documents import Document, Filling
from yakugo.formats.inline import CODE_ELEMENTS, NUMBERED_TAG, InlineCode, InlineNames
from yakugo.formats.inputs import Input
from yakugo.formats.limits import MIB
from yakugo.formats.records import Languages
from yakugo.formats.xliff import as_laid_out, is_locked, language_tags, read_segments
from yakugo.formats.xml_reading import Element
from yakugo.formats.xml_writing import escape

_TAG = re.compile(rb"""<(?:[^"'>]++|"[^"]*+"|'[^']*+')*+>""")
_ATTRIBUTE = re.compile(r"""([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")
_DECLARED_ENCODING = re.compile(r"""\A(<\?xml[^>]*encoding\s*=\s*["'])(?!(?i:utf-8))[^"']*""")
_INDENT = re.compile(rb"(?:\r\n|\r|\n)[ \t]*\Z")


@dataclass(frozen=True)
class _Gap:
    segment: Element
    source: Element
    codes: list[InlineCode]


@dataclass(frozen=True, order=True)
class _Edit:
    start: int
    end: int
    text: str = field(compare=False)
    after_target: bool = False


@dataclass(frozen=True)
class _Note:
    text: str
    attributes: str = ""


class XliffDocument(Document):
    format = "xliff"

    def __init__(self, source: Input, languages: Languages, markup: str) -> None:
        super().__init__(source, markup)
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
            parts = InlineNames().parts_of(original)
            text = "".join(part if isinstance(part, str) else part.markup for part in parts)
            if self._add([as_laid_out(text, original)], segment.line, ()):
                codes = [part for part in parts if not isinstance(part, str)]
                self._gaps.append(_Gap(segment, original, codes))

    def _filled(self, translations: Iterator[Filling]) -> bytes:
        edits: set[_Edit] = set()
        notes: dict[Element, list[_Note]] = {}
        for gap, filling in zip(self._gaps, translations, strict=True):
            if (content := self._content(gap, filling.text)) is None:
                self._input.report.skip(
                    "the stored translation's tags do not fit", gap.segment.line
                )
            elif filling.text.strip():
                edits.update(self._edits(gap, content))
                unit = _ancestor(gap.segment, "unit") or gap.segment
                notes.setdefault(unit, []).extend(_notes(gap.segment, filling))
        edits.update(self._noted(unit, some) for unit, some in notes.items())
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

    def _noted(self, unit: Element, given: list[_Note]) -> _Edit:
        """XLIFF 1 has a unit's notes after its target; XLIFF 2, in a list before its segments."""
        prefix = re.sub(r"<((?:[^\s:>]+:)?).*", r"\1", self._tag(unit), flags=re.DOTALL)
        notes = "".join(
            f"<{prefix}note{note.attributes}>{escape(note.text)}</{prefix}note>" for note in given
        )
        if unit.name != "unit":
            last = unit.children("source", "seg-source", "target")[-1]
            return _Edit(self._end(last), self._end(last), notes, after_target=True)
        if listed := unit.child("notes"):
            return _Edit(listed.end, listed.end, notes)
        first = unit.children("originalData", "segment", "ignorable")[0].start
        return _Edit(first, first, f"<{prefix}notes>{notes}</{prefix}notes>")

    def _content(self, gap: _Gap, text: str) -> str | None:
        """Return a translation with the unit's own elements; None if they would not nest."""
        waiting: dict[str, deque[InlineCode]] = {}
        for code in gap.codes:
            waiting.setdefault(code.markup, deque()).append(code)
        written = [*map(re.escape, sorted(waiting, key=len, reverse=True))]
        # A long list is slow to try at each place, and the numbered tags need none.
        written = [markup for markup in written if not NUMBERED_TAG.fullmatch(markup)]
        parts: list[str] = []
        inside: list[Element] = []
        for place, part in enumerate(
            re.split(f"({'|'.join([NUMBERED_TAG.pattern, *written])})", text)
        ):
            if not place % 2 or not waiting.get(part):
                is_strange = (
                    place % 2 and NUMBERED_TAG.fullmatch(part) and part not in gap.source.text()
                )
                parts.append("" if is_strange else escape(part))
                continue
            _, element, which = waiting[part].popleft()
            if which == "start":
                inside.append(element)
            elif which == "end" and (not inside or inside.pop() is not element):
                return None
            start = element.end if which == "end" else element.start
            end = start + len(self._tag_at(start)) if which == "start" else self._end(element)
            parts.append(self._data[start:end].decode())
        return None if inside else "".join(parts)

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


def _notes(segment: Element, filling: Filling) -> Iterator[_Note]:
    """Yield a segment's notes. In XLIFF 2 they are the whole unit's, so they name the segment."""
    if filling.note:
        yield _Note(filling.note)
    if segment.name != "segment":
        yield _Note(filling.confidence_note, ' from="yakugo" annotates="target"')
        return
    siblings = segment.parent.children("segment") if segment.parent else []
    which = f" (segment {siblings.index(segment) + 1})" if len(siblings) > 1 else ""
    yield _Note(filling.confidence_note + which, ' category="confidence" appliesTo="target"')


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


def open_document(source: Input, languages: Languages, markup: str) -> Document:
    return XliffDocument(source, languages, markup)
