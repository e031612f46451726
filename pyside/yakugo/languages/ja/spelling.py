"""Which Japanese spellings are of one word: docs/spelling.md.

Sudachi's normal form is the start. It also joins what a translator keeps apart, so a spelling
must be read as the normal form is, have no other kanji, and do the same job in its sentence.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from yakugo.analysis.variants import Spelled
from yakugo.languages.ja.loanwords import loanwords
from yakugo.languages.ja.readings import Unit, long_units
from yakugo.scripts import A_HAN

_KATAKANA = "[ァ-ヺｦ-ｯｱ-ﾝ][ァ-ヺーｦ-ﾟ]{1,60}"
_JOINER = re.compile("([・･ \u3000])")
_COMPOUND = re.compile(f"{_KATAKANA}(?:{_JOINER.pattern}{_KATAKANA})*")
_A_LOANWORD = re.compile(_KATAKANA)
_LATIN_OR_FIGURES = re.compile("[A-Za-zＡ-Ｚａ-ｚ]+|[0-9０-９]+")
_INFLECTING = ("動詞", "形容詞")
_COMPARED = (*_INFLECTING, "名詞", "代名詞", "形状詞", "副詞", "連体詞", "接続詞", "接尾辞")


def spelled_words(text: str) -> Iterator[Spelled]:
    for word in _LATIN_OR_FIGURES.findall(text):
        yield Spelled(_plain_width(word), word, word)
    for match in _COMPOUND.finditer(text):
        words = _words_of(match[0])
        yield from (Spelled(word, written, written) for written, word in words)
        # The dots and spaces are a matter apart from how each word is spelled.
        joiners = "".join(_JOINER.findall(match[0]))
        yield Spelled(f"{''.join(word for _, word in words)} joined", joiners, match[0])
    units = long_units(text)
    for at, unit in enumerate(units):
        if normal := _normal(unit):
            yield Spelled(normal, unit.lemma, unit.lemma, _use(units, at))


def unspelled(text: str) -> str:
    """Return what a text shares with its other spellings.

    >>> unspelled("全てのユーザ・インタフェース") == unspelled("すべてのユーザーインターフェイス")
    True
    """
    native = "".join(map(_inflected_normal, long_units(text)))
    return _plain_width(_COMPOUND.sub(lambda m: "".join(w for _, w in _words_of(m[0])), native))


def _plain_width(text: str) -> str:
    return unicodedata.normalize("NFKC", text)


def _words_of(compound: str) -> list[tuple[str, str]]:
    return [word for run in _A_LOANWORD.findall(compound) for word in loanwords(run)]


def _inflected_normal(unit: Unit) -> str:
    normal, stem = _normal(unit), unit.lemma[:-1]
    if normal and unit.surface == unit.lemma:
        return normal
    if normal and unit.surface.startswith(stem):
        return normal[:-1] + unit.surface.removeprefix(stem)
    return unit.surface


def _normal(unit: Unit) -> str | None:
    """Return the word that a unit spells, unless its spelling tells nothing or is a choice."""
    pos, group, *_ = unit.tag
    if pos not in _COMPARED or group in ("固有名詞", "数詞") or not unit.is_known:
        return None
    if pos not in _INFLECTING and unit.surface != unit.lemma:
        return None
    return _word_spelled(unit.lemma, unit.normal, pos == "動詞")


@lru_cache(maxsize=50_000)
def _word_spelled(lemma: str, normal: str, is_verb: bool) -> str | None:
    if _A_LOANWORD.search(lemma + normal) or _LATIN_OR_FIGURES.search(lemma + normal):
        return None
    # A lone kanji has several readings, and its kana are often grammar: 後 and あと, 時 and とき.
    if len(lemma) == 1 or len(normal) == 1:
        return None
    kanji, usual = A_HAN.findall(lemma), A_HAN.findall(normal)
    # Two kana stand for too many verbs: とる, つく, いう.
    if is_verb and len(lemma) == 2 and not kanji:
        return None
    if usual and not {*kanji} <= {*usual}:  # 計る is not 測る.
        return lemma
    return normal if _reading(lemma) == _reading(normal) else lemma  # 使える is not 使う.


def _reading(word: str) -> str:
    return "".join(unit.reading for unit in long_units(word))


def _use(units: list[Unit], at: int) -> str:
    """Name a grammatical use, which style guides write in kana though the word has kanji."""
    unit, before = units[at], units[at - 1] if at else None
    if unit.tag[0] not in _INFLECTING:
        is_formal = before and _is_formal_noun(unit, before)
        return "as a formal noun" if is_formal else ""
    has_te = at + 1 < len(units) and units[at + 1].surface == "て"
    if not before or before.tag[1] in ("句点", "読点"):
        return "as a conjunction" if has_te else ""  # したがって
    if before.surface == "に" and has_te:
        return "as a particle"  # にわたって
    if at > 1 and before.surface in ("も", "は"):
        before = units[at - 2]
    is_linked = before.tag[1] == "接続助詞" or (
        before.tag[5].startswith("連用形") and before.surface != "に"
    )
    # してください, 見てもよい, 高くない. Sudachi has できる among them, but its use is one.
    may_be_auxiliary = unit.tag[1] == "非自立可能" and unit.normal != "出来る"
    return "as an auxiliary" if is_linked and may_be_auxiliary else ""


def _is_formal_noun(noun: Unit, before: Unit) -> bool:
    """述べたとおり and 次のとおり have one, and 広い通り has not."""
    if noun.tag[2] not in ("副詞可能", "助数詞可能") or not noun.normal.endswith("り"):
        return False
    is_clause = before.tag[0] != "形容詞" or before.normal == "無い"
    return before.surface.endswith("の") or (is_clause and before.tag[5].startswith("連体形"))
