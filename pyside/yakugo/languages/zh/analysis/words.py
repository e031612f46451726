"""The words that the chart combines: tagged, with numbers and names put together."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from yakugo.analysis.spelling import MASK
from yakugo.features import Case, Feature
from yakugo.frames import Frame
from yakugo.languages.zh import WORDS
from yakugo.languages.zh.analysis.dictionary import Tags, is_listed, is_name, sort_of, tags_of
from yakugo.languages.zh.analysis.numerals import NUMERAL, figures
from yakugo.languages.zh.analysis.segmentation import Span

_LONGEST_MEASURE = 3
_ENTITIES = WORDS.by_word("time_measures")
SORT_OF_MEASURE = WORDS.by_word("measures_by_sort")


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
    features: dict[Feature, str] = field(default_factory=dict)
    cases: list[tuple[Case, Frame]] = field(default_factory=list)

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
        is_bare_measure = word.lemma in WORDS.bare_measures and (
            word.lemma in WORDS.general_classifier or _is_noun(following)
        )
        if word.pos == "number" or word.lemma in WORDS.counting_determiners:
            index += _take_measure(word, text, spans[index : index + _LONGEST_MEASURE + 1])
        elif words and _takes_suffix(words[-1], word):
            words[-1].end = end
            continue
        elif is_bare_measure and words and _may_drop_one(words[-1], word):
            word = Word("1", start, end, {"Q": 0.0}, "", "number", {"entity": "number"})
            word.features |= {"counter": text[start:end], "indefinite": "yes"}
            word.sort = SORT_OF_MEASURE.get(text[start:end], "")
        elif (
            word.lemma in WORDS.partitive_determiner
            and words
            and words[-1].sort == "person"
            and _is_noun(following)
        ):
            if tags_of(following).get("N") == 0:  # 我有些东西 has some things.
                words.append(Word("有", start, start + 1, {"V": 0.0}))
                word = Word("一些", start + 1, end, {"Q": 0.0})
        words.append(word)
    return words


def _word(text: str, start: int, end: int) -> Word:
    if text == MASK:
        return Word(text, start, end, {"N": 0.0}, pos="literal")
    if text in WORDS.fraction or (
        NUMERAL.fullmatch(text) and (len(text) == 1 or not is_listed(text))
    ):
        features: dict[Feature, str] = {
            "entity": "ordinal" if text[0] in WORDS.ordinal_prefix else "number"
        }
        tags = {"Q": 1.5, "ADV": 1.5} if text in WORDS.indefinite_numeral else {"Q": 0.5}
        return Word(figures(text.removeprefix("第")), start, end, tags, "", "number", features)
    if not text[0].isalnum() and text != "、":
        return Word(text, start, end, {"N": 2.0}, pos="literal")
    if text[0] < "㐀" and text != "、":
        return Word(text, start, end, {"N": 0.0}, "person" if text.istitle() else "", "name")
    if text[-1] in WORDS.rhotic_suffix and len(text) > 1 and text not in WORDS.rhotic_words:
        text = text[:-1]
    word = Word(text, start, end, tags_of(text), sort_of(text))
    if is_name(text):
        word.pos, word.features = "name", {"entity": word.sort}
    return word


def _take_measure(word: Word, text: str, following: Sequence[Span]) -> int:
    """Join the longest measure word to a number or a determiner; return how many spans it has."""
    is_rough = (
        bool(following)
        and word.pos == "number"
        and text[slice(*following[0])] in WORDS.approximative
    )
    for count in range(len(following), is_rough, -1):
        measure = text[following[is_rough][0] : following[count - 1][1]]
        if measure in WORDS.measures:
            sort = SORT_OF_MEASURE.get(measure, "")
            if word.pos != "number" and (sort or measure in WORDS.ambiguous_measures):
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
    if measure in WORDS.year_measure and len(number.lemma) == 4 and number.lemma.isdigit():
        number.features["entity"], sort = "year", "time"
    elif measure in _ENTITIES:
        number.features["entity"] = _ENTITIES[measure]
    elif sort == "money":
        number.features["entity"] = "money"
    number.sort, number.tags = sort, {"T" if sort == "time" else "Q": 0.0}


def _is_noun(text: str) -> bool:
    return text.isalpha() and tags_of(text).keys().isdisjoint(("DE", "LE", "FINAL", "LOC", "NEG"))


def _takes_suffix(host: Word, word: Word) -> bool:
    if word.lemma in WORDS.rhotic_suffix:
        return True
    if word.lemma in WORDS.plural_suffix:
        host.features["number"], host.sort = "plural", "person"
        return True
    if host.lemma in WORDS.familiar_prefixes and word.lemma in WORDS.surnames:
        host.lemma, host.features = word.lemma, {"title": host.lemma}
    elif word.lemma in WORDS.titles and _may_be_surname(host, word.lemma):
        host.features = {"title": word.lemma}
    else:
        return False
    host.pos, host.sort, host.tags = "name", "person", {"N": 0.0}
    host.features["entity"] = "person"
    return True


def _may_be_surname(word: Word, title: str) -> bool:
    if word.lemma in WORDS.surnames:
        return word.lemma not in WORDS.ambiguous_surname and title not in WORDS.ambiguous_title
    return word.pos == "name" and word.sort == "person" and title not in WORDS.ambiguous_title


def _may_drop_one(before: Word, measure: Word) -> bool:
    """After a verb, 一 may be left out: 买本书."""
    follows_verb = before.is_usually("V", "LE", "ASPECT") or before.sort == "person"
    return measure.lemma in WORDS.general_classifier or (follows_verb and before.sort == "")
