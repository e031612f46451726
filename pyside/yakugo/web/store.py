"""The site's SQLite file: people, communities, and what they have said and changed.

What translation reads stays in the dictionaries' own folders.
"""

import secrets
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from yakugo.errors import DictionaryError

FORMAT_VERSION = 1
TOP = "general"
"""The community whose dictionary is the site's own folder."""

Row = sqlite3.Row

_APPLICATION_ID = int.from_bytes(b"Ykst")
_BUSY_SECONDS = 30
_WHO = "community INTEGER NOT NULL REFERENCES communities, author INTEGER REFERENCES users"
_WHEN = "at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP"
_SCHEMA = f"""
BEGIN IMMEDIATE;
PRAGMA application_id = {_APPLICATION_ID};
PRAGMA user_version = {FORMAT_VERSION};
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
CREATE TABLE users (
    id INTEGER PRIMARY KEY, name TEXT NOT NULL, folded TEXT NOT NULL UNIQUE, password TEXT NOT NULL
);
-- Only a digest of each cookie, so that a copy of this file signs no one in.
CREATE TABLE sessions (digest BLOB PRIMARY KEY, user INTEGER REFERENCES users, expires INTEGER);
CREATE TABLE communities (
    id INTEGER PRIMARY KEY, slug TEXT NOT NULL UNIQUE, name TEXT NOT NULL, about TEXT NOT NULL,
    parent INTEGER REFERENCES communities
);
-- role: owner, member or applicant.
CREATE TABLE members (
    community INTEGER REFERENCES communities, user INTEGER REFERENCES users, role TEXT NOT NULL,
    PRIMARY KEY (community, user)
);
-- A question has no `answers`.
CREATE TABLE posts (
    id INTEGER PRIMARY KEY, {_WHO}, answers INTEGER REFERENCES posts ON DELETE CASCADE,
    text TEXT NOT NULL, {_WHEN}
);
CREATE TABLE links (id INTEGER PRIMARY KEY, {_WHO}, title TEXT NOT NULL, url TEXT NOT NULL);
-- kind: entry (old and new are lines), correction (source and target), or upload (name and file).
CREATE TABLE changes (
    id INTEGER PRIMARY KEY, {_WHO}, pair TEXT NOT NULL, kind TEXT NOT NULL, old TEXT, new TEXT,
    undone_by INTEGER REFERENCES users, {_WHEN}
);
CREATE INDEX changes_by_community ON changes (community, pair);
-- state: open, accepted or rejected.
CREATE TABLE suggestions (
    id INTEGER PRIMARY KEY, {_WHO}, pair TEXT NOT NULL, entry TEXT NOT NULL, note TEXT NOT NULL,
    state TEXT NOT NULL DEFAULT 'open', UNIQUE (community, pair, entry)
);
-- kind: upload, correction, undo or suggest. state: waiting, running, done or failed.
CREATE TABLE jobs (
    id INTEGER PRIMARY KEY, {_WHO}, pair TEXT NOT NULL, kind TEXT NOT NULL, title TEXT NOT NULL,
    subject TEXT NOT NULL, state TEXT NOT NULL DEFAULT 'waiting', message TEXT NOT NULL DEFAULT '',
    done INTEGER NOT NULL DEFAULT 0, total INTEGER NOT NULL DEFAULT 0, {_WHEN}
);
INSERT INTO communities VALUES (1, '{TOP}', 'General', '', NULL);
"""


class Store:
    """`site.sqlite` in the site's folder. Any thread or process may use it."""

    def __init__(self, root: Path) -> None:
        self.root = root
        self.path = root / "site.sqlite"
        root.mkdir(parents=True, exist_ok=True)
        if not self.path.exists():
            self.path.touch(mode=0o600)
        with self._connected() as database:
            marks = "SELECT * FROM pragma_user_version, pragma_application_id, pragma_page_count"
            version, application, pages = database.execute(marks).fetchone()
            if not pages:
                secret = f"INSERT INTO settings VALUES ('secret', '{secrets.token_hex(32)}');"
                database.executescript(f"{_SCHEMA}{secret} COMMIT; PRAGMA journal_mode = WAL")
            elif application != _APPLICATION_ID:
                raise DictionaryError(f"{self.path} is another program's file")
            elif version > FORMAT_VERSION:
                raise DictionaryError(
                    f"{self.path} is in a newer format ({version}); upgrade Yakugo"
                )

    def rows(self, query: str, *values: object) -> list[Row]:
        """Run one statement, which is on the disk when this returns."""
        with self._connected() as database:
            return database.execute(query, values).fetchall()

    def row(self, query: str, *values: object) -> Row | None:
        return next(iter(self.rows(query, *values)), None)

    def value(self, query: str, *values: object) -> Any:
        return row[0] if (row := self.row(query, *values)) else None

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        with self._connected() as database:
            database.execute("BEGIN IMMEDIATE")
            yield database
            database.commit()

    def folder_of(self, slug: str) -> Path:
        """Return a community's dictionary."""
        return self.root if slug == TOP else self.root / "communities" / slug

    def without_paths(self, message: str) -> str:
        """Return a message that tells a visitor nothing of the server's folders."""
        for root in (self.root.resolve(), self.root):
            message = message.replace(f"{root}/", "").replace(str(root), "this dictionary")
        return message

    @contextmanager
    def _connected(self) -> Iterator[sqlite3.Connection]:
        try:
            connection = sqlite3.connect(self.path, timeout=_BUSY_SECONDS, isolation_level=None)
            with closing(connection) as database:
                database.row_factory = Row
                database.execute("PRAGMA foreign_keys = ON")
                yield database
        except sqlite3.DatabaseError as error:
            raise DictionaryError(f"cannot use {self.path}: {error}") from None
