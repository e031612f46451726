"""The glosses under which JMdict may keep an English word's translations.

It glosses 翻訳(する) as *translation*, never *to translate*, and has few adverbs in に or く.
"""

from collections.abc import Iterator
from typing import NamedTuple

from yakugo.lexicon.candidates import ADJECTIVES_AS_ADVERBS, ANY_USE, SURU_NOUNS, USES, Use

# An ending of a verb, and what replaces it in the noun for the action.
_ACTION_NOUNS = (
    ("", "ing"),  # cook → cooking
    ("e", "ing"),  # dance → dancing
    ("te", "tion"),  # translate → translation
    ("t", "tion"),  # collect → collection
    ("ss", "ssion"),  # discuss → discussion
    ("se", "sion"),  # revise → revision
    ("de", "sion"),  # decide → decision
    ("mit", "mission"),  # submit → submission
    ("duce", "duction"),  # produce → production
    ("e", "ation"),  # reserve → reservation
    ("", "ation"),  # confirm → confirmation
    ("y", "ication"),  # classify → classification
    ("", "ment"),  # develop → development
    ("", "ance"),  # resist → resistance
    ("", "ence"),  # exist → existence
    ("e", "al"),  # arrive → arrival
    ("yze", "ysis"),  # analyze → analysis
)
_ADJECTIVES = (
    ("ly", ""),  # sadly → sad
    ("ily", "y"),  # happily → happy
    ("ly", "le"),  # gently → gentle
    ("ically", "ic"),  # basically → basic
)
_DERIVED = {"verb": (_ACTION_NOUNS, SURU_NOUNS), "adverb": (_ADJECTIVES, ADJECTIVES_AS_ADVERBS)}
_RESPELLED = -0.5


class Search(NamedTuple):
    """A gloss to look up, the word classes that may answer, and how well it stands for the word."""

    gloss: str
    uses: dict[str, Use]
    fitness: float


def searches(lemma: str, pos: str) -> Iterator[Search]:
    """Yield the searches for a lower-case lemma. An unlisted part of speech takes any class."""
    if not lemma:
        return
    uses = USES.get(pos, ANY_USE)
    yield Search(lemma, uses, 0)
    respellings = (lemma.replace("-", " "), lemma.replace("-", ""), lemma.replace(" ", "-"))
    for other in dict.fromkeys(respellings):
        if other != lemma:
            yield Search(other, uses, _RESPELLED)
    if pos in _DERIVED:
        endings, derived_uses = _DERIVED[pos]
        for old, new in endings:
            if lemma.endswith(old) and len(lemma) > len(old) + 2:
                yield Search(lemma.removesuffix(old) + new, derived_uses, 0)
