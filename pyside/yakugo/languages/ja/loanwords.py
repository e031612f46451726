"""The words in a run of katakana, and what each shares with its other spellings."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from yakugo.languages.ja.readings import short_units

_SHORTEST_PART = 3
# Below these lengths a long vowel tells words apart: カバ and カバー, ビル and ビール.
_LEAST_WITHOUT_FINAL_BAR = 4
_LEAST_WITHOUT_ANY_BAR = 5
_NO_BEGINNING = "ーッンァィゥェォャュョ"
_V_SOUND = re.compile("ヴ[ァィェォ]?")
_B_SOUNDS = {"ヴァ": "バ", "ヴィ": "ビ", "ヴ": "ブ", "ヴェ": "ベ", "ヴォ": "ボ"}
_PLAIN_SOUNDS = str.maketrans("ァィゥェォ", "アイウエオ", "ーッ")


@lru_cache(maxsize=20_000)
def loanwords(run: str) -> tuple[tuple[str, str], ...]:
    """Return each word as it is written, and as all its spellings are counted.

    >>> loanwords("ファイルサーバー")
    (('ファイル', 'ファイル'), ('サーバー', 'サーバー'))
    """
    return tuple(
        (word, _folded(_normal(word) or _normal(f"{word}ー") or _wide(word)))
        for unit in short_units(run)
        for word in ([unit.surface] if unit.is_known else _parts(unit.surface))
    )


def _parts(unknown: str) -> Iterator[str]:
    """Sudachi leaves a compound whole if it lacks any part. Take known words off its ends."""
    for length in range(min(len(unknown) - _SHORTEST_PART, 20), _SHORTEST_PART - 1, -1):
        if unknown[length] not in _NO_BEGINNING and _normal(unknown[:length]):
            return iter([unknown[:length], *_parts(unknown[length:])])
        if unknown[-length] not in _NO_BEGINNING and _normal(unknown[-length:]):
            return iter([*_parts(unknown[:-length]), unknown[-length:]])
    return iter([unknown])


def _normal(word: str) -> str | None:
    first, *rest = short_units(word)
    if rest or not first.is_known:
        return None
    return _wide(word) if first.normal.isascii() else first.normal


def _wide(word: str) -> str:
    return unicodedata.normalize("NFKC", word)


def _folded(normal: str) -> str:
    """Join what Sudachi does not: it has イテレーター and インデックス, but not インデクス."""
    plain = _V_SOUND.sub(lambda match: _B_SOUNDS[match[0]], normal).translate(_PLAIN_SOUNDS)
    if len(plain) >= _LEAST_WITHOUT_ANY_BAR:
        return plain
    short = normal.removesuffix("ー")
    return short if len(short) >= _LEAST_WITHOUT_FINAL_BAR else normal
