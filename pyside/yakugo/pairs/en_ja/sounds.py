"""Comparing English and Japanese by sound: loanwords in katakana, and romanised names."""

import re
from functools import lru_cache

import jaconv

from yakugo.languages.ja.lexicon.names import name_keys

_REMEMBERED = 1 << 16
_KATAKANA = re.compile("[ァ-ヺー]+")
# Katakana keeps a word's consonants, less those that Japanese does not tell apart.
_ENGLISH_SPELLINGS = [
    (re.compile(spelling), sound)
    for spelling, sound in (
        ("[^a-z]", ""),
        ("^k(?=n)|^w(?=r)|^p(?=s)|(?<=[aeiou])gh|(?<=w)h|(?<=m)[bn]$", ""),  # knob, light, column
        ("ph", "f"),  # graph
        ("t(?=io|ia)|th|sh|s?c(?=[eiy])", "s"),  # option, method, shell, cell
        ("(?<=s)ch|ch(?=[rnl])|c(?!h)|q", "k"),  # schema, chrome, copy, query
        ("x", "ks"),  # text
        ("d(?=g)|t(?=ch)", ""),  # widget, patch
        ("(?<=[aeiouy])(re$|r(?![aeiouy])|h(?![aeiouy]))", ""),  # share, server, oh
    )
]
_ROMAN_DIGRAPHS = re.compile("c?ch|ts|sh")
_ALIKE = str.maketrans("vflmzj", "bhrnsg", "aeiouyw-'")
_REPEATED = re.compile(r"(.)\1+")
_ASSIMILATED = re.compile("m(?=[bpm])")


@lru_cache(_REMEMBERED)
def consonants_of_english(word: str) -> str:
    """Return an English word's consonants, as `consonants_of_loan` gives those of its katakana.

    >>> consonants_of_english("widget"), consonants_of_loan("ウィジェット")
    ('agt', 'agt')
    """
    letters = word.lower()
    for spelling, sound in _ENGLISH_SPELLINGS:
        letters = spelling.sub(sound, letters)
    return _consonants(letters)


def consonants_of_loan(word: str) -> str:
    """Return the consonants of the katakana in a Japanese word."""
    return _consonants(jaconv.kata2alphabet("".join(_KATAKANA.findall(word))))


def is_loan(word: str) -> bool:
    return bool(_KATAKANA.fullmatch(word.removesuffix("する")))


def _consonants(letters: str) -> str:
    single = _ROMAN_DIGRAPHS.sub(lambda found: "s" if found[0] == "sh" else "t", letters)
    opening = "a" if single[:1] in tuple("aeiouwy") else ""
    return opening + _REPEATED.sub(r"\1", single.translate(_ALIKE))


@lru_cache(_REMEMBERED)
def roman_key(romanised: str) -> str:
    """Return a romanised word without what its spellings differ in.

    >>> roman_key("Shimbashi"), roman_key("Tōdai-ji"), roman_key(romanised("トウダイジ"))
    ('shinbashi', 'todaiji', 'todaiji')
    """
    letters = "".join(filter(str.isalpha, romanised))
    return _ASSIMILATED.sub("n", name_keys(letters)[-1])


def romanised(reading: str) -> str:
    return jaconv.kata2alphabet(reading)
