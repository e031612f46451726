"""Making each correction count: it adds just enough weight to win, as far as it reaches."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from math import exp, log
from typing import get_args

from yakugo.concepts import Hierarchy
from yakugo.features import Case
from yakugo.induction.conventions import PairConventions
from yakugo.induction.extraction.examples import Example
from yakugo.induction.generalisation.entries import entries_of
from yakugo.induction.generalisation.reach import holds_everywhere, reach_of
from yakugo.induction.generalisation.reckoning import conditions_met, holds, scores_of, shares_in
from yakugo.induction.generalisation.standards import Standard
from yakugo.induction.generalisation.support import SupportedRule
from yakugo.induction.generalisation.trust import LONE_CORRECTION
from yakugo.rules import Condition, Rule, identity_of, is_entry, rounded

_CASES = frozenset(get_args(Case))
_MARGIN = 3.0
_LIKELY = 0.9
_LIKELY_OVER_WRITTEN = 1.0  # A written rule takes nearly the whole share, with no pair behind it.
_SETTLED_USES = 10


class Corrector:
    """The rules of one word as one part of speech, to which corrections are added in order."""

    def __init__(
        self,
        word: str,
        pos: str,
        rules: Sequence[SupportedRule],
        below: Sequence[Rule],
        hierarchy: Hierarchy,
        conventions: PairConventions,
    ) -> None:
        """`below` are the word's rules in the later layers."""
        self._word, self._pos, self._below = word, pos, below
        self._hierarchy, self._conventions = hierarchy, conventions
        self._rules = {identity_of(each.rule): each for each in rules}

    @property
    def rules(self) -> list[SupportedRule]:
        return list(self._rules.values())

    def add(self, example: Example) -> None:
        """Have an example's translation win, unless it does already."""
        if self._pos == "marker" and self._word in _CASES:
            return  # The verb's entry has the particles of its cases.
        if not example.text or not (entry := self._entry_for(example)):
            return
        met = conditions_met(self._hierarchy, example)
        scores = scores_of((each.rule for each in self._rules.values()), met)
        if example.text not in scores:
            return
        below = shares_in(example.field, self._below, met)
        totals = {t: exp(scores.get(t, -99)) + below.get(t, 0.0) for t in {*scores, *below}}
        if self._pos == "pronoun" and example.text in below:
            return  # Whether one is said turns on the sentence, and is no correction of the word.
        own = totals.pop(example.text, 0.0)
        if own > max(totals.values(), default=0.0) and self._marks_alike(example):
            return
        rivals = (score for translation, score in scores.items() if translation != example.text)
        strongest = max(*rivals, 0.0, 0.0)
        lacking = strongest + log(_MARGIN) - scores[example.text]
        if lacking <= 0:
            return
        uses = sum(
            r.support for r, *_ in self.rules if is_entry(r) and r.translation != example.text
        )
        # A written default has a fixed lead, which does not show how many meanings a word has.
        counted = [rule for rule in self._below if rule.support] or self._below
        usual = shares_in(example.field, counted, met)
        rewords = holds_everywhere(self._word, self._pos, example, self._hierarchy, usual)
        if entry.covers or (rewords and uses < _SETTLED_USES):
            self._raise(entry, lacking, example)
            return
        reach = reach_of(self._pos, example, self._hierarchy, self._taken(example, met))
        is_written = any(holds(rule, met) and not rule.support for rule in self._below)
        likely = _LIKELY_OVER_WRITTEN if is_written else _LIKELY
        step = min(max(log(likely) - scores[example.text], 0.0), lacking) if reach.likely else 0.0
        weights = [(each, step) for each in reach.likely if step]
        for condition, weight in (*weights, *((each, lacking) for each in reach.sure)):
            seen = (reach.filler,) if reach.filler not in ("", condition.value) else ()
            conditions = (*entry.conditions, (condition,))
            cue = Rule(self._word, example.text, self._pos, conditions, seen=seen)
            self._raise(cue, weight, example)

    def _taken(self, example: Example, met: Collection[Condition]) -> list[Condition]:
        """Return the conditions of other translations that a correction does not speak against."""
        return [
            condition
            for rule in (*self._below, *(each.rule for each in self._rules.values()))
            if rule.translation != example.text and rule.support > rule.against
            if rule.field in (None, example.field) and not holds(rule, met)
            for alternatives in rule.conditions
            for condition in alternatives
        ]

    def _entry_for(self, example: Example) -> Rule | None:
        """Return the rule that introduces an example's translation, adding it if need be."""
        arguments = self._word, self._pos, [example], self._conventions, Standard.SMALL
        for entry in entries_of(*arguments):
            if known := self._rules.get(identity_of(entry.rule)):
                return known.rule
            if self._pos != "marker":  # A verb's entry carries its particles meanwhile.
                self._raise(entry.rule, log(LONE_CORRECTION), example)
                return entry.rule
        return None

    def _marks_alike(self, example: Example) -> bool:
        """Say whether the layer below gives the fillers the particles that an example does."""
        mappings = (rule.cases for rule in self._below if rule.translation == example.text)
        usual = dict(next(filter(None, mappings), ()))
        return all(usual.get(slot, marker) == marker for slot, marker in example.cases)

    def _raise(self, rule: Rule, weight: float, example: Example) -> None:
        known = self._rules.get(identity_of(rule)) or SupportedRule(rule, [], [])
        is_new = example.pair not in known.supporting
        weight = rounded((known.rule.weight or 0.0) + weight)
        raised = replace(known.rule, weight=weight, support=known.rule.support + is_new)
        supporting = [*known.supporting, *[example.pair] * is_new]
        self._rules[identity_of(rule)] = SupportedRule(raised, supporting, known.opposing)
