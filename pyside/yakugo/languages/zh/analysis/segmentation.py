"""Cutting Chinese into words, by the cheapest path through the dictionary.

jieba's own cut is only evidence for names: it fuses 结了婚 and 那本书, and cannot be asked how a
stretch would be cut if some character stood alone.
"""

import re

from yakugo.languages.zh import WORDS
from yakugo.languages.zh.analysis.dictionary import LONGEST_WORD, is_listed, word_costs
from yakugo.languages.zh.analysis.numerals import NUMERAL

Span = tuple[int, int]

_UNKNOWN_CHARACTER, _UNKNOWN_NAME, _NAME_LETTER, _NUMBER, _LONE_ONE = 17.0, 8.0, 6.5, 6.0, 3.0
_LATIN = re.compile(
    r"[A-Za-z\u00c0-\u024f][A-Za-z0-9\u00c0-\u024f]*(?:[ '.&_-][A-Za-z0-9]+)*|[ぁ-ヿ]+"
)
_NAME_TAGS = frozenset({"nr", "nrt", "nrfg", "ns"})
_LONGEST_NAME, _RAREST = 5, 18.0


def segment(text: str, start: int, end: int) -> list[Span]:
    """Return the words of a stretch of simplified text.

    >>> text = "研究生命的起源"
    >>> [text[start:end] for start, end in segment(text, 0, len(text))]
    ['研究', '生命', '的', '起源']
    """
    costs = word_costs()
    extra = _unlisted_words(text, start, end)
    best = [(0.0, end)] * (end - start + 1)
    for here in range(end - 1, start - 1, -1):
        cheapest = costs.get(text[here], _UNKNOWN_CHARACTER) + best[here + 1 - start][0], here + 1
        for stop in range(here + 2, min(here + LONGEST_WORD, end) + 1):
            if (cost := costs.get(text[here:stop])) is not None:
                cheapest = min(cheapest, (cost + best[stop - start][0], stop))
        for stop, cost in extra.get(here, ()):
            cheapest = min(cheapest, (cost + best[stop - start][0], stop))
        best[here - start] = cheapest
    spans = []
    here = start
    while here < end:
        spans.append((here, best[here - start][1]))
        here = spans[-1][1]
    return spans


def _unlisted_words(text: str, start: int, end: int) -> dict[int, list[tuple[int, float]]]:
    import rjieba

    found: dict[int, list[tuple[int, float]]] = {}
    for match in _LATIN.finditer(text, start, end):
        found.setdefault(match.start(), []).append((match.end(), 0.0))
    for match in NUMERAL.finditer(text, start, end):
        stops = {match.end(), max(match.end() - 1, match.start() + 1)}  # 第一定律, 十一点
        is_lone_one = (
            match[0] in WORDS.indefinite_numeral
            and text[match.end() : match.end() + 1] not in WORDS.measures
        )
        cost = _NUMBER + _LONE_ONE * is_lone_one  # 一起来 is not 一 and 起来.
        found.setdefault(match.start(), []).extend((stop, cost) for stop in sorted(stops))
    here = start
    for word, tag in rjieba.tag(text[start:end], True):
        is_new = tag in _NAME_TAGS and 1 < len(word) <= _LONGEST_NAME and word not in word_costs()
        if is_new and not _is_no_name(word):
            found.setdefault(here, []).append(
                (here + len(word), _UNKNOWN_NAME + _NAME_LETTER * len(word))
            )
        here += len(word)
    return found


def _is_no_name(name: str) -> bool:
    pairs = (name[index : index + 2] for index in range(len(name) - 1))
    is_strange = any(
        letter not in word_costs() or word_costs()[letter] > _RAREST for letter in name
    )
    return (
        is_strange
        or any(map(is_listed, pairs))
        or any(letter in WORDS.words_outside_names for letter in name)
    )
