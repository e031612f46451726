"""SQLite indexes of large read-only sources, built once and kept in the cache folder."""

import hashlib
import os
import sqlite3
import tempfile
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import Any

from yakugo import locations
from yakugo.collector import collector_paused
from yakugo.errors import SetupError

Row = tuple[Any, ...]


class Index:
    """A database that `build` fills from `sources`, found again by their sizes and times.

    Raise `version` whenever `build` changes. Any thread may query the index.
    """

    def __init__(
        self,
        name: str,
        version: int,
        sources: Sequence[Path],
        build: Callable[[sqlite3.Connection], None],
    ) -> None:
        stamps = [(source.name, source.stat()) for source in sources]
        identity = [(file, stat.st_size, stat.st_mtime_ns) for file, stat in stamps]
        self.key = f"{name}-{version}-{hashlib.sha256(repr(identity).encode()).hexdigest()[:12]}"
        self._name = name
        self._build = build
        self._lock = threading.Lock()
        self._process = os.getpid()
        self.path, self._connection = self._open(damaged=None)

    def rows(self, query: str, *values: object) -> list[Row]:
        """Run a query, first rebuilding the index if it turns out to be damaged."""
        with self._lock:
            if self._process != os.getpid():  # SQLite forbids carrying a connection over a fork.
                self._process = os.getpid()
                self.path, self._connection = self._open(damaged=None)
            try:
                return self._connection.execute(query, values).fetchall()
            except UnicodeEncodeError:  # A lone surrogate, which no source contains.
                return []
            except sqlite3.ProgrammingError:
                raise
            except sqlite3.DatabaseError:
                self.path, self._connection = self._open(damaged=self.path)
                return self._connection.execute(query, values).fetchall()

    def _open(self, damaged: Path | None) -> tuple[Path, sqlite3.Connection]:
        failure: Exception | None = None
        for folder in _folders():
            path = folder.absolute() / f"{self.key}.sqlite"
            try:
                connection = None if path == damaged else _connect(path)
                return path, connection or self._rebuild(path, even_if_readable=path == damaged)
            except (OSError, sqlite3.OperationalError) as error:
                failure = failure or error
        raise SetupError(
            f"cannot write the {self._name} index ({failure}): "
            "set YAKUGO_CACHE to a writable folder with free space"
        )

    def _rebuild(self, path: Path, even_if_readable: bool) -> sqlite3.Connection:
        from filelock import FileLock

        path.parent.mkdir(parents=True, exist_ok=True)
        with FileLock(path.with_name(f"{self._name}.lock")):
            if not even_if_readable and (built_meanwhile := _connect(path)):
                return built_meanwhile
            # Only the lock's holder writes this file, so one found here was left by a kill.
            partial = path.with_name(f"{self._name}.partial")
            partial.unlink(missing_ok=True)
            try:
                self._fill(partial)
                partial.replace(path)
            finally:
                partial.unlink(missing_ok=True)
            return _read_only(path)

    def _fill(self, path: Path) -> None:
        with closing(sqlite3.connect(path)) as connection:
            connection.executescript(
                "PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF; PRAGMA cache_size = -65536"
            )
            with collector_paused():
                self._build(connection)
            connection.commit()
            connection.execute("PRAGMA user_version = 1")
        with path.open("rb+") as file:
            os.fsync(file.fileno())


def _read_only(path: Path) -> sqlite3.Connection:
    connection = sqlite3.connect(f"{path.as_uri()}?immutable=1", uri=True, check_same_thread=False)
    connection.execute("PRAGMA temp_store = MEMORY")  # Else a full disk would look like damage.
    return connection


def _connect(path: Path) -> sqlite3.Connection | None:
    """Open a finished index, or return None if it is missing, cut short or not a database."""
    if not path.is_file():
        return None
    connection = _read_only(path)
    try:
        finished, pages, page_size = (
            connection.execute(f"PRAGMA {setting}").fetchone()[0]
            for setting in ("user_version", "page_count", "page_size")
        )
        if finished and pages * page_size == path.stat().st_size:
            return connection
    except sqlite3.DatabaseError:
        pass
    connection.close()
    return None


def _folders() -> Iterator[Path]:
    """Yield the cache folder, then a temporary one that no other user can write to."""
    yield locations.cache_folder()
    try:
        spare = Path(tempfile.gettempdir()) / f"yakugo-cache-{os.getuid()}"
        spare.mkdir(mode=0o700, exist_ok=True)
        status = spare.lstat()
    except OSError:
        return
    if status.st_uid == os.getuid() and not status.st_mode & 0o022:
        yield spare
