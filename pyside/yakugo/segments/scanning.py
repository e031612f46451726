"""Cutting a unit into text, codes, and the delimiters that may pair up into spans."""

import html
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from yakugo.segments import codes, elements
from yakugo.segments.model import Code, Inline, Role, Span, Syntax, Text

SELECTION = r"\{\s*[\w.]{1,80}\s*,\s*(?:plural|selectordinal|select)\s*,(?:\s*offset:\s*\d+)?"
BRANCH = re.compile(r"\s{0,80}(=?[\w-]{1,80})\s{0,80}\{")

_BRACKETS = dict(zip(")]）】」』”’»", "([（【「『“‘«", strict=True))
_ENTITY = r"&(?:[A-Za-z][A-Za-z0-9]{1,8}|#\d{1,7}|#[xX][0-9A-Fa-f]{1,6});"
_READ_AS_TEXT = frozenset("&\"'\u00a0‘’“”—–…")
_LONGEST_LABEL = 80
_OF_A_SENTENCE = re.compile(
    r"[.!?。？！](?<!\.\.)(?![.\w])|\b(?:and|or|that|which|if|when|to|please)\b|\d,", re.I
)
_TERM = re.compile(r"(?:[^\s.,!?]++\s?){1,5}")
"""What a list defines after a dash."""
_TITLE = re.compile(r"(.*?\S)(\s*<[^<>]+>`_{0,2})", re.DOTALL)

_TAGS = {
    "declaration": elements.DECLARATION,
    "autolink": r"<(?:[a-z]{2,12}://|[\w.+-]{1,64}@)[^<>\s]{1,2000}>|&lt;[\w:/.-]{1,80}&gt;",
    "tag": elements.TAG,
    "entity": _ENTITY,
}
_RST = {
    "rst_literal": r"``[^\s`](?:[^`]|`(?!`)){0,2000}?`{2,3}"
    r"|(?<![\w|])\|\w[\w -]{0,60}(?<! )\|_{0,2}",
    "rst_role": r"(?::[A-Za-z][\w.+-]{0,30}){1,3}:`[^`]{1,2000}`|`[^`]{1,2000}`__?",
    "rst_note": r"(?:\\ | )?\[(?:#[\w-]{0,40}|\*|\w{1,40})\]_",
    "rst_joint": r"\\ ",
}
_MARKDOWN = {
    "backticks": r"(?P<ticks>`{1,3})[^`]{1,2000}(?P=ticks)(?!`)",
    "link": r"!?\[(?=[^\[\]]{1,400}\][(\[])",
    "target": r"\](?:\((?:[^()\s]|\([^()\s]{0,200}\)){0,2000}(?: \"[^\"]{0,200}\")?\)"
    r"|\[[\w -]{0,80}\])",
}
_EMPHASIS = {"escape": r"\\[*_`\[\]|]", "stars": r"\*{1,3}"}
_UNDERSCORES = {"underscores": r"(?<!\w)_{1,2}(?=[^\s_])|(?<=[^\s_])_{1,2}(?!\w)|~~"}
_OF_MARKUP = {
    "auto": _TAGS | _RST | _MARKDOWN | _EMPHASIS,
    "none": {},
    "xml": _TAGS,
    "html": _TAGS,
    "markdown": _TAGS | _MARKDOWN | _EMPHASIS,
    "rst": _RST | {"interpreted": r"`[^`]{1,2000}`"} | _EMPHASIS,
}
MARKUPS = tuple(_OF_MARKUP)
NUMBERED_TAGS = "numbered"
"""The markup of a document's sentence. Its reader has numbered the tags, and read the escapes."""
_OF_MARKUP[NUMBERED_TAGS] = {"tag": elements.TAG}
_PUNCTUATION = {
    "plural": r"(?<=[a-z])\(e?s\)",
    "line": r"(?:(?<![ \t])[ \t]*+)?(?:(?:\r\n?|[\n\x85\u2028\u2029])[ \t]*+)+|\\n|~%",
    "gap": r"(?<! ) *+\t[ \t]*|(?<![ .!?]) {3,}| (?:---|[|•·]) ",
    "colon": r" ?(?::{1,2}(?: +|$|(?=</|\*\*|[\r\n\t]))|： ?)(?![\"“「])",
    "dash": r" ?— ?(?=[A-Z][a-z]|<[a-z])",
    "pause": r", (?=[^\d\s])| [-–—] | / ",
    "bracket": f"[{re.escape(''.join([*_BRACKETS, *_BRACKETS.values()]))}\"']",
}


