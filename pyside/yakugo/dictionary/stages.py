"""The four stages of learning, each from some tables of the store into another."""

import json
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import groupby, islice
from typing import TypeVar

from yakugo.collector import collector_paused
from yakugo.dictionary.sampling import Span, examples_for
from yakugo.dictionary.store import save_settings, setting, transaction
from yakugo.engine.layers import block_key
from yakugo.induction.alignment.associations import associations
from yakugo.induction.alignment.passages import (
    Passage,
    analysis_version,
    passages_in,
    source_words_in,
)
from yakugo.induction.generalisation.interim import without_interim
from yakugo.induction.generalisation.support import INTERIM
from yakugo.induction.running import tasks
from yakugo.induction.running.executors import Executor
from yakugo.induction.running.tasks import AnalysedPair, Setting, WordExamples
from yakugo.pairs import LanguagePair

Progress = Callable[[str, int, int], None]
"""Is told the name of a stage, how much of it is done, and of how much."""

_Item = TypeVar("_Item")

_PAIRS_AN_ANALYSIS = 1000
_PAIRS_A_SAVE = 20_000  # Keys are hashes, so each commit rewrites much of their index.
_PAIRS_AN_ALIGNMENT = 5000
_BYTES_AN_INDUCTION = 400_000
_LISTED = "word IN (SELECT value FROM json_each(?))"


def list_unanalysed(database: sqlite3.Connection, pair: LanguagePair, received: bool) -> int:
    """Note the stored pairs with no current analysis, and perhaps the received; count them.

    They are noted by source, so that a sentence with several translations is parsed once.
    """
    version = analysis_version(pair)
    if setting(database, "analysis") != version:
        with transaction(database):
            database.execute("DELETE FROM analyses")
            save_settings(database, analysis=version, analysed="in part")
    database.execute("CREATE TEMP TABLE unanalysed (key BLOB UNIQUE, source TEXT, target TEXT)")
    tables = ["pairs"] * (setting(database, "analysed") != "all") + ["incoming"] * received
    return sum(
        database.execute(
            f"INSERT OR IGNORE INTO unanalysed SELECT key, source, target FROM {table} AS given"
            " WHERE NOT EXISTS (SELECT 1 FROM analyses WHERE key = given.key) ORDER BY source"
        ).rowcount
        for table in tables
    )


def analyse(
    database: sqlite3.Connection,
    pair: LanguagePair,
    total: int,
    executor: Executor,
    progress: Progress,
) -> None:
    """Analyse the noted pairs, keeping what is done if the run is stopped."""
    batches = (
        database.execute(
            "SELECT key, source, target FROM unanalysed WHERE rowid > ? ORDER BY rowid LIMIT ?",
            (start, _PAIRS_AN_ANALYSIS),
        ).fetchall()
        for start in range(0, total, _PAIRS_AN_ANALYSIS)
    )
    unsaved: list[tuple[bytes, bytes]] = []

    def save() -> None:
        with transaction(database):
            database.executemany("INSERT OR IGNORE INTO analyses VALUES (?, ?)", unsaved)
        unsaved.clear()

    done = 0
    progress("Analysing", done, total)
    try:
        for analyses in executor.map(partial(tasks.analyse, pair), batches):
            unsaved += analyses
            if len(unsaved) >= _PAIRS_A_SAVE:
                save()
            progress("Analysing", done := done + len(analyses), total)
    finally:
        save()


@collector_paused()
def count_associations(database: sqlite3.Connection, settled: int, progress: Progress) -> None:
    """Replace the corpus statistics with those of the first `settled` pairs."""

    def passages() -> Iterator[Passage]:
        for done, pair in enumerate(islice(_analysed_pairs(database, 0), settled)):
            if done % _PAIRS_AN_ALIGNMENT == 0:
                progress("Counting", done, settled)
            yield from passages_in(pair.analysis)

    database.execute("DELETE FROM associates")
    database.executemany("INSERT INTO associates VALUES (?, ?)", associations(passages()))
    progress("Counting", settled, settled)


def last_settled(database: sqlite3.Connection, unsettled: int) -> int:
    """Return the number of the last pair that the statistics rest on."""
    query = "SELECT number FROM pairs ORDER BY number DESC LIMIT 1 OFFSET ?"
    return next((number for (number,) in database.execute(query, (unsettled,))), 0)


