"""Finding a synset's words by the offset under which other wordnets know it."""

from bisect import bisect_left
from functools import cache
from pathlib import Path

from yakugo.concepts.wordnet_index import FILE_SUFFIXES, lines_of

# Debian's corrections move later verbs and adjectives by a few bytes; no synset is that short.
_FARTHEST_SHIFT = 24


class SynsetWords:
    """The words of each synset of one part of speech, with the rank of that sense in each."""

    def __init__(self, folder: Path, pos: str) -> None:
        self._words: dict[int, list[tuple[str, int]]] = {}
        for fields in map(str.split, lines_of(folder / f"index.{FILE_SUFFIXES[pos]}")):
            for rank, offset in enumerate(fields[-int(fields[2]) :]):
                self._words.setdefault(int(offset), []).append((fields[0].replace("_", " "), rank))
        self._offsets = sorted(self._words)

    def at(self, offset: int) -> list[tuple[str, int]]:
        place = bisect_left(self._offsets, offset)
        is_there = place < len(self._offsets) and self._offsets[place] - offset <= _FARTHEST_SHIFT
        return self._words[self._offsets[place]] if is_there else []


synset_words = cache(SynsetWords)
