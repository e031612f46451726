"""The part of WordNet's index that links words: those of one family, and synonyms."""

import re
import sqlite3
from collections import Counter
from collections.abc import Iterable, Mapping

Synsets = Mapping[tuple[str, str], str]
"""The lines of the data files, by part of speech and offset."""

_DERIVATION = re.compile(r" ([+\\]) (\d{8}) ([nvas]) ([0-9a-f]{2})([0-9a-f]{2})")
_PLAINER = re.compile(r"^\d{8} \d\d s .*? & (\d{8}) ")
_PARTS = {"n": "noun", "v": "verb", "a": "adjective", "s": "adjective"}
_SYNONYMS_KEPT = 5


def add_relatives(synsets: Synsets, database: sqlite3.Connection) -> None:
    """Store derivations, such as *deter* and *deterrence*, and pertainyms: *dental*, *tooth*."""
    links = Counter(
        (pos, _word(line, own).lower(), _PARTS[part], _word(other, its), symbol != "+")
        for (pos, _), line in synsets.items()
        for symbol, offset, part, own, its in _DERIVATION.findall(line)
        if (pos != "noun" or part == "v") and (other := synsets.get((_PARTS[part], offset)))
    )
    ranked = enumerate(link for link, _ in links.most_common())
    rows = sorted((pos, word, rank, *relative) for rank, (pos, word, *relative) in ranked)
    database.executemany("INSERT INTO relative VALUES (?, ?, ?, ?, ?, ?)", rows)


def add_synonyms(
    pos: str, index: Iterable[str], synsets: Synsets, database: sqlite3.Connection
) -> None:
    """Store the words of the first sense of each lemma in an index file."""
    rows = []
    for fields in map(str.split, index):
        if line := synsets.get((pos, fields[-int(fields[2])])):
            count = min(int(line[14:16], 16), _SYNONYMS_KEPT)
            words = [_word(line, str(number + 1)) for number in range(count)]
            if (plainer := _PLAINER.match(line)) and (head := synsets.get((pos, plainer[1]))):
                words.insert(0, _word(head, "1"))
            if len(words) > 1:
                rows.append((pos, fields[0].replace("_", " "), "\t".join(words)))
    database.executemany("INSERT OR IGNORE INTO synonym VALUES (?, ?, ?)", rows)


def _word(line: str, number: str) -> str:
    """Return a synset's word by its hexadecimal number; 0 is a link from the whole synset."""
    place = 2 + 2 * max(1, int(number, 16))
    return line.split(" ", place + 1)[place].partition("(")[0].replace("_", " ")
