"""Reviewing finished translations against a dictionary's rules, and against their sources."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import islice

from yakugo.analysis import analyser_for
from yakugo.analysis.marked import analyse_lines
from yakugo.api.entries import in_words
from yakugo.api.explanation import layer_label
from yakugo.api.feeds import Progress, warnings_of
from yakugo.api.objections import Objection, Reviewer
from yakugo.api.spellings import Inconsistency, SpellingTally, own_translations
from yakugo.api.workbench import Workbench
from yakugo.dictionary.evidence import pairs_behind
from yakugo.dictionary.wording import stored_form
from yakugo.formats import Pair, PairFile
from yakugo.languages import DEFAULT_STYLE
from yakugo.rules import Rule
from yakugo.segments.comparison import Loss, losses

_PAIRS_A_BATCH = 250
_EXAMPLES_SHOWN = 2


@dataclass(frozen=True)
class Finding:
    """In the pair at `line`, `word` has `found`, if anything, where `rule` has `expected`.

    `kind` is `word` for those. If it is `code`, `span`, `number` or `polarity`, `word` is one that
    only one side has, and the rule, of the layer `source`, only says that it is to be kept.
    """

    file: str
    line: int
    source: str
    target: str
    word: str
    expected: str
    found: str | None
    rule: Rule
    examples: list[tuple[str, str]] = field(repr=False)
    kind: str = "word"

    def record(self) -> dict[str, object]:
        """Return the finding as JSON's values."""
        rule = self.rule
        counts = {"layer": rule.layer, "support": rule.support, "against": rule.against}
        return {**vars(self), "rule": {"when": rule.when, **counts}}

    def __str__(self) -> str:
        if self.kind != "word":
            loss = Loss(self.kind, self.word, is_added=self.found is not None)
            return f"{self.file}, line {self.line}: {loss}\n  {self.source}\n  {self.target}"
        rule = self.rule
        found = f"found {self.found}" if self.found else "not found"
        grounds = [layer_label(rule.layer, rule.inherited_from, rule.field), in_words(rule)]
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
    """What `check` found in how many pairs. `spellings` has one item a word, not one a pair."""

    pairs: int
    findings: list[Finding]
    warnings: list[str]
    spellings: list[Inconsistency] = field(default_factory=list)


def review(workbench: Workbench, files: Sequence[PairFile], progress: Progress) -> Review:
    @cache
    def rules_of(word: str) -> list[Rule]:
        with workbench.knowledge() as knowledge:
            return knowledge.rules(word)

    reviewer = Reviewer(workbench.folder.pair, rules_of)
    with workbench.knowledge() as knowledge:
        tally = SpellingTally(workbench.folder.pair.target, own_translations(knowledge))
    findings, checked = [], 0
    for file in files:
        waiting = iter(file)
        while pairs := list(islice(waiting, _PAIRS_A_BATCH)):
            for pair, objections, lost in _judged(workbench, reviewer, pairs):
                tally.add(file.name, pair)
                place = file.name, pair.line, pair.source, pair.target
                for word, found, rule in objections:
                    examples = pairs_behind(workbench.folder, rule, False, _EXAMPLES_SHOWN)
                    findings.append(Finding(*place, word, rule.translation, found, rule, examples))
                for kind, what, is_added in lost:
                    rule = Rule(what, "" if is_added else what, layer="source")
                    found = what if is_added else None
                    findings.append(Finding(*place, what, rule.translation, found, rule, [], kind))
            checked += len(pairs)
            progress("Checking", checked, 0)
    warnings = [warning for file in files for warning in warnings_of(file)]
    return Review(checked, findings, warnings, tally.inconsistencies())


def _judged(
    workbench: Workbench, reviewer: Reviewer, pairs: Sequence[Pair]
) -> Iterator[tuple[Pair, Iterator[Objection], list[Loss]]]:
    languages, segments = workbench.folder.pair, [pair.segments() for pair in pairs]
    sources = [source for source, _ in segments]
    worked = workbench.work_out(sources, DEFAULT_STYLE, detailed=True, memory=False)
    texts = [stored_form(pair.target) for pair in pairs]
    targets = analyse_lines(analyser_for(languages.target), languages.target, texts)
    for pair, sides, (_, workings), text, sentences in zip(
        pairs, segments, worked, texts, targets, strict=True
    ):
        yield pair, reviewer.objections(workings, text, sentences), losses(*sides, languages)
