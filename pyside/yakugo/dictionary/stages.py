"""The four stages of learning, each from some tables of the store into another."""

import json
import sqlite3
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain, groupby, islice
from typing import NamedTuple, TypeVar

from yakugo.collector import collector_paused
from yakugo.dictionary.background import Background
from yakugo.dictionary.feeding import FIELD_OF_PAIR
from yakugo.dictionary.sampling import Span, examples_for
from yakugo.dictionary.store import save_settings, setting, transaction
from yakugo.engine.layers import block_key
from yakugo.induction.alignment.associations import OF_TARGET, associations
from yakugo.induction.alignment.passages import (
    Passage,
    analysis_version,
    passages_in,
)
from yakugo.induction.running import tasks
from yakugo.induction.running.executors import Executor
from yakugo.induction.running.tasks import AnalysedPair, Setting, WordExamples, WordRules
from yakugo.pairs import LanguagePair
from yakugo.rules import GENERAL_FIELD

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


class Aligned(NamedTuple):
    """The words that got examples, the pairs that had no words, and those that were left out."""

    words: list[str]
    barren: int
    mismatched: list[int]
    templates: list[tasks.FoundTemplate]


def align(
    database: sqlite3.Connection,
    run: Setting,
    span: Span,
    background: Background,
    executor: Executor,
    progress: Progress,
) -> Aligned:
    """Find the examples in the new pairs."""
    counted = database.execute("SELECT count(*) FROM pairs WHERE number > ?", (span.after,))
    (total,), done, barren = counted.fetchone(), 0, 0

    def with_statistics(pairs: list[AnalysedPair]) -> tasks.Batch:
        nonlocal barren
        passages = [passages_in(pair.analysis) for pair in pairs]
        barren += passages.count([])
        words = {word for own in passages for passage in own for word in passage.sources}
        senses = database.execute(f"SELECT * FROM senses WHERE {_LISTED}", (json.dumps([*words]),))
        return tasks.Batch(
            [pair[:] for pair in pairs],
            statistics_of(database, chain.from_iterable(passages)),
            senses.fetchall(),
            background.translations(words),
            {pair.number: background.field_of(pair.source) for pair in pairs if pair.taught},
        )

    parts = groupby(_analysed_pairs(database, span.after), lambda pair: pair.number > span.settled)
    batches = (batch for _, part in parts for batch in _slices(part, _PAIRS_AN_ALIGNMENT))
    touched: set[str] = set()
    mismatched, templates = [], []
    progress("Aligning", done, total)
    for found in executor.map(partial(tasks.find_examples, run), map(with_statistics, batches)):
        rows = [(found.first_pair, *examples) for examples in found.examples]
        database.executemany("INSERT INTO examples VALUES (?, ?, ?, ?, ?)", rows)
        database.executemany("INSERT OR IGNORE INTO senses VALUES (?, ?, ?)", found.senses)
        touched.update(word for word, *_ in found.examples)
        mismatched += found.mismatched
        templates += found.templates
        progress("Aligning", done := done + found.pairs, total)
    return Aligned(sorted(touched), barren, mismatched, templates)


def statistics_of(database: sqlite3.Connection, passages: Iterable[Passage]) -> dict[str, bytes]:
    """Return the packed statistics of the words in some passages."""
    sources: set[str] = set()
    targets: set[str] = set()
    for passage in passages:
        sources.update(passage.sources)
        targets.update(passage.targets)
    keys = json.dumps([*sources, *(OF_TARGET + word for word in targets)])
    return dict(database.execute(f"SELECT * FROM associates WHERE {_LISTED}", (keys,)))


def induce(
    database: sqlite3.Connection,
    run: Setting,
    span: Span,
    words: Sequence[str],
    blocks: dict[bytes, bytes],
    background: Background,
    executor: Executor,
    progress: Progress,
) -> None:
    """Bring the clauses of some words up to date in `blocks`, and store the pairs behind them."""

    def examples() -> Iterator[WordExamples]:
        for word in words:
            is_large = run.standard.is_wary and run.method == "weighted"
            given = examples_for(database, word, span, is_large)._replace(below=background.of(word))
            if given.chosen:
                yield given
            elif given.recent:
                stored = database.execute("SELECT grounds FROM grounds WHERE word = ?", (word,))
                known = WordRules(word, blocks.get(block_key(word), b""), *next(stored, [b""]))
                yield given._replace(known=known)

    batches = _batches(examples(), _BYTES_AN_INDUCTION, lambda given: sum(map(len, given.chosen)))
    done = 0
    progress("Inducing", done, len(words))
    for results in executor.map(partial(tasks.induce, run), batches):
        blocks.update((block_key(word), clauses) for word, clauses, _ in results)
        rows = ((word, support) for word, _, support in results if support)
        database.executemany("INSERT OR REPLACE INTO grounds VALUES (?, ?)", rows)
        progress("Inducing", done := done + len(results), len(words))
    if done < len(words):
        progress("Inducing", len(words), len(words))


def _analysed_pairs(database: sqlite3.Connection, after: int) -> Iterator[AnalysedPair]:
    rows = database.execute(
        "SELECT number, source, target, analysis, key IN (SELECT key FROM corrections),"
        f" coalesce(nullif(({FIELD_OF_PAIR}), ?), '')"
        " FROM pairs CROSS JOIN analyses USING (key) WHERE number > ? ORDER BY number",
        (GENERAL_FIELD, after),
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
