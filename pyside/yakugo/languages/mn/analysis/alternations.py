"""How a stem changes before a suffix: the alternations of Ehara et al.'s appendix, undone.

Each function yields the dictionary forms that the letters before a suffix may stand for, with the
name of the alternation. How likely each is in each class of stem is a matter of costs.
"""

from collections.abc import Iterator

from yakugo.languages.mn.analysis.sounds import (
    HARMONY_VOWELS,
    SONORANTS,
    VOWELS,
    ends_in_long_vowel,
    harmony,
)

Alternant = tuple[str, str]
HIDDEN_BY_ALTERNATION = {"hidden н": "н", "vowel and hidden н": "н", "hidden г": "г"}
_SHORT_VOWELS = frozenset("аэоөи")


def noun_stems(rest: str, suffix: str) -> Iterator[Alternant]:
    """
    >>> ("морь", "vowel and hidden н") in noun_stems("морин", "д")
    True
    """
    last, before_vowel = rest[-1], suffix[0] in VOWELS
    if not (before_vowel and last in VOWELS and last not in "ияе"):
        yield rest, "plain"
    if last not in VOWELS and before_vowel:
        yield from _with_dropped_vowel(rest, suffix)
    if len(rest) < 3:
        return
    if last == "г" and before_vowel and (rest[-2] in VOWELS or rest[-2] == "н"):
        yield rest[:-1], "hidden г" if rest[-2] == "н" else "linking г"  # байшингийн, далайгаар
    elif last == "н":
        yield from _without_hidden_n(rest[:-1])
    elif last == "и":
        yield rest[:-1] + "ь", "ь as и"  # сургуулиас
    if last in _SHORT_VOWELS and rest[-2] not in VOWELS and not before_vowel:
        yield rest[:-1], "linking vowel"  # хотод
        yield from ((stem, "moved vowel") for stem in _unsyncopated(rest[:-1]))  # дотроос, ажлаа


def _with_dropped_vowel(rest: str, suffix: str) -> Iterator[Alternant]:
    yield rest + HARMONY_VOWELS[harmony(rest)], "dropped final vowel"  # аргаар
    yield from ((stem, "dropped inner vowel") for stem in _unsyncopated(rest))  # гэрлийн
    if suffix[0] == "и":
        yield rest + "ь", "ь as и"  # сургуулийн
        yield rest + "и", "dropped и"  # компанийн


def _without_hidden_n(rest: str) -> Iterator[Alternant]:
    yield rest, "hidden н"  # ширээний, усны
    if rest[-1] == "и":
        yield rest[:-1] + "ь", "vowel and hidden н"  # моринд
    if rest[-1] in _SHORT_VOWELS and rest[-2] not in VOWELS:
        yield rest[:-1], "vowel and hidden н"  # усанд
        yield from ((stem, "vowel and hidden н") for stem in _unsyncopated(rest[:-1]))


def _unsyncopated(rest: str) -> Iterator[str]:
    if len(rest) > 2 and rest[-1] not in VOWELS and rest[-2] not in VOWELS and rest[-1] != "ь":
        vowel = "и" if rest[-2] in "жчш" else HARMONY_VOWELS[harmony(rest)]
        yield rest[:-2] + (rest[-2] + vowel if rest[-2] != "ь" else "и") + rest[-1]


def verb_stems(rest: str, suffix: str) -> Iterator[Alternant]:
    """A verb's dictionary form ends in х.

    >>> ("амьдрах", "moved vowel") in verb_stems("амьдар", "на")
    True
    """
    last, before_vowel = rest[-1], suffix[:1] in VOWELS
    if last in VOWELS:
        is_whole = ends_in_long_vowel(rest) or last in "ияеё"
        if is_whole or not before_vowel or suffix[0] in "яеё":
            yield rest + "х", "plain" if is_whole else "linking vowel"  # байна, ажиллана
        return
    if last in "ьъ":
        yield rest[:-1] + "их", "ь as и"  # ярьж
        if suffix[:1] in ("я", "е", "ё") and len(rest) > 2:
            yield from verb_stems(rest[:-1], "на")  # явъя
        return
    yield rest + ("и" if last in "жчш" else HARMONY_VOWELS[harmony(rest)]) + "х", "plain"  # явна
    if last in "жчш" or before_vowel:
        yield rest + (HARMONY_VOWELS[harmony(rest)] if last in "жчш" else "и") + "х", "dropped и"
    if last == "г" and before_vowel and ends_in_long_vowel(rest[:-1]):
        yield rest[:-1] + "х", "linking г"  # байгаа
    is_movable = len(rest) > 3 and rest[-2] in _SHORT_VOWELS and rest[-3] not in VOWELS
    if is_movable and not before_vowel and (last in SONORANTS or last in "дсзцт"):
        vowel = HARMONY_VOWELS[harmony(rest[:-2])]
        yield rest[:-2] + last + vowel + "х", "moved vowel"


def dictionary_form(verb: str) -> str:
    """Return a verb in х, given either that or its bare stem, as wordnets list it.

    >>> [dictionary_form(verb) for verb in ("яв", "хий", "ярь", "сонс", "ирэх")]
    ['явах', 'хийх', 'ярих', 'сонсох', 'ирэх']
    """
    if len(verb) < 2 or (verb.endswith("х") and verb[-2] in VOWELS and len(verb) > 3):
        return verb
    return next(verb_stems(verb, "на"))[0]
