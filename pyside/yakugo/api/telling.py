"""Choosing the few conditions and notes of an entry that a learner's dictionary would print."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from yakugo.api import phrasings
from yakugo.api.conditions import is_on_concept, is_on_grammar
from yakugo.api.entries import Entry, strength
from yakugo.api.explanation import shown
from yakugo.concepts import Hierarchy
from yakugo.rules import ANY_FILLER, Condition, Rule

_MOST_CONDITIONS = 3
_MOST_WORDS = 4
_MOST_MARKERS = 2
_MOST_AGAINST = 2  # For each pair in favour.
_LEAST_SHARE = 0.05  # Of the entry's uses; twice that after the first condition.
_LEAST_WORD_SHARE = 0.1  # Of the commonest word in a line.
_LEAST_GAIN = 0.25  # How much of the way a condition goes from the sense's own share to certainty.
_LEAST_WEIGHT = 0.5  # Below it a condition leans one way, but decides little.
_DISCOUNT = 0.3
_AS = "as_"  # Begins a marker that is a place in the clause, not a word.
# These choose a sense. Other conditions tend only to go with one.
_DECISIVE = ("object", "complement", "filler", "head", "lacks", "clause", "domain")
_MARKED_CASES = ("goal", "source", "companion", "oblique")
# Where a verb stands tells a reader nothing about its sense, nor that a word has some adverbial.
_ADVERBIALS = ("manner", "time", "place", "oblique")
_AROUND_A_VERB = ("head", "slot", "gap", "form", "circumstance", "conjunct", "connective")
# These are shown only for want of any other, as is a subject that could be anyone.
_INCIDENTAL = ("near", "tense", "aspect", "time", "det")
_ANYONE = ("person.n.01", "human", "animate", "pron", "personal_name")


def telling_conditions(entry: Entry, hierarchy: Hierarchy) -> list[Rule]:
    """Return an entry's most telling rules; those on words in one slot are joined into one."""
    usual = next((_precision(r) for r in entry.rules if not r.conditions and r.against), 0)
    sound = [rule for rule in entry.conditioned if _is_sound(rule, usual, hierarchy)]
    sound.sort(key=_merit, reverse=True)
    kept: list[Rule] = []
    for rule in sorted(sound, key=_is_on_word):
        if not any(_repeats(rule, other, hierarchy) for other in kept):
            kept.append(rule)
    joined = sorted(_joined(kept), key=_merit, reverse=True)
    joined = [rule for rule in joined if not _is_incidental(rule)] or joined[:1]
    telling: list[Rule] = []
    for rule in joined:
        name, value = rule.conditions[0][0]
        is_wider = value == ANY_FILLER and any(name == r.conditions[0][0].name for r in telling)
        is_common = rule.support >= _LEAST_SHARE * entry.uses * (1 + bool(telling))
        if rule.weight is None or (is_common and not is_wider):
            telling.append(rule)
    return telling[:_MOST_CONDITIONS]


def _precision(rule: Rule) -> float:
    return rule.support / (rule.support + rule.against) if rule.against else 1


def _is_sound(rule: Rule, usual: float, hierarchy: Hierarchy) -> bool:
    if rule.weight is None:
        return True
    name, value = rule.conditions[0][0]
    if name == "agent" and _is_on_word(rule):
        concepts = {sense.concept for sense in hierarchy.senses(value)}
        if value.istitle() or {"pron", "person.n.01"} <= concepts:  # Tom, or he.
            return False
    return (
        rule.weight >= _LEAST_WEIGHT
        and rule.against <= _MOST_AGAINST * rule.support
        and _precision(rule) >= usual + _LEAST_GAIN * (1 - usual)
        and not (rule.pos == "verb" and name in _AROUND_A_VERB)
        and not (name in _ADVERBIALS and value == ANY_FILLER)
    )


def _is_incidental(rule: Rule) -> bool:
    name, value = rule.conditions[0][0]
    is_of_anyone = name == "agent" and value in _ANYONE
    return rule.weight is not None and (name in _INCIDENTAL or is_of_anyone)


def _merit(rule: Rule) -> tuple[bool, float]:
    name = rule.conditions[0][0].name
    is_decisive = name in _DECISIVE or _is_marker(name)
    return rule.weight is None, strength(rule) * (1 if is_decisive else _DISCOUNT)


def _is_marker(name: str) -> bool:
    return name not in phrasings.FILLERS and not is_on_grammar(Condition(name, ""))


def _sole(rule: Rule) -> Condition | None:
    match rule.conditions:
        case ((condition,),):
            return condition
    return None


