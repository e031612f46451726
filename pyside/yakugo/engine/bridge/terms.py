"""Prolog terms as Python values, and their text. Nothing here needs Prolog itself.

A `str` is an atom, a `list` a list, and a `tuple` a compound with its name first.
"""

import math
import re
from functools import lru_cache
from typing import TypeAlias

from yakugo.errors import InputError

Term: TypeAlias = "str | int | float | list[Term] | tuple[Term, ...]"

# Kana and kanji have no case, so Prolog never takes them for the start of a variable.
_JAPANESE = "々ぁ-ゖァ-ヺー\u4e00-\u9fa5"
_BARE_ATOM = re.compile(f"[a-z{_JAPANESE}][a-zA-Z0-9_{_JAPANESE}]*")
_WORD_OPERATOR = re.compile(
    "as|discontiguous|div|divmod|dynamic|initialization|is|meta_predicate|mod|module_transparent"
    "|multifile|public|rdiv|rem|table|tdiv|thread_initialization|thread_local|tnot|volatile|xor"
)
_ESCAPES = {"\\": "\\\\", "'": "\\'", "\n": "\\n", "\t": "\\t"}
_SURROGATES = range(0xD800, 0xE000)


def write_term(term: Term) -> str:
    """Return readable Prolog text that reads back as `term`, in any locale.

    >>> print(write_term(("table", "play", "弾く", [(":", "object", "O'Brien"), 0.5])))
    table(play, 弾く, [object:'O\\'Brien', 0.5])
    """
    if isinstance(term, str):
        return _write_atom(term)
    if isinstance(term, tuple) and term and isinstance(name := term[0], str):
        if name == ":" and len(term) == 3:
            return _write_pair(term[1], term[2])
        functor = name if _BARE_ATOM.fullmatch(name) else _write_atom(name)
        return f"{functor}({', '.join(map(write_term, term[1:]))})"
    if isinstance(term, list):
        return f"[{', '.join(map(write_term, term))}]"
    if isinstance(term, float):
        return _write_float(term)
    if isinstance(term, int) and not isinstance(term, bool):
        return int.__repr__(term)
    raise TypeError(f"not a Prolog term: {term!r}")


def _write_pair(left: Term, right: Term) -> str:
    key, value = write_term(left), write_term(right)
    if key[0] == "-" or (isinstance(left, tuple) and len(left) == 3 and left[0] == ":"):
        key = f"({key})"
    # Without the space, a minus sign would join the colon as the neck of a clause.
    return f"{key}: {value}" if value[0] == "-" else f"{key}:{value}"


@lru_cache(maxsize=1 << 16)
def _write_atom(atom: str) -> str:
    if _BARE_ATOM.fullmatch(atom) and not _WORD_OPERATOR.fullmatch(atom):
        return str.__str__(atom)
    quoted = atom.replace("\\", "\\\\").replace("'", "\\'").replace("\n", "\\n")
    return f"'{quoted if quoted.isprintable() else ''.join(map(_escape, atom))}'"


def _escape(character: str) -> str:
    if character in _ESCAPES:
        return _ESCAPES[character]
    # SWI-Prolog 9.0.4 takes an escape such as \xD8000\ for a surrogate, by its first four digits.
    if character.isprintable() or character > "\uffff":
        return character
    if ord(character) in _SURROGATES:
        raise InputError(f"the text is not valid Unicode: it holds U+{ord(character):04X}")
    return f"\\x{ord(character):X}\\"


def _write_float(number: float) -> str:
    if math.isnan(number):
        return "1.5NaN"
    if math.isinf(number):
        return "1.0Inf" if number > 0 else "-1.0Inf"
    text = float.__repr__(number)
    return text if "." in text else text.replace("e", ".0e")
