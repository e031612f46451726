"""Separable verbs whose second half comes first: 连澡都没洗, 这个忙我帮不了."""

from collections.abc import Sequence

from yakugo.features import Feature
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.analysis import insertions
from yakugo.languages.zh.analysis.boundaries import BREAK, Boundaries, is_bound
from yakugo.languages.zh.analysis.words import Word
from yakugo.languages.zh.lexicon.separable import SeparableVerb

_LONGEST_DETOUR, _LONGEST_OPENING, _LONGEST_TAIL = 10, 4, 8
_BETWEEN_HALVES = ("ADV", "NEG", "MOD", "PN", "T", "DEG")


def fronted_use(cut: Boundaries, verb: SeparableVerb, first: int, done: int) -> list[Word] | None:
    """Return the words from the second half to the first, if the two make the verb.

    The half that the verb now says is a word without tags, which the parser never sees.
    """
    second = cut.text.rfind(verb.second, max(done, first - _LONGEST_DETOUR), first)
    if second < 0 or verb.insertions not in ("A", "L"):
        return None
    after = second + len(verb.second)
    lead = cut.text[cut.span_at[second][0] : second]
    if cut.span_at[after - 1][1] != after or lead not in ("", *WORDS.fronted_half_prefixes):
        return None
    between = cut.words(after, first)
    before = cut.words(_opening_start(cut, second, done), second)
    opening = _opening(before)
    is_marked = bool(opening) or not before or before[-1].sort in ("person", "time")
    if not is_marked or not all(map(_may_intervene, between)):
        return None
    if not _lacks_object(cut, verb, first, bool(between or opening)):
        return None
    features: dict[Feature, str] = {"separable": verb.word, "fronted_half": "yes"}
    if not is_bound(verb.second) or verb.insertions == "L":
        return [Word(verb.first, first, first + 1, {"V": 0.0}, features=features)]
    word = Word(verb.word, first, first + 1, {"V": 0.0}, features=features)
    if any(other.lemma in ("1", *WORDS.minimisers) for other in opening):
        word.features["emphasis"] = "even"
        between = [other for other in between if other.lemma not in WORDS.universal_adverbs]
    counts = [other for other in opening if other.sort == "times"]
    insertions.fill(word, insertions.Contents([], counts, [], [], True))
    half = Word(verb.second, opening[0].start if opening else second, after, {})
    return [half, *(other for other in between if other.lemma != ","), word]


def _opening_start(cut: Boundaries, second: int, done: int) -> int:
    start = max(done, second - _LONGEST_OPENING)
    return max((mark.end() for mark in BREAK.finditer(cut.text, start, second)), default=start)


def _opening(before: Sequence[Word]) -> Sequence[Word]:
    """Return the words that belong to a fronted half: 连一次, 这个."""
    count = 0
    for word in reversed(before):
        if (
            word.lemma not in WORDS.fronting_markers
            and "D" not in word.tags
            and "counter" not in word.features
        ):
            break
        count += 1
    return before[len(before) - count :]


def _may_intervene(word: Word) -> bool:
    return (
        word.lemma in (",", *WORDS.intervening_verbs)
        or word.sort == "person"
        or word.is_usually(*_BETWEEN_HALVES)
    )


def _lacks_object(cut: Boundaries, verb: SeparableVerb, first: int, is_set_off: bool) -> bool:
    start, end = cut.span_at[first]
    if cut.text[start:first] not in ("", *WORDS.preverbal_words):
        return False
    limit = min(first + _LONGEST_TAIL, cut.end)
    stop = mark.start() if (mark := BREAK.search(cut.text, first, limit)) else limit
    function = insertions.functions_of(verb.first, cut.text[first + 1 : stop])[0]
    rest = first + 1 + len(function.text)
    if end > rest or not (is_set_off or function.text):
        return False
    if not is_set_off and verb.first in WORDS.vertical_directions and not function.features:
        return False
    return function.text[:1] in WORDS.complement_particle or all(
        word.sort in ("duration", "times") or not word.is_usually("N", "PN", "D", "Q", "DE")
        for word in cut.words(rest, stop)[:1]
    )
