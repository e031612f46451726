"""Changing a dictionary's pairs and its learned rules together.

The rules depend only on the pairs and their order, not on how they were fed. To let one more pair
be quick all the same, the corpus statistics come from the first `settled` pairs, a number that
moves in steps; until it does, new pairs are aligned alone, and only their rarer words are induced
again.
"""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from functools import partial

from yakugo.concepts.hierarchy import OwnConcepts
from yakugo.dictionary import feeding, stages
from yakugo.dictionary.background import Background
from yakugo.dictionary.feeding import Feed
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.own_fields import count_clues
from yakugo.dictionary.phrase_stage import keep_phrases
from yakugo.dictionary.reports import Report, note_changes
from yakugo.dictionary.rule_files import RuleFile, rule_file_bytes
from yakugo.dictionary.sampling import Span
from yakugo.dictionary.stages import Progress
from yakugo.dictionary.store import (
    migrate,
    open_store,
    save_settings,
    setting,
    transaction,
    verify_pages,
)
from yakugo.errors import InputError
from yakugo.induction.alignment.passages import MAX_WORDS
from yakugo.induction.generalisation.standards import Standard
from yakugo.induction.running import tasks
from yakugo.induction.running.cluster import Cluster
from yakugo.induction.running.executors import PARALLEL_FROM, Executor, InProcess, LocalProcesses

METHODS = ("weighted", "lcs")

_WARY_FROM = 1000  # In a corpus this large, most translations seen once are slips of alignment.
_CACHE_KIB = 300_000
_SETTLING_STEPS = 128
_VERIFIED_BELOW_BYTES = 20_000_000
_HEADER = """\
Learned by the method `{method}` for {pair}. Yakugo rewrites this file: put your own rules
in own.pl. weight(Weight, Support, Against) gives a rule's evidence as a logarithm, and
counts the pairs for and against it."""


def learn(
    folder: PairFolder,
    feeds: Iterable[Feed],
    method: str | None,
    rebuild: bool,
    progress: Progress,
    scheduler: str | None = None,
    system: bool = False,
    large: Standard = Standard.MEMORY,
) -> Report:
    """Add pairs to a dictionary, and bring its rules up to date.

    `system` says that the system dictionary lies below it, and `large` is its standard once large.
    """
    if method not in (None, *METHODS):
        raise InputError(f"no method {method!r}; choose from {', '.join(METHODS)}")
    with _update(folder, feeds, rebuild, progress, scheduler) as update:
        update.analyse(received=True)
        with transaction(update.database):
            migrate(update.database)
            superseded = feeding.supersede(update.database)
            (last,) = update.database.execute("SELECT max(number) FROM pairs").fetchone()
            (taught,) = update.count_taught(last or 0)
            update.report.pairs_added, update.report.pairs_known = feeding.admit(update.database)
            # A known pair that is now taught counts for more than it did.
            remarked = feeding.mark(update.database, last or 0)
            stale = rebuild or superseded or remarked or update.count_taught(last or 0) != (taught,)
            update.induce(method, None if stale else last, system, large)
    return update.report


def forget(
    folder: PairFolder,
    feeds: Iterable[Feed],
    origins: Sequence[str],
    progress: Progress,
    system: bool = False,
) -> Report:
    """Take back some pairs and all that some origins gave, as if they had never been fed."""
    with _update(folder, feeds, False, progress) as update:
        update.analyse(received=False)
        with transaction(update.database):
            migrate(update.database)
            undone, update.report.pairs_removed = feeding.withdraw(update.database, origins)
            if not undone:
                raise InputError(f"nothing to forget: {folder.dictionary} has no such pair")
            update.induce(None, None, system, Standard.MEMORY)
    return update.report


