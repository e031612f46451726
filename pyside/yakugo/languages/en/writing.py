"""How English punctuates, negates and writes numbers."""

import re

from yakugo.languages.en import WORDS
from yakugo.segments.conventions import Conventions

_SCALES = WORDS.by_word("scales") | WORDS.by_word("scales_after_figures")
_STRESSED = "|".join([*WORDS.in_order("stressed_words"), r"\w+ly"])
_BEFORE_PROSE = "|".join([*WORDS.in_order("before_stressed_words"), r"\w+ly"])
_KINDS = "|".join(WORDS.in_order("kinds_of_variable"))
_BEFORE_CONTROL = "|".join(WORDS.in_order("before_controls"))

CONVENTIONS = Conventions(
    quotes=('"', '"'),
    negation=re.compile(
        r"\b(?:not(?! only| just)|never|cannot|nobody|nothing|neither|unable"
        r"|no(?![.,!]|$| matter| doubt| sooner|-(?!one)))\b(?<!\bor not)|n['’]t\b(?! \w+\?)",
        re.IGNORECASE,
    ),
    negative_sense=re.compile(
        r"\b(?:no|not|nor|none|nowhere|without|only|just|few|little|less|hardly|scarcely|barely"
        r"|seldom|rarely|yet|until|till|except|instead|rather|or|but|fail\w*|lack\w*|miss\w*"
        r"|refus\w*|den[iy]\w*|prevent\w*|avoid\w*|ignor\w*|stop\w*|keep|free|out|off|away|too"
        r"|hard|far|must|should|need\w*|ha(?:ve|s|d) to|may|might|sorry|doubt\w*|wrong|bad"
        r"|(?:un|non|in|im|il|ir|dis)\w{3,}|\w+less)\b|n['’]t\b|\?",
        re.IGNORECASE,
    ),
    scales={word: int(value) for word, value in _SCALES.items()},
    number_words={word: value for value, word in enumerate(WORDS.in_order("cardinals"))}
    | {word: value for value, word in enumerate(WORDS.in_order("ordinals"), 1)}
    | {word.lower(): value for value, word in enumerate(WORDS.in_order("months"), 1)}
    | {word: 10 * value for value, word in enumerate(WORDS.in_order("tens"), 2)}
    | {word: int(value) for word, value in WORDS.by_word("implied_numbers").items()},
    minus=WORDS.in_order("minus_words"),
    punctuation={
        "（": "(",
        "）": ")",
        "： ": ": ",
        "：": ": ",
        "【": "[",
        "】": "]",
        "、": ", ",
        "。": ".",
    },
    before_control=re.compile(rf"\b(?:{_BEFORE_CONTROL})(?:s|ing)? (?:on )?$", re.IGNORECASE),
    variable=re.compile(
        rf"(?!.*\*(?:{_STRESSED})\*)"
        rf"(?:.*\*[a-z]\w*\* (?:{_KINDS})s?\b|.*\*[a-z]\*"
        rf"|(?!.*\b(?i:{_BEFORE_PROSE}) \*).*\*[a-z]\w*\*)",
        re.DOTALL,
    ),
)