@dataclass(slots=True)
class Delimiter:
    """What may open or close a span. Two pair up if they have the same `key`."""

    markup: str
    start: int
    key: str
    opens: bool
    closes: bool
    syntax: Syntax
    role: Role = Role.INLINE

    @property
    def end(self) -> int:
        return self.start + len(self.markup)


Token = Inline | Delimiter


@cache
def _scanner(markup: str, printf: bool, in_icu: bool) -> re.Pattern[str]:
    icu = {"selection": SELECTION, "brace": r"\}", "count": r"#(?![A-Za-z])"} if in_icu else {}
    quoted = {"apostrophes": r"''|'[{}#][^']{0,200}'"} if in_icu else {}
    formats = {"placeholder": codes.placeholder_pattern(printf)}
    groups = {
        **quoted,
        **icu,
        **_OF_MARKUP[markup],
        **({} if printf else {"strftime": codes.STRFTIME}),
        **formats,
        "literal": codes.LITERAL,
        **(_UNDERSCORES if markup in ("auto", "markdown") else {}),
        **_PUNCTUATION,
    }
    # An ordinary word is passed over whole, which spares trying every pattern at each letter.
    words = r"(?<![A-Za-z])(?:[A-Z]?[a-z]++[,.]? (?=[A-Za-z])(?![a-z] [<>=+*]))++"
    word = f"(?P<word>{words}|[\u3041-\u9fff]++)"
    named = (f"(?P<{name}>{pattern})" for name, pattern in groups.items())
    return re.compile("|".join([word, *named]), re.ASCII)


class Scanner:
    """Yields the tokens of one unit. Unless it is a `message`, each line end parts two texts."""

    def __init__(self, source: str, markup: str, printf: bool, message: bool, icu: bool) -> None:
        self.entities: dict[str, str] = {}
        self._source = source
        self._message = message
        self._pattern = _scanner(markup, printf, icu)
        self._is_label = len(source) < _LONGEST_LABEL and not _OF_A_SENTENCE.search(source)
        self._braces: list[Delimiter] = []

    def __iter__(self) -> Iterator[Token]:
        source, position, taken = self._source, 0, 0
        while match := self._pattern.search(source, position):
            position = match.end()
            if match.lastgroup == "word" or not (tokens := self._tokens(match)):
                continue
            if taken < match.start():
                yield Text(source[taken : match.start()], taken, match.start())
            yield from tokens
            position = taken = tokens[-1].end
        if taken < len(source):
            yield Text(source[taken:], taken, len(source))

    def _tokens(self, match: re.Match[str]) -> list[Token]:
        if match.lastgroup in ("selection", "brace"):
            return self._icu(match)
        token = self._token(match.lastgroup or "", match[0], *match.span())
        return [token] if token else []

    def _token(self, kind: str, text: str, start: int, end: int) -> Token | None:
        before, after = self._source[max(start - 1, 0) : start], self._source[end : end + 2]
        match kind:
            case "placeholder":
                return Code(text, codes.role_of_placeholder(text), Syntax.FORMAT, start)
            case "count" if any(
                "plural" in b.markup or "ordinal" in b.markup for b in self._braces
            ):
                return Code(text, Role.NUMBER, Syntax.FORMAT, start)
            case "apostrophes" if text == "''":
                self.entities["'"] = text
                return Text("'", start, end)
            case "literal" | "strftime" | "autolink" | "escape" | "apostrophes":
                return Code(text, Role.NAME, Syntax.LITERAL, start)
            case "declaration":
                return Code(text, Role.SILENT, Syntax.TAG, start)
            case "tag" if text.endswith("/>"):
                return Code(text, elements.role_of_lone_tag(text, before, after), Syntax.TAG, start)
            case "tag":
                closes = text[1] == "/"
                key = f"<{elements.name_of(text)}"
                return Delimiter(text, start, key, not closes, closes, Syntax.TAG)
            case "entity":
                return self._entity(text, start)
            case "rst_literal" | "interpreted":
                return Code(text, Role.NAME, Syntax.RST, start)
            case "rst_role":
                return _role(text, start)
            case "rst_note":
                return Code(text, Role.SILENT, Syntax.RST, start)
            case "rst_joint":
                return Text("", start, end)
            case "backticks":
                return Code(text, Role.NAME, Syntax.MARKDOWN, start)
            case "link" | "target":
                role = Role.LABEL if text[0] == "!" else Role.INLINE
                opens = kind == "link"
                return Delimiter(text, start, "link", opens, not opens, Syntax.MARKDOWN, role)
            case "stars" | "underscores":
                syntax = Syntax.EMPHASIS if kind == "stars" else Syntax.MARKDOWN
                return Delimiter(text, start, text, *_flanks(before, after[:1]), syntax)
            case "plural":
                return Text(text[1:-1], start, end)
            case "line" | "gap" | "colon":
                wraps = kind == "line" and self._message and _wraps(text, before, after)
                return Code(text, Role.WRAP if wraps else Role.BREAK, Syntax.PUNCTUATION, start)
            case "dash" if _TERM.fullmatch(self._source, 0, min(start, _LONGEST_LABEL * 2)):
                return Code(text, Role.BREAK, Syntax.PUNCTUATION, start)
            case "pause" if self._is_label:
                return Code(text, Role.BREAK, Syntax.PUNCTUATION, start)
            case "bracket":
                return _bracket(text, start, before, after[:1])
        return None

    def _entity(self, text: str, start: int) -> Token:
        character = html.unescape(text)
        if character not in _READ_AS_TEXT:
            return Code(text, Role.NAME, Syntax.LITERAL, start)
        self.entities[character] = text
        return Text(character, start, start + len(text))

    def _icu(self, match: re.Match[str]) -> list[Token]:
        """A selection's head and a branch's end are each followed by a branch, or by the end."""
        tokens: list[Token] = []
        text, start, end = match[0], match.start(), match.end()
        if text != "}":
            self._braces.append(Delimiter(text, start, "{", True, False, Syntax.FORMAT))
            self._braces[-1].role = Role.SELECTION
            tokens.append(self._braces[-1])
        elif self._braces:
            tokens.append(Delimiter(text, start, "{", False, True, Syntax.FORMAT))
            if self._braces.pop().role is Role.SELECTION:
                return tokens
        if self._braces and (branch := BRANCH.match(self._source, end)):
            self._braces.append(Delimiter(branch[0], end, "{", True, False, Syntax.FORMAT))
            self._braces[-1].role = Role.BRANCH
            tokens.append(self._braces[-1])
        return tokens


