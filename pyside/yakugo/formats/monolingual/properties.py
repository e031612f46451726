"""Java properties, as `java.util.Properties.load` reads them."""

import re
from collections.abc import Callable, Iterator
from functools import partial

from yakugo.formats.documents import Document
from yakugo.formats.inputs import Input
from yakugo.formats.monolingual.document import MarkedUpDocument
from yakugo.formats.monolingual.paragraphs import Native, Paragraph, Part, text_of
from yakugo.formats.records import Languages

_CONTINUATION = r"\\(?:\r\n?|\n)[ \t\f]*+"
_BLANK = rf"(?:[ \t\f]|{_CONTINUATION})*+"
_ENTRY = re.compile(
    rf"[ \t\f]*+(?:[#!][^\r\n]*+|(?P<key>(?:{_CONTINUATION}|\\.|[^\\=: \t\f\r\n])*+)"
    rf"{_BLANK}[=:]?{_BLANK}(?P<value>(?:{_CONTINUATION}|\\.|[^\\\r\n]++)*+)\\?)(?:\r\n?|\n|\Z)"
)
_ESCAPE = re.compile(rf"{_CONTINUATION}|\\(u[0-9A-Fa-f]{{4}}|.)")
_CONTROLS = {"t": "\t", "n": "\n", "r": "\r", "f": "\f"}
_SPELLINGS = str.maketrans({"\\": "\\\\"} | {sign: f"\\{name}" for name, sign in _CONTROLS.items()})
_ESCAPED_LETTER = re.compile(r"\\u(?!00[0-7])")
# A message with arguments goes through MessageFormat, where an apostrophe is written twice.
_ARGUMENT = re.compile(r"\{\d+[,}]")
_APOSTROPHE = re.compile(r"('[{}][^']{0,200}')|'")


class PropertiesDocument(MarkedUpDocument):
    format = "properties"
    has_messages = True

    def _paragraphs(self) -> Iterator[Paragraph]:
        is_ascii = self._text.isascii() and bool(_ESCAPED_LETTER.search(self._text))
        is_ascii = is_ascii or self._input.encoding == "cp1252"
        for entry in _ENTRY.finditer(self._text):
            if entry["value"]:
                key, value = (
                    self._unescaped(entry[name], entry.start()) for name in ("key", "value")
                )
                is_format = bool(_ARGUMENT.search(value)) and ("''" in value or "'" not in value)
                text = value.replace("''", "'") if is_format else value
                write = partial(_write, is_ascii, is_format)
                if value.strip().lower() not in ("true", "false"):
                    yield Paragraph([text], *entry.span("value"), write, "message", key)

    def _unescaped(self, text: str, place: int) -> str:
        def character(match: re.Match[str]) -> str:
            name = match[1] or ""
            if name == "u":
                raise self._input.error(
                    self._line_at(place), "\\u lacks its four hexadecimal digits"
                )
            return chr(int(name[1:], 16)) if len(name) > 1 else _CONTROLS.get(name, name)

        halves = _ESCAPE.sub(character, text)
        return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def _write(
    is_ascii: bool, is_format: bool, content: list[Part], _native: Callable[[Native], str]
) -> str:
    text = text_of(content)
    if is_format:
        text = _APOSTROPHE.sub(lambda match: match[1] or "''", text)
    text = re.sub("^[ =:]", r"\\\g<0>", text.translate(_SPELLINGS))
    return re.sub(r"[^\x00-\x7f]", _as_escapes, text) if is_ascii else text


def _as_escapes(match: re.Match[str]) -> str:
    return "\\u" + match[0].encode("utf-16-be", "replace").hex(" ", 2).replace(" ", "\\u")


def open_document(source: Input, languages: Languages, markup: str) -> Document:
    return PropertiesDocument(source, markup)
