"""Numerals with their counters."""

import re

from yakugo.frames import Frame
from yakugo.languages.ja.analysis.reading import Reading
from yakugo.languages.ja.analysis.vocabulary import listed

_DIGITS = {digit: str(value) for value, digit in enumerate("〇一二三四五六七八九十")}
_WHOLE_WORD = re.compile(
    "([一二三四五六七八九十]|[0-9]+|何|数)(人|つ|日|月|度|回|時|年|歳|個|杯|分|日間|晩|週間|時間)"
)
_NATIVE = {"ひとり": "一人", "ふたり": "二人", "ひとつ": "一つ", "ふたつ": "二つ", "二十歳": "20歳"}
_NOT_NUMERALS = listed("十分 一時 一杯")
_COUNTERS = listed(
    "人 時間 週間 年間 日間 分間 か月 ヶ月 カ月 ケ月 世紀 ページ 階 歳 才 % 部屋 晩 種類 年生 番"
)
_AFTER_COUNTER = listed("半 間 目 前 後 以上 以下 以内 頃 ごろ ころ 過ぎ すぎ 中 近く 未満 分")
_ENTITIES = {
    "時": "clock",
    "時半": "clock",
    "月": "date",
    "円": "money",
    "ドル": "money",
    "ユーロ": "money",
}


def read_numeral(reading: Reading, index: int) -> tuple[Frame, int] | None:
    """Return the numeral that begins at a morpheme, and the index of the morpheme after it."""
    morphemes = reading.morphemes
    first = morphemes[index]
    after = index + 1
    is_ordinal = first.surface == "第" and morphemes[after].tag.pos == "number"
    if is_ordinal:
        first, after = morphemes[after], after + 1
    counter = ""
    if first.tag.pos == "number" or (first.surface == "何" and _counts(reading, after)):
        word = first.normal if first.normal[0].isdigit() else first.surface
        word = {"ひと": "1", "ふた": "2"}.get(word, word)
        while (
            morphemes[after].tag.pos == "number"
            and morphemes[after].start == morphemes[after - 1].end
        ):
            word, after = word + morphemes[after].surface, after + 1
        if morphemes[after].surface == "十分" and first.surface in _DIGITS:  # Sudachi's 三 + 十分
            word, counter, after = f"{word}0", "分", after + 1
        elif _counts(reading, after):
            counter, after = morphemes[after].surface, after + 1
    elif whole := _WHOLE_WORD.fullmatch(_NATIVE.get(first.surface, first.surface)):
        if first.surface in _NOT_NUMERALS and first.tag.pos != "noun":
            return None
        word, counter = _DIGITS.get(whole[1], whole[1]), whole[2]
    else:
        return None
    while morphemes[after].surface in _AFTER_COUNTER:
        counter, after = counter + morphemes[after].surface, after + 1
    features = {"kind": "noun", "entity": "ordinal" if is_ordinal else _entity(word, counter)}
    if counter:
        features["counter"] = counter
    if word.startswith("何"):
        features["wh"] = "yes"
    return Frame(word, "number", features, [], first.start, morphemes[after - 1].end), after


def _counts(reading: Reading, index: int) -> bool:
    morpheme = reading.morphemes[index]
    is_counter = morpheme.tag.usage.startswith("助数詞") or morpheme.tag.group == "名詞的"
    return is_counter or morpheme.surface in _COUNTERS


def _entity(word: str, counter: str) -> str:
    if counter.endswith("目"):
        return "ordinal"
    if counter == "年" and len(word) == 4:
        return "year"
    return _ENTITIES.get(counter, "number")
