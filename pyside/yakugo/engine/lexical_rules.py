"""The general bilingual lexicon, offered as the last layer of rules."""

from collections.abc import Iterator
from functools import cache
from importlib import import_module
from typing import Protocol

from yakugo.pairs import LanguagePair
from yakugo.rules import Rule


class GeneralLexicon(Protocol):
    """What each pair's module in `yakugo.lexicon` offers under the name `GeneralLexicon`."""

    def rules(self, word: str, pos: str) -> list[Rule]:
        """Return rules for a word that no dictionary knows."""

    def stand_ins(self, word: str, pos: str) -> Iterator[tuple[str, str]]:
        """Yield the words, with their parts of speech, whose rules may serve for an unknown one."""

    def compound(self, modifier: str, noun: str, case: str) -> str | None:
        """Return a noun with its modifier as one word, if that is better translated whole."""

    def kind_of(self, translation: str) -> str | None:
        """Return the class of a translation whose rule does not give it."""


@cache
def general_lexicon(pair: LanguagePair) -> GeneralLexicon:
    """Return the general lexicon of a language pair."""
    module = import_module(f"yakugo.lexicon.{pair.source}_{pair.target}")
    lexicon: GeneralLexicon = module.GeneralLexicon()
    return lexicon
