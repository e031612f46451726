"""Khalkha Mongolian, in Cyrillic."""

import re

from yakugo.languages import Language, Samples
from yakugo.scripts import CYRILLIC
from yakugo.word_classes import WordClasses

WORDS = WordClasses(__file__)

_TRADITIONAL = re.compile("[\u1820-\u18aa]")


class _Mongolian(Language):
    def verdict(self, line: str) -> str | None:
        is_traditional = not self.could_be(line) and _TRADITIONAL.search(line)
        return "Mongolian in traditional script" if is_traditional else None


LANGUAGE = _Mongolian(
    name="Mongolian",
    long_code="mon",
    aliases="khk mongolian モンゴル語 蒙古语 монгол",
    letters=re.compile(f"[{CYRILLIC}]"),
    commonest=re.compile("[өүєїv]|аа|ээ|уу"),
    encodings=("cp1251",),
    # Windows-1251 lacks two vowels, and Mongolian fonts put them at these Ukrainian letters.
    lookalikes={"cp1251": ("ЄєЇї", "ӨөҮү")},
    is_head_final=True,
    styles=(),
    samples=Samples(
        ("Тэр цонх нээдэг.", "Мал өвсөөр амьдарна.", "Өвөө морин хуур тоглодог."), "нээх", "энэ"
    ),
)
