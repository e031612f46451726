"""The inside of a Markdown paragraph: its markup as tags, and written so that it holds."""

import re
import unicodedata
from collections.abc import Callable
from functools import cache
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline
from markdown_it.token import Token
from mdit_py_plugins.admon import admon_plugin
from mdit_py_plugins.dollarmath import dollarmath_plugin
from mdit_py_plugins.footnote import footnote_plugin

from yakugo.formats.limits import MAX_NESTING
from yakugo.formats.monolingual.html import CODE, VOID, inline_tag
from yakugo.formats.monolingual.paragraphs import (
    Native,
    Nesting,
    Part,
    Tag,
    text_of,
)
from yakugo.segments import Role

_Rule = Callable[[StateInline, bool], bool]

_EMPHASIS = {"strong": "bold", "em": "italic", "s": ""}
_ELEMENT = re.compile(r"<(/?)([A-Za-z][\w-]*)")
_UNTRANSLATED = re.compile(r"""translate=["']?no\b|\bnotranslate\b""")
_SHORTCODE = re.compile(
    r"\{\{[^{}\n]{1,400}\}\}|\{%[^{}\n]{1,400}%\}|(?<![\w:]):[a-z_+][a-z\d_+-]{0,40}:(?![\w:])"
    r"|\[\^[^\]\s]{1,80}\]"
)
_URL = re.compile(r"https?://[!-;=?-~]{1,2000}")
_SIGNS = "\\`*_[]<"
_OPENS_BLOCK = re.compile(r"(?:#{1,6}|[-+])(?= |$)|>|~~~|[-=]+$|\d{1,9}(?=[.)](?: |$))")


@cache
def parser() -> MarkdownIt:
    """Return a parser whose inline tokens know their place in the text, as `meta["place"]`."""
    markdown = MarkdownIt("commonmark", {"maxNesting": MAX_NESTING})
    markdown.enable(["table", "strikethrough"]).use(admon_plugin)
    markdown.use(footnote_plugin, inline=False, move_to_end=False)
    markdown.disable("footnote_ref")  # It takes quadratic time, so `_shortcode` reads those.
    markdown.use(dollarmath_plugin, allow_space=False, allow_digits=False, double_inline=True)
    markdown.validateLink = lambda url: True  # type: ignore[method-assign]
    rules = markdown.inline.ruler
    rules.before("text", "shortcode", _shortcode)
    for name, rule in zip(rules.get_active_rules(), rules.getRules(""), strict=True):
        rules.at(name, _placing(rule))
    return markdown


def _shortcode(state: StateInline, silent: bool) -> bool:
    if not (match := _SHORTCODE.match(state.src, state.pos, state.posMax)):
        return False
    if not silent:
        state.push("shortcode", "", 0).content = match[0]
    state.pos = match.end()
    return True


def _placing(rule: _Rule) -> _Rule:
    def placing(state: StateInline, silent: bool) -> bool:
        start, count = state.pos, len(state.tokens)
        if not rule(state, silent):
            return False
        if len(state.tokens) > count:
            last = state.tokens[-1]
            last.meta["place"] = start, state.pos
            if last.type == "link_close" and last.markup != "autolink":
                last.meta["label_end"] = state.md.helpers.parseLinkLabel(state, start)
        return True

    return placing


