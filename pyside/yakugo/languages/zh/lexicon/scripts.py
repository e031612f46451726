"""Chinese characters in their simplified, traditional and Japanese forms, by OpenCC."""

import re
from functools import cache, lru_cache
from typing import Any

_ASPECT_ZHE = re.compile("(?<![名显土原巨专论编昭的本部所])著(?![名作称者])")


@cache
def _converter(name: str) -> Any:
    import opencc

    return opencc.OpenCC(name)


def simplified(text: str) -> str:
    """Return Chinese in simplified script, character for character.

    >>> simplified("畢不了業")
    '毕不了业'
    """
    # Taiwan's 著 is also the mainland's 着, which the plain conversion would leave.
    name = "tw2s" if _converter("t2s").convert(text) != text else "t2s"
    converted = str(_converter(name).convert(text))
    converted = _ASPECT_ZHE.sub("着", converted) if name == "tw2s" else converted
    return converted if len(converted) == len(text) else text


def traditional(text: str) -> str:
    return str(_converter("s2tw").convert(text))


@lru_cache(1 << 16)
def chinese_form(japanese: str) -> str:
    """Return kanji as simplified Chinese writes them: 図書館 → 图书馆."""
    return str(_converter("t2s").convert(_converter("jp2t").convert(japanese)))


@lru_cache(1 << 16)
def japanese_form(chinese: str) -> str:
    return str(_converter("t2jp").convert(_converter("s2t").convert(chinese)))


@lru_cache(1 << 16)
def chinese_frequency(word: str) -> int:
    """Return how often jieba's corpus has a word."""
    import rjieba

    return int(rjieba.suggest_freq(word)) if rjieba.has_word(word) else 0
