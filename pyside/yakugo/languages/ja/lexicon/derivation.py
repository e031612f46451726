"""The glosses under which JMdict may keep an English word's translations.

It glosses 翻訳(する) as *translation*, never *to translate*, and has few adverbs in に or く.
"""

import re
from collections.abc import Iterator
from typing import NamedTuple

from yakugo.languages.ja.lexicon.candidates import (
    ADJECTIVES_AS_ADVERBS,
    ANY_USE,
    PASTIMES,
    SURU_NOUNS,
    USES,
    VERBS,
    Use,
)

# An ending of a verb, and what replaces it in the noun for the action.
_ACTION_NOUNS = (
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
_RESPELLINGS = (
    ("-", " "),  # ice-cream → ice cream
    ("-", ""),  # pin-up → pinup
    (" ", "-"),  # x ray → x-ray
    (r"(?<=[li][ie]t)er$", "re"),  # liter → litre
    (r"(?<=...)ise$", "ize"),  # memorise → memorize
)
_RESPELLED = -0.5
# Japanese has a verb for many a participle: tired is 疲れる, glossed *to get tired*.
_STATE_VERBS = ("be", "get", "become")
_STATE_VERB = -1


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
    for other in dict.fromkeys(re.sub(old, new, lemma) for old, new in _RESPELLINGS):
        if other != lemma:
            yield Search(other, uses, _RESPELLED)
    if pos == "adjective" and lemma.endswith(("ed", "en")):
        yield from (Search(f"{verb} {lemma}", VERBS, _STATE_VERB) for verb in _STATE_VERBS)
    if pos == "verb":
        for gerund in (f"{lemma.removesuffix('e')}ing", f"{lemma}{lemma[-1]}ing"):  # jogging
            yield Search(gerund, SURU_NOUNS | PASTIMES, 0)
    if pos in _DERIVED:
        endings, derived_uses = _DERIVED[pos]
        for old, new in endings:
            if lemma.endswith(old) and len(lemma) > len(old) + 2:
                yield Search(lemma.removesuffix(old) + new, derived_uses, 0)
