"""Doing the site's waiting jobs, in order, until there is none."""

import os
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import typer
from filelock import FileLock

from yakugo.api import Dictionary, Report
from yakugo.errors import YakugoError
from yakugo.induction.extraction.templates import PAIRS_WITH_TEMPLATES
from yakugo.pairs import LanguagePair
from yakugo.patterns.short_form import term_line
from yakugo.web import history
from yakugo.web.jobs import UNFINISHED
from yakugo.web.store import Row, Store

_SECONDS_BETWEEN_REPORTS = 0.5
_MOST_SUGGESTED = 50


class _Job:
    def __init__(self, store: Store, row: Row, system: bool) -> None:
        self._store, self._row = store, row
        self._author = history.Author(row["community"], row["author"], row["pair"])
        slug = store.value("SELECT slug FROM communities WHERE id = ?", row["community"])
        self._folder, self._system = store.folder_of(slug), system
        self._stage, self._reported = "", 0.0

    def run(self) -> None:
        kinds: dict[str, Callable[[Dictionary], None]] = {
            "upload": self._learn,
            "correction": self._learn,
            "undo": self._undo,
            "suggest": self._suggest,
        }
        self._report("Starting", 0, 0)
        try:
            with Dictionary(self._folder, self._author.pair, system=self._system) as dictionary:
                kinds[self._row["kind"]](dictionary)
        except YakugoError as error:
            self._store.rows(*self._ending("failed", str(error)))
            if self._row["kind"] == "upload":
                (self._store.root / self._row["subject"]).unlink(missing_ok=True)

    def _learn(self, dictionary: Dictionary) -> None:
        kind, title, subject = (self._row[name] for name in ("kind", "title", "subject"))
        if kind == "upload":
            report = dictionary.learn_files(self._store.root / subject, progress=self._report)
        else:
            report = dictionary.correct(title, subject)
        with self._store.transaction() as database:
            history.record(database, self._author, kind, title, subject)
            query, *values = self._ending("done", _summary(report))
            database.execute(query, values)

    def _undo(self, dictionary: Dictionary) -> None:
        [change] = self._store.rows("SELECT * FROM changes WHERE id = ?", self._row["subject"])
        if change["undone_by"]:
            report = Report()
        elif change["kind"] == "upload":
            report = dictionary.forget_files(
                self._store.root / change["new"], progress=self._report
            )
        else:
            report = dictionary.forget([(change["old"], change["new"])], progress=self._report)
        with self._store.transaction() as database:
            history.mark_undone(database, self._author, change["id"])
            query, *values = self._ending("done", f"Pairs taken back: {report.pairs_removed:,}.")
            database.execute(query, values)

    def _suggest(self, dictionary: Dictionary) -> None:
        known = set(dictionary.entries())
        found = [(entry, note) for entry, note in self._suggested(dictionary) if entry not in known]
        with self._store.transaction() as database:
            added = database.executemany(
                "INSERT OR IGNORE INTO suggestions (community, pair, entry, note)"
                " VALUES (?, ?, ?, ?)",
                ((self._author.community, self._author.pair, *each) for each in found),
            )
            query, *values = self._ending("done", f"New suggestions: {max(added.rowcount, 0)}.")
            database.execute(query, values)

    def _suggested(self, dictionary: Dictionary) -> Iterator[tuple[str, str]]:
        terms = [term for term in dictionary.terms(progress=self._report) if term.translations]
        for term in terms[:_MOST_SUGGESTED]:
            note = f"In {term.count} sentences, such as: {term.example}"
            yield term_line(term.term, term.translations[0][0]), note
        if LanguagePair.named(dictionary.pair) in PAIRS_WITH_TEMPLATES:
            for pattern in dictionary.patterns(progress=self._report)[:_MOST_SUGGESTED]:
                yield pattern.text, f"Brings {pattern.pairs} pairs closer to their translations."

    def _report(self, stage: str, done: int, total: int) -> None:
        if stage != self._stage or time.monotonic() - self._reported > _SECONDS_BETWEEN_REPORTS:
            self._stage, self._reported = stage, time.monotonic()
            query = (
                "UPDATE jobs SET state = 'running', message = ?, done = ?, total = ? WHERE id = ?"
            )
            self._store.rows(query, stage, done, total, self._row["id"])

    def _ending(self, state: str, message: str) -> tuple[str, str, str, int]:
        message = self._store.without_paths(message)
        if self._row["kind"] == "upload":
            message = message.replace(self._row["subject"], self._row["title"])
        return (
            "UPDATE jobs SET state = ?, message = ? WHERE id = ?",
            state,
            message,
            self._row["id"],
        )


def _summary(report: Report) -> str:
    pairs = f"Pairs: {report.pairs_added:,} new, {report.pairs_known:,} known already."
    rules = f"Rules: {len(report.rules_added):,} new, {len(report.rules_changed):,} weighed again."
    return "\n".join([f"{pairs} {rules}", *report.warnings])


def _main(root: Path, system: bool = True) -> None:
    os.nice(10)
    store = Store(root)
    # A killed server's worker may still be at work.
    with FileLock(root / ".jobs.lock"):
        while row := store.row(f"SELECT * FROM jobs WHERE {UNFINISHED} ORDER BY id"):
            _Job(store, row, system).run()


if __name__ == "__main__":
    typer.run(_main)
