"""Chinese."""

import re

from yakugo.languages import Language, Samples
from yakugo.scripts import A_HAN, A_KANA, HAN, fits, is_hanzi
from yakugo.word_classes import WordClasses

WORDS = WordClasses(__file__)

_JAPANESE_GRAMMAR = re.compile(f"[{HAN}][はがをにのでも]|[ぁ-ん][。？！]?$")


class _Chinese(Language):
    def could_be(self, text: str) -> bool:
        return len(A_HAN.findall(text)) > 4 * len(A_KANA.findall(text))

    def likelihood(self, text: str) -> float:
        if not self.could_be(text):
            return 0.0
        if A_KANA.search(text) or is_hanzi(han := A_HAN.findall(text)):
            return 1.0
        return 0.6 if fits("".join(han), "gb2312") else 0.4

    def verdict(self, line: str) -> str | None:
        if len(A_HAN.findall(line)) * 2 <= len(A_KANA.findall(line)):
            return None
        is_japanese = not self.could_be(line) and _JAPANESE_GRAMMAR.search(line)
        return "Japanese" if is_japanese else self.name

    def in_style(self, text: str, style: str) -> str:
        from yakugo.languages.zh.lexicon.scripts import traditional  # OpenCC is slow to load.

        return traditional(text) if style == "traditional" else text


LANGUAGE = _Chinese(
    name="Chinese",
    long_code="zho",
    aliases="cn zt chi cmn chs cht chinese mandarin 中文 中国語 汉语 简体中文 繁體中文 中 хятад",
    letters=A_HAN,
    encodings=("gb18030", "cp950"),
    is_spaced=False,
    has_plurals=False,
    styles=("plain", "simplified", "traditional"),
    plain_style="simplified",
    style_tags={"traditional": re.compile("zt|zho?[-_](?:hant|tw|hk|mo)(?:[-_].*)?", re.I)},
    samples=Samples(("他打开了窗户。", "他们见过两次面。", "请把门关上。"), "打开", "它"),
)
