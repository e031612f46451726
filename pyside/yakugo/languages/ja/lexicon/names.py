"""Choose the usual Japanese spellings of names from JMnedict, which gives no frequencies.

A spelling is taken to be as usual as it is frequent inside longer names: of the dozens of ways to
write Tanaka, 田中 starts by far the most full names.
"""

import re
import sqlite3
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import closing
from pathlib import Path

from yakugo.languages.ja.lexicon.articles import bare

_KEPT = 3
_KATAKANA = re.compile(r"[ァ-ヺー・＝]+")
_ENOUGH_NAMES = 3
# Foreign names have few full names to vouch for them, and one is likelier in an English text.
_KATAKANA_WEIGHT = 4

_NAMES = """
SELECT gloss.text, kana.text, (SELECT text FROM NEKanji WHERE idseq = kana.idseq)
FROM NETransGloss AS gloss
CROSS JOIN NETranslation AS translation ON translation.ID = gloss.tid
CROSS JOIN NEKana AS kana USING (idseq)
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


def name_keys(name: str) -> list[str]:
    """Return the keys to try for a name, in order.

    >>> name_keys("Satou")
    ['satou', 'sato']
    """
    return list(dict.fromkeys([name_key(name), _shortened(name_key(name))]))


def _shortened(romanised: str) -> str:
    """Spell long vowels as English does: JMnedict has Satou and Oosaka."""
    return romanised.replace("ou", "o").replace("oo", "o").replace("uu", "u").replace("'", "")


def romanisations(source: Path, japanese: str) -> list[str]:
    """Return the English spellings of a name, from jamdict.db."""
    query = """
        SELECT gloss.text FROM NETranslation AS translation
        JOIN NETransGloss AS gloss ON gloss.tid = translation.ID
        WHERE idseq IN (SELECT idseq FROM NEKanji WHERE text = ?1
                        UNION SELECT idseq FROM NEKana WHERE text = ?1)
        ORDER BY gloss.rowid"""
    with closing(sqlite3.connect(f"{source.absolute().as_uri()}?immutable=1", uri=True)) as db:
        glosses = [gloss.partition(" (")[0] for (gloss,) in db.execute(query, (japanese,))]
    return glosses if _is_foreign(japanese) else [*map(_shortened, glosses)]


def best_spellings(source: sqlite3.Connection) -> Iterator[tuple[str, str, str]]:
    """Yield each English name, its likeliest spellings, and how many longer names hold each.

    Both lists are separated by tabs.
    """
    spellings: dict[str, list[str]] = defaultdict(list)
    starting: dict[str, list[str]] = defaultdict(list)
    ending: dict[str, list[str]] = defaultdict(list)
    for gloss, reading, kanji in source.execute(_NAMES):
        if _is_foreign(reading):  # ニューヨーク, not the old 紐育
            english, spelling = name_key(gloss), reading
        else:
            english, spelling = _shortened(name_key(gloss)), kanji or reading
        spellings[english].append(spelling)
        if " " in english:
            words = english.split()
            starting[words[0]].append(spelling)
            ending[words[-1]].append(spelling)
    for english, longer in starting.items():
        if given_name := _shared_start(longer):
            spellings[english].append(given_name)
    for english in sorted(spellings):
        rivals = spellings[english]
        if len(rivals) == 1 and english not in starting and english not in ending:
            yield english, rivals[0], "0"
            continue
        best = _by_usualness(rivals, starting.get(english, []), ending.get(english, []))
        yield english, "\t".join(best), "\t".join(map(str, best.values()))


def _is_foreign(spelling: str) -> bool:
    return "ァ" <= spelling[0] <= "ヺ" and _KATAKANA.fullmatch(spelling) is not None


def _shared_start(longer: list[str]) -> str:
    """Find a foreign name that only full names hold: Bill is in ビルゲイツ and ビルクリントン."""
    foreign = {name.replace("・", "") for name in longer if _is_foreign(name)}
    if len(foreign) < _ENOUGH_NAMES:
        return ""
    starts = Counter(name[:length] for name in foreign for length in range(2, len(name)))
    shared = sorted(start for start, count in starts.items() if count > len(foreign) * 2 / 3)
    return max(shared, key=len, default="")


def _by_usualness(rivals: list[str], starting: list[str], ending: list[str]) -> dict[str, int]:
    counts = dict.fromkeys(rivals, 0)
    # Each long name vouches for the longest rival in it: for メアリー and not for メアリ.
    longest_first = sorted(counts, key=len, reverse=True)
    for names, holds in ((starting, str.startswith), (ending, str.endswith)):
        for name in names:
            if held := next((rival for rival in longest_first if holds(name, rival)), None):
                counts[held] += 1

    def usualness(spelling: str) -> int:
        count = counts[spelling]
        return (count + 1) * _KATAKANA_WEIGHT if _is_foreign(spelling) else count

    return {name: counts[name] for name in sorted(counts, key=usualness, reverse=True)[:_KEPT]}
