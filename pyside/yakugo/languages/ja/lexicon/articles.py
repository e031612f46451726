"""JMdict's articles as the index stores them, and how their English glosses are normalised."""

import json
import re
from typing import NamedTuple

_JSON = json.JSONEncoder(ensure_ascii=False, check_circular=False, separators=(",", ":"))
_PARENTHESES = re.compile(r"\([^()]*\)")
_WORD = re.compile(r"[^\W_]+(?:['-][^\W_]+)*")
_FUNCTION_WORDS = frozenset(
    """a an the to of in on at by for with from as into onto or and but be is are was been being
    one one's ones oneself someone someone's something somebody etc e g esp usu it its it's that
    this which who s""".split()
)


class Spelling(NamedTuple):
    """A way to write an article's word. `marks` are its frequency marks and irregularities."""

    text: str
    marks: list[str]


class Meaning(NamedTuple):
    """One sense. `only` lists the spellings that it is limited to, if it is."""

    classes: list[str]
    glosses: list[str]
    labels: list[str]
    fields: list[str]
    only: list[str]


class Article(NamedTuple):
    """One word with all its spellings and senses, in JMdict's order."""

    kanji: list[Spelling]
    kana: list[Spelling]
    meanings: list[Meaning]

    def dump(self) -> str:
        """Return the article as the text that `load` reads."""
        return _JSON.encode(self)

    @staticmethod
    def load(text: str) -> "Article":
        """Read what `dump` wrote."""
        kanji, kana, meanings = json.loads(text)
        return Article(
            [Spelling(*spelling) for spelling in kanji],
            [Spelling(*spelling) for spelling in kana],
            [Meaning(*meaning) for meaning in meanings],
        )


def bare(gloss: str) -> str:
    """Return a gloss as a lemma would be written.

    >>> bare("to put on (a hat)"), bare("Good morning!"), bare("dog (Canis (lupus) familiaris)")
    ('put on', 'good morning', 'dog')
    """
    while "(" in gloss and (shorter := _PARENTHESES.sub("", gloss)) != gloss:
        gloss = shorter
    return " ".join(gloss.lower().split()).strip("!?. ").removeprefix("to ").removeprefix("the ")


def notes(gloss: str) -> str:
    """Return what a gloss says in parentheses.

    >>> notes("glass (drinking vessel)")
    '(drinking vessel)'
    """
    return " ".join(_PARENTHESES.findall(gloss))


def content_words(text: str) -> list[str]:
    """Return the lower-cased words of some English but for articles, prepositions and the like."""
    return [word for word in _WORD.findall(text.lower()) if word not in _FUNCTION_WORDS]
