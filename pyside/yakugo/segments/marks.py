"""The one character that analysers and generators see in the place of a code.

Marks come from the two private-use planes, a block for each role. Text that has such a character
of its own has it as a code, so that none is ever mistaken for a mark.
"""

import re

from yakugo.segments.model import WORD_ROLES, Role

MARKS = "\U000f0000-\U0010ffff"
"""A range for character classes."""
MARK = re.compile(f"[{MARKS}]")
MAX_MARKS = 12_000
"""How many codes and spans a segment may have. The rest of a block is for stored sentences."""

_FIRST, _BLOCK = 0xF0000, 0x4000


def mark_for(number: int, role: Role) -> str:
    return chr(_FIRST + WORD_ROLES.index(role) * _BLOCK + number)


def role_of(word: str) -> Role | None:
    """Return the role of the code that a word stands for, or None if it is no mark.

    >>> role_of(mark_for(3, Role.NUMBER)).name, role_of("three")
    ('NUMBER', None)
    """
    block = (ord(word) - _FIRST) // _BLOCK if len(word) == 1 else -1
    return WORD_ROLES[block] if 0 <= block < len(WORD_ROLES) else None
