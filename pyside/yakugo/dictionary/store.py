"""The SQLite file of a dictionary: its pairs, and what was worked out from them."""

import os
import sqlite3
import struct
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from yakugo.errors import DictionaryError

FORMAT_VERSION = 2

_APPLICATION_ID = int.from_bytes(b"Ykgo")
_HEADER = struct.Struct(">16sH10xI28xI4xI")  # magic, page size, pages, version, application
_BUSY_SECONDS = 30

# A pair as each origin wrote it, where that is not just as `pairs` has it.
_WORDINGS = """(
    key BLOB NOT NULL, origin TEXT NOT NULL, context TEXT NOT NULL, source TEXT NOT NULL,
    target TEXT NOT NULL, UNIQUE (key, origin, context, source)
)"""
# The field that an origin gave a pair. Of several, the latest holds.
_MARKS = "(key BLOB NOT NULL, origin TEXT NOT NULL, field TEXT NOT NULL, UNIQUE (key, origin))"
_NOT_IN_FORMAT_1 = {"wordings": _WORDINGS, "marks": _MARKS}

# `pairs`, `wordings`, `marks`, `feeds`, `corrections` and the method are the user's.
# The rest is a cache.
_SCHEMA = f"""
PRAGMA application_id = {_APPLICATION_ID};
PRAGMA user_version = {FORMAT_VERSION};
CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL);
-- A pair's number is that of its first feed.
CREATE TABLE pairs (
    number INTEGER PRIMARY KEY, key BLOB NOT NULL UNIQUE, source TEXT NOT NULL, target TEXT NOT NULL
);
-- Each file that gave a pair; the origin of a pair that was fed on its own is ''.
CREATE TABLE feeds (
    number INTEGER PRIMARY KEY, key BLOB NOT NULL, origin TEXT NOT NULL, UNIQUE (key, origin)
);
CREATE INDEX pairs_by_source ON pairs (source);
CREATE TABLE wordings {_WORDINGS};
CREATE TABLE marks {_MARKS};
-- The pairs that were fed on their own, in the order in which each was last fed.
CREATE TABLE corrections (number INTEGER PRIMARY KEY, key BLOB NOT NULL UNIQUE);
CREATE TABLE analyses (key BLOB NOT NULL UNIQUE, analysis BLOB NOT NULL);
CREATE TABLE associates (word TEXT PRIMARY KEY, associates BLOB NOT NULL);
CREATE TABLE senses (
    word TEXT, translation TEXT, senses TEXT, PRIMARY KEY (word, translation)
) WITHOUT ROWID;
CREATE TABLE examples (first_pair INTEGER, word TEXT, uses INTEGER, taught INTEGER, examples BLOB);
CREATE INDEX examples_by_word ON examples (word, first_pair, uses, taught);
CREATE TABLE grounds (word TEXT PRIMARY KEY, grounds BLOB NOT NULL);
PRAGMA journal_mode = WAL;
"""


def create_store(path: Path) -> None:
    """Make an empty store, whole or not at all."""
    partial = path.with_name(f"{path.name}.partial")
    partial.unlink(missing_ok=True)
    with _plain_errors(path), closing(sqlite3.connect(partial)) as database:
        database.executescript(_SCHEMA)
    partial.replace(path)


def check_store(path: Path) -> None:
    """Refuse a file that is not a whole store of a known format, without opening it in SQLite."""
    # Closing any other handle on the file would drop the locks of this process's connections.
    if Path(f"{path}-wal").exists():
        return
    with _plain_errors(path), path.open("rb") as stream:
        header = stream.read(_HEADER.size).ljust(_HEADER.size)
        size = os.fstat(stream.fileno()).st_size
    magic, page_size, pages, version, application = _HEADER.unpack(header)
    if magic != b"SQLite format 3\0":
        raise _damaged(path, "it is not an SQLite file")
    _check_format(path, version, application)
    if size < page_size * pages and not Path(f"{path}-wal").exists():
        raise _damaged(path, "it has been cut short")


@contextmanager
def open_store(path: Path) -> Iterator[sqlite3.Connection]:
    """Connect to a store, in autocommit mode. SQLite's errors come out as `DictionaryError`."""
    check_store(path)
    # A folder that cannot be written to has no room for SQLite's own lock files.
    mode = "mode=rw" if os.access(path.parent, os.W_OK) else "immutable=1"
    with _plain_errors(path):
        address = f"{path.resolve().as_uri()}?{mode}"
        connection = sqlite3.connect(address, timeout=_BUSY_SECONDS, isolation_level=None, uri=True)
        with closing(connection) as database:
            marks = "SELECT * FROM pragma_user_version, pragma_application_id"
            version, application = database.execute(marks).fetchone()
            _check_format(path, version, application)
            for name in _lacking(database):  # Reading changes no file, so it is shown empty ones.
                database.execute(f"CREATE TEMP TABLE {name} {_NOT_IN_FORMAT_1[name]}")
            yield database


def migrate(database: sqlite3.Connection) -> None:
    """Bring a store to the current format, as part of the open transaction."""
    for name in _lacking(database):
        database.execute(f"DROP TABLE temp.{name}")
        database.execute(f"CREATE TABLE {name} {_NOT_IN_FORMAT_1[name]}")
        database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")


def _lacking(database: sqlite3.Connection) -> list[str]:
    tables = {name for (name,) in database.execute("SELECT name FROM main.sqlite_master")}
    return [name for name in _NOT_IN_FORMAT_1 if name not in tables]


def verify_pages(database: sqlite3.Connection, path: Path) -> None:
    """Read the whole store, and refuse it if any page is unsound."""
    (verdict,) = database.execute("PRAGMA quick_check(1)").fetchone()
    if verdict != "ok":
        raise _damaged(path, verdict.splitlines()[-1])


@contextmanager
def transaction(database: sqlite3.Connection) -> Iterator[None]:
    """Keep all that the block writes, or none of it."""
    database.execute("BEGIN IMMEDIATE")
    try:
        yield
    except BaseException:
        database.rollback()
        raise
    database.commit()


def setting(database: sqlite3.Connection, name: str) -> str | None:
    row = database.execute("SELECT value FROM settings WHERE name = ?", (name,)).fetchone()
    return str(row[0]) if row else None


def save_settings(database: sqlite3.Connection, **settings: str) -> None:
    database.executemany("INSERT OR REPLACE INTO settings VALUES (?, ?)", settings.items())


def _check_format(path: Path, version: int, application: int) -> None:
    if application != _APPLICATION_ID:
        raise _damaged(path, "it is another program's file")
    if version > FORMAT_VERSION:
        raise DictionaryError(f"{path} is in a newer format ({version}); upgrade Yakugo")


def _damaged(path: Path, cause: str) -> DictionaryError:
    return DictionaryError(f"{path} is damaged ({cause}), and was left as it is")


@contextmanager
def _plain_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except sqlite3.OperationalError as error:
        raise DictionaryError(f"cannot use {path}: {error}; the dictionary is unchanged") from None
    except sqlite3.DatabaseError as error:
        raise _damaged(path, str(error)) from None
    except BrokenPipeError:
        raise
    except OSError as error:
        raise DictionaryError(f"cannot use {error.filename or path}: {error.strerror}") from None
