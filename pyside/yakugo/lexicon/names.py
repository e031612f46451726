"""Choose the usual Japanese spellings of names from JMnedict, which gives no frequencies.

A spelling is taken to be as usual as it is frequent inside longer names: of the dozens of ways to
write Tanaka, 田中 starts by far the most full names.
"""

import re
import sqlite3
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator

from yakugo.lexicon.articles import bare

_KEPT = 3
_KATAKANA = re.compile(r"[ァ-ヺー・＝]+")
_LONG_VOWEL = re.compile(r"(?<=o)[ou]|(?<=u)u|'")
# Foreign names have few full names to vouch for them, and one is likelier in an English text.
_KATAKANA_WEIGHT = 4

_NAMES = """
SELECT gloss.text, coalesce(
    (SELECT text FROM NEKanji WHERE idseq = translation.idseq),
    (SELECT text FROM NEKana WHERE idseq = translation.idseq)
), (SELECT text FROM NEKana WHERE idseq = translation.idseq)
FROM NETransGloss AS gloss JOIN NETranslation AS translation ON translation.ID = gloss.tid
"""


def name_key(name: str) -> str:
    """Return a name as the index spells it.

    >>> name_key("Kyōto (city)")
    'kyoto'
    """
    if not name.isascii():
        letters = unicodedata.normalize("NFKD", name)
        name = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return name.lower() if name.isalpha() else bare(name)


def best_spellings(source: sqlite3.Connection) -> Iterator[tuple[str, str]]:
    """Yield each English name with its likeliest spellings, separated by tabs."""
    candidates: dict[str, list[str]] = defaultdict(list)
    inside_longer: Counter[tuple[str, str]] = Counter()
    for gloss, spelling, reading in source.execute(_NAMES):
        english = name_key(gloss)
        if _KATAKANA.fullmatch(reading):  # 紐育 is an old way to write ニューヨーク.
            spelling = reading
        elif (short := _LONG_VOWEL.sub("", english)) != english:  # Satou is written Sato too.
            candidates[short].append(spelling)
        candidates[english].append(spelling)
        if " " in english:
            inside_longer.update(_parts(english.split(), spelling))

    def usualness(english: str, spelling: str) -> int:
        count = inside_longer.get((_LONG_VOWEL.sub("", english), spelling), 0)
        return (count + 1) * _KATAKANA_WEIGHT if _KATAKANA.fullmatch(spelling) else count

    for english in sorted(candidates):
        spellings = candidates[english]
        if len(spellings) > 1:
            spellings = sorted(dict.fromkeys(spellings), key=lambda s: -usualness(english, s))
        yield english, "\t".join(spellings[:_KEPT])


def _parts(words: list[str], spelling: str) -> list[tuple[str, str]]:
    """Pair the first and last word of a long name with the pieces that may spell them."""
    first, last = _LONG_VOWEL.sub("", words[0]), _LONG_VOWEL.sub("", words[-1])
    if "・" in spelling:
        pieces = spelling.split("・")
        return [(first, pieces[0]), (last, pieces[-1])]
    # Nothing marks where トムクルーズ divides, and メアリ would count wherever メアリー does.
    if _KATAKANA.fullmatch(spelling):
        return []
    lengths = range(1, min(len(spelling), 4))
    return [pair for n in lengths for pair in ((first, spelling[:n]), (last, spelling[-n:]))]