def align(
    database: sqlite3.Connection, run: Setting, span: Span, executor: Executor, progress: Progress
) -> tuple[list[str], int]:
    """Find the examples in the new pairs.

    Return the words that got any, and how many pairs could not be aligned.
    """
    counted = database.execute("SELECT count(*) FROM pairs WHERE number > ?", (span.after,))
    (total,), done, barren = counted.fetchone(), 0, 0

    def with_statistics(pairs: list[AnalysedPair]) -> tasks.Batch:
        nonlocal barren
        statistics, empty = associates_of(database, [pair.analysis for pair in pairs])
        barren += empty
        senses = database.execute(
            f"SELECT * FROM senses WHERE {_LISTED}", (json.dumps([*statistics]),)
        )
        return tasks.Batch([pair[:] for pair in pairs], statistics, senses.fetchall())

    parts = groupby(_analysed_pairs(database, span.after), lambda pair: pair.number > span.settled)
    batches = (batch for _, part in parts for batch in _slices(part, _PAIRS_AN_ALIGNMENT))
    touched: set[str] = set()
    progress("Aligning", done, total)
    for found in executor.map(partial(tasks.find_examples, run), map(with_statistics, batches)):
        rows = [(found.first_pair, *examples) for examples in found.examples]
        database.executemany("INSERT INTO examples VALUES (?, ?, ?, ?, ?)", rows)
        database.executemany("INSERT OR IGNORE INTO senses VALUES (?, ?, ?)", found.senses)
        touched.update(word for word, *_ in found.examples)
        progress("Aligning", done := done + found.pairs, total)
    return sorted(touched), barren


def associates_of(
    database: sqlite3.Connection, analyses: Sequence[bytes]
) -> tuple[dict[str, bytes], int]:
    """Return the statistics of the words in some analyses, and how many analyses are empty."""
    words: set[str] = set()
    empty = 0
    for sources in map(source_words_in, analyses):
        empty += not sources
        words.update(sources)
    rows = database.execute(f"SELECT * FROM associates WHERE {_LISTED}", (json.dumps([*words]),))
    return dict(rows), empty


def induce(
    database: sqlite3.Connection,
    run: Setting,
    span: Span,
    words: Sequence[str],
    blocks: dict[bytes, bytes],
    executor: Executor,
    progress: Progress,
) -> None:
    """Bring the clauses of some words up to date in `blocks`, and store the pairs behind them."""
    unchanged: set[str] = set()

    def examples() -> Iterator[WordExamples]:
        for word in words:
            given = examples_for(database, word, span, run.wary and run.method == "weighted")
            unchanged.update([] if given.chosen else [word])
            yield given

    batches = _batches(examples(), _BYTES_AN_INDUCTION, lambda given: sum(map(len, given.chosen)))
    done = 0
    progress("Inducing", done, len(words))
    for results in executor.map(partial(tasks.induce, run), batches):
        for word, clauses, support, interim, interim_support in results:
            key = block_key(word)
            induced = without_interim(blocks.get(key, b"")) if word in unchanged else clauses
            blocks[key] = b"\n".join(filter(None, (interim, induced)))
            rows = (row for row in ((word, support), (word + INTERIM, interim_support)) if row[1])
            database.executemany("INSERT OR REPLACE INTO grounds VALUES (?, ?)", rows)
        progress("Inducing", done := done + len(results), len(words))


def _analysed_pairs(database: sqlite3.Connection, after: int) -> Iterator[AnalysedPair]:
    rows = database.execute(
        "SELECT number, target, analysis, key IN (SELECT key FROM corrections)"
        " FROM pairs CROSS JOIN analyses USING (key) WHERE number > ? ORDER BY number",
        (after,),
    )
    return map(AnalysedPair._make, rows)


def _slices(items: Iterator[_Item], size: int) -> Iterator[list[_Item]]:
    return iter(lambda: list(islice(items, size)), [])


def _batches(
    items: Iterable[_Item], capacity: int, size: Callable[[_Item], int]
) -> Iterator[list[_Item]]:
    filled = 0

    def batch_number(item: _Item) -> int:
        nonlocal filled
        filled += size(item)
        return (filled - size(item)) // capacity

    return (list(batch) for _, batch in groupby(items, batch_number))
