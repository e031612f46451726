"""Plain text as sentences, for aligning it. A line that only wraps continues the one before it."""

import re
from collections.abc import Callable, Iterator

from yakugo.formats.documents import Document
from yakugo.formats.inputs import Input
from yakugo.formats.monolingual.document import MarkedUpDocument
from yakugo.formats.monolingual.paragraphs import Native, Paragraph, Part, text_of, unwrapped
from yakugo.formats.records import Languages

_PARAGRAPH = re.compile(r"\S[^\r\n]*+(?:(?<=[\w,、])(?:\r\n?|\n)[ \t]*+(?=[a-zぁ-ゖ])[^\r\n]*+)*+")


class ProseDocument(MarkedUpDocument):
    format = "text"

    def _paragraphs(self) -> Iterator[Paragraph]:
        for match in _PARAGRAPH.finditer(self._text):
            yield Paragraph(unwrapped([match[0]]), *match.span(), _write)


def _write(content: list[Part], _native: Callable[[Native], str]) -> str:
    return text_of(content)


def open_document(source: Input, languages: Languages, markup: str) -> Document:
    return ProseDocument(source, markup)
