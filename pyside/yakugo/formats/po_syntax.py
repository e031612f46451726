"""The syntax of gettext's PO files, with the place of each part.

Python's PO libraries read line by line. They refuse or misread what gettext allows (`domain`,
several keywords on a line, a continued string, bytes as escapes), and write whole messages anew.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from yakugo.formats.inputs import LINE_END, Input
from yakugo.formats.limits import MAX_LINE_LENGTH

OBSOLETE = "obsolete"

_TOKEN = re.compile(
    r"""[\s\ufeff]*+(?:
        (?P<comment>\#[^\r\n]*+)
      | (?P<string>"(?:[^"\\\r\n]++|\\(?:\r\n|.))*+")
      | (?P<keyword>(?:domain|msgctxt|msgid_plural|msgid|msgstr)\b(?:\s*+\[\s*+\d{1,3}\s*+\])?)
      | (?P<stray>.)
    )""",
    re.VERBOSE | re.DOTALL | re.ASCII,
)
_ESCAPE = re.compile(r"((?:\\[0-7]{1,3}|\\x[0-9A-Fa-f]+)++)|\\(\r\n|.)", re.DOTALL)
_MEANINGS = dict(zip('ntrabfv\\"', '\n\t\r\a\b\f\v\\"', strict=True))
_CONTINUATIONS = {"\n": "", "\r": "", "\r\n": ""}
_ESCAPES = str.maketrans({"\0": "", **{text: f"\\{sign}" for sign, text in _MEANINGS.items()}})
_OBSOLETE_MSGID = re.compile(r"#~\s*msgid\b")
_CHARSET = re.compile(r"charset=([\w.-]+)")
#: The keywords that may follow each. A numbered msgstr is followed by the next number.
_FOLLOWERS = {"msgctxt": ("msgid",), "msgid": ("msgstr", "msgid_plural")}
_OPENERS = ("domain", "msgctxt", "msgid")


class Comment(NamedTuple):
    text: str
    start: int


@dataclass(slots=True, eq=False)
class Message:
    """A message's strings by their keywords. It is at `start`, and its msgstr at `tail`."""

    comments: list[Comment]
    domain: str
    line: int
    start: int
    tail: int = 0
    end: int = 0
    strings: dict[str, str] = field(default_factory=dict)

    @property
    def sources(self) -> list[str]:
        return [self.strings[key] for key in ("msgid", "msgid_plural") if key in self.strings]

    @property
    def targets(self) -> list[str]:
        return [text for key, text in self.strings.items() if key.startswith("msgstr")]

    @property
    def context(self) -> str:
        return self.strings.get("msgctxt", "")

    @property
    def is_header(self) -> bool:
        return not self.strings["msgid"] and "msgctxt" not in self.strings

    @property
    def has_plural(self) -> bool:
        return "msgid_plural" in self.strings

    @property
    def flags(self) -> list[str]:
        lines = (text[2:] for text, _ in self.comments if text.startswith(("#,", "#=")))
        return " ".join(lines).replace(",", " ").split()


class _Statement(NamedTuple):
    """A keyword, its strings as they are spelled, and the comments before it."""

    keyword: str
    strings: list[str]
    comments: list[Comment]
    line: int
    start: int
    end: int


def read_messages(text: str, source: Input) -> Iterator[Message]:
    """Yield the messages, headers among them. Obsolete ones are counted as skipped."""
    message: Message | None = None
    domain, charset, last = "", "utf-8", ""
    for keyword, strings, comments, line, start, end in _statements(text, source):
        expected = _expected_after(last)
        if keyword not in expected:
            raise source.error(line, f"not valid PO: {keyword} where {expected[0]} should be")
        value = _unescaped(strings, charset)
        if message and keyword in _OPENERS and last.startswith("msgstr"):
            yield message
            if message.is_header and (named := _CHARSET.search(message.targets[0])):
                charset = named[1]
            message = None
        last = keyword
        if keyword == "domain":
            domain = value
            continue
        message = message or Message(comments, domain, line, start)
        message.line = line if keyword == "msgid" else message.line
        message.tail = start if keyword in ("msgstr", "msgstr[0]") else message.tail
        message.strings[keyword], message.end = value, end
    if message:
        if not last.startswith("msgstr"):
            raise source.error(message.line, "not valid PO: a message has no msgstr")
        yield message


def _expected_after(keyword: str) -> tuple[str, ...]:
    if keyword == "msgid_plural":
        return ("msgstr[0]",)
    following = (f"msgstr[{int(keyword[7:-1]) + 1}]",) if keyword.startswith("msgstr[") else ()
    return _FOLLOWERS.get(keyword) or (*following, *_OPENERS[::-1])


def _statements(text: str, source: Input) -> Iterator[_Statement]:
    keyword, comments, strings = "", list[Comment](), list[str]()
    opened = _Statement("", [], [], 0, 0, 0)
    line, counted, end = 1, 0, 0
    while True:
        token = _TOKEN.match(text, end)
        kind = token.lastgroup if token else None
        if keyword and kind != "string" and kind != "stray":
            if not strings:
                raise source.error(opened.line, f"not valid PO: {keyword} has no string")
            yield opened._replace(end=end)
            keyword = ""
        if not token or not kind:
            return
        start, end = token.span(kind)
        line, counted = line + len(LINE_END.findall(text, counted, start)), start
        if end - (opened.start if keyword else start) > MAX_LINE_LENGTH:
            raise source.too_long(line)
        if kind == "comment":
            comments.append(Comment(token[kind], start))
            if token[kind].startswith("#~"):  # The comments so far were the obsolete message's.
                comments = []
                if _OBSOLETE_MSGID.match(token[kind]):
                    source.report.skip(OBSOLETE, line)
        elif kind == "keyword":
            keyword, strings = "".join(token[kind].split()), []
            opened, comments = _Statement(keyword, strings, comments, line, start, end), []
        elif kind == "string" and keyword:
            strings.append(token[kind][1:-1])
        else:
            shown = LINE_END.split(text[start : start + 40])[0]
            cause = "a quotation mark is missing" if token[kind] == '"' else "unexpected text"
            raise source.error(line, f"not valid PO: {cause} in {shown!r}")


def _unescaped(strings: list[str], charset: str) -> str:
    def meaning(match: re.Match[str]) -> str:
        if not match[1]:
            return _MEANINGS.get(match[2], _CONTINUATIONS.get(match[2], match[0]))
        numbers = match[1].split("\\")[1:]
        data = bytes((int(n[1:], 16) if n[0] == "x" else int(n, 8)) & 0xFF for n in numbers)
        try:
            return data.decode(charset, "replace")
        except (LookupError, ValueError):  # A template has the charset CHARSET.
            return data.decode("utf-8", "replace")

    return "".join(_ESCAPE.sub(meaning, each) if "\\" in each else each for each in strings)


def statement_lines(keyword: str, text: str) -> list[str]:
    r"""Write a keyword and its text, with a string for each line of it.

    >>> statement_lines("msgstr", 'Say "hi"\nnow')
    ['msgstr ""', '"Say \\"hi\\"\\n"', '"now"']
    """
    strings = [f'"{line.translate(_ESCAPES)}"' for line in re.findall(r".*\n|.+", text)]
    return [f"{keyword} {strings[0]}"] if len(strings) == 1 else [f'{keyword} ""', *strings]
