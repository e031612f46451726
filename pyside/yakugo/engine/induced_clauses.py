"""Reading back what `clause_text` wrote of induced rules, where no Prolog runs."""

import re
from collections.abc import Iterator
from typing import Any

from yakugo.engine.clauses import rule_from_term
from yakugo.engine.layers import Layer
from yakugo.rules import Rule

_TOKEN = re.compile(r"'(?:[^'\\]|\\x[0-9A-F]+\\|\\.)*'|:-|[()\[\]:]|[^\s()\[\]:,']+")
_ESCAPE = re.compile(r"\\(?:x([0-9A-F]+)\\|(.))")
_ESCAPED = {"n": "\n", "t": "\t"}
_LEARNED = Layer("learned", "")


def induced_rules(block: bytes) -> list[Rule]:
    """Return the weighted rules of one word's paragraph in a file of induced rules.

    >>> clause = "table(go, 行く) :- pos(verb), esem(go, to:['A', b]), weight(-1.5, 3, 1)."
    >>> [(rule.translation, rule.when, rule.weight) for rule in induced_rules(clause.encode())]
    [('行く', '(to:A; to:b)', -1.5)]
    """
    return [_rule(line) for line in block.decode().split("\n") if re.search(r" weight\(", line)]


def _rule(clause: str) -> Rule:
    (_, word, translation), *goals = _terms(iter(_TOKEN.findall(clause.removesuffix("."))))
    conditions = [
        [(":", name, value) for value in (values if isinstance(values, list) else [values])]
        for _, _, (_, name, values) in (goal for goal in goals if goal[0] == "esem")
    ]
    [(_, pos)] = (goal for goal in goals if goal[0] == "pos")
    _, weight, support, against = goals[-1]
    weighing = "weight", float(weight), int(support), int(against)
    return rule_from_term(word, ("rule", translation, pos, conditions, goals, weighing), _LEARNED)


def _terms(tokens: Iterator[str]) -> list[Any]:
    """Read terms up to a closing bracket."""
    terms: list[Any] = []
    is_paired = False
    for token in tokens:
        if token in (")", "]"):
            break
        if token == "(":
            terms.append((terms.pop(), *_terms(tokens)))
        elif token not in (":", ":-"):
            term = _terms(tokens) if token == "[" else atom_text(token)
            terms.append((":", terms.pop(), term) if is_paired else term)
        is_paired = token == ":"
    return terms


def atom_text(token: str) -> str:
    """Return the text of an atom as a clause spells it."""
    if token[0] != "'":
        return token
    return _ESCAPE.sub(
        lambda m: chr(int(m[1], 16)) if m[1] else _ESCAPED.get(m[2], m[2]), token[1:-1]
    )
