"""The words that the chart combines: tagged, with numbers and names put together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from yakugo.analysis.spelling import MASK
from yakugo.frames import Frame
from yakugo.languages.zh.analysis import vocabulary
from yakugo.languages.zh.analysis.dictionary import Tags, is_listed, is_name, sort_of, tags_of
from yakugo.languages.zh.analysis.numerals import NUMERAL, figures
from yakugo.languages.zh.analysis.segmentation import Span

_COUNTING_DETERMINERS = vocabulary.listed("这 那 哪 每 各 某 另 另一 同一 下一 上一 整")
_BARE_MEASURES = vocabulary.listed("""
    个 张 次 本 杯 件 辆 条 位 封 块 架 顿 场 首 份 副 台 瓶 碗 句 支 篇 双
""")
_LONGEST_MEASURE = 3
_ENTITIES = {"点": "clock", "点钟": "clock", "点半": "clock", "点多": "clock", "分": "clock"}
_ENTITIES |= {"月": "date", "月份": "date", "号": "date", "日": "date"}
_RHOTIC_WORDS = vocabulary.listed("女儿 婴儿 孤儿 幼儿 这儿 那儿 哪儿 一会儿 会儿 一点儿也")


@dataclass(slots=True, eq=False)
class Word:
    """A word, with any features and fillers that it has before parsing.

    `pos` is set where the category that the chart gives it does not settle that.
    """

    lemma: str
    start: int
    end: int
    tags: Tags
    sort: str = ""
    pos: str = ""
    features: dict[str, str] = field(default_factory=dict)
    cases: list[tuple[str, Frame]] = field(default_factory=list)

    def is_usually(self, *categories: str) -> bool:
        least = min(self.tags.values(), default=0.0)
        return any(self.tags.get(category, 9.0) <= least + 0.1 for category in categories)


def words_of(text: str, spans: Sequence[Span]) -> list[Word]:
    """Return the words at some places, with each measure word and suffix joined to its host."""
    words: list[Word] = []
    index = 0
    while index < len(spans):
        start, end = spans[index]
        word = _word(text[start:end], start, end)
        index += 1
        following = text[slice(*spans[index])] if index < len(spans) else ""
        is_bare_measure = word.lemma in _BARE_MEASURES and (
            word.lemma == "个" or _is_noun(following)
        )
        if word.pos == "number" or word.lemma in _COUNTING_DETERMINERS:
            index += _take_measure(word, text, spans[index : index + _LONGEST_MEASURE + 1])
        elif words and _takes_suffix(words[-1], word):
            words[-1].end = end
            continue
        elif is_bare_measure and words and _may_drop_one(words[-1], word):
            word = Word("1", start, end, {"Q": 0.0}, "", "number", {"entity": "number"})
            word.features |= {"counter": text[start:end], "indefinite": "yes"}
            word.sort = vocabulary.SORT_OF_MEASURE.get(text[start:end], "")
        elif word.lemma == "有些" and words and words[-1].sort == "person" and _is_noun(following):
            if tags_of(following).get("N") == 0:  # 我有些东西 has some things.
                words.append(Word("有", start, start + 1, {"V": 0.0}))
                word = Word("一些", start + 1, end, {"Q": 0.0})
        words.append(word)
    return words


def _word(text: str, start: int, end: int) -> Word:
    if text == MASK:
        return Word(text, start, end, {"N": 0.0}, pos="literal")
    if text == "半" or (NUMERAL.fullmatch(text) and (len(text) == 1 or not is_listed(text))):
        features = {"entity": "ordinal" if text[0] == "第" else "number"}
        tags = {"Q": 1.5, "ADV": 1.5} if text == "一" else {"Q": 0.5}
        return Word(figures(text.removeprefix("第")), start, end, tags, "", "number", features)
    if not text[0].isalnum() and text != "、":
        return Word(text, start, end, {"N": 2.0}, pos="literal")
    if text[0] < "㐀" and text != "、":
        return Word(text, start, end, {"N": 0.0}, "person" if text.istitle() else "", "name")
    if text.endswith("儿") and len(text) > 1 and text not in _RHOTIC_WORDS:
        text = text[:-1]
    word = Word(text, start, end, tags_of(text), sort_of(text))
    if is_name(text):
        word.pos, word.features = "name", {"entity": word.sort}
    return word


def _take_measure(word: Word, text: str, following: Sequence[Span]) -> int:
    """Join the longest measure word to a number or a determiner; return how many spans it has."""
    is_rough = bool(following) and word.pos == "number" and text[slice(*following[0])] == "多"
    for count in range(len(following), is_rough, -1):
        measure = text[following[is_rough][0] : following[count - 1][1]]
        if measure in vocabulary.MEASURES:
            sort = vocabulary.SORT_OF_MEASURE.get(measure, "")
            if word.pos != "number" and (sort or measure in ("家", "所", "头", "对", "把", "班")):
                if sort or following[count:] == [] or not text[following[count][0]].isalnum():
                    return 0  # 那天 and 每次 are a determiner and its noun.
            word.end = following[count - 1][1]
            if word.pos == "number":
                _count(word, measure, sort, is_rough)
            else:
                word.tags, word.features = {"D": 0.0}, {"counter": measure}
            return count
    return 0


def _count(number: Word, measure: str, sort: str, is_rough: bool) -> None:
    number.features["counter"] = measure
    if is_rough:
        number.features["rough"] = "yes"
    if measure == "年" and len(number.lemma) == 4 and number.lemma.isdigit():
        number.features["entity"], sort = "year", "time"
    elif measure in _ENTITIES:
        number.features["entity"] = _ENTITIES[measure]
    elif sort == "money":
        number.features["entity"] = "money"
    number.sort, number.tags = sort, {"T" if sort == "time" else "Q": 0.0}


def _is_noun(text: str) -> bool:
    return text.isalpha() and tags_of(text).keys().isdisjoint(("DE", "LE", "FINAL", "LOC", "NEG"))


def _takes_suffix(host: Word, word: Word) -> bool:
    if word.lemma == "儿":
        return True
    if word.lemma == "们":
        host.features["number"], host.sort = "plural", "person"
        return True
    if host.lemma in ("小", "老") and word.lemma in vocabulary.SURNAMES:
        host.lemma, host.features = word.lemma, {"title": host.lemma}
    elif word.lemma in vocabulary.TITLES and _may_be_surname(host, word.lemma):
        host.features = {"title": word.lemma}
    else:
        return False
    host.pos, host.sort, host.tags = "name", "person", {"N": 0.0}
    host.features["entity"] = "person"
    return True


def _may_be_surname(word: Word, title: str) -> bool:
    if word.lemma in vocabulary.SURNAMES:
        return word.lemma != "曾" and title != "总"
    return word.pos == "name" and word.sort == "person" and title != "总"


def _may_drop_one(before: Word, measure: Word) -> bool:
    """After a verb, 一 may be left out: 买本书."""
    follows_verb = before.is_usually("V", "LE", "ASPECT") or before.sort == "person"
    return measure.lemma == "个" or (follows_verb and before.sort == "")
