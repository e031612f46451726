"""Linking the words of another language's wordnet to English ones, through WordNet's synsets."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from yakugo.concepts.wordnet import WordNet
from yakugo.concepts.wordnet_offsets import synset_words
from yakugo.formats.wordnet_tab import WordnetRow

_PARTS_OF_SPEECH = {"n": "noun", "v": "verb", "a": "adjective", "r": "adverb"}

WORDNET_LANGUAGE = "en"
"""That of Princeton's WordNet, whose synsets the others share."""


class LinkedWord(NamedTuple):
    """`lemma` shares a synset with `english`, whose sense number `rank` that is, from 0."""

    lemma: str
    english: str
    pos: str
    rank: int
    concept: str | None


def linked_words(rows: Iterable[WordnetRow]) -> Iterator[LinkedWord]:
    """Yield each row's word with each English word of its synset."""
    wordnet = WordNet.open()
    for offset, letter, lemma in rows:
        pos = _PARTS_OF_SPEECH[letter]
        synset = wordnet.synset_at(offset) if pos == "noun" else None
        for english, rank in synset_words(wordnet.folder, pos).at(offset):
            yield LinkedWord(lemma, english, pos, rank, synset.name if synset else None)
