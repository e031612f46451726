"""Mongolian as people type it, read letter for letter into its own alphabet."""

import re
from collections.abc import Iterator

from yakugo.languages.mn import WORDS
from yakugo.segments.marks import MARKS

# Keyboards and code pages without Ү and Ө put these in their place.
_STAND_INS = str.maketrans("ЇїЄєѲѳƟɵӘәəƏΘθ", "ҮүӨөӨөӨөЭээЭӨө")
_LOOK_ALIKES = str.maketrans("vVaAeEoOpPcCxXyYkKHBMTëË", "үҮаАеЕоОрРсСхХуҮкКНВМТёЁ")
_WORD = re.compile(r"[^\W\d_]+")
_CYRILLIC = re.compile("[Ѐ-ӿ]")
_TOKEN = re.compile(
    rf"(?P<literal>[{MARKS}])"
    r"|(?P<word>(?:\d+(?:[.,:]\d+)*|[^\W\d_]+)(?:[-‐–][^\W_]+)*)"
    r"|(?P<mark>\.{3}|\S)"
)


def in_own_letters(line: str) -> str:
    """Return a line of the same length, with Ү, Ө and Cyrillic for what was typed instead.

    >>> in_own_letters("Хvн єдєр бvр нoм уншдаг vv? Wi-Fi")
    'Хүн өдөр бүр ном уншдаг үү? Wi-Fi'
    """
    line = line.translate(_STAND_INS)
    if not _CYRILLIC.search(line):
        return line
    return _WORD.sub(_mended, line)


def _mended(match: re.Match[str]) -> str:
    word = match[0]
    mended = word.translate(_LOOK_ALIKES)
    is_mongolian = _CYRILLIC.search(word) or word in WORDS.latin_spellings
    return mended if is_mongolian and not re.search("[A-Za-z]", mended) else word


def token_spans(line: str) -> Iterator[tuple[str, int, int]]:
    """Yield each token's sort (`word`, `mark` or `literal`) and its place."""
    for match in _TOKEN.finditer(line):
        if match[0].isprintable() or match.lastgroup == "literal":
            yield match.lastgroup or "mark", *match.span()
