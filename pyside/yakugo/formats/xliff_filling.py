"""Filling XLIFF's empty targets. The file is spliced, not rewritten, so all else stays."""

import codecs
import re
from collections import deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from yakugo.errors import InputError
from yakugo.formats.bilingual import BilingualDocument, State
from yakugo.formats.documents import Document, Filling
from yakugo.formats.inline import NUMBERED_TAG, InlineCode, InlineNames
from yakugo.formats.inputs import Input
from yakugo.formats.languages import language_of_tag, other_language
from yakugo.formats.limits import MIB
from yakugo.formats.records import Languages
from yakugo.formats.xliff import XliffSegment, is_empty, language_tags, marks_in, read_bilingual
from yakugo.formats.xml_reading import Element
from yakugo.formats.xml_writing import escape

_TAG = re.compile(rb"""<(?:[^"'>]++|"[^"]*+"|'[^']*+')*+>""")
_ATTRIBUTE = re.compile(r"""\s([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")
_DECLARED_ENCODING = re.compile(r"""\A(<\?xml[^>]*encoding\s*=\s*["'])(?!(?i:utf-8))[^"']*""")
_INDENT = re.compile(rb"(?:\r\n|\r|\n)[ \t]*\Z")
_TRADOS_DRAFT = {"conf": "Draft", "origin": "mt", "origin-system": "Yakugo"}
#: What a trans-unit says of a draft, in each of these attributes that it has.
_UNIT_DRAFT = {"approved": "no", "mq:status": "PreTranslated", "m:confirmed": "0"}


@dataclass(frozen=True)
class _Gap:
    segment: XliffSegment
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


class XliffDocument(BilingualDocument):
    format = "xliff"
    unit_name = "segment"

    def __init__(self, source: Input, languages: Languages, markup: str) -> None:
        super().__init__(source, markup)
        text = _DECLARED_ENCODING.sub(r"\1UTF-8", source.text().lstrip())
        if not text:
            raise InputError(f"{source.name} is empty")
        self._data = data = text.encode("utf-8", "replace")
        self._language = languages[1]
        self._gaps: list[_Gap] = []
        chunks = (data[i : i + MIB] for i in range(0, len(data), MIB))
        segments = self._in_languages(read_bilingual(source, chunks), languages)
        # Some tools begin each target as a copy of its source, and mark it with no state.
        is_begun = any(not each.is_empty and not each.is_copy for each in segments)
        for segment in segments:
            if self._is_gap(segment, is_begun):
                parts = InlineNames().parts_of(segment.source)
                text = "".join(part if isinstance(part, str) else part.markup for part in parts)
                if self._add([segment.laid_out(text)], segment.line, ()):
                    codes = [part for part in parts if not isinstance(part, str)]
                    self._gaps.append(_Gap(segment, codes))

    def _in_languages(
        self, segments: Iterable[XliffSegment], languages: Languages
    ) -> list[XliffSegment]:
        """Return the segments of the `file` elements that are for the pair; one must be."""
        fitting, refusal = [], None
        for segment in segments:
            tags = language_tags(segment.holder)
            try:
                for tag, code, side in zip(tags, languages, ("source", "target"), strict=True):
                    self._check_language(tag, code, side)
            except InputError as error:
                refusal = refusal or error
                self._input.report.skip("for other languages", segment.line)
            else:
                fitting += [segment] * (not is_empty(segment.source))
        if refusal and not fitting:
            raise refusal
        return fitting

    def _is_gap(self, segment: XliffSegment, is_begun: bool) -> bool:
        """Say whether a segment is to be filled, and if not, count why. Nobody's words are lost."""
        if segment.lock:
            if segment.source.text().strip():  # Trados locks the tags between paragraphs.
                self._lock(segment.lock, segment.line)
        elif segment.is_empty and segment.has_deletions:
            self._kept["emptied by a tracked change"] += 1
        elif segment.is_empty and segment.is_final:
            self._kept["empty but final"] += 1
        elif segment.is_empty:
            return True
        elif not segment.is_copy:
            state = State.DRAFT if segment.state is State.UNTRANSLATED else segment.state
            self._kept[(state or State.TRANSLATED).value] += 1
        elif segment.state is State.UNTRANSLATED or (
            segment.state is None
            and (not is_begun or other_language(segment.source.text(), self._language))
        ):
            return True
        else:
            self._kept["the same as the source"] += 1
        return False

    def _filled(self, translations: Iterator[Filling]) -> bytes:
        contents: dict[Element, dict[XliffSegment, str]] = {}
        notes: dict[Element, list[_Note]] = {}
        for gap, filling in zip(self._gaps, translations, strict=True):
            segment = gap.segment
            if self._is_blank(filling, segment.line):
                continue
            if (content := self._content(gap, filling.text)) is None:
                self._input.report.skip("the stored translation's tags do not fit", segment.line)
                continue
            contents.setdefault(segment.holder, {})[segment] = content
            unit = _ancestor(segment.holder, "unit") or segment.holder
            notes.setdefault(unit, []).extend(_notes(segment, filling))
        self._filled_count = sum(map(len, contents.values()))
        edits = {edit for holder, some in contents.items() for edit in self._edits(holder, some)}
        edits.update(self._noted(unit, some) for unit, some in notes.items())
        mark = codecs.BOM_UTF8 if self._input.has_mark else b""
        return mark + self._spliced(0, len(self._data), edits).encode()

    def _spliced(self, start: int, end: int, edits: Iterable[_Edit]) -> str:
        pieces = []
        for edit in sorted(edits):
            pieces += [self._data[start : edit.start].decode(), edit.text]
            start = edit.end
        return "".join([*pieces, self._data[start:end].decode()])

    def _edits(self, holder: Element, contents: dict[XliffSegment, str]) -> Iterator[_Edit]:
        first = next(iter(contents))
        original, target = holder.children("source", "seg-source")[-1], holder.child("target")
        name = re.sub(r"<((?:[^\s:>]+:)?).*", r"\1target", self._tag(original), flags=re.DOTALL)
        tag = self._tag(target) if target else f"<{name}>"
        if space := original.get("xml:space"):
            space = "preserve" if space == "preserve" else "default"
            tag = _with_attribute(tag, "xml:space", space)
        if target and language_of_tag(target.get("xml:lang") or self._language) != self._language:
            tag = _with_attribute(tag, "xml:lang", self._language)
        for segment in contents:
            if segment.definition:
                yield self._retagged(segment.definition, _TRADOS_DRAFT, "percent")
        if holder.name == "segment":
            yield self._retagged(holder, {"state": "initial", "subState": "yakugo:needs-review"})
            root, attribute = _ancestor(holder, "xliff"), "trgLang"
        else:
            if not first.definition:
                tag = _with_attribute(tag, "state", "needs-review-translation")
            if target and target.get("state-qualifier"):
                tag = _with_attribute(tag, "state-qualifier", "mt-suggestion")
            if marks := {key: value for key, value in _UNIT_DRAFT.items() if holder.get(key)}:
                yield self._retagged(holder, marks)
            root, attribute = _ancestor(holder, "file"), "target-language"
        if root and not root.get(attribute):
            yield self._retagged(root, {attribute: self._language})
        content = self._marked(original, target, contents) if first.mid else contents[first]
        element = f"{_opened(tag)}{content}</{name}>"
        if target:
            yield _Edit(target.start, self._end(target), element)
        else:
            indent = _INDENT.search(self._data, holder.start, holder.children()[0].start)
            end = self._end(original)
            yield _Edit(end, end, (indent[0].decode() if indent else "") + element)

    def _marked(
        self, original: Element, target: Element | None, contents: dict[XliffSegment, str]
    ) -> str:
        """Return the content of a target of marked segments, with some of them filled."""
        sources, targets = marks_in(original), marks_in(target)
        given = {segment.mid: content for segment, content in contents.items()}
        edits: list[_Edit] = []
        if not target or not targets:
            # The source gives the target its marks, and the tags and spaces around them.
            is_copy = any(segment.is_copy for segment in contents)
            for mid, mark in sources.items():
                if mid in given or not is_copy:
                    edits.append(self._refilled(mark, given.get(mid, "")))
            return self._spliced(self._inside(original), original.end, edits)
        added: dict[int, list[str]] = {}
        place = self._inside(target)
        for mid, mark in sources.items():
            if mid in targets:
                place = self._end(targets[mid])
                edits += [self._refilled(targets[mid], given[mid])] if mid in given else []
            elif mid in given:
                added.setdefault(place, []).append(self._refilled(mark, given[mid]).text)
        edits += [_Edit(at, at, "".join(marks)) for at, marks in added.items()]
        return self._spliced(self._inside(target), target.end, edits)

    def _refilled(self, element: Element, content: str) -> _Edit:
        tag = self._tag(element)
        name = re.split(r"[\s/>]", tag[1:], maxsplit=1)[0]
        return _Edit(element.start, self._end(element), f"{_opened(tag)}{content}</{name}>")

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
        own = gap.segment.source.text()
        parts: list[str] = []
        inside: list[Element] = []
        for place, part in enumerate(
            re.split(f"({'|'.join([NUMBERED_TAG.pattern, *written])})", text)
        ):
            if not place % 2 or not waiting.get(part):
                is_strange = place % 2 and NUMBERED_TAG.fullmatch(part) and part not in own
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

    def _inside(self, element: Element) -> int:
        return element.start + len(self._tag_at(element.start))

    def _retagged(self, element: Element, attributes: dict[str, str], without: str = "") -> _Edit:
        tag = _ATTRIBUTE.sub(lambda m: "" if m[1] == without else m[0], self._tag(element))
        for name, value in attributes.items():
            tag = _with_attribute(tag, name, value)
        return _Edit(element.start, self._inside(element), tag)


def _notes(segment: XliffSegment, filling: Filling) -> Iterator[_Note]:
    """Yield a segment's notes. They are the whole unit's, so they name one segment of several."""
    which = f" (segment {segment.number})" if segment.number else ""
    holder = segment.holder
    most = holder.inherited("maxwidth") if holder.inherited("size-unit") == "char" else ""
    length = len(NUMBERED_TAG.sub("", filling.text))
    if re.fullmatch("[0-9]{1,9}", most) and length > int(most):
        filling = filling._replace(doubts=[*filling.doubts, f"longer than {most} characters"])
    if filling.note:
        yield _Note(filling.note + which)
    is_second_version = holder.name == "segment"
    yield _Note(
        filling.confidence_note + which,
        ' category="confidence" appliesTo="target"'
        if is_second_version
        else ' from="yakugo" annotates="target"',
    )


def _opened(tag: str) -> str:
    return tag.rstrip("/> \t\r\n") + ">"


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
