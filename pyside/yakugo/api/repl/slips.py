"""The warnings for an asserted rule, and for a query that names what does not exist."""

from collections.abc import Iterator, Sequence
from typing import Any

from yakugo.api.repl.searching import Search
from yakugo.concepts.names import nearest_concept
from yakugo.engine.bridge.terms import write_term
from yakugo.engine.clauses import rule_from_term
from yakugo.engine.knowledge import Knowledge
from yakugo.engine.layers import Layer
from yakugo.engine.rule_check import RuleCheck
from yakugo.rules import Condition


def new_faults(
    knowledge: Knowledge, word: str, before: Sequence[Any], after: Sequence[Any]
) -> list[str]:
    """Return the faults that a word's asserted rules have gained by one more."""
    check, layer = RuleCheck(knowledge), Layer("own", "")
    old, new = (
        [fault for _, fault in check.faults(rule_from_term(word, term, layer) for term in terms)]
        for terms in (before, after)
    )
    return [fault for fault in dict.fromkeys(new) if new.count(fault) > old.count(fault)]


def condition_faults(knowledge: Knowledge, name: str, value: str) -> Iterator[str]:
    """Yield what is wrong with a fact in a query, of which either side may be `_`."""
    if fault := RuleCheck(knowledge).of_question(Condition(name, value)):
        yield fault


def concept_faults(search: Search, name: str) -> Iterator[str]:
    if not search.meant(name):
        meant = nearest_concept(search.knowledge.hierarchy, name) if name.isascii() else None
        offer = f"; did you mean {write_term(meant)}?" if meant else ""
        yield f"{write_term(name)} is no concept{offer}"
