"""What the general bilingual lexicon of a language pair offers."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator
from functools import cache

from yakugo.pairs import LanguagePair, pair_module
from yakugo.rules import Rule


class Lexicon(ABC):
    """Each pair's `lexicon.py` has a subclass named `GeneralLexicon`: a dictionary's last layer."""

    fields_with_products: Collection[str] = ()
    """The fields in which the target language writes a product's name as the source does."""

    @abstractmethod
    def rules(self, word: str, pos: str) -> list[Rule]:
        """Return rules for a word that no dictionary knows."""

    @abstractmethod
    def stand_ins(self, word: str, pos: str) -> Iterator[tuple[str, str]]:
        """Yield the words, with their parts of speech, whose rules may serve for an unknown one."""

    def compound(self, modifier: str, noun: str, case: str) -> str | None:
        """Return a noun with its modifier as one word, if that is better translated whole."""
        return None

    def confirms(self, word: str, pos: str, translation: str) -> bool:
        """Say whether the lexicon has a translation for a word, even as one of its rarer ones."""
        return any(rule.translation == translation for rule in self.rules(word, pos))

    def kind_of(self, translation: str) -> str | None:
        """Return the class of a translation whose rule does not give it."""
        return None

    def headword(self, word: str, pos: str | None) -> str:
        """Return the form that rules know a word by, given the one in a wordnet."""
        return word

    def written_words(self) -> Collection[str]:
        """Return the words whose translations were written for this pair, not found by search."""
        return ()


@cache
def general_lexicon(pair: LanguagePair) -> Lexicon:
    """Return the general lexicon of a language pair."""
    module = pair_module(pair, "lexicon")
    lexicon: Lexicon = module.GeneralLexicon()
    return lexicon
