"""The four stages of learning, each from some tables of the store into another."""

import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import groupby, islice
from typing import TypeVar

from yakugo.dictionary.feeding import TAUGHT
from yakugo.dictionary.store import save_settings, setting, transaction
from yakugo.engine.layers import block_key
from yakugo.induction import tasks
from yakugo.induction.associations import associations
from yakugo.induction.executors import Executor
from yakugo.induction.passages import Passage, analysis_version, passages_in
from yakugo.induction.tasks import AnalysedPair, Setting
from yakugo.pairs import LanguagePair

Progress = Callable[[str, int, int], None]
"""Is told the name of a stage, how much of it is done, and of how much."""

_Item = TypeVar("_Item")

_PAIRS_AN_ANALYSIS = 500
_PAIRS_AN_ALIGNMENT = 5000
_BYTES_AN_INDUCTION = 400_000


def list_unanalysed(database: sqlite3.Connection, pair: LanguagePair, received: bool) -> int:
    """Note the stored pairs with no current analysis, and perhaps the received; count them."""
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
            " WHERE NOT EXISTS (SELECT 1 FROM analyses WHERE key = given.key) ORDER BY rowid"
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
    """Analyse the noted pairs, keeping each batch at once for a run that is stopped."""
    batches = (
        database.execute(
            "SELECT key, source, target FROM unanalysed WHERE rowid > ? ORDER BY rowid LIMIT ?",
            (start, _PAIRS_AN_ANALYSIS),
        ).fetchall()
        for start in range(0, total, _PAIRS_AN_ANALYSIS)
    )
    done = 0
    progress("Analysing", done, total)
    for analyses in executor.map(partial(tasks.analyse, pair), batches):
        with transaction(database):
            database.executemany("INSERT INTO analyses VALUES (?, ?)", analyses)
        done += len(analyses)
        progress("Analysing", done, total)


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


def align(
    database: sqlite3.Connection, run: Setting, after: int, executor: Executor, progress: Progress
) -> tuple[list[str], int]:
    """Find the examples in the pairs numbered above `after`.

    Return the words that got any, and how many pairs could not be aligned.
    """
    (total,) = database.execute("SELECT count(*) FROM pairs WHERE number > ?", (after,)).fetchone()
    barren = 0

    def with_statistics(
        pairs: list[AnalysedPair],
    ) -> tuple[Sequence[AnalysedPair], dict[str, bytes]]:
        nonlocal barren
        statistics, empty = associates_of(database, [pair.analysis for pair in pairs])
        barren += empty
        return pairs, statistics

    batches = _batches(_analysed_pairs(database, after), _PAIRS_AN_ALIGNMENT, lambda _: 1)
    results = executor.map(partial(tasks.find_examples, run), map(with_statistics, batches))
    touched: set[str] = set()
    progress("Aligning", 0, total)
    for count, (first, found) in enumerate(results, 1):
        rows = [(word, first, examples) for word, examples in found]
        database.executemany("INSERT INTO examples VALUES (?, ?, ?)", rows)
        touched.update(word for word, _ in found)
        progress("Aligning", min(count * _PAIRS_AN_ALIGNMENT, total), total)
    return sorted(touched), barren


def associates_of(
    database: sqlite3.Connection, analyses: Sequence[bytes]
) -> tuple[dict[str, bytes], int]:
    """Return the statistics of the words in some analyses, and how many analyses are empty."""
    passages = [passages_in(analysis) for analysis in analyses]
    words = {word for some in passages for passage in some for word in passage.sources}
    query = "SELECT word, associates FROM associates WHERE word = ?"
    statistics = dict(row for word in words for row in database.execute(query, (word,)))
    return statistics, passages.count([])


def induce(
    database: sqlite3.Connection,
    run: Setting,
    words: Sequence[str],
    executor: Executor,
    progress: Progress,
) -> dict[bytes, bytes]:
    """Return the clauses of some words, and store the pairs behind them."""
    query = "SELECT examples FROM examples WHERE word = ? ORDER BY first_pair"
    examples = ((word, [row[0] for row in database.execute(query, (word,))]) for word in words)
    batches = _batches(examples, _BYTES_AN_INDUCTION, lambda word: sum(map(len, word[1])))
    blocks: dict[bytes, bytes] = {}
    progress("Inducing", 0, len(words))
    for results in executor.map(partial(tasks.induce, run), batches):
        rows = [(rules.word, rules.grounds) for rules in results]
        database.executemany("INSERT OR REPLACE INTO grounds VALUES (?, ?)", rows)
        blocks.update((block_key(rules.word), rules.clauses) for rules in results)
        progress("Inducing", len(blocks), len(words))
    return blocks


def _analysed_pairs(database: sqlite3.Connection, after: int) -> Iterator[AnalysedPair]:
    rows = database.execute(
        "SELECT number, target, analysis,"
        " EXISTS (SELECT 1 FROM feeds WHERE feeds.key = pairs.key AND origin = ?)"
        " FROM pairs CROSS JOIN analyses USING (key) WHERE number > ? ORDER BY number",
        (TAUGHT, after),
    )
    return map(AnalysedPair._make, rows)


def _batches(
    items: Iterable[_Item], capacity: int, size: Callable[[_Item], int]
) -> Iterator[list[_Item]]:
    filled = 0

    def batch_number(item: _Item) -> int:
        nonlocal filled
        filled += size(item)
        return (filled - size(item)) // capacity

    return (list(batch) for _, batch in groupby(items, batch_number))
