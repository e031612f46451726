"""The default method: weighted rules, generalised only as far as rival translations allow."""

from collections.abc import Sequence
from dataclasses import replace
from math import log

import numpy as np

from yakugo.concepts import Hierarchy
from yakugo.induction.extraction.examples import Example
from yakugo.induction.generalisation.coverage import Coverage, Rows
from yakugo.induction.generalisation.cues import LEAST_WEIGHT, Cue, CueSearch
from yakugo.induction.generalisation.elastic_net import elastic_net_cues
from yakugo.induction.generalisation.entries import FEW_EXAMPLES, Entry, entries_of
from yakugo.induction.generalisation.lists import listed
from yakugo.induction.generalisation.scopes import scope_cues
from yakugo.induction.generalisation.support import MOST_PAIRS_KEPT, SupportedRule
from yakugo.induction.generalisation.weights import Model, Term
from yakugo.rules import Rule

# A verb's translation turns on its fillers, so many weak conditions pay; a particle's seldom does.
_JOINT_PENALTIES = {"verb": 1.0}
_PRICES = {"marker": 2.5, "pronoun": 2.5, "determiner": 2.0, "noun": 1.4, "adverb": 1.4}
_WORDS_SHOWN = 3
_LEAST_IDIOM_SHARE = 0.15
_BARE_CASE_EXAMPLES = 50
_BARE_CASES = frozenset({"agent", "object", "recipient", "content", "complement", "owner"}) | {
    "compound",
    "time",
    "manner",
}


def weighted_rules(
    word: str,
    pos: str,
    examples: Sequence[Example],
    hierarchy: Hierarchy,
    plain_agent_marker: str,
    wary: bool,
) -> list[SupportedRule]:
    """Return a word's rules, the commonest translation's first."""
    if pos == "marker" and word in _BARE_CASES and len(examples) < _BARE_CASE_EXAMPLES:
        return []  # A few pairs show their verbs' particles, not those of every subject.
    entries = entries_of(word, pos, examples, plain_agent_marker, wary)
    if not entries:
        return []
    needs_scope = pos != "noun" and (not wary or any(example.taught for example in examples))
    if len(entries) == 1 and not entries[0].rule.conditions and not needs_scope:
        return [_unrivalled(entries[0], examples)]
    return _Contest(entries, examples, hierarchy).rules(wary)


def _unrivalled(entry: Entry, examples: Sequence[Example]) -> SupportedRule:
    supporting = [example.pair for example in examples if example.normal == entry.normal]
    opposing = [example.pair for example in examples if example.normal != entry.normal]
    rule = replace(entry.rule, weight=0.0, support=len(supporting), against=len(opposing))
    return SupportedRule(rule, supporting, opposing)


