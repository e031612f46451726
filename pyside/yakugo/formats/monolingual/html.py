"""HTML. Python's parser is used because it tells where each tag is, and changes none."""

import html
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import partial
from html.parser import HTMLParser
from typing import NamedTuple

from yakugo.errors import InputError
from yakugo.formats.charsets import codec_named
from yakugo.formats.documents import Document
from yakugo.formats.inputs import Input
from yakugo.formats.limits import MAX_NESTING
from yakugo.formats.monolingual.document import Edit, MarkedUpDocument
from yakugo.formats.monolingual.paragraphs import (
    Native,
    Nesting,
    Paragraph,
    Part,
    Tag,
    TooDeepError,
    written,
)
from yakugo.formats.records import Languages
from yakugo.segments import Role

VOID = frozenset("area base br col embed hr img input link meta param source track wbr".split())
CODE = frozenset("code kbd samp tt var math svg".split())

_READINGS = frozenset({"rt", "rp"})
_UNREAD = CODE | _READINGS | {"script", "style", "pre", "textarea", "xmp", "listing"}
_INLINE = CODE | frozenset(
    """
    a abbr acronym b bdi bdo big br button cite data del dfn em font i img input ins label mark nobr
    output q rp rt ruby s small span strike strong sub sup time u wbr
    """.split()
)
# The elements whose end tag may be left out, and those that the start of each closes.
_CLOSES = {
    "li": ("li", "p"),
    **dict.fromkeys(("dt", "dd"), ("dt", "dd", "p")),
    **dict.fromkeys(("td", "th"), ("td", "th", "p")),
    "tr": ("tr", "td", "th", "p"),
    "option": ("option",),
}
_KINDS = {"b": "bold", "strong": "bold", "i": "italic", "em": "italic", "a": "link"}
_ROLES = dict.fromkeys(("sup", "sub"), Role.ASIDE) | {
    "button": Role.LABEL,
    "cite": Role.LABEL,
}
_PARAGRAPH_KINDS = {f"h{level}": "heading" for level in range(1, 7)} | {
    **dict.fromkeys(("td", "th"), "cell"),
    "li": "item",
    "title": "title",
}
_PROSE_ATTRIBUTES = frozenset("alt title placeholder aria-label aria-description label".split())
_PROSE_META = re.compile(r"(?:og:|twitter:)?(?:title|description|keywords|image:alt)", re.I)
_ATTRIBUTE = re.compile(r"""[\s/]([^\s/>="']++)\s*+=\s*+("[^"]*+"|'[^']*+'|[^\s>]++)""")
_TEMPLATE = re.compile(r"(\{\{[^{}]{1,400}\}\}|\{%[^{}]{1,400}%\}|<%[^<>]{1,400}%>)")
_CHARSET = re.compile(r"""<meta\s[^<>]{0,200}?charset\s*=\s*["']?([\w-]+)""", re.I)
_XML_ENCODING = re.compile(r"""\A\s*<\?xml[^<>]{0,100}?encoding\s*=\s*["']([\w-]+)""")
_ANY_TAG = re.compile("<[^<>]*>")


class _Token(NamedTuple):
    """`sort` is start, empty, end, text or other."""

    sort: str
    start: int
    name: str = ""
    attributes: dict[str, str] | None = None


class _Tokeniser(HTMLParser):
    def __init__(self, text: str) -> None:
        super().__init__()
        self.tokens: list[_Token] = []
        self._lines = [0, *(match.end() for match in re.finditer("\n", text))]
        # Not closed: the parser would try an unfinished tag again from each of its letters.
        with suppress(AssertionError, ValueError):  # as at <![x, or an endless &#1111
            self.feed(text)
        rest = text[self._place() :]
        self._note("other" if "<" in rest or self.cdata_elem else "text")
        self.unread = self._place() if "<" in rest else None

    def _place(self) -> int:
        line, column = self.getpos()
        return self._lines[line - 1] + column

    def _note(self, sort: str, name: str = "", attributes: dict[str, str] | None = None) -> None:
        if sort != "text" or not self.tokens or self.tokens[-1].sort != "text":
            self.tokens.append(_Token(sort, self._place(), name, attributes))

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._note("empty" if tag in VOID else "start", tag, {k: v or "" for k, v in attrs})

    def handle_startendtag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self._note("empty", tag, {name: value or "" for name, value in attrs})

    def handle_endtag(self, tag: str) -> None:
        self._note("end", tag)

    def handle_data(self, data: str) -> None:
        self._note("text")

    def handle_comment(self, data: str) -> None:
        self._note("other")

    handle_decl = handle_pi = unknown_decl = handle_comment  # type: ignore[assignment]


