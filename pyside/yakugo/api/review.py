"""Reviewing finished translations against a dictionary's rules."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import islice

from yakugo.analysis import analyser_for
from yakugo.api.entries import in_words
from yakugo.api.explanation import layer_label
from yakugo.api.feeds import Progress, warnings_of
from yakugo.api.objections import Objection, Reviewer
from yakugo.api.workbench import Workbench
from yakugo.dictionary.evidence import pairs_behind
from yakugo.formats import Pair, PairFile
from yakugo.pairs import DEFAULT_STYLE
from yakugo.rules import Rule

_PAIRS_A_BATCH = 250
_EXAMPLES_SHOWN = 2


@dataclass(frozen=True)
class Finding:
    """In the pair at `line`, `word` has `found`, if anything, where `rule` has `expected`."""

    file: str
    line: int
    source: str
    target: str
    word: str
    expected: str
    found: str | None
    rule: Rule
    examples: list[tuple[str, str]] = field(repr=False)

    def record(self) -> dict[str, object]:
        """Return the finding as JSON's values."""
        rule = self.rule
        counts = {"layer": rule.layer, "support": rule.support, "against": rule.against}
        return {**vars(self), "rule": {"when": rule.when, **counts}}

    def __str__(self) -> str:
        rule = self.rule
        found = f"found {self.found}" if self.found else "not found"
        grounds = [layer_label(rule.layer, rule.inherited_from), in_words(rule)]
        if rule.support:
            grounds.append(f"{rule.support:,} pairs for, {rule.against:,} against")
        lines = [
            f"{self.file}, line {self.line}: {self.word}: expected {self.expected}, {found}",
            f"  {self.source}",
            f"  {self.target}",
            f"  rule: {'; '.join(filter(None, grounds))}",
            *(f"  as in: {source} → {target}" for source, target in self.examples),
        ]
        return "\n".join(lines)


@dataclass(frozen=True)
class Review:
    """What `check` found in how many pairs."""

    pairs: int
    findings: list[Finding]
    warnings: list[str]


def review(workbench: Workbench, files: Sequence[PairFile], progress: Progress) -> Review:
    @cache
    def rules_of(word: str) -> list[Rule]:
        with workbench.knowledge() as knowledge:
            return knowledge.rules(word)

    reviewer = Reviewer(workbench.folder.pair, rules_of)
    findings, checked = [], 0
    for file in files:
        waiting = iter(file)
        while pairs := list(islice(waiting, _PAIRS_A_BATCH)):
            for (source, target, line), (word, found, rule) in _objections(
                workbench, reviewer, pairs
            ):
                examples = pairs_behind(workbench.folder, rule, False, _EXAMPLES_SHOWN)
                place = file.name, line, source, target
                findings.append(Finding(*place, word, rule.translation, found, rule, examples))
            checked += len(pairs)
            progress("Checking", checked, 0)
    return Review(checked, findings, [warning for file in files for warning in warnings_of(file)])


def _objections(
    workbench: Workbench, reviewer: Reviewer, pairs: Sequence[Pair]
) -> Iterator[tuple[Pair, Objection]]:
    worked = workbench.work_out(
        [pair.source for pair in pairs], DEFAULT_STYLE, detailed=True, memory=False
    )
    targets = analyser_for(workbench.folder.pair.target).analyse([pair.target for pair in pairs])
    for pair, (_, workings), sentences in zip(pairs, worked, targets, strict=True):
        for objection in reviewer.objections(workings, pair.target, sentences):
            yield pair, objection
