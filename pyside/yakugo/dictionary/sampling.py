"""Choosing the stored examples from which a word's rules are induced."""

import sqlite3
from typing import NamedTuple

from yakugo.induction.running.tasks import WordExamples

COMMON_FROM = 120
"""A word with this many uses in the settled pairs waits for later ones to settle too."""

MOST_EXAMPLES = 12_000
"""A commoner word is induced from about this many, which bounds a task's time and memory."""


class Span(NamedTuple):
    """The numbers of the last pair that the old rules cover, and of the last settled pair."""

    after: int
    settled: int


class _Stored(NamedTuple):
    row: int
    first_pair: int
    uses: int
    taught: int


def examples_for(
    database: sqlite3.Connection, word: str, span: Span, is_large: bool
) -> WordExamples:
    """Return a word's examples. None is `chosen` if its induced rules would stay as they are."""
    query = (
        "SELECT rowid, first_pair, uses, taught FROM examples WHERE word = ? ORDER BY first_pair"
    )
    stored = [_Stored(*row) for row in database.execute(query, (word,))]

    def blobs(some: list[_Stored]) -> list[bytes]:
        query = "SELECT examples FROM examples WHERE rowid = ?"
        return [database.execute(query, (each.row,)).fetchone()[0] for each in some]

    settled = [each for each in stored if each.first_pair <= span.settled]
    uses = sum(each.uses for each in settled)
    if not is_large or uses < COMMON_FROM:
        return WordExamples(word, blobs(stored))
    unsettled = stored[len(settled) :]
    recent = blobs([each for each in unsettled if each.taught and each.first_pair > span.after])
    if span.after:
        return WordExamples(word, (), (), recent)
    chosen, passed_over, owed = [], [], 0.0
    for each in reversed(settled):  # Batches from all over the corpus, the latest among them.
        if owed >= 0:
            chosen.append(each)
            owed -= each.uses
        elif each.taught:
            passed_over.append(each)
        owed += each.uses * MOST_EXAMPLES / uses
    return WordExamples(word, blobs(chosen[::-1]), blobs(passed_over[::-1]), recent)