def inline_tag(name: str, opening: Native, shown: str = "", target: str = "") -> Tag:
    """Return the tag for the start of an inline element."""
    if name == "br":
        return Tag(opening, role=Role.WRAP, kind="break")
    if name in VOID:
        role = Role.SILENT if name == "wbr" else None
        return Tag(opening, role=role, kind="image" * (name == "img"), shown=shown)
    return Tag(opening, role=_ROLES.get(name), kind=_KINDS.get(name, ""), target=target)


@dataclass(eq=False)
class _Open:
    name: str
    start: int
    is_translated: bool


@dataclass
class HtmlReader:
    """Finds the paragraphs of `text[start:end]`. `unread` is where a tag begins that never ends."""

    text: str
    start: int
    end: int
    paragraphs: list[Paragraph] = field(default_factory=list)

    def __post_init__(self) -> None:
        self._open: list[_Open] = []
        self._code: _Open | None = None
        self._nesting = Nesting(self.start)
        tokeniser = _Tokeniser(self.text[self.start : self.end])
        self.unread = None if tokeniser.unread is None else self.start + tokeniser.unread
        ends = [self.start + token.start for token in tokeniser.tokens[1:]] + [self.end]
        for token, end in zip(tokeniser.tokens, ends, strict=True):
            self._read(token, slice(self.start + token.start, end))
        self._pop(0, self.end, self.end)
        self._finish(self.end, self.end)
        self.paragraphs.sort(key=lambda paragraph: paragraph.start)

    @property
    def _is_translated(self) -> bool:
        return not self._open or self._open[-1].is_translated

    def _read(self, token: _Token, place: slice) -> None:
        if token.sort in ("start", "empty"):
            self._start(token, place)
        elif token.sort == "end":
            self._end(token.name, place)
        elif self._code:
            return
        elif not self._is_translated:
            self._finish(place.start, place.stop)
        elif token.sort == "text":
            for part in _with_templates(self.text[place]):
                self._nesting.add(part)
        else:
            is_value = self.text.startswith("<?", place.start)
            self._nesting.add(Tag((place,), role=None if is_value else Role.SILENT))

    def _start(self, token: _Token, place: slice) -> None:
        name, attributes = token.name, token.attributes or {}
        is_inline = name in _INLINE or "-" in name
        if not is_inline and not self._code:
            self._finish(place.start, place.stop)
            self._close_implied(name, place.start)
        stated = attributes.get("translate", "").lower()
        is_kept = stated == "no" or "notranslate" in attributes.get("class", "").split()
        is_wanted = not is_kept and not self._code and (self._is_translated or stated == "yes")
        if is_wanted:
            self.paragraphs += self._attributes(name, attributes, place)
        element = _Open(name, place.start, is_wanted and name not in _UNREAD)
        if is_inline and not self._code:
            if not self._is_translated:
                self._finish(place.start, place.stop)
            elif token.sort == "empty":
                self._nesting.add(inline_tag(name, (place,), attributes.get("alt", "")))
            elif element.is_translated:
                self._nesting.open(
                    name, inline_tag(name, (place,), target=attributes.get("href", ""))
                )
            else:
                self._code = element
        if token.sort == "start":
            self._open.append(element)
            if len(self._open) > MAX_NESTING:
                raise TooDeepError(place.start)

    def _close_implied(self, name: str, place: int) -> None:
        for depth in reversed(range(len(self._open))):
            if self._open[depth].name in _CLOSES.get(name, ("p",)):
                self._pop(depth, place, place)
            elif self._open[depth].name not in _INLINE:
                return

    def _end(self, name: str, place: slice) -> None:
        names = [element.name for element in self._open]
        depth = len(names) - 1 - names[::-1].index(name) if name in names else len(names)
        if self._code and self._open.index(self._code) <= depth:
            self._pop(depth, place.start, place.stop)
            return
        self._pop(depth + 1, place.start, place.start)
        is_outermost = depth and depth < len(names) and not self._open[depth - 1].is_translated
        if (name in _INLINE or "-" in name) and self._is_translated and not is_outermost:
            self._nesting.close(name, (place,))
        else:
            self._finish(place.start, place.stop)
        self._pop(depth, place.start, place.stop)

    def _pop(self, depth: int, start: int, end: int) -> None:
        """Close the elements from a depth on: the outermost at `end`, the others at `start`."""
        if self._code and self._code in self._open[depth:]:
            place = slice(self._code.start, end if self._open[depth] is self._code else start)
            shown = " ".join(_unescaped(_ANY_TAG.sub("", self.text[place])).split())
            role = None if self._code.name == "svg" else Role.NAME
            code = Tag((place,), role=role, kind="code", shown=shown)
            is_reading = self._code.name in _READINGS
            self._nesting.add(Tag((place,), role=Role.SILENT) if is_reading else code)
            self._code = None
        del self._open[depth:]

    def _finish(self, end: int, following: int) -> None:
        start, content = self._nesting.place, self._nesting.content()
        self._nesting = Nesting(following)
        source = self.text[start:end]
        if source.strip() and content:
            names = (element.name for element in reversed(self._open))
            kind = next(filter(None, map(_PARAGRAPH_KINDS.get, names)), "paragraph")
            write = partial(_write, "&nbsp;" in source)
            self.paragraphs.append(Paragraph(content, start, end, write, kind, wraps=True))

    def _attributes(self, name: str, values: dict[str, str], place: slice) -> Iterator[Paragraph]:
        wanted = set(_PROSE_ATTRIBUTES) if name not in ("link", "style") else set()
        if name == "input" and values.get("type", "").lower() in ("submit", "reset", "button"):
            wanted |= set() if "name" in values else {"value"}  # or else the server reads it
        if name == "meta" and _PROSE_META.fullmatch(
            values.get("name") or values.get("property", "")
        ):
            wanted.add("content")
        for match in _ATTRIBUTE.finditer(self.text, place.start, place.stop):
            if match[1].lower() in wanted:
                quote = match[2][0] if match[2][0] in "\"'" else ""
                content = [*_with_templates(match[2].strip(quote))]
                write = partial(_write_attribute, quote or '"')
                yield Paragraph(content, *match.span(2), write, "attribute", wraps=True)


