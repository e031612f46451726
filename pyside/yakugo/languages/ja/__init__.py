"""Japanese."""

import re
from collections.abc import Iterable

from yakugo.languages import Language, Samples
from yakugo.scripts import A_HAN, A_KANA, HAN, KANA, LONGEST_KANJI_RUN, is_hanzi
from yakugo.word_classes import WordClasses

WORDS = WordClasses(__file__)

_CHINESE_GRAMMAR = re.compile(
    r"[们吗这说很呢吧她你們嗎這麼]|^[我他](?:是|的|不|在|有|要|想)|了[。！？]"
)


class _Japanese(Language):
    def likelihood(self, text: str) -> float:
        if not self.could_be(text):
            return 0.0
        return 1.0 if A_KANA.search(text) else 0.1 if is_hanzi(A_HAN.findall(text)) else 0.6

    def verdict(self, line: str) -> str | None:
        if not self.could_be(line) or A_KANA.search(line):
            return None
        is_chinese = self.likelihood(line) < 0.5 and (
            len(line) < LONGEST_KANJI_RUN or "，" in line or "的" in line
        )
        return "Chinese" if is_chinese or _CHINESE_GRAMMAR.search(line) else self.name

    def lacks_own_signs(self, texts: Iterable[str]) -> bool:
        texts = list(texts)
        return (
            sum(map(len, texts)) > 150
            and sum(map(self.likelihood, texts)) < 0.45 * len(texts)
            and not any(map(A_KANA.search, texts))
        )

    def invariant_part(self, predicate: str) -> str:
        return predicate[: -2 if predicate.endswith("する") else -1]


LANGUAGE = _Japanese(
    name="Japanese",
    long_code="jpn",
    aliases="jp japanese 日本語 和文 日文 日语 日本语 日 和 和訳 日本語訳 япон",
    letters=re.compile(f"[{KANA}{HAN}]"),
    encodings=("cp932", "euc_jp"),
    slot_stand_in="それ",
    is_spaced=False,
    is_head_final=True,
    has_plurals=False,
    styles=("plain", "polite"),
    samples=Samples(
        ("彼は窓を開ける。", "彼は窓を開けた。", "明日は雨が降るだろう。"), "開ける", "それ"
    ),
)