def _role(text: str, start: int) -> Token:
    """Read a role or a link of reStructuredText, inside which there is no other markup."""
    opening = text[: text.index("`") + 1]
    name, rest = opening.strip(":`"), text[len(opening) :]
    titled = _TITLE.fullmatch(rest) if not name or name in elements.TITLED_ROLES else None
    if not titled and name not in elements.PROSE_ROLES:
        return Code(text, Role.NAME, Syntax.RST, start)
    words, closing = titled.groups() if titled else (rest[:-1], "`")
    role, first = elements.PROSE_ROLES.get(name, Role.INLINE), start + len(opening)
    content: list[Inline] = []
    for number, part in enumerate(_IN_ROLE.split(words)):
        is_code = number % 2
        node = Code(part, Role.NAME, Syntax.LITERAL, first)
        content += [node if is_code else Text(part, first, node.end)] if part else []
        first = node.end
    return Span(opening, closing, role, Syntax.RST, content, start, start + len(text))


_IN_ROLE = re.compile(f"({codes.LITERAL}|{codes.placeholder_pattern(False)})", re.ASCII)


def _is_latin(character: str) -> bool:
    return character.isalnum() and character < "\u3000"


def _flanks(before: str, after: str) -> tuple[bool, bool]:
    """Say whether a mark may open, and whether it may close. That of 2*3 or it's may not."""
    return (
        bool(after.strip()) and not _is_latin(before),
        bool(before.strip()) and not _is_latin(after),
    )


def _wraps(line_end: str, before: str, after: str) -> bool:
    is_single = len(re.findall(r"\r\n?|\n|\\n", line_end)) == 1
    return is_single and (before.isalnum() or before == ",") and after[:1].islower()


def _bracket(mark: str, start: int, before: str, after: str) -> Delimiter:
    opens, closes = mark not in _BRACKETS, mark in _BRACKETS
    if mark in "\"'":
        opens, closes = _flanks(before, after)
    elif mark == "’":
        closes = not _is_latin(after)
    key = _BRACKETS.get(mark, mark).replace("（", "(")
    role = Role.ASIDE if key == "(" else Role.INLINE if key in "[【" else Role.SPEECH
    return Delimiter(mark, start, key, opens, closes, Syntax.PUNCTUATION, role)
