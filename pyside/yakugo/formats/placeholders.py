"""Placeholders such as %s and {name}, and mending a translation that has damaged them."""

import re
import unicodedata
from collections import Counter
from collections.abc import Sequence

_CONVERSION = r"(?:\d+|\*)?(?:\.(?:\d+|\*))?(?:hh?|ll?|[Ljzt])?[diouxXeEfFgGcrspa@]"
_PRINTF = rf"%(?:\([^()\n]{{1,80}}\)|\d+\$)?[-+#0']{{0,4}}{_CONVERSION}"
_BRACED = (
    r"\{\{[^{}\n]{1,200}\}\}|\{%[^{}\n]{1,200}%\}|[$%#]?\{[^{}\s]{0,80}(?:, ?[^{}\n]{1,80})?\}"
)

#: %name%, %s, %(name)s, %1$s, %1, $1, {0}, {name}, ${name}, {{ name }}; and %%, which is a literal.
PLACEHOLDER = re.compile(rf"%%|%[A-Za-z_]\w{{2,40}}%(?![%sd]\b)|{_PRINTF}|%\d|{_BRACED}", re.ASCII)
#: In a string that is known to go to printf, every per cent sign begins a directive.
PRINTF_PLACEHOLDER = re.compile(rf"%%|{_PRINTF}|%<PRI\w+>|% ?[A-Za-z]|{_BRACED}", re.ASCII)

_UNNUMBERED = re.compile(rf"%[-+#0']{{0,4}}{_CONVERSION}|\{{(?:[:!][^{{}}]*)?\}}")
_FINAL_PUNCTUATION = "。．.！!？?：:…"
_WIDE = {code: chr(code + 0xFEE0) for code in range(0x21, 0x7F)}


def unnumbered(text: str) -> list[str]:
    """Return the placeholders that take their values by order alone.

    >>> unnumbered("%s: %(n)d of %d, 5%%s")
    ['%s', '%d']
    """
    return [found for found in PLACEHOLDER.findall(text) if _UNNUMBERED.fullmatch(found)]


def with_same_tokens(translation: str, source: str, token: re.Pattern[str]) -> str:
    """Return a translation that has each of the source's tokens as often as the source does.

    >>> with_same_tokens("{{name}}に%dが届いた。", "{{ name }} got %s.", PLACEHOLDER)
    '{{ name }}にが届いた%s。'
    """
    wanted = Counter(found for found in token.findall(source) if found != "%%")
    for lost in wanted - Counter(token.findall(translation)):
        translation = _mangled(lost).sub(lost.replace("\\", r"\\"), translation)

    def kept(match: re.Match[str]) -> str:
        wanted[match[0]] -= 1
        return match[0] if wanted[match[0]] >= 0 or match[0] == "%%" else ""

    translation = token.sub(kept, translation)
    lost_tokens = [match for match in token.finditer(source) if match[0] != "%%"]
    before, after = "", ""
    for match in lost_tokens:
        if wanted[match[0]] > 0:
            wanted[match[0]] -= 1
            if token.sub("", source[: match.start()]).strip():
                after += match[0]
            else:
                before += match[0]
    body = translation.rstrip(_FINAL_PUNCTUATION)
    gap = " " if body[-1:].isascii() and body[-1:].isalnum() and after[:1].isascii() else ""
    return before + body + (gap + after if after else "") + translation[len(body) :]


def in_order(text: str, ordered: Sequence[str], token: re.Pattern[str]) -> str:
    """Return the text with those of its tokens that are in `ordered` put in that order."""
    remaining, members = iter(ordered), set(ordered)
    return token.sub(lambda match: next(remaining, "") if match[0] in members else match[0], text)


def numbered(translation: str, source: str) -> str:
    """Number printf directives, so that each takes its own value wherever it stands.

    >>> numbered("%d個を%sへ", "To %s: %d")
    '%2$d個を%1$sへ'
    """
    numbers: dict[str, list[int]] = {}
    for number, directive in enumerate(unnumbered(source), 1):
        numbers.setdefault(directive, []).append(number)

    def replacement(match: re.Match[str]) -> str:
        free = numbers.get(match[0])
        return f"%{free.pop(0)}${match[0][1:]}" if free and match[0][0] == "%" else match[0]

    return PLACEHOLDER.sub(replacement, translation)


def _mangled(placeholder: str) -> re.Pattern[str]:
    """Match a placeholder that has been respaced, recased or widened."""
    characters = unicodedata.normalize("NFKC", placeholder).replace(" ", "")
    classes = (f"[{re.escape(c + c.translate(_WIDE))}]" for c in characters)
    return re.compile(" ?".join(classes), re.IGNORECASE)
