"""The words of a text that could be spelled otherwise. A language's `spelling.py` finds them."""

from collections.abc import Iterable
from typing import NamedTuple

from yakugo.languages import module_of


class Spelled(NamedTuple):
    """One use of a word. All its spellings share `word`, and those that agree share `way`."""

    word: str
    way: str
    text: str
    """The spelling to show: the dictionary form, if the word inflects."""
    use: str = ""
    """Names a grammatical use, whose spellings are compared only with each other."""


def spelled_words(text: str, language: str) -> Iterable[Spelled]:
    """Return the words whose spellings may be compared; none, unless the language says so."""
    module = module_of(language, "spelling")
    return module.spelled_words(text) if module else ()


def unspelled(text: str, language: str) -> str:
    """Return what a text shares with its other spellings, for comparing and never for showing."""
    module = module_of(language, "spelling")
    return str(module.unspelled(text)) if module else text