def settled_count(pairs: int) -> int:
    """Return how many of a dictionary's pairs its statistics rest on: all but 1 in 128 at most.

    >>> settled_count(200), settled_count(199_443), settled_count(199_444)
    (200, 198656, 198656)
    """
    step = 1 << max((pairs // _SETTLING_STEPS).bit_length() - 1, 0)
    return pairs - pairs % step


@contextmanager
def _update(
    folder: PairFolder,
    feeds: Iterable[Feed],
    rebuild: bool,
    progress: Progress,
    scheduler: str | None = None,
) -> Iterator["_Update"]:
    concepts = OwnConcepts.read(*folder.concept_folders())
    tasks.prepare(folder.pair, concepts)  # Or every worker would build the same indexes at once.
    with ExitStack() as workers:
        cluster = None
        if scheduler:
            versions = partial(tasks.versions, folder.pair, concepts)
            cluster = workers.enter_context(closing(Cluster(scheduler, versions)))
        workers.enter_context(folder.writing(lambda: progress("Waiting for another writer", 0, 0)))
        old = folder.rules_to_update(rebuild)
        try:
            with open_store(folder.store) as database:
                database.execute(f"PRAGMA cache_size = -{_CACHE_KIB}")
                if rebuild or folder.store.stat().st_size < _VERIFIED_BELOW_BYTES:
                    verify_pages(database, folder.store)
                update = _Update(folder, database, concepts, cluster, old, workers, progress)
                update.receive(feeds)
                yield update
        finally:
            folder.adopt_staged_rules()


class _Update:
    def __init__(
        self,
        folder: PairFolder,
        database: sqlite3.Connection,
        concepts: OwnConcepts,
        cluster: Executor | None,
        old: RuleFile,
        workers: ExitStack,
        progress: Progress,
    ) -> None:
        self.database = database
        self.report = Report()
        self._folder = folder
        self._concepts = concepts
        self._old = old
        self._workers = workers
        self._pool = cluster
        self._progress = progress

    def receive(self, feeds: Iterable[Feed]) -> None:
        """Read the feeds. Once one proves long, workers load their parsers meanwhile."""

        def watched(pairs: Iterable[tuple[str, str, str]]) -> Iterator[tuple[str, str, str]]:
            for count, pair in enumerate(pairs):
                if count == PARALLEL_FROM:
                    self._executor(count, parsers=True)
                yield pair

        self._progress("Reading", 0, 0)
        feeding.receive(self.database, (feed._replace(pairs=watched(feed.pairs)) for feed in feeds))
        self._progress("Reading", 1, 1)

    def count_taught(self, last: int) -> tuple[int]:
        """Count the received pairs that were known before, and are stored as taught."""
        counted: tuple[int] = self.database.execute(
            "SELECT count(*) FROM incoming CROSS JOIN feeds USING (key, origin)"
            " CROSS JOIN pairs USING (key) WHERE origin = ? AND pairs.number <= ?",
            (feeding.TAUGHT, last),
        ).fetchone()
        return counted

    def analyse(self, received: bool) -> None:
        pair = self._folder.pair
        if total := stages.list_unanalysed(self.database, pair, received):
            stages.analyse(self.database, pair, total, self._executor(total), self._progress)

    def induce(self, method: str | None, after: int | None, system: bool, large: Standard) -> None:
        """Stage the rules of all the pairs, given that the old rules are those up to `after`."""
        database, report = self.database, self.report
        (report.total_pairs,) = database.execute("SELECT count(*) FROM pairs").fetchone()
        settled = settled_count(report.total_pairs)
        method = method or setting(database, "method") or METHODS[0]
        standard = large if settled >= _WARY_FROM else Standard.SMALL
        background = Background(self._folder, system)
        run = tasks.Setting(
            self._folder.pair, self._concepts, method, standard, background.is_empty
        )
        versions = tasks.versions(run.pair, run.concepts)
        basis = f"{method} {versions} {settled} {standard.value} {background.fingerprint}"
        if setting(database, "versions") != versions:
            database.execute("DELETE FROM senses")
        if after is None or setting(database, "basis") != basis:
            after, blocks, executor = 0, {}, self._executor(report.total_pairs)
            database.execute("DELETE FROM examples")
            database.execute("DELETE FROM grounds")
            stages.count_associations(database, settled, self._progress)
        else:
            blocks, executor = dict(self._old.blocks), self._executor(report.pairs_added)
        span = Span(after, stages.last_settled(database, report.total_pairs - settled))
        words, barren, mismatched, templates = stages.align(
            database, run, span, background, executor, self._progress
        )
        stages.induce(database, run, span, words, blocks, background, executor, self._progress)
        keep_phrases(database, span, templates, blocks)
        count_clues(database, span.after)
        blocks = {word: clauses for word, clauses in blocks.items() if clauses}

        digest, content = rule_file_bytes(_HEADER.format(method=method, pair=run.pair), blocks)
        if digest != self._old.digest:
            self._folder.stage_rules(content)
        save_settings(
            database, method=method, versions=versions, basis=basis, rules=digest, analysed="all"
        )
        note_changes(report, self._old.blocks, blocks)
        report.total_rules = content.count(b"\ntable(")
        if barren:
            report.warnings.append(
                f"kept, but not learned (no words, or over {MAX_WORDS} in a sentence): {barren:,}"
            )
        if mismatched:
            query = "SELECT source FROM pairs WHERE number = ?"
            (first,) = database.execute(query, mismatched[:1]).fetchone()
            report.pairs_left_out = len(mismatched)
            report.warnings.append(
                "kept, but not learned (the sides do not seem to translate each other):"
                f" {len(mismatched):,}, such as {first[:60]!r}"
            )

    def _executor(self, pairs: int, parsers: bool = False) -> Executor:
        if not self._pool and pairs >= PARALLEL_FROM:
            prepare = partial(tasks.prepare, self._folder.pair, self._concepts, parsers)
            self._pool = self._workers.enter_context(closing(LocalProcesses(prepare)))
        return self._pool or InProcess()
