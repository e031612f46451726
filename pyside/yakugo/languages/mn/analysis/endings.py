"""The endings of Mongolian, and the rules by which they connect, stated once over classes."""

from collections.abc import Iterator
from typing import NamedTuple

STEMS = ("noun", "verb")


class Ending(NamedTuple):
    """`spellings` has A for а, э, о or ө, and U for у or ү, as harmony asks."""

    name: str
    group: str
    spellings: str
    gloss: str


ENDINGS = [
    Ending("plural", "number", "UUд нUUд чUUд иUд", "たち"),
    Ending("gen", "genitive", "ын ийн ы ий н", "の"),
    Ending("acc", "case", "ыг ийг г", "を"),
    Ending("dat", "case", "д т", "に"),
    Ending("abl", "case", "AAс иAс", "から"),
    Ending("ins", "case", "AAр иAр", "で"),
    Ending("com", "comitative", "тай тэй той", "と"),
    Ending("dir", "case", "рUU лUU", "へ"),
    Ending("privative", "privative", "гүй", "ない"),
    Ending("belonging", "belonging", "х", "のもの"),
    Ending("reflexive", "reflexive", "AA иA хAA", "自分の"),
    Ending("ordinal", "number", "дUгAAр дAхь", "番目"),
    Ending("completive", "aspect", "чих", "てしまう"),
    Ending("collective", "aspect", "цгAA", "皆で"),
    Ending("present", "finite", "нA", "する"),
    Ending("past", "finite", "в", "した"),
    Ending("recent past", "finite", "лAA", "した"),
    Ending("reported past", "finite", "жээ чээ", "したそうだ"),
    Ending("volitional", "finite", "я е ё сUгAй", "しよう"),
    Ending("request", "finite", "AAрай AAрэй AAрой AAрөй иAрай иAрой гтUн", "してください"),
    Ending("plea", "finite", "AAч иAч", "してくれ"),
    Ending("wish", "finite", "AAсай AAсэй AAсой иAсай", "すればいいのに"),
    Ending("longing", "finite", "хсAн", "したいものだ"),
    Ending("permissive", "finite", "г", "させておけ"),
    Ending("apprehensive", "finite", "UUзай UUзэй", "しないように"),
    Ending("perfective", "participle", "сAн", "した"),
    Ending("habitual", "participle", "дAг", "する"),
    Ending("imperfective", "participle", "AA иA", "している"),
    Ending("potential", "participle", "мAAр", "したい"),
    Ending("linking", "converb", "ж ч", "して"),
    Ending("modal", "converb", "н", "し"),
    Ending("sequential", "converb", "AAд иAд", "してから"),
    Ending("conditional", "converb", "вAл бAл", "すれば"),
    Ending("concessive", "converb", "вч", "しても"),
    Ending("terminal", "converb", "тAл", "するまで"),
    Ending("continuative", "converb", "сAAр", "し続けて"),
    Ending("immediate", "converb", "мAгц нгUUт нгUUтAA", "するとすぐ"),
    Ending("consequent", "converb", "хлAAр", "すると"),
    Ending("concomitant", "converb", "нгAA", "しながら"),
    Ending("negative", "converb", "лгүй", "せずに"),
]
FUTURE = Ending("future", "participle", "", "する")
"""The participle in х, which is also a verb's dictionary form."""
IMPERATIVE = Ending("imperative", "finite", "", "しろ")
BY_NAME = {ending.name: ending for ending in (*ENDINGS, FUTURE, IMPERATIVE)}
CASES = ("gen", "dat", "acc", "abl", "ins", "com", "dir")

_DECLINED = ("noun", "number", "participle", "privative", "belonging")
FOLLOWS = {
    "number": ("noun",),
    "genitive": _DECLINED,
    "case": (*_DECLINED, "comitative", "genitive"),
    "comitative": _DECLINED,
    "privative": ("noun", "participle"),
    "belonging": ("genitive",),
    "reflexive": (*_DECLINED, "case", "comitative", "genitive"),
    "aspect": ("verb",),
    "finite": ("verb", "aspect"),
    "participle": ("verb", "aspect"),
    "converb": ("verb", "aspect"),
}
"""The connection rules: the groups, and the stems, that each group of endings may follow."""


def spellings_of(ending: Ending) -> Iterator[tuple[str, str]]:
    """Yield each way to write an ending, with the vowels of the stems that take it."""
    for template in ending.spellings.split():
        is_back = any(letter in template for letter in "аоы")
        for low, high in zip("аэоө", "уүуү", strict=True):
            if (low in "ао" or not is_back) and (
                low in "эө" or "э" not in template or "ээ" in template
            ):
                yield template.replace("A", low).replace("U", high), low
