"""How Chinese punctuates, negates and writes numbers."""

import re

from yakugo.segments.conventions import LATIN_TEXT, LATIN_VARIABLE, Conventions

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
    scales={"十": 10, "百": 100, "千": 10**3}
    | dict.fromkeys("万萬", 10**4)
    | dict.fromkeys("亿億", 10**8),
    number_words={digit: value for value, digit in enumerate("零一二三四五六七八九")}
    | {"〇": 0, "两": 2, "兩": 2, "半": 30},
    minus=("负", "負", "零下"),
    punctuation={", ": "，"},
    kept_apart=re.compile(LATIN_TEXT),
    variable=LATIN_VARIABLE,
)
