"""How English punctuates, negates and writes numbers."""

import re

from yakugo.segments.conventions import Conventions

_COUNTING = """
    zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen
    sixteen seventeen eighteen nineteen
    """
_ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth"
_MONTHS = "january february march april may june july august september october november december"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_STRESSED = (
    r"not|no|never|always|all|any|only|very|must|should|may|can|will|is|are|was|do|does|and|or|both"
    r"|before|after|same|this|that|you|more|less|without|the|\w+ly"
)
_BEFORE_PROSE = (
    r"an?|the|this|my|your|our|his|her|their|its|is|are|was|were|be|am|been|very|so|too|not|\w+ly"
    r"|I|you|we|he|she|they|can|will|must|should|called"
)
_KINDS = "argument|parameter|keyword|attribute|option|flag|field|variable|value|function|object"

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
    scales={"hundred": 100, "thousand": 10**3, "k": 10**3}
    | dict.fromkeys(("million", "m", "mn"), 10**6)
    | dict.fromkeys(("billion", "bn", "b"), 10**9)
    | dict.fromkeys(("trillion", "tn"), 10**12),
    number_words={word: value for value, word in enumerate(_COUNTING.split())}
    | {word: value for value, word in enumerate(_ORDINALS.split(), 1)}
    | {word: value for value, word in enumerate(_MONTHS.split(), 1)}
    | {word: 10 * value for value, word in enumerate(_TENS.split(), 2)}
    | dict.fromkeys(("a", "an", "once", "single", "each", "per", "alone"), 1)
    | {"twice": 2, "both": 2, "double": 2, "thirty": 30, "half": 30, "noon": 12},
    minus=("minus", "below"),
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
    before_control=re.compile(
        r"\b(?:click|select|choose|press|tap|see|open|enable|check|under|the)(?:s|ing)? (?:on )?$",
        re.IGNORECASE,
    ),
    variable=re.compile(
        rf"(?!.*\*(?:{_STRESSED})\*)"
        rf"(?:.*\*[a-z]\w*\* (?:{_KINDS})s?\b|.*\*[a-z]\*"
        rf"|(?!.*\b(?i:{_BEFORE_PROSE}) \*).*\*[a-z]\w*\*)",
        re.DOTALL,
    ),
)
