"""English."""

import re

from yakugo.languages import Language, Samples
from yakugo.scripts import CYRILLIC, HAN, KANA
from yakugo.word_classes import WordClasses

WORDS = WordClasses(__file__)

_NOT_LATIN = re.compile(f"[{KANA}{HAN}{CYRILLIC}]")


class _English(Language):
    def could_be(self, text: str) -> bool:
        if text.isascii():
            return super().could_be(text)
        return len(self.letters.findall(text)) > 2 * len(_NOT_LATIN.findall(text))

    def verdict(self, line: str) -> str | None:
        return self.name if self.letters.search(line) else None


LANGUAGE = _English(
    name="English",
    long_code="eng",
    aliases="english 英語 英文 英 英语 英訳 англи",
    letters=re.compile("[A-Za-z]"),
    commonest=re.compile(r"\b(?:the|to|of|and|is|are|was|you|he|she|it|my|this|for|with|not|i)\b"),
    encodings=("cp1252",),
    samples=Samples(
        ("He opens the window.", "She plays the cello.", "He plays rugby on Sundays."), "open", "it"
    ),
)
