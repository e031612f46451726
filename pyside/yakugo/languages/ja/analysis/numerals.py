"""Numerals with their counters."""

import re

from yakugo.features import Feature
from yakugo.frames import Frame
from yakugo.languages.ja import WORDS
from yakugo.languages.ja.analysis.reading import Reading

_DIGITS = {digit: str(value) for value, digit in enumerate("〇一二三四五六七八九十")}
_WHOLE_WORD = re.compile(
    "([一二三四五六七八九十]|[0-9]+|何|数)(人|つ|日|月|度|回|時|年|歳|個|杯|分|日間|晩|週間|時間)"
)
_NATIVE = WORDS.by_word("native_counts")
_NATIVE_DIGITS = WORDS.by_word("native_numerals")
_ENTITIES = WORDS.by_word("counter_entities")


def read_numeral(reading: Reading, index: int) -> tuple[Frame, int] | None:
    """Return the numeral that begins at a morpheme, and the index of the morpheme after it."""
    morphemes = reading.morphemes
    first = morphemes[index]
    after = index + 1
    is_ordinal = first.surface in WORDS.ordinal_prefix and morphemes[after].tag.pos == "number"
    if is_ordinal:
        first, after = morphemes[after], after + 1
    counter = ""
    if first.tag.pos == "number" or (
        first.surface in WORDS.interrogative_numeral and _counts(reading, after)
    ):
        word = first.normal if first.normal[0].isdigit() else first.surface
        word = _NATIVE_DIGITS.get(word, word)
        while (
            morphemes[after].tag.pos == "number"
            and morphemes[after].start == morphemes[after - 1].end
        ):
            word, after = word + morphemes[after].surface, after + 1
        if morphemes[after].surface in WORDS.tens_of_minutes and first.surface in _DIGITS:
            word, counter, after = f"{word}0", "分", after + 1
        elif _counts(reading, after):
            counter, after = morphemes[after].surface, after + 1
    elif whole := _WHOLE_WORD.fullmatch(_NATIVE.get(first.surface, first.surface)):
        if first.surface in WORDS.lexicalised_numerals and first.tag.pos != "noun":
            return None
        word, counter = _DIGITS.get(whole[1], whole[1]), whole[2]
    else:
        return None
    while morphemes[after].surface in WORDS.counter_suffixes:
        counter, after = counter + morphemes[after].surface, after + 1
    features: dict[Feature, str] = {
        "kind": "noun",
        "entity": "ordinal" if is_ordinal else _entity(word, counter),
    }
    if counter:
        features["counter"] = counter
    if word.startswith(WORDS.in_order("interrogative_numeral")):
        features["wh"] = "yes"
    return Frame(word, "number", features, [], first.start, morphemes[after - 1].end), after


def _counts(reading: Reading, index: int) -> bool:
    morpheme = reading.morphemes[index]
    is_counter = morpheme.tag.usage.startswith("助数詞") or morpheme.tag.group == "名詞的"
    return is_counter or morpheme.surface in WORDS.counters


def _entity(word: str, counter: str) -> str:
    if counter.endswith(WORDS.in_order("ordinal_suffix")):
        return "ordinal"
    if counter in WORDS.year_counter and len(word) == 4:
        return "year"
    return _ENTITIES.get(counter, "number")