def _is_on_word(rule: Rule) -> bool:
    condition = _sole(rule)
    if not condition or condition.value == ANY_FILLER:
        return False
    return not is_on_grammar(condition) and not is_on_concept(condition, rule)


def _repeats(rule: Rule, other: Rule, hierarchy: Hierarchy) -> bool:
    """Say whether a rule is mostly about the same sentences as one that is kept already."""
    new, old = _sole(rule), _sole(other)
    if not new or not old or is_on_grammar(new) or is_on_grammar(old):
        return rule.conditions == other.conditions
    words = {word.casefold() for word in rule.seen or [new.value]}
    others = {word.casefold() for word in other.seen or [old.value]}
    if new.name != old.name:
        # One phrase has several names: its marker's, its case's, and `near`.
        is_alias = any(n == "near" or n in _MARKED_CASES for n in (new.name, old.name))
        return is_alias and bool(words & others)
    if words & others or new.value == ANY_FILLER:
        return True
    if old.value == ANY_FILLER:
        return _merit(other) >= _merit(rule)
    if not is_on_concept(old, other):
        return False
    if is_on_concept(new, rule):
        concepts = [new.value]
    else:
        concepts = [sense.concept for sense in hierarchy.senses(new.value) if sense.main]
    return any(
        old.value in hierarchy.ancestors(concept) or concept in hierarchy.ancestors(old.value)
        for concept in concepts
    )


def _joined(rules: Sequence[Rule]) -> Iterator[Rule]:
    by_slot: dict[str, list[Rule]] = {}
    for rule in rules:
        if _is_on_word(rule) and rule.weight is not None:
            by_slot.setdefault(rule.conditions[0][0].name, []).append(rule)
        else:
            yield rule
    for group in by_slot.values():
        least = _LEAST_WORD_SHARE * group[0].support
        listed = [rule for rule in group if rule.support >= least][:_MOST_WORDS]
        yield replace(
            listed[0],
            conditions=(tuple(rule.conditions[0][0] for rule in listed),),
            support=sum(rule.support for rule in listed),
            against=sum(rule.against for rule in listed),
        )


def evidence_for(entry: Entry, telling: Sequence[Rule]) -> Rule:
    """Return the rule of an entry whose pairs show its first condition, or else its usual use."""
    if telling:
        named = telling[0].conditions[0][0]
        for rule in entry.rules:
            if rule.conditions and rule.conditions[0][0] == named:
                return rule
    return entry.first


def usage_notes(entry: Entry, telling: Sequence[Rule]) -> list[str]:
    """Say how a predicate marks its object and what it governs, and what form it needs."""
    rule = next((rule for rule in entry.rules if rule.cases or rule.sets), entry.first)
    named = {each.name for other in telling for group in other.conditions for each in group}
    # The word also governs its commonest marker, if what that introduces bears on the sense.
    tested = {other.conditions[0][0].name for other in entry.conditioned}
    named |= {slot for slot, _ in rule.cases[:1] if tested & {slot, "oblique"}}
    markers = [
        _mapping(slot, marker)
        for slot, marker in sorted(rule.cases, key=lambda case: case[0] != "object")
        if marker not in ("", "stem", _AS + slot) and rule.pos in ("verb", "adjective", None)
        if slot == "object" or rule.weight is None or (_is_governable(slot) and slot in named)
    ]
    needs = (phrasings.NEEDS.get(f"{name}:{value}") for name, value in rule.sets)
    return list(filter(None, (", ".join(markers[:_MOST_MARKERS]), *needs)))


def all_notes(entry: Entry) -> list[str]:
    """Give every case mapping and feature of an entry's rules."""
    cases = dict.fromkeys(case for rule in entry.rules for case in rule.cases)
    features = dict.fromkeys(feature for rule in entry.rules for feature in rule.sets)
    markers = ", ".join(_mapping(slot, marker) for slot, marker in cases)
    needs = (phrasings.NEEDS.get(f"{n}:{v}", f"{n.replace('_', ' ')}: {v}") for n, v in features)
    return list(filter(None, (markers, *needs)))


def _is_governable(slot: str) -> bool:
    return slot in ("recipient", *_MARKED_CASES) or _is_marker(slot)


def _mapping(slot: str, marker: str) -> str:
    role = marker.removeprefix(_AS)
    return f"{_slot(slot)} → {shown(marker) if role == marker else f'its {role}'}"


def _slot(slot: str) -> str:
    if slot == "agent":
        return "subject"
    role = phrasings.ROLES.get(slot)
    return role.split(" ", 1)[1] if role else f'"{slot}"'
