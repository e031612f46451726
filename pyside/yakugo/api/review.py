"""Reviewing finished translations against a dictionary's rules, and against their sources."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import islice

from yakugo.analysis import analyser_for
from yakugo.analysis.marked import analyse_lines
from yakugo.analysis.vocabulary import key_of
from yakugo.api.feeds import Progress, warnings_of
from yakugo.api.findings import Finding
from yakugo.api.forbidden import breaches
from yakugo.api.objections import Objection, Reviewer
from yakugo.api.spellings import Inconsistency, SpellingTally, own_translations
from yakugo.api.translation import Workings
from yakugo.api.workbench import Workbench
from yakugo.dictionary.bans import Bans
from yakugo.dictionary.evidence import pairs_behind
from yakugo.dictionary.forbidding import forbidding_of
from yakugo.dictionary.wording import stored_form
from yakugo.engine.knowledge import read_rules
from yakugo.formats import Pair, PairFile
from yakugo.languages import DEFAULT_STYLE
from yakugo.pairs import DEFAULT_PAIR, LanguagePair
from yakugo.rules import Rule
from yakugo.segments.comparison import Loss, losses

_PAIRS_A_BATCH = 250
_EXAMPLES_SHOWN = 2


@dataclass(frozen=True)
class Review:
    """What `check` found in how many pairs. `spellings` has one item a word, not one a pair."""

    pairs: int
    findings: list[Finding]
    warnings: list[str]
    spellings: list[Inconsistency] = field(default_factory=list)
    _languages: tuple[str, str] = field(default=LanguagePair.named(DEFAULT_PAIR), repr=False)

    def html(self) -> str:
        """Return the report as a page of its own, to send to a translator."""
        from yakugo.api.review_page import review_page  # Jinja, which little else needs

        parts = self.pairs, self.findings, self.spellings, self.warnings
        return review_page(*parts, self._languages)


def review(workbench: Workbench, files: Sequence[PairFile], progress: Progress) -> Review:
    @cache
    def rules_of(word: str) -> list[Rule]:
        with workbench.knowledge() as knowledge:
            return knowledge.rules(word)

    @cache
    def entries_in(origin: str) -> dict[str, list[Rule]]:
        entries: dict[str, list[Rule]] = {}
        with workbench.knowledge() as knowledge:
            for layer in (layer for layer in knowledge.layers if layer.origin == origin):
                for rule in read_rules(knowledge.prolog, layer, layer.text):
                    entries.setdefault(rule.word, []).append(rule)
        return entries

    languages = workbench.folder.pair
    reviewer = Reviewer(languages, rules_of, entries_in)
    with workbench.knowledge() as knowledge:
        forbidding = forbidding_of(knowledge.layers)
        tally = SpellingTally(workbench.folder.pair.target, own_translations(knowledge))
    findings, checked = [], 0
    for file in files:
        waiting = file.records(with_drafts=True)
        while pairs := list(islice(waiting, _PAIRS_A_BATCH)):
            for pair, workings, objections, lost in _judged(workbench, reviewer, pairs):
                tally.add(file.name, pair)
                place = file.name, pair.line, pair.source, pair.target
                banned = (
                    [*_banned(forbidding.bans, pair, workings, languages)] if forbidding else []
                )
                for word, found, rule in banned:
                    findings.append(
                        Finding(*place, word, rule.translation, found, rule, [], "forbidden")
                    )
                named = {key_of(each.word) for each in banned}
                for word, found, rule in (o for o in objections if key_of(o.word) not in named):
                    examples = pairs_behind(workbench.folder, rule, False, _EXAMPLES_SHOWN)
                    findings.append(Finding(*place, word, rule.translation, found, rule, examples))
                for kind, what, is_added in lost:
                    rule = Rule(what, "" if is_added else what, layer="source")
                    found = what if is_added else None
                    findings.append(Finding(*place, what, rule.translation, found, rule, [], kind))
            checked += len(pairs)
            progress("Checking", checked, 0)
    warnings = [warning for file in files for warning in warnings_of(file)]
    return Review(checked, findings, warnings, tally.inconsistencies(), languages)


def _banned(
    bans: Bans, pair: Pair, workings: Workings, languages: LanguagePair
) -> Iterator[Objection]:
    for ban in breaches(bans, pair.source, pair.target, workings.choices.copy, languages.target):
        word = ban.word or ban.translation
        choices = (c for c in workings.choices if key_of(c.word) == key_of(ban.word))
        rules = (Rule(word, c.translation, layer=c.layer) for c in choices if c.layer != "unknown")
        yield Objection(word, ban.translation, next(rules, Rule(word, "", layer="own")))


def _judged(
    workbench: Workbench, reviewer: Reviewer, pairs: Sequence[Pair]
) -> Iterator[tuple[Pair, Workings, Iterator[Objection], list[Loss]]]:
    languages, segments = workbench.folder.pair, [pair.segments() for pair in pairs]
    sources = [source for source, _ in segments]
    worked = workbench.work_out(sources, DEFAULT_STYLE, detailed=True, memory=False)
    texts = [stored_form(pair.target) for pair in pairs]
    targets = analyse_lines(analyser_for(languages.target), languages.target, texts)
    for pair, sides, (_, workings), text, sentences in zip(
        pairs, segments, worked, texts, targets, strict=True
    ):
        objections = reviewer.objections(workings, text, sentences)
        yield pair, workings, objections, losses(*sides, languages)
