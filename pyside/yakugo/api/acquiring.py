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

from yakugo.acquisition.patterns import AnalysedText, find_templates, trials_of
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
from yakugo.induction.extraction.templates import PAIRS_WITH_TEMPLATES
from yakugo.induction.generalisation.phrases import Proposal, proposals
from yakugo.induction.running.executors import Executor, executor_for
from yakugo.languages import DEFAULT_STYLE
from yakugo.locations import shipped
from yakugo.pairs import LanguagePair
from yakugo.patterns.endings import ending_of
from yakugo.segments import segment_of

_LEAST_GAIN = 7.5  # Points of chrF, on average over a pattern's trials and one that gained none.
_PAIRS_A_TASK = 2000
_SENTENCES_A_TASK = 500


class AcquiredPattern(NamedTuple):
    """A pattern in the short form, how many pairs have its source side, and its gain in chrF."""

    text: str
    pairs: int
    gain: float
    support: int = 0
    """How many of the pairs have its very translation."""

    def __str__(self) -> str:
        return f"{self.text}  # {self.pairs} pairs, +{self.gain:.0f}"


def acquire(folder: PairFolder, system: bool, progress: Progress) -> list[AcquiredPattern]:
    """Return the patterns that earn their place, those that help most first."""
    if folder.pair not in PAIRS_WITH_TEMPLATES:
        able = ", ".join(map(str, PAIRS_WITH_TEMPLATES))
        raise InputError(f"patterns are acquired for {able} only; write those of {folder.pair}")
    if not folder.store.exists():
        raise InputError(f"{folder.dictionary} has learned no {folder.pair} pair")
    with open_store(folder.store) as database, tempfile.TemporaryDirectory() as scratch:
        (total,) = database.execute("SELECT count(*) FROM pairs").fetchone()
        with closing(executor_for(total)) as executor:
            proposed = _proposed(folder.pair, database, total, executor, progress)
            proposed = [_in_plain_style(each, folder.pair.target) for each in proposed]
            trial = PairFolder(Path(scratch), folder.pair)
            set_parent(trial.dictionary, folder.dictionary)
            trial.path.mkdir()
            (trial.path / "own.patterns").write_text("\n".join(map(str, proposed)), "utf-8")
            numbers = sorted({number for proposal in proposed for number in trials_of(proposal)})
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
        AcquiredPattern(str(each), len(each.pairs), sum(own) / (len(own) + 1), len(each.givers))
        for place, own in gains.items()
        for each in [proposed[place]]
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


def _in_plain_style(proposal: Proposal, language: str) -> Proposal:
    """Rewrite a sentence's polite ending, unless it is a request, which is polite in any style."""
    if not proposal.source.startswith("^"):
        return proposal
    last = re.split("[XY]", proposal.target)[-1]
    ending = ending_of(last, last != proposal.target, language)
    features: dict[Feature, str] = {"tense": "present", **dict(ending.features)}
    if not features.pop("politeness", None) or "request" in features.get("mood", ""):
        return proposal
    prolog = open_engine()
    prolog.load(shipped("prolog") / "generation.pl")
    frame = frame_term(Frame(ending.word, "verb", features | {"kind": ending.kind}))
    plain = str(prolog.call("generation", "generate", language, frame, [])).rstrip("。")
    return proposal._replace(target=proposal.target.removesuffix(ending.written) + plain)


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
