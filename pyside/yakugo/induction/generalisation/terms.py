"""Entries for a word together with one filler, where the corpus keeps to one translation."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import log

from yakugo.concepts import Hierarchy
from yakugo.induction.extraction.examples import Example
from yakugo.induction.extraction.terms import Term
from yakugo.induction.generalisation.reckoning import conditions_met, scores_of
from yakugo.induction.generalisation.support import SupportedRule
from yakugo.rules import Condition, Rule, identity_of

_LEAST_USES = {"noun": 3, "verb": 5}
_AGREEMENT = 0.6
_LEAST_SHARE = 0.3  # of all its uses, some of which are rephrased
_MARGIN = 1.0


def with_terms(
    rules: list[SupportedRule], examples: Sequence[Example], hierarchy: Hierarchy
) -> list[SupportedRule]:
    """Add a noun's compounds to its rules, or note on a verb's the objects that it usually takes.

    A compound is translated whole. A verb's object is not, as it may have modifiers of its own or
    become the subject of a passive.
    """
    if not rules or (pos := rules[0].rule.pos or "") not in _LEAST_USES:
        return rules
    word, plain = rules[0].rule.word, [each.rule for each in rules]
    by_identity = {identity_of(each.rule): each for each in rules}
    for term, own, others in _regular(examples, _LEAST_USES[pos]):
        conditions = ((Condition(term.slot, term.filler),),)
        scores = scores_of(plain, conditions_met(hierarchy, own[-1]))
        if pos == "noun":
            weight = max(*scores.values(), 0.0, 0.0) + _MARGIN
            covers = ((term.slot, term.filler),)
            rule = Rule(word, term.target, pos, conditions, "noun", covers=covers)
        elif (verb := next((t for t in scores if term.target.endswith(t)), None)) is None:
            continue
        else:
            weight = max(scores.values()) - scores[verb] + log(2)
            rule = Rule(word, verb, pos, conditions, phrase=(term.source, term.target))
            # The condition holds of passives too, which have the same verb.
            normal, having = own[-1].normal, sorted([*own, *others], key=lambda each: each.pair)
            own = [each for each in having if each.normal == normal]
            others = [each for each in having if each.normal != normal]
        if known := by_identity.get(identity_of(rule)):
            found = known._replace(
                rule=replace(known.rule, phrase=known.rule.phrase or rule.phrase)
            )
        else:
            rule = replace(rule, weight=round(weight, 1), support=len(own), against=len(others))
            found = SupportedRule(rule, [e.pair for e in own], [e.pair for e in others])
        by_identity[identity_of(rule)] = found
    return list(by_identity.values())


def _regular(
    examples: Sequence[Example], least: int
) -> Iterator[tuple[Term, list[Example], list[Example]]]:
    """Yield each term with the examples that translate it so, and those that do not."""
    uses: dict[tuple[str, str], list[tuple[Term, Example]]] = {}
    for example in examples:
        for term in map(Term._make, example.terms):
            uses.setdefault((term.slot, term.filler), []).append((term, example))
    meeting: dict[str, list[Example]] = {
        "\t".join(words): [] for words, some in uses.items() if len(some) >= least
    }
    for example in examples if meeting else ():
        for fact in {"\t".join(fact.split("\t", 2)[:2]) for fact in example.facts.split("\n")}:
            if fact in meeting:
                meeting[fact].append(example)
    for fact, having in sorted(meeting.items()):
        slot, filler = fact.split("\t")
        some = uses[slot, filler]
        [(target, count)] = Counter(term.target for term, _ in some).most_common(1)
        active = sum("voice\tpassive" not in example.facts for example in having)
        if count >= max(least, _AGREEMENT * len(some), _LEAST_SHARE * active):
            [(term, _)] = Counter(t for t, _ in some if t.target == target).most_common(1)
            own = {id(example): example for other, example in some if other.target == target}
            yield term, [*own.values()], [each for each in having if id(each) not in own]
