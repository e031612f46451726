"""What some weighted rules would choose for an example, as `prolog/ranking.pl` works it out."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from math import exp

from yakugo.concepts import Hierarchy
from yakugo.induction.extraction.examples import Example
from yakugo.induction.generalisation.coverage import implied_by
from yakugo.rules import Condition, Rule


def conditions_met(hierarchy: Hierarchy, example: Example) -> set[Condition]:
    """Return what holds when the sentence is translated, and no translation shows its senses."""
    facts = (fact.split("\t") for fact in example.facts.splitlines())
    unshown = ("\t".join([*fields[:3], *[""] * (len(fields) > 3)]) for fields in facts)
    met = {condition for fact in unshown for condition in implied_by(hierarchy, fact)[0]}
    senses = (s for name, word in met if name == "near" for s in hierarchy.senses(word) if s.main)
    labels = hierarchy.subjects(sense.concept for sense in senses)
    return met | {Condition("domain", label) for label in labels}


def holds(rule: Rule, met: Collection[Condition]) -> bool:
    return all(any(each in met for each in alternatives) for alternatives in rule.conditions)


def scores_of(rules: Iterable[Rule], met: Collection[Condition]) -> dict[str, float]:
    """Add up the weights of the rules that hold, for each translation."""
    scores: dict[str, float] = {}
    for rule in rules:
        if holds(rule, met):
            scores[rule.translation] = scores.get(rule.translation, 0.0) + (rule.weight or 0.0)
    return scores


def shares_in(field: str, rules: Sequence[Rule], met: Collection[Condition]) -> dict[str, float]:
    """Return each translation's share of the evidence, a field's added to the general rules'."""

    def evidence(name: str | None) -> dict[str, float]:
        scores = scores_of((rule for rule in rules if rule.field == name), met)
        return {translation: exp(score) for translation, score in scores.items()}

    general, own = _shares(evidence(None)), evidence(field)
    return _shares({text: general.get(text, 0.0) + own.get(text, 0.0) for text in general | own})


def _shares(evidence: Mapping[str, float]) -> dict[str, float]:
    total = sum(evidence.values())
    return {translation: amount / total for translation, amount in evidence.items()}
