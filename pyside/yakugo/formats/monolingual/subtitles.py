"""SubRip and WebVTT. Only the text of a cue is touched, so numbers, times and settings stay."""

import html
import re
from collections.abc import Callable, Iterator
from functools import partial

from yakugo.formats.documents import Document
from yakugo.formats.inputs import LINE_END, Input
from yakugo.formats.monolingual.document import MarkedUpDocument
from yakugo.formats.monolingual.paragraphs import (
    Native,
    Nesting,
    Paragraph,
    Part,
    Tag,
    unwrapped,
    written,
)
from yakugo.formats.records import Languages
from yakugo.segments import Role

_TIME = r"(?:\d{1,4}:)?\d{1,2}:\d{1,2}(?:[,.:]\d{1,3})?"
_TIMING = re.compile(rf"\s*+({_TIME})\s*+--?>\s*+{_TIME}")
_LINE = re.compile(r"([^\r\n]*+)(\r\n?|\n|\Z)")
_MARKUP = re.compile(
    r"<(?P<closes>/?)(?P<name>[biusvc]|font|lang|ruby|rt)(?:[.\s][^<>\r\n]{0,200})?>"
    r"|<\d[\d:.]{4,14}>|\{\\[^{}\r\n]{1,200}\}"
    r"|(?P<turn>(?:(?<![^\r\n>}])(?:[-–—](?!\d)|>>|&gt;&gt;) *+))|(?P<line>\r\n?|\n)",
    re.IGNORECASE,
)
_CONTINUED_STYLE = re.compile(r"</([biu])> ?(\r\n?|\n)<\1>")
_ENDS = re.compile(r"(?:[.!?。！？♪\])）][\"”」]?|</v>)(?:</\w{1,4}>){0,3}\s{0,9}$")
_BEGINS = re.compile(r"\s{0,9}(?:<[biu]>)?(?:[-–—♪\[(（]|>>|&gt;|<v[ .]|[A-Z][A-Z ]{1,20}:)")
_KINDS = {"b": "bold", "i": "italic"}


class SubtitleDocument(MarkedUpDocument):
    format = "srt"
    keeps_lines = True

    def _paragraphs(self) -> Iterator[Paragraph]:
        if self._text.lstrip().startswith("WEBVTT"):
            self.format = "vtt"
        lines = [*_LINE.finditer(self._text)]
        timings = {at: found for at, line in enumerate(lines) if (found := _TIMING.match(line[1]))}
        if not timings and self.format == "srt" and self._text.strip():
            raise self._input.error(
                1, "no subtitle has times such as 00:00:01,000 --> 00:00:03,500"
            )
        for at, line in enumerate(lines):
            if at not in timings and "-->" in line[1] and line[1].lstrip()[:1].isdigit():
                raise self._input.error(at + 1, "these times cannot be read")
        for at, timing in timings.items():
            last = at
            while last + 1 < len(lines) and lines[last + 1][1].strip() and last + 1 not in timings:
                last += 1
            if last + 1 in timings and lines[last][1].strip().isdecimal():
                last -= 1  # the next cue's number, with no empty line before it
            if last > at:
                start, end = lines[at + 1].start(), lines[last].end(1)
                write = partial(self._write, lines[at][2])
                yield Paragraph(self._content(start, end), start, end, write, "cue", timing[1])

    def _content(self, start: int, end: int) -> list[Part]:
        text = _CONTINUED_STYLE.sub(r"\2", self._text[start:end])
        nesting, position = Nesting(start), 0
        for match in _MARKUP.finditer(text):
            nesting.add(self._read(text[position : match.start()]))
            position, name = match.end(), (match["name"] or "").lower()
            if match["closes"]:
                nesting.close(name, (match[0],))
            elif name:
                role = Role.ASIDE if name == "rt" else None
                nesting.open(name, Tag((match[0],), role=role, kind=_KINDS.get(name, "")))
            elif not match["line"]:
                nesting.add(Tag((match[0],), role=Role.SILENT))
            elif _BEGINS.match(text, position) or _ENDS.search(
                text, max(position - 40, 0), position
            ):
                nesting.add(Tag((match[0],), role=Role.BREAK, kind="break"))
            else:
                nesting.add("\n")
        nesting.add(self._read(text[position:]))
        return unwrapped(nesting.content())

    def _read(self, text: str) -> str:
        if self.format == "srt":
            return text
        return re.sub(r"&#?\w{1,31};", lambda entity: html.unescape(entity[0]), text)

    def _write(self, newline: str, content: list[Part], native: Callable[[Native], str]) -> str:
        escape = partial(html.escape, quote=False) if self.format == "vtt" else str
        lines = LINE_END.split(written(content, native, escape).replace("-->", "→"))
        return newline.join(filter(str.strip, lines))  # An empty line would end the cue.


def open_document(source: Input, languages: Languages, markup: str) -> Document:
    return SubtitleDocument(source, markup)
