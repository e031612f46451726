"""A dictionary's pairs as a translation memory: exact matches, and near ones."""

import re
import sqlite3
from collections.abc import Collection, Iterable, Sequence
from difflib import SequenceMatcher
from pathlib import Path
from typing import NamedTuple

from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.store import open_store
from yakugo.dictionary.wording import storable, stored_form
from yakugo.formats import clean_text
from yakugo.induction.generalisation.support import unpacked_support

LEAST_SIMILARITY = 0.6

_UNITS = re.compile(r"[^\W\u3040-\u9fff]+|\w")  # words, or characters where none are spaced
_RAREST_WORDS = 4
_MOST_COMPARED = 1500


class Match(NamedTuple):
    """A stored pair. A `corrected` one was fed on its own; `similarity` is 1 if it is exact."""

    source: str
    target: str
    corrected: bool
    similarity: float
    dictionary: Path


def exact_matches(
    lineage: Sequence[PairFolder], sought: Collection[tuple[str, str]]
) -> dict[tuple[str, str], Match]:
    """Return the best pair of each source and context, from the nearest dictionary that has one.

    That is the latest correction; else the latest pair with that context; else the latest pair.
    A match is as it was given if its source is the very text, and in its stored form otherwise.
    """
    query = """
        SELECT iif(given.source = :text, given.source, pairs.source),
               iif(given.source = :text, given.target, pairs.target), corrections.number IS NOT NULL
        FROM pairs LEFT JOIN corrections USING (key) LEFT JOIN wordings AS given USING (key)
        WHERE pairs.source IN (:stored, :tagless)
        ORDER BY pairs.source = :stored DESC, corrections.number DESC,
                 coalesce(context, '') = :context DESC,
                 coalesce(given.source, pairs.source) = :text DESC,
                 pairs.number DESC, given.rowid DESC
        LIMIT 1"""
    keys = {
        (text, context): {"text": storable(text), "context": storable(context)}
        | {"stored": stored_form(text), "tagless": clean_text(text)}
        for text, context in sought
    }
    matches = {}
    for folder in reversed(lineage):
        if folder.store.exists():
            with open_store(folder.store) as database:
                for key, values in keys.items():
                    for source, target, corrected in database.execute(query, values):
                        matches[key] = Match(source, target, bool(corrected), 1, folder.dictionary)
    return matches


def near_matches(
    lineage: Sequence[PairFolder], source: str, words: Iterable[str], most: int
) -> list[Match]:
    """Return the pairs most like a source, among those that share one of its rarest `words`."""
    matcher = SequenceMatcher(b=_UNITS.findall(source.casefold()), autojunk=False)
    lemmas = set(words)
    matches = []
    for folder in lineage:
        if folder.store.exists():
            with open_store(folder.store) as database:
                for other, target, corrected in _candidates(database, lemmas):
                    matcher.set_seq1(_UNITS.findall(other.casefold()))
                    if other != source and matcher.quick_ratio() >= LEAST_SIMILARITY:
                        similarity = min(matcher.ratio(), 0.99)
                        matches.append(
                            Match(other, target, corrected, similarity, folder.dictionary)
                        )
    near = (match for match in matches if match.similarity >= LEAST_SIMILARITY)
    return sorted(near, key=lambda match: (-match.similarity, not match.corrected))[:most]


def _candidates(database: sqlite3.Connection, words: set[str]) -> list[tuple[str, str, bool]]:
    query = "SELECT grounds FROM grounds WHERE word = ?"
    packed = [support for word in sorted(words) for (support,) in database.execute(query, (word,))]
    latest = "SELECT pairs.number FROM corrections JOIN pairs USING (key) ORDER BY 1 DESC LIMIT ?"
    numbers = dict.fromkeys(n for (n,) in database.execute(latest, (_MOST_COMPARED // 3,)))
    for support in sorted(packed, key=len)[:_RAREST_WORDS]:
        for supporting, opposing in unpacked_support(support).values():
            numbers |= dict.fromkeys(supporting + opposing)
    query = (
        "SELECT source, target, EXISTS (SELECT 1 FROM corrections WHERE key = pairs.key)"
        " FROM pairs WHERE number = ?"
    )
    rows = (row for n in list(numbers)[:_MOST_COMPARED] for row in database.execute(query, (n,)))
    return [(source, target, bool(corrected)) for source, target, corrected in rows]
