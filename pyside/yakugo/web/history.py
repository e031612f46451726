"""Who changed a community's dictionary, and how."""

import sqlite3
from typing import NamedTuple

from yakugo.api import Dictionary
from yakugo.errors import InputError
from yakugo.web.store import Row, Store

PAGE_SIZE = 50


class Author(NamedTuple):
    """A user at work on one language pair of one community."""

    community: int
    user: int
    pair: str


def record(
    database: sqlite3.Connection, author: Author, kind: str, old: str | None, new: str | None
) -> None:
    columns = "changes (community, author, pair, kind, old, new)"
    database.execute(f"INSERT INTO {columns} VALUES (?, ?, ?, ?, ?, ?)", (*author, kind, old, new))


def edit_entry(
    store: Store, dictionary: Dictionary, author: Author, old: str | None, new: str | None
) -> None:
    """Change an entry, and close any suggestion of it."""
    with store.transaction() as database:
        dictionary.edit_entry(old, new)
        record(database, author, "entry", old, new)
        database.execute(
            "UPDATE suggestions SET state = 'accepted'"
            " WHERE community = ? AND pair = ? AND entry = ?",
            (author.community, author.pair, new),
        )


def undo_entry(store: Store, dictionary: Dictionary, author: Author, change: Row) -> None:
    with store.transaction() as database:
        if not mark_undone(database, author, change["id"]):
            raise InputError("that change has been undone already")
        dictionary.edit_entry(change["new"], change["old"])


def mark_undone(database: sqlite3.Connection, author: Author, change: int) -> bool:
    query = "UPDATE changes SET undone_by = ? WHERE id = ? AND undone_by IS NULL"
    return bool(database.execute(query, (author.user, change)).rowcount)


def changes(store: Store, community: Row, pair: str, page: int) -> list[Row]:
    """Return a page of changes, the latest first, and the first of the next page."""
    return store.rows(
        """SELECT changes.*, authors.name AS author_name, undoers.name AS undoer_name FROM changes
           JOIN users AS authors ON author = authors.id
           LEFT JOIN users AS undoers ON undone_by = undoers.id
           WHERE community = ? AND pair = ? ORDER BY changes.id DESC LIMIT ? OFFSET ?""",
        community["id"],
        pair,
        PAGE_SIZE + 1,
        (page - 1) * PAGE_SIZE,
    )
