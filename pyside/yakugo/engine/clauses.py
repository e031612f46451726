"""Rules and frames as Prolog terms and text, and rules back from terms."""

from collections.abc import Sequence
from typing import Any

from yakugo.engine.bridge.terms import Term, write_term
from yakugo.engine.layers import Layer
from yakugo.frames import Frame
from yakugo.rules import ALWAYS, ANY_FILLER, Condition, Rule


def clause_text(rule: Rule) -> str:
    """Return a rule as one line of Prolog.

    >>> thing = (Condition("object", "openable"),)
    >>> print(clause_text(Rule("open", "開ける", "verb", (thing,), weight=2.5, support=3)))
    table(open, 開ける) :- pos(verb), esem(open, object:openable), weight(2.5, 3, 0).
    """
    goals = [write_term(("pos", rule.pos))] if rule.pos else []
    goals += [write_term(("field", rule.field))] if rule.field else []
    for alternatives in rule.conditions:
        if len(alternatives) > 1 and _is_list(alternatives):
            values = write_term([value for _, value in alternatives])
            goals.append(
                f"esem({write_term(rule.word)}, {write_term(alternatives[0].name)}:{values})"
            )
            continue
        either = " ; ".join(_goal(rule.word, alternative) for alternative in alternatives)
        goals.append(f"({either})" if len(alternatives) > 1 else either)
    details: list[tuple[str, Term | None]] = [
        ("kind", rule.kind),
        ("cases", [(":", *pair) for pair in rule.cases]),
        ("covers", [(":", *pair) for pair in rule.covers]),
        ("sets", [(":", *pair) for pair in rule.sets]),
        ("sense", rule.sense),
        ("seen", list(rule.seen)),
    ]
    goals += [write_term((name, value)) for name, value in details if value]
    if rule.phrase:
        goals.append(write_term(("as_in", *rule.phrase)))
    if rule.weight is not None:
        goals.append(write_term(("weight", rule.weight, rule.support, rule.against)))
    head = write_term(("table", rule.word, rule.translation))
    return f"{head} :- {', '.join(goals)}." if goals else f"{head}."


def _is_list(alternatives: Sequence[Condition]) -> bool:
    name = alternatives[0].name
    return all(each.name == name and each.value != ANY_FILLER for each in alternatives)


def _goal(word: str, condition: Condition) -> str:
    if condition == ALWAYS:
        return "true"
    value = "_" if condition.value == ANY_FILLER else write_term(condition.value)
    return f"esem({write_term(word)}, {write_term(condition.name)}:{value})"


def rule_from_term(word: str, term: Any, layer: Layer) -> Rule:
    """Return the rule that Prolog's `clause_rule/2` gave as `term`."""
    _, translation, pos, conditions, details, weighing = term
    given = {name: value for name, value, *_ in reversed(details)}
    phrases = ((detail[1], detail[2]) for detail in details if detail[0] == "as_in")
    weight, support, against = (None, 0, 0) if weighing == "none" else weighing[1:]

    def pairs(name: str) -> tuple[tuple[str, str], ...]:
        return tuple((key, value) for _, key, value in given.get(name, ()))

    return Rule(
        word,
        translation,
        None if pos == "any" else pos,
        tuple(
            tuple(ALWAYS if item == "true" else Condition(*item[1:]) for item in alternatives)
            for alternatives in conditions
        ),
        given.get("kind"),
        pairs("cases"),
        pairs("covers"),
        pairs("sets"),
        given.get("sense"),
        tuple(given.get("seen", ())),
        weight if weight is None else float(weight),
        support,
        against,
        layer.name,
        layer.inherited_from,
        next(phrases, None),
        given.get("field"),
    )


def frame_from_term(term: Any) -> Frame:
    """Return the frame that Prolog gave as `frame/5`."""
    _, _, word, pos, features, cases = term
    fillers = [(case, frame_from_term(filler)) for _, case, filler in cases]
    return Frame(word, pos, {name: value for _, name, value in features}, fillers)


def frame_term(root: Frame) -> Term:
    """Return a frame as `frame/5`, numbered in the order of `Frame.walk`."""
    count = 0

    def term(frame: Frame) -> Term:
        nonlocal count
        number, count = count, count + 1
        features: list[Term] = [(":", *feature) for feature in frame.features.items()]
        cases: list[Term] = [(":", case, term(filler)) for case, filler in frame.cases]
        return ("frame", number, frame.word, frame.pos, features, cases)

    return term(root)
