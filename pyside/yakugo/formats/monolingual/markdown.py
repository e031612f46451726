"""The blocks of Markdown: CommonMark with GitHub's tables and footnotes, through markdown-it."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import groupby
from typing import Any

from markdown_it.token import Token

from yakugo.formats.documents import Document
from yakugo.formats.inputs import LINE_END, Input
from yakugo.formats.limits import MAX_LINE_LENGTH, MAX_NESTING
from yakugo.formats.monolingual.document import MarkedUpDocument
from yakugo.formats.monolingual.html import HtmlReader
from yakugo.formats.monolingual.markdown_inline import InlineText, parser
from yakugo.formats.monolingual.paragraphs import Paragraph, TooDeepError
from yakugo.formats.records import Languages

_FRONT_MATTER = re.compile(
    r"(---|\+\+\+) *\n(?=[^\n]*?[:=]|#).*?\n(?:\1|\.\.\.) *(?=\n|\Z)", re.DOTALL
)
# What site generators read on a line of its own.
_DIRECTIVE = re.compile(
    r"\s*+(?::::.*|\[![A-Za-z]+\]\s*|\[\[?_?TOC_?\]\]?|\{[%:].*\}|\{\{[<%].*\}\}"
    r"|import [\w{}*, ]+ from ['\"].*|export (?:const|default) .*)$"
)
_TASK = re.compile(r"\[[ xX]\] +")
_HEADING_ID = re.compile(r" ?\{[#:.][^{}]{1,200}\}$")
_KINDS = {"heading_open": "heading", "td_open": "cell", "th_open": "cell"}


class MarkdownDocument(MarkedUpDocument):
    format = "markdown"

    def _paragraphs(self) -> Iterator[Paragraph]:
        self._lines = LINE_END.split(self._text.replace("\0", "\ufffd"))
        self._references: dict[str, Any] = {}
        for number, line in enumerate(self._lines, 1):
            if len(line) > MAX_LINE_LENGTH:
                raise self._input.too_long(number)
        text = "\n".join(self._lines)
        if front := _FRONT_MATTER.match(text):
            text = "\n" * front[0].count("\n") + text[front.end() :]
            self._input.report.note("the front matter was left as it is")
        if "](#" in text:
            self._input.report.note("links to headings, such as (#usage), may need new targets")
        tokens: list[Token] = []
        parser().block.parse(text, parser(), self._references, tokens)
        column = 0
        for place, token in enumerate(tokens):
            if not token.map:
                continue
            first, last = (self._start_of(line) for line in token.map)
            if token.level >= MAX_NESTING - 1:
                raise TooDeepError(first)
            if token.type == "html_block":
                yield from self._html(token, first, last)
            elif token.type == "tr_open":
                column = 0
            elif token.type == "inline" and tokens[place - 1].type != "admonition_title_open":
                is_item = place > 1 and tokens[place - 2].type == "list_item_open"
                kind = _KINDS.get(tokens[place - 1].type, "item" if is_item else "paragraph")
                if kind != "cell":
                    yield from self._prose(token.content, token.map[0], kind)
                elif cell := token.content.replace("|", "\\|"):
                    if (found := self._lines[token.map[0]].find(cell, column)) >= 0:
                        column = found + len(cell)
                        yield self._paragraph([(first + found, cell)], kind)

    def _start_of(self, line: int) -> int:
        return self._line_starts[line] if line < len(self._line_starts) else len(self._text)

    def _html(self, token: Token, first: int, last: int) -> Iterator[Paragraph]:
        """In a quotation each line has a mark before it, so each is read alone."""
        assert token.map
        places = [(max(first, self._text.find("<", first, last)), last)]
        if ">" in self._text[first:last].partition("<")[0]:
            lines = self._located(token.content, token.map[0])
            places = [(start, start + len(text)) for start, text in lines]
        for start, end in places:
            yield from HtmlReader(self._text, start, end).paragraphs

    def _located(self, content: str, first_line: int) -> Iterator[tuple[int, str]]:
        """Yield each line of a block's content, with its place in the file."""
        for number, line in enumerate(content.rstrip("\n").split("\n"), first_line):
            text = line.lstrip(" \t")
            if number < len(self._lines) and (column := self._lines[number].rfind(text)) >= 0:
                yield self._line_starts[number] + column, text

    def _prose(self, content: str, first_line: int, kind: str) -> Iterator[Paragraph]:
        if kind == "item" and (task := _TASK.match(content)):
            content = content[task.end() :]
        lines = self._located(content, first_line)
        if kind == "heading":
            lines = ((place, _HEADING_ID.sub("", text)) for place, text in lines)
        for is_directive, some in groupby(lines, lambda line: bool(_DIRECTIVE.match(line[1]))):
            if not is_directive:
                yield self._paragraph([*some], kind)

    def _paragraph(self, lines: list[tuple[int, str]], kind: str) -> Paragraph:
        start, end = lines[0][0], lines[-1][0] + len(lines[-1][1])
        if end - start > MAX_LINE_LENGTH:
            raise self._input.too_long(self._line_at(start))
        newline = self._text[start + len(lines[0][1]) : lines[1][0]] if len(lines) > 1 else "\n"
        source = "\n".join(text for _, text in lines)
        inline = InlineText(source, start, self._references, newline)
        return Paragraph(inline.content, start, end, partial(inline.write, kind), kind, wraps=True)


def open_document(source: Input, languages: Languages, markup: str) -> Document:
    return MarkdownDocument(source, markup)
