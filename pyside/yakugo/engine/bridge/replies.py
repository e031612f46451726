"""Rebuilds a term from the flat text that `prolog/bridge.pl` makes of it.

A reply is a JSON list of steps, a newline, and the texts of all the term's leaves run together.
The steps are in postfix order. One of zero or more takes an atom of that many characters; a
negative one is `-(4 * size + kind)`. Nothing is quoted, so no text can be misread.
"""

import json

from yakugo.engine.bridge.terms import Term

_LIST, _COMPOUND, _INTEGER = 1, 2, 3
_SPECIAL_FLOATS = {"1.0Inf": "inf", "-1.0Inf": "-inf", "1.5NaN": "nan"}


def read_reply(reply: str) -> Term:
    """Return the term that `reply` stands for.

    >>> read_reply("[1,5,4,-14]\\n:tensepast")
    (':', 'tense', 'past')
    """
    steps, _, leaves = reply.partition("\n")
    stack: list[Term] = []
    start = 0
    for step in json.loads(steps):
        if step >= 0:
            stack.append(leaves[start : start + step])
            start += step
            continue
        size, kind = divmod(-step, 4)
        if kind == _COMPOUND:
            stack[-size:] = [tuple(stack[-size:])]
        elif kind == _LIST:
            first = len(stack) - size
            stack[first:] = [stack[first:]]
        else:
            text = leaves[start : start + size]
            start += size
            stack.append(int(text) if kind == _INTEGER else float(_SPECIAL_FLOATS.get(text, text)))
    return stack[0]
