"""How Chinese punctuates, negates and writes numbers."""

import re

from yakugo.languages.zh import WORDS
from yakugo.segments.conventions import LATIN_TEXT, LATIN_VARIABLE, Conventions

_DIGITS = WORDS.by_word("digits") | WORDS.by_word("traditional_digits")
_SCALES = WORDS.by_word("powers_of_ten") | WORDS.by_word("myriads")
_SCALES |= WORDS.by_word("traditional_myriads")

CONVENTIONS = Conventions(
    quotes=("“", "”"),
    # Not 不错 and its like, nor the question 是不是.
    negation=re.compile(
        r"(?<![不得要差对對])(?:(?<=(.))|^)"
        r"(?:不(?![错錯过過但仅僅少久管同得如断斷好])|[没沒](?![关關想]))(?!\1)"
    ),
    negative_sense=re.compile(
        "[不没沒无無未非别別勿莫否禁难難仅僅只才少吗嗎？]|失败|必须|可能|讨厌|错"
    ),
    scales={word: int(value) for word, value in _SCALES.items()},
    number_words={word: int(value) for word, value in _DIGITS.items()}
    | dict.fromkeys(WORDS.fraction, 30),
    minus=WORDS.in_order("minus_signs"),
    punctuation={", ": "，"},
    kept_apart=re.compile(LATIN_TEXT),
    variable=LATIN_VARIABLE,
)
