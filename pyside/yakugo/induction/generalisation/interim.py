"""Rules that let a correction count at once, for a word too common to induce again in a moment.

Each has no weight, so it wins outright, but only with the corrected sentence's own chief filler.
They give way to induced rules when the statistics next settle.
"""

from collections.abc import Iterable
from dataclasses import replace

from yakugo.induction.extraction.examples import Example
from yakugo.induction.generalisation.entries import entries_of
from yakugo.induction.generalisation.scopes import chief_slot
from yakugo.induction.generalisation.support import SupportedRule
from yakugo.rules import Condition

_CONTENT_WORDS = ("noun", "name", "verb", "adjective", "adverb")


def interim_rules(
    word: str, uses: Iterable[tuple[str, Example]], plain_agent_marker: str
) -> list[SupportedRule]:
    """Return the rules for some taught examples and their parts of speech, the latest first."""
    rules: dict[object, SupportedRule] = {}
    for pos, example in sorted(uses, key=lambda use: -use[1].pair):
        facts = (fact.split("\t") for fact in reversed(example.facts.splitlines()))
        fillers = {name: value for name, value, *_ in facts}
        slot = chief_slot(pos, fillers)
        if slot and example.text and pos in _CONTENT_WORDS:
            for entry in entries_of(word, pos, [example], plain_agent_marker, wary=False):
                conditions = (*entry.rule.conditions, (Condition(slot, fillers[slot]),))
                rule = replace(entry.rule, conditions=tuple(dict.fromkeys(conditions)))
                rules.setdefault((pos, rule.conditions), SupportedRule(rule, [example.pair], []))
    return list(rules.values())


def without_interim(clauses: bytes) -> bytes:
    """Return a word's induced clauses, which are those with a weight."""
    return b"\n".join(clause for clause in clauses.splitlines() if b" weight(" in clause)
