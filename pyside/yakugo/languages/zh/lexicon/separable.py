"""The table of Chinese separable verbs; separable_verbs.tsv describes its columns."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

from yakugo.lexicon.tables import rows_of

TABLE = Path(__file__).with_name("separable_verbs.tsv")


class SeparableVerb(NamedTuple):
    """A row of the table. `partner` is the Japanese particle of the other party, if any."""

    first: str
    second: str
    pattern: str = "v+n"
    insertions: str = "A"
    japanese: str = ""
    partner: str = ""

    @property
    def word(self) -> str:
        return self.first + self.second

    @property
    def kind(self) -> str:
        """The class by which the Chinese generator knows where, if anywhere, to split it."""
        return {"A": "separable", "L": "separable", "B": "resultative"}.get(self.insertions, "verb")


@cache
def separable_verbs() -> Mapping[str, SeparableVerb]:
    """Return the table by word.

    >>> separable_verbs()["毕业"].japanese
    '卒業する'
    """
    verbs = (SeparableVerb(*row) for row in rows_of(TABLE, len(SeparableVerb._fields)))
    return {verb.word: verb for verb in verbs}
