"""How far one correction reaches: the conditions under which other sentences follow it."""

from collections.abc import Iterable
from typing import NamedTuple

from yakugo.concepts import Hierarchy
from yakugo.induction.extraction.examples import Example
from yakugo.induction.generalisation.coverage import breadth
from yakugo.induction.generalisation.scopes import chief_slot
from yakugo.induction.generalisation.telling import SUBJECT_LABELS, is_top_level
from yakugo.rules import ANY_FILLER, Condition

_WIDEST_KIND, _WIDEST_LIKELY = 400, 3000
_MOST_CONDITIONS = 3
_PEOPLE = "human"


class Reach(NamedTuple):
    """Conditions of which any one is enough, and the word that they were drawn from."""

    sure: list[Condition]
    likely: list[Condition]
    """Wider ones, under which the correction wins unless the other layers are sure."""
    filler: str = ""


def reach_of(
    word: str, pos: str, example: Example, hierarchy: Hierarchy, is_settled: bool
) -> Reach:
    """Return no condition for a word that has one meaning, unless its translation `is_settled`."""
    facts = [fact.split("\t") for fact in example.facts.splitlines()]
    named = {fact[0]: fact for fact in reversed(facts)}
    if pos not in ("verb", "adjective", "marker"):
        if not is_settled and (pos != "noun" or _has_one_meaning(word, hierarchy)):
            return Reach([], [])
        return _by_company(facts, named, hierarchy)
    if not (slot := chief_slot(pos, named)):
        return Reach([Condition(*named.get("lacks") or named["slot"])], [])
    _, filler, *about = named[slot]
    if slot == "content":
        return Reach([Condition(*named["clause"])], [])
    # A filler's marker says more than its case: *apply for* is not *apply to*.
    slot = next(fact[0] for fact in facts if fact[1:] == named[slot][1:])
    senses = _senses(filler, about[0], about[1], hierarchy) if len(about) > 1 else []
    kinds = _widest(senses, _WIDEST_KIND, hierarchy)
    wider = _labels(senses, hierarchy) or _widest(senses, _WIDEST_LIKELY, hierarchy)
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
    sure = [*bound, *(Condition("about", label) for label in _labels(senses, hierarchy))]
    return Reach([c for c in sure if c.value != ANY_FILLER] or [Condition(*named["slot"])], [])


def _senses(noun: str, entity: str, shown: str, hierarchy: Hierarchy) -> list[str]:
    """Return a filler's main senses, less those of WordNet's that its translation rules out."""
    main = [sense.concept for sense in hierarchy.senses(noun, entity or None) if sense.main]
    listed = [sense for sense in main if ".n." not in sense]
    showing = [sense for sense in shown.split() if sense in main]
    return [*dict.fromkeys([*listed, *(showing or main)])] if noun != ANY_FILLER else []


def _labels(senses: Iterable[str], hierarchy: Hierarchy) -> list[str]:
    return sorted(SUBJECT_LABELS & frozenset().union(*map(hierarchy.ancestors, senses)))


def _widest(senses: Iterable[str], limit: int, hierarchy: Hierarchy) -> list[str]:
    """Return, for each sense, the widest concept within a limit; none of them below another."""
    found = []
    for above in map(hierarchy.ancestors, senses):
        modest = [
            (breadth(hierarchy, concept), concept)
            for concept in above
            if breadth(hierarchy, concept) <= limit and not is_top_level(hierarchy, concept)
        ]
        found += [_PEOPLE] if _PEOPLE in above else [max(modest)[1]] if modest else []
    distinct = dict.fromkeys(found)
    widest = [c for c in distinct if (hierarchy.ancestors(c) - {c}).isdisjoint(distinct)]
    return widest[:_MOST_CONDITIONS]
