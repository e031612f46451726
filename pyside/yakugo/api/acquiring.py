"""Acquiring patterns from a dictionary's pairs: a pattern is kept if it translates them better."""

import os
import re
import sqlite3
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import closing
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from yakugo.acquisition.patterns import AnalysedText, Proposal, find_templates, proposals
from yakugo.api.workbench import Workbench
from yakugo.dictionary.ancestry import set_parent
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.stages import Progress, statistics_of
from yakugo.dictionary.store import open_store
from yakugo.engine.clauses import frame_term
from yakugo.engine.translator import open_engine
from yakugo.errors import InputError
from yakugo.features import Feature
from yakugo.frames import Frame
from yakugo.induction.alignment.passages import passages_in
from yakugo.induction.running.executors import Executor, executor_for
from yakugo.languages import DEFAULT_STYLE
from yakugo.locations import shipped
from yakugo.pairs import LanguagePair, pairs_with
from yakugo.patterns.endings import ending_of
from yakugo.segments import segment_of

ACQUIRING_PAIRS = [LanguagePair.named(pair) for pair in pairs_with("templates")]
_LEAST_GAIN = 7.5  # Points of chrF, on average over a pattern's trials and one that gained none.
_PAIRS_A_TASK = 2000
_SENTENCES_A_TASK = 500


class AcquiredPattern(NamedTuple):
    """A pattern in the short form, how many pairs have its source side, and its gain in chrF."""

    text: str
    pairs: int
    gain: float

    def __str__(self) -> str:
        return f"{self.text}  # {self.pairs} pairs, +{self.gain:.0f}"


def acquire(folder: PairFolder, system: bool, progress: Progress) -> list[AcquiredPattern]:
    """Return the patterns that earn their place, those that help most first."""
    if folder.pair not in ACQUIRING_PAIRS:
        able = ", ".join(map(str, ACQUIRING_PAIRS))
        raise InputError(f"patterns are acquired for {able} only; write those of {folder.pair}")
    if not folder.store.exists():
        raise InputError(f"{folder.dictionary} has learned no {folder.pair} pair")
    with open_store(folder.store) as database, tempfile.TemporaryDirectory() as scratch:
        (total,) = database.execute("SELECT count(*) FROM pairs").fetchone()
        with closing(executor_for(total)) as executor:
            proposed = _proposed(folder.pair, database, total, executor, progress)
            _make_plain(proposed, folder.pair.target)
            trial = PairFolder(Path(scratch), folder.pair)
            set_parent(trial.dictionary, folder.dictionary)
            trial.path.mkdir()
            (trial.path / "own.patterns").write_text("\n".join(map(str, proposed)), "utf-8")
            numbers = sorted({number for proposal in proposed for number in proposal.trials})
            query = "SELECT number, source, target FROM pairs WHERE number = ?"
            pairs = [database.execute(query, (number,)).fetchone() for number in numbers]
            starts = range(0, len(pairs), _SENTENCES_A_TASK)
            work = partial(_try, folder.pair, folder.dictionary, trial.dictionary, system)
            gains: dict[int, list[float]] = {}
            batches = (pairs[start : start + _SENTENCES_A_TASK] for start in starts)
            for start, results in zip(starts, executor.map(work, batches), strict=True):
                progress("Trying", min(start + _SENTENCES_A_TASK, len(pairs)), len(pairs))
                for number, line, gain in results:
                    if [number] != proposed[line - 1].givers:
                        gains.setdefault(line - 1, []).append(gain)
    tried = (
        AcquiredPattern(str(proposed[place]), len(proposed[place].pairs), sum(own) / (len(own) + 1))
        for place, own in gains.items()
    )
    kept = [pattern for pattern in tried if pattern.gain >= _LEAST_GAIN]
    return sorted(kept, key=lambda pattern: (-pattern.gain * pattern.pairs, pattern.text))


def _proposed(
    pair: LanguagePair,
    database: sqlite3.Connection,
    total: int,
    executor: Executor,
    progress: Progress,
) -> list[Proposal]:
    def tasks() -> Iterator[tuple[LanguagePair, Sequence[AnalysedText], dict[str, bytes]]]:
        rows = database.execute(
            "SELECT number, source, target, analysis FROM pairs CROSS JOIN analyses USING (key)"
            " ORDER BY number"
        )
        done = 0
        while pairs := rows.fetchmany(_PAIRS_A_TASK):
            progress("Proposing", done := done + len(pairs), total)
            passages = (each for *_, analysis in pairs for each in passages_in(analysis))
            yield pair, pairs, statistics_of(database, passages)

    return list(
        proposals(each for found in executor.map(find_templates, tasks()) for each in found)
    )


def _make_plain(proposed: Sequence[Proposal], language: str) -> None:
    """Rewrite each polite ending in the plain style, but for requests, which are polite in both."""
    prolog = open_engine()
    prolog.load(shipped("prolog") / "generation.pl")
    for proposal in (each for each in proposed if each.source.startswith("^")):
        last = re.split("[XY]", proposal.target)[-1]
        ending = ending_of(last, last != proposal.target, language)
        features: dict[Feature, str] = {
            "tense": "present",
            **dict(ending.features),
            "kind": ending.kind,
        }
        if features.pop("politeness", None) and "request" not in features.get("mood", ""):
            frame = frame_term(Frame(ending.word, "verb", features))
            plain = prolog.call("generation", "generate", language, frame, [])
            proposal.target = proposal.target.removesuffix(ending.written) + str(plain).rstrip("。")


@cache
def _workbench(pair: LanguagePair, dictionary: Path, system: bool) -> Workbench:
    module = f"trial_{os.getpid()}_{_workbench.cache_info().misses}"
    return Workbench(PairFolder(dictionary, pair), system, module, open_engine)


def _try(
    pair: LanguagePair,
    plain: Path,
    patterned: Path,
    system: bool,
    pairs: Sequence[tuple[int, str, str]],
) -> list[tuple[int, int, float]]:
    """Return each pair's number with the line of each pattern that it used, and their gain."""
    from sacrebleu.metrics.chrf import CHRF

    metric = CHRF()
    sources = [segment_of(source) for _, source, _ in pairs]
    after = _workbench(pair, patterned, system).work_out(sources, DEFAULT_STYLE, False, False)
    lines = [{n for choice in made.choices for n in choice.pattern_lines} for _, made in after]
    changed = [place for place, used in enumerate(lines) if used]
    wanted = [sources[place] for place in changed]
    before = _workbench(pair, plain, system).work_out(wanted, DEFAULT_STYLE, False, False)
    results = []
    for place, (old, _) in zip(changed, before, strict=True):
        number, _, reference = pairs[place]
        scores = [metric.sentence_score(text, [reference]).score for text in (old, after[place][0])]
        results += [(number, line, scores[1] - scores[0]) for line in lines[place]]
    return results
