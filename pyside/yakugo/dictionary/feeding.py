"""Taking pairs into the store, and out of it again."""

import hashlib
import sqlite3
from collections.abc import Iterable
from typing import NamedTuple

from yakugo.dictionary.wording import storable, stored_form
from yakugo.formats import clean_text
from yakugo.rules import GENERAL_FIELD

TAUGHT = ""
"""The origin of a pair that was fed on its own."""

FIELD_OF_PAIR = "SELECT field FROM marks WHERE marks.key = pairs.key ORDER BY rowid DESC LIMIT 1"


class Feed(NamedTuple):
    """Sources, targets and contexts as given, and their origin: a file's full path, or a name."""

    origin: str
    pairs: Iterable[tuple[str, str, str]]
    field: str | None = None
    """Marks the pairs. `general` takes a mark off, and None leaves it as it is."""


def receive(database: sqlite3.Connection, feeds: Iterable[Feed]) -> None:
    """Read every feed into scratch tables, so that a bad file stops a run before any change.

    Format 1 left tags out of its pairs; `tagless` is the key that a pair with tags has there.
    """
    database.execute(
        "CREATE TEMP TABLE incoming"
        " (key BLOB, origin TEXT, source TEXT, target TEXT, tagless BLOB, UNIQUE (key, origin))"
    )
    database.execute("CREATE TEMP TABLE worded (key, origin, context, source, target)")
    database.execute("CREATE TEMP TABLE marked (origin, field)")
    database.execute("BEGIN")
    for origin, pairs, field in feeds:
        if field:
            database.execute("INSERT INTO marked VALUES (?, ?)", (origin, field))
        rows = (_received(database, origin, *pair) for pair in pairs)
        database.executemany("INSERT OR IGNORE INTO incoming VALUES (?, ?, ?, ?, ?)", rows)
    database.commit()


def _received(
    database: sqlite3.Connection, origin: str, given: str, translation: str, context: str
) -> tuple[bytes, str, str, str, bytes | None]:
    source, target = stored_form(given), stored_form(translation)
    key = _key(source, target)
    if context or (source, target) != (given, translation):
        texts = map(storable, (context, given, translation))
        database.execute("INSERT INTO worded VALUES (?, ?, ?, ?, ?)", (key, origin, *texts))
    tagless = _key(clean_text(source), clean_text(target))
    return key, origin, source, target, None if tagless == key else tagless


def supersede(database: sqlite3.Connection) -> int:
    """Undo the feeds that a file once gave without their tags, and return how many there were."""
    undone = database.execute(
        "DELETE FROM feeds WHERE origin != ? AND (key, origin) IN"
        " (SELECT tagless, origin FROM incoming EXCEPT SELECT key, origin FROM incoming)",
        (TAUGHT,),
    ).rowcount
    if undone:
        _drop_unfed(database)
    return undone


def admit(database: sqlite3.Connection) -> tuple[int, int]:
    """Store the received pairs. Return how many were new, and how many were known."""
    database.execute(
        "INSERT OR IGNORE INTO feeds (key, origin) SELECT key, origin FROM incoming ORDER BY rowid"
    )
    added = database.execute(
        "INSERT OR IGNORE INTO pairs SELECT number, key, source, target"
        " FROM incoming CROSS JOIN feeds USING (key, origin) ORDER BY incoming.rowid"
    ).rowcount
    database.execute(
        "INSERT OR REPLACE INTO corrections (key) SELECT key FROM incoming WHERE origin = ?",
        (TAUGHT,),
    )
    database.execute(
        "DELETE FROM wordings WHERE (key, origin) IN (SELECT key, origin FROM incoming)"
    )
    database.execute("INSERT OR REPLACE INTO wordings SELECT * FROM worded ORDER BY rowid")
    (received,) = database.execute("SELECT count(DISTINCT key) FROM incoming").fetchone()
    return added, received - added


def mark(database: sqlite3.Connection, last: int) -> bool:
    """Give the received pairs their fields. Say whether that changed one numbered up to `last`."""
    given = "incoming CROSS JOIN marked USING (origin)"
    changed = database.execute(
        f"SELECT 1 FROM {given} CROSS JOIN pairs USING (key)"
        f" WHERE number <= ? AND marked.field != coalesce(({FIELD_OF_PAIR}), ?)",
        (last, GENERAL_FIELD),
    ).fetchone()
    database.execute(
        f"INSERT OR REPLACE INTO marks SELECT key, origin, field FROM {given}"
        " ORDER BY incoming.rowid"
    )
    return bool(changed)


def knows_origin(database: sqlite3.Connection, origin: str) -> bool:
    return bool(database.execute("SELECT 1 FROM feeds WHERE origin = ?", (origin,)).fetchone())


def withdraw(database: sqlite3.Connection, origins: Iterable[str]) -> tuple[int, int]:
    """Undo the received pairs' every feed, and all the feeds of some origins.

    A pair that another file gave too stays, in the place that it had there. Return how many feeds
    were undone, and how many pairs are gone.
    """
    undone = database.execute(
        "DELETE FROM feeds WHERE key IN"
        " (SELECT iif(key IN (SELECT key FROM pairs), key, tagless) FROM incoming)"
    ).rowcount
    for origin in origins:
        undone += database.execute("DELETE FROM feeds WHERE origin = ?", (origin,)).rowcount
    return undone, _drop_unfed(database)


def _drop_unfed(database: sqlite3.Connection) -> int:
    for table in ("wordings", "marks"):
        database.execute(
            f"DELETE FROM {table} WHERE NOT EXISTS"
            f" (SELECT 1 FROM feeds WHERE key = {table}.key AND origin = {table}.origin)"
        )
    unfed = "key NOT IN (SELECT key FROM feeds)"
    database.execute(f"DELETE FROM analyses WHERE key IN (SELECT key FROM pairs WHERE {unfed})")
    database.execute(f"DELETE FROM corrections WHERE {unfed}")
    gone = database.execute(f"DELETE FROM pairs WHERE {unfed}").rowcount
    database.execute(
        "UPDATE pairs SET number = (SELECT min(number) FROM feeds WHERE feeds.key = pairs.key)"
        " WHERE number NOT IN (SELECT number FROM feeds)"
    )
    return gone


def _key(source: str, target: str) -> bytes:
    return hashlib.blake2b(f"{source}\0{target}".encode(), digest_size=16).digest()
