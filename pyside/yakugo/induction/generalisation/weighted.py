"""The default method: weighted rules, each as general as its examples and no more."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from math import log

import numpy as np

from yakugo.concepts import Hierarchy
from yakugo.induction.conventions import PairConventions
from yakugo.induction.extraction.examples import Example
from yakugo.induction.generalisation.coverage import Coverage
from yakugo.induction.generalisation.cues import CueSearch
from yakugo.induction.generalisation.elastic_net import elastic_net_cues
from yakugo.induction.generalisation.entries import FEW_EXAMPLES, Entry, entries_of
from yakugo.induction.generalisation.scopes import scope_cues
from yakugo.induction.generalisation.standards import Standard
from yakugo.induction.generalisation.support import MOST_PAIRS_KEPT, SupportedRule
from yakugo.induction.generalisation.telling import Tally, fits, is_believable, is_telling
from yakugo.induction.generalisation.weights import Cue, Model, Term
from yakugo.induction.generalisation.wording import tightened
from yakugo.rules import Rule, rounded

# A verb's translation turns on its fillers, so many weak conditions pay; a particle's seldom does.
_JOINT_PENALTIES = {"verb": 1.0}
_PRICES = {"marker": 2.5, "pronoun": 2.5, "determiner": 2.0, "noun": 1.4, "adverb": 1.4}
_LEAST_WEIGHT = 0.3
# Where a concept and a word both explain an example, the concept serves fillers never seen.
_CONCEPT_SHRINKAGE, _WORD_SHRINKAGE = 0.3, 0.9
_SWEEPS = 5
_WORDS_SHOWN = 3
_LEAST_IDIOM_SHARE = {Standard.SMALL: 0.15, Standard.SYSTEM: 0.15, Standard.MEMORY: 0.4}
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
    conventions: PairConventions,
    standard: Standard,
) -> list[SupportedRule]:
    """Return a word's rules, the commonest translation's first."""
    if pos == "marker" and word in _BARE_CASES and len(examples) < _BARE_CASE_EXAMPLES:
        return []  # A few pairs show their verbs' particles, not those of every subject.
    entries = entries_of(word, pos, examples, conventions, standard)
    if not entries:
        return []
    needs_scope = pos != "noun" and not standard.is_wary
    if len(entries) == 1 and not entries[0].rule.conditions and not needs_scope:
        return [_unrivalled(entries[0], examples)]
    return _Contest(entries, examples, hierarchy, standard).rules()


def _unrivalled(entry: Entry, examples: Sequence[Example]) -> SupportedRule:
    supporting = [example.pair for example in examples if example.normal == entry.normal]
    opposing = [example.pair for example in examples if example.normal != entry.normal]
    weight = rounded(log(len(supporting) / len(examples)))
    rule = replace(entry.rule, weight=weight, support=len(supporting), against=len(opposing))
    return SupportedRule(rule, supporting, opposing)


class _Contest:
    """The rival translations of one word, and the examples that each is right for."""

    def __init__(
        self,
        entries: list[Entry],
        examples: Sequence[Example],
        hierarchy: Hierarchy,
        standard: Standard,
    ) -> None:
        self._examples = examples
        self._hierarchy = hierarchy
        self._standard = standard
        self._pos = entries[0].rule.pos or ""
        self._coverage = Coverage(
            examples,
            hierarchy,
            partial(is_telling, word=entries[0].rule.word, pos=self._pos, standard=standard),
        )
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
            or len(entry.examples) >= _LEAST_IDIOM_SHARE[standard] * len(reach[id(entry)])
            or any(examples[index].taught for index in entry.examples)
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

    def rules(self) -> list[SupportedRule]:
        if not self._entries:
            return []
        model, terms = self._model_of_entries()
        few = len(self._examples) < FEW_EXAMPLES * 4 and not self._standard.is_wary
        pos = self._pos
        if self._standard is Standard.SYSTEM and pos in _JOINT_PENALTIES:
            arguments = self._coverage, self._labels, self._open, _JOINT_PENALTIES[pos]
            cues = elastic_net_cues(model, *arguments)
        else:
            price = 0.5 if few else _PRICES.get(pos, 1.0)
            cues = CueSearch(model, self._coverage, self._labels, price).run(self._open)
        cues = self._settled(model, tightened(cues, model, self._coverage))
        if few:
            meant = {
                row: example
                for row, example in enumerate(self._examples)
                if example.text and self._open[self._labels[row]]
            }
            cues += scope_cues(
                pos, meant, model, cues, self._coverage, self._labels, self._hierarchy
            )
        return self._written(model, terms, cues)

    def _settled(self, model: Model, cues: list[Cue]) -> list[Cue]:
        """Weigh the believable cues together, and drop those that then say too little."""
        for cue in cues:
            is_concept = self._coverage.is_concept[cue.column]
            cue.term.shrinkage = _CONCEPT_SHRINKAGE if is_concept else _WORD_SHRINKAGE
            if not self._is_believable(cue, model):
                model.remove(cue.term)
        model.settle(_SWEEPS)
        for cue in cues:
            if cue.term in model.terms and cue.term.weight < _LEAST_WEIGHT:
                model.remove(cue.term)
        model.settle(_SWEEPS)
        return [cue for cue in cues if cue.term in model.terms]

    def _is_believable(self, cue: Cue, model: Model) -> bool:
        term, condition = cue.term, self._coverage.conditions[cue.column]
        usual = float(np.mean(self._labels == term.rival))
        if not is_believable(
            condition, self._pos, Tally(term.hits, len(term.rows), usual), self._standard
        ):
            return False
        if self._standard is Standard.MEMORY and self._coverage.is_concept[cue.column]:
            return fits(self._hierarchy, condition.value, [*self._seen(cue, model)])
        return True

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

    def _written(self, model: Model, terms: list[Term], cues: list[Cue]) -> list[SupportedRule]:
        by_rival: dict[int, list[SupportedRule]] = {rival: [] for rival in self._rivals.values()}
        for entry, term in zip(self._entries, terms, strict=True):
            by_rival[term.rival].append(self._supported(entry.rule, term, model))
        for cue in sorted(cues, key=lambda cue: -cue.term.hits):
            rules = by_rival[cue.term.rival]
            first = rules[0].rule
            conditions = ((self._coverage.conditions[cue.column],),)
            twin = next((r for r in rules if r.rule.conditions == conditions), None)
            if twin:  # An entry for a construction has this very condition already.
                weight = round((twin.rule.weight or 0.0) + cue.term.weight, 1)
                rules[rules.index(twin)] = twin._replace(rule=replace(twin.rule, weight=weight))
                continue
            rule = Rule(
                first.word, first.translation, first.pos, conditions, seen=self._seen(cue, model)
            )
            rules.append(self._supported(rule, cue.term, model))
        ranked = sorted(by_rival.values(), key=lambda rules: -rules[0].rule.support)
        return [rule for rules in ranked for rule in rules]

    def _seen(self, cue: Cue, model: Model) -> tuple[str, ...]:
        if not self._coverage.is_concept[cue.column]:
            return ()
        words = self._coverage.words_behind(cue.column, model.agreeing(cue.term))
        return tuple(words[:_WORDS_SHOWN])

    def _supported(self, rule: Rule, term: Term, model: Model) -> SupportedRule:
        opposing = term.rows[self._labels[term.where] != term.rival]
        weight = rounded(term.weight)
        return SupportedRule(
            replace(rule, weight=weight, support=term.hits, against=len(opposing)),
            self._pairs[model.agreeing(term)[-MOST_PAIRS_KEPT:]].tolist(),
            self._pairs[opposing[-MOST_PAIRS_KEPT:]].tolist(),
        )
