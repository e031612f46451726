"""Plain text, which keeps its lines, their ends and their indentation."""

import re
from collections.abc import Iterator

from yakugo.formats.documents import Document
from yakugo.formats.inputs import LINE_END, Input
from yakugo.formats.limits import MAX_LINE_LENGTH
from yakugo.formats.records import Languages

_CONTENT = re.compile(r"\S(?:[^\r\n]*\S)?")


class TextDocument(Document):
    format = "text"

    def __init__(self, source: Input) -> None:
        super().__init__(source)
        self._text = source.text()
        for match in _CONTENT.finditer(self._text):
            if len(match[0]) > MAX_LINE_LENGTH:
                raise source.too_long(len(LINE_END.findall(self._text, 0, match.start())) + 1)
            self.segments.append(match[0])

    def _filled(self, translations: Iterator[str]) -> bytes:
        def line(match: re.Match[str]) -> str:
            return LINE_END.sub(" ", next(translations).strip()) or match[0]

        return _CONTENT.sub(line, self._text).encode("utf-8", "replace")


def open_document(source: Input, languages: Languages) -> Document:
    return TextDocument(source)
