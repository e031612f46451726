"""The queue of slow work. Another process does it, so that translation goes on meanwhile."""

import subprocess
import sys
import threading

from yakugo.errors import InputError
from yakugo.web import limits
from yakugo.web.history import Author
from yakugo.web.store import Row, Store

UNFINISHED = "state IN ('waiting', 'running')"
_OF_PAIR = "community = ? AND pair = ?"
_SHOWN = 20


class Jobs:
    """Jobs are rows of the store, so those that a stopped server left are done by the next one."""

    def __init__(self, store: Store, system: bool) -> None:
        self._store = store
        self._command = [sys.executable, "-m", "yakugo.web.worker", str(store.root)]
        self._command += [] if system else ["--no-system"]
        self._wanted, self._stopping = threading.Event(), threading.Event()
        self._worker: subprocess.Popen[bytes] | None = None

    def start(self) -> None:
        self._wanted.set()
        threading.Thread(target=self._keep_worker, daemon=True).start()

    def stop(self) -> None:
        self._stopping.set()
        if self._worker:
            self._worker.terminate()

    def add(self, author: Author, kind: str, title: str, subject: str) -> None:
        waiting = self._store.value(
            f"SELECT count(*) FROM jobs WHERE author = ? AND {UNFINISHED}", author.user
        )
        if waiting >= limits.WAITING_JOBS_A_USER:
            raise InputError(f"{waiting} of your tasks are still waiting; let them finish first")
        columns = "jobs (community, author, pair, kind, title, subject)"
        self._store.rows(
            f"INSERT INTO {columns} VALUES (?, ?, ?, ?, ?, ?)", *author, kind, title, subject
        )
        self._wanted.set()

    def is_learning(self, community: Row, pair: str) -> bool:
        """Say whether a job holds, or is about to hold, the lock of a dictionary's writers."""
        query = f"SELECT 1 FROM jobs WHERE {_OF_PAIR} AND kind != 'suggest' AND {UNFINISHED}"
        return bool(self._store.row(query, community["id"], pair))

    def latest(self, community: Row, pair: str) -> list[Row]:
        query = f"SELECT jobs.*, name FROM jobs JOIN users ON author = users.id WHERE {_OF_PAIR}"
        return self._store.rows(
            f"{query} ORDER BY jobs.id DESC LIMIT ?", community["id"], pair, _SHOWN
        )

    def _keep_worker(self) -> None:
        while self._wanted.wait() and not self._stopping.is_set():
            self._wanted.clear()
            if first := self._store.value(f"SELECT min(id) FROM jobs WHERE {UNFINISHED}"):
                # In a session of its own, lest Ctrl-C be taken for the job's failure.
                self._worker = subprocess.Popen(
                    self._command, stdin=subprocess.DEVNULL, start_new_session=True
                )
                if self._worker.wait() and not self._stopping.is_set():
                    self._store.rows(
                        "UPDATE jobs SET state = 'failed', message = ?"
                        f" WHERE {UNFINISHED} AND (state = 'running' OR id = ?)",
                        "The work stopped unexpectedly, and changed nothing. See the server's log.",
                        first,
                    )
                self._wanted.set()
