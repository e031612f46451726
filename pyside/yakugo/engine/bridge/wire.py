"""The texts in which requests and replies cross to and from `prolog/bridge.pl`.

A request is a quoted term, which Prolog's reader builds in C. A reply is a JSON list of steps, a
newline, and the texts of all the term's leaves run together. The steps are in postfix order. One
of zero or more takes an atom of that many characters; a negative one is `-(4 * size + kind)`.
Nothing in a reply is quoted, so no text can be misread.
"""

import json
from collections.abc import Sequence

from yakugo.engine.bridge.terms import Term, write_term

_LIST, _COMPOUND, _INTEGER = 1, 2, 3
_SPECIAL_FLOATS = {"1.0Inf": "inf", "-1.0Inf": "-inf", "1.5NaN": "nan"}


class _AtomTexts(dict[str, str]):
    def __missing__(self, atom: str) -> str:
        text = self[atom] = write_term(atom)
        return text


def write_request(ticket: int, module: str, predicate: str, arguments: list[Term]) -> str:
    """Return the text of a request. It is twice as quick as `write_term`, and less readable.

    >>> write_request(1, "frames", "add", [(":", "tense", "past")])
    "request(1,frames,add,[':'(tense,past)])"
    """
    atoms = _AtomTexts()

    def write_all(terms: Sequence[Term]) -> str:
        texts = []
        for term in terms:
            if type(term) is str:
                texts.append(atoms[term])
            elif type(term) is list:
                texts.append(f"[{write_all(term)}]" if term else "[]")
            elif type(term) is tuple and term and type(name := term[0]) is str:
                texts.append(f"{atoms[name]}({write_all(term[1:])})")
            elif type(term) is int:
                texts.append(str(term))
            else:
                texts.append(write_term(term))
        return ",".join(texts)

    return f"request({write_all([ticket, module, predicate, arguments])})"


def read_reply(reply: str) -> Term:
    """Return the term that `reply` stands for.

    >>> read_reply("[1,5,4,-14]\\n:tensepast")
    (':', 'tense', 'past')
    """
    steps, _, leaves = reply.partition("\n")
    stack: list[Term] = []
    end = 0
    for step in json.loads(steps):
        if step >= 0:
            stack.append(leaves[end : (end := end + step)])
            continue
        size, kind = -step >> 2, -step & 3
        if kind in (_COMPOUND, _LIST):
            first = len(stack) - size
            items = stack[first:]
            del stack[first:]
            stack.append(tuple(items) if kind == _COMPOUND else items)
        else:
            text = leaves[end : (end := end + size)]
            stack.append(int(text) if kind == _INTEGER else float(_SPECIAL_FLOATS.get(text, text)))
    return stack[0]
