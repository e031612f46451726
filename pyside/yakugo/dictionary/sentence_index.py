"""The sentences of a translation memory, indexed so that those like a text are quickly found."""

import re
import sqlite3
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import count, pairwise

from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from yakugo.collector import collector_paused
from yakugo.dictionary.folder import PairFolder
from yakugo.dictionary.memory import LEAST_SIMILARITY, Match
from yakugo.dictionary.store import open_store

_MOST_PAIRS = 100_000
_MOST_EDITS = 3
_LENGTH_SLACK = 1.6
_LETTERS = 0x10FFFF

# Reading all the markup properly would take longer than translating; this only narrows the search.
_CODE = re.compile(r"(?::[a-z:]+:)?`+[^`]+`+|\*\w+\*|<[^<>]*>|\{[^{}]*\}|%[\d$.l]*\w|\d[\d.,]*")
_WORD = re.compile(r"[a-z]+|[^\W\u3040-\u9fff]+|\w")
_SENTENCE_END = re.compile(
    r"[。！？.!?](?:(?<=[.!?])\s+(?=[^\sa-z])|(?<![.!?])\s*(?=[^\s」』）)]))"
)

_STATE = """
    SELECT count(*), (SELECT key FROM pairs ORDER BY number DESC LIMIT 1),
           (SELECT count(*) FROM wordings), (SELECT count(*) FROM corrections),
           (SELECT key FROM corrections ORDER BY number DESC LIMIT 1)
    FROM pairs"""
_BEST_FIRST = """
    SELECT coalesce(given.source, pairs.source), coalesce(given.target, pairs.target),
           corrections.number IS NOT NULL, coalesce(context, '')
    FROM pairs LEFT JOIN corrections USING (key) LEFT JOIN wordings AS given USING (key)
    WHERE corrections.number OR pairs.number > (SELECT max(number) FROM pairs) - ?
    ORDER BY corrections.number DESC, pairs.number DESC, given.rowid DESC"""


class SentenceIndex:
    """Each word is spelled as one letter, so that an edit distance counts words."""

    def __init__(self) -> None:
        self._state: object = None
        self._letters: dict[str, str] = {}
        self._keys: list[str] = []
        self._matches: list[Match] = []
        self._in_context: dict[tuple[str, str], Match] = {}
        self._places: dict[int, dict[str, list[int]]] = {}
        """By a key's length and a letter in it."""
        self.corrected = ""
        """The sources of all corrections, in lower case."""

    def __bool__(self) -> bool:
        return bool(self._keys)

    @collector_paused()
    def refresh(self, lineage: Sequence[PairFolder]) -> None:
        """Read the stores again, if their pairs have changed."""
        folders = [folder for folder in lineage if folder.store.exists()]
        state = [(folder.store, _rows(folder, _STATE)) for folder in folders]
        if state == self._state:
            return
        best: dict[str, Match] = {}
        self._in_context = {}
        for folder in folders:
            for source, target, corrected, context in _rows(folder, _BEST_FIRST, _MOST_PAIRS):
                for own, other in sentence_pairs(source, target):
                    match = Match(own, other, bool(corrected), 0, folder.dictionary)
                    first = best.setdefault(own, match)
                    if context and not first.corrected and first.dictionary == match.dictionary:
                        self._in_context.setdefault((own, context), match)
        numbers = count(1)
        letters: dict[str, str] = defaultdict(lambda: chr(next(numbers) % _LETTERS))
        self._keys = ["".join(map(letters.__getitem__, _words(source))) for source in best]
        self._matches, self._places = [*best.values()], defaultdict(lambda: defaultdict(list))
        for place, key in enumerate(self._keys):
            by_letter = self._places[len(key)]
            for letter in key:
                by_letter[letter].append(place)
        self.corrected = "\n".join(m.source for m in self._matches if m.corrected).lower()
        self._letters, self._state = dict(letters), state

    def nearest(self, text: str, context: str, most: int) -> list[Match]:
        """Return the stored sentences within a few words of a text, whatever their codes.

        Each has the translation that `exact_matches` would choose in that context.
        """
        key = "".join(self._letters.get(word, "\0") for word in _words(text))
        edits = min(int(len(key) * (1 - LEAST_SIMILARITY)), _MOST_EDITS)
        rarest: list[list[int]] = []
        for length in range(len(key) - edits, len(key) + edits + 1):
            if by_letter := self._places.get(length):
                # The edits that are left cannot take away all of these words.
                enough = edits + 1 - max(length - len(key), 0)
                rarest += sorted((by_letter.get(letter, []) for letter in key), key=len)[:enough]
        places = sorted({place for some in rarest for place in some})
        keys = [self._keys[place] for place in places]
        found = process.extract(
            key, keys, scorer=Levenshtein.distance, score_cutoff=edits, limit=most
        )
        matches = (self._matches[places[at]] for _, _, at in found)
        return [self._in_context.get((match.source, context), match) for match in matches]


def sentence_pairs(source: str, target: str) -> Iterator[tuple[str, str]]:
    """Yield a pair's sentences, if they pair up in number and in length; else the whole pair.

    >>> list(sentence_pairs("It rains. We stay in.", "雨が降る。家にいる。"))
    [('It rains.', '雨が降る。'), ('We stay in.', '家にいる。')]
    """
    source, target = source.strip(), target.strip()
    if len(sources := _sentences(source)) > 1:
        targets = _sentences(target)
        scale = len(target) / len(source)
        if len(sources) == len(targets) and all(
            1 / _LENGTH_SLACK < (len(other) + 3) / (len(own) * scale + 3) < _LENGTH_SLACK
            for own, other in zip(sources, targets, strict=True)
        ):
            yield from zip(sources, targets, strict=True)
            return
    yield source, target


def _sentences(text: str) -> list[str]:
    cuts = [0, *(end.end() for end in _SENTENCE_END.finditer(text)), len(text)]
    return [text[start:end].rstrip() for start, end in pairwise(cuts)]


def _words(text: str) -> list[str]:
    return _WORD.findall(_CODE.sub(" 0 ", text).lower())


def _rows(folder: PairFolder, query: str, *values: object) -> list[sqlite3.Row]:
    with open_store(folder.store) as database:
        return database.execute(query, values).fetchall()
