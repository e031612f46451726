"""Plain text, which keeps its lines, their ends and their indentation."""

import re
from collections.abc import Iterator

from yakugo.formats.documents import Document, Filling
from yakugo.formats.inputs import LINE_END, Input
from yakugo.formats.limits import MAX_LINE_LENGTH
from yakugo.formats.records import Languages

_CONTENT = re.compile(r"\S(?:[^\r\n]*\S)?")


class TextDocument(Document):
    format = "text"
    is_bilingual = False

    def __init__(self, source: Input, markup: str) -> None:
        super().__init__(source, markup)
        self._text = source.text()
        self._places: list[tuple[int, int]] = []
        line, position = 1, 0
        for match in _CONTENT.finditer(self._text):
            line += len(LINE_END.findall(self._text, position, position := match.start()))
            if len(match[0]) > MAX_LINE_LENGTH:
                raise source.too_long(line)
            if self._add([match[0]], line, None):
                self._places.append(match.span())

    def _filled(self, translations: Iterator[Filling]) -> bytes:
        parts, position = [], 0
        for (start, end), filling in zip(self._places, translations, strict=True):
            before, text = (
                self._text[position:start],
                " ".join(LINE_END.split(filling.text.strip())) or self._text[start:end],
            )
            parts += [before.rstrip(" \t\u3000")] if filling.withheld else [before, text]
            position = end
        return "".join([*parts, self._text[position:]]).encode("utf-8", "replace")


def open_document(source: Input, languages: Languages, markup: str) -> Document:
    return TextDocument(source, markup)
