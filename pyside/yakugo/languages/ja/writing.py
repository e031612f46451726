"""How Japanese punctuates, negates and writes numbers."""

import re

from yakugo.languages.ja import WORDS
from yakugo.segments.conventions import LATIN_TEXT, LATIN_VARIABLE, Conventions

# These end in a negative form and deny nothing: かもしれない, なければならない, 少ない.
_NO_DENIAL = (
    "(?<!しれ)(?<!知れ)(?<!ればなら)(?<!ればなり)(?<!てはなら)(?<!違い)(?<!違いあり)(?<!すみ)(?<!すま)"
    "(?<!つ)(?<!少)(?<!危)(?<!訳)(?<!訳あり)(?<!訳ござい)(?<!だけで)(?<!だけでは)(?<!ゃいけ)(?<!といけ)"
    "(?<!ればいけ)(?<!仕方)(?<!仕方が)(?<!つまら)(?<!構い)(?<!かまい)(?<!かかわら)"
)

CONVENTIONS = Conventions(
    quotes=("「", "」"),
    negation=re.compile(
        f"{_NO_DENIAL}(?:ない(?![か？]|と[いだ。]|の[か？])|ません(?!か)|なかった)"
    ),
    negative_sense=re.compile(
        "な[いくかけさきしっ]|ません|[ずぬ]|まい|[うくぐすつむる]な(?![らどの])|[不未無非否禁嫌違誤]"
        "|失敗|いいえ|いや|だめ|ダメ|駄目|苦手|下手|やめ|以外|だけ|のみ|初めて|控え|遠慮|かね|難|にく|[？?]|か。"
    ),
    scales={"十": 10, "百": 100, "千": 10**3, "万": 10**4, "億": 10**8, "兆": 10**12},
    number_words={digit: value for value, digit in enumerate("〇一二三四五六七八九")}
    | {"ひと": 1, "ふた": 2, "初": 1, "単": 1, "両": 2, "半": 30, "ゼロ": 0, "正午": 12},
    minus=WORDS.in_order("minus_signs"),
    punctuation={", ": "、"},
    kept_apart=re.compile(LATIN_TEXT),
    variable=LATIN_VARIABLE,
)
