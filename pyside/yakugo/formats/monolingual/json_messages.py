"""JSON messages, as i18next, FormatJS, ARB and browser extensions keep them."""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial

from yakugo.formats.documents import Document
from yakugo.formats.inputs import Input
from yakugo.formats.limits import MAX_NESTING
from yakugo.formats.monolingual.document import MarkedUpDocument
from yakugo.formats.monolingual.paragraphs import Native, Paragraph, Part, TooDeepError, text_of
from yakugo.formats.records import Languages

_TOKEN = re.compile(r'"(?:[^"\\]++|\\.)*+"?|[\[\]{},:]', re.DOTALL)
_ESCAPED_LETTER = re.compile(r"\\u(?!00[0-7])")
_MESSAGE_KEYS = frozenset({"message", "defaultMessage"})
_ABOUT_A_MESSAGE = frozenset({"description", "placeholders", "id"})
_LONGEST_KEY = 200


@dataclass
class _Container:
    """An object or an array, and each string in it with the key or index that leads there."""

    path: str
    is_object: bool
    key: str = "0"
    keys: set[str] = field(default_factory=set)
    found: list[tuple[str, list[Paragraph]]] = field(default_factory=list)

    @property
    def inner_path(self) -> str:
        return f"{self.path}.{self.key}".lstrip(".")[-_LONGEST_KEY:]

    def messages(self) -> list[Paragraph]:
        """Leave out what is written for programs or for translators."""
        is_message = self.keys & _MESSAGE_KEYS and self.keys <= _MESSAGE_KEYS | _ABOUT_A_MESSAGE
        return [
            paragraph
            for key, paragraphs in self.found
            if not key.startswith(("@", "$")) and not (is_message and key in _ABOUT_A_MESSAGE)
            for paragraph in paragraphs
        ]


class JsonDocument(MarkedUpDocument):
    format = "json"
    has_messages = True

    def _paragraphs(self) -> Iterator[Paragraph]:
        self._check()
        write = partial(_write, self._text.isascii() and bool(_ESCAPED_LETTER.search(self._text)))
        inside, previous = [_Container("", False, "")], ""
        for match in _TOKEN.finditer(self._text):
            token, holder = match[0], inside[-1]
            if token in "[{":
                inside.append(_Container(holder.inner_path, token == "{"))
            elif token in "]}":
                inside.pop()
                inside[-1].found.append((inside[-1].key, holder.messages()))
            elif token == "," and not holder.is_object:
                holder.key = str(int(holder.key) + 1)
            elif token[0] == '"' and holder.is_object and previous != ":":
                holder.key = json.loads(token)
                holder.keys.add(holder.key)
            elif token[0] == '"':
                text = json.loads(token)
                message = Paragraph([text], *match.span(), write, "message", holder.inner_path)
                holder.found.append((holder.key, [message]))
            previous = token
        yield from inside[0].messages()

    def _check(self) -> None:
        depth = 0
        for match in _TOKEN.finditer(self._text):
            depth += (match[0] in "[{") - (match[0] in "]}")
            if depth > MAX_NESTING:
                raise TooDeepError(match.start())
        try:
            json.loads(self._text, parse_int=str)
        except json.JSONDecodeError as error:
            cause = f"not valid JSON: {_cause_of(error)}"
            raise self._input.error(self._line_at(error.pos), cause) from None


def _cause_of(error: json.JSONDecodeError) -> str:
    before, after = error.doc[: error.pos].rstrip(), error.doc[error.pos : error.pos + 3]
    if not after:
        return "it is cut short" if before else "it is empty"
    if error.msg == "Extra data" and after[0] in "[{":
        return "this is JSON Lines, and not one object of messages"
    if after.startswith(("//", "/*", "#")):
        return "it cannot have comments"
    if before.endswith(",") and after[0] in "]}":
        return "no comma may follow the last item"
    return f"{error.msg.removesuffix(' at')}, at {after!r}"


def _write(is_ascii: bool, content: list[Part], _native: Callable[[Native], str]) -> str:
    return json.dumps(text_of(content), ensure_ascii=is_ascii)


def open_document(source: Input, languages: Languages, markup: str) -> Document:
    return JsonDocument(source, markup)