def _with_templates(source: str) -> Iterator[Part]:
    for number, text in enumerate(_TEMPLATE.split(source)):
        if not number % 2:
            yield _unescaped(text)
        else:
            is_value = text.startswith(("{{", "<%=")) and text[2] not in "#/"
            yield Tag((text,), role=Role.VALUE if is_value else Role.BREAK, kind="code", shown=text)


def _unescaped(text: str) -> str:
    return html.unescape(re.sub(r"&#\d{9,}", "\ufffd", text))  # int() refuses thousands of digits


def _escaped(text: str) -> str:
    return html.escape(text, quote=False)


def _write(names_spaces: bool, content: list[Part], native: Callable[[Native], str]) -> str:
    text = written(content, native, _escaped)
    return text.replace("\xa0", "&nbsp;") if names_spaces else text


def _write_attribute(quote: str, content: list[Part], native: Callable[[Native], str]) -> str:
    text = written(content, native, lambda text: _escaped(text).replace(quote, f"&#{ord(quote)};"))
    return quote + text + quote


class HtmlDocument(MarkedUpDocument):
    format = "html"

    def _paragraphs(self) -> list[Paragraph]:
        for pattern in (_CHARSET, _XML_ENCODING):
            if (match := pattern.search(self._text)) and match[1].lower() not in ("utf-8", "utf8"):
                self._other_edits.append(Edit(*match.span(1), lambda _: "utf-8"))
        reader = HtmlReader(self._text, 0, len(self._text))
        if reader.unread is not None:
            raise self._input.error(self._line_at(reader.unread), "a tag or a comment never ends")
        return reader.paragraphs


def open_document(source: Input, languages: Languages, markup: str) -> Document:
    if declared := _CHARSET.search(source.opening()):
        with suppress(InputError):
            if not (name := codec_named(declared[1])).startswith(("utf", "ascii")):
                source.declared_encoding = name
    return HtmlDocument(source, markup)
