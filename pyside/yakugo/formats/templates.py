"""A message taken apart for translation, and put together again around the translations."""

import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Literal

from yakugo.formats.cleaning import TAG
from yakugo.formats.placeholders import (
    PLACEHOLDER,
    PRINTF_PLACEHOLDER,
    in_order,
    numbered,
    unnumbered,
    with_same_tokens,
)

_FIRST_MARK = 0xE000
#: As many codes as there are private-use characters to stand for them.
MAX_CODES = 6400
_MARK = "[\ue000-\uf8ff]"
_CODE_IN_TEXT = re.compile(rf"{TAG.pattern}|&(?:[a-z]{{2,8}}|#\d{{1,7}});|{_MARK}")
# A line end before a small letter only wraps a sentence; any other line end or a tab parts two.
_WRAP = re.compile(r"(?<=[\w,]) {0,4}(\r?\n[ \t]*)(?=[a-zа-яөү])")
_PLACE_TO_WRAP = re.compile(r"(?<=[ 、。，])|(?<=[ぁ-ゖ])(?=[^ぁ-ゖ、。」])")
_NUMBERING_DIALECTS = {"c-format", "objc-format", "php-format", "java-printf-format"}
_PRINTF_DIALECTS = {*_NUMBERING_DIALECTS, "python-format", "perl-format", "javascript-format"}


@dataclass(frozen=True)
class Code:
    """Markup that is written back as it is. Two codes with the same `pair` open and close."""

    markup: str
    role: Literal["open", "close", "lone", "boundary"] = "lone"
    pair: str = ""


class Template:
    """A message as `segments` to translate, between spaces and boundaries that stay.

    >>> template = Template([" Lock <b>%s</b>.\\n"])
    >>> template.segments
    ['Lock \\ue000%s\\ue001.']
    >>> template.filled(["\\ue001施錠\\ue000する。"])
    ' <b>施錠</b>する%s。\\n'
    """

    def __init__(
        self,
        parts: Sequence[str | Code],
        escape: Callable[[str], str] = str,
        dialects: Collection[str] = (),
    ) -> None:
        self._escape = escape
        self._dialects = set(dialects)
        self._codes: dict[str, Code] = {}
        self._source = "".join(map(self._masked, parts))
        printf = self._dialects & _PRINTF_DIALECTS
        self._token = re.compile(
            f"{_MARK}|{(PRINTF_PLACEHOLDER if printf else PLACEHOLDER).pattern}", re.ASCII
        )
        self._spans = self._find_spans() if len(self._codes) <= MAX_CODES else []
        self.segments = [_WRAP.sub(" ", self._source[start:end]) for start, end in self._spans]

    @property
    def has_too_many_codes(self) -> bool:
        return len(self._codes) > MAX_CODES

    def filled(self, translations: Sequence[str]) -> str:
        """Return the message with one translation for each segment, mended where need be."""
        pieces, position = [], 0
        for (start, end), translation in zip(self._spans, translations, strict=True):
            pieces += [
                self._source[position:start],
                self._mended(translation, self._source[start:end]),
            ]
            position = end
        text = self._ordered("".join([*pieces, self._source[position:]]))
        return re.sub(_MARK, lambda match: self._codes[match[0]].markup, self._escape(text))

    def _masked(self, part: str | Code) -> str:
        if isinstance(part, str):
            return _CODE_IN_TEXT.sub(lambda match: self._masked(self._code_of(match)), part)
        mark = chr(_FIRST_MARK + min(len(self._codes), MAX_CODES))
        self._codes[mark] = part
        return mark

    def _code_of(self, match: re.Match[str]) -> Code:
        markup, closing, name, empty = self._escape(match[0]), match[1], match[2], match[3]
        if not name or empty:
            return Code(markup)
        return Code(markup, "close" if closing else "open", f"<{name.lower()}>")

    def _find_spans(self) -> list[tuple[int, int]]:
        """Return where the stretches with words to translate begin and end."""
        outline = _WRAP.sub(lambda match: " " * len(match[0]), self._source)
        boundaries = [mark for mark, code in self._codes.items() if code.role == "boundary"]
        spans = []
        for match in re.finditer(f"[^\r\n\t{''.join(boundaries)}]+", outline):
            if any(map(str.isalpha, self._token.sub("", match[0]))):
                start = match.end() - len(match[0].lstrip())
                spans.append((start, start + len(match[0].strip())))
        return spans

    def _mended(self, translation: str, source: str) -> str:
        text = re.sub(r"[\r\n]+", " ", translation.strip())
        text = with_same_tokens(text, source, self._token)
        printf = self._dialects & _PRINTF_DIALECTS or "%%" in source
        braces = any("brace" in name or name == "csharp-format" for name in self._dialects)
        # Where a sign would begin a placeholder, a literal one is written double.
        if signs := ("%" if printf else "") + ("{}" if braces else ""):
            literal = re.compile(rf"{self._token.pattern}|(?P<sign>[{signs}])(?P=sign)?", re.ASCII)
            text = literal.sub(lambda match: 2 * (match["sign"] or "") or match[0], text)
        return self._rewrapped(text, source)

    def _rewrapped(self, text: str, source: str) -> str:
        """Break the translation about where the source's lines were broken."""
        for wrap in reversed(list(_WRAP.finditer(source))):
            head = text.split("\n", 1)[0].rstrip("\r")
            outline = self._token.sub(lambda match: "x" * len(match[0]), head)
            ideal = len(text) * wrap.start() / len(source)
            places = [m.start() for m in _PLACE_TO_WRAP.finditer(outline) if m.start() < len(head)]
            place = min(places or [len(head.rstrip("。."))], key=lambda at: abs(at - ideal))
            text = text[:place].rstrip(" ") + wrap[1] + text[place:]
        return text

    def _ordered(self, text: str) -> str:
        """Go back to the source's order for as few kinds of token as it takes to be valid."""
        tokens = [token for token in self._token.findall(self._source) if token != "%%"]
        if not self._is_well_nested(text):
            paired = [mark for mark, code in self._codes.items() if code.pair]
            text = in_order(text, paired, self._token)
        if self._arguments(text) == self._arguments(self._source):
            return text
        in_markup = any(unnumbered(code.markup) for code in self._codes.values())
        if self._dialects & _NUMBERING_DIALECTS and not in_markup and "*" not in "".join(tokens):
            return numbered(text, self._source)
        return in_order(text, tokens if in_markup else unnumbered(self._source), self._token)

    def _arguments(self, text: str) -> list[str]:
        return unnumbered(re.sub(_MARK, lambda match: self._codes[match[0]].markup, text))

    def _is_well_nested(self, text: str) -> bool:
        codes = [self._codes[mark] for mark in re.findall(_MARK, text)]
        opened = {code.pair for code in codes if code.role == "open"}
        whole = opened & {code.pair for code in codes if code.role == "close"}
        stack = []
        for code in codes:
            if code.pair in whole and code.role == "open":
                stack.append(code.pair)
            elif code.pair in whole and (not stack or stack.pop() != code.pair):
                return False
        return not stack
