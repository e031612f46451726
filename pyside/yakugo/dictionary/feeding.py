"""Taking pairs into the store, and out of it again."""

import hashlib
import sqlite3
from collections.abc import Iterable
from typing import NamedTuple

TAUGHT = ""
"""The origin of a pair that was fed on its own."""


class Feed(NamedTuple):
    """Cleaned pairs, and where they come from: a file's full path, or another name."""

    origin: str
    pairs: Iterable[tuple[str, str]]


def receive(database: sqlite3.Connection, feeds: Iterable[Feed]) -> None:
    """Read every feed into a scratch table, so that a bad file stops a run before any change."""
    database.execute(
        "CREATE TEMP TABLE incoming"
        " (key BLOB, origin TEXT, source TEXT, target TEXT, UNIQUE (key, origin))"
    )
    database.execute("BEGIN")
    for origin, pairs in feeds:
        rows = ((_key(source, target), origin, source, target) for source, target in pairs)
        database.executemany("INSERT OR IGNORE INTO incoming VALUES (?, ?, ?, ?)", rows)
    database.commit()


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
    (received,) = database.execute("SELECT count(DISTINCT key) FROM incoming").fetchone()
    return added, received - added


def knows_origin(database: sqlite3.Connection, origin: str) -> bool:
    return bool(database.execute("SELECT 1 FROM feeds WHERE origin = ?", (origin,)).fetchone())


def withdraw(database: sqlite3.Connection, origins: Iterable[str]) -> tuple[int, int]:
    """Undo the received pairs' every feed, and all the feeds of some origins.

    A pair that another file gave too stays, in the place that it had there. Return how many feeds
    were undone, and how many pairs are gone.
    """
    undone = database.execute("DELETE FROM feeds WHERE key IN (SELECT key FROM incoming)").rowcount
    for origin in origins:
        undone += database.execute("DELETE FROM feeds WHERE origin = ?", (origin,)).rowcount
    unfed = "key NOT IN (SELECT key FROM feeds)"
    database.execute(f"DELETE FROM analyses WHERE key IN (SELECT key FROM pairs WHERE {unfed})")
    database.execute(f"DELETE FROM corrections WHERE {unfed}")
    gone = database.execute(f"DELETE FROM pairs WHERE {unfed}").rowcount
    database.execute(
        "UPDATE pairs SET number = (SELECT min(number) FROM feeds WHERE feeds.key = pairs.key)"
        " WHERE number NOT IN (SELECT number FROM feeds)"
    )
    return undone, gone


def _key(source: str, target: str) -> bytes:
    return hashlib.blake2b(f"{source}\0{target}".encode(), digest_size=16).digest()
