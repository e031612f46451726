"""How each language punctuates, negates and writes numbers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache
from importlib import import_module

from yakugo.languages import language_of

LATIN_TEXT = "[ -~]+"
LATIN_VARIABLE = re.compile(r"[^*]*\*[A-Za-z_]\w*\*", re.ASCII)
"""In a language of another script, any emphasised Latin word is a name."""

_NOTHING = re.compile(r"(?!)")


@dataclass(frozen=True)
class Conventions:
    """Each language's `writing.py` has one, named `CONVENTIONS`."""

    quotes: tuple[str, str]
    negation: re.Pattern[str]
    """What surely denies something."""
    negative_sense: re.Pattern[str]
    """What else may translate a denial, or be translated by one."""
    scales: Mapping[str, int]
    """The words that multiply the figures before them."""
    number_words: Mapping[str, int] = field(default_factory=dict)
    minus: tuple[str, ...] = ()
    """The words for a minus sign."""
    spaced: bool = True
    """Taken from the language's declaration."""
    punctuation: Mapping[str, str] = field(default_factory=dict)
    """Its own form of other languages' brackets and colons."""
    kept_apart: re.Pattern[str] = _NOTHING
    """An aside or a label that is not to be translated, such as an abbreviation."""
    before_control: re.Pattern[str] = _NOTHING
    """The end of a text after which a capitalised span names a control."""
    variable: re.Pattern[str] = _NOTHING
    """Matches an emphasised word that is a variable's name, as `before*word*after`."""

    def punctuated(self, text: str) -> str:
        for foreign, own in self.punctuation.items():
            text = text.replace(foreign, own)
        return text


@cache
def conventions_of(language: str) -> Conventions:
    conventions: Conventions = import_module(f"yakugo.languages.{language}.writing").CONVENTIONS
    return replace(conventions, spaced=language_of(language).is_spaced)
