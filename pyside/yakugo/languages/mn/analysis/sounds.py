"""The classes of a stem by its sounds: levels 2, 4 and 5 of Ehara et al.'s parts of speech."""

from functools import lru_cache

VOWELS = frozenset("аэиоуөүыяеёюй")
SONORANTS = frozenset("мнглбвр")
HARMONY_VOWELS = {
    "masculine a": "а",
    "masculine o": "о",
    "feminine e": "э",
    "feminine ö": "ө",
    "neutral": "э",
}
_OPENING = {"а": "masculine a", "я": "masculine a", "у": "masculine a", "о": "masculine o"}
_OPENING |= {"ё": "masculine o", "э": "feminine e", "ү": "feminine e", "ө": "feminine ö"}


@lru_cache(1 << 16)
def harmony(stem: str) -> str:
    """Return a stem's class of vowel harmony. Its last telling vowel decides, as in compounds.

    >>> [harmony(stem) for stem in ("ном", "гэр", "орчуулга", "өвөл", "бичиг")]
    ['masculine o', 'feminine e', 'masculine a', 'feminine ö', 'neutral']
    """
    for place in range(len(stem) - 1, -1, -1):
        if stem[place] in _OPENING and stem[place : place + 2] != "эй":
            return _OPENING[stem[place]]
    return "feminine e" if "е" in stem or "э" in stem else "neutral"


def ends_in_long_vowel(stem: str) -> bool:
    return len(stem) > 1 and stem[-1] in VOWELS and stem[-2] in VOWELS


def final_class(stem: str, hidden: str = "") -> str:
    """Return level 4, the sort of sound that ends a stem."""
    if hidden:
        return "hidden consonant"
    if stem[-1] in VOWELS:
        return "vowel"
    if stem[-1] == "б":
        return "б"
    return "sonorant" if stem[-1] in SONORANTS else "ж ч ш" if stem[-1] in "жчш" else "obstruent"


def final_letter(stem: str, hidden: str = "") -> str:
    """Return level 5, which divides level 4 by letter. Long and short vowels are kept apart."""
    if hidden:
        return f"hidden {hidden}"
    if stem[-1] in VOWELS:
        return (
            "diphthong"
            if stem[-1] == "й"
            else "long vowel"
            if ends_in_long_vowel(stem)
            else "vowel"
        )
    return stem[-1]


def is_well_formed(noun: str) -> bool:
    """Say whether a native noun can end so: a final sonorant needs a vowel before it."""
    has_vowel = not VOWELS.isdisjoint(noun)
    return has_vowel and not (noun[-1] in SONORANTS and noun[-2:-1] not in (*VOWELS, "ь"))