class _Contest:
    """The rival translations of one word, and the examples that each is right for."""

    def __init__(
        self, entries: list[Entry], examples: Sequence[Example], hierarchy: Hierarchy
    ) -> None:
        self._hierarchy = hierarchy
        self._examples = examples
        self._coverage = Coverage(examples, hierarchy)
        self._pairs = np.array([example.pair for example in examples])
        reach = {
            id(entry): self._coverage.rows_meeting([c for (c,) in entry.rule.conditions])
            for entry in entries
        }
        # A phrase that seldom has this translation is a slip of alignment, not an idiom.
        self._entries = [
            entry
            for entry in entries
            if not entry.rule.covers
            or len(entry.examples) >= _LEAST_IDIOM_SHARE * len(reach[id(entry)])
        ]
        self._reach = [reach[id(entry)] for entry in self._entries]
        normals = dict.fromkeys(entry.normal for entry in self._entries)
        self._rivals = {normal: number for number, normal in enumerate(normals)}
        # Translations too rare for an entry are one more rival, which keeps the others honest.
        self._labels = np.full(len(examples), len(self._rivals), np.int32)
        for entry in self._entries:
            self._labels[entry.examples] = self._rivals[entry.normal]
        self._open = np.zeros(len(self._rivals) + 1, np.bool_)
        for entry in self._entries:
            self._open[self._rivals[entry.normal]] |= not entry.rule.conditions

    def rules(self, wary: bool) -> list[SupportedRule]:
        if not self._entries:
            return []
        model, terms = self._model_of_entries()
        few = len(self._examples) < FEW_EXAMPLES * 4 and not wary
        pos = self._entries[0].rule.pos or ""
        if wary and pos in _JOINT_PENALTIES:
            arguments = self._coverage, self._labels, self._open, self._hierarchy
            cues = elastic_net_cues(model, *arguments, _JOINT_PENALTIES[pos])
        else:
            cues = self._searched(model, 0.5 if few else _PRICES.get(pos, 1.0))
        if wary:
            cues = listed(cues, model, self._coverage, self._hierarchy)
        meant = {
            row: example
            for row, example in enumerate(self._examples)
            if (few or example.taught) and example.text and self._open[self._labels[row]]
        }
        if meant:
            cues += scope_cues(
                pos, meant, model, cues, self._coverage, self._labels, self._hierarchy
            )
        return self._written(terms, cues)

    def _searched(self, model: Model, price: float) -> list[Cue]:
        search = CueSearch(model, self._coverage, self._labels, self._hierarchy, price)
        cues = search.run(self._open)
        model.settle(6)
        for cue in cues:
            if cue.term.weight < LEAST_WEIGHT:
                model.remove(cue.term)
        model.settle(6)
        return [cue for cue in cues if cue.term in model.terms]

    def _model_of_entries(self) -> tuple[Model, list[Term]]:
        rare = len(self._rivals)
        offered = np.zeros((rare + 1, len(self._labels)), np.bool_)
        for entry, rows in zip(self._entries, self._reach, strict=True):
            offered[self._rivals[entry.normal], rows] = True
        offered[rare] = rare in self._labels
        model = Model(self._labels, offered)
        terms = []
        for entry, rows in zip(self._entries, self._reach, strict=True):
            terms.append(model.term(self._rivals[entry.normal], rows))
            model.add(terms[-1], log((terms[-1].hits + 0.1) / (len(rows) + 0.1)))
        if rare in self._labels:
            others = model.term(rare, np.arange(len(self._labels), dtype=np.int32))
            model.add(others, log(others.hits / len(self._labels)))
        model.settle(4)
        return model, terms

    def _written(self, terms: list[Term], cues: list[Cue]) -> list[SupportedRule]:
        by_rival: dict[int, list[SupportedRule]] = {rival: [] for rival in self._rivals.values()}
        for entry, term in zip(self._entries, terms, strict=True):
            by_rival[term.rival].append(self._supported(entry.rule, term))
        for cue in sorted(cues, key=lambda cue: -cue.term.hits):
            rules = by_rival[cue.term.rival]
            first = rules[0].rule
            conditions = (tuple(self._coverage.conditions[column] for column in cue.columns),)
            twin = next((r for r in rules if r.rule.conditions == conditions), None)
            if twin:  # An entry for a construction has this very condition already.
                weight = round((twin.rule.weight or 0.0) + cue.term.weight, 1)
                rules[rules.index(twin)] = twin._replace(rule=replace(twin.rule, weight=weight))
                continue
            rule = Rule(first.word, first.translation, first.pos, conditions, seen=self._seen(cue))
            rules.append(self._supported(rule, cue.term))
        ranked = sorted(by_rival.values(), key=lambda rules: -rules[0].rule.support)
        return [rule for rules in ranked for rule in rules]

    def _agreeing(self, term: Term) -> Rows:
        rows: Rows = term.rows[self._labels[term.rows] == term.rival]
        return rows

    def _seen(self, cue: Cue) -> tuple[str, ...]:
        if cue.columns[0] not in self._coverage.concept_columns:
            return ()
        words = self._coverage.words_behind(cue.columns, self._agreeing(cue.term))
        return tuple(words[:_WORDS_SHOWN])

    def _supported(self, rule: Rule, term: Term) -> SupportedRule:
        opposing = term.rows[self._labels[term.where] != term.rival]
        weight = round(term.weight, 1) + 0.0  # Adding zero turns -0.0 into 0.0.
        return SupportedRule(
            replace(rule, weight=weight, support=term.hits, against=len(opposing)),
            self._pairs[self._agreeing(term)[-MOST_PAIRS_KEPT:]].tolist(),
            self._pairs[opposing[-MOST_PAIRS_KEPT:]].tolist(),
        )
