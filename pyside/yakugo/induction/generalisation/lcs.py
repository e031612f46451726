"""The paper's own update (§2.3.2), taken literally: the reference that `weighted` must beat."""

from collections.abc import Sequence

from yakugo.concepts import Hierarchy
from yakugo.induction.extraction.examples import Example
from yakugo.induction.generalisation.support import SupportedRule
from yakugo.rules import ALWAYS, Condition, Rule

Body = dict[str, list[Condition]]
"""The alternatives of each case, in the order in which the cases were met."""


def lcs_rules(
    word: str, pos: str, examples: Sequence[Example], hierarchy: Hierarchy
) -> list[SupportedRule]:
    """Return one rule for each translation, in the order met; the first that holds wins."""
    bodies: dict[str, Body] = {}
    behind: dict[str, list[Example]] = {}
    for example in examples:
        body = _body(example, hierarchy)
        if example.normal not in bodies:  # Step 1: a new head is added.
            bodies[example.normal] = body
        elif bodies[example.normal]:  # Step 2: a clause with no body needs no update.
            _update(bodies[example.normal], body, hierarchy)
        behind.setdefault(example.normal, []).append(example)
    rules = []
    for normal, body in bodies.items():
        first = behind[normal][0]
        conditions = tuple(tuple(alternatives) for alternatives in body.values())
        rule = Rule(word, first.text, pos, conditions, first.kind or None)
        rules.append(SupportedRule(rule, [example.pair for example in behind[normal]], []))
    return rules


def _body(example: Example, hierarchy: Hierarchy) -> Body:
    body: Body = {}
    for fact in example.facts.splitlines():
        case, filler, *about = fact.split("\t")
        if about and about[0]:  # A name is known by its concept: Tom is no turkey.
            filler = next((s.concept for s in hierarchy.senses(filler, about[0])), filler)
        body.setdefault(case, [Condition(case, filler)])
    # The paper writes the object before the agent.
    return dict(sorted(body.items(), key=lambda item: (item[0] != "tense", item[0] != "object")))


def _update(body: Body, new: Body, hierarchy: Hierarchy) -> None:
    for case in {**body, **new}:
        if case in body and case in new:  # Step 3-1: a case on both sides is generalised.
            body[case] = _generalised(body[case], new[case][0], hierarchy)
        else:  # Step 3-2: a case on one side only becomes optional.
            alternatives = body.get(case) or new[case]
            body[case] = alternatives if ALWAYS in alternatives else [*alternatives, ALWAYS]


def _generalised(known: list[Condition], new: Condition, hierarchy: Hierarchy) -> list[Condition]:
    if new in known:
        return known
    fillers = [alternative.value for alternative in known if alternative != ALWAYS]
    values: list[str] = []
    shared_any = False
    for filler in fillers:
        # Branches ア and イ: the lowest common concept under each root that the two share.
        common = [] if new.name == "tense" else hierarchy.lowest_common_concepts(filler, new.value)
        values += sorted(common) or [filler]
        shared_any = shared_any or bool(common)
    if not shared_any:  # Branch ウ: with nothing in common, both words are listed.
        values.append(new.value)
    distinct = dict.fromkeys(values)
    widest = [
        Condition(new.name, value)
        for value in distinct
        if not (hierarchy.ancestors(value) - {value}) & distinct.keys()
    ]
    return [*widest, ALWAYS] if ALWAYS in known else widest
