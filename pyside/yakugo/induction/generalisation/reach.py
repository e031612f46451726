"""How far one correction reaches: the conditions under which other sentences follow it."""

from collections.abc import Collection, Iterable, Mapping
from difflib import SequenceMatcher
from typing import NamedTuple

from yakugo.concepts import Hierarchy
from yakugo.induction.extraction.examples import Example
from yakugo.induction.generalisation.coverage import breadth
from yakugo.induction.generalisation.scopes import chief_slot
from yakugo.induction.generalisation.telling import is_top_level
from yakugo.rules import ANY_FILLER, Condition

_WIDEST_KIND, _WIDEST_LIKELY = 400, 3000
_DOMINANT, _ALIKE = 0.7, 0.5
_MOST_CONDITIONS = 3
_PEOPLE = "human"


class Reach(NamedTuple):
    """Conditions of which any one is enough, and the word that they were drawn from."""

    sure: list[Condition]
    likely: list[Condition]
    """Wider ones, under which the correction wins unless the other layers are sure."""
    filler: str = ""


def holds_everywhere(
    word: str, pos: str, example: Example, hierarchy: Hierarchy, usual: Mapping[str, float]
) -> bool:
    """Say whether a correction only rewords, given the `usual` translations' shares.

    If it picks another meaning of the word, it must leave the rest alone.
    """
    if pos != "noun":
        return pos not in ("verb", "adjective", "marker")
    if _has_one_meaning(word, hierarchy):
        return True
    replaced = max(usual, key=usual.__getitem__, default="")
    if usual.get(replaced, 0.0) < _DOMINANT:
        return False
    if SequenceMatcher(None, replaced, example.text).ratio() >= _ALIKE:  # 契約, 契約書
        return True
    main = [sense.concept for sense in hierarchy.senses(word) if sense.main]
    return not hierarchy.subjects(main) and example.sense in ("", *main)


def reach_of(
    pos: str, example: Example, hierarchy: Hierarchy, taken: Collection[Condition]
) -> Reach:
    """Choose no concept that takes in one of the conditions `taken` by other translations."""
    facts = [fact.split("\t") for fact in example.facts.splitlines()]
    named = {fact[0]: fact for fact in reversed(facts)}
    if pos not in ("verb", "adjective", "marker"):
        return _by_company(facts, named, hierarchy)
    if not (slot := chief_slot(pos, named)):
        return Reach([Condition(*named.get("lacks") or named["slot"])], [])
    _, filler, *about = named[slot]
    if slot == "content":
        return Reach([Condition(*named["clause"])], [])
    # A filler's marker says more than its case: *apply for* is not *apply to*.
    slot = next(fact[0] for fact in facts if fact[1:] == named[slot][1:])
    senses = _senses(filler, about[0], about[1], hierarchy) if len(about) > 1 else []
    others = [value for name, value in taken if name == slot and value != ANY_FILLER]
    barred = frozenset().union(*(_above(value, hierarchy) for value in others)) - set(senses)
    kinds = _widest(senses, _WIDEST_KIND, barred, hierarchy)
    wider = hierarchy.subjects(senses) or _widest(senses, _WIDEST_LIKELY, barred, hierarchy)
    return Reach(
        [Condition(slot, value) for value in kinds or [filler]],
        [Condition(slot, value) for value in wider if value not in kinds],
        filler,
    )


def _has_one_meaning(noun: str, hierarchy: Hierarchy) -> bool:
    """Senses count as one if a modest concept is above them all, as for *customer* or *invoice*."""
    senses = [sense.concept for sense in hierarchy.senses(noun) if ".n." in sense.concept]
    if len(senses) < 2:
        return True
    shared = frozenset.intersection(*map(hierarchy.ancestors, senses))
    return any(not is_top_level(hierarchy, concept) for concept in shared)


def _by_company(facts: list[list[str]], named: dict[str, list[str]], hierarchy: Hierarchy) -> Reach:
    """A noun's sense shows in the words that it is used with, and in what the sentence is about."""
    near = [fact[1] for fact in facts if fact[0] == "near"]
    bound = [
        Condition(*named[name][:2]) for name in ("head", "compound", "attribute") if name in named
    ]
    senses = [sense.concept for word in near for sense in hierarchy.senses(word) if sense.main]
    sure = [*bound, *(Condition("domain", label) for label in hierarchy.subjects(senses))]
    return Reach([c for c in sure if c.value != ANY_FILLER] or [Condition(*named["slot"])], [])


def _senses(noun: str, entity: str, shown: str, hierarchy: Hierarchy) -> list[str]:
    """Return a filler's main senses, less those that its translation or its subject rules out."""
    main = [sense.concept for sense in hierarchy.senses(noun, entity or None) if sense.main]
    listed = [sense for sense in main if ".n." not in sense]
    showing = [sense for sense in shown.split() if sense in main]
    # Corrections are of working text, where a *server* is seldom a waiter.
    technical = [sense for sense in main if hierarchy.subjects([sense])]
    senses = [*listed, *(showing or technical or main)]
    return [*dict.fromkeys(senses)] if noun != ANY_FILLER else []


def _above(value: str, hierarchy: Hierarchy) -> frozenset[str]:
    if hierarchy.is_concept(value):
        return hierarchy.ancestors(value)
    return frozenset().union(*(hierarchy.ancestors(s.concept) for s in hierarchy.senses(value)[:1]))


def _widest(
    senses: Iterable[str], limit: int, barred: Collection[str], hierarchy: Hierarchy
) -> list[str]:
    """Return, for each sense, the widest concept within a limit; none of them below another."""
    found = []
    for above in map(hierarchy.ancestors, senses):
        modest = [
            (breadth(hierarchy, concept), concept)
            for concept in above.difference(barred)
            if breadth(hierarchy, concept) <= limit and not is_top_level(hierarchy, concept)
        ]
        found += (
            [_PEOPLE] if _PEOPLE in above.difference(barred) else [max(modest)[1]] if modest else []
        )
    distinct = dict.fromkeys(found)
    widest = [c for c in distinct if (hierarchy.ancestors(c) - {c}).isdisjoint(distinct)]
    return widest[:_MOST_CONDITIONS]
