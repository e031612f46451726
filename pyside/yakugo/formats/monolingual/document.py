"""What all the formats share: a paragraph's sentences are segments, and it is spliced back."""

from abc import abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import NamedTuple

from yakugo.formats.documents import Document, Filling, InlineTag, Unit
from yakugo.formats.inputs import LINE_END, Input
from yakugo.formats.limits import MAX_LINE_LENGTH
from yakugo.formats.monolingual.paragraphs import Native, Paragraph, Part, TooDeepError, text_of
from yakugo.formats.monolingual.sentences import (
    Sentence,
    content_of,
    laid_out,
    sentences_in,
    with_translations,
)
from yakugo.segments import Code, MarkupLimitError, Segment, Span, segment_of
from yakugo.segments.model import prose_of, walk
from yakugo.segments.scanning import NUMBERED_TAGS


class Edit(NamedTuple):
    start: int
    end: int
    make: Callable[[Callable[[Native], str]], str]


def spliced(text: str, edits: Iterable[Edit]) -> str:
    """Apply edits to a text. One inside another applies where the outer one quotes it."""
    ordered = sorted(edits, key=lambda edit: edit.start)
    starts = [edit.start for edit in ordered]

    def cut(place: slice) -> Iterator[str]:
        position, index = place.start, bisect_left(starts, place.start)
        while index < len(ordered) and (edit := ordered[index]).start < place.stop:
            if edit.end <= place.stop and (edit.start, edit.end) not in making:
                making.add((edit.start, edit.end))
                yield text[position : edit.start] + edit.make(native)
                making.remove((edit.start, edit.end))
                position = edit.end
            index = max(index + 1, bisect_left(starts, position))
        yield text[position : place.stop]

    def native(markup: Native) -> str:
        return "".join(each if isinstance(each, str) else "".join(cut(each)) for each in markup)

    making: set[tuple[int, int]] = set()
    return native((slice(0, len(text)),))


class MonolingualDocument(Document):
    """A subclass adds each paragraph, and writes the file from `_edits`."""

    is_bilingual = False
    has_messages = False
    """Whether each paragraph is one segment, whose markup is in its text."""
    keeps_lines = False
    """Whether a line end in a translation is a line break."""

    def __init__(self, source: Input, markup: str) -> None:
        super().__init__(source, markup)
        self._layouts: dict[Paragraph, list[Part]] = {}
        self._sentences: list[list[Sentence]] = []
        self._latest: dict[str, list[Sentence]] = {}

    def _add_paragraph(self, paragraph: Paragraph, line: int, is_copy: bool = False) -> None:
        """The sentences of a copy take the translations of those that they repeat."""
        text = text_of(paragraph.content)
        if len(text) > MAX_LINE_LENGTH:
            raise self._input.too_long(line)
        if not any(map(str.isalpha, text)):
            return
        whole: list[Part] = [Sentence((), content=paragraph.content, text=text)]
        self._layouts[paragraph] = layout = (
            whole if self.has_messages else laid_out(paragraph.content, paragraph.wraps)
        )
        for sentence in sentences_in(layout):
            if is_copy and sentence.text in self._latest:
                self._latest[sentence.text].append(sentence)
                continue
            try:
                segment = self._segment_of(sentence, paragraph)
            except MarkupLimitError as error:
                self._input.report.skip(str(error), line)
                continue
            if any(map(str.isalpha, prose_of(segment.content))):
                tags = {
                    number: InlineTag(tag.kind, tag.content is not None, tag.shown, tag.target)
                    for number, tag in sentence.tags.items()
                }
                place = line, len(self._layouts), paragraph.kind, paragraph.key
                self.segments.append(segment)
                self.units.append(Unit(segment, *place, tags))
                self._sentences.append([sentence])
                self._latest[sentence.text] = self._sentences[-1]

    def _segment_of(self, sentence: Sentence, paragraph: Paragraph) -> Segment:
        if self.has_messages:
            return segment_of(sentence.text, self._markup, (), paragraph.key)
        segment = segment_of(sentence.text, NUMBERED_TAGS, ())
        for node in walk(segment.content) if sentence.tags else ():
            if isinstance(node, Code | Span):
                markup = node.markup if isinstance(node, Code) else node.opening
                tag = sentence.tags.get(markup.strip("<gxbr/>")) if markup[1:2].isalpha() else None
                if tag and tag.role and (tag.content is None) == isinstance(node, Code):
                    node.role = tag.role
        return segment

    def _edits(self, translations: Iterator[Filling]) -> dict[Paragraph, Edit]:
        made: dict[Sentence, list[Part]] = {}
        self.mended = []
        for unit, copies, filling in zip(self.units, self._sentences, translations, strict=True):
            if not filling.text.strip() or filling.text == unit.text:
                continue
            if self.has_messages:
                made[copies[0]] = [filling.text]
                continue
            text = filling.text.strip()
            if not self.keeps_lines:
                text = " ".join(filter(None, LINE_END.split(text)))
            for sentence in copies:
                made[sentence], is_whole = content_of(text, sentence)
            self.mended += [] if is_whole else [unit]
        return {
            paragraph: Edit(
                paragraph.start,
                paragraph.end,
                partial(paragraph.write, with_translations(layout, made)),
            )
            for paragraph, layout in self._layouts.items()
            if any(sentence in made for sentence in sentences_in(layout))
        }


class MarkedUpDocument(MonolingualDocument):
    """A format that is text. It is written as UTF-8, with a byte-order mark if it had one."""

    def __init__(self, source: Input, markup: str) -> None:
        super().__init__(source, markup)
        self._text = source.text()
        self._line_starts = [0, *(match.end() for match in LINE_END.finditer(self._text))]
        self._other_edits: list[Edit] = []
        try:
            for paragraph in self._paragraphs():
                self._add_paragraph(paragraph, self._line_at(paragraph.start))
        except TooDeepError as error:
            raise source.too_deep(self._line_at(error.place)) from None

    @abstractmethod
    def _paragraphs(self) -> Iterable[Paragraph]: ...

    def _line_at(self, place: int) -> int:
        return bisect_right(self._line_starts, place)

    def _filled(self, translations: Iterator[Filling]) -> bytes:
        text = spliced(self._text, [*self._edits(translations).values(), *self._other_edits])
        return ("\ufeff" * self._input.has_mark + text).encode("utf-8", "replace")
