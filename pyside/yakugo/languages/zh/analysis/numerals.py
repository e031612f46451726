"""Numbers written in figures or in characters."""

import re
from decimal import Decimal

from yakugo.languages.zh import WORDS

NUMERAL = re.compile(
    r"第?(?:[0-9]{1,20}(?:[.,:/][0-9]{1,6}){0,4}[万亿]?"
    r"|[零〇一二两三四五六七八九十][零〇一二两三四五六七八九十百千万亿]{0,15}|几[十百千万]?)"
)
_DIGITS = {word: int(value) for word, value in WORDS.by_word("digits").items()}
_UNITS = {word: int(value) for word, value in WORDS.by_word("powers_of_ten").items()}
_MYRIADS = {word: int(value) for word, value in WORDS.by_word("myriads").items()}


def figures(numeral: str) -> str:
    """Return a numeral in figures, or as it is if it is only an estimate.

    >>> [figures(numeral) for numeral in ("两百五", "三万零八", "一九八九", "三四")]
    ['250', '30008', '1989', '3、4']
    """
    if numeral[-1] in _MYRIADS and re.fullmatch(r"[0-9]+(?:\.[0-9]+)?", numeral[:-1]):
        return f"{(Decimal(numeral[:-1]) * _MYRIADS[numeral[-1]]).normalize():f}"
    if not all(letter in _DIGITS or letter in _UNITS or letter in _MYRIADS for letter in numeral):
        return numeral
    if all(letter in _DIGITS for letter in numeral):
        return ("、" if len(numeral) == 2 else "").join(str(_DIGITS[digit]) for digit in numeral)
    total = group = digit = 0
    last_unit = 1
    for letter in numeral:
        if letter in _DIGITS:
            digit = _DIGITS[letter]
            last_unit = last_unit if digit else 1
        elif letter in _UNITS:
            last_unit = _UNITS[letter]
            group, digit = group + (digit or 1) * last_unit, 0
        else:
            last_unit = _MYRIADS[letter]
            total, group, digit = total + (group + digit) * last_unit, 0, 0
    number = total + group + digit * max(last_unit // 10, 1)
    return str(number)