class InlineText:
    """A paragraph's `content`. `newline` is what stands between two of its lines."""

    def __init__(self, source: str, place: int, references: dict[str, Any], newline: str) -> None:
        self._place, self._newline = place, newline
        self._spellings: dict[str, str] = {}
        self._bare: set[str] = set()
        tokens = parser().inline.parse(source, parser(), references, [])
        self.content = self._content(tokens, source)

    def _content(self, tokens: list[Token], source: str) -> list[Part]:
        nesting, waiting = Nesting(self._place), iter(tokens)
        for token in waiting:
            start, end = token.meta.get("place", (0, 0))
            markup, (name, _, side) = source[start:end], token.type.rpartition("_")
            if token.type in ("text", "softbreak"):
                self._bare.update(token.content)
                nesting.add(token.content if token.type == "text" else "\n")
            elif token.type == "text_special":
                if token.markup != token.content:
                    self._spellings[token.content] = token.markup
                nesting.add(token.content)
            elif name in _EMPHASIS and side == "open":
                nesting.open(name, Tag((token.markup,), kind=_EMPHASIS[name], style="emphasis"))
            elif name in _EMPHASIS:
                nesting.close(name, (token.markup,))
            elif token.markup == "autolink":
                start, end = next(each for each in waiting if each.nesting < 0).meta["place"]
                nesting.add(self._code(source[start:end], source[start + 1 : end - 1]))
            elif token.type == "link_open":
                nesting.open("link", Tag(("[",), kind="link", target=str(token.attrGet("href"))))
            elif token.type == "link_close":
                nesting.close("link", self._target(markup, token.meta["label_end"] - start))
            elif token.type == "image":
                target = self._target(markup[1:], len(token.content) + 1)
                inner = self._content(token.children or [], token.content)
                nesting.add(Tag(("![",), target, inner, Role.LABEL, "image"))
            elif token.type == "hardbreak":
                sign = "\\" if markup.startswith("\\") else "  "
                nesting.add(Tag((f"{sign}\n",), role=Role.WRAP, kind="break"))
            elif token.type == "html_inline":
                self._element(token.content, nesting)
            elif markup.startswith("[^"):
                nesting.add(Tag((markup,), role=Role.SILENT, kind="note"))
            else:
                nesting.add(self._code(markup, token.content))
        return nesting.content()

    def _code(self, markup: str, shown: str) -> Tag:
        role = Role.SILENT if markup.startswith((":", "{%")) else Role.NAME
        return Tag((markup,), role=role, kind="code", shown=shown)

    def _target(self, link: str, label_end: int) -> Native:
        """A link whose words are also its reference needs that spelled out once they change."""
        target = link[label_end:]
        return ((f"]{link[:label_end]}]" if target in ("]", "][]") else target).replace("\n", " "),)

    def _element(self, markup: str, nesting: Nesting) -> None:
        if not (element := _ELEMENT.match(markup)):
            nesting.add(Tag((markup,), role=Role.SILENT))
            return
        name = element[2].lower()
        if element[1]:
            if (tag := nesting.close(name, (markup,))) and tag.role is Role.NAME:
                inner, tag.content = tag.content or [], None
                kept = self._written(inner, lambda native: "".join(map(str, native)), False)
                tag.opening, tag.closing = (*tag.opening, kept, markup), ()
                tag.kind, tag.shown = "code", text_of(inner, with_codes=True)
        elif name in VOID or markup.endswith("/>"):
            nesting.add(inline_tag(name, (markup,)))
        elif name in CODE or _UNTRANSLATED.search(markup):
            nesting.open(name, Tag((markup,), role=Role.NAME))
        else:
            nesting.open(name, inline_tag(name, (markup,)))

    def write(self, kind: str, content: list[Part], native: Callable[[Native], str]) -> str:
        text = self._written(content, native, kind == "cell")
        lines = text.split("\n")
        return self._newline.join(map(_as_prose, lines) if kind in ("paragraph", "item") else lines)

    def _written(self, content: list[Part], native: Callable[[Native], str], in_cell: bool) -> str:
        texts = [
            self._escaped(part, in_cell)
            if isinstance(part, str)
            else native(part.opening)
            + self._written(part.content or [], native, in_cell)
            + native(part.closing)
            for part in content
        ]
        for place, part in enumerate(content):
            before = texts[place - 1][-1:] if place else ""
            after = "".join(texts[place + 1 : place + 2])[:1]
            if isinstance(part, Tag) and part.style == "emphasis":
                texts[place] = _emphasised(texts[place], native(part.opening), before, after)
            elif isinstance(part, Tag) and part.kind == "link" and before == "!":
                texts[place - 1] = texts[place - 1][:-1].removesuffix("\\") + "\\!"
            elif isinstance(part, Tag) and part.kind == "note" and after in ("(", "["):
                texts[place] += " "
        return "".join(texts)

    def _escaped(self, text: str, in_cell: bool) -> str:
        """Escape asterisks, and the signs that the source escaped or did not have."""
        signs = {sign: f"\\{sign}" for sign in _SIGNS if sign not in self._bare or sign == "*"}
        spellings = signs | self._spellings | ({"|": "\\|"} if in_cell else {})
        table = {ord(sign): spelled for sign, spelled in spellings.items() if len(sign) == 1}
        # GitHub would take the letters after a bare address for more of it.
        return _URL.sub(_ended, text.translate(table))


def _as_prose(line: str) -> str:
    """Keep a line's first sign from opening a list, a heading or a quotation."""
    if not (sign := _OPENS_BLOCK.match(line)):
        return line
    place = sign.end() if sign[0].isdecimal() else 0
    return f"{line[:place]}\\{line[place:]}"


def _ended(address: re.Match[str]) -> str:
    text, start, end = address.string, *address.span()
    before = " " * (start > 0 and not text[start - 1].isascii())
    return before + address[0] + " " * (not text[end : end + 1].isascii())


def _is_sign(character: str) -> bool:
    return bool(character) and unicodedata.category(character)[0] in "PS"


def _emphasised(text: str, mark: str, before: str, after: str) -> str:
    """Neither 前_語_後 nor 前**「語」**後 is emphasis, so change the mark or add a space."""
    inner = text[len(mark) : -len(mark)]
    if not (words := inner.strip()):
        return inner
    lead, trail = inner[: inner.index(words)], inner[inner.index(words) + len(words) :]
    before, after = lead[-1:] or before, trail[:1] or after
    if before.isalnum() or after.isalnum():
        mark = mark.replace("_", "*")
    lead += " " * ((before.isalnum() and _is_sign(words[0])) or before == mark[0])
    trail += " " * (after.isalnum() and _is_sign(words[-1]))
    return f"{lead}{mark}{words}{mark}{trail}"
