"""The fields that a user has marked pairs with, and the words that tell them."""

import json
import sqlite3
from collections import Counter
from collections.abc import Sequence

from yakugo.dictionary.feeding import FIELD_OF_PAIR
from yakugo.dictionary.fields import Clues, clues_in
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.store import open_store, save_settings, setting
from yakugo.rules import GENERAL_FIELD
from yakugo.segments import segment_of


def count_clues(database: sqlite3.Connection, after: int) -> None:
    """Add the clues of the marked pairs numbered above `after` to those of the earlier ones."""
    known = _stored(database) if after else {}
    rows = database.execute(
        f"SELECT ({FIELD_OF_PAIR}) AS field, source FROM pairs WHERE number > ? AND field != ?",
        (after, GENERAL_FIELD),
    ).fetchall()
    for field, source in rows:
        known.setdefault(field, Counter()).update(clues_in(segment_of(source)))
    if rows or not after:
        save_settings(database, clues=json.dumps(known, ensure_ascii=False, sort_keys=True))


def own_clues(lineage: Sequence[PairFolder]) -> dict[str, Clues]:
    """Return the clues of the fields that some dictionaries have pairs for."""
    found: dict[str, Counter[str]] = {}
    for folder in (folder for folder in lineage if folder.store.exists()):
        with open_store(folder.store) as database:
            for field, counts in _stored(database).items():
                found.setdefault(field, Counter()).update(counts)
    return {field: Clues(counts, counts.total()) for field, counts in found.items()}


def _stored(database: sqlite3.Connection) -> dict[str, Counter[str]]:
    stored = json.loads(setting(database, "clues") or "{}")
    return {field: Counter(counts) for field, counts in stored.items()}
