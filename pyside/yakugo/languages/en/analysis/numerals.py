"""Numbers written in words, and what a number stands for."""

import re
from collections.abc import Sequence

from yakugo.languages.en import WORDS

_VALUES = {word: value for value, word in enumerate(WORDS.in_order("cardinals"))}
_VALUES |= {word: 20 + 10 * place for place, word in enumerate(WORDS.in_order("tens"))}
_SCALES = {word: int(value) for word, value in WORDS.by_word("scales").items()}
_IRREGULAR_ORDINALS = WORDS.by_word("irregular_ordinals")
_MINUTES = WORDS.by_word("fractions_of_an_hour")
_WRITTEN_ORDINAL = re.compile(r"(\d{1,9})(?:st|nd|rd|th)")
CLOCK = re.compile(r"(?:[01]?\d|2[0-4]):[0-5]\d")
YEAR = re.compile(r"1[0-9]{3}|20[0-9]{2}")


def is_number_word(word: str) -> bool:
    return all(part in _VALUES or part in _SCALES for part in word.split("-"))


def cardinal(words: Sequence[str]) -> str | None:
    """Return the digits of a number, or None if the words make none.

    >>> cardinal(["two", "hundred", "and", "forty-one"]), cardinal(["six", "thirty"])
    ('241', None)
    """
    total = group = 0
    room = 100
    parts = (part for each in words for part in each.split("-"))
    for word in (part for part in parts if part not in WORDS.numeral_fillers):
        if word in _SCALES:
            group, room = (group or 1) * _SCALES[word], 100
            if word not in WORDS.lowest_scale:
                total, group = total + group, 0
        elif word.isdecimal() and len(word) < 10 and not total + group:
            group, room = int(word), 0
        elif _VALUES.get(word, room) < room:
            group, room = group + _VALUES[word], 10 if word in WORDS.tens else 0
        else:
            return None
    return str(total + group)


def ordinal(word: str) -> str | None:
    """Return the digits of *twenty-third* or *23rd*."""
    if written := _WRITTEN_ORDINAL.fullmatch(word):
        return written[1]
    *tens, last = word.split("-")
    if last not in _IRREGULAR_ORDINALS and not last.endswith("th"):
        return None
    last = _IRREGULAR_ORDINALS.get(last) or last.removesuffix("th").replace("tie", "ty")
    return cardinal([*tens, last]) if is_number_word(last) else None


def clock(words: Sequence[str]) -> str | None:
    """Return a time that is told by the minutes before or after an hour.

    >>> clock("a quarter to one".split()), clock("ten minutes past six".split())
    ('12:45', '6:10')
    """
    *counted, direction, hour_word = (word for word in words if word not in WORDS.clock_fillers)
    minutes = _MINUTES.get("".join(counted)) or cardinal(counted)
    hour = cardinal([hour_word])
    if not minutes or not hour or not (0 < int(minutes) <= 30 and 0 < int(hour) <= 12):
        return None
    if direction in WORDS.before_the_hour:
        return f"{int(hour) - 1 or 12}:{60 - int(minutes)}"
    return f"{hour}:{int(minutes):02}"
