"""What patterns need to know about a source language's tokens. Most need only the defaults."""

from collections.abc import Sequence
from functools import cache

from yakugo.frames import Frame, Token
from yakugo.languages import module_of

_POS_VALUES = {
    "noun": ("n",),
    "name": ("n", "noun"),
    "pronoun": ("n", "pron"),
    "number": ("num",),
    "verb": ("v",),
    "auxiliary": ("v", "aux"),
    "adjective": ("adj",),
    "adverb": ("adv",),
    "determiner": ("det",),
    "conjunction": ("conj",),
    "particle": ("prep", "conj"),
    "punctuation": ("punct",),
}


class Morphology:
    """A language's `patterns.py` may offer a subclass under the same name."""

    clause_governors: frozenset[str] = frozenset()
    """The words that change the clause around them, and so fill no acquired pattern's slot."""

    def forms(self, tokens: Sequence[Token], index: int) -> Sequence[str]:
        """Return the ways in which a pattern may spell a token."""
        return tokens[index].lemma, tokens[index].surface

    def is_transparent(self, tokens: Sequence[Token], index: int) -> bool:
        """Say whether a pattern may pass over a token, which then inflects its translation."""
        return False

    def expresses(self, token: Token) -> Sequence[str]:
        """Return the features of a frame that a pattern has translated if it spells this token."""
        return ("mood", "stop") if token.surface in "?？!！" else ()

    def features(self, token: Token, frame: Frame | None) -> dict[str, Sequence[str]]:
        """Return the features that a pattern may ask of a token, the head of `frame` if any."""
        return {"pos": pos_values(token.pos)}

    def other_parts_of_speech(self, token: Token) -> Sequence[str]:
        """Return what a token could be if the tagger is wrong."""
        return ()


def pos_values(pos: str) -> Sequence[str]:
    """Return the values of `pos=` that a part of speech meets: its name, and the paper's."""
    return pos, *_POS_VALUES.get(pos, ())


@cache
def morphology_of(language: str) -> Morphology:
    own = module_of(language, "patterns")
    morphology: Morphology = own.Morphology() if own else Morphology()
    return morphology
